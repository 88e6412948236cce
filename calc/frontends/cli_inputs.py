"""The case that a command line describes: a calculator or saved file, an example, and key=value inputs."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from calc.calculators import load
from calc.core import Calculator, Refusal, T, Table, Upload, blame
from calc.core.errors import Problem
from calc.core.fields import MOST_FILE_BYTES, check_file_size
from calc.core.text import excerpt
from calc.files.saved_case import read_case
from calc.files.tables import read_table

_CHOICE = re.compile(r"(\w+)\.([\w.]+)=(.*)", re.DOTALL)


class Case(NamedTuple):
    """`notes` are what the file readers remarked."""

    calculator: Calculator[Any, Any]
    given: dict[str, object]
    notes: list[Problem]


def read_arguments(name: str, assignments: Sequence[str], start: str | None, saved_path: str | None) -> Case:
    """`name` is a calculator's id or the path of a saved file; `start` is an example's id or "blank"."""
    is_path = "." in name or "/" in name
    saved_path = name if is_path else saved_path
    saved = read_case(read_upload(saved_path)) if saved_path else None
    calculator = load(saved.calculator_id if saved and is_path else name)
    base = saved.given(calculator) if saved else {}
    case = Case(calculator, {}, [])
    choices: dict[str, dict[str, str]] = {}
    for assignment in assignments:
        if match := _CHOICE.fullmatch(assignment):
            choices.setdefault(match[1], {})[match[2]] = match[3]
    for assignment in assignments:
        if not _CHOICE.fullmatch(assignment):
            _assign(case, assignment, choices.pop(assignment.partition("=")[0], {}))
    for key, chosen in choices.items():
        if not isinstance(saved_file := base.get(key), Upload):
            message = T(
                "No file is given for this choice to apply to.",
                "Není zadán soubor, k němuž by volba patřila.",
            )
            raise Refusal(message, excerpt(key))
        case.given[key] = saved_file.read_as(chosen)
    unconfirmed = [key for key in saved.unconfirmed if key not in case.given] if saved else []
    calculator = calculator.starting_from((saved and saved.start) or start, unconfirmed)
    return Case(calculator, calculator.changed(base, case.given) if base else case.given, case.notes)


def _assign(case: Case, assignment: str, choices: Mapping[str, str]) -> None:
    key, equals, value = assignment.partition("=")
    if not equals:
        message = T("Write “{typed}” as key=value.", "Zapište „{typed}“ ve tvaru klíč=hodnota.")
        raise Refusal(message.format(typed=excerpt(assignment)), excerpt(key))
    if key in case.given:
        raise Refusal(T("This input is given twice.", "Tento vstup je zadán dvakrát."), excerpt(key))
    field = case.calculator.inputs.fields.get(key)
    with blame(key):
        if isinstance(field, Table):
            case.given[key], remarks = read_table(read_upload(value).read_as(choices), field)
            case.notes.extend(Problem(remark, key) for remark in remarks)
        else:
            case.given[key] = (
                read_upload(value).read_as(choices) if field and field.kind == "file" and value else value
            )


def read_upload(path: str) -> Upload:
    try:
        with Path(path).expanduser().open("rb") as file:
            content = file.read(MOST_FILE_BYTES + 1)
    except (OSError, ValueError, RuntimeError) as error:
        raise file_refusal(path, error) from error
    check_file_size(len(content))
    return Upload(excerpt(Path(path).name, 200), content)


def file_refusal(path: str, error: Exception) -> Refusal:
    message = T("Cannot open “{path}”: {cause}.", "Soubor „{path}“ nelze otevřít: {cause}.")
    return Refusal(
        message.format(path=excerpt(path, 200), cause=getattr(error, "strerror", None) or str(error))
    )
