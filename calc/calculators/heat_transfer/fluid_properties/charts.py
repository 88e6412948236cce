"""Fluid properties: the charts."""

import math
from functools import lru_cache

from calc.calculators.heat_transfer.fluid_properties.form import SCALES, Inputs, Outputs
from calc.calculators.heat_transfer.fluid_properties.model import OURS, SHORT, state_of
from calc.core import Axis, Chart, Line, Marker, T, drag_inputs, linspace
from calc.physics.fluids import dry_air, vapour, water
from calc.physics.fluids.glycol import GLYCOLS, HOTTEST
from calc.physics.fluids.properties import Span
from calc.physics.fluids.short_formulas import FORMULAS

SPANS = {"water": water.SPAN, "air": dry_air.SPAN, "vapour": vapour.SPAN}


def _span(fluid: str, concentration: float) -> Span:
    return SPANS.get(fluid) or Span(
        GLYCOLS[fluid].name, math.ceil(GLYCOLS[fluid].freezing_point(concentration)), HOTTEST
    )


@lru_cache(maxsize=16)
def _curves(fluid: str, key: str, pressure: float, concentration: float) -> tuple[Line, ...]:
    temperatures = linspace(*_span(fluid, concentration)[1:])
    lines = [
        Line(
            [
                (t, getattr(state_of(fluid, t, pressure, concentration), key) * SCALES[key])
                for t in temperatures
            ],
            OURS,
        )
    ]
    if formula := FORMULAS.get(fluid, {}).get(key):
        points = [(t, formula.plain(t) * SCALES[key]) for t in temperatures]
        lines.append(Line(points, SHORT, "orange", dashed=True))
    return tuple(lines)


def main_chart(given: Inputs, out: Outputs, pressure: float) -> Chart:
    concentration = vars(given).get("concentration", 0)
    result, span = Outputs.declared[given.charted], _span(given.fluid, concentration)
    return Chart(
        T("{label} against temperature", "{label} v závislosti na teplotě").format(label=result.label),
        Axis(Inputs.temperature.label, "°C", span.lowest, span.highest),
        Axis(result.label, result.unit),
        [
            *_curves(given.fluid, given.charted, pressure, concentration),
            Marker(
                given.temperature,
                out.values[given.charted],
                T("your state", "váš stav"),
                drag=drag_inputs((Inputs.temperature, 1)),
            ),
        ],
    )
