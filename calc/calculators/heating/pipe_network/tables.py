"""The result tables: branches, radiators and sections."""

from calc.calculators.heating.pipe_network.form import Inputs, Outputs
from calc.calculators.heating.pipe_network.model import Circuit, Network, flow_for, largest_kv, open_losses
from calc.core import Cell, Column, T, unrecorded
from calc.physics.heating import balancing
from calc.physics.heating import pipe_network as physics
from calc.physics.heating.pipe_tree import path_from_root

# In Pa. With less to lose, a valve is simply open and its k_v means nothing.
LEAST_THROTTLING = 1

_SECTION = Column("name", T("Section", "Úsek"))
_LOAD = Column("load", T("Load", "Výkon"), "W", 0)
_FLOW = Column("flow", T("Flow", "Průtok"), "kg/h", 0)
_BRANCH_COLUMNS = [
    Column("name", T("Branch", "Větev")),
    _LOAD,
    _FLOW,
    Column("volume_flow", T("$V$", "$V$"), "m³/h", 2),
    Column("loss", T("Loss", "Ztráta"), "Pa", 0),
    Column("head", T("$H$", "$H$"), "m", 2),
    Column("critical", T("Critical radiator", "Kritické těleso")),
]
_RADIATOR_COLUMNS = [
    _SECTION,
    _LOAD,
    _FLOW,
    Column("pipe_loss", T("Pipes lose", "Ztráta potrubí"), "Pa", 0),
    Column("valve_loss", T("Valve must lose", "Ztráta ventilu"), "Pa", 0),
    Column("throttling", T("Of it throttling", "Z toho škrcení"), "Pa", 0),
    Column("kv", T("$k_v$", "$k_v$"), "m³/h", 3),
    Column("setting", T("Presetting", "Přednastavení")),
    Column("authority", T("Authority", "Autorita"), "", 2),
]
_SECTION_COLUMNS = [
    _SECTION,
    _LOAD,
    _FLOW,
    Column("size", T("Size", "Rozměr")),
    Column("speed", T("$w$", "$w$"), "m/s", 2),
    Column("gradient", T("$R$", "$R$"), "Pa/m", 0),
    Column("fittings", T("$Z$", "$Z$"), "Pa", 0),
    Column("loss", T("Loss", "Ztráta"), "Pa", 0),
    Column("loss_so_far", T("From manifold", "Od rozdělovače"), "Pa", 0),
]


def add_tables(given: Inputs, out: Outputs, network: Network) -> None:
    with unrecorded():
        branches = [_branch_row(network, circuit) for circuit in network.branches.values()]
        radiators = [radiator_row(given, network, circuit) for circuit in network.circuits]
    sections = [
        (
            row.name,
            pipe.load,
            pipe.flow,
            pipe.size.name,
            pipe.speed,
            pipe.gradient,
            pipe.fittings,
            pipe.loss,
            so_far,
        )
        for row, pipe, so_far in zip(network.sections, network.pipes, network.losses_so_far, strict=True)
    ]
    critical = {
        place for place, circuit in enumerate(network.circuits) if circuit is network.governing(circuit)
    }
    out.add_table(
        "branches",
        T("Branches and their pump duty", "Větve a pracovní body čerpadel"),
        _BRANCH_COLUMNS,
        branches,
    )
    title = T("Valve settings at the radiators", "Nastavení ventilů u těles")
    out.add_table("radiators", title, _RADIATOR_COLUMNS, radiators, highlighted=critical)
    title = T("Sections, with the critical circuit marked", "Úseky s vyznačeným kritickým okruhem")
    path = set(path_from_root(network.parents, network.critical.end))
    out.add_table("sections", title, _SECTION_COLUMNS, sections, highlighted=path)


def radiator_row(given: Inputs, network: Network, circuit: Circuit) -> tuple[Cell, ...]:
    row, density = network.sections[circuit.end], network.water.density
    flow = flow_for(given, network.water, row.load)
    valve = physics.valve_loss(network.governing(circuit).loss, circuit.loss, circuit.open_valve)
    control = open_losses(given, network.water, row)[0]
    throttled, through = (valve - control, flow) if row.balancing_kv else (valve, flow / (row.valves or 1))
    kv = setting = authority = None
    if throttled >= LEAST_THROTTLING:
        kv = physics.flow_coefficient(physics.volume_flow(through, density), density, throttled)
    if largest := largest_kv(given, row):
        if kv and not (row.valve_kv or row.balancing_kv):
            setting = balancing.VALVES[given.valve].setting_for(kv)
        wide_open = physics.loss_through_valve.plain(flow / density / (row.valves or 1), density, largest)
        authority = balancing.authority(wide_open, network.governing(circuit).loss)
    return (
        row.name,
        row.load,
        flow,
        network.losses_so_far[circuit.end],
        valve,
        valve - circuit.open_valve,
        kv,
        setting,
        authority,
    )


def _branch_row(network: Network, circuit: Circuit) -> tuple[Cell, ...]:
    pipe, density = network.pipes[circuit.root], network.water.density
    return (
        network.sections[circuit.root].name,
        pipe.load,
        pipe.flow,
        physics.volume_flow(pipe.flow, density),
        circuit.loss,
        physics.pump_head(circuit.loss, density),
        network.sections[circuit.end].name,
    )
