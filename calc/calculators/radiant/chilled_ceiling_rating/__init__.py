"""A chilled ceiling's C and n from a test, and whether the test kept the conditions."""

from calc.calculators.radiant.chilled_ceiling_rating.compute import compute
from calc.calculators.radiant.chilled_ceiling_rating.examples import EXAMPLES
from calc.calculators.radiant.chilled_ceiling_rating.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.cited_works import EN_14240
from calc.core.publications import ZMRHAL

CALCULATOR = Calculator(
    "chilled-ceiling-rating",
    T("Chilled ceiling rating", "Zkoušení chladicího stropu"),
    T(
        "A chilled ceiling's constant and exponent from test readings, and whether the test kept its conditions.",
        "Konstanta a exponent chladicího stropu z naměřených hodnot a kontrola podmínek zkoušky.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[ZMRHAL, EN_14240],
    examples=EXAMPLES,
    search_terms=T(
        "EN 14240, ceiling test, cooling panel measurement",
        "zkouška chladicího stropu, měření chladicího výkonu",
    ),
    order=20,
)
