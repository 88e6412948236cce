"""Energy criteria of 1988: the charts."""

from collections.abc import Callable

from calc.calculators.building.energy_criteria.form import ROWS, Inputs, Outputs, Q
from calc.core import Axis, Chart, Line, Mark, Marker, Points, Rule, T
from calc.core.charts import Color
from calc.physics.building import energy_criteria as physics

_HEAT_AXIS = Axis(Outputs.annual_heat.label, "MWh")
_COMPARED_WINDOWS: tuple[tuple[float, Color], ...] = ((3.7, "orange"), (2.9, "grey"), (2.0, "teal"))


def _target_rule(given: Inputs) -> Rule:
    return Rule(y=given.target_heat, text=T("target", "cíl"), color="green")


def wall_chart(given: Inputs, wall: float, heat_with: Callable[[float, float], float]) -> Chart:
    ends = (0, max(1.2, 1.3 * wall))
    label = T("Windows of {u} W/(m²·K)", "Okna {u} W/(m²·K)")
    own = given.window_u_value
    marks: list[Mark] = [
        Line([(k, heat_with(k, window)) for k in ends], label.format(u=window), color, 1.3, dashed=True)
        for window, color in _COMPARED_WINDOWS
        if window != own
    ]
    marks += [
        Line([(k, heat_with(k, own)) for k in ends], label.format(u=own)),
        _target_rule(given),
        Marker(wall, heat_with(wall, own), T("your house", "váš dům")),
    ]
    return Chart(
        T("Annual heat against the walls' U-value", "Roční spotřeba v závislosti na součiniteli stěn"),
        Axis(Inputs.wall_u_value.label, "W/(m²·K)", *ends),
        _HEAT_AXIS,
        marks,
        T("The article's figure 7, redrawn for your house.", "Obr. 7 z článku, překreslený pro váš dům."),
    )


def loss_chart(given: Inputs, out: Outputs, season: float) -> Chart:
    ends = (0, 1.4 * max(given.design_loss, out.allowed_loss))
    marks: list[Mark] = [
        Line(
            [(loss, physics.annual_heat(season, hours, loss, given.volume)) for loss in ends],
            Inputs.operation.options[operation],
            "blue" if operation == given.operation else "grey",
            dashed=operation != given.operation,
        )
        for operation, hours in physics.FULL_LOAD_HOURS.items()
    ]
    marks += [
        _target_rule(given),
        Marker(given.design_loss, out.annual_heat, T("your dwelling", "váš byt či dům")),
    ]
    return Chart(
        T("Annual heat against design loss", "Roční spotřeba v závislosti na tepelné ztrátě"),
        Axis(Inputs.design_loss.label, "W"),
        _HEAT_AXIS,
        marks,
    )


def main_chart(given: Inputs, out: Outputs) -> Chart:
    steps = (0, 15_000, 15_001, 25_000, 25_001, physics.HALL_VOLUMES[-1])
    marks: list[Mark] = [
        Line(
            [(volume / 1000, physics.stepped_characteristic(volume)) for volume in steps],
            Outputs.stepped_characteristic.label,
            "grey",
            1.3,
            dashed=True,
        )
    ]
    for row, (label, color) in ROWS.items():
        points = [
            (v / 1000, q)
            for v, q in zip(physics.HALL_VOLUMES, physics.HALL_CHARACTERISTICS[row], strict=False)
        ]
        marks += [Line(points, label, color), Points(points, color=color)]
    marks.append(Marker(given.hall_volume / 1000, out.allowed_characteristic, T("allowed", "přípustná")))
    if given.hall_loss is not None:
        marks.append(
            Marker(given.hall_volume / 1000, out.own_characteristic, T("your hall", "vaše hala"), "ink")
        )
    return Chart(
        T(
            "Thermal characteristic against volume",
            "Tepelná charakteristika v závislosti na obestavěném prostoru",
        ),
        Axis(Inputs.hall_volume.label, "10³ m³"),
        Axis(T("Thermal characteristic", "Tepelná charakteristika"), Q),
        marks,
        T(
            "Curves A and B of the article's figure 6, without internal gains.",
            "Křivky A a B z obr. 6 článku, bez vnitřních zisků.",
        ),
    )
