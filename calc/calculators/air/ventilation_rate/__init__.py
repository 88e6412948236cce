"""How much air does a room need?"""

from calc.calculators.air.ventilation_rate.compute import compute
from calc.calculators.air.ventilation_rate.examples import EXAMPLES
from calc.calculators.air.ventilation_rate.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import RECOVERY_THESIS
from calc.physics.air import ventilation_rate as physics
from calc.physics.air.decrees_2024 import BUILDINGS_DECREE, SCHOOLS_DECREE

CALCULATOR = Calculator(
    "ventilation-rate",
    T("Ventilation rate", "Množství větracího vzduchu"),
    T(
        "The air a room needs: the largest of the flows by air change, by occupancy and by CO₂.",
        "Kolik vzduchu místnost potřebuje: největší z průtoků podle výměny vzduchu, počtu osob a CO₂.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[BUILDINGS_DECREE, SCHOOLS_DECREE, RECOVERY_THESIS, physics.AIR_QUALITY_NOTE],
    examples=EXAMPLES,
    search_terms=T(
        "ventilation, fresh air per person, CO2, air changes, stuffy room, how much fresh air do I need",
        "větrání, dávka vzduchu, oxid uhličitý, výměna vzduchu, vydýchaný vzduch, kolik čerstvého vzduchu "
        "potřebuji",
    ),
    order=30,
)
