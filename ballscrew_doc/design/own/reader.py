"""A user's own values, steps, checks and claims become part of the model, on the same footing as the library's."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from ...core.errors import BallscrewError, FormulaError, nearest, quoted
from ...core.formulas.dimensions import dimension_of, exact_value, pinned_in
from ...core.formulas.parse import KEYWORDS, NAME, names_in, parse_condition, parse_formula
from ...core.formulas.symbols import Symbol, shown_from_name
from ...core.formulas.tree import Comparison, Node, as_text, has_free_rows, symbols_in
from ...core.meaning.doubts import doubts
from ...core.meaning.rotation import reconciled, usual_unit
from ...core.meaning.scales import is_temperature, zero_of
from ...core.meaning.temperatures import DIFFERENCE, POINT, Temperatures, has_temperatures, kind_of
from ...core.model.checks import Check
from ...core.model.equations import Equation, own_source
from ...core.model.inputs import Given
from ...core.model.model import Model, StatedClaim
from ...core.units.unit import DIMENSIONLESS, Unit, unit_for
from ...core.words.text import Text, verbatim
from ..files.limits import OWN_ENTRIES
from ..reading import Reading
from ..values.keys import OWN_FIELDS, read_text
from ..values.quantities import read_free_quantity
from ..values.spelling import folded
from .temperatures import with_scales

_ALIASES = {"lhs": "left", "rhs": "right", "equation": "condition", "statement": "condition", "formula": "condition"}
_LISTS = ("assuming",)
_TITLES = {True: Text("Own calculations", "Eigene Berechnungen"), False: Text("Calculation", "Berechnung")}


def _stated(listed: object, field: str) -> list[str]:
    """One field of each entry, before any of them is read."""
    entries = [entry for entry in (listed if isinstance(listed, list) else [listed]) if isinstance(entry, Mapping)]
    return [str(value).strip() for entry in entries for name, value in entry.items() if folded(str(name)) == field]


@dataclass
class OwnReader:
    model: Model
    reading: Reading
    given: dict[Symbol, Given] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)  # names whose own error is already reported
    built_in: set[str] = field(default_factory=set)
    formulas: dict[object, Node] = field(default_factory=dict)  # a step's by its symbol, others by their place
    unnamed: set[Symbol] = field(default_factory=set)  # steps with no unit
    step_names: list[str] = field(default_factory=list)

    def read(self, tables: Mapping[str, Any]) -> None:
        given = tables.get("given")
        names = [*(given if isinstance(given, Mapping) else ()), *_stated(tables.get("step"), "symbol")]
        self.model.give_way(names, _stated(tables.get("check"), "id"))
        self.built_in = set(self.model.symbols)
        self.read_given(tables.get("given", {}))
        steps = self.named_steps(tables.get("step", []))
        for name in self.in_order(steps):
            self.broken.add(name)
            with self.reading.at(f"step.{name}"):
                self.read_step(name, steps[name])
        for where, check in self.entries("check", tables.get("check", []), "condition"):
            with self.reading.at(f"check.{check['id']}" if "id" in check else where):
                self.read_check(check, where)
        for where, claim in self.entries("claim", tables.get("claim", [])):
            with self.reading.at(where):
                self.read_claim(claim)
        self.settle_temperatures()

    def entries(self, kind: str, listed: Any, *required: str) -> Iterator[tuple[str, dict[str, Any]]]:
        listed = [listed] if isinstance(listed, Mapping) else listed
        if not isinstance(listed, list) or len(listed) > OWN_ENTRIES:
            self.reading.refuse(kind, f"write one [[{kind}]] table for each, and at most {OWN_ENTRIES}")
            return
        aliases = _ALIASES if kind == "claim" else {}
        for number, entry in enumerate(listed, 1):
            where = f"{kind}[{number}]"
            texts: dict[str, Any] = {}
            for name, typed in self.reading.fields(entry, where, [*OWN_FIELDS[kind], *aliases]).items():
                with self.reading.at(f"{where}.{name}"):
                    each = (
                        [read_text(one) for one in (typed if isinstance(typed, list) else [typed])]
                        if name in _LISTS
                        else None
                    )
                    texts[aliases.get(name, name)] = read_text(typed) if each is None else each
            lacking = [name for name in required if not texts.get(name)]
            if lacking:
                self.reading.refuse(where, f"{' and '.join(lacking)} is missing; add it")
                self.broken.add(texts.get("symbol", ""))
            else:
                yield where, texts

    def require_free(self, name: str) -> None:
        if not re.fullmatch(NAME, name) or name in KEYWORDS or len(name) > 60:
            raise BallscrewError(f"{quoted(name)} cannot be a name; use up to 60 letters, digits and _, a letter first")
        if name in self.built_in:
            raise BallscrewError(f"{name} is built in ({self.model.symbols[name].title}); choose another name")
        if name in self.model.symbols:
            raise BallscrewError(f"{name} is defined twice; rename one")

    def topic(self, section: str) -> str:
        name = f"own:{section}"
        self.model.topics.setdefault(name, verbatim(section) if section else _TITLES[bool(self.built_in)])
        return name

    def declare(self, name: str, own_unit: Unit, title: str, **more: Any) -> Symbol:
        self.model.symbols[name] = Symbol(name, own_unit, verbatim(title), shown_from_name(name), own=True, **more)
        self.broken.discard(name)
        return self.model.symbols[name]

    def read_given(self, table: Any) -> None:
        if not isinstance(table, Mapping) or len(table) > OWN_ENTRIES:
            self.reading.refuse(
                "given", f'write one [given] table with lines such as d = "20 mm", at most {OWN_ENTRIES}'
            )
            return
        for name, typed in table.items():
            key = f"given.{str(name)[:80]}"
            self.broken.add(name)
            with self.reading.at(key):
                self.require_free(str(name))
                parts = (
                    self.reading.fields(typed, key, OWN_FIELDS["given"])
                    if isinstance(typed, Mapping)
                    else {"value": typed}
                )
                if "value" not in parts:
                    raise BallscrewError('has no value; write { value = "..." }')
                given = read_free_quantity(parts["value"], self.reading.convention)
                self.reading.doubt(key, parts["value"])
                shown_in = given.typed_unit or Unit()
                constant = None if shown_in.factors else Fraction(f"{given.value:.15g}")
                symbol = self.declare(name, shown_in, read_text(parts.get("name", "")), key=key, constant=constant)
                self.read_kind(symbol, read_text(parts.get("kind", "")))
                self.given[symbol] = replace(given, source=read_text(parts.get("source", "")))

    def read_kind(self, symbol: Symbol, typed: str) -> None:
        if typed:
            self.model.kinds[symbol] = kind_of(typed, symbol.unit)

    def settle_temperatures(self) -> None:
        if self.reading.problems or not has_temperatures(self.formulas):
            return
        values = {symbol: given.value for symbol, given in self.given.items() if is_temperature(symbol.unit)}
        kinds = dict.fromkeys((self.model.symbols[name] for name in self.built_in), DIFFERENCE) | self.model.kinds
        self.formulas |= with_scales(self.model, Temperatures(dict(self.formulas), kinds, values, self.unnamed))
        for symbol, tree in self.formulas.items():
            if isinstance(symbol, Symbol):
                self.model.equations[symbol.key] = replace(self.model.equations[symbol.key], tree=tree)
        for place, claim in enumerate(self.model.claims):
            statement, *assuming = (self.formulas["claim", claim.id, n] for n in range(len(claim.assuming) + 1))
            assert isinstance(statement, Comparison)
            self.model.claims[place] = replace(claim, statement=statement, assuming=tuple(assuming))
        for symbol, value in values.items():
            if self.model.kinds.get(symbol) == POINT and value + zero_of(symbol.unit) < 0:
                self.reading.refuse(symbol.key, 'lies below absolute zero; mend it, or add kind = "difference"')

    def named_steps(self, listed: Any) -> dict[str, dict[str, str]]:
        steps: dict[str, dict[str, str]] = {}
        for where, step in self.entries("step", listed, "symbol", "formula"):
            with self.reading.at(f"{where}.symbol"):
                self.require_free(step["symbol"])
                if step["symbol"] in steps:
                    raise BallscrewError(f"{step['symbol']} is defined twice; rename one")
                steps[step["symbol"]] = step
                self.topic(step.get("section", ""))
        self.step_names = list(steps)
        return steps

    def in_order(self, steps: Mapping[str, Mapping[str, str]]) -> list[str]:
        """The file's order, with each step moved ahead of the first that needs it. No recursion: chains may be long."""

        def needs(name: str) -> Iterator[str]:
            try:
                return (used for used in names_in(steps[name]["formula"]) if used in steps)
            except FormulaError:
                return iter(())

        done: dict[str, None] = {}
        for start in steps:
            path = {} if start in done else {start: needs(start)}
            while path:
                name = next(reversed(path))
                used = next(path[name], None)
                if used is None:
                    done[path.popitem()[0]] = None
                elif used in path:
                    cycle = [*list(path)[list(path).index(used) :], used]
                    self.reading.refuse(
                        f"step.{used}", f"these steps form a cycle: {' → '.join(cycle[:30])}; give one a value"
                    )
                    self.broken.update(cycle)
                elif used not in done:
                    path[used] = needs(used)
        return list(done)

    def parse(self, text: str, condition: bool = False) -> Node | None:
        """None if it rests on something that is reported already."""
        if self.broken.intersection(names_in(text)) - self.model.symbols.keys():
            return None
        if (self.reading.convention.mark == "," or self.reading.convention.german) and re.search(
            r"(?<![\w.])[0-9]+,[0-9]", text
        ):
            raise FormulaError(
                "formulas take a decimal point; write 0.5, and put a space after a comma between arguments"
            )
        for name in names_in(text):  # a slip may be meant for a step that is not declared yet
            if name not in self.model.symbols and name != "pi" and (step := nearest(name, self.step_names)):
                match = nearest(name, [*self.model.symbols, step])
                raise FormulaError(f"unknown name {quoted(name)}; did you mean {match}?")
        tree = (parse_condition if condition else parse_formula)(text, self.model.symbols)
        if has_free_rows(tree):
            raise FormulaError("a value of each phase stands alone; put it inside sum(), largest() or smallest()")
        dimension_of(tree)
        self.model.pinned |= self.behind(pinned_in(tree))
        return tree

    def behind(self, symbols: set[Symbol]) -> set[Symbol]:
        trees = [self.formulas[symbol] for symbol in symbols if symbol in self.formulas]
        return symbols.union(*(self.behind(set(symbols_in(tree)) - self.model.pinned) for tree in trees))

    def as_meant(self, name: str, tree: Node, wanted: Unit | None = None) -> Node:
        meant, turning = reconciled(name, tree, wanted)
        self.reading.warnings += [*doubts(name, tree, wanted), *turning]
        return meant

    def read_step(self, name: str, step: Mapping[str, str]) -> None:
        tree = self.parse(step["formula"])
        if tree is None:
            return
        found = dimension_of(tree)
        own_unit = (
            unit_for(step["unit"], lambda one: found in (None, one.dimension)) if "unit" in step else usual_unit(tree)
        )
        tree = self.as_meant(name, tree, own_unit)
        topic = self.topic(step.get("section", ""))
        constant = exact_value(tree, given=True) if found == DIMENSIONLESS else None
        constant = constant if constant and max(abs(constant.numerator), constant.denominator) < 10**12 else None
        symbol = self.declare(
            name, own_unit, step.get("name", ""), key=f"step.{name}", topic=topic, result=True, constant=constant
        )
        self.read_kind(symbol, step.get("kind", ""))
        self.unnamed |= set() if "unit" in step else {symbol}
        note = verbatim(step["note"]) if step.get("note") else None
        equation = Equation(f"step.{name}", symbol, tree, own_source(step.get("source", "")), note=note)
        self.model.equations[equation.id] = equation
        self.model.rules[symbol] = lambda case: self.model.equations[equation.id]
        self.formulas[symbol] = tree

    def read_check(self, check: Mapping[str, str], where: str) -> None:
        id = check.get("id") or where.replace("[", "_").rstrip("]")
        if any(known.id == id for known in self.model.checks):
            raise BallscrewError(f"the id {quoted(id)} is taken; choose another")
        condition = self.parse(check["condition"], condition=True)
        if condition is not None:
            self.formulas[where] = self.as_meant(id, condition)
            title, topic = verbatim(check.get("name") or id), self.topic(check.get("section", ""))
            mend, source = (verbatim(check[name]) if check.get(name) else None for name in ("note", "source"))
            levers = tuple(symbol for symbol in symbols_in(condition) if symbol in self.given)
            self.model.checks.append(
                Check(id, title, topic, lambda run: self.formulas[where], lambda run: True, mend, levers, source)
            )

    def read_claim(self, claim: Mapping[str, Any]) -> None:
        if "condition" not in claim and not ("left" in claim and "right" in claim):
            raise BallscrewError('give left and right, or condition = "a == b"')
        id = claim.get("id") or f"claim_{len(self.model.claims) + 1}"
        texts = [claim.get("condition") or f"({claim['left']}) == ({claim['right']})", *claim.get("assuming", ())]
        parsed = [tree for text in texts if (tree := self.parse(text, condition=True))]
        if len(parsed) < len(texts):
            return
        statement, *assuming = (self.as_meant(id, tree) for tree in parsed)
        if not isinstance(statement, Comparison) or statement.name == "!=":
            raise BallscrewError("a claim is one equation or inequality; write a == b or a <= b")
        if any(known.id == id for known in self.model.claims):
            raise BallscrewError(f"the id {quoted(id)} is taken; choose another")
        name = claim.get("name") or as_text(parsed[0])
        self.model.claims.append(
            StatedClaim(id, name, statement, self.topic(""), tuple(assuming), not claim.get("name"))
        )
        self.formulas |= {("claim", id, place): tree for place, tree in enumerate([statement, *assuming])}
