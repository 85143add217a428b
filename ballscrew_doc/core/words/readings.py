"""Inputs that can be read in two ways. Each is declared once here; `runs/questions.py` calculates both ways."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from .text import Text, sentences
from .warnings import WarningText


class Flip(NamedTuple):
    """An order to the reader of a design: read this one thing the other way."""

    place: str  # the key that holds it
    what: Hashable


# Other values for some inputs, or a flip. With None the other reading cannot be calculated, and is only named.
Change = Mapping[Any, Any] | Flip | None


@dataclass(frozen=True, eq=False)
class TwoReadings:
    id: str
    taken: Text  # a sentence: what is calculated
    other: Text  # the start of a sentence: "If both count"
    fix: Text  # a sentence: the key that settles it
    explanation: str = ""  # for the manual
    is_default: bool = False  # what is taken is a documented rule, and not a guess at what was typed
    is_always_named: bool = False  # also where no result shows the difference, as in a function that is only plotted
    is_contradiction: bool = False

    def __call__(self, change: Change, **arguments: object) -> OtherReading:
        taken, other, fix = (text(**arguments) for text in (self.taken, self.other, self.fix))
        words = sentences(taken, fix)
        return OtherReading(
            words.en, words.de, words.arguments, self.id, is_contradiction=self.is_contradiction,
            declared=self, change=change, taken=taken, other=other, fix=fix,
        )  # fmt: skip


@dataclass(frozen=True, eq=False, kw_only=True)
class OtherReading(WarningText):
    """One that is plausible for a design. Until it is calculated, it reads as a warning of what was taken."""

    declared: TwoReadings
    change: Change
    taken: Text
    other: Text
    fix: Text
