"""The extremes of a relative deviation over a grid of cases."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from calc.core import geomspace

Case = tuple[float, ...]


class Deviation(NamedTuple):
    """In per cent of the reference. `worst_case` holds the arguments of the larger extreme."""

    lowest: float
    highest: float
    worst_case: Case

    @property
    def largest(self) -> float:
        return max(self.lowest, self.highest, key=abs)


def percent_off(ours: float, reference: float) -> float:
    return 100 * (ours / reference - 1)


def deviation(
    ours: Callable[..., float], reference: Callable[..., float], cases: Iterable[Case]
) -> Deviation:
    found = [(percent_off(ours(*case), reference(*case)), case) for case in cases]
    return Deviation(min(found)[0], max(found)[0], max(found, key=lambda item: abs(item[0]))[1])


def logspace(first: float, last: float, count: int) -> list[float]:
    """From `first` to a hair below `last`, so that a grid stays on its side of a regime's border."""
    return geomspace(first, last * (1 - 1e-9), count)
