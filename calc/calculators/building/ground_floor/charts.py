"""Floor on the ground: the charts."""

from calc.calculators.building.ground_floor.form import Inputs, Outputs
from calc.calculators.building.ground_floor.model import floor_with
from calc.core import Axis, Chart, Line, Marker, T, drag_inputs, linspace


def insulation_chart(given: Inputs, out: Outputs) -> Chart:
    resistances = linspace(0, max(8, 1.3 * given.floor_resistance), 33)
    surfaces = 1 / out.own_u_value - given.floor_resistance
    return Chart(
        T("What more insulation brings", "Co přinese silnější izolace"),
        Axis(Inputs.floor_resistance.label, "m²·K/W"),
        Axis(T("U-value", "Součinitel prostupu tepla"), "W/(m²·K)", 0, max(1, 1.2 * out.u_value)),
        [
            Line(
                [(value, 1 / (value + surfaces)) for value in resistances],
                T("The floor alone", "Samotná podlaha"),
                "grey",
                dashed=True,
            ),
            Line(
                [(value, floor_with(given, value).u_value) for value in resistances],
                T("With the ground", "Se zeminou"),
            ),
            Marker(given.floor_resistance, out.u_value, drag=drag_inputs((Inputs.floor_resistance, 0.1))),
        ],
    )
