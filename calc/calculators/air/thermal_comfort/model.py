"""Thermal comfort: what the method, its verdicts and its charts share."""

from calc.calculators.air.thermal_comfort.form import Inputs
from calc.core import find_root, unrecorded
from calc.physics.air import comfort as physics

COLDEST, WARMEST = -10, 50


def air_for(given: Inputs, vote: float, humidity: float) -> float | None:
    """The air temperature that gives this vote, with the surfaces keeping their distance from it."""
    offset = given.radiant_temperature - given.air_temperature

    def excess(air: float) -> float:
        return (
            physics.pmv(air, air + offset, given.air_speed, humidity, given.metabolic_rate, given.clothing)
            - vote
        )

    with unrecorded():
        return find_root(excess, COLDEST, WARMEST, 1e-3) if excess(COLDEST) < 0 < excess(WARMEST) else None
