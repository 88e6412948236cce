"""A run as the named regions of a calculator's page."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from calc.core import Text
from calc.core.charts import Chart, Edits
from calc.core.errors import Problem, guarded_arithmetic
from calc.core.form import Group
from calc.core.numbers import Language, format_number
from calc.core.results import Output, Results, Verdict
from calc.core.text import T, plain, shown_unit
from calc.core.units import SWITCHES, factor
from calc.frontends.html.report import report_html
from calc.frontends.html.tables import table_html
from calc.frontends.html.working import working_html
from calc.frontends.markup import attribute, escape, symbol_html, words
from calc.frontends.remarks import TO_DO, assumed_line
from calc.frontends.shown import shown_result
from calc.frontends.svg import DEFAULT_WIDTH, chart_svg
from calc.frontends.typed import typed_cell

_DOWNLOAD = T("Download SVG", "Stáhnout SVG")
_DRAW = T("Draw with a finger", "Kreslit prstem")
_SWITCH = T("Show in {unit}", "Zobrazit v jednotce {unit}")
_ACCEPT = T("They hold for my case", "Platí i pro můj případ")
_CELL = T("{table}, row {n}: {column}", "{table}, řádek {n}: {column}")
_WARNING = T("Warning", "Upozornění")


class View(NamedTuple):
    """The reader's `units` by the declared ones, and the ends of the axes of a chart `held` while it is dragged."""

    units: Mapping[str, str]
    held: Mapping[str, Sequence[float]]


_AS_DECLARED = View({}, {})


def _held(chart: Chart, ends: Sequence[float] | None) -> Chart:
    if ends is None:
        return chart
    left, right, bottom, top = ends
    return chart._replace(x=chart.x._replace(min=left, max=right), y=chart.y._replace(min=bottom, max=top))


def regions(
    results: Results,
    width: int = DEFAULT_WIDTH,
    is_wanted: Callable[[str], bool] = lambda name: True,
    view: View = _AS_DECLARED,
) -> tuple[dict[str, str], dict[str, Chart]]:
    """HTML for each wanted `data-region` of the page, and the charts in it by name. A stage's names start with its key."""
    found = {"assumed": _assumed_html(results), "missing": to_do_html(results.missing, results.language)}
    if results.report and is_wanted("report"):
        found["report"] = report_html(results.report(), results)
    charts: dict[str, Chart] = {}
    for prefix, run in [
        ("", results),
        *((f"{item.stage.key}.", item.results) for item in results.empty_stages + results.stages),
    ]:
        drawn = run.draw_charts() if is_wanted(f"{prefix}charts") else []
        own = {
            f"{prefix}{index}": _held(chart, view.held.get(f"{prefix}{index}"))
            for index, chart in enumerate(drawn)
        }
        charts |= own
        with guarded_arithmetic():
            parts = _parts(run, prefix, own, width, view.units)
            found |= {prefix + name: render() for name, render in parts.items() if is_wanted(prefix + name)}
    return {name: html for name, html in found.items() if is_wanted(name)}, charts


def _parts(
    run: Results, prefix: str, charts: dict[str, Chart], width: int, units: Mapping[str, str]
) -> dict[str, Callable[[], str]]:
    language = run.language
    return {
        "headline": lambda: _headline_html(run, prefix, units),
        "verdicts": lambda: (
            verdicts_html(run.verdicts, language)
            + warnings_html(run.warnings, language)
            + _offers_html(run.offers, language)
        ),
        "results": lambda: _other_results_html(run, prefix, units),
        "charts": lambda: (
            "".join(chart_html(item, language, width, name) for name, item in charts.items())
            + _offers_html(run.chart_offers, language)
        ),
        "tables": lambda: "".join(table_html(table, language, prefix) for table in run.tables.values()),
        "working": lambda: working_html(run.working, language),
    }


def _offers_html(offers: Mapping[Text, Edits], language: Language) -> str:
    def button(label: Text, edits: Edits) -> str:
        typed = json.dumps([[where, typed_cell(value, language)] for where, value in edits.items()])
        return (
            f'<button type="button" data-action="take-offer" data-edits="{escape(typed)}">{words(label, language)}'
            f"</button>"
        )

    buttons = "".join(button(*offer) for offer in offers.items())
    return f'<div class="hv-buttons hv-scripted">{buttons}</div>' if buttons else ""


def _headline_html(run: Results, prefix: str, units: Mapping[str, str]) -> str:
    main = "".join(
        result_html(run.declared[key], run, prefix, units) for key in run.values if run.declared[key].main
    )
    return f'<dl class="hv-headline">{main}</dl>' if main else ""


