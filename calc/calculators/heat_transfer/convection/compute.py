"""Convection: the method, in the order of its page."""

from calc.calculators.heat_transfer.convection.charts import regime_chart
from calc.calculators.heat_transfer.convection.form import BANKS, Inputs, Outputs
from calc.calculators.heat_transfer.convection.model import RAYLEIGH_RANGE, REGIMES, Case, Medium, Regimes
from calc.calculators.heat_transfer.convection.verdicts import (
    conclude,
    warn_of_boiling,
    warn_of_buoyancy,
    warn_of_limits,
    warn_of_range,
)
from calc.core import Axis, Refusal, T, blame, section
from calc.physics.fluids import dry_air, water
from calc.physics.fluids.dry_air import ideal_expansion
from calc.physics.fluids.friction import reynolds_number
from calc.physics.fluids.properties import FITTED, Properties, record_properties
from calc.physics.heat_transfer import forced_convection
from calc.physics.heat_transfer import free_convection as physics
from calc.physics.heat_transfer.forced_convection import Wall
from calc.physics.heat_transfer.free_convection import heat_flux, transfer_coefficient

SLOWEST = 1e-4
# A tube bank's gaps must be at least this share of the diameter.
LEAST_GAP = 0.01
# The thesis gives no range for a plate; this is the one over which we compare it with ht.
PLATE_RANGE = (1e3, 1e7)

_grashof = physics.grashof_number.named(physics.grashof_number.label, symbols="β Δt H ν")
_coefficient = physics.transfer_coefficient.named(physics.transfer_coefficient.label, symbols="Nu λ H")


def compute(given: Inputs, out: Outputs) -> None:
    if given.geometry == "vertical_plate":
        compute_free(given, out)
    else:
        compute_forced(given, out)
    out.heat_flux = heat_flux(out.coefficient, given.surface_temperature, given.fluid_temperature)
    conclude(given, out)


def compute_forced(given: Inputs, out: Outputs) -> None:
    if given.speed < SLOWEST:
        message = T(
            "Forced convection needs a flow of at least {limit} m/s. For a still fluid choose free convection.",
            "Nucená konvekce vyžaduje rychlost alespoň {limit} m/s. Pro klidnou tekutinu zvolte volnou konvekci.",
        )
        raise Refusal(message.format(limit=SLOWEST), Inputs.speed)
    medium = medium_at(given.fluid_temperature, given, out)
    section(T("Similarity numbers", "Kritéria podobnosti"))
    case = _case(given, medium)
    size = "L" if given.geometry == "plate" else "d"
    speed = "w" if given.geometry in BANKS else "w_0"
    form_reynolds = reynolds_number.named(reynolds_number.label, symbols=f"{speed} {size} ν")
    out.reynolds_number = form_reynolds(case.speed, case.length, medium.kinematic_viscosity)
    out.prandtl_number = medium.prandtl
    out.peclet_number = forced_convection.peclet_number(out.reynolds_number, medium.prandtl)
    out.regime = case.regimes.at(out.reynolds_number)
    if given.geometry == "pipe":
        _entry_lengths(given, out, case.length)
    elif given.geometry in BANKS:
        out.gap_speed = case.speed

    section(T("Heat transfer", "Přestup tepla"))
    out.nusselt_number = case.nusselt(out.reynolds_number)
    form_coefficient = transfer_coefficient.named(transfer_coefficient.label, symbols=f"Nu λ {size}")
    out.coefficient = form_coefficient(out.nusselt_number, medium.conductivity, case.length)
    warn_of_range(given, out, case)
    warn_of_buoyancy(given, out, case, medium)

    per_speed = out.reynolds_number / given.speed
    out.add_chart(
        lambda: regime_chart(
            T("Coefficient against speed", "Součinitel přestupu tepla v závislosti na rychlosti"),
            Axis(Inputs.speed.label, "m/s"),
            (given.speed, out.coefficient),
            Regimes(case.regimes.names, [border / per_speed for border in case.regimes.borders]),
            lambda w: transfer_coefficient(case.nusselt(w * per_speed), medium.conductivity, case.length),
        )
    )


def _case(given: Inputs, medium: Medium) -> Case:
    prandtl, wall = medium.prandtl, medium.wall
    if given.geometry == "plate":
        regimes = Regimes(("laminar", "turbulent"), (forced_convection.PLATE_TURBULENT_FROM,))
        return Case(
            given.length,
            given.speed,
            regimes,
            PLATE_RANGE,
            lambda re: forced_convection.plate_nusselt(re, prandtl, wall),
        )
    diameter = given.diameter / 1000
    if given.geometry == "pipe":
        return Case(
            diameter,
            given.speed,
            Regimes(
                ("laminar", "transitional", "turbulent"),
                (forced_convection.PIPE_LAMINAR_LIMIT, forced_convection.PIPE_TURBULENT_FROM),
            ),
            (0, 5e6),
            lambda re: forced_convection.pipe_nusselt(re, prandtl, diameter, given.length, wall),
        )
    names = ("laminar", "mixed", "turbulent")
    if given.geometry == "cylinder":
        regimes = Regimes(names, forced_convection.CYLINDER_BORDERS)
        return Case(
            diameter,
            given.speed,
            regimes,
            (5, 2e6),
            lambda re: forced_convection.cylinder_nusselt(re, prandtl, wall),
        )
    bank = _bank(given)
    return Case(
        diameter,
        forced_convection.bank_speed(given.speed, bank),
        Regimes(names, (1e3, 1e5)),
        (1e3, 1e5),
        lambda re: forced_convection.bank_nusselt(re, prandtl, bank, wall),
    )


