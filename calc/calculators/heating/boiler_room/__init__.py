"""How much air does a room with gas boilers need, and how warm does it get?"""

from calc.calculators.heating.boiler_room.compute import compute
from calc.calculators.heating.boiler_room.examples import EXAMPLES
from calc.calculators.heating.boiler_room.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.heating.safety_standards import CSN_07_0703

CALCULATOR = Calculator(
    "boiler-room",
    T("Boiler room ventilation", "Větrání kotelny"),
    T(
        "The air flow and openings of a room with gas boilers, and its temperature in winter and summer.",
        "Průtok vzduchu a větrací otvory místnosti s plynovými kotli a její teplota v zimě a v létě.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, CSN_07_0703],
    examples=EXAMPLES,
    search_terms=T(
        "boiler room, plant room, combustion air, air vents for a boiler",
        "kotelna, spalovací vzduch, větrací otvory, přívod vzduchu ke kotli",
    ),
    order=80,
)
