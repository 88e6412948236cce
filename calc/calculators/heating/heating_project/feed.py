"""Runs another calculator on the project's values, and leads its problems back to the project's inputs."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.results import Outputs
from calc.core import (
    Calculator,
    OptionalNumber,
    Refusal,
    Results,
    Row,
    Stage,
    StageRun,
    T,
    Table,
    Text,
    record,
)
from calc.core.errors import Problem
from calc.core.fields import Field
from calc.core.results import Assessment, Verdict
from calc.core.tables import RawRow
from calc.core.text import listed, quantity

R = TypeVar("R", bound=Results)
Derived = TypeVar("Derived", bound=Row)


def _stages_by_input() -> dict[str | None, Text | None]:
    found: dict[str | None, Text | None] = {}
    label = None
    for item in Inputs.layout:
        if isinstance(item, Stage):
            label = item.label
        elif isinstance(item, Field):
            found[item.key] = label
    return found


_STAGE_OF = _stages_by_input()


class Place(NamedTuple):
    """A cell of one of the project's tables."""

    table: Table[Any]
    row: Row
    column: Field[Any]


# From a row's number and a column's key in the stage's table.
Locate = Callable[[int, str], Place]
# The keys of the project's inputs that a value follows from.
Basis = frozenset[str]


class Carried(NamedTuple):
    """A value from an earlier stage; None while that stage is waiting."""

    value: float | None
    basis: Basis = frozenset()


def derived(kind: type[Derived], number: int, origin: Place, **cells: object) -> Derived:
    """A row that the project works out. Its problems are shown at `origin`."""
    row = kind()
    vars(row).update(
        {key: column.default for key, column in kind.columns.items()},
        row_number=number,
        origin=origin,
        **cells,
    )
    return row


def basis_of(*fields: Field[Any]) -> Basis:
    return frozenset(field.key for field in fields)


def cells_of(row: Row, columns: Mapping[str, object]) -> dict[str, object]:
    return {key: vars(row)[key] for key in columns if key in row.columns}


def ask_for(given: Inputs, out: Outputs, *fields: Field[Any]) -> bool:
    """Whether none of these is missing. Those that are go on the list of things to do."""
    if not given.missing:
        return True
    keys = basis_of(*fields)
    lacking = [problem for problem in given.missing if problem.input in keys]
    asked_for = {problem.input for problem in out.missing}
    out.missing += [item.but(stage=_STAGE_OF[item.input]) for item in lacking if item.input not in asked_for]
    return not lacking


def as_far_as_known(out: Outputs, verdict: Assessment, basis: Basis, own: Basis = frozenset()) -> Assessment:
    """No pass while its basis has a gap or a fact of the example. Those of its `own` stage are named first."""
    verdict.rests_on = [key for key in Inputs.fields if key in basis]
    assumed = sorted((key for key in out.assumed if key in basis), key=lambda key: key not in own)
    if assumed:
        return verdict.on_facts([Inputs.fields[key] for key in assumed])
    gaps = [reason for key, reason in out.gaps.items() if key in basis]
    return verdict.unconfirmed(gaps[0]) if gaps else verdict


