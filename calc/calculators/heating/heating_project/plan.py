"""From the floor plan to the rooms, constructions and elements that the other stages take."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import Any, NamedTuple

from calc.calculators.building import floor_plan
from calc.calculators.building.floor_plan.form import Outputs as Drawn
from calc.calculators.building.floor_plan.form import Piece, Space
from calc.calculators.building.room_heat_loss.rows import Room
from calc.calculators.heating.heating_project.feed import Feed, Place, basis_of, derived
from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.names import Names
from calc.calculators.heating.heating_project.results import Outputs
from calc.calculators.heating.heating_project.rows import ROLES, Construction, Element
from calc.core import T, Table
from calc.core.errors import Problem
from calc.core.fields import Field
from calc.core.tables import first_words
from calc.physics.building.ground_floor import FLOOR_SURFACE


class Kind(NamedTuple):
    """`role` says whose U-value it takes; `required` is the standard's, for those of the envelope."""

    role: str
    required: float | None
    position: str


_KINDS = {
    "wall": Kind("wall", 0.3, "wall"),
    "window": Kind("window", 1.5, "wall"),
    "door": Kind("door", 1.7, "wall"),
    "roof": Kind("roof", 0.24, "roof"),
    "floor": Kind("floor", 0.45, "ground_floor"),
    "partition": Kind("partition", None, "inner_wall"),
    "slab": Kind("slab", None, "cellar_floor"),
    "overhang": Kind("floor", 0.24, "outdoor_floor"),
    "loft": Kind("roof", 0.3, "ceiling"),
    "cold_partition": Kind("cold_partition", 0.6, "inner_wall"),
    "cold_slab": Kind("cold_slab", 0.6, "cellar_floor"),
}
VALUES = {
    "wall": Inputs.wall_u_value,
    "window": Inputs.window_u_value,
    "door": Inputs.door_u_value,
    "roof": Inputs.roof_u_value,
    "floor": Inputs.floor_resistance,
    "partition": Inputs.partition_u_value,
    "slab": Inputs.slab_u_value,
    "cold_partition": Inputs.cold_partition_u_value,
    "cold_slab": Inputs.cold_slab_u_value,
}
# Our own border, in °C: a colder space beside the house is unheated, a warmer one a neighbour.
WARMEST_UNHEATED = 12
# In m²: the least that an element may have.
LEAST_AREA = 0.01


def draw_plan(given: Inputs, out: Outputs) -> Drawn | None:
    """A project with no rooms yet gets an empty plan to draw in."""
    if not given.plan and vars(given).get("rooms"):
        return None
    feed = Feed(Inputs._plan, given, out)
    feed.take(Inputs.plan, Inputs.openings, Inputs.storey_height, Inputs.clear_height, Inputs.wall_thickness)
    out.plan_basis = feed.basis() | basis_of(*VALUES.values())
    drawn = feed.run(floor_plan.CALCULATOR)
    if drawn and not given.plan:
        out.empty_stages.append(out.stages.pop())
    return drawn


def with_plan(given: Inputs, out: Outputs, drawn: Drawn | None) -> Inputs:
    """The inputs, as if what the plan gives had been typed after the rows that were."""
    if drawn is None:
        return given
    filled, known = copy(given), vars(given)
    heated = [space for space in drawn.spaces.values() if space.is_heated]
    own = {space.name for space in heated} | {room.name for room in known.get("rooms", ())}
    if len(own) < len(drawn.spaces) + len(known.get("rooms", ())):
        _check_named_rooms(given, own)
    if not heated and not known.get("rooms"):
        filled.missing = [_lack(Inputs.plan), *(item for item in given.missing if item.input != "rooms")]
        vars(filled).pop("rooms", None)
        return filled
    _check_unheated(given, drawn)
    _doubt_blind_walls(given, out, heated)
    out.carried["volume"] = drawn.volume
    parts = [
        (space, *part) for space in heated for part in _parts(space, drawn.spaces) if part[1] >= LEAST_AREA
    ]
    constructions, lacking = _constructions(given, out, {part[1]: part[0] for part in reversed(parts)})
    filled.missing = [*given.missing, *map(_lack, lacking)]
    vars(filled).update(rooms=_rooms(given, out, heated), volume=known.get("volume", drawn.volume))
    if not lacking:
        made = [item for item in constructions.values() if item not in given.constructions]
        vars(filled)["constructions"] = [*given.constructions, *made]
        vars(filled)["elements"] = _elements(
            filled, out, [(space, constructions[kind], area, cells) for space, kind, area, cells in parts]
        )
    return filled


