"""Fluid properties: what the method, its verdicts and its charts share."""

from calc.core import T
from calc.physics.fluids import dry_air, vapour, water
from calc.physics.fluids.glycol import GLYCOLS
from calc.physics.fluids.properties import Properties

OURS = T("Ours", "Náš výsledek")
SHORT = T("Short formula", "Přibližný vztah")


def state_of(fluid: str, temperature: float, pressure: float, concentration: float = 0) -> Properties:
    if fluid in GLYCOLS:
        return GLYCOLS[fluid].properties(concentration, temperature)
    if fluid == "air":
        return dry_air.properties(temperature, pressure * 1000)
    return water.properties(temperature) if fluid == "water" else vapour.properties(temperature)
