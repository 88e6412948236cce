"""The drying gas's inputs and results."""

from calc.core import Category, Choice, Form, Group, Number, OneOf, OptionalNumber, Result, Results, T
from calc.physics.air.drying_gas import VOLUME_OFFSET, VOLUME_SLOPE
from calc.physics.air.drying_substances import LIQUIDS
from calc.physics.constants import STANDARD_PRESSURE

_TEMPLATE = LIQUIDS["ethanol"]
_CAPACITY = "kJ/(kg·K)"


class Inputs(Form):
    _pair = Group(T("Substances", "Látky"))
    liquid = Choice(
        T("Liquid", "Kapalina"),
        {
            "water": T("Water", "Voda"),
            "ethanol": T("Ethanol", "Ethanol"),
            "methanol": T("Methanol", "Methanol"),
            "acetone": T("Acetone", "Aceton"),
            "toluene": T("Toluene", "Toluen"),
            "custom": T("Own constants", "Vlastní konstanty"),
        },
        default_is="assumption",
    )
    gas = Choice(
        T("Gas", "Plyn"),
        {
            "air": T("Air", "Vzduch"),
            "nitrogen": T("Nitrogen", "Dusík"),
            "carbon_dioxide": T("Carbon dioxide", "Oxid uhličitý"),
            "flue_gas": T("Flue gas", "Spaliny"),
        },
        default_is="assumption",
    )
    carbon_dioxide = Number(
        T("CO₂ in the dry gas", "CO₂ v suchých spalinách"),
        "",
        "%",
        default=12,
        min=0,
        max=100,
        help=T(
            "By volume. What is neither CO₂ nor O₂ is nitrogen.", "Objemově. Zbytek po CO₂ a O₂ je dusík."
        ),
        when=gas.among("flue_gas"),
        default_is="fact",
    )
    oxygen = Number(
        T("O₂ in the dry gas", "O₂ v suchých spalinách"),
        "",
        "%",
        default=6,
        min=0,
        max=100,
        when=gas.among("flue_gas"),
        default_is="fact",
    )
    variant = Choice(
        T("Variant", "Varianta"),
        {
            "a": T("A: Antoine, ideal gas", "A: Antoine, ideální plyn"),
            "b": T("B: Osborne–Meyers, real vapour", "B: Osborne–Meyers, reálná pára"),
        },
        when=liquid.among("water"),
        default_is="assumption",
    )

    _state = Group(T("State of the gas", "Stav plynu"))
    dry_bulb = Number(
        T("Gas temperature", "Teplota plynu"),
        "t",
        "°C",
        default=120,
        min=-50,
        max=600,
        valid=(None, 300),
        default_is="fact",
    )
    humidity_ratio = OptionalNumber(
        T("Humidity ratio", "Měrná vlhkost"),
        "x",
        "g/kg",
        default=20,
        min=0,
        max=20_000,
        help=T(
            "Give it to find the adiabatic saturation temperature.",
            "Zadejte ji pro výpočet teploty adiabatického nasycení.",
        ),
        default_is="fact",
    )
    wet_bulb = OptionalNumber(
        T("Wet-bulb reading", "Teplota mokrého teploměru"),
        "t_m",
        "°C",
        min=-80,
        max=300,
        help=T("Give it instead to find the humidity.", "Zadejte ji naopak pro výpočet vlhkosti."),
        default_is="fact",
    )
    _known = OneOf(humidity_ratio, wet_bulb)
    pressure = Number(
        T("Total pressure", "Celkový tlak"),
        "p",
        "kPa",
        default=STANDARD_PRESSURE,
        min=5,
        max=500,
        valid=(70, 130),
        default_is="assumption",
    )

    _own = liquid.among("custom")
    _custom = Group(T("Own liquid", "Vlastní kapalina"))
    molar_mass = Number(
        T("Molar mass", "Molární hmotnost"),
        "M_2",
        "g/mol",
        default=_TEMPLATE.molar_mass,
        min=10,
        max=400,
        when=_own,
        default_is="fact",
    )
    antoine_a = Number(
        T("Antoine constant A", "Antoineova konstanta A"),
        "A",
        default=_TEMPLATE.antoine.a,
        min=8,
        max=13,
        when=_own,
        help=T("For log₁₀(p/Pa) = A − B/(C + T/K).", "Pro log₁₀(p/Pa) = A − B/(C + T/K)."),
        default_is="fact",
    )
    antoine_b = Number(
        T("Antoine constant B", "Antoineova konstanta B"),
        "B",
        "K",
        default=_TEMPLATE.antoine.b,
        min=500,
        max=4000,
        when=_own,
        default_is="fact",
    )
    antoine_c = Number(
        T("Antoine constant C", "Antoineova konstanta C"),
        "C",
        "K",
        default=_TEMPLATE.antoine.c,
        min=-120,
        max=20,
        when=_own,
        default_is="fact",
    )
    antoine_from = Number(
        T("They hold from", "Platí od"),
        "",
        "°C",
        default=_TEMPLATE.antoine.coldest,
        min=-100,
        max=300,
        when=_own,
        default_is="fact",
    )
    antoine_to = Number(
        T("They hold up to", "Platí do"),
        "",
        "°C",
        default=_TEMPLATE.antoine.hottest,
        min=-50,
        max=400,
        when=_own,
        default_is="fact",
    )
    evaporation_heat = Number(
        T("Heat of evaporation at 0 °C", "Výparné teplo při 0 °C"),
        "l_0",
        "kJ/kg",
        default=_TEMPLATE.evaporation_heat,
        min=100,
        max=3000,
        when=_own,
        default_is="fact",
    )
    liquid_heat_capacity = Number(
        T("Specific heat of the liquid", "Tepelná kapacita kapaliny"),
        "c_1",
        _CAPACITY,
        default=_TEMPLATE.liquid_capacity,
        min=0.5,
        max=5,
        when=_own,
        default_is="fact",
    )
    vapour_heat_capacity = Number(
        T("Specific heat of the vapour at 0 °C", "Tepelná kapacita páry při 0 °C"),
        "a_2",
        _CAPACITY,
        default=_TEMPLATE.vapour_capacity,
        min=0.3,
        max=3,
        when=_own,
        default_is="fact",
    )
    vapour_heat_capacity_slope = Number(
        T("Its rise per kelvin", "Její růst na kelvin"),
        "b_2",
        "kJ/(kg·K²)",
        default=_TEMPLATE.vapour_capacity_slope,
        min=0,
        max=0.006,
        when=_own,
        default_is="fact",
    )
    diffusion_volume = Number(
        T("Diffusion volume", "Difuzní objem"),
        "V_2",
        default=51.77,
        min=5,
        max=500,
        when=_own,
        help=T(
            "For the Lewis number: add 15.9 for each C, 2.31 for H and 6.11 for O, less 18.3 for an aromatic ring.",
            "Pro Lewisovo číslo: sečtěte 15,9 za každý C, 2,31 za H a 6,11 za O, odečtěte 18,3 za aromatické jádro.",
        ),
        default_is="fact",
    )

    _numerics = Group(T("Iteration and constants", "Iterace a konstanty"), collapsed=True)
    tolerance = Number(
        T("Stop at a change below", "Konec při změně menší než"),
        "δ",
        "K",
        default=0.001,
        min=1e-6,
        max=0.5,
        default_is="assumption",
    )
    start = OptionalNumber(
        T("First estimate", "První odhad"), "t_I", "°C", min=-80, max=300, default_is="assumption"
    )
    volume_slope = Number(
        T("Constant B(17)", "Konstanta B(17)"),
        "B_17",
        "m³·K²/kg",
        default=VOLUME_SLOPE,
        min=-10_000,
        max=0,
        when=variant.among("b"),
        default_is="assumption",
    )
    volume_offset = Number(
        T("Constant B(18)", "Konstanta B(18)"),
        "B_18",
        "m³/kg",
        default=VOLUME_OFFSET,
        min=0,
        max=0.05,
        when=variant.among("b"),
        default_is="assumption",
    )


