"""Hay drying: the tables of results."""

from calc.calculators.industry.hay_drying.charts import FIGURE_ANGLES
from calc.calculators.industry.hay_drying.form import Inputs, Outputs
from calc.calculators.industry.hay_drying.model import surface_speed
from calc.core import Cell, Column, T, unrecorded
from calc.physics.industry import hay_drying as physics


def tabulate_slopes(given: Inputs, out: Outputs) -> None:
    rows: list[list[Cell]] = []
    with unrecorded():
        for angle in FIGURE_ANGLES:
            factor = physics.slope_factor(angle)
            fits = physics.slope_run(given.height, angle) <= given.floor_length
            rows.append(
                [f"{angle}°", factor, surface_speed(given, out.floor_speed, factor) if fits else None]
            )
    out.add_table(
        "slopes",
        T("This stack with other slopes", "Tato kupa při jiném sklonu svahu"),
        [
            Column("angle", T("Slope", "Úhel")),
            Column("slope_factor", Outputs.slope_factor.label, "", 3),
            Column("surface_speed", Outputs.surface_speed.label, "m/s", 4),
        ],
        rows,
    )
