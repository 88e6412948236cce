"""Air-handling processes: the tables of results."""

from collections.abc import Sequence

from calc.calculators.air.air_processes.form import PROCESSES, Outputs
from calc.calculators.air.air_processes.model import Link, span
from calc.core import Cell, Column, T, Text
from calc.physics.air.moist_air import State

_STEP = Column("step", T("Step", "Úsek"))
_TEMPERATURE = Column("temperature", T("$t$", "$t$"), "°C", 1)
_HUMIDITY = Column("relative_humidity", T("$φ$", "$φ$"), "%", 0)
_RATIO = Column("humidity_ratio", T("$x$", "$x$"), "g/kg", 2)
_ENTHALPY = Column("enthalpy", T("$h$", "$h$"), "kJ/kg", 1)
_CONDENSATE = Column("condensate", T("Condensate", "Kondenzát"), "kg/h", 1)


def add_tables(links: Sequence[Link], out: Outputs) -> None:
    streams = [links[0].inlet, *(link.change.outlet for link in links)]
    out.add_table(
        "states",
        T("States of the air", "Stavy vzduchu"),
        [
            Column("state", T("State", "Stav")),
            *(_TEMPERATURE, _HUMIDITY, _RATIO, _ENTHALPY),
            Column("dew_point", T("Dew point", "Rosný bod"), "°C", 1),
            Column("dry_air_flow", T("Dry air", "Suchý vzduch"), "kg/s", 3),
        ],
        [
            (str(number), *_cells(state), state.dew_point, flow)
            for number, (state, flow) in enumerate(streams, 1)
        ],
        highlighted=[len(links)],
    )
    out.add_table(
        "loads",
        T("Heat and water that each step gives the air", "Teplo a voda, které vzduch v úseku přijme"),
        [
            _STEP,
            Column("process", T("Process", "Úprava")),
            Column("heat", T("Heat", "Výkon"), "kW", 1),
            Column("water", T("Water", "Voda"), "kg/h", 1),
            _CONDENSATE,
        ],
        [
            (span(index), _name(link), link.change.heat, link.change.water, link.change.condensate)
            for index, link in enumerate(links)
        ],
    )
    exhausts = [
        (span(index), *_cells(link.exhaust.outlet.state), link.exhaust.condensate)
        for index, link in enumerate(links)
        if link.exhaust
    ]
    if exhausts:
        title = T("Extract air after heat recovery", "Odpadní vzduch za výměníkem ZZT")
        out.add_table(
            "exhaust", title, [_STEP, _TEMPERATURE, _HUMIDITY, _RATIO, _ENTHALPY, _CONDENSATE], exhausts
        )


def _cells(state: State) -> tuple[Cell, ...]:
    return state.dry_bulb, state.relative_humidity, state.humidity_ratio, state.enthalpy


def _name(link: Link) -> Text:
    if link.row.process != "cool":
        return PROCESSES[link.row.process]
    return (
        T("Cool, wet", "Mokré chlazení") if link.change.condensate > 0 else T("Cool, dry", "Suché chlazení")
    )
