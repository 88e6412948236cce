"""The safety valve's steam constant against isentropic flow of real steam."""

import math

from CoolProp.CoolProp import PropsSI

from calc.core import Column, T, linspace
from calc.core.results import ResultTable
from calc.physics.heating.safety_valve import steam_at
from site_scripts.verification import Comparison
from site_scripts.verification._coolprop import ATMOSPHERE
from site_scripts.verification._deviation import percent_off

OPENING_PRESSURES = (50, 100, 150, 200, 250, 300, 400, 600, 1000, 1600)


def real_steam_constant(opening_pressure: float) -> float:
    """K in kW/mm², from the largest mass flux that any pressure in the seat gives."""
    pressure = 1000 * opening_pressure + ATMOSPHERE
    enthalpy, entropy = (PropsSI(key, "P", pressure, "Q", 1, "Water") for key in "HS")

    def flux(seat: float) -> float:
        density, left = (PropsSI(key, "P", seat, "S", entropy, "Water") for key in "DH")
        return float(density * math.sqrt(2 * (enthalpy - left)))

    largest = max(flux(max(ratio * pressure, ATMOSPHERE)) for ratio in linspace(0.55, 0.61, 13))
    return float(largest * (enthalpy - PropsSI("H", "P", pressure, "Q", 0, "Water")) / 1e9)


def compare() -> Comparison:
    pairs = [(gauge, steam_at(gauge).constant, real_steam_constant(gauge)) for gauge in OPENING_PRESSURES]
    rows = [(gauge, ours, real, percent_off(ours, real)) for gauge, ours, real in pairs]
    title = T("The steam constant against CoolProp", "Konstanta páry ve srovnání s CoolProp")
    explanation = T(
        "CoolProp expands real saturated steam at constant entropy, and we look for the seat pressure that passes "
        "the most. The calculator uses one fixed exponent instead, which explains the deviation of at most "
        "{largest:.2f} %. A lower $K$ gives a larger seat.",
        "V CoolProp expanduje skutečná sytá pára při stálé entropii a hledáme tlak v sedle, při němž jí "
        "projde nejvíce. Výpočet místo toho používá jediný stálý exponent, z čehož plyne odchylka nejvýše "
        "{largest:.2f} %. S nižším $K$ vychází větší sedlo.",
    ).format(largest=max(abs(row[3]) for row in rows))
    columns = [
        Column("pressure", T("Opening pressure", "Otevírací přetlak"), "kPa", 0),
        Column("ours", T("Our $K$", "Naše $K$"), "kW/mm²", 3),
        Column("coolprop", T("CoolProp", "CoolProp"), "kW/mm²", 3),
        Column("deviation", T("Deviation", "Odchylka"), "%", 2),
    ]
    table = ResultTable("steam_constant", T("Steam constant", "Konstanta páry"), columns, rows)
    return Comparison("safety-valve", title, explanation, [table])
