"""A formula as its author wrote it. sympy would reorder the terms, so its expression is made from this tree."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeGuard, assert_never

from ..units.unit import Unit
from .function_record import BuiltIn
from .functions import FUNCTIONS
from .symbols import Symbol


@dataclass(frozen=True)
class Number:
    text: str  # never negative
    unit: Unit = Unit()  # noqa: RUF009 (immutable)
    row_name: str = ""  # by which it was chosen, if it is a row's number

    @property
    def value(self) -> float:
        return float(self.text) * self.unit.scale


@dataclass(frozen=True)
class Variable:
    symbol: Symbol


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Operation:
    """What all kinds of node with operands share. `Compound` lists them."""

    name: str
    operands: tuple[Node, ...]

    # Both are asked for at every level of a walk, which would otherwise cost the square of a formula's size.
    @cached_property
    def variables(self) -> dict[Symbol, None]:
        """In the order of the formula, and also those that are bound inside it."""
        found: dict[Symbol, None] = {}
        for operand in self.operands:
            found |= variables_in(operand)
        return found

    @cached_property
    def _hash(self) -> int:
        return hash((self.name, self.operands))

    def __hash__(self) -> int:
        return self._hash


class Arithmetic(Operation):
    """One of + - * / ^ on two operands, or "neg" on one."""


class Call(Operation):
    """Of a built-in function."""

    @property
    def function(self) -> BuiltIn:
        return FUNCTIONS[self.name]


class Comparison(Operation):
    pass


class Logic(Operation):
    """Conditions joined by "and" or "or"."""


class Conditional(Operation):
    """The operands are the condition, the value if it holds, and the value if not."""


class OverRows(Operation):
    """ "sum", "largest", "smallest" or "count" of a term over all rows; a second operand picks the rows."""


class RunningSum(Operation):
    """Of its one operand: each row has the sum of the rows up to it."""


class Item(Operation):
    """One row of a list. The operands are the list and the row's number, from 1."""


class RowByRow(Operation):
    """A list with a formula for each row. The first operand is a list of the same rows; the formulas follow."""


class Lookup(Operation):
    """ "interp", "lookup", or the "slope" of the former. The operands are x and the table's two columns."""


class Search(Operation):
    """The one value that solves an equation. The operands are the unknown, both sides, and perhaps two bounds."""


class Calculus(Operation):
    """ "derivative" or "integral". The operands are the variable, the term, and the place or both limits.

    On the way to a closed form, the page shows a term "at" a place, and one "between" limits.
    """


class Extreme(Operation):
    """The "maximum" or "minimum" of a term. The operands are the variable, the term and both limits.

    "place of maximum" and "place of minimum" give the variable's value there.
    """

    @property
    def is_place(self) -> bool:
        return self.name.startswith("place")

    @property
    def place(self) -> Extreme:
        return self if self.is_place else Extreme(f"place of {self.name}", self.operands)


@dataclass(frozen=True)
class System(Operation):
    """One unknown of several equations. The operands are the unknowns, the equations, and perhaps two bounds each."""

    size: int
    position: int
    __hash__ = Operation.__hash__

    @property
    def unknowns(self) -> list[Symbol]:
        return [part.symbol for part in self.operands[: self.size] if isinstance(part, Variable)]

    @property
    def equations(self) -> list[Comparison]:
        return [part for part in self.operands if isinstance(part, Comparison)]

    @property
    def bounds(self) -> tuple[Node, ...]:
        return self.operands[2 * self.size :]


@dataclass(frozen=True)
class Applied(Operation):
    """A design's own function. The operands are its formula with the arguments put in, and then the arguments."""

    function: Symbol
    __hash__ = Operation.__hash__

    @property
    def body(self) -> Node:
        return self.operands[0]

    @property
    def arguments(self) -> tuple[Node, ...]:
        return self.operands[1:]


@dataclass(frozen=True)
class TableCell(Operation):
    """A value from a table of the library. The name is the option that picks its one cell, or "table".

    In the latter case the one operand picks the cell: each row reaches up to and including its bound.
    """

    cells: tuple[Number, ...]
    bounds: tuple[Number, ...] = ()
    __hash__ = Operation.__hash__

    @property
    def as_cases(self) -> Node:
        """The same in plain nodes, for a walker that has nothing else to say of a table."""
        rows = list(zip(self.bounds, self.cells[:-1], strict=False))
        found: Node = self.cells[-1]
        for bound, cell in reversed(rows):
            found = Conditional("if", (Comparison("<=", (*self.operands, bound)), cell, found))
        return found


