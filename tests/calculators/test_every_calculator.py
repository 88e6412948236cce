"""What holds for every calculator. `-k <id with underscores>` picks one."""

import json
import re
import time
from xml.etree import ElementTree

import pytest

from calc import Refusal, calculator_ids, load
from calc.core import Choice, Result, Table
from calc.core.errors import Breakdown
from calc.core.fields import Numeric
from calc.core.text import LANGUAGES
from calc.frontends import json_report, text_report
from calc.frontends.html.results import regions
from calc.frontends.typed import typed_values
from site_scripts.paths import DOCS
from tests.calculators.hostile_inputs import hostile_cases

LONGEST_RUN_SECONDS = 3


@pytest.fixture(params=calculator_ids(), ids=lambda name: name.replace("-", "_"))
def calculator(request):
    found = load(request.param)
    assert found.id == request.param
    return found


def test_published_examples_are_reproduced(calculator):
    findings = [(example.id, item) for example in calculator.examples for item in calculator.verify(example)]
    assert findings, "a calculator needs at least one checked value"
    assert [
        (name, item.check.key, item.check.expected, item.ours) for name, item in findings if not item.passes
    ] == []


def test_examples_are_cited_and_corrections_explained(calculator):
    assert not calculator.examples[0].inputs, "the defaults are the first example"
    assert len({example.id for example in calculator.examples}) == len(calculator.examples)
    for example in calculator.examples:
        assert example.source or not example.checks
        assert all(check.erratum for check in example.checks if check.corrected is not None)


def test_declarations_are_consistent(calculator):
    fields = list(calculator.inputs.fields.items())
    fields += [item for _, field in fields if isinstance(field, Table) for item in field.row.columns.items()]
    for key, field in fields:
        assert key == field.key
        assert re.fullmatch(r"[a-z][a-z0-9_]*", key)
        if isinstance(field, Numeric):
            assert field.min < field.max
            assert all(field.min <= value <= field.max for value in field.presets.values()), key
        if field.when:
            assert isinstance(calculator.inputs.fields[field.when.choice.key], Choice)
            assert set(field.when.options) <= set(field.when.choice.options), key
    declared = calculator.results.declared
    assert not set(declared) & set(vars(calculator.results(None))) | {"values"} & set(declared)
    assert any(declared[key].main for key in calculator.run().values)
    assert any(isinstance(output, Result) for output in declared.values())


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_example_renders_and_survives_the_form(calculator, language):
    for example in calculator.examples:
        results = calculator.run(example.inputs, language)
        assert results.verdicts
        assert results.working.steps or results.stages
        html, _ = regions(results)
        for name, fragment in html.items():
            assert not re.search(r"\{\w+(:\.\d+[fg])?\}|\$", fragment), f"{name} has an unfilled placeholder"
        for svg in re.findall(
            r"<svg xmlns.*?</svg>(?=</figure>|<p class|<div class)", "".join(html.values())
        ):
            ElementTree.fromstring(svg)
        json.dumps(json_report.report(results, language), allow_nan=False)
        assert text_report.report(calculator.title, results, language)
        typed = typed_values(calculator.inputs, calculator.inputs.completed(example.inputs), language)
        assert calculator.run(typed, language).values == results.values


def test_any_input_gets_a_finite_answer_or_a_named_refusal(calculator):
    answered = 0
    defaults = calculator.inputs.completed({})
    for number, case in enumerate(hostile_cases(calculator)):
        shown = {key: value for key, value in case.items() if value != defaults[key]}
        started = time.process_time()
        try:
            results = calculator.run(case)
            if number % 3 == 0:
                regions(results)
            answered += 1
        except Breakdown as breakdown:
            raise AssertionError(f"no check names the cause: {shown}") from breakdown.__cause__
        except Refusal as refusal:
            assert all(problem.input in calculator.inputs.fields for problem in refusal.problems), (
                refusal,
                shown,
            )
        assert time.process_time() - started < LONGEST_RUN_SECONDS, shown
    assert answered >= 10


def test_both_pages_have_the_same_parts(calculator):
    def parts(language):
        text = (DOCS / language / "methods" / f"{calculator.id}.md").read_text("utf-8")
        assert text.startswith(f"# {calculator.title.plain(language)}\n")
        assert "$$" not in text, "use ::: formula, which gives an anchor"
        directives = [line.partition("|")[0].strip() for line in re.findall(r"^:::.*", text, re.MULTILINE)]
        return (
            directives,
            re.findall(r"^#+(?= )", text, re.MULTILINE),
            set(re.findall(r"\]\(([^)#]*\.md)", text)),
        )

    assert parts("en") == parts("cs")
    required = {f"::: calculator {calculator.id}", "::: symbols", "::: examples", "::: references"}
    assert required <= set(parts("en")[0])
    if calculator.errata or any(check.erratum for example in calculator.examples for check in example.checks):
        assert "::: errata" in parts("en")[0]
