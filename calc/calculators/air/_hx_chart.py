"""The oblique h–x chart of any vapour in any gas.

Its height is y = h − skew·x. That tilts the lines of constant enthalpy and lays one isotherm flat, and it keeps
straight every line that is straight in h and x, as those of mixing and humidifying are.
"""

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from itertools import pairwise
from math import ceil, floor, isfinite, log10
from typing import NamedTuple, Protocol

from calc.calculators.air._label_places import label_places
from calc.core import (
    Axis,
    Chart,
    Drag,
    Edits,
    Grip,
    Line,
    Mark,
    Marker,
    Note,
    Shape,
    T,
    Text,
    find_root,
    linspace,
)
from calc.core.charts import Color, Point, Words
from calc.core.numbers import format_number

HEIGHT = 460
COLDEST = -100
GUIDE_WIDTH = 1.4
# Past this fanning of the isotherms, the flat one moves from 0 °C to the middle of the states.
MOST_FAN = 0.2

_ISOTHERMS = T("temperature $t$", "teplota $t$")
_HUMIDITIES = T("relative humidity $φ$", "relativní vlhkost $φ$")
_ENTHALPIES = T("enthalpy $h$ [kJ/kg]", "entalpie $h$ [kJ/kg]")


class Medium(Hashable, Protocol):
    """A gas and a vapour at one pressure, in °C, %, g/kg and kJ/kg."""

    @property
    def hottest(self) -> float:
        """Where its vapour pressure ends."""

    def ratio(self, temperature: float, relative_humidity: float) -> float:
        """Humidity ratio; infinite where the vapour pressure would reach the total."""

    def clear_enthalpy(self, temperature: float, humidity_ratio: float) -> float: ...
    def reading(self, enthalpy: float, humidity_ratio: float) -> Text | None: ...


class Place(Protocol):
    @property
    def dry_bulb(self) -> float: ...
    @property
    def humidity_ratio(self) -> float: ...
    @property
    def enthalpy(self) -> float: ...


class Spot(NamedTuple):
    """A marked state. `bold` suits a label of a character or two.

    `edits` gives the inputs for the enthalpy and humidity ratio that it is dragged to.
    """

    state: Place
    text: Words = ""
    color: Color = "red"
    bold: bool = False
    edits: Callable[[float, float], Edits] | None = None


class Path(NamedTuple):
    """Straight lines through states. A solid one is a process and ends in an arrow; a dashed one is a guide."""

    states: Sequence[Place]
    label: Words = ""
    color: Color = "red"
    dashed: bool = False


class Window(NamedTuple):
    """What a chart shows. Its limits are round, so that the background stays put while the user types."""

    medium: Medium
    skew: float
    coldest: float
    warmest: float
    wettest: float

    def point(self, enthalpy: float, humidity_ratio: float) -> Point:
        return humidity_ratio, enthalpy - self.skew * humidity_ratio

    def at(self, temperature: float, humidity_ratio: float) -> Point:
        return self.point(self.medium.clear_enthalpy(temperature, humidity_ratio), humidity_ratio)

    @property
    def bottom(self) -> float:
        return self.medium.clear_enthalpy(self.coldest, 0)

    @property
    def top(self) -> float:
        return self.medium.clear_enthalpy(self.warmest, 0)

    @property
    def isotherms(self) -> list[float]:
        step = max(5, _round_up((self.warmest - self.coldest) / 16, (1, 2, 5)))
        return _multiples(step, max(self.coldest, COLDEST), self.warmest)


def hx_chart(
    medium: Medium, title: Text, spots: Sequence[Spot], paths: Sequence[Path], caption: Text | None
) -> Chart:
    """The chart around these states and paths."""
    window = _window(
        medium, [spot.state for spot in spots] + [state for path in paths for state in path.states]
    )
    marks = list(_background(window))
    for path in paths:
        points = [window.point(state.enthalpy, state.humidity_ratio) for state in path.states]
        marks.append(
            Line(
                points,
                path.label,
                path.color,
                GUIDE_WIDTH if path.dashed else 2.8,
                path.dashed,
                arrow=not path.dashed,
            )
        )
    heavy = [mark.points for mark in marks if isinstance(mark, Line) and mark.width >= GUIDE_WIDTH]
    spotted = _spot_marks(window, spots, heavy)
    notes = [mark for mark in spotted if isinstance(mark, Note)]
    marks = [_yielding(mark, notes, window) for mark in marks] + spotted
    marks += [_grip(window, spot.state, spot.edits) for spot in spots if spot.edits]
    ticks = {window.at(t, 0)[1]: format_number(t, "en") for t in window.isotherms}
    return Chart(
        title,
        Axis(T("Humidity ratio $x$", "Měrná vlhkost $x$"), "g/kg", 0, window.wettest),
        Axis(T("Temperature $t$", "Teplota $t$"), "°C", window.bottom, window.top, ticks=ticks, grid=False),
        marks,
        caption,
        HEIGHT,
        lambda x, y: medium.reading(y + window.skew * x, x) if x >= 0 else None,
    )


