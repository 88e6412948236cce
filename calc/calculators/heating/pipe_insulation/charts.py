"""Pipe insulation: the charts."""

from calc.calculators.heating.pipe_insulation.form import Inputs, Outputs
from calc.calculators.heating.pipe_insulation.model import with_thickness
from calc.core import Axis, Chart, Line, Mark, Marker, Rule, T, drag_inputs, linspace


def loss_chart(given: Inputs, out: Outputs) -> Chart:
    excess = given.water_temperature - given.air_temperature
    widest = 1.3 * max(given.thickness, out.values.get("least_thickness", 0), 30)
    curve = [
        (widest * step**2, with_thickness(given, widest * step**2)[0] * excess) for step in linspace(0, 1, 15)
    ]
    marks: list[Mark] = [
        Line(curve),
        Marker(given.thickness, out.heat_loss, drag=drag_inputs((Inputs.thickness, 1))),
    ]
    if "allowed_transmittance" in out.values:
        marks.append(Rule(y=out.allowed_transmittance * excess, text=T("decree", "vyhláška"), color="red"))
    return Chart(
        T("Loss against thickness", "Ztráta podle tloušťky"),
        Axis(Inputs.thickness.label, "mm", min=0),
        Axis(Outputs.heat_loss.label, "W/m", min=0),
        marks,
    )
