"""Charts as data, in the units of their axes. Marks are drawn in order; one with a `label` enters the legend."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

from calc.core.fields import Numeric
from calc.core.text import Text, join, quantity

Item = TypeVar("Item")
Point = tuple[float, float]
Words = str | Text
Color = Literal["blue", "red", "green", "orange", "purple", "teal", "yellow", "lime", "brown", "grey", "ink"]
SERIES_COLORS: tuple[Color, ...] = ("blue", "red", "green", "orange", "purple", "teal", "brown", "grey")


# New values by an input's key, or by a table's key, a row's index and a column's key. The next free index adds a row.
Edits = Mapping[str | tuple[str, int, str], float | str | Text | None]


class Drag(NamedTuple):
    """Lets the reader move a mark. `edits` gives the inputs for its new place; a step of 0 locks that axis."""

    label: Words
    edits: Callable[[float, float], Edits]
    x_step: float = 0
    y_step: float = 0


class Axis(NamedTuple):
    """Limits left out follow the data. `ticks` replaces the numbers; `hidden` suits drawings."""

    label: Words = ""
    unit: Words = ""
    min: float | None = None
    max: float | None = None
    log: bool = False
    reverse: bool = False
    ticks: Mapping[float, Words] | None = None
    hidden: bool = False
    grid: bool = True


class Line(NamedTuple):
    """`text` is written on the line at the share `text_at` of its visible points; `arrow` tips its end."""

    points: Sequence[Point]
    label: Words = ""
    color: Color = "blue"
    width: float = 2
    dashed: bool = False
    text: Words = ""
    text_at: float = 1
    arrow: bool = False


class Points(NamedTuple):
    """Measured or tabulated values."""

    points: Sequence[Point]
    label: Words = ""
    color: Color = "ink"


class Marker(NamedTuple):
    """One emphasised point, typically the user's."""

    x: float
    y: float
    text: Words = ""
    color: Color = "red"
    drag: Drag | None = None


class Shape(NamedTuple):
    """A filled polygon. `tip` appears on hover. It is dragged by its first point."""

    points: Sequence[Point]
    label: Words = ""
    color: Color = "blue"
    opacity: float = 0.8
    tip: Words = ""
    drag: Drag | None = None


class Rule(NamedTuple):
    """A dashed line across the chart at `x` or at `y`."""

    x: float | None = None
    y: float | None = None
    text: Words = ""
    color: Color = "grey"


class Note(NamedTuple):
    """Words at a place. Unlike a marker's or a line's text, a note is never moved aside."""

    x: float
    y: float
    text: Words
    anchor: Literal["start", "middle", "end"] = "middle"
    color: Color = "ink"
    bold: bool = False


class Grip(NamedTuple):
    """A place to drag by, where the chart has no marker of its own."""

    x: float
    y: float
    drag: Drag


Mark = Line | Points | Marker | Shape | Rule | Note | Grip


class Chart(NamedTuple):
    """`height` is the plot's, in pixels. `probe` gives the hover text for a place, or None for none.

    `sketch` gives the edits for a drag between two places of the background. `is_to_scale` keeps both axes' units equal.
    """

    title: Text
    x: Axis
    y: Axis
    marks: Sequence[Mark]
    caption: Text | None = None
    height: int = 260
    probe: Callable[[float, float], Text | None] | None = None
    sketch: Callable[[Point, Point], Edits] | None = None
    is_to_scale: bool = False


class Series(NamedTuple):
    """One value for each category of a bar chart."""

    label: Words
    values: Sequence[float]
    color: Color = "blue"


def snapped(value: float, step: float, field: Numeric[Any]) -> float:
    """The nearest multiple of the step that the field accepts."""
    return min(max(float(f"{round(value / step) * step:.12g}"), field.min), field.max)


def drag_inputs(
    x: tuple[Numeric[Any], float] | None = None, y: tuple[Numeric[Any], float] | None = None
) -> Drag:
    """Binds a mark's coordinates to inputs, each given with its step."""

    def edits(*place: float) -> Edits:
        return {
            axis[0].key: snapped(value, axis[1], axis[0])
            for axis, value in zip((x, y), place, strict=True)
            if axis
        }

    return Drag(join(axis[0].label for axis in (x, y) if axis), edits, x[1] if x else 0, y[1] if y else 0)


def box(left: float, bottom: float, right: float, top: float) -> list[Point]:
    """A rectangle's corners, for a Shape."""
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def thinned(items: Sequence[Item], most: int) -> list[Item]:
    """About `most` evenly spread items of a long curve, always with the first and the last.

    >>> thinned(range(11), 4)
    [0, 3, 6, 9, 10]
    """
    return [*items[: -1 : (len(items) - 1) // most + 1], items[-1]]


def cut_short(caption: Text, shown: int, count: int) -> Text | None:
    """The caption, with {shown} and {count} filled in, if a chart leaves some items out."""
    return caption.format(shown=shown, count=count) if count > shown else None


def bar_chart(
    title: Text,
    axis: Axis,
    categories: Sequence[Words],
    series: Sequence[Series],
    extra: Sequence[Mark] = (),
    caption: Text | None = None,
) -> Chart:
    """Horizontal bars, stacked when there are several series. Category `n` lies at y = n."""
    marks: list[Mark] = []
    for index, category in enumerate(categories):
        ends = {True: 0.0, False: 0.0}
        for part in series:
            value = part.values[index]
            start = ends[value >= 0]
            ends[value >= 0] += value
            tip = join(filter(None, (category, part.label, quantity(value, axis.unit, digits=4))))
            corners = box(start, index - 0.36, start + value, index + 0.36)
            marks.append(Shape(corners, part.label if len(series) > 1 else "", part.color, tip=tip))
    count = len(categories)
    ticks = {float(index): category for index, category in enumerate(categories)}
    rows = Axis(min=-0.6, max=count - 0.4, reverse=True, ticks=ticks, grid=False)
    return Chart(title, axis, rows, [*marks, *extra], caption, height=count * (30 if count < 10 else 17) + 10)
