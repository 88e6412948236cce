"""Floor plan: the charts."""

from collections.abc import Iterator, Sequence

from calc.calculators.building.floor_plan.drawing import STEP, Pen
from calc.calculators.building.floor_plan.form import MOST_STOREYS, SIDES, Inputs, Outputs, Piece, Space
from calc.core import Axis, Chart, Line, Mark, Marker, Note, Shape, T, Text, box
from calc.core.charts import Color
from calc.physics.building.plan import outline

MOST_LABELLED = 60
# Our own bands, by their upper ends in W/m².
_BANDS: tuple[tuple[float, Color, Text], ...] = (
    (30, "green", T("up to 30 W/m²", "do 30 W/m²")),
    (60, "yellow", T("30 to 60 W/m²", "30 až 60 W/m²")),
    (100, "orange", T("60 to 100 W/m²", "60 až 100 W/m²")),
    (float("inf"), "red", T("over 100 W/m²", "nad 100 W/m²")),
)
_HINT = T(
    "Drag on empty ground to draw a room; drag a room to move it, or its dot to resize it. North is up.",
    "Tažením na volném místě nakreslíte místnost; tažením místnosti ji posunete, tažením bodu změníte "
    "její velikost. Sever je nahoře.",
)


def storeys_of(given: Inputs) -> list[int]:
    return sorted({int(piece.storey) for piece in given.plan})[:MOST_STOREYS] or [1]


def plan_chart(given: Inputs, out: Outputs, storey: int, *, is_editable: bool = True) -> Chart:
    pieces = [piece for piece in given.plan if piece.storey == storey]
    pen, is_small = Pen(given.plan, storey), len(pieces) <= MOST_LABELLED
    marks: list[Mark] = [
        Shape(_outline(piece), color="grey", opacity=0.08)
        for piece in given.plan
        if piece.storey == storey - 1 and is_small and is_editable
    ]
    for piece in pieces:
        flux, corners = out.fluxes.get(piece.room), _outline(piece)
        color: Color
        color, band = (
            ("blue" if piece.use == "heated" else "grey", "")
            if flux is None
            else next(item[1:] for item in _BANDS if flux <= item[0])
        )
        marks.append(
            Shape(
                corners, band, color, 0.3, piece.room, pen.moving(piece) if is_editable and is_small else None
            )
        )
    marks += _walls(pieces)
    for space in out.spaces.values() if is_small else ():
        marks += _openings(space, storey)
        if (piece := space.first).storey == storey:
            x, y = piece.x + piece.width / 2, piece.y + piece.depth / 2
            marks.append(Note(x, y + 0.3, piece.room))
            if piece.room in out.fluxes:
                marks.append(
                    Note(x, y - 0.5, T("{q:.0f} W/m²", "{q:.0f} W/m²").format(q=out.fluxes[piece.room]))
                )
    if is_editable and is_small:
        marks += [
            Marker(piece.x + piece.width, piece.y + piece.depth, color="ink", drag=pen.resizing(piece))
            for piece in pieces
        ]
    xs, ys = (
        [x for piece in given.plan for x in (piece.x, piece.x + piece.width)] or [0],
        [y for piece in given.plan for y in (piece.y, piece.y + piece.depth)] or [0],
    )
    # Room to draw in: a house's worth at least.
    spare, least = (2, (12, 10)) if is_editable else (STEP, (0, 0))
    x_axis, y_axis = (
        Axis(
            name,
            "m",
            min(values) - min(spare, 1),
            max(max(values) + spare, min(values) + size),
            grid=is_editable,
        )
        for name, values, size in zip("xy", (xs, ys), least, strict=True)
    )
    return Chart(
        T("Storey {n}", "Podlaží {n}").format(n=storey),
        x_axis,
        y_axis,
        marks,
        _HINT if is_editable and storey == storeys_of(given)[-1] else None,
        400,
        sketch=pen.sketch if is_editable else None,
        is_to_scale=True,
    )


def _outline(piece: Piece) -> list[tuple[float, float]]:
    return box(piece.x, piece.y, piece.x + piece.width, piece.y + piece.depth)


def _walls(pieces: Sequence[Piece]) -> Iterator[Line]:
    rooms: dict[str, list[Piece]] = {}
    for piece in pieces:
        rooms.setdefault(piece.room, []).append(piece)
    for own in rooms.values():
        if len(own) == 1:
            corners = _outline(own[0])
            yield Line([*corners, corners[0]], color="ink", width=1)
            continue
        for west, south, east, north in outline([piece.rectangle for piece in own]):
            yield Line([(west / 1000, south / 1000), (east / 1000, north / 1000)], color="ink", width=1)


def _openings(space: Space, storey: int) -> Iterator[Line]:
    """Spread evenly along the side's longest stretch of outer wall."""
    for side in SIDES:
        openings = [item for item in space.openings if item.side == side for _ in range(int(item.count))]
        if not openings:
            continue
        piece, start, end = max(space.outside[side], key=lambda span: span[2] - span[1])
        level = {
            "south": piece.y,
            "north": piece.y + piece.depth,
            "west": piece.x,
            "east": piece.x + piece.width,
        }[side]
        total = sum(item.width for item in openings)
        gap, scale = max(end - start - total, 0) / (len(openings) + 1), min((end - start) / total, 1)
        for item in openings if piece.storey == storey else ():
            ends = (start + gap, start := start + gap + scale * item.width)
            yield Line(
                [(at, level) if side in ("south", "north") else (level, at) for at in ends],
                color="blue" if item.kind == "window" else "brown",
                width=5,
            )
