"""How much heat does a refrigeration plant offer, and which of three ways of using it ranks first?"""

from calc.calculators.industry.refrigeration_waste_heat.compute import compute
from calc.calculators.industry.refrigeration_waste_heat.examples import ERRATA, EXAMPLES
from calc.calculators.industry.refrigeration_waste_heat.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.industry import refrigeration_waste_heat as physics

CALCULATOR = Calculator(
    "refrigeration-waste-heat",
    T("Refrigeration waste heat", "Odpadní teplo z chlazení"),
    T(
        "The heat a refrigeration plant offers, and three ways of using it compared by power and by points.",
        "Kolik tepla nabízí chladicí zařízení a jak vycházejí tři způsoby jeho využití v příkonu a v bodech.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.KUBICEK],
    examples=EXAMPLES,
    search_terms=T(
        "condenser heat, cold store, supermarket refrigeration", "kondenzační teplo, chladírna, mrazírna"
    ),
    errata=ERRATA,
    order=50,
)
