"""A formula's value in as many digits as are asked for, through all steps down to the inputs."""

import operator
from collections.abc import Mapping
from fractions import Fraction
from typing import Any, assert_never

import mpmath
import numpy as np

from ..formulas.evaluate import evaluate, size_of
from ..formulas.lookups import rows_around
from ..formulas.slopes import slope_in
from ..formulas.symbols import Symbol, Value
from ..formulas.tree import (
    Applied,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Extreme,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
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
OPERATORS: dict[str, Any] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow,
    "neg": operator.neg,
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
            self.found[symbol, row] = self.of(part.tree, row) if part else self.exact(Fraction(f"{held:.15g}"))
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
            case Conditional():
                test, then, otherwise = node.operands
                return self.of(then if self.of(test, row) else otherwise, row)
            case Logic():
                return (all if node.name == "and" else any)(self.of(operand, row) for operand in node.operands)
            case Applied():
                return self.of(node.body, row)
            case TableCell():
                return self.of(node.as_cases, row)
            case Item():
                return self.of(node.operands[0], int(self.math.nint(self.of(node.operands[1], row))) - 1)
            case RunningSum():
                return self.math.fsum(self.of(node.operands[0], at) for at in range((row or 0) + 1))
            case RowByRow():
                return self.of(node.operands[1 + (row or 0)])
            case Calculus("derivative", (_, _, place)):
                return self.of(substituted(slope_in(node), {variable_of(node): place}), row)
            case Calculus() | Extreme() | Search() | System() | Lookup("slope"):
                self.is_numerical = True
                found = evaluate(node, self.values, np.False_)
                return self.math.mpf(float(found[row] if np.ndim(found) else found))
            case Lookup():
                at, (xs, ys) = self.of(node.operands[0], row), node.operands[1:]
                below, above = map(int, rows_around(node.name, float(at), evaluate(xs, self.values)))
                (x_a, x_b), (y_a, y_b) = ((self.of(column, below), self.of(column, above)) for column in (xs, ys))
                return y_a if below == above else y_a + (at - x_a) / (x_b - x_a) * (y_b - y_a)
            case OverRows():
                term, *picked = node.operands
                count = max(np.size(self.values[s]) for s in symbols_in(node) if s.index == index_of(node))
                rows = (at for at in range(count) if all(self.of(condition, at) for condition in picked))
                return _OVER_ROWS[node.name](1 if node.name == "count" else self.of(term, at) for at in rows)
            case Comparison():
                left, right = (self.of(side, row) for side in node.operands)
                return RELATIONS[node.name](0 if self.math.almosteq(left, right, 1e-30, 0) else left - right, 0)
            case Arithmetic() | Call():
                return self.applied(node, [self.of(operand, row) for operand in node.operands])
            case _:
                assert_never(node)

    def applied(self, node: Arithmetic | Call, operands: list[Any]) -> Any:
        if isinstance(node, Call):
            value = node.function.applied_in(self.math, node.function.in_mpmath, operands)
        else:
            value = OPERATORS[node.name](*operands)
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
        if ways[0].is_numerical and abs(difference) <= _NUMERICAL_ERROR * size_of(
            binary("-", *comparison.operands), values
        ):
            return None  # more digits cannot tell the error of a search or an integral
    except (ArithmeticError, ValueError, RecursionError):
        return None
    is_strict = comparison.name in ("<", ">")
    if is_noise or (abs(difference) <= _SMALLEST_DIFFERENCE * max(abs(left), abs(right)) and not is_strict):
        difference = 0
    return None if RELATIONS[comparison.name](difference, 0) else (float(left), float(right))
