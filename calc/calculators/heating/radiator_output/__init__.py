"""What does a radiator give at these temperatures, and how large must it be?"""

from calc.calculators.heating.radiator_output.compute import compute
from calc.calculators.heating.radiator_output.examples import ERRATA, EXAMPLES, KORADO
from calc.calculators.heating.radiator_output.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA

CALCULATOR = Calculator(
    "radiator-output",
    T("Radiator output", "Výkon otopného tělesa"),
    T(
        "A radiator's output at any temperatures or flow, the size a room needs, and the lowest supply temperature.",
        "Výkon tělesa při libovolných teplotách nebo průtoku, potřebná velikost a nejnižší teplota přívodu.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, KORADO],
    examples=EXAMPLES,
    errata=ERRATA,
    order=10,
)
