"""Bounded numerical helpers."""

from bisect import bisect_right
from collections.abc import Callable, Sequence

from calc.core.errors import Refusal
from calc.core.text import T, Text
from calc.core.working import unrecorded

MOST_ITERATIONS = 200
_NO_ROOT = T("No solution exists within the method's range.", "V rozsahu metody neexistuje řešení.")


def find_root(
    function: Callable[[float], float],
    low: float,
    high: float,
    tolerance: float = 1e-10,
    failure: Text = _NO_ROOT,
) -> float:
    """Where `function` changes sign between `low` and `high`; refuses with `failure` if it does not.

    False position with the Illinois correction; every fourth step bisects, which bounds the worst case.
    The trial calls stay out of the working.

    >>> round(find_root(lambda x: x * x - 2, 0, 2), 9)
    1.414213562
    """
    with unrecorded():
        at_low, at_high = function(low), function(high)
        if at_low == 0 or at_high == 0:
            return low if at_low == 0 else high
        if (at_low > 0) == (at_high > 0):
            raise Refusal(failure)
        for iteration in range(MOST_ITERATIONS):
            trial = high - at_high * (high - low) / (at_high - at_low)
            if iteration % 4 == 3 or not min(low, high) < trial < max(low, high):
                trial = (low + high) / 2
            at_trial = function(trial)
            if (at_trial > 0) == (at_high > 0):
                at_low /= 2
            else:
                low, at_low = high, at_high
            high, at_high = trial, at_trial
            if at_trial == 0 or abs(high - low) <= tolerance + 4e-16 * abs(high):
                return high
    raise Refusal(T("The iteration does not converge.", "Iterace nekonverguje."))


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear interpolation in ascending `xs`. Beyond the ends it extrapolates: the caller warns or refuses.

    >>> interpolate(1.5, [0, 1, 2], [0, 10, 30])
    20.0
    """
    right = min(max(bisect_right(xs, x), 1), len(xs) - 1)
    return ys[right - 1] + (ys[right] - ys[right - 1]) * (x - xs[right - 1]) / (xs[right] - xs[right - 1])


def linspace(first: float, last: float, count: int = 41) -> list[float]:
    """Evenly spaced values that include both ends exactly."""
    return [first + (last - first) * index / (count - 1) for index in range(count - 1)] + [last]


def geomspace(first: float, last: float, count: int = 41) -> list[float]:
    """Positive values evenly spaced on a logarithmic axis, including both ends exactly.

    >>> geomspace(1, 100, 3)
    [1.0, 10.0, 100]
    """
    return [first * (last / first) ** share for share in linspace(0, 1, count)[:-1]] + [last]


def held(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear interpolation that keeps the end values beyond the ends."""
    return ys[0] if len(xs) == 1 else interpolate(min(max(x, xs[0]), xs[-1]), xs, ys)
