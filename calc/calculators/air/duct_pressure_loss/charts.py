"""Where along the run the pressure goes."""

from collections.abc import Sequence
from heapq import nlargest

from calc.calculators.air.duct_pressure_loss.model import Solved
from calc.core import Axis, Chart, Line, Marker, Series, T, bar_chart, cut_short, thinned

MOST_BARS = 12
MOST_STEPS = 200

_LOSS = T("Pressure loss", "Tlaková ztráta")


def run_chart(sections: Sequence[Solved]) -> Chart:
    """Fittings are drawn at a section's start and equipment at its end."""
    is_whole = len(sections) < MOST_STEPS
    distance = loss = friction = 0.0
    total_line, friction_line = [(0.0, 0.0)], [(0.0, 0.0)]
    for item in sections:
        start, before = distance, loss
        distance += item.row.length
        loss += item.total
        friction += item.friction
        if is_whole:
            total_line += [(start, before + item.fittings), (distance, loss - item.row.equipment_loss)]
        total_line.append((distance, loss))
        friction_line.append((distance, friction))
    if not is_whole:
        total_line, friction_line = thinned(total_line, MOST_STEPS), thinned(friction_line, MOST_STEPS)
    caption = T(
        "Slopes are friction. Steps are fittings, drawn at a section's start, and equipment, drawn at its end.",
        "Šikmé části jsou tření. Skoky jsou místní odpory, kreslené na začátku úseku, a vložené prvky, "
        "kreslené na jeho konci.",
    )
    return Chart(
        T("Pressure loss along the run", "Tlaková ztráta podél trasy"),
        Axis(T("Distance", "Vzdálenost"), "m", min=0),
        Axis(_LOSS, "Pa", min=0),
        [
            Line(total_line, T("All losses", "Všechny ztráty")),
            Line(friction_line, T("Friction alone", "Jen tření"), "grey", dashed=True),
            Marker(distance, loss, T("{loss:.0f} Pa", "{loss:.0f} Pa").format(loss=loss)),
        ],
        caption if is_whole else None,
    )


def sections_chart(sections: Sequence[Solved]) -> Chart:
    shown = sorted(
        nlargest(MOST_BARS, sections, key=lambda item: item.total), key=lambda item: item.row.row_number
    )
    caption = T(
        "The {shown} sections that lose most, of {count}.",
        "{shown} úseků s největší ztrátou z celkem {count}.",
    )
    return bar_chart(
        T("Loss by section", "Ztráta po úsecích"),
        Axis(_LOSS, "Pa", min=0),
        [item.name for item in shown],
        [
            Series(T("Friction", "Tření"), [item.friction for item in shown]),
            Series(T("Fittings", "Místní odpory"), [item.fittings for item in shown], "orange"),
            Series(T("Equipment", "Vložené prvky"), [item.row.equipment_loss for item in shown], "teal"),
        ],
        caption=cut_short(caption, MOST_BARS, len(sections)),
    )
