"""Floor plan: the tables of results."""

from collections.abc import Sequence

from calc.calculators.building.floor_plan.form import Outputs, Piece, Space
from calc.core import Cell, Column, T

_ROOM = Column("name", Piece.room.label)
_ROOMS = [
    _ROOM,
    Column("area", T("Area", "Plocha"), "m²", 2),
    Column("wall", Outputs.wall_area.label, "m²", 2),
    Column("openings", Outputs.opening_area.label, "m²", 2),
    Column("roof", Outputs.roof_area.label, "m²", 2),
    Column("ground", T("On the ground", "Na zemině"), "m²", 2),
    Column("perimeter", T("Exposed edge", "Exponovaný obvod"), "m", 2),
]
_PARTITIONS = [
    Column("between", T("Between", "Mezi místnostmi")),
    Column("kind", T("Kind", "Druh")),
    Column("area", T("Area", "Plocha"), "m²", 2),
]


def add_tables(out: Outputs, heated: Sequence[Space]) -> None:
    rows: list[list[Cell]] = [
        [
            space.name,
            space.area,
            space.wall,
            sum(item.area for item in space.openings),
            space.roof,
            space.ground,
            space.perimeter,
        ]
        for space in heated
    ]
    out.add_table("rooms", T("Areas by room", "Plochy po místnostech"), _ROOMS, rows)
    shared: list[list[Cell]] = [
        [f"{space.name} – {other}", kind, area]
        for space in heated
        for kind, areas in (
            (T("Partition", "Příčka"), space.partitions),
            (T("Floor or ceiling", "Strop či podlaha"), space.slabs),
        )
        for other, area in areas.items()
        if not out.spaces[other].is_heated or out.spaces[other].first.row_number > space.first.row_number
    ]
    out.add_table("partitions", T("Between the rooms", "Vnitřní konstrukce"), _PARTITIONS, shared)
