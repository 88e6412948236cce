"""Wet bulb from dry bulb and relative humidity, against PsychroLib."""

import sys
import timeit
from collections.abc import Iterator
from importlib import import_module
from unittest.mock import patch

from calc.physics.air.moist_air import wet_bulb_from_relative_humidity
from site_scripts.bench.figure import Figure

STATES = [
    (float(dry_bulb), float(humidity)) for dry_bulb in range(-30, 61, 3) for humidity in range(5, 100, 10)
]


def measure() -> Iterator[Figure]:
    # PsychroLib compiles itself where Numba is installed, which no browser could do.
    with patch.dict(sys.modules, numba=None):
        sys.modules.pop("psychrolib", None)
        psychrolib = import_module("psychrolib")
    psychrolib.SetUnitSystem(psychrolib.SI)
    ours, theirs = (
        min(timeit.repeat(sweep, number=3, repeat=7)) / 3 / len(STATES) * 1e6
        for sweep in (
            lambda: [wet_bulb_from_relative_humidity(t, humidity, 101.325) for t, humidity in STATES],
            lambda: [psychrolib.GetTWetBulbFromRelHum(t, humidity / 100, 101325) for t, humidity in STATES],
        )
    )
    yield Figure("wet bulb in CPython / PsychroLib", ours, theirs, "us", 0.5)
