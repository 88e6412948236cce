"""Typing with units, stepping, dragging, linked tables, and taking results elsewhere."""

import io

import openpyxl
import pytest
from playwright.sync_api import expect

from calc import run
from tests.browser.test_every_page import assert_accessible_and_narrow


def grid(reader, key):
    return reader.root.locator(f'[data-field="{key}"]')


def cells(reader, key, column):
    return grid(reader, key).locator(f'[data-column="{column}"]')


def column(reader, key, name):
    return cells(reader, key, name).evaluate_all("(all) => all.map((item) => item.value)")


def centre(locator):
    locator.scroll_into_view_if_needed()
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(reader, locator, right, down=0):
    x, y = centre(locator)
    mouse = reader.page.mouse
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + right, y + down, steps=4)
    mouse.up()


def test_a_field_keeps_its_unit_and_says_what_it_means(reader):
    reader.open("safety-valve").type("opening_pressure", "3 bar").type("power", "2*12 500 W")
    expect(reader.root.locator(".hv-meaning")).to_have_text(["= 25 kW", "= 300 kPa"])
    reader.assert_shows(run("safety-valve", opening_pressure=300, power=25))
    reader.page.goto(reader.copied_link())
    expect(reader.settle().field("opening_pressure")).to_have_value("3 bar")
    expect(reader.type("power", "3 kg", "invalid").role("problems")).to_contain_text(
        "“kg” is a unit of another kind"
    )
    cells(reader.open("u-value"), "layers", "thickness").first.fill("2 cm")
    expect(grid(reader.settle(), "layers").locator(".hv-meaning")).to_have_text("= 20 mm")
    assert_accessible_and_narrow(reader.page)


def test_a_results_unit_is_switched_and_remembered(newcomer):
    result = newcomer.open("heat-source").root.locator('[data-result="connection_load"]')
    newcomer.press("switch-unit")
    expect(result).to_have_text("300\u00a0006")
    assert newcomer.value("connection_load") == pytest.approx(87.923)
    expect(newcomer.open("heat-source").root.locator(".hv-headline button").first).to_have_text("Btu/h")


def test_arrow_keys_and_sliders_step_a_value(reader):
    reader.open("chilled-ceiling")
    for key, typed, press, stepped in [
        ("supply_temperature", "16", "ArrowUp", "16.5"),
        ("internal_load", "1000", "ArrowDown", "990"),
        ("internal_load", "1,5 kW", "Shift+ArrowUp", "2.5 kW"),
    ]:
        reader.type(key, typed).field(key).press(press)
        expect(reader.field(key)).to_have_value(stepped)
    reader.settle().root.locator('[data-slides="supply_temperature"]').fill("18")
    reader.settle().assert_shows(run("chilled-ceiling", supply_temperature=18, internal_load=2500))


def test_a_rename_carries_through_and_is_undone_at_once(reader):
    reader.open("room-heat-loss").load_example("bungalow")
    before, old = column(reader, "elements", "room"), column(reader, "rooms", "name")[0]
    cells(reader, "rooms", "name").first.fill("")
    reader.page.keyboard.type("Salon")
    assert column(reader.settle(), "elements", "room") == [
        "Salon" if name == old else name for name in before
    ]
    cells(reader, "elements", "room").first.focus()
    expect(reader.root.locator("#names-elements-room option").first).to_have_attribute("value", "Salon")
    reader.page.keyboard.press("Control+z")
    assert column(reader.settle(), "elements", "room") == before


@pytest.mark.parametrize("offer", ["Delete them too", "Reassign them to"])
def test_deleting_a_row_in_use_offers_a_way_out(reader, offer):
    reader.open("room-heat-loss").load_example("bungalow")
    before, (gone, other, *_) = column(reader, "elements", "room"), column(reader, "rooms", "name")
    cells(reader, "rooms", "name").first.focus()
    reader.press("delete-row", grid(reader, "rooms"))
    expect(reader.settle("invalid").root.locator('[aria-invalid="true"]')).to_have_count(before.count(gone))
    grid(reader, "rooms").get_by_role("button", name=offer).click()
    kept = [other if name == gone else name for name in before if name != gone or "Reassign" in offer]
    assert column(reader.settle(), "elements", "room") == kept


