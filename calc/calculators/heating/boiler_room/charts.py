"""Boiler room ventilation: the charts."""

from calc.calculators.heating.boiler_room.form import SUMMER, WINTER, Inputs, Outputs
from calc.core import Axis, Chart, Line, Marker, Shape, T, box, drag_inputs, geomspace
from calc.physics.heating import boiler_room as physics
from calc.physics.heating.boiler_room import HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE


def temperature_chart(given: Inputs, out: Outputs, winter_flow: float, summer_flow: float) -> Chart:
    right = 2 * max(out.design_flow, winter_flow)
    least = min(summer_flow, right / 20)
    flows = geomspace(least, right, 30)

    def curve(outdoor: float, gain: float, walls: float) -> list[tuple[float, float]]:
        return [
            (flow, physics.room_temperature(outdoor, gain, walls, flow * given.air_capacity))
            for flow in flows
        ]

    top = max(50, out.winter_temperature + 10, out.summer_temperature + 10)
    permitted = box(0, LOWEST_TEMPERATURE, right, HIGHEST_TEMPERATURE)
    return Chart(
        T("Room temperature against air flow", "Teplota v místnosti v závislosti na průtoku"),
        Axis(T("Air flow", "Průtok vzduchu"), "m³/s", 0, right),
        Axis(T("Room temperature", "Teplota v místnosti"), "°C", min(-10, out.winter_temperature - 5), top),
        [
            Shape(permitted, T("Permitted", "Přípustné"), "green", 0.2),
            Line(curve(given.winter_outdoor_temperature, out.winter_gain, given.heat_transfer), WINTER),
            Line(curve(given.summer_outdoor_temperature, out.summer_gain, 0), SUMMER, "red"),
            Marker(winter_flow, out.winter_temperature, color="blue"),
            Marker(summer_flow, out.summer_temperature, drag=drag_inputs((Inputs.air_flow, 0.001))),
        ],
    )
