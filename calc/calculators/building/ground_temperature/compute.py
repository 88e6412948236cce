"""Ground temperature: the method, in the order of its page."""

from calc.calculators.building.ground_temperature.charts import profile_chart, year_chart
from calc.calculators.building.ground_temperature.form import Inputs, Outputs
from calc.calculators.building.ground_temperature.tables import compare_with_bratislava
from calc.calculators.building.ground_temperature.verdicts import judge
from calc.physics.building import ground_temperature as physics
from calc.physics.building.ground_stations import BRATISLAVA_AMPLITUDE, BRATISLAVA_MEAN
from calc.physics.building.ground_temperature import DAYS, MONTHS, Wave


def compute(given: Inputs, out: Outputs) -> None:
    if given.time_step == "month":
        period, time, coldest = MONTHS, given.month, given.coldest_month
    else:
        period, time, coldest = DAYS, given.day, given.coldest_day
    mean, amplitude = given.mean_temperature, given.annual_amplitude
    if given.amplitude_use == "half":
        amplitude = physics.monthly_amplitude(amplitude)
    per_step = physics.diffusivity_per_step(given.diffusivity, period)
    out.damping_depth = physics.damping_depth(period, per_step)
    at_depth = physics.amplitude_at(amplitude, given.depth, out.damping_depth)
    lag = physics.delay(given.depth, period, per_step)
    out.temperature = physics.temperature(mean, at_depth, period, time, coldest, lag)
    out.lowest_temperature, out.highest_temperature = mean - at_depth, mean + at_depth
    out.delay_days = lag * DAYS / period
    out.neutral_depth = physics.neutral_depth(out.damping_depth, amplitude, given.neutral_range)
    out.frost_depth = physics.frost_depth(out.damping_depth, amplitude, mean)

    wave = Wave(mean, amplitude, given.diffusivity, period, coldest)
    is_measured = (mean, given.annual_amplitude) == (BRATISLAVA_MEAN, BRATISLAVA_AMPLITUDE)
    if is_measured:
        compare_with_bratislava(wave, out)
    judge(given, out)
    out.add_chart(lambda: year_chart(wave, given.depth, time, is_measured))
    out.add_chart(lambda: profile_chart(wave, given.depth, time, out.neutral_depth, is_measured))
