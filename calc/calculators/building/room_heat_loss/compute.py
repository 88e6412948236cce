"""Room heat loss: the method, in the order of its page."""

from collections.abc import Sequence

from calc.calculators.building.room_heat_loss.charts import rooms_chart
from calc.calculators.building.room_heat_loss.form import Inputs, Outputs
from calc.calculators.building.room_heat_loss.model import Load, temperatures
from calc.calculators.building.room_heat_loss.rows import Element, Room
from calc.calculators.building.room_heat_loss.tables import add_elements
from calc.calculators.building.room_heat_loss.verdicts import (
    check_inputs,
    remark_on_rooms,
    state_the_edition,
    state_the_load,
)
from calc.calculators.building.room_heat_loss.zone import Zone
from calc.core import Cell, Column, T, for_each_row, record, section, unrecorded
from calc.physics.building import heat_load as physics
from calc.physics.building.heat_load_2017 import EN_12831_1

_ROOM_COLUMNS = [
    Column("name", Room.name.label),
    Column("temperature", T("$θ_i$", "$θ_i$"), "°C"),
    Column("design_loss", T("Heat load", "Tepelná ztráta"), "W", 0),
    Column("transmission_loss", T("Transmission", "Prostup"), "W", 0),
    Column("ventilation_loss", T("Ventilation", "Větrání"), "W", 0),
    Column("reheat_power", T("Reheat", "Zátop"), "W", 0),
]

RECORDED_FACTORS = 6


def compute(given: Inputs, out: Outputs) -> None:
    elements = elements_by_room(given)
    zone = Zone(given, elements) if given.edition == "2017" else None
    with unrecorded():
        loads = dict(
            for_each_row(
                given.rooms, lambda room: (room.name, room_load(given, room, elements[room.name], zone))
            )
        )
    largest = max(given.rooms, key=lambda room: loads[room.name].design)
    section(T("The largest load: {name}", "Největší výkon: {name}").format(name=largest.name))
    room_load(given, largest, elements[largest.name], zone)

    section(T("The building", "Budova"))
    _add_up(given, out, list(loads.values()))
    total: list[Cell] = [
        T("Total", "Celkem"),
        None,
        out.total_loss,
        out.transmission_loss,
        out.ventilation_loss,
        out.reheat_power,
    ]
    if zone:
        _add_up_zone(given, out, zone)
    state_the_load(given, out, largest, loads)
    state_the_edition(given, out, has_assumed_flows=zone is not None and zone.has_assumed_flows)
    remark_on_rooms(given, out, loads, elements)

    rows: list[list[Cell]] = [[room.name, room.temperature, *loads[room.name]] for room in given.rooms]
    out.add_table("rooms", T("Room by room", "Jednotlivé místnosti"), _ROOM_COLUMNS, rows, total=total)
    out.add_chart(lambda: rooms_chart(loads))
    if given.elements:
        add_elements(given, out)


def _add_up(given: Inputs, out: Outputs, loads: list[Load]) -> None:
    out.room_loads = [load.design for load in loads]
    out.total_loss = physics.total_load(out.room_loads)
    out.transmission_loss = sum(load.transmission for load in loads)
    out.ventilation_loss = sum(load.ventilation for load in loads)
    out.reheat_power = sum(load.reheat for load in loads)
    out.ignored_surplus = sum(
        load.design - (load.transmission + load.ventilation + load.reheat) for load in loads
    )
    differences = [room.temperature - given.outdoor_temperature for room in given.rooms]
    pairs = list(zip(loads, differences, strict=True))
    out.transmission_coefficient = sum(load.transmission / difference for load, difference in pairs)
    out.ventilation_coefficient = sum(load.ventilation / difference for load, difference in pairs)
    out.floor_area = sum(room.floor_area for room in given.rooms)
    out.volume = sum(room.volume for room in given.rooms)
    out.specific_loss = out.total_loss / out.floor_area


def _add_up_zone(given: Inputs, out: Outputs, zone: Zone) -> None:
    with unrecorded():
        parts = [
            zone.ventilation(room, for_building=True)
            if room.ventilation_loss is None
            else room.ventilation_loss
            for room in given.rooms
        ]
        if floors := given.ground_floors:
            out.ground_u_value = sum(floor.area * zone.u_value(floor) for floor in floors) / sum(
                floor.area for floor in floors
            )
    out.rooms_total = out.total_loss
    out.ventilation_loss = record(
        T("Ventilation loss of the building", "Ztráta budovy větráním"),
        "Φ_V",
        "W",
        sum(parts),
        T(
            "the rooms’ with no windward side and, for several rooms, half the least air",
            "součet místností bez návětrné přirážky; u více místností s polovinou hygienického minima",
        ),
        EN_12831_1.at(),
    )
    out.ventilation_coefficient = sum(
        part / (room.temperature - given.outdoor_temperature)
        for room, part in zip(given.rooms, parts, strict=True)
    )
    out.total_loss = physics.design_load(out.transmission_loss, out.ventilation_loss, out.reheat_power)
    out.specific_loss = out.total_loss / out.floor_area


def elements_by_room(given: Inputs) -> dict[str, list[Element]]:
    grouped: dict[str, list[Element]] = {room.name: [] for room in given.rooms}
    for element in given.elements:
        grouped[element.room].append(element)
    return grouped


def room_load(given: Inputs, room: Room, elements: Sequence[Element], zone: Zone | None = None) -> Load:
    check_inputs(given, room, elements)
    transmission = _transmission(given, room, elements) + (zone.further_transmission(room) if zone else 0)
    ventilation = room.ventilation_loss
    if ventilation is None:
        ventilation = zone.ventilation(room) if zone else _ventilation(given, room)
    reheat = physics.reheat_power(room.reheat_factor, room.floor_area)
    return Load(physics.design_load(transmission, ventilation, reheat), transmission, ventilation, reheat)


def _transmission(given: Inputs, room: Room, elements: Sequence[Element]) -> float:
    if room.transmission_loss is not None:
        return room.transmission_loss
    coefficient = room.transmission_coefficient
    if coefficient is None:
        factors = []
        for index, element in enumerate(elements):
            with unrecorded(index >= RECORDED_FACTORS):
                factors.append(physics.temperature_factor(*temperatures(given, room, element)))
        coefficient = physics.transmission_coefficient(
            [element.area for element in elements],
            [element.u_value for element in elements],
            [element.bridge_allowance for element in elements],
            factors,
        )
    return physics.transmission_loss(coefficient, room.temperature, given.outdoor_temperature)


def _ventilation(given: Inputs, room: Room) -> float:
    outdoor = given.outdoor_temperature
    least = physics.least_air_flow(room.air_change, room.volume)
    leaking = physics.infiltration(room.volume, given.air_leakage, room.shielding, given.height_factor)
    outdoor_air = physics.outdoor_air_flow(leaking, room.surplus_extract, least, room.supply_flow)
    factor = 1.0
    if room.supply_temperature is not None:
        factor = physics.supply_factor(room.temperature, room.supply_temperature, outdoor)
    coefficient = physics.ventilation_coefficient(outdoor_air, room.supply_flow, factor)
    return physics.ventilation_loss(coefficient, room.temperature, outdoor)
