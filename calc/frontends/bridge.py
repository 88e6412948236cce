"""What the browser's worker calls. Requests and answers are JSON; a refusal is an answer with `errors`."""

import json
from importlib import import_module

from calc.core import Refusal
from calc.core.calculator import BLANK
from calc.core.errors import guarded_arithmetic
from calc.core.numbers import format_number
from calc.core.text import plain
from calc.frontends.bridge_request import CHARTS, Request, has_file, keep_file
from calc.frontends.html.results import regions, to_do_html
from calc.frontends.json_report import Json, problems_json, remarks_json
from calc.frontends.shown import shown_result
from calc.frontends.svg.probe import values_at

__all__ = ["handle", "has_file", "keep_file"]


def handle(message_text: str) -> str:
    message = json.loads(message_text)
    try:
        with guarded_arithmetic():
            request = Request(message)
            if message["operation"] == "calculate":
                answer = _calculate(request)
            elif message["operation"] == "probe":
                answer = _probe(request)
            else:
                # Its pack is fetched only when a tool is first used.
                answer = import_module("calc.frontends.bridge_tools").OPERATIONS[message["operation"]](
                    request
                )
    except Refusal as refusal:
        answer = {"errors": problems_json(refusal.problems, message["language"])}
        if message.get("start") == BLANK and all(problem.is_missing for problem in refusal.problems):
            answer["toDo"] = to_do_html(refusal.problems, message["language"])
    return json.dumps(answer)


def _calculate(request: Request) -> Json:
    results = request.run()
    html, charts = regions(results, request.width)
    CHARTS.update(charts)
    language = request.language
    return {
        "regions": html,
        **remarks_json(results, language),
        "carried": {key: format_number(value, language) for key, value in results.carried.items()},
        "shown": {
            key: plain(shown_result(results.declared[key], value, language), language)
            for key, value in results.values.items()
        },
    }


def _probe(request: Request) -> Json:
    chart = CHARTS.get(request.options["chart"])
    lines = values_at(chart, request.options["x"], request.options["y"]) if chart else []
    return {"lines": [plain(line, request.language) for line in lines]}
