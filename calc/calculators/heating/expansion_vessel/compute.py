"""Expansion vessel: the method, in the order of its page."""

from calc.calculators.heating.expansion_vessel.charts import pressure_chart
from calc.calculators.heating.expansion_vessel.form import Inputs, Outputs
from calc.calculators.heating.expansion_vessel.verdicts import check_pressures, judge
from calc.core import Refusal, T, Text, record, section
from calc.core.publications import COOLPROP
from calc.physics.fluids import water
from calc.physics.fluids.properties import FITTED
from calc.physics.heating import expansion_vessel as physics
from calc.physics.heating.safety_valve import water_pipe_bore

_expansion_pipe_bore = water_pipe_bore.named(Outputs.pipe_diameter.label, "d_p", source=physics.VOLUMES)


def compute(given: Inputs, out: Outputs) -> None:
    if given.highest_temperature < given.fill_temperature + 1:
        message = T(
            "It must be at least {limit} °C, above the cold temperature.",
            "Musí být alespoň {limit} °C, nad teplotou studené vody.",
        )
        raise Refusal(message.format(limit=given.fill_temperature + 1), Inputs.highest_temperature)
    section(T("Expansion", "Roztažnost vody"))
    cold = _density(T("Density when cold", "Hustota studené vody"), "ρ_0", given.fill_temperature)
    hot = _density(T("Density when hot", "Hustota ohřáté vody"), "ρ_max", given.highest_temperature)
    out.relative_expansion = physics.relative_expansion(cold, hot)
    out.expansion_volume = physics.expansion_volume(given.water_volume, out.relative_expansion)

    section(T("Pressure levels", "Tlakové úrovně"))
    out.lowest_permitted_pressure = physics.lowest_permitted(
        physics.static_minimum(given.height, hot), given.boiler_minimum_pressure or 0
    )
    out.lowest_pressure = physics.lowest_working(out.lowest_permitted_pressure)
    out.top_pressure = physics.pressure_at_top(out.lowest_pressure, given.height, cold)
    out.highest_permitted_pressure = physics.highest_permitted(
        given.opening_pressure, given.valve_depth, cold, given.pump_pressure
    )
    out.highest_pressure = physics.highest_working(out.highest_permitted_pressure, given.valve_margin)
    check_pressures(given, out)

    section(T("Vessel", "Nádoba"))
    out.required_volume = physics.required_volume(
        out.expansion_volume, out.highest_pressure, out.lowest_pressure
    )
    count, size = physics.standard_vessels(out.required_volume)
    out.standard_volume = out.carried["installed_volume"] = float(count * size)
    volume = given.installed_volume or out.standard_volume
    if volume > out.expansion_volume:
        out.hot_pressure = physics.pressure_reached(out.lowest_pressure, volume, out.expansion_volume)
    out.pipe_diameter = _expansion_pipe_bore(given.power)

    judge(given, out, T("{n} × {size} l", "{n} × {size} l").format(n=count, size=size))
    out.add_chart(lambda: pressure_chart(out, volume))


def _density(label: Text, symbol: str, temperature: float) -> float:
    return record(label, symbol, "kg/m³", water.density(temperature), FITTED, COOLPROP.at())
