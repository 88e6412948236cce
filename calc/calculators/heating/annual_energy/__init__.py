"""How much heat and fuel does a building take in a year?"""

from calc.calculators.heating.annual_energy.compute import compute
from calc.calculators.heating.annual_energy.examples import ERRATA, EXAMPLES
from calc.calculators.heating.annual_energy.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.climate.localities import LOCALITY_TABLE
from calc.physics.climate.season import HEATING_DECREE

CALCULATOR = Calculator(
    "annual-energy",
    T("Annual heat and fuel", "Roční potřeba tepla a paliva"),
    T(
        "A year's heat for heating and hot water by the degree-day method, and the gas or pellets it takes.",
        "Roční potřeba tepla na vytápění a teplou vodu denostupňovou metodou a potřeba plynu či pelet.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, LOCALITY_TABLE, HEATING_DECREE],
    examples=EXAMPLES,
    search_terms=T(
        "gas consumption, annual heat, fuel use, pellets, how much gas will I burn",
        "spotřeba plynu, roční spotřeba, spotřeba paliva, pelety, kolik protopím",
    ),
    errata=ERRATA,
    order=50,
)
