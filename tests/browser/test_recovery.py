"""Whatever fails, nothing typed is lost and no stale result passes for current."""

import pytest
from playwright.sync_api import expect

from site_scripts.bench.weather import daily_file
from site_scripts.paths import SITE
from site_scripts.server import Handler, serving
from tests.browser.reader import BASE_PATH, upload

BLOCK_STORAGE = """
for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
  Object.defineProperty(window, name, { get() { throw new DOMException("blocked", "SecurityError") } });
}"""


def faulty_host(file_name, fault):
    class Faulty(Handler):
        is_broken = True

        def do_GET(self):
            if not (self.is_broken and self.path.endswith(file_name)):
                return super().do_GET()
            if fault == "refused":
                return self.send_error(503)
            with self.send_head() as file:
                content = file.read()
            self.close_connection = True
            return self.wfile.write(content[: len(content) // 2])

    return Faulty


@pytest.mark.parametrize(
    ("file_name", "fault"),
    [
        ("worker.js", "refused"),
        ("pyodide.asm.js", "refused"),
        ("pyodide.bin", "cut off"),
        ("core.zip", "cut off"),
        ("chilled-ceiling.zip", "refused"),
    ],
)
def test_a_failed_download_can_be_retried(newcomer, file_name, fault):
    host = faulty_host(file_name, fault)
    with serving(SITE, BASE_PATH, handler=host) as newcomer.address:
        newcomer.open("chilled-ceiling", "?supply_temperature=17.2", state="failed")
        expect(newcomer.role("status")).to_contain_text("could not be loaded")
        assert newcomer.root.locator("[data-value]").count() == 0
        host.is_broken = False
        newcomer.press("retry")
        expect(newcomer.root).to_have_attribute("data-state", "live")
        assert newcomer.value("actual_output") == pytest.approx(88.6, abs=0.1)


def test_what_is_typed_while_python_loads_is_kept(newcomer):
    held = []
    newcomer.page.context.route("**/core.zip", lambda route: held.append(route))
    newcomer.page.goto(f"{newcomer.address}methods/chilled-ceiling/")
    expect(newcomer.root).to_have_attribute("data-state", "loading")
    expect(newcomer.root.get_by_role("progressbar")).to_be_visible()
    newcomer.field("supply_temperature").fill("17.2")
    expect(newcomer.role("problems")).to_contain_text("out of date")
    while not held:
        newcomer.page.wait_for_timeout(50)
    held[0].continue_()
    assert newcomer.settle().value("actual_output") == pytest.approx(88.6, abs=0.1)


@pytest.mark.parametrize("crash", ["self.close()", "setTimeout(() => { throw new Error('crash') })"])
def test_a_crashed_worker_is_replaced_at_the_next_keystroke(reader, crash):
    reader.open("chilled-ceiling")
    reader.page.workers[0].evaluate(f"() => {{ setTimeout(() => {{ {crash} }}, 50) }}")
    expect(reader.root).to_have_attribute("data-state", "failed")
    reader.field("supply_temperature").fill("17.2")
    assert reader.values()["actual_output"] is None or reader.value("actual_output") < 90
    assert reader.settle().value("actual_output") == pytest.approx(88.6, abs=0.1)


@pytest.mark.parametrize(
    "damage", ["bytes.slice(0, bytes.length / 2)", "bytes.fill(7, 3e6, 4e6)"], ids=["cut", "spoilt"]
)
def test_a_damaged_snapshot_does_not_stop_the_calculator(newcomer, damage):
    newcomer.open("chilled-ceiling")
    spoil = """async () => {
      const name = (await caches.keys()).find((name) => name.startsWith("hvac-snapshot"));
      const [key] = name ? await (await caches.open(name)).keys() : [];
      if (!key) return false;
      const cache = await caches.open(name), stored = await cache.match(key);
      const bytes = new Uint8Array(await stored.arrayBuffer());
      await cache.put(key, new Response(DAMAGE, { headers: { Layout: stored.headers.get("Layout") } }));
      return true;
    }""".replace("DAMAGE", damage)
    assert any(newcomer.page.evaluate(spoil) or newcomer.page.wait_for_timeout(200) for _ in range(150))
    assert newcomer.open("chilled-ceiling").value("actual_output") == pytest.approx(102.1, abs=0.1)


def test_only_the_answer_to_the_latest_input_is_ever_shown(reader):
    # Each answer is held back less than the one before, so unguarded answers would arrive in reverse.
    reader.page.add_init_script("""
      let delay = 0;
      window.slowDown = () => { delay = 400 };
      const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
      Object.defineProperty(Worker.prototype, "onmessage", { set(handler) {
        set.call(this, (event) => setTimeout(() => handler(event), delay = Math.max(delay - 90, 0)));
      } });""")
    reader.open("chilled-ceiling")
    reader.page.evaluate("""() => {
      slowDown();
      window.shown = new Set();
      new MutationObserver(() => shown.add(document.querySelector("[data-result=rated_output]").textContent))
        .observe(document.querySelector("[data-region=results]"), { subtree: true, childList: true, characterData: true });
      const input = document.querySelector("[name=supply_temperature]");
      for (const text of ["1", "", "18", "17", "17.2"]) {
        input.value = text;
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }
    }""")
    reader.settle().page.wait_for_timeout(500)
    assert reader.page.evaluate("[...shown]") == ["69.72"]


def test_blocked_storage_only_costs_the_draft(newcomer):
    newcomer.page.add_init_script(BLOCK_STORAGE)
    newcomer.open("heating-project").load_example("house")
    expect(newcomer.role("notices")).to_contain_text("storage is full or blocked")
    before = newcomer.values()
    newcomer.page.wait_for_url("**_start=house*")
    newcomer.page.reload()
    assert newcomer.settle().values() == before
    newcomer.page.get_by_role("button", name="Switch between light and dark").click()
    expect(newcomer.page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")


def test_full_storage_is_reported_and_the_address_keeps_the_work(newcomer):
    newcomer.open("heating-project").page.evaluate("""() => {
      for (let size = 1 << 22, key = 0; size; ) {
        try { localStorage.setItem(key++, "x".repeat(size)) } catch { size >>= 1 }
      }
    }""")
    before = newcomer.load_example("house").values()
    expect(newcomer.role("notices")).to_contain_text("storage is full or blocked")
    newcomer.page.wait_for_url("**_start=house*")
    newcomer.page.reload()
    assert newcomer.settle().values() == before


def test_a_return_visit_starts_from_the_snapshot(newcomer):
    is_stored = (
        "async () => (await caches.match(new URL('snapshot', document.querySelector('[rel=icon]').href)))?.ok"
    )
    newcomer.open("chilled-ceiling")
    assert any(newcomer.page.evaluate(is_stored) or newcomer.page.wait_for_timeout(200) for _ in range(150))
    newcomer.open("moist-air")
    assert newcomer.page.workers[0].evaluate("Boolean(pyodide._api.config._loadSnapshot)")


def test_an_opened_file_survives_going_back_reloading_and_changing_language(newcomer):
    upload(newcomer.open("climate").field("weather"), daily_file(730), "station.csv")
    expect(newcomer.role("file-name")).to_have_text("station.csv")
    with_file = newcomer.settle().values()
    newcomer.follow("moist-air").page.go_back()
    for leave in (newcomer.page.reload, newcomer.page.get_by_role("link", name="Česky").click, None):
        expect(newcomer.role("file-name")).to_have_text("station.csv")
        assert newcomer.settle().values() == with_file
        if leave:
            with newcomer.page.expect_event("load"):
                leave()
