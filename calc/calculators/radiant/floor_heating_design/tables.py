"""Floor heating design: the tables of results."""

from calc.calculators._liquid import liquid
from calc.calculators.radiant.floor_heating_design.form import Inputs, Outputs, Room
from calc.core import Cell, Column, T
from calc.physics.heating.pipe_network import flow_coefficient, loss_through_valve

_ROOM = Column("room", Room.room.label)
_FLOORS = [
    _ROOM,
    Column("output", T("Output", "Výkon"), "W", 0),
    Column("shortfall", T("Short by", "Chybí"), "W", 0),
    Column("spacing", T("Spacing", "Rozteč"), "mm", 0),
    Column("surface_temperature", T("Surface", "Povrch"), "°C", 1),
    Column("return_temperature", T("Return", "Zpátečka"), "°C", 1),
]
_LOOPS = [
    _ROOM,
    Column("loops", T("Loops", "Okruhy"), "", 0),
    Column("length", T("Each", "Délka okruhu"), "m", 0),
    Column("flow", T("Set the meter to", "Nastavit průtok"), "l/min", 2),
    Column("loss", T("Loss", "Ztráta"), "Pa", 0),
    Column("kv", T("$k_v$", "$k_v$"), "m³/h", 2),
]


def add_loops(given: Inputs, out: Outputs) -> None:
    floors: list[list[Cell]] = [
        [item.room.room, item.output, item.shortfall, item.spacing, item.surface, item.leaving]
        for item in out.designs
    ]
    out.add_table(
        "rooms",
        T("Heated floors", "Otopné podlahy"),
        _FLOORS,
        floors,
        highlighted={index for index, item in enumerate(out.designs) if item.shortfall},
    )
    density = liquid(given, given.supply_temperature, Inputs.supply_temperature).density
    loops: list[list[Cell]] = []
    for item in out.designs:
        flow = item.flow / density
        across = loss_through_valve.plain(flow, density, given.valve_kv) + out.pressure_loss - item.loss
        loops.append(
            [
                item.room.room,
                item.number,
                item.length,
                flow * 1000 / 60,
                item.loss,
                flow_coefficient.plain(flow, density, across),
            ]
        )
    out.add_table("loops", T("Loops and manifold settings", "Okruhy a nastavení rozdělovače"), _LOOPS, loops)
