"""A design's own claims as they are printed."""

from collections.abc import Iterator

from ...core.words.text import Text
from ...proofs.record import STATUS_WORDS
from ...typeset.nodes import Chain, Gap, row
from ..document import Block, Worked
from .steps import StepPrinter

_CLAIM = Text("Claim: {name}", "Aussage: {name}")


def claim_blocks(printer: StepPrinter, chapter: int) -> Iterator[Block]:
    for number, result in enumerate(printer.calculation.claims, 1):
        claim = result.claim
        yield Worked(
            title=printer.say(_CLAIM(name=claim.id if claim.is_unnamed else claim.name)),
            source=[],
            number=f"{chapter}.{number}",
            anchor=f"claim{number}",
            chains=[Chain(row(), (row(Gap(0.01), printer.formula(claim.statement)),))],
            notes=[printer.say(result.detail)] if result.detail.plain() else [],
            status=STATUS_WORDS[result.status].plain(printer.language),
            failed=result.status == "refuted",
        )
