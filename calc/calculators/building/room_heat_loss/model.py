"""Room heat loss: what the method, its verdicts and its charts share."""

from typing import NamedTuple

from calc.calculators.building.room_heat_loss.form import Inputs
from calc.calculators.building.room_heat_loss.rows import Element, Room


class Load(NamedTuple):
    """In W. `design` is the sum of the other three, or 0 where that is negative."""

    design: float
    transmission: float
    ventilation: float
    reheat: float


def temperatures(given: Inputs, room: Room, element: Element) -> tuple[float, float, float, float]:
    outdoor = given.outdoor_temperature
    beyond = outdoor if element.adjacent_temperature is None else element.adjacent_temperature
    return element.reduction, room.temperature, beyond, outdoor
