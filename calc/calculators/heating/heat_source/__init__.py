"""How large must the heat source be, and how does a cascade share the load through the winter?"""

from calc.calculators.heating.heat_source.charts import cascade_chart
from calc.calculators.heating.heat_source.examples import ERRATA, EXAMPLES
from calc.calculators.heating.heat_source.form import MOST_UNITS, Inputs, Outputs
from calc.core import Calculator, Cell, Column, Refusal, T, record, section
from calc.core.errors import Keyed
from calc.core.publications import SCHAFEROVA
from calc.core.results import Tone
from calc.physics.heating import heat_source as physics
from calc.physics.heating.heat_source import ROUNDING, Demand

# Our own threshold for pointing out an oversized source, in %.
LARGE_RESERVE = 50
# Our own limit, in °C. With a warmer bivalence point the backup heater works through most of the winter.
WARMEST_BIVALENCE = 2

_PART_LOAD = T("Part load", "Poměrné zatížení")
_bivalence_point = physics.outdoor_temperature.named(T("Bivalence point", "Bod bivalence"), "t_biv")
_cycling_limit = physics.outdoor_temperature.named(T("One unit cycles above", "Jednotka cykluje nad"), "t_c")


def compute(given: Inputs, out: Outputs) -> None:
    _check(given)
    section(T("Connection load", "Přípojný výkon"))
    out.load_with_hot_water = physics.load_with_hot_water(
        given.reduction_factor,
        given.heating_load,
        given.ventilation_load,
        given.hot_water_load,
        given.process_load,
    )
    out.load_without_hot_water = physics.load_without_hot_water(
        given.heating_load, given.ventilation_load, given.process_load
    )
    out.connection_load = physics.connection_load(out.load_with_hot_water, out.load_without_hot_water)

    section(T("Cascade", "Kaskáda"))
    out.carried["unit_count"] = needed = _units_needed(given, out.connection_load)
    out.unit_count = given.unit_count or needed
    if out.unit_count > MOST_UNITS:
        message = T(
            "The load needs {count} such units, and the limit is {most}. Choose units of at least {output:.4g} kW.",
            "Bylo by třeba {count} takových jednotek, mez je {most}. Zvolte jednotky alespoň {output:.4g} kW.",
        )
        smallest = (out.connection_load - given.backup_output) / MOST_UNITS
        raise Refusal(message.format(count=needed, most=MOST_UNITS, output=smallest), Inputs.unit_output)
    out.installed_output = physics.installed_output(out.unit_count, given.unit_output, given.backup_output)
    out.reserve = physics.reserve(out.installed_output, out.connection_load)
    out.cover_after_failure = physics.cover_after_failure(
        out.installed_output, given.unit_output, out.connection_load
    )

    weather = given.heating_load + given.ventilation_load
    demand = Demand(weather, given.hot_water_load, given.process_load, given.reduction_factor)
    carried = demand.part_load_carried_by(out.unit_count * given.unit_output)
    if given.backup_output and 0 <= carried < 1:
        how = T("at which the load equals the cascade's output", "při němž se potřeba rovná výkonu kaskády")
        record(_PART_LOAD, "φ", "", carried, how)
        out.bivalence_temperature = _bivalence_point(
            given.indoor_temperature, given.outdoor_temperature, carried
        )
    out.is_mostly_backup = (
        given.source_type == "heat_pump"
        and given.backup_output > 0
        and carried < 1
        and out.values.get("bivalence_temperature", given.indoor_temperature) > WARMEST_BIVALENCE
    )
    _judge_size(given, out, needed)
    _judge_cycling(given, out, weather)
    _judge_source_type(given, out)
    _add_stages(given, out, demand)
    out.add_chart(lambda: cascade_chart(given, out, demand))


def _check(given: Inputs) -> None:
    if given.outdoor_temperature > given.indoor_temperature - 1:
        message = T(
            "It must be at least 1 K below the indoor temperature, {limit} °C.",
            "Musí být alespoň o 1 K nižší než vnitřní teplota, {limit} °C.",
        )
        raise Refusal(message.format(limit=given.indoor_temperature), Inputs.outdoor_temperature)
    if given.lowest_output > given.unit_output:
        message = T(
            "It cannot exceed the unit's full output, {limit} kW.",
            "Nemůže být větší než plný výkon jednotky, {limit} kW.",
        )
        raise Refusal(message.format(limit=given.unit_output), Inputs.lowest_output)


def _units_needed(given: Inputs, load: float) -> float:
    if load - ROUNDING <= given.backup_output:
        return 1
    return physics.units_needed(load - ROUNDING, given.backup_output, given.unit_output)


