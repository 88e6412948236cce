"""Numbers as people type and read them."""

import math
import re
from typing import Literal

Language = Literal["en", "cs"]

NO_BREAK_SPACE = "\u00a0"
LONGEST_NUMBER = 64
_SPELLINGS = str.maketrans({"−": "-", "–": "-"} | dict.fromkeys("\u00a0\u202f\u2009\u2007'’", " "))
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([ ,.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?", re.ASCII)
_COMMA_BEFORE_THREE_DIGITS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}", re.ASCII)


def parse_number(typed: str) -> float | None:
    """Read a typed number, or give None. A lone comma or point is the decimal mark.

    >>> [parse_number(text) for text in ("1,5", "20 000", "−15", "1e-3", "1,234.5", "1 5", "nan")]
    [1.5, 20000.0, -15.0, 0.001, 1234.5, None, None]
    """
    text = typed.translate(_SPELLINGS).strip()
    if len(text) > LONGEST_NUMBER:
        return None
    if _PLAIN.fullmatch(text):
        value = float(text.replace(",", "."))
    elif grouped := _GROUPED.fullmatch(text):
        value = float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    else:
        return None
    return value if math.isfinite(value) else None


def may_mean_thousands(typed: str) -> bool:
    """Whether an English writer could have meant the comma in "20,000" to group thousands."""
    return bool(_COMMA_BEFORE_THREE_DIGITS.fullmatch(typed.translate(_SPELLINGS).strip()))


def format_number(value: float, language: Language, decimals: int | None = None, digits: int = 5) -> str:
    """Show fixed decimals, or else up to `digits` significant digits. Thousands are spaced from 10 000.

    >>> format_number(-1234.567, "cs", 1), format_number(0.000012345678, "en"), format_number(2.5, "en")
    ('−1234,6', '1.2346e−5', '2.5')
    """
    size = abs(value)
    if not math.isfinite(size):
        raise OverflowError("a number to show is not finite")
    if size >= 1e12 or (decimals is None and 0 < size < 1e-4):
        mantissa, exponent = f"{size:.{digits - 1}e}".split("e")
        text = f"{_trimmed(mantissa)}e{int(exponent)}".replace("-", "−")
    else:
        places = decimals
        if places is None:
            places = max(0, digits - 1 - math.floor(math.log10(size))) if size else 0
        # Python rounds an exact half to even; readers expect it to go up.
        text = f"{math.nextafter(size, math.inf):,.{places}f}".replace(
            ",", NO_BREAK_SPACE if size >= 9999.5 else ""
        )
        if decimals is None:
            text = _trimmed(text)
    sign = "−" if value < 0 and text.strip("0.") else ""
    return sign + (text.replace(".", ",") if language == "cs" else text)


def as_typed(value: float, language: Language) -> str:
    """The shortest text that reads back as exactly this number."""
    text = repr(float(value)).removesuffix(".0")
    return text.replace(".", ",") if language == "cs" else text


def without_noise(value: float) -> float:
    """The short number that it is but for the last bits, which turns 240.00000000000003 into 240."""
    short = float(f"{value:.12g}")
    return short if math.isclose(short, value, rel_tol=2e-15) else value


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
