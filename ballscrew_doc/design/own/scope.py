"""The names of a sheet, and its formulas read among them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from ...core.errors import BallscrewError, DimensionError, FormulaError, UnitError, nearest, quoted
from ...core.formulas.binding import Function, within_limits
from ...core.formulas.dimensions import dimension_of, exact_value, pinned_in
from ...core.formulas.effort import effort_of
from ...core.formulas.evaluate import evaluate
from ...core.formulas.parse import KEYWORDS, NAME, Extras, free_names, names_in, parse_condition, parse_formula
from ...core.formulas.symbols import Choice, Symbol, shown_as_typed, shown_from_name, with_index
from ...core.formulas.tree import (
    Applied,
    Item,
    Lookup,
    Node,
    Number,
    OverRows,
    RunningSum,
    Variable,
    as_text,
    binary,
    constant,
    is_operation,
    rewritten,
    row_symbols,
    substituted,
    symbols_in,
)
from ...core.meaning.doubts import doubts
from ...core.meaning.rotation import reconciled
from ...core.meaning.temperatures import DIFFERENCE, kind_of, names_a_difference, on_scale_of
from ...core.meaning.zeros import is_temperature, zero_of
from ...core.message import Message
from ...core.model.inputs import Given, Inputs, Rows
from ...core.model.model import Model
from ...core.units.unit import Unit, unit
from ...core.words.digits import MOST_FIGURES
from ...core.words.text import Text, verbatim
from ..files.limits import SHEET_WORK, WIDEST_ARRAY
from ..reading import Reading
from ..values.keys import read_text
from ..values.quantities import as_force, read_free_quantity
from .entries import Entry
from .named_rows import NamedRows

_TITLES = {True: Text("Own calculations", "Eigene Berechnungen"), False: Text("Calculation", "Berechnung")}
_LONGEST_SHOWN = 30


@dataclass
class Scope:
    model: Model
    reading: Reading
    given: dict[Symbol, Given] = field(default_factory=dict)
    rows: dict[str, Rows] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)
    broken: set[str] = field(default_factory=set)  # names whose own error is already reported
    built_in: set[str] = field(default_factory=set)
    formulas: dict[object, Node] = field(default_factory=dict)  # a step's by its symbol, others by their place
    solved_from: dict[Symbol, set[Symbol]] = field(default_factory=dict)
    empirical: set[Symbol] = field(default_factory=set)
    unnamed: set[Symbol] = field(default_factory=set)  # steps with no unit
    to_come: list[str] = field(default_factory=list)  # names that a slip may be meant for
    files: dict[str, str] = field(default_factory=dict)  # in which each name is declared
    row_names: dict[Entry, str] = field(default_factory=dict)  # the lists of words, with the index that they name
    named_rows: NamedRows = field(default_factory=NamedRows)
    spread: dict[Symbol, Symbol] = field(default_factory=dict)  # a move's values, for each of its phases
    shown_for: dict[Symbol, list[str]] = field(default_factory=dict)  # the signs of the steps that a solution brings
    of_the_library: Callable[[], Inputs] = Inputs
    work: int = 0

    def inputs(self) -> Inputs:
        """As far as they are read."""
        library = self.of_the_library()
        given: dict[Symbol | Choice, Given] = {**library.given, **self.given, **self.named_rows.given}  # type: ignore[dict-item]
        return replace(library, given=given, rows={**library.rows, **self.rows})

    @contextmanager
    def at(self, entry: Entry, where: str = "") -> Iterator[None]:
        with entry.part.at(self.reading, where or entry.where):
            try:
                yield
            except DimensionError as error:
                needed = {self.model.symbols[name] for name in entry.needs if name in self.model.symbols}
                typed = [symbol for symbol in self.given if symbol in self.behind(needed)]
                raise DimensionError(str(error) + next(filter(None, map(_force_for_a_mass, typed)), "")) from None

    def claim_name(self, name: str, entry: Entry) -> None:
        require_name(name)
        if name in self.built_in:
            raise BallscrewError(
                Message(
                    "{name} is built in ({title}); choose another name",
                    "{name} ist eingebaut ({title}); einen anderen Namen wählen",
                    name=name,
                    title=self.model.symbols[name].title,
                )
            )
        if name in self.files:
            other = self.files[name]
            elsewhere = (
                Message(
                    ", also in {other}",
                    ", auch in {other}",
                    other=other or Message("the design file", "der Entwurfsdatei"),
                )
                if other != entry.part.path
                else ""
            )
            or_when = Message(", or give each step its when", " oder jedem Schritt sein when geben") * (
                "when" in entry.fields
            )
            raise BallscrewError(
                Message(
                    "{name} is defined twice{elsewhere}; rename one{or_when}",
                    "{name} ist doppelt definiert{elsewhere}; eines umbenennen{or_when}",
                    name=name,
                    elsewhere=elsewhere,
                    or_when=or_when,
                )
            )
        self.files[name] = entry.part.path

    def topic(self, section: str) -> str:
        name = f"own:{section}"
        self.model.topics.setdefault(name, verbatim(section) if section else _TITLES[bool(self.built_in)])
        return name

    def symbol(self, name: str, own_unit: Unit, fields: Mapping[str, Any], index: str = "", **more: Any) -> Symbol:
        shown, digits = read_text(fields.get("shown", "")), read_text(fields.get("digits", ""))
        if len(shown) > _LONGEST_SHOWN or not shown.isprintable():
            raise BallscrewError(
                Message(
                    "shown is a symbol such as f'_c, of at most {longest_shown} characters; shorten it",
                    "shown ist ein Symbol wie f'_c mit höchstens {longest_shown} Zeichen; bitte kürzen",
                    longest_shown=_LONGEST_SHOWN,
                )
            )
        if digits and digits not in map(str, range(1, MOST_FIGURES - 1)):
            raise BallscrewError(
                Message(
                    "digits counts significant figures; write a whole number from 1 to {most_figures}",
                    "digits zählt die gültigen Ziffern; eine ganze Zahl von 1 bis {most_figures} schreiben",
                    most_figures=MOST_FIGURES - 2,
                )
            )
        printed = with_index(shown_as_typed(shown) if shown else shown_from_name(name), index)
        title = verbatim(read_text(fields.get("name", "")))
        return Symbol(name, own_unit, title, printed, own=True, index=index, figures=int(digits or 0), **more)

    def declare(self, symbol: Symbol, kind: str = "") -> Symbol:
        self.model.symbols[symbol.name] = symbol
        self.broken.discard(symbol.name)
        if kind:
            self.model.kinds[symbol] = kind_of(kind, symbol.unit)
        return symbol

    def parse(
        self,
        text: str,
        condition: bool = False,
        local: Mapping[str, Symbol] | None = None,
        changed: Callable[[Node], Node] = lambda tree: tree,
    ) -> Node | None:
        """None if it rests on something that is reported already. It is `changed` before its dimensions count."""
        if self.reading.has_too_many_problems:
            return None
        names = {**self.model.symbols, **local} if local else self.model.symbols
        needed = [name for name in free_names(text) if name not in names and name not in self.functions]
        needed = [name for name in needed if name not in self.named_rows.chosen]
        if self.reading.problems and self.broken.intersection(needed):
            return None
        convention = self.reading.convention
        has_commas = convention.mark == "," or convention.german
        if has_commas and (found := re.search(r"(?<![\w.])[0-9]+,[0-9]+", text)):
            raise FormulaError(
                Message(
                    "formulas take a decimal point; write {number}, or put a space after a comma between arguments",
                    "in Formeln gilt der Dezimalpunkt; {number} schreiben, oder hinter ein Komma zwischen Argumenten "
                    "ein Leerzeichen setzen",
                    number=found[0][:40].replace(",", "."),
                )
            )
        for name in (name for name in needed if name != "pi" and name in names_in(text)):
            if later := nearest(name, self.to_come):
                raise FormulaError(
                    Message(
                        "unknown name {name}; did you mean {nearest}?",
                        "unbekannter Name {name}; ist {nearest} gemeint?",
                        name=quoted(name),
                        nearest=nearest(name, [*names, later]),
                    )
                )
        extras = Extras(self.functions, self.fitted, self._unfolded, self.on_the_same_rows, self.named_rows.number_of)
        tree = changed((parse_condition if condition else parse_formula)(text, names, extras))
        dimension_of(within_limits(tree))
        self.model.pinned |= self.behind(pinned_in(tree))
        return tree

    def on_the_same_rows(self, trees: Sequence[Node]) -> Sequence[Node]:
        """Where the values of moves meet those of phases, a move's value holds in each of its phases."""
        indexes = {symbol.index for tree in trees for symbol in row_symbols(tree)}
        listings = self.model.listings
        spreads = [(one, part) for one in indexes & listings.keys() if (part := listings[one].divides_into) in indexes]

        def spread(node: Node) -> Node | None:
            if isinstance(node, Variable) and node.symbol.index == spreads[0][0]:
                twin = replace(
                    node.symbol, index=spreads[0][1], key="", default=None, result=False, spread_of=node.symbol
                )
                return Variable(self.spread.setdefault(node.symbol, twin))
            if isinstance(node, Lookup):
                return replace(node, operands=(rewritten(node.operands[0], spread), *node.operands[1:]))
            return node if isinstance(node, OverRows | RunningSum | Item) else None

        return [rewritten(tree, spread) for tree in trees] if spreads else trees

    def condition(self, entry: Entry, place: object, local: Mapping[str, Symbol] | None = None) -> Node | None:
        """The entry's `when`. It is kept among the formulas, under `place`."""
        if tree := self.parse(entry.text("when"), condition=True, local=local):
            self.count_work(tree)
            tree = self.formulas[place] = self.as_meant(entry.key.rpartition(".")[2], tree)
        return tree

    def limit(self, typed: object, like: Symbol) -> Node | None:
        """An end of a range: a value such as "5 mm", or a formula."""
        found: Node | None
        if isinstance(typed, str) and ("'" in typed or self._has_only_known_names(typed)):
            found = self.parse(typed)
        else:
            try:
                given = read_free_quantity(typed, self.reading.convention)
                found = constant(given.value, given.typed_unit or Unit())
            except UnitError:
                if not isinstance(typed, str) or typed.strip()[:1].isdigit():
                    raise
                found = self.parse(typed)
        if found is None:
            return None
        if dimension_of(found) not in (None, like.unit.dimension) or (like.unit.factors and exact_value(found)):
            example = (
                Message('; write it as "1 {unit}"', '; als "1 {unit}" schreiben', unit=like.unit.label)
                if like.unit.factors
                else ""
            )
            raise FormulaError(
                Message(
                    "{typed} must be {kind}, as {like} is{example}",
                    "{typed} muss {kind} sein, wie {like}{example}",
                    typed=quoted(typed),
                    kind=like.unit.kind,
                    like=like.name,
                    example=example,
                )
            )
        if any(symbol.index != like.index for symbol in row_symbols(found)):
            raise FormulaError(
                Message(
                    "{typed} is a list; take one value, such as its largest()",
                    "{typed} ist eine Liste; einen Wert daraus nehmen, etwa mit largest()",
                    typed=quoted(typed),
                )
            )
        return self.fitted(found, like)

    def _has_only_known_names(self, text: str) -> bool:
        """In "2 m", the m is no mass."""
        try:
            parse_formula(text, self.model.symbols, Extras(self.functions))
            return bool(free_names(text))
        except FormulaError:
            return False

    def count_work(self, tree: Node, times: int = 1, points: int = 1) -> None:
        effort = effort_of(tree, points)
        if self.work + effort.work * times > SHEET_WORK or effort.widest > WIDEST_ARRAY:
            raise FormulaError(
                Message(
                    "this would take too long to calculate; nest fewer integrals and searches, or shorten the lists",
                    "diese Rechnung würde zu lange dauern; weniger Integrale und Suchen verschachteln oder die Listen "
                    "kürzen",
                )
            )
        self.work += effort.work * times

    def behind(self, symbols: set[Symbol]) -> set[Symbol]:
        """They, and all that they rest on."""
        found, pending = set(symbols), list(symbols)
        for symbol in pending:
            used = symbols_in(self.formulas[symbol]) if symbol in self.formulas else self.solved_from.get(symbol, ())
            pending += [one for one in used if one not in found]
            found.update(used)
        return found

    def as_meant(self, name: str, tree: Node, wanted: Unit | None = None, is_unit_named: bool = True) -> Node:
        meant, turning = reconciled(name, tree, wanted, self.reading.flip, is_unit_named)
        self.reading.warnings += [*doubts(name, tree, wanted), *turning]
        return meant

    def fitted(self, argument: Node, parameter: Symbol) -> Node:
        """With the 2π, or the zero of the scale, that the parameter's unit calls for."""
        if dimension_of(argument) != parameter.unit.dimension:
            return argument
        if parameter.unit.rotation[1] and parameter.unit.scale != 1 and (bare := exact_value(argument, given=True)):
            typed_as = f"'{float(bare):g} {parameter.unit.json_label}'"
            raise FormulaError(
                Message(
                    "{parameter} is an angle, and a bare number would count as radians; write {typed_as}",
                    "{parameter} ist ein Winkel, und eine bloße Zahl gälte als Radiant; {typed_as} schreiben",
                    parameter=parameter.name,
                    typed_as=typed_as,
                )
            )
        argument, turning = reconciled(parameter.name, argument, parameter.unit, self.reading.flip)
        self.reading.warnings += turning
        plain = argument.operands[0] if is_operation(argument, "neg") else argument
        if not is_temperature(parameter.unit) or not isinstance(plain, Variable | Number):
            return argument
        typed = plain.unit if isinstance(plain, Number) else plain.symbol.unit
        symbols = [parameter, *([plain.symbol] if isinstance(plain, Variable) else [])]
        is_difference = any(self.model.kinds.get(s) == DIFFERENCE or names_a_difference(s.name) for s in symbols)
        if is_difference or zero_of(typed) == zero_of(parameter.unit):
            return argument
        if isinstance(plain, Number):
            return constant(on_scale_of(parameter, float(evaluate(argument, {})), typed), parameter.unit)
        if zero_of(parameter.unit):
            raise FormulaError(
                Message(
                    "{formula} is in {unit}, but {parameter} is in {other_unit}; give both on one scale",
                    "{formula} ist in {unit}, aber {parameter} in {other_unit}; beide auf derselben Skala angeben",
                    formula=quoted(as_text(argument)),
                    unit=typed.label,
                    parameter=parameter.name,
                    other_unit=parameter.unit.label,
                )
            )
        return binary("+", argument, constant(float(zero_of(typed)), parameter.unit))

    def _unfolded(self, term: Node, shadowed: Symbol, variable: Symbol) -> Node:
        """Each step that rests on the shadowed value becomes a function of the variable."""
        if shadowed.index or shadowed.bound:
            return term
        made: dict[Symbol, Node] = {shadowed: Variable(variable)}
        reached = self.behind(set(symbols_in(term)))
        for symbol in (symbol for symbol in self.model.symbols.values() if symbol in reached and symbol not in made):
            if symbol in self.formulas and made.keys() & set(symbols_in(self.formulas[symbol])):
                body = substituted(self.formulas[symbol], made)
                made[symbol] = within_limits(Applied(symbol.name, (body, Variable(variable)), symbol))
            elif (symbol in self.solved_from and shadowed in self.behind({symbol})) or (
                not symbol.own and not shadowed.own and symbol in self.model.rules
            ):
                raise FormulaError(
                    Message(
                        "{symbol} may rest on {shadowed}, but has no formula here that could vary with it; write it "
                        "as a function, or give the variable another name",
                        "{symbol} kann von {shadowed} abhängen, hat hier aber keine Formel, die sich damit ändern "
                        "könnte; als Funktion schreiben oder die Variable anders nennen",
                        symbol=symbol.name,
                        shadowed=shadowed.name,
                    )
                )
        return substituted(term, made)


def _force_for_a_mass(symbol: Symbol) -> str:
    """Pounds are often meant as a force, and so are the grams of g·cm and the kilograms of kg/cm²."""
    meant = as_force(symbol.unit)
    is_usual = meant.dimension in (unit(name).dimension for name in ("N*m", "N/m", "N/m^2"))
    if meant == symbol.unit or not (is_usual or symbol.unit.label in ("lb", "oz")):
        return ""
    return Message(
        ". {symbol} is in {unit}, which holds a mass; if a force is meant, write {other_unit}",
        ". {symbol} ist in {unit} angegeben, worin eine Masse steckt; ist eine Kraft gemeint, {other_unit} schreiben",
        symbol=symbol.name,
        unit=symbol.unit.label,
        other_unit=meant.label,
    )


def require_name(name: str) -> None:
    if not re.fullmatch(NAME, name) or name in KEYWORDS or len(name) > 60:
        raise BallscrewError(
            Message(
                "{name} cannot be a name; use up to 60 letters, digits and _, a letter first",
                "{name} kann kein Name sein; bis zu 60 Buchstaben, Ziffern und _ verwenden, mit einem Buchstaben vorn",
                name=quoted(name),
            )
        )
