"""How large a radiator a heating break needs, and how the room's temperature moves."""

from collections.abc import Sequence

from calc.calculators.building.intermittent_heating import charts
from calc.calculators.building.intermittent_heating.day import Moment, lay_out_day, settle_at_constant_output
from calc.calculators.building.intermittent_heating.examples import ERRATA, EXAMPLES, SOURCES
from calc.calculators.building.intermittent_heating.form import Inputs, Outputs
from calc.calculators.building.intermittent_heating.storage import stored_heat
from calc.core import Calculator, Column, Refusal, T, section
from calc.physics.building import intermittent_heating as physics

SHORTEST_BOOST = 0.1
# Heat withheld in one setback, as a share of the stored heat.
VALID_WITHHELD = 0.15
MOST_WITHHELD = 2
LARGEST_SENSIBLE_RATIO = 2
LARGEST_USUAL_RESERVE = 1.3

_after_setback = physics.phase_temperature.named(
    Outputs.air_after_setback.label, "t_v,1", "t_e t_v0 q_1 τ_1 τ_m"
)


def compute(given: Inputs, out: Outputs) -> None:
    _check_room(given)
    boost = _boost_hours(given)
    design, outdoor = given.indoor_temperature, given.outdoor_temperature
    if given.storage == "layers":
        out.stored_heat = stored_heat(given, out)
        out.storage_time = physics.storage_time(out.stored_heat, given.heat_loss)
    else:
        out.storage_time = given.storage_time
    is_slow = _withheld_share(given, out) <= VALID_WITHHELD

    section(T("Radiator", "Otopné těleso"))
    out.boost_ratio = physics.boost_ratio(given.setback_output, given.setback_hours, boost)
    out.radiator_output = physics.radiator_output(out.boost_ratio, given.heat_loss)
    out.required_radiator_area = physics.radiator_surface(
        out.radiator_output, given.radiator_transmittance, given.radiator_temperature, design
    )

    section(T("Temperatures", "Teploty"))
    share = physics.radiator_share(given.radiator_area or out.required_radiator_area, given.room_surface)
    ventilation = physics.ventilation_share(
        given.air_flow,
        given.air_density,
        given.air_heat_capacity,
        given.surface_coefficient,
        given.room_surface,
    )
    out.step = physics.air_step(
        given.radiator_transmittance, given.surface_coefficient, share, given.radiator_temperature, design
    )
    phases = lay_out_day(given, out, boost, share, ventilation)
    lowest = min(moment.resultant for phase in phases for moment in phase)
    overshoots = given.cycle == "two_phase" and given.design_reached == "start"
    # In a light room the overshooting cycle needs more heat than its radiator has, so it gets no headline.
    if is_slow or not overshoots:
        out.lowest_resultant = lowest
        out.heat_saved = physics.heat_saved(design, out.mean_air_temperature, outdoor)
    out.air_after_setback = _after_setback(
        outdoor, design, given.setback_output, given.setback_hours, out.storage_time
    )
    if overshoots:
        settle_at_constant_output(given, out, boost)

    _tabulate(out, phases)
    _judge_radiator(given, out)
    if given.lowest_allowed is not None:
        # Where the period's minimum is too optimistic, the article's table 4 decides.
        _judge_comfort(given.lowest_allowed, lowest if is_slow else min(lowest, out.air_after_setback), out)
    if "heat_saved" in out.values:
        _judge_saving(out)
    else:
        _doubt_overshoot(out)
    out.add_chart(lambda: charts.day_chart(given, phases))
    out.add_chart(lambda: charts.cooling_chart(given, out))
    out.add_chart(lambda: charts.oversizing_chart(given, out, boost))


