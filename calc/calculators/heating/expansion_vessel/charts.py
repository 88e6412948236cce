"""Expansion vessel: the charts."""

from calc.calculators.heating.expansion_vessel.form import Outputs
from calc.core import Axis, Chart, Line, Mark, Marker, Shape, T, Text, box, linspace
from calc.core.charts import Color
from calc.physics.heating import expansion_vessel as physics


def pressure_chart(out: Outputs, volume: float) -> Chart:
    intake_hot = out.expansion_volume + out.values.get("reserve_volume", 0)
    top, right = out.highest_permitted_pressure * 1.15, intake_hot * 1.08

    def curve(vessel: float) -> list[tuple[float, float]]:
        at_top = vessel * (top - out.lowest_pressure) / (top + physics.ATMOSPHERE)
        intakes = linspace(0, min(intake_hot, at_top), 25)
        return [(intake, physics.pressure_reached(out.lowest_pressure, vessel, intake)) for intake in intakes]

    def band(low: float, high: float, label: Text, color: Color) -> Shape:
        return Shape(box(0, low, right, high), label.format(low=low, high=high), color, 0.2)

    low, cold = out.lowest_permitted_pressure, out.lowest_pressure
    hot, high = out.highest_pressure, out.highest_permitted_pressure
    marks: list[Mark] = [
        band(high, top, T("Valve opens: {low:.0f} kPa", "Ventil otevírá: {low:.0f} kPa"), "red"),
        band(
            cold,
            hot,
            T("In service: {low:.0f} to {high:.0f} kPa", "Provoz: {low:.0f} až {high:.0f} kPa"),
            "green",
        ),
        band(0, low, T("Too low: under {high:.0f} kPa", "Příliš málo: pod {high:.0f} kPa"), "orange"),
        Line(
            curve(out.required_volume),
            T("Least vessel, {v:.1f} l", "Nejmenší nádoba, {v:.1f} l").format(v=out.required_volume),
            "grey",
            dashed=True,
        ),
        Line(curve(volume), T("Vessel of {v} l", "Nádoba {v} l").format(v=volume), width=2.5),
        Marker(0, cold, color="blue"),
    ]
    if "hot_pressure" in out.values:
        marks.append(Marker(intake_hot, out.hot_pressure, T("hot", "po ohřátí")))
    return Chart(
        T("Pressure levels", "Tlakové úrovně"),
        Axis(T("Water in the vessel", "Voda v nádobě"), "l", 0, right),
        Axis(T("Gauge pressure", "Přetlak"), "kPa", 0, top),
        marks,
        height=280,
    )