# The union is closed. A walker that matches on it ends in assert_never, so mypy names each that a new kind needs.
Compound = (
    Arithmetic | Call | Comparison | Logic | Conditional | OverRows | Item | RowByRow | Lookup | TableCell | Search
    | Calculus | Extreme | System | Applied | RunningSum
)  # fmt: skip
Node = Number | Variable | Pi | Compound
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def binary(name: str, left: Node, right: Node) -> Arithmetic:
    return Arithmetic(name, (left, right))


def negative(node: Node) -> Arithmetic:
    return Arithmetic("neg", (node,))


def constant(value: float, shown_in: Unit) -> Node:
    """From a value in SI."""
    number = Number(f"{abs(value) / shown_in.scale:.15g}", shown_in)
    return negative(number) if value < 0 else number


def is_operation(node: Node, *names: str) -> TypeGuard[Arithmetic]:
    return isinstance(node, Arithmetic) and node.name in names


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        yield (part := pending.pop())
        if isinstance(part, Operation):
            pending += part.operands[::-1]


def as_written(node: Node) -> Iterator[Node]:
    """Like `walk`, but not into the formulas of the functions that are called."""
    yield node
    if isinstance(node, Operation):
        for operand in node.arguments if isinstance(node, Applied) else node.operands:
            yield from as_written(operand)


def size(node: Node) -> int:
    return sum(1 for _ in walk(node))


def variables_in(node: Node) -> Mapping[Symbol, None]:
    if isinstance(node, Operation):
        return node.variables
    return {node.symbol: None} if isinstance(node, Variable) else {}


def mentions(node: Node, *symbols: Symbol) -> bool:
    return not variables_in(node).keys().isdisjoint(symbols)


def is_constant(node: Node) -> bool:
    return not variables_in(node)


def jumps(node: Node) -> bool:
    """Whether its value can jump while its operands change smoothly."""
    is_stepped = isinstance(node, Conditional | TableCell) or (isinstance(node, Lookup) and node.name == "lookup")
    return is_stepped or (isinstance(node, Call) and node.function.shape == "jumps")


def variable_of(node: Calculus | Extreme | Search) -> Symbol:
    assert isinstance(node.operands[0], Variable)
    return node.operands[0].symbol


def symbols_in(node: Node) -> tuple[Symbol, ...]:
    return tuple(symbol for symbol in variables_in(node) if not symbol.bound)


def row_symbols(node: Node) -> list[Symbol]:
    """Those by which it has one value a row: not the ones that a sum runs over, nor a table's columns."""
    match node:
        case Variable(symbol):
            return [symbol] if symbol.index else []
        case Number() | Pi() | OverRows() | Item():
            return []
        case Lookup() | Applied() | RowByRow() | RunningSum():
            return row_symbols(node.operands[0])
        case (
            Arithmetic()
            | Call()
            | Comparison()
            | Logic()
            | Conditional()
            | TableCell()
            | Search()
            | Calculus()
            | Extreme()
            | System()
        ):
            if not any(symbol.index for symbol in node.variables):
                return []
            return list(dict.fromkeys(symbol for part in node.operands for symbol in row_symbols(part)))
        case _:
            assert_never(node)


def has_free_rows(node: Node) -> bool:
    return bool(row_symbols(node))


def index_of(node: OverRows) -> str:
    """Which rows it runs over."""
    return next(symbol.index for symbol in (*row_symbols(node.operands[0]), *symbols_in(node)) if symbol.index)


def rewritten(node: Node, change: Callable[[Node], Node | None]) -> Node:
    """From the top down; a part that `change` replaces is not entered."""
    changed = change(node)
    if changed is not None:
        return changed
    if isinstance(node, Operation):
        return replace(node, operands=tuple(rewritten(operand, change) for operand in node.operands))
    return node


def substituted(node: Node, replacements: Mapping[Symbol, Node]) -> Node:
    return rewritten(node, lambda part: replacements.get(part.symbol) if isinstance(part, Variable) else None)


