"""Solve backwards: the values of an input at which a result meets a target."""

import time
from itertools import pairwise
from typing import NamedTuple

from calc.core import Refusal, T, Text, find_root, linspace
from calc.core.text import join, quantity
from calc.frontends.study.response import Response

LONGEST_SECONDS = 20
MOST_SOLUTIONS = 6
EVEN_SAMPLES = 65
REFINEMENTS = 30
_UNANSWERED = T("The calculator refuses a value in between.", "Výpočet odmítá mezilehlou hodnotu.")


class Solutions(NamedTuple):
    values: list[float]
    message: Text


class _Search:
    """Samples the whole accepted range, looks closer at its edges and turning points, then brackets."""

    def __init__(self, response: Response, target: float) -> None:
        self.response = response
        self.target = target
        self.samples: dict[float, float | None] = {}
        self.deadline = time.monotonic() + LONGEST_SECONDS
        self.ran_out_of_time = False

    def sample(self, value: float) -> float | None:
        value = float(round(value)) if self.response.field.integer else value
        if value not in self.samples:
            if time.monotonic() > self.deadline:
                self.ran_out_of_time = True
                return None
            self.samples[value] = self.response(value)
        return self.samples[value]

    def neighbours(self) -> list[tuple[float, float | None]]:
        return sorted(self.samples.items())

    def scan(self) -> None:
        field, centre = self.response.field, self.response.current
        # Limits often span many decades, so the samples thicken towards the current value and the lower limit.
        steps = [(field.max - field.min) / 2**power for power in range(1, 25)]
        near = (
            [] if centre is None else [centre, *(centre + sign * step for step in steps for sign in (-1, 1))]
        )
        for value in (
            *near,
            *(field.min + step for step in steps),
            *linspace(field.min, field.max, EVEN_SAMPLES),
        ):
            if field.min <= value <= field.max:
                self.sample(value)

    def refine(self) -> None:
        points = self.neighbours()
        for (left, at_left), (right, at_right) in pairwise(points):
            if (at_left is None) != (at_right is None):
                self._approach_edge(*((right, left) if at_left is None else (left, right)))
        turns = [
            (before[0], after[0], 1 if middle[1] > before[1] else -1)
            for before, middle, after in zip(points, points[1:], points[2:], strict=False)
            if before[1] is not None and middle[1] is not None and after[1] is not None
            if (middle[1] - before[1]) * (after[1] - middle[1]) < 0
        ]
        for turn in turns[:MOST_SOLUTIONS]:
            self._approach_turn(*turn)

    def _approach_edge(self, answered: float, refused: float) -> None:
        for _ in range(REFINEMENTS):
            middle = (answered + refused) / 2
            answered, refused = (answered, middle) if self.sample(middle) is None else (middle, refused)

    def _approach_turn(self, left: float, right: float, direction: int) -> None:
        for _ in range(REFINEMENTS // 2):
            first, second = left + (right - left) / 3, right - (right - left) / 3
            at_first, at_second = self.sample(first), self.sample(second)
            if at_first is None or at_second is None:
                return
            left, right = (first, right) if direction * at_first < direction * at_second else (left, second)

    def _miss(self, value: float) -> float:
        result = self.sample(value)
        if result is None:
            raise Refusal(_UNANSWERED)
        return result - self.target

    def crossings(self) -> tuple[list[tuple[float, float]], list[float]]:
        """The stretches (mostly single points) that meet the target, and the places that jump over it."""
        self.deadline += LONGEST_SECONDS
        stretches: list[tuple[float, float]] = []
        jumps: list[float] = []
        previous: tuple[float, float] | None = None
        for value, result in self.neighbours():
            miss = None if result is None else result - self.target
            if miss is not None and abs(miss) <= 1e-12 * max(abs(self.target), 1e-6):
                miss = 0
                continues = previous is not None and previous[1] == 0
                stretches.append((stretches.pop()[0] if continues else value, value))
            elif (
                miss
                and previous
                and previous[1] * miss < 0
                and len(stretches) + len(jumps) < 2 * MOST_SOLUTIONS
            ):
                try:
                    root = find_root(self._miss, previous[0], value, tolerance=1e-11 * (value - previous[0]))
                    is_met = abs(self._miss(root)) <= 1e-5 * max(abs(miss), abs(previous[1]))
                except Refusal:
                    root, is_met = value, False
                root = float(round(root)) if self.response.field.integer else root
                if is_met:
                    stretches.append((root, root))
                else:
                    jumps.append(root)
            previous = None if miss is None else (value, miss)
        return stretches, jumps


def _is_wide(start: float, end: float) -> bool:
    return end - start > 1e-6 * max(abs(start), abs(end), 1e-6)


def _place(start: float, end: float, unit: str | Text) -> Text:
    last = quantity(end, unit, digits=5)
    span = T("all from about {first:.3g} to {last}", "všechny asi od {first:.3g} do {last}")
    return span.format(first=start, last=quantity(end, unit, digits=3)) if _is_wide(start, end) else last


def solve(response: Response, target: float) -> Solutions:
    search = _Search(response, target)
    search.scan()
    search.refine()
    stretches, jumps = search.crossings()
    field, output = response.field, response.output
    reached = [result for result in search.samples.values() if result is not None]
    places = [_place(start, end, field.unit) for start, end in stretches]
    if len(stretches) > 1 or any(_is_wide(*stretch) for stretch in stretches):
        message = T(
            "Several values of “{input}” give {target}: {places}.",
            "Hodnota {target} vychází pro více hodnot vstupu „{input}“: {places}.",
        )
    elif stretches:
        message = T("{input} = {places} gives {target}.", "Pro {input} = {places} vychází {target}.")
    elif jumps:
        message = T(
            "No value of “{input}” gives exactly {target}: the result jumps past it at {jumps}.",
            "Žádná hodnota vstupu „{input}“ nedává přesně {target}: výsledek ji přeskočí při {jumps}.",
        )
    elif reached:
        message = T(
            "No value of “{input}” within {limits} gives {target}; the result ranges from {least:.4g} to {most}.",
            "Žádná hodnota vstupu „{input}“ v mezích {limits} nedává {target}; výsledek je od {least:.4g} do {most}.",
        )
    else:
        message = T(
            "No value of “{input}” gives this result.",
            "Žádná hodnota vstupu „{input}“ tento výsledek nedává.",
        )
    message = message.format(
        input=field.label,
        target=quantity(target, output.unit),
        places=join(places[:MOST_SOLUTIONS], "; "),
        jumps=join((quantity(jump, field.unit, digits=5) for jump in jumps), "; "),
        limits=field.limits,
        least=min(reached, default=0),
        most=quantity(max(reached, default=0), output.unit, digits=4),
    )
    if search.ran_out_of_time:
        caveat = T(
            "Time ran out before the whole range was searched.",
            "Čas vypršel před prohledáním celého rozsahu.",
        )
        message = join((message, caveat), " ")
    return Solutions([start for start, _ in stretches[:MOST_SOLUTIONS]], message)
