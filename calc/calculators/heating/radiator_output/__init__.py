"""What does a radiator give at these temperatures, and how large must it be?"""

from calc.calculators.heating.radiator_output.compute import compute
from calc.calculators.heating.radiator_output.examples import ERRATA, EXAMPLES, KORADO
from calc.calculators.heating.radiator_output.form import Inputs, Outputs
from calc.calculators.heating.radiator_output.sends import SENDS
from calc.core import Calculator, T
from calc.core.cited_works import DIN_4704, EN_442_RATING
from calc.core.publications import SCHAFEROVA
from calc.physics.heating.radiator_catalogue import CATALOGUE

CALCULATOR = Calculator(
    "radiator-output",
    T("Radiator output", "Výkon otopného tělesa"),
    T(
        "A radiator's output at any temperatures or flow, the size a room needs, and the lowest supply temperature.",
        "Výkon tělesa při libovolných teplotách nebo průtoku, potřebná velikost a nejnižší teplota přívodu.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[CATALOGUE, SCHAFEROVA, KORADO, EN_442_RATING, DIN_4704],
    examples=EXAMPLES,
    search_terms=T(
        "radiator, radiator size, will my radiators work with a heat pump, will my radiators do at 45, "
        "low temperature heating, cast iron radiator",
        "radiátor, těleso, velikost radiátoru, stačí radiátory na tepelné čerpadlo, teplotní spád, "
        "litinový radiátor, žebra",
    ),
    sends=SENDS,
    errata=ERRATA,
    order=10,
)
