"""Published values beside ours, errata, and comparisons with independent calculations."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from calc.core import Calculator, Cell, Column, Example, T, Text
from calc.core.examples import Finding
from calc.core.numbers import Language, as_typed, format_number
from calc.core.results import ResultTable
from calc.core.text import join
from calc.frontends.html.results import chart_html
from calc.frontends.html.tables import table_html
from calc.frontends.markup import words
from site_scripts.pages.catalogue import by_subject, method_link
from site_scripts.verification import comparison_names, load_comparison

_COLUMNS = [
    Column("quantity", T("Quantity", "Veličina")),
    Column("published", T("Source", "Ve zdroji")),
    Column("ours", T("Ours", "Náš výsledek")),
    Column("difference", T("Difference", "Rozdíl")),
    Column("tolerance", T("Tolerance", "Tolerance")),
    Column("status", T("Status", "Stav")),
]
# These charts are not redrawn in the browser, so the stylesheet picks one of two.
_CHART_WIDTHS = {"broad": 620, "narrow": 330}
_TOTALS = T(
    "This build ran the checks of {methods} calculators. Failing: {failing}. Agreeing only with a "
    "correction of the printed value: {corrected}.",
    "Toto sestavení provedlo kontroly {methods} výpočtů. Nesouhlasí: {failing}. Souhlasí až po opravě "
    "vytištěné hodnoty: {corrected}.",
)
_KINDS = {
    "publication": T("Printed values", "Publikované hodnoty"),
    "program": T("Other programs’ results", "Výsledky jiných programů"),
    "own": T("Our own recalculations", "Naše vlastní přepočty"),
}
_CAVEATS = {
    "inferred": T("some inputs were inferred from the answers", "část vstupů je odvozena z výsledků"),
    "fitted": T(
        "tested against the data that it was fitted to", "ověřeno na datech, z nichž byl vztah odvozen"
    ),
    "picked": T("picked because it agrees", "vybráno pro shodu"),
    "differs": T("outside the 3 % aimed for", "mimo cílovou odchylku 3 %"),
}
_WEAKER = T("Of these, inferred, fitted or picked", "Z toho odvozené, proložené či vybrané")
_NO_OUTSIDE = T(
    "No printed value or other program checks this calculator’s examples.",
    "Příklady tohoto výpočtu neověřuje žádná publikovaná hodnota ani jiný program.",
)


def evidence_of(calculator: Calculator[Any, Any]) -> Counter[str]:
    """The number of checks of each kind, and of the "weaker" ones among them."""
    counts: Counter[str] = Counter()
    for example in calculator.examples:
        if example.source:
            counts[example.source.source.kind] += len(example.checks)
            counts["weaker"] += len(example.checks) * (example.caveat not in (None, "differs"))
    return counts


def _evidence_html(calculator: Calculator[Any, Any], language: Language) -> str:
    counts = evidence_of(calculator)
    parts = [
        T("{kind}: {n}.", "{kind}: {n}.").format(kind=label, n=counts[key])
        for key, label in (_KINDS | {"weaker": _WEAKER}).items()
        if counts[key]
    ]
    if not counts["publication"] + counts["program"]:
        parts.append(_NO_OUTSIDE)
    title = T("Evidence", "Doklady správnosti").raw(language)
    return f'<p class="hv-evidence"><strong>{title}.</strong> {words(join(parts, " "), language)}</p>'


def examples_html(calculator: Calculator[Any, Any], language: Language) -> str:
    """More than a few tables are folded away, so that the page's text stays in one piece."""
    tables = [
        _example_html(calculator, example, language) for example in calculator.examples if example.checks
    ]
    shown = "".join(tables)
    if len(tables) > 3:
        title = T("The checks, value by value", "Jednotlivé kontroly").raw(language)
        shown = f'<details class="hv-fold"><summary>{title}</summary>{shown}</details>'
    return f'<div class="hv-checks hv-unsearched">{_evidence_html(calculator, language)}{shown}</div>'


def evidence_html(_: str, language: Language) -> str:
    """Every calculator's checks by kind."""
    labels = _KINDS | {"weaker": _WEAKER}
    counted = [(item.title, evidence_of(item)) for group in by_subject().values() for item in group]
    columns = [
        Column("method", T("Method", "Metoda")),
        *(Column(key, label, "", 0) for key, label in labels.items()),
    ]
    rows: list[list[Cell]] = [[title, *(counts[key] or None for key in labels)] for title, counts in counted]
    total: list[Cell] = [T("Total", "Celkem"), *(sum(counts[key] for _, counts in counted) for key in labels)]
    alone = [
        index for index, (_, counts) in enumerate(counted) if not counts["publication"] + counts["program"]
    ]
    title = T(
        "Checks by kind; shaded methods have none from outside",
        "Kontroly podle druhu; zvýrazněné metody nemají žádnou vnější",
    )
    return table_html(ResultTable("evidence", title, columns, rows, total, alone), language)


