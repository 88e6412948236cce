"""One building, from its constructions to its running costs, through the other calculators."""

from calc.calculators.building import condensation, envelope_label, floor_plan, room_heat_loss, u_value
from calc.calculators.heating import (
    annual_energy,
    expansion_vessel,
    heat_pump,
    heat_source,
    hot_water,
    pipe_network,
    radiator_output,
    safety_valve,
    source_economics,
)
from calc.calculators.heating.heating_project.compute import compute
from calc.calculators.heating.heating_project.examples import EXAMPLES
from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.results import Outputs
from calc.calculators.radiant import floor_heating_design
from calc.core import Calculator, T

_USED = (
    floor_plan,
    condensation,
    floor_heating_design,
    heat_pump,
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
    search_terms=T(
        "heating design, whole house, floor plan, design report, central heating",
        "návrh vytápění, celý dům, půdorys, technická zpráva, ústřední topení, topení",
    ),
    order=1,
    keeps_draft=True,
    runs_in_stages=True,
)
