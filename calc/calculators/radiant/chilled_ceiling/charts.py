"""Chilled ceiling: the charts."""

from calc.calculators.radiant.chilled_ceiling.form import Inputs, Outputs
from calc.core import Axis, Chart, Line, Mark, Marker, Rule, T, drag_inputs, linspace
from calc.physics.radiant import chilled_ceiling as physics


def output_chart(given: Inputs, out: Outputs) -> Chart:
    def output_at(supply: float) -> float:
        difference = given.room_temperature - supply - given.water_temperature_rise / 2
        return out.room_factor * physics.rated_output(
            given.ceiling_constant, difference, given.ceiling_exponent
        )

    warmest = given.room_temperature - given.water_temperature_rise
    supplies = linspace(min(14, given.supply_temperature - 2), warmest)
    marks: list[Mark] = [
        Line([(t, output_at(t)) for t in supplies], T("In this room", "V této místnosti")),
        Line(
            [(t, output_at(t) / out.room_factor) for t in supplies],
            T("As rated", "Ve zkušebně"),
            "grey",
            dashed=True,
        ),
        Rule(y=out.required_output, text=T("required", "potřebný výkon"), color="green"),
        Marker(
            given.supply_temperature,
            out.actual_output,
            T("your ceiling", "váš strop"),
            drag=drag_inputs((Inputs.supply_temperature, 0.1)),
        ),
    ]
    if "dew_point" in out.values:
        lowest = out.dew_point + physics.DEW_POINT_MARGIN
        marks.append(Rule(x=lowest, text=T("dew point + 2 K", "rosný bod + 2 K"), color="red"))
    return Chart(
        T("Output against supply temperature", "Výkon v závislosti na teplotě přívodu"),
        Axis(Inputs.supply_temperature.label, "°C"),
        Axis(T("Cooling output", "Chladicí výkon"), "W/m²", min=0),
        marks,
    )
