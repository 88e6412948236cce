"""Typesets an equation from its syntax tree, with symbols or with the numbers of one call."""

import ast
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from calc.core.working import Equation
from calc.frontends.notation import PlainNotation

# The browser gets bytecode without source, so the build adds this global to each module: expressions by function.
SHIPPED_EXPRESSIONS = "__expressions__"

MOST_TERMS = 8
CONSTANT_DIGITS = 10
SUM, SIGNED, PRODUCT, QUOTIENT, POWER, ATOM = range(6)
_NAMES = {"log": "ln", "log10": "log", "atan": "arctan", "asin": "arcsin", "acos": "arccos", "radians": "rad"}
_NAMES |= {"degrees": "deg"} | {
    name: name for name in ("exp", "sin", "cos", "tan", "sinh", "cosh", "tanh", "erf", "erfc", "min", "max")
}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}


class Piece(NamedTuple):
    """Typeset parts, between which a line may break, and how tightly they bind."""

    parts: tuple[str, ...]
    binding: int = ATOM

    @property
    def text(self) -> str:
        return "".join(self.parts)


class Items(NamedTuple):
    """A sequence argument with its numbers."""

    values: Sequence[float]


Scope = Mapping[str, Piece | Items]


def returned_expression(definition: ast.FunctionDef) -> ast.expr:
    """The expression of a function that consists of a docstring and one `return`."""
    *before, last = definition.body
    if len(before) > 1 or not all(isinstance(line, ast.Expr) for line in before):
        raise TypeError(f"{definition.name}: an equation is one return statement")
    if not isinstance(last, ast.Return) or last.value is None:
        raise TypeError(f"{definition.name}: an equation is one return statement")
    return last.value


@cache
def _expression_of(function: Callable[..., float]) -> ast.expr:
    shipped: str | None = function.__globals__.get(SHIPPED_EXPRESSIONS, {}).get(function.__name__)
    if shipped is not None:
        return ast.parse(shipped, mode="eval").body
    from inspect import getsource

    definition = ast.parse(getsource(function)).body[0]
    assert isinstance(definition, ast.FunctionDef)
    return returned_expression(definition)


def with_symbols(equation: Equation[...], notation: PlainNotation) -> tuple[str, ...]:
    """The right-hand side in symbols."""
    scope = {name: Piece((notation.symbol(symbol),)) for name, symbol in equation.symbols.items()}
    return _Typesetter(equation, notation, scope).whole().parts


def with_numbers(
    equation: Equation[...], arguments: Mapping[str, Any], notation: PlainNotation
) -> tuple[str, ...]:
    """The right-hand side with one call's numbers in place of the symbols."""
    scope: Scope = {
        name: Items(value) if isinstance(value, list | tuple) else _number(value, notation)
        for name, value in arguments.items()
    }
    return _Typesetter(equation, notation, scope).whole().parts


def _number(value: float, notation: PlainNotation, digits: int = 6) -> Piece:
    is_scientific = 0 < abs(value) < 1e-4 or abs(value) >= 1e12
    return Piece(
        (notation.number(value, digits),), SIGNED if value < 0 else PRODUCT if is_scientific else ATOM
    )


