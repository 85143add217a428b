"""Inequalities in any functions: by interval arithmetic, and by the sign of a derivative where the sides touch."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import sympy

from ..core.algebra.closed_forms import ALGEBRA_ERRORS
from ..core.algebra.symbolic import Bridge, Expr
from ..core.formulas.evaluate import evaluate, size_of
from ..core.formulas.symbols import Symbol
from ..core.formulas.tree import (
    Call,
    Comparison,
    Conditional,
    Logic,
    Node,
    Number,
    Variable,
    binary,
    mentions,
    negative,
    required_comparisons,
    size,
    substituted,
    symbols_in,
    walk,
)
from ..core.intervals.bisection import Least, box_from, least_of
from ..core.model.checks import demand_and_limit
from .by_z3 import WORK, by_z3
from .domains import needs_of
from .goal import OPEN, SHOWN, ZERO, Answer, Goal

_PARTS_IN_BOXES = 100_000  # boxes times the size of the formula
_MOST_ATTEMPTS, _DEEPEST, _MOST_HALVINGS, _LARGEST = 40, 5, 3, 400
_SAMPLES = 200


def by_intervals(goal: Goal, share: float = 1.0) -> Answer:
    if goal.statement.name in ("==", "!="):
        return OPEN

    def holds(least: Least) -> bool:
        return least.bound > 0 or (least.bound == 0 and not goal.is_strict)

    box = box_from([*goal.hypotheses, Comparison("!=", goal.statement.operands)])
    # The box stands for a bound by a constant, up to the last digit and the end itself.
    linked = [one for one in required_comparisons(goal.hypotheses) if not _is_in_the_box(one)]
    conditions: list[Node] = [*linked, *(one for one in goal.hypotheses if isinstance(one, Logic) and one.name == "or")]
    boxes = int(share * _PARTS_IN_BOXES / size(goal.margin))
    least = least_of(goal.margin, box, conditions, lambda least: holds(least) or least.value < 0, boxes)
    return SHOWN if holds(least) else Answer("false", least.point) if least.value < 0 else OPEN


def _is_in_the_box(comparison: Comparison) -> bool:
    has_bare = any(isinstance(side, Variable) for side in comparison.operands)
    return has_bare and comparison.name != "!=" and sum(bool(symbols_in(side)) for side in comparison.operands) == 1


def _above_zero(margin: Node, is_strict: bool, hypotheses: Sequence[Node]) -> Goal:
    return Goal(Comparison(">" if is_strict else ">=", (margin, ZERO)), hypotheses)


def _seems_false(goal: Goal) -> bool:
    """A few numbers save most attempts at what is not true."""
    box, chance = box_from([*goal.hypotheses, Comparison("!=", goal.statement.operands)]), np.random.default_rng(1)
    values = {}
    for symbol, (low, high) in box.items():
        low = low if np.isfinite(low) else min(high, 0) - 5
        values[symbol] = chance.uniform(low, high if np.isfinite(high) else max(low, 0) + 5, _SAMPLES)
    with np.errstate(all="ignore"):
        is_false = evaluate(goal.margin, values, np.False_) < -1e-9 * size_of(goal.margin, values)
        for hypothesis in goal.hypotheses:
            is_false = is_false & evaluate(hypothesis, values, np.False_)
    return bool(np.any(is_false))


@dataclass(frozen=True)
class _Stretch:
    """Where one symbol runs. An end is a comparison with the symbol on the left."""

    x: Symbol
    low: Comparison | None
    high: Comparison | None
    others: Sequence[Node]  # the hypotheses without it

    @property
    def hypotheses(self) -> list[Node]:
        return [*self.others, *filter(None, (self.low, self.high))]

    def cut(self, relation: str, at: Node) -> "_Stretch":
        end = Comparison(relation, (Variable(self.x), at))
        return replace(self, low=end) if relation[0] == ">" else replace(self, high=end)


def _stretch(goal: Goal, x: Symbol) -> _Stretch:
    """A hypothesis that is no plain bound of x is left out, which only makes the claim wider."""
    bounds: dict[str, list[Comparison]] = {">": [], "<": []}
    for one in required_comparisons(goal.hypotheses):
        turned = Comparison(one.name.translate(str.maketrans("<>", "><")), one.operands[::-1])
        for bound in (one, turned):
            if bound.operands[0] == Variable(x) and not mentions(bound.operands[1], x) and bound.name[0] in bounds:
                bounds[bound.name[0]].append(bound)

    def tightness(bound: Comparison) -> tuple[float, bool]:
        limit, sign = bound.operands[1], 1 if bound.name[0] == ">" else -1
        return np.inf if symbols_in(limit) else sign * float(evaluate(limit, {})), len(bound.name) == 1

    low, high = (max(bounds[side], key=tightness, default=None) for side in "><")
    return _Stretch(x, low, high, [one for one in required_comparisons(goal.hypotheses) if not mentions(one, x)])


class _BySlopes:
    """A function that is not negative at one place, and rises away from it, is not negative anywhere."""

    def __init__(self, attempts: float) -> None:
        self.bridge, self.attempts = Bridge(), attempts

    def shown(self, goal: Goal, depth: int = 0, halvings: int = 0) -> bool:
        self.attempts -= 1
        if self.attempts < 0 or size(goal.margin) > _LARGEST or _seems_false(goal):
            return False
        if depth + halvings and self._directly(goal):
            return True
        if depth >= _DEEPEST:
            return False
        small, large = demand_and_limit(goal.statement)
        if isinstance(small, Call) and small.function.shape == "mirrored":
            both = (binary("-", large, side) for side in (small.operands[0], negative(small.operands[0])))
            return all(self.shown(_above_zero(one, goal.is_strict, goal.hypotheses), depth + 1) for one in both)
        for margin in self._forms(goal):
            for stretch in (_stretch(goal, x) for x in symbols_in(margin) if _is_smooth(margin, x)):
                if self._along(margin, goal.is_strict, stretch, depth, halvings):
                    return True
        return False

    def _directly(self, goal: Goal) -> bool:
        return by_intervals(goal, 0.01) == SHOWN or by_z3(goal, WORK // 6) == SHOWN

    def _forms(self, goal: Goal) -> Iterator[Node]:
        """As it is, and without its denominator, as sin(x)/x has no value at 0."""
        yield goal.margin
        with suppress(*ALGEBRA_ERRORS):
            above, below = sympy.fraction(sympy.together(self.bridge.to_sympy(goal.margin)))
            for sign in (1, -1) if below.free_symbols else ():
                if self._directly(_above_zero(self._tree(sign * below), True, goal.hypotheses)):
                    yield self._tree(sign * above)

    def _tree(self, expr: Expr) -> Node:
        return self.bridge.from_sympy(expr)

    def _along(self, margin: Node, is_strict: bool, stretch: _Stretch, depth: int, halvings: int) -> bool:
        ends = [end.operands[1] for end in (stretch.low, stretch.high) if end]
        for place in dict.fromkeys([*ends, ZERO, Number("1")]):
            with suppress(*ALGEBRA_ERRORS):
                if self._away_from(place, margin, is_strict, stretch, depth):
                    return True
        if not ends or any(map(symbols_in, ends)) or depth or halvings >= _MOST_HALVINGS:
            return False
        first, last = (self.bridge.to_sympy(end) for end in (ends[0], ends[-1]))
        beyond = first + (1 if stretch.low else -1) * sympy.Max(2, 3 * abs(first))
        half = self._tree((first + last) / 2 if len(ends) == 2 else beyond)
        halves = (stretch.cut(relation, half) for relation in ("<=", ">="))
        return all(self.shown(_above_zero(margin, is_strict, one.hypotheses), 0, halvings + 1) for one in halves)

    def _away_from(self, place: Node, margin: Node, is_strict: bool, stretch: _Stretch, depth: int) -> bool:
        x, expr = self.bridge.to_sympy(Variable(stretch.x)), self.bridge.to_sympy(margin)
        margin, at_place = self._tree(expr), Comparison("==", (Variable(stretch.x), place))
        is_inside = by_z3(Goal(Comparison("!=", at_place.operands), stretch.hypotheses), WORK // 20) != SHOWN
        is_an_end = any(end and end.operands[1] == place for end in (stretch.low, stretch.high))
        closed = [Comparison(end.name[0] + "=", (place, end.operands[1])) for end in (stretch.low, stretch.high) if end]
        if not is_an_end and not all(self._directly(Goal(one, stretch.others)) for one in closed):
            return False
        start = self._tree(sympy.expand(expr.subs(x, self.bridge.to_sympy(place))))
        has_room = start != ZERO and self.shown(_above_zero(start, True, stretch.others), depth + 1)
        if not has_room and is_strict and is_inside:
            return False
        if not has_room and start != ZERO and not self.shown(_above_zero(start, False, stretch.others), depth + 1):
            return False
        if not self._has_values(substituted(margin, {stretch.x: place}), margin, stretch.others, stretch.x):
            return False
        slope = expr.diff(x)
        for relation, sign, end in ((">", 1, stretch.high), ("<", -1, stretch.low)):
            if end and end.operands[1] == place:
                continue
            side, rising = stretch.cut(relation, place).hypotheses, self._tree(sign * slope)
            if not all(self._has_values(one, one, side, stretch.x) for one in (margin, rising)):
                return False
            if not self.shown(_above_zero(rising, is_strict and not has_room, side), depth + 1):
                return False
        return True

    def _has_values(self, formula: Node, general: Node, hypotheses: Sequence[Node], x: Symbol) -> bool:
        """What does not depend on x is taken for granted, as the claim has no value otherwise."""
        granted = [need for need in needs_of(general) if not mentions(need, x)]
        needs = (need for need in needs_of(formula) if need not in granted)
        return all(self._is_true(Goal(need, [*hypotheses, *granted])) for need in needs)

    def _is_true(self, goal: Goal) -> bool:
        ways = [Comparison(name, goal.statement.operands) for name in "><"] if goal.statement.name == "!=" else []
        return self._directly(goal) or any(by_intervals(replace(goal, statement=one), 0.03) == SHOWN for one in ways)


def _is_smooth(formula: Node, x: Symbol) -> bool:
    rough = (
        part
        for part in walk(formula)
        if isinstance(part, Conditional)
        or (isinstance(part, Call) and (part.function.shape != "smooth" or part.function.has_a_cut))
    )
    return not any(mentions(part, x) for part in rough)


def by_slopes(goal: Goal, share: float = 1.0) -> Answer:
    return SHOWN if goal.statement.name not in ("==", "!=") and _BySlopes(share * _MOST_ATTEMPTS).shown(goal) else OPEN
