"""How warm and how damp is a barn that its animals heat, and what does a wanted climate take?"""

from calc.calculators.industry.cattle_barn.compute import compute
from calc.calculators.industry.cattle_barn.examples import ERRATA, EXAMPLES
from calc.calculators.industry.cattle_barn.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.industry.cattle_heat import OPPL

CALCULATOR = Calculator(
    "cattle-barn",
    T("Cattle barn in winter", "Stáj pro skot v zimě"),
    T(
        "A barn's temperature and humidity on the animals' heat, and the air, recovery or heating it needs.",
        "Teplota a vlhkost ve stáji vytápěné teplem zvířat a potřebné větrání, rekuperace či přitápění.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[OPPL],
    examples=EXAMPLES,
    search_terms=T("cowshed, livestock ventilation, stable", "kravín, stáj, větrání stáje"),
    errata=ERRATA,
    order=10,
)
