"""Each other reading of a design is calculated too. What it changes decides what is said of it:

| The other reading           | An input that may be misread | A documented default |
| changes no result           | nothing                      | nothing              |
| changes results             | a warning with both values   | an assumption        |
| makes a passing check fail  | an open question             | an open question     |
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import InputError
from ..formulas.symbols import Symbol, Value
from ..model.checks import Outcome
from ..model.inputs import Inputs
from ..model.model import Model
from ..model.steps import Unavailable
from ..units.unit import unit
from ..words.readings import Flip, OtherReading
from ..words.text import Amount, Sign, Text, joined, sentences
from ..words.warnings import WarningText
from .run import Run

Reread = Callable[[Flip], tuple[Model, Inputs]]
Judge = Callable[[Run], Sequence[Outcome]]
_MOST_REREADS = 8  # beyond these, an input that may be misread is only named

_IS = Text("{other}, {symbol} is {new} in place of {old}", "{other}, ist {symbol} {new} statt {old}")
_CHANGES = Text("{other}, the results differ", "{other}, ändern sich die Ergebnisse")
_SENTENCE = Text("{change}.", "{change}.")
# By the status in the other reading: after a changed result, and alone.
_TURNED = {
    "fail": (
        Text("{change}, and these checks fail: {checks}.", "{change}, und nicht erfüllt sind: {checks}."),
        Text("{change}, these checks fail: {checks}.", "{change}, sind nicht erfüllt: {checks}."),
    ),
    "pass": (
        Text("{change}, and these checks pass: {checks}.", "{change}, und erfüllt sind: {checks}."),
        Text("{change}, these checks pass: {checks}.", "{change}, sind erfüllt: {checks}."),
    ),
}
_BOTH = Text("{title} ({new} in place of {old})", "{title} ({new} statt {old})")


@dataclass
class Answers:
    warnings: list[WarningText] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)


@dataclass(frozen=True)
class _Effect:
    reading: OtherReading
    sentence: Text
    fails_a_check: bool


def _percent(outcome: Outcome) -> Amount:
    is_close = abs(outcome.utilisation - 1) < 0.01
    return Amount(float(outcome.utilisation), unit("%"), 5 if is_close else 3)


def _titles(pairs: Iterable[tuple[Outcome, Outcome]]) -> Text:
    return joined(
        old.check.title
        if None in (old.ratio, new.ratio)
        else _BOTH(title=old.check.title, new=_percent(new), old=_percent(old))
        for old, new in pairs
    )


def _differs(old: Value, new: Value) -> bool:
    return np.shape(old) != np.shape(new) or not np.allclose(old, new, rtol=1e-6, atol=0, equal_nan=True)


def _changed_results(run: Run, other: Run) -> Iterator[tuple[Symbol, Value, Value]]:
    """A design's own steps first, then the main results. A design that was read again has symbols of its own."""
    names = {symbol: name for name, symbol in run.model.symbols.items()}
    for symbol in sorted(run.results(), key=lambda one: (not one.own, one not in run.model.headlines)):
        twin = other.model.symbols.get(names[symbol])
        if symbol in run.values and twin:
            old, new = run.values[symbol], np.nan if other.gap(twin) else other.values[twin]
            if _differs(old, new):
                yield symbol, old, new


def _change(reading: OtherReading, run: Run, other: Run) -> Text | None:
    """The first difference that can be put in two numbers."""
    found = None
    for symbol, old, new in _changed_results(run, other):
        found = _CHANGES(other=reading.other)
        if np.shape(old) == np.shape(new) and np.isfinite(new).all():
            row = np.argmax(np.abs(np.ravel(new - old)))
            old, new = (symbol.amount(np.ravel(values)[row]) for values in (old, new))
            if old.digits != new.digits:
                return _IS(other=reading.other, symbol=Sign(symbol.shown), new=new, old=old)
    return found if not reading.declared.is_default else None


@dataclass
class Weighing:
    """`judge` gives the outcomes of a run, or raises InputError. `outcomes` are those of `run`."""

    run: Run
    outcomes: Sequence[Outcome]
    judge: Judge
    reread: Reread | None
    answers: Answers = field(default_factory=Answers)
    rereads: int = 0

    def of_the_library(self) -> None:
        for settled_by, plausible in self.run.model.readings:
            others: list[OtherReading] = []
            with self.run.aside(), suppress(Unavailable):
                others += () if any(map(self.run.given, settled_by)) else plausible(self.run)
            self.weigh(others)

    def weigh(self, others: Sequence[OtherReading]) -> None:
        """They are alternatives for one input, and the gravest is told."""
        if not others:
            return
        declared, can_calculate = others[0].declared, all(map(self._can_calculate, others))
        effects = [effect for other in others if can_calculate and (effect := self._effect(other))]
        effect = max(effects, key=lambda one: one.fails_a_check, default=None)
        if effect is None:
            if declared.is_always_named or not (can_calculate or declared.is_default):
                self.answers.warnings.append(others[0])
        elif declared.is_default and not effect.fails_a_check:
            self.answers.assumptions.append(sentences(effect.reading.taken, effect.sentence))
        else:
            words = effect.reading.worded(sentences(effect.reading.taken, effect.sentence, effect.reading.fix))
            self.answers.warnings.append(replace(words, is_open_question=effect.fails_a_check))

    def _can_calculate(self, reading: OtherReading) -> bool:
        if isinstance(reading.change, Flip):
            return self.reread is not None and self.rereads < _MOST_REREADS
        return reading.change is not None

    def _other_run(self, reading: OtherReading) -> Run:
        assert reading.change is not None
        if not isinstance(reading.change, Flip):
            return self.run.trial(reading.change)
        assert self.reread
        self.rereads += 1
        return Run(*self.reread(reading.change))

    def _effect(self, reading: OtherReading) -> _Effect | None:
        """None too where the other reading gives an impossible design, which nobody can have meant."""
        try:
            other = self._other_run(reading)
            by_id = {outcome.check.id: outcome for outcome in self.judge(other)}
        except InputError:
            return None
        pairs = [(old, by_id[old.check.id]) for old in self.outcomes if old.check.id in by_id]
        change = _change(reading, self.run, other)
        for before, after in (("pass", "fail"), ("fail", "pass")):
            if turned := [(old, new) for old, new in pairs if (old.status, new.status) == (before, after)]:
                sentence = _TURNED[after][change is None](change=change or reading.other, checks=_titles(turned))
                return _Effect(reading, sentence, after == "fail")
        return _Effect(reading, _SENTENCE(change=change), False) if change else None
