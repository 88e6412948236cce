"""Cumulative costs with their crossings, and what each total consists of."""

from collections.abc import Sequence
from itertools import combinations
from typing import Literal

from calc.calculators.heating.source_economics.model import Costs
from calc.core import (
    Axis,
    Chart,
    Line,
    Mark,
    Marker,
    Note,
    Points,
    Series,
    T,
    Text,
    bar_chart,
    cut_short,
    interpolate,
)
from calc.core.charts import SERIES_COLORS
from calc.core.text import quantity
from calc.physics.heating.economics import crossings

MOST_DRAWN = len(SERIES_COLORS)
_CHEAPEST = T("The {shown} cheapest of {count} variants.", "Nejlevnějších {shown} variant z {count}.")


def cumulative_chart(ranked: Sequence[Costs]) -> Chart:
    drawn = sorted(ranked[:MOST_DRAWN], key=lambda costs: costs.variant.row_number)
    scale, unit = _money_scale(drawn)
    marks: list[Mark] = [
        Line([(year, cost / scale) for year, cost in enumerate(costs.cumulative)], costs.variant.name, color)
        for costs, color in zip(drawn, SERIES_COLORS, strict=False)
    ]
    met = [
        point
        for one, other in combinations(drawn, 2)
        for point in crossings(one.cumulative, other.cumulative)
    ]
    if met:
        marks.append(Points([(year, cost / scale) for year, cost in met], T("Crossings", "Průsečíky")))
    years = range(len(drawn[0].cumulative))
    highest = max(costs.total for costs in drawn)
    for year, cost in met:
        if cost <= min(interpolate(year, years, costs.cumulative) for costs in drawn) * (1 + 1e-9):
            # Below the cheapest line there is always room.
            below = max(cost - 0.05 * highest, 0.025 * highest) / scale
            anchor: Literal["start", "end"] = "start" if year < 0.92 * years[-1] else "end"
            marks.append(Marker(year, cost / scale, color="ink"))
            marks.append(
                Note(year + 0.012 * years[-1] * (anchor == "start"), below, quantity(year, "", 1), anchor)
            )
    caption = T(
        "Numbers give the year in which another variant becomes the cheapest.",
        "Čísla udávají rok, v němž se nejlevnější stává jiná varianta.",
    )
    return Chart(
        T("Cumulative costs", "Kumulativní náklady"),
        Axis(T("Years of operation", "Roky provozu"), min=0, max=years[-1]),
        Axis(T("Cost so far", "Dosavadní náklady"), unit, min=0),
        marks,
        cut_short(_CHEAPEST, MOST_DRAWN, len(ranked)) or (caption if met else None),
        height=300,
    )


def breakdown_chart(ranked: Sequence[Costs]) -> Chart:
    drawn = ranked[:MOST_DRAWN]
    scale, unit = _money_scale(drawn)
    running = [(costs.own_funds[-1] - costs.variant.investment) / scale for costs in drawn]
    capital = [costs.total / scale - part for costs, part in zip(drawn, running, strict=True)]
    return bar_chart(
        T("What the total consists of", "Skladba celkových nákladů"),
        Axis(T("Total cost", "Celkové náklady"), unit, min=0),
        [costs.variant.name for costs in drawn],
        [
            Series(T("Investment and interest", "Investice a úroky"), capital, "blue"),
            Series(T("Running", "Provoz"), running, "orange"),
        ],
        caption=cut_short(_CHEAPEST, MOST_DRAWN, len(ranked)),
    )


def _money_scale(drawn: Sequence[Costs]) -> tuple[float, Text]:
    if max(costs.total for costs in drawn) >= 2e6:
        return 1e6, T("million CZK", "mil. Kč")
    return 1e3, T("thousand CZK", "tis. Kč")
