"""The ways in which a value comes about, and the record of one step."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from ..formulas.symbols import Choice, Symbol, Value, whole_key
from ..formulas.tree import Node, TableCell
from ..words.text import Text
from ..words.warnings import WarningText
from .equations import Equation, Source


@dataclass(frozen=True)
class Found:
    """A value that a rule picks, such as the worst of several runs. `how` says by what."""

    value: Value
    source: Source
    how: Text | None = None


@dataclass(frozen=True)
class LookedUp:
    """A value from a table of the library. `how` names the row; a study has none."""

    cell: TableCell
    source: Source
    how: Text | None = None


@dataclass(frozen=True)
class ByRow:
    """Each group of rows takes its own equation. Rows that no group names keep their given value."""

    groups: Sequence[tuple[Equation, Value]]


@dataclass(frozen=True)
class Assumed:
    """An equation that stands in for an input which was not given."""

    equation: Equation


Method = Equation | Found | LookedUp | ByRow | Assumed


@dataclass(frozen=True)
class Part:
    equation: Equation
    rows: Value = None  # a mask; None for all rows, or for a single value
    taken: Node | None = None  # the formula with just the branches that apply, if it has any
    since: tuple[Node, ...] = ()  # why these apply

    @property
    def tree(self) -> Node:
        return self.taken or self.equation.tree

    @property
    def as_taken(self) -> Equation:
        return replace(self.equation, tree=self.taken) if self.taken else self.equation


@dataclass
class Reasoning:
    """What a rule looked at and said on its way to a decision."""

    uses: dict[Symbol | Choice, None] = field(default_factory=dict)
    conditions: list[Node] = field(default_factory=list)  # each in the form in which it holds
    choices: dict[Choice, str] = field(default_factory=dict)
    tested: dict[Node, bool] = field(
        default_factory=dict
    )  # all that it looked at; True if only whether any row meets it
    notes: list[Text] = field(default_factory=list)
    warnings: list[WarningText] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    findings: dict[str, object] = field(default_factory=dict)  # answers that are no number, for the result JSON


@dataclass(frozen=True, eq=False)
class Step:
    symbol: Symbol
    value: Value  # None where the answer is in words
    reasoning: Reasoning
    parts: tuple[Part, ...] = ()
    found: Found | LookedUp | None = None  # then its value is printed as it stands
    words: Text | None = None
    assumed: bool = False
    unused: tuple[Equation, ...] = ()  # of a step with an equation for each group of rows, those that no row takes

    @property
    def source(self) -> Source | None:
        return self.found.source if self.found else self.parts[0].equation.source if self.parts else None


Cause = Literal["missing", "undefined", "unlimited", "inapplicable", "refused"]


class Unavailable(Exception):
    """Why a symbol has no number."""

    def __init__(self, cause: Cause, reason: Text | None = None, keys: Iterable[str] = ()) -> None:
        self.cause, self.reason, self.keys = cause, reason, tuple(dict.fromkeys(keys))


def missing(*keys: str) -> Unavailable:
    return Unavailable("missing", keys=map(whole_key, keys))


def inapplicable(reason: Text) -> Unavailable:
    return Unavailable("inapplicable", reason)


def merged(gaps: Sequence[Unavailable]) -> Unavailable:
    """The gravest cause, with every key that is lacking."""
    order = ("refused", "inapplicable", "undefined", "missing", "unlimited")
    gravest = min(gaps, key=lambda gap: order.index(gap.cause))
    keys = () if gravest.cause == "inapplicable" else [key for gap in gaps for key in gap.keys]
    return Unavailable(gravest.cause, gravest.reason, keys)