def _check_room(given: Inputs) -> None:
    design = given.indoor_temperature
    if given.outdoor_temperature > design - 1:
        message = T(
            "It must be at least 1 K below the indoor {design} °C.",
            "Musí být alespoň o 1 K nižší než vnitřních {design} °C.",
        )
        raise Refusal(message.format(design=design), Inputs.outdoor_temperature)
    if given.radiator_temperature < design + 1:
        message = T(
            "It must be at least 1 K above the indoor {design} °C.",
            "Musí být alespoň o 1 K vyšší než vnitřních {design} °C.",
        )
        raise Refusal(message.format(design=design), Inputs.radiator_temperature)
    by_air = (
        given.air_flow
        / 3600
        * given.air_density
        * given.air_heat_capacity
        * (design - given.outdoor_temperature)
    )
    if by_air > given.heat_loss:
        message = T(
            "It alone would lose {by_air:.0f} W, more than the room's whole loss of {loss} W.",
            "Samo by odvedlo {by_air:.0f} W, více než celá ztráta místnosti, {loss} W.",
        )
        raise Refusal(message.format(by_air=by_air, loss=given.heat_loss), Inputs.air_flow)


def _boost_hours(given: Inputs) -> float:
    left = given.period_hours - given.setback_hours
    if left < SHORTEST_BOOST - 1e-9:
        message = T(
            "It must leave at least {least} h of the {period} h period for heating.",
            "Z periody {period} h musí na vytápění zbýt alespoň {least} h.",
        )
        raise Refusal(message.format(least=SHORTEST_BOOST, period=given.period_hours), Inputs.setback_hours)
    if given.cycle == "two_phase":
        return left
    if given.boost_hours > left + 1e-9:
        message = T(
            "The setback leaves only {left} h of the period.", "Po útlumu zbývá z periody jen {left} h."
        )
        raise Refusal(message.format(left=left), Inputs.boost_hours)
    return given.boost_hours


def _withheld_share(given: Inputs, out: Outputs) -> float:
    """Refuses or warns where the room cools too fast for the method."""
    withheld = (1 - given.setback_output) * given.setback_hours / out.storage_time
    if withheld > MOST_WITHHELD:
        message = T(
            "The room would cool almost to the outdoor temperature. With a storage time of {storage:.3g} h "
            "the method takes a setback of at most {most:.3g} h.",
            "Místnost by vychladla téměř na venkovní teplotu. Při akumulační době {storage:.3g} h "
            "připouští metoda útlum nejvýše {most:.3g} h.",
        )
        most = given.setback_hours * MOST_WITHHELD / withheld
        raise Refusal(message.format(storage=out.storage_time, most=most), Inputs.setback_hours)
    if withheld > VALID_WITHHELD:
        message = T(
            "It withholds {share:.0f} % of the stored heat. Above {valid:.0f} % the period's temperatures are unreliable "
            "and the room may be colder than shown; the radiator size still holds.",
            "Odpovídá {share:.0f} % akumulovaného tepla. Nad {valid:.0f} % jsou teploty během periody nespolehlivé "
            "a místnost může být chladnější; velikost tělesa platí i tak.",
        )
        out.warn(message.format(share=100 * withheld, valid=100 * VALID_WITHHELD), Inputs.setback_hours)
    return withheld


def _tabulate(out: Outputs, phases: Sequence[Sequence[Moment]]) -> None:
    moments = [
        ("A1", T("before the setback", "před útlumem"), phases[-1][-1]._replace(time=0)),
        ("A2", T("setback starts", "začátek útlumu"), phases[0][0]),
        ("B1", T("setback ends", "konec útlumu"), phases[0][-1]),
        ("B2", T("heat-up starts", "začátek náběhu"), phases[1][0]),
        ("C", T("heat-up ends", "konec náběhu"), phases[1][-1]),
        *(("D", T("steady heating", "ustálené vytápění"), phase[-1]) for phase in phases[2:]),
    ]
    columns = [
        Column("point", T("Point", "Bod")),
        Column("moment", T("Moment", "Okamžik")),
        Column("time", T("Time", "Čas"), "h", 1),
        Column("air", charts.AIR, "°C", 2),
        Column("resultant", charts.RESULTANT, "°C", 2),
    ]
    out.add_table(
        "day",
        T("Temperatures through the period", "Teploty během periody"),
        columns,
        [(point, name, *moment) for point, name, moment in moments],
    )


