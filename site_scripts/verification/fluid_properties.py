"""Our fluid properties, and the thesis's short formulas, against CoolProp at every whole degree."""

from collections.abc import Callable
from functools import cache

from calc.calculators.heat_transfer.fluid_properties.form import Inputs, Outputs
from calc.core import Cell, Column, T
from calc.core.results import ResultTable
from calc.core.text import join
from calc.physics.fluids import dry_air, vapour, water
from calc.physics.fluids.properties import Properties
from calc.physics.fluids.short_formulas import FORMULAS
from site_scripts.verification import Comparison, _coolprop
from site_scripts.verification._deviation import Deviation, deviation

KEYS = ("density", "heat_capacity", "conductivity", "viscosity", "kinematic_viscosity", "prandtl")
SPANS = {"water": water.SPAN, "air": dry_air.SPAN, "vapour": vapour.SPAN}
OURS: dict[str, Callable[[float], Properties]] = {
    "water": water.properties,
    "air": dry_air.properties,
    "vapour": vapour.properties,
}
# The thesis states ranges for air and for water's Prandtl number; the latter serves for all of water's.
SHORT_RANGES = {"water": (10, 130), "air": (-20, 200)}

_PROPERTY = Column("property", T("Property", "Vlastnost"))
_LARGEST = Column("largest", T("Largest deviation", "Největší odchylka"), "%", 3)
_AT = Column("at", T("At", "Při"), "°C", 0)


@cache
def reference(fluid: str, temperature: float) -> _coolprop.Reference:
    if fluid == "vapour":
        return _coolprop.saturated(temperature, 1)
    return _coolprop.water(temperature) if fluid == "water" else _coolprop.air(temperature)


def _against(fluid: str, key: str, ours: Callable[[float], float], low: float, high: float) -> Deviation:
    degrees = [(float(t),) for t in range(int(low), int(high) + 1)]
    return deviation(ours, lambda t: getattr(reference(fluid, t), key), degrees)


def our_deviation(fluid: str, key: str) -> Deviation:
    span = SPANS[fluid]
    return _against(fluid, key, lambda t: getattr(OURS[fluid](t), key), span.lowest, span.highest)


def expansion_deviation(low: float, high: float) -> Deviation:
    return _against("water", "expansion", water.expansion, low, high)


def short_deviation(fluid: str, key: str) -> Deviation:
    return _against(fluid, key, FORMULAS[fluid][key].plain, *SHORT_RANGES[fluid])


def _row(fluid: str, key: str, found: Deviation) -> list[Cell]:
    name = join((Inputs.fluid.options[fluid], Outputs.declared[key].label), ": ")
    return [name, found.largest, found.worst_case[0]]


def compare() -> Comparison:
    ours = [_row(fluid, key, our_deviation(fluid, key)) for fluid in SPANS for key in KEYS]
    short = [
        _row(fluid, key, short_deviation(fluid, key)) for fluid in SHORT_RANGES for key in FORMULAS[fluid]
    ]
    explanation = T(
        "Every whole degree: water and saturated vapour from 0 to 200 °C, air from −70 to 500 °C at 101.325 kPa. "
        "The polynomials were fitted to CoolProp, so this shows how well they follow it, not how well it follows "
        "nature. The fits are poorest at the ends of their ranges. The density of cold air is off the most, "
        "because we treat air as an ideal gas. Water's expansion coefficient is the slope of a fit: it is within "
        "{middle:.1f} % from 10 to 150 °C and {hot:.1f} % up to 200 °C, where the rising pressure enters the slope.",
        "Každý celý stupeň: voda a sytá pára od 0 do 200 °C, vzduch od −70 do 500 °C při 101,325 kPa. Polynomy "
        "jsou proloženy právě hodnotami CoolProp, tabulka tedy ukazuje shodu s ním, ne s měřením. Nejhorší jsou na "
        "okrajích rozsahu. Nejvíce se liší hustota studeného vzduchu, který považujeme za ideální plyn. Roztažnost "
        "vody je sklonem polynomu: od 10 do 150 °C se liší nejvýše o {middle:.1f} % a do 200 °C o {hot:.1f} %, "
        "protože se do sklonu promítá rostoucí tlak.",
    ).format(middle=abs(expansion_deviation(10, 150).largest), hot=abs(expansion_deviation(150, 200).largest))
    short_title = T(
        "The thesis's short formulas: water 10 to 130 °C, air −20 to 200 °C",
        "Přibližné vztahy z bakalářské práce: voda 10 až 130 °C, vzduch −20 až 200 °C",
    )
    return Comparison(
        "fluid-properties",
        T("Against CoolProp", "Porovnání s CoolProp"),
        explanation,
        [
            ResultTable("ours", T("Our properties", "Naše vlastnosti"), [_PROPERTY, _LARGEST, _AT], ours),
            ResultTable("short", short_title, [_PROPERTY, _LARGEST._replace(decimals=1), _AT], short),
        ],
    )
