"""What walls, floors, roofs and volumes do these rooms have?"""

from calc.calculators.building.floor_plan.compute import compute
from calc.calculators.building.floor_plan.examples import EXAMPLES
from calc.calculators.building.floor_plan.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.building.heat_load_2017 import EN_12831_1

CALCULATOR = Calculator(
    "floor-plan",
    T("Floor plan", "Půdorys"),
    T(
        "Draw rooms as rectangles and get their outer walls, partitions, floors, roofs and volumes.",
        "Nakreslete místnosti jako obdélníky a získejte jejich obvodové stěny, příčky, podlahy, střechy a "
        "objemy.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[EN_12831_1],
    examples=EXAMPLES,
    search_terms=T(
        "areas, take-off, wall area, draw rooms", "výkaz ploch, výměry, plocha stěn, nakreslit místnosti"
    ),
    order=28,
)