class _Typesetter:
    def __init__(self, equation: Equation[...], notation: PlainNotation, scope: Scope) -> None:
        self.equation = equation
        self.notation = notation
        self.scope = scope

    def whole(self) -> Piece:
        return self.piece(_expression_of(self.equation.plain))

    def piece(self, node: ast.expr) -> Piece:
        match node:
            case ast.Name(name) if name in self.scope:
                found = self.scope[name]
                if isinstance(found, Piece):
                    return found
            case ast.Name("pi") | ast.Attribute(attr="pi"):
                return Piece((self.notation.symbol("π"),))
            case ast.Constant() | ast.Name() | ast.Attribute() | ast.Subscript():
                return _number(self._constant(node), self.notation, CONSTANT_DIGITS)
            case ast.UnaryOp(ast.USub(), ast.Call(ast.Name("expm1") | ast.Attribute(attr="expm1"), [power])):
                exponential = Piece((self.notation.function("exp", self.piece(power).text),), POWER)
                return self._binary(_number(1, self.notation), ast.Sub(), exponential)
            case ast.UnaryOp(ast.USub(), operand):
                return Piece((self.notation.prefix("−") + self._bound(self.piece(operand), PRODUCT),), SIGNED)
            case ast.BinOp(left, operator, right):
                return self._binary(self.piece(left), operator, self.piece(right))
            case ast.Call(ast.Name(name) | ast.Attribute(attr=name), arguments, []):
                return self._call(node.func, name, arguments)
        raise TypeError(f"{self.equation.plain.__name__}: cannot typeset {type(node).__name__}")

    def _constant(self, node: ast.expr) -> Any:
        match node:
            case ast.Constant(value):
                return value
            case ast.Name(name):
                return self.equation.plain.__globals__.get(name)
            case ast.Attribute(owner, name):
                return getattr(self._constant(owner), name)
            case ast.Subscript(owner, index):
                return self._constant(owner)[self._constant(index)]
        raise TypeError(f"{self.equation.plain.__name__}: {type(node).__name__} is not a constant")

    def _bound(self, piece: Piece, least: int) -> str:
        return piece.text if piece.binding >= least else self.notation.fenced(piece.text)

    def _binary(self, left: Piece, operator: ast.operator, right: Piece) -> Piece:
        notation = self.notation
        match operator:
            case ast.Add() | ast.Sub():
                sign = notation.operator("+" if isinstance(operator, ast.Add) else "−")
                return Piece((*left.parts, sign + self._bound(right, PRODUCT)), SUM)
            case ast.Mult():
                start = left.parts if left.binding >= SIGNED else (notation.fenced(left.text),)
                end = notation.operator("·") + self._bound(right, PRODUCT)
                return Piece((*start, end), SIGNED if left.binding == SIGNED else PRODUCT)
            case ast.Div() if notation.stacks:
                return Piece((notation.fraction(left.text, right.text),), QUOTIENT)
            case ast.Div():
                return Piece(
                    (notation.fraction(self._bound(left, PRODUCT), self._bound(right, POWER)),), PRODUCT
                )
            case ast.Pow():
                exponent = right.text if notation.stacks else self._bound(right, ATOM)
                return Piece((notation.power(self._bound(left, ATOM), exponent),), POWER)
        raise TypeError(f"{self.equation.plain.__name__}: cannot typeset {type(operator).__name__}")

    def _call(self, function: ast.expr, name: str, nodes: list[ast.expr]) -> Piece:
        notation = self.notation
        if name in ("sum", "fsum"):
            return self._sum(nodes[0])
        if isinstance(inner := self._constant(function), Equation):
            values = [self.scope.get(getattr(node, "id", "")) or self.piece(node) for node in nodes]
            return _Typesetter(inner, notation, dict(zip(inner.symbols, values, strict=True))).whole()
        first, *others = arguments = [self.piece(node) for node in nodes]
        match name:
            case "float":
                return first
            case "pow":
                return self._binary(first, ast.Pow(), others[0])
            case "sqrt":
                return Piece((notation.root(first.text),), POWER)
            case "expm1":
                exponential = Piece((notation.function("exp", first.text),), POWER)
                return self._binary(exponential, ast.Sub(), _number(1, notation))
            case "log1p":
                inside = self._binary(_number(1, notation), ast.Add(), first)
                return Piece((notation.function("ln", inside.text),), POWER)
            case _ if name in _FENCES:
                return Piece((notation.fenced(first.text, *_FENCES[name]),))
            case _ if name in _NAMES:
                separator = notation.operator(";" if notation.language == "cs" else ",")
                listed = separator.join(argument.text for argument in arguments)
                return Piece((notation.function(_NAMES[name], listed),), POWER)
        raise TypeError(f"{self.equation.plain.__name__}: cannot typeset a call of {name}")

    def _sum(self, node: ast.expr) -> Piece:
        """`sum(values)` or `sum(term for a, b in zip(first, second))`."""
        term, targets, sources = node, [node], [node]
        if isinstance(node, ast.GeneratorExp):
            loop = node.generators[0]
            if loop.ifs or len(node.generators) > 1:
                raise TypeError(f"{self.equation.plain.__name__}: a sum has one loop and no condition")
            term = node.elt
            targets = loop.target.elts if isinstance(loop.target, ast.Tuple) else [loop.target]
            sources = loop.iter.args if isinstance(loop.iter, ast.Call) else [loop.iter]
        names = [getattr(target, "id", "") for target in targets]
        columns = [self.scope[getattr(source, "id", "")] for source in sources]

        def term_with(values: Sequence[Piece | Items]) -> Piece:
            scope = {**self.scope, **dict(zip(names, values, strict=True))}
            return _Typesetter(self.equation, self.notation, scope).piece(term)

        numbers = [column.values for column in columns if isinstance(column, Items)]
        if not numbers:
            return Piece((self.notation.prefix("∑") + self._bound(term_with(columns), PRODUCT),), SIGNED)
        count = len(numbers[0])
        shown = range(count) if count <= MOST_TERMS else (0, 1, 2, None, count - 1)
        terms = [
            Piece((self.notation.prefix("…"),))
            if index is None
            else term_with([_number(values[index], self.notation) for values in numbers])
            for index in shown
        ] or [_number(0, self.notation)]
        total = terms[0]
        for following in terms[1:]:
            total = self._binary(total, ast.Add(), following)
        return total
