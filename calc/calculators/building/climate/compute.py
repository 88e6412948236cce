"""Climate from a weather file: the method, in the order of its page."""

from calc.calculators._inputs import WITH_WEATHER, WITHOUT_WEATHER, remark_unused
from calc.calculators._weather import Chosen, choose_period, count_season
from calc.calculators.building.climate.charts import duration_chart, months_chart
from calc.calculators.building.climate.form import Inputs, Outputs
from calc.calculators.building.climate.tables import add_months, add_years
from calc.calculators.building.climate.verdicts import conclude
from calc.core import T
from calc.physics.climate.record import Period, synthetic_year
from calc.physics.climate.season import degree_days
from calc.physics.climate.statistics import summary


def compute(given: Inputs, out: Outputs) -> None:
    period, name = chosen = _chosen(given, out)
    season = count_season(period, given.rule, given.threshold, given.indoor_temperature)
    out.heating_days = season.total.days
    out.degree_days = 0
    if season.total.mean is not None:
        out.season_temperature = season.total.mean
        out.degree_days = degree_days(out.heating_days, given.indoor_temperature, out.season_temperature)

    figures = summary(period)
    out.mean_temperature = figures.mean
    out.days_covered = sum(month.days for month in figures.months.values())
    out.coldest_day = min(month.lowest for month in figures.months.values())
    out.percentile_0_4, out.percentile_1, out.percentile_5 = map(figures.distribution.percentile, (0.4, 1, 5))

    conclude(given, out, chosen, figures)
    add_months(given, out, season, figures)
    out.add_chart(lambda: months_chart(figures, given.threshold, name))
    out.add_chart(lambda: duration_chart(figures, given.threshold, period.weather.is_hourly))
    if len(season.years) > 1:
        add_years(given, out, season, period)


def _chosen(given: Inputs, out: Outputs) -> Chosen:
    if given.weather:
        remark_unused(out, WITH_WEATHER, Inputs.synthetic_mean, Inputs.synthetic_amplitude)
        return choose_period(given.weather, given.first_year, given.last_year, out)
    if given.first_year or given.last_year:
        out.warn(WITHOUT_WEATHER, Inputs.first_year if given.first_year else Inputs.last_year)
    weather = synthetic_year(given.synthetic_mean, given.synthetic_amplitude)
    name = T("Synthetic year, {mean} ± {amplitude} °C", "Umělý rok, {mean} ± {amplitude} °C")
    return Chosen(
        Period(weather, min(weather.years), max(weather.years)),
        name.format(mean=given.synthetic_mean, amplitude=given.synthetic_amplitude),
    )
