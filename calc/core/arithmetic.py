"""Sums as people type them into a field: numbers, + − * / and brackets, and one unit at the end."""

import math
import re

from calc.core.numbers import parse_number, without_noise

LONGEST_ENTRY = 120
_SIGNS = str.maketrans({"−": "-", "–": "-", "·": "*", "⋅": "*"})
_NUMBER = r"(?:[0-9]|[.,][0-9])(?:[0-9.,]|[\s'’](?=[0-9]))*(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"\s*({_NUMBER}|[-+*/()])")
_PER_SOMETHING = re.compile(r"(.*[0-9)])\s+(1/[^\W\d].*)", re.DOTALL)
# These would otherwise be worked out as differences and quotients.
_DATE_OR_SYSTEM = re.compile(r"\d+([-/])\d+\1\d+|.*(?<![\d.,\s eE])0\d.*", re.DOTALL)


def read_entry(typed: str) -> tuple[float, str] | None:
    """The value of an entry and the unit after it, or None if it is no such thing.

    >>> [read_entry(text) for text in ("1,5 kW", "(3*2,5+1) m", "0.5 1/h", "2024-01-05", "1/0")]
    [(1.5, 'kW'), (8.5, 'm'), (0.5, '1/h'), None, None]
    """
    if len(typed) > LONGEST_ENTRY:
        return None
    tokens, unit = _split(typed.strip().removeprefix("="))
    if len(tokens) > 2 and _DATE_OR_SYSTEM.fullmatch("".join(tokens)):
        return None
    waiting = tokens[::-1]
    try:
        value = _sum(waiting)
    except (ValueError, IndexError, ZeroDivisionError):
        return None
    return (without_noise(value), unit) if math.isfinite(value) and not waiting else None


def is_arithmetic(typed: str) -> bool:
    """Whether an entry is more than one number."""
    return parse_number(typed) is None and len(_split(typed)[0]) > 2 and read_entry(typed) is not None


def numbers_in(typed: str) -> list[str]:
    """The numbers of an entry, as they were typed."""
    return [token for token in _split(typed[:LONGEST_ENTRY])[0] if token not in "+-*/()"]


def _split(text: str) -> tuple[list[str], str]:
    per = _PER_SOMETHING.fullmatch(text)
    sums, tokens, place = (per[1] if per else text).translate(_SIGNS), [], 0
    while token := _TOKEN.match(sums, place):
        if token[1] == "/" and sums[token.end() :].lstrip()[:1].isalpha():
            break
        tokens.append(token[1])
        place = token.end()
    return tokens, text[place:].strip()


def _sum(waiting: list[str]) -> float:
    value = _product(waiting)
    while waiting[-1:] in (["+"], ["-"]):
        value += _product(waiting) if waiting.pop() == "+" else -_product(waiting)
    return value


def _product(waiting: list[str]) -> float:
    value = _factor(waiting)
    while waiting[-1:] in (["*"], ["/"]):
        value = value * _factor(waiting) if waiting.pop() == "*" else value / _factor(waiting)
    return value


def _factor(waiting: list[str]) -> float:
    token = waiting.pop()
    sign = -1 if token == "-" else 1
    if token in "+-":
        token = waiting.pop()
    value = _sum(waiting) if token == "(" else parse_number(token)
    if value is None or (token == "(" and waiting.pop() != ")"):
        raise ValueError(token)
    return sign * value
