"""Heating project: the pinned variants beside the project as it stands."""

from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.results import Outputs
from calc.calculators.heating.heating_project.rows import Pinned
from calc.core import Cell, Column, T, Text

_DECIMALS = {"mean_u_value": 3, "supply_temperature": 0, "total_energy": 2}
_NOW = T("Now", "Nyní")


def compare_variants(given: Inputs, out: Outputs) -> None:
    if "total_loss" not in out.values:
        return
    known = vars(given) | out.values
    now = {key: round(known[key], _DECIMALS.get(key, 0)) for key in Pinned.columns if key in known}
    if (row := max((item.row_number for item in given.pinned), default=0)) < Inputs.pinned.max_rows:
        cells: dict[str, float | Text] = {"name": T("Variant {n}", "Varianta {n}").format(n=row + 1), **now}
        out.offers[T("Pin this variant", "Uložit jako variantu")] = {
            ("pinned", row, key): value for key, value in cells.items()
        }
    if not given.pinned:
        return
    cases = [*map(vars, given.pinned), now]
    columns = [
        Column("figure", T("Figure", "Veličina")),
        Column("unit", T("Unit", "Jednotka")),
        *(
            Column(f"variant_{index}", T("{name}", "{name}").format(name=item.name))
            for index, item in enumerate(given.pinned, 1)
        ),
        Column("now", _NOW),
        Column("change", T("Against the first", "Proti první"), "%", 0),
    ]
    rows: list[list[Cell]] = [
        [
            column.label,
            column.unit,
            *(case.get(key) for case in cases),
            100 * (now[key] / cases[0][key] - 1)
            if key in now and cases[0][key] and column.unit != "°C"
            else None,
        ]
        for key, column in Pinned.columns.items()
        if key != "name" and any(case.get(key) is not None for case in cases)
    ]
    out.add_table("variants", T("Variants side by side", "Porovnání variant"), columns, rows)
