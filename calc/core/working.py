"""The working. A formula is written once, as a function: a run records its calls and the page typesets it."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import update_wrapper
from typing import Any, Generic, NamedTuple, ParamSpec

from calc.core.sources import Citation
from calc.core.text import Text

P = ParamSpec("P")

MOST_STEPS = 400


class Step(NamedTuple):
    """An equation with the numbers it was given, or a value that was looked up or solved for."""

    label: Text
    symbol: str
    value: float
    unit: str | Text
    source: Citation | None = None
    equation: "Equation[...] | None" = None
    arguments: dict[str, Any] | None = None
    how: Text | None = None


class Heading(NamedTuple):
    title: str | Text


class Working:
    """The steps of one run, up to MOST_STEPS; `omitted` counts the rest."""

    def __init__(self) -> None:
        self.entries: list[Step | Heading] = []
        self.omitted = 0

    @property
    def steps(self) -> list[Step]:
        return [entry for entry in self.entries if isinstance(entry, Step)]

    def add(self, entry: Step | Heading) -> None:
        if len(self.entries) < MOST_STEPS:
            self.entries.append(entry)
        elif isinstance(entry, Step):
            self.omitted += 1


_current: ContextVar[Working | None] = ContextVar("working", default=None)


class Equation(Generic[P]):
    """A function whose body is one `return` expression. `plain` is the same function without recording."""

    def __init__(
        self,
        function: Callable[P, float],
        label: Text,
        symbol: str,
        unit: str | Text,
        symbols: str,
        source: Citation | None,
    ) -> None:
        self.plain = function
        self.label = label
        self.symbol = symbol
        self.unit = unit
        self.source = source
        parameters = function.__code__.co_varnames[: function.__code__.co_argcount]
        self.symbols = dict(zip(parameters, symbols.split(), strict=True))
        update_wrapper(self, function)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        working = _current.get()
        before = len(working.entries) if working else 0
        value = self.plain(*args, **kwargs)
        if working is not None:
            # Equations that this one calls are written out inside it.
            del working.entries[before:]
            arguments = dict(zip(self.symbols, args, strict=False))
            if len(arguments) < len(self.symbols):
                defaults = zip(reversed(self.symbols), reversed(self.plain.__defaults__ or ()), strict=False)
                arguments = dict(defaults) | arguments | kwargs
            working.add(
                Step(self.label, self.symbol, _finite(value), self.unit, self.source, self, arguments)
            )
        return value

    def named(
        self,
        label: Text,
        symbol: str | None = None,
        symbols: str | None = None,
        source: Citation | None = None,
    ) -> "Equation[P]":
        """The same formula under the label and symbols that one use of it has."""
        symbols = symbols or " ".join(self.symbols.values())
        return Equation(self.plain, label, symbol or self.symbol, self.unit, symbols, source or self.source)


def equation(
    label: Text, symbol: str, unit: str | Text, symbols: str, source: Citation | None = None
) -> Callable[[Callable[P, float]], Equation[P]]:
    """Declare a formula. `symbols` holds its parameters' symbols in order, separated by spaces."""
    return lambda function: Equation(function, label, symbol, unit, symbols, source)


def record(
    label: Text, symbol: str, unit: str | Text, value: float, how: Text, source: Citation | None = None
) -> float:
    """Put a value that was looked up or iterated into the working, saying how, and pass it on."""
    if (working := _current.get()) is not None:
        working.add(Step(label, symbol, _finite(value), unit, source, how=how))
    return value


def section(title: str | Text) -> None:
    """Start a new part of the working."""
    if (working := _current.get()) is not None:
        working.add(Heading(title))


@contextmanager
def recording(working: Working | None) -> Iterator[None]:
    token = _current.set(working)
    try:
        yield
    finally:
        _current.reset(token)


@contextmanager
def unrecorded(condition: bool = True) -> Iterator[None]:
    """Keep the calls inside out of the working, for instance all but the first rows of a table."""
    with recording(None if condition else _current.get()):
        yield


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise OverflowError("a step of the working is not finite")
    return value
