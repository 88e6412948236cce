"""The drying gas's vapour pressures and adiabatic saturation against CoolProp."""

from functools import cache

from CoolProp.CoolProp import PropsSI
from CoolProp.HumidAirProp import HAPropsSI

from calc.calculators.air.drying_gas.form import Inputs
from calc.core import Column, T, find_root, linspace
from calc.core.results import ResultTable
from calc.core.text import join
from calc.physics.air.adiabatic_saturation import first_estimate, newton
from calc.physics.air.drying_gas import VOLUME_OFFSET, VOLUME_SLOPE, WetGas
from calc.physics.air.drying_substances import GASES, LIQUIDS
from calc.physics.constants import STANDARD_PRESSURE, ZERO_CELSIUS
from site_scripts.verification import Comparison
from site_scripts.verification._deviation import percent_off

CASES = [("water", "b"), *((liquid, "a") for liquid in LIQUIDS)]
STATES = [(50, 10), (100, 50), (200, 20), (200, 300), (300, 100)]
PASCALS = 1000 * STANDARD_PRESSURE


def _mixture(liquid: str, variant: str) -> WetGas:
    berthelot = (VOLUME_SLOPE, VOLUME_OFFSET) if variant == "b" else None
    return WetGas(LIQUIDS[liquid], GASES["air"], STANDARD_PRESSURE, berthelot)


def _pressure(liquid: str, t: float) -> float:
    return float(PropsSI("P", "T", t + ZERO_CELSIUS, "Q", 0, liquid))


def _reference_saturation(liquid: str, t: float, ratio: float) -> float:
    """CoolProp's humid air for water; for a solvent, an enthalpy balance on its pure fluids."""
    if liquid == "water":
        return float(HAPropsSI("B", "T", t + ZERO_CELSIUS, "W", ratio / 1000, "P", PASCALS)) - ZERO_CELSIUS

    def dilute(fluid: str, at: float) -> float:
        return float(PropsSI("H", "T", at + ZERO_CELSIUS, "Dmass", 1e-7, fluid))

    masses = float(PropsSI("M", liquid) / PropsSI("M", "Air"))
    entering = dilute("Air", t) + ratio / 1000 * dilute(liquid, t)

    def excess(bulb: float) -> float:
        vapour = _pressure(liquid, bulb)
        saturated = masses * vapour / (PASCALS - vapour)
        added = (saturated - ratio / 1000) * float(PropsSI("H", "T", bulb + ZERO_CELSIUS, "Q", 0, liquid))
        return dilute("Air", bulb) + saturated * dilute(liquid, bulb) - entering - added

    return find_root(excess, -20, _mixture(liquid, "a").boiling_point - 10, 1e-3)


@cache
def largest_deviations(liquid: str, variant: str) -> tuple[float, float, float]:
    """In vapour pressure (%), the temperature of that, and in adiabatic saturation temperature (K)."""
    mixture = _mixture(liquid, variant)
    temperatures = linspace(
        max(mixture.coldest, 0.02) if liquid == "water" else mixture.coldest, min(mixture.hottest, 370), 38
    )
    in_pressure = [
        (percent_off(1000 * mixture.saturation_pressure(t), _pressure(liquid, t)), t) for t in temperatures
    ]
    in_temperature = [
        newton(mixture, t, x, first_estimate(mixture, t, x), 1e-6).estimates[-1]
        - _reference_saturation(liquid, t, x)
        for t, x in STATES
    ]
    return *max(in_pressure, key=lambda item: abs(item[0])), max(in_temperature, key=abs)


def compare() -> Comparison:
    columns = [
        Column("liquid", T("Liquid, variant", "Kapalina, varianta")),
        Column("pressure", T("In $p_s$", "V $p_s$"), "%", 2),
        Column("at", T("at", "při"), "°C", 0),
        Column("saturation", T("In $t_ad$", "V $t_ad$"), "K", 2),
    ]
    rows = [
        (join([Inputs.liquid.options[liquid], variant.upper()]), *largest_deviations(liquid, variant))
        for liquid, variant in CASES
    ]
    explanation = T(
        "Vapour pressures are compared with CoolProp 8.1.0 over each equation's range; for water that is IAPWS-95, "
        "and equation (12) runs from 0 to 370 °C. Adiabatic saturation is compared at five states in air from 50 to "
        "300 °C and 10 to 300 g/kg. Three Antoine constants cannot follow a whole vapour-pressure curve, so they "
        "usually stray most at its ends. (12) predates today's temperature scale and boils at exactly 100 °C, which "
        "alone is 0.09 %. The rest comes from the straight-line heat capacities and, for water, from "
        "the enhancement factor that the method leaves out.",
        "Tlaky syté páry jsou porovnány s knihovnou CoolProp 8.1.0 v rozsahu každé rovnice; pro vodu jde o IAPWS-95 "
        "a rovnice (12) je ověřena od 0 do 370 °C. Adiabatické nasycení je porovnáno v pěti stavech ve vzduchu od 50 "
        "do 300 °C a od 10 do 300 g/kg. Tři Antoineovy konstanty nevystihnou celou křivku, a proto se odchylují "
        "obvykle nejvíce u jejích konců. Rovnice (12) je starší než dnešní teplotní stupnice a klade var přesně na "
        "100 °C, což samo činí 0,09 %. Zbytek způsobují lineární tepelné kapacity a u vody korekční součinitel nasycení, "
        "který metoda neuvažuje.",
    )
    table = ResultTable("deviations", T("Largest deviations", "Největší odchylky"), columns, rows)
    return Comparison("drying-gas", T("Against CoolProp", "Porovnání s CoolProp"), explanation, [table])
