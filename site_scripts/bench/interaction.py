"""How the live page behaves: keystrokes, memory over a long sitting, and large inputs."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from playwright.sync_api import Page, sync_playwright

from calc import calculator_ids, load
from calc.core import Upload
from calc.files.saved_case import case_text
from site_scripts.bench.figure import Figure
from site_scripts.bench.growth import KLEMENTINUM_ROWS
from site_scripts.bench.networks import network_inputs
from site_scripts.bench.projects import project_inputs
from site_scripts.bench.weather import daily_file, hourly_file
from site_scripts.chromium import launch
from site_scripts.paths import SITE
from site_scripts.server import serving

FRAME_MS = 1000 / 60
LONG_TASK_MS = 50
# A pause that a reader begins to notice.
NOTICEABLE_MS = 200
KEYSTROKES = 21
_LIVE = "[data-state=live]:not([aria-busy])"
_WATCH_LONG_TASKS = """() => {
  window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration)))
    .observe({ type: "longtask" });
}"""
# `answered()` settles when the calculator has put its next answer on the page.
_WATCH_ANSWERS = """
const dispatch = EventTarget.prototype.dispatchEvent;
let notify = () => {};
window.answered = () => new Promise((resolve) => { notify = resolve; });
EventTarget.prototype.dispatchEvent = function (event) {
  if (event.type === "settled") notify();
  return dispatch.call(this, event);
};
"""
# Nudges the first number; a keystroke ends when the frame that shows its result has been painted.
_TYPE = """async ([count, isTimed]) => {
  const root = document.querySelector("[data-calculator]");
  const input = [...root.querySelectorAll("input.hv-number[name]")].find((item) => item.offsetParent && +item.value);
  input.focus();
  const changed = (node, options) => new Promise((resolve) => {
    new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(node, options);
  });
  const start = +input.value, times = [];
  for (let index = 1; index <= count; index++) {
    if (isTimed) await new Promise((resolve) => setTimeout(resolve, 120));
    const began = performance.now();
    input.value = String(+(start * (1 - (index % 97) * 1e-4)).toPrecision(6));
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await answered();
    if (isTimed) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - began);
    if (isTimed && root.ariaBusy) await changed(root, { attributeFilter: ["aria-busy"] });
  }
  if (root.dataset.state !== "live") throw new Error(`${root.dataset.calculator} refused ${input.name}`);
  return times;
}"""
# Drags the first mark to and fro; a step ends like a keystroke.
_DRAG_STEP = """() => {
  window.step = new Promise((resolve) => addEventListener("pointermove", async () => {
    const began = performance.now();
    await answered();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)));
  }, { once: true, capture: true }));
}"""
_MEMORY = """() => [
  pyodide._module.HEAP8.length / 1e6,
  pyodide.runPython("import gc; gc.collect(); len(gc.get_objects())"),
]"""


@contextmanager
def _site() -> Iterator[tuple[Page, str]]:
    with serving(SITE) as address, sync_playwright() as playwright:
        page = launch(playwright).new_page(viewport={"width": 1360, "height": 900})
        page.set_default_timeout(120_000)
        page.add_init_script(_WATCH_ANSWERS)
        yield page, address


def _open(page: Page, address: str, name: str, query: str = "") -> None:
    page.goto(f"{address}methods/{name}/{query}")
    page.wait_for_selector(_LIVE)
    page.wait_for_timeout(700)
    page.evaluate(_WATCH_LONG_TASKS)


def measure_typing() -> Iterator[Figure]:
    names = [
        name
        for name in calculator_ids()
        if not any(isinstance(value, list) for value in vars(load(name).run().inputs).values())
    ]
    medians: dict[str, float] = {}
    long_tasks: list[float] = []
    with _site() as (page, address):
        for name in names:
            _open(page, address, name)
            medians[name] = median(page.evaluate(_TYPE, [KEYSTROKES, True]))
            long_tasks += page.evaluate("longTasks")
    slowest = max(medians, key=medians.__getitem__)
    yield Figure(
        f"keystroke to paint, median of {len(names)} calculators / frame",
        median(medians.values()),
        FRAME_MS,
        "ms",
        3,
    )
    yield Figure(f"  the slowest, {slowest} / frame", medians[slowest], FRAME_MS, "ms", 3)
    yield Figure("  long tasks / keystrokes", len(long_tasks), len(names) * KEYSTROKES, "", 0)


def _drag_times(page: Page, shape: str = "", number: int = 0, pixels: int = -8) -> list[float]:
    grip = page.locator(f"{shape}[data-grip]").nth(number)
    grip.scroll_into_view_if_needed()
    page.wait_for_timeout(300)
    box = grip.bounding_box()
    assert box
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    times = []
    for step in range(KEYSTROKES):
        page.evaluate(_DRAG_STEP)
        page.mouse.move(x + pixels * (1 + step % 3), y)
        times.append(page.evaluate("step"))
    page.mouse.up()
    return times


def measure_dragging() -> Iterator[Figure]:
    with _site() as (page, address):
        for name in ("moist-air", "chilled-ceiling", "u-value"):
            _open(page, address, name)
            yield Figure(f"drag step to paint, {name} / frame", median(_drag_times(page)), FRAME_MS, "ms", 3)


def measure_projects() -> Iterator[Figure]:
    with _site() as (page, address):
        _open(page, address, "cooling-load")
        yield Figure(
            "keystroke to paint, a design day / frame",
            median(page.evaluate(_TYPE, [KEYSTROKES, True])),
            FRAME_MS,
            "ms",
            3,
        )
        _open(page, address, "heating-project", "?_start=bungalow")
        yield Figure(
            "keystroke to paint, the bungalow / frame",
            median(page.evaluate(_TYPE, [KEYSTROKES, True])),
            FRAME_MS,
            "ms",
            3,
        )
        yield Figure(
            "drag step to paint, its plan / frame",
            median(_drag_times(page, "circle", 1, 14)),
            FRAME_MS,
            "ms",
            3,
        )


def measure_memory() -> Iterator[Figure]:
    with _site() as (page, address):
        _open(page, address, "moist-air")
        page.evaluate(_TYPE, [100, False])
        early = page.workers[0].evaluate(_MEMORY)
        page.evaluate(_TYPE, [1900, False])
        late = page.workers[0].evaluate(_MEMORY)
    yield Figure("worker memory after 2,000 recalculations / after 100", late[0], early[0], "MB", 1.1)
    yield Figure("  Python objects alive", late[1], early[1], "", 1.1)


def measure_responsiveness() -> Iterator[Figure]:
    def saved(name: str, given: dict[str, object]) -> tuple[str, bytes]:
        return '[data-role="open-case"]', case_text(load(name), given, "en").encode()

    loads = {
        "climate": (f"{KLEMENTINUM_ROWS:,} days", '[name="weather"]', daily_file(KLEMENTINUM_ROWS)),
        "cooling-load": (
            "a year of hours",
            *saved("cooling-load", {"climate": "weather", "weather": Upload("year.epw", hourly_file())}),
        ),
        "pipe-network": ("5,000 sections", *saved("pipe-network", network_inputs(5000, deep=False))),
        "heating-project": ("ten kindergartens", *saved("heating-project", project_inputs(10))),
    }
    with _site() as (page, address), tempfile.TemporaryDirectory() as scratch:
        for name, (what, picker, content) in loads.items():
            _open(page, address, name)
            (path := Path(scratch) / name).write_bytes(content)
            page.set_input_files(picker, path)
            page.wait_for_selector("[data-calculator][aria-busy]")
            page.wait_for_selector(_LIVE)
            page.wait_for_timeout(700)
            # The browser reports no task shorter than this.
            longest = max(page.evaluate("longTasks"), default=LONG_TASK_MS)
            yield Figure(
                f"longest main-thread task, {what} / a noticeable pause", longest, NOTICEABLE_MS, "ms", 1
            )
