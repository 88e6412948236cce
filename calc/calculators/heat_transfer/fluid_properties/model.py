"""Fluid properties: what the method, its verdicts and its charts share."""

from calc.core import T
from calc.physics.fluids import dry_air, vapour, water
from calc.physics.fluids.properties import Properties

OURS = T("Ours", "Náš výsledek")
SHORT = T("Short formula", "Přibližný vztah")


def state_of(fluid: str, temperature: float, pressure: float) -> Properties:
    if fluid == "air":
        return dry_air.properties(temperature, pressure * 1000)
    return water.properties(temperature) if fluid == "water" else vapour.properties(temperature)
