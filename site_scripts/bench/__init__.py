"""Measures speed and memory. Each figure is printed beside its baseline from the same run."""

import os
import platform
from collections.abc import Sequence

from site_scripts.bench import growth, interaction, start_up, wet_bulb
from site_scripts.build import build
from site_scripts.chromium import find_chromium

BENCHMARKS = {
    "start": start_up.measure,
    "slow-line": start_up.measure_slow_line,
    "typing": interaction.measure_typing,
    "dragging": interaction.measure_dragging,
    "projects": interaction.measure_projects,
    "memory": interaction.measure_memory,
    "wet-bulb": wet_bulb.measure,
    "growth": growth.measure,
    "responsive": interaction.measure_responsiveness,
}


def bench(only: Sequence[str] = ()) -> int:
    """Run the named benchmarks, or all. A missed target is printed, but is no failure: machines are noisy."""
    if unknown := set(only) - set(BENCHMARKS):
        raise SystemExit(f"No benchmark {', '.join(unknown)}. There are: {', '.join(BENCHMARKS)}.")
    find_chromium()
    build()
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"{'figure':<62}{'ours':>12}{'baseline':>12}{'ratio':>8}  target")
    for name in only or BENCHMARKS:
        for figure in BENCHMARKS[name]():
            print(figure, flush=True)
    return 0
