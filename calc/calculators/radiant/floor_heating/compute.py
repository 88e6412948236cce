"""Floor heating: the method, in the order of its page."""

from math import ceil, sqrt

from calc.calculators.radiant.floor_heating.charts import (
    covering_chart,
    edge_chart,
    insulation_chart,
    surface_chart,
)
from calc.calculators.radiant.floor_heating.form import WARMEST_WATER, Inputs, Outputs
from calc.calculators.radiant.floor_heating.verdicts import check_area, judge
from calc.core import Refusal, T, record, section, unrecorded
from calc.physics.radiant import floor_heating as physics
from calc.physics.radiant import screed_floor
from calc.physics.radiant.floor_heating import Slab

LEAST_EXCESS = 0.01


def compute(given: Inputs, out: Outputs) -> None:
    out.carried["perimeter"] = 4 * sqrt(given.heated_area)
    perimeter = given.perimeter or out.carried["perimeter"]
    check_area(given, perimeter)

    section(T("The slab", "Otopná deska"))
    bare = _bare_slab(given)
    slab = physics.with_covering(bare, given.covering_resistance)
    efficiency = physics.fin_efficiency(slab.parameter, given.spacing)
    out.edge_gain = physics.edge_gain(perimeter, given.heated_area, given.spacing, slab.parameter)
    out.edge_width = physics.edge_width(slab.parameter)
    gain = out.edge_gain if given.edges == "counted" else 0

    section(T("Temperatures and output", "Teploty a výkon"))
    _find_temperatures(given, out, slab, efficiency, gain)
    out.upward_flux, out.furniture_temperature, out.shaded_flux, out.room_output = _upward(
        given, out.surface_temperature, gain
    )
    out.standard_flux = physics.basic_characteristic(out.surface_temperature, given.room_temperature)
    if given.covering_resistance:
        out.covering_factor = physics.covering_factor(
            bare.upward, slab.upward, bare.parameter, slab.parameter, given.spacing
        )
        out.covering_penalty = physics.covering_penalty(
            out.water_temperature, given.room_temperature, out.covering_factor
        )

    if given.slab == "pipes":
        _apply_standard(given, out)

    section(T("Downward", "Směrem dolů"))
    plane = physics.plane_temperature(given.room_temperature, out.water_temperature, efficiency)
    out.downward_flux = physics.downward_flux(slab.downward, plane, given.temperature_below)
    out.total_output = physics.total_output(out.room_output, gain, out.downward_flux, given.heated_area)
    if out.downward_flux > 0:
        out.required_resistance = physics.required_resistance(
            given.allowed_loss, slab.upward, given.room_temperature, given.temperature_below, out.upward_flux
        )
        out.added_insulation = physics.added_insulation(
            given.insulation_conductivity, out.required_resistance, slab.downward
        )
    if given.slab != "mats":
        _count_circuits(given, out, perimeter)

    judge(given, out)
    out.add_chart(lambda: surface_chart(given, out, slab))
    out.add_chart(lambda: insulation_chart(given, out, slab))
    out.add_chart(lambda: edge_chart(given, out, perimeter))
    out.add_chart(lambda: covering_chart(given, bare))


def _bare_slab(given: Inputs) -> Slab:
    downward = physics.downward_conductance(given.resistance_below, given.underside_coefficient)
    if given.slab == "coefficients":
        if given.upward_conductance >= given.surface_coefficient:
            message = T(
                "It includes the heat transfer at the floor, so it must be below {limit} W/(m²·K).",
                "Zahrnuje přestup tepla na podlaze, musí tedy být menší než {limit} W/(m²·K).",
            )
            raise Refusal(message.format(limit=given.surface_coefficient), Inputs.upward_conductance)
        return Slab(given.upward_conductance, downward, given.slab_parameter)
    has_pipes = given.slab == "pipes"
    width = given.pipe_diameter if has_pipes else given.channel_width
    if given.spacing <= width:
        message = T(
            "It must exceed the width of a pipe or channel, {width} m.",
            "Musí být větší než šířka trubky či dutiny, {width} m.",
        )
        raise Refusal(message.format(width=width), Inputs.spacing)
    if has_pipes and given.pipe_depth <= width / 2:
        message = T(
            "It must exceed the pipe's radius, {radius} m, or the pipe would stick out.",
            "Musí být větší než poloměr trubky, {radius} m, jinak by trubka vyčnívala.",
        )
        raise Refusal(message.format(radius=width / 2), Inputs.pipe_depth)
    diameter = width if has_pipes else physics.equivalent_diameter(width)
    upward = physics.upward_conductance(
        given.pipe_depth, given.screed_conductivity, given.surface_coefficient
    )
    return Slab(
        upward, downward, physics.slab_parameter(upward, downward, given.screed_conductivity, diameter)
    )