def inlined(node: Node) -> Node:
    """With each function's formula in the place of its call."""
    return rewritten(node, lambda part: inlined(part.body) if isinstance(part, Applied) else None)


def in_row(
    node: Node,
    at: int,
    cell: Callable[[Symbol], Node] | None = None,
    sum_before: Callable[[RunningSum], Node] | None = None,
) -> Node:
    """The formula for one row, counted from 0. `cell` stands for a list's value there."""

    def one(part: Node) -> Node | None:
        if isinstance(part, Lookup):
            return replace(part, operands=(in_row(part.operands[0], at, cell, sum_before), *part.operands[1:]))
        if isinstance(part, RowByRow):
            return part.operands[at + 1]
        if isinstance(part, RunningSum) and sum_before:
            term = in_row(part.operands[0], at, cell, sum_before)
            return binary("+", sum_before(part), term) if at else term
        if isinstance(part, Variable) and part.symbol.index and cell:
            return cell(part.symbol)
        if isinstance(part, RunningSum) or (isinstance(part, Variable) and part.symbol.index):
            return Item("item", (part, Number(str(at + 1))))
        return part if isinstance(part, OverRows | Item) else None

    return rewritten(node, one)


def required_comparisons(conditions: Iterable[Node]) -> list[Comparison]:
    """Those that must all hold."""
    found: list[Comparison] = []
    for condition in conditions:
        if isinstance(condition, Logic) and condition.name == "and":
            found += required_comparisons(condition.operands)
        elif isinstance(condition, Comparison):
            found.append(condition)
    return found


def negated(condition: Node) -> Node:
    assert isinstance(condition, Comparison | Logic)
    if isinstance(condition, Comparison):
        return Comparison(OPPOSITE[condition.name], condition.operands)
    return Logic("or" if condition.name == "and" else "and", tuple(map(negated, condition.operands)))


_BINDING = {"+": 4, "-": 4, "*": 5, "/": 5, "neg": 6, "^": 7}


def _binding(node: Node) -> int:
    if isinstance(node, Arithmetic):
        return _BINDING[node.name]
    if isinstance(node, TableCell):
        return _binding(node.as_cases)
    return {Conditional: 1, Logic: 2, Comparison: 3}.get(type(node), 8)  # type: ignore[arg-type]


def as_text(node: Node) -> str:
    """The formula in the syntax that the parser reads."""

    def inner(operand: Node, least: int) -> str:
        return as_text(operand) if _binding(operand) >= least else f"({as_text(operand)})"

    match node:
        case Number() if node.row_name:
            return f'"{node.row_name}"'
        case Number(text, unit):
            return f"'{text} {unit.label}'" if unit.factors else text
        case Variable(symbol):
            return symbol.name
        case Pi():
            return "pi"
        case Applied():
            return _call_text(node.name, node.arguments)
        case Calculus() | Extreme():
            variable, term, *places = node.operands
            return _call_text(node.name, (term, variable, *places))
        case Item():
            return f"{inner(node.operands[0], 8)}[{as_text(node.operands[1])}]"
        case RowByRow():
            return f"[{', '.join(map(as_text, node.operands[1:]))}]"
        case System():
            return _call_text(node.name, (node.operands[node.position], *node.equations, *node.bounds))
        case Call() | OverRows() | RunningSum() | Search() | Lookup():
            return _call_text(node.name, node.operands)
        case TableCell():
            return as_text(node.as_cases)
        case Conditional():
            test, then, otherwise = node.operands
            return f"{inner(then, 2)} if {inner(test, 2)} else {inner(otherwise, 1)}"
        case Comparison() | Logic():
            return f" {node.name} ".join(inner(operand, _binding(node) + 1) for operand in node.operands)
        case Arithmetic():
            left, right = node.operands[0], node.operands[-1]
            if node.name in ("neg", "^"):
                return "-" + inner(left, 7) if node.name == "neg" else f"{inner(left, 8)}^{inner(right, 8)}"
            return f"{inner(left, _binding(node))} {node.name} {inner(right, _binding(node) + 1)}"
        case _:
            assert_never(node)


def _call_text(name: str, arguments: Sequence[Node]) -> str:
    return f"{name}({', '.join(map(as_text, arguments))})"


@dataclass(frozen=True)
class Shown:
    """A formula inside a sentence."""

    node: Node

    def __str__(self) -> str:
        return as_text(self.node)
