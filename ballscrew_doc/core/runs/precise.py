"""A formula's value in as many digits as are asked for, through all steps down to the inputs."""

import operator
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import mpmath
import numpy as np

from ..formulas.evaluate import evaluate, size_of
from ..formulas.lookups import rows_around
from ..formulas.slopes import slope_in
from ..formulas.symbols import Symbol, Value
from ..formulas.tree import (
    Applied,
    Calculus,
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
    binary,
    index_of,
    substituted,
    symbols_in,
    variable_of,
)
from ..model.steps import Step
from ..units.exact import exact_factor

_DIGITS = (40, 80)
_SMALLEST_DIFFERENCE = 1e-13  # the inputs themselves are floats
_NUMERICAL_ERROR = 1e-6
RELATIONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne,
}  # fmt: skip
_PLAIN: dict[str, Any] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow,
    "neg": operator.neg, "abs": abs, "min": min, "max": max,
}  # fmt: skip
_OVER_ROWS: dict[str, Any] = {"sum": sum, "count": sum, "largest": max, "smallest": min}


class _Precise:
    def __init__(self, digits: int, steps: Mapping[Symbol, Step], values: Mapping[Symbol, Value]) -> None:
        self.math, self.steps, self.values = mpmath.mp.clone(), steps, values
        self.math.dps, self.is_numerical = digits, False
        self.found: dict[tuple[Symbol, int | None], Any] = {}

    def exact(self, fraction: Fraction) -> Any:
        return self.math.mpf(fraction.numerator) / fraction.denominator

    def of_symbol(self, symbol: Symbol, row: int | None) -> Any:
        row = row if symbol.index else None
        if (symbol, row) not in self.found:
            parts = self.steps[symbol].parts if symbol in self.steps else ()
            part = next((part for part in parts if part.rows is None or part.rows[row]), None)
            held = self.values[symbol] if row is None else self.values[symbol][row]
            self.found[symbol, row] = self.of(part.equation.tree, row) if part else self.exact(Fraction(f"{held:.15g}"))
        return self.found[symbol, row]

    def of(self, node: Node, row: int | None = None) -> Any:
        match node:
            case Pi():
                return +self.math.pi
            case Variable(symbol):
                return self.of_symbol(symbol, row)
            case Number(text, unit):
                scales = ((*exact_factor(name), self.exact(power)) for name, power in unit.factors)
                factors = ((self.exact(scale) * (self.math.pi if pi else 1)) ** power for scale, pi, power in scales)
                return self.math.mpf(text) * self.math.fprod(factors)
            case Conditional(_, (test, then, otherwise)):
                return self.of(then if self.of(test, row) else otherwise, row)
            case Logic(name, operands):
                return (all if name == "and" else any)(self.of(operand, row) for operand in operands)
            case Applied(_, (body, *_)):
                return self.of(body, row)
            case Item(_, (listed, number)):
                return self.of(listed, int(self.math.nint(self.of(number, row))) - 1)
            case RowByRow(_, (_, *each)):
                return self.of(each[row or 0])
            case Calculus("derivative", (_, _, place)):
                return self.of(substituted(slope_in(node), {variable_of(node): place}), row)
            case Calculus() | Search() | System() | Lookup("slope"):
                self.is_numerical = True
                found = evaluate(node, self.values, np.False_)
                return self.math.mpf(float(found[row] if np.ndim(found) else found))
            case Lookup(name, (x, xs, ys)):
                at = self.of(x, row)
                below, above = map(int, rows_around(name, float(at), evaluate(xs, self.values)))
                (x_a, x_b), (y_a, y_b) = ((self.of(column, below), self.of(column, above)) for column in (xs, ys))
                return y_a if below == above else y_a + (at - x_a) / (x_b - x_a) * (y_b - y_a)
            case OverRows(name, (term, *picked)):
                count = max(np.size(self.values[s]) for s in symbols_in(node) if s.index == index_of(node))
                rows = (at for at in range(count) if all(self.of(condition, at) for condition in picked))
                return _OVER_ROWS[name](1 if name == "count" else self.of(term, at) for at in rows)
        return self.applied(node, [self.of(operand, row) for operand in node.operands])

    def applied(self, node: Operation, operands: list[Any]) -> Any:
        if isinstance(node, Comparison):
            return RELATIONS[node.name](0 if self.math.almosteq(*operands, 1e-30, 0) else operands[0] - operands[1], 0)
        if node.name in ("floor", "ceil") and self.math.almosteq(operands[0], self.math.nint(operands[0]), 1e-30):
            return self.math.nint(operands[0])
        if node.name == "mod":
            return operands[0] - operands[1] * self.applied(Operation("floor", ()), [operands[0] / operands[1]])
        if node.name == "round":
            scale = self.math.mpf(10) ** sum(operands[1:])
            return (
                self.math.sign(operands[0])
                * self.applied(Operation("floor", ()), [abs(operands[0]) * scale + 0.5])
                / scale
            )
        if node.name == "cbrt":
            return self.math.sign(operands[0]) * self.math.cbrt(abs(operands[0]))
        value = (_PLAIN.get(node.name) or getattr(self.math, node.name))(*operands)
        if self.math.im(value):
            raise ValueError("no real value")
        return value


def confirmed_sides(
    comparison: Comparison, steps: Mapping[Symbol, Step], values: Mapping[Symbol, Value]
) -> tuple[float, float] | None:
    """Both sides, if the comparison is false in many digits too; None if rounding may be to blame."""
    try:
        ways = [_Precise(digits, steps, values) for digits in _DIGITS]
        coarse, (left, right) = ([*map(way.of, comparison.operands)] for way in ways)
        difference = left - right
        is_noise = abs(coarse[0] - coarse[1] - difference) > abs(difference) / 1000
        if ways[0].is_numerical:  # more digits cannot tell the error of a search or an integral
            is_noise |= abs(difference) <= _NUMERICAL_ERROR * size_of(binary("-", *comparison.operands), values)
    except (ArithmeticError, ValueError, RecursionError):
        return None
    is_strict = comparison.name in ("<", ">")
    if is_noise or (abs(difference) <= _SMALLEST_DIFFERENCE * max(abs(left), abs(right)) and not is_strict):
        difference = 0
    return None if RELATIONS[comparison.name](difference, 0) else (float(left), float(right))