def _judge_radiator(given: Inputs, out: Outputs) -> None:
    needed = out.required_radiator_area
    if given.radiator_area is None:
        message = T(
            "The radiator must give {output:.0f} W, which takes {needed:.2f} m² of surface.",
            "Těleso musí dodat {output:.0f} W, k čemuž potřebuje plochu {needed:.2f} m².",
        )
        out.conclude(message.format(output=out.radiator_output, needed=needed))
    else:
        reserve = given.radiator_area / needed
        if reserve >= 1 - 1e-9:
            message = T(
                "The radiator gives {gives:.0f} W and covers the {output:.0f} W needed.",
                "Těleso dodá {gives:.0f} W a potřebných {output:.0f} W pokryje.",
            )
        else:
            message = T(
                "The radiator gives {gives:.0f} W of the {output:.0f} W needed, so the room will be colder than shown.",
                "Těleso dodá {gives:.0f} W z potřebných {output:.0f} W, místnost tedy bude chladnější, než je uvedeno.",
            )
        out.assess(
            message.format(gives=reserve * out.radiator_output, output=out.radiator_output),
            "good" if reserve >= 1 - 1e-9 else "bad",
        )
        if reserve > LARGEST_USUAL_RESERVE:
            message = T(
                "It is {reserve:.1f} times what is needed, and the step assumes it runs at full output. "
                "Leave it empty to size it.",
                "Je {reserve:.1f}krát větší, než je třeba, a skok teploty počítá s plným výkonem. Pro návrh ji nevyplňujte.",
            )
            out.warn(message.format(reserve=reserve), Inputs.radiator_area)
    if out.boost_ratio > LARGEST_SENSIBLE_RATIO:
        message = T(
            "The radiator must be {ratio:.1f} times the size for steady heating. Lengthen the heat-up or "
            "soften the setback.",
            "Těleso musí být {ratio:.1f}krát větší než při nepřerušovaném vytápění. Prodlužte náběh nebo zmírněte útlum.",
        )
        out.conclude(message.format(ratio=out.boost_ratio), "bad")


def _judge_comfort(allowed: float, lowest: float, out: Outputs) -> None:
    if lowest < allowed:
        message = T(
            "The room falls to {lowest:.1f} °C, below the allowed {allowed} °C. Heat more during the setback.",
            "Teplota klesne na {lowest:.1f} °C, pod přípustných {allowed} °C. Zmírněte útlum.",
        )
    else:
        message = T(
            "By this estimate the room stays at {lowest:.1f} °C or more; {allowed} °C is allowed.",
            "Podle tohoto odhadu neklesne teplota pod {lowest:.1f} °C; přípustných je {allowed} °C.",
        )
    out.conclude(message.format(lowest=lowest, allowed=allowed), "bad" if lowest < allowed else "neutral")


def _doubt_overshoot(out: Outputs) -> None:
    message = T(
        "The room is too light for the article's cycle: do not use its table or chart. At a constant "
        "{output:.0f} W the air moves between {low:.1f} and {high:.1f} °C, and nothing is saved.",
        "Pro periodu z článku je místnost příliš lehká: její tabulku ani graf nepoužívejte. Při stálých "
        "{output:.0f} W kolísá vzduch mezi {low:.1f} a {high:.1f} °C a nic se neušetří.",
    )
    out.conclude(
        message.format(
            output=out.radiator_output, low=out.constant_output_lowest, high=out.constant_output_highest
        ),
        "bad",
    )


def _judge_saving(out: Outputs) -> None:
    if out.heat_saved > 0:
        message = T(
            "The air averages {mean:.1f} °C, which saves {share:.1f} % of the heat.",
            "Vzduch má v průměru {mean:.1f} °C, což ušetří {share:.1f} % tepla.",
        )
    else:
        message = T(
            "The air averages {mean:.1f} °C, so this cycle saves nothing: it uses {share:.1f} % more than steady heating.",
            "Vzduch má v průměru {mean:.1f} °C, provoz tedy nešetří: spotřebuje o {share:.1f} % více než nepřerušovaný.",
        )
    out.conclude(message.format(mean=out.mean_air_temperature, share=abs(out.heat_saved)))


CALCULATOR = Calculator(
    "intermittent-heating",
    T("Intermittent heating", "Přerušované vytápění"),
    T(
        "How much larger radiators a heating break needs, how far the room cools and how much heat it saves.",
        "O kolik větší tělesa vyžaduje otopná přestávka, jak místnost vychladne a kolik tepla se ušetří.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=SOURCES,
    examples=EXAMPLES,
    errata=ERRATA,
    order=50,
)
