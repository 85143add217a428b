"""A sheet's words, pictures, plots and functions, each at its place among the steps."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import count

from ...core.formulas.symbols import Symbol
from ...core.model.equations import Equation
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


class Inserts:
    def __init__(self, design: Design, printer: StepPrinter, numbers: dict[Symbol, str]) -> None:
        """The steps that a differential equation brings along are entered in `numbers`."""
        self.numbers = numbers
        self.pending, self.printer, self.figures = list(design.inserts), printer, count(1)
        self.prose = ProseWriter(design.model, printer.language)

    def stand_in(self, topic: str) -> bool:
        return any(insert.topic == topic for insert in self.pending)

    def before(self, target: object, topic: str, number: Callable[[], str]) -> Iterator[Block]:
        """With no target, all that are left of the chapter."""
        equation = self.printer.calculation.model.equations.get(getattr(target, "key", ""))
        targets = [target, *(equation.solved.system_unknowns if equation and equation.solved else ())]
        due = [one for one in self.pending if one.topic == topic and (target is None or one.before in targets)]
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