def _bank(given: Inputs) -> forced_convection.Bank:
    across, along = given.transverse_pitch, given.longitudinal_pitch
    is_staggered = given.geometry == "staggered_bank"
    closest = given.diameter * (1 + LEAST_GAP)
    message = T(
        "Tubes would touch: their centres are {distance:.4g} mm apart and need at least {limit:.4g} mm.",
        "Trubky by se dotýkaly: jejich osy jsou vzdáleny {distance:.4g} mm, nejméně je třeba {limit:.4g} mm.",
    )
    between_rows = (
        min(forced_convection.diagonal_pitch.plain(across, along), 2 * along) if is_staggered else along
    )
    for distance, field in ((across, Inputs.transverse_pitch), (between_rows, Inputs.longitudinal_pitch)):
        if distance < closest:
            raise Refusal(message.format(distance=distance, limit=closest), field)
    return forced_convection.Bank(given.diameter / 1000, across / 1000, along / 1000, is_staggered)


def _entry_lengths(given: Inputs, out: Outputs, diameter: float) -> None:
    out.velocity_entry_length = forced_convection.velocity_entry_length(diameter)
    if out.regime == "laminar":
        out.thermal_entry_length = forced_convection.laminar_thermal_entry(out.peclet_number, diameter)
        graetz = forced_convection.graetz_number.plain(
            out.reynolds_number, out.prandtl_number, diameter, given.length
        )
        if not 0.1 <= graetz <= 1e4:
            message = T(
                "$Gz$ = {value:.3g} lies outside the range of Hausen's equation, 0.1 to 10 000.",
                "$Gz$ = {value:.3g} leží mimo rozsah Hausenovy rovnice, 0,1 až 10 000.",
            )
            out.warn(message.format(value=graetz), Inputs.length)
    else:
        out.thermal_entry_length = forced_convection.turbulent_thermal_entry(diameter)
    if given.length < diameter:
        message = T(
            "The equations need a pipe at least one diameter long.",
            "Rovnice platí pro trubku dlouhou alespoň jeden průměr.",
        )
        out.warn(message, Inputs.length)


def compute_free(given: Inputs, out: Outputs) -> None:
    film = physics.film_temperature(given.surface_temperature, given.fluid_temperature)
    medium = medium_at(film, given, out)
    section(T("Similarity numbers", "Kritéria podobnosti"))
    expansion = ideal_expansion(film) if medium.expansion is None else medium.expansion
    difference = given.surface_temperature - given.fluid_temperature
    out.grashof_number = _grashof(expansion, difference, given.height, medium.kinematic_viscosity)
    out.prandtl_number = medium.prandtl
    out.rayleigh_number = physics.rayleigh_number(out.grashof_number, medium.prandtl)
    out.regime = REGIMES.at(out.rayleigh_number)

    section(T("Heat transfer", "Přestup tepla"))
    out.nusselt_number = physics.vertical_plate_nusselt(out.rayleigh_number, medium.prandtl)
    out.coefficient = _coefficient(out.nusselt_number, medium.conductivity, given.height)
    warn_of_limits(given, out)

    def coefficient_at(height: float) -> float:
        rayleigh = out.rayleigh_number * (height / given.height) ** 3
        return _coefficient(
            physics.vertical_plate_nusselt(rayleigh, medium.prandtl), medium.conductivity, height
        )

    if out.rayleigh_number >= RAYLEIGH_RANGE[0]:
        heights = [given.height * (border / out.rayleigh_number) ** (1 / 3) for border in REGIMES.borders]
        out.add_chart(
            lambda: regime_chart(
                T("Coefficient against height", "Součinitel přestupu tepla v závislosti na výšce"),
                Axis(Inputs.height.label, "m"),
                (given.height, out.coefficient),
                Regimes(REGIMES.names, heights),
                coefficient_at,
            )
        )


def medium_at(temperature: float, given: Inputs, out: Outputs) -> Medium:
    """The properties at `temperature`, which lies between the fluid's and the surface's."""
    if given.fluid == "own":
        expansion = None if given.expansion is None else given.expansion / 1000
        wall = Wall(None if given.wall_prandtl is None else (given.prandtl, given.wall_prandtl))
        return Medium(given.kinematic_viscosity / 1e6, given.conductivity, given.prandtl, expansion, wall)
    with blame(Inputs.fluid_temperature):
        stream = _properties(given.fluid_temperature, given)
    with blame(Inputs.surface_temperature):
        surface = _properties(given.surface_temperature, given)
    state = _properties(temperature, given)
    section(T("Properties at {t:.4g} °C", "Vlastnosti při {t:.4g} °C").format(t=temperature))
    record_properties(state, FITTED, "kinematic_viscosity", "conductivity", "prandtl")
    wall = Wall()
    if given.fluid == "water":
        wall = Wall((stream.prandtl, surface.prandtl), (stream.viscosity, surface.viscosity))
        warn_of_boiling(given, out)
    return Medium(state.kinematic_viscosity, state.conductivity, state.prandtl, state.expansion, wall)


def _properties(temperature: float, given: Inputs) -> Properties:
    if given.fluid == "water":
        return water.properties(temperature)
    return dry_air.properties(temperature, given.pressure * 1000)
