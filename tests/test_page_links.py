"""What the pages invite a reader to run does run: links with inputs, and the Python examples."""

import re
from urllib.parse import parse_qsl

import pytest

from calc import load
from site_scripts.paths import DOCS

LANGUAGES = ("en", "cs")
PATHS = ("heating", "ventilation", "radiant", "heat-pump-house")
KINDS_IN_A_QUERY = {"number", "choice", "text"}


def links_with_inputs(page):
    """Each as (the page it opens, its query)."""
    found = re.findall(r"\]\(([^):?#]*)\?([^)#]*)", page.read_text("utf-8"))
    return [((page.parent / target).resolve() if target else page, query) for target, query in found]


LINKS = [
    pytest.param(language, target, query, id=f"{language}/{page.stem}-{number}")
    for language in LANGUAGES
    for page in sorted((DOCS / language).rglob("*.md"))
    for number, (target, query) in enumerate(links_with_inputs(page), 1)
]


@pytest.mark.parametrize(("language", "target", "query"), LINKS)
def test_a_link_with_inputs_is_answered(language, target, query):
    assert target.parent == (DOCS / language / "methods").resolve()
    assert target.is_file()
    pairs = parse_qsl(query, keep_blank_values=True, strict_parsing=True)
    calculator = load(target.stem)
    if start := dict(pairs).get("_start"):
        calculator = calculator.starting_from(start)
    # An underscore marks an option of the page, such as an exercise's seed.
    given = {key: value for key, value in pairs if not key.startswith("_")}
    assert len(dict(pairs)) == len(pairs), "a key is repeated"

    results = calculator.run(given, language)
    assert results.values or (start == "blank" and results.missing)
    assert {calculator.inputs.fields[key].kind for key in given} <= KINDS_IN_A_QUERY
    assert set(given) <= set(calculator.inputs.applicable(calculator.completed(given))), (
        "an input is switched off by a choice"
    )


@pytest.mark.parametrize("name", PATHS)
def test_a_path_opens_the_same_cases_in_both_languages(name):
    english, czech = (
        [
            (target.stem, query)
            for target, query in links_with_inputs(DOCS / language / "paths" / f"{name}.md")
        ]
        for language in LANGUAGES
    )
    assert len(english) >= 5
    assert english == czech


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_python_examples_run(language, capsys):
    page = DOCS / language / "library.md"
    examples = re.findall(r"^```python\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)
    assert examples
    for example in examples:
        exec(compile(example, str(page), "exec"), {})
        assert capsys.readouterr().out
