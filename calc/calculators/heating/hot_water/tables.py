"""Hot water: the tables of results."""

from calc.calculators.heating.hot_water.form import Inputs, Outputs
from calc.core import Column, T


def add_activities(given: Inputs, out: Outputs) -> None:
    columns = [
        Column("activity", T("Activity", "Činnost")),
        Column("volume", T("Hot water", "Teplá voda"), "l", 0),
        Column("heat", Outputs.drawn_heat.label, "kWh", 1),
    ]
    litres = 1000 * out.daily_volume
    rows = [
        (row.activity, row.count * row.volume, out.drawn_heat * row.count * row.volume / litres)
        for row in given.activities
    ]
    total = (T("Total", "Celkem"), litres, out.drawn_heat)
    out.add_table(
        "activities", T("A day's demand", "Denní potřeba podle činností"), columns, rows, total=total
    )
