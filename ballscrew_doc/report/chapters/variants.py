"""Another calculation of the same design, printed as far as it differs: a worst point, or a load case."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace

from ...core.formulas.symbols import Choice, Symbol
from ...core.model.checks import Outcome
from ...core.ranges.load_cases import are_alike, changed_inputs, twin_in
from ...core.runs.calculation import Calculation
from ...core.words.text import Text
from ..document import Block
from ..lines.checks import check_blocks
from ..lines.steps import StepPrinter
from ..lines.substitution import is_alias


class Variant:
    """A value that is as in the main calculation links to its step there."""

    def __init__(
        self,
        main: StepPrinter,
        calculation: Calculation,
        anchor: str,
        wanted: Collection[Symbol | Choice],
        revised: Collection[str] = (),
    ) -> None:
        self.main, self.calculation, self.anchor = main.calculation, calculation, anchor
        self.printer, self.changed = (
            StepPrinter(calculation, main.language, replace(main.looks, changed=revised)),
            changed_inputs(main.calculation, calculation),
        )
        self.steps = [
            step
            for symbol, step in calculation.steps.items()
            if symbol in wanted and not is_alias(step) and self.differs(symbol)
        ]
        self.printer.anchors = {s: main.anchors.get(twin_in(self.main, s), "") for s in self.printer.anchors}  # type: ignore[arg-type]
        self.link_here([step.symbol for step in self.steps])

    def differs(self, symbol: Symbol) -> bool:
        twin = twin_in(self.main, symbol)
        if not isinstance(twin, Symbol) or twin not in self.main.steps:
            return True
        return not are_alike(self.main.values.get(twin), self.calculation.values.get(symbol))

    def link_here(self, items: Collection[Symbol | Choice]) -> None:
        for number, symbol in enumerate(self.printer.anchors):
            if symbol in items or symbol.spread_of in items:
                own = list(self.printer.anchors).index(symbol.spread_of) if symbol.spread_of else number
                self.printer.anchors[symbol] = f"{self.anchor}v{own}"

    def step_blocks(self, number: Callable[[], str]) -> Iterator[Block]:
        for step in self.steps:
            yield from self.printer.blocks(step, number())

    def check(self, outcome: Outcome, number: str, advice: Text | None = None) -> list[Block]:
        return check_blocks(self.printer, outcome, number, self.anchor_of(outcome), advice)

    def anchor_of(self, outcome: Outcome) -> str:
        return f"{self.anchor}check{[one.check.id for one in self.calculation.outcomes].index(outcome.check.id)}"
