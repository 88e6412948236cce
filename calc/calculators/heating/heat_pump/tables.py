"""Heat pump: the tables of results."""

from collections.abc import Sequence

from calc.calculators.heating.heat_pump.form import Outputs, Point
from calc.calculators.heating.heat_pump.model import Bin, Pump
from calc.core import Cell, Column, T, unrecorded
from calc.physics.heating import heat_pump as physics

_COLUMNS = [
    Column("temperature", Point.temperature.label, "°C", 0),
    Column("hours", T("Time", "Doba"), "h", 0),
    Column("load", physics.load_at.label, "kW", 2),
    Column("output", T("Pump", "Čerpadlo"), "kW", 2),
    Column("backup", T("Backup", "Dohřev"), "kW", 2),
    Column("cop", Point.cop.label, "", 2),
    Column("supply", T("Supply", "Přívod"), "°C", 1),
]


def add_bins(out: Outputs, pump: Pump, bins: Sequence[Bin]) -> None:
    with unrecorded():
        rows: list[list[Cell]] = [
            [
                item.temperature,
                item.hours,
                item.load,
                item.pumped,
                item.backup,
                item.cop if item.output else None,
                pump.supply(item.temperature),
            ]
            for item in bins
        ]
    out.add_table(
        "bins",
        T("The season by outdoor temperature", "Otopné období podle venkovní teploty"),
        _COLUMNS,
        rows,
        highlighted={index for index, item in enumerate(bins) if item.backup > 1e-9},
    )
