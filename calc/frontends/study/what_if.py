"""What if: a result plotted against an input, and two cases side by side."""

import math
import time
from collections.abc import Sequence
from itertools import groupby

from calc.core import (
    Axis,
    Cell,
    Chart,
    Column,
    Line,
    Mark,
    Marker,
    Points,
    Refusal,
    Results,
    T,
    Text,
    linspace,
)
from calc.core.charts import Color
from calc.core.results import ResultTable
from calc.core.text import join
from calc.frontends.listing import input_cell, result_cell
from calc.frontends.remarks import assumed_line, remarks
from calc.frontends.study.response import Response, is_temperature

POINTS = 41
LONGEST_SECONDS = 25
_CURRENT = T("Current", "Aktuální")
_GAPS = T("Where the line is missing, the calculator has no answer.", "Kde čára chybí, nemá výpočet řešení.")
_OUT_OF_TIME = T("Time ran out before the whole line was drawn.", "Čas vypršel před vykreslením celé čáry.")
_PINNED = T("Pinned", "Připnutý")


def usual_span(response: Response) -> tuple[float, float]:
    """A range around the current value, within the input's limits."""
    field, centre = response.field, response.current
    if centre is None:
        return field.min, field.max
    reach = 10 if is_temperature(field) else abs(centre) / 2 or (field.max - field.min) / 10
    reach = max(reach, 3) if field.integer else reach
    return max(centre - reach, field.min), min(centre + reach, field.max)


def sweep_chart(response: Response, low: float, high: float, pinned: Response | None = None) -> Chart:
    if low >= high:
        raise Refusal(T("“From” must be less than “To”.", "„Od“ musí být menší než „Do“."))
    field, output = response.field, response.output
    values = linspace(low, high, POINTS)
    if field.integer:
        values = sorted({float(round(value)) for value in values})
    marks, caption = _curve(response, values, _CURRENT if pinned else "", "blue")
    if not marks:
        raise Refusal(
            T(
                "The calculator has no such result in this range.",
                "V tomto rozsahu výpočet takový výsledek nedává.",
            )
        )
    if pinned:
        marks = _curve(pinned, values, _PINNED, "orange")[0] + marks
    if (
        response.current is not None
        and response.current_result is not None
        and low <= response.current <= high
    ):
        marks.append(Marker(response.current, response.current_result, T("your case", "váš případ")))
    said = [assumed_line(response.results), *(warning.message for warning in response.results.warnings)]
    caption = join(filter(None, (caption, *said)), " ") if any(said) else caption
    title = T("{result} against “{input}”", "{result} v závislosti na vstupu „{input}“")
    return Chart(
        title.format(result=output.label, input=field.label),
        Axis(field.label, field.unit, low, high),
        Axis(output.label, output.unit),
        marks,
        caption,
    )


def _curve(
    response: Response, values: Sequence[float], label: str | Text, color: Color
) -> tuple[list[Mark], Text | None]:
    deadline = time.monotonic() + LONGEST_SECONDS
    results = [response(value) if time.monotonic() < deadline else None for value in values]
    marks: list[Mark] = []
    for _, run in groupby(zip(values, results, strict=True), lambda point: point[1] is None):
        if points := [(value, result) for value, result in run if result is not None]:
            marks.append(Line(points, label, color) if len(points) > 1 else Points(points, label, color))
    if None not in results:
        return marks, None
    return marks, _OUT_OF_TIME if time.monotonic() >= deadline else _GAPS


def comparison_tables(pinned: Results, current: Results) -> list[ResultTable]:
    """The inputs that differ, and all results."""
    columns = [Column("quantity", T("Quantity", "Veličina")), Column("unit", T("Unit", "Jednotka"))]
    columns += [Column("pinned", _PINNED), Column("current", _CURRENT)]
    inputs: list[Sequence[Cell]] = []
    for key, field in current.inputs.fields.items():
        before, after = (vars(case.inputs).get(key) for case in (pinned, current))
        if _comparable(before) != _comparable(after):
            shown = input_cell(field, after)
            if field.kind == "table" and shown:
                shown = join((shown if isinstance(shown, Text) else "", T("changed", "změněno")))
            inputs.append((field.label, field.unit, input_cell(field, before), shown))
    outputs: list[Sequence[Cell]] = []
    changed = []
    for key, output in current.declared.items():
        before, after = (vars(case).get(key) for case in (pinned, current))
        if before is None and after is None:
            continue
        difference = _difference(before, after)
        changed += [len(outputs)] * (before != after and difference != 0)
        outputs.append(
            (output.label, output.unit, result_cell(output, before), result_cell(output, after), difference)
        )
    result_columns = [*columns, Column("difference", T("Difference", "Rozdíl"))]
    return [
        *(
            [ResultTable("inputs", T("Inputs that differ", "Odlišné vstupy"), columns, inputs)]
            if inputs
            else []
        ),
        ResultTable("results", T("Results", "Výsledky"), result_columns, outputs, highlighted=changed),
        ResultTable(
            "remarks",
            T("Verdicts and warnings", "Posouzení a upozornění"),
            columns[2:],
            [[join(remarks(case), " ") for case in (pinned, current)]],
        ),
    ]


def _difference(before: object, after: object) -> float | None:
    if not isinstance(before, float | int) or not isinstance(after, float | int):
        return None
    return 0 if math.isclose(before, after, rel_tol=1e-10) else after - before


def _comparable(value: object) -> object:
    return [vars(row) for row in value] if isinstance(value, list) else value
