"""The example's facts, and a case of one's own, on the page."""

from playwright.sync_api import expect

from calc import load
from tests.browser.reader import upload


def marked(reader):
    return reader.root.locator(".hv-assumed").evaluate_all("(all) => all.map((item) => item.dataset.field)")


def test_the_examples_facts_are_named_until_they_are_accepted(reader):
    reader.open("safety-valve")
    line = reader.root.locator(".hv-assumed-line")
    expect(line).to_have_count(0)
    reader.type("installed_area", "201").type("power", "44").type("power", "45")
    assert marked(reader) == ["opening_pressure", "discharge_coefficient"]
    expect(reader.root.locator(".hv-good")).to_have_count(0)
    assert "power=45" in reader.copied_link()
    reader.press("accept")
    reader.settle()
    expect(line).to_have_count(0)
    expect(reader.root.locator(".hv-good")).to_have_count(1)
    reader.page.goto(reader.copied_link())
    assert marked(reader.settle()) == []


def test_a_loaded_example_stays_an_example_in_links_and_files(reader):
    reader.open("expansion-vessel").load_example("house")
    assert marked(reader) == []
    expected = load("expansion-vessel").starting_from("house").run({"height": 7})
    assert marked(reader.type("height", "7")) == expected.assumed
    saved = reader.download("save")
    reader.page.goto(reader.copied_link())
    assert marked(reader.settle()) == expected.assumed
    upload(reader.open("expansion-vessel").role("open-case"), saved, "case.json")
    expect(reader.field("height")).to_have_value("7")
    assert marked(reader.settle()) == expected.assumed
    reader.assert_shows(expected)


def test_a_blank_case_lists_things_to_do_and_no_errors(reader):
    reader.open("safety-valve").press("blank")
    reader.settle("invalid")
    to_do = reader.root.locator(".hv-to-do button")
    expect(to_do).to_have_count(3)
    expect(
        reader.root.locator('[aria-invalid="true"], [data-result], [data-role="problems"] li')
    ).to_have_count(0)
    to_do.first.click()
    expect(reader.field("power")).to_be_focused()
    reader.type("power", "20", "invalid").type("opening_pressure", "300", "invalid")
    reader.type("discharge_coefficient", "0.5")
    expect(to_do).to_have_count(0)
    assert marked(reader) == []


def test_a_link_says_that_an_input_is_switched_off(reader):
    reader.open("boiler-room", "?combustion_air=400")
    expect(reader.root.locator(".hv-warning")).to_contain_text("Not used with this choice")


def test_a_stage_opened_on_its_own_keeps_the_examples_facts_unconfirmed(newcomer):
    newcomer.open("heating-project", "?installed_vessel=100")
    stage = newcomer.root.locator('[data-stage="vessel"]')
    stage.locator("summary").first.click()
    newcomer.press("open-stage", stage)
    newcomer.page.wait_for_selector('[data-calculator="expansion-vessel"]')
    assert "height" in marked(newcomer.settle())
    assert "installed_volume" not in marked(newcomer)
