"""Will people feel too warm or too cold in this room?"""

from calc.calculators.air.thermal_comfort.compute import compute
from calc.calculators.air.thermal_comfort.examples import EXAMPLES
from calc.calculators.air.thermal_comfort.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.air import comfort as physics

CALCULATOR = Calculator(
    "thermal-comfort",
    T("Thermal comfort", "Tepelná pohoda"),
    T(
        "How warm a room feels, how many people it leaves dissatisfied, and the comfort zone on the h–x "
        "chart.",
        "Jak teplo je lidem v místnosti, kolik jich bude nespokojených a kde leží oblast pohody v h–x "
        "diagramu.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.ISO_7730, physics.EN_16798],
    examples=EXAMPLES,
    search_terms=T(
        "PMV, PPD, ISO 7730, adaptive comfort, draught, why do I feel cold, Fanger",
        "PMV, PPD, tepelný komfort, adaptivní model, průvan, proč je mi zima",
    ),
    order=62,
)
