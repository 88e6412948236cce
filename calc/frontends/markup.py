"""The one place where text is escaped and symbols are set."""

import re
from functools import lru_cache
from typing import NamedTuple

from calc.core.numbers import NO_BREAK_SPACE, Language
from calc.core.text import Text

# Control characters are not allowed in the XML of a downloaded chart.
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"}
    | {chr(code): " " for code in range(32) if chr(code) not in "\n\t"}
)
_UNITS = r"°C|%|K|Kč|[kM]?Wh?|[kM]?Pa|[kMG]?J|[mck]?m|k?g|l|h|s|t|\d{3}"
SPACE_BEFORE_UNIT = re.compile(rf"(?<=\d) (?=(?:{_UNITS})(?![^\W²³]))")
_SYMBOL = re.compile(r"([ΔΣ]+(?=[^_^]))?([^_^]*)(?:_([^^]*))?(?:\^(.*))?", re.DOTALL)


class Symbol(NamedTuple):
    """The parts of `Δt_w,max^2`."""

    prefix: str
    base: str
    subscript: str
    superscript: str

    @property
    def is_italic(self) -> bool:
        return sum(char.isalpha() for char in self.base) == 1


def escape(text: str) -> str:
    return text.translate(_ESCAPES)


@lru_cache(maxsize=1024)
def split_symbol(symbol: str) -> Symbol:
    """A symbol's parts, escaped."""
    match = _SYMBOL.match(symbol)
    return Symbol(*(escape(part or "") for part in match.groups())) if match else Symbol("", "", "", "")


@lru_cache(maxsize=1024)
def symbol_html(symbol: str) -> str:
    if not symbol:
        return ""
    parts = split_symbol(symbol)
    base = f"<i>{parts.base}</i>" if parts.is_italic else parts.base
    scripts = "".join(
        f"<{tag}>{text}</{tag}>"
        for tag, text in (("sub", parts.subscript), ("sup", parts.superscript))
        if text
    )
    return f'<span class="hv-symbol">{parts.prefix}{base}{scripts}</span>'


def words(text: str | Text, language: Language) -> str:
    """Text as HTML."""
    if isinstance(text, str):
        return escape(text)
    return _marked_up(text, language)


@lru_cache(maxsize=1024)
def _marked_up(text: Text, language: Language) -> str:
    return "".join(
        symbol_html(piece) if is_symbol else SPACE_BEFORE_UNIT.sub(NO_BREAK_SPACE, escape(piece))
        for piece, is_symbol in text.parts(language)
    )


def attribute(text: str | Text, language: Language) -> str:
    """Text for a quoted attribute or an option, where there is no markup."""
    return escape(text if isinstance(text, str) else text.plain(language))
