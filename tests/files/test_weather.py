from datetime import date, datetime

import pytest

from calc.core import Refusal
from calc.files.weather import read_weather
from tests.files import weather_samples as samples
from tests.files.samples import workbook
from tests.files.weather_samples import days, hour_of, mean_of, plain, upload

DAYS = days(count=70)
MEANS = [mean_of(day) for day in DAYS]


def read(content, name="weather.csv"):
    file = read_weather(upload(content, name))
    means = [mean for year in file.weather.years.values() for mean in year.means if mean == mean]
    return means, " ".join(remark.plain() for remark in file.remarks)


def table(header, row, hours=(0,)):
    return "\n".join([header, *(row(day, hour) for day in DAYS for hour in hours)])


@pytest.mark.parametrize(
    "layout",
    [samples.epw, samples.pvgis, samples.chmi_export, samples.chmi_open_data, samples.klementinum, plain],
)
def test_every_layout_gives_the_same_days(layout):
    assert read(layout(DAYS)) == (MEANS, "")


@pytest.mark.parametrize(
    "form",
    ["%d.%m.%Y", "%d. %m. %y", "%d/%m/%Y", "%m/%d/%Y", "%Y%m%d", "%d %b %Y", "%B %d, %Y", "%Y/%m/%d 0:00"],
)
def test_date_forms(form):
    assert read(table("Datum;Průměrná teplota (°C)", lambda d, _: f"{d:{form}};{mean_of(d)}")) == (MEANS, "")


@pytest.mark.parametrize(
    ("header", "row", "hours"),
    [
        ("Date;Hour;T", lambda d, h: f"{d};{h};{hour_of(d, h)}", range(1, 25)),
        ("Datum;Čas;Teplota", lambda d, h: f"{d};{h // 2}:{h % 2 * 3}0;{hour_of(d, h // 2)}", range(48)),
        ("time,temperature_2m", lambda d, h: f"{d}T{h:02}:00+01:00,{hour_of(d, h)}", range(0, 24, 3)),
        ("Date;Temp", lambda d, h: f"{d} {h % 12 or 12}:00 {'AP'[h // 12]}M;{hour_of(d, h)}", range(24)),
        ("date;t", lambda d, h: f"{d} {h}:00;{mean_of(d) + {7: -4, 14: 6, 21: -1}[h]}", (7, 14, 21)),
        ("date;t", lambda d, _: f"{d};{mean_of(d) if mean_of(d) >= 0 else f'({-mean_of(d)})'}", [0]),
        ("date;t", lambda d, _: f"{d};{abs(mean_of(d))}{'-' * (mean_of(d) < 0)}", [0]),
        ("rok;měsíc;den;t", lambda d, _: f"{d.year:,};{d.month};{d.day};{mean_of(d)}", [0]),
        ("date;temp_F", lambda d, _: f"{d};{mean_of(d) * 1.8 + 32}", [0]),
        ("date;temperature\n;K", lambda d, _: f"{d};{mean_of(d) + 273.15}", [0]),
        ("date;min temp;mean temp", lambda d, _: f"{d};-30;{mean_of(d)} °C", [0]),
        ("date;t", lambda d, _: f"{(d - date(1899, 12, 30)).days};{mean_of(d)}", [0]),
        ("date;t", lambda d, _: f"{(d - date(1970, 1, 1)).days * 86400};{mean_of(d)}", [0]),
        ("date;t", lambda d, _: f"{d}T00:00+0{d.month % 2 + 1}:00;{mean_of(d)}", [0]),
    ],
)
def test_intervals_and_units(header, row, hours):
    means, remarks = read(table(header, row, hours))
    assert (means, remarks) == (pytest.approx(MEANS), "")


def test_a_workbook_in_any_order():
    rows = [
        [datetime(d.year, d.month, d.day, h), hour_of(d, h)] for d in reversed(DAYS[:5]) for h in range(24)
    ]
    assert read(workbook(Notes=[["Date", "Author"]], Data=[["Date", "Temperature"], *rows])) == (
        MEANS[:5],
        "",
    )


@pytest.mark.parametrize("code", ["", "NA", "-999", "99.9", "-99.9", "9999", "#N/A", "nan"])
def test_missing_codes_are_reported_and_left_out(code):
    means, remarks = read(plain(DAYS, lambda day: code if day in DAYS[3:5] else mean_of(day)))
    assert means == MEANS[:3] + MEANS[5:]
    assert "left out: 2, first on line 5" in remarks
    assert "starts on 2021-01-04 and lasts 2 d" in remarks


