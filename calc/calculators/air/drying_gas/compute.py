"""Drying gas: the method, in the order of its page."""

from calc.calculators.air.drying_gas.charts import iteration_chart, pair_chart
from calc.calculators.air.drying_gas.form import Inputs, Outputs
from calc.calculators.air.drying_gas.substances import wet_gas
from calc.calculators.air.drying_gas.tables import tabulate
from calc.calculators.air.drying_gas.verdicts import check_below_boiling, judge, warn_of_limits
from calc.core import Refusal, T, blame, record, section, unrecorded
from calc.physics.air import adiabatic_saturation as iterations
from calc.physics.air.drying_gas import HOUSKA, WetGas
from calc.physics.air.mixture import share_of_saturation


def compute(given: Inputs, out: Outputs) -> None:
    mixture, t = wet_gas(given), given.dry_bulb
    out.boiling_point = mixture.boiling_point
    if given.wet_bulb is None:
        _saturate(mixture, given, given.humidity_ratio or 0.0, out)
    else:
        _read_psychrometer(mixture, t, given.wet_bulb, out)
    with unrecorded():
        out.saturation_humidity_ratio = mixture.ratio(out.saturation_temperature)
        dew_point = mixture.dew_point(out.humidity_ratio)
    if dew_point is not None:
        out.dew_point = dew_point
    out.drying_capacity = max(out.saturation_humidity_ratio - out.humidity_ratio, 0.0)
    out.enthalpy = mixture.clear_enthalpy(t, out.humidity_ratio)

    section(T("The gas as it comes", "Stav plynu"))
    out.vapour_pressure = mixture.vapour_pressure(t, out.humidity_ratio)
    if t <= mixture.hottest:
        share = share_of_saturation.named(share_of_saturation.label, symbols="p_v p_s", source=HOUSKA.eq(15))
        out.relative_humidity = share(out.vapour_pressure, mixture.saturation_pressure(t))
    section(T("Heat against diffusion, at the mean temperature", "Vedení tepla a difuze při střední teplotě"))
    out.lewis_number = mixture.lewis_number((t + out.saturation_temperature) / 2)

    judge(mixture, given, out)
    warn_of_limits(mixture, given, out)
    out.chart_makers.insert(0, lambda: pair_chart(given, mixture, out))


def _read_psychrometer(mixture: WetGas, t: float, bulb: float, out: Outputs) -> None:
    with blame(Inputs.wet_bulb):
        if bulb > t:
            message = T(
                "It cannot exceed the gas's temperature, {t} °C.",
                "Nemůže být vyšší než teplota plynu, {t} °C.",
            )
            raise Refusal(message.format(t=t))
        check_below_boiling(bulb, out)
        section(T("Humidity from the two thermometers", "Vlhkost z údajů obou teploměrů"))
        out.saturation_temperature = bulb
        out.humidity_ratio = mixture.ratio_from_psychrometer(t, bulb)
        if out.humidity_ratio < 0:
            with unrecorded():
                lowest = iterations.newton(mixture, t, 0, bulb, 1e-6).estimates[-1]
            message = T(
                "It must be at least {limit:.2f} °C, which perfectly dry gas gives.",
                "Musí být alespoň {limit:.2f} °C, což odpovídá zcela suchému plynu.",
            )
            raise Refusal(message.format(limit=lowest))


def _saturate(mixture: WetGas, given: Inputs, ratio: float, out: Outputs) -> None:
    t = given.dry_bulb
    with unrecorded():
        if t < out.boiling_point and ratio > (limit := mixture.ratio(t)) * (1 + 1e-9):
            message = T(
                "At {t} °C the gas holds at most {limit:.4g} g/kg; the method does not cover fog.",
                "Při {t} °C plyn pojme nejvýše {limit:.4g} g/kg; mlhou se metoda nezabývá.",
            )
            raise Refusal(message.format(t=t, limit=limit), Inputs.humidity_ratio)
    start = out.carried["start"] = iterations.first_estimate(mixture, t, ratio)
    if given.start is not None:
        start = given.start
        with blame(Inputs.start):
            check_below_boiling(start, out)

    section(T("Newton's method, first step", "Newtonova metoda, první krok"))
    with blame(Inputs.dry_bulb):
        newton = iterations.newton(mixture, t, ratio, start, given.tolerance)
    if not newton.has_converged:
        message = T(
            "Newton's method does not settle in {n} steps from {start:.2f} °C. Give another.",
            "Newtonova metoda se z {start:.2f} °C za {n} kroků neustálí. Zadejte jiný.",
        )
        raise Refusal(message.format(n=iterations.MOST_STEPS, start=start), Inputs.start)
    out.humidity_ratio = ratio
    out.newton_steps = len(newton.estimates) - 1
    how = T("the last estimate in the table", "poslední odhad v tabulce")
    out.saturation_temperature = record(
        Outputs.saturation_temperature.label, "t_ad", "°C", newton.estimates[-1], how
    )

    section(T("One-point iteration, first step", "Jednobodová iterace, první krok"))
    out.one_point_factor = iterations.error_factor(mixture, t, ratio, out.saturation_temperature)
    one_point = iterations.one_point(mixture, t, ratio, start, given.tolerance, out.one_point_factor)
    if one_point.has_converged:
        out.one_point_outcome, out.one_point_steps = "converges", len(one_point.estimates) - 1
    else:
        out.one_point_outcome = "slow" if len(one_point.estimates) > iterations.MOST_STEPS else "diverges"
    tabulate(newton, one_point, out)
    out.add_chart(lambda: iteration_chart(newton, one_point))
