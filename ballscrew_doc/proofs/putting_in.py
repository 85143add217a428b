"""A claim with the steps behind it put in, level by level."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.formulas.symbols import POSITIVE, Symbol
from ..core.formulas.tree import (
    Comparison,
    Node,
    Number,
    Search,
    System,
    Variable,
    has_free_rows,
    size,
    substituted,
    symbols_in,
)
from ..core.meaning.scales import from_absolute
from ..core.meaning.temperatures import POINT
from ..core.model.model import StatedClaim
from ..core.model.steps import Step
from ..core.runs.derivations import closed_formula
from ..core.runs.run import Run

_LARGEST_TREE = 600


@dataclass(frozen=True)
class Level:
    statement: Comparison
    assuming: Sequence[Node]
    steps: Sequence[Step] = ()  # that are put in
    ranges: Sequence[Node] = ()  # in which these have the formulas that they have here, as they are printed
    known: Sequence[Node] = ()  # the same with the steps put in, and the equations of unknowns with no formula
    is_last: bool = False

    @property
    def trees(self) -> list[Node]:
        return [self.statement, *self.assuming, *self.known]

    def with_(self, replacements: dict[Symbol, Node]) -> "Level":
        statement = substituted(self.statement, replacements)
        assert isinstance(statement, Comparison)
        assuming, known = ([substituted(one, replacements) for one in part] for part in (self.assuming, self.known))
        return replace(self, statement=statement, assuming=assuming, known=known)


def _has_one_equation(step: Step) -> bool:
    return len(step.parts) == 1 and (step.parts[0].rows is None or bool(np.all(step.parts[0].rows)))


def _bounds(step: Step, run: Run) -> list[Node]:
    """Those that the design states. Any that were found for its values hold only if no value moves the root."""
    tree, unknown = step.parts[0].equation.tree, Variable(step.symbol)
    if symbols_in(tree) and (declared := run.model.equations.get(step.symbol.key)):
        tree = declared.tree
    ends = (
        tree.bounds[2 * tree.position :][:2]
        if isinstance(tree, System)
        else tree.operands[3:]
        if isinstance(tree, Search)
        else ()
    )
    return [Comparison(relation, (unknown, end)) for relation, end in zip((">=", "<="), ends, strict=False)]


def _deeper(level: Level, run: Run) -> Level | None:
    done = {step.symbol for step in level.steps}
    symbols = dict.fromkeys(symbol for tree in level.trees for symbol in symbols_in(tree))
    steps = [run.steps[s] for s in symbols if s in run.steps and _has_one_equation(run.steps[s])]
    formulas: dict[Symbol, Node] = {}
    ranges, known = list[Node](), list[Node]()
    for step in steps:
        equation = step.parts[0].equation
        is_searched = isinstance(equation.tree, Search | System)
        # Of several roots the search picks one by its value, so only a linear system's formula holds for all values.
        formula = (
            closed_formula(equation, [run])
            if isinstance(equation.tree, System)
            else None
            if is_searched
            else equation.tree
        )
        formulas |= {step.symbol: formula} if formula else {}
        if step.symbol not in done:
            ranges += [*equation.valid, *step.reasoning.conditions]
            if not formula and equation.solved:
                known += [*equation.solved.equations, *_bounds(step, run), *_on_its_side(step, run)]
                ranges += _on_its_side(step, run)
    if not formulas and not known:
        return None
    single = [one for one in dict.fromkeys([*level.known, *ranges, *known]) if not has_free_rows(one)]
    steps = [*level.steps, *(step for step in steps if step.symbol not in done)]
    return replace(level, steps=steps, ranges=[*level.ranges, *ranges], known=single).with_(formulas)


def _on_its_side(step: Step, run: Run) -> list[Node]:
    """A root with no bounds is taken to keep its sign, and the page says so."""
    is_positive = not step.symbol.index and not _bounds(step, run) and run.values[step.symbol] > 0
    return [Comparison(">", (Variable(step.symbol), Number("0", step.symbol.unit)))] if is_positive else []


def levels(claim: StatedClaim, run: Run) -> Iterator[Level]:
    """A claim that restates a step needs none of those behind it."""
    level = Level(claim.statement, claim.assuming)
    while (deeper := _deeper(level, run)) and sum(map(size, deeper.trees[: 1 + len(claim.assuming)])) <= _LARGEST_TREE:
        yield level
        level = replace(deeper, known=[one for one in deeper.known if size(one) <= _LARGEST_TREE])
    yield replace(level, is_last=True)


def stand_ins(trees: Sequence[Node], run: Run) -> dict[Symbol, Node]:
    """A value that is given as positive stays so: lengths and moduli are, and roots of them need that."""
    symbols = (symbol for tree in trees for symbol in symbols_in(tree))
    given = {s: run.inputs.given[s].value for s in symbols if s in run.inputs.given and not s.index}
    positive = {s: value for s, value in given.items() if (s.domain.low >= 0 if s.has_no_value else value > 0)}
    cold = (s for s in given if s not in positive and run.model.kinds.get(s) == POINT)
    return {symbol: from_absolute(replace(symbol, domain=POSITIVE)) for symbol in cold} | {
        symbol: Number(f"{value:.15g}") if symbol in run.model.pinned else Variable(replace(symbol, domain=POSITIVE))
        for symbol, value in positive.items()
    }
