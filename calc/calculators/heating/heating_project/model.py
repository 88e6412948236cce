"""Heating project: what its stages hand each other."""

from collections.abc import Iterable
from typing import NamedTuple

from calc.calculators.building.room_heat_loss.rows import Room
from calc.calculators.heating.heating_project.feed import Basis, Carried
from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.rows import Construction, Element


class Surface(NamedTuple):
    """An element with its names looked up."""

    element: Element
    room: Room | None
    construction: Construction
    u_value: float
    # The element's own, or for a floor with an exposed edge that of EN ISO 13370.
    reduction: float

    @property
    def is_envelope(self) -> bool:
        return self.construction.required_u_value is not None


def by_construction(surfaces: Iterable[Surface]) -> dict[Construction, list[Surface]]:
    grouped: dict[Construction, list[Surface]] = {}
    for surface in surfaces:
        grouped.setdefault(surface.construction, []).append(surface)
    return grouped


class Losses(NamedTuple):
    """Each room's design load, in W."""

    by_room: dict[Room, float]
    basis: Basis


def has_given_transmission(room: Room) -> bool:
    return (room.transmission_loss, room.transmission_coefficient) != (None, None)


class Emitters(NamedTuple):
    """In W. `loads` is what the pipes bring to each room; `nominal_output` includes radiators still to choose."""

    loads: dict[Room, float]
    nominal_output: float
    chosen: list[Room]
    unchosen: list[Room]
    basis: Basis
    floors: "FloorHeating"
    # What the source must give the rooms.
    total: float
    # How many radiators each room has, as far as is known.
    numbers: dict[Room, int]


class HotWater(NamedTuple):
    """In kW and m³ a day."""

    power: Carried
    daily_volume: Carried


class Plant(NamedTuple):
    """In kW. `other_load` is all that it feeds besides the radiators."""

    output: Carried
    other_load: Carried
    unit_count: float = 0
    is_mostly_backup: bool = False


class FloorHeating(NamedTuple):
    """What the floors give each room in W, their flow in kg/h, their worst loop in Pa, their water in l and kg/m³."""

    outputs: dict[Room, float]
    flow: float = 0
    loss: float = 0
    water: float = 0
    density: float = 1000
    basis: Basis = frozenset()


def shares_pump(given: Inputs) -> bool:
    """Whether heated floors are fed by the pipe network’s pump. Behind a mixing valve they need their own."""
    return (
        given.emitters == "floors"
        and given.floor_pump_head is None
        and given.floor_supply_temperature in (None, vars(given).get("supply_temperature"))
    )
