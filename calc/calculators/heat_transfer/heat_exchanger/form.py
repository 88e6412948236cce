"""The heat exchanger's inputs and results."""

from calc.core import Choice, Form, Group, Number, OneOf, OptionalNumber, Result, Results, T
from calc.physics.heat_transfer.exchanger import EFFECTIVENESS, MEAN_DIFFERENCE, TRANSFER_UNITS

ARRANGEMENTS = {
    "counter": T("Counterflow", "Protiproud"),
    "parallel": T("Parallel flow", "Souproud"),
    "cross": T("Cross flow, unmixed", "Křížový proud bez promíchání"),
    "cross_hot_mixed": T("Cross flow, hot side mixed", "Křížový, teplá strana promíchána"),
    "cross_cold_mixed": T("Cross flow, cold side mixed", "Křížový, studená strana promíchána"),
}
_HEAT_CAPACITIES = {T("Water", "Voda"): 4187.0, T("Air", "Vzduch"): 1010.0}


class Inputs(Form):
    task = Choice(
        T("Task", "Úloha"),
        {
            "rate": T("Output from a known UA", "Výkon ze známého UA"),
            "rate_area": T("Output from a known area", "Výkon ze známé plochy"),
            "size": T("Area for a required duty", "Plocha pro požadovaný výkon"),
        },
        default_is="assumption",
    )
    arrangement = Choice(
        T("Arrangement", "Uspořádání"),
        ARRANGEMENTS,
        help=T(
            "A stream is unmixed when plates, fins or tubes keep it in separate channels.",
            "Proud se nepromíchává, vedou-li jej desky, lamely nebo trubky oddělenými kanálky.",
        ),
        default_is="fact",
    )
    phase_change = Choice(
        T("Change of phase", "Změna skupenství"),
        {
            "none": T("None", "Žádná"),
            "condensing": T("The hot side condenses", "Teplá strana kondenzuje"),
            "boiling": T("The cold side evaporates", "Studená strana se vypařuje"),
        },
        default_is="assumption",
    )

    _hot = Group(T("Hot side", "Teplá strana"))
    hot_inlet = Number(
        T("Hot inlet", "Vstup teplé látky"), "t_11", "°C", default=90, min=-100, max=1500, default_is="fact"
    )
    hot_flow = Number(
        T("Hot flow", "Průtok teplé látky"),
        "m_1",
        "kg/s",
        default=5,
        min=0,
        max=10_000,
        when=phase_change.among("none", "boiling"),
        default_is="fact",
    )
    hot_heat_capacity = Number(
        T("Specific heat, hot", "Měrná tepelná kapacita teplé látky"),
        "c_1",
        "J/(kg·K)",
        default=4000,
        min=100,
        max=20_000,
        presets=_HEAT_CAPACITIES,
        help=T("Water has 4187; 4000 is only a round figure.", "Voda má 4187; 4000 je jen kulaté číslo."),
        when=hot_flow.when,
        default_is="assumption",
    )

    _cold = Group(T("Cold side", "Studená strana"))
    cold_inlet = hot_inlet.like(
        label=T("Cold inlet", "Vstup studené látky"), symbol="t_21", default=0, default_is="fact"
    )
    cold_flow = hot_flow.like(
        label=T("Cold flow", "Průtok studené látky"),
        symbol="m_2",
        when=phase_change.among("none", "condensing"),
        default_is="fact",
    )
    cold_heat_capacity = hot_heat_capacity.like(
        label=T("Specific heat, cold", "Měrná tepelná kapacita studené látky"),
        symbol="c_2",
        when=cold_flow.when,
        default_is="assumption",
    )

    _duty = Group(T("Required duty", "Požadavek"))
    required_heat_flow = OptionalNumber(
        T("Required heat flow", "Požadovaný výkon"),
        "Q",
        "kW",
        default=200,
        min=0,
        max=1e7,
        when=task.among("size"),
        default_is="fact",
    )
    required_hot_outlet = OptionalNumber(
        T("Required hot outlet", "Požadovaný výstup teplé látky"),
        "t_12",
        "°C",
        min=-100,
        max=1500,
        when=task.among("size"),
        default_is="fact",
    )
    required_cold_outlet = required_hot_outlet.like(
        label=T("Required cold outlet", "Požadovaný výstup studené látky"), symbol="t_22", default_is="fact"
    )
    _one_duty = OneOf(required_heat_flow, required_hot_outlet, required_cold_outlet)

    _surface = Group(T("Surface", "Teplosměnná plocha"))
    conductance = Number(
        T("Conductance", "Tepelná propustnost výměníku"),
        "UA",
        "W/K",
        default=2500,
        min=0.01,
        max=1e9,
        help=T("The overall coefficient times the area.", "Součin součinitele prostupu tepla a plochy."),
        when=task.among("rate"),
        default_is="fact",
    )
    area = Number(
        T("Area", "Plocha"),
        "A",
        "m²",
        default=2.5,
        min=0.001,
        max=1e6,
        when=task.among("rate_area"),
        default_is="fact",
    )
    coefficient_from = Choice(
        T("Overall coefficient from", "Součinitel prostupu tepla"),
        {"given": T("A known value", "Známá hodnota"), "films": T("Its parts", "Z dílčích odporů")},
        when=task.among("rate_area", "size"),
        default_is="assumption",
    )
    coefficient = Number(
        T("Overall coefficient", "Součinitel prostupu tepla"),
        "U",
        "W/(m²·K)",
        default=1000,
        min=0.1,
        max=100_000,
        when=coefficient_from.among("given"),
        default_is="fact",
    )
    hot_coefficient = Number(
        T("Coefficient, hot side", "Přestup na teplé straně"),
        "α_1",
        "W/(m²·K)",
        default=6000,
        min=0.1,
        max=1e6,
        when=coefficient_from.among("films"),
        default_is="fact",
    )
    cold_coefficient = hot_coefficient.like(
        label=T("Coefficient, cold side", "Přestup na studené straně"),
        symbol="α_2",
        default=5000,
        default_is="fact",
    )
    wall_resistance = Number(
        T("Wall and fouling", "Odpor stěny a nánosů"),
        "R",
        "m²·K/W",
        default=0.0002,
        min=0,
        max=1,
        help=T("Each layer's thickness over its conductivity.", "Součet podílů tloušťky a vodivosti vrstev."),
        when=coefficient_from.among("films"),
        default_is="assumption",
    )


class Outputs(Results):
    heat_flow = Result(T("Heat flow", "Tepelný výkon"), "Q", "kW", main=True)
    required_area = Result(T("Required area", "Potřebná plocha"), "A", "m²", main=True)
    hot_outlet = Result(T("Hot outlet", "Výstup teplé látky"), "t_12", "°C", 1, main=True)
    cold_outlet = Result(T("Cold outlet", "Výstup studené látky"), "t_22", "°C", 1, main=True)
    effectiveness = Result(EFFECTIVENESS, "ε", "", 3)
    transfer_units = Result(TRANSFER_UNITS, "NTU")
    capacity_ratio = Result(T("Capacity ratio", "Poměr tepelných kapacit"), "C_r", "", 3)
    overall_conductance = Result(T("Conductance", "Tepelná propustnost výměníku"), "UA", "W/K")
    overall_coefficient = Result(T("Overall coefficient", "Součinitel prostupu tepla"), "U", "W/(m²·K)")
    log_mean_difference = Result(MEAN_DIFFERENCE, "Δt_ln", "K", 2)
    correction_factor = Result(T("Correction factor", "Opravný součinitel"), "F", "", 3)
