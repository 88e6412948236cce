"""Are dairy cows under heat stress, in the shade or in the sun?"""

from calc.calculators.industry.cattle_heat_stress.compute import compute
from calc.calculators.industry.cattle_heat_stress.examples import DAIRY_HERD, ERRATA, EXAMPLES
from calc.calculators.industry.cattle_heat_stress.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.cited_works import BUFFINGTON
from calc.physics.industry import cattle_heat_stress as physics
from calc.physics.industry.cattle_heat import OPPL

CALCULATOR = Calculator(
    "cattle-heat-stress",
    T("Heat stress in cattle", "Tepelný stres skotu"),
    T(
        "Whether dairy cows suffer from heat, by the indices THI in the shade and BGHI in the sun.",
        "Zda dojnice trpí horkem, podle indexu THI ve stínu a BGHI na slunci.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[OPPL, physics.NRC, DAIRY_HERD, BUFFINGTON],
    examples=EXAMPLES,
    search_terms=T("THI, cows in summer", "tepelný stres krav, dojnice v létě"),
    errata=ERRATA,
    order=20,
)
