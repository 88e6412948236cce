"""CSV that Czech and English Excel open with a double click."""

import re
from collections.abc import Iterable, Sequence

from calc.core import Cell, Text
from calc.core.numbers import Language, as_typed, without_noise
from calc.core.text import plain

# A formula can start a cell, or follow a mark at which another locale's Excel would split the cell.
_FORMULA = r"""(?:^(?=['\s"]*[-=+@＝＋－＠])|(?<=[,;\t\r\n])(?=['"]*[-=+@]))"""
_NEEDS_GUARD = re.compile(_FORMULA)
_GUARD = re.compile(_FORMULA + "'")
_SIGNED_NUMBER = re.compile(r"[-+]\d+([.,]\d+)?([eE][-+]?\d+)?", re.ASCII)
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def csv_text(rows: Iterable[Sequence[Cell]], language: Language) -> str:
    """Rows as a file's text, with a byte-order mark. Numbers are not rounded.

    >>> csv_text([["=A1", -1.5, None]], "cs")
    "\\ufeff'=A1;-1,5;\\r\\n"
    """
    separator = ";" if language == "cs" else ","
    return "\ufeff" + "".join(
        separator.join(_written(cell, language) for cell in row) + "\r\n" for row in rows
    )


def heading(label: Text, unit: str | Text, language: Language) -> str:
    """A column's heading, as the table reader recognises it."""
    name, unit_name = label.plain(language), plain(unit, language)
    return f"{name} [{unit_name}]" if unit_name else name


def guarded(text: str) -> str:
    """Text with an apostrophe before whatever a spreadsheet could take for a formula."""
    return text if _SIGNED_NUMBER.fullmatch(text) else _NEEDS_GUARD.sub("'", text)


def unguarded(cell: str) -> str:
    """A cell without the apostrophes that `csv_text` put before what could be a formula."""
    return _GUARD.sub("", cell) if "'" in cell else cell


def _written(cell: Cell, language: Language) -> str:
    if cell is None:
        return ""
    if not isinstance(cell, str | Text):
        return as_typed(without_noise(cell), language)
    text = guarded(plain(cell, language))
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
