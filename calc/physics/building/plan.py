"""The geometry of a floor plan made of rectangles. Coordinates are whole mm, so that edges meet exactly."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

SIDES = ("south", "east", "north", "west")


class Rectangle(NamedTuple):
    storey: int
    west: int
    south: int
    east: int
    north: int

    @property
    def area(self) -> float:
        """In m²."""
        return (self.east - self.west) * (self.north - self.south) / 1e6

    def span(self, side: str) -> tuple[int, int]:
        return (self.west, self.east) if side in ("south", "north") else (self.south, self.north)

    def common(self, other: "Rectangle") -> tuple[int, int]:
        """How far the two overlap along x and along y; 0 where they touch."""
        return min(self.east, other.east) - max(self.west, other.west), min(self.north, other.north) - max(
            self.south, other.south
        )


class Contacts(NamedTuple):
    """What one rectangle meets. Others go by their index, with lengths in m and areas in m²."""

    outside: dict[str, list[tuple[int, int]]]
    beside: dict[int, float]
    above: dict[int, float]
    below: dict[int, float]
    overlaps: list[int]


def contacts(rectangles: Sequence[Rectangle]) -> list[Contacts]:
    """Each rectangle is compared only with those near it, so the time grows with their number."""
    sizes = sorted(max(item.east - item.west, item.north - item.south) for item in rectangles) or [1]
    cell = max(sizes[len(sizes) // 2], sizes[-1] // 16)

    def cells(item: Rectangle, storey: int) -> Iterator[tuple[int, int, int]]:
        for column in range(item.west // cell, item.east // cell + 1):
            for row in range(item.south // cell, item.north // cell + 1):
                yield storey, column, row

    grid: dict[tuple[int, int, int], list[int]] = defaultdict(list)
    for index, item in enumerate(rectangles):
        for place in cells(item, item.storey):
            grid[place].append(index)
    found = [Contacts({side: [item.span(side)] for side in SIDES}, {}, {}, {}, []) for item in rectangles]
    for index, (item, own) in enumerate(zip(rectangles, found, strict=True)):
        near = {
            other
            for storey in (item.storey, item.storey + 1)
            for place in cells(item, storey)
            for other in grid.get(place, ())
        }
        for number in sorted(near - {index}):
            other = rectangles[number]
            across, along = item.common(other)
            if across > 0 and along > 0:
                if other.storey == item.storey:
                    own.overlaps.append(number)
                else:
                    own.above[number] = found[number].below[index] = across * along / 1e6
            elif other.storey == item.storey and min(across, along) == 0 < max(across, along):
                side = (
                    ("east" if other.west == item.east else "west")
                    if along
                    else "north"
                    if other.south == item.north
                    else "south"
                )
                own.beside[number] = max(across, along) / 1000
                own.outside[side] = _without(own.outside[side], *other.span(side))
    return found


def outline(pieces: Sequence[Rectangle]) -> list[tuple[int, int, int, int]]:
    """The edges of one room’s rectangles without the seams between them, each as x, y, x, y."""
    edges = []
    for piece, met in zip(pieces, contacts(pieces), strict=True):
        for side, spans in met.outside.items():
            level = getattr(piece, side)
            is_along_x = side in ("south", "north")
            edges += [
                (low, level, high, level) if is_along_x else (level, low, level, high) for low, high in spans
            ]
    return edges


def _without(spans: list[tuple[int, int]], start: int, end: int) -> list[tuple[int, int]]:
    return [
        (low, high)
        for first, last in spans
        for low, high in ((first, min(last, start)), (max(first, end), last))
        if high > low
    ]
