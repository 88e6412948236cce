"""Indoor climate: the tables of results."""

from collections.abc import Sequence

from calc.calculators.air.indoor_climate.form import Finding, Outputs
from calc.core import Cell, Column, T

_STATES = {
    "within": T("within", "vyhovuje"),
    "low": T("too low", "pod mezí"),
    "high": T("too high", "nad mezí"),
    "missing": T("not given", "nezadáno"),
}
_COLUMNS = [
    Column("quantity", T("Quantity", "Veličina")),
    Column("value", T("Value", "Hodnota")),
    Column("low", T("From", "Od")),
    Column("high", T("To", "Do")),
    Column("finding", T("Finding", "Nález")),
]


def add_table(out: Outputs, findings: Sequence[Finding]) -> None:
    label = T("{label}, {unit}", "{label}, {unit}")
    rows: list[list[Cell]] = [
        [label.format(label=item.label, unit=item.unit), item.value, *item.band, _STATES[item.state]]
        for item in findings
    ]
    failing = [index for index, item in enumerate(findings) if item.fails]
    out.add_table("findings", T("Values and limits", "Hodnoty a meze"), _COLUMNS, rows, highlighted=failing)
