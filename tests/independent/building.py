"""Buildings and their ground."""

import cmath
from math import acos, cos, exp, log, pi, sin, sqrt

from CoolProp.CoolProp import HAPropsSI
from scipy.optimize import brentq


def climate(g):
    mean, swing = g.synthetic_mean, g.synthetic_amplitude
    if g.rule == "czech":
        # No day is above the threshold, so the heating runs from 3 September to 31 May.
        return {"heating_days": sum((28, 31, 30, 31, 31, 28, 31, 30, 31))}
    angle = acos((mean - g.threshold) / swing)
    days = 365 * angle / pi
    degree_days = days * (g.indoor_temperature - mean) + 365 * swing * sin(angle) / pi
    return {
        "heating_days": days,
        "degree_days": degree_days,
        "season_temperature": g.indoor_temperature - degree_days / days,
        "mean_temperature": mean,
        "percentile_5": mean - swing * cos(0.05 * pi),
    }


def energy_criteria(g):
    above, floor = (
        g.wall_area * g.wall_u_value + g.window_area * g.window_u_value + g.roof_area * g.roof_u_value,
        g.floor_area * g.floor_u_value,
    )
    loss = (above + floor) * g.mean_difference / (1 - g.infiltration_share / 100)
    return {
        "design_loss": loss,
        "annual_heat": loss * 2100e-6,
        "german_mean_u_value": (above + floor / 2)
        / (g.wall_area + g.window_area + g.roof_area + g.floor_area),
    }


def envelope_label(g):
    area = sum(row.area for row in g.elements)
    mean = sum(row.area * row.u_value * row.reduction for row in g.elements) / area + g.bridge_allowance
    required = min(
        sum(row.area * row.required_u_value * row.reduction for row in g.elements) / area + 0.02,
        0.3 + 0.15 / min(area / g.volume, 1),
    )
    return {
        "mean_u_value": mean,
        "required_mean_u_value": required,
        "ratio": mean / required,
        "envelope_class": "ABCDEFG"[sum(mean / required > border for border in (0.5, 0.75, 1, 1.5, 2, 2.5))],
    }


def floor_plan(g):
    """For one storey that fills a rectangle."""
    width, depth = max(row.x + row.width for row in g.plan), max(row.y + row.depth for row in g.plan)
    openings = sum(row.width * row.height * row.count for row in g.openings)
    return {
        "wall_area": 2 * (width + depth) * g.storey_height - openings,
        "opening_area": openings,
        "roof_area": width * depth,
        "ground_area": width * depth,
        "perimeter": 2 * (width + depth),
    }


def ground_temperature(g):
    turn = (g.month - g.coldest_month) / 12 if g.time_step == "month" else (g.day - g.coldest_day) / 365
    amplitude, depth = (
        g.annual_amplitude / (2 if g.amplitude_use == "half" else 1),
        sqrt(g.diffusivity * 365 * 86400 / pi),
    )
    return {
        "temperature": g.mean_temperature
        - (amplitude * cmath.exp(2j * pi * turn - (1 + 1j) * g.depth / depth)).real,
        "delay_days": g.depth / depth * 365 / 2 / pi,
        "neutral_depth": depth * log(2 * amplitude / g.neutral_range),
        "frost_depth": depth * log(amplitude / g.mean_temperature),
    }


def intermittent_heating(g):
    return {"boost_ratio": 1 + (1 - g.setback_output) * g.setback_hours / g.boost_hours}


def room_heat_loss(g):
    found = {"transmission_loss": 0, "ventilation_loss": 0, "total_loss": 0}
    for room in g.rooms:
        frost = room.temperature - g.outdoor_temperature
        through = (room.transmission_coefficient or 0) * frost + sum(
            row.area
            * (row.u_value + row.bridge_allowance)
            * row.reduction
            * (frost if row.adjacent_temperature is None else room.temperature - row.adjacent_temperature)
            for row in g.elements
            if row.room == room.name
        )
        outdoor_air = max(
            2 * room.volume * g.air_leakage * room.shielding, room.air_change * room.volume - room.supply_flow
        )
        air = 0.34 * (
            outdoor_air * frost + room.supply_flow * (room.temperature - (room.supply_temperature or 0))
        )
        found["rooms", room.name, "design_loss"] = through + air
        for key, part in (
            ("transmission_loss", through),
            ("ventilation_loss", air),
            ("total_loss", through + air),
        ):
            found[key] += part
    return found


def thermal_characteristic(g):
    parts = [
        (g.floor_area, g.floor_u_value),
        (g.roof_area, g.roof_u_value),
        (g.wall_area, g.wall_u_value),
        (g.window_area + g.door_area, g.window_u_value),
    ]
    indoor = sum(row.area * row.temperature for row in g.zones) / sum(row.area for row in g.zones)
    equivalent = sum(area * u for area, u in parts) / sum(u for _, u in parts)
    return {
        "equivalent_area": equivalent,
        "mean_characteristic": exp(1.81951) * (equivalent / g.volume) ** 0.93513,
        "own_characteristic": g.known_loss / g.volume / (indoor - g.outdoor_temperature),
    }


def u_value(g):
    inner, drop = {"up": 0.10, "horizontal": 0.13}[g.direction], g.indoor_temperature - g.outdoor_temperature
    resistances = [row.resistance or row.thickness / 1000 / row.conductivity for row in g.layers]
    total = inner + sum(resistances) + 0.04
    middles = [
        1 - (inner + sum(resistances[:index]) + own / 2) / total for index, own in enumerate(resistances)
    ]
    stored = (
        sum(
            level * drop * row.thickness * row.density * row.heat_capacity
            for row, level in zip(g.layers, middles, strict=True)
            if row.density
        )
        / 3.6e9
    )
    ratio = HAPropsSI("W", "T", g.indoor_temperature + 273.15, "P", 101_325, "R", g.indoor_humidity / 100)
    dew, mould = (
        brentq(
            lambda t, share=share: HAPropsSI("W", "T", t + 273.15, "P", 101_325, "R", share) - ratio, 1, 20
        )
        for share in (1, 0.8)
    )
    return {
        "u_value": 1 / total,
        "surface_temperature": g.indoor_temperature - drop * inner / total,
        "sheltered_temperature": g.indoor_temperature - drop * 0.25 / (total - inner + 0.25),
        "stored_heat": stored,
        "dew_point": dew,
        "mould_temperature": mould,
    }
