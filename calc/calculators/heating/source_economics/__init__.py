"""Which heat source costs least over its life, and when does a dearer one pay back?"""

from calc.calculators.heating.source_economics.compute import compute
from calc.calculators.heating.source_economics.examples import ERRATA, EXAMPLES
from calc.calculators.heating.source_economics.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA

CALCULATOR = Calculator(
    "source-economics",
    T("Economics of heat sources", "Ekonomické srovnání zdrojů tepla"),
    T(
        "Which heat source costs least over its life, with price growth, a loan and discounting.",
        "Který zdroj tepla vyjde za dobu provozu nejlevněji, s růstem cen, úvěrem a diskontem.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA],
    examples=EXAMPLES,
    search_terms=T(
        "payback, running costs, gas or heat pump, cheapest heating",
        "návratnost, provozní náklady, plyn nebo tepelné čerpadlo, čím topit nejlevněji",
    ),
    errata=ERRATA,
    order=55,
)
