"""A step's formula in the given symbols. sympy offers the forms, and the step's own number picks one."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import FormulaError
from ..formulas.evaluate import Values, evaluate, gives
from ..formulas.numerics import is_linear
from ..formulas.symbols import Symbol
from ..formulas.tree import (
    Conditional,
    Node,
    Search,
    System,
    inlined,
    negated,
    rewritten,
    row_symbols,
    substituted,
    symbols_in,
    variables_in,
    walk,
)
from ..message import Message
from ..model.case import Case
from ..model.derived import Derived
from ..model.equations import Equation
from ..model.model import Rule
from ..model.points import decide
from ..model.steps import Method, Part, Reasoning, Step
from .run import Run
from .samples import runs_with_values, without_value

_SAMPLES = 3
_ARGUMENTS = (0.37, 0.81, 0.013)  # of a function, in their units


def closed_formula(equation: Equation, samples: Sequence[Run]) -> Node | None:
    """The formula of a step. Of an equation to solve, it is one that gives the solution in all samples."""
    if not equation.solved:
        return equation.tree
    from ..algebra.closed_forms import linear_formulas, rearranged_for

    unknown, solved = equation.symbol, equation.solved
    formulas: Sequence[Node | None] = [equation.tree]
    if isinstance(equation.tree, System):
        is_plain = is_linear(solved.equations, solved.unknowns)
        formulas = [(linear_formulas(solved.equations, solved.unknowns) or {}).get(unknown)] if is_plain else []
    elif isinstance(equation.tree, Search):
        found = rearranged_for(solved.equations[0], unknown)
        formulas = found.formulas if found else []
    fitting = (one for one in formulas if one and all(gives(one, run.values[unknown], run.values) for run in samples))
    return next(fitting, None)


def _counted(tree: Node, limit: int) -> Node:
    """Steps that are put in share their parts, so a walk of the whole could take for ever."""
    if next((True for number, _ in enumerate(walk(tree)) if number >= limit), False):
        raise FormulaError(
            Message(
                "with the steps put in, it has more than {limit} parts; stop at some with in_terms_of",
                "mit eingesetzten Schritten hat die Formel mehr als {limit} Teile; mit in_terms_of bei einigen "
                "anhalten",
                limit=limit,
            )
        )
    return tree


@dataclass
class _Deriver:
    run: Run
    samples: Sequence[Run]
    stops: Collection[Symbol]
    conditions: list[Node] = field(default_factory=list)
    formulas: dict[Symbol, Node | None] = field(default_factory=dict)

    def formula_of(self, symbol: Symbol) -> Node | None:
        if self.samples:
            step = self.samples[0].steps.get(symbol)
            return closed_formula(step.parts[0].equation, self.samples) if step and step.parts else None
        equation = self.run.model.equations.get(symbol.key)
        return equation.tree if equation and not equation.solved else None

    def put_in(self, tree: Node) -> Node:
        from ..algebra.simplifying import LARGEST_FORMULA

        while True:
            tree = rewritten(inlined(_counted(tree, 10 * LARGEST_FORMULA)), self.in_its_case)
            for symbol in symbols_in(tree):
                if symbol not in self.formulas and symbol.is_own_step and symbol not in self.stops:
                    self.formulas[symbol] = self.formula_of(symbol)
            known = {symbol: formula for symbol in symbols_in(tree) if (formula := self.formulas.get(symbol))}
            if not known:
                return _counted(tree, LARGEST_FORMULA)
            tree = substituted(tree, known)

    def in_its_case(self, part: Node) -> Node | None:
        if not isinstance(part, Conditional):
            return None
        test, then, otherwise = part.operands
        if row_symbols(test) or any(one.bound or self.run.gap(one) for one in variables_in(test)):
            return None
        holds = decide(evaluate(test, self.run.values, np.False_))
        self.conditions.append(test if holds else negated(test))
        return rewritten(then if holds else otherwise, self.in_its_case)

    def shortened(self, tree: Node, numbers: Sequence[tuple[Values, object]]) -> Node:
        from ..algebra.simplifying import short_forms

        single = (one for one in symbols_in(tree) if not one.index and not self.run.gap(one))
        positive = frozenset(one for one in single if not decide(self.run.values[one] <= 0))
        forms = short_forms(tree, positive)
        return next((form for form in forms if all(gives(form, value, at) for at, value in numbers)), tree)


def _numbers(function: Equation, samples: Sequence[Run]) -> Iterator[tuple[Values, object]]:
    for sample in samples:
        for size in _ARGUMENTS:
            arguments = {
                one: np.float64(size * (1 + n / 7) * one.unit.scale) for n, one in enumerate(function.parameters)
            }
            if np.all(np.isfinite(value := evaluate(function.tree, sample.values | arguments, np.False_))):
                yield sample.values | arguments, value


def derived(run: Run, symbol: Symbol) -> Derived | None:
    """None if the step lacks a value for another reason than a symbol that has none."""
    declared = run.model.equations[symbol.key]
    is_function = bool(declared.parameters)
    samples = runs_with_values(run, declared.operands if is_function else [symbol], _SAMPLES)
    if not samples and not without_value(run):
        return None
    deriver = _Deriver(run, samples, run.model.derived[symbol])
    if (tree := declared.tree if is_function else deriver.formula_of(symbol)) is None:
        return Derived(declared.tree, declared.tree, is_closed=False)
    put_in = deriver.put_in(tree)
    numbers = [*_numbers(declared, samples)] if is_function else [(one.values, one.values[symbol]) for one in samples]
    return Derived(put_in, deriver.shortened(put_in, numbers), list(dict.fromkeys(deriver.conditions)))


def _or_refused(run: Run, symbol: Symbol) -> Derived | None:
    try:
        with run.aside():
            return derived(run, symbol)
    except FormulaError as error:
        run.refuse(
            symbol.key,
            Message(
                "{symbol} cannot be derived: {error}",
                "{symbol} lässt sich nicht herleiten: {error}",
                symbol=symbol.name,
                error=error,
            ),
        )


def where_it_cancels(symbol: Symbol, usual: Rule) -> Rule:
    """The rule of a step that rests on a symbol with no value. It has a number if that symbol drops out."""

    def rule(case: Case) -> Method | None:
        assert isinstance(case, Run)
        found = _or_refused(case, symbol) if without_value(case) else None
        if found is None or not found.is_closed or any(map(case.gap, symbols_in(found.short))):
            return usual(case)
        case.reasoning.conditions += found.conditions
        return replace(case.model.equations[symbol.key], tree=found.short, solved=None)

    return rule


def all_derived(run: Run) -> Mapping[Symbol, Derived]:
    """A step that has a formula and no number is entered among the run's steps."""
    found: dict[Symbol, Derived] = {}
    for symbol in run.model.derived:
        if (one := _or_refused(run, symbol)) is None:
            continue
        found[symbol], declared = one, run.model.equations[symbol.key]
        if not declared.parameters and run.gap(symbol):
            run.steps[symbol] = Step(symbol, None, Reasoning(), (Part(declared),))
        if symbol in run.steps:
            stated = declared.solved.equations if declared.solved else [declared.tree]
            needed = [s for tree in (*stated, one.short, *one.conditions) for s in symbols_in(tree)]
            together = declared.solved.unknowns if declared.solved else ()
            run.steps[symbol].reasoning.uses |= dict.fromkeys(s for s in needed if s not in together)
    return found
