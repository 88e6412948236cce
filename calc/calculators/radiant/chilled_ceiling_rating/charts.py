"""Chilled ceiling rating: the charts."""

from collections.abc import Sequence
from functools import cache

from calc.calculators.radiant.chilled_ceiling_rating.form import Outputs, Point
from calc.core import Axis, Chart, Line, Points, T, linspace
from calc.core.text import join
from calc.physics.radiant.chilled_ceiling import CEILINGS, rated_output


def _curve(constant: float, exponent: float, low: float, high: float) -> list[tuple[float, float]]:
    return [(x, rated_output.plain(constant, x, exponent)) for x in linspace(low, high, 12)]


@cache
def _published_ceilings() -> list[Line]:
    label = T("The article's ceilings 1–6", "Stropy 1–6 z článku")
    return [
        Line(_curve(item.constant, item.exponent, 4, 14), label, "grey", 1, text=str(number))
        for number, item in enumerate(CEILINGS, 1)
    ]


def main_chart(points: Sequence[tuple[float, float]], out: Outputs) -> Chart:
    ends = min(points)[0], max(points)[0]
    return Chart(
        T("Your ceiling among the published ones", "Váš strop mezi publikovanými"),
        Axis(Point.difference.label, "K", min(4, ends[0]), max(15, ends[1])),
        Axis(T("Cooling output", "Chladicí výkon"), "W/m²", min=0),
        [
            *_published_ceilings(),
            Line(
                _curve(out.ceiling_constant, out.ceiling_exponent, *ends),
                T("Fitted", "Proložená křivka"),
                width=2.5,
            ),
            Points(points, T("Measured", "Naměřeno"), "red"),
        ],
        join(
            (
                T("{n}: {name}", "{n}: {name}").format(n=n, name=item.name)
                for n, item in enumerate(CEILINGS, 1)
            ),
            "; ",
        ),
        height=300,
    )