def _check_named_rooms(given: Inputs, heated: set[str]) -> None:
    known = heated | {start for name in heated for start in first_words(name)}
    tables: tuple[Table[Any], ...] = (
        Inputs.elements,
        Inputs.heated_floors,
        Inputs.radiators,
        Inputs.sections,
    )
    for table in tables:
        for row in vars(given).get(table.key, ()):
            if row.room and row.room not in known:
                raise table.refusal(
                    row,
                    row.columns["room"],
                    T(
                        "“{name}” is not heated on the plan.", "Místnost „{name}“ není v půdorysu vytápěná."
                    ).format(name=row.room),
                )


def _check_unheated(given: Inputs, drawn: Drawn) -> None:
    outdoor, indoor = (vars(given).get(key) for key in ("outdoor_temperature", "indoor_temperature"))
    if outdoor is None or indoor is None or indoor <= outdoor:
        return
    for piece in (space.first for space in drawn.spaces.values() if not space.is_heated):
        if piece.temperature <= WARMEST_UNHEATED and not outdoor <= piece.temperature <= indoor:
            message = T(
                "“{name}” is not heated, so it must lie between the {outdoor} °C outdoors and the {indoor} °C "
                "indoors.",
                "Prostor „{name}“ není vytápěný, jeho teplota proto musí ležet mezi venkovní, {outdoor} °C, a "
                "vnitřní, {indoor} °C.",
            )
            raise Inputs.plan.refusal(
                piece, Piece.temperature, message.format(name=piece.room, outdoor=outdoor, indoor=indoor)
            )


def _doubt_blind_walls(given: Inputs, out: Outputs, heated: Sequence[Space]) -> None:
    """An empty table more likely means windows not yet entered than none. Typed elements may stand for them."""
    if (
        not heated
        or given.elements
        or any(item.kind == "window" for space in heated for item in space.openings)
    ):
        return
    out.warn(
        T(
            "No heated room has a window yet, so the heat load is too low.",
            "Žádná vytápěná místnost zatím nemá okno, tepelný výkon proto vychází příliš malý.",
        ),
        Inputs.openings,
    )
    out.gaps["openings"] = T("the plan has no windows", "v půdorysu nejsou okna")


def _lack(field: Field[Any]) -> Problem:
    return Problem(T("The plan needs it.", "Půdorys tuto hodnotu potřebuje."), field.key).but(is_missing=True)


def _place(space: Space, column: Field[Any] = Piece.room) -> Place:
    return Place(Inputs.plan, space.first, column)


def _parts(space: Space, spaces: Mapping[str, Space]) -> Iterator[tuple[str, float, dict[str, float]]]:
    """Each element's kind, area and further cells."""
    yield "wall", space.wall, {}
    for kind in ("window", "door"):
        yield kind, sum(item.area for item in space.openings if item.kind == kind), {}
    yield "roof", space.roof, {}
    yield "floor", space.ground, {"perimeter": space.perimeter}
    yield "overhang", space.overhang, {}
    for kind, areas in (("partition", space.partitions), ("slab", space.slabs)):
        for name, area in areas.items():
            beyond = spaces[name].first.temperature
            if not spaces[name].is_heated and beyond <= WARMEST_UNHEATED:
                is_above = kind == "slab" and spaces[name].first.storey > space.first.storey
                yield "loft" if is_above else f"cold_{kind}", area, {"adjacent_temperature": beyond}
            elif beyond != space.first.temperature:
                yield kind, area, {"adjacent_temperature": beyond}


