"""Air, heat transfer and industry."""

from math import ceil, cos, pi, radians, sqrt, tan

import numpy as np
from CoolProp.CoolProp import HAPropsSI, PropsSI
from scipy.optimize import brentq


def fluid(name, temperature):
    """Kinematic viscosity, conductivity, Prandtl number and dynamic viscosity."""
    viscosity, density, conductivity, prandtl = (
        PropsSI(key, "T", temperature + 273.15, "P", 101_325, name) for key in ("V", "D", "L", "Prandtl")
    )
    return viscosity / density, conductivity, prandtl, viscosity


def hall_ventilation(g):
    surplus, per_flow = (
        g.heat_load - g.heat_transfer * (g.indoor_temperature - g.outdoor_temperature) / 1000,
        1.2 * 1.01 / 3600,
    )
    leaving = g.indoor_temperature + g.extract_excess

    def plant(difference):
        flow = max(
            surplus / per_flow / (leaving - max(g.outdoor_temperature, g.indoor_temperature - difference)),
            g.minimum_flow,
        )
        supply = leaving - surplus / per_flow / flow
        return flow, supply, per_flow * flow * (supply - g.outdoor_temperature)

    flow, supply, heating = plant(g.supply_difference)
    other_flow, _, other_heating = plant(g.compared_difference)
    return {
        "heat_surplus": surplus,
        "supply_flow": flow,
        "supply_temperature": supply,
        "air_heating": heating,
        "compared_flow": other_flow,
        "compared_heating": other_heating,
    }


def ventilation_rate(g):
    flows = {
        "air_change": g.length * g.width * g.height * g.air_change,
        "people": g.people * g.air_per_person,
        "co2": 1000 * g.people * g.co2_output / (g.co2_limit - g.outdoor_co2),
    }
    return {
        "flow_by_co2": flows["co2"],
        "governing": max(flows, key=flows.get),
        "steady_co2": g.outdoor_co2 + 1000 * g.people * g.co2_output / max(flows.values()),
    }


def convection(g):
    nu, conductivity, pr, viscosity = fluid(g.fluid, g.fluid_temperature)
    _, _, wall_pr, wall_viscosity = (
        fluid(g.fluid, g.surface_temperature) if g.fluid == "water" else (0, 0, pr, viscosity)
    )
    d, speed = g.diameter / 1000, g.speed
    if g.geometry == "staggered_bank":
        speed *= g.transverse_pitch / (g.transverse_pitch - g.diameter)
    re = speed * d / nu
    if g.geometry == "staggered_bank":
        nusselt = 0.41 * re**0.6 * pr ** (1 / 3) * (g.transverse_pitch / g.longitudinal_pitch) ** (1 / 6)
    elif g.geometry == "cylinder":
        nusselt = 0.25 * re**0.6 * pr**0.38
    elif re < 2300:
        graetz = re * pr * d / g.length
        nusselt = (3.65 + 0.0668 * graetz / (1 + 0.045 * graetz ** (2 / 3))) * (
            viscosity / wall_viscosity
        ) ** 0.14
    elif re < 10_000:
        nusselt = 0.0235 * (re**0.8 - 230) * (1.8 * pr**0.3 - 0.8) * (1 + (d / g.length) ** (2 / 3))
    else:
        nusselt = 0.021 * re**0.8 * pr**0.43 * (pr / wall_pr) ** 0.25
    return {
        "reynolds_number": re,
        "nusselt_number": nusselt,
        "coefficient": nusselt * conductivity / d,
        "thermal_entry_length": 0.055 * re * pr * d,
        "gap_speed": speed,
    }


def chilled_ceiling_rating(g):
    differences = [row.room - (row.supply + row.leaving) / 2 for row in g.readings]
    outputs = [
        row.flow / 3600 * g.water_heat_capacity * (row.leaving - row.supply) / g.active_area
        for row in g.readings
    ]
    slope, level = np.polyfit(np.log(differences), np.log(outputs), 1)
    return {
        "ceiling_constant": np.exp(level),
        "ceiling_exponent": slope,
        "output_at_8_k": np.exp(level) * 8**slope,
    }


