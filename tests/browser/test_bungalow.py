"""A house from a blank page to its printed report."""

import json
import re

import pytest
from playwright.sync_api import expect

from calc import load
from calc.frontends.json_report import localised

ROOMS = (
    ("Living room", 0, 0, 6, 4.5),
    ("Kitchen", 6, 0, 4, 4.5),
    ("Bedroom", 0, 4.5, 4, 3.5),
    ("Hall", 4, 4.5, 3, 3.5),
    ("Bathroom", 7, 4.5, 3, 3.5),
)
OPENINGS = (
    {"room": "Living room", "count": "2"},
    {"side": "west", "width": "1.2"},
    {"room": "Kitchen", "height": "1.2"},
    {"room": "Bedroom", "side": "west"},
    {"room": "Hall", "side": "north", "width": "1", "height": "2.1", "kind": "door"},
    {"room": "Bathroom", "side": "north", "width": "0.8", "height": "0.8"},
)
POINTS = "-15\t2.6\t2.4\n-7\t3\t3.1\n2\t1.8\t4.2\n7\t1.8\t5.8\n12\t1.9\t7.6"


class Designer:
    """Counts every click, drag and filled field."""

    def __init__(self, reader):
        self.reader, self.root, self.actions = reader, reader.root, 0

    def click(self, target):
        self.actions += 1
        target.click()

    def enter(self, control, text):
        self.actions += 1
        control.select_option(text) if control.evaluate(
            "(item) => item.tagName"
        ) == "SELECT" else control.fill(text)

    def fill(self, **values):
        for key, text in values.items():
            self.enter(self.reader.field(key), text)

    def preset(self, words):
        self.actions += 1
        option = self.root.locator(".hv-presets option", has_text=words).first
        option.locator("..").select_option(label=option.inner_text())

    def open(self, stage):
        self.click(self.root.locator(f'[data-stage="{stage}"] > summary'))

    def cells(self, table, **cells):
        for column, text in cells.items():
            self.enter(self.root.locator(f'[data-field="{table}"] tbody [data-column="{column}"]').last, text)

    def add(self, table, **cells):
        self.click(self.root.locator(f'[data-field="{table}"] [data-action="add-row"]'))
        self.cells(table, **cells)

    def drag(self, start, end):
        self.actions += 1
        self.reader.settle()
        chart = self.root.locator('[data-region="plan.charts"] svg[data-scales]').first
        chart.evaluate("(svg) => svg.scrollIntoView({block: 'center'})")
        scales = json.loads(chart.get_attribute("data-scales"))
        mouse = self.reader.page.mouse

        def pixel(place):
            inner = [
                first + (last - first) * (value - low) / (high - low)
                for value, (first, last, low, high, _) in zip(place, scales, strict=True)
            ]
            return chart.evaluate(
                "(svg, [x, y]) => { const p = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()); return [p.x, p.y]; }",
                inner,
            )

        first, last = pixel(start), pixel(end)
        mouse.move(*first)
        mouse.down()
        mouse.move(*last)
        mouse.up()


def assert_cell(reader, table, row, column, text):
    expect(
        reader.root.locator(f'[data-field="{table}"] tbody [data-column="{column}"]').nth(row)
    ).to_have_value(text)


def test_the_bungalow_from_blank_to_its_report_in_eighty_actions(reader):
    user = Designer(reader.open("heating-project"))
    user.click(reader.root.locator('[data-action="blank"]'))
    user.preset("Praha")
    user.preset("A home")
    user.preset("35/30")
    for row, (name, x, y, width, depth) in enumerate(ROOMS):
        user.drag((x + width, y + depth), (x, y))
        assert_cell(reader, "plan", row, "depth", str(depth))
        user.cells("plan", room=name)
    for cells in OPENINGS:
        user.add("openings", **cells)
    user.preset("New, low-energy")
    user.open("envelope")
    user.fill(bridge_allowance="0.02")
    user.open("rooms")
    user.fill(air_leakage="1", recovery_efficiency="85")
    user.open("floors")
    user.fill(emitters="floors")
    user.open("radiators")
    user.add("radiators", room="Bathroom", model="panel_33_900", length="1100")
    user.open("hot_water")
    user.fill(occupants="4", coil_supply_temperature="60", coil_return_temperature="55")
    user.open("source")
    user.fill(source_type="heat_pump", unit_output="2.7", backup_output="2")
    user.open("heat_pump")
    user.add("test_points")
    user.actions += 1
    reader.page.evaluate("(text) => navigator.clipboard.writeText(text)", POINTS)
    reader.page.keyboard.press("Control+v")
    assert_cell(reader, "test_points", 4, "cop", "7.6")
    user.fill(rated_supply="35")
    user.open("valve")
    user.fill(opening_pressure="300", discharge_coefficient="0.45")
    user.open("vessel")
    user.fill(height="2", unit_water="10")
    user.click(reader.root.get_by_text("Title block of the report"))
    user.fill(project_name="Bungalow", address="Praha")
    reader.settle()
    reader.page.evaluate("() => { window.print = () => { window.hasPrinted = true; }; }")
    user.click(reader.root.locator('[data-action="print"]').first)
    reader.page.wait_for_function("window.hasPrinted")

    assert user.actions <= 80, user.actions
    areas = {"wall_area": 94.91, "opening_area": 13.09, "roof_area": 80, "ground_area": 80, "perimeter": 36}
    assert {key: reader.value(f"plan.{key}") for key in areas} == pytest.approx(areas)
    example = load("heating-project").starting_from("bungalow").run()
    for key in ("total_loss", "total_energy", "scop", "floor_pipe", "vessel_volume", "failed_checks"):
        assert reader.value(key) == pytest.approx(example.values[key]), key
    expect(reader.root.locator('[data-region="missing"]')).to_be_empty()
    assert 2 <= len(re.findall(rb"/Type\s*/Page\b", reader.page.pdf(prefer_css_page_size=True))) <= 6


