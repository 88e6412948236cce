"""U-value of a construction: the charts."""

from collections.abc import Sequence
from itertools import accumulate

from calc.calculators.building.u_value.form import Inputs, Layer, Outputs
from calc.core import (
    Axis,
    Chart,
    Drag,
    Edits,
    Grip,
    Line,
    Mark,
    Marker,
    Rule,
    Shape,
    T,
    box,
    snapped,
    thinned,
)
from calc.core.charts import Color
from calc.core.text import join, quantity

MOST_NAMED_LAYERS = 12
MOST_POINTS = 200
_COLORS: tuple[Color, ...] = ("grey", "orange", "yellow", "teal", "brown", "lime", "purple", "green", "blue")


def drag_face(layer: Layer, start: float) -> Drag:
    """A layer's outer face, which sets its thickness."""

    def edits(x: float, _: float) -> Edits:
        return {("layers", layer.row_number - 1, "thickness"): max(snapped(x - start, 5, Layer.thickness), 1)}

    return Drag(join((Layer.thickness.label, layer.name)), edits, x_step=5)


def profile_chart(given: Inputs, out: Outputs, faces: Sequence[float]) -> Chart:
    """`faces` holds the temperature of the inner surface and behind each layer."""
    depths = [0.0, *accumulate(layer.thickness for layer in given.layers)]
    air = 0.2 * out.thickness
    shown = (given.indoor_temperature, given.outdoor_temperature, out.dew_point)
    margin = 0.12 * (max(shown) - min(shown)) + 1
    low, high = min(shown) - margin, max(shown) + margin

    marks: list[Mark] = []
    is_named = len(given.layers) <= MOST_NAMED_LAYERS
    if is_named:
        colors: dict[str, Color] = {}
        for layer, start, end in zip(given.layers, depths, depths[1:], strict=False):
            color = colors.setdefault(layer.name, _COLORS[len(colors) % len(_COLORS)])
            marks.append(Shape(box(start, low, end, high), layer.name, color, 0.35, layer.name))
    else:
        marks.append(Shape(box(0, low, out.thickness, high), color="grey", opacity=0.35))

    inside = list(zip(depths, faces, strict=True))
    points = [(-air, given.indoor_temperature), (-air / 3, given.indoor_temperature)]
    points += thinned(inside, MOST_POINTS)
    points += [(out.thickness + part, given.outdoor_temperature) for part in (air / 3, 2 * air)]
    marks += [
        Line(points, color="red", width=2.5),
        Rule(y=out.dew_point, text=T("dew point", "rosný bod"), color="blue"),
        *(Marker(x, t, quantity(t, "°C", 1)) for x, t in (inside[0], inside[-1])),
    ]
    if is_named:
        marks += [
            Grip(end, low + margin / 2, drag_face(layer, start))
            for layer, start, end in zip(given.layers, depths, depths[1:], strict=False)
        ]
    caption = (
        T(
            "The room is on the left. The dew point judges the inner surface only: less vapour reaches the deeper layers.",
            "Interiér je vlevo. Rosný bod platí jen pro vnitřní povrch: do hlubších vrstev proniká méně páry.",
        )
        if is_named
        else T(
            "The room is on the left. There are too many layers to draw singly; the table lists them.",
            "Interiér je vlevo. Vrstev je na jednotlivé vykreslení příliš mnoho; uvádí je tabulka.",
        )
    )
    return Chart(
        T("Temperature through the construction", "Průběh teploty v konstrukci"),
        Axis(T("Depth", "Vzdálenost od vnitřního povrchu"), "mm", -air, out.thickness + 2 * air, grid=False),
        Axis(T("Temperature", "Teplota"), "°C", low, high),
        marks,
        caption,
    )
