"""Comparisons with independent libraries and numerical solutions. Tests assert on them and the build shows them.

Each public module defines `compare() -> Comparison`.
"""

from collections.abc import Sequence
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import NamedTuple

from calc.core import Chart, Text
from calc.core.results import ResultTable


class Comparison(NamedTuple):
    """`explanation` says what was compared over which range, and why the largest deviation is where it is."""

    calculator_id: str
    title: Text
    explanation: Text
    tables: Sequence[ResultTable] = ()
    charts: Sequence[Chart] = ()


def comparison_names() -> list[str]:
    return [module.name for module in iter_modules(__path__) if not module.name.startswith("_")]


@cache
def load_comparison(name: str) -> Comparison:
    comparison: Comparison = import_module(f"{__name__}.{name}").compare()
    return comparison
