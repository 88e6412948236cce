"""Runs a calculator over a table of cases. A bad row gets its message and the rest still run."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calc.core import (
    Calculator,
    Cell,
    Choice,
    Column,
    Name,
    OptionalNumber,
    Refusal,
    Result,
    Row,
    T,
    Table,
    Text,
    Upload,
)
from calc.core.errors import Problem
from calc.core.fields import Field, Numeric, is_blank
from calc.core.numbers import Language, parse_number
from calc.core.results import ResultTable
from calc.core.text import join
from calc.files.tables import read_table
from calc.frontends.json_report import Json, remarks_json
from calc.frontends.listing import result_cell
from calc.frontends.remarks import remarks

NAME_KEY = "case_name"
_NAME = T("Case", "Případ")


class Outcome(NamedTuple):
    """A case's figures and what is said of them. `remarks` is the same as data."""

    values: Mapping[str, Any]
    sentences: Sequence[Text]
    remarks: Json
    errors: Sequence[Problem] = ()
    has_failed: bool = True


def case_columns(calculator: Calculator[Any, Any]) -> dict[str, Field[Any]]:
    """The inputs that fit in a cell, all of them optional."""
    columns: dict[str, Field[Any]] = {NAME_KEY: Name(_NAME, default="", aliases=("name", "název"))}
    for key, field in calculator.inputs.fields.items():
        if isinstance(field, Numeric):
            columns[key] = OptionalNumber(field.label, field.symbol, field.unit, min=field.min, max=field.max)
        elif isinstance(field, Choice | Name):
            columns[key] = field.like(when=None, default=field.default or "")
    return columns


class Batch:
    """Cells left empty take their values from `base`."""

    def __init__(
        self, calculator: Calculator[Any, Any], base: Mapping[str, object], upload: Upload, language: Language
    ) -> None:
        self.calculator = calculator
        self.base = base
        self.language: Language = language
        self.columns = case_columns(calculator)
        table: Table[Row] = Table(T("Cases", "Případy"), type("Case", (Row,), dict(self.columns)), default=[])
        self.cases, self.notes = read_table(upload, table)
        self.outcomes: list[Outcome] = []

    @property
    def is_finished(self) -> bool:
        return len(self.outcomes) == len(self.cases)

    def run_next(self) -> None:
        cells = self.cases[len(self.outcomes)]
        changes = {key: cell for key, cell in cells.items() if key != NAME_KEY and not is_blank(cell)}
        try:
            results = self.calculator.run(self.calculator.changed(self.base, changes), self.language)
            has_failed = any(verdict.tone == "bad" for verdict in results.verdicts)
            said = remarks_json(results, self.language)
            self.outcomes.append(Outcome(results.values, remarks(results), said, has_failed=has_failed))
        except Refusal as refusal:
            sentences = [problem.message for problem in refusal.problems]
            self.outcomes.append(Outcome({}, sentences, remarks_json(None, self.language), refusal.problems))

    def table(self) -> ResultTable:
        """The cases run so far: their own cells, any message, and the results."""
        inputs = {
            key: field for key, field in self.columns.items() if any(key in cells for cells in self.cases)
        }
        outputs = [
            output
            for key, output in sorted(
                self.calculator.results.declared.items(), key=lambda item: not item[1].main
            )
            if any(key in outcome.values for outcome in self.outcomes)
        ]
        columns = [
            Column("row", T("Row", "Řádek"), decimals=0),
            *(Column(f"input_{key}", field.label, field.unit) for key, field in inputs.items()),
            Column("message", T("Message", "Zpráva")),
            *(
                Column(item.key, item.label, item.unit, item.decimals if isinstance(item, Result) else None)
                for item in outputs
            ),
        ]
        rows: list[list[Cell]] = [
            [
                number,
                *(_cell(field, cells.get(key, "")) for key, field in inputs.items()),
                join(outcome.sentences, " "),
                *(result_cell(output, outcome.values.get(output.key)) for output in outputs),
            ]
            for number, (cells, outcome) in enumerate(zip(self.cases, self.outcomes, strict=False), 1)
        ]
        refused = sum(bool(outcome.errors) for outcome in self.outcomes)
        failed = {index for index, outcome in enumerate(self.outcomes) if outcome.has_failed}
        title = T("Cases: {n}, refused: {refused}", "Případy: {n}, odmítnuté: {refused}")
        return ResultTable(
            "batch", title.format(n=len(rows), refused=refused), columns, rows, highlighted=failed
        )


def _cell(field: Field[Any], typed: str) -> Cell:
    number = parse_number(typed) if isinstance(field, Numeric) else None
    return typed if number is None else number
