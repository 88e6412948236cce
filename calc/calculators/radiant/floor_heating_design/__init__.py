"""What spacing, loops and flows does a heated floor need?"""

from calc.calculators.radiant.floor_heating_design.compute import compute
from calc.calculators.radiant.floor_heating_design.examples import EXAMPLES
from calc.calculators.radiant.floor_heating_design.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.fluids.glycol import MELINDER
from calc.physics.radiant import screed_floor as physics

CALCULATOR = Calculator(
    "floor-heating-design",
    T("Floor heating design", "Návrh podlahového vytápění"),
    T(
        "A heated floor’s output and limit by EN 1264, and for a list of rooms the spacing, loops, flows "
        "and manifold settings.",
        "Výkon a mez podlahového vytápění podle EN 1264; pro seznam místností rozteče, okruhy, průtoky a "
        "nastavení rozdělovače.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.EN_1264_2, MELINDER],
    examples=EXAMPLES,
    search_terms=T(
        "underfloor heating, EN 1264, pipe spacing, loops, manifold, heated floor",
        "podlahovka, podlahové topení, EN 1264, rozteč trubek, okruhy, rozdělovač",
    ),
    order=5,
)
