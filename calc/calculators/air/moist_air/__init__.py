"""The whole state of moist air from any two of its properties."""

from calc.calculators.air.moist_air.compute import compute
from calc.calculators.air.moist_air.examples import EXAMPLES
from calc.calculators.air.moist_air.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import RECOVERY_THESIS
from calc.physics.air.saturation import ASHRAE, GREENSPAN

CALCULATOR = Calculator(
    "moist-air",
    T("Moist air", "Vlhký vzduch"),
    T(
        "The whole state of air from any two properties, on a Mollier h–x chart.",
        "Úplný stav vzduchu z libovolných dvou veličin, v Mollierově h–x diagramu.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[ASHRAE, GREENSPAN, RECOVERY_THESIS],
    examples=EXAMPLES,
    order=10,
)
