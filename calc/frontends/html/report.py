"""A run's report: a few pages for a client."""

from collections.abc import Iterable

from calc.core import Results, T, Text
from calc.core.numbers import Language
from calc.core.results import Report
from calc.core.tables import MOST_ROWS
from calc.core.text import join, shown_unit
from calc.frontends.html.tables import table_html
from calc.frontends.markup import escape, words
from calc.frontends.remarks import TO_DO, assumed_line
from calc.frontends.shown import shown_result
from calc.frontends.svg import chart_svg

# In pixels, alone and two abreast.
_PLAN_WIDTH, _PAIRED_WIDTH = 560, 450
_SUMMARY = T("Summary", "Souhrn")


def report_html(report: Report, results: Results) -> str:
    language = results.language

    def heading(text: Text) -> str:
        return f'<p class="hv-report-heading">{words(text, language)}</p>'

    block = "".join(
        f'<tr><th scope="row">{words(label, language)}</th><td>{escape(value)}</td></tr>'
        for label, value in (*report.title_block, (T("Signature", "Podpis"), ""))
    )
    outputs = [results.declared[key] for key in report.summary]
    figures = "".join(
        f"<div><dt>{words(item.label, language)}</dt><dd>"
        f"{words(shown_result(item, results.values[item.key], language), language)} "
        f"{words(shown_unit(item.unit), language)}</dd></div>"
        for item in outputs
    )
    findings = [(f"hv-{item.tone}", item.message) for item in results.verdicts] + [
        ("hv-warning", item.message) for item in results.warnings
    ]
    if results.missing:
        findings.append(
            ("hv-warning", join((TO_DO, join(item.label or item.cause for item in results.missing)), ": "))
        )
    if line := assumed_line(results):
        findings.append(("hv-warning", line))
    width = _PLAN_WIDTH if len(report.charts) == 1 else _PAIRED_WIDTH
    charts = "".join(
        f'<figure class="hv-figure hv-chart"><figcaption>{words(chart.title, language)}'
        f"</figcaption>{chart_svg(chart, language, width, False)}"
        f"</figure>"
        for chart in report.charts
    )
    return (
        f'<p class="hv-report-title">{words(report.title, language)}'
        f'</p><table class="hv-title-block"><tbody>{block}</tbody>'
        f"</table>"
        f'{heading(_SUMMARY)}<dl class="hv-results">{figures}</dl>'
        + "".join(
            f'<p class="hv-finding {tone}">{words(message, language)}</p>' for tone, message in findings
        )
        + f'<div class="hv-report-charts">{charts}</div>'
        + "".join(
            table_html(table._replace(key=f"report.{index}"), language, most_rows=MOST_ROWS)
            for index, table in enumerate(report.schedules)
        )
        + heading(T("Conditions and assumptions", "Podmínky a předpoklady"))
        + "".join(
            f'<p class="hv-report-group"><b>{words(title, language)}.</b> {words(join(items, "; "), language)}.</p>'
            for title, items in report.assumptions
        )
        + heading(T("Methods and editions", "Metody a vydání"))
        + _list_html(report.editions, language)
    )


def _list_html(items: Iterable[str | Text], language: Language) -> str:
    listed = "".join(f"<li>{words(item, language)}</li>" for item in items)
    return f'<ul class="hv-report-list">{listed}</ul>'
