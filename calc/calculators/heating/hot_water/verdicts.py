"""Hot water: what the results mean, and what is refused."""

from calc.calculators.heating.hot_water.form import ROUNDING, Inputs, Outputs
from calc.core import Refusal, T
from calc.core.text import join
from calc.physics.heating import hot_water as physics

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


def check_temperatures(given: Inputs) -> None:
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


def judge(given: Inputs, out: Outputs) -> None:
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


def judge_coil(given: Inputs, out: Outputs) -> None:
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
