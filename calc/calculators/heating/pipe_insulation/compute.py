"""Pipe insulation: the method, in the order of its page."""

import math

from calc.calculators._inputs import remark_unused_without
from calc.calculators.heating.pipe_insulation.charts import loss_chart
from calc.calculators.heating.pipe_insulation.form import Inputs, Outputs
from calc.calculators.heating.pipe_insulation.model import surface_limit, thickness_for, with_thickness
from calc.calculators.heating.pipe_insulation.verdicts import check_inputs, judge
from calc.core import T, record
from calc.physics.fluids import water
from calc.physics.heating import pipe_insulation as physics


def compute(given: Inputs, out: Outputs) -> None:
    check_inputs(given)
    remark_unused_without(out, Inputs.length, Inputs.mass_flow)
    excess = given.water_temperature - given.air_temperature
    out.transmittance, out.surface_temperature = with_thickness(given, given.thickness)
    out.heat_loss = physics.heat_loss(out.transmittance, given.water_temperature, given.air_temperature)
    size = next((item for item in physics.LIMITS if given.outer_diameter / 1000 <= item[1]), None)
    if size:
        out.allowed_transmittance = record(
            Outputs.allowed_transmittance.label,
            "U_max",
            "W/(m·K)",
            size[2],
            T("for indoor pipes of {size}", "pro vnitřní rozvody {size}").format(size=size[0]),
            physics.DECREE_193.at(),
        )
        if (least := thickness_for(given, size[2], surface_limit(given))) is not None:
            out.least_thickness = least
    if given.loss_limit and (own := thickness_for(given, given.loss_limit / excess)) is not None:
        out.thickness_for_limit = own
    if given.length:
        out.total_loss = out.heat_loss * given.length
        if given.mass_flow:
            rate = given.mass_flow / 3600 * water.heat_capacity(given.water_temperature)
            out.cooling = -excess * math.expm1(-out.transmittance * given.length / rate)
            out.total_loss = rate * out.cooling
    judge(given, out)
    out.add_chart(lambda: loss_chart(given, out))
