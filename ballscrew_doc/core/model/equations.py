"""An equation, declared once. Its number, printed lines, dimension check and proofs all start here."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..errors import DimensionError, quoted
from ..formulas.dimensions import dimension_of
from ..formulas.pruning import pruned
from ..formulas.symbols import Symbol
from ..formulas.tree import Comparison, Node, Search, System, Variable, as_text, substituted, symbols_in
from ..message import Message
from ..words.text import Text, joined, verbatim


@dataclass(frozen=True, eq=False)
class Publication:
    short: Text
    full: Text

    def eq(self, number: int | str) -> Source:
        return Source(self, Text("eq. ({number})", "Gl. ({number})")(number=number))

    def at(self, en: str, de: str) -> Source:
        return Source(self, Text(en, de))

    @property
    def whole(self) -> Source:
        return Source(self)


@dataclass(frozen=True, eq=False)
class Source:
    publication: Publication | None
    place: Text | None = None

    @property
    def text(self) -> Text:
        return joined(part for part in (self.publication and self.publication.short, self.place) if part)


def own_source(words: str) -> Source:
    return Source(None, verbatim(words) if words else None)


@dataclass(frozen=True, eq=False)
class Solved:
    """What a formula was solved from."""

    equations: tuple[Comparison, ...]  # those that settle the unknowns together
    unknowns: tuple[Symbol, ...]
    lines: tuple[tuple[Node, Node], ...] = ()  # of the rearrangement, with the unknown's side first
    system: tuple[Comparison, ...] = ()  # all that the step states, if it states several
    system_unknowns: tuple[Symbol, ...] = ()


@dataclass(frozen=True, eq=False)
class Equation:
    id: str
    symbol: Symbol
    tree: Node
    source: Source
    valid: tuple[Node, ...] = ()  # conditions outside which it gives no result
    note: Text | None = None
    correction: Text | None = None  # how it departs from the consulted text
    empirical: bool = False  # its form or constants rest on the source alone
    solved: Solved | None = None
    parameters: tuple[Symbol, ...] = ()  # of a function
    cases: tuple[Node, ...] = ()  # the conditions of the steps that share its symbol, of which just one may hold

    def __post_init__(self) -> None:
        for condition in self.valid:
            dimension_of(condition)
        found, wanted = dimension_of(self.tree), self.symbol.unit
        if found is not None and found != wanted.dimension:
            raise DimensionError(
                Message(
                    "{formula} is {found}, but the unit {unit} of {symbol} is for {dimension}; fix the formula, or "
                    "use a unit such as {other_unit}",
                    "{formula} ist {found}, aber die Einheit {unit} von {symbol} steht für {dimension}; die Formel "
                    "berichtigen oder eine Einheit wie {other_unit} verwenden",
                    formula=quoted(as_text(self.tree)),
                    found=found,
                    unit=quoted(wanted.label),
                    symbol=self.symbol.name,
                    dimension=wanted.dimension,
                    other_unit=quoted(found.usual_unit.label),
                )
            )

    @property
    def own(self) -> bool:
        return self.symbol.own

    @property
    def operands(self) -> tuple[Symbol, ...]:
        return tuple(dict.fromkeys(symbol for node in (self.tree, *self.valid) for symbol in symbols_in(node)))

    @property
    def expr(self) -> Any:
        """The right side as a sympy expression with exact rationals, in SI."""
        from ..algebra.symbolic import (
            to_sympy,  # sympy takes a third of a second to import, and most runs need none of it
        )

        return to_sympy(self.tree)

    @property
    def text(self) -> str:
        if self.solved and isinstance(self.tree, Search | System):
            ends = self.tree.operands[3:] if isinstance(self.tree, Search) else self.tree.bounds
            where = f", between {' and '.join(map(as_text, ends))}" if ends else ""
            return f"{'; '.join(map(as_text, self.solved.equations))}, solved for {self.symbol.name}{where}"
        parameters = f"({', '.join(one.name for one in self.parameters)})" if self.parameters else ""
        return f"{self.symbol.name}{parameters} = {as_text(self.tree)}"

    @property
    def digest(self) -> str:
        declaration = "; ".join([self.text, self.symbol.unit.label, *map(as_text, self.valid)])
        return hashlib.sha256(declaration.encode()).hexdigest()[:16]

    def applied(self, symbols: Mapping[Symbol, Symbol]) -> Equation:
        """The same equation for other symbols, such as the life of one nut half."""
        nodes = {old: Variable(new) for old, new in symbols.items()}
        return replace(
            self,
            symbol=symbols.get(self.symbol, self.symbol),
            tree=substituted(self.tree, nodes),
            valid=tuple(substituted(condition, nodes) for condition in self.valid),
        )

    def without(self, symbols: Iterable[Symbol] | Mapping[Symbol, float]) -> Equation:
        """The same equation where these symbols have their neutral values, or those that are named."""
        values = symbols if isinstance(symbols, Mapping) else {s: s.neutral for s in symbols if s.neutral is not None}
        return replace(self, tree=pruned(self.tree, values)) if values else self

    @property
    def plain(self) -> Equation:
        return self.without(self.operands)
