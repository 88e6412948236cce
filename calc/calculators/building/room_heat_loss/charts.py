"""Losses by room and by kind of element."""

from collections.abc import Mapping, Sequence
from heapq import nlargest

from calc.calculators.building.room_heat_loss.form import Outputs
from calc.calculators.building.room_heat_loss.model import Load
from calc.core import Axis, Chart, Series, T, bar_chart, cut_short

MOST_BARS = 15
_LARGEST = T(
    "The {shown} largest of {count}; the table has all.", "{shown} největších z {count}; vše je v tabulce."
)


def rooms_chart(loads: Mapping[str, Load]) -> Chart:
    names = nlargest(MOST_BARS, loads, key=lambda name: loads[name].design)
    series = [
        Series(T("Transmission", "Prostup"), [loads[name].transmission for name in names], "red"),
        Series(T("Ventilation", "Větrání"), [loads[name].ventilation for name in names], "blue"),
        Series(T("Reheat", "Zátop"), [loads[name].reheat for name in names], "yellow"),
    ]
    return bar_chart(
        T("Losses by room", "Ztráty po místnostech"),
        Axis(Outputs.total_loss.label, "W"),
        names,
        [part for part in series if any(part.values)] or series,
        caption=cut_short(_LARGEST, MOST_BARS, len(loads)),
    )


def elements_chart(losses: Sequence[tuple[str, float]]) -> Chart:
    """Elements of one name are added up."""
    by_name: dict[str, float] = {}
    for name, loss in losses:
        by_name[name] = by_name.get(name, 0) + loss
    names = nlargest(MOST_BARS, by_name, key=by_name.__getitem__)
    return bar_chart(
        T("Transmission by kind of element", "Prostup podle druhu konstrukce"),
        Axis(Outputs.transmission_loss.label, "W"),
        names,
        [Series("", [by_name[name] for name in names], "red")],
        caption=cut_short(_LARGEST, MOST_BARS, len(by_name)),
    )
