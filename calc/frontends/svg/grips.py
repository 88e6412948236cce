"""The marks that the reader can drag."""

from calc.core.charts import Chart, Drag, Grip, Marker, Point, Shape
from calc.core.numbers import Language
from calc.core.text import T
from calc.frontends.markup import attribute
from calc.frontends.svg.scale import Scale

_HINT = T("{label}: drag, or use the arrow keys", "{label}: táhněte, nebo použijte šipky")


def draggable(chart: Chart) -> list[tuple[Point, Drag, Shape | None]]:
    """Each with its place, shapes first so that points lie above them."""
    shapes = [
        (mark.points[0], mark.drag, mark) for mark in chart.marks if isinstance(mark, Shape) and mark.drag
    ]
    points = [mark for mark in chart.marks if isinstance(mark, Marker | Grip)]
    return [*shapes, *(((mark.x, mark.y), mark.drag, None) for mark in points if mark.drag)]


def grips_svg(chart: Chart, x: Scale, y: Scale, language: Language) -> str:
    """They are invisible without the page's stylesheet, so a downloaded chart does not show them."""
    parts = []
    for index, ((across, down), drag, shape) in enumerate(draggable(chart)):
        if not (x.low <= across <= x.high and y.low <= down <= y.high):
            continue
        outline = f'circle cx="{x.pixel(across):.1f}" cy="{y.pixel(down):.1f}" r="11"'
        if shape:
            corners = " ".join(
                f"{x.pixel(first):.1f},{y.pixel(second):.1f}" for first, second in shape.points
            )
            outline = f'polygon points="{corners}"'
        label = attribute(_HINT.format(label=drag.label), language)
        axes = "x" * bool(drag.x_step) + "y" * bool(drag.y_step)
        parts.append(
            f'<{outline} fill="none" class="hv-grip hv-{axes}" tabindex="0" role="button" aria-label="{label}" '
            f'data-grip="[{index},{across},{down},{drag.x_step},{drag.y_step}]"/>'
        )
    return "".join(parts)
