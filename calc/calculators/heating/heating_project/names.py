"""How one table's rows refer to another's."""

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate
from typing import Any, Generic, TypeVar

from calc.calculators.building.room_heat_loss.rows import Room
from calc.calculators.heating.heating_project.rows import Construction
from calc.core import Name, Row, T, Table

Named = TypeVar("Named", Room, Construction)


class Names(Generic[Named]):
    """Finds a row by its name, or by the name's first words where no other name starts with them."""

    def __init__(self, table: Table[Named], rows: Sequence[Named]) -> None:
        self._title = table.label
        starts = [(start, row) for row in rows for start in accumulate(row.name.split(), "{} {}".format)]
        self._uses = Counter(start for start, _ in starts)
        self._rows: dict[str, Named] = {start: row for start, row in starts if self._uses[start] == 1}
        self._rows |= {row.name: row for row in rows}

    def find(self, table: Table[Any], row: Row, column: Name) -> Named:
        """The row that this cell names, or a refusal that marks the cell."""
        name = getattr(row, column.key)
        if name in self._rows:
            return self._rows[name]
        message = T("There is no “{name}” in the table “{table}”.", "V tabulce „{table}“ není „{name}“.")
        if name in self._uses:
            message = T(
                "Several names in the table “{table}” start with “{name}”. Write the whole name.",
                "V tabulce „{table}“ začíná na „{name}“ více názvů. Zadejte celý název.",
            )
        raise table.refusal(row, column, message.format(name=name, table=self._title))
