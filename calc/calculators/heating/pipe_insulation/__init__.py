"""How much heat does a pipe lose, and how thick must its insulation be?"""

from calc.calculators.heating.pipe_insulation.compute import compute
from calc.calculators.heating.pipe_insulation.examples import EXAMPLES
from calc.calculators.heating.pipe_insulation.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.heating import pipe_insulation as physics

CALCULATOR = Calculator(
    "pipe-insulation",
    T("Pipe insulation", "Izolace potrubí"),
    T(
        "A warm pipe’s loss and surface temperature, and the least insulation under decree 193/2007.",
        "Ztráta a povrchová teplota teplého potrubí a nejmenší tloušťka izolace podle vyhlášky č. "
        "193/2007 Sb.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.DECREE_193, physics.ISO_12241],
    examples=EXAMPLES,
    search_terms=T(
        "lagging, pipe heat loss, insulation thickness, decree 193/2007",
        "tloušťka izolace potrubí, ztráta potrubí, návleková izolace, vyhláška 193/2007",
    ),
    order=33,
)
