"""The path from typing to a result, on the chilled ceiling and moist air."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.reader import Reader

ARTICLE = {
    "floor_area": "39,5", "room_height": "3", "room_temperature": "27", "internal_load": "1 410",
    "external_load": "1200", "active_area": "28.2", "air_flow": "200", "supply_temperature": "16",
}  # fmt: skip


def test_the_articles_example_and_its_link(newcomer):
    newcomer.open("chilled-ceiling")
    for key, text in ARTICLE.items():
        newcomer.type(key, text)
    assert newcomer.value("actual_output") == pytest.approx(102.1, abs=0.1)
    expect(newcomer.root).to_contain_text("16 % to spare; raise the supply to 17.3 °C")
    newcomer.type("supply_temperature", "17.2")
    assert newcomer.value("actual_output") == pytest.approx(88.6, abs=0.1)

    colleague = Reader(newcomer.page.context.new_page(), newcomer.address)
    newcomer.page.bring_to_front()
    colleague.page.goto(newcomer.copied_link())
    assert colleague.settle().values() == newcomer.values()
    expect(colleague.field("supply_temperature")).to_have_value("17.2")


def test_the_default_example_reads_without_javascript(browser, address):
    page = browser.new_page(java_script_enabled=False)
    page.goto(f"{address}cs/methods/chilled-ceiling/")
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "static")
    expect(page.locator('[data-result="actual_output"]')).to_have_text("102,1")
    expect(page.locator(".hv-chart svg").first).to_be_visible()
    expect(page.locator(".hv-working math").first).to_be_visible()
    page.close()


def test_bad_input_is_marked_kept_and_leaves_no_current_result(reader):
    reader.open("chilled-ceiling").type("room_height", "tall", "invalid")
    expect(reader.field("room_height")).to_have_value("tall")
    expect(reader.field("room_height")).to_have_accessible_description(
        re.compile(r"not a number.*1\.5 to 15")
    )
    expect(reader.field("room_height")).to_have_attribute("aria-invalid", "true")
    expect(reader.role("problems")).to_contain_text("out of date")
    expect(reader.root.locator('[data-result="actual_output"]')).to_have_css(
        "text-decoration-line", "line-through"
    )
    assert reader.root.locator("[data-value]").count() == 0
    reader.type("room_height", "6")
    expect(reader.root.locator(".hv-warning")).to_contain_text("validated")


def test_a_link_says_which_value_is_bad_or_unknown(reader):
    reader.open(
        "chilled-ceiling", "?floor_area=<b>big</b>&<i>colour</i>=red&utm_source=mail", state="invalid"
    )
    expect(reader.role("problems")).to_contain_text("Floor area: “<b>big</b>” is not a number")
    expect(reader.role("notices")).to_contain_text("“<i>colour</i>”")
    expect(reader.role("notices")).not_to_contain_text("utm")
    reader.open("climate", "?rule=martian", state="invalid")
    expect(reader.role("problems")).to_contain_text("“martian” is not among the options")


def test_presets_reset_and_its_undoing(reader):
    reader.open("chilled-ceiling")
    reader.root.get_by_label("Construction").select_option(label="Plasterboard, 12.5 mm")
    assert reader.settle().value("rated_output") == pytest.approx(5.85 * 10**1.1095)
    reader.press("reset")
    expect(reader.field("ceiling_constant")).to_have_value("6.21")
    reader.role("notices").get_by_role("button", name="Undo").click()
    expect(reader.field("ceiling_constant")).to_have_value("5.85")


def test_a_third_property_of_moist_air_replaces_the_oldest(reader):
    reader.open("moist-air").type("dew_point", "10").type("relative_humidity", "80")
    assert reader.value("dry_bulb") == pytest.approx(13.4, abs=0.05)
    expect(reader.field("dry_bulb")).to_have_attribute("placeholder", re.compile(r"13\.[34]"))
    link = reader.copied_link()
    assert link.endswith("?relative_humidity=80&dew_point=10") or link.endswith(
        "?dew_point=10&relative_humidity=80"
    )
    reader.page.goto(link)
    assert reader.settle().value("dry_bulb") == pytest.approx(13.4, abs=0.05)


def test_the_mollier_chart_gives_values_on_hover_and_downloads(reader):
    reader.open("moist-air")
    reader.root.locator(".hv-chart .hv-lettering circle").first.hover(force=True)
    tip = reader.root.locator(".hv-tip")
    expect(tip).to_contain_text("kJ/kg")
    assert float(re.search(r"([\d.]+)\s°C", tip.inner_text())[1]) == pytest.approx(40, abs=0.5)
    assert reader.download("download-chart").startswith(b'<svg xmlns="http://www.w3.org/2000/svg"')


def test_the_language_switch_keeps_the_page_and_its_inputs(reader):
    reader.open("chilled-ceiling").field("supply_temperature").fill("17.2")
    reader.page.get_by_role("link", name="Česky").click()
    expect(reader.page.locator("h1")).to_contain_text("Chladicí strop")
    assert reader.settle().value("actual_output") == pytest.approx(88.6, abs=0.1)


def test_python_outlives_page_changes_and_history_keeps_inputs(reader):
    reader.open("chilled-ceiling").field("supply_temperature").fill("17.2")
    (worker,) = reader.page.workers
    reader.follow("moist-air").type("dry_bulb", "33")
    reader.page.wait_for_url("**/moist-air/?dry_bulb=33*")
    reader.page.go_back()
    expect(reader.field("supply_temperature")).to_have_value("17.2")
    assert reader.settle().value("actual_output") == pytest.approx(88.6, abs=0.1)
    reader.page.go_forward()
    expect(reader.field("dry_bulb")).to_have_value("33")
    assert reader.page.workers == [worker]


def test_only_the_open_calculators_code_is_loaded(newcomer):
    requested = []
    newcomer.page.on("request", lambda request: requested.append(request.url.rpartition("/")[2]))
    newcomer.open("chilled-ceiling")
    assert sorted(name for name in requested if name.endswith(".zip")) == ["chilled-ceiling.zip", "core.zip"]


@pytest.mark.parametrize("query", ["chladicí strop", "chladici strop", "CHLADICI STR"])
def test_search_finds_czech_words_with_or_without_accents(reader, query):
    reader.page.goto(f"{reader.address}cs/")
    reader.page.get_by_role("searchbox").fill(query)
    reader.page.locator('.hv-search a[href*="cs/methods/chilled-ceiling/"]').click()
    expect(reader.page.locator("h1")).to_contain_text("Chladicí strop")
    reader.settle()


def test_the_theme_is_switched_by_keyboard_and_remembered(newcomer):
    newcomer.page.goto(newcomer.address)
    newcomer.page.get_by_role("button", name="Switch between light and dark").press("Enter")
    newcomer.page.goto(f"{newcomer.address}cs/")
    expect(newcomer.page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")


def test_an_equations_anchor_leads_to_it(reader):
    reader.open("chilled-ceiling", "?supply_temperature=17#eq-rated-output")
    expect(reader.page.locator("#eq-rated-output")).to_be_in_viewport()


def test_the_menu_leads_to_another_subject_on_a_phone_and_by_keyboard(reader):
    page = reader.open("chilled-ceiling").page
    menu = page.locator(".md-nav--primary")
    page.wait_for_function("window.document$")
    menu.locator("label.md-nav__link", has_text="Heat transfer").press("Enter")
    menu.get_by_role("link", name="Convection").press("Enter")
    expect(page.locator("h1")).to_be_focused()
    page.set_viewport_size({"width": 360, "height": 740})
    page.get_by_role("button", name="Menu").click()
    menu.locator("label.md-nav__title", has_text="Heat transfer").click()
    menu.locator("label.md-nav__link", has_text="The building").click()
    menu.get_by_role("link", name="Envelope label").click()
    expect(page.locator("h1")).to_contain_text("Envelope label")
    expect(page.locator("h1")).to_be_in_viewport()
