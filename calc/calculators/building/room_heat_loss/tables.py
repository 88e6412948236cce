"""Room heat loss: the tables of results."""

from calc.calculators.building.room_heat_loss.charts import elements_chart
from calc.calculators.building.room_heat_loss.form import Inputs, Outputs
from calc.calculators.building.room_heat_loss.model import temperatures
from calc.calculators.building.room_heat_loss.rows import Element, Room
from calc.core import Cell, Column, T
from calc.physics.building import heat_load as physics

_ELEMENT_COLUMNS = [
    Column("room", Element.room.label),
    Column("name", Element.name.label),
    Column("loss", T("Loss", "Ztráta"), "W", 0),
]


def add_elements(given: Inputs, out: Outputs) -> None:
    rooms = {room.name: room for room in given.rooms}
    losses = [(element.name, element_loss(given, rooms[element.room], element)) for element in given.elements]
    rows: list[list[Cell]] = [
        [element.room, *loss] for element, loss in zip(given.elements, losses, strict=True)
    ]
    out.add_table("elements", T("Element by element", "Jednotlivé konstrukce"), _ELEMENT_COLUMNS, rows)
    out.add_chart(lambda: elements_chart(losses))


def element_loss(given: Inputs, room: Room, element: Element) -> float:
    """One element's part of its room's transmission loss."""
    factor = physics.temperature_factor.plain(*temperatures(given, room, element))
    coefficient = physics.transmission_coefficient.plain(
        [element.area], [element.u_value], [element.bridge_allowance], [factor]
    )
    return physics.transmission_loss.plain(coefficient, room.temperature, given.outdoor_temperature)
