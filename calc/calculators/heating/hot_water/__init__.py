"""How much hot water does a building need, and how large must its store, heater and coil be?"""

from calc.calculators.heating.hot_water.charts import curves_chart
from calc.calculators.heating.hot_water.examples import ERRATA, EXAMPLES
from calc.calculators.heating.hot_water.form import DrawOff, Inputs, Outputs
from calc.core import Calculator, Column, Refusal, T, record, section
from calc.core.publications import SCHAFEROVA
from calc.core.text import join
from calc.physics.heat_transfer.exchanger import log_mean_difference
from calc.physics.heating import hot_water as physics
from calc.physics.heating.hot_water import DAY, Period

LEAST_VOLUME = 0.001
SHORTEST_DRAW_OFF = 0.01
# Rounded shares may miss 100 % by this much; they are then scaled.
SHARE_TOLERANCE = 1
ROUNDING = 1e-9
# The thesis's design temperature, in °C.
USUAL_HOT_WATER = 55
_COIL = (
    Inputs.supply_temperature,
    Inputs.return_temperature,
    Inputs.coil_transmittance,
    Inputs.source_output,
    Inputs.least_output,
    Inputs.installed_coil,
)


def compute(given: Inputs, out: Outputs) -> None:
    _check_temperatures(given)
    hot, cold = given.hot_temperature, given.cold_temperature
    section(T("Daily demand", "Denní potřeba"))
    out.daily_volume = physics.daily_volume(
        [row.count for row in given.activities], [row.volume for row in given.activities]
    )
    if out.daily_volume < LEAST_VOLUME:
        message = T(
            "The activities together must use at least 1 litre a day.",
            "Činnosti musí dohromady odebrat alespoň 1 litr denně.",
        )
        raise Refusal(message, Inputs.activities)
    out.drawn_heat = physics.drawn_heat(given.heat_capacity, out.daily_volume, hot, cold)
    out.lost_heat = physics.lost_heat(given.loss_factor, out.drawn_heat)
    out.daily_heat = physics.daily_heat(out.drawn_heat, out.lost_heat)

    section(T("Heater and store", "Ohřev a zásobník"))
    out.heater_power = physics.heater_power(out.daily_heat, given.heating_hours)
    out.largest_gap = _gap_from_profile(given, out) if given.gap_from == "profile" else _given_gap(given, out)
    out.store_volume = physics.store_volume(out.largest_gap, given.heat_capacity, hot, cold)

    section(T("Coil", "Výměník"))
    out.mean_difference = log_mean_difference(given.supply_temperature - hot, given.return_temperature - cold)
    coil = given.coil_transmittance, out.mean_difference
    out.coil_area = physics.coil_area(max(out.heater_power, given.source_output or 0), *coil)
    out.coil_output = physics.coil_output(given.installed_coil or out.coil_area, *coil)

    _judge(given, out)
    _judge_coil(given, out)
    _add_activities(given, out)


def _check_temperatures(given: Inputs) -> None:
    if given.hot_temperature < given.cold_temperature + 1:
        message = T(
            "It must be at least 1 K above the cold water's {limit} °C.",
            "Musí být alespoň o 1 K teplejší než studená voda, {limit} °C.",
        )
        raise Refusal(message.format(limit=given.cold_temperature), Inputs.hot_temperature)
    if given.supply_temperature <= given.hot_temperature:
        message = T(
            "It must be above the hot water's {limit} °C, or the coil cannot heat the store that far.",
            "Musí být teplejší než teplá voda, {limit} °C, jinak výměník zásobník tolik neohřeje.",
        )
        raise Refusal(message.format(limit=given.hot_temperature), Inputs.supply_temperature)
    if not given.cold_temperature < given.return_temperature <= given.supply_temperature:
        message = T(
            "It must lie between the cold water's {cold} °C and the heating water's inlet, {supply} °C.",
            "Musí ležet mezi teplotou studené vody, {cold} °C, a přívodem otopné vody, {supply} °C.",
        )
        raise Refusal(
            message.format(cold=given.cold_temperature, supply=given.supply_temperature),
            Inputs.return_temperature,
        )


