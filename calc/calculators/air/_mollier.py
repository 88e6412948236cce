"""The Mollier h–x chart of moist air, for states and process paths.

mollier_chart([Spot(outdoor, "1"), Spot(supply, "2")], [Path([outdoor, supply], HEATING)], pressure)
"""

from collections.abc import Callable, Sequence
from math import inf
from typing import Any, NamedTuple

from calc.calculators.air._hx_chart import Path, Spot, hx_chart
from calc.core import Chart, Edits, T, Text, snapped
from calc.core.fields import Numeric
from calc.core.text import join
from calc.physics.air import mixture, moist_air, saturation
from calc.physics.constants import STANDARD_PRESSURE

__all__ = ["Path", "Spot", "dragged_to", "mollier_chart"]


class MoistAir(NamedTuple):
    pressure: float
    hottest: float = saturation.HIGHEST_TEMPERATURE

    def ratio(self, temperature: float, relative_humidity: float) -> float:
        vapour = relative_humidity / 100 * saturation.saturated_vapour_pressure(temperature, self.pressure)
        return mixture.ratio_of_pressure.plain(vapour, self.pressure) if vapour < self.pressure else inf

    def clear_enthalpy(self, temperature: float, humidity_ratio: float) -> float:
        return mixture.clear_enthalpy.plain(temperature, humidity_ratio)

    def reading(self, enthalpy: float, humidity_ratio: float) -> Text | None:
        state = moist_air.state_from_enthalpy(enthalpy, humidity_ratio, self.pressure)
        if state.dry_bulb > self.hottest:
            return None
        lines = ["t = {t:.1f} °C", "φ = {humidity:.1f} %", "x = {x:.2f} g/kg", "h = {h:.1f} kJ/kg"]
        texts = [T(line, line) for line in lines] + [T("fog {fog:.2f} g/kg", "mlha {fog:.2f} g/kg")] * bool(
            state.fog
        )
        return join(texts, "\n").format(
            t=state.dry_bulb, humidity=state.relative_humidity, x=humidity_ratio, h=enthalpy, fog=state.fog
        )


def mollier_chart(
    spots: Sequence[Spot],
    paths: Sequence[Path] = (),
    pressure: float = STANDARD_PRESSURE,
    caption: Text | None = None,
) -> Chart:
    """The chart at a pressure in kPa, ranging over the `moist_air.State`s that the spots and paths hold."""
    title = T("Mollier h–x chart at {p:.1f} kPa", "Mollierův h–x diagram pro {p:.1f} kPa").format(p=pressure)
    return hx_chart(MoistAir(pressure), title, spots, paths, caption)


def dragged_to(
    temperature: Numeric[Any], humidity: Numeric[Any], pressure: float
) -> Callable[[float, float], Edits]:
    """For a Spot whose state these two inputs give."""

    def edits(enthalpy: float, humidity_ratio: float) -> Edits:
        state = moist_air.state_from_enthalpy(enthalpy, humidity_ratio, pressure)
        return {
            temperature.key: snapped(state.dry_bulb, 0.1, temperature),
            humidity.key: snapped(min(max(state.relative_humidity, 0.1), 100), 0.1, humidity),
        }

    return edits
