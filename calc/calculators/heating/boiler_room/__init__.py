"""How much air does a room with gas boilers need, and how warm does it get?"""

import math

from calc.calculators.heating.boiler_room.examples import EXAMPLES
from calc.calculators.heating.boiler_room.form import Inputs, Outputs
from calc.core import Axis, Calculator, Chart, Line, Marker, Refusal, Shape, T, box, geomspace, section
from calc.core.publications import SCHAFEROVA
from calc.physics.heating import boiler_room as physics
from calc.physics.heating.boiler_room import HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE
from calc.physics.heating.safety_standards import CSN_07_0703

# A value typed as the exact limit must pass in spite of floats.
ROUNDING = 1e-9
WINTER, SUMMER = T("Winter", "Zima"), T("Summer", "Léto")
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

    _judge(given, out)
    _state_scope(given, out)
    out.add_chart(lambda: _temperature_chart(given, out, winter_flow, standing_flow))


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


def _judge(given: Inputs, out: Outputs) -> None:
    faults = []
    if given.air_flow is not None and given.air_flow < out.required_flow - ROUNDING:
        message = T(
            "Too little air: {flow:.3g} m³/s is provided and at least {needed:.3g} m³/s is required.",
            "Málo vzduchu: zajištěno je {flow:.3g} m³/s a požadováno nejméně {needed:.3g} m³/s.",
        )
        faults.append(message.format(flow=given.air_flow, needed=_rounded_up(out.required_flow)))
    seasons = [
        (T("summer", "létě"), out.summer_temperature, out.summer_flow),
        (T("winter", "zimě"), out.winter_temperature, out.winter_flow),
    ]
    message = T(
        "In {season} the room overheats: the balance gives {reached:.1f} °C. To stay at 35 °C it needs {flow:.3g} m³/s.",
        "V {season} se místnost přehřívá: bilance dává {reached:.1f} °C. Pro 35 °C je třeba {flow:.3g} m³/s.",
    )
    faults += [
        message.format(season=season, reached=reached, flow=_rounded_up(flow))
        for season, reached, flow in seasons
        if reached > HIGHEST_TEMPERATURE + ROUNDING
    ]
    if out.winter_temperature < LOWEST_TEMPERATURE - ROUNDING:
        message = T(
            "In winter the room falls to {reached:.1f} °C. Add {heat:.0f} W of heating; never close the openings.",
            "V zimě klesne teplota na {reached:.1f} °C. Přitápějte výkonem {heat:.0f} W; otvory nikdy nezavírejte.",
        )
        faults.append(
            message.format(reached=out.winter_temperature, heat=max(out.frost_heating, out.idle_heating))
        )
    for fault in faults:
        out.conclude(fault, "bad")
    if not faults:
        message = T(
            "The room stays between 5 and 35 °C while the boilers run, provided that the air really flows.",
            "Při chodu kotlů zůstane teplota mezi 5 a 35 °C, pokud vzduch skutečně proudí.",
        )
        out.assess(message, "neutral", ignoring=[Inputs.largest_boiler, Inputs.opening_speed])
    if out.idle_heating >= 1 and out.winter_temperature >= LOWEST_TEMPERATURE - ROUNDING:
        message = T(
            "With the boilers off in winter, this ventilation takes {heat:.0f} W of heating to hold 5 °C.",
            "Stojí-li kotle v zimě, je při tomto větrání k udržení 5 °C třeba přitápět výkonem {heat:.0f} W.",
        )
        out.conclude(message.format(heat=out.idle_heating))


def _rounded_up(flow: float) -> float:
    """To three digits, so that a flow typed as advised is enough."""
    step = 10.0 ** (math.floor(math.log10(flow)) - 2)
    return math.ceil(flow / step - ROUNDING) * step


def _state_scope(given: Inputs, out: Outputs) -> None:
    if (given.largest_boiler or 0) >= physics.BOILER_ROOM_SINGLE or given.power > physics.BOILER_ROOM_TOTAL:
        message = T(
            "With a boiler of 50 kW or more, or over 100 kW in all, ČSN 07 0703 applies. Its rules are not checked here.",
            "S kotlem od 50 kW nebo součtem nad 100 kW jde o kotelnu podle ČSN 07 0703. Její požadavky výpočet neověřuje.",
        )
        out.warn(message, Inputs.power)
    elif given.largest_boiler is None and given.power >= physics.BOILER_ROOM_SINGLE:
        message = T(
            "If any one boiler has 50 kW or more, ČSN 07 0703 applies. Its rules are not checked here.",
            "Má-li některý kotel 50 kW nebo více, jde o kotelnu podle ČSN 07 0703. Její požadavky výpočet neověřuje.",
        )
        out.conclude(message)
    if given.appliance == "open":
        message = T(
            "Too little air makes a type B boiler spill carbon monoxide. The gas rules set least room volumes and "
            "openings, which may be larger than these and are not checked.",
            "Při nedostatku vzduchu uniká z kotle typu B oxid uhelnatý. Plynárenská pravidla stanoví nejmenší "
            "objem místnosti a otvory; mohou být větší než zde a výpočet je neověřuje.",
        )
        out.warn(message, Inputs.appliance)


def _temperature_chart(given: Inputs, out: Outputs, winter_flow: float, summer_flow: float) -> Chart:
    right = 2 * max(out.design_flow, winter_flow)
    least = min(summer_flow, right / 20)
    flows = geomspace(least, right, 30)

    def curve(outdoor: float, gain: float, walls: float) -> list[tuple[float, float]]:
        return [
            (flow, physics.room_temperature(outdoor, gain, walls, flow * given.air_capacity))
            for flow in flows
        ]

    top = max(50, out.winter_temperature + 10, out.summer_temperature + 10)
    permitted = box(0, LOWEST_TEMPERATURE, right, HIGHEST_TEMPERATURE)
    return Chart(
        T("Room temperature against air flow", "Teplota v místnosti v závislosti na průtoku"),
        Axis(T("Air flow", "Průtok vzduchu"), "m³/s", 0, right),
        Axis(T("Room temperature", "Teplota v místnosti"), "°C", min(-10, out.winter_temperature - 5), top),
        [
            Shape(permitted, T("Permitted", "Přípustné"), "green", 0.2),
            Line(curve(given.winter_outdoor_temperature, out.winter_gain, given.heat_transfer), WINTER),
            Line(curve(given.summer_outdoor_temperature, out.summer_gain, 0), SUMMER, "red"),
            Marker(winter_flow, out.winter_temperature, color="blue"),
            Marker(summer_flow, out.summer_temperature),
        ],
    )


CALCULATOR = Calculator(
    "boiler-room",
    T("Boiler room ventilation", "Větrání kotelny"),
    T(
        "The air flow and openings of a room with gas boilers, and its temperature in winter and summer.",
        "Průtok vzduchu a větrací otvory místnosti s plynovými kotli a její teplota v zimě a v létě.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, CSN_07_0703],
    examples=EXAMPLES,
    order=80,
)