def errata_html(calculator: Calculator[Any, Any], language: Language) -> str:
    entries = [(erratum.explanation, erratum.place.text) for erratum in calculator.errata]
    entries += [
        (check.erratum, example.source.text if example.source else example.title)
        for example in calculator.examples
        for check in example.checks
        if check.erratum
    ]
    items = "".join(
        f"<li><strong>{words(place, language)}.</strong> {words(explanation, language)}</li>"
        for explanation, place in dict(entries).items()
    )
    return f'<ul class="hv-errata">{items}</ul>' if items else "<div></div>"


def comparison_html(name: str, language: Language) -> str:
    comparison = load_comparison(name)
    return (
        f'<div class="hv-comparison"><p><strong>{words(comparison.title, language)}.</strong> '
        f"{words(comparison.explanation, language)}</p>"
        + "".join(table_html(table, language) for table in comparison.tables)
        + "".join(
            f'<div class="hv-{size}">{chart_html(chart, language, width)}</div>'
            for chart in comparison.charts
            for size, width in _CHART_WIDTHS.items()
        )
        + "</div>"
    )


def verification_markdown(language: Language) -> str:
    lines: list[str] = []
    findings: list[Finding] = []
    subjects = by_subject()
    for title, calculators in subjects.items():
        lines.append(f"## {title.raw(language)}")
        for calculator in calculators:
            findings += [item for example in calculator.examples for item in calculator.verify(example)]
            lines += [f"### {method_link(calculator, language)} {{ #{calculator.id} }}"]
            lines += [f"::: examples {calculator.id}", "::: errata"]
            lines += [
                f"::: comparison {name}"
                for name in comparison_names()
                if load_comparison(name).calculator_id == calculator.id
            ]
    passing = [item for item in findings if item.passes]
    corrected = sum(item.check.corrected is not None for item in passing)
    totals = _TOTALS.format(
        methods=sum(map(len, subjects.values())), corrected=corrected, failing=len(findings) - len(passing)
    )
    return "\n\n".join([f"**{totals.plain(language)}**", "::: evidence", *lines])


def _example_html(calculator: Calculator[Any, Any], example: Example, language: Language) -> str:
    findings = calculator.verify(example, language)
    title = join(
        filter(
            None,
            (
                example.title,
                example.source.text if example.source else None,
                _CAVEATS.get(example.caveat or ""),
            ),
        ),
        " · ",
    )
    rows = [_row(finding, language) for finding in findings]
    marked = [
        index for index, item in enumerate(findings) if item.check.corrected is not None or not item.passes
    ]
    table = table_html(
        ResultTable(example.id, title, _COLUMNS, rows, highlighted=marked), language, None, len(rows)
    )
    if len(rows) <= 20:
        return table
    summary = T("{title} ({n} values)", "{title} (počet hodnot: {n})").format(
        title=example.title, n=len(rows)
    )
    return f'<details class="hv-fold"><summary>{words(summary, language)}</summary>{table}</details>'


def _row(finding: Finding, language: Language) -> Sequence[Cell]:
    check, ours = finding.check, finding.ours
    template = "{label} [{unit}]" if finding.unit else "{label}"
    label = T(template, template).format(label=finding.label, unit=finding.unit)
    status: Text = T("agrees", "souhlasí") if finding.passes else T("FAILS", "NESOUHLASÍ")
    if check.corrected is not None and finding.passes:
        status = T("erratum: should be {value}", "oprava: má být {value}").format(value=check.corrected)
    if isinstance(check.published, str) or isinstance(ours, str):
        names = finding.names or {}
        return (label, *(names.get(str(word), str(word)) for word in (check.published, ours)), "", "", status)
    places = min(len(as_typed(float(f"{check.published:.6g}"), "en").partition(".")[2]) + 1, 8)
    difference = ours - check.published
    return (
        label,
        format_number(check.published, language, digits=7),
        format_number(ours, language, None if 0 < abs(ours) < 1e-3 else places),
        format_number(difference if abs(difference) > 1e-9 * abs(ours) else 0, language, digits=2),
        "±" + format_number(check.tolerance, language, digits=2),
        status,
    )
