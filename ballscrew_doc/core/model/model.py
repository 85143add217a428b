"""A library of symbols, equations, rules and checks, declared topic by topic."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from ..formulas.dimensions import dimension_of
from ..formulas.parse import parse_condition, parse_formula
from ..formulas.symbols import POSITIVE, Choice, Symbol
from ..formulas.tree import Comparison, Node
from ..units.unit import unit
from ..words.text import Text
from .case import Case
from .checks import Check, Settled
from .equations import Equation, Source
from .steps import Assumed, Method

Rule = Callable[[Case], Method | None]  # None: take the symbol's default, or report its key as missing
Remark = Callable[[Case], None]
Decision = Callable[[Case], str | Settled]


@dataclass(frozen=True)
class Guard:
    """A condition that any real design meets. If it fails, the input `blamed` is refused."""

    blamed: Symbol | Choice
    condition: Node | None  # None: it is refused wherever the guard applies
    message: str
    applies: Callable[[Case], bool]


@dataclass(frozen=True)
class StatedClaim:
    id: str
    name: str
    statement: Comparison
    topic: str
    assuming: tuple[Node, ...] = ()
    is_unnamed: bool = False  # then its name is its text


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
    kinds: dict[Symbol, str] = field(default_factory=dict)  # of the temperatures that are settled
    pinned: set[Symbol] = field(default_factory=set)  # given exponents on which a dimension rests
    claims: list[StatedClaim] = field(default_factory=list)
    functions: dict[str, Equation] = field(default_factory=dict)  # a design's own, by name
    drawn: list[Symbol] = field(default_factory=list)  # the values that its plots need
    on_request: dict[Symbol, Callable[[Case], bool]] = field(default_factory=dict)  # results that need asking for
    text_keys: dict[str, str] = field(default_factory=dict)
    headlines: dict[Symbol, str] = field(default_factory=dict)
    sensitive: list[tuple[Symbol, ...]] = field(default_factory=list)  # the first of each that has a value is studied
    listings: dict[str, Listing] = field(default_factory=dict)  # by index
    scope: Callable[[Collection[Symbol | Choice]], Text] | None = None  # what the method leaves out, by what is given
    record: Path | None = None  # of the outcomes of the library's claims
    reserved: frozenset[str] = frozenset()  # the names of symbols that do not give way to a design's own
    reserved_checks: frozenset[str] = frozenset()
    _built_in: dict[str, Symbol] = field(default_factory=dict)  # the scope of the library's conditions
    _conditions: dict[str, Node] = field(default_factory=dict)

    def topic(self, name: str, en: str, de: str) -> Topic:
        """Topics become chapters in the order in which they are opened."""
        self.topics[name] = Text(en, de)
        return Topic(self, name)

    def condition(self, text: str) -> Node:
        if text not in self._conditions:
            condition = parse_condition(text, self._built_in)
            dimension_of(condition)
            self._conditions[text] = condition
        return self._conditions[text]

    def amend_check(self, id: str, **changes: Callable[[Any], Any]) -> None:
        """Let a later topic change a check. Each function takes a field's present value and gives the new one."""
        at = next(at for at, check in enumerate(self.checks) if check.id == id)
        self.checks[at] = replace(
            self.checks[at], **{name: new(getattr(self.checks[at], name)) for name, new in changes.items()}
        )

    def copy(self) -> Model:
        return Model(**{name: copy(part) for name, part in vars(self).items()})

    def give_way(self, names: Collection[str], check_ids: Collection[str]) -> None:
        """A built-in symbol or check of such a name goes on working, and is listed as builtin.NAME."""
        taken = set(names) - self.reserved
        self.symbols = {f"builtin.{name}" if name in taken else name: symbol for name, symbol in self.symbols.items()}
        taken = set(check_ids) - self.reserved_checks
        self.checks = [replace(c, id=f"builtin.{c.id}") if c.id in taken else c for c in self.checks]