def _rooms(given: Inputs, out: Outputs, heated: Sequence[Space]) -> list[Room]:
    typed = {room.name: room for room in vars(given).get("rooms", ())}
    rooms, last = list(typed.values()), max((room.row_number for room in typed.values()), default=0)
    for number, space in enumerate(heated, last + 1):
        if room := typed.get(space.name):
            if room.temperature != space.first.temperature:
                raise Inputs.rooms.refusal(
                    room,
                    Room.temperature,
                    T(
                        "The plan has {t} °C for this room. Make the two agree.",
                        "V půdorysu má tato místnost {t} °C. Hodnoty sjednoťte.",
                    ).format(t=space.first.temperature),
                )
            continue
        # The 2003 edition's shielding on a usual site, for no, one and more openings.
        shielding = (0, 0.02, 0.03)[min(int(sum(item.count for item in space.openings)), 2)]
        rooms.append(
            derived(
                Room,
                number,
                _place(space, Piece.temperature),
                name=space.name,
                temperature=space.first.temperature,
                floor_area=max(space.area, Room.floor_area.min),
                volume=max(space.net_area * given.clear_height, Room.volume.min),
                air_change=space.first.air_change,
                shielding=shielding,
            )
        )
    Feed(Inputs._plan, given, out).note_overrides(
        Inputs.rooms, Room.name, [space.name for space in heated if space.name in typed]
    )
    return rooms


def _constructions(
    given: Inputs, out: Outputs, used: Mapping[str, Space]
) -> tuple[dict[str, Construction], list[Field[Any]]]:
    """For each kind in use, a row of the table that has its role, or one made from the plan's value."""
    typed: dict[str, Construction] = {}
    for row in given.constructions:
        if row.role != "none" and typed.setdefault(row.role, row) is not row:
            raise Inputs.constructions.refusal(
                row,
                Construction.role,
                T(
                    "Row {n} already has this place on the plan.", "Toto místo v půdorysu už má řádek {n}."
                ).format(n=str(typed[row.role].row_number)),
            )
    found, lacking, taken = {}, [], {row.name for row in given.constructions}
    for key, kind in _KINDS.items():
        if key not in used:
            continue
        value, name = vars(given)[VALUES[kind.role].key], ROLES[key].plain(out.language)
        if key in typed:
            row = typed[key]
            vars(row).update(required_u_value=row.required_u_value or kind.required)
            found[key] = row
        elif value is None:
            lacking.append(VALUES[kind.role])
        else:
            u_value = 1 / (value + FLOOR_SURFACE) if kind.role == "floor" else value
            found[key] = derived(
                Construction,
                0,
                _place(used[key]),
                name=name + "′" * (name in taken),
                u_value=u_value,
                required_u_value=kind.required,
                position=kind.position,
                role=key,
            )
    return found, list(dict.fromkeys(lacking))


def _elements(
    given: Inputs, out: Outputs, parts: Sequence[tuple[Space, Construction, float, dict[str, float]]]
) -> list[Element]:
    """A typed row overrides the plan's for the same room, construction and temperature beyond."""
    rooms, constructions = Names(given.rooms), Names(given.constructions)
    typed = {
        (rooms[item.room].name, constructions[item.construction], item.adjacent_temperature)
        for item in given.elements
        if item.room
    }
    elements, overridden = list(given.elements), []
    for number, (space, construction, area, cells) in enumerate(
        parts, max((item.row_number for item in elements), default=0) + 1
    ):
        if (space.name, construction, cells.get("adjacent_temperature")) in typed:
            overridden.append(f"{space.name}: {construction.name}")
        else:
            elements.append(
                derived(
                    Element,
                    number,
                    _place(space),
                    room=space.name,
                    construction=construction.name,
                    area=area,
                    **cells,
                )
            )
    Feed(Inputs._plan, given, out).note_overrides(Inputs.elements, Element.area, overridden)
    return elements


def pipe_runs(given: Inputs, drawn: Drawn | None) -> dict[str, float]:
    """An estimate of the pipe to each room and back, in m, from a manifold in the middle of the plan."""
    heated = [space.first for space in drawn.spaces.values() if space.is_heated] if drawn else []
    centres = [
        (piece.x + piece.width / 2, piece.y + piece.depth / 2, (piece.storey - 1) * given.storey_height)
        for piece in heated
    ]
    middle = [sum(values) / len(values) for values in zip(*centres, strict=True)]
    return {
        piece.room: round(2 * (1 + sum(abs(own - mean) for own, mean in zip(centre, middle, strict=True))), 1)
        for piece, centre in zip(heated, centres, strict=True)
    }
