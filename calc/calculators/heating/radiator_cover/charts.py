"""Radiator cover: the charts."""

from calc.calculators.heating.radiator_cover.form import BARE, Outputs, Parts
from calc.core import Axis, Chart, Rule, Series, T, Text, bar_chart


def parts_chart(bars: dict[Text, Parts]) -> Chart:
    fronts, sides, convected = zip(*bars.values(), strict=True)
    return bar_chart(
        T("Useful output, bare and covered", "Užitný výkon bez krytu a s krytem"),
        Axis(T("Useful output", "Užitný výkon"), "W", min=0),
        list(bars),
        [
            Series(Outputs.convection.label, convected, "blue"),
            Series(Outputs.side_radiation.label, sides, "orange"),
            Series(T("Radiation from the front or cover", "Sálání čela nebo krytu"), fronts, "red"),
        ],
        [Rule(x=sum(bars[BARE]))],
    )._replace(height=46 * len(bars))