def _upward(given: Inputs, surface: float, gain: float) -> tuple[float, float, float, float]:
    """Free flux, the furniture's temperature, shaded flux and the output to the room."""
    room = given.room_temperature
    gap = given.furniture_radiation, given.furniture_convection
    flux = physics.upward_flux(given.surface_coefficient, surface, room)
    furniture = physics.furniture_temperature(surface, room, *gap, given.furniture_conductance)
    shaded = physics.shaded_flux(surface, furniture, room, *gap)
    return (
        flux,
        furniture,
        shaded,
        physics.room_output(gain, flux, given.heated_area, shaded, given.furniture_area),
    )


def _find_temperatures(given: Inputs, out: Outputs, slab: Slab, efficiency: float, gain: float) -> None:
    room = given.room_temperature
    floor = slab.upward, given.surface_coefficient, efficiency
    if given.water_temperature is not None:
        cause = Inputs.water_temperature
        out.water_temperature = given.water_temperature
        out.surface_temperature = physics.surface_temperature(room, given.water_temperature, *floor)
    else:
        if given.surface_temperature is not None:
            cause = Inputs.surface_temperature
            out.surface_temperature = given.surface_temperature
        else:
            assert given.heat_load is not None
            cause = Inputs.heat_load
            out.surface_temperature = physics.surface_for_load(
                room, given.heat_load, _output_per_kelvin(given, gain)
            )
        out.water_temperature = physics.water_temperature(room, out.surface_temperature, *floor)
    if out.surface_temperature < room + LEAST_EXCESS:
        message = T(
            "The floor would not heat: its surface must be at least {least} K above the room's {room} °C.",
            "Podlaha by netopila: její povrch musí být alespoň o {least} K teplejší než místnost, {room} °C.",
        )
        raise Refusal(message.format(least=LEAST_EXCESS, room=room), cause)
    if out.water_temperature > WARMEST_WATER:
        message = T(
            "This floor would need water at {water:.0f} °C; the limit is {limit} °C.",
            "Tato podlaha by potřebovala vodu o teplotě {water:.0f} °C; mez je {limit} °C.",
        )
        raise Refusal(message.format(water=out.water_temperature, limit=WARMEST_WATER), cause)


def _output_per_kelvin(given: Inputs, gain: float) -> float:
    with unrecorded():
        output = _upward(given, given.room_temperature + 1, gain)[-1]
    how = T(
        "$Q_skut$ with the surface 1 K above the room", "$Q_skut$ při povrchu o 1 K teplejším než místnost"
    )
    return record(T("Output per kelvin", "Výkon na jeden kelvin"), "K_1", "W/K", output, how)


def _apply_standard(given: Inputs, out: Outputs) -> None:
    cover = given.pipe_depth - given.pipe_diameter / 2
    floor = screed_floor.Floor(
        given.spacing, given.pipe_diameter, cover, given.screed_conductivity, given.covering_resistance
    )
    if floor.is_tabulated:
        section(T("The same floor by EN 1264-2", "Táž podlaha podle EN 1264-2"))
        out.standard_flux_at_water = screed_floor.heat_flux(
            screed_floor.transmittance_of(floor), out.water_temperature - given.room_temperature
        )


def _count_circuits(given: Inputs, out: Outputs, perimeter: float) -> None:
    usable = given.longest_circuit - given.lead_length
    if usable < 1:
        message = T(
            "They must leave at least 1 m of the longest circuit, {limit} m, for the floor.",
            "Z největší délky okruhu, {limit} m, musí na podlahu zbýt alespoň 1 m.",
        )
        raise Refusal(message.format(limit=given.longest_circuit), Inputs.lead_length)
    section(T("Pipe", "Trubka"))
    out.pipe_length = physics.pipe_length(given.heated_area, given.spacing, perimeter)
    out.circuits = ceil(round(out.pipe_length / usable, 9))
