"""Moist air: what other calculators can take from it."""

from calc.calculators.air.moist_air.form import Inputs, Outputs
from calc.core import Send


def to_chilled_ceiling(given: Inputs, out: Outputs) -> dict[str, object]:
    return {"room_temperature": round(out.dry_bulb, 2), "relative_humidity": round(out.relative_humidity, 2)}


SENDS = [Send("chilled-ceiling", to_chilled_ceiling)]
