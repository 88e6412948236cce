"""Ventilation rate: the charts."""

from calc.calculators.air.ventilation_rate.form import Inputs, Outputs
from calc.core import Axis, Chart, Line, Mark, Rule, T, linspace
from calc.physics.air import ventilation_rate as physics


def co2_chart(given: Inputs, out: Outputs) -> Chart:
    def curve(flow: float) -> list[tuple[float, float]]:
        steady = physics.steady_co2(given.outdoor_co2, given.people, given.co2_output, flow)
        return [
            (time, physics.co2_after(steady, given.outdoor_co2, flow, out.room_volume, time))
            for time in linspace(0, hours, 33)
        ]

    hours = 4 * out.room_volume / out.outdoor_air_flow
    marks: list[Mark] = [
        Line(curve(out.air_flow), T("At the design flow", "Při vzduchovém výkonu")),
        Rule(y=given.co2_limit, text=T("limit", "mez"), color="red"),
    ]
    if out.air_flow > out.outdoor_air_flow:
        label = T("With only the air for people", "Jen se vzduchem pro osoby")
        marks.append(Line(curve(out.outdoor_air_flow), label, "orange", dashed=True))
    return Chart(
        T("CO₂ after people arrive", "CO₂ po příchodu osob"),
        Axis(T("Time", "Čas"), "h", 0, hours),
        Axis("CO₂", "ppm", 0, given.co2_limit * 1.12),
        marks,
    )
