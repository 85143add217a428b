"""%%calc: the statements of a Markdown sheet in a Jupyter cell."""

import re
from collections.abc import Iterator, MutableMapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ..core.errors import InputError, Problem
from ..core.formulas.symbols import Symbol, Value
from ..core.runs import calculation as calculations
from ..core.words.text import Amount
from ..design.files.sources import Folder, SourceFile
from ..design.markdown.lines import Statement, statements_in
from ..design.markdown.statements import names_declared
from ..opening import read_design
from ..report.document import Block, Heading, Paragraph, Strong, Worked, say
from ..report.publish import Wishes, document_for, proved
from ..report.summary import not_asked_for, why_not
from ..report.writers.html import fragment_html
from ..typeset import inline
from ..typeset.formula import amount_math, sign_math
from ..typeset.nodes import EQUALS, Chain, Operator, row
from .designs import Calculation
from .display import notebook_math

_FENCE, _EARLIER = "~" * 40, "Earlier cells"
_MOST_ROWS = 12


def _as_typed(statement: Statement) -> str:
    return "\n".join(f"{line.code} # {line.comment}" for line in statement)


def _given(symbol: Symbol, value: Value) -> Chain:
    amounts = [amount_math(Amount(one, symbol.unit, 7, exact=True), "en") for one in np.atleast_1d(value)[:_MOST_ROWS]]
    more = [Operator("…", 0.3, 0)] if np.size(value) > _MOST_ROWS else []
    listed = [part for amount in amounts for part in (Operator(";", 0, 0.3), amount)][1:]
    return Chain(sign_math(symbol.shown), (row(EQUALS, *listed, *more),))


def _of_the_cell(blocks: Sequence[Block]) -> Iterator[Block]:
    """Of a dossier: all its numbered chapters but the inputs and the earlier cells."""
    is_shown = False
    for block in blocks:
        if isinstance(block, Heading) and block.number:
            is_shown = block.number.isdigit() and block.number != "1" and block.text != _EARLIER
        elif is_shown:
            yield block


def _remarks(calculation: calculations.Calculation, names: Sequence[str], known: set[str]) -> Iterator[Block]:
    for symbol, gap in calculation.gaps.items():
        if symbol.name in names and symbol not in calculation.formulas:
            yield Paragraph([sign_math(symbol.shown), ": ", *say(why_not(gap), "en")])
    for outcome in (outcome for outcome in calculation.outcomes if outcome.stated):
        if outcome.gap:
            yield Paragraph([Strong(f"{outcome.check.title} is not checked: "), *say(why_not(outcome.gap), "en")])
    yield from (Paragraph(say(line, "en")) for line in not_asked_for(calculation))
    for warning in (warning for warning in calculation.warnings if warning.plain() not in known):
        yield Paragraph([Strong("Open question: " if warning.is_open_question else "Warning: "), *say(warning, "en")])


def _plain(block: Block) -> Iterator[str]:
    def words(spans: Sequence[Any]) -> str:
        return "".join(
            one if isinstance(one, str) else getattr(one, "text", None) or inline.plain(one) for one in spans
        )

    if isinstance(block, Paragraph):
        yield words(block.spans)
    elif isinstance(block, Worked):
        yield from [f"{words(block.title)}: {block.status}"] if block.status else []
        yield from map(inline.plain_chain, block.chains)


@dataclass
class Cells:
    """A name that a cell defines again replaces the earlier one, and the steps that rest on it follow."""

    namespace: MutableMapping[str, Any]
    kept: list[Statement] = field(default_factory=list)
    warned: dict[str, set[str]] = field(default_factory=dict)  # by each warning, the names of the cell that raised it

    def run(self, cell: str) -> dict[str, str]:
        """What the cell shows, by media type. Raises InputError, and then keeps nothing of the cell."""
        statements = statements_in(cell, 2)
        names = [name for statement in statements for name in names_declared(statement)]
        earlier = [one for one in self.kept if not set(names_declared(one)) & set(names)]
        lines = [f"{_FENCE}calc", *cell.split("\n"), _FENCE, "# Notebook", f"## {_EARLIER}", f"{_FENCE}calc"]
        own, lines = len(lines), [*lines, *(line for one in earlier for line in _as_typed(one).split("\n")), _FENCE]
        try:
            design = read_design(SourceFile("cell.md", "\n".join(lines).encode(errors="replace")), Folder(Path()))
            calculation = proved(design.calculate(also=[one for one in design.given if isinstance(one, Symbol)]))
        except InputError as error:
            raise InputError(_placed(problem, lines, own) for problem in error.problems) from None
        self.kept = [*earlier, *filter(names_declared, statements)]
        values = Calculation(design, calculation)
        self.namespace.update({name: values[name] for name in design.model.symbols if name in values})
        given = [one for one in design.given if isinstance(one, Symbol) and one.name in names]
        blocks: list[Block] = [Worked([], [], "", "", [_given(one, design.given[one].value) for one in given])]
        known = {text for text, its in self.warned.items() if its and its.isdisjoint(names)}
        blocks = [
            *blocks[: bool(given)],
            *_of_the_cell(document_for(design, calculation, Wishes("en", detail="full")).blocks),
        ]
        blocks += _remarks(calculation, names, known)
        self.warned = {one.plain(): self.warned.get(one.plain(), set(names)) for one in calculation.warnings}
        chains = [chain for block in blocks if isinstance(block, Worked) for chain in block.chains]
        return {
            "text/html": fragment_html(blocks),
            "text/latex": notebook_math(chains),
            "text/plain": "\n".join(line for block in blocks for line in _plain(block)),
        }


def _placed(problem: Problem, lines: Sequence[str], own: int) -> Problem:
    line = re.fullmatch(r"line (\d+)", problem.key)
    if line and int(line[1]) > own:
        return Problem(f"in an earlier cell, {lines[int(line[1]) - 1].partition(' #')[0]}", problem.message)
    return Problem(problem.key, problem.message)


def register(shell: Any) -> None:
    from IPython.core.error import UsageError
    from IPython.display import display

    cells = Cells(shell.user_ns)

    def calc(line: str, cell: str) -> None:
        """Calculate one statement a line, as in tau = 16*M/(pi*d^3) -> MPa. `%%calc reset` forgets earlier cells."""
        if line.strip() not in ("", "reset"):
            raise UsageError("%%calc takes nothing after it but reset; start the statements in the next line")
        if line.strip():
            cells.kept.clear()
        try:
            display(cells.run(cell), raw=True)
        except InputError as error:
            raise UsageError(str(error)) from None  # it stops the notebook, and has no traceback

    shell.register_magic_function(calc, "cell")
