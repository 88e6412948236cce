"""No result or verdict passes off the example's facts as the user's, in any calculator or front end."""

import html
import json
import random
import re

import pytest

from calc import Refusal, calculator_ids, load, run
from calc.calculators import module_names
from calc.core import Choice, Upload
from calc.core.fields import Numeric
from calc.core.results import Assessment
from calc.files.saved_case import case_text, read_case
from calc.frontends import bridge, json_report, spreadsheets, text_report
from calc.frontends.study.batch import Batch

CASES = 12


@pytest.fixture(params=calculator_ids(), ids=lambda name: name.replace("-", "_"))
def calculator(request):
    return load(request.param)


def edited_cases(calculator):
    """Examples with a few numbers or choices typed over them, as a reader would."""
    rng = random.Random(calculator.id)
    for _ in range(CASES):
        started = calculator.starting_from(rng.choice(calculator.examples).id)
        values, given = started.completed({}), {}
        for key, field in rng.sample(
            list(calculator.inputs.fields.items()), min(len(values), rng.randint(1, 4))
        ):
            if isinstance(field, Choice):
                given[key] = rng.choice(list(field.options))
            elif isinstance(field, Numeric):
                near = (values[key] or rng.uniform(field.min, min(field.max, 500))) * rng.choice(
                    [1, 0.9, 1.3]
                )
                given[key] = repr(min(max(round(near) if field.integer else near, field.min), field.max))
        try:
            yield started, given, started.run(given)
        except Refusal:
            continue


def all_verdicts(results):
    return [
        verdict
        for item in (results, *(stage.results for stage in results.stages))
        for verdict in item.verdicts
    ]


def test_every_input_says_what_its_default_is(calculator):
    fields = calculator.inputs.fields
    assert [key for key, field in fields.items() if field.default_is not in ("fact", "assumption")] == []


def test_an_untouched_example_assumes_nothing(calculator):
    for example in calculator.examples:
        started = calculator.starting_from(example.id)
        assert started.run().assumed == []
        assert started.run(started.completed({})).assumed == []
        assert started.run().values == calculator.run(example.inputs).values


def test_a_blank_case_asks_for_the_facts_and_for_nothing_else(calculator):
    blank = calculator.starting_from("blank")
    try:
        missing = blank.run().missing
    except Refusal as refusal:
        missing = refusal.problems
    if calculator.id == "floor-plan":
        # An empty plan is answered, so that there is something to draw on.
        assert blank.run().floor_area == 0
        return
    assert missing
    assert all(problem.is_missing for problem in missing)
    assert {calculator.inputs.fields[problem.input].default_is for problem in missing} == {"fact"}


def test_no_equipment_passes_on_an_unconfirmed_fact(calculator):
    for started, given, results in edited_cases(calculator):
        assert not set(results.assumed) & set(given)
        accepted = started.run({key: started.completed(given)[key] for key in results.assumed} | given)
        assert (accepted.values, accepted.assumed) == (results.values, [])
        before, after = (
            [v for v in all_verdicts(item) if isinstance(v, Assessment)] for item in (results, accepted)
        )
        for verdict, confirmed in zip(before, after, strict=True):
            assert (verdict.tone == "bad") == (confirmed.tone == "bad")
            if verdict.tone != "bad" and set(verdict.rests_on) & set(results.assumed):
                assert verdict.tone == "neutral"
                assert verdict.assumed


def test_a_verdict_does_not_change_with_an_input_that_it_claims_to_ignore(calculator):
    for started, given, results in edited_cases(calculator):
        whole = started.inputs.applicable(started.completed(given))
        passing = [
            v for v in all_verdicts(started.run(whole)) if isinstance(v, Assessment) and v.tone == "good"
        ]
        for verdict, key in ((verdict, key) for verdict in passing[:3] for key in results.assumed[::3]):
            if key in verdict.rests_on or not isinstance(whole[key], float | int):
                continue
            try:
                moved = started.run(whole | {key: whole[key] * 1.1})
            except Refusal:
                continue
            assert verdict in all_verdicts(moved), key


def test_run_batch_and_the_browser_say_the_same(calculator):
    for started, given, results in edited_cases(calculator):
        report = json_report.report(results, "en")
        said = {name: report[name] for name in ("verdicts", "warnings", "assumed")}
        request = {"operation": "calculate", "language": "en", "module": module_names()[calculator.id]}
        answer = json.loads(bridge.handle(json.dumps(request | {"start": started.start, "values": given})))
        assert {name: answer[name] for name in said} == said
        shown = "".join(html.unescape(re.sub("<[^>]*>", "", answer["regions"]["verdicts"])).split())
        for remark in (*said["verdicts"], *said["warnings"]):
            assert "".join(remark["message"].split()).replace("_", "").replace("^", "") in shown.replace(
                "_", ""
            ).replace("^", "")
        table = ";".join(["case_name", *given]) + "\n" + ";".join(["a", *given.values()]) + "\n"
        if given:
            batch = Batch(started, {}, Upload("cases.csv", table.encode()), "en")
            batch.run_next()
            assert {name: batch.outcomes[0].remarks[name] for name in said} == said


def test_a_saved_case_keeps_what_is_confirmed(calculator):
    for started, given, results in list(edited_cases(calculator))[:3]:
        saved = read_case(Upload("case.json", case_text(started, given, "en").encode()))
        reopened = calculator.starting_from(saved.start).run(saved.given(calculator))
        assert (reopened.values, reopened.assumed) == (results.values, results.assumed)


def test_reports_and_exports_name_the_examples_facts():
    results = run("expansion-vessel", installed_volume=80, water_volume=900, power=90)
    assert results.assumed == ["highest_temperature", "height", "opening_pressure"]
    for text in (
        text_report.report(results.verdicts[0].message, results, "en"),
        spreadsheets.run_csv(results.verdicts[0].message, results),
    ):
        assert text.count("Still the example’s") == 1


def test_a_number_that_an_example_sets_is_its_fact():
    results = load("heating-project").starting_from("house").run({"height": 5})
    assert {"other_water", "installed_vessel"} <= set(results.assumed)
    assert "height" not in results.assumed


def test_changing_one_number_brings_no_warning():
    results = run("u-value", outdoor_temperature=-12)
    assert (results.assumed, results.warnings) == (["layers"], [])