def test_a_day_needs_most_of_its_hours():
    lost = {(DAYS[1], 1), (DAYS[1], 13), *((DAYS[2], hour) for hour in range(1, 6))}
    means, remarks = read(samples.epw(DAYS, lambda *when: 99.9 if when in lost else hour_of(*when)))
    assert means == MEANS[:2] + MEANS[3:]
    assert "from the rest: 1" in remarks
    assert "fifth of their 24 readings: 1" in remarks


def test_poor_quality_is_left_out():
    assert read(samples.chmi_open_data(DAYS).replace(",0.0,", ",2.0,", 1))[0] == MEANS[1:]


def test_doubts_are_voiced():
    assert "does not say" in read("Rok;Měsíc;Den;Hodnota\n2021;1;1;3")[1]
    assert "does not say" in read("2021-01-01;3\n2021-01-02;4")[1]
    assert "one time of day" in read("date;t\n2021-01-01 14:00;3")[1]
    assert "without a valid date were left out: 1" in read("date;t\n2021-02-28;3\n2021-02-30;3")[1]


def test_the_hour_that_summer_time_repeats_is_accepted():
    assert read("date;t\n2021-10-31 02:00;3\n2021-10-31 02:00;5")[0] == [4]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (samples.chmi_export(DAYS, "Průměrná denní rychlost větru [F.AVG, m/s]"), "holds wind speed"),
        (samples.chmi_export(DAYS, "Maximální teplota vzduchu [TMA, °C]"), "daily maximum"),
        (samples.chmi_open_data(DAYS, "SRA"), "precipitation"),
        ("date,humidity\n2021-01-01,50", "humidity"),
        ("date,dew point temperature\n2021-01-01,5", "dew point"),
        ("date,value [mm]\n2021-01-01,5", "values in mm"),
        ("date,temp 1,temp 2\n2021-01-01,5,6", "Both"),
        (plain(DAYS, lambda day: mean_of(day) + 273), "°F or K"),
        ("date,t\n01/02/2021,5", "the day, the month or the year"),
        ("date,t\n2021-01-01,5,3", "3 cells"),
        ("date,t\n2021-01-01,5\n2021-01-01,6", "Lines 2 and 3"),
        ("datum;t\n1.1.2021;-2.5\n2.1.2021;12.V", "turned into dates: 1, first on line 3"),
        ("datum;t\n1.1.2021;-2.5\n2.1.2021;V.14", "turned into dates"),
        ("datum;t\n1.1.2021;-2.5\n2.1.2021;12.05.2024", "turned into dates"),
        (plain([date(2021, month, 1) for month in range(1, 13)]), "one value a month"),
        ("date,t\n", "no dated temperature"),
        ("name,area\nhall,5", "not an EPW"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_refusals_name_the_cause(content, cause):
    with pytest.raises(Refusal, match=cause):
        read(content)


def test_the_export_name_tells_the_element_when_the_preamble_is_gone():
    with pytest.raises(Refusal, match="wind speed"):
        read("Rok;Měsíc;Den;Hodnota\n2021;1;1;3", "X1TEST01_F_N.csv")


def test_a_long_file_is_read_whole_and_only_once():
    content = samples.klementinum(days(count=12_000))
    assert len(read(content)[0]) == 12_000
    assert read_weather(upload(content)) is read_weather(upload(content))


@pytest.mark.parametrize(
    ("header", "dated"),
    [
        ("Datum", lambda d: f"{d.day}. {('ledna', 'února', 'března')[d.month - 1]} {d.year}"),
        ("Datum", lambda d: f"čtvrtek {d.day}. {('leden', 'únor', 'březen')[d.month - 1]} {d.year}"),
        ("Datum", lambda d: f"{d.day}.{'I' * d.month}.21"),
        ("Date", lambda d: f"{d:%A, %B %d, %Y}"),
        ("Rok;Měsíc;Den", lambda d: f"{d.year};{('Leden', 'Únor', 'Březen')[d.month - 1]};{d.day}"),
    ],
)
def test_months_in_words(header, dated):
    assert read(table(f"{header};T", lambda d, _: f"{dated(d)};{mean_of(d)}")) == (MEANS, "")


@pytest.mark.parametrize("code", ["-88,8", "-77.7", "-888"])
def test_codes_of_repeated_digits_are_not_frost(code):
    means, remarks = read(table("Datum;T", lambda d, _: f"{d};{code if d.month == 1 else mean_of(d)}"))
    assert means == MEANS[31:]
    assert "left out: 31" in remarks


def test_the_three_terms_side_by_side():
    def row(day, _):
        return f"{day};{mean_of(day) - 4};{mean_of(day) + 6};{mean_of(day) - 1}"

    assert read(table("Datum;Teplota 7:00 [°C];T14;Teplota ve 21 h", row)) == (MEANS, "")
    assert "one time of day" in read(table("Datum;Teplota 7:00;Poznámka;Stanice", row))[1]
