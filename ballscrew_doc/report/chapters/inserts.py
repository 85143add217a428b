"""A sheet's words, pictures, plots and functions, each at its place among the steps."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import count

import numpy as np

from ...core.formulas.evaluate import evaluate
from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import symbols_in
from ...core.model.checks import Outcome
from ...core.model.equations import Equation
from ...core.model.steps import Step
from ...core.words.text import Text
from ...design.design import Design
from ...design.own.inserts import Illustration, Insert, Prose
from ..document import Block, Figure, Paragraph, Span, Strong
from ..lines.differential import solution_blocks
from ..lines.steps import StepPrinter
from .prose import ProseWriter
from .sheet_plots import plot_figure

_FIGURE = Text("Figure {number}", "Bild {number}")
_NO_PLOT = Text(
    "It is not drawn, as the design lacks a value for it.", "Nicht gezeichnet, da dem Entwurf ein Wert dafür fehlt."
)


def in_file_order(
    steps: Sequence[Step], outcomes: Sequence[Outcome], order: Mapping[Symbol | str, int]
) -> Iterator[Step | Outcome]:
    """A check stands where the file has it, but after the steps that it needs. The library's follow all steps."""
    pending, to_come = list(outcomes), {step.symbol for step in steps}
    for step in steps:
        while (
            pending
            and order.get(pending[0].check.id, math.inf) < order.get(step.symbol, -1)
            and to_come.isdisjoint(pending[0].reasoning.uses)
        ):
            yield pending.pop(0)
        yield step
        to_come.remove(step.symbol)
    yield from pending


class Inserts:
    def __init__(self, design: Design, printer: StepPrinter, numbers: dict[Symbol, str]) -> None:
        """The steps that a differential equation brings along are entered in `numbers`."""
        self.numbers = numbers
        self.printer, self.figures = printer, count(1)
        self.pending = [one for one in design.inserts if self._applies(one)]
        self.prose = ProseWriter(printer.calculation, printer.language)

    def _applies(self, insert: Insert) -> bool:
        values = self.printer.values
        return insert.when is None or (
            values.keys() >= set(symbols_in(insert.when)) and bool(np.any(evaluate(insert.when, values, np.False_)))
        )

    def _has_lost_its_place(self, insert: Insert, target: object) -> bool:
        """Whether it stands before something that is not printed, and that the file has ahead of `target`."""
        calculation = self.printer.calculation
        order = calculation.model.file_order
        if insert.before not in order or order[insert.before] > order.get(target, -1):  # type: ignore[call-overload]
            return False
        return insert.before not in calculation.steps and all(
            one.gap for one in calculation.outcomes if one.check.id == insert.before
        )

    def stand_in(self, topic: str) -> bool:
        return any(insert.topic == topic for insert in self.pending)

    def before(self, target: object, topic: str, number: Callable[[], str]) -> Iterator[Block]:
        """With no target, all that are left of the chapter."""
        equation = self.printer.calculation.model.equations.get(getattr(target, "key", ""))
        targets = [target, *(equation.solved.system_unknowns if equation and equation.solved else ())]
        due = [one for one in self.pending if one.topic == topic]
        due = [one for one in due if target is None or one.before in targets or self._has_lost_its_place(one, target)]
        self.pending = [one for one in self.pending if not any(one is other for other in due)]
        for insert in due:
            yield from self._blocks(insert, number)

    def _step(self, number: Callable[[], str], symbol: Symbol) -> list[Block]:
        step = self.printer.calculation.steps.get(symbol)
        return self.printer.blocks(step, self.numbers.setdefault(symbol, number())) if step else []

    def _blocks(self, insert: Insert, number: Callable[[], str]) -> Iterator[Block]:
        content, printer = insert.content, self.printer
        if isinstance(content, Equation) and content.symbol in printer.calculation.model.solutions:
            yield from solution_blocks(printer, content, number(), partial(self._step, number))
        elif isinstance(content, Equation):
            yield printer.definition(content, number())
        elif isinstance(content, Prose):
            yield from self.prose.blocks(content.markdown)
        else:
            label = _FIGURE(number=next(self.figures)).plain(printer.language)
            caption: list[Span] = [
                Strong(label),
                *(["\u2002", *self.prose.line(content.caption)] if content.caption else []),
            ]
            if isinstance(content, Illustration):
                yield Figure(content.picture, caption)
            else:
                yield plot_figure(printer, content, caption) or Paragraph([*caption, " ", *printer.say(_NO_PLOT)], True)