def _given_gap(given: Inputs, out: Outputs) -> float:
    if given.largest_gap > out.daily_heat:
        message = T(
            "It cannot exceed the whole day's heat, {limit:.4g} kWh.",
            "Nemůže být větší než teplo za celý den, {limit:.4g} kWh.",
        )
        raise Refusal(message.format(limit=out.daily_heat), Inputs.largest_gap)
    return given.largest_gap


def _gap_from_profile(given: Inputs, out: Outputs) -> float:
    total = sum(row.share for row in given.profile)
    if abs(total - 100) > SHARE_TOLERANCE:
        message = T(
            "The shares add up to {total:.4g} %; they must make 100 %.",
            "Podíly dávají dohromady {total:.4g} %; musí dát 100 %.",
        )
        raise Refusal(message.format(total=total), Inputs.profile)
    if abs(total - 100) > 1e-6:
        message = T(
            "The shares add up to {total} % and were scaled to 100 %.",
            "Podíly dávají dohromady {total} % a byly přepočteny na 100 %.",
        )
        out.warn(message.format(total=total), Inputs.profile)
    drawn = [Period(row.start, _duration(row), out.drawn_heat * row.share / total) for row in given.profile]
    curves = physics.day_curves(
        [Period(given.heating_start, given.heating_hours, out.daily_heat)],
        [*drawn, Period(0, DAY, out.lost_heat)],
    )
    out.add_chart(lambda: curves_chart(curves, out.lost_heat))
    how = T(
        "between the supply and demand curves, at {hour:.4g} h",
        "mezi křivkami dodávky a odběru, v čase {hour:.4g} h",
    )
    how = how.format(hour=curves.hours[curves.fullest])
    return record(Outputs.largest_gap.label, "ΔQ_max", "kWh", max(curves.largest_gap, 0), how)


def _duration(row: DrawOff) -> float:
    hours = row.end - row.start + (DAY if row.end < row.start else 0)
    if hours < SHORTEST_DRAW_OFF - ROUNDING:
        message = T(
            "A draw-off must last at least {least} h. For the whole day, give 0 to 24.",
            "Odběr musí trvat alespoň {least} h. Celý den zadejte jako 0 až 24.",
        )
        raise Inputs.profile.refusal(row, DrawOff.end, message.format(least=SHORTEST_DRAW_OFF))
    return hours


def _judge(given: Inputs, out: Outputs) -> None:
    needed = 1000 * out.store_volume
    if given.installed_volume is None:
        message = T(
            "With {power:.3g} kW for {hours} h a day, the store must hold at least {needed:.0f} l.",
            "Při ohřevu {power:.3g} kW po {hours} h denně musí mít zásobník alespoň {needed:.0f} l.",
        )
        out.conclude(message.format(power=out.heater_power, hours=given.heating_hours, needed=needed))
    else:
        is_enough = given.installed_volume >= out.store_volume * (1 - ROUNDING)
        message = T(
            "The store of {chosen:.0f} l is too small: this day needs {needed:.0f} l.",
            "Zásobník {chosen:.0f} l nestačí: pro tento den je třeba {needed:.0f} l.",
        )
        if is_enough:
            message = T(
                "The store of {chosen:.0f} l holds the {needed:.0f} l that this day needs.",
                "Zásobník {chosen:.0f} l pojme potřebných {needed:.0f} l.",
            )
        message = message.format(chosen=1000 * given.installed_volume, needed=needed)
        out.assess(message, "good" if is_enough else "bad", ignoring=_COIL)
    if given.hot_temperature < USUAL_HOT_WATER:
        message = T(
            "A store kept below {usual} °C raises the risk of Legionella, which is not checked here.",
            "V zásobníku pod {usual} °C roste riziko legionely, které se zde neposuzuje.",
        )
        out.warn(message.format(usual=USUAL_HOT_WATER), Inputs.hot_temperature)


