"""Convection: what the results mean, and what is refused."""

from calc.calculators.heat_transfer.convection.form import BANKS, CONVECTION_REGIMES, Inputs, Outputs
from calc.calculators.heat_transfer.convection.model import RAYLEIGH_RANGE, REGIMES, Case, Medium
from calc.core import T
from calc.physics.heat_transfer import free_convection as physics
from calc.physics.heat_transfer.free_convection import grashof_number

# Within this factor of a border, a jump earns a warning.
NEAR_BORDER = 1.25
DENSEST_WATER = 4
# Gases stay near 1, so a higher Prandtl number is a liquid's.
HIGHEST_GAS_PRANDTL = 1.5
# Within this factor of a border, a jump earns a warning. It is a quarter in height.
NEAR_BORDER_FREE = 2

BOILING_POINT = 100


def conclude(given: Inputs, out: Outputs) -> None:
    if out.heat_flux > 0:
        message = T(
            "The flow is {regime}. The surface gives the fluid {flux:.3g} W/m².",
            "Proudění je {regime}. Povrch předává tekutině {flux:.3g} W/m².",
        )
    elif out.heat_flux < 0:
        message = T(
            "The flow is {regime}. The fluid gives the surface {flux:.3g} W/m².",
            "Proudění je {regime}. Tekutina předává povrchu {flux:.3g} W/m².",
        )
    else:
        message = T(
            "Surface and fluid are equally warm, so no heat flows.",
            "Povrch i tekutina mají stejnou teplotu, teplo se nesdílí.",
        )
    out.conclude(message.format(regime=CONVECTION_REGIMES[out.regime], flux=abs(out.heat_flux)))
    if given.geometry in BANKS:
        out.conclude(
            T(
                "This holds from the third row on. The first two rows transfer less.",
                "Výsledek platí od třetí řady. První dvě řady předávají méně.",
            )
        )
    elif given.geometry == "vertical_plate" and given.fluid != "water":
        out.conclude(
            T(
                "Radiation is not included. On a painted wall in a room it is at least as large.",
                "Sálání není zahrnuto. Na natřené stěně v místnosti je nejméně stejně velké.",
            )
        )


def warn_of_range(given: Inputs, out: Outputs, case: Case) -> None:
    reynolds = out.reynolds_number
    low, high = case.valid
    if not low <= reynolds <= high:
        message = T(
            "$Re$ = {value:.3g} lies outside the equation's range, {low} to {high}.",
            "$Re$ = {value:.3g} leží mimo rozsah rovnice, {low} až {high}.",
        )
        out.warn(message.format(value=reynolds, low=low, high=high), Inputs.speed)
    if given.geometry == "cylinder" and 2e5 <= reynolds < 3e5:
        message = T(
            "The source has no constants for $Re$ from 200 000 to 300 000; those for higher values are used.",
            "Pro $Re$ od 200 000 do 300 000 zdroj konstanty neuvádí; použity jsou konstanty pro vyšší hodnoty.",
        )
        out.warn(message, Inputs.speed)
    for message in case.regimes.jumps_near(reynolds, NEAR_BORDER, case.nusselt):
        out.warn(message, Inputs.speed)


def warn_of_buoyancy(given: Inputs, out: Outputs, case: Case, medium: Medium) -> None:
    if medium.expansion is None:
        return
    difference = given.surface_temperature - given.fluid_temperature
    grashof = grashof_number.plain(medium.expansion, difference, case.length, medium.kinematic_viscosity)
    if grashof > out.reynolds_number**2:
        message = T(
            "Buoyancy outweighs the forced flow ($Gr$ > $Re^2$), and these equations neglect it.",
            "Vztlak převažuje nad nuceným prouděním ($Gr$ > $Re^2$) a tyto rovnice jej zanedbávají.",
        )
        out.warn(message, Inputs.speed)


def warn_of_limits(given: Inputs, out: Outputs) -> None:
    low, high = RAYLEIGH_RANGE
    if out.rayleigh_number < low:
        message = T(
            "There is next to no buoyancy, so the fluid stays still and the coefficient means little.",
            "Vztlak je téměř nulový, tekutina stojí a součinitel má malou vypovídací hodnotu.",
        )
        out.warn(message, Inputs.surface_temperature)
    elif out.rayleigh_number > high:
        message = T(
            "$Ra$ = {value:.3g} lies above the compared range, which ends at 10¹².",
            "$Ra$ = {value:.3g} leží nad porovnaným rozsahem, který končí na 10¹².",
        )
        out.warn(message.format(value=out.rayleigh_number), Inputs.height)
    for message in REGIMES.jumps_near(
        out.rayleigh_number,
        NEAR_BORDER_FREE,
        lambda ra: physics.vertical_plate_nusselt(ra, out.prandtl_number),
    ):
        out.warn(message, Inputs.height)
    if given.fluid == "own" and given.expansion is None and given.prandtl > HIGHEST_GAS_PRANDTL:
        message = T(
            "It is taken as an ideal gas's, but $Pr$ suggests a liquid, which expands far less. Give its own value.",
            "Počítá se jako u ideálního plynu, ale $Pr$ ukazuje na kapalinu, která se roztahuje mnohem méně. "
            "Zadejte její hodnotu.",
        )
        out.warn(message, Inputs.expansion)
    colder, warmer = sorted((given.surface_temperature, given.fluid_temperature))
    if given.fluid == "water" and colder < DENSEST_WATER < warmer:
        message = T(
            "Water is densest at 4 °C, so part of the layer rises while part sinks. The equations do not cover that.",
            "Voda je nejhustší při 4 °C, část vrstvy proto stoupá a část klesá. To rovnice nepostihují.",
        )
        out.warn(message, Inputs.fluid_temperature)


def warn_of_boiling(given: Inputs, out: Outputs) -> None:
    if max(given.surface_temperature, given.fluid_temperature) > BOILING_POINT:
        message = T(
            "Above 100 °C the result holds only if the pressure keeps the water from boiling.",
            "Nad 100 °C platí výsledek jen tehdy, brání-li tlak varu vody.",
        )
        is_heated = given.surface_temperature > given.fluid_temperature
        out.warn(message, Inputs.surface_temperature if is_heated else Inputs.fluid_temperature)
