"""Numbers in a page's prose, worked out when the site is built.

`{{key}}` is a result or an input of the page's calculator, with its unit. In full:
`{{calculator/key@example?input=value&…:decimals unit}}`. The key may also be `stage.key`, `table[row,column]`,
or `=symbol` for the first step of the working that has this symbol.
"""

import re
from functools import cache
from typing import Any
from urllib.parse import parse_qsl

from calc import load
from calc.core import Results, Text
from calc.core.numbers import Language
from calc.core.text import plain, quantity
from calc.core.units import factor
from calc.frontends.shown import shown_result

FIGURE = re.compile(
    r"\{\{(?:([a-z-]+)/)?([^@?:} ]+)(?:@([\w-]+))?(?:\?([^:} ]+))?(?::(\d))?(?: ([^}]+))?\}\}"
)


@cache
def _run(name: str, example: str | None, query: str | None, language: Language) -> Results:
    results: Results = (
        load(name).starting_from(example).run(dict(parse_qsl(query or "", keep_blank_values=True)), language)
    )
    return results


def _found(results: Results, key: str) -> tuple[Any, str | Text, int | None]:
    """The value, its unit and its decimals."""
    if key.startswith("="):
        step = next(step for step in results.working.steps if step.symbol == key[1:])
        return step.value, step.unit, None
    if cell := re.fullmatch(r"(\w+)\[(-?\d+),(\w+)\]", key):
        table = results.tables[cell[1]]
        index = [column.key for column in table.columns].index(cell[3])
        return table.rows[int(cell[2])][index], table.columns[index].unit, table.columns[index].decimals
    if "." in key:
        stage, key = key.split(".", 1)
        return _found(next(run.results for run in results.stages if run.stage.key == stage), key)
    if key not in results.values:
        return vars(results.inputs)[key], results.inputs.fields[key].unit, None
    output, value = results.declared[key], results.values[key]
    return (
        shown_result(output, value, results.language) if isinstance(value, str) else value,
        output.unit,
        getattr(output, "decimals", None),
    )


def with_figures(line: str, calculator_id: str, language: Language) -> str:
    def figure(match: re.Match[str]) -> str:
        name, key, example, query, places, wanted = match.groups()
        try:
            value, unit, decimals = _found(_run(name or calculator_id, example, query, language), key)
        except (LookupError, StopIteration, ValueError) as error:
            raise ValueError(f"{calculator_id}: there is no figure {match[0]}") from error
        if isinstance(value, str | Text):
            return plain(value, language)
        if wanted:
            scale = factor(plain(unit, "en"), wanted)
            assert scale, f"{match[0]} cannot be shown in that unit"
            value, unit, decimals = value * scale, wanted, None
        return plain(quantity(value, unit, int(places) if places else decimals, digits=3), language)

    return FIGURE.sub(figure, line)
