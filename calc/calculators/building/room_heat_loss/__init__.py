"""How much heat does each room need on the design day?"""

from calc.calculators.building.room_heat_loss.charts import elements_chart, rooms_chart
from calc.calculators.building.room_heat_loss.examples import ERRATA, EXAMPLES
from calc.calculators.building.room_heat_loss.form import Inputs, Outputs
from calc.calculators.building.room_heat_loss.load import Load, element_loss, elements_by_room, room_load
from calc.calculators.building.room_heat_loss.rows import Element, Room
from calc.core import Calculator, Cell, Column, T, Text, section, unrecorded
from calc.core.publications import SCHAFEROVA
from calc.core.text import join
from calc.physics.building import heat_load as physics

MOST_NAMED_ROOMS = 3
HIGHEST_ROOM = 5
_ROOM_COLUMNS = [
    Column("name", Room.name.label),
    Column("temperature", T("$θ_i$", "$θ_i$"), "°C"),
    Column("design_loss", T("Load", "Výkon"), "W", 0),
    Column("transmission_loss", T("Transmission", "Prostup"), "W", 0),
    Column("ventilation_loss", T("Ventilation", "Větrání"), "W", 0),
    Column("reheat_power", T("Reheat", "Zátop"), "W", 0),
]
_ELEMENT_COLUMNS = [
    Column("room", Element.room.label),
    Column("name", Element.name.label),
    Column("loss", T("Loss", "Ztráta"), "W", 0),
]


def compute(given: Inputs, out: Outputs) -> None:
    elements = elements_by_room(given)
    with unrecorded():
        loads = {room.name: room_load(given, room, elements[room.name]) for room in given.rooms}
    largest = max(given.rooms, key=lambda room: loads[room.name].design)
    section(T("The largest load: {name}", "Největší výkon: {name}").format(name=largest.name))
    room_load(given, largest, elements[largest.name])

    section(T("The building", "Budova"))
    _add_up(given, out, list(loads.values()))
    message = T(
        "The rooms need {total:.1f} kW at {outdoor} °C outdoors; “{name}” needs most, {most:.0f} W.",
        "Místnosti potřebují při venkovních {outdoor} °C celkem {total:.1f} kW; nejvíce „{name}“, {most:.0f} W.",
    ).format(
        total=out.total_loss / 1000,
        outdoor=given.outdoor_temperature,
        name=largest.name,
        most=loads[largest.name].design,
    )
    out.conclude(message)
    _remark(given, out, loads, elements)

    rows: list[list[Cell]] = [[room.name, room.temperature, *loads[room.name]] for room in given.rooms]
    total = [
        T("Total", "Celkem"),
        None,
        out.total_loss,
        out.transmission_loss,
        out.ventilation_loss,
        out.reheat_power,
    ]
    out.add_table("rooms", T("Room by room", "Jednotlivé místnosti"), _ROOM_COLUMNS, rows, total=total)
    out.add_chart(lambda: rooms_chart(loads))
    if given.elements:
        _add_elements(given, out)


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


def _listed(rooms: list[Room]) -> Text:
    names = join(room.name for room in rooms[:MOST_NAMED_ROOMS])
    more = T("{names} and {n} more", "{names} a další ({n})").format(
        names=names, n=len(rooms) - MOST_NAMED_ROOMS
    )
    return more if len(rooms) > MOST_NAMED_ROOMS else names


def _remark(given: Inputs, out: Outputs, loads: dict[str, Load], elements: dict[str, list[Element]]) -> None:
    rooms = given.rooms
    if warm := [room for room in rooms if loads[room.name].design == 0]:
        message = T(
            "No heating needed, counted as 0: {rooms}.", "Vytápění nepotřebuje, započteno jako 0: {rooms}."
        )
        out.conclude(message.format(rooms=_listed(warm)))
    if fixed := [room for room in rooms if (room.transmission_loss, room.ventilation_loss) != (None, None)]:
        message = T(
            "In {n} of the rooms a loss is given in watts and does not follow a change of temperature.",
            "Ztráty zadané ve wattech se se změnou teplot nepřepočtou; počet takových místností: {n}.",
        )
        out.conclude(message.format(n=len(fixed)))
    if supplied := [room for room in rooms if room.supply_flow and room.supply_temperature is not None]:
        message = T(
            "Warming the supply air to its stated temperature is not included: {rooms}.",
            "Ohřev přiváděného vzduchu na zadanou teplotu není zahrnut: {rooms}.",
        )
        out.conclude(message.format(rooms=_listed(supplied)))
    if bare := [
        room
        for room in rooms
        if not elements[room.name] and (room.transmission_loss, room.transmission_coefficient) == (None, None)
    ]:
        message = T(
            "With no elements and no given value, transmission counts as 0: {rooms}.",
            "Bez konstrukcí i zadané hodnoty se prostup počítá jako 0: {rooms}.",
        )
        out.warn(message.format(rooms=_listed(bare)), Inputs.rooms)
    if tall := [room for room in rooms if room.volume > HIGHEST_ROOM * room.floor_area]:
        message = T(
            "The method assumes an even temperature, which is doubtful in rooms over {height} m high: {rooms}.",
            "Metoda předpokládá rovnoměrnou teplotu, což u místností vyšších než {height} m platit nemusí: {rooms}.",
        )
        out.warn(message.format(height=HIGHEST_ROOM, rooms=_listed(tall)), Inputs.rooms)
    if twice := [
        item for item in given.elements if item.adjacent_temperature is not None and item.reduction != 1
    ]:
        message = T(
            "Row {n} has both a temperature beyond it and a reduction; both apply.",
            "Řádek {n} má teplotu za konstrukcí i redukci; uplatní se obě.",
        )
        out.warn(message.format(n=str(twice[0].row_number)), Inputs.elements)


def _add_elements(given: Inputs, out: Outputs) -> None:
    rooms = {room.name: room for room in given.rooms}
    losses = [(element.name, element_loss(given, rooms[element.room], element)) for element in given.elements]
    rows: list[list[Cell]] = [
        [element.room, *loss] for element, loss in zip(given.elements, losses, strict=True)
    ]
    out.add_table("elements", T("Element by element", "Jednotlivé konstrukce"), _ELEMENT_COLUMNS, rows)
    out.add_chart(lambda: elements_chart(losses))


CALCULATOR = Calculator(
    "room-heat-loss",
    T("Room heat loss", "Tepelné ztráty místností"),
    T(
        "The design heat load of every room and of the building: transmission, ventilation and reheat.",
        "Návrhový tepelný výkon každé místnosti i budovy: prostup, větrání a zátop.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, physics.EN_12831],
    examples=EXAMPLES,
    errata=ERRATA,
    order=30,
)
