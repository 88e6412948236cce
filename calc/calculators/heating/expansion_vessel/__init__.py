"""How large must a sealed system's expansion vessel be?"""

from calc.calculators.heating.expansion_vessel.compute import compute
from calc.calculators.heating.expansion_vessel.examples import ERRATA, EXAMPLES
from calc.calculators.heating.expansion_vessel.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.fluids.glycol import MELINDER
from calc.physics.heating import expansion_vessel as physics
from calc.physics.heating.safety_standards import CSN_06_0830

CALCULATOR = Calculator(
    "expansion-vessel",
    T("Expansion vessel", "Expanzní nádoba"),
    T(
        "The size of a sealed system's diaphragm vessel, its pressure levels, and whether an installed one will do.",
        "Velikost tlakové expanzní nádoby, tlakové úrovně soustavy a posouzení osazené nádoby.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.EN_12828, MELINDER, SCHAFEROVA, CSN_06_0830, physics.SIZE_LIST],
    examples=EXAMPLES,
    search_terms=T(
        "expansion tank, pressure vessel, pre-charge, system pressure rises",
        "expanzka, expanzomat, tlaková nádoba, přetlak plynu, roste tlak v topení",
    ),
    errata=ERRATA,
    order=75,
)
