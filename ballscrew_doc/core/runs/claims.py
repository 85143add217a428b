"""A design's own claims, tried at the values of one run. Proving them is the prover's work."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from ..formulas.evaluate import Fault, evaluate
from ..formulas.symbols import Symbol, Value
from ..formulas.tree import Comparison, Shown, Variable, symbols_in
from ..meaning.rotation import usual_unit
from ..model.checks import Check, Outcome, Settled
from ..model.model import StatedClaim
from ..model.points import decide
from ..model.steps import Unavailable
from ..words.text import Amount, Sign, Text, joined, verbatim
from ..words.warnings import WarningText, warning
from .run import Run
from .samples import sample_runs, without_value

ClaimStatus = Literal["holds", "proved", "refuted", "undecided"]  # holds: at the given values

BY_NUMBERS = "numbers"
_SAMPLES = 12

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
_FIX = Text("Correct the claim, or the steps behind it.", "Die Aussage oder die Schritte dahinter berichtigen.")
_UNDECIDED = warning(
    "claim-undecided",
    "The claim {name} is undecided. {detail}",
    "Die Aussage {name} ist unentschieden. {detail}",
    "A claim was neither proved nor refuted. Narrow it with `assuming`, or split it into smaller claims.",
)
_UNTRIED = Text("The design lacks a value that it needs.", "Dem Entwurf fehlt ein Wert, den sie braucht.")

_AT_SAMPLES = Text("It holds at the values that were tried.", "Sie gilt bei den probierten Werten.")
_NO_SAMPLE = Text(
    "No values were found at which it has a value and its conditions hold.",
    "Es fanden sich keine Werte, bei denen sie einen Wert hat und ihre Bedingungen gelten.",
)
_FOUND = Text("Counter-example: {values}. {sides}", "Gegenbeispiel: {values}. {sides}")
_EACH_LINE = {
    "proved": Text("Each line is proved from the one before.", "Jede Zeile ist aus der vorigen bewiesen."),
    "holds": Text("Each line holds at the values that were tried.", "Jede Zeile gilt bei den probierten Werten."),
    "refuted": Text(
        "Line {number} does not follow from the one before. {detail}",
        "Zeile {number} folgt nicht aus der vorigen. {detail}",
    ),
    "undecided": Text("Line {number} is not decided. {detail}", "Zeile {number} ist nicht entschieden. {detail}"),
}


@dataclass(frozen=True)
class ClaimResult:
    claim: StatedClaim
    status: ClaimStatus
    detail: Text
    tried: bool = True  # False where the design gives too little to try it
    out_of_time: bool = False  # the attempt at a proof was stopped
    method: str = ""  # that decided it
    lines: tuple[ClaimResult, ...] = ()
    sample: Mapping[Symbol, float] = field(default_factory=dict)  # what the symbols with no value were tried at
    is_outside: bool = False  # of what it assumes

    @property
    def is_to_prove(self) -> bool:
        return self.status == "holds" or self.is_outside or any(line.is_to_prove for line in self.lines)

    @property
    def failed_line(self) -> int | None:
        """The first expression is line 1."""
        return next((number for number, line in enumerate(self.lines, 2) if line.status == "refuted"), None)

    @property
    def outcome(self) -> Outcome | None:
        """A refuted claim fails the verdict. One that holds checks nothing about the design, so it adds no pass."""
        if self.status != "refuted":
            return None
        claim, settled = self.claim, Settled(False, self.detail)
        check = Check(f"claim.{claim.id}", _TITLE(name=claim.name), claim.topic, lambda run: settled, bool, _FIX)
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


def _at_its_values(run: Run, claim: StatedClaim) -> ClaimResult:
    try:
        with run.aside():
            run.need(*(symbol for node in (claim.statement, *claim.assuming) for symbol in symbols_in(node)))
        for condition in claim.assuming:
            if decide(~evaluate(condition, run.values)):
                return ClaimResult(claim, "undecided", _OUTSIDE(condition=Shown(condition)), is_outside=True)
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
        return ClaimResult(claim, "refuted", _AT_GIVEN(sides=both_sides(claim.statement, *sides)), method=BY_NUMBERS)
    return ClaimResult(claim, "holds", _HOLDS)


def counter_example_text(values: Mapping[Symbol, Value], statement: Comparison, sides: tuple[float, float]) -> Text:
    def shown(symbol: Symbol) -> Text:
        amounts = [Amount(one, symbol.unit, exact=True) for one in np.atleast_1d(values[symbol]) if not np.isnan(one)]
        return joined([Sign(symbol.shown), joined(amounts, " | ")], " = ")

    return _FOUND(values=joined(map(shown, values), "; "), sides=both_sides(statement, *sides))


def symbols_of(claim: StatedClaim) -> list[Symbol]:
    return [symbol for node in (claim.statement, *claim.assuming) for symbol in symbols_in(node)]


def _at_samples(run: Run, claim: StatedClaim) -> ClaimResult:
    held: list[Mapping[Symbol, float]] = []
    is_outside = False
    for sample in sample_runs(run, claim.assuming):
        result = _at_its_values(sample, claim)
        values = {symbol: float(sample.inputs.given[symbol].value) for symbol in without_value(run)}
        if result.status == "refuted" and not result.method:  # in a study
            return result
        if result.status == "refuted" and (sides := false_sides(sample, claim)) and sides[0] != sides[1]:
            behind = (one for one in sample.behind(symbols_of(claim)) if isinstance(one, Symbol))
            given = {one: sample.values[one] for one in behind if one in sample.inputs.given}
            return replace(result, detail=counter_example_text(given, claim.statement, sides), sample=values)
        is_outside |= result.is_outside
        held += [values] if result.status == "holds" else []
        if len(held) == _SAMPLES:
            break
    if held:
        return ClaimResult(claim, "holds", _AT_SAMPLES, sample=held[0])
    return ClaimResult(claim, "undecided", _NO_SAMPLE, is_outside=is_outside)


def of_lines(claim: StatedClaim, lines: Sequence[ClaimResult]) -> ClaimResult:
    """A derivation is as good as its worst line."""
    rank = ("refuted", "undecided", "holds", "proved")
    number, worst = min(enumerate(lines, 2), key=lambda pair: rank.index(pair[1].status))
    methods = [worst.method] if worst.status != "proved" else dict.fromkeys(line.method for line in lines)
    words = _EACH_LINE[worst.status]
    detail = words(number=number, detail=worst.detail) if worst.status in rank[:2] else words
    return replace(worst, claim=claim, detail=detail, method=", ".join(methods), lines=tuple(lines), out_of_time=False)


def tried(run: Run, claim: StatedClaim) -> ClaimResult:
    if claim.lines:
        return of_lines(claim, [tried(run, line) for line in claim.lines])
    result = _at_its_values(run, claim)
    if result.tried or not (free := {symbol.key for symbol in without_value(run)}):
        return result
    gaps = filter(None, map(run.gap, symbols_of(claim)))
    return _at_samples(run, claim) if all(gap.keys and free >= set(gap.keys) for gap in gaps) else result
