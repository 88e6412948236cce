"""Vaverka's two tables in full, and how closely the second follows from the first."""

from calc.core import Cell, Column, T
from calc.core.results import ResultTable
from calc.physics.building.characteristic_table import PERMISSIBLE, PRINTED_MEANS, RATIOS
from calc.physics.building.thermal_characteristic import CATEGORIES, mean_characteristic
from site_scripts.verification import Comparison

LAST_DIGIT = 0.001


def agreeing_means(category: str) -> int:
    item = CATEGORIES[category]
    return sum(
        abs(mean_characteristic(item.intercept, item.slope, ratio) - printed) <= LAST_DIGIT
        for ratio, printed in zip(RATIOS, PRINTED_MEANS[category], strict=True)
    )


def _regressions() -> ResultTable:
    columns = [
        Column("category", T("Category", "Kategorie")),
        Column("intercept", T("$β_0$", "$β_0$"), "", 5),
        Column("slope", T("$β_1$", "$β_1$"), "", 5),
        Column("correlation", T("Correlation", "Korelace"), "", 4),
        Column("temperatures", T("$t_i$", "$t_i$"), "°C"),
        Column("glazing", T("$Φ$", "$Φ$"), "%"),
        Column("agreeing", T("Means that agree", "Shodných středních hodnot"), "", 0),
    ]
    span = T("{low}–{high}", "{low}–{high}")
    rows: list[list[Cell]] = [
        [
            key,
            item.intercept,
            item.slope,
            item.correlation,
            *(span.format(low=low, high=high) for low, high in (item.temperatures, item.glazing)),
            agreeing_means(key),
        ]
        for key, item in CATEGORIES.items()
    ]
    return ResultTable("regressions", T("Table 1: the regressions", "Tabulka 1: regrese"), columns, rows)


def _printed_table() -> ResultTable:
    columns = [Column("ratio", T("$S_e$/$V$", "$S_e$/$V$"), "1/m", 3)]
    values = [RATIOS]
    for key in CATEGORIES:
        columns.append(Column(f"mean_{key}", T("{key} mean", "{key} střední").format(key=key), "", 3))
        columns.append(Column(f"permissible_{key}", T("{key} limit", "{key} mez").format(key=key), "", 3))
        values += [PRINTED_MEANS[key], PERMISSIBLE[key]]
    title = T("Table 2 as printed, in W/(m³·K)", "Tabulka 2 podle článku, ve W/(m³·K)")
    return ResultTable(
        "printed", title, columns, list(zip(*values, strict=True)), highlighted=[RATIOS.index(0.04)]
    )


def compare() -> Comparison:
    explanation = T(
        "Of the {count} printed means, {agreeing} follow from table 1 to within 0.001 W/(m³·K). The exception is "
        "category I in the marked row. The limits cannot be recomputed, because the sample is not published.",
        "Z {count} otištěných středních hodnot jich {agreeing} plyne z tab. 1 s přesností 0,001 W/(m³·K). Výjimkou je "
        "kategorie I ve zvýrazněném řádku. Meze přepočítat nelze, protože vzorek budov není zveřejněn.",
    ).format(count=len(CATEGORIES) * len(RATIOS), agreeing=sum(map(agreeing_means, CATEGORIES)))
    title = T("The printed table against the regression", "Otištěná tabulka proti regresi")
    return Comparison("thermal-characteristic", title, explanation, [_regressions(), _printed_table()])
