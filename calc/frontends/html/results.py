"""A run as the named regions of a calculator's page."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from calc.core.charts import Chart
from calc.core.errors import Problem, guarded_arithmetic
from calc.core.form import Group
from calc.core.numbers import Language
from calc.core.results import Output, Results, Verdict
from calc.core.text import T, join
from calc.frontends.html.tables import table_html
from calc.frontends.html.working import working_html
from calc.frontends.markup import escape, symbol_html, words
from calc.frontends.remarks import TO_DO, assumed_line
from calc.frontends.shown import shown_result
from calc.frontends.svg import DEFAULT_WIDTH, chart_svg

_DOWNLOAD = T("Download SVG", "Stáhnout SVG")
_ACCEPT = T("They hold for my case", "Platí i pro můj případ")
_CELL = T("{table}, row {n}: {column}", "{table}, řádek {n}: {column}")
_WARNING = T("Warning", "Upozornění")


def regions(
    results: Results, width: int = DEFAULT_WIDTH, is_wanted: Callable[[str], bool] = lambda name: True
) -> tuple[dict[str, str], dict[str, Chart]]:
    """HTML for each wanted `data-region` of the page, and the charts in it by name. A stage's names start with its key."""
    found = {"assumed": _assumed_html(results), "missing": to_do_html(results.missing, results.language)}
    charts: dict[str, Chart] = {}
    for prefix, run in [("", results), *((f"{item.stage.key}.", item.results) for item in results.stages)]:
        drawn = run.draw_charts() if is_wanted(f"{prefix}charts") else []
        own = {f"{prefix}{index}": chart for index, chart in enumerate(drawn)}
        charts |= own
        with guarded_arithmetic():
            parts = _parts(run, prefix, own, width)
            found |= {prefix + name: render() for name, render in parts.items() if is_wanted(prefix + name)}
    return {name: html for name, html in found.items() if is_wanted(name)}, charts


def _parts(run: Results, prefix: str, charts: dict[str, Chart], width: int) -> dict[str, Callable[[], str]]:
    language = run.language
    return {
        "headline": lambda: _headline_html(run, prefix),
        "verdicts": lambda: verdicts_html(run.verdicts, language) + warnings_html(run.warnings, language),
        "results": lambda: _other_results_html(run, prefix),
        "charts": lambda: "".join(chart_html(item, language, width, name) for name, item in charts.items()),
        "tables": lambda: "".join(table_html(table, language, prefix) for table in run.tables.values()),
        "working": lambda: working_html(run.working, language),
    }


def _headline_html(run: Results, prefix: str) -> str:
    main = "".join(
        result_html(run.declared[key], run, prefix) for key in run.values if run.declared[key].main
    )
    return f'<dl class="hv-headline">{main}</dl>' if main else ""


def result_html(output: Output[Any], results: Results, prefix: str) -> str:
    value, language = vars(results)[output.key], results.language
    style = ' class="hv-word"' if isinstance(value, str) and len(value) > 3 else ""
    return (
        f"<div><dt>{words(output.label, language)} {symbol_html(output.symbol)}</dt>"
        f'<dd><span data-result="{prefix}{output.key}" data-value="{escape(str(value))}"{style}>'
        f"{words(shown_result(output, value, language), language)}</span> "
        f'<span class="hv-unit">{words(output.unit, language)}</span></dd></div>'
    )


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
        if problem.stage:
            name = join((problem.stage, name), " › ")
        return f'<li><button type="button" data-action="go-to" {place}>{words(name, language)}</button></li>'

    items = "".join(map(item, missing))
    return f'<div class="hv-to-do"><p>{TO_DO.raw(language)}:</p><ul>{items}</ul></div>' if items else ""


def _assumed_html(results: Results) -> str:
    line, language = assumed_line(results), results.language
    button = f'<button type="button" class="hv-quiet" data-action="accept">{_ACCEPT.raw(language)}</button>'
    return f'<p class="hv-assumed-line">{words(line, language)} {button}</p>' if line else ""


def chart_html(chart: Chart, language: Language, width: int = DEFAULT_WIDTH, name: str = "") -> str:
    """`name` identifies the chart in hover requests; without one it has no hover values."""
    caption = f'<p class="hv-note">{words(chart.caption, language)}</p>' if chart.caption else ""
    return (
        f'<figure class="hv-figure hv-chart" data-chart="{name}"><figcaption><span>{words(chart.title, language)}'
        f'</span><button type="button" class="hv-quiet" data-action="download-chart">{_DOWNLOAD.raw(language)}'
        f"</button></figcaption>{chart_svg(chart, language, width)}{caption}</figure>"
    )


def _other_results_html(results: Results, prefix: str) -> str:
    blocks: list[tuple[Group | None, list[str]]] = [(None, [])]
    for item in results.layout:
        if isinstance(item, Group):
            blocks.append((item, []))
        elif not item.main and item.key in vars(results):
            blocks[-1][1].append(result_html(item, results, prefix))
    return "".join(
        (f'<p class="hv-step-heading">{words(group.label, results.language)}</p>' if group else "")
        + f'<dl class="hv-results">{"".join(rows)}</dl>'
        for group, rows in blocks
        if rows
    )
