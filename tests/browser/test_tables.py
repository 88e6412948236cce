"""Table inputs: the grid, files, pasting and links."""

import base64
import io
import json
import random
import zlib

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.browser.reader import upload

# 300 mm at 0.6 W/(m·K) and 100 mm at 0.04 W/(m·K).
RESISTANCE = 0.5 + 2.5
CZECH_FILE = (
    "Skladba stěny\r\n\r\nTloušťka [mm];VRSTVA;conductivity\r\n300;Zdivo;0,6\r\n;;\r\n100;Vlna;0,04\r\n"
)
FOLLOW_LINK = (
    "(href) => document.body.appendChild(Object.assign(document.createElement('a'), { href })).click()"
)
MARKUP = "=<img src=x onerror=alert(1)>"


def cell(reader, row, column):
    return reader.root.locator(f'[data-column="{column}"]').nth(row)


def names(reader):
    return reader.root.locator('[data-column="name"]').evaluate_all("(all) => all.map((item) => item.value)")


def open_table(reader, content, name="wall.csv", state="live"):
    upload(reader.field("layers"), content, name)
    expect(reader.root.locator(".hv-grid .hv-notice")).to_be_visible()
    return reader.settle(state)


@pytest.fixture
def wall(reader):
    return open_table(reader.open("u-value"), CZECH_FILE.encode("cp1250"))


def fragment(data, version=1):
    content = data if isinstance(data, bytes) else json.dumps(data).encode()
    return f"#tables={version}.{base64.urlsafe_b64encode(zlib.compress(content)).decode().rstrip('=')}"


def workbook():
    book = openpyxl.Workbook()
    for row in [("Layer", "Thickness", "Conductivity"), ("Zdivo", 300, 0.6), ("Vlna", 100, 0.04)]:
        book.active.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize("form", ["cp1250", "utf-16", "utf-8-sig", "xlsx"])
def test_files_open_as_people_save_them(reader, form):
    open_table(reader.open("u-value"), workbook() if form == "xlsx" else CZECH_FILE.encode(form))
    assert names(reader) == ["Zdivo", "Vlna"]
    assert reader.value("resistance") == pytest.approx(RESISTANCE)


def test_rows_are_added_moved_deleted_and_undone_by_keyboard(wall):
    keyboard = wall.page.keyboard
    cell(wall, 0, "name").focus()
    wall.press("add-row")
    for text in ("Omítka", "20", "1"):
        keyboard.type(text)
        keyboard.press("ArrowRight")
    assert wall.settle().value("resistance") == pytest.approx(RESISTANCE + 0.02)
    keyboard.press("Alt+ArrowUp")
    assert names(wall) == ["Omítka", "Zdivo", "Vlna"]
    keyboard.press("ArrowDown")
    wall.press("delete-row")
    assert names(wall) == ["Omítka", "Vlna"]
    keyboard.press("Control+z")
    keyboard.press("Control+z")
    assert names(wall) == ["Zdivo", "Omítka", "Vlna"]
    keyboard.press("Control+y")
    assert names(wall) == ["Omítka", "Zdivo", "Vlna"]


def test_a_pasted_block_starts_at_the_cursor_and_adds_rows(wall):
    wall.page.evaluate(
        "(text) => navigator.clipboard.writeText(text)", "Vata\t200\t0,04\r\nDeska\t1 000\t0,5\r\n"
    )
    cell(wall, 1, "name").focus()
    wall.page.keyboard.press("Control+v")
    expect(cell(wall, 2, "name")).to_have_value("Deska")
    assert wall.settle().value("resistance") == pytest.approx(0.5 + 5 + 2)


def test_an_error_names_row_and_column_and_keeps_the_table(wall):
    cell(wall, 1, "thickness").fill("ten")
    expect(wall.settle("invalid").role("problems")).to_contain_text(
        "Row 2, column “Thickness”: “ten” is not a number"
    )
    expect(cell(wall, 1, "thickness")).to_have_attribute("aria-invalid", "true")
    assert names(wall) == ["Zdivo", "Vlna"]


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"colour,size\nred,1\n", "Layer"), (b"x" * (21 << 20), "20 MB")],
    ids=["other columns", "too large"],
)
def test_a_refused_file_changes_nothing(wall, tmp_path, content, message):
    (tmp_path / "wall.csv").write_bytes(content)
    wall.field("layers").set_input_files(tmp_path / "wall.csv")
    expect(wall.root.locator(".hv-grid .hv-notice")).to_contain_text(message)
    assert names(wall) == ["Zdivo", "Vlna"]


