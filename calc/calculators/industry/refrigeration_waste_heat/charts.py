"""Refrigeration waste heat: the charts."""

from calc.calculators.industry.refrigeration_waste_heat.form import Score, System
from calc.core import Axis, Chart, Series, T, bar_chart


def power_chart(systems: list[System]) -> Chart:
    return bar_chart(
        T("Electric power of the three systems", "Elektrický příkon tří systémů"),
        Axis(T("Power", "Příkon"), "kW", min=0),
        [system.name for system in systems],
        [
            Series(T("Compressor", "Kompresor"), [system.compressor for system in systems]),
            Series(T("Fan", "Ventilátor"), [system.fan for system in systems], "orange"),
            Series(T("Pump", "Čerpadlo"), [system.pump for system in systems], "green"),
        ],
    )


def score_chart(scores: list[Score]) -> Chart:
    return bar_chart(
        T("Scores with your weights", "Hodnocení s vašimi vahami"),
        Axis(T("Points", "Body"), min=0),
        [score.name for score in scores],
        [
            Series(T("In any layout", "Při každé dispozici"), [score.lowest for score in scores], "green"),
            Series(
                T("In a favourable one", "Při příznivé dispozici"),
                [score.highest - score.lowest for score in scores],
                "yellow",
            ),
        ],
    )
