"""Heating systems."""

from math import ceil, log, pi, sqrt, tanh
from types import SimpleNamespace

from CoolProp.CoolProp import PropsSI
from fluids import friction_factor
from scipy.optimize import brentq

from tests.independent import building
from tests.independent.air import fluid


def water(key, temperature):
    return PropsSI(key, "T", temperature + 273.15, "Q", 0, "Water")


def annual_energy(g):
    heating = (
        g.design_loss
        / (g.indoor_temperature - g.outdoor_temperature)
        * 0.024
        * g.season_days
        * (g.indoor_temperature - g.season_temperature)
        * g.correction_factor
        / g.distribution_efficiency
    )
    daily, rise = g.daily_volume * 1.163e-3 * (1 + g.loss_factor), g.hot_temperature - g.cold_temperature
    hot = daily * (
        rise * g.season_days
        + g.summer_use * (g.hot_temperature - g.summer_cold_temperature) * (g.hot_water_days - g.season_days)
    )
    return {
        "heating_energy": heating,
        "hot_water_energy": hot,
        "gas_volume": (heating + hot) * 3600 / g.gas_calorific_value / g.source_efficiency,
    }


def boiler_room(g):
    air, gain = g.air_flow * g.air_capacity, 10 * g.power * g.winter_share
    return {
        "required_flow": max(g.combustion_air, g.room_volume * g.air_change) / 3600,
        "winter_temperature": g.winter_outdoor_temperature + gain / (air + g.heat_transfer),
        "frost_heating": (air + g.heat_transfer) * (5 - g.winter_outdoor_temperature) - gain,
        "summer_temperature": g.summer_outdoor_temperature + 10 * g.summer_power * g.summer_share / air,
    }


def expansion_vessel(g):
    hot = water("D", g.highest_temperature)
    grown = 1.3 * g.water_volume * (water("D", g.fill_temperature) / hot - 1)
    low, high = (
        100 + 1.05 * max(1.1 * g.height * hot * 9.81e-3, g.boiler_minimum_pressure),
        100 + 0.95 * g.opening_pressure,
    )
    return {
        "required_volume": grown / (1 - low / high),
        "hot_pressure": low / (1 - grown / g.installed_volume) - 100,
    }


def floor_heating(g):
    down, up, m = (
        1 / (g.resistance_below + 1 / g.underside_coefficient),
        vars(g).get("upward_conductance"),
        vars(g).get("slab_parameter"),
    )
    if g.slab == "pipes":
        up = 1 / (g.pipe_depth / g.screed_conductivity + g.covering_resistance + 1 / g.surface_coefficient)
        m = sqrt(2 * (up + down) / (pi**2 * g.screed_conductivity * g.pipe_diameter))
    board = g.furniture_radiation / (g.furniture_radiation + g.furniture_convection + g.furniture_conductance)
    shaded = g.furniture_radiation * (1 - board) + g.furniture_convection
    excess = (
        g.surface_temperature - g.room_temperature
        if g.surface_temperature
        else g.heat_load
        / (g.surface_coefficient * (g.heated_area - g.furniture_area) + shaded * g.furniture_area)
    )
    flux, half = g.surface_coefficient * excess, m * g.spacing / 2
    needed = (1 / up + (g.room_temperature - g.temperature_below) / flux) / g.allowed_loss
    return {
        "surface_temperature": g.room_temperature + excess,
        "water_temperature": g.room_temperature + flux / up * half / tanh(half),
        "edge_gain": 4 / sqrt(g.heated_area) * 0.448 * g.spacing / tanh(half),
        "standard_flux": 8.92 * excess**1.1,
        "downward_flux": down * (g.room_temperature + flux / up - g.temperature_below),
        "added_insulation": 1000 * g.insulation_conductivity * (needed - 1 / down),
        "circuits": ceil(g.heated_area / g.spacing / (g.longest_circuit - g.lead_length)),
    }


def heat_source(g):
    def where(output):
        return g.indoor_temperature - output / g.heating_load * (g.indoor_temperature - g.outdoor_temperature)

    return {
        "load_with_hot_water": 0.7 * g.heating_load + g.hot_water_load,
        "bivalence_temperature": where(g.unit_output),
        "cycling_temperature": where(g.lowest_output),
    }


def hot_water(g):
    """For a heater that rests while all the water is drawn."""
    volume = sum(row.count * row.volume for row in g.activities) / 1000
    return {
        "store_volume": volume * (1 + g.loss_factor * (24 - g.heating_hours) / 24),
        "heater_power": (1 + g.loss_factor)
        * 1.163
        * volume
        * (g.hot_temperature - g.cold_temperature)
        / g.heating_hours,
    }


