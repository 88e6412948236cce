"""How much heat passes through a layered construction, and does its inner surface stay dry?"""

from calc.calculators.building.u_value.compute import compute
from calc.calculators.building.u_value.examples import ERRATA, EXAMPLES
from calc.calculators.building.u_value.form import Inputs, Outputs
from calc.calculators.building.u_value.sends import SENDS
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.building import layers as physics
from calc.physics.building.bridged_layers import EN_ISO_6946
from calc.physics.building.materials import CZECH_DESIGN_VALUES, MATERIAL_TABLES, SPANISH_CATALOGUE
from calc.physics.building.periodic import EN_ISO_13786
from calc.physics.building.requirements import CSN_73_0540_2

CALCULATOR = Calculator(
    "u-value",
    T("U-value of a construction", "Součinitel prostupu tepla"),
    T(
        "The U-value and temperature profile of a layered wall, roof or floor, and the insulation it lacks.",
        "Součinitel prostupu tepla a průběh teploty ve stěně, střeše či podlaze a kolik izolace jí chybí.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[
        EN_ISO_6946,
        EN_ISO_13786,
        SPANISH_CATALOGUE,
        CZECH_DESIGN_VALUES,
        physics.VALENTA,
        physics.CSN_73_0540_3,
        CSN_73_0540_2,
        MATERIAL_TABLES,
        SCHAFEROVA,
    ],
    examples=EXAMPLES,
    sends=SENDS,
    search_terms=T(
        "U-value, insulation, how much insulation do I need, insulation thickness, wall, thermal resistance, "
        "R-value, polystyrene, mineral wool, stud wall, time lag",
        "zateplení, izolace, kolik izolace potřebuji, tloušťka izolace, stěna, tepelný odpor, účko, "
        "polystyren, minerální vata, skladba, fázový posun",
    ),
    errata=ERRATA,
    order=10,
)