class Outputs(Results):
    saturation_temperature = Result(
        T("Adiabatic saturation", "Teplota adiabatického nasycení"), "t_ad", "°C", 2, main=True
    )
    humidity_ratio = Result(T("Humidity ratio", "Měrná vlhkost"), "x", "g/kg", 2, main=True)
    relative_humidity = Result(T("Relative humidity", "Relativní vlhkost"), "φ", "%", 2, main=True)
    saturation_humidity_ratio = Result(
        T("Humidity ratio once saturated", "Měrná vlhkost po nasycení"), "x_s", "g/kg", 2
    )
    drying_capacity = Result(T("Most the gas can take up", "Největší přírůstek vlhkosti"), "Δx", "g/kg", 2)
    dew_point = Result(T("Dew point", "Teplota rosného bodu"), "t_r", "°C", 2)
    vapour_pressure = Result(T("Vapour pressure", "Parciální tlak páry"), "p_v", "kPa")
    enthalpy = Result(T("Enthalpy", "Měrná entalpie"), "h", "kJ/kg", 1)
    boiling_point = Result(T("Boiling point", "Teplota varu"), "t_v", "°C", 2)
    lewis_number = Result(T("Lewis number", "Lewisovo číslo"), "Le", "", 2)
    newton_steps = Result(T("Steps of Newton's method", "Počet kroků Newtonovy metody"), "", "", 0)
    one_point_steps = Result(
        T("Steps of the one-point iteration", "Počet kroků jednobodové iterace"), "", "", 0
    )
    one_point_factor = Result(T("Its error factor per step", "Její násobek chyby na krok"), "q", "", 2)
    one_point_outcome = Category(
        T("One-point iteration", "Jednobodová iterace"),
        {
            "converges": T("converges", "konverguje"),
            "slow": T("too slow", "příliš pomalá"),
            "diverges": T("diverges", "diverguje"),
        },
    )
