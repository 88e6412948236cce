"""What does a civic building of the 1980s typically lose, judging by its shape alone?"""

from calc.calculators.building.thermal_characteristic.compute import compute
from calc.calculators.building.thermal_characteristic.examples import ERRATA, EXAMPLES
from calc.calculators.building.thermal_characteristic.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.building import thermal_characteristic as physics

CALCULATOR = Calculator(
    "thermal-characteristic",
    T("Thermal characteristic", "Tepelná charakteristika budovy"),
    T(
        "A 1988 estimate of a civic building's heat loss from its kind and shape, with the limit of the day.",
        "Odhad tepelné ztráty občanské stavby z jejího druhu a tvaru podle metody z roku 1988, s tehdejší mezí.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.VAVERKA, SCHAFEROVA],
    examples=EXAMPLES,
    search_terms=T(
        "quick heat loss estimate, loss per cubic metre, shape factor",
        "odhad tepelné ztráty, ztráta na kubík, faktor tvaru",
    ),
    errata=ERRATA,
    order=70,
)
