"""Annual heat and fuel: the method, in the order of its page."""

from calc.calculators._weather import choose_period, count_season, require_whole_year
from calc.calculators.heating.annual_energy.charts import months_chart, split_chart
from calc.calculators.heating.annual_energy.form import Inputs, Outputs
from calc.calculators.heating.annual_energy.verdicts import check_typed_season, conclude, name_the_season
from calc.core import Refusal, T, Upload, section
from calc.physics.climate.season import Season, degree_days
from calc.physics.heating import annual_energy as physics


def compute(given: Inputs, out: Outputs) -> None:
    if given.indoor_temperature < given.outdoor_temperature + 1:
        message = T(
            "It must be at least 1 K above the design outdoor temperature, {t} °C.",
            "Musí být alespoň o 1 K vyšší než venkovní výpočtová teplota, {t} °C.",
        )
        raise Refusal(message.format(t=given.outdoor_temperature), Inputs.indoor_temperature)
    section(T("Heating", "Vytápění"))
    season = None
    if given.weather:
        season = _season_from_file(given, given.weather, out)
        out.heating_days, mean = season.total.days, season.total.mean or 0
    else:
        check_typed_season(given, out)
        out.heating_days, mean = given.season_days, given.season_temperature
    out.degree_days = degree_days(out.heating_days, given.indoor_temperature, mean)
    if out.degree_days < 0:
        message = T(
            "It cannot be below the mean of the heating days, {t:.1f} °C.",
            "Nemůže být nižší než průměr ve dnech vytápění, {t:.1f} °C.",
        )
        raise Refusal(message.format(t=mean), Inputs.indoor_temperature)
    out.heating_energy = physics.heating_energy(
        given.correction_factor,
        given.control_efficiency,
        given.distribution_efficiency,
        given.design_loss,
        out.degree_days,
        given.indoor_temperature,
        given.outdoor_temperature,
    )
    _hot_water(given, out)

    section(T("Total and fuel", "Součet a palivo"))
    out.total_energy = physics.total_energy(out.heating_energy, out.hot_water_energy)
    out.total_gigajoules = heat = physics.in_gigajoules(out.total_energy)
    out.gas_volume = physics.gas_volume(heat, given.source_efficiency, given.gas_calorific_value)
    out.pellet_mass = physics.pellet_mass(heat, given.source_efficiency, given.pellet_calorific_value)
    conclude(given, out)
    out.add_chart(lambda: split_chart(out))
    if season and out.degree_days > 0:
        out.add_chart(lambda: months_chart(given, out, season))


def _season_from_file(given: Inputs, upload: Upload, out: Outputs) -> Season:
    period, name = choose_period(upload, given.first_year, given.last_year, out)
    require_whole_year(period, out)
    name_the_season(out, name)
    return count_season(period, given.rule, given.threshold, given.indoor_temperature)


def _hot_water(given: Inputs, out: Outputs) -> None:
    section(T("Hot water", "Teplá voda"))
    drawn = physics.drawn_heat(
        physics.WATER_HEAT_CAPACITY, given.daily_volume, given.hot_temperature, given.cold_temperature
    )
    calculated = physics.daily_heat(drawn, physics.lost_heat(given.loss_factor, drawn))
    out.carried[Inputs.daily_heat.key] = calculated
    out.daily_heat = calculated if given.daily_heat is None else given.daily_heat
    in_summer = physics.summer_daily_heat(
        given.summer_use,
        out.daily_heat,
        given.hot_temperature,
        given.summer_cold_temperature,
        given.cold_temperature,
    )
    out.hot_water_energy = physics.hot_water_energy(
        out.daily_heat, in_summer, out.heating_days, given.hot_water_days
    )
