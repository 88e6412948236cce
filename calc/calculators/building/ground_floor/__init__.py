"""How much heat does a floor lose through the ground?"""

from calc.calculators.building.ground_floor.compute import compute
from calc.calculators.building.ground_floor.examples import EXAMPLES
from calc.calculators.building.ground_floor.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.building import ground_floor as physics

CALCULATOR = Calculator(
    "ground-floor",
    T("Floor on the ground", "Podlaha na zemině"),
    T(
        "The U-value of a slab, a heated basement or a suspended floor together with the ground beneath it.",
        "Součinitel prostupu tepla podlahy na terénu, vytápěného suterénu nebo zvýšené podlahy včetně "
        "vlivu zeminy.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.EN_ISO_13370],
    examples=EXAMPLES,
    search_terms=T(
        "slab on grade, basement, crawl space, edge insulation, floor insulation, EN ISO 13370",
        "základová deska, suterén, sklep, izolace podlahy, izolace soklu, podlaha na terénu",
    ),
    order=15,
)
