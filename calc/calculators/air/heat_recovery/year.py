"""The exchanger through every hour of a weather file."""

from calc.calculators._weather import MONTHS, choose_period, require_whole_year
from calc.calculators.air.heat_recovery.form import Inputs, Outputs
from calc.calculators.air.heat_recovery.verdicts import judge_year
from calc.core import Axis, Cell, Column, Series, T, Upload, bar_chart, record, section
from calc.physics.air import heat_recovery as physics
from calc.physics.climate.statistics import hours_by_month

_SAVED, _LEFT = T("Saved", "Úspora"), T("Left for the heater", "Zbývá na dohřev")
_COLUMNS = [
    Column("month", T("Month", "Měsíc")),
    Column("saved", _SAVED, "kWh", 0),
    Column("remaining", _LEFT, "kWh", 0),
    Column("frost_hours", T("Frost risk", "Riziko námrazy"), "h", 0),
]
_annual_demand = physics.annual_heat.named(Outputs.annual_demand.label, "E_v", "V_p ρ c G_v")


def add_year(
    given: Inputs, out: Outputs, upload: Upload, efficiency: float, frost_limit: float | None
) -> None:
    period, name = choose_period(upload, given.first_year, given.last_year, out)
    require_whole_year(period, out)
    if not period.weather.is_hourly:
        message = T(
            "The file is not hourly, so each day's mean stands for all its hours. Night frosts are missed.",
            "Soubor není hodinový, denní průměr proto zastupuje všechny hodiny dne. Noční mrazy se neprojeví.",
        )
        out.warn(message, Inputs.weather)
    wanted = given.wanted_supply_temperature
    wanted = given.indoor_temperature if wanted is None else wanted
    months = []
    for hours in hours_by_month(period, int(given.start_hour), int(given.daily_hours)):
        sums = physics.sum_hours(hours, efficiency, given.indoor_temperature, wanted, frost_limit)
        months.append(physics.Hours(*(value * given.weekly_days / 7 for value in sums)))
    year = physics.Hours(*map(sum, zip(*months, strict=True)))

    section(T("A year", "Rok"))
    air = given.air_flow, given.air_density, given.air_heat_capacity
    how = T("summed over the operating hours", "součet přes provozní hodiny")
    record(T("Warming needed", "Potřebné ohřátí"), "G_v", "K·h", year.needed, how)
    record(T("Warming by recovery", "Ohřátí ve výměníku"), "G_z", "K·h", year.recovered, how)
    out.annual_demand = _annual_demand(*air, year.needed)
    out.annual_saving = physics.annual_heat(*air, year.recovered)
    out.heating_hours, out.frost_hours = year.heating, year.frosty
    judge_year(out, name, year)

    kwh = 1000 * physics.annual_heat.plain(*air, 1)

    def cells(sums: physics.Hours) -> list[float]:
        return [kwh * sums.recovered, kwh * (sums.needed - sums.recovered), sums.frosty]

    values = [cells(month) for month in months]
    rows: list[list[Cell]] = [[month, *row] for month, row in zip(MONTHS, values, strict=True)]
    title = T("Air heating by month", "Ohřev vzduchu po měsících")
    out.add_table("months", title, _COLUMNS, rows, total=[T("Year", "Rok"), *cells(year)])
    series = [
        Series(_SAVED, [row[0] for row in values], "green"),
        Series(_LEFT, [row[1] for row in values], "red"),
    ]
    out.add_chart(lambda: bar_chart(title, Axis(T("Heat", "Teplo"), "kWh", min=0), MONTHS, series))
