"""The heat transfer coefficient between a surface and a fluid, in forced or free flow."""

from calc.calculators.heat_transfer.convection.compute import compute
from calc.calculators.heat_transfer.convection.examples import ERRATA, EXAMPLES
from calc.calculators.heat_transfer.convection.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.cited_works import HAUSEN
from calc.core.publications import COOLPROP, HT, RECOVERY_THESIS, SCHAFEROVA
from calc.physics.heat_transfer.literature import CHURCHILL_CHU

CALCULATOR = Calculator(
    "convection",
    T("Convection", "Přestup tepla konvekcí"),
    T(
        "The heat transfer coefficient in a pipe, on a plate, a cylinder or a tube bank, and in free convection.",
        "Součinitel přestupu tepla v trubce, na desce, válci a svazku trubek i při volné konvekci.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[RECOVERY_THESIS, SCHAFEROVA, CHURCHILL_CHU, HT, COOLPROP, HAUSEN],
    examples=EXAMPLES,
    search_terms=T(
        "heat transfer coefficient, Nusselt, Reynolds, film coefficient",
        "součinitel přestupu tepla, alfa, Nusseltovo číslo, podobnostní čísla",
    ),
    errata=ERRATA,
    order=20,
)
