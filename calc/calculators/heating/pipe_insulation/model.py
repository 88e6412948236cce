"""Pipe insulation: what the method, its verdicts and its charts share."""

import math

from calc.calculators.heating.pipe_insulation.form import Inputs
from calc.core import find_root, unrecorded
from calc.physics.heating import pipe_insulation as physics

THICKEST = 500


def with_thickness(given: Inputs, thickness: float) -> tuple[float, float]:
    """The linear transmittance and the surface's temperature under this many mm."""
    return physics.settle(
        given.outer_diameter / 1000,
        thickness / 1000,
        given.conductivity,
        given.water_temperature,
        given.air_temperature,
        given.emissivity,
    )


def surface_limit(given: Inputs) -> float:
    return given.air_temperature + (25 if given.water_temperature > 115 else 20)


def thickness_for(given: Inputs, transmittance: float, surface: float = math.inf) -> float | None:
    """The least whole mm within both limits."""

    def excess(thickness: float) -> float:
        linear, temperature = with_thickness(given, thickness)
        return max(linear / transmittance - 1, (temperature - surface) / 20)

    with unrecorded():
        if excess(THICKEST) > 0:
            return None
        return 0 if excess(0) <= 0 else math.ceil(find_root(excess, 0, THICKEST, 1e-4))
