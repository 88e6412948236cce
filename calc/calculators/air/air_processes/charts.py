"""Air-handling processes: the charts."""

from collections.abc import Sequence

from calc.calculators.air._mollier import Path, Spot, mollier_chart
from calc.calculators.air.air_processes.form import PROCESSES
from calc.calculators.air.air_processes.model import Link
from calc.core import Chart, T
from calc.core.charts import Color
from calc.physics.air.moist_air import State

MOST_STEPS_DRAWN = 12

_COLORS: dict[str, Color] = {
    "heat": "red", "cool": "purple", "water": "green", "steam": "brown", "mix": "ink", "recover": "orange",
}  # fmt: skip


def path_chart(links: Sequence[Link]) -> Chart:
    drawn = links[:MOST_STEPS_DRAWN]
    spots = [Spot(drawn[0].inlet.state, "1", "ink", bold=True)]
    spots += [
        Spot(link.change.outlet.state, str(number), "ink", bold=True) for number, link in enumerate(drawn, 2)
    ]
    seconds: dict[State, Spot] = {}
    paths: list[Path] = []
    for link in drawn:
        start, end, foggy = link.inlet.state, link.change.outlet.state, link.change.foggy
        color = _COLORS[link.row.process]
        if link.second:
            seconds.setdefault(
                link.second.state, Spot(link.second.state, chr(ord("A") + len(seconds)), "grey", bold=True)
            )
        if link.exhaust and link.second:
            extract = [link.second.state, link.exhaust.outlet.state]
            paths.append(Path(extract, T("extract air", "odváděný vzduch"), color, dashed=True))
        elif aim := link.second.state if link.second else link.aim:
            paths.append(Path([foggy or end, aim], color=color, dashed=True))
        paths.append(Path([start, foggy, end] if foggy else [start, end], PROCESSES[link.row.process], color))
    caption = T(
        "Numbers are the states of the table and letters the second streams. Dashes show where a step is heading.",
        "Čísla jsou stavy z tabulky, písmena druhé proudy. Čárkovaně je vyznačeno, kam úprava směřuje.",
    )
    if len(links) > len(drawn):
        caption = T("Only the first {n} steps are drawn.", "Zakresleno je jen prvních {n} úprav.").format(
            n=len(drawn)
        )
    return mollier_chart([*spots, *seconds.values()], paths, drawn[0].inlet.state.pressure, caption)
