"""How much air, pressure and fan power does a stack of hay need, or how much hay can a given power dry?"""

from calc.calculators.industry.hay_drying.compute import compute
from calc.calculators.industry.hay_drying.examples import ERRATA, EXAMPLES
from calc.calculators.industry.hay_drying.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.industry import hay_drying as physics

CALCULATOR = Calculator(
    "hay-drying",
    T("Hay drying", "Dosoušení sena"),
    T(
        "The air flow, pressure and fan power for a hay stack, or the volume that a given power can dry.",
        "Průtok, tlak a příkon ventilátorů halového seníku, nebo objem, který daný příkon provětrá.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.HLADKY],
    examples=EXAMPLES,
    search_terms=T("hay, haystack fan", "seno, seník, dosoušení"),
    errata=ERRATA,
    order=30,
)
