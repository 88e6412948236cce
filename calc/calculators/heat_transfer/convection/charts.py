"""Convection: the charts."""

import math
from collections.abc import Callable
from itertools import pairwise

from calc.calculators.heat_transfer.convection.form import CONVECTION_REGIMES, Outputs
from calc.calculators.heat_transfer.convection.model import Regimes
from calc.core import Axis, Chart, Line, Marker, T, Text, geomspace
from calc.core.charts import Color

# The chart reaches these factors below and above the user's value.
BELOW, ABOVE = 25, 8
_COLORS: dict[str, Color] = {
    "creeping": "grey",
    "laminar": "blue",
    "transitional": "orange",
    "mixed": "orange",
    "turbulent": "green",
}


def regime_chart(
    title: Text,
    axis: Axis,
    point: tuple[float, float],
    regimes: Regimes,
    coefficient: Callable[[float], float],
) -> Chart:
    """`regimes` has its borders in the unit of `axis` here."""
    low, high = point[0] / BELOW, point[0] * ABOVE
    edges = [low, *(border for border in regimes.borders if low < border < high), high]
    lines = []
    for start, end in pairwise(edges):
        name = regimes.at(math.sqrt(start * end))
        places = geomspace(start * (1 + 1e-9), end * (1 - 1e-9), 12)
        lines.append(Line([(x, coefficient(x)) for x in places], CONVECTION_REGIMES[name], _COLORS[name]))
    values = [value for line in lines for _, value in line.points]
    caption = T(
        "Each regime has its own equation. A step between two lines is the equations' disagreement; "
        "real flow changes over a range.",
        "Každý režim má vlastní rovnici. Skok mezi čarami je nesoulad rovnic; skutečné proudění se mění postupně.",
    )
    vertical = Axis(
        Outputs.coefficient.label, Outputs.coefficient.unit, min(values) / 1.3, max(values) * 1.3, log=True
    )
    return Chart(
        title,
        axis._replace(log=True),
        vertical,
        [*lines, Marker(*point)],
        caption if len(edges) > 2 else None,
    )
