"""Tables as HTML."""

from collections.abc import Sequence

from calc.core.numbers import Language
from calc.core.results import Cell, Column, ResultTable
from calc.core.text import T, Text
from calc.frontends.markup import attribute, escape, words
from calc.frontends.shown import shown_cell

MOST_SHOWN_ROWS = 200
# A longer table scrolls in a box of its own.
LONG_TABLE_ROWS = 25
_SHORTENED = T(
    "The first {shown} of {count} rows are shown; the CSV holds them all.",
    "Zobrazeno je prvních {shown} z {count} řádků; CSV obsahuje všechny.",
)
_COPY = T("Copy", "Kopírovat")
_DOWNLOAD = T("Download CSV", "Stáhnout CSV")


def scrolling(content: str, label: str | Text, language: Language) -> str:
    """A box that scrolls on its own, by keyboard too, so that the page never does."""
    return f'<div class="hv-scroll" tabindex="0" role="group" aria-label="{attribute(label, language)}">{content}</div>'


def heading_html(label: str | Text, unit: str | Text, language: Language) -> str:
    return words(label, language) + (f' <span class="hv-unit">{words(unit, language)}</span>' if unit else "")


def table_html(
    table: ResultTable,
    language: Language,
    prefix: str | None = None,
    most_rows: int = MOST_SHOWN_ROWS,
    digits: int = 4,
) -> str:
    """With a `prefix`, the table belongs to the current run and can be downloaded under prefix + key."""
    shown = table.rows[:most_rows]
    is_numeric = [
        any(isinstance(row[index], float | int) for row in shown) for index in range(len(table.columns))
    ]
    classes = [' class="hv-number"' if numeric else "" for numeric in is_numeric]
    head = "".join(
        f'<th scope="col"{style}>{heading_html(column.label, column.unit, language)}</th>'
        for column, style in zip(table.columns, classes, strict=True)
    )

    def row_html(cells: Sequence[Cell], is_highlighted: bool = False) -> str:
        start = '<tr class="hv-highlight">' if is_highlighted else "<tr>"
        triples = zip(cells, table.columns, classes, strict=True)
        return start + "".join(_cell_html(*triple, language, digits) for triple in triples) + "</tr>"

    body = "".join(row_html(row, index in table.highlighted) for index, row in enumerate(shown))
    foot = f"<tfoot>{row_html(table.total)}</tfoot>" if table.total else ""
    grid = f'<table class="hv-table"><thead><tr>{head}</tr></thead><tbody>{body}</tbody>{foot}</table>'
    length = " hv-long" if len(shown) > LONG_TABLE_ROWS else ""
    note = ""
    if len(shown) < len(table.rows):
        note = f'<p class="hv-note">{words(_SHORTENED.format(shown=len(shown), count=len(table.rows)), language)}</p>'
    copy = f'<button type="button" class="hv-quiet" data-action="copy-table">{_COPY.raw(language)}</button>'
    button = f'<button type="button" class="hv-quiet" data-action="download-table">{_DOWNLOAD.raw(language)}</button>'
    return (
        f'<figure class="hv-figure{length}" data-table="{escape((prefix or "") + table.key)}"><figcaption>'
        f"<span>{words(table.title, language)}</span><span>{copy}{button * (prefix is not None)}</span></figcaption>"
        f"{scrolling(grid, table.title, language)}{note}</figure>"
    )


def _cell_html(cell: Cell, column: Column, style: str, language: Language, digits: int) -> str:
    return f"<td{style}>{words(shown_cell(cell, column.decimals, language, digits), language)}</td>"
