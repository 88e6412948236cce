"""Fluid properties: the tables of results."""

from calc.calculators.heat_transfer.fluid_properties.form import SCALES, Inputs, Outputs
from calc.calculators.heat_transfer.fluid_properties.model import OURS, SHORT
from calc.core import Cell, Column, T
from calc.physics.fluids.properties import Properties
from calc.physics.fluids.short_formulas import FORMULAS

# Closer to zero than this, in 1/K, a relative deviation of the expansion coefficient means nothing.
LEAST_EXPANSION = 2e-5


def compare_with_short_formulas(given: Inputs, out: Outputs, state: Properties) -> None:
    rows: list[list[Cell]] = []
    for key, formula in FORMULAS[given.fluid].items():
        ours, short = getattr(state, key), formula.plain(given.temperature)
        is_comparable = key != "expansion" or abs(ours) > LEAST_EXPANSION
        deviation = 100 * (short / ours - 1) if is_comparable else None
        result = Outputs.declared[key]
        rows.append([result.label, result.unit, ours * SCALES[key], short * SCALES[key], deviation])
    columns = [
        Column("property", T("Property", "Vlastnost")),
        Column("unit", T("Unit", "Jednotka")),
        Column("ours", OURS),
        Column("short_formula", SHORT),
        Column("deviation", T("Deviation", "Odchylka"), "%", 1),
    ]
    title = T(
        "The thesis's short formulas at this temperature",
        "Přibližné vztahy z bakalářské práce při této teplotě",
    )
    out.add_table("short_formulas", title, columns, rows)
