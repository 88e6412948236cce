"""Radiator output: the tables of results."""

from collections.abc import Sequence

from calc.calculators.heating.radiator_output.form import HOTTEST_SUPPLY, Outputs, Room, Sizing
from calc.calculators.heating.radiator_output.model import status
from calc.core import Cell, Column, T

COLUMNS = [
    Column("room", Room.room.label),
    Column("required_output", T("Required", "Potřeba"), "W", 0),
    Column("required_nominal_output", T("Nominal needed", "Potřebný jmenovitý"), "W", 0),
    Column("output", T("Output", "Výkon"), "W", 0),
    Column("reserve", T("Reserve", "Rezerva"), "%", 0),
    Column("lowest_supply_temperature", T("Lowest supply", "Nejnižší přívod"), "°C", 1),
    Column("mass_flow", T("Flow", "Průtok"), "kg/h", 1),
    Column("status", T("Size", "Velikost")),
    Column("proposal", T("Smallest that covers", "Nejmenší vyhovující")),
]


def add_table(out: Outputs, rooms: Sequence[Sizing], flow_per_watt: float) -> None:
    rows: list[list[Cell]] = [
        [
            room.name,
            room.required,
            room.required_nominal,
            room.output,
            None if room.lowest_supply is None else 100 * (room.cover - 1),
            room.lowest_supply if (room.lowest_supply or 0) <= HOTTEST_SUPPLY else None,
            room.design_output * flow_per_watt,
            status(room),
            room.proposal,
        ]
        for room in rooms
    ]
    sums = [out.required_output, out.required_nominal_output, out.installed_output]
    out.add_table(
        "rooms",
        T("Radiators by room", "Otopná tělesa po místnostech"),
        COLUMNS,
        rows,
        total=[T("Total", "Celkem"), *sums, None, None, out.mass_flow, None, None],
        highlighted={index for index, room in enumerate(rooms) if room.is_undersized},
    )
