"""What a heated floor gives, at what water temperature, and what it loses downward."""

from calc.calculators.radiant.floor_heating.compute import compute
from calc.calculators.radiant.floor_heating.examples import ERRATA, EXAMPLES, SOURCES
from calc.calculators.radiant.floor_heating.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.radiant import screed_floor

CALCULATOR = Calculator(
    "floor-heating",
    T("Floor heating", "Podlahové vytápění"),
    T(
        "A heated floor's output, surface and water temperature, with covering, edges, furniture and downward loss.",
        "Výkon, povrchová teplota a teplota vody podlahového vytápění s vlivem krytiny, okrajů, nábytku a ztráty dolů.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[*SOURCES, screed_floor.EN_1264_2],
    examples=EXAMPLES,
    search_terms=T(
        "Cihelka, floor under furniture, edge gain, floor covering factor",
        "Cihelkova metoda, podlaha pod nábytkem, okrajová plocha, vliv krytiny",
    ),
    errata=ERRATA,
    order=30,
)
