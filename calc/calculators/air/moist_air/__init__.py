"""The whole state of moist air from any two of its properties."""

from calc.calculators.air.moist_air.compute import compute
from calc.calculators.air.moist_air.examples import EXAMPLES
from calc.calculators.air.moist_air.form import Inputs, Outputs
from calc.calculators.air.moist_air.sends import SENDS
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
    search_terms=T(
        "psychrometric chart, Mollier, h-x chart, dew point, relative humidity, wet bulb, enthalpy, humidity",
        "h-x diagram, Mollierův diagram, rosný bod, relativní vlhkost, mokrý teploměr, entalpie, vlhkost",
    ),
    sends=SENDS,
    order=10,
)
