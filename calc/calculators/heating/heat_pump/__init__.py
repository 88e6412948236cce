"""Does this heat pump cover the house, and how much electricity will it take?"""

from calc.calculators.heating.heat_pump.certificates import KEYMARK
from calc.calculators.heating.heat_pump.compute import compute
from calc.calculators.heating.heat_pump.examples import EXAMPLES
from calc.calculators.heating.heat_pump.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.climate.localities import LOCALITY_TABLE
from calc.physics.heating import heat_pump as physics

CALCULATOR = Calculator(
    "heat-pump",
    T("Heat pump", "Tepelné čerpadlo"),
    T(
        "From a data sheet’s points to the bivalence point, the backup heater’s share, the seasonal COP "
        "and a year’s electricity.",
        "Z bodů technického listu určí bod bivalence, podíl dohřevu, sezonní topný faktor a roční "
        "spotřebu elektřiny.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.EN_14825, physics.AIXLIB, KEYMARK, LOCALITY_TABLE],
    examples=EXAMPLES,
    search_terms=T(
        "SCOP, COP, EN 14825, bivalence point, heating curve, air to water, what size heat pump",
        "SCOP, topný faktor, bod bivalence, ekvitermní křivka, vzduch-voda, jak velké tepelné čerpadlo, "
        "tepelko",
    ),
    order=42,
)
