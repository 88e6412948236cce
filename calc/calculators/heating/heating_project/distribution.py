"""From the rooms' losses to their radiators and the pipes that feed them."""

from collections.abc import Mapping
from copy import copy
from itertools import count

from calc.calculators.building.floor_plan.form import Piece
from calc.calculators.building.room_heat_loss.rows import Room
from calc.calculators.heating import pipe_network, radiator_output
from calc.calculators.heating.heating_project.feed import Carried, Feed, Place, cells_of, derived
from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.model import Emitters, FloorHeating, Losses, shares_pump
from calc.calculators.heating.heating_project.names import Names
from calc.calculators.heating.heating_project.pumps import share_pump
from calc.calculators.heating.heating_project.results import Outputs
from calc.calculators.heating.heating_project.rows import Radiator, Section
from calc.calculators.heating.pipe_network.rows import Section as NetworkSection
from calc.calculators.heating.radiator_output.form import Sizing
from calc.calculators.heating.radiator_output.model import offer_proposals
from calc.core import Results, Row, T
from calc.core.tables import RawRow
from calc.core.text import listed

# Our own limit. Small inner rooms are commonly left to their neighbours' radiators.
LARGEST_UNPIPED_SHARE = 0.02
# Our own estimate for bends and two connections.
ESTIMATED_FITTINGS = 10
FROM_SOURCE = T("from the source", "ze zdroje tepla")


def size_radiators(
    given: Inputs, out: Outputs, names: Names[Room], losses: Losses | None, floors: FloorHeating | None
) -> Emitters | None:
    feed = Feed(Inputs._radiators, given, out)
    feed.take(
        Inputs.supply_temperature,
        Inputs.return_temperature,
        Inputs.exponent,
        Inputs.mean_method,
        Inputs.proposed_model,
    )
    if losses is None or floors is None:
        feed.wait()
        return None
    radiators = _by_room(given, names)
    own_loads = {room: row.load for room, row in radiators.items() if row.load is not None}
    loads = {room: load - floors.outputs.get(room, 0) for room, load in losses.by_room.items()} | own_loads
    rooms = [room for room in given.rooms if not floors.outputs or loads[room] > 0 or room in radiators]
    if not rooms:
        return Emitters({}, 0, [], [], floors.basis, floors, out.total_loss, {})
    rows: list[RawRow] = [
        (cells_of(radiators[room], Radiator.columns) if room in radiators else {})
        | {"room": room.name, "load": loads[room], "room_temperature": room.temperature}
        for room in rooms
    ]

    def locate(number: int, column: str) -> Place:
        room = rooms[number - 1]
        if room in radiators and column in Radiator.columns:
            return Place(Inputs.radiators, radiators[room], Radiator.columns[column])
        return Place(Inputs.rooms, room, Room.temperature if column == "room_temperature" else Room.name)

    feed.values["mode"] = "rooms"
    feed.rows("rooms", Inputs.radiators, rows, locate)
    feed.rest_on("rooms", losses.basis | floors.basis)
    feed.note_overrides(Inputs.radiators, Radiator.load, [room.name for room in own_loads])
    if not (sized := feed.run(radiator_output.CALCULATOR)):
        return None
    out.radiator_output, out.undersized_rooms = sized.installed_output, sized.undersized_rooms
    out.radiators_needed = sized.required_nominal_output
    sizings = dict(zip(rooms, sized.sizings, strict=True))
    _offer_radiators(sized, radiators, sizings)
    chosen = {room: sizing.nominal for room, sizing in sizings.items() if sizing.nominal is not None}
    unchosen = [room for room in given.rooms if loads[room] > 0 and room not in chosen]
    if given.design_basis == "radiators":
        loads = {room: sizing.design_output for room, sizing in sizings.items()}
    nominal = sum(chosen.get(room, sizing.required_nominal) for room, sizing in sizings.items())
    # Radiators that are too small must not shrink the source below the building's loss.
    total = max(out.total_loss, sum(loads.values()) + sum(floors.outputs.values()))
    if (given.edition, given.design_basis) == ("2017", "rooms") and not own_loads:
        total = out.total_loss
    return Emitters(
        loads,
        nominal,
        list(chosen),
        unchosen,
        feed.basis(),
        floors,
        total,
        {room: sizing.number for room, sizing in sizings.items()},
    )


def _offer_radiators(stage: Results, typed: Mapping[Room, Radiator], sizings: Mapping[Room, Sizing]) -> None:
    free = count(max((row.row_number for row in typed.values()), default=0))
    rows = [
        (typed[room].row_number - 1, sizing.choice)
        if room in typed
        else (next(free), {"room": room.name, **sizing.choice})
        for room, sizing in sizings.items()
        if sizing.choice
    ]
    offer_proposals(stage, Inputs.radiators.key, rows)


def _by_room(given: Inputs, names: Names[Room]) -> dict[Room, Radiator]:
    radiators: dict[Room, Radiator] = {}
    for row in given.radiators:
        first = radiators.setdefault(names[row.room], row)
        if first is not row:
            message = T(
                "Row {n} already has this room. Add its radiators up in one row.",
                "Tato místnost už je na řádku {n}. Její tělesa sečtěte do jednoho řádku.",
            )
            raise Inputs.radiators.refusal(row, Radiator.room, message.format(n=str(first.row_number)))
    return radiators


