"""Files that were misread or refused, each with its right answer, and the choices of how to read one."""

import io
import json
import random
import zipfile
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest

from calc import Refusal, load, run
from calc.core import Upload
from calc.files.saved_case import case_text, read_case
from calc.files.tables import table_settings
from calc.files.weather import read_weather, weather_settings
from calc.frontends import spreadsheets
from calc.frontends.cli import main
from calc.reading import read_table

CASES = Path(__file__).parents[1] / "cases"
WALL = 1 / (0.13 + 0.3 / 0.8 + 0.02 / 0.04 + 0.04)
# Two days below 13 °C, at −2 and 4 °C, against 20 °C.
DEGREE_DAYS = 22 + 16
DAYS = {13: -2, 14: 4, 15: 15}


def case(name):
    return Upload(name, (CASES / name).read_bytes())


def text(content, **choices):
    return Upload("file.csv", content.encode()).read_as(choices)


def degree_days(upload):
    return run("climate", weather=upload).degree_days


def zipped(parts):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return Upload("file.zip", buffer.getvalue())


@pytest.mark.parametrize("name", sorted(path.name for path in CASES.glob("wall-*")))
def test_a_wall(name):
    rows, remarks = read_table("u-value", "layers", case(name))
    assert run("u-value", layers=rows).u_value == pytest.approx(WALL)
    assert any("surfaces" in remark.en for remark in remarks) == (name == "wall-surface-rows.csv")


def test_a_workbook_is_followed_through_its_relationships():
    with zipfile.ZipFile(CASES / "wall-control.xlsx") as book:
        parts = {name: book.read(name) for name in book.namelist()}
    moved = {
        name.replace("xl/", "My Book\\").replace("workbook.xml", "MAIN.xml"): content.replace(
            b"xl/workbook.xml", b"/my%20book/main.xml"
        )
        for name, content in parts.items()
    }
    assert run("u-value", layers=read_table("u-value", "layers", zipped(moved))[0]).u_value == pytest.approx(
        WALL
    )


@pytest.mark.parametrize(
    "name",
    [
        "w-tmy3.csv",
        "w-hobo.csv",
        "w-no-year.csv",
        "w-dwd-daily.txt",
        "w-dwd-try.dat",
        "w-ecad.txt",
        "w-home-assistant.csv",
        "w-epw.zip",
        "w-year-first.csv",
        "w-typical-leap-day.epw",
        "w-two-stations.xlsx",
    ],
)
def test_a_weather_file(name):
    assert degree_days(case(name)) == pytest.approx(DEGREE_DAYS)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Year,DOY,Temperature", "2023,{day},{t}"),
        ("Day of year;Teplota", "{day};{t}"),
        ("Day,Temp", "{day},{t}"),
        ("Kdy;Teplota", "{day}.1.2023;{t}"),
        ("Zeitpunkt;Lufttemperatur", "{day}.01.2023;{t}"),
        ("", "2023 1 {day} {t}"),
        ("", "A,2023-01-{day},{t}"),
        ("STATIONS_ID;MESS_DATUM;TT_TU;RF_TU", "1;202301{day}12;{t};80"),
        ("# STN,YYYYMMDD,TG", "260,202301{day},{t}0"),
        ("date,temperature (0.1 °C)", "2023-01-{day},{t}0"),
        ("Date (YY/MM/DD),Temp", "23/01/{day},{t}"),
        ("Date,Temp", "{day}.01.23,{t}"),
    ],
)
def test_other_files_of_the_same_kinds(header, row):
    lines = [header, *(row.format(day=day, t=t) for day, t in DAYS.items())]
    assert degree_days(text("\n".join(lines))) == pytest.approx(DEGREE_DAYS)


