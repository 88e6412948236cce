"""How one table's rows refer to another's."""

from collections.abc import Sequence
from typing import Generic, TypeVar

from calc.calculators.building.room_heat_loss.rows import Room
from calc.calculators.heating.heating_project.rows import Construction
from calc.core.tables import first_words

Named = TypeVar("Named", Room, Construction)


class Names(Generic[Named]):
    """Finds a row by its name or its first words. The form has already refused those that name none, or several."""

    def __init__(self, rows: Sequence[Named]) -> None:
        self._rows: dict[str, Named] = {start: row for row in rows for start in first_words(row.name)}
        self._rows |= {row.name: row for row in rows}

    def __getitem__(self, name: str) -> Named:
        return self._rows[name]
