"""One request from the browser, and what is kept between requests."""

import json
from importlib import import_module
from typing import Any

from calc.core import Calculator, Chart, Results, Upload
from calc.core.numbers import Language
from calc.core.text import excerpt
from calc.frontends.json_report import Json
from calc.frontends.svg import DEFAULT_WIDTH

MOST_KEPT_FILES = 4
_CASE = ("module", "start", "unconfirmed", "values", "language", "preview")

_files: dict[str, Upload] = {}
_last_run: list[tuple[object, Results]] = []
# The charts last shown, by name, for hovering and dragging.
CHARTS: dict[str, Chart] = {}


class Request:
    """A calculator, the form's values and the options of one operation."""

    def __init__(self, message: Json) -> None:
        self.options = message
        self.language: Language = message["language"]
        self.width: int = message.get("width", DEFAULT_WIDTH)
        calculator: Calculator[Any, Any] = import_module(message["module"]).CALCULATOR
        self.calculator = calculator.starting_from(message.get("start"), message.get("unconfirmed", ()))
        if message.get("preview"):
            self.calculator = self.calculator.previewing()
        self.given: dict[str, object] = {
            key: _files[value["token"]] if isinstance(value, dict) else value
            for key, value in message.get("values", {}).items()
        }

    @property
    def file(self) -> Upload:
        return _files[self.options["file"]]

    def run(self) -> Results:
        """The last run is kept, since drawing, exports and dragging ask about the same case again."""
        case = [self.options.get(name) for name in _CASE]
        if not _last_run or _last_run[0][0] != case:
            _last_run[:] = [(case, self.calculator.run(self.given, self.language))]
        return _last_run[0][1]


def keep_file(token: str, name: str, path: str, choices: str = "{}") -> None:
    """Hold a file between requests, so that it crosses to Python, and is parsed, only once."""
    with open(path, "rb") as file:  # noqa: PTH123 - pathlib would slow the start
        _files[token] = Upload(excerpt(name, 200), file.read()).read_as(json.loads(choices))
    _last_run.clear()
    while len(_files) > MOST_KEPT_FILES:
        del _files[next(iter(_files))]


def has_file(token: str) -> bool:
    """Whether a file is held. Asking makes it the last to be dropped."""
    if token in _files:
        _files[token] = _files.pop(token)
    return token in _files