def with_estimated_pipes(
    given: Inputs, out: Outputs, emitters: Emitters | None, runs: Mapping[str, float]
) -> Inputs:
    """With no pipes entered, each radiator on the plan gets its own from one manifold."""
    if given.sections or not emitters:
        return given
    if not (served := [room for room, load in emitters.loads.items() if load > 0 and room.name in runs]):
        return given
    filled, pieces = copy(given), {piece.room: piece for piece in given.plan}
    vars(filled)["sections"] = [
        derived(
            Section,
            number,
            Place(Inputs.plan, pieces[room.name], Piece.room),
            name=room.name,
            room=room.name,
            length=runs[room.name],
            zeta=ESTIMATED_FITTINGS,
            valves=min(emitters.numbers.get(room, 1), Section.valves.max),
        )
        for number, room in enumerate(served, 1)
    ]
    vars(filled).update(pumping="common", material=vars(given).get("material", "plastic"))
    filled.missing = [problem for problem in given.missing if problem.input != "material"]
    out.gaps["sections"] = T(
        "the pipes are only estimated from the plan", "potrubí je jen odhadnuto z půdorysu"
    )
    out.notes.append(
        T(
            "The pipes are an estimate: one to each room’s radiators from a manifold in the middle of the plan, of "
            "plastic unless you chose otherwise.",
            "Potrubí je odhad: k tělesům každé místnosti vede samostatně z rozdělovače uprostřed půdorysu, a není-li "
            "zvoleno jinak, je plastové.",
        )
    )
    return filled


def size_network(
    given: Inputs,
    out: Outputs,
    names: Names[Room],
    emitters: Emitters | None,
    other_load: Carried,
    source: Carried,
) -> Carried | None:
    """The water in the pipes, or None without a network. The other load and the source are in kW."""
    if not given.sections:
        return None
    feed = Feed(Inputs._network, given, out)
    feed.take(Inputs.supply_temperature, Inputs.return_temperature, Inputs.material, Inputs.valve_loss)
    feed.take(Inputs.highest_gradient, Inputs.highest_speed, Inputs.pumping, Inputs.selected_head)
    feed.take(Inputs.valve, Inputs.pump_curve, Inputs.fluid, Inputs.concentration)
    if emitters is None:
        feed.wait()
        return Carried(None)
    served = {row: names[row.room] for row in given.sections if row.room}
    shares: dict[Room, float] = {}
    for row, room in served.items():
        shares[room] = shares.get(room, 0) + row.share
    carried = {row: emitters.loads.get(room, 0) * row.share / shares[room] for row, room in served.items()}
    loads = {row: carried.get(row, 0) if row.load is None else row.load for row in given.sections}
    rows: list[tuple[Row, RawRow]] = [
        (row, cells_of(row, NetworkSection.columns) | {"load": load}) for row, load in loads.items()
    ]
    feed.mirror("sections", Inputs.sections, rows)
    feed.rest_on("sections", emitters.basis)
    feed.note_overrides(Inputs.sections, Section.load, [row.name for row in served if row.load is not None])
    _name_unpiped(
        out, emitters, [room for room, load in emitters.loads.items() if load > 0 and room not in shares]
    )
    # The manifold's figures are an aside, so the pipes do not wait for the plant.
    if other_load.value is not None or given.other_load is not None:
        watts = None if other_load.value is None else 1000 * other_load.value
        feed.carry("other_load", Inputs.other_load, other_load._replace(value=watts), FROM_SOURCE)
    floors = emitters.floors.flow if shares_pump(given) else 0
    if floors:
        share_pump(feed, emitters.floors, sum(loads.values()))
    feed.put("source_power", source.value, Inputs.unit_output, source.basis)
    if not (network := feed.run(pipe_network.CALCULATOR)):
        return Carried(None)
    feed.suggest(Inputs.selected_head, network.pump_head)
    out.total_flow, out.critical_loss = network.total_flow + floors, network.critical_loss
    return Carried(
        network.water_content,
        feed.basis(ignoring=["selected_head", "pump_curve", "other_load", "source_power"]),
    )


def _name_unpiped(out: Outputs, emitters: Emitters, rooms: list[Room]) -> None:
    if not rooms:
        return
    load = sum(emitters.loads[room] for room in rooms)
    message = T(
        "No section names these rooms: {rooms}. Their {load:.0f} W are missing from the flow.",
        "Žádný úsek nevede do místností: {rooms}. Jejich {load:.0f} W v průtoku chybí.",
    ).format(rooms=listed([room.name for room in rooms]), load=load)
    if load <= LARGEST_UNPIPED_SHARE * sum(emitters.loads.values()) and not set(rooms) & set(emitters.chosen):
        out.notes.append(message)
        return
    out.warn(message, Inputs.sections)
    out.gaps["sections"] = T("some rooms have no pipe", "do některých místností nevede potrubí")
