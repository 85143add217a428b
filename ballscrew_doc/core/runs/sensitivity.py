"""How much a result moves with each input, in % per %, by the chain rule back through the steps."""

from collections import defaultdict
from typing import assert_never

import numpy as np

from ..errors import FormulaError
from ..formulas.evaluate import Values, evaluate
from ..formulas.lookups import rows_around
from ..formulas.slopes import partial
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
    symbols_in,
)
from .calculation import Calculation

_STEP, _MOST_ROWS_TRIED = 1e-4, 50


class _Backwards:
    def __init__(self, values: Values) -> None:
        self.values = values
        self.slopes: dict[Symbol, Value] = defaultdict(float)

    def value(self, node: Node) -> Value:
        return evaluate(node, self.values, np.False_)

    def through(self, tree: Node, slope: Value) -> None:
        if np.any(slope) and symbols_in(tree):
            self.into(tree, slope)

    def into(self, node: Node, slope: Value) -> None:
        match node:
            case Variable(symbol):
                self.slopes[symbol] = self.slopes[symbol] + (slope if symbol.index else np.sum(slope))
            case Number() | Pi() | Comparison() | Logic() | TableCell() | OverRows("count"):
                pass
            case Applied():
                self.through(node.body, slope)
            case Calculus() | Extreme() | Search() | System() | Item() | RowByRow() | RunningSum():
                self.by_trying(node, slope)
            case Conditional():
                test, then, otherwise = node.operands
                self.through(then, slope * self.value(test))
                self.through(otherwise, slope * ~self.value(test))
            case OverRows():
                self.over_rows(node, slope)
            case Lookup():  # the table's own values count as fixed
                x, xs, ys = map(self.value, node.operands)
                below, above = rows_around(node.name, x, xs)
                rise = np.where(above == below, 0, (ys[above] - ys[below]) / (xs[above] - xs[below]))
                self.through(node.operands[0], slope * rise)
            case Call() if node.function.shape == "picks":
                wins = [self.value(operand) == self.value(node) for operand in node.operands]
                for operand, won in zip(node.operands, wins, strict=True):
                    self.through(operand, slope * won / sum(win * 1.0 for win in wins))
            case Arithmetic() | Call():
                for position, operand in enumerate(node.operands):
                    if symbols_in(operand):
                        onward = slope * self.value(partial(node, position))
                        # A root of 0 has an endless slope, but the phase without load behind it moves nothing.
                        self.through(operand, np.where((slope == 0) | np.isinf(onward), 0.0, onward))
            case _:
                assert_never(node)

    def over_rows(self, node: OverRows, slope: Value) -> None:
        term, *condition = node.operands
        terms = self.value(term)
        picked = self.value(condition[0]) if condition else np.ones(np.shape(terms), dtype=bool)
        if node.name != "sum":  # rows that tie share the slope
            picked = picked & (terms == self.value(node))
            slope = slope / picked.sum()
        self.through(term, np.sum(slope) * picked)

    def by_trying(self, node: Node, slope: Value) -> None:
        """Each value is moved a little both ways, and each row of a list on its own."""
        for symbol in symbols_in(node):
            held = self.values[symbol]
            if np.size(held) > _MOST_ROWS_TRIED:
                raise FormulaError("too many rows to try")
            found = []
            for moved in np.eye(np.size(held)).reshape(-1, *np.shape(held)) * held * _STEP:
                up, down = (evaluate(node, {**self.values, symbol: held + by}, np.False_) for by in (moved, -moved))
                found.append(np.sum(slope * (up - down)) / (2 * np.sum(moved)) if np.any(moved) else 0.0)
            self.into(Variable(symbol), np.reshape(found, np.shape(held)))


def elasticities(calculation: Calculation, target: Node) -> dict[Symbol, float]:
    """(∂y/∂x)·(x/y) for each input and default. A column of phases moves as a whole; tables and floors are flat."""
    values = calculation.values
    backwards = _Backwards(values)
    with np.errstate(all="ignore"):
        try:
            backwards.through(target, 1 / evaluate(target, values))
            for symbol in reversed(list(values)):  # chapters may refer forwards, but values were found in order
                if symbol.spread_of and symbol in backwards.slopes:
                    parents = calculation.inputs.rows[symbol.index].taken_from(symbol)
                    each = np.bincount(
                        parents, backwards.slopes[symbol] + np.zeros(len(parents)), len(values[symbol.spread_of])
                    )
                    backwards.into(Variable(symbol.spread_of), each)
                if not (step := calculation.steps.get(symbol)):
                    continue
                slope = backwards.slopes.get(step.symbol, 0.0)
                for part in step.parts:
                    of_rows = slope if part.rows is None else slope * part.rows
                    backwards.through(part.tree, of_rows)
        except FormulaError:
            return {}
        found = {
            symbol: float(np.sum(np.where(np.isnan(given.value), 0.0, backwards.slopes[symbol] * given.value)))
            for symbol, given in calculation.used.items()
            if isinstance(symbol, Symbol) and symbol in backwards.slopes and symbol not in calculation.model.pinned
        }
    return {symbol: value for symbol, value in found.items() if np.isfinite(value) and abs(value) > 1e-9}
