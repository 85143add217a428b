"""A sheet's extremes, enclosed by interval arithmetic. The search goes on from any worse place that this finds."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from ..errors import FormulaError
from ..formulas.evaluate import size_of
from ..formulas.rounding import NOISE
from ..formulas.symbols import Symbol, Value
from ..formulas.tree import Logic, Node, Variable, binary, negative, size, substituted, symbols_in, walk
from ..intervals.bisection import Least, least_of
from ..model.checks import Outcome, comparisons_in, demand_and_limit
from ..runs.calculation import Calculation
from .search import Search

CLOSE = 1e-3
_LARGEST_FORMULA = 1500  # parts, with all steps put in
_WORK_FOR_ONE, _WORK_FOR_ALL = 100_000, 1_000_000  # boxes times parts times inputs


class Enclosing:
    def __init__(self, nominal: Calculation, search: Search) -> None:
        self.nominal, self.search, self.work_left = nominal, search, _WORK_FOR_ALL
        self.found: list[Value] = []
        self.box = {one.symbol: (search.low[0, at], search.high[0, at]) for at, one in enumerate(search.ranged.ranges)}

    def _formula_of(self, symbol: Symbol) -> Node:
        step = self.nominal.steps[symbol]
        declared = self.nominal.model.equations.get(symbol.key)
        if not symbol.own or not declared or declared.solved or declared.valid or step.reasoning.conditions:
            raise FormulaError("its formula depends on the values")
        return step.parts[0].equation.tree

    def in_the_inputs(self, tree: Node) -> Node:
        while steps := [symbol for symbol in symbols_in(tree) if symbol in self.nominal.steps]:
            tree = substituted(tree, {symbol: self._formula_of(symbol) for symbol in steps})
            if next(islice(walk(tree), _LARGEST_FORMULA, None), None):
                raise FormulaError("it is too long")
        if any(symbol.index or symbol not in self.nominal.values for symbol in symbols_in(tree)):
            raise FormulaError("it has lists, or a branch with no value")
        return tree

    def least(self, tree: Node, is_enough: Callable[[Least], bool]) -> Least:
        box = {s: self.box.get(s) or (float(self.nominal.values[s]),) * 2 for s in symbols_in(tree)}
        cost = size(tree) * (1 + sum(symbol in self.box for symbol in box))
        least = least_of(tree, box, (), is_enough, min(_WORK_FOR_ONE, self.work_left) // cost, everywhere=True)
        self.work_left -= least.boxes * cost
        for point in filter(None, (least.point, least.gap)):
            values = [point.get(one.symbol, one.nominal) for one in self.search.ranged.ranges]
            self.found.append(self.search.shares_of(np.array([values]))[0])
        return least

    def _is_closed(self, tree: Node, floor: float) -> bool:
        def is_close(least: Least) -> bool:
            return least.value - least.bound <= CLOSE / 2 * max(abs(least.value), floor)

        least = self.least(tree, is_close)
        return least.is_whole and is_close(least)

    def has_closed(self, symbol: Symbol, span: float) -> bool:
        with suppress(FormulaError):
            tree = self.in_the_inputs(Variable(symbol))
            return all([self._is_closed(one, CLOSE * span) for one in (tree, negative(tree))])  # noqa: C419
        return False

    def _holds_everywhere(self, outcome: Outcome) -> Iterator[bool]:
        assert outcome.condition
        for comparison in comparisons_in(outcome.condition):
            demand, limit = map(self.in_the_inputs, demand_and_limit(comparison))
            margin = binary("-", limit, demand)
            # As for a single point, sides that differ by rounding alone are equal.
            noise = NOISE * float(size_of(margin, self.nominal.values)) * (1 if comparison.name in "<>" else -1)
            least = self.least(margin, lambda one, noise=noise: one.bound >= noise or one.value < noise)  # type: ignore[misc]
            if outcome.ratio:
                self._is_closed(negative(binary("/", demand, limit)), 0)
            yield least.is_whole and least.bound >= noise and comparison.name not in ("==", "!=")

    def is_sure_to_pass(self, outcome: Outcome) -> bool:
        if outcome.condition is None or outcome.words or outcome.reasoning.conditions:
            return False
        with suppress(FormulaError):
            held = list(self._holds_everywhere(outcome))
            is_either = isinstance(outcome.condition, Logic) and outcome.condition.name == "or"
            is_flat = len(held) == len(outcome.condition.operands)  # type: ignore[union-attr]
            return any(held) if is_either and is_flat else all(held)
        return False

    def hand_over(self) -> None:
        """The search takes up each place that was found here."""
        if self.found:
            before = self.search.best.copy()
            self.search.scores_at(np.zeros(len(self.found), int), np.array(self.found))
            if (self.search.best > before).any():
                self.search.climb()
