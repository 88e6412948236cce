"""Heated ceilings, walls and floors: the charts."""

from calc.calculators.radiant.surface_heating.form import Inputs, Outputs
from calc.core import Axis, Chart, Line, Mark, Marker, T, drag_inputs
from calc.core.charts import SERIES_COLORS
from calc.physics.radiant import warm_surface as physics


def flux_chart(given: Inputs, out: Outputs) -> Chart:
    marks: list[Mark] = [
        Line(
            [
                (
                    t - physics.TABLE_ROOM + given.room_temperature,
                    physics.heat_flux(coefficient, t, physics.TABLE_ROOM),
                )
                for t, coefficient in zip(item.temperatures, item.coefficients, strict=True)
            ],
            item.name,
            color,
        )
        for item, color in zip(physics.SURFACES.values(), SERIES_COLORS, strict=False)
    ]
    marks.append(
        Marker(given.surface_temperature, out.heat_flux, drag=drag_inputs((Inputs.surface_temperature, 0.5)))
    )
    return Chart(
        T("The tabulated ranges", "Rozsahy tabulky"),
        Axis(Inputs.surface_temperature.label, "°C"),
        Axis(Outputs.heat_flux.label, "W/m²", min=0),
        marks,
    )
