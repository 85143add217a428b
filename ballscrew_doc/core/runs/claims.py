"""A design's own claims, tried at the values of one run. Proving them is the prover's work."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..formulas.evaluate import Fault, evaluate
from ..formulas.tree import Comparison, Shown, Variable, symbols_in
from ..meaning.rotation import usual_unit
from ..model.checks import Check, Outcome, Settled
from ..model.model import StatedClaim
from ..model.points import decide
from ..model.steps import Unavailable
from ..words.text import Amount, Text, verbatim
from ..words.warnings import WarningText, warning
from .run import Run

ClaimStatus = Literal["holds", "proved", "refuted", "undecided"]  # holds: at the given values

_TITLE = Text("Claim {name}", "Aussage {name}")
_HOLDS = Text("It holds at the given values.", "Sie gilt bei den gegebenen Werten.")
_SIDES = Text("The left side is {left}, the right side {right}.", "Die linke Seite ist {left}, die rechte {right}.")
_AT_GIVEN = Text("It is false at the given values. {sides}", "Sie ist bei den gegebenen Werten falsch. {sides}")
_NO_VALUE = Text(
    "It has no value at the given values ({fault}), so no proof applies to this design.",
    "Sie hat bei den gegebenen Werten keinen Wert ({fault}); kein Beweis gilt daher für diesen Entwurf.",
)
_OUTSIDE = Text(
    "It assumes {condition}, which the given values do not meet, so no proof applies to this design.",
    "Sie setzt {condition} voraus, was die gegebenen Werte nicht erfüllen; kein Beweis gilt daher für diesen Entwurf.",
)
_MEND = Text("Correct the claim, or the steps behind it.", "Die Aussage oder die Schritte dahinter berichtigen.")
_UNDECIDED = warning(
    "claim-undecided",
    "The claim {name} is undecided. {detail}",
    "Die Aussage {name} ist unentschieden. {detail}",
    "A claim was neither proved nor refuted. Narrow it with `assuming`, or split it into smaller claims.",
)
_UNTRIED = Text("The design lacks a value that it needs.", "Dem Entwurf fehlt ein Wert, den sie braucht.")


@dataclass(frozen=True)
class ClaimResult:
    claim: StatedClaim
    status: ClaimStatus
    detail: Text
    tried: bool = True  # False where the design gives too little to try it
    out_of_time: bool = False  # the attempt at a proof was stopped

    @property
    def outcome(self) -> Outcome | None:
        """A refuted claim fails the verdict. One that holds checks nothing about the design, so it adds no pass."""
        if self.status != "refuted":
            return None
        claim, settled = self.claim, Settled(False, self.detail)
        check = Check(f"claim.{claim.id}", _TITLE(name=claim.name), claim.topic, lambda run: settled, bool, _MEND)
        return Outcome(check, True, np.False_, words=self.detail)

    @property
    def warning(self) -> WarningText | None:
        return _UNDECIDED(name=self.claim.name, detail=self.detail) if self.status == "undecided" else None


def timed_name(claim_id: str) -> str:
    """By which a dossier records that the proof of this claim ran out of time."""
    return f"claim {claim_id}"


def both_sides(statement: Comparison, left: float, right: float) -> Text:
    """With figures enough to show that they differ."""
    named = next((side.symbol.unit for side in statement.operands if isinstance(side, Variable)), None)
    shown_in = named or usual_unit(max(statement.operands, key=lambda side: len(symbols_in(side))))
    amounts = [[Amount(side, shown_in, figures) for side in (left, right)] for figures in range(4, 17)]
    a, b = next((pair for pair in amounts if pair[0].digits != pair[1].digits), amounts[0])
    return _SIDES(left=a, right=b)


def false_sides(run: Run, claim: StatedClaim) -> tuple[float, float] | None:
    """Both sides, if the claim is false in this run of single values, and rounding is not the cause."""
    if evaluate(claim.statement, run.values):
        return None
    from .precise import confirmed_sides  # few runs need mpmath

    return confirmed_sides(claim.statement, run.steps, run.values)


def tried(run: Run, claim: StatedClaim) -> ClaimResult:
    try:
        with run.aside():
            run.need(*(symbol for node in (claim.statement, *claim.assuming) for symbol in symbols_in(node)))
        for condition in claim.assuming:
            if decide(~evaluate(condition, run.values)):
                return ClaimResult(claim, "undecided", _OUTSIDE(condition=Shown(condition)))
        holds = evaluate(claim.statement, run.values)
    except Unavailable:
        return ClaimResult(claim, "undecided", _UNTRIED, tried=False)
    except Fault as fault:
        decide(fault.where)
        return ClaimResult(claim, "undecided", _NO_VALUE(fault=str(fault)))
    if np.ndim(holds):  # the points of a study: too many for many digits, so only a clear miss counts
        left, right = (evaluate(side, run.values) for side in claim.statement.operands)
        is_false = decide(~holds & ~np.isclose(left, right, rtol=1e-6, atol=0))
        return ClaimResult(claim, "refuted" if is_false else "holds", verbatim(""))
    if sides := false_sides(run, claim):
        return ClaimResult(claim, "refuted", _AT_GIVEN(sides=both_sides(claim.statement, *sides)))
    return ClaimResult(claim, "holds", _HOLDS)
