"""How large a radiator a heating break needs, and how the room's temperature moves."""

from calc.calculators.building.intermittent_heating.compute import compute
from calc.calculators.building.intermittent_heating.examples import ERRATA, EXAMPLES, SOURCES
from calc.calculators.building.intermittent_heating.form import Inputs, Outputs
from calc.core import Calculator, T

CALCULATOR = Calculator(
    "intermittent-heating",
    T("Intermittent heating", "Přerušované vytápění"),
    T(
        "How much larger radiators a heating break needs, how far the room cools and how much heat it saves.",
        "O kolik větší tělesa vyžaduje otopná přestávka, jak místnost vychladne a kolik tepla se ušetří.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=SOURCES,
    examples=EXAMPLES,
    search_terms=T(
        "night setback, cooling down, warm-up time, turn the heating off at night",
        "noční útlum, chladnutí, zátop, vypínat topení na noc",
    ),
    errata=ERRATA,
    order=50,
)
