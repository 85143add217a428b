"""A design's own claims as they are printed."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from ...core.runs.claims import ClaimResult
from ...core.words.text import Text, verbatim
from ...proofs.record import STATUS_WORDS
from ...typeset.formula import relation_math
from ...typeset.nodes import Chain, Gap, row
from ..document import Block, Worked, separated
from .steps import StepPrinter

_LINE = Text("Line {number}", "Zeile {number}")
_BEFORE_THE_FIRST_LINE = 1.34  # em: as wide as an equals sign with its spaces
_METHODS = {
    "sympy": Text(" by algebra", " durch Umformen"),
    "z3": Text(" by z3", " mit z3"),
    "intervals": Text(" by intervals", " mit Intervallen"),
    "derivative": Text(" by a derivative's sign", " über das Vorzeichen einer Ableitung"),
}
_CLAIM = Text("Claim: {name}", "Aussage: {name}")


def _noted(printer: StepPrinter, result: ClaimResult, worked: Worked) -> Worked:
    return replace(
        worked,
        notes=[printer.say(result.detail)] if result.detail.plain() else [],
        status=STATUS_WORDS[result.status].plain(printer.language),
        failed=result.status == "refuted",
    )


def _lines(printer: StepPrinter, result: ClaimResult) -> Iterator[Block]:
    """Only a line that is refuted or undecided gets a box, so that it stands out."""
    first = Chain(row(), (row(Gap(_BEFORE_THE_FIRST_LINE), printer.formula(result.claim.statement.operands[0])),))
    yield Worked([], printer.say(_LINE(number=1)), "", "", [first])
    for number, line in enumerate(result.lines, 2):
        statement, reason = line.claim.statement, [line.claim.name] if line.claim.name else []
        chain = Chain(row(), (row(relation_math(statement.name), printer.formula(statement.operands[1])),))
        label = printer.say(_LINE(number=number))
        if line.status in ("refuted", "undecided"):
            yield _noted(printer, line, Worked(separated([label, reason], ": "), [], "", "", [chain]))
        else:
            outcome = [*printer.say(STATUS_WORDS[line.status]), *printer.say(_METHODS.get(line.method, verbatim("")))]
            yield Worked([], separated([label, reason, outcome], " · "), "", "", [chain])


def claim_blocks(printer: StepPrinter, number: Callable[[], str]) -> Iterator[Block]:
    for place, result in enumerate(printer.calculation.claims, 1):
        claim = result.claim
        title = printer.say(_CLAIM(name=claim.id if claim.is_unnamed else claim.name))
        chains = [Chain(row(), (row(Gap(0.01), printer.formula(claim.statement)),))]
        yield _noted(printer, result, Worked(title, [], number(), f"{printer.looks.prefix}claim{place}", chains))
        yield from _lines(printer, result) if claim.lines else ()
