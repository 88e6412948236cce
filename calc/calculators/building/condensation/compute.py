"""Condensation and mould: the method, in the order of its page."""

from functools import lru_cache

from calc.calculators._weather import MONTHS, choose_period, require_whole_year, required_file
from calc.calculators.building.condensation.charts import glaser_chart, mould_chart, water_chart
from calc.calculators.building.condensation.form import Inputs, Layer, Outputs
from calc.calculators.building.condensation.model import Year, water_in
from calc.calculators.building.condensation.tables import add_months
from calc.calculators.building.condensation.verdicts import check_resistance, judge, name_the_climate
from calc.calculators.building.u_value.form import is_air_gap
from calc.core import T, for_each_row, record, section, unrecorded
from calc.files.weather import WeatherFile, read_weather
from calc.files.weather.companions import readings_with
from calc.physics.building import condensation as physics
from calc.physics.building import layers as thermal
from calc.physics.building.condensation import Air
from calc.physics.building.materials import material_named
from calc.physics.climate.record import Period
from calc.physics.climate.stations import RUZYNE_HUMIDITY, STATIONS
from calc.physics.climate.statistics import summary

# In m. Air moves in a gap, so its width hardly matters.
AIR_GAP = 0.01
# In m²·K/W: behind furniture and in corners.
SHELTERED_SURFACE = 0.25
SKY_COOLING = 2


def compute(given: Inputs, out: Outputs) -> None:
    section(T("The layers", "Vrstvy"))
    layers = for_each_row(given.layers, _resistances)
    planes = physics.planes_of(layers, given.slicing == "within")
    resistance, out.air_thickness = planes[-1].resistance, planes[-1].diffusion
    check_resistance(resistance)
    out.u_value = thermal.transmittance(
        thermal.total_resistance(given.inner_resistance, resistance, given.outer_resistance), 0
    )
    out.temperature_factor = thermal.temperature_factor(SHELTERED_SURFACE, resistance, given.outer_resistance)

    months = _months(given, out)
    balance = physics.Balance(planes, (given.inner_resistance, given.outer_resistance), months)
    humidities = [
        100
        * inside.pressure
        / physics.saturation(
            thermal.surface_temperature.plain(inside.temperature, outside.temperature, out.temperature_factor)
        )
        for inside, outside in months
    ]
    year = Year(balance, balance.year(), humidities)
    section(
        T(
            "The month of most condensation, or the coldest: {month}",
            "Měsíc s největší kondenzací, jinak nejchladnější: {month}",
        ).format(month=MONTHS[year.fastest.month])
    )
    for numbers in list(balance.rate_arguments(year.fastest.month, year.fastest.corners).values())[:3]:
        physics.condensation_rate(*numbers)
    out.peak_water = record(
        Outputs.peak_water.label,
        "M_c",
        "g/m²",
        water_in(year.wettest),
        T(
            "the rates times the days, added up month by month",
            "součet rychlostí násobených počtem dní po měsících",
        ),
    )
    out.remaining_water = water_in(year.states[-1])
    out.wet_months = sum(bool(state.water) for state in year.states)
    out.surface_humidity = max(humidities)

    judge(given, out, year)
    add_months(out, year)
    out.add_chart(lambda: glaser_chart(given, year))
    out.add_chart(lambda: water_chart(year))
    out.add_chart(lambda: mould_chart(year))


def _resistances(layer: Layer) -> tuple[float, float]:
    """To heat and to vapour."""
    listed_as = material_named(layer.name)
    conductivity = layer.conductivity or (
        listed_as.conductivity if listed_as and layer.resistance is None else None
    )
    factor = layer.vapour_resistance_factor or (listed_as.vapour_resistance_factor if listed_as else None)
    if conductivity is None and layer.resistance is None:
        raise Inputs.layers.refusal(
            layer,
            Layer.conductivity,
            T("Give the conductivity or the resistance.", "Zadejte tepelnou vodivost, nebo odpor."),
        )
    if factor is None and not is_air_gap(layer.name):
        raise Inputs.layers.refusal(
            layer,
            Layer.vapour_resistance_factor,
            T(
                "This material is not listed, so give its $μ$.",
                "Tento materiál v seznamu není, zadejte jeho $μ$.",
            ),
        )
    with unrecorded(layer.row_number > 6):
        resistance = (
            thermal.layer_resistance(layer.thickness, conductivity) if conductivity else layer.resistance or 0
        )
        return resistance, AIR_GAP if factor is None else physics.air_thickness(factor, layer.thickness)


def _air(temperature: float, humidity: float) -> Air:
    return Air(temperature, humidity / 100 * physics.saturation(temperature))


def _months(given: Inputs, out: Outputs) -> list[tuple[Air, Air]]:
    if given.climate == "months":
        return [
            (
                _air(row.indoor_temperature, row.indoor_humidity),
                _air(row.outdoor_temperature, row.outdoor_humidity),
            )
            for row in given.months
        ]
    if given.climate == "weather":
        outdoors = _from_file(given, out)
    else:
        outdoors = list(map(_air, STATIONS[given.station].temperatures, RUZYNE_HUMIDITY))
    cooling = SKY_COOLING if given.position == "roof" else 0
    return [(_indoors(given, air), Air(air.temperature - cooling, air.pressure)) for air in outdoors]


def _indoors(given: Inputs, outside: Air) -> Air:
    if not given.indoors.startswith("class_"):
        return physics.usual_indoors(outside.temperature, given.indoors == "crowded")
    excess = physics.vapour_excess(given.indoors[-1], outside.temperature)
    return Air(max(given.indoor_temperature, outside.temperature), outside.pressure + excess)


def _from_file(given: Inputs, out: Outputs) -> list[Air]:
    upload = required_file(given.weather)
    period, name = choose_period(upload, None, None, out)
    require_whole_year(period, out)
    temperatures = [summary(period).months[month].mean for month in range(12)]
    pressures = _vapour_by_month(read_weather(upload), period)
    name_the_climate(out, name, pressures is not None)
    return list(map(Air, temperatures, pressures) if pressures else map(_air, temperatures, RUZYNE_HUMIDITY))


@lru_cache(maxsize=2)
def _vapour_by_month(file: WeatherFile, period: Period) -> list[float] | None:
    """Vapour pressures are averaged, not relative humidities. Weather services state humidity over water."""
    for name in ("dew_point", "humidity"):
        months: list[list[float]] = [[] for _ in range(12)]
        for reading in readings_with(file, period, name):
            (value,) = reading.values
            pressure = (
                physics.over_water.plain(value)
                if name == "dew_point"
                else value / 100 * physics.over_water.plain(reading.temperature)
            )
            months[reading.day.month - 1].append(pressure)
        if all(months):
            return [sum(values) / len(values) for values in months]
    return None
