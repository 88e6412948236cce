"""Hall ventilation: the charts."""

from collections.abc import Callable

from calc.calculators.air.hall_ventilation.form import Inputs, Outputs
from calc.calculators.air.hall_ventilation.model import heating
from calc.core import Axis, Chart, Line, Mark, Marker, Rule, T, drag_inputs, linspace
from calc.physics.air import hall_ventilation as physics


def _curves(given: Inputs, hall: physics.Hall, read: Callable[[physics.Operation], float]) -> list[Line]:
    """One line for each supply difference, with a point at each kink that the differences cause."""
    kinks = [hall.indoor - given.supply_difference, hall.indoor - given.compared_difference]
    outdoors = sorted([*linspace(*_span(given, hall), 36), *kinks, given.outdoor_temperature])

    def points(difference: float) -> list[tuple[float, float]]:
        states = [(outdoor, physics.operation(hall, outdoor, difference)) for outdoor in outdoors]
        return [(outdoor, read(state)) for outdoor, state in states if state]

    label = T("Difference {value} K", "Rozdíl teplot {value} K")
    return [
        Line(
            points(given.compared_difference),
            label.format(value=given.compared_difference),
            "grey",
            dashed=True,
        ),
        Line(points(given.supply_difference), label.format(value=given.supply_difference)),
    ]


def _span(given: Inputs, hall: physics.Hall) -> tuple[float, float]:
    warmest = hall.extract if hall.cooled_supply is None else max(hall.extract, 32)
    return min(-15, given.outdoor_temperature), max(warmest, given.outdoor_temperature)


def _outdoor_axis(given: Inputs, hall: physics.Hall) -> Axis:
    return Axis(T("Outdoor temperature", "Venkovní teplota"), "°C", *_span(given, hall))


def flow_chart(given: Inputs, out: Outputs, hall: physics.Hall) -> Chart:
    marks: list[Mark] = [*_curves(given, hall, lambda state: state.flow)]
    marks.append(
        Marker(
            given.outdoor_temperature, out.supply_flow, drag=drag_inputs((Inputs.outdoor_temperature, 0.5))
        )
    )
    if given.largest_flow is not None:
        marks.append(Rule(y=given.largest_flow, text=T("fan capacity", "největší průtok"), color="red"))
    top = 2 * max(out.supply_flow, out.compared_flow, (given.largest_flow or 0) * 0.6)
    return Chart(
        T("Supply flow against outdoor temperature", "Průtok v závislosti na venkovní teplotě"),
        _outdoor_axis(given, hall),
        Axis(Outputs.supply_flow.label, "m³/h", 0, top),
        marks,
    )


def heating_chart(given: Inputs, out: Outputs, hall: physics.Hall) -> Chart:
    return Chart(
        T("Air heating against outdoor temperature", "Ohřev vzduchu v závislosti na venkovní teplotě"),
        _outdoor_axis(given, hall),
        Axis(Outputs.air_heating.label, "kW", min=0),
        [*_curves(given, hall, heating), Marker(given.outdoor_temperature, out.air_heating)],
        height=180,
    )
