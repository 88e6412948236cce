"""How time and memory grow with ten times the input: checking, calculating and rendering, in CPython."""

import gc
import time
import tracemalloc
from collections.abc import Callable, Iterator
from itertools import count
from timeit import repeat

from calc import load
from calc.core import Upload
from calc.frontends.html.results import regions
from calc.physics.building.hourly_room import Hour, Room
from site_scripts.bench.figure import Figure
from site_scripts.bench.networks import network_inputs
from site_scripts.bench.plans import plan_inputs
from site_scripts.bench.projects import project_inputs
from site_scripts.bench.weather import daily_file

KLEMENTINUM_ROWS = 90_215
ROUNDS = 7
LINEAR = 12

Inputs = Callable[[], dict[str, object]]
_serial = count()


def _run(name: str, given: dict[str, object]) -> None:
    regions(load(name).run(given))


def _milliseconds(name: str, given: dict[str, object]) -> float:
    gc.collect()
    started = time.perf_counter()
    _run(name, given)
    return (time.perf_counter() - started) * 1000


def _peak_megabytes(name: str, given: dict[str, object]) -> float:
    tracemalloc.start()
    _run(name, given)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def _compared(title: str, name: str, large: Inputs, small: Inputs) -> Iterator[Figure]:
    rounds = [[_milliseconds(name, inputs()) for inputs in (large, small)] for _ in range(ROUNDS)]
    large_time, small_time = map(min, zip(*rounds, strict=True))
    yield Figure(f"{title}: time", large_time, small_time, "ms", LINEAR)
    yield Figure(
        "  peak memory", _peak_megabytes(name, large()), _peak_megabytes(name, small()), "MB", LINEAR
    )


def _weather(rows: int) -> Inputs:
    content = daily_file(rows)
    # Parsed files are cached, so each round brings one that differs.
    return lambda: {"weather": Upload("weather.csv", content + b"\n" * next(_serial))}


def measure() -> Iterator[Figure]:
    for shape, deep in (("bushy", False), ("one chain", True)):
        large, small = (network_inputs(sections, deep).copy for sections in (5000, 500))
        yield from _compared(f"network, {shape}, 5,000 / 500 sections", "pipe-network", large, small)
    title = f"weather, {KLEMENTINUM_ROWS:,} / {KLEMENTINUM_ROWS // 10:,} days"
    yield from _compared(title, "climate", _weather(KLEMENTINUM_ROWS), _weather(KLEMENTINUM_ROWS // 10))
    yield from _compared(
        "project, 10 / 1 kindergartens", "heating-project", project_inputs(10).copy, project_inputs(1).copy
    )
    yield from _compared(
        "plan, 400 / 40 rooms", "heating-project", plan_inputs(400).copy, plan_inputs(40).copy
    )
    yield _hours_of_a_year()


def _hours_of_a_year() -> Figure:
    """The calculator takes only whole years, so this times the room's own steps."""
    room = Room(3.3e6, 90, 310, 455, 5, 3.6)

    def timed(count: int) -> float:
        hours = [Hour(20 + hour % 24 / 2, 150, 40 * (hour % 24), 9) for hour in range(count)]
        return 1000 * min(repeat(lambda: room.run(20, hours, 20, 26), number=1, repeat=ROUNDS))

    return Figure("cooling load, 8,760 / 876 hours: time", timed(8760), timed(876), "ms", LINEAR)
