"""Radiators for a list of rooms on one pair of water temperatures."""

from collections.abc import Sequence

from calc.calculators.heating.radiator_output.charts import cover_chart, size_chart, supply_chart
from calc.calculators.heating.radiator_output.form import HOTTEST_SUPPLY, Inputs, Outputs, Room, Sizing
from calc.calculators.heating.radiator_output.sizing import size_room
from calc.calculators.heating.radiator_output.water_side import (
    characteristic_of,
    check_drop,
    heat_capacity_of,
    state_the_step,
    warn_of_forced_mean,
)
from calc.core import Cell, Column, T, Text, section, unrecorded
from calc.core.text import listed
from calc.physics.heating import radiator as physics
from calc.physics.heating.radiator import Temperatures

ROOMS_IN_WORKING = 2
ROOMS_NAMED = 6

COLUMNS = [
    Column("room", Room.room.label),
    Column("required_output", T("Required", "Potřeba"), "W", 0),
    Column("required_nominal_output", T("Nominal needed", "Potřebný jmenovitý"), "W", 0),
    Column("output", T("Output", "Výkon"), "W", 0),
    Column("reserve", T("Reserve", "Rezerva"), "%", 0),
    Column("lowest_supply_temperature", T("Lowest supply", "Nejnižší přívod"), "°C", 1),
    Column("mass_flow", T("Flow", "Průtok"), "kg/h", 1),
    Column("status", T("Size", "Velikost")),
]
_ENOUGH, _UNDERSIZED = T("enough", "stačí"), T("undersized", "nestačí")
_TO_CHOOSE, _NOT_NEEDED = T("to choose", "navrhnout"), T("not needed", "netřeba")


def compute_rooms(given: Inputs, out: Outputs) -> None:
    supply, leaving = given.supply_temperature, given.return_temperature
    characteristic = characteristic_of(given)
    check_drop(supply, leaving, Inputs.return_temperature)
    rooms = []
    for index, room in enumerate(given.rooms):
        with unrecorded(index >= ROOMS_IN_WORKING):
            section(room.room)
            rooms.append(size_room(room, characteristic, supply, leaving))
    out.sizings = rooms
    warmest = max(room.room_temperature for room in given.rooms)
    warn_of_forced_mean(out, characteristic, Temperatures(supply, leaving, warmest))

    section(T("All rooms", "Všechny místnosti"))
    heat_capacity = heat_capacity_of(given, out)
    out.required_output = sum(room.required for room in rooms)
    out.required_nominal_output = sum(room.required_nominal for room in rooms)
    out.installed_output = sum(room.output or 0.0 for room in rooms)
    out.design_output = sum(room.design_output for room in rooms)
    out.mass_flow = physics.water_flow(out.design_output, heat_capacity, supply, leaving)
    out.undersized_rooms = sum(room.is_undersized for room in rooms)
    _judge_sizes(out, rooms)
    _add_table(out, rooms, physics.water_flow.plain(1, heat_capacity, supply, leaving))

    checked = [room for room in rooms if room.lowest_supply is not None]
    if checked:
        _judge_supply(out, max(checked, key=lambda room: room.lowest_supply or 0), supply - leaving)
        out.add_chart(lambda: cover_chart(checked))
        out.add_chart(lambda: supply_chart(checked, supply))
    else:
        out.add_chart(lambda: size_chart(rooms))
    state_the_step(
        out, characteristic, (Temperatures(supply, leaving, room.room_temperature) for room in given.rooms)
    )


def _judge_sizes(out: Outputs, rooms: Sequence[Sizing]) -> None:
    short = [room.name for room in rooms if room.is_undersized]
    unchosen = [room.name for room in rooms if _status(room) is _TO_CHOOSE]
    if short:
        message = T("The radiators are too small in: {rooms}.", "Tělesa nestačí v místnostech: {rooms}.")
        out.conclude(message.format(rooms=listed(short, ROOMS_NAMED)), "bad")
    if unchosen:
        message = T(
            "No radiator is given for: {rooms}. The table shows the nominal output to choose.",
            "Těleso není zadáno v místnostech: {rooms}. Potřebný jmenovitý výkon udává tabulka.",
        )
        out.conclude(message.format(rooms=listed(unchosen, ROOMS_NAMED)))
    if not short and not unchosen:
        out.assess(T("Every room's load is covered.", "Ztráty všech místností jsou pokryty."), "good")


def _judge_supply(out: Outputs, governing: Sizing, drop: float) -> None:
    out.governing_room = governing.name
    lowest = governing.lowest_supply or 0
    if lowest <= HOTTEST_SUPPLY:
        out.lowest_supply_temperature = lowest
        message = T(
            "At a drop of {drop:.3g} K the radiators given need a supply of {supply:.1f} °C; “{room}” governs.",
            "Při spádu {drop:.3g} K potřebují zadaná tělesa přívod {supply:.1f} °C; rozhoduje „{room}“.",
        )
    else:
        message = T(
            "Not even a supply of {hottest} °C would cover “{room}”.",
            "Místnosti „{room}“ by nestačil ani přívod {hottest} °C.",
        )
    out.conclude(message.format(drop=drop, supply=lowest, room=governing.name, hottest=HOTTEST_SUPPLY))


def _status(room: Sizing) -> Text:
    if room.output is None:
        return _TO_CHOOSE if room.required else _NOT_NEEDED
    return _UNDERSIZED if room.is_undersized else _ENOUGH


def _add_table(out: Outputs, rooms: Sequence[Sizing], flow_per_watt: float) -> None:
    rows: list[list[Cell]] = [
        [
            room.name,
            room.required,
            room.required_nominal,
            room.output,
            None if room.lowest_supply is None else 100 * (room.cover - 1),
            room.lowest_supply if (room.lowest_supply or 0) <= HOTTEST_SUPPLY else None,
            room.design_output * flow_per_watt,
            _status(room),
        ]
        for room in rooms
    ]
    sums = [out.required_output, out.required_nominal_output, out.installed_output]
    out.add_table(
        "rooms",
        T("Radiators by room", "Otopná tělesa po místnostech"),
        COLUMNS,
        rows,
        total=[T("Total", "Celkem"), *sums, None, None, out.mass_flow, None],
        highlighted={index for index, room in enumerate(rooms) if room.is_undersized},
    )
