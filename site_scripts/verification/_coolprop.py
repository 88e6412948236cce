"""CoolProp's values for the states that calc.physics.fluids covers. Temperatures in °C, the rest in SI."""

from typing import NamedTuple

from CoolProp import CoolProp

ATMOSPHERE = 101_325.0
_WATER = CoolProp.AbstractState("HEOS", "Water")
_AIR = CoolProp.AbstractState("HEOS", "Air")


class Reference(NamedTuple):
    density: float
    heat_capacity: float
    conductivity: float
    viscosity: float
    expansion: float
    kinematic_viscosity: float
    diffusivity: float
    prandtl: float
    pressure: float
    enthalpy: float


def _read(state: CoolProp.AbstractState) -> Reference:
    density, capacity = state.rhomass(), state.cpmass()
    conductivity, viscosity = state.conductivity(), state.viscosity()
    return Reference(
        density,
        capacity,
        conductivity,
        viscosity,
        state.isobaric_expansion_coefficient(),
        viscosity / density,
        conductivity / (density * capacity),
        state.Prandtl(),
        state.p(),
        state.hmass(),
    )


def saturated(temperature: float, quality: int) -> Reference:
    """Boiling water (0) or saturated vapour (1). CoolProp starts at the triple point, 0.01 °C."""
    _WATER.update(CoolProp.QT_INPUTS, quality, max(temperature, 0.01) + 273.15)
    return _read(_WATER)


def water(temperature: float, pressure: float = ATMOSPHERE) -> Reference:
    """Liquid at `pressure`, or at its saturation pressure if that is higher."""
    boiling = saturated(temperature, 0)
    if boiling.pressure >= pressure:
        return boiling
    _WATER.update(CoolProp.PT_INPUTS, pressure, max(temperature, 0.01) + 273.15)
    return _read(_WATER)


def air(temperature: float, pressure: float = ATMOSPHERE) -> Reference:
    _AIR.update(CoolProp.PT_INPUTS, pressure, temperature + 273.15)
    return _read(_AIR)
