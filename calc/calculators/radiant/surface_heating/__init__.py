"""How much heat does a warm ceiling, wall or floor give?"""

from calc.calculators.radiant.surface_heating.compute import compute
from calc.calculators.radiant.surface_heating.examples import EXAMPLES
from calc.calculators.radiant.surface_heating.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA

CALCULATOR = Calculator(
    "surface-heating",
    T("Heated ceilings, walls and floors", "Stropní, stěnové a podlahové vytápění"),
    T(
        "A first estimate of what a warm surface gives, and of the area that a room needs.",
        "První odhad výkonu teplé plochy a její velikosti potřebné pro místnost.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA],
    examples=EXAMPLES,
    search_terms=T(
        "wall heating, ceiling heating, radiant surface, heat transfer coefficient",
        "stěnové topení, stropní topení, velkoplošné vytápění, sálavá plocha",
    ),
    order=15,
)
