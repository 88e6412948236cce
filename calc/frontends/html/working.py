"""The working: each step as formula, numbers substituted, value and source."""

from collections.abc import Iterable
from functools import lru_cache

from calc.core.numbers import Language
from calc.core.text import T, shown_unit
from calc.core.working import Equation, Heading, Step, Working
from calc.frontends.formula import with_numbers, with_symbols
from calc.frontends.markup import words
from calc.frontends.notation import MathNotation

OMITTED = T(
    "{n} further steps of the same kinds are not shown.", "Další kroky stejného druhu ({n}) nejsou zobrazeny."
)


def math_html(parts: Iterable[str]) -> str:
    """MathML does not break lines, so each part is an element of its own."""
    return "".join(f'<math displaystyle="true">{part}</math><wbr>' for part in parts)


def formula_html(equation: Equation[...], language: Language) -> str:
    notation = MathNotation(language)
    first, *rest = with_symbols(equation, notation)
    return math_html([notation.symbol(equation.symbol) + notation.operator("=") + first, *rest])


_cached_formula_html = lru_cache(maxsize=256)(formula_html)


def working_html(working: Working, language: Language) -> str:
    rows = [
        f'<p class="hv-step-heading">{words(entry.title, language)}</p>'
        if isinstance(entry, Heading)
        else _step_html(entry, language)
        for entry in working.entries
    ]
    if working.omitted:
        rows.append(f'<p class="hv-note">{words(OMITTED.format(n=working.omitted), language)}</p>')
    return "".join(rows)


def _step_html(step: Step, language: Language) -> str:
    notation = MathNotation(language)
    equals = notation.operator("=")
    if step.equation is None:
        derivation = math_html([notation.symbol(step.symbol)])
    else:
        first, *rest = with_numbers(step.equation, step.arguments or {}, notation)
        substituted = math_html([equals + first, *rest])
        derivation = (
            f'{_cached_formula_html(step.equation, language)}<span class="hv-part">{substituted}</span>'
        )
    value = math_html([equals + notation.number(step.value, 5)]).removesuffix("<wbr>")
    how = f' <span class="hv-how">{words(step.how, language)}</span>' if step.how else ""
    source = words(step.source.text, language) if step.source else ""
    return (
        f'<div class="hv-step"><div class="hv-step-label">{words(step.label, language)}<cite>{source}</cite></div>'
        f'<div class="hv-math">{derivation}<span class="hv-step-value">{value} '
        f"{words(shown_unit(step.unit), language)}</span>{how}</div></div>"
    )