def test_hours_of_the_year_and_a_log_of_several_sensors():
    hours = [f"{24 * (day - 1) + hour + 1},{t}" for day, t in DAYS.items() for hour in range(24)]
    assert degree_days(text("\n".join(["Hour,Temp", *hours]))) == pytest.approx(DEGREE_DAYS)
    log = (CASES / "w-home-assistant.csv").read_text(
        "utf-8"
    ) + "sensor.living_room_temperature,21,2023-01-13T03:00:00Z\n"
    assert degree_days(text(log)) == pytest.approx(DEGREE_DAYS)


def test_an_open_quotation_mark_in_a_comment_and_a_zip_with_notes():
    epw = (
        (CASES / "w-typical-leap-day.epw")
        .read_text("utf-8")
        .replace("DATA PERIODS", 'COMMENTS 1,"open\nDATA PERIODS')
    )
    assert degree_days(text(epw)) == pytest.approx(DEGREE_DAYS)
    parts = {
        "Metadaten.txt": "Stations_id;Name\n1;A",
        "produkt.txt": (CASES / "w-dwd-daily.txt").read_bytes(),
    }
    assert degree_days(zipped(parts)) == pytest.approx(DEGREE_DAYS)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("w-uncalculated-formulas.xlsx", "never calculated"), ("w-chmi-monthly.csv", "monthly")],
)
def test_a_file_is_refused_with_its_cause(name, cause):
    with pytest.raises(Refusal, match=cause):
        degree_days(case(name))


def test_an_uncalculated_formula_in_a_table_is_refused():
    book = openpyxl.Workbook()
    for row in [("Layer", "Thickness", "Conductivity"), ("Brick", "=D1*2", 0.8)]:
        book.active.append(row)
    book.save(buffer := io.BytesIO())
    with pytest.raises(Refusal, match="never calculated"):
        read_table("u-value", "layers", Upload("wall.xlsx", buffer.getvalue()))


@pytest.mark.parametrize(
    ("content", "asked", "answer"),
    [
        ("date,temp\n01/02/2023,-2\n01/03/2023,4", "date_order", "mdy"),
        ("date,temp\n2023-01-13,28.4\n2023-01-14,39.2\n2023-01-15,59", "unit", "°F"),
        ("date,temp\n2023-01-13,-20\n2023-01-14,40\n2023-01-15,150", "unit", "0.1 °C"),
        ("date,A,B\n2023-01-13,9,-2\n2023-01-14,9,4", "column", "B"),
    ],
)
def test_what_a_file_cannot_prove_is_asked_for(content, asked, answer):
    with pytest.raises(Refusal):
        degree_days(text(content))
    assert {item.key: item.value for item in weather_settings(text(content))}[asked] == ""
    assert degree_days(text(content, **{asked: answer})) == pytest.approx(DEGREE_DAYS)


def test_the_other_station_is_named_chosen_and_kept_in_a_saved_case():
    upload = case("w-two-stations.xlsx")
    first, second = weather_settings(upload)[0].options
    assert all(name in run("climate", weather=upload).warnings[0].message.en for name in (first, second))
    saved = case_text(load("climate"), {"weather": upload.read_as({"sheet": second})}, "en")
    assert degree_days(
        read_case(Upload("", saved.encode())).given(load("climate"))["weather"]
    ) == pytest.approx(58)


