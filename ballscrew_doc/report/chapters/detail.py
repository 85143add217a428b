"""What a dossier leaves out below full detail."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.formulas.symbols import Choice, Symbol
from ...core.formulas.tree import Variable
from ...core.model.steps import Step
from ...core.ranges.load_cases import twin_in
from ...core.runs.calculation import Calculation
from ...core.runs.claims import symbols_of
from ..document import Anchor, Block, Spans, Worked
from ..summary import main_results, moving_results

DETAILS = ("brief", "normal", "full")


def behind(calculation: Calculation, items: Iterable[Symbol | Choice]) -> set[Symbol | Choice]:
    """They, and all that they were found from."""
    reached = list(found := set(items))
    for item in reached:
        step = calculation.steps.get(item) if isinstance(item, Symbol) else None
        uses = {*(step.reasoning.uses if step else ()), *filter(None, [getattr(item, "spread_of", None)])} - found
        found |= uses
        reached += uses
    return found


def shown_steps(calculation: Calculation, detail: str) -> Collection[Symbol | Choice]:
    """Those on which a check, a main result or an own step rests, and their inputs."""
    wanted: list[Symbol | Choice] = [
        *calculation.behind_checks,
        *main_results(calculation),
        *moving_results(calculation),
    ]
    if detail == "full" or not any(outcome.passed is not None for outcome in calculation.outcomes):
        wanted += [*calculation.steps, *calculation.used]  # with no check, the results are what the design is for
    wanted += [*calculation.model.drawn, *(symbol for symbol in calculation.steps if symbol.own)]
    wanted += [symbol for one in calculation.claims for symbol in symbols_of(one.claim)]
    for other in (*calculation.cases.values(), *calculation.at_worst.values()):
        wanted += filter(None, (twin_in(calculation, item) for item in other.behind_checks))
    return behind(calculation, wanted)


def only_copies(step: Step) -> bool:
    """A step of the library that takes one value over, and has nothing to say about it."""
    is_plain = len(step.parts) == 1 and not step.found and not step.symbol.own
    is_plain = is_plain and (step.parts[0].rows is None or bool(np.all(step.parts[0].rows)))
    tree, said = step.parts[0].tree if is_plain else None, step.reasoning
    return isinstance(tree, Variable) and not tree.symbol.index and not (said.notes or said.conditions or said.choices)


def joined_with(copies: Sequence[Worked], blocks: Sequence[Block]) -> list[Block]:
    """The lines of the copies lead those of the next step that uses them."""
    first, *rest = blocks
    assert isinstance(first, Worked)
    chains = [chain for one in (*copies, first) for chain in one.chains]
    return [replace(first, title=[*(Anchor(one.anchor) for one in copies), *first.title], chains=chains), *rest]


def said_once(blocks: Iterable[Block]) -> Iterator[Block]:
    """A correction of a source stands at the first step that has it."""
    said: list[Spans] = []
    for block in blocks:
        if isinstance(block, Worked) and block.footnotes:
            block = replace(block, footnotes=[note for note in block.footnotes if note not in said])
            said += block.footnotes
        yield block
