"""Each page in each language: it calculates as CPython does, is accessible, and fits a phone."""

import pytest
from playwright.sync_api import expect

from calc import calculator_ids, load
from calc.core import Number
from site_scripts.paths import DOCS, NODE_MODULES

AXE = (NODE_MODULES / "axe-core" / "axe.min.js").read_text("utf-8")
PROSE_PAGES = sorted(
    path.relative_to(DOCS / "en").as_posix().removesuffix("index.md").replace(".md", "/")
    for path in (DOCS / "en").rglob("*.md")
    if path.parent.name != "methods"
)
LANGUAGES = pytest.mark.parametrize("language", ["", "cs/"], ids=["en", "cs"])
# Between them these have every kind of chart, table and verdict.
IN_THE_DARK = {
    "air-processes", "chilled-ceiling", "condensation", "floor-plan", "heat-pump", "heating-project",
    "pipe-network", "safety-valve", "thermal-comfort", "u-value",
}  # fmt: skip
FINDINGS = """async (options) => (await axe.run({ resultTypes: ["violations"], ...options })).violations
  .filter(({ impact }) => impact === "serious" || impact === "critical")
  .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`)"""


def accessibility_findings(page, themes):
    """All rules in the light theme; in the dark one, those that depend on colour."""
    if not themes:
        return []
    page.evaluate(AXE)
    page.add_style_tag(content="* { transition: none !important }")
    findings = page.evaluate(FINDINGS, {}) if "light" in themes else []
    if "dark" in themes:
        page.evaluate("document.body.dataset.mdColorScheme = 'slate'")
        findings += page.evaluate(FINDINGS, {"runOnly": ["color-contrast", "link-in-text-block"]})
    return findings


def theme_of(language):
    """The two languages' pages have the same parts, so each is checked in one theme."""
    return ["dark" if language else "light"]


def assert_accessible_and_narrow(page, themes=("light", "dark")):
    assert accessibility_findings(page, themes) == []
    page.set_viewport_size({"width": 360, "height": 740})
    page.evaluate("document.querySelectorAll('details').forEach((fold) => fold.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


@LANGUAGES
@pytest.mark.parametrize("name", calculator_ids())
def test_a_method(newcomer_or_reader, name, language):
    reader = newcomer_or_reader(name)
    calculator = load(name)
    reader.open(name, language=language)
    # Long lists of examples repeat one kind of case; each language takes its share of the first eight.
    for example in [*calculator.examples[2 if language else 1 : 9 : 2], calculator.examples[0]]:
        reader.load_example(example.id).assert_shows(
            calculator.run(example.inputs, "cs" if language else "en")
        )

    inputs = calculator.run().inputs
    keys = [key for key, field in inputs.fields.items() if isinstance(field, Number) and key in vars(inputs)]
    for key in [key for key in keys if reader.field(key).is_visible()][:1]:
        typed = reader.field(key).input_value()
        reader.type(key, "?", "invalid")
        expect(reader.field(key)).to_have_attribute("aria-invalid", "true")
        reader.type(key, typed)
    assert_accessible_and_narrow(
        reader.page, theme_of(language) if name in IN_THE_DARK or not language else []
    )


@LANGUAGES
@pytest.mark.parametrize("path", PROSE_PAGES)
def test_a_page_of_text(reader, path, language):
    reader.page.goto(f"{reader.address}{language}{path}")
    assert_accessible_and_narrow(reader.page, theme_of(language))


@pytest.mark.parametrize("tool", ["solve", "what-if", "batch", "exercise", "share"])
def test_a_tool_beside_an_error(reader, tool):
    reader.open("chilled-ceiling").tool(tool)
    reader.type("floor_area", "", "invalid")
    assert_accessible_and_narrow(reader.page)


def test_an_embedded_calculator(reader):
    reader.page.goto(f"{reader.address}embed/u-value/")
    assert_accessible_and_narrow(reader.settle().page)


def test_an_exercise_and_a_task(reader):
    reader.open("chilled-ceiling", "?_exercise=a&_variant=1&_tolerance=2&_task=radiant-7")
    assert_accessible_and_narrow(reader.page)


@pytest.fixture
def newcomer_or_reader(request):
    """A calculator that keeps a draft must not leave one behind for other tests."""
    return lambda name: request.getfixturevalue("newcomer" if load(name).keeps_draft else "reader")
