"""A calculator ties declared inputs and results to the function that computes them."""

from collections.abc import Callable, Collection, Mapping, Sequence
from copy import copy
from typing import Generic, Self, TypeVar

from calc.core.errors import Problem, Refusal, guarded_arithmetic
from calc.core.examples import Erratum, Example, Finding, find
from calc.core.form import Form, is_same
from calc.core.numbers import Language
from calc.core.results import Results
from calc.core.sources import Source
from calc.core.text import T, Text, excerpt
from calc.core.working import recording

F = TypeVar("F", bound=Form)
R = TypeVar("R", bound=Results)

BLANK = "blank"


class Send(Generic[F, R]):
    """Opens the calculator `target` with the inputs that `values` gives. Its `estimates` arrive unconfirmed."""

    def __init__(
        self, target: str, values: Callable[[F, R], Mapping[str, object]], estimates: Collection[str] = ()
    ) -> None:
        self.target = target
        self.values = values
        self.estimates = estimates


class Calculator(Generic[F, R]):
    """`summary` says in one sentence what it answers; `order` places it within its subject.

    With `keeps_draft`, the browser stores the work in progress between visits.
    One that `runs_in_stages` answers a blank case as far as it can.
    `search_terms` are the words, slang and questions that people look for it by, separated by commas.
    """

    def __init__(
        self,
        id: str,
        title: Text,
        summary: Text,
        inputs: type[F],
        results: type[R],
        compute: Callable[[F, R], None],
        *,
        sources: Sequence[Source],
        examples: Sequence[Example],
        errata: Sequence[Erratum] = (),
        order: int = 50,
        keeps_draft: bool = False,
        runs_in_stages: bool = False,
        sends: Sequence[Send[F, R]] = (),
        search_terms: Text | None = None,
    ) -> None:
        self.id = id
        self.title = title
        self.summary = summary
        self.inputs = inputs
        self.results = results
        self.compute = compute
        self.sources = sources
        self.examples = examples
        self.errata = errata
        self.order = order
        self.keeps_draft = keeps_draft
        self.sends = sends
        self.search_terms = search_terms
        self.runs_in_stages = runs_in_stages
        self.start = examples[0].id if examples else ""
        self.start_values: Mapping[str, object] = {}
        self.unconfirmed: Collection[str] = ()
        self.is_preview = False

    def starting_from(self, start: str | None, unconfirmed: Collection[str] = ()) -> Self:
        """The same calculator, whose inputs left out are those of this example, or of a "blank" case.

        The `unconfirmed` inputs are given, but came from another calculator's example.
        """
        twin = copy(self)
        twin.unconfirmed = unconfirmed
        if not start or start == self.start:
            return twin
        starts = {example.id: example.inputs for example in self.examples}
        starts[BLANK] = {key: field.blank_value for key, field in self.inputs.fields.items()}
        if start not in starts:
            message = T(
                "There is no example “{id}”. Known: {known}.", "Příklad „{id}“ neexistuje. Známé: {known}."
            )
            raise Refusal(message.format(id=excerpt(start), known=", ".join(starts)))
        twin.start, twin.start_values = start, starts[start]
        return twin

    def previewing(self) -> Self:
        """The same calculator, which may stop once it has what the chart of its leading stage shows."""
        twin = copy(self)
        twin.is_preview = True
        return twin

    def completed(self, given: Mapping[str, object]) -> dict[str, object]:
        """Every input's raw value: as given, or as the case started."""
        form = self.inputs
        return form.completed(form.overlaid(self.start_values, given) if self.start_values else given)

    def changed(self, given: Mapping[str, object], changes: Mapping[str, object]) -> dict[str, object]:
        """`given` with some inputs changed. Alternatives that are merely left as they were stay ungiven."""
        merged = self.inputs.overlaid(self.completed(given), changes)
        return {
            key: value
            for key, value in merged.items()
            if key in given or key in changes or (value is None and self.inputs.is_alternative(key))
        }

    def run(self, given: Mapping[str, object] | None = None, language: Language = "en") -> R:
        """Check the inputs and compute. `language` picks the names in default and example tables."""
        return self._run(given or {}, language, is_stage=False)

    def run_as_stage(self, given: Mapping[str, object], language: Language) -> R:
        """Run within another calculator, which knows whose the values are."""
        return self._run(given, language, is_stage=True)

    def verify(self, example: Example, language: Language = "en") -> list[Finding]:
        """Run a published example and set our values beside its own."""
        results = self.run(example.inputs)
        shown = results if language == "en" else self.run(example.inputs, language)
        return [find(check, results, shown) for check in example.checks]

    def _run(self, given: Mapping[str, object], language: Language, *, is_stage: bool) -> R:
        try:
            allows_missing = self.runs_in_stages and self.start == BLANK
            inputs, warnings = self.inputs.read(given, language, self.start_values, allows_missing)
            results = self.results(inputs, language)
            results.warnings += warnings
            results.is_stage, results.is_preview = is_stage, self.is_preview
            results.assumed = [] if is_stage else self._assumed(inputs, given, language)
            with guarded_arithmetic(), recording(results.working):
                self.compute(inputs, results)
                results.check_finite()
        except Refusal as refusal:
            refusal.problems = [self._labelled(problem) for problem in refusal.problems]
            raise
        results.warnings = [self._labelled(warning) for warning in results.warnings]
        results.missing = [self._labelled(problem) for problem in results.missing]
        return results

    def _assumed(self, inputs: F, given: Mapping[str, object], language: Language) -> list[str]:
        """The example's facts that are in use and were not given, once anything differs from the example."""
        fields, values, started = inputs.fields, vars(inputs), self.completed({})
        # Tables come last, because comparing them takes the longest.
        in_use = sorted((key for key in given if key in values), key=lambda key: fields[key].kind == "table")
        is_changed = not all(is_same(fields[key], given[key], started[key], language) for key in in_use)
        facts = {
            key
            for key, field in fields.items()
            if is_changed and self.start != BLANK and key not in given
            # A number that an example puts in place of a general assumption is a fact of that example.
            if field.default_is == "fact" or (field.kind != "choice" and started[key] != field.default)
        }
        facts = facts.union(self.unconfirmed) - inputs.replaced(values)
        return [key for key in fields if key in facts and values.get(key) not in (None, "", [])]

    def _labelled(self, problem: Problem) -> Problem:
        field = self.inputs.fields.get(problem.input or "")
        return problem if field is None else problem.but(label=field.label)
