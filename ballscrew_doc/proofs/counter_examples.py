"""The search for values at which a design's claim is false.

Each try is a real run of the calculation. So a counter-example is a design that could be typed: its shares add up,
its table values belong to its inputs, and no guard refuses it.
"""

import random
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np

from ..core.errors import FormulaError
from ..core.formulas.effort import effort_of
from ..core.formulas.evaluate import evaluate
from ..core.formulas.symbols import Symbol, Value
from ..core.meaning.temperatures import POINT
from ..core.meaning.zeros import zero_of
from ..core.model.inputs import Given, Inputs, Rows
from ..core.model.model import StatedClaim
from ..core.model.steps import Step, Unavailable
from ..core.runs.calculation import Calculation
from ..core.runs.claims import counter_example_text, false_sides, symbols_of
from ..core.runs.run import Run
from ..core.words.text import Text
from .goal import Point

_DECADES = [decades for decades in (0.1, 0.3, 1.0, 3.0, 6.0) for _ in range(16)]
_FIGURES = (2, 3, 4, 6, 9, 15)
_MOST_ROWS = 5
_MOST_WORK = 4_000_000_000  # operations on numbers in one search, so a costly sheet gets fewer tries


def _varied(symbol: Symbol, value: float, decades: float, chance: random.Random, lowest: float) -> float:
    """A value that is given as positive stays so, unless it is a phase's."""
    sign = 1 if symbol.domain.low >= 0 or (value > 0 and (symbol.own or not symbol.index)) else chance.choice((-1, 1))
    size = abs(value / symbol.unit.scale or 1.0) * 10 ** chance.uniform(-decades, decades)
    new = sign * (round(size) if symbol.domain.integer else float(f"{size:.3g}")) * symbol.unit.scale
    return new if symbol.domain.contains(new) and new > lowest else value


def _with_rows(inputs: Inputs, count: int) -> Inputs:
    """A plain list of phases, cut or repeated to this many."""
    given, rows = dict(inputs.given), dict(inputs.rows)
    for index, present in inputs.rows.items():
        if not present.labels and not any(isinstance(s, Symbol) and s.own and s.index == index for s in given):
            rows[index] = Rows(count)
            for item, entry in inputs.given.items():
                if isinstance(item, Symbol) and item.index == index:
                    column = np.resize(entry.value, count)
                    given[item] = Given(column / column.sum() if item.unit.label == "%" else column)
    return replace(inputs, given=given, rows=rows)


def _tries(calculation: Calculation, free: list[Symbol]) -> Iterator[Inputs]:
    chance = random.Random(1)
    for number, decades in enumerate(_DECADES):
        inputs = _with_rows(calculation.inputs, number % _MOST_ROWS + 1)
        changes: dict[Symbol, Value] = {}
        for symbol in free:
            value = inputs.given[symbol].value
            lowest = -float(zero_of(symbol.unit)) if calculation.model.kinds.get(symbol) == POINT else -np.inf
            vary = partial(_varied, symbol, decades=decades, chance=chance, lowest=lowest)
            if not symbol.index:
                changes[symbol] = vary(float(value)) if chance.random() < 0.8 else value
            elif symbol.unit.label != "%" and not inputs.rows[symbol.index].labels:
                changes[symbol] = np.array([x if np.isnan(x) else vary(x) for x in value])
        yield inputs.with_values(changes)


def _case(step: Step | None) -> object:
    return step and ([part.equation.id for part in step.parts], step.reasoning.conditions)


class Refuter:
    def __init__(self, claim: StatedClaim, calculation: Calculation) -> None:
        self.claim, self.calculation, self.wanted = claim, calculation, symbols_of(claim)
        with closing(Run(calculation.model, calculation.inputs)) as run:
            run.need(*self.wanted)
            behind = [item for item in run.behind(self.wanted) if isinstance(item, Symbol)]
            self.cases = {symbol: _case(run.steps.get(symbol)) for symbol in behind}
            steps = [run.steps[symbol] for symbol in behind if symbol in run.steps]
        self.free = [s for s in behind if s in calculation.inputs.given and s not in calculation.model.pinned]
        self.work = sum(effort_of(part.equation.tree).work for step in steps for part in step.parts)

    def at_random(self, same_cases: bool) -> Text | None:
        """`same_cases` keeps to runs in which each step takes the equation that it takes in the design."""
        tries = islice(_tries(self.calculation, self.free), _MOST_WORK // (self.work + 1)) if self.free else ()
        return next(filter(None, (self._false_at(inputs, same_cases) for inputs in tries)), None)

    def near(self, point: Point, are_equal: Callable[[Point], bool]) -> Text | None:
        """With as few figures as will do. `are_equal` tells whether both sides are exactly so."""
        for figures in _FIGURES:
            rounded = {
                s: float(f"{point[s] / s.unit.scale:.{figures}g}") * s.unit.scale for s in self.free if s in point
            }
            inputs = self.calculation.inputs.with_values({**rounded})
            if found := self._false_at(inputs, False, partial(are_equal, rounded)):
                return found
        return None

    def _false_at(self, inputs: Inputs, same_cases: bool, are_equal: Callable[[], bool] = bool) -> Text | None:
        with closing(Run(self.calculation.model, inputs)) as run:
            try:
                run.screen()
                run.need(*self.wanted)
                if run.problems or not all(evaluate(condition, run.values) for condition in self.claim.assuming):
                    return None
                if same_cases and any(_case(run.steps.get(symbol)) != case for symbol, case in self.cases.items()):
                    return None
                sides = false_sides(run, self.claim)
            except (Unavailable, FormulaError):
                return None
        if not sides or (sides[0] == sides[1] and not are_equal()):  # tanh(x) < 1 fails in any number of digits
            return None
        return counter_example_text({s: inputs.given[s].value for s in self.free}, self.claim.statement, sides)