def _judge_coil(given: Inputs, out: Outputs) -> None:
    source, least, area = given.source_output, given.least_output or 0, given.installed_coil
    figures = {"power": out.heater_power, "source": source or 0, "least": least, "area": area or 0}
    figures |= {"output": out.coil_output, "needed": out.coil_area}
    if source is not None and source < out.heater_power * (1 - ROUNDING):
        message = T(
            "The source’s {source} kW cannot heat the day’s water in time: that takes {power:.3g} kW.",
            "Zdroj o výkonu {source} kW denní potřebu vody neohřeje včas: je třeba {power:.3g} kW.",
        )
        out.conclude(message.format(**figures), "bad")
    is_cycling = out.coil_output < least * (1 - ROUNDING)
    if is_cycling:
        message = T(
            "A coil that passes {output:.3g} kW is below the source’s least output of {least} kW, so the source "
            "cycles. To take that output it needs {steady:.2f} m².",
            "Vložka předá {output:.3g} kW, méně než nejmenší výkon zdroje {least} kW, a zdroj bude cyklovat. "
            "K předání tohoto výkonu je třeba {steady:.2f} m².",
        )
        steady = physics.coil_area.plain(least, given.coil_transmittance, out.mean_difference)
        out.conclude(message.format(**figures, steady=steady), "neutral" if area is None else "bad")
    if area is not None and area < out.coil_area * (1 - ROUNDING):
        message = T(
            "The coil of {area} m² is too small: it passes {output:.3g} kW, and {needed:.2f} m² are needed.",
            "Topná vložka {area} m² nestačí: předá {output:.3g} kW a potřebná plocha je {needed:.2f} m².",
        )
        out.conclude(message.format(**figures), "bad")
    elif area is not None and not is_cycling:
        message = T(
            "The coil of {area} m² passes {output:.3g} kW; {needed:.2f} m² are needed.",
            "Topná vložka {area} m² předá {output:.3g} kW; potřebná plocha je {needed:.2f} m².",
        )
        if source is None:
            unchecked = T("The source’s output is not checked.", "Výkon zdroje není posouzen.")
            message = join((message, unchecked), " ")
        unused = (Inputs.installed_volume, Inputs.profile, Inputs.largest_gap, Inputs.heating_start)
        out.assess(message.format(**figures), "neutral" if source is None else "good", ignoring=unused)
    elif area is None and source is not None and source > out.heater_power:
        message = T(
            "To take the source’s {source} kW, the coil needs {needed:.2f} m².",
            "K předání výkonu zdroje {source} kW musí mít topná vložka {needed:.2f} m².",
        )
        out.conclude(message.format(**figures))


def _add_activities(given: Inputs, out: Outputs) -> None:
    columns = [
        Column("activity", T("Activity", "Činnost")),
        Column("volume", T("Hot water", "Teplá voda"), "l", 0),
        Column("heat", Outputs.drawn_heat.label, "kWh", 1),
    ]
    litres = 1000 * out.daily_volume
    rows = [
        (row.activity, row.count * row.volume, out.drawn_heat * row.count * row.volume / litres)
        for row in given.activities
    ]
    total = (T("Total", "Celkem"), litres, out.drawn_heat)
    out.add_table(
        "activities", T("A day's demand", "Denní potřeba podle činností"), columns, rows, total=total
    )


CALCULATOR = Calculator(
    "hot-water",
    T("Hot water", "Příprava teplé vody"),
    T(
        "A building's daily hot water, and the store, heater power and coil that supply it.",
        "Denní potřeba teplé vody a k ní objem zásobníku, výkon ohřevu a plocha výměníku.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA],
    examples=EXAMPLES,
    errata=ERRATA,
    order=30,
)
