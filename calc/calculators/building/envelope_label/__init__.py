"""Which class, A to G, does a building's envelope reach?"""

from calc.calculators.building.envelope_label.compute import compute
from calc.calculators.building.envelope_label.examples import ERRATA, EXAMPLES
from calc.calculators.building.envelope_label.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.building.envelope_2020 import DECREE_264
from calc.physics.building.requirements import CSN_73_0540_2

CALCULATOR = Calculator(
    "envelope-label",
    T("Envelope label", "Energetický štítek obálky budovy"),
    T(
        "A building's mean U-value against its reference building, and its class from A to G.",
        "Průměrný součinitel prostupu tepla budovy proti referenční budově a třída A až G.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[DECREE_264, SCHAFEROVA, CSN_73_0540_2],
    examples=EXAMPLES,
    search_terms=T(
        "energy label, energy class, mean U-value, Uem, energy certificate",
        "energetický štítek, průkaz, PENB, energetická třída, průměrný součinitel prostupu",
    ),
    errata=ERRATA,
    order=20,
)