def test_rows_are_selected_duplicated_deleted_and_cleared(reader):
    sections = grid(reader.open("pipe-network"), "sections")
    names, parents = column(reader, "sections", "name"), column(reader, "sections", "parent")
    cells(reader, "sections", "name").nth(2).focus()
    reader.press("add-row", sections)
    assert column(reader, "sections", "parent")[3] == parents[2] != ""
    reader.press("undo", sections)
    for row in (1, 2):
        sections.get_by_label(f"Select row {row}", exact=True).check()
    reader.press("duplicate-row", sections)
    assert column(reader.settle(), "sections", "name")[:4] == [*names[:2], f"{names[0]} 2", f"{names[1]} 2"]
    for row in (3, 4):
        sections.get_by_label(f"Select row {row}", exact=True).check()
    reader.press("delete-row", sections)
    assert column(reader, "sections", "name") == names
    reader.press("clear-table", sections)
    assert column(reader, "sections", "name") == []
    reader.press("undo", sections)
    assert column(reader.settle(), "sections", "name") == names


def test_a_listed_materials_name_fills_in_its_properties(reader):
    cells(reader.open("u-value"), "layers", "name").nth(2).fill("mineral wool")
    assert [column(reader.settle(), "layers", name)[2] for name in ("thickness", "conductivity")] == [
        "140",
        "0.04",
    ]


def test_the_state_on_the_chart_is_dragged_by_mouse_and_keyboard(reader):
    grip = reader.open("moist-air").root.locator("[data-grip]")
    before = reader.value("humidity_ratio")
    drag(reader, grip, 40, 40)
    expect(reader.field("wet_bulb")).to_have_value("")
    assert (reader.settle().value("dry_bulb") < 40, reader.value("humidity_ratio") > before) == (True, True)
    typed = reader.field("dry_bulb").input_value()
    grip.focus()
    for _ in range(2):
        reader.page.keyboard.press("ArrowUp")
        expect(reader.field("dry_bulb")).not_to_have_value(typed)
        assert float(reader.settle().field("dry_bulb").input_value()) > float(typed)
        typed = reader.field("dry_bulb").input_value()


def test_a_layers_face_is_dragged_by_touch_and_undone(reader):
    x, y = centre(reader.open("u-value").root.locator("[data-grip]").nth(1))
    screen = reader.page.context.new_cdp_session(reader.page)
    for kind, points in [
        ("Start", [x]),
        ("Move", [x + 20]),
        ("Move", [x + 40]),
        ("Move", [x + 60]),
        ("End", []),
    ]:
        screen.send(
            "Input.dispatchTouchEvent",
            {"type": f"touch{kind}", "touchPoints": [{"x": at, "y": y} for at in points]},
        )
        reader.settle()
    reader.page.wait_for_function("() => document.querySelectorAll('[data-column=thickness]')[1].value > 360")
    reader.press("undo", grid(reader, "layers"))
    assert column(reader, "layers", "thickness")[1] == "300"


def test_losses_are_sent_to_radiators_and_on_to_the_network(reader):
    total = reader.open("room-heat-loss").load_example("bungalow").value("total_loss")
    for target in ("radiator-output", "pipe-network"):
        reader.root.locator(f'[data-target="{target}"]').click()
        reader.page.wait_for_selector(f'[data-calculator="{target}"]')
        reader.settle()
    assert reader.value("total_load") == pytest.approx(total, abs=3)
    expect(reader.root.locator(".hv-assumed-line")).to_contain_text("Sections")


def test_a_table_is_copied_for_word_and_excel_and_the_case_downloads_as_a_workbook(reader):
    cells(reader.open("u-value"), "layers", "name").first.fill("=1+1")
    read = "async (type) => (await (await navigator.clipboard.read())[0].getType(type)).text()"
    table = reader.settle().root.locator('[data-region="tables"] figure').first
    reader.press("copy-table", table)
    expect(table.locator('[data-topic="copy"]')).to_contain_text("Copied")
    assert reader.page.evaluate(read, "text/plain").splitlines()[1].split("\t")[:2] == ["'=1+1", "15"]
    assert "<td>15</td>" in reader.page.evaluate(read, "text/html")
    book = openpyxl.load_workbook(io.BytesIO(reader.download("download-workbook")))
    assert any(
        cell == pytest.approx(reader.value("u_value")) for row in book["Results"].values for cell in row
    )


@pytest.mark.parametrize("width", [1360, 360])
def test_the_sections_stay_in_reach(reader, width):
    reader.page.set_viewport_size({"width": width, "height": 700})
    sections = reader.open("u-value").page.locator(".hv-sections")
    sections.get_by_role("link", name="Worked example").click()
    expect(reader.page.locator("#worked-example")).to_be_in_viewport()
    expect(sections).to_be_in_viewport()
