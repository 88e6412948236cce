"""Whether the ceiling stays dry, from the room's dew point or its relative humidity."""

from calc.calculators.radiant.chilled_ceiling.form import Inputs, Outputs
from calc.core import Refusal, T, record, section
from calc.physics.air.saturation import saturated_vapour_pressure, saturation_temperature
from calc.physics.constants import STANDARD_PRESSURE
from calc.physics.radiant.chilled_ceiling import DEW_POINT_MARGIN, highest_dew_point

_MOIST_AIR = T("from the properties of moist air", "z vlastností vlhkého vzduchu")


def check_condensation(given: Inputs, out: Outputs, matching: float) -> None:
    """`matching` is the supply temperature that would just carry the load."""
    section(T("Condensation", "Kondenzace"))
    saturated = saturated_vapour_pressure(given.room_temperature, STANDARD_PRESSURE)
    out.highest_dew_point = highest_dew_point(given.supply_temperature)
    out.highest_relative_humidity = record(
        Outputs.highest_relative_humidity.label,
        "φ_i,max",
        "%",
        100 * saturated_vapour_pressure(out.highest_dew_point, STANDARD_PRESSURE) / saturated,
        _MOIST_AIR,
    )
    dew_point = _dew_point(given, saturated)
    if dew_point is None:
        message = T(
            "Condensation is not checked. Keep the room's dew point at or below {limit:.1f} °C.",
            "Kondenzace není posouzena. Rosný bod v místnosti smí být nejvýše {limit:.1f} °C.",
        )
        out.conclude(message.format(limit=out.highest_dew_point))
    else:
        out.dew_point = dew_point
        _judge(given, out, matching)


def _dew_point(given: Inputs, saturated: float) -> float | None:
    if given.relative_humidity is None:
        return given.dew_point
    if given.dew_point is not None:
        message = T(
            "Give either the dew point or the relative humidity, not both.",
            "Zadejte buď rosný bod, nebo relativní vlhkost, ne obojí.",
        )
        raise Refusal(message, Inputs.relative_humidity)
    found = saturation_temperature(given.relative_humidity / 100 * saturated, STANDARD_PRESSURE)
    return record(Inputs.dew_point.label, "t_r", "°C", found, _MOIST_AIR)


def _judge(given: Inputs, out: Outputs, matching: float) -> None:
    lowest = out.dew_point + DEW_POINT_MARGIN
    if given.supply_temperature >= lowest - 1e-6:
        message = T(
            "The supply is {margin:.1f} K above the dew point: the ceiling stays dry.",
            "Přívod je {margin:.1f} K nad rosným bodem: strop zůstane suchý.",
        )
        used = (
            Inputs.supply_temperature,
            Inputs.dew_point,
            Inputs.relative_humidity,
            Inputs.room_temperature,
        )
        unused = [field for field in given.fields.values() if field not in used]
        out.assess(message.format(margin=given.supply_temperature - out.dew_point), "good", ignoring=unused)
    else:
        message = T(
            "Risk of condensation: the supply must be at least {lowest:.1f} °C, or the air drier.",
            "Hrozí kondenzace: přívod musí mít alespoň {lowest:.1f} °C, nebo je třeba sušší vzduch.",
        ).format(lowest=lowest)
        out.conclude(message, "bad")
        out.warn(message, Inputs.dew_point if given.relative_humidity is None else Inputs.relative_humidity)
    if matching < lowest - 1e-6:
        message = T(
            "In this air no supply temperature both carries the load and keeps the ceiling dry.",
            "Při této vlhkosti žádná teplota přívodu neodvede zátěž a zároveň neudrží strop suchý.",
        )
        out.conclude(message, "bad")
