"""Pipe friction: the charts."""

from functools import cache

from calc.core import Axis, Chart, Line, Mark, Marker, Shape, T, box, geomspace
from calc.core.charts import Point
from calc.physics.fluids import friction

ROUGHNESS_RATIOS = (0.05, 0.01, 0.002, 0.0002)
LEAST_REYNOLDS, MOST_REYNOLDS = 600, 1e7
LEAST_FACTOR, MOST_FACTOR = 0.008, 0.11
_POWERS = "⁰¹²³⁴⁵⁶⁷⁸⁹"


def _turbulent(roughness_ratio: float, highest: float = MOST_REYNOLDS) -> list[Point]:
    numbers = geomspace(friction.LAMINAR_LIMIT, highest, 20)
    return [(reynolds, friction.colebrook_factor(reynolds, roughness_ratio)) for reynolds in numbers]


@cache
def _background() -> tuple[Mark, ...]:
    label = T("$ε$ = {ratio}", "$ε$ = {ratio}")
    return (
        *(
            Line(_turbulent(ratio), "", "grey", 1, text=label.format(ratio=ratio))
            for ratio in ROUGHNESS_RATIOS
        ),
        Line(_turbulent(0), "", "grey", 1, text=T("smooth", "hladké"), text_at=0.85),
    )


def moody_chart(flow: friction.PipeFlow, roughness_ratio: float) -> Chart:
    """The axes grow to hold the user's point."""
    left, right = min(LEAST_REYNOLDS, flow.reynolds / 1.5), max(MOST_REYNOLDS, flow.reynolds * 1.5)
    bottom = min(LEAST_FACTOR, flow.factor / 1.2)
    top = max(MOST_FACTOR, flow.factor * 1.5)
    laminar = [(reynolds, friction.laminar_factor(reynolds)) for reynolds in (left, friction.LAMINAR_LIMIT)]
    band = box(friction.LAMINAR_LIMIT, bottom, friction.TURBULENT_FROM, top)
    return Chart(
        T("Moody chart", "Moodyho diagram"),
        Axis(
            T("Reynolds number $Re$", "Reynoldsovo číslo $Re$"),
            min=left,
            max=right,
            log=True,
            ticks={10.0**power: f"10{digit}" for power, digit in enumerate(_POWERS)},
        ),
        Axis(T("Friction factor $λ$", "Součinitel tření $λ$"), min=bottom, max=top, log=True),
        [
            Shape(band, friction.REGIMES["transitional"], "orange", 0.18),
            *_background(),
            Line(laminar, friction.REGIMES["laminar"], "green"),
            Line(_turbulent(roughness_ratio, right), T("your roughness", "vaše drsnost")),
            Marker(flow.reynolds, flow.factor, T("your pipe", "vaše potrubí")),
        ],
        height=300,
    )
