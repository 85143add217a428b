"""The values for which a claim is proved."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..core.formulas.symbols import Symbol
from ..core.formulas.tree import Node, Shown, as_text
from ..core.words.text import Sign, Text, joined

ANY_ROWS = Text("The sums hold for any number of rows.", "Die Summen gelten für jede Zahl von Zeilen.")
_NEEDS = Text("It needs {conditions}.", "Sie setzt {conditions} voraus.")
_POSITIVE = Text("It holds for positive {symbols}.", "Sie gilt für positive {symbols}.")


@dataclass(frozen=True)
class Scope:
    positive: Sequence[Symbol] = ()
    conditions: Sequence[Node] = ()
    has_sums: bool = False

    @staticmethod
    def of_all(scopes: Sequence["Scope"]) -> "Scope":
        positive = dict.fromkeys(symbol for one in scopes for symbol in one.positive)
        conditions = [condition for one in scopes for condition in one.conditions]
        return Scope(list(positive), conditions, any(one.has_sums for one in scopes))

    @property
    def sentences(self) -> Iterator[Text]:
        if self.positive:
            yield _POSITIVE(symbols=joined(Sign(symbol.shown) for symbol in self.positive))
        if needed := {as_text(condition): Shown(condition) for condition in self.conditions}:
            yield _NEEDS(conditions=joined(needed.values(), "; "))
        if self.has_sums:
            yield ANY_ROWS
