"""Fluid properties: what the results mean, and what is refused."""

from calc.calculators.heat_transfer.fluid_properties.form import Inputs, Outputs
from calc.core import T
from calc.physics.constants import STANDARD_PRESSURE
from calc.physics.fluids.properties import Properties


def conclude(given: Inputs, out: Outputs, state: Properties) -> None:
    if given.fluid == "vapour":
        message = T(
            "Vapour is saturated at {pressure:.4g} kPa absolute; a kilogram of it fills {volume:.4g} m³.",
            "Pára je sytá při absolutním tlaku {pressure:.4g} kPa; její kilogram zaujme {volume:.4g} m³.",
        )
        out.conclude(message.format(pressure=out.saturation_pressure, volume=1 / state.density))
        return
    message = T(
        "A flow of 1 m³/h carries {heat:.4g} W for each kelvin of temperature difference.",
        "Průtok 1 m³/h přenese {heat:.4g} W na každý kelvin rozdílu teplot.",
    )
    out.conclude(message.format(heat=state.density * state.heat_capacity / 3600))
    if given.fluid == "water" and out.saturation_pressure > STANDARD_PRESSURE:
        message = T(
            "Water this hot stays liquid only above {pressure:.0f} kPa absolute.",
            "Takto horká voda zůstane kapalná jen při absolutním tlaku nad {pressure:.0f} kPa.",
        )
        out.conclude(message.format(pressure=out.saturation_pressure))
    if state.expansion < 0:
        out.conclude(T("Below 4 °C water shrinks as it warms.", "Pod 4 °C se voda ohřevem smršťuje."))
