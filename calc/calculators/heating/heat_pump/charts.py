"""Heat pump: the charts."""

from collections.abc import Sequence
from itertools import accumulate

from calc.calculators.heating.heat_pump.form import Outputs, Point
from calc.calculators.heating.heat_pump.model import Bin, Pump
from calc.core import Axis, Chart, Line, Mark, Rule, Shape, T
from calc.core.charts import Color
from calc.physics.heating import heat_pump as physics

_POWER, _OUTDOORS = Axis(T("Power", "Výkon"), "kW", min=0), Axis(Point.temperature.label, "°C")


def duration_chart(bins: Sequence[Bin]) -> Chart:
    ends = list(accumulate(item.hours for item in bins))
    loads = [(0.0, bins[0].load), *((end, item.load) for end, item in zip(ends, bins, strict=True))]
    pumped = [(0.0, bins[0].pumped), *((end, item.pumped) for end, item in zip(ends, bins, strict=True))]
    marks = [
        Shape([*pumped, (ends[-1], 0), (0, 0)], T("Pump", "Čerpadlo"), "blue", 0.35),
        Shape([*loads, *reversed(pumped)], T("Backup", "Dohřev"), "red"),
    ]
    return Chart(
        T("Load over the season’s hours", "Křivka trvání výkonu"),
        Axis(T("Hours, from the coldest", "Hodiny od nejchladnější"), "h", min=0),
        _POWER,
        marks,
        T("The areas are the heat that each gives.", "Plochy odpovídají dodanému teplu."),
    )


def output_chart(out: Outputs, bins: Sequence[Bin]) -> Chart:
    marks: list[Mark] = [
        Line([(item.temperature, item.load) for item in bins], physics.load_at.label, "red"),
        Line([(item.temperature, item.output) for item in bins], T("Pump", "Čerpadlo")),
    ]
    if "bivalence_temperature" in out.values:
        marks.append(Rule(x=out.bivalence_temperature, text=T("bivalence", "bivalence")))
    # A level output would otherwise hide in the frame.
    top = 1.05 * max(max(item.load, item.output) for item in bins)
    return Chart(T("Load against output", "Potřeba a výkon"), _OUTDOORS, _POWER._replace(max=top), marks)


def cop_chart(pump: Pump, bins: Sequence[Bin]) -> Chart:
    marks: list[Mark] = [
        Line(
            [(item.temperature, item.cop) for item in bins], T("In this building", "V této budově"), width=2.5
        )
    ]
    colors: tuple[Color, Color] = ("green", "orange")
    for supply, color in zip((35, 55), colors, strict=True):
        marks.append(
            Line(
                [(t, pump.point(t, supply)[1]) for t in pump.temperatures],
                T("Water at {t} °C", "Voda {t} °C").format(t=supply),
                color,
                dashed=True,
            )
        )
    return Chart(Point.cop.label, _OUTDOORS, Axis("COP", min=0), marks)


def curve_chart(pump: Pump, bins: Sequence[Bin]) -> Chart:
    return Chart(
        T("Heating curve", "Ekvitermní křivka"),
        _OUTDOORS,
        Axis(T("Supply", "Přívod"), "°C"),
        [Line([(item.temperature, pump.supply(item.temperature) or 0) for item in bins], color="red")],
    )
