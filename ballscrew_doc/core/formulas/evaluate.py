"""The value of a formula, for single numbers and for arrays alike."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any, assert_never

import numpy as np

from ..errors import quoted
from ..message import Message
from .lookups import is_ordered, looked_up, row_of
from .numerics import Fault, Numerics, Trial, Values
from .rounding import add, compare, running_total, total
from .slopes import slope_in
from .symbols import Value
from .tree import (
    Applied,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Compound,
    Conditional,
    Extreme,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    Operation,
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    Variable,
    as_text,
    is_operation,
    symbols_in,
    variable_of,
)

__all__ = ["NUMERICS", "Fault", "Values", "evaluate", "gives", "size_of"]

_OPERATORS: dict[str, Callable[..., Value]] = {
    "+": add, "-": lambda a, b: add(a, -b), "*": np.multiply, "/": np.divide, "^": np.power, "neg": np.negative,
}  # fmt: skip
_REDUCTIONS = {"sum": (total, 0.0), "count": (np.sum, 0.0), "largest": (np.max, -np.inf), "smallest": (np.min, np.inf)}


def evaluate(node: Node, values: Values, active: Value = True) -> Value:
    """Elements that are not `active`, as in the branch not taken, may be anything and raise no Fault."""
    with np.errstate(all="ignore"):
        return _value(node, values, active)


def _value(node: Node, values: Values, active: Value) -> Value:
    if type(node) is Variable:
        return values[node.symbol]
    if type(values) is Trial and isinstance(node, Operation) and values.varying.isdisjoint(node.variables):
        if node not in values.constants:
            try:
                values.constants[node] = _worked_out(node, dict(values), np.True_)
            except Fault:  # whether that matters depends on which elements are active
                values.constants[node] = None
        if (known := values.constants[node]) is not None:
            return known
    return _worked_out(node, values, active)


def _worked_out(node: Node, values: Values, active: Value) -> Value:
    match node:
        case Arithmetic() | Call():
            operands = [_value(operand, values, active) for operand in node.operands]
            function = node.function.number if isinstance(node, Call) else _OPERATORS[node.name]
            return _finite(function(*operands), node, operands, active)
        case Variable():
            return values[node.symbol]
        case Number():
            return np.float64(node.value)
        case Pi():
            return np.float64(math.pi)
        case Comparison():
            return compare(node.name, *(_value(side, values, active) for side in node.operands))
        case Logic():
            held = np.bool_(node.name == "and")
            for operand in node.operands:  # later parts count only where the earlier ones leave it open
                part = _value(operand, values, active & (held if node.name == "and" else ~held))
                held = held & part if node.name == "and" else held | part
            return held
        case Conditional():
            test, then, otherwise = node.operands
            holds: Value = _value(test, values, active)
            chosen, other = _value(then, values, active & holds), _value(otherwise, values, active & ~holds)
            result: Value = np.where(holds, chosen, other)
            return result[()]
        case Applied():
            return _value(node.body, values, active)
        case Calculus("derivative", (_, term, place)):
            there = Trial(values, {variable_of(node): _value(place, values, active)})
            return _value(slope_in(node), there, active) + 0 * _value(term, there, active)
        case Calculus() | Extreme() | Search() | System():
            return NUMERICS.value(node, values, active)
        case Item():
            return _item(node, values, active)
        case RowByRow():
            each = (_value(row, values, _in_row(active, at)) for at, row in enumerate(node.operands[1:]))
            return np.concatenate(np.broadcast_arrays(*map(np.atleast_1d, each)), axis=-1)
        case OverRows():
            return _over_rows(node, values, active)
        case RunningSum():
            terms = _value(node.operands[0], values, _in_any_row(active))
            return _finite(running_total(terms), node, [], active)
        case Lookup():
            return _looked_up(node, values, active)
        case TableCell():
            row = row_of(node, _value(node.operands[0], values, active)) if node.operands else 0
            return _finite(np.array([*(cell.value for cell in node.cells), np.nan])[row], node, [], active)
        case _:
            assert_never(node)


def _finite(result: Value, node: Compound, operands: list[Value], active: Value) -> Value:
    if (np.ndim(active) or active) and not (finite := np.isfinite(result)).all() and (faulty := ~finite & active).any():
        raise Fault(_explain(node, operands, faulty), faulty)
    return result


def _over_rows(node: OverRows, values: Values, active: Value) -> Value:
    (term, *condition), (function, neutral), needed = node.operands, _REDUCTIONS[node.name], _in_any_row(active)
    picked = _value(condition[0], values, needed) if condition else True
    terms = _value(term, values, picked & needed)
    terms = np.ones(np.shape(terms)) if node.name == "count" else terms
    terms = np.atleast_1d(np.where(picked, terms, neutral) if condition else terms)
    return _finite(function(terms, axis=-1, keepdims=terms.ndim > 1), node, [], active)  # type: ignore[operator]


def _looked_up(node: Lookup, values: Values, active: Value) -> Value:
    x, (xs, ys) = _value(node.operands[0], values, active), node.operands[1:]
    xs, ys = (_value(column, values, _in_any_row(active)) for column in (xs, ys))
    result = looked_up(node.name, x, xs, ys)
    if (faulty := np.isnan(result) & active).any():
        raise Fault(_outside_the_table(node, xs), faulty)
    return result


def _in_any_row(active: Value) -> Value:
    return np.any(active, axis=-1, keepdims=np.ndim(active) > 1) if np.ndim(active) else active


def _in_row(active: Value, at: int) -> Value:
    return active[..., at : at + 1] if np.shape(active)[-1:] > (1,) else active


def _item(node: Item, values: Values, active: Value) -> Value:
    listed, number = (_value(operand, values, active) for operand in node.operands)
    is_row = compare("==", np.arange(1.0, np.shape(listed)[-1] + 1), number)
    along: dict[str, Any] = {"axis": -1, "keepdims": max(np.ndim(listed), np.ndim(number)) > 1}
    exists = np.broadcast_to(is_row, np.broadcast_shapes(is_row.shape, np.shape(listed))).any(**along)
    if (faulty := ~exists & active).any():
        raise Fault(
            Message(
                "{formula} is no row; the rows count from 1 to {count}",
                "{formula} ist keine Zeile; die Zeilen zählen von 1 bis {count}",
                formula=quoted(as_text(node)),
                count=np.shape(listed)[-1],
            ),
            faulty,
        )
    return np.where(exists, np.where(is_row, listed, 0.0).sum(**along), np.nan)[()]


def _outside_the_table(node: Lookup, xs: Value) -> str:
    x, column = (quoted(as_text(part)) for part in node.operands[:2])
    if not np.all(is_ordered(xs)):
        return Message(
            "{column} must rise or fall from row to row; sort the table",
            "{column} muss von Zeile zu Zeile steigen oder fallen; die Tabelle sortieren",
            column=column,
        )
    shown_in = next(symbol for symbol in symbols_in(node.operands[1]) if symbol.index)
    low, high = shown_in.amount(xs.min()), shown_in.amount(xs.max())
    fix = Message(
        "; if the first row holds below it too, start the table at 0",
        "; gilt die erste Zeile auch darunter, die Tabelle bei 0 beginnen",
    ) * (node.name == "lookup")
    return Message(
        "{x} lies outside the table, where {column} runs from {low} to {high}{fix}",
        "{x} liegt außerhalb der Tabelle, in der {column} von {low} bis {high} reicht{fix}",
        x=x,
        column=column,
        low=low,
        high=high,
        fix=fix,
    )


def size_of(node: Node, values: Values) -> Value:
    """How large the terms are that a formula adds up. Its rounding error goes with that, not with its value."""
    if isinstance(node, Applied):
        return size_of(node.body, values)
    if is_operation(node, "+", "-", "neg", "*", "/"):
        first, *rest = node.operands
        if node.name == "/":
            return size_of(first, values) / np.abs(evaluate(rest[0], values, np.False_))
        return reduce(np.multiply if node.name == "*" else np.add, (size_of(part, values) for part in node.operands))
    return np.abs(evaluate(node, values, np.False_))


def gives(formula: Node, value: object, values: Values) -> bool:
    """Whether a formula that sympy found has the value that was calculated."""
    with np.errstate(all="ignore"):
        found, scale = evaluate(formula, values, np.False_), size_of(formula, values)
        return bool(np.all(np.abs(found - value) <= 1e-7 * np.abs(found) + 1e-12 * scale))


def _explain(node: Compound, operands: list[Value], faulty: Value) -> str:
    first = [float(np.broadcast_to(operand, np.shape(faulty))[faulty].flat[0]) for operand in operands]
    whole, part = quoted(as_text(node)), [quoted(as_text(operand)) for operand in node.operands]
    if node.name == "/" and first[1] == 0:
        return Message("division by zero: {part} is 0", "Division durch null: {part} ist 0", part=part[1])
    if node.name == "^" and first[0] == 0:
        return Message(
            "division by zero: {part} is 0 and has a negative exponent",
            "Division durch null: {part} ist 0 und hat einen negativen Exponenten",
            part=part[0],
        )
    if node.name == "^" and first[0] < 0 and first[1] % 1:
        return Message(
            "root of a negative number: {part} is below 0",
            "Wurzel aus einer negativen Zahl: {part} ist kleiner als 0",
            part=part[0],
        )
    if isinstance(node, Call) and node.function.undefined:
        return node.function.undefined.format(whole=whole, a=part[0], b=part[-1])
    if isinstance(node, TableCell):
        return Message(
            "{part} lies beyond the last row of its table",
            "{part} liegt hinter der letzten Zeile der Tabelle",
            part=part[0],
        )
    if node.name in ("largest", "smallest"):
        return Message(
            "{whole} has no value: no row meets its condition",
            "{whole} hat keinen Wert: keine Zeile erfüllt die Bedingung",
            whole=whole,
        )
    return Message(
        "overflow: {whole} is too large to calculate", "Überlauf: {whole} ist zu groß zum Rechnen", whole=whole
    )


NUMERICS = Numerics(_value, size_of)
