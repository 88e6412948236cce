"""How much air removes a hall's heat load, and what does a large supply difference save?"""

from calc.calculators.air.hall_ventilation.compute import compute
from calc.calculators.air.hall_ventilation.examples import EXAMPLES
from calc.calculators.air.hall_ventilation.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.air import hall_ventilation as physics

CALCULATOR = Calculator(
    "hall-ventilation",
    T("Hall ventilation", "Větrání průmyslových hal"),
    T(
        "The supply flow that removes a hall's heat load at any outdoor temperature, and what swirl outlets save.",
        "Průtok vzduchu, který odvede zátěž haly při dané venkovní teplotě, a co ušetří vířivé vyústky.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.KUBICEK_HALLS],
    examples=EXAMPLES,
    search_terms=T(
        "factory ventilation, hot shop, workshop air", "větrání haly, horký provoz, větrání dílny"
    ),
    order=60,
)
