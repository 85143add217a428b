"""One topic of a library, as its files declare it. It changes nothing outside itself; `assembled` joins the topics."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from ..formulas.dimensions import dimension_of
from ..formulas.parse import parse_condition, parse_formula
from ..formulas.symbols import POSITIVE, REAL, Choice, Symbol
from ..formulas.tree import Node
from ..units.unit import unit
from ..words.text import Text
from .case import Case
from .checks import Check, Settled
from .equations import Equation, Source
from .model import Guard, Listing, Model, Plausible, Remark, Rule
from .steps import Assumed

Decision = Callable[[Case], str | Settled]


@dataclass(frozen=True)
class Chapter:
    name: str
    title: Text
    place: float  # chapters follow each other by this. Each uses results of earlier chapters only


@dataclass
class Additions:
    """What a topic adds to things that an earlier one has declared."""

    special_cases: list[tuple[Symbol, Callable[[Case], bool], Rule]] = field(default_factory=list)
    also_asked: list[tuple[Symbol, Callable[[Case], bool]]] = field(default_factory=list)
    derived_columns: list[Symbol] = field(default_factory=list)
    hidden_columns: list[Symbol] = field(default_factory=list)


class Topic:
    def __init__(self, chapter: Chapter, builds_on: Sequence[Topic] = ()) -> None:
        """Its formulas may name its own symbols, those of the topics that it builds on, and so on down."""
        self.chapter, self.declared, self.additions = chapter, Model(), Additions()
        self.reviews: list[tuple[str, Remark]] = []
        self.tables: dict[str, Text] = {}
        below = (names for topic in builds_on for names in topic.scope.maps)
        self.scope: ChainMap[str, Symbol] = ChainMap(self.declared.symbols, *{id(one): one for one in below}.values())

    def within(self, chapter: Chapter) -> Topic:
        """The same topic, for symbols whose steps are printed in another chapter."""
        view = copy(self)
        view.chapter = chapter
        return view

    def condition(self, text: str) -> Node:
        dimension_of(condition := parse_condition(text, self.scope))
        return condition

    def table(self, name: str, title: Text) -> None:
        """A table of the design file that only this topic has keys in."""
        self.tables[name] = title

    def listing(self, index: str, listing: Listing) -> None:
        self.declared.listings[index] = listing

    def study_sensitivity(self, *symbols: Symbol) -> None:
        """Of the first of these that has a value."""
        self.declared.sensitive.append(symbols)

    def symbol(
        self, name: str, unit_text: str, en: str, de: str, *, shown: str = "", default: float | None = None, **more: Any
    ) -> Symbol:
        """It is positive unless a `domain` says otherwise. `default` is in its own unit."""
        assert name not in self.scope, f"{name} is declared twice"
        base, _, subscript = name.partition("_")
        shown = shown or base + ("_" + subscript.replace("_", ",") if subscript else "")
        own_unit = replace(unit(unit_text), is_difference=unit_text == "K")
        default = (
            more["neutral"] if more.get("key") and more.get("neutral") in (0, 1) and "index" not in more else default
        )
        more = {"domain": POSITIVE, "default": None if default is None else default * own_unit.scale, **more}
        symbol = Symbol(name, own_unit, Text(en, de), shown, topic=self.chapter.name, **more)
        self.declared.symbols[name] = symbol
        return symbol

    def only_if(self, asked: Callable[[Case], bool], *results: Symbol) -> None:
        """These results are calculated and printed only for a design that asks for them."""
        self.declared.on_request |= dict.fromkeys(results, asked)

    def also_if(self, asked: Callable[[Case], bool], result: Symbol) -> None:
        """One more way to ask for a result of an earlier topic."""
        self.additions.also_asked.append((result, asked))

    def vector(self, key: str, name: str, letters: str, unit_text: str, en: str, de: str, **more: Any) -> list[Symbol]:
        """A key that holds a list, such as a position. `name` and `shown` have {} where each part's letter goes."""
        shown = more.pop("shown")
        return [
            self.symbol(
                name.format(letter),
                unit_text,
                f"{en}, {letter}",
                f"{de}, {letter}",
                key=f"{key}[{letter}]",
                shown=shown.format(letter),
                domain=REAL,
                **more,
            )
            for letter in letters
        ]

    def unchecked(self, text: Text, unless: Sequence[Symbol]) -> None:
        """Page one says that this is not checked, unless one of these is given."""
        self.declared.unchecked.append((text, unless))

    def text_key(self, key: str, description: str) -> None:
        """A key that holds words or a file's name."""
        self.declared.text_keys[key] = description

    def headline(self, *symbols: Symbol, unless: Literal["", "repeated", "checked"] = "") -> None:
        """Show these among the main results; but not one that repeats the one before it, or that a check shows."""
        self.declared.headlines |= dict.fromkeys(symbols, unless)

    def result(self, name: str, unit_text: str, en: str, de: str, **options: Any) -> Symbol:
        return self.symbol(name, unit_text, en, de, result=True, **options)

    def choice(self, key: str, title: Text, options: dict[str, Text], **more: Any) -> Choice:
        self.declared.choices.append(Choice(key, title, options, **more))
        return self.declared.choices[-1]

    def equation(
        self, id: str, symbol: Symbol, formula: Any, source: Source, *, valid: Sequence[str] = (), **more: Any
    ) -> Equation:
        """Declare an equation from text or a sympy expression. A rule or a proof decides where it is used."""
        assert id not in self.declared.equations, f"{id} is declared twice"
        if isinstance(formula, str):
            tree = parse_formula(formula, self.scope)
        else:
            from ..algebra.symbolic import from_sympy

            tree = from_sympy(formula, self.scope)
        equation = Equation(id, symbol, tree, source, tuple(map(self.condition, valid)), **more)
        self.declared.equations[id] = equation
        return equation

    def define(self, id: str, symbol: Symbol, formula: Any, source: Source, **more: Any) -> Equation:
        """Declare the one equation that always gives this symbol."""
        equation = self.equation(id, symbol, formula, source, **more)
        self.declared.rules[symbol] = lambda case: equation
        return equation

    def apply(self, equation: Equation, symbols: Mapping[Symbol, Symbol]) -> None:
        """Let an equation give another symbol too. A rule that is registered afterwards may refine this."""
        variant = equation.applied(symbols)
        self.declared.variants[variant.symbol] = variant
        self.declared.rules[variant.symbol] = lambda case: equation.applied(symbols)

    def stand_in(self, id: str, symbol: Symbol, formula: str, source: Source, **more: Any) -> Equation:
        """Declare what is assumed for an input that is not given."""
        equation = self.equation(id, symbol, formula, source, **more)
        self.declared.rules[symbol] = lambda case: Assumed(equation)
        return equation

    def rule(self, symbol: Symbol) -> Callable[[Rule], Rule]:
        """Register the function that decides how a symbol is found."""

        def register(rule: Rule) -> Rule:
            self.declared.rules[symbol] = rule
            return rule

        return register

    def instead(self, symbol: Symbol, when: Callable[[Case], bool]) -> Callable[[Rule], Rule]:
        """Register a rule for a special case. In the designs that it is for, the symbol's own rule does not run."""

        def register(rule: Rule) -> Rule:
            self.additions.special_cases.append((symbol, when, rule))
            return rule

        return register

    def guard(
        self,
        blamed: Symbol,
        condition: str,
        message: str,
        applies: Callable[[Case], bool] = lambda case: True,
        least: Node | None = None,
    ) -> None:
        self.declared.guards.append(Guard(blamed, self.condition(condition), message, applies, least=least))

    def exclude(
        self, blamed: Symbol | Choice, message: str, when: Callable[[Case], bool], spares_load_cases: bool = False
    ) -> None:
        """Refuse an input that makes no sense beside the others."""
        self.declared.guards.append(
            Guard(blamed, None, message, lambda case: case.given(blamed) and when(case), spares_load_cases)
        )

    def check(
        self,
        id: str,
        title: Text,
        fix: Text,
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
            self.declared.checks.append(
                Check(
                    id,
                    title,
                    self.chapter.name,
                    decision,
                    stated,
                    fix,
                    tuple(levers),
                    essential=essential,
                    optional=optional,
                )
            )
            return decision

        return register

    def remark(self, function: Remark) -> Remark:
        """Register a function that may add notes and warnings once everything is calculated."""
        self.declared.remarks.append((self.chapter.name, function))
        return function

    def review(self, function: Remark) -> Remark:
        """The like, for a look at whether the inputs are meant as they stand. These come after all remarks."""
        self.reviews.append((self.chapter.name, function))
        return function

    def reading(self, settled_by: Sequence[Symbol | Choice] = ()) -> Callable[[Plausible], Plausible]:
        """Register a function that yields the other readings of an input. It runs unless one of these is given."""

        def register(plausible: Plausible) -> Plausible:
            self.declared.readings.append((settled_by, plausible))
            return plausible

        return register