class Feed:
    """The inputs of one run, each with the project's input that answers for it."""

    def __init__(self, stage: Stage, given: Inputs, out: Outputs) -> None:
        self.stage = stage
        self.given = given
        self.out = out
        self.values: dict[str, object] = {}
        self._origins: dict[str, Field[Any]] = {}
        self._locators: dict[str, Locate] = {}
        self._bases: dict[str, Basis] = {}
        self._is_waiting = False

    def has(self, *fields: Field[Any]) -> bool:
        """Whether none of these is missing; otherwise the stage waits for them."""
        if ask_for(self.given, self.out, *fields):
            return True
        self.wait()
        return False

    def wait(self) -> None:
        """The stage lacks an input, or an earlier stage's result."""
        self._is_waiting = True
        if self.stage not in self.out.waiting:
            self.out.waiting.append(self.stage)

    def basis(self, ignoring: Collection[str] = ()) -> Basis:
        """What the stage's results follow from, apart from these inputs of its calculator."""
        return frozenset().union(*(basis for key, basis in self._bases.items() if key not in ignoring))

    def take(self, *fields: Field[Any], **renamed: Field[Any]) -> None:
        """Pass inputs on as they are, under their own keys or under the keywords."""
        for key, field in ({field.key: field for field in fields} | renamed).items():
            if not self.has(field) or field.key not in vars(self.given):
                continue
            value = vars(self.given)[field.key]
            if isinstance(field, Table):
                self.mirror(key, field, [(row, cells_of(row, row.columns)) for row in value])
            else:
                self.put(key, value, field)

    def put(self, key: str, value: object, origin: Field[Any], basis: Basis = frozenset()) -> None:
        self.values[key] = value
        self._origins[key] = origin
        self._bases[key] = (
            basis
            | {origin.key}
            | (self.out.plan_basis if origin.key in ("rooms", "elements") else frozenset())
        )

    def rest_on(self, key: str, basis: Basis) -> None:
        """Note what else a value that was passed on follows from."""
        self._bases[key] |= basis

    def carry(self, key: str, override: OptionalNumber, carried: Carried, how: Text | None = None) -> Carried:
        """Pass on an earlier stage's value, or what the user typed over it. `how` puts it into the working."""
        value, basis = carried
        typed: float | None = vars(self.given)[override.key]
        if value is not None:
            self.out.carried[override.key] = value
            if how:
                record(override.label, override.symbol, override.unit, value, how)
        if typed is not None and value is not None:
            message = T(
                "Overridden: {typed} in place of the carried {carried}.",
                "Přepsáno: {typed} místo převzatých {carried}.",
            ).format(typed=quantity(typed, override.unit), carried=quantity(value, override.unit, digits=4))
            self.out.warn(message, override)
            record(override.label, override.symbol, override.unit, typed, T("overridden", "přepsáno"))
        if typed is not None:
            value, basis = typed, frozenset()
        if value is None:
            self.wait()
        self.put(key, value, override, basis)
        return Carried(value, self._bases[key])

    def note_overrides(self, table: Table[Any], column: Field[Any], names: Sequence[str]) -> None:
        if names:
            message = T(
                "Overridden in the column “{column}”: {names}.", "Přepsáno ve sloupci „{column}“: {names}."
            )
            self.out.warn(message.format(column=column.label, names=listed(names)), table)

    def suggest(self, field: OptionalNumber, value: float) -> None:
        """Show what a piece of equipment comes to while none is chosen. Choosing one overrides nothing."""
        if vars(self.given)[field.key] is None:
            self.out.carried[field.key] = value

    def rows(self, key: str, origin: Table[Any], rows: Sequence[RawRow], locate: Locate) -> None:
        self.put(key, rows, origin)
        self._locators[key] = locate

    def mirror(
        self,
        key: str,
        table: Table[Any],
        rows: Sequence[tuple[Row, RawRow]],
        otherwise: Field[Any] | None = None,
    ) -> None:
        """Pass rows on under their own numbers. `otherwise` answers for columns that the project's table lacks."""
        originals = {row.row_number: row for row, _ in rows}
        numbered: list[RawRow] = [{}] * max(originals, default=0)
        for row, cells in rows:
            numbered[row.row_number - 1] = cells
        columns = table.row.columns

        def locate(number: int, column: str) -> Place:
            return Place(table, originals[number], columns.get(column, otherwise))

        self.rows(key, table, numbered, locate)

    def run(self, calculator: Calculator[Any, R]) -> R | None:
        """Run the calculator as this stage, unless it is waiting."""
        if self._is_waiting:
            return None
        results = self.run_aside(calculator)
        results.verdicts = [self._as_far_as_known(verdict) for verdict in results.verdicts]
        results.assumed = [key for key, basis in self._bases.items() if basis.intersection(self.out.assumed)]
        self.out.stages.append(StageRun(self.stage, calculator.id, self.values, results))
        # The project's form has already given the warnings of the declarations it shares.
        known = set(self.out.warnings)
        for warning in results.warnings:
            if (own := self._led_back(warning)) not in known:
                self.out.warnings.append(own.but(stage=self.stage.label))
        return results

    def run_aside(self, calculator: Calculator[Any, R]) -> R:
        """Run a calculator that only prepares a value for this stage."""
        try:
            return calculator.run_as_stage(self.values, self.out.language)
        except Refusal as refusal:
            refusal.problems = [
                self._led_back(problem).but(stage=self.stage.label) for problem in refusal.problems
            ]
            raise

    def _as_far_as_known(self, verdict: Verdict) -> Verdict:
        if not isinstance(verdict, Assessment):
            return verdict
        basis = self.basis(ignoring=self._bases.keys() - verdict.rests_on)
        return as_far_as_known(self.out, verdict, basis, basis_of(*self._origins.values()))

    def _led_back(self, problem: Problem) -> Problem:
        key = problem.input or ""
        if key not in self._origins:
            return problem.but(input=None)
        own = problem.but(input=self._origins[key].key, label=None)
        if problem.row is None or problem.column is None:
            return own
        table, row, column = self._locators[key](problem.row, problem.column)
        origin: Place = vars(row).get("origin", Place(table, row, column))
        table, row, column = origin
        return table.located(own.but(input=table.key), row.row_number, column)
