"""Moist air's inputs and results. Each property has the same key as both."""

from calc.calculators.air._pressure import ALTITUDE, PRESSURE
from calc.core import Form, Group, OneOf, OptionalNumber, Result, Results, T


class Inputs(Form):
    _properties = Group(T("Any two properties", "Libovolné dvě veličiny"))
    dry_bulb = OptionalNumber(
        T("Dry-bulb temperature", "Teplota vzduchu"),
        "t",
        "°C",
        default=40,
        min=-80,
        max=200,
        valid=(-30, 60),
        default_is="fact",
    )
    wet_bulb = OptionalNumber(
        T("Wet-bulb temperature", "Teplota mokrého teploměru"),
        "t_m",
        "°C",
        default=20,
        min=-80,
        max=180,
        help=T("Below 0 °C the bulb is taken to be iced.", "Pod 0 °C se počítá s namrzlým teploměrem."),
        default_is="fact",
    )
    relative_humidity = OptionalNumber(
        T("Relative humidity", "Relativní vlhkost"), "φ", "%", min=0, max=100, default_is="fact"
    )
    dew_point = OptionalNumber(
        T("Dew point", "Teplota rosného bodu"),
        "t_r",
        "°C",
        min=-99,
        max=180,
        help=T("Below 0 °C, the frost point.", "Pod 0 °C bod ojínění."),
        default_is="fact",
    )
    humidity_ratio = OptionalNumber(
        T("Humidity ratio", "Měrná vlhkost"),
        "x",
        "g/kg",
        min=0,
        max=100_000,
        help=T(
            "Water, fog included, per kilogram of dry air.", "Voda včetně mlhy na kilogram suchého vzduchu."
        ),
        default_is="fact",
    )
    enthalpy = OptionalNumber(
        T("Enthalpy", "Měrná entalpie"), "h", "kJ/kg", min=-150, max=300_000, default_is="fact"
    )
    _pair = OneOf(dry_bulb, wet_bulb, relative_humidity, dew_point, humidity_ratio, enthalpy, count=2)

    _place = Group(T("Pressure or altitude", "Tlak nebo nadmořská výška"))
    pressure = PRESSURE.like(default_is="assumption")
    altitude = ALTITUDE.like(default_is="fact")
    _level = OneOf(pressure, altitude)


def _echo(field: OptionalNumber, decimals: int, *, main: bool = False) -> Result:
    return Result(field.label, field.symbol, field.unit, decimals, main=main)


class Outputs(Results):
    relative_humidity = _echo(Inputs.relative_humidity, 1, main=True)
    humidity_ratio = _echo(Inputs.humidity_ratio, 2, main=True)
    enthalpy = _echo(Inputs.enthalpy, 1, main=True)
    dry_bulb = _echo(Inputs.dry_bulb, 2)
    wet_bulb = _echo(Inputs.wet_bulb, 2)
    other_wet_bulb = Result(
        T("The other wet-bulb solution", "Druhé řešení pro mokrý teploměr"), "t_m^*", "°C", 2
    )
    dew_point = _echo(Inputs.dew_point, 2)
    fog = Result(T("Water in fog", "Voda v mlze"), "x_k", "g/kg", 2)
    saturation_humidity_ratio = Result(
        T("Humidity ratio at saturation", "Měrná vlhkost při nasycení"), "x_s", "g/kg", 2
    )
    vapour_pressure = Result(T("Vapour pressure", "Parciální tlak páry"), "p_v", "kPa")
    density = Result(T("Density", "Hustota"), "ρ", "kg/m³", 3)
    specific_volume = Result(
        T("Volume per kilogram of dry air", "Objem na kilogram suchého vzduchu"), "v", "m³/kg", 4
    )
    pressure = _echo(Inputs.pressure, 3)