def test_a_table_travels_in_the_link_and_its_text_stays_text(wall):
    cell(wall, 0, "name").fill(MARKUP)
    before = wall.settle().values()
    link = wall.copied_link()
    wall.page.goto("about:blank")
    wall.page.goto(link)
    assert wall.settle().values() == before
    assert names(wall) == [MARKUP, "Vlna"]
    expect(wall.root.locator('[data-region="tables"]')).to_contain_text(MARKUP)
    assert wall.root.locator("img").count() == 0
    for csv in (wall.download("download-grid"), wall.download("download-table")):
        assert csv.startswith(b"\xef\xbb\xbf")
        assert f"'{MARKUP}".encode() in csv


def test_a_long_table_is_shown_a_page_at_a_time(reader):
    rows = "".join(f"s{index},1,0.5\n" for index in range(120))
    open_table(
        reader.open("u-value"), f"name,thickness,conductivity\n{rows}last,?,1\n".encode(), state="invalid"
    )
    assert len(names(reader)) == 50
    reader.role("problems").get_by_role("button").click()
    expect(reader.root.get_by_label("Thickness, row 121")).to_be_focused()
    reader.page.keyboard.type("10")
    assert reader.settle().value("resistance") == pytest.approx(120 * 0.002 + 0.01)


@pytest.mark.parametrize(
    ("suffix", "message"),
    [
        (fragment({"layers": {"columns": ["name"], "rows": [["a"]] * 99}})[:-9], "damaged"),
        (fragment({}, version=2), "newer release"),
        (fragment(b" " * 60_000_000), "more than the limit"),
        (fragment({"layers": {"columns": ["name"], "rows": [["a"]] * 10_001}}), "more than the limit"),
        (fragment({"rooms": {"columns": [], "rows": []}}), "“rooms”"),
    ],
    ids=["cut off", "newer", "bomb", "too many rows", "unknown table"],
)
def test_a_bad_link_says_what_is_wrong(reader, suffix, message):
    expect(reader.open("u-value", suffix).role("notices")).to_contain_text(message)


def test_any_link_ends_in_a_result_or_a_message(reader):
    rng = random.Random(5)
    scraps = [
        None,
        1,
        True,
        "",
        "x",
        "__proto__",
        [],
        {},
        [[]],
        [None],
        [[{}, [], None]],
        ["thickness", "name"],
        MARKUP,
    ]
    queries = [
        "",
        "?layers=1",
        "?__proto__=1&constructor=2",
        "?%E0%A4%A=%",
        "?direction=up&direction=",
        "?_file=layers",
    ]
    reader.open("u-value")
    for number in range(24):
        table = {"columns": rng.choice(scraps), "rows": rng.choice(scraps)}
        data = rng.choice([{"layers": table}, {"layers": table}, {"__proto__": table}, rng.choice(scraps)])
        reader.root.evaluate("(root) => root.dataset.left = true")
        reader.page.evaluate(FOLLOW_LINK, f"{queries[number % 6]}{fragment(data)}")
        reader.page.wait_for_selector(
            "[data-calculator]:not([data-left]):is([data-state=live], [data-state=invalid])"
        )
        assert reader.role("notices").inner_text() or reader.role("problems").inner_text() or not data


def test_an_unknown_heading_is_assigned_on_the_page(reader):
    open_table(reader.open("u-value"), b"Layer;Dicke;Conductivity\nZdivo;30;0,6\nVlna;10;0,04")
    reader.root.locator('[data-setting="column.thickness"]').select_option(label="Dicke")
    reader.root.locator('[data-setting="unit.thickness"]').select_option("cm")
    expect(cell(reader, 0, "thickness")).to_have_value("300")
    assert reader.settle().value("resistance") == pytest.approx(RESISTANCE)


def test_a_weather_files_date_order_is_asked_for_and_saved(newcomer):
    upload(newcomer.open("climate").field("weather"), b"date,temp\n01/02/2023,-2\n01/03/2023,4")
    expect(newcomer.role("problems")).to_contain_text("Choose the date order")
    newcomer.root.locator('[data-setting="date_order"]').select_option("mdy")
    assert newcomer.settle().value("degree_days") == 38
    saved = newcomer.download("save")
    upload(newcomer.open("climate").role("open-case"), saved, "case.json")
    expect(newcomer.root.locator('[data-setting="date_order"]')).to_have_value("mdy")
