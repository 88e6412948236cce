"""Cooling load and summer temperature: the outdoors, hour by hour."""

import math
from datetime import date
from functools import lru_cache

from calc.calculators._weather import choose_period, required_file
from calc.calculators.building.cooling_load.form import Inputs, Outputs
from calc.calculators.building.cooling_load.model import Moment
from calc.calculators.building.cooling_load.verdicts import admit_missing_site, check_hours
from calc.files.weather import WeatherFile, read_weather
from calc.files.weather.companions import readings_with
from calc.physics.climate import sun
from calc.physics.climate.record import Period

WARMEST_HOUR = 15


def _day_of_year(month: int, day: int) -> int:
    return date(2001, month, 1).timetuple().tm_yday + day - 1


def design_day(given: Inputs) -> list[Moment]:
    day, moments = _day_of_year(int(given.month), 21), []
    for hour in (index + 0.5 for index in range(24)):
        place = sun.position(day, hour, given.latitude, given.longitude, given.time_zone)
        outdoor = (
            given.highest_temperature
            - given.daily_range * (1 - math.cos(math.pi * (hour - WARMEST_HOUR) / 12)) / 2
        )
        moments.append(
            Moment(
                int(given.month),
                hour,
                outdoor,
                sun.perez_sky(place, day, *sun.clear_sky(place, day, given.turbidity)),
            )
        )
    return moments


def year_of(given: Inputs, out: Outputs) -> list[Moment]:
    upload = required_file(given.weather)
    file, period = read_weather(upload), choose_period(upload, None, None, out).period
    if file.layout.site is None:
        admit_missing_site(out)
    moments = _year(
        file, period, tuple(file.layout.site or (given.latitude, given.longitude, given.time_zone))
    )
    check_hours(len(moments))
    return moments


@lru_cache(maxsize=1)
def _year(file: WeatherFile, period: Period, site: tuple[float, ...]) -> list[Moment]:
    """One reading for each hour of the calendar; of several years, the latest."""
    readings = {
        (item.day.month, item.day.day, int(item.hour)): item
        for item in readings_with(file, period, "direct", "diffuse")
    }
    moments = []
    for (month, day_of_month, _), item in readings.items():
        day, (direct, diffuse) = _day_of_year(month, day_of_month), item.values
        sky = sun.perez_sky(sun.position(day, item.hour, *site), day, max(direct, 0), max(diffuse, 0))
        moments.append(Moment(month, item.hour, item.temperature, sky))
    return moments
