"""A step's formula for any inputs: with its other cases where they are known, and else with what it rests on."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from ...core.formulas.evaluate import evaluate
from ...core.formulas.numerics import is_linear
from ...core.formulas.symbols import Symbol, Value
from ...core.formulas.tree import Conditional, Logic, Node, System, has_free_rows, negated, symbols_in
from ...core.model.equations import Equation
from ...core.model.steps import Step, Unavailable
from ...core.runs.calculation import Calculation
from ...core.runs.run import Run


@dataclass(frozen=True)
class General:
    parts: list[tuple[Node, Value]]  # each formula with its rows, or None for all
    as_now: dict[Node, bool] = field(default_factory=dict)  # conditions that must stay as they are, as in `tested`


class _TheOtherWay(Run):
    """Its rules find that one condition comes out the other way."""

    turned: Node | None = None

    def holds(self, text: str, shown: bool = True) -> bool:
        return super().holds(text, shown) != (self.model.condition(text) == self.turned)


def _other_case(calculation: Calculation, step: Step, condition: Node) -> Equation | None:
    run = _TheOtherWay(calculation.model, calculation.inputs)
    run.values.update(calculation.values)
    run.turned = condition
    with suppress(Unavailable):
        method = calculation.model.rules[step.symbol](run)
        if isinstance(method, Equation) and run.reasoning.tested.keys() <= step.reasoning.tested.keys():
            return run.as_needed(method)
    return None


def _linear(equation: Equation) -> Node | None:
    if not isinstance(equation.tree, System) or not equation.solved:
        return None
    if not is_linear(equation.solved.equations, equation.solved.unknowns):
        return None
    from ...core.algebra.closed_forms import linear_formulas  # it needs sympy

    return (linear_formulas(equation.solved.equations, equation.solved.unknowns) or {}).get(equation.symbol)


def _of_own(step: Step, known: Collection[Symbol]) -> General:
    part = step.parts[0]
    tree, cases = _linear(part.equation) or part.equation.tree, part.equation.cases
    if not all(symbol in known for symbol in symbols_in(tree)) or part.equation.solved:
        return General([(_linear(part.equation) or part.tree, None)], dict(step.reasoning.tested))
    is_whole = len(cases) == 2 and cases[1] == negated(cases[0])  # no value lies between the two, or in both
    return General([(tree, None)], {} if is_whole else dict.fromkeys(cases, False))


def general_form(calculation: Calculation, step: Step, known: Collection[Symbol]) -> General:
    """`known` are the symbols that its formula may use."""
    if step.symbol.own:
        return _of_own(step, known)
    run, tested = Run(calculation.model, calculation.inputs), dict(step.reasoning.tested)
    equations = [*(part.equation for part in step.parts), *map(run.as_needed, step.unused)]

    def can_be_written(*some: Equation) -> bool:
        return all(symbol in known for one in some for symbol in one.operands)

    ranges = [Logic("and", one.valid) for one in equations]
    covers_all = all(part.rows is not None for part in step.parts) and np.all(np.any([p.rows for p in step.parts], 0))
    if covers_all and len(ranges) > 1 and tested.keys() >= {*ranges} and can_be_written(*equations):
        tree = equations[-1].tree
        for one in equations[-2::-1]:
            tree = Conditional("if", (_plainly(one), one.tree, tree))
        anywhere = Logic("or", tuple(map(_plainly, equations)))
        return General([(tree, None)], {c: a for c, a in tested.items() if c not in ranges} | {anywhere: False})
    decisions = [one for one, is_a_decision in tested.items() if is_a_decision and not has_free_rows(one)]
    for condition in decisions if len(step.parts) == 1 and step.parts[0].rows is None and not step.found else ():
        other, this = _other_case(calculation, step, condition), step.parts[0].equation
        if other and can_be_written(other) and all(symbol in known for symbol in symbols_in(condition)):
            holds = condition if evaluate(condition, calculation.values) else negated(condition)
            del tested[condition]
            tested |= {Logic("or", (negated(holds), _plainly(this))): False} if this.valid else {}
            tested |= {Logic("or", (holds, _plainly(other))): False} if other.valid else {}
            return General([(Conditional("if", (holds, this.tree, other.tree)), None)], tested)
    valid = {_plainly(part.equation): False for part in step.parts if part.equation.valid}
    return General([(part.tree, part.rows) for part in step.parts], valid | tested)


def _plainly(equation: Equation) -> Node:
    return equation.valid[0] if len(equation.valid) == 1 else Logic("and", equation.valid)
