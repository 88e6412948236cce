"""The generated parts of a method's text: equations, sketches, symbols, ranges and references."""

import re
from importlib import import_module
from typing import Any

from calc.core import Calculator, Column, Source, Stage, T, Table, Text
from calc.core.fields import Field, Numeric
from calc.core.numbers import Language
from calc.core.results import ResultTable
from calc.core.text import join
from calc.core.working import Step
from calc.frontends.html.tables import table_html
from calc.frontends.html.working import formula_html
from calc.frontends.markup import attribute, escape, words
from site_scripts.paths import DOCS

_ANCHOR = T("Link to this equation", "Odkaz na tuto rovnici")
_FORMULA = T("Equation", "Rovnice")
_QUANTITY = Column("quantity", T("Quantity", "Veličina"))


def equations_html(argument: str, language: Language) -> str:
    """`module name name…`, the module under calc.physics. Each is anchored as `eq-<name>`."""
    module_name, *names = argument.split()
    module = import_module(module_name if module_name.startswith("calc.") else f"calc.physics.{module_name}")
    blocks = []
    for name in names:
        item = getattr(module, name)
        unit = f' <span class="hv-unit">[{words(item.unit, language)}]</span>' if item.unit else ""
        source = words(item.source.text, language) if item.source else ""
        label = f"{words(item.label, language)}<cite>{source}</cite>"
        blocks.append(
            _equation_html(name.replace("_", "-"), label, formula_html(item, language) + unit, language)
        )
    return f'<div class="hv-equations">{"".join(blocks)}</div>'


def tex_formula_html(argument: str, language: Language) -> str:
    """`anchor | label | TeX`, for a formula that explains but is not computed."""
    anchor, label, tex = (part.strip() for part in argument.split("|", 2))
    formula = f'<span class="arithmatex">\\(\\displaystyle {escape(tex)}\\)</span>'
    return f'<div class="hv-equations">{_equation_html(anchor, escape(label), formula, language)}</div>'


def _equation_html(anchor: str, label: str, formula: str, language: Language) -> str:
    return (
        f'<div class="hv-step hv-equation" id="eq-{anchor}"><div class="hv-step-label">{label}</div>'
        f'<div class="hv-math" tabindex="0" role="group" aria-label="{_FORMULA.raw(language)}">{formula}</div>'
        f'<a class="hv-anchor" href="#eq-{anchor}" aria-label="{_ANCHOR.raw(language)}">#</a></div>'
    )


def sketch_html(argument: str, language: Language) -> str:
    """`name | caption`. The SVG's `<text lang="…">` elements of the other language are dropped."""
    name, caption = (part.strip() for part in argument.split("|", 1))
    drawing = (DOCS / "sketches" / f"{name}.svg").read_text("utf-8")
    drawing = re.sub(rf'<text\b[^>]*\blang="(?!{language})\w+".*?</text>', "", drawing, flags=re.DOTALL)
    text = Text(caption, caption)
    drawing = drawing.replace("<svg ", f'<svg role="img" aria-label="{attribute(text, language)}" ', 1)
    return f'<figure class="hv-sketch">{drawing}<figcaption>{words(text, language)}</figcaption></figure>'


def _numeric_fields(calculator: Calculator[Any, Any]) -> list[Numeric[Any]]:
    fields: list[Field[Any]] = []
    for field in calculator.inputs.fields.values():
        fields += field.row.columns.values() if isinstance(field, Table) else [field]
    return [field for field in fields if isinstance(field, Numeric)]


def _symbol(symbol: str) -> Text | str:
    return Text(f"${symbol}$", f"${symbol}$") if symbol else ""


def example_steps(calculator: Calculator[Any, Any], language: Language = "en") -> list[Step]:
    """The working of every example, its stages included."""
    runs = [calculator.run(example.inputs, language) for example in calculator.examples]
    runs += [stage.results for run in runs for stage in run.stages]
    return [step for run in runs for step in run.working.steps]


def symbols_html(calculator: Calculator[Any, Any], language: Language) -> str:
    """Every symbol of the form, the results and the examples' working."""
    items = [*_numeric_fields(calculator), *calculator.results.declared.values()]
    entries = [(item.symbol, item.label, item.unit, item.key) for item in items]
    entries += [(step.symbol, step.label, step.unit, "") for step in example_steps(calculator, language)]
    # Stages come from different methods, which may use one symbol for different things.
    has_stages = any(isinstance(item, Stage) for item in calculator.inputs.layout)
    rows = {(entry[0], has_stages and entry[1]): entry for entry in reversed(entries) if entry[0]}
    columns = [Column("symbol", T("Symbol", "Značka")), _QUANTITY, Column("unit", T("Unit", "Jednotka"))]
    columns.append(Column("key", T("Key in links", "Klíč v odkazu")))
    ordered = sorted(rows.values(), key=lambda entry: entry[0].casefold())
    cells = [(_symbol(symbol), label, unit, key) for symbol, label, unit, key in ordered]
    title = T("Symbols, units and keys", "Značky, jednotky a klíče")
    table = table_html(ResultTable("symbols", title, columns, cells), language)
    return f'<details class="hv-fold"><summary>{title.raw(language)}</summary>{table}</details>'


def validity_html(calculator: Calculator[Any, Any], language: Language) -> str:
    rows = [
        (join(filter(None, (field.label, _symbol(field.symbol))), " "), field.validated_range, field.limits)
        for field in _numeric_fields(calculator)
        if field.validated_range
    ]
    columns = [
        _QUANTITY,
        Column("valid", T("Validated", "Ověřeno")),
        Column("limits", T("Accepted", "Přípustné")),
    ]
    title = T("Outside a validated range the calculator warns", "Mimo ověřený rozsah výpočet upozorní")
    return table_html(ResultTable("validity", title, columns, rows), language) if rows else "<div></div>"


def cited_sources(calculator: Calculator[Any, Any]) -> list[Source]:
    """The declared sources, then any other that the examples, their working or the errata cite."""
    citations = [example.source for example in calculator.examples]
    citations += [erratum.place for erratum in calculator.errata]
    citations += [step.source for step in example_steps(calculator)]
    return list(
        dict.fromkeys([*calculator.sources, *(citation.source for citation in citations if citation)])
    )


def reference_html(source: Source, language: Language) -> str:
    host = source.url.partition("://")[2].partition("/")[0]
    link = f' <a href="{escape(source.url)}">{escape(host)}</a>' if source.url else ""
    via = f" <em>{words(source.via, language)}</em>" if source.via else ""
    return words(source.reference, language) + link + via


def references_html(calculator: Calculator[Any, Any], language: Language) -> str:
    items = "".join(f"<li>{reference_html(source, language)}</li>" for source in cited_sources(calculator))
    return f'<div class="hv-references"><ul>{items}</ul></div>'