def _judge_size(given: Inputs, out: Outputs, needed: float) -> None:
    # A backup heater is there for the coldest days, so it makes no source too large.
    own_reserve = physics.reserve.plain(out.installed_output - given.backup_output, out.connection_load)
    tone: Tone = "bad"
    if out.unit_count < needed:
        message = T(
            "The source is {short:.1f} kW too small for {load:.1f} kW. Units needed: {needed}.",
            "Zdroji chybí {short:.1f} kW do {load:.1f} kW. Potřebný počet jednotek: {needed}.",
        )
    elif out.is_mostly_backup:
        message = T(
            "The heat pump carries only {own:.0f} % of {load:.1f} kW and needs its backup even above {limit} °C "
            "outdoors. That is in effect an electric boiler: choose a larger heat pump.",
            "Tepelné čerpadlo pokryje jen {own:.0f} % z {load:.1f} kW a bivalentní zdroj běží i při venkovní "
            "teplotě nad {limit} °C. Jde v podstatě o elektrokotel: zvolte větší čerpadlo.",
        )
    elif own_reserve > LARGE_RESERVE:
        tone = "neutral"
        message = T(
            "The source exceeds the load of {load:.1f} kW by {reserve:.0f} %. Unless that is standby, choose less.",
            "Zdroj převyšuje potřebných {load:.1f} kW o {reserve:.0f} %. Nejde-li o zálohu, zvolte menší.",
        )
    else:
        tone = "good"
        message = T(
            "The source carries the load of {load:.1f} kW with {reserve:.0f} % to spare.",
            "Zdroj pokryje potřebných {load:.1f} kW s rezervou {reserve:.0f} %.",
        )
    message = message.format(
        short=out.connection_load - out.installed_output,
        load=out.connection_load,
        needed=needed,
        reserve=out.reserve,
        own=100 + own_reserve,
        limit=WARMEST_BIVALENCE,
    )
    # These three only place the bivalence point.
    bivalence: list[Keyed] = [Inputs.source_type, Inputs.outdoor_temperature, Inputs.indoor_temperature]
    out.assess(message, tone, ignoring=[Inputs.lowest_output, *([] if given.backup_output else bivalence)])
    message = T(
        "With one unit out, {share:.0f} % of the load is covered. Whether that is enough standby is not checked.",
        "Při výpadku jedné jednotky je pokryto {share:.0f} % výkonu. Zda tato záloha stačí, se neposuzuje.",
    )
    out.conclude(message.format(share=out.cover_after_failure))


def _judge_cycling(given: Inputs, out: Outputs, weather: float) -> None:
    part_load = (given.lowest_output - given.process_load) / weather
    if part_load > 1:
        message = T(
            "It exceeds the design load without hot water, {load:.1f} kW, so the unit cycles all winter.",
            "Převyšuje návrhový výkon bez teplé vody, {load:.1f} kW, takže jednotka cykluje celou zimu.",
        )
        out.warn(message.format(load=out.load_without_hot_water), Inputs.lowest_output)
    elif part_load > 0:
        how = T("at which the load equals the lowest output", "při němž se potřeba rovná nejmenšímu výkonu")
        record(_PART_LOAD, "φ", "", part_load, how)
        out.cycling_temperature = _cycling_limit(
            given.indoor_temperature, given.outdoor_temperature, part_load
        )


def _judge_source_type(given: Inputs, out: Outputs) -> None:
    if given.source_type == "heat_pump":
        message = T(
            "This holds only if one heat pump gives {output} kW at {outdoor} °C outdoors and your supply temperature.",
            "Platí jen tehdy, dá-li jedno čerpadlo {output} kW při {outdoor} °C venku a vaší teplotě přívodu.",
        )
        out.conclude(message.format(output=given.unit_output, outdoor=given.outdoor_temperature))
    elif given.source_type == "gas":
        is_boiler_room = physics.is_gas_boiler_room(out.unit_count, given.unit_output)
        out.gas_installation = "boiler_room" if is_boiler_room else "appliances"
        if is_boiler_room:
            message = T(
                "A boiler of 50 kW or more, or over 100 kW in all, makes this a gas boiler room under ČSN 07 0703.",
                "S kotlem od 50 kW nebo součtem nad 100 kW jde o plynovou kotelnu podle ČSN 07 0703.",
            )
            out.conclude(message)


def _add_stages(given: Inputs, out: Outputs, demand: Demand) -> None:
    stages: list[tuple[Cell, float]] = [
        (str(count), count * given.unit_output) for count in range(1, int(out.unit_count) + 1)
    ]
    if given.backup_output:
        stages.append((T("all, with the backup", "všechny s bivalentním zdrojem"), out.installed_output))
    rows: list[list[Cell]] = []
    for name, output in stages:
        part_load = demand.part_load_carried_by(output)
        coldest = physics.outdoor_temperature.plain(
            given.indoor_temperature, given.outdoor_temperature, min(part_load, 1)
        )
        rows.append([name, output, 100 * output / out.connection_load, coldest if part_load >= 0 else None])
    columns = [
        Column("stage", T("Units running", "Jednotek v provozu")),
        Column("output", T("Output", "Výkon"), "kW", 1),
        Column("share", T("Of the connection load", "Z přípojného výkonu"), "%", 0),
        Column("coldest", T("Enough down to", "Stačí do"), "°C", 1),
    ]
    out.add_table("stages", T("Stages of the cascade", "Stupně kaskády"), columns, rows)


CALCULATOR = Calculator(
    "heat-source",
    T("Heat source", "Zdroj tepla"),
    T(
        "The connection load of a building, and the cascade of boilers or heat pumps that carries it.",
        "Přípojný výkon budovy a kaskáda kotlů nebo tepelných čerpadel, která jej pokryje.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA],
    examples=EXAMPLES,
    errata=ERRATA,
    order=40,
)
