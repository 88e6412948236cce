"""Inputs that several forms share. A form takes its own copy with `.like(…)`."""

from typing import Any

from calc.core import Number, Results, T, Text
from calc.core.fields import Field
from calc.physics.constants import STANDARD_PRESSURE

AIR_DENSITY = Number(
    T("Air density", "Hustota vzduchu"), "ρ", "kg/m³", default=1.2, min=0.6, max=1.5, default_is="assumption"
)
AIR_HEAT_CAPACITY = Number(
    T("Specific heat of air", "Měrná tepelná kapacita vzduchu"),
    "c",
    "J/(kg·K)",
    default=1010,
    min=950,
    max=1100,
    default_is="assumption",
)
AIR_PRESSURE = Number(
    T("Air pressure", "Tlak vzduchu"),
    "p",
    "kPa",
    default=STANDARD_PRESSURE,
    min=60,
    max=110,
    default_is="assumption",
)
WATER_HEAT_CAPACITY = Number(
    T("Specific heat of water", "Měrná tepelná kapacita vody"),
    "c_w",
    "J/(kg·K)",
    default=4187,
    min=3000,
    max=4300,
    default_is="assumption",
)
DESIGN_OUTDOOR_TEMPERATURE = Number(
    T("Design outdoor temperature", "Venkovní výpočtová teplota"),
    "t_e",
    "°C",
    default=-15,
    min=-60,
    max=15,
    default_is="fact",
)
MEAN_INDOOR_TEMPERATURE = Number(
    T("Mean indoor temperature", "Průměrná vnitřní teplota"),
    "t_i",
    "°C",
    default=22,
    min=0,
    max=40,
    default_is="fact",
)
ABSOLUTE_PRESSURE = Number(
    T("Absolute pressure", "Absolutní tlak"),
    "p",
    "kPa",
    default=STANDARD_PRESSURE,
    min=10,
    max=1000,
    valid=(50, 150),
    default_is="assumption",
)

WITHOUT_WEATHER = T("Not used without a weather file.", "Bez souboru s klimatickými daty se nepoužije.")
WITH_WEATHER = T(
    "Not used: the weather file takes its place.", "Nepoužije se: nahrazuje ji soubor s klimatickými daty."
)


def remark_unused(out: Results, why: Text, *fields: Field[Any]) -> None:
    """Point out those of these inputs that were changed though nothing reads them."""
    for field in fields:
        if vars(out.inputs).get(field.key) not in (None, field.default):
            out.remark(why, field)


def remark_unused_without(out: Results, other: Field[Any], *fields: Field[Any]) -> None:
    """The same, for inputs that count only while another is filled in."""
    if vars(out.inputs).get(other.key) is None:
        why = T("Used only together with “{other}”.", "Uplatní se jen spolu s údajem „{other}“.")
        remark_unused(out, why.format(other=other.label), *fields)
