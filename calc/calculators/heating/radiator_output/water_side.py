"""What one radiator and a list of rooms share: the characteristic and the water."""

from collections.abc import Iterable

from calc.calculators.heating.radiator_output.form import ROUNDING, Inputs, Outputs
from calc.core import Number, Refusal, T, unrecorded
from calc.physics.fluids import water
from calc.physics.heating.radiator import Characteristic, Temperatures, temperature_ratio

# In K. Any less would need a flow without limit.
LEAST_DROP = 0.1
NEAR_THE_STEP = 0.02


def characteristic_of(given: Inputs) -> Characteristic:
    check_drop(given.rated_supply, given.rated_return, Inputs.rated_return)
    rating = Temperatures(given.rated_supply, given.rated_return, given.rated_room)
    return Characteristic(given.exponent, given.mean_method, rating)


def check_drop(supply: float, leaving: float, field: Number) -> None:
    if supply - leaving < LEAST_DROP - ROUNDING:
        message = T(
            "It must be at least {least} K below the supply, {supply} °C: the water cools as it gives off heat.",
            "Musí být alespoň o {least} K nižší než přívod, {supply} °C: voda se předáním tepla ochladí.",
        )
        raise Refusal(message.format(least=LEAST_DROP, supply=supply), field)


def heat_capacity_of(given: Inputs, out: Outputs) -> float:
    out.carried["water_heat_capacity"] = water.heat_capacity(given.supply_temperature)
    return given.water_heat_capacity or out.carried["water_heat_capacity"]


def warn_of_forced_mean(out: Outputs, characteristic: Characteristic, state: Temperatures) -> None:
    """The arithmetic mean flatters a radiator whose water cools a long way."""
    proper = characteristic._replace(mean="auto")
    if characteristic.mean == "arithmetic" and proper.mean_at(state) == "logarithmic":
        message = T(
            "The temperature ratio is below 0.7, where the logarithmic mean gives {share:.1f} % less output.",
            "Podílový součinitel je pod 0,7; logaritmický rozdíl zde dává o {share:.1f} % menší výkon.",
        )
        with unrecorded():
            share = 100 * (1 - proper.factor(state) / characteristic.factor(state))
        if share > 0:
            out.warn(message.format(share=share), Inputs.mean_method)


def state_the_step(out: Outputs, characteristic: Characteristic, states: Iterable[Temperatures]) -> None:
    """Near the ratio at which "auto" changes its mean, a little warmer water can give less output."""
    near = [state for state in states if abs(temperature_ratio.plain(*state) - 0.7) <= NEAR_THE_STEP]
    if characteristic.mean != "auto" or not near:
        return
    message = T(
        "The output jumps by {share:.1f} % at a temperature ratio of 0.7, where the mean changes from logarithmic "
        "to arithmetic, and this case is close to it. The logarithmic mean has no such jump.",
        "Při podílovém součiniteli 0,7 se logaritmický rozdíl teplot mění na aritmetický a výkon skočí o {share:.1f} %; "
        "tento případ leží blízko. Logaritmický rozdíl takový skok nemá.",
    )
    with unrecorded():
        higher, lower = (
            characteristic._replace(mean=mean).factor(near[0]) for mean in ("arithmetic", "logarithmic")
        )
    out.conclude(message.format(share=100 * abs(higher / lower - 1)))
