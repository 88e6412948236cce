"""How large must the seat of a heat source's safety valve be?"""

from calc.calculators.heating.safety_valve.compute import compute
from calc.calculators.heating.safety_valve.examples import ERRATA, EXAMPLES
from calc.calculators.heating.safety_valve.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.heating.safety_standards import CSN_06_0830, EN_12828, TZB_INFO_VALVE

CALCULATOR = Calculator(
    "safety-valve",
    T("Safety valve", "Pojistný ventil"),
    T(
        "The seat area that protects a boiler or heat exchanger, for steam or for water.",
        "Průřez sedla, který pojistí kotel nebo výměník, pro páru i pro vodu.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, CSN_06_0830, TZB_INFO_VALVE, EN_12828],
    examples=EXAMPLES,
    search_terms=T("relief valve, pressure relief, PRV", "pojišťovák, pojišťovací ventil, otevírací přetlak"),
    errata=ERRATA,
    order=70,
)
