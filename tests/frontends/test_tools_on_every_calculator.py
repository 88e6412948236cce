"""The shared tools work on every calculator, through the same requests that the browser sends."""

import json

import pytest

from calc import calculator_ids, load
from calc.calculators import module_names
from calc.core import Name, Result, Table
from calc.frontends import bridge, bridge_tools
from calc.frontends.study.response import Response
from calc.frontends.study.solve import solve
from calc.frontends.typed import typed_values

MARKUP = "<img src=x onerror=alert(1)> $a_b$ {n} \"'&"


class Session:
    def __init__(self, name, folder):
        self.calculator = load(name)
        self.folder = folder
        form = self.calculator.inputs
        self.values = form.applicable(typed_values(form, form.completed({}), "cs"))
        self.results = self.calculator.run(self.values, "cs")

    def ask(self, operation, **options):
        request = {"operation": operation, "module": module_names()[self.calculator.id], "language": "cs"}
        answer = json.loads(bridge_tools.handle(json.dumps(request | {"values": self.values} | options)))
        assert "errors" not in answer, answer["errors"]
        return answer

    def upload(self, text):
        path = self.folder / "upload"
        path.write_bytes(text.encode())
        bridge.keep_file("token", "upload.csv", str(path))
        return "token"

    def tables(self):
        return {
            key: field
            for key, field in self.calculator.inputs.fields.items()
            if isinstance(field, Table) and key in self.values
        }


@pytest.fixture(params=calculator_ids())
def session(request, tmp_path):
    return Session(request.param, tmp_path)


def test_a_saved_case_opens_with_identical_results(session):
    opened = session.ask("open_case", file=session.upload(session.ask("save_case")["text"]))["values"]
    assert session.calculator.run(opened, "cs").values == session.results.values


@pytest.mark.parametrize("language", ["en", "cs"])
def test_a_downloaded_table_reads_back(session, language):
    values = dict(session.values)
    for key in session.tables():
        csv = session.ask("grid_csv", key=key, language=language)["csv"]
        values[key] = session.ask("read_table", key=key, file=session.upload(csv))["rows"]
    assert session.calculator.run(values, "cs").values == session.results.values
    assert session.calculator.title.plain(language) in session.ask("results_csv", language=language)["csv"]


@pytest.mark.parametrize("language", ["en", "cs"])
def test_the_batch_template_runs_as_the_same_case(session, language):
    template = session.upload(session.ask("batch_template", language=language)["csv"])
    assert session.ask("batch_start", file=template) == {"done": 0, "count": 1}
    session.ask("batch_continue")
    assert "odmítnuté: 0" in session.ask("batch_report")["html"]


def test_exercises_differ_and_accept_their_own_answers(session):
    options = {"seed": "a", "tolerance": "2"}
    first, second = (session.ask("exercise", variant=number, **options) for number in ("1", "2"))
    assert first["values"] != second["values"]
    answers = {key: str(value) for key, value in session.calculator.run(first["values"]).values.items()}
    marks = session.ask("check_answers", variant="1", answers=answers, **options)["html"]
    assert marks.count("hv-good") == first["html"].count("data-answer") > 0
    assert session.ask("variants", count="3", **options)["html"].count("<section>") == 4


def test_what_if_plots_and_compares(session):
    inputs = [key for key, value in vars(session.results.inputs).items() if isinstance(value, float)]
    result = next(key for key in session.results.values if isinstance(session.results.declared[key], Result))
    options = {"result": result, "from": "", "to": "", "pinned": None}
    assert all("<svg" in session.ask("sweep", input=key, **options)["html"] for key in inputs[:1])
    assert "Připnutý" in session.ask("compare", pinned=session.values)["html"]


def test_markup_in_names_stays_text(session):
    def marked(table, row):
        names = [
            key for key, column in table.row.columns.items() if isinstance(column, Name) and key != "size"
        ]
        return row | {key: MARKUP + row[key] for key in names if row[key]}

    session.values |= {
        key: [marked(table, row) for row in session.values[key]] for key, table in session.tables().items()
    }
    html = "".join(session.ask("calculate")["regions"].values())
    assert "<img" not in html
    assert 'onerror=alert(1)&gt; <span class="hv-symbol">' not in html


def test_solving_backwards_finds_the_input_that_gave_a_result(session):
    values = session.results.values
    results = [key for key, value in values.items() if isinstance(value, float)]
    for key, value in vars(session.results.inputs).items():
        if not isinstance(value, float) or not value:
            continue
        responses = (Response(session.calculator, session.values, key, result, "cs") for result in results)
        for response in responses:
            if (target := response(value * 0.987)) not in (None, response.current_result):
                found = solve(response, target).values
                assert found
                assert [response(solution) for solution in found] == pytest.approx(
                    [target] * len(found), rel=1e-5
                )
                return
    pytest.fail("no numeric input changes any result")