def _grip(window: Window, state: Place, edits: Callable[[float, float], Edits]) -> Grip:
    drag = Drag(
        T("State of the air", "Stav vzduchu"), lambda x, y: edits(y + window.skew * x, max(x, 0)), 0.2, 0.5
    )
    return Grip(*window.point(state.enthalpy, state.humidity_ratio), drag)


def _spot_marks(window: Window, spots: Sequence[Spot], lines: Sequence[Sequence[Point]]) -> list[Mark]:
    """The markers, with their bold labels clear of these lines."""
    bottom, height = window.bottom, window.top - window.bottom

    def shares(points: Sequence[Point]) -> list[Point]:
        return [(x / window.wettest, (y - bottom) / height) for x, y in points]

    points = [window.point(spot.state.enthalpy, spot.state.humidity_ratio) for spot in spots]
    places = label_places(shares(points), [shares(line) for line in lines])
    marks: list[Mark] = []
    for spot, point, (across, up) in zip(spots, points, places, strict=True):
        marks.append(Marker(*point, "" if spot.bold else spot.text, spot.color))
        if spot.bold:
            marks.append(
                Note(across * window.wettest, bottom + up * height, spot.text, "middle", spot.color, True)
            )
    return marks


def _yielding(mark: Mark, notes: Sequence[Note], window: Window) -> Mark:
    """The mark, without the text at its end if a spot's label stands there."""
    if not isinstance(mark, Line) or not mark.text or mark.text_at != 1:
        return mark
    (x, y), height = mark.points[-1], window.top - window.bottom
    is_covered = any(
        -0.025 < (note.x - x) / window.wettest < 0.08 and -0.02 < (note.y - y) / height < 0.05
        for note in notes
    )
    return mark._replace(text="") if is_covered else mark


def _window(medium: Medium, states: Sequence[Place]) -> Window:
    temperatures = [state.dry_bulb for state in states]
    least = 2 if max(temperatures) < -20 else 6 if max(temperatures) < 0 else 12
    wettest = _round_up(
        max(least, 1.2 * max(state.humidity_ratio for state in states)), (1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8)
    )
    enthalpy = medium.clear_enthalpy
    fan = (enthalpy(1, wettest) - enthalpy(0, wettest)) / enthalpy(1, 0) - 1
    flat = 0 if fan < MOST_FAN else 10 * round((min(temperatures) + max(temperatures)) / 20)
    skew = enthalpy(flat, 1) - enthalpy(flat, 0)
    # Each state's height, as the temperature that dry gas has there.
    capacity = enthalpy(flat + 1, 0) - enthalpy(flat, 0)
    levels = temperatures + [
        state.dry_bulb
        + (state.enthalpy - skew * state.humidity_ratio - enthalpy(state.dry_bulb, 0)) / capacity
        for state in states
    ]
    low, high = min(levels), max(levels)
    margin = max(4, (high - low) / 10)
    high = max(high + margin, min(low + 30, 25))
    low = min(low - margin, high - 35)
    step = max(5, _round_up((high - low) / 14, (1, 2, 5)))
    # Deep in fog the scale runs on below any temperature, where a heat capacity linear in t must stay positive.
    return Window(medium, skew, max(step * floor(low / step), -600), step * ceil(high / step), wettest)