def cattle_barn(g):
    def heat(t):
        """Sensible and latent, in W."""
        moist = 0.8 + 0.02 * t if t < 10 else 0.5 + 0.05 * t
        if g.animal == "calves":
            return np.array([11 - 0.2 * t if t < 10 else 12.2 - 0.32 * t, 3.8 * moist]) * g.animal_mass**0.7
        return (
            np.array([6.4 - 0.2 * t if t < 0 else 6.4 - 0.11 * t if t < 10 else 7 - 0.17 * t, 1.88 * moist])
            * g.animal_mass**0.79
        )

    def humid(wanted, t, key, value):
        return HAPropsSI(wanted, "T", t + 273.15, "P", 1000 * g.pressure, key, value)

    shell = (
        g.envelope_conductance
        if g.envelope == "per_animal"
        else (
            g.floor_area * g.floor_transmittance
            + g.roof_area * g.roof_transmittance
            + g.wall_area * g.wall_transmittance
        )
        / g.animal_count
    )
    outdoor = humid("W", g.outdoor_temperature, "R", g.outdoor_relative_humidity / 100)
    kilograms = g.animal_mass / 100 / 3600 / humid("Vda", g.outdoor_temperature, "W", outdoor)

    def shortfall(t, rate):
        return (shell + rate * kilograms * g.air_heat_capacity * (1 - g.recovery_factor)) * (
            t - g.outdoor_temperature
        ) - heat(t)[0]

    def settled(rate):
        return brentq(shortfall, -30, 35, args=(rate,))

    def rate_for(t):
        return heat(t)[1] / 2501e3 / (humid("W", t, "R", g.target_humidity / 100) - outdoor) / kilograms

    t = settled(g.ventilation_rate)
    found = {
        "indoor_temperature": t,
        "sensible_heat": heat(t)[0],
        "heating_needed": shortfall(g.target_temperature, rate_for(g.target_temperature))
        * g.animal_count
        / 1000,
    }
    if g.animal == "calves":
        rate = brentq(lambda rate: rate_for(settled(rate)) - rate, 15, 30)
        found |= {
            "indoor_relative_humidity": 100
            * humid("R", t, "W", outdoor + heat(t)[1] / 2501e3 / kilograms / g.ventilation_rate),
            "required_ventilation_rate": rate,
            "temperature_at_required_rate": settled(rate),
        }
    return found


def cattle_heat_stress(g):
    wet, dew = (
        HAPropsSI(key, "T", g.air_temperature + 273.15, "P", 101_325, "R", g.relative_humidity / 100) - 273.15
        for key in "BD"
    )
    return {
        "wet_bulb": wet,
        "bghi": g.globe_temperature + 0.36 * wet + 41.5,
        "thi_dew_point": g.air_temperature + 0.36 * dew + 41.5,
    }


def hay_drying(g):
    flow, slope = g.floor_length * g.width * g.floor_speed, radians(g.slope_angle)
    per_metre = (
        g.measured_loss * (g.floor_speed / g.measured_speed) ** 2
        if g.resistance == "measured"
        else g.loss_coefficient * g.air_density * g.floor_speed**2 / 2
    )
    pressure = per_metre * g.height + g.other_loss
    power, volume = flow * pressure / g.fan_efficiency / 1000, g.floor_length * g.width * g.height
    return {
        "air_flow": 3600 * flow,
        "layer_loss": per_metre * g.height,
        "fan_pressure": pressure,
        "fan_power": power,
        "unit_power": 1000 * power / volume,
        "fan_count": ceil(3600 * flow / g.flow_per_fan),
        "surface_speed": flow / g.width / (g.floor_length + g.height * (1 / cos(slope) - tan(slope))),
        "dryable_volume": volume * (g.available_power or 0) / power,
    }


def particle_size(g):
    if g.task == "mean_mass":
        settled = g.sample_mass * g.plate_length * g.plate_width * g.liquid_depth / 1000 / g.liquid_volume
        size = 1e6 * (6 * settled * 1e-6 / g.particle_count / g.density / pi) ** (1 / 3)
        return {
            "settled_mass": settled,
            "mean_mass": 1e6 * settled / g.particle_count,
            "static_volume_size": size,
            "porosity": 100 * (1 - (size / g.coulter_size) ** 3),
        }
    by_area = sqrt(4 * g.projected_area / pi)
    return {
        "linear_size": (g.length + g.width) / 2,
        "area_size": by_area,
        "spatial_size": (g.length + g.width + g.height) / 3,
        "spatial_size_from_area": (by_area**2 * g.height) ** (1 / 3),
        "static_volume_size": (6 * g.static_volume / pi) ** (1 / 3),
        "kinetic_volume_size": (6 * g.kinetic_volume / pi) ** (1 / 3),
        "static_surface_size": sqrt(g.static_surface / pi),
        "kinetic_surface_size": sqrt(g.kinetic_surface / pi),
        "porosity": 100 * (1 - g.static_volume / g.kinetic_volume),
    }


def refrigeration_waste_heat(g):
    rejected = g.cooling_capacity + g.compressor_power
    superheat = rejected * g.superheat_share / 100
    found = {
        "superheat": superheat,
        "heat_density": 1000 * rejected / g.floor_area,
        "hot_water_flow": 3.6e6
        * superheat
        / g.water_heat_capacity
        / (g.hot_water_temperature - g.cold_water_temperature),
        ("systems", 2, "heat_per_extra_power"): g.heat_demand
        / (g.compressor_power_c + g.fan_power_c + g.pump_power_c - g.power_without_recovery),
    }
    for index, system in enumerate("abc"):
        found["scores", index, "lowest"] = sum(row.weight * vars(row)[f"{system}_low"] for row in g.criteria)
        found["scores", index, "highest"] = sum(
            row.weight * (vars(row).get(f"{system}_high") or vars(row)[f"{system}_low"]) for row in g.criteria
        )
    return found
