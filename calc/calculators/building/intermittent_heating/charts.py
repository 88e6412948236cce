"""The day's temperatures, the cooling curve and the oversizing, drawn from the equations."""

from collections.abc import Sequence

from calc.calculators.building.intermittent_heating.form import Inputs, Outputs
from calc.calculators.building.intermittent_heating.model import Moment
from calc.core import Axis, Chart, Line, Mark, Marker, Rule, T, drag_inputs, geomspace, linspace
from calc.core.charts import SERIES_COLORS
from calc.physics.building import intermittent_heating as physics

AIR = T("Air", "Vzduch")
RESULTANT = T("Resultant", "Výsledná")
SINCE_SETBACK = T("Time since the setback began", "Doba od začátku útlumu")
YOURS = T("your room", "vaše místnost")


def day_chart(given: Inputs, phases: Sequence[Sequence[Moment]]) -> Chart:
    day = [phases[-1][-1]._replace(time=0), *(moment for phase in phases for moment in phase)]
    coldest = min(day, key=lambda moment: moment.resultant)
    marks: list[Mark] = [
        Rule(y=given.indoor_temperature),
        Line([(moment.time, moment.air) for moment in day], AIR),
        Line([(moment.time, moment.resultant) for moment in day], RESULTANT, "orange"),
        Marker(coldest.time, coldest.resultant, T("coldest", "minimum"), "ink"),
    ]
    if given.lowest_allowed is not None:
        marks.append(Rule(y=given.lowest_allowed, text=T("lowest allowed", "přípustné minimum"), color="red"))
    return Chart(
        T("One period (figures 3 and 4)", "Jedna perioda (obr. 3 a 4)"),
        Axis(SINCE_SETBACK, "h", -0.02 * given.period_hours, given.period_hours),
        Axis(T("Temperature", "Teplota"), "°C"),
        marks,
    )


def cooling_chart(given: Inputs, out: Outputs) -> Chart:
    times = linspace(0, max(24, given.setback_hours), 13)
    state = given.outdoor_temperature, given.indoor_temperature, given.setback_output

    def curve(storage: float) -> list[tuple[float, float]]:
        return [(time, physics.phase_temperature.plain(*state, time, storage)) for time in times]

    label = T("$τ_m$ = {time} h", "$τ_m$ = {time} h")
    marks: list[Mark] = [
        Line(curve(storage), label.format(time=storage), color, 1.3)
        for storage, color in zip((120, 60, 30, 15), SERIES_COLORS, strict=False)
    ]
    marks += [
        Line(curve(out.storage_time), color="ink"),
        Marker(
            given.setback_hours,
            out.air_after_setback,
            YOURS,
            "ink",
            drag=drag_inputs((Inputs.setback_hours, 0.25)),
        ),
    ]
    return Chart(
        T("Cooling from the steady state (figure 2)", "Chladnutí z ustáleného stavu (obr. 2)"),
        Axis(SINCE_SETBACK, "h", 0, times[-1]),
        Axis(AIR, "°C"),
        marks,
        height=200,
    )


def oversizing_chart(given: Inputs, out: Outputs, boost: float) -> Chart:
    longest = given.period_hours - given.setback_hours
    shortest = min(boost, longest / 8)
    times = geomspace(shortest, longest, 20)
    curve = [
        (time, physics.boost_ratio.plain(given.setback_output, given.setback_hours, time)) for time in times
    ]
    return Chart(
        T("The price of a quick heat-up", "Cena za rychlý náběh"),
        Axis(Inputs.boost_hours.label, "h", 0, 1.05 * longest),
        Axis(Outputs.boost_ratio.label, min=1),
        [Line(curve), Marker(boost, out.boost_ratio, color="ink")],
        height=180,
    )
