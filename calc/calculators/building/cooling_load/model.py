"""Cooling load and summer temperature: what the method, its verdicts and its charts share."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.physics.building.hourly_room import Hour, State
from calc.physics.climate.sun import Sky


class Moment(NamedTuple):
    """`hour` is the middle of the hour; `month` counts from 1."""

    month: int
    hour: float
    outdoor: float
    sky: Sky


class Run(NamedTuple):
    moments: Sequence[Moment]
    hours: list[Hour]
    cooled: list[State]
    free: list[State]

    def largest_by_month(self) -> dict[int, tuple[float, float]]:
        """The cooling load, and the operative temperature without cooling."""
        months: dict[int, tuple[float, float]] = {}
        for moment, cooled, free in zip(self.moments, self.cooled, self.free, strict=True):
            load, temperature = months.get(moment.month, (0.0, free.operative))
            months[moment.month] = max(load, -cooled.power), max(temperature, free.operative)
        return months
