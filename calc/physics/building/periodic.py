"""How a construction damps and delays a daily wave of temperature, by EN ISO 13786."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from calc.core import Source, T, equation

EN_ISO_13786 = Source(
    "EN ISO 13786",
    T(
        "EN ISO 13786 Thermal performance of building components: dynamic thermal characteristics.",
        "ČSN EN ISO 13786 Tepelné chování stavebních dílců: dynamické tepelné charakteristiky.",
    ),
    "https://github.com/SimoneAragno/becalib",
    via=T(
        "Second-hand: the equations as the becalib library has them.",
        "Převzato: rovnice podle knihovny becalib.",
    ),
)
PERIOD = 86_400
# In penetration depths. Nothing measurable gets through so much, and cosh would overflow.
_THICKEST = 200


class Slab(NamedTuple):
    """A layer by its resistance, in m²·K/W, and its heat capacity, in J/(m²·K). A surface or an air gap has none."""

    resistance: float
    capacity: float = 0


class DailyWave(NamedTuple):
    """Transmittance and admittances in W/(m²·K), the lag in hours, and areal heat capacities in kJ/(m²·K)."""

    transmittance: float
    lag: float
    inner_admittance: float
    outer_admittance: float
    inner_capacity: float
    outer_capacity: float


def daily_wave(slabs: Sequence[Slab]) -> DailyWave | None:
    """For slabs from inside out, both surfaces included; None where the wave dies out altogether."""
    depths = [math.sqrt(math.pi * slab.resistance * slab.capacity / PERIOD) for slab in slabs]
    if sum(depths) > _THICKEST:
        return None
    z11, z12, z21, z22 = 1 + 0j, 0j, 0j, 1 + 0j
    for slab, depth in zip(slabs, depths, strict=True):
        angle = (1 + 1j) * depth
        own = cmath.cosh(angle)
        across = -slab.resistance * (cmath.sinh(angle) / angle if depth else 1)
        stored = -angle * cmath.sinh(angle) / slab.resistance if depth else 0
        z11, z12, z21, z22 = (
            own * z11 + across * z21,
            own * z12 + across * z22,
            stored * z11 + own * z21,
            stored * z12 + own * z22,
        )
    seconds = PERIOD / (2 * math.pi)
    lag = seconds * cmath.phase(-z12) % PERIOD / 3600
    return DailyWave(
        1 / abs(z12),
        lag,
        abs(z11 / z12),
        abs(z22 / z12),
        seconds * abs((z11 - 1) / z12) / 1000,
        seconds * abs((z22 - 1) / z12) / 1000,
    )


@equation(T("Decrement factor", "Faktor útlumu"), "f", "", "Y_12 R_T", EN_ISO_13786.at())
def decrement_factor(periodic: float, total_resistance: float) -> float:
    """The share of the wave that a construction without mass would let through."""
    return periodic * total_resistance
