"""Boiler room ventilation: the method, in the order of its page."""

from calc.calculators.heating.boiler_room.charts import temperature_chart
from calc.calculators.heating.boiler_room.form import ROUNDING, SUMMER, WINTER, Inputs, Outputs
from calc.calculators.heating.boiler_room.verdicts import judge, state_scope
from calc.core import Refusal, T, section
from calc.physics.heating import boiler_room as physics
from calc.physics.heating.boiler_room import HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE

_idle_heating = physics.frost_heating.named(Outputs.idle_heating.label, Outputs.idle_heating.symbol)


def compute(given: Inputs, out: Outputs) -> None:
    for field, power in (
        (Inputs.largest_boiler, given.largest_boiler),
        (Inputs.summer_power, given.summer_power),
    ):
        if power is not None and power > given.power:
            message = T(
                "It cannot exceed the output of all boilers, {total} kW.",
                "Nemůže být větší než výkon všech kotlů, {total} kW.",
            )
            raise Refusal(message.format(total=given.power), field)
    section(T("Air change and combustion", "Výměna vzduchu a spalování"))
    prescribed = out.required_flow = physics.prescribed_flow(given.air_change, given.room_volume)
    combustion_air = 0.0
    if given.appliance == "open":
        combustion_air = _combustion_air(given, out)
        out.required_flow = physics.supply_with_combustion(prescribed, combustion_air)
    out.opening_area = physics.opening_area(out.required_flow, given.opening_speed)
    out.carried["air_flow"] = prescribed

    # Burners at full output draw their air whatever is provided; in summer they may stand still.
    standing_flow = given.air_flow or prescribed
    winter_flow = max(standing_flow, combustion_air / 3600)
    _balance_winter(given, out, winter_flow, standing_flow)
    _balance_summer(given, out, standing_flow)

    section(T("Openings", "Větrací otvory"))
    out.design_flow = max(out.required_flow, out.winter_flow, out.summer_flow)
    out.design_hourly_flow = 3600 * out.design_flow
    out.design_opening_area = physics.opening_area(out.design_flow, given.opening_speed)

    judge(given, out)
    state_scope(given, out)
    out.add_chart(lambda: temperature_chart(given, out, winter_flow, standing_flow))


def _combustion_air(given: Inputs, out: Outputs) -> float:
    """In m³/h."""
    out.carried["combustion_air"] = physics.estimated_combustion_air.plain(given.specific_air, given.power)
    if given.combustion_air is None:
        message = T(
            "It is only estimated, at {specific} m³/h per kW. Enter the maker's figure.",
            "Je pouze odhadnut, {specific} m³/h na kW. Zadejte údaj výrobce.",
        )
        out.warn(message.format(specific=given.specific_air), Inputs.combustion_air)
        return physics.estimated_combustion_air(given.specific_air, given.power)
    least = physics.LEAST_COMBUSTION_AIR * given.power
    if given.combustion_air < least - ROUNDING:
        message = T(
            "Gas for {power} kW cannot burn in less than {least} m³/h, and real boilers draw far more.",
            "Plyn pro {power} kW neshoří s méně než {least} m³/h a skutečné kotle odebírají mnohem více.",
        )
        raise Refusal(message.format(power=given.power, least=least), Inputs.combustion_air)
    return given.combustion_air


def _balance_winter(given: Inputs, out: Outputs, flow: float, idle_flow: float) -> None:
    section(WINTER)
    outdoor, walls = given.winter_outdoor_temperature, given.heat_transfer
    gain = out.winter_gain = physics.heat_gain(given.winter_share, given.power)
    ventilation = physics.ventilation_coefficient(flow, given.air_capacity)
    out.winter_temperature = physics.room_temperature(outdoor, gain, walls, ventilation)
    out.winter_flow = physics.flow_for_temperature(
        gain, HIGHEST_TEMPERATURE, outdoor, walls, given.air_capacity
    )
    out.frost_heating = physics.frost_heating(walls, ventilation, LOWEST_TEMPERATURE, outdoor, gain)
    idle = physics.ventilation_coefficient.plain(idle_flow, given.air_capacity)
    out.idle_heating = _idle_heating(walls, idle, LOWEST_TEMPERATURE, outdoor, 0)


def _balance_summer(given: Inputs, out: Outputs, flow: float) -> None:
    """The walls are left out, as in the thesis."""
    section(SUMMER)
    outdoor = given.summer_outdoor_temperature
    gain = out.summer_gain = physics.heat_gain(given.summer_share, given.summer_power)
    ventilation = physics.ventilation_coefficient(flow, given.air_capacity)
    out.summer_temperature = physics.room_temperature(outdoor, gain, 0, ventilation)
    out.summer_flow = physics.flow_for_temperature(gain, HIGHEST_TEMPERATURE, outdoor, 0, given.air_capacity)
