"""Heating project: the pinned variants beside the project as it stands."""

from collections.abc import Mapping, Sequence

from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.model import Surface
from calc.calculators.heating.heating_project.results import Outputs
from calc.calculators.heating.heating_project.rows import Pinned
from calc.core import Cell, Column, T, Text
from calc.core.text import join

# What a variant is, then what follows from it: each with its decimals.
_CHOICES = {
    "wall_u_value": 3,
    "window_u_value": 2,
    "roof_u_value": 3,
    "recovery_efficiency": 0,
    "supply_temperature": 0,
    "source_type": 0,
}
_FIGURES = {
    "mean_u_value": 3,
    "total_loss": 0,
    "radiators_needed": 0,
    "floor_pipe": 0,
    "connection_load": 2,
    "total_energy": 2,
    "electricity": 0,
    "total_cost": 0,
    "failed_checks": 0,
}


def compare_variants(given: Inputs, out: Outputs, surfaces: Sequence[Surface]) -> None:
    if "total_loss" not in out.values:
        return
    now = _as_it_stands(given, out, surfaces)
    if (row := max((item.row_number for item in given.pinned), default=0)) < Inputs.pinned.max_rows:
        cells = {"name": T("Variant {n}", "Varianta {n}").format(n=row + 1), **now}
        out.offers[T("Pin this variant", "Uložit jako variantu")] = {
            ("pinned", row, key): value for key, value in cells.items()
        }
    if not given.pinned:
        return
    cases: list[Mapping[str, Cell]] = [*map(vars, given.pinned), now]
    columns = [
        Column("figure", T("Figure", "Veličina")),
        Column("unit", T("Unit", "Jednotka")),
        *(
            Column(f"variant_{index}", T("{name}", "{name}").format(name=item.name))
            for index, item in enumerate(given.pinned, 1)
        ),
        Column("now", T("Now", "Nyní")),
        Column("change", T("Against the first", "Proti první"), "%", 0),
    ]
    rows: list[list[Cell]] = [
        [
            Pinned.columns[key].label,
            Pinned.columns[key].unit,
            *(case.get(key) for case in cases),
            _change(cases[0][key], now.get(key)) if key in _FIGURES and key != "failed_checks" else None,
        ]
        for key in _CHOICES | _FIGURES
        if any(case.get(key) not in (None, "") for case in cases)
    ]
    out.add_table("variants", T("Variants side by side", "Porovnání variant"), columns, rows)


def _as_it_stands(given: Inputs, out: Outputs, surfaces: Sequence[Surface]) -> dict[str, float | Text]:
    # A construction of the table may have taken the place of the plan’s own U-value.
    built = {f"{item.construction.role}_u_value": item.u_value for item in surfaces}
    if "loft_u_value" in built:
        built.setdefault("roof_u_value", built["loft_u_value"])
    typed = {key: value for key, value in vars(given).items() if not key.endswith("_u_value")}
    known = typed | built | out.values
    now: dict[str, float | Text] = {
        key: round(known[key], decimals)
        for key, decimals in (_CHOICES | _FIGURES).items()
        if isinstance(known.get(key), float | int)
    }
    if "source_type" in known:
        now["source_type"] = join([Inputs.source_type.options[given.source_type]])
    return now


def _change(first: Cell, now: Cell) -> float | None:
    return (
        100 * (now / first - 1)
        if isinstance(first, float) and isinstance(now, float | int) and first
        else None
    )
