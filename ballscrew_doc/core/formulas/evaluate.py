"""The value of a formula, for single numbers and for arrays alike."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from ..errors import quoted
from .lookups import is_ordered, looked_up
from .numerics import Fault, Numerics, Trial, Values
from .slopes import slope_in
from .symbols import Value
from .tree import (
    Applied,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    Operation,
    OverRows,
    Pi,
    RowByRow,
    Search,
    System,
    Variable,
    as_text,
    is_operation,
    symbols_in,
    variable_of,
)

__all__ = ["NOISE", "NUMERICS", "Fault", "Values", "compare", "evaluate", "size_of"]

# Unit conversion leaves noise in the last bits. It must not tip a comparison, a floor or a difference.
NOISE = 1e-12
_CANCELLED = 4e-15
_RANGES = {
    "acosh": "{} is below 1", "atanh": "{} does not lie between −1 and 1", "cot": "the sine of {} is 0",
    "round": "{} is no whole number of places",
}  # fmt: skip


def compare(relation: str, left: Value, right: Value) -> Value:
    equal = np.abs(left - right) <= NOISE * np.maximum(np.abs(left), np.abs(right))
    if relation in ("==", "!="):
        return equal if relation == "==" else ~equal
    ordered = np.less(left, right) if relation[0] == "<" else np.greater(left, right)
    return ordered | equal if relation.endswith("=") else ordered & ~equal


def _add(left: Value, right: Value) -> Value:
    total = np.add(left, right)
    return total * (np.abs(total) > _CANCELLED * np.abs(left)) + 0.0


def _circular(function: Callable[[Value], Value]) -> Callable[[Value], Value]:
    def exact_at_zeros(angle: Value) -> Value:
        value = function(angle)
        return value * (np.abs(value) > 1e-15 * np.abs(angle)) + 0.0

    return exact_at_zeros


def _floor(value: Value) -> Value:
    whole = np.round(value)
    return np.where(np.abs(value - whole) <= NOISE * np.abs(value), whole, np.floor(value))[()]


def _round(value: Value, places: Value = 0) -> Value:
    """Halves go away from 0, as by hand."""
    scale = np.where(np.round(places) == places, 10.0**places, np.nan)
    return np.sign(value) * _floor(np.abs(value) * scale + 0.5) / scale + 0.0


_SIN, _COS = _circular(np.sin), _circular(np.cos)
_FUNCTIONS: dict[str, Callable[..., Value]] = {
    "+": _add, "-": lambda a, b: _add(a, -b), "*": np.multiply, "/": np.divide, "^": np.power, "neg": np.negative,
    "sqrt": np.sqrt, "cbrt": np.cbrt, "sin": _SIN, "cos": _COS, "tan": lambda x: _SIN(x) / _COS(x),
    "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "atan2": np.arctan2,
    "sinh": np.sinh, "cosh": np.cosh, "tanh": np.tanh, "exp": np.exp, "log": np.log, "log10": np.log10,
    "abs": np.abs, "floor": _floor, "ceil": lambda x: -_floor(-x),
    "round": _round, "sign": np.sign, "mod": lambda a, b: _add(a, -b * _floor(np.divide(a, b))),
    "cot": lambda x: _COS(x) / _SIN(x), "asinh": np.arcsinh, "acosh": np.arccosh, "atanh": np.arctanh,
    "min": lambda *values: reduce(np.minimum, values), "max": lambda *values: reduce(np.maximum, values),
}  # fmt: skip


def _total(terms: Value, **along: Any) -> Value:
    total = np.sum(terms, **along)
    return total * (np.abs(total) > _CANCELLED * np.sum(np.abs(terms), **along)) + 0.0


_REDUCTIONS = {"sum": (_total, 0.0), "count": (np.sum, 0.0), "largest": (np.max, -np.inf), "smallest": (np.min, np.inf)}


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
    result: Value
    match node:
        case Variable(symbol):
            return values[symbol]
        case Number():
            return np.float64(node.value)
        case Pi():
            return np.float64(math.pi)
        case Comparison(relation, (left, right)):
            return compare(relation, _value(left, values, active), _value(right, values, active))
        case Logic(name, operands):
            held = np.bool_(name == "and")
            for operand in operands:  # later parts count only where the earlier ones leave it open
                part = _value(operand, values, active & (held if name == "and" else ~held))
                held = held & part if name == "and" else held | part
            return held
        case Conditional(_, (test, then, otherwise)):
            holds: Value = _value(test, values, active)
            chosen, other = _value(then, values, active & holds), _value(otherwise, values, active & ~holds)
            result = np.where(holds, chosen, other)
            return result[()]
        case Applied(_, (body, *_)):
            return _value(body, values, active)
        case Calculus("derivative", (_, term, place)):
            there = Trial(values, {variable_of(node): _value(place, values, active)})
            return _value(slope_in(node), there, active) + 0 * _value(term, there, active)
        case Calculus() | Search() | System():
            return NUMERICS.value(node, values, active)
        case Item():
            return _item(node, values, active)
        case RowByRow(_, (_, *rows)):
            each = (_value(row, values, _in_row(active, at)) for at, row in enumerate(rows))
            return np.concatenate(np.broadcast_arrays(*map(np.atleast_1d, each)), axis=-1)
        case OverRows(name, (term, *condition)):
            function, neutral = _REDUCTIONS[name]
            needed = _in_any_row(active)
            picked = _value(condition[0], values, needed) if condition else True
            terms = _value(term, values, picked & needed)
            terms = np.ones(np.shape(terms)) if name == "count" else terms
            terms = np.atleast_1d(np.where(picked, terms, neutral) if condition else terms)
            result, operands_values = function(terms, axis=-1, keepdims=terms.ndim > 1), []  # type: ignore[operator]
        case Lookup(name, (x, *columns)):
            operands_values = [
                _value(x, values, active),
                *(_value(one, values, _in_any_row(active)) for one in columns),
            ]
            result = looked_up(name, *operands_values)
            if (faulty := np.isnan(result) & active).any():
                raise Fault(_outside_the_table(node, operands_values[1]), faulty)
            return result
        case _:
            operands_values = [_value(operand, values, active) for operand in node.operands]
            result = _FUNCTIONS[node.name](*operands_values)
    finite = np.isfinite(result)
    if not finite.all() and (faulty := ~finite & active).any():
        raise Fault(_explain(node, operands_values, faulty), faulty)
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
        raise Fault(f"{quoted(as_text(node))} is no row; the rows count from 1 to {np.shape(listed)[-1]}", faulty)
    return np.where(exists, np.where(is_row, listed, 0.0).sum(**along), np.nan)[()]


def _outside_the_table(node: Lookup, xs: Value) -> str:
    x, column = (quoted(as_text(part)) for part in node.operands[:2])
    if not np.all(is_ordered(xs)):
        return f"{column} must rise or fall from row to row; sort the table"
    shown_in = next(symbol for symbol in symbols_in(node.operands[1]) if symbol.index)
    low, high = shown_in.amount(xs.min()), shown_in.amount(xs.max())
    mend = "; if the first row holds below it too, start the table at 0" * (node.name == "lookup")
    return f"{x} lies outside the table, where {column} runs from {low} to {high}{mend}"


def size_of(node: Node, values: Values) -> Value:
    """How large the terms are that a formula adds up. Its rounding error goes with that, not with its value."""
    if isinstance(node, Applied):
        return size_of(node.operands[0], values)
    if is_operation(node, "+", "-", "neg", "*", "/"):
        assert isinstance(node, Operation)
        first, *rest = node.operands
        if node.name == "/":
            return size_of(first, values) / np.abs(evaluate(rest[0], values, np.False_))
        return reduce(np.multiply if node.name == "*" else np.add, (size_of(part, values) for part in node.operands))
    return np.abs(evaluate(node, values, np.False_))


def _explain(node: Operation, operands: list[Value], faulty: Value) -> str:
    first = [float(np.broadcast_to(operand, np.shape(faulty))[faulty].flat[0]) for operand in operands]
    whole, part = quoted(as_text(node)), [quoted(as_text(operand)) for operand in node.operands]
    if node.name == "/" and first[1] == 0:
        return f"division by zero: {part[1]} is 0"
    if node.name == "^" and first[0] == 0:
        return f"division by zero: {part[0]} is 0 and has a negative exponent"
    if node.name in ("sqrt", "^") and first[0] < 0 and (node.name == "sqrt" or first[1] % 1):
        return f"root of a negative number: {part[0]} is below 0"
    if isinstance(node, Call) and node.name.startswith("log"):
        return f"logarithm of a number that is not positive: {part[0]}"
    if node.name in ("asin", "acos"):
        return f"{whole} has no value: {part[0]} lies outside −1 to 1"
    if node.name == "mod":
        return f"division by zero: {part[1]} is 0"
    if node.name in _RANGES:
        return f"{whole} has no value: {_RANGES[node.name].format(part[-1])}"
    if node.name == "tan":
        return f"{whole} has no value at a right angle"
    if node.name in ("largest", "smallest"):
        return f"{whole} has no value: no row meets its condition"
    return f"overflow: {whole} is too large to calculate"


NUMERICS = Numerics(_value, size_of)
