"""What every front end says about a run besides its numbers."""

from calc.core import Results, T, Text
from calc.core.text import join

_ASSUMED = T("Still the example’s: {labels}.", "Z příkladu stále pochází: {labels}.")
TO_DO = T("Still to enter", "Zbývá zadat")


def assumed_line(results: Results) -> Text | None:
    """Names the example's facts that a changed case still uses."""
    labels = [results.inputs.fields[key].label for key in results.assumed]
    return _ASSUMED.format(labels=join(labels, "; ")) if labels and not results.is_stage else None


def remarks(results: Results) -> list[Text]:
    """The example's facts, the verdicts, the warnings and what is missing, as sentences."""
    warning, needed = T("Warning", "Upozornění"), TO_DO
    return [
        *filter(None, [assumed_line(results)]),
        *(verdict.message for verdict in results.verdicts),
        *(join((warning, problem.message), ": ") for problem in results.warnings),
        *(join((needed, problem.message), ": ") for problem in results.missing),
    ]
