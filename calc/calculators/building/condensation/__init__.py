"""Does water gather inside a construction, and does mould grow on it?"""

from calc.calculators.building.condensation.compute import compute
from calc.calculators.building.condensation.examples import EXAMPLES
from calc.calculators.building.condensation.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.building import condensation as physics
from calc.physics.building.materials import MATERIAL_TABLES, SPANISH_CATALOGUE
from calc.physics.climate.stations import CHMI_MONTHS

CALCULATOR = Calculator(
    "condensation",
    T("Condensation and mould", "Kondenzace a plísně"),
    T(
        "Whether water gathers inside a construction and dries again, and whether its surface stays free "
        "of mould, month by month.",
        "Zda v konstrukci kondenzuje vodní pára, zda opět vyschne a zda na povrchu nehrozí plíseň, měsíc "
        "po měsíci.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.EN_ISO_13788, CHMI_MONTHS, MATERIAL_TABLES, SPANISH_CATALOGUE],
    examples=EXAMPLES,
    search_terms=T(
        "mould, why is there mould on this wall, damp wall, Glaser, vapour barrier, internal insulation, "
        "interstitial condensation",
        "plíseň, proč je na stěně plíseň, vlhká zeď, Glaserova metoda, parozábrana, vnitřní zateplení, "
        "zateplení zevnitř, difuze vodní páry",
    ),
    order=12,
)
