"""Moist air: the method, in the order of its page."""

from collections.abc import Mapping
from math import isfinite

from calc.calculators.air._pressure import pressure_of
from calc.calculators.air.moist_air.charts import main_chart
from calc.calculators.air.moist_air.form import Inputs, Outputs
from calc.calculators.air.moist_air.verdicts import judge, warn_of_limits
from calc.core import T, record, section
from calc.physics.air import mixture, moist_air, property_pairs
from calc.physics.air.moist_air import State
from calc.physics.air.saturation import ASHRAE, saturated_vapour_pressure


def compute(given: Inputs, out: Outputs) -> None:
    known = {key: value for key in property_pairs.PROPERTIES if (value := getattr(given, key)) is not None}
    section(T("From the given pair", "Ze zadané dvojice"))
    out.pressure = pressure_of(given.pressure, given.altitude)
    state = property_pairs.solve(known, out.pressure)
    out.dry_bulb, out.humidity_ratio, out.enthalpy = state.dry_bulb, state.humidity_ratio, state.enthalpy

    section(T("The other properties", "Ostatní veličiny"))
    _saturation(state, known, out)
    _temperatures(state, known, out)
    out.specific_volume = mixture.volume_of_dry_air(state.dry_bulb, state.pressure, out.vapour_pressure)
    out.density = mixture.mixture_density(state.humidity_ratio, out.specific_volume)

    judge(state, out)
    warn_of_limits(state, known, out)
    out.add_chart(lambda: main_chart(state, out))


def _saturation(state: State, known: Mapping[str, float], out: Outputs) -> None:
    t, ratio, pressure = state.dry_bulb, state.humidity_ratio, state.pressure
    if "dry_bulb" in known and "relative_humidity" in known:
        saturated = saturated_vapour_pressure(t, pressure)
        out.vapour_pressure = state.vapour_pressure
    else:
        saturated = mixture.recorded_saturated_pressure(t, pressure)
        out.vapour_pressure = saturated if state.fog else mixture.pressure_of_ratio(ratio, pressure)
    if isfinite(moist_air.saturation_humidity_ratio(t, pressure)):
        held = mixture.ratio_of_pressure.named(Outputs.saturation_humidity_ratio.label, "x_s", "p_v,s p")
        out.saturation_humidity_ratio = held(saturated, pressure)
    if "relative_humidity" in known:
        out.relative_humidity = known["relative_humidity"]
    else:
        out.relative_humidity = mixture.share_of_saturation(min(out.vapour_pressure, saturated), saturated)
    if state.fog:
        out.fog = state.fog
    if "enthalpy" in known:
        out.enthalpy = known["enthalpy"]
    elif state.fog:
        label = T("Enthalpy of saturated air", "Měrná entalpie nasyceného vzduchu")
        clear = mixture.clear_enthalpy.named(label, "h_s", "t x_s")(t, out.saturation_humidity_ratio)
        condensed = (mixture.ice_enthalpy if t < 0 else mixture.water_enthalpy)(t)
        out.enthalpy = mixture.fog_enthalpy(clear, ratio, out.saturation_humidity_ratio, condensed)
    else:
        out.enthalpy = mixture.clear_enthalpy(t, ratio)


def _temperatures(state: State, known: Mapping[str, float], out: Outputs) -> None:
    if "dew_point" in known:
        out.dew_point = known["dew_point"]
    elif (dew_point := state.dew_point) is not None:
        how = T("iterated until $p_v$ saturates the air", "iterací, až je vzduch při $p_v$ nasycen")
        out.dew_point = record(Outputs.dew_point.label, "t_r", "°C", dew_point, how)
    solutions = moist_air.wet_bulbs(state.dry_bulb, state.humidity_ratio, state.pressure)
    if "wet_bulb" in known:
        out.wet_bulb = known["wet_bulb"]
    else:
        how = T(
            "Newton's method on the bulb's energy balance", "Newtonovou metodou z tepelné bilance teploměru"
        )
        out.wet_bulb = record(Outputs.wet_bulb.label, "t_m", "°C", solutions[0], how, ASHRAE.eq(33))
    other = max(solutions, key=lambda solution: abs(solution - out.wet_bulb))
    if abs(other - out.wet_bulb) >= 0.005:
        out.other_wet_bulb = other
