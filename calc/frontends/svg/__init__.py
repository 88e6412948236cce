"""Charts as SVG. Python draws them, so they are in the static page, in print and in downloads alike."""

import json
import math

from calc.core import Grip
from calc.core.charts import Axis, Chart, Line, Marker, Note, Point, Points, Rule, Shape, Words
from calc.core.numbers import Language
from calc.core.text import T, plain
from calc.frontends.markup import attribute, escape
from calc.frontends.svg.grips import grips_svg
from calc.frontends.svg.lettering import FONT_SIZE, Box, shortened, text_svg, text_width
from calc.frontends.svg.marks import Canvas, fill, stroke
from calc.frontends.svg.scale import Scale

DEFAULT_WIDTH = 540
LINE_HEIGHT = 18
FONTS = "'Source Sans 3 Variable', 'Source Sans 3', Calibri, sans-serif"


def chart_svg(chart: Chart, language: Language, width: int = DEFAULT_WIDTH, is_live: bool = False) -> str:
    """A chart that `is_live` belongs to a running calculator, and its marks can be dragged."""
    across, down = _extents(chart)
    x = Scale(chart.x, across, max(5, width // 75))
    y = Scale(chart.y, down, max(3, chart.height // 45))
    y_ticks = [(value, shortened(text, language, width * 0.36)) for value, text in y.ticks(language)]
    left = 10 + max((text_width(text, language) for _, text in y_ticks), default=-8)
    top = 26 if _title(chart.y) else 8
    right = width - (2.0 if chart.x.hidden else 14.0)
    if chart.is_to_scale:
        # The height is then only a limit, and a tall drawing gets narrower instead.
        pixels = min((right - left) / (x.high - x.low), chart.height / (y.high - y.low))
        right, chart = (
            left + pixels * (x.high - x.low),
            chart._replace(height=round(pixels * (y.high - y.low))),
        )
    frame = (left, top, right, top + chart.height)
    _, _, right, bottom = frame
    x.place(left, right)
    y.place(bottom, top)

    canvas = Canvas(x, y, frame, language)
    canvas.draw(chart.marks)
    axes = _vertical_axis(y, y_ticks, frame, language) + _horizontal_axis(x, frame, language)
    legend_top = bottom + (10 if chart.x.hidden else 52 if _title(chart.x) else 34)
    legend, height = _legend(chart, legend_top, width, language)
    window = f'x="{left:.1f}" y="{top}" width="{right - left:.1f}" height="{chart.height}"'
    view = f"{left:.1f} {top} {right - left:.1f} {chart.height}"
    # What the page needs to turn a pointer's place into the axes' units.
    scales = escape(
        json.dumps([[scale.start, scale.end, scale.low, scale.high, scale.axis.log] for scale in (x, y)])
    )
    grips = grips_svg(chart, x, y, language) if is_live else ""
    role = 'role="group"' if grips else 'role="img"'
    role += ' data-sketch=""' * (is_live and chart.sketch is not None)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height:.0f}" width="{width}" '
        f'height="{height:.0f}" {role} aria-label="{attribute(chart.title, language)}" data-scales="{scales}" '
        f'font-family="{FONTS}" font-size="{FONT_SIZE}" '
        f'stroke-linejoin="round">{axes}<svg {window} viewBox="{view}">{"".join(canvas.shapes)}</svg>'
        f'<g class="hv-lettering">{"".join(canvas.lettering)}</g>{legend}{grips}</svg>'
    )


def _extents(chart: Chart) -> tuple[list[float], list[float]]:
    points: list[Point] = []
    for mark in chart.marks:
        if isinstance(mark, Marker | Note | Grip):
            points.append((mark.x, mark.y))
        elif not isinstance(mark, Rule):
            points += mark.points
    rules = [mark for mark in chart.marks if isinstance(mark, Rule)]
    return (
        [x for x, _ in points] + [rule.x for rule in rules if rule.x is not None],
        [y for _, y in points] + [rule.y for rule in rules if rule.y is not None],
    )


def _title(axis: Axis) -> Words:
    if axis.hidden or not (axis.label and axis.unit):
        return "" if axis.hidden else axis.label or axis.unit
    return T("{label} [{unit}]", "{label} [{unit}]").format(label=axis.label, unit=axis.unit)


def _grid(path: str) -> str:
    return f'<path d="{path}" stroke-opacity="0.22" {stroke("grey", 1)}/>' if path else ""


def _vertical_axis(y: Scale, ticks: list[tuple[float, Words]], frame: Box, language: Language) -> str:
    if y.axis.hidden:
        return ""
    left, top, right, bottom = frame
    return (
        _grid("".join(f"M{left:.1f} {y.pixel(value):.1f}H{right}" for value, _ in ticks if y.axis.grid))
        + "".join(text_svg(left - 6, y.pixel(value), text, language, "end") for value, text in ticks)
        + f'<path d="M{left:.1f} {top}V{bottom}" {stroke("grey", 1)}/>'
        + text_svg(0, 8, _title(y.axis), language)
    )


def _horizontal_axis(x: Scale, frame: Box, language: Language) -> str:
    if x.axis.hidden:
        return ""
    left, top, right, bottom = frame
    ticks = sorted((x.pixel(value), index, text) for index, (value, text) in enumerate(x.ticks(language)))
    texts = []
    free_from = -math.inf
    for pixel, _, text in ticks:
        half = text_width(text, language) / 2
        middle = max(min(pixel, right + 14 - half), half)
        if middle - half >= free_from:
            texts.append(text_svg(middle, bottom + 13, text, language, "middle"))
            free_from = middle + half + 4
    return (
        _grid("".join(f"M{pixel:.1f} {top}V{bottom}" for pixel, _, _ in ticks if x.axis.grid))
        + "".join(texts)
        + f'<path d="M{left:.1f} {bottom}H{right}" {stroke("grey", 1)}/>'
        + text_svg(right, bottom + 32, _title(x.axis), language, "end")
    )


def _legend(chart: Chart, top: float, width: int, language: Language) -> tuple[str, float]:
    """The legend, and the height of the whole picture."""
    entries: dict[str, Line | Points | Shape] = {}
    for mark in chart.marks:
        if isinstance(mark, Line | Points | Shape) and mark.label:
            entries.setdefault(plain(mark.label, language), mark)
    parts = []
    x, y = 2.0, top
    for mark in entries.values():
        label = shortened(mark.label, language, width - 30)
        needed = 26 + text_width(label, language)
        if x > 2 and x + needed > width:
            x, y = 2, y + LINE_HEIGHT
        if isinstance(mark, Line):
            parts.append(f'<path d="M{x:.0f} {y}h20" {stroke(mark.color, mark.width, mark.dashed)}/>')
        elif isinstance(mark, Points):
            parts.append(f'<circle cx="{x + 14:.0f}" cy="{y}" r="3" {fill(mark.color)}/>')
        else:
            parts.append(
                f'<path d="M{x + 8:.0f} {y - 6}h12v12h-12z" fill-opacity="{mark.opacity}" {fill(mark.color)}/>'
            )
        parts.append(text_svg(x + 25, y, label, language))
        x += needed + 12
    return "".join(parts), y + (10 if entries else -8)
