"""Inputs and results as CSV."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from calc import __version__
from calc.core import Cell, Choice, Results, T, Text
from calc.core.fields import Field, Numeric
from calc.core.numbers import Language, parse_number
from calc.core.results import ResultTable
from calc.files.csv_export import csv_text, heading
from calc.frontends.listing import input_rows, input_tables, result_cell
from calc.frontends.remarks import remarks

Rows = list[Sequence[Cell]]


def typed_rows_csv(
    columns: Mapping[str, Field[Any]], rows: Iterable[Mapping[str, Any]], language: Language
) -> str:
    """Rows as they were typed, mistakes included, in a form that the table reader takes back."""

    def cell(column: Field[Any], typed: Any) -> Cell:
        if (
            isinstance(column, Numeric)
            and isinstance(typed, str)
            and (number := parse_number(typed)) is not None
        ):
            return number
        shown: Cell = column.options.get(typed, typed) if isinstance(column, Choice) else typed
        return shown

    headings = [heading(column.label, column.unit, language) for column in columns.values()]
    # Inputs of different modes may share a label; their keys tell them apart.
    head = [key if headings.count(text) > 1 else text for key, text in zip(columns, headings, strict=True)]
    body = ([cell(column, row.get(key)) for key, column in columns.items()] for row in rows)
    return csv_text([head, *body], language)


def table_csv(table: ResultTable, language: Language) -> str:
    return csv_text(_table_rows(table, language), language)


def run_csv(title: Text, results: Results) -> str:
    """A whole run: inputs, results, remarks and tables, one under another."""
    language = results.language
    rows: Rows = [(title, f"HVAC Methods {__version__}"), (), (T("Inputs", "Zadání"),)]
    rows += [(field.label, field.symbol, cell, field.unit) for field, cell in input_rows(results.inputs)]
    for table in input_tables(results.inputs):
        rows += [(), (table.title,), *_table_rows(table, language)]
    for name, run in [
        (T("Results", "Výsledky"), results),
        *((item.stage.label, item.results) for item in results.stages),
    ]:
        outputs = [(run.declared[key], value) for key, value in run.values.items()]
        rows += [
            (),
            (name,),
            *((item.label, item.symbol, result_cell(item, value), item.unit) for item, value in outputs),
        ]
        rows += [(remark,) for remark in remarks(run)]
        for table in run.tables.values():
            rows += [(), (table.title,), *_table_rows(table, language)]
    return csv_text(rows, language)


def _table_rows(table: ResultTable, language: Language) -> Rows:
    head = [heading(column.label, column.unit, language) for column in table.columns]
    return [head, *table.rows_with_total]
