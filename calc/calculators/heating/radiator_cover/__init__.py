"""How much output does a panel radiator lose behind a cover?"""

from calc.calculators.heating.radiator_cover.compute import compute
from calc.calculators.heating.radiator_cover.examples import ERRATA, EXAMPLES
from calc.calculators.heating.radiator_cover.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.cited_works import EN_442_RATING
from calc.core.publications import RECOVERY_THESIS, SCHAFEROVA

CALCULATOR = Calculator(
    "radiator-cover",
    T("Radiator cover", "Kryt otopného tělesa"),
    T(
        "The radiant and convective parts of a panel radiator's output, and what a safety cover takes away.",
        "Sálavá a konvekční složka výkonu deskového tělesa a kolik z něj ubere ochranný kryt.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, RECOVERY_THESIS, EN_442_RATING],
    examples=EXAMPLES,
    search_terms=T("radiator casing, boxed-in radiator", "kryt radiátoru, zákryt"),
    errata=ERRATA,
    order=20,
)
