"""Drying gas: what the results mean, and what is refused."""

from calc.calculators.air.drying_gas.form import Inputs, Outputs
from calc.core import Refusal, T, unrecorded
from calc.physics.air import adiabatic_saturation as iterations
from calc.physics.air.drying_gas import WetGas

LEWIS_NEAR_ONE = (0.75, 1.25)
# The saturation humidity has a pole at the boiling point.
BOILING_MARGIN = 0.01


def check_below_boiling(t: float, out: Outputs) -> None:
    if t > out.boiling_point - BOILING_MARGIN:
        message = T(
            "It must be below the liquid's boiling point, {limit:.2f} °C at this pressure.",
            "Hodnota musí být nižší než teplota varu kapaliny, při tomto tlaku {limit:.2f} °C.",
        )
        raise Refusal(message.format(limit=out.boiling_point - BOILING_MARGIN))


def judge(mixture: WetGas, given: Inputs, out: Outputs) -> None:
    message = T(
        "Without heat from outside the gas saturates at {t:.1f} °C, and each kilogram takes up at most {gain:.3g} g.",
        "Bez přívodu tepla se plyn nasytí při {t:.1f} °C a každý jeho kilogram pojme nejvýše {gain:.3g} g.",
    )
    out.conclude(message.format(t=out.saturation_temperature, gain=round(out.drying_capacity, 3)))
    if given.dry_bulb > mixture.hottest:
        message = T(
            "No relative humidity is given: the vapour-pressure equation ends at {limit:.0f} °C.",
            "Relativní vlhkost se neuvádí: rovnice tlaku syté páry končí při {limit:.0f} °C.",
        )
        out.conclude(message.format(limit=mixture.hottest))
    elif given.dry_bulb >= out.boiling_point:
        with unrecorded():
            limit = 100 * given.pressure / mixture.saturation_pressure(given.dry_bulb)
        message = T(
            "The gas is hotter than the boiling point, so even pure vapour would have only $φ$ = {limit:.3g} %.",
            "Plyn je teplejší než bod varu, takže i čistá pára by měla jen $φ$ = {limit:.3g} %.",
        )
        out.conclude(message.format(limit=limit))
    if given.wet_bulb is None:
        _judge_iterations(out)


def _judge_iterations(out: Outputs) -> None:
    if out.one_point_outcome == "converges":
        message = T(
            "Steps needed: {newton} by Newton's method, {steps} by the one-point iteration.",
            "Počet kroků: {newton} Newtonovou metodou, {steps} jednobodovou iterací.",
        )
        out.conclude(message.format(newton=out.newton_steps, steps=out.one_point_steps))
        return
    if abs(out.one_point_factor) >= 1:
        cause = T(
            "diverges: each step multiplies its error by {q:.3g}",
            "diverguje: každý krok násobí chybu číslem {q:.3g}",
        )
    elif out.one_point_outcome == "slow":
        cause = T("does not settle in {n} steps", "se za {n} kroků neustálí")
    else:
        cause = T("diverges from this first estimate", "z tohoto prvního odhadu diverguje")
    message = T(
        "The one-point iteration {cause}. The result is Newton's.",
        "Jednobodová iterace {cause}. Výsledek pochází z Newtonovy metody.",
    )
    out.warn(message.format(cause=cause.format(q=out.one_point_factor, n=iterations.MOST_STEPS)))


def warn_of_limits(mixture: WetGas, given: Inputs, out: Outputs) -> None:
    low, high = LEWIS_NEAR_ONE
    if not low <= out.lewis_number <= high:
        message = T(
            "The Lewis number is {lewis:.2f}, not near 1: a wet bulb or wet product is {side} than $t_ad$.",
            "Lewisovo číslo je {lewis:.2f}, tedy daleko od 1: mokrý teploměr či vlhký materiál je {side} než $t_ad$.",
        )
        is_warmer = out.lewis_number > 1
        message = message.format(
            lewis=out.lewis_number, side=T("warmer", "teplejší") if is_warmer else T("colder", "chladnější")
        )
        if given.wet_bulb is None:
            out.warn(message, Inputs.liquid)
        else:
            error = T(
                "{cause} The humidity found is too {side}.", "{cause} Vypočtená vlhkost je příliš {side}."
            )
            side = T("high", "vysoká") if is_warmer else T("low", "nízká")
            out.warn(error.format(cause=message, side=side), Inputs.wet_bulb)
    if given.liquid == "water" and out.saturation_temperature < 0:
        message = T(
            "The water would be below 0 °C. It is taken to stay liquid; for ice, use Moist air.",
            "Voda by měla méně než 0 °C. Počítá se jako kapalná; pro led použijte výpočet Vlhký vzduch.",
        )
        out.warn(message, Inputs.dry_bulb)
    else:
        for result in (Outputs.saturation_temperature, Outputs.dew_point):
            value = out.values.get(result.key)
            if value is not None and not mixture.coldest - 0.1 <= value <= mixture.hottest:
                message = T(
                    "{label}, {t:.1f} °C, is extrapolated: "
                    "the vapour-pressure equation holds from {low:.0f} to {high:.0f} °C.",
                    "{label} {t:.1f} °C je extrapolována: rovnice tlaku syté páry platí od {low:.0f} do {high:.0f} °C.",
                )
                out.warn(
                    message.format(label=result.label, t=value, low=mixture.coldest, high=mixture.hottest)
                )
                break
    has_oxygen = given.gas == "air" or (given.gas == "flue_gas" and given.oxygen > 0)
    if given.liquid != "water" and has_oxygen:
        message = T(
            "Solvent vapour and oxygen can explode. Explosion limits are not checked here.",
            "Páry rozpouštědel mohou s kyslíkem vybuchnout. Meze výbušnosti se zde neposuzují.",
        )
        out.warn(message, Inputs.gas)
