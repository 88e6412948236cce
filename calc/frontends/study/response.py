"""One result of a calculator as a function of one of its inputs."""

from collections.abc import Mapping
from typing import Any

from calc.core import Calculator, Number, Refusal, Result, Results, T, Text
from calc.core.fields import Numeric, is_blank
from calc.core.form import switched_off
from calc.core.numbers import Language
from calc.core.text import excerpt, join, plain


def typed_number(
    label: Text, typed: object, low: float = -1e15, high: float = 1e15, *, integer: bool = False
) -> float:
    """A tool's own numeric option, refused under its label like any input."""
    try:
        return Number(label, min=low, max=high, integer=integer).parse(typed, "en")
    except Refusal as refusal:
        raise Refusal(join((label, refusal.problems[0].message), ": ")) from refusal


def is_temperature(field: Numeric[Any]) -> bool:
    """Degrees Celsius have an arbitrary zero, so a share of them means nothing."""
    return plain(field.unit, "en") == "°C"


class Response:
    """Call it with a value of the input; it gives the result, or None where the calculator has none."""

    def __init__(
        self,
        calculator: Calculator[Any, Any],
        given: Mapping[str, object],
        input_key: str,
        result_key: str,
        language: Language = "en",
    ) -> None:
        field = calculator.inputs.fields.get(input_key)
        output = calculator.results.declared.get(result_key)
        if not isinstance(field, Numeric):
            message = T("“{key}” is not a numeric input.", "„{key}“ není číselný vstup.")
            raise Refusal(message.format(key=excerpt(input_key)), excerpt(input_key))
        if not isinstance(output, Result):
            message = T("“{key}” is not a numeric result.", "„{key}“ není číselný výsledek.")
            raise Refusal(message.format(key=excerpt(result_key)))
        self.calculator = calculator
        self.given = given
        self.field = field
        self.output = output
        self.language: Language = language
        results = calculator.run(given, language)
        if field.when and not results.inputs.applies(field.when):
            raise Refusal.of([switched_off(field, field.when).but(label=field.label)])
        self.results: Results = results
        typed = vars(results.inputs).get(input_key)
        # An empty optional input may still be worth something: a carried value, or the result of the same name.
        implied = results.carried.get(input_key, results.values.get(input_key))
        self.current: float | None = implied if is_blank(typed) else typed
        self.current_result: float | None = results.values.get(result_key)

    def run_at(self, value: float) -> Results:
        results: Results = self.calculator.run(
            self.calculator.changed(self.given, {self.field.key: value}), self.language
        )
        return results

    def __call__(self, value: float) -> float | None:
        try:
            result: float | None = self.run_at(value).values.get(self.output.key)
        except Refusal:
            return None
        return result
