"""Heating days, degree days and low temperatures from a weather file."""

from calc.calculators._inputs import WITH_WEATHER, WITHOUT_WEATHER, remark_unused
from calc.calculators._weather import DAYS, DEGREE_DAYS, MONTHS, Chosen, choose_period, count_season
from calc.calculators.building.climate.charts import duration_chart, months_chart, years_chart
from calc.calculators.building.climate.examples import ANALYTIC, EXAMPLES
from calc.calculators.building.climate.form import Inputs, Outputs
from calc.core import Calculator, Cell, Column, T
from calc.core.publications import SCHAFEROVA
from calc.physics.climate.record import MOST_MISSING_DAYS, Period, synthetic_year
from calc.physics.climate.season import HEATING_DECREE, Season, degree_days
from calc.physics.climate.statistics import Summary, summary

_SEASON_COLUMNS = [
    Column("heating_days", T("Heating days", "Dny vytápění"), DAYS, 0),
    Column("degree_days", T("Degree days", "Denostupně"), DEGREE_DAYS, 0),
]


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

    _conclude(given, out, chosen, figures)
    _add_months(given, out, season, figures)
    out.add_chart(lambda: months_chart(figures, given.threshold, name))
    out.add_chart(lambda: duration_chart(figures, given.threshold, period.weather.is_hourly))
    if len(season.years) > 1:
        _add_years(given, out, season, period)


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


def _conclude(given: Inputs, out: Outputs, chosen: Chosen, figures: Summary) -> None:
    message = T(
        "{name}: {days:.0f} heating days and {degree_days:.0f} degree days.",
        "{name}: počet dnů vytápění {days:.0f}, počet denostupňů {degree_days:.0f}.",
    )
    out.conclude(message.format(name=chosen.name, days=out.heating_days, degree_days=out.degree_days))
    if not given.weather:
        out.conclude(
            T(
                "This is a smooth curve with no cold spells, not a real place. Open a weather file to design from.",
                "Jde o hladkou křivku bez mrazivých období, ne o skutečné místo. Pro návrh otevřete soubor s počasím.",
            )
        )
    elif not chosen.period.weather.is_hourly:
        out.conclude(
            T(
                "The low temperatures are daily means; the nights are colder.",
                "Nízké teploty jsou denní průměry; v noci je chladněji.",
            )
        )
    if figures.absent_days:
        message = T(
            "Days of the year without data: {n}. The totals count only the others.",
            "Dny v roce bez dat: {n}. Součty zahrnují jen ostatní dny.",
        ).format(n=figures.absent_days)
        out.warn(message, Inputs.weather)
    if figures.absent_days > MOST_MISSING_DAYS:
        out.conclude(T("These are not the figures of a whole year.", "Nejde o hodnoty za celý rok."), "bad")


def _add_months(given: Inputs, out: Outputs, season: Season, figures: Summary) -> None:
    columns = [
        Column("month", T("Month", "Měsíc")),
        Column("mean", T("Mean", "Průměr"), "°C", 1),
        Column("coldest_day", T("Coldest day", "Nejnižší"), "°C", 1),
        *_SEASON_COLUMNS,
    ]
    rows: list[list[Cell]] = [
        [MONTHS[index], month.mean, month.lowest, tally.days, tally.degree_days(given.indoor_temperature)]
        for index, tally in enumerate(season.months)
        if (month := figures.months.get(index))
    ]
    total: list[Cell] = [T("Year", "Rok"), figures.mean, out.coldest_day, out.heating_days, out.degree_days]
    out.add_table("months", T("Months", "Měsíce"), columns, rows, total=total)


def _add_years(given: Inputs, out: Outputs, season: Season, period: Period) -> None:
    missing = {year.number: year.missing_days for year in period.years}
    by_year = {number: tally.degree_days(given.indoor_temperature) for number, tally in season.years.items()}
    columns = [
        Column("year", T("Year", "Rok")),
        *_SEASON_COLUMNS,
        Column("missing_days", T("Days without data", "Dny bez dat"), DAYS, 0),
    ]
    rows: list[list[Cell]] = [
        [str(number), tally.days, by_year[number], missing[number]] for number, tally in season.years.items()
    ]
    out.add_table("years", T("Years", "Roky"), columns, rows)
    whole = {number: value for number, value in by_year.items() if missing[number] <= MOST_MISSING_DAYS}
    if len(whole) > 1:
        out.add_chart(lambda: years_chart(whole, out.degree_days))


CALCULATOR = Calculator(
    "climate",
    T("Climate from a weather file", "Klimatické údaje ze souboru"),
    T(
        "Heating days, degree days, low temperatures and monthly means from your own weather file.",
        "Dny vytápění, denostupně, nízké teploty a měsíční průměry z vašeho souboru s počasím.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, HEATING_DECREE, ANALYTIC],
    examples=EXAMPLES,
    order=40,
)
