"""Safety valve: the charts."""

from calc.calculators.heating.safety_valve.form import Inputs, Outputs
from calc.calculators.heating.safety_valve.model import steam_area
from calc.core import Axis, Chart, Line, Mark, Marker, Rule, T, drag_inputs, linspace
from calc.physics.heating import safety_valve as physics


def area_chart(given: Inputs, out: Outputs) -> Chart:
    pressures = linspace(min(100, given.opening_pressure), max(600, given.opening_pressure), 26)
    for_water = [
        (pressure, physics.seat_area_for_water(out.safety_output, given.discharge_coefficient, pressure))
        for pressure in pressures
    ]
    marks: list[Mark] = [
        Line([(pressure, steam_area(given, pressure)) for pressure in pressures], T("Steam", "Pára"), "red"),
        Line(for_water, T("Water", "Voda")),
        Marker(
            given.opening_pressure,
            out.seat_area,
            T("your source", "váš zdroj"),
            "ink",
            drag=drag_inputs((Inputs.opening_pressure, 10)),
        ),
    ]
    if given.installed_area is not None:
        marks.append(Rule(y=given.installed_area, text=T("chosen valve", "zvolený ventil")))
    return Chart(
        T("Seat area for steam and for water", "Průřez sedla pro páru a pro vodu"),
        Axis(Inputs.opening_pressure.label, "kPa"),
        Axis(Outputs.seat_area.label, "mm²", min=0),
        marks,
    )
