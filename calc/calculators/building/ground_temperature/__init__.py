"""How warm undisturbed ground is at a depth and a time of year."""

from calc.calculators.building.ground_temperature.compute import compute
from calc.calculators.building.ground_temperature.examples import ERRATA, EXAMPLES, SOURCES
from calc.calculators.building.ground_temperature.form import Inputs, Outputs
from calc.core import Calculator, T

CALCULATOR = Calculator(
    "ground-temperature",
    T("Ground temperature", "Teplota zeminy"),
    T(
        "The temperature of undisturbed ground at any depth and time of year, with data for Slovak stations.",
        "Teplota neovlivněné zeminy v libovolné hloubce a roční době, s údaji slovenských stanic.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=SOURCES,
    examples=EXAMPLES,
    search_terms=T(
        "soil temperature, frost depth, earth tube", "teplota zeminy, nezámrzná hloubka, zemní výměník"
    ),
    errata=ERRATA,
    order=60,
)
