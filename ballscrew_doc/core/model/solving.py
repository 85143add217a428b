"""From the equations of a step to a rule for each unknown. Where there are several solutions, that is said."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..algebra.isolate import isolated
from ..errors import FormulaError
from ..formulas.evaluate import NUMERICS, Values, evaluate, size_of
from ..formulas.numerics import is_linear, listed_solutions
from ..formulas.symbols import POSITIVE, Domain, Symbol, Value
from ..formulas.tree import (
    Call,
    Comparison,
    Node,
    Search,
    System,
    Variable,
    binary,
    inlined,
    mentions,
    substituted,
    walk,
)
from ..message import Message
from ..words.text import Sign, joined
from ..words.warnings import warning
from .case import Case
from .equations import Equation, Solved
from .points import decide, limit_tries

MOST_UNKNOWNS, MOST_NONLINEAR = 30, 6
_POSITIVE_ONE = warning(
    "several-solutions",
    "There are several solutions for {names} ({found}). The positive one is taken; give between to choose.",
    "Es gibt mehrere Lösungen für {names} ({found}). Gewählt ist die positive; mit between lässt sich wählen.",
    "An equation has more than one solution, and only one is positive. `between` names the range of the one that you "
    "mean.",
)

Bounds = Mapping[Symbol, Sequence[Node]]


@dataclass(frozen=True)
class Ways:
    """The ways to one unknown. Which of them holds depends on the values."""

    formulas: Sequence[Equation]  # one for each branch, where all operations can be undone
    numerical: Equation
    positive: Equation | None  # the latter, among the positive solutions alone
    bounds: Sequence[Node]

    def chosen(self, case: Case) -> Equation:
        case.need(*self.numerical.operands)
        values = {symbol: case.value(symbol) for symbol in self.numerical.operands}
        limit_tries(self.numerical.tree, values)
        with np.errstate(all="ignore"):
            return self._by_formula(case, values) or self._numerically(case, values)

    def _by_formula(self, case: Case, values: Values) -> Equation | None:
        found = [evaluate(one.tree, values, np.False_) for one in self.formulas]
        valid: list[Value] = []
        for value in found:
            is_new = ~np.any([ok & np.isclose(value, v, 1e-9, 0) for v, ok in zip(found, valid, strict=False)], axis=0)
            valid.append(self._solves(value, values) & is_new)
        if (only := _only(valid)) is not None:
            return self.formulas[only]
        if self.positive and (only := _only([ok & (v > 0) for v, ok in zip(found, valid, strict=True)])) is not None:
            unknown = self.numerical.symbol
            firsts = [np.ravel(v)[0] for v, ok in zip(found, valid, strict=True) if np.ravel(ok)[0]]
            case.warn(_POSITIVE_ONE(names=Sign(unknown.shown), found=joined(map(unknown.amount, firsts), "; ")))
            return self.formulas[only]
        return None

    def _solves(self, value: Value, values: Values) -> Value:
        """Squaring brings in false roots, so the value is put back."""
        assert self.numerical.solved
        difference = binary("-", *self.numerical.solved.equations[0].operands)
        known = {**values, self.numerical.symbol: value}
        miss = np.abs(evaluate(difference, known, np.False_))
        nearby = evaluate(difference, {**known, self.numerical.symbol: value * (1 + 1e-9)}, np.False_)
        holds = np.isfinite(value) & (miss <= np.fmax(1e-7 * size_of(difference, known), np.abs(nearby) / 100))
        if self.bounds:
            low, high = (evaluate(bound, values, np.False_) for bound in self.bounds)
            holds = holds & ((value - low) * (high - value) >= -1e-12 * (high - low) ** 2)
        return holds

    def _numerically(self, case: Case, values: Values) -> Equation:
        """Where no single solution is found, evaluating the equation says why."""
        if not self.positive:
            return self.numerical
        assert isinstance(self.numerical.tree, Search | System) and isinstance(self.positive.tree, Search | System)
        assert self.numerical.solved
        roots = NUMERICS.solutions(self.numerical.tree, values, np.False_)
        if not decide(roots.count > 1) or decide(NUMERICS.solutions(self.positive.tree, values, np.False_).count != 1):
            return self.numerical
        unknowns = self.numerical.solved.unknowns
        found = joined(listed_solutions(unknowns, roots, roots.count > 1), "; ")
        case.warn(_POSITIVE_ONE(names=joined(Sign(one.shown) for one in unknowns), found=found))
        return self.positive


def _only(masks: Sequence[Value]) -> int | None:
    """The one that holds in all rows, while no other holds in any."""
    somewhere = [at for at, mask in enumerate(masks) if decide(mask)]
    return somewhere[0] if len(somewhere) == 1 and not decide(~masks[somewhere[0]]) else None


def _blocks(
    equations: Sequence[Comparison], unknowns: Sequence[Symbol]
) -> Iterator[tuple[list[Comparison], list[Symbol]]]:
    """As by hand: first each equation that has only one unknown left, then the rest together."""
    left, open_ = list(equations), list(unknowns)
    while left:
        each = [[unknown for unknown in open_ if mentions(one, unknown)] for one in left]
        lost = [unknown.name for unknown in open_ if not any(unknown in found for found in each)]
        if lost or not all(each):
            raise FormulaError(
                Message(
                    "no equation is left that settles {lost}; give one independent equation for each unknown",
                    "es bleibt keine Gleichung, die {lost} bestimmt; für jede Unbekannte eine unabhängige Gleichung "
                    "angeben",
                    lost=", ".join(lost) or Message("all unknowns", "alle Unbekannten"),
                )
            )
        at = next((at for at, found in enumerate(each) if len(found) == 1), None)
        if at is None:
            yield left, open_
            return
        open_.remove(each[at][0])
        yield [left.pop(at)], each[at]


def _numerical(solved: Solved, bounds: Bounds, domain_of: Callable[[Symbol], Domain]) -> dict[Symbol, Node]:
    """The unknowns of a system share its operands, by which it is known again and solved only once."""
    inner = {one: Variable(replace(one, domain=domain_of(one), bound=True)) for one in solved.unknowns}
    equations = [substituted(one, inner) for one in solved.equations]
    ends = [end for one in solved.unknowns for end in bounds.get(one, ())]
    if len(inner) == 1:
        assert isinstance(equations[0], Comparison)
        return {solved.unknowns[0]: Search("root", (*inner.values(), *equations[0].operands, *ends))}
    operands = (*inner.values(), *equations, *ends)
    return {one: System("solution", operands, len(inner), position) for position, one in enumerate(inner)}


def _branches(equation: Comparison, unknown: Symbol, kind: str, bounded: bool) -> list[list[tuple[Node, Node]]]:
    left, right = map(inlined, equation.operands)
    calls = (part for side in (left, right) for part in walk(side) if isinstance(part, Call))
    if bounded and any(
        call.function.period and mentions(call, unknown) for call in calls
    ):  # the bounds may lie in any period
        return []
    sought = replace(unknown, kind=kind)
    left, right = (substituted(side, {unknown: Variable(sought)}) for side in (left, right))
    branches = isolated(left, right, sought)
    back = {sought: Variable(unknown)}
    return [[(substituted(side, back), other) for side, other in lines] for lines in branches]


def ways_to(
    equations: Sequence[Comparison],
    templates: Sequence[Equation],
    bounds: Bounds,
    lowest: Mapping[Symbol, float],
    kinds: Mapping[Symbol, str],
) -> Iterator[Ways]:
    """`templates` have the id, source and note of each unknown. `lowest` is absolute zero, for a temperature."""
    by_unknown = {template.symbol: template for template in templates}

    def any_value(symbol: Symbol) -> Domain:
        return Domain(lowest[symbol]) if symbol in lowest else symbol.domain

    def positive(symbol: Symbol) -> Domain:
        return any_value(symbol) if symbol in lowest else POSITIVE

    whole = (tuple(equations), tuple(by_unknown)) if len(equations) > 1 else ((), ())
    for block, unknowns in _blocks(equations, list(by_unknown)):
        is_settled = len(block) > 1 and is_linear(block, unknowns)
        if len(block) > MOST_NONLINEAR and not is_settled:
            raise FormulaError(
                Message(
                    "more than {most_nonlinear} equations that are not linear hang together; split them",
                    "mehr als {most_nonlinear} nichtlineare Gleichungen hängen zusammen; bitte aufteilen",
                    most_nonlinear=MOST_NONLINEAR,
                )
            )
        solved = Solved(tuple(block), tuple(unknowns), (), *whole)
        numerical = _numerical(solved, bounds, any_value)
        among_positive = {} if bounds or is_settled else _numerical(solved, bounds, positive)
        for unknown in unknowns:
            template, ends = replace(by_unknown[unknown], solved=solved), bounds.get(unknown, ())
            branches = _branches(block[0], unknown, kinds.get(unknown, ""), bool(ends)) if len(block) == 1 else []
            yield Ways(
                [
                    replace(template, tree=lines[-1][1], solved=replace(solved, lines=tuple(lines)))
                    for lines in branches
                ],
                replace(template, tree=numerical[unknown]),
                replace(template, tree=among_positive[unknown]) if among_positive else None,
                ends,
            )
