"""Hay drying: what the method, its verdicts and its charts share."""

from calc.calculators.industry.hay_drying.form import Inputs
from calc.physics.industry import hay_drying as physics


def surface_speed(given: Inputs, floor_speed: float, slope_factor: float) -> float:
    surface = physics.surface_length(given.floor_length, slope_factor, given.height)
    return physics.surface_speed(floor_speed, given.floor_length, surface)
