"""Safety valve: what the method, its verdicts and its charts share."""

from calc.calculators.heating.safety_valve.form import Inputs
from calc.core import unrecorded
from calc.physics.heating import safety_valve as physics


def steam_area(given: Inputs, opening_pressure: float) -> float:
    with unrecorded():
        constant = physics.steam_at(opening_pressure).constant
        return physics.seat_area_for_steam(given.power, given.discharge_coefficient, constant)
