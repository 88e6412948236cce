"""Cattle barn in winter: the tables of results."""

from calc.calculators.industry.cattle_barn.charts import FIGURE_TEMPERATURES
from calc.calculators.industry.cattle_barn.form import LEAST_VAPOUR_GAIN, RATE, Inputs, Outputs
from calc.core import Cell, Column, T
from calc.physics.air import moist_air
from calc.physics.industry import cattle_barn as physics
from calc.physics.industry.cattle_barn import Barn
from calc.physics.industry.cattle_heat import MODELS, branch_at


def tabulate_states(given: Inputs, out: Outputs, barn: Barn) -> None:
    rows: list[list[Cell]] = []
    for indoor in FIGURE_TEMPERATURES:
        ratio = moist_air.humidity_ratio(indoor, given.target_humidity, barn.pressure)
        rate = None
        if ratio >= barn.outdoor_ratio + LEAST_VAPOUR_GAIN:
            air = physics.air_for_vapour.plain(barn.vapour(indoor), barn.density, ratio, barn.outdoor_ratio)
            rate = barn.rate_of(air)
        rows.append([indoor, ratio, rate])
    title = T("Air that holds {limit} % at other temperatures", "Větrání pro {limit} % při jiných teplotách")
    out.add_table(
        "states",
        title.format(limit=given.target_humidity),
        [
            Column("temperature", T("Indoors", "Ve stáji"), "°C", 0),
            Column("humidity_ratio", T("Humidity ratio", "Měrná vlhkost"), "g/kg", 1),
            Column("ventilation_rate", Inputs.ventilation_rate.label, RATE, 1),
        ],
        rows,
    )


def tabulate_models(given: Inputs, out: Outputs, barn: Barn) -> None:
    rows: list[list[Cell]] = []
    for model in MODELS.values():
        rival = barn._replace(model=model)
        if (
            model.is_calf == barn.model.is_calf
            and (indoor := rival.temperature(given.ventilation_rate)) is not None
        ):
            ratio = rival.humidity_ratio(given.ventilation_rate, indoor)
            heat = branch_at(model.sensible, indoor).plain(indoor, barn.mass)
            rows.append([model.name, heat, indoor, moist_air.relative_humidity(indoor, ratio, barn.pressure)])
    out.add_table(
        "models",
        T("The same barn by each heat model", "Táž stáj podle jednotlivých modelů"),
        [
            Column("model", T("Model", "Model")),
            Column("sensible_heat", Outputs.sensible_heat.label, "W", 0),
            Column("temperature", T("Indoors", "Ve stáji"), "°C", 1),
            Column("relative_humidity", T("Humidity", "Vlhkost"), "%", 0),
        ],
        rows,
        highlighted=[index for index, row in enumerate(rows) if row[0] == barn.model.name],
    )
