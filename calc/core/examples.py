"""Published examples as data: each is a test, a "load example" entry and rows of the Verification page."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from calc.core.results import Category, Cell, Results
from calc.core.sources import Citation
from calc.core.text import T, Text, join, plain


class Check(NamedTuple):
    """A published value and how far from it, in its own unit, ours may lie.

    `key` is a result's key, or (table, row, column) with the row given by its first cell or its index.
    Where the publication is in error, `corrected` is the independently recomputed value and `erratum` says why.
    """

    key: str | tuple[str, str | int, str]
    published: float | str
    tolerance: float = 0
    corrected: float | str | None = None
    erratum: Text | None = None

    @property
    def expected(self) -> float | str:
        return self.published if self.corrected is None else self.corrected


class Example(NamedTuple):
    """Inputs that differ from the defaults. Without a source and checks it is only an illustration.

    Agreement proves less where inputs were "inferred" from the answers, or the method "fitted" to these very values.
    """

    id: str
    title: Text
    inputs: Mapping[str, object]
    source: Citation | None = None
    checks: Sequence[Check] = ()
    caveat: Literal["inferred", "fitted", "picked", "differs"] | None = None


class Erratum(NamedTuple):
    """A place where the text at hand is wrong or damaged and no single Check shows it."""

    place: Citation
    explanation: Text


class Finding(NamedTuple):
    """A check beside our value. `names` puts a value that is a word into the reader's language."""

    check: Check
    label: Text
    unit: str | Text
    ours: float | str
    names: Mapping[str, str | Text] | None = None

    @property
    def passes(self) -> bool:
        expected = self.check.expected
        if isinstance(expected, str) or isinstance(self.ours, str):
            return self.ours == expected
        return abs(self.ours - expected) <= self.check.tolerance * (1 + 1e-9) + 1e-12 * abs(expected)


def find(check: Check, results: Results, shown: Results) -> Finding:
    """Look up our value in an English run. `shown`, the same run in the reader's language, names its row."""
    if isinstance(check.key, str):
        output = results.declared[check.key]
        ours = results.values[check.key]
        names: Mapping[str, str | Text] | None = None
        if isinstance(ours, str):
            options = output.options if isinstance(output, Category) else None
            names = options or {ours: str(shown.values[check.key])}
        return Finding(check, output.label, output.unit, ours, names)
    table_key, row_name, column_key = check.key
    table = results.tables[table_key]
    rows = table.rows_with_total
    index = row_name if isinstance(row_name, int) else [_value(row[0]) for row in rows].index(row_name)
    position = [column.key for column in table.columns].index(column_key)
    column = table.columns[position]
    name = shown.tables[table_key].rows_with_total[index][0]
    label = T("{column} ({row})", "{column} ({row})").format(
        column=column.label, row="" if name is None else name
    )
    if sum(column in other.columns for other in results.tables.values()) > 1:
        label = join((table.title, label), ": ")
    cell = rows[index][position]
    return Finding(
        check, label, column.unit, _value(cell), {cell.plain(): cell} if isinstance(cell, Text) else None
    )


def _value(cell: Cell) -> float | str:
    return cell if isinstance(cell, float | int) else plain(cell or "", "en")
