"""Inputs as the text that a form holds."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calc.core import Form, Refusal, Table, Upload
from calc.core.fields import Numeric
from calc.core.numbers import Language, as_typed, parse_number
from calc.core.text import Text, quantity

Typed = str | list[dict[str, str]]


def typed_cell(value: object, language: Language) -> str:
    if value is None or isinstance(value, Upload):
        return ""
    if isinstance(value, Text):
        return value.plain(language)
    return as_typed(value, language) if isinstance(value, float | int) else str(value)


def typed_values(form: type[Form], given: Mapping[str, Any], language: Language) -> dict[str, Typed]:
    """Each given input as text, a table as rows of text."""
    typed: dict[str, Typed] = {}
    for key, value in given.items():
        field = form.fields[key]
        if isinstance(field, Table):
            typed[key] = [
                {name: typed_cell(row.get(name), language) for name in field.row.columns} for row in value
            ]
        else:
            typed[key] = typed_cell(value, language)
    return typed


def meanings(
    form: type[Form], given: Mapping[str, Any], language: Language
) -> list[tuple[str, int, str, str]]:
    """What entries with a unit or arithmetic come to: each with its input, and its row's index and column if any."""
    entries = []
    for key, value in given.items():
        field = form.fields.get(key)
        if isinstance(field, Table) and isinstance(value, list):
            columns = [column for column in field.row.columns.values() if isinstance(column, Numeric)]
            entries += [
                (key, index, column.key, column, cell)
                for index, row in enumerate(value)
                for column in columns
                if (cell := row.get(column.key)) and not _is_plain(cell)
            ]
        elif isinstance(field, Numeric) and value and not _is_plain(value):
            entries.append((key, 0, "", field, value))
    found = []
    for key, index, column_key, number, typed in entries:
        with suppress(Refusal):
            if (meaning := number.meaning(typed)) is not None and parse_number(typed) is None:
                found.append((key, index, column_key, quantity(meaning, number.unit).plain(language)))
    return found


def _is_plain(typed: object) -> bool:
    return not isinstance(typed, str) or not typed.removeprefix("-").strip("0123456789.,")
