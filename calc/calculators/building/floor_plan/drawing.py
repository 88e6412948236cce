"""Floor plan: what a drag does to the table of rooms."""

from collections.abc import Sequence
from copy import copy
from itertools import count

from calc.calculators.building.floor_plan.form import FURTHEST, Piece
from calc.core import Drag, Edits, T, Text

# In m: the grid, and how near another room's edge pulls.
STEP, PULL = 0.25, 0.2


class Pen:
    def __init__(self, pieces: Sequence[Piece], storey: int) -> None:
        self.pieces, self.storey = pieces, storey

    def _snapped(self, axis: str, value: float, own: Piece | None = None, size: float = 0) -> float:
        """Onto the nearest edge of another room, also by the far end of something `size` long; or onto the grid."""
        edges = [
            edge
            for piece in self.pieces
            if piece is not own and abs(piece.storey - self.storey) <= 1
            for edge in (
                (piece.x, piece.x + piece.width) if axis == "x" else (piece.y, piece.y + piece.depth)
            )
        ]
        nearest = min(
            (edge - end for edge in edges for end in (0, size)),
            key=lambda edge: abs(edge - value),
            default=None,
        )
        place = nearest if nearest is not None and abs(nearest - value) < PULL else round(value / STEP) * STEP
        return round(min(max(place, -FURTHEST), FURTHEST), 3) + 0.0

    def _unless_overlapping(self, piece: Piece, **cells: float) -> Edits:
        """A room stops short of another, and jumps over it once there is room beyond."""
        trial = copy(piece)
        vars(trial).update(cells)
        others = (other for other in self.pieces if other is not piece and other.storey == piece.storey)
        return (
            {}
            if any(min(trial.rectangle.common(other.rectangle)) > 0 for other in others)
            else _cells(piece.row_number - 1, **cells)
        )

    def moving(self, piece: Piece) -> Drag:
        def edits(x: float, y: float) -> Edits:
            return self._unless_overlapping(
                piece,
                x=self._snapped("x", x, piece, piece.width),
                y=self._snapped("y", y, piece, piece.depth),
            )

        return Drag(piece.room, edits, STEP, STEP)

    def resizing(self, piece: Piece) -> Drag:
        def edits(x: float, y: float) -> Edits:
            return self._unless_overlapping(
                piece,
                width=_size(self._snapped("x", x, piece) - piece.x),
                depth=_size(self._snapped("y", y, piece) - piece.y),
            )

        return Drag(T("Size of {name}", "Velikost: {name}").format(name=piece.room), edits, STEP, STEP)

    def sketch(self, start: tuple[float, float], end: tuple[float, float]) -> Edits:
        (west, east), (south, north) = (
            sorted(self._snapped(axis, corner[index]) for corner in (start, end))
            for index, axis in enumerate("xy")
        )
        return self._new_room(west, south, east - west, north - south)

    def room_in_line_with(self, piece: Piece) -> Edits:
        return self._new_room(piece.x, piece.y, piece.width, piece.depth)

    def _new_room(self, x: float, y: float, width: float, depth: float) -> Edits:
        row = max((piece.row_number for piece in self.pieces), default=0)
        taken = {piece.room for piece in self.pieces}
        number = next(n for n in count(row + 1) if not {f"Room {n}", f"Místnost {n}"} & taken)
        return _cells(
            row,
            room=T("Room {n}", "Místnost {n}").format(n=str(number)),
            x=x,
            y=y,
            width=_size(width),
            depth=_size(depth),
            storey=self.storey,
        )


def _size(length: float) -> float:
    return round(min(max(length, STEP), Piece.width.max), 3)


def _cells(row: int, **cells: float | Text) -> Edits:
    return {("plan", row, column): value for column, value in cells.items()}
