"""How hot does a room get in summer, and how much cooling does it need?"""

from calc.calculators.building.cooling_load.compute import compute
from calc.calculators.building.cooling_load.examples import EXAMPLES
from calc.calculators.building.cooling_load.form import Inputs, Outputs
from calc.calculators.building.cooling_load.sends import SENDS
from calc.core import Calculator, T
from calc.physics.building import hourly_room as physics
from calc.physics.climate.sun import PVLIB

CALCULATOR = Calculator(
    "cooling-load",
    T("Cooling load and summer temperature", "Tepelná zátěž a letní teplota"),
    T(
        "A room’s cooling load hour by hour, and how hot it gets without cooling, on a design day or over "
        "a weather file’s year.",
        "Tepelná zátěž místnosti po hodinách a její teplota bez chlazení, pro návrhový den nebo pro celý "
        "rok ze souboru.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.ISO_13790, PVLIB],
    examples=EXAMPLES,
    sends=SENDS,
    search_terms=T(
        "overheating, air conditioning, how big an air conditioner, solar gains, blinds, 5R1C, heat gains",
        "přehřívání, klimatizace, jak velkou klimatizaci, tepelné zisky, žaluzie, letní stabilita",
    ),
    order=45,
)
