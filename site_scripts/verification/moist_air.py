"""Moist air against CoolProp's real-gas model over the validated range."""

from functools import cache
from itertools import product
from typing import NamedTuple

from CoolProp.HumidAirProp import HAPropsSI

from calc.core import Column, T
from calc.core.results import ResultTable
from calc.physics.air import moist_air
from calc.physics.constants import ZERO_CELSIUS
from site_scripts.verification import Comparison
from site_scripts.verification._deviation import percent_off

TEMPERATURES = (*range(-30, 61, 5), -1, 1, 2, 3, 7)
HUMIDITIES = (1, 5, 10, 20, 35, 50, 65, 80, 90, 100)
PRESSURES = (80, 92, 105)

QUANTITIES = {
    "humidity_ratio": (T("Humidity ratio", "Měrná vlhkost"), "%"),
    "wet_bulb": (T("Wet bulb", "Teplota mokrého teploměru"), "K"),
    "dew_point": (T("Dew point", "Teplota rosného bodu"), "K"),
    "enthalpy": (T("Enthalpy", "Měrná entalpie"), "kJ/kg"),
    "density": (T("Density", "Hustota"), "%"),
}


class Deviation(NamedTuple):
    value: float
    dry_bulb: float
    relative_humidity: float
    pressure: float


def deviations(dry_bulb: float, relative_humidity: float, pressure: float) -> dict[str, float]:
    """Ours less CoolProp's. Where there are two wet bulbs, the one in CoolProp's phase is compared."""

    def theirs(key: str) -> float:
        given = "T", dry_bulb + ZERO_CELSIUS, "R", relative_humidity / 100, "P", 1000 * pressure
        return float(HAPropsSI(key, *given))

    ratio = moist_air.humidity_ratio(dry_bulb, relative_humidity, pressure)
    state = moist_air.state_at(dry_bulb, ratio, pressure)
    bulb = theirs("B") - ZERO_CELSIUS
    return {
        "humidity_ratio": percent_off(ratio, 1000 * theirs("W")),
        "wet_bulb": min((ours - bulb for ours in moist_air.wet_bulbs(dry_bulb, ratio, pressure)), key=abs),
        "dew_point": moist_air.dew_point(ratio, pressure) - (theirs("D") - ZERO_CELSIUS),
        "enthalpy": state.enthalpy - theirs("H") / 1000,
        "density": percent_off(state.density, 1 / theirs("Vha")),
    }


@cache
def largest_deviations() -> dict[str, Deviation]:
    found = {place: deviations(*place) for place in product(TEMPERATURES, HUMIDITIES, PRESSURES)}
    return {
        key: max(
            (Deviation(values[key], *place) for place, values in found.items()),
            key=lambda item: abs(item.value),
        )
        for key in QUANTITIES
    }


def compare() -> Comparison:
    columns = [
        Column("quantity", T("Quantity", "Veličina")),
        Column("deviation", T("Deviation", "Odchylka"), "", 3),
        Column("unit", T("Unit", "Jednotka")),
        Column("dry_bulb", T("at $t$", "při $t$"), "°C", 0),
        Column("relative_humidity", T("$φ$", "$φ$"), "%", 0),
        Column("pressure", T("$p$", "$p$"), "kPa", 0),
    ]
    rows = [
        (QUANTITIES[key][0], item.value, QUANTITIES[key][1], *item[1:])
        for key, item in largest_deviations().items()
    ]
    explanation = T(
        "{n} states from −30 to 60 °C, 1 to 100 % and 80 to 105 kPa, compared with CoolProp 8.1.0. The limits we "
        "hold to are 0.2 % in humidity ratio and 0.05 K in wet bulb; where there are two wet bulbs, the one in "
        "CoolProp's phase is compared. CoolProp treats air and vapour as real gases. We add the enhancement factor "
        "to an ideal mixture, so enthalpy and density differ most where the air holds the most vapour.",
        "Porovnání {n} stavů od −30 do 60 °C, od 1 do 100 % a od 80 do 105 kPa s knihovnou CoolProp 8.1.0. Držíme "
        "meze 0,2 % u měrné vlhkosti a 0,05 K u mokrého teploměru; má-li dvě řešení, porovnává se to ve stejném "
        "skupenství. CoolProp počítá vzduch i páru jako reálné plyny. My doplňujeme ideální směs korekčním "
        "součinitelem nasycení, takže entalpie a hustota se liší nejvíce tam, kde je páry nejvíc.",
    ).format(n=len(TEMPERATURES) * len(HUMIDITIES) * len(PRESSURES))
    table = ResultTable("deviations", T("Largest deviations", "Největší odchylky"), columns, rows)
    return Comparison("moist-air", T("Against CoolProp", "Porovnání s CoolProp"), explanation, [table])
