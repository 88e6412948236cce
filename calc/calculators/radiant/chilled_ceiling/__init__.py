"""Does a chilled ceiling carry a room's load, and at what water temperature?"""

from calc.calculators.radiant.chilled_ceiling.compute import compute
from calc.calculators.radiant.chilled_ceiling.examples import ERRATA, EXAMPLES
from calc.calculators.radiant.chilled_ceiling.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.cited_works import EN_14240
from calc.core.publications import ZMRHAL
from calc.physics.air.saturation import ASHRAE, GREENSPAN

CALCULATOR = Calculator(
    "chilled-ceiling",
    T("Chilled ceiling", "Chladicí strop"),
    T(
        "Whether a chilled ceiling carries a room's load, at what water temperature and flow.",
        "Zda chladicí strop odvede zátěž místnosti, při jaké teplotě a průtoku vody.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[ZMRHAL, ASHRAE, GREENSPAN, EN_14240],
    examples=EXAMPLES,
    search_terms=T(
        "cooling ceiling, radiant cooling, ceiling drips",
        "chladicí strop, stropní chlazení, sálavé chlazení, rosení stropu",
    ),
    errata=ERRATA,
    order=10,
)