def pipe_network(g):
    """In copper, sized within the limits."""
    density, capacity, viscosity = (
        water(key, (g.supply_temperature + g.return_temperature) / 2) for key in "DCV"
    )
    rows, per_watt = (
        {row.name: row for row in g.sections},
        1 / capacity / (g.supply_temperature - g.return_temperature),
    )

    def below(row):
        return row.load + sum(below(other) for other in g.sections if other.parent == row.name)

    def pipe(row):
        """Its loss and its litres."""
        for bore in (0.010, 0.013, 0.016, 0.020, 0.025):
            speed = below(row) * per_watt / density / (pi * bore**2 / 4)
            dynamic = density * speed**2 / 2
            gradient = friction_factor(speed * bore * density / viscosity, 1.5e-6 / bore) / bore * dynamic
            if gradient <= g.highest_gradient and speed <= g.highest_speed:
                break
        return gradient * row.length + row.zeta * dynamic + row.extra_loss, 250 * pi * bore**2 * row.length

    def path(row):
        return pipe(row)[0] + (path(rows[row.parent]) if row.parent else 0)

    critical = max(path(row) for row in g.sections if row.load) + g.valve_loss
    valves = {
        ("radiators", row.name, "kv"): 3600
        * row.load
        * per_watt
        / density
        * sqrt(100 * density / (critical - path(row)))
        for row in g.sections
    }
    return {
        "total_flow": 3600 * per_watt * sum(row.load for row in g.sections),
        "critical_loss": critical,
        "water_content": sum(pipe(row)[1] for row in g.sections),
        **valves,
    }


def heating_project(g):
    """The other recalculations in a row, for a house whose rooms are built from elements."""

    def u_value(row):
        return row.u_value or 1 / (
            0.17
            + sum(
                layer.thickness / 1000 / layer.conductivity
                for layer in g.layers
                if layer.construction == row.name
            )
        )

    def changed(item, **changes):
        return SimpleNamespace(**vars(item) | changes)

    kinds = {row.name: row for row in g.constructions}
    elements = [
        changed(
            row,
            u_value=u_value(kinds[row.construction]),
            required_u_value=(required := kinds[row.construction].required_u_value),
            bridge_allowance=g.bridge_allowance if required else 0,
        )
        for row in g.elements
    ]
    loss = building.room_heat_loss(changed(g, elements=elements))["total_loss"]
    year = annual_energy(
        changed(
            g,
            design_loss=loss / 1000,
            daily_volume=sum(row.count * row.volume for row in g.activities) / 1000,
        )
    )
    heat = year["heating_energy"] + year["hot_water_energy"]
    return {
        "mean_u_value": building.envelope_label(
            changed(g, elements=[row for row in elements if row.required_u_value])
        )["mean_u_value"],
        "total_loss": loss,
        "total_flow": 3600
        * loss
        / water("C", (g.supply_temperature + g.return_temperature) / 2)
        / (g.supply_temperature - g.return_temperature),
        "connection_load": max(loss / 1000, 0.7 * loss / 1000 + hot_water(g)["heater_power"]),
        "total_energy": heat,
        "total_cost": min(source_economics(changed(g, annual_heat=heat)).values()),
    }


def radiator_cover(g):
    def radiated(area, emissivity, t):
        return (
            area
            * emissivity
            * g.black_body
            * (((t + 273.15) / 100) ** 4 - ((g.room_temperature + 273.15) / 100) ** 4)
        )

    film, excess = (
        (g.surface_temperature + g.room_temperature) / 2,
        g.surface_temperature - g.room_temperature,
    )
    nu, conductivity, prandtl, _ = fluid("Air", film)
    rayleigh = 9.81 * excess * g.height**3 / (film + 273.15) / nu**2 * prandtl
    rest = 0.59 * rayleigh**0.25 * conductivity / g.height * g.heating_area * excess + radiated(
        2 * (g.length + g.height) * g.depth, g.radiator_emissivity, g.surface_temperature - g.side_drop
    )
    return {
        "bare_output": rest + radiated(g.length * g.height, g.radiator_emissivity, g.surface_temperature),
        "covered_output": rest + radiated(g.length * g.height, g.cover_emissivity, g.cover_temperature),
    }


def radiator_output(g):
    lead = g.supply_temperature - g.room_temperature
    if g.mode == "flow":
        rate = g.mass_flow / 3600 * g.water_heat_capacity
        drop = brentq(
            lambda drop: (
                g.nominal_output * (drop / log(lead / (lead - drop)) / (10 / log(55 / 45))) ** g.exponent
                - rate * drop
            ),
            1,
            lead - 1,
        )
        return {"return_temperature": g.supply_temperature - drop, "output": rate * drop}
    half, needed = (g.supply_temperature - g.return_temperature) / 2, g.load * (1 + g.cover_allowance / 100)
    share = ((lead - half) / 50) ** g.exponent
    return {
        "output": share * g.nominal_output,
        "required_nominal_output": needed / share,
        "lowest_supply_temperature": g.room_temperature
        + half
        + 50 * (needed / g.nominal_output) ** (1 / g.exponent),
    }


def source_economics(g):
    def total(row):
        bill, growth = (
            1000 * g.annual_heat / row.efficiency / row.heat_content * row.price + row.fixed_cost,
            g.price_growth if row.price_growth is None else row.price_growth,
        )
        return row.investment + sum(
            bill * (1 + growth / 100) ** year / (1 + g.discount_rate / 100) ** (year + 1)
            for year in range(int(g.years))
        )

    return {("variants", index, "total_cost"): total(row) for index, row in enumerate(g.variants)}