def result_html(output: Output[Any], results: Results, prefix: str, units: Mapping[str, str]) -> str:
    value, language = vars(results)[output.key], results.language
    style = ' class="hv-word"' if isinstance(value, str) and len(value) > 3 else ""
    shown = shown_result(output, value, language)
    unit = f'<span class="hv-unit">{words(shown_unit(output.unit), language)}</span>'
    declared = plain(output.unit, "en")
    if choices := next((family for family in SWITCHES if declared in family), None):
        chosen = units[declared] if units.get(declared) in choices else declared
        if chosen != declared:
            shown = format_number(value * (factor(declared, chosen) or 1), language, digits=4)
        following = choices[(choices.index(chosen) + 1) % len(choices)]
        hint = attribute(_SWITCH.format(unit=_in_words(following)), language)
        unit = (
            f'<button type="button" class="hv-unit" data-action="switch-unit" data-unit="{declared}" '
            f'data-next="{following}" title="{hint}">{words(_in_words(chosen), language)}</button>'
        )
    return (
        f"<div><dt>{words(output.label, language)} {symbol_html(output.symbol)}</dt>"
        f'<dd><span data-result="{prefix}{output.key}" data-value="{escape(str(value))}"{style}>'
        f"{words(shown, language)}</span> {unit}</dd></div>"
    )


def _in_words(unit: str) -> Text:
    return T(unit, unit.replace("year", "rok"))


def verdicts_html(verdicts: Iterable[Verdict], language: Language) -> str:
    return "".join(
        f'<p class="hv-verdict hv-{item.tone}">{words(item.message, language)}</p>' for item in verdicts
    )


def warnings_html(warnings: Iterable[Problem], language: Language) -> str:
    label = f'<span class="hv-visually-hidden">{_WARNING.raw(language)}: </span>'
    return "".join(
        f'<p class="hv-verdict hv-warning">{label}{words(item.message, language)}</p>' for item in warnings
    )


def to_do_html(missing: Sequence[Problem], language: Language) -> str:
    """What a blank case still needs, as buttons that lead to each input."""

    def item(problem: Problem) -> str:
        place = f'data-input="{escape(problem.input or "")}"'
        name = problem.label or problem.cause
        if problem.row and problem.column_label:
            place += f' data-row="{problem.row}" data-cell="{problem.column}"'
            name = _CELL.format(table=name, n=str(problem.row), column=problem.column_label)
        return f'<button type="button" data-action="go-to" {place}>{words(name, language)}</button>'

    def lines(stage: Text | None, problems: Iterable[Problem]) -> str:
        if stage is None:
            return "".join(f"<li>{item(problem)}</li>" for problem in problems)
        return f'<li><span class="hv-to-do-stage">{words(stage, language)}</span>{"".join(map(item, problems))}</li>'

    items = "".join(lines(*group) for group in groupby(missing, lambda problem: problem.stage))
    return f'<div class="hv-to-do"><p>{TO_DO.raw(language)}:</p><ul>{items}</ul></div>' if items else ""


def _assumed_html(results: Results) -> str:
    line, language = assumed_line(results), results.language
    button = f'<button type="button" class="hv-quiet" data-action="accept">{_ACCEPT.raw(language)}</button>'
    return f'<p class="hv-assumed-line">{words(line, language)} {button}</p>' if line else ""


def chart_html(chart: Chart, language: Language, width: int = DEFAULT_WIDTH, name: str = "") -> str:
    """`name` identifies the chart in hover requests; without one it has no hover values."""
    caption = f'<p class="hv-note">{words(chart.caption, language)}</p>' if chart.caption else ""
    if chart.sketch:
        caption = (
            f'<div class="hv-buttons hv-pen"><button type="button" data-action="draw">{_DRAW.raw(language)}'
            f"</button></div>{caption}"
        )
    return (
        f'<figure class="hv-figure hv-chart" data-chart="{name}"><figcaption><span>{words(chart.title, language)}'
        f'</span><button type="button" class="hv-quiet" data-action="download-chart">{_DOWNLOAD.raw(language)}'
        f"</button></figcaption>{chart_svg(chart, language, width, bool(name))}{caption}</figure>"
    )


def _other_results_html(results: Results, prefix: str, units: Mapping[str, str]) -> str:
    blocks: list[tuple[Group | None, list[str]]] = [(None, [])]
    for item in results.layout:
        if isinstance(item, Group):
            blocks.append((item, []))
        elif not item.main and item.key in vars(results):
            blocks[-1][1].append(result_html(item, results, prefix, units))
    return "".join(
        (f'<p class="hv-step-heading">{words(group.label, results.language)}</p>' if group else "")
        + f'<dl class="hv-results">{"".join(rows)}</dl>'
        for group, rows in blocks
        if rows
    )
