"""Text in English and Czech. `$q_N$` inside it is a symbol; a plain `str` is always shown as it is."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from calc.core.numbers import NO_BREAK_SPACE, Language, format_number

LANGUAGES: tuple[Language, ...] = ("en", "cs")
_PLACEHOLDER = re.compile(r"\{(\w+)(?::\.(\d+)([fg]))?\}")
_SYMBOL = re.compile(r"\$([^$]*)\$")


class Text(NamedTuple):
    """The same words in both languages."""

    en: str
    cs: str

    def raw(self, language: Language) -> str:
        """The words with their `$` marks."""
        return self.cs if language == "cs" else self.en

    def parts(self, language: Language) -> Iterator[tuple[str, bool]]:
        """The words in pieces, each with whether it is a symbol."""
        for index, piece in enumerate(_SYMBOL.split(self.raw(language))):
            is_marked = index % 2 == 1
            yield (piece or "$", bool(piece)) if is_marked else (piece, False)

    def plain(self, language: Language = "en") -> str:
        """The words without markup."""
        raw = self.raw(language)
        return "".join(piece for piece, _ in self.parts(language)) if "$" in raw else raw

    def format(self, **values: "float | str | Text") -> "Text":
        """Fill in `{name}`, `{name:.1f}` or `{name:.3g}`, with each language's decimal mark.

        >>> T("at {t:.1f} °C", "při {t:.1f} °C").format(t=17.27).cs
        'při 17,3 °C'
        """
        return Text(_filled(self.en, "en", values), _filled(self.cs, "cs", values))


T = Text


def plain(words: str | Text, language: Language) -> str:
    """Either kind of text, without markup."""
    return words if isinstance(words, str) else words.plain(language)


def join(pieces: Iterable[str | Text], separator: str = ", ") -> Text:
    """Join texts and users' names into one text."""
    texts = [
        piece if isinstance(piece, Text) else T("{piece}", "{piece}").format(piece=piece) for piece in pieces
    ]
    return Text(separator.join(text.en for text in texts), separator.join(text.cs for text in texts))


def listed(names: Sequence[str | Text], most: int = 4) -> Text:
    """The first few names, and how many there are if that is more.

    >>> listed("abc", 2).en
    'a, b, … (3 in all)'
    """
    first = join(excerpt(name) if isinstance(name, str) else name for name in names[:most])
    if len(names) <= most:
        return first
    return T("{first}, … ({n} in all)", "{first}, … (celkem {n})").format(first=first, n=len(names))


def shown_unit(unit: str | Text) -> str | Text:
    """A reciprocal unit as a power, because "2 1/h" reads as one number.

    >>> shown_unit("1/h"), shown_unit("W/m")
    ('h⁻¹', 'W/m')
    """
    return {"1/h": "h⁻¹", "1/m": "m⁻¹", "1/K": "K⁻¹", "1/m²": "m⁻²"}.get(plain(unit, "en"), unit)


def quantity(value: float, unit: str | Text, decimals: int | None = None, digits: int = 6) -> Text:
    """A number with its unit."""
    unit = shown_unit(unit)
    return Text(
        *(
            f"{format_number(value, language, decimals, digits)}{NO_BREAK_SPACE}{plain(unit, language)}".strip()
            for language in LANGUAGES
        )
    )


def folded(words: str) -> str:
    """Words without case, accents or extra spaces, for matching what people type.

    >>> folded("  Tloušťka  VRSTVY ")
    'tloustka vrstvy'
    """
    letters = (char for char in unicodedata.normalize("NFKD", words) if not unicodedata.combining(char))
    return " ".join("".join(letters).casefold().split())


def excerpt(typed: object, longest: int = 40) -> str:
    """What a user typed, short enough to quote in a message."""
    text = str(typed).encode("utf-8", "replace").decode()
    return text if len(text) <= longest else text[:longest] + "…"


# Splitting once fills a message in nearly twice as fast as `re.sub` does.
@lru_cache(maxsize=512)
def _pieces(template: str) -> tuple[str, list[tuple[str, str | None, str | None, str]]]:
    """The words before the first placeholder; then each one's name, digits and style, and the words after it."""
    first, *rest = _PLACEHOLDER.split(template)
    return first, list(zip(rest[::4], rest[1::4], rest[2::4], rest[3::4], strict=True))


def _filled(template: str, language: Language, values: "dict[str, float | str | Text]") -> str:
    text, places = _pieces(template)
    for name, digits, style, after in places:
        value = values[name]
        if isinstance(value, Text):
            text += value.raw(language)
        elif isinstance(value, str):
            text += value.replace("$", "$$")
        elif style == "f":
            text += format_number(value, language, int(digits or 0))
        else:
            text += format_number(value, language, digits=int(digits or 6))
        text += after
    return text
