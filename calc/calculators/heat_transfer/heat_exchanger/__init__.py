"""What a heat exchanger delivers, or how large it must be."""

from calc.calculators.heat_transfer.heat_exchanger.compute import compute
from calc.calculators.heat_transfer.heat_exchanger.examples import EXAMPLES
from calc.calculators.heat_transfer.heat_exchanger.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import HT
from calc.physics.heat_transfer.literature import BERGMAN

CALCULATOR = Calculator(
    "heat-exchanger",
    T("Heat exchanger", "Výměník tepla"),
    T(
        "Output and outlet temperatures of a counterflow, parallel or cross-flow exchanger, or the area it needs.",
        "Výkon a výstupní teploty protiproudého, souproudého nebo křížového výměníku, nebo jeho potřebná plocha.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[BERGMAN, HT],
    examples=EXAMPLES,
    search_terms=T(
        "plate exchanger, LMTD, NTU, counterflow",
        "výměník, deskový výměník, protiproud, střední logaritmický rozdíl",
    ),
    order=30,
)
