"""Heating project: the method, in the order of its page."""

from calc.calculators.heating.heating_project.building import label_envelope, room_losses, surfaces_of
from calc.calculators.heating.heating_project.distribution import size_network, size_radiators
from calc.calculators.heating.heating_project.form import Inputs, Outputs
from calc.calculators.heating.heating_project.names import Names
from calc.calculators.heating.heating_project.plant import heat_water, size_source, size_valve, size_vessel
from calc.calculators.heating.heating_project.running import compare_costs, count_year
from calc.calculators.heating.heating_project.verdicts import STAGES, judge
from calc.core import T, section


def compute(given: Inputs, out: Outputs) -> None:
    rooms = Names(vars(given).get("rooms", []))
    surfaces = surfaces_of(given, out, rooms)
    label_envelope(given, out, surfaces)
    emitters = size_radiators(given, out, rooms, room_losses(given, out, surfaces))

    section(T("Carried from stage to stage", "Hodnoty předávané mezi kroky"))
    water = heat_water(given, out)
    plant = size_source(given, out, emitters, water)
    # The network's manifold and header need the source, so it runs later than it is shown.
    pipe_water = size_network(given, out, rooms, emitters, plant.other_load, plant.output)
    size_valve(given, out)
    size_vessel(given, out, emitters, plant, pipe_water)
    count_year(given, out, water)
    compare_costs(given, out, plant)

    out.stages.sort(key=lambda run: STAGES.index(run.stage))
    judge(given, out, emitters)
