"""How a file was read, as choices that the user can change."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calc.core import Refusal, T, Text
from calc.core.text import excerpt, folded, listed
from calc.files.sheet import Sheet


class Setting(NamedTuple):
    """`key` is its name among a file's choices, `value` what was taken, and `options` what else could be."""

    key: str
    label: Text
    value: str
    options: Mapping[str, str | Text]


NONE = "-"
SHEET = T("Sheet", "List")


def chosen_sheets(sheets: list[Sheet], choices: Mapping[str, str]) -> list[Sheet]:
    """All of them, unless one is chosen by its name."""
    if not (name := choices.get("sheet")):
        return sheets
    if found := [sheet for sheet in sheets if folded(sheet.name) == folded(name)]:
        return found
    message = T(
        "There is no sheet “{name}”. The file has: {names}.",
        "List „{name}“ neexistuje. Soubor obsahuje: {names}.",
    )
    raise Refusal(message.format(name=excerpt(name), names=listed([*sheet_names(sheets)] or ["–"], 12)))


def sheet_names(sheets: Iterable[Sheet]) -> dict[str, str]:
    return {sheet.name: sheet.name for sheet in sheets if sheet.name}


def column_options(headings: Sequence[str]) -> dict[str, str | Text]:
    """By their numbers, from 1."""
    return {
        str(number): excerpt(heading.strip()) or T("column {n}", "sloupec {n}").format(n=number)
        for number, heading in enumerate(headings, 1)
    }


def chosen_position(choice: str, headings: Sequence[str]) -> int:
    """The column that is chosen by its heading or its number."""
    for position, heading in enumerate(headings):
        if folded(heading) == folded(choice) and not choice.isdecimal():
            return position
    if choice.isdecimal() and len(choice) < 5 and 1 <= int(choice) <= len(headings):
        return int(choice) - 1
    message = T(
        "There is no column “{name}”. The file has: {names}.",
        "Sloupec „{name}“ neexistuje. Soubor obsahuje: {names}.",
    )
    raise Refusal(
        message.format(name=excerpt(choice), names=listed([*column_options(headings).values()], 12))
    )


def check_choices(choices: Iterable[str], known: Sequence[str]) -> None:
    for key in choices:
        if key not in known:
            message = T(
                "“{key}” is no choice for this file. There are: {known}.",
                "„{key}“ není volba pro tento soubor. Lze volit: {known}.",
            )
            raise Refusal(message.format(key=excerpt(key), known=", ".join(known)))