def answer_to(capsys, *arguments):
    assert main(["run", *map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_usual_synonyms_are_read(capsys):
    rooms = answer_to(
        capsys,
        "room-heat-loss",
        f"rooms={CASES}/rooms-design-temperature.csv",
        f"elements={CASES}/rooms-elements.csv",
    )
    assert rooms["results"]["total_loss"]["value"] == pytest.approx((10 * 0.3 + 0.34 * 1.5 * 20) * 39)
    duct = answer_to(capsys, "duct-pressure-loss", f"sections={CASES}/duct-volume-flow-rate.csv")
    assert next(iter(duct["results"].values()))["value"] == pytest.approx(15.7, abs=0.05)


def test_a_default_beside_an_unread_column_is_pointed_out_until_the_column_is_assigned(capsys, tmp_path):
    (tmp_path / "rooms.csv").write_text("Room,Warmth,Floor area,Volume\nBath,75.2,8,20\n")
    given = ["room-heat-loss", f"rooms={tmp_path}/rooms.csv", f"elements={CASES}/rooms-elements.csv"]
    said = " ".join(item["message"] for item in answer_to(capsys, *given)["warnings"])
    assert "Warmth" in said
    assert "“Temperature” (20\u00a0°C)" in said
    assigned = answer_to(capsys, *given, "rooms.column.temperature=Warmth", "rooms.unit.temperature=°F")
    assert assigned["tables"]["rooms"]["rows"][0]["temperature"] == 24
    assert not any("default" in item["message"] for item in assigned["warnings"])


def test_columns_are_assigned_where_no_heading_is_known():
    upload = text("Schicht;Dicke;Leitwert\nZiegel;30;0,8\nWolle;2;0,04")
    assert [item.value for item in table_settings(upload, load("u-value").inputs.layers)][:3] == ["", "", ""]
    choices = {
        "column.name": "1",
        "column.thickness": "Dicke",
        "unit.thickness": "cm",
        "column.conductivity": "3",
    }
    assert run(
        "u-value", layers=read_table("u-value", "layers", upload.read_as(choices))[0]
    ).u_value == pytest.approx(WALL)


@pytest.mark.parametrize("language", ["en", "cs"])
@pytest.mark.parametrize(
    ("source", "given", "table", "target", "key", "choices", "columns"),
    [
        (
            "room-heat-loss",
            {},
            "rooms",
            "radiator-output",
            "rooms",
            {},
            {"load": "design_loss", "room_temperature": "temperature"},
        ),
        (
            "radiator-output",
            {"mode": "rooms"},
            "rooms",
            "pipe-network",
            "sections",
            {"column.length": "-"},
            {"load": "output"},
        ),
        (
            "u-value",
            {},
            "layers",
            "u-value",
            "layers",
            {},
            {"thickness": "thickness", "resistance": "resistance"},
        ),
    ],
)
def test_an_exported_table_opens_where_it_is_needed_next(
    language, source, given, table, target, key, choices, columns
):
    exported = load(source).run(given, language).tables[table]
    rows, _ = read_table(target, key, text(spreadsheets.table_csv(exported, language)).read_as(choices))
    for own, theirs in columns.items():
        position = [column.key for column in exported.columns].index(theirs)
        assert [float(row[own]) for row in rows] == pytest.approx([row[position] for row in exported.rows])


@pytest.mark.parametrize("name", sorted(path.name for path in CASES.glob("w*")))
def test_damage_and_odd_choices_give_a_reading_or_a_refusal(name):
    rng, layers = random.Random(name), load("u-value").inputs.layers
    odd = ["", "1", "2", "99", "-", "°F", "cm", "ymd", "Sheet1", "²"]
    for _ in range(60):
        content = bytearray(case(name).content)
        for _ in range(rng.randint(0, 4)):
            at = rng.randrange(len(content))
            content[at : at + rng.randint(0, 6)] = rng.choice(
                [b"", b",", b"\n", b'"', b" ", b"9", b"-", b"/"]
            )
        keys = (
            ["sheet", "column", "unit", "date_order", "series"]
            if name.startswith("w-")
            else ["sheet", "column.name", "unit.thickness"]
        )
        upload = Upload(name, bytes(content)).read_as(
            {key: rng.choice(odd) for key in keys if rng.random() < 0.25}
        )
        settings = weather_settings(upload) if name.startswith("w-") else table_settings(upload, layers)
        assert all(isinstance(item.value, str) for item in settings)
        with suppress(Refusal):
            assert (
                read_weather(upload).weather.years
                if name.startswith("w-")
                else read_table("u-value", "layers", upload)
            )
