"""The pressure loss of one water pipe, and the smallest size that keeps within limits."""

from calc.calculators.heating.pipe_friction.compute import compute
from calc.calculators.heating.pipe_friction.examples import ERRATA, EXAMPLES
from calc.calculators.heating.pipe_friction.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import COOLPROP, FLUIDS, RECOVERY_THESIS, SCHAFEROVA
from calc.physics.fluids import friction, pipe_sizes
from calc.physics.fluids.glycol import MELINDER

CALCULATOR = Calculator(
    "pipe-friction",
    T("Pipe friction", "Tlaková ztráta potrubí"),
    T(
        "The speed and pressure loss in one water pipe, and the smallest size that keeps within your limits.",
        "Rychlost a tlaková ztráta v jednom úseku vodního potrubí a nejmenší dimenze, která splní vaše meze.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[
        MELINDER,
        SCHAFEROVA,
        RECOVERY_THESIS,
        friction.COLEBROOK,
        *pipe_sizes.SOURCES,
        FLUIDS,
        COOLPROP,
    ],
    examples=EXAMPLES,
    search_terms=T(
        "pipe size, pressure drop in a pipe, Moody, Colebrook, pipe diameter",
        "dimenze potrubí, tlaková ztráta trubky, průměr trubky, tření",
    ),
    errata=ERRATA,
    order=60,
)
