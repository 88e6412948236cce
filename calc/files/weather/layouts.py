"""Recognising a weather file: where its dates and temperatures are."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from calc.core import Refusal, T, Text, units
from calc.core.numbers import parse_number
from calc.core.text import excerpt, join, listed
from calc.files.headers import LONGEST_HEADING, split_unit, words
from calc.files.numerals import read_numeral
from calc.files.opening import tops
from calc.files.settings import chosen_position, chosen_sheets
from calc.files.sheet import Line, Sheet
from calc.files.weather.quantities import (
    TENTHS,
    another_quantity,
    element_name,
    temperature_column,
    term_columns,
)
from calc.files.weather.stamps import date_columns, month_number

# ČHMÚ lists a station's moves and instruments above the header.
LINES_SEARCHED = 200
MOST_SERIES = 100
HOURS_A_YEAR = 8784

EPW = T("EPW", "EPW")
PVGIS = T("PVGIS", "PVGIS")
CHMI = T("ČHMÚ", "ČHMÚ")
PLAIN = T("table", "tabulka")

_ROLES = {
    "year": "year|yr|yyyy|rok|jahr",
    "month": "month|mo|mm|mon|mesic|mesiac|monat",
    "day": "day|dy|dd|den|tag",
    "day_of_year": "doy|day of year|day of the year|julian day|jday|den v roce|den roku",
    "hour_of_year": "hoy|hour of year|hour of the year|hodina v roce|hodina roku",
    "date": "date|datum|dt|datetime|date time|timestamp|time stamp|date and time|datum a cas|datum cas|datum mereni"
    "|mess datum|yyyymmdd|last changed|last updated",
    "time": "time|cas|hour|hr|hh|hodina|termin|stunde",
    "minute": "minute|minuta",
    "series": "entity id",
    "value": "value|hodnota|state",
    "element": "element|prvek",
    "function": "timefunc",
    "quality": "quality",
}
_ROLE_OF = {name: role for role, names in _ROLES.items() for name in names.split("|")}
_ELEMENT_LINE = re.compile(r"\[(\w+)[^\]]*\]")
_ELEMENT_IN_NAME = re.compile(r"[A-Z]\d[A-Z]{4}\d\d_([A-Za-z]+)_N")
_UNKNOWN = T(
    "This is not an EPW, PVGIS or ČHMÚ file, and no column holds dates (or a month and a day) beside a temperature.",
    "Nejde o soubor EPW, PVGIS ani ČHMÚ a žádný sloupec neobsahuje datum (nebo měsíc a den) vedle teploty.",
)
MONTHLY = T(
    "The file is monthly, with one value a month. Heating days need daily or hourly temperatures.",
    "Soubor obsahuje měsíční hodnoty. Dny vytápění lze určit jen z denních nebo hodinových teplot.",
)
# The lines above a header, the header, and its columns by role.
Dated = tuple[Sequence[Line], Line, dict[str, int]]
_UNNAMED = T(
    "The file does not say what its values are; they were taken for air temperatures in °C.",
    "Soubor neuvádí, o jakou veličinu jde; hodnoty jsou brány jako teploty vzduchu v °C.",
)


class Site(NamedTuple):
    """Where a file was recorded, in degrees, and the hours by which its clock is ahead of UTC."""

    latitude: float
    longitude: float
    zone: float


class Layout(NamedTuple):
    """`columns` gives positions by role. `utc_offset` is set where times are in UTC: local time less UTC, in hours.

    `terms` is set where a day's readings stand side by side: the position and hour of each.
    `series` is the one sensor to read in a log of several.
    """

    sheet: Sheet
    header: Line
    columns: dict[str, int]
    kind: Text
    unit: str = ""
    place: str = ""
    utc_offset: int | None = None
    remarks: tuple[Text, ...] = ()
    terms: tuple[tuple[int, int], ...] = ()
    series: str = ""
    site: Site | None = None


def find_layout(sheets: list[Sheet], file_name: str, choices: Mapping[str, str]) -> Layout:
    """The first sheet or reading with dates and temperatures. Others that have them too are named."""
    refusals: list[Refusal] = []
    found: dict[str, Layout] = {}
    beginnings = list(tops(chosen_sheets(sheets, choices), LINES_SEARCHED))
    for dated_in in (_headed, _by_content):
        for sheet, lines in beginnings if not (found or refusals) else ():
            for above, header, columns in dated_in(lines) if sheet.name not in found else ():
                try:
                    found[sheet.name] = _epw(sheet, lines) or _table(
                        sheet, above, header, columns, lines, file_name, choices
                    )
                    break
                except Refusal as refusal:
                    # Split at spaces, any sentence with the word "date" looks like a header.
                    refusals.insert(0 if sheet.separator == " " else len(refusals), refusal)
    if not found:
        _refuse_monthly([line for _, lines in beginnings for line in lines])
        raise refusals[-1] if refusals else Refusal(_UNKNOWN)
    layout, *others = found.values()
    if others:
        remark = T(
            "“{name}” was read. You can choose another sheet or file instead: {others}.",
            "Načteno: „{name}“. Místo toho lze zvolit jiný list či soubor: {others}.",
        ).format(name=excerpt(layout.sheet.name), others=listed([other.sheet.name for other in others]))
        layout = layout._replace(remarks=(remark, *layout.remarks))
    return layout._replace(unit=choices.get("unit") or layout.unit)


def first_header(sheets: list[Sheet], choices: Mapping[str, str]) -> Line | None:
    """The header of dated rows, even if no temperature is found under it."""
    beginnings = list(tops(chosen_sheets(sheets, choices), LINES_SEARCHED))
    return next(
        (
            found[1]
            for dated_in in (_headed, _by_content)
            for _, lines in beginnings
            for found in dated_in(lines)
        ),
        None,
    )


def _headed(lines: Sequence[Line]) -> Iterator[Dated]:
    for index, line in enumerate(lines):
        is_epw = line.cells[0].strip().upper() == "DATA PERIODS" and len(line.cells) > 1
        if is_epw or (columns := _dated_columns(line.cells)):
            yield lines[:index], line, {} if is_epw else columns or {}


def _by_content(lines: Sequence[Line]) -> Iterator[Dated]:
    """Rows that hold dates, under unknown headings or none."""
    for index, line in enumerate(lines):
        if len(line.cells) > 1 and (
            columns := date_columns([row.cells for row in lines[index : index + 40]])
        ):
            above = lines[index - 1] if index else None
            is_header = (
                above and len(above.cells) == len(line.cells) and not any(map(parse_number, above.cells))
            )
            yield (
                lines[:index],
                above if above and is_header else Line(line.number - 1, [""] * len(line.cells)),
                columns,
            )
            return


def _refuse_monthly(lines: Sequence[Line]) -> None:
    for line in lines:
        months = {
            month_number(word)
            for cell in line.cells[:60]
            for word in words(cell[:40]).split()
            if len(word) > 3
        }
        if words(line.cells[0][:40]) == "mesicni data" or len(months - {None}) >= 12:
            raise Refusal(MONTHLY)


def _epw(sheet: Sheet, lines: Sequence[Line]) -> Layout | None:
    headers = {line.cells[0].strip().upper(): line for line in lines}
    if "LOCATION" not in headers or "DATA PERIODS" not in headers:
        return None
    columns = {"year": 0, "month": 1, "day": 2, "time": 3, "minute": 4, "value": 6}
    place = excerpt("".join(headers["LOCATION"].cells[1:2]).strip())
    return Layout(
        sheet, headers["DATA PERIODS"], columns, EPW, "°C", place, site=_site(headers["LOCATION"].cells[6:9])
    )


def _site(cells: Sequence[str]) -> Site | None:
    """From a latitude, a longitude and a time zone."""
    numbers = [number for number in map(parse_number, cells) if number is not None]
    is_sound = len(numbers) == 3 and all(
        abs(number) <= limit for number, limit in zip(numbers, (90, 180, 14), strict=True)
    )
    return Site(*numbers) if is_sound else None


def _dated_columns(cells: Sequence[str]) -> dict[str, int] | None:
    """The columns by role, if the row is a header that dates its values."""
    columns: dict[str, int] = {}
    for position, cell in enumerate(cells):
        if len(cell) <= LONGEST_HEADING and any(map(str.isalpha, cell)):
            name = re.sub(r" (utc|gmt|cet|sec|local)[ \d]*$", "", words(split_unit(cell.strip())[0]))
            if name in _ROLE_OF:
                columns.setdefault(_ROLE_OF[name], position)
    if len(cells) < 2:
        return None
    if {"date", "day_of_year", "hour_of_year"} & set(columns) or {"month", "day"} <= set(columns):
        return columns
    if {"year", "day"} <= set(columns):
        columns["day_of_year"] = columns.pop("day")
        return columns
    for stand_in in ("day", "time"):
        if stand_in in columns and "month" not in columns:
            columns["date"] = columns.pop(stand_in)
            return columns
    return None


def _table(
    sheet: Sheet,
    above: Sequence[Line],
    header: Line,
    columns: dict[str, int],
    lines: Sequence[Line],
    file_name: str,
    choices: Mapping[str, str],
) -> Layout:
    if not columns:
        raise Refusal(_UNKNOWN)
    rows = [line.cells for line in lines if line.number > header.number]
    _settle_counted_time(columns, header, rows)
    others = {
        position: cell[:LONGEST_HEADING]
        for position, cell in enumerate(header.cells)
        if cell.strip() and position not in columns.values()
    }
    is_utc = any("utc" in header.cells[position].lower() for position in columns.values())
    layout = Layout(sheet, header, columns, PLAIN, utc_offset=1 if is_utc else None)
    if choices.get("column"):
        columns["value"] = chosen_position(choices["column"], header.cells)
        unit = split_unit(header.cells[columns["value"]].strip())[1]
        layout = layout._replace(unit=unit if units.is_known(unit) else "")
    if "series" in columns and "value" in columns:
        return layout._replace(series=_one_series(layout, choices.get("series")))
    if "element" in columns and "value" in columns:
        return layout._replace(kind=CHMI)
    if choices.get("column"):
        return layout
    if above and len(first := above[0].cells) == 7:
        # A TMY3 file's first line ends with its time zone, latitude, longitude and altitude.
        layout = layout._replace(site=_site([first[4], first[5], first[3]]))
    terms = {} if "time" in columns else term_columns(others)
    found = temperature_column({position: name for position, name in others.items() if position not in terms})
    if terms and not found:
        columns["value"] = max(terms)
        return layout._replace(terms=tuple(terms.items()), unit=split_unit(others[max(terms)].strip())[1])
    if found:
        columns["value"], unit = found
        layout = layout._replace(unit=unit)
        name = words(header.cells[columns["value"]])
        if (
            not unit
            and name in ("tg", "t")
            and {"souid", "staid", "q tg", "stn"} & set(map(words, header.cells))
        ):
            # ECA&D and KNMI count in tenths of a degree.
            return layout._replace(unit=TENTHS)
        if name == "t2m" and "date" in columns:
            return _pvgis(layout, above)
        return layout._replace(kind=CHMI) if name == "t avg" else layout
    if "value" in columns:
        return _native_chmi(
            layout._replace(unit=split_unit(header.cells[columns["value"]])[1]), above, file_name
        )
    numeric = [
        position
        for position in range(len(header.cells))
        if position not in columns.values()
        and any(position < len(row) and read_numeral(row[position]) for row in rows[:20])
    ]
    if len(numeric) == 1 and not header.cells[numeric[0]].strip():
        columns["value"] = numeric[0]
        return layout._replace(remarks=(_UNNAMED,))
    if numeric and not others:
        raise Refusal(
            T(
                "The columns have no headings. Choose the one with the temperature.",
                "Sloupce nemají záhlaví. Zvolte sloupec s teplotou.",
            )
        )
    names = [element_name(cell.strip()) for cell in list(others.values())[:6]]
    raise another_quantity(join(names) if names else T("only dates", "jen kalendářní data"))


def _settle_counted_time(columns: dict[str, int], header: Line, rows: Sequence[Sequence[str]]) -> None:
    """A column headed "Day" that counts 1, 2, 3 holds the day of the year, and one headed "Hour" its hour."""
    position = columns.get("date", -1)
    heading = words(header.cells[position])
    first = [parse_number(row[position]) for row in rows[:60] if 0 <= position < len(row)]
    if first and all(
        value is not None and value.is_integer() and 0 <= value <= HOURS_A_YEAR for value in first
    ):
        columns["hour_of_year" if "hour" in heading or "hodin" in heading else "day_of_year"] = columns.pop(
            "date"
        )


def sensors_in(sheets: Sequence[Sheet], header: Line) -> list[str]:
    """The names in a log of several sensors."""
    position = (_dated_columns(header.cells) or {}).get("series")
    if position is None:
        return []
    sheet = next(sheet for sheet, lines in tops(list(sheets), LINES_SEARCHED) if header in lines)
    rows = (line.cells for line in sheet.lines() if line.number > header.number)
    return list(dict.fromkeys(cells[position].strip() for cells in rows if position < len(cells)))[
        :MOST_SERIES
    ]


def _one_series(layout: Layout, chosen: str | None) -> str:
    names = sensors_in([layout.sheet], layout.header)
    if chosen in names:
        return chosen
    with suppress(Refusal):
        if not chosen and (found := temperature_column(dict(enumerate(names)))):
            return names[found[0]]
    message = T(
        "Choose the sensor of the outdoor temperature (series: {names}).",
        "Zvolte čidlo venkovní teploty (series: {names}).",
    )
    raise Refusal(message.format(names=listed(names, 8)))


def _pvgis(layout: Layout, above: Sequence[Line]) -> Layout:
    stated = {}
    for line in above:
        name, _, value = ",".join(filter(None, line.cells)).partition(":")
        stated[name.partition(" ")[0].lower()] = parse_number(value)
    latitude, longitude = stated.get("latitude"), stated.get("longitude")
    if latitude is None or longitude is None or abs(longitude) > 180:
        return layout._replace(kind=PVGIS)
    return layout._replace(
        kind=PVGIS,
        place=f"{latitude:g}°, {longitude:g}°",
        utc_offset=round(longitude / 15),
        unit="°C",
        site=Site(latitude, longitude, 0),
    )


def _native_chmi(layout: Layout, above: Sequence[Line], file_name: str) -> Layout:
    """The column is only "Hodnota"; what it holds is said under "PRVEK", or else in the file's name."""
    place = description = code = ""
    for title, line in pairwise(above):
        if words(title.cells[0][:LONGEST_HEADING]) == "stanice id":
            place = excerpt("".join(line.cells[1:2]))
        elif title.cells[0].strip().upper() == "PRVEK":
            description = ", ".join(filter(None, line.cells))[:LONGEST_HEADING]
            code = found[1] if (found := _ELEMENT_LINE.search(description)) else description
    if not code and (found := _ELEMENT_IN_NAME.match(file_name)):
        code = found[1]
    if not code:
        return layout._replace(remarks=() if layout.unit else (_UNNAMED,))
    if code.upper() != "T":
        raise another_quantity(element_name(code, description))
    return layout._replace(kind=CHMI, place=place)
