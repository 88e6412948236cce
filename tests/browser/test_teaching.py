"""Exercises of the teacher's choosing, a path's task, the compact embed and the home page's questions."""

from playwright.sync_api import expect

import calc


def test_a_teacher_chooses_what_varies_and_what_is_asked(reader):
    panel = reader.open("chilled-ceiling").tool("exercise")
    panel.locator('[data-role="text"]').fill("Size <b>this</b> ceiling.")
    for role, key in (("vary", "supply_temperature"), ("ask", "rated_output")):
        box = panel.locator(f'[data-role="{role}"] [value="{key}"]')
        box.evaluate("(box) => { const fold = box.closest('details'); if (fold) fold.open = true; }")
        box.check()
    reader.press("exercise-link")
    link = panel.locator("a.hv-address").get_attribute("href")
    expect(panel.get_by_role("img", name="QR code")).to_be_visible()

    reader.page.goto(f"{link}&_variant=3")
    exercise = reader.settle().role("exercise")
    expect(exercise).to_contain_text("Size <b>this</b> ceiling.")
    expect(exercise).to_contain_text("Floor area")
    expect(exercise.locator("[data-answer]")).to_have_count(1)
    default = calc.run("chilled-ceiling").inputs
    supply = float(reader.field("supply_temperature").input_value())
    assert supply != default.supply_temperature
    assert float(reader.field("floor_area").input_value()) == default.floor_area
    answer = calc.run("chilled-ceiling", supply_temperature=supply).rated_output
    exercise.locator('[data-answer="rated_output"]').fill(f"{answer:.1f}")
    reader.press("check-answers")
    expect(exercise.locator(".hv-verdict")).to_contain_text("right")


def test_a_paths_task_stays_above_the_calculator_through_changes_and_a_reload(reader):
    reader.page.goto(f"{reader.address}cs/paths/heat-pump-house/")
    reader.page.get_by_role("link", name="dům v Praze").click()
    task = reader.settle().root.locator(".hv-task")
    expect(task).to_contain_text("Zvyšte teplotu přívodu na 55")
    reader.type("supply_temperature", "55")
    reader.page.wait_for_url("**supply_temperature=55**")
    reader.page.reload()
    reader.settle()
    task.locator("summary").click()
    expect(task).to_contain_text(f"{reader.value('scop'):.2f}".replace(".", ","))


def test_a_path_ends_in_exercises(reader):
    reader.page.goto(f"{reader.address}paths/heating/")
    reader.page.locator('a[href*="_exercise="]').first.click()
    expect(reader.settle().role("exercise").locator("[data-answer]").first).to_be_visible()


def test_a_compact_embed_keeps_its_answer_in_view_and_reports_its_height(reader):
    source = f"{reader.address}embed/chilled-ceiling/?_view=compact"
    reader.page.goto(f"{reader.address}using/")
    reader.page.set_content(
        "<script>onmessage = (event) => { window.height = event.data.hvacMethodsHeight; }</script>"
        f'<iframe src="{source}" width="760" height="480"></iframe>'
    )
    frame = reader.page.frame_locator("iframe")
    expect(frame.locator("[data-calculator]")).to_have_attribute("data-state", "live")
    frame.locator('[name="supply_temperature"]').fill("17.2")
    expect(frame.locator('[data-result="actual_output"]')).to_be_in_viewport()
    reader.page.wait_for_function("window.height > 0")


def test_the_home_page_starts_from_a_question(reader):
    reader.page.goto(reader.address)
    reader.page.get_by_role("link", name="Will my radiators do with a heat pump?").click()
    reader.page.wait_for_selector('[data-calculator="radiator-output"]')
    expect(reader.settle().root).to_contain_text("too small in: Bedroom, Bathroom")
