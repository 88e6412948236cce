"""One building, from its constructions to its running costs, through the other calculators."""

from calc.calculators.building import envelope_label, room_heat_loss, u_value
from calc.calculators.heating import (
    annual_energy,
    expansion_vessel,
    heat_source,
    hot_water,
    pipe_network,
    radiator_output,
    safety_valve,
    source_economics,
)
from calc.calculators.heating.heating_project.building import label_envelope, room_losses, surfaces_of
from calc.calculators.heating.heating_project.distribution import size_network, size_radiators
from calc.calculators.heating.heating_project.examples import EXAMPLES
from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.names import Names
from calc.calculators.heating.heating_project.outputs import Outputs
from calc.calculators.heating.heating_project.plant import heat_water, size_source, size_valve, size_vessel
from calc.calculators.heating.heating_project.running import compare_costs, count_year
from calc.calculators.heating.heating_project.verdicts import STAGES, judge
from calc.core import Calculator, T, section

_USED = (
    envelope_label,
    u_value,
    room_heat_loss,
    radiator_output,
    pipe_network,
    hot_water,
    heat_source,
    safety_valve,
    expansion_vessel,
    annual_energy,
    source_economics,
)


def compute(given: Inputs, out: Outputs) -> None:
    rooms = Names(Inputs.rooms, vars(given).get("rooms", []))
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


CALCULATOR = Calculator(
    "heating-project",
    T("Heating project", "Projekt vytápění"),
    T(
        "One building from its envelope to its radiators, pipes, plant room and running costs, all kept in step.",
        "Jedna budova od obálky přes tělesa, potrubí a kotelnu po provozní náklady; vše se přepočítává společně.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=list(dict.fromkeys(source for used in _USED for source in used.CALCULATOR.sources)),
    examples=EXAMPLES,
    order=1,
    keeps_draft=True,
    runs_in_stages=True,
)
