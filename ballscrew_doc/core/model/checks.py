"""A check sets a demand against a limit."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Literal

import numpy as np

from ..formulas.evaluate import Values, evaluate
from ..formulas.symbols import Symbol, Value
from ..formulas.tree import Comparison, Logic, Node
from ..words.text import Text
from .case import Case
from .ranges import Point
from .steps import Reasoning, Unavailable

Status = Literal["pass", "fail", "skipped"]
Verdict = Literal["pass", "fail", "incomplete", "unchecked"]
IN_PART = "partial"  # how a pass that is not complete is shown; its verdict stays "pass"


@dataclass(frozen=True)
class Settled:
    """An outcome in words, where there are no two numbers to compare."""

    passed: bool
    words: Text


@dataclass(frozen=True, eq=False)
class Check:
    id: str
    title: Text
    topic: str
    decide: Callable[[Case], str | Node | Settled]
    stated: Callable[[Case], bool]  # whether the design asks for it, so that skipping it leaves the dossier incomplete
    fix: Text | None = None
    levers: tuple[Symbol, ...] = ()  # inputs that can fix it
    source: Text | None = None
    essential: Callable[[Case], bool] = lambda case: False  # whether a pass without it is one in part
    optional: bool = False  # not even listed, unless it is stated or essential
    when: Callable[[], Node] | None = None  # the condition without which it does not apply
    # Of an own check, the inputs behind its steps. The one that has to change least is offered before the levers.
    deeper_levers: tuple[Symbol, ...] = ()


@dataclass(frozen=True, eq=False)
class Worst:
    """Where in the ranges an outcome was found."""

    point: Point
    values: Values
    nominal: Outcome | None  # None if the check does not run at the nominal values
    is_guaranteed: bool = False


@dataclass(frozen=True, eq=False)
class Outcome:
    check: Check
    stated: bool
    passed: Value = None  # None if skipped
    utilisation: Value = np.nan  # NaN where a ratio means nothing
    condition: Node | None = None
    words: Text | None = None
    gap: Unavailable | None = None
    reasoning: Reasoning = field(default_factory=Reasoning)
    essential: bool = False
    worst: Worst | None = None
    in_all_rows: Node | None = None  # of a check on a list, whose `condition` is that of its worst row

    @property
    def status(self) -> Status:
        return "skipped" if self.passed is None else "pass" if self.passed else "fail"

    @property
    def does_not_apply(self) -> bool:
        return bool(self.check.when and self.gap and self.gap.cause == "inapplicable" and not self.stated)

    @property
    def nominal_ratio(self) -> float | None:
        return self.worst.nominal.ratio if self.worst and self.worst.nominal else None

    @property
    def ratio(self) -> float | None:
        return float(self.utilisation) if np.isfinite(self.utilisation) else None


def comparisons_in(condition: Node) -> list[Comparison]:
    if isinstance(condition, Logic):
        return [found for part in condition.operands for found in comparisons_in(part)]
    assert isinstance(condition, Comparison)
    return [condition]


def demand_and_limit(comparison: Comparison) -> tuple[Node, Node]:
    left, right = comparison.operands
    return (right, left) if comparison.name[0] == ">" else (left, right)


def utilisation_of(condition: Node, values: Values) -> Value:
    if isinstance(condition, Logic):
        parts = [utilisation_of(part, values) for part in condition.operands]
        worst = reduce(np.fmax if condition.name == "and" else np.fmin, parts)
        # A part that has no ratio may decide the outcome; the others' ratio would then mislead.
        return np.where(evaluate(condition, values) == (worst <= 1 + 1e-9), worst, np.nan)[()]
    assert isinstance(condition, Comparison)
    if condition.name in ("==", "!="):
        return np.float64(np.nan)
    demand, limit = (evaluate(side, values) for side in demand_and_limit(condition))
    with np.errstate(all="ignore"):
        ratio = np.where((limit > 0) & (demand >= 0), np.divide(demand, limit), np.nan)
    return np.where((demand == 0) & evaluate(condition, values), 0.0, np.where(np.isinf(ratio), np.nan, ratio))[()]


def excess_of(condition: Node, values: Values) -> Value:
    """By how much the demand is above the limit. It tells better from worse where there is no ratio."""
    if isinstance(condition, Logic):
        return reduce(
            np.fmax if condition.name == "and" else np.fmin, (excess_of(one, values) for one in condition.operands)
        )
    assert isinstance(condition, Comparison)
    demand, limit = (evaluate(side, values, np.False_) for side in demand_and_limit(condition))
    return {"==": abs(demand - limit), "!=": -abs(demand - limit)}.get(condition.name, demand - limit)


def worst_verdict(*verdicts: Value) -> Value:
    """Of a design and its load cases."""
    found = verdicts[0]
    for verdict in ("pass", "incomplete", "fail"):
        found = np.where(np.any([np.asarray(one) == verdict for one in verdicts], axis=0), verdict, found)
    return found


def verdict_of(outcomes: Iterable[Outcome]) -> Value:
    """One verdict, or one for each point of a study."""
    outcomes = list(outcomes)
    ran = [outcome.passed for outcome in outcomes if outcome.passed is not None]
    open_requirement = any(outcome.stated and outcome.passed is None for outcome in outcomes)
    best = "incomplete" if open_requirement else "pass" if ran else "unchecked"
    return np.where(reduce(np.logical_and, ran, np.True_), best, "fail")


def lacking(outcomes: Iterable[Outcome]) -> list[Outcome]:
    """The essential checks that did not run, though nothing in the design asks for them."""
    return [outcome for outcome in outcomes if outcome.essential and outcome.passed is None and not outcome.stated]


def is_complete(outcomes: Sequence[Outcome]) -> bool:
    """Whether something was checked, and with it all that is essential or asked for."""
    skipped = [outcome for outcome in outcomes if outcome.passed is None]
    return len(skipped) < len(outcomes) and not any(outcome.essential or outcome.stated for outcome in skipped)
