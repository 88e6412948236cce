"""Radiator cover: the method, in the order of its page."""

from calc.calculators._inputs import remark_unused_without
from calc.calculators.heating.radiator_cover.charts import parts_chart
from calc.calculators.heating.radiator_cover.form import BARE, COVERED, Inputs, Outputs, Parts
from calc.calculators.heating.radiator_cover.verdicts import check_inputs, judge
from calc.core import T, section
from calc.physics.fluids import dry_air
from calc.physics.fluids.properties import FITTED, record_properties
from calc.physics.heat_transfer import free_convection
from calc.physics.heating import radiator_cover as physics

_front_radiation = physics.radiation.named(Outputs.front_radiation.label, "Q_p", "S_p C t_OT t_i")
_cover_radiation = physics.radiation.named(Outputs.cover_radiation.label, "Q_p^′", "S_p C_k t_k t_i")
_side_radiation = physics.radiation.named(Outputs.side_radiation.label, "Q_b", "S_b C t_b t_i")
_wall_radiation = physics.radiation.named(Outputs.wall_radiation.label, "Q_z", "S_p C_12 t_OT t_z")
_covered_output = physics.useful_output.named(Outputs.covered_output.label, "Q_kryt", "Q_p^′ Q_b Q_k")
_equal_output = physics.useful_output.named(Outputs.covered_output.label, "Q_kryt^*", "Q_p^′ Q_b Q_k")
_equal_loss = physics.cover_loss.named(Outputs.equal_temperature_loss.label, "p^*", "Q_kryt^* Q")
_cover_coefficient = physics.surface_coefficient.named(
    T("Radiation coefficient of the cover", "Součinitel sálání krytu"), "C_k", "ε_k C_0"
)


def compute(given: Inputs, out: Outputs) -> None:
    remark_unused_without(out, Inputs.wall_temperature, Inputs.wall_emissivity)
    surface, room = given.surface_temperature, given.room_temperature
    covered_surface = given.covered_surface_temperature or surface
    covered_room = room if given.covered_room_temperature is None else given.covered_room_temperature
    check_inputs(given, covered_surface, covered_room)

    section(BARE)
    front = physics.front_area(given.length, given.height)
    sides = physics.side_area(given.length, given.height, given.depth)
    painted = physics.surface_coefficient(given.radiator_emissivity, given.black_body)
    bare = out.front_radiation, out.side_radiation, out.convection = Parts(
        _front_radiation(front, painted, surface, room),
        _side_radiation(sides, painted, surface - given.side_drop, room),
        _convection(given, out, surface, room),
    )
    out.bare_output = physics.useful_output(*bare)
    if given.wall_temperature is not None and given.wall_temperature > surface:
        message = T(
            "It is warmer than the panel that heats it, {limit} °C, so the radiation to the wall is left out.",
            "Je teplejší než těleso, které ji ohřívá, {limit} °C; sálání do stěny proto není uvedeno.",
        )
        out.warn(message.format(limit=surface), Inputs.wall_temperature)
    elif given.wall_temperature is not None:
        mutual = physics.mutual_coefficient(
            given.radiator_emissivity, given.wall_emissivity, given.black_body
        )
        out.wall_radiation = _wall_radiation(front, mutual, surface, given.wall_temperature)

    section(COVERED)
    of_cover = _cover_coefficient(given.cover_emissivity, given.black_body)
    is_same = (covered_surface, covered_room) == (surface, room)
    covered = out.cover_radiation, out.covered_side_radiation, out.covered_convection = Parts(
        _cover_radiation(front, of_cover, given.cover_temperature, covered_room),
        _side_radiation(sides, painted, covered_surface - given.side_drop, covered_room),
        bare.convection if is_same else _convection(given, out, covered_surface, covered_room),
    )
    out.covered_output = equal_output = _covered_output(*covered)
    out.cover_loss = out.equal_temperature_loss = physics.cover_loss(out.covered_output, out.bare_output)

    bars = {BARE: bare, COVERED: covered}
    if not is_same:
        section(T("Covered, at the bare radiator's temperatures", "S krytem při teplotách bez krytu"))
        cover = physics.matching_cover_temperature(
            room, surface, given.cover_temperature, covered_room, covered_surface
        )
        equal = bare._replace(front=_cover_radiation(front, of_cover, cover, room))
        equal_output = _equal_output(*equal)
        out.equal_temperature_loss = _equal_loss(equal_output, out.bare_output)
        bars[T("Covered, equal $t$", "S krytem, stejné $t$")] = equal
    out.cover_allowance = physics.allowance(out.bare_output, equal_output)
    judge(out)
    out.add_chart(lambda: parts_chart(bars))


def _convection(given: Inputs, out: Outputs, surface: float, room: float) -> float:
    film = free_convection.film_temperature(surface, room)
    if given.air_properties == "given":
        viscosity, conductivity, prandtl = (
            given.air_viscosity * 1e-6,
            given.air_conductivity,
            given.air_prandtl,
        )
    else:
        air = dry_air.properties(film)
        record_properties(air, FITTED, "kinematic_viscosity", "conductivity", "prandtl")
        viscosity, conductivity, prandtl = air.kinematic_viscosity, air.conductivity, air.prandtl
    grashof = free_convection.grashof_number(
        dry_air.ideal_expansion(film), surface - room, given.height, viscosity
    )
    rayleigh = free_convection.rayleigh_number(grashof, prandtl)
    is_valid = free_convection.LAMINAR_FROM <= rayleigh <= free_convection.LAMINAR_LIMIT
    if not is_valid and not any(warning.input == Inputs.height.key for warning in out.warnings):
        message = T(
            "The Rayleigh number is {rayleigh:.2g}·10⁹; the convection formula holds from 10⁴ to 10⁹.",
            "Rayleighovo číslo je {rayleigh:.2g}·10⁹; vztah pro konvekci platí od 10⁴ do 10⁹.",
        )
        out.warn(message.format(rayleigh=rayleigh / 1e9), Inputs.height)
    # One law for both runs: a change of formula between them would pass for an effect of the cover.
    nusselt = free_convection.laminar_nusselt(rayleigh)
    coefficient = free_convection.transfer_coefficient(nusselt, conductivity, given.height)
    return physics.convection(coefficient, given.heating_area, surface, room)
