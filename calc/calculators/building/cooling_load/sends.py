"""Cooling load and summer temperature: what other calculators can take from it."""

from calc.calculators.building.cooling_load.form import Inputs, Outputs
from calc.core import Send

# Our own first guess: lights and grilles take the rest.
USUAL_COVERAGE = 0.7


def to_chilled_ceiling(given: Inputs, out: Outputs) -> dict[str, object]:
    internal = round(min(out.gains_at_peak, out.peak_load))
    return {
        "floor_area": given.floor_area,
        "active_area": round(USUAL_COVERAGE * given.floor_area, 1),
        "room_height": given.height,
        "room_temperature": given.set_point,
        "internal_load": internal,
        "external_load": round(out.peak_load) - internal,
    }


SENDS = [Send("chilled-ceiling", to_chilled_ceiling, estimates=("active_area",))]
