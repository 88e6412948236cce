"""Heating project: the method, in the order of its page."""

from calc.calculators.heating.heating_project.building import label_envelope, room_losses, surfaces_of
from calc.calculators.heating.heating_project.distribution import (
    size_network,
    size_radiators,
    with_estimated_pipes,
)
from calc.calculators.heating.heating_project.floors import size_floors
from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.names import Names
from calc.calculators.heating.heating_project.plan import draw_plan, pipe_runs, with_plan
from calc.calculators.heating.heating_project.plant import (
    heat_water,
    size_source,
    size_valve,
    size_vessel,
    with_residents,
)
from calc.calculators.heating.heating_project.pumps import check_floors_pump
from calc.calculators.heating.heating_project.report import report_of
from calc.calculators.heating.heating_project.results import Outputs
from calc.calculators.heating.heating_project.running import compare_costs, count_year, run_heat_pump
from calc.calculators.heating.heating_project.tables import compare_variants
from calc.calculators.heating.heating_project.verdicts import STAGES, judge
from calc.core import T, section


def compute(given: Inputs, out: Outputs) -> None:
    unused = {"rated_supply": not given.test_points, "station": not given.layers}
    out.assumed = [key for key in out.assumed if not unused.get(key)]
    typed, drawn = given, draw_plan(given, out)
    given = with_residents(with_plan(given, out, drawn))
    rooms = Names(vars(given).get("rooms", []))
    surfaces = surfaces_of(given, out, rooms)
    if not out.is_preview:
        label_envelope(given, out, surfaces)
    losses = room_losses(given, out, surfaces)
    if drawn and losses:
        drawn.fluxes = {room.name: load / room.floor_area for room, load in losses.by_room.items()}
    if out.is_preview:
        return
    runs = pipe_runs(given, drawn)
    floors = size_floors(given, out, rooms, losses, drawn, runs)
    emitters = size_radiators(given, out, rooms, losses, floors)
    given = with_estimated_pipes(given, out, emitters, runs)

    section(T("Carried from stage to stage", "Hodnoty předávané mezi kroky"))
    water = heat_water(given, out)
    count_year(given, out, water)
    plant = size_source(given, out, emitters, water)
    factor = run_heat_pump(given, out, emitters, plant)
    # The network's manifold and header need the source, so it runs later than it is shown.
    pipe_water = size_network(given, out, rooms, emitters, plant.other_load, plant.output)
    check_floors_pump(given, out, emitters)
    size_valve(given, out)
    size_vessel(given, out, emitters, plant, pipe_water)
    compare_costs(given, out, plant, factor)

    out.stages.sort(key=lambda run: STAGES.index(run.stage))
    out.missing.sort(key=lambda problem: list(Inputs.fields).index(problem.input or ""))
    judge(given, out, emitters)
    compare_variants(given, out, surfaces)
    out.report = lambda: report_of(typed, out, surfaces, losses, drawn)
