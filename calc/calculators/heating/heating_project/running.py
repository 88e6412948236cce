"""A year's heat, and what it costs over the years."""

from calc.calculators._inputs import remark_unused
from calc.calculators.heating import annual_energy, source_economics
from calc.calculators.heating.heating_project.feed import Carried, Feed
from calc.calculators.heating.heating_project.form import Inputs, Outputs
from calc.calculators.heating.heating_project.model import HotWater, Plant
from calc.calculators.heating.heating_project.plant import FROM_HOT_WATER
from calc.calculators.heating.heating_project.verdicts import doubt_costs
from calc.core import T


def count_year(given: Inputs, out: Outputs, water: HotWater) -> None:
    feed = Feed(Inputs._energy, given, out)
    loss = Carried(out.total_loss / 1000 if "total_loss" in out.values else None)
    feed.carry("design_loss", Inputs.design_loss, loss, T("from the rooms", "z místností"))
    feed.carry("daily_volume", Inputs.daily_volume, water.daily_volume, FROM_HOT_WATER)
    feed.take(Inputs.indoor_temperature, Inputs.outdoor_temperature, Inputs.correction_factor)
    feed.take(Inputs.season_days, Inputs.season_temperature)
    feed.take(Inputs.weather, Inputs.first_year, Inputs.last_year, Inputs.rule, Inputs.threshold)
    feed.take(Inputs.hot_water_days, Inputs.loss_factor, Inputs.hot_temperature, Inputs.cold_temperature)
    feed.take(Inputs.summer_cold_temperature, Inputs.summer_use)
    feed.take(Inputs.control_efficiency, Inputs.distribution_efficiency, Inputs.source_efficiency)
    feed.take(Inputs.gas_calorific_value, Inputs.pellet_calorific_value)
    if not (year := feed.run(annual_energy.CALCULATOR)):
        return
    message = T(
        "The source is sized for it, but the year’s heat and the costs leave it out: its hours of use are not known.",
        "Zdroj je na něj navržen, roční potřeba tepla a náklady jej však nezahrnují: doba provozu není známa.",
    )
    remark_unused(out, message, Inputs.ventilation_load, Inputs.process_load)
    for field in (Inputs.first_year, Inputs.last_year):
        if field.key in year.carried:
            feed.suggest(field, year.carried[field.key])
    out.total_energy, out.heating_energy = year.total_energy, year.heating_energy


def compare_costs(given: Inputs, out: Outputs, plant: Plant) -> None:
    if not given.variants:
        return
    feed = Feed(Inputs._costs, given, out)
    feed.carry(
        "annual_heat",
        Inputs.annual_heat,
        Carried(out.values.get("total_energy")),
        T("from the year", "z roční bilance"),
    )
    feed.take(Inputs.variants, Inputs.years, Inputs.price_growth, Inputs.discount_rate)
    feed.take(Inputs.financing, Inputs.loan_rate, Inputs.loan_years, Inputs.loan_share)
    if not (costs := feed.run(source_economics.CALCULATOR)):
        return
    out.cheapest, out.total_cost = costs.cheapest, costs.total_cost
    doubt_costs(given, out, costs, plant)
