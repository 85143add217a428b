"""All that a calculation can draw on: symbols, equations, rules and checks."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..formulas.dimensions import dimension_of
from ..formulas.parse import parse_condition
from ..formulas.symbols import Choice, Symbol
from ..formulas.tree import Comparison, Node
from ..words.readings import OtherReading
from ..words.text import Text
from .case import Case
from .checks import Check
from .derived import Solution
from .equations import Equation
from .steps import Method

Rule = Callable[[Case], Method | None]  # None: take the symbol's default, or report its key as missing
Remark = Callable[[Case], None]
Plausible = Callable[[Case], Iterable[OtherReading]]


@dataclass(frozen=True)
class Guard:
    """A condition that any real design meets. If it fails, the input `blamed` is refused."""

    blamed: Symbol | Choice
    condition: Node | None  # None: it is refused wherever the guard applies
    message: str
    applies: Callable[[Case], bool]
    spares_load_cases: bool = False  # which may mix what they inherit with what they give
    least: Node | None = None  # the least value that `blamed` may have, for the place {least} of the message


@dataclass(frozen=True)
class StatedClaim:
    id: str
    name: str
    statement: Comparison
    topic: str
    assuming: tuple[Node, ...] = ()
    is_unnamed: bool = False  # then its name is its text
    lines: tuple[StatedClaim, ...] = ()  # of a derivation, each against the one before and named by its reason


@dataclass(frozen=True)
class Listing:
    """How the rows of an index are shown among the inputs."""

    title: Text
    file_key: str
    derived: Sequence[Symbol] = ()  # shown where no column is given
    derived_note: Text | None = None
    hidden: Collection[Symbol] = ()
    labels_note: Text | None = None  # explains rows that are not just numbered
    typed_for: Mapping[Symbol, Symbol] = field(default_factory=dict)  # a column that holds another's input
    leads: bool = False  # it is shown ahead of the others
    divides_into: str = ""  # the index of the rows that each of these consists of


@dataclass
class Model:
    topics: dict[str, Text] = field(default_factory=dict)
    symbols: dict[str, Symbol] = field(default_factory=dict)
    choices: list[Choice] = field(default_factory=list)
    equations: dict[str, Equation] = field(default_factory=dict)
    variants: dict[Symbol, Equation] = field(default_factory=dict)  # equations applied to other symbols
    rules: dict[Symbol, Rule] = field(default_factory=dict)
    guards: list[Guard] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    remarks: list[tuple[str, Remark]] = field(default_factory=list)
    # Each input with two readings: the keys that settle it, and the other readings that are plausible for a design.
    readings: list[tuple[Sequence[Symbol | Choice], Plausible]] = field(default_factory=list)
    accepted: dict[str, str] = field(default_factory=dict)  # the reason for each id of a warning
    kinds: dict[Symbol, str] = field(default_factory=dict)  # of the temperatures that are settled
    pinned: set[Symbol] = field(default_factory=set)  # given exponents on which a dimension rests
    claims: list[StatedClaim] = field(default_factory=list)
    functions: dict[str, Equation] = field(default_factory=dict)  # a design's own, by name
    # The steps and functions whose formula is derived, each with the steps at which that stops.
    derived: dict[Symbol, frozenset[Symbol]] = field(default_factory=dict)
    solutions: dict[Symbol, Solution] = field(default_factory=dict)  # of the functions with a differential equation
    drawn: list[Symbol] = field(default_factory=list)  # the values that its plots need
    on_request: dict[Symbol, Callable[[Case], bool]] = field(default_factory=dict)  # results that need asking for
    text_keys: dict[str, str] = field(default_factory=dict)
    headlines: dict[Symbol, str] = field(default_factory=dict)
    sensitive: list[tuple[Symbol, ...]] = field(default_factory=list)  # the first of each that has a value is studied
    listings: dict[str, Listing] = field(default_factory=dict)  # by index
    chosen_rows: list[Choice] = field(default_factory=list)  # a design's own, which its formulas have taken in
    file_order: dict[Symbol | str, int] = field(default_factory=dict)  # of its own steps, and its checks by their ids
    scope: Callable[[Collection[Symbol | Choice]], Text] | None = None  # what the method leaves out, by what is given
    unchecked: list[tuple[Text, Sequence[Symbol]]] = field(default_factory=list)  # each unless one of these is given
    record: Path | None = None  # of the outcomes of the library's claims
    reserved: frozenset[str] = frozenset()  # the names of symbols that do not give way to a design's own
    reserved_checks: frozenset[str] = frozenset()
    built_in: dict[str, Symbol] = field(
        default_factory=dict
    )  # the scope of the library's conditions, by their own names
    _conditions: dict[str, Node] = field(default_factory=dict)

    def condition(self, text: str) -> Node:
        if text not in self._conditions:
            condition = parse_condition(text, self.built_in)
            dimension_of(condition)
            self._conditions[text] = condition
        return self._conditions[text]

    def copy(self) -> Model:
        return Model(**{name: copy(part) for name, part in vars(self).items()})

    def give_way(self, names: Collection[str], check_ids: Collection[str]) -> None:
        """A built-in symbol or check of such a name goes on working, and is listed as builtin.NAME."""
        taken = set(names) - self.reserved
        self.symbols = {f"builtin.{name}" if name in taken else name: symbol for name, symbol in self.symbols.items()}
        taken = set(check_ids) - self.reserved_checks
        self.checks = [replace(c, id=f"builtin.{c.id}") if c.id in taken else c for c in self.checks]
