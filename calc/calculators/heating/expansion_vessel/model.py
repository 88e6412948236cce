"""Expansion vessel: what each standard makes of the same system."""

from typing import NamedTuple

from calc.calculators.heating.expansion_vessel.form import Inputs
from calc.core import T, record
from calc.physics.heating import expansion_vessel as physics

# The least room between the working pressures, in kPa. Towards zero the vessel grows without bound.
NARROWEST_RANGE = 1
_volume_by_en = physics.required_volume.named(physics.required_volume.label, source=physics.EN_12828.at())


class Sizing(NamedTuple):
    """In kPa and litres. `lowest` is the pre-charge in use; `required` is None where the pressures leave no room."""

    permitted: float
    least_precharge: float
    lowest: float
    opening: float
    highest: float
    expansion: float
    reserve: float = 0
    required: float | None = None


def size(given: Inputs, standard: str, cold: float, hot: float) -> Sizing:
    """`cold` and `hot` are the densities."""
    boiler, growth = given.boiler_minimum_pressure or 0, physics.relative_expansion.plain(cold, hot)
    is_european = standard == "en_12828"
    opening = physics.highest_permitted(given.opening_pressure, given.valve_depth, cold, given.pump_pressure)
    if is_european:
        expansion = record(
            physics.expansion_volume.label,
            "V_e",
            "l",
            growth * given.water_volume,
            T("the water content times its expansion", "vodní objem násobený poměrným zvětšením"),
            physics.EN_12828.at(),
        )
        permitted = least = physics.least_precharge(given.height, boiler)
        margin = vars(given).get("closing_margin") or max(50, 0.1 * given.opening_pressure)
        highest = record(
            physics.highest_working.label,
            "p_h",
            "kPa",
            opening - margin,
            T("{margin} kPa below the valve", "{margin} kPa pod otevíracím přetlakem").format(margin=margin),
            physics.EN_12828.at(),
        )
    else:
        expansion = physics.expansion_volume(given.water_volume, growth)
        permitted = physics.lowest_permitted(physics.static_minimum(given.height, hot), boiler)
        least = physics.lowest_working(permitted)
        highest = physics.highest_working(
            opening, vars(given).get("valve_margin", Inputs.valve_margin.default)
        )
    lowest = max(least, given.precharge or 0)
    sizing = Sizing(permitted, least, lowest, opening, highest, expansion)
    if lowest + NARROWEST_RANGE > highest:
        return sizing
    reserve = physics.reserve_for(given.water_volume, expansion, highest, lowest) if is_european else 0
    return sizing._replace(
        reserve=reserve,
        required=(_volume_by_en if is_european else physics.required_volume)(
            expansion + reserve, highest, lowest
        ),
    )