@lru_cache(maxsize=16)
def _background(window: Window) -> tuple[Mark, ...]:
    saturation = _humidity_curve(window, 100)
    marks: list[Mark] = []
    if saturation:
        last_x, last_y = saturation[-1]
        right, bottom = window.wettest, window.bottom
        outline = [(saturation[0][0], bottom), *saturation, (max(right, last_x), last_y), (right, bottom)]
        marks.append(Shape(outline, T("fog", "mlha"), "blue", 0.1))
    marks += _isotherms(window)
    if saturation:
        marks.append(Line(saturation, color="blue", width=2.2, text="100 %"))
    is_hot = window.warmest > 80
    for humidity in (
        (50, 10, 20, 30, 70, 5, 2, 1, 0.5, 0.2, 0.1) if is_hot else (50, 10, 20, 30, 40, 60, 80, 70, 90)
    ):
        if curve := _humidity_curve(window, humidity):
            text = T("{share} %", "{share} %").format(share=humidity)
            marks.append(Line(curve, _HUMIDITIES, "blue", 0.7, text=text))
    return (*marks, *_enthalpy_lines(window, saturation))


def _isotherms(window: Window) -> list[Line]:
    medium, lines = window.medium, []
    for t in window.isotherms:
        saturated = medium.ratio(t, 100) if t <= medium.hottest else window.wettest
        end = window.at(t, min(saturated, window.wettest))
        lines.append(Line([window.at(t, 0), end], _ISOTHERMS, "grey", 1.2 if t == 0 else 0.7))
    return lines


def _humidity_curve(window: Window, humidity: float) -> list[Point]:
    """A curve of constant relative humidity up to where it leaves the window."""
    medium = window.medium

    def overshoot(t: float) -> float:
        ratio = medium.ratio(t, humidity)
        if not isfinite(ratio) or ratio > 2 * window.wettest:
            return 1.0
        return max(
            ratio / window.wettest - 1, (window.at(t, ratio)[1] - window.top) / (window.top - window.bottom)
        )

    first, last = max(window.coldest, COLDEST), min(window.warmest, medium.hottest)
    if first >= last or overshoot(first) >= 0:
        return []
    if overshoot(last) > 0:
        last = find_root(overshoot, first, last, 1e-4)
    count = 36 if humidity == 100 else 22
    # Closer points towards the warm end, where the curve runs across the chart.
    temperatures = [last - (last - first) * share**1.4 for share in linspace(1, 0, count)]
    curve = [window.at(t, ratio) for t in temperatures if isfinite(ratio := medium.ratio(t, humidity))]
    return curve if curve[-1][0] > window.wettest / 14 or humidity == 100 else []


def _enthalpy_lines(window: Window, saturation: Sequence[Point]) -> list[Line]:
    """Each runs a little into the fog, where its label has room."""
    skew, bottom, top = window.skew, window.bottom, window.top
    highest = top + skew * window.wettest
    step = _round_up((highest - bottom) / 26, (1, 2, 5))
    border = [(y + skew * x, x) for x, y in saturation]
    if border and border[-1][1] < 0.99 * window.wettest:
        highest = border[-1][0]
    reach = min(window.wettest / 18, (top - bottom) / 24 / skew)
    lines = []
    for h in _multiples(step, bottom + step / 4, highest - step / 4):
        start, end = max(0, (h - top) / skew), min(window.wettest, (h - bottom) / skew)
        crossing = next(
            (
                x0 + (x1 - x0) * (h - h0) / (h1 - h0)
                for (h0, x0), (h1, x1) in pairwise(border)
                if h0 <= h < h1
            ),
            None,
        )
        ends_in_fog = crossing is not None and crossing + reach < end
        end = crossing + reach if crossing is not None and ends_in_fog else end
        is_major = round(h / step) % 2 == 0
        text = format_number(h, "en") if is_major else ""
        if start < end:
            points = [window.point(h, x) for x in linspace(start, end, 2 if ends_in_fog else 7)]
            at = 1 if ends_in_fog else 0.5
            lines.append(
                Line(
                    points,
                    _ENTHALPIES if is_major else "",
                    "teal",
                    0.6 if is_major else 0.3,
                    text=text,
                    text_at=at,
                )
            )
    return lines


def _round_up(value: float, factors: Sequence[float]) -> float:
    decade = 10.0 ** floor(log10(value))
    return next(factor * decade for factor in (*factors, 10) if factor * decade >= value * (1 - 1e-9))


def _multiples(step: float, low: float, high: float) -> list[float]:
    return [index * step for index in range(ceil(low / step), floor(high / step) + 1)]
