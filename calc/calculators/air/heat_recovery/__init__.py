"""What does an air-to-air exchanger save, and will it get wet or freeze?"""

from calc.calculators.air.heat_recovery.compute import compute
from calc.calculators.air.heat_recovery.examples import ERRATA, EXAMPLES
from calc.calculators.air.heat_recovery.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import RECOVERY_THESIS

CALCULATOR = Calculator(
    "heat-recovery",
    T("Heat recovery", "Zpětné získávání tepla"),
    T(
        "What an air-to-air exchanger saves at design conditions and over a year, and when it gets wet or freezes.",
        "Kolik ušetří výměník ZZT v návrhovém stavu a za rok a kdy v něm kondenzuje či namrzá voda.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[RECOVERY_THESIS],
    examples=EXAMPLES,
    search_terms=T(
        "MVHR, HRV, recuperator, rotary wheel, heat recovery ventilation, exchanger freezes",
        "rekuperace, rekuperátor, ZZT, rekuperační jednotka, vyplatí se rekuperace, namrzání výměníku",
    ),
    errata=ERRATA,
    order=40,
)
