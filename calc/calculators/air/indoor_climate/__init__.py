"""Does a room's climate keep the Czech hygienic limits of 2001 and 2003?"""

from calc.calculators.air.indoor_climate.compute import compute
from calc.calculators.air.indoor_climate.examples import ERRATA, EXAMPLES
from calc.calculators.air.indoor_climate.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.air.decrees_2024 import BUILDINGS_DECREE, SCHOOLS_DECREE
from calc.physics.air.indoor_limits import ROOMS_DECREE, WORK_REGULATION

CALCULATOR = Calculator(
    "indoor-climate",
    T("Indoor climate", "Mikroklimatické podmínky"),
    T(
        "Whether a room's temperature, humidity and air speed keep the Czech hygienic limits of 2001 and 2003.",
        "Zda teplota, vlhkost a rychlost proudění v místnosti splňují hygienické limity z let 2001 a 2003.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[BUILDINGS_DECREE, SCHOOLS_DECREE, SCHAFEROVA, ROOMS_DECREE, WORK_REGULATION],
    examples=EXAMPLES,
    search_terms=T(
        "room temperature limits, classroom temperature, workplace temperature, hygiene limits",
        "mikroklima, teplota ve třídě, teplota na pracovišti, hygienické limity, hygiena",
    ),
    errata=ERRATA,
    order=80,
)
