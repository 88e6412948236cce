"""Climate from a weather file: the tables of results."""

from calc.calculators._weather import DAYS, DEGREE_DAYS, MONTHS
from calc.calculators.building.climate.charts import years_chart
from calc.calculators.building.climate.form import Inputs, Outputs
from calc.core import Cell, Column, T
from calc.physics.climate.record import MOST_MISSING_DAYS, Period
from calc.physics.climate.season import Season
from calc.physics.climate.statistics import Summary

_SEASON_COLUMNS = [
    Column("heating_days", T("Heating days", "Dny vytápění"), DAYS, 0),
    Column("degree_days", T("Degree days", "Denostupně"), DEGREE_DAYS, 0),
]


def add_months(given: Inputs, out: Outputs, season: Season, figures: Summary) -> None:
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


def add_years(given: Inputs, out: Outputs, season: Season, period: Period) -> None:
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