@dataclass(frozen=True)
class Topic:
    model: Model
    name: str

    def symbol(
        self, name: str, unit_text: str, en: str, de: str, *, shown: str = "", default: float | None = None, **more: Any
    ) -> Symbol:
        """It is positive unless a `domain` says otherwise. `default` is in its own unit."""
        assert name not in self.model.symbols, f"{name} is declared twice"
        base, _, subscript = name.partition("_")
        shown = shown or base + ("_" + subscript.replace("_", ",") if subscript else "")
        own_unit = replace(unit(unit_text), is_difference=unit_text == "K")
        default = (
            more["neutral"] if more.get("key") and more.get("neutral") in (0, 1) and "index" not in more else default
        )
        more = {"domain": POSITIVE, "default": None if default is None else default * own_unit.scale, **more}
        symbol = Symbol(name, own_unit, Text(en, de), shown, topic=self.name, **more)
        self.model.symbols[name] = self.model._built_in[name] = symbol
        return symbol

    def only_if(self, asked: Callable[[Case], bool], *results: Symbol) -> None:
        """These results are calculated and printed only for a design that asks for them."""
        self.model.on_request |= dict.fromkeys(results, asked)

    def text_key(self, key: str, description: str) -> None:
        """A key that holds words or a file's name."""
        self.model.text_keys[key] = description

    def headline(self, *symbols: Symbol, unless: Literal["", "repeated", "checked"] = "") -> None:
        """Show these among the main results; but not one that repeats the one before it, or that a check shows."""
        self.model.headlines |= dict.fromkeys(symbols, unless)

    def result(self, name: str, unit_text: str, en: str, de: str, **options: Any) -> Symbol:
        return self.symbol(name, unit_text, en, de, result=True, **options)

    def choice(self, key: str, title: Text, options: dict[str, Text], **more: Any) -> Choice:
        self.model.choices.append(Choice(key, title, options, **more))
        return self.model.choices[-1]

    def equation(
        self, id: str, symbol: Symbol, formula: Any, source: Source, *, valid: Sequence[str] = (), **more: Any
    ) -> Equation:
        """Declare an equation from text or a sympy expression. A rule or a proof decides where it is used."""
        assert id not in self.model.equations, f"{id} is declared twice"
        if isinstance(formula, str):
            tree = parse_formula(formula, self.model.symbols)
        else:
            from ..algebra.symbolic import from_sympy

            tree = from_sympy(formula, self.model.symbols)
        equation = Equation(id, symbol, tree, source, tuple(map(self.model.condition, valid)), **more)
        self.model.equations[id] = equation
        return equation

    def define(self, id: str, symbol: Symbol, formula: Any, source: Source, **more: Any) -> Equation:
        """Declare the one equation that always gives this symbol."""
        equation = self.equation(id, symbol, formula, source, **more)
        self.model.rules[symbol] = lambda case: equation
        return equation

    def apply(self, equation: Equation, symbols: Mapping[Symbol, Symbol]) -> None:
        """Let an equation give another symbol too. A rule that is registered afterwards may refine this."""
        variant = equation.applied(symbols)
        self.model.variants[variant.symbol] = variant
        self.model.rules[variant.symbol] = lambda case: equation.applied(symbols)

    def stand_in(self, id: str, symbol: Symbol, formula: str, source: Source, **more: Any) -> Equation:
        """Declare what is assumed for an input that is not given."""
        equation = self.equation(id, symbol, formula, source, **more)
        self.model.rules[symbol] = lambda case: Assumed(equation)
        return equation

    def rule(self, symbol: Symbol) -> Callable[[Rule], Rule]:
        """Register the function that decides how a symbol is found."""

        def register(rule: Rule) -> Rule:
            self.model.rules[symbol] = rule
            return rule

        return register

    def instead(self, symbol: Symbol, when: Callable[[Case], bool]) -> Callable[[Rule], Rule]:
        """Register a rule that takes the place of the symbol's earlier one, in the designs that it is for."""
        earlier = self.model.rules.get(symbol, lambda case: None)

        def register(rule: Rule) -> Rule:
            self.model.rules[symbol] = lambda case: rule(case) if when(case) else earlier(case)
            return rule

        return register

    def guard(
        self, blamed: Symbol, condition: str, message: str, applies: Callable[[Case], bool] = lambda case: True
    ) -> None:
        self.model.guards.append(Guard(blamed, self.model.condition(condition), message, applies))

    def exclude(self, blamed: Symbol | Choice, message: str, when: Callable[[Case], bool]) -> None:
        """Refuse an input that makes no sense beside the others."""
        self.model.guards.append(Guard(blamed, None, message, lambda case: case.given(blamed) and when(case)))

    def check(
        self,
        id: str,
        title: Text,
        mend: Text,
        *,
        stated_by: Sequence[Symbol | Choice] | Callable[[Case], bool] = (),
        essential: Callable[[Case], bool] = lambda case: False,
        levers: Sequence[Symbol] = (),
        optional: bool = False,
    ) -> Callable[[Decision], Decision]:
        """Register the function that returns a check's condition, written as "demand <= limit"."""

        def stated(case: Case) -> bool:
            return stated_by(case) if callable(stated_by) else any(map(case.given, stated_by))

        def register(decision: Decision) -> Decision:
            def decide(case: Case) -> Node | Settled:
                decided = decision(case)
                return self.model.condition(decided) if isinstance(decided, str) else decided

            self.model.checks.append(
                Check(id, title, self.name, decide, stated, mend, tuple(levers), essential=essential, optional=optional)
            )
            return decision

        return register

    def remark(self, function: Remark) -> Remark:
        """Register a function that may add notes and warnings once everything is calculated."""
        self.model.remarks.append((self.name, function))
        return function
