"""How large must the heat source be, and how does a cascade share the load through the winter?"""

from calc.calculators.heating.heat_source.compute import compute
from calc.calculators.heating.heat_source.examples import ERRATA, EXAMPLES
from calc.calculators.heating.heat_source.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA

CALCULATOR = Calculator(
    "heat-source",
    T("Heat source", "Zdroj tepla"),
    T(
        "The connection load of a building, and the cascade of boilers or heat pumps that carries it.",
        "Přípojný výkon budovy a kaskáda kotlů nebo tepelných čerpadel, která jej pokryje.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA],
    examples=EXAMPLES,
    search_terms=T(
        "boiler, boiler size, cascade, what size of boiler do I need",
        "kotel, výkon kotle, kaskáda, přípojný výkon, jak velký kotel",
    ),
    errata=ERRATA,
    order=40,
)
