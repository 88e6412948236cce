"""Condensation and mould: the tables of results."""

from calc.calculators._weather import MONTHS
from calc.calculators.building.condensation.form import Outputs
from calc.calculators.building.condensation.model import Year, water_in
from calc.core import Cell, Column, T

_COLUMNS = [
    Column("month", T("Month", "Měsíc")),
    Column("outdoor_temperature", T("$θ_e$", "$θ_e$"), "°C", 1),
    Column("outdoor_pressure", T("$p_e$", "$p_e$"), "Pa", 0),
    Column("indoor_temperature", T("$θ_i$", "$θ_i$"), "°C", 1),
    Column("indoor_pressure", T("$p_i$", "$p_i$"), "Pa", 0),
    Column("water", T("Water at its end", "Kondenzát na konci měsíce"), "g/m²", 2),
    Column("surface_humidity", T("Humidity at the surface", "Vlhkost u povrchu"), "%", 0),
]


def add_months(out: Outputs, year: Year) -> None:
    rows: list[list[Cell]] = []
    for state in year.states:
        inside, outside = year.balance.months[state.month]
        rows.append([MONTHS[state.month], *outside, *inside, water_in(state), year.humidities[state.month]])
    wet = {index for index, state in enumerate(year.states) if state.water}
    out.add_table("months", T("Month by month", "Bilance po měsících"), _COLUMNS, rows, highlighted=wet)
