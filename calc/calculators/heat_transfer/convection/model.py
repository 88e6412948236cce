"""Convection: what the method, its verdicts and its charts share."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calc.core import T, Text, unrecorded
from calc.physics.heat_transfer import free_convection as physics
from calc.physics.heat_transfer.forced_convection import Wall

# A jump by less than this factor is within the equations' own uncertainty.
NOTABLE_JUMP = 1.1


class Regimes(NamedTuple):
    """Names in ascending order, and the Reynolds or Rayleigh numbers between them."""

    names: Sequence[str]
    borders: Sequence[float]

    def at(self, number: float) -> str:
        return self.names[sum(number >= border for border in self.borders)]

    def jumps_near(self, number: float, reach: float, nusselt: Callable[[float], float]) -> list[Text]:
        """A warning for each notable jump within the factor `reach` of `number`."""
        message = T(
            "The flow is near the border between two regimes, where $α$ jumps by a factor of {jump:.2f}. "
            "Design for the less favourable side.",
            "Proudění je blízko hranice dvou režimů, kde se $α$ skokem mění {jump:.2f}krát. "
            "Navrhujte pro méně příznivou stranu.",
        )
        near = [border for border in self.borders if 1 / reach < number / border < reach]
        with unrecorded():
            jumps = [nusselt(border) / nusselt(border * (1 - 1e-9)) for border in near]
        return [message.format(jump=jump) for jump in jumps if max(jump, 1 / jump) > NOTABLE_JUMP]


REGIMES = Regimes(("creeping", "laminar", "turbulent"), (physics.LAMINAR_FROM, physics.LAMINAR_LIMIT))
# The range over which we compare the equations with ht.
RAYLEIGH_RANGE = (0.1, 1e12)


class Case(NamedTuple):
    """`length` forms Re and Nu; `valid` is the validated range of Re."""

    length: float
    speed: float
    regimes: Regimes
    valid: tuple[float, float]
    nusselt: Callable[[float], float]


class Medium(NamedTuple):
    """In SI. `expansion` is None where the user gave none."""

    kinematic_viscosity: float
    conductivity: float
    prandtl: float
    expansion: float | None
    wall: Wall
