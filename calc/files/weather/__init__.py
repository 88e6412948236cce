"""Weather files: EPW, PVGIS, the ČHMÚ layouts and plain tables of dates and temperatures."""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from calc.core import Choice, Refusal, T, Text, Upload, units
from calc.core.fields import MOST_FILE_BYTES
from calc.files.opening import open_sheets
from calc.files.settings import SHEET, Setting, check_choices, column_options, sheet_names
from calc.files.sheet import Sheet
from calc.files.weather.layouts import EPW, Layout, find_layout, first_header, sensors_in
from calc.files.weather.quantities import SCALES, TENTHS
from calc.files.weather.readings import Readings, take_readings
from calc.files.weather.stamps import ORDERS
from calc.files.weather.years import arrange
from calc.physics.climate.record import Weather

# Two and a half centuries of days unpack to more than a table input may.
MOST_UNPACKED_BYTES = 3 * MOST_FILE_BYTES


_UNITS = ("°C", "°F", "K", TENTHS)
CHOICES = ("sheet", "column", "series", "unit", "date_order")


class WeatherFile(NamedTuple):
    """`kind` names the layout and `place` the station, if the file does. `remarks` tell what was left out."""

    weather: Weather
    kind: Text
    place: str
    remarks: tuple[Text, ...]
    layout: Layout
    readings: Readings

    def __hash__(self) -> int:
        return hash(self.weather)


def read_weather(upload: Upload) -> WeatherFile:
    """The outdoor temperatures in a file. Refuses another quantity, and a file that cannot be dated."""
    return _read(upload, tuple(upload.choices.items()))


@lru_cache(maxsize=2)
def _read(upload: Upload, chosen: tuple[tuple[str, str], ...]) -> WeatherFile:
    choices = dict(chosen)
    check_choices(choices, CHOICES)
    if choices.get("date_order"):
        Choice(T("", ""), ORDERS).parse(choices["date_order"], "en")
    layout = find_layout(_sheets(upload), upload.name, choices)
    readings = take_readings(layout, choices.get("date_order"))
    weather, gaps = arrange(readings)
    return WeatherFile(
        weather, layout.kind, layout.place, (*layout.remarks, *readings.remarks, *gaps), layout, readings
    )


@lru_cache(maxsize=1)
def _sheets(upload: Upload) -> list[Sheet]:
    # A code page matters only to the station's name, so the remark on it is dropped.
    return open_sheets(upload, MOST_UNPACKED_BYTES, is_weather=True)[0]


def weather_settings(upload: Upload) -> list[Setting]:
    """The sheet, column, unit and date order that `read_weather` takes, as far as it gets."""
    taken, layout = dict(upload.choices), None
    try:
        sheets = _sheets(upload)
        header = first_header(sheets, taken)
    except Refusal:
        return []
    with suppress(Refusal):
        layout = find_layout(sheets, upload.name, taken)
        header = layout.header
        taken |= {
            "sheet": layout.sheet.name,
            "column": str(layout.columns["value"] + 1),
            "series": layout.series,
        }
        unit = next(
            (
                name
                for name in _UNITS
                if SCALES.get(units.canonical(layout.unit)) == SCALES[units.canonical(name)]
            ),
            "",
        )
        taken["unit"] = unit if layout.unit else ""
        order = read_weather(upload).readings.order
        taken |= {"unit": unit, "date_order": order or ""}
    found: dict[str, tuple[Text, Mapping[str, str | Text]]] = {"sheet": (SHEET, sheet_names(sheets))}
    if header and not (layout and layout.kind is EPW):
        found["column"] = T("Temperature", "Teplota"), column_options(header.cells)
        found["series"] = T("Sensor", "Čidlo"), {name: name for name in sensors_in(sheets, header)}
        found["unit"] = T("Unit", "Jednotka"), {name: name for name in _UNITS}
        if taken.get("date_order") != "":
            found["date_order"] = T("Date order", "Pořadí v datu"), ORDERS
    return [
        Setting(key, label, taken.get(key, ""), options)
        for key, (label, options) in found.items()
        if len(options) > 1
    ]
