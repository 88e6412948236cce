"""Annual heat and fuel: the charts."""

from calc.calculators._weather import MONTHS
from calc.calculators.heating.annual_energy.form import Inputs, Outputs
from calc.core import Axis, Chart, Series, T, bar_chart
from calc.physics.climate.season import Season
from calc.physics.heating import annual_energy as physics


def split_chart(out: Outputs) -> Chart:
    return bar_chart(
        T("Where the heat goes", "Rozdělení potřeby tepla"),
        Axis(T("Heat", "Teplo"), physics.MWH_A_YEAR, min=0),
        [Outputs.heating_energy.label, Outputs.hot_water_energy.label],
        [Series("", [out.heating_energy, out.hot_water_energy], "red")],
    )


def months_chart(given: Inputs, out: Outputs, season: Season) -> Chart:
    per_degree_day = out.heating_energy / out.degree_days
    heat = [per_degree_day * month.degree_days(given.indoor_temperature) for month in season.months]
    return bar_chart(
        T("Heating by month", "Vytápění po měsících"),
        Axis(T("Heat", "Teplo"), "MWh"),
        MONTHS,
        [Series("", heat, "red")],
    )