def test_rooms_are_moved_resized_and_renamed_on_the_plan(reader):
    user = Designer(reader.open("heating-project", "?_start=bungalow"))
    user.drag((10, 4.5), (11.05, 4.4))
    assert_cell(reader, "plan", 1, "width", "5")
    user.drag((8, 2), (8, 1))
    assert_cell(reader, "plan", 1, "y", "-1")
    user.cells("plan", room="Shower room")
    assert_cell(reader, "openings", 5, "room", "Shower room")
    assert_cell(reader, "radiators", 0, "room", "Shower room")
    assert reader.settle().value("plan.floor_area") == 84.5


def test_a_pinned_variant_stays_beside_the_changed_building_and_travels_in_its_link(reader):
    before = reader.open("heating-project", "?_start=bungalow").value("total_loss")
    reader.press("take-offer")
    reader.type("wall_u_value", "0.3")
    link = reader.copied_link()
    reader.page.goto("about:blank")
    reader.page.goto(link)
    row = reader.settle().root.locator('[data-table="variants"] tr', has_text="Heat load")
    assert [re.sub(r"\D", "", cell) for cell in row.locator("td").all_inner_texts()[2:4]] == [
        str(round(before)),
        str(round(reader.value("total_loss"))),
    ]
    reader.root.locator(".hv-report > summary").click()
    assert reader.download("download-schedules").startswith(b"PK")


def test_buttons_start_a_storey_and_enter_the_proposed_radiators(reader):
    user = Designer(reader.open("heating-project", "?_start=bungalow&emitters=radiators&slab_u_value=1"))
    reader.root.locator('[data-region="plan.charts"]').scroll_into_view_if_needed()
    reader.root.get_by_role("button", name="Add a storey above").click()
    assert_cell(reader, "plan", 5, "storey", "2")
    assert reader.settle().value("plan.floor_area") == 80 + 27
    expect(reader.root.locator('[data-region="plan.charts"] figure')).to_have_count(2)
    user.open("radiators")
    reader.root.get_by_role("button", name="Take the proposed radiators").click()
    assert_cell(reader, "radiators", 4, "room", "Room 6")
    assert "radiators in" not in reader.settle().root.locator('[data-region="verdicts"]').inner_text()


def test_a_drag_shows_the_heat_load_as_it_goes_and_everything_else_at_its_end(reader):
    reader.page.set_viewport_size({"width": 390, "height": 800})
    before = reader.open("heating-project", "?_start=bungalow").values()
    headline = reader.root.locator('[data-region="headline"]')
    height = headline.bounding_box()["height"]
    handle = reader.root.locator('[data-region="plan.charts"] circle[data-grip]').nth(1)
    handle.hover()
    box, mouse = handle.bounding_box(), reader.page.mouse
    mouse.down()
    mouse.move(box["x"] + 50, box["y"] + box["height"] / 2)
    load_shown = reader.root.locator('[data-result="total_loss"]')
    expect(load_shown).not_to_have_attribute("data-value", before["total_loss"])
    expect(reader.root.locator('[data-result="failed_checks"]')).to_have_count(0)
    assert headline.bounding_box()["height"] == pytest.approx(height, abs=1)
    while_dragged = reader.value("total_loss")
    mouse.up()
    plan = localised(load("heating-project").starting_from("bungalow").completed({})["plan"], "en")
    widths = reader.settle().root.locator('[data-field="plan"] tbody [data-column="width"]')
    plan[1]["width"] = widths.nth(1).input_value()
    expected = load("heating-project").starting_from("bungalow").run({"plan": plan})
    reader.assert_shows(expected)
    assert while_dragged == pytest.approx(expected.total_loss)
