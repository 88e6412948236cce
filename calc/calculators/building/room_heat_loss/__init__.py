"""How much heat does each room need on the design day?"""

from calc.calculators.building.room_heat_loss.compute import compute
from calc.calculators.building.room_heat_loss.examples import ERRATA, EXAMPLES
from calc.calculators.building.room_heat_loss.form import Inputs, Outputs
from calc.calculators.building.room_heat_loss.sends import SENDS
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.building import heat_load as physics
from calc.physics.building.ground_floor import EN_ISO_13370
from calc.physics.building.heat_load_2017 import EN_12831_1

CALCULATOR = Calculator(
    "room-heat-loss",
    T("Room heat loss", "Tepelné ztráty místností"),
    T(
        "The design heat load of every room and of the building: transmission, ventilation and reheat.",
        "Návrhový tepelný výkon každé místnosti i budovy: prostup, větrání a zátop.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, physics.EN_12831, EN_12831_1, EN_ISO_13370],
    examples=EXAMPLES,
    search_terms=T(
        "heat loss, heat load, EN 12831, heat loss of a house, how many kW does my house need",
        "tepelné ztráty, tepelná ztráta domu, tepelný výkon, kolik kW potřebuje můj dům",
    ),
    sends=SENDS,
    errata=ERRATA,
    order=30,
)
