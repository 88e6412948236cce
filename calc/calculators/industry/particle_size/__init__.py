"""Which size of an irregular particle does a method measure, and how far apart are the sizes?"""

from calc.calculators.industry.particle_size.compute import compute
from calc.calculators.industry.particle_size.examples import ERRATA, EXAMPLES
from calc.calculators.industry.particle_size.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.industry import particle_size as physics

CALCULATOR = Calculator(
    "particle-size",
    T("Particle size", "Velikost částic"),
    T(
        "The seven equivalent sizes of an irregular, porous particle, and which of them a method measures.",
        "Sedm zastupujících rozměrů nepravidelné pórovité částice a který z nich daná metoda měří.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.GORNER],
    examples=EXAMPLES,
    search_terms=T("dust, equivalent diameter, Coulter", "prach, ekvivalentní průměr, zrnitost"),
    errata=ERRATA,
    order=40,
)
