"""A formula becomes a display tree: terms in the author's order, and brackets wherever a reader needs them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple, assert_never

from ..core.formulas.symbols import ACCENTS, Symbol
from ..core.formulas.tree import (
    Applied,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Compound,
    Conditional,
    Extreme,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    Operation,
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    Variable,
    index_of,
    is_operation,
    rewritten,
    row_symbols,
    symbols_in,
)
from ..core.units.systems import shown_unit
from ..core.units.unit import Unit
from ..core.words.digits import Digits
from ..core.words.text import Amount, Text
from .nodes import (
    EQUALS,
    MAY_BREAK,
    QUAD,
    THIN,
    Accent,
    Fence,
    IntegralSign,
    Letters,
    Link,
    Math,
    Numeral,
    Operator,
    Quotient,
    Root,
    Row,
    Scripts,
    Stack,
    Under,
    Upright,
    Words,
    relation,
    row,
)

# How tightly a printed piece holds together.
CONDITION, SUM, PRODUCT, QUANTITY, POWER, ATOM = range(6)

_TIMES = Operator("·", 0.2, 0.2, rank=4)
_MINUS = Operator("−", 0, 0)
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "<", ">": ">"}
_OVER_ROWS = {"sum": "∑", "largest": "max", "smallest": "min"}
_GERMAN_UNITS = {"rev": "U", "cycles": "Zyklen", "strokes": "Hübe", "years": "Jahre"}
_WORDS = {
    "root": Text("such that", "mit"),
    "and": Text("and", "und"),
    "or": Text("or", "oder"),
    "if": Text("if", "falls"),
    "else": Text("otherwise", "sonst"),
}


class Piece(NamedTuple):
    math: Math
    binding: int
    negative: bool = False  # it starts with a minus sign


def sign_math(shown: str, row_label: str = "") -> Math:
    """A symbol from its printed form. A row's label replaces the index letter that ends the subscript."""
    base, _, subscript = shown.partition("_")
    *functions, name = base.split(" ")
    name, primes = name.rstrip("′″*"), name[len(name.rstrip("′″*")) :]
    name, accent = (name[:-1], name[-1]) if name[1:] and name[-1] in ACCENTS.values() else (name, "")
    letters: Math = Letters(name) if len(name) <= 2 else Upright(name)
    letters = Accent(letters, accent) if accent else letters
    letters = row(letters, Upright(primes)) if primes else letters
    if row_label:
        subscript = subscript[:-1] + row_label
    if subscript:
        letters = Scripts(letters, Upright(subscript))
    return (
        row(*(part for function in functions for part in (Upright(function), THIN)), letters) if functions else letters
    )


def relation_math(name: str) -> Math:
    return relation(_RELATIONS[name])


def _power_text(power: Fraction) -> str:
    return str(power).replace("-", "−")


def as_named_in(unit: Unit, language: str) -> Unit:
    """For printing only."""
    return (
        Unit(tuple((_GERMAN_UNITS.get(name, name), power) for name, power in unit.factors))
        if language == "de"
        else unit
    )


def unit_math(unit: Unit, language: str = "en") -> Math:
    unit = as_named_in(unit, language)

    def product(factors: list[tuple[str, Fraction]]) -> list[Math]:
        parts: list[Math] = [
            Upright(n) if p == 1 else Scripts(Upright(n), sup=Upright(_power_text(p))) for n, p in factors
        ]
        dot: list[Math] = [Upright("·"), MAY_BREAK] if len(parts) > 2 else [Upright("·")]
        return [item for part in parts for item in (*dot, part)][len(dot) :]

    above = [(name, power) for name, power in unit.factors if power > 0]
    below = [(name, -power) for name, power in unit.factors if power < 0]
    if not above or len(below) != 1 or unit.factors[0][1] < 0:
        return Row(tuple(product(list(unit.factors))))
    return Row((*product(above), Upright("/"), *product(below)))


def quantity_piece(digits: Digits, unit: Unit, language: str, bare_power: bool = False) -> Piece:
    parts: list[Math] = [Numeral(digits.local(language))]
    if digits.exponent:
        power = Scripts(Numeral("10"), sup=Numeral(_power_text(Fraction(digits.exponent))))
        parts = [power] if bare_power and digits.mantissa == "1" else [*parts, Operator("·", 0.04, 0.04), power]
    if unit.factors:
        parts += [unit_math(unit)] if unit.label == "°" else [THIN, unit_math(unit, language)]
    return Piece(row(*parts), ATOM if len(parts) == 1 and not digits.exponent else QUANTITY, digits.value < 0)


def amount_math(amount: Amount, language: str) -> Math:
    return quantity_piece(amount.digits, amount.shown_in, language).math


def _literal_digits(text: str) -> Digits:
    mantissa, _, exponent = text.lower().partition("e")
    whole, _, fraction = mantissa.partition(".")
    return Digits(f"{int(whole or 0)}.{fraction}".rstrip("."), int(exponent or 0))


def _bracketed(piece: Piece, least: int, leads: bool = False) -> Math:
    """A minus sign may stand bare only at the start."""
    needed = piece.binding < least or (piece.negative and not leads)
    return Fence("(", piece.math, ")") if needed else piece.math


@dataclass(frozen=True)
class Printer:
    """Prints symbols, or where `amount_of` knows them their values."""

    language: str
    amount_of: Callable[[Symbol], Amount | None] = lambda symbol: None
    anchor_of: Callable[[Symbol], str | None] = lambda symbol: None
    has_values: bool = False  # then constants are converted like the values

    def __call__(self, node: Node) -> Math:
        return self.piece(node).math

    def piece(self, node: Node) -> Piece:
        match node:
            case Number(_, unit) if self.has_values and shown_unit(unit) != unit:
                amount = Amount(node.value, unit, 7, exact=True)
                return quantity_piece(amount.digits, amount.shown_in, self.language)
            case Number(text, unit):
                return quantity_piece(_literal_digits(text), unit, self.language, bare_power=True)
            case Pi():
                return Piece(Letters("π"), ATOM)
            case Variable(symbol):
                return self.variable(symbol)
            case Comparison():
                return Piece(row(self(node.operands[0]), relation_math(node.name), self(node.operands[1])), SUM)
            case Logic():
                word = Operator(_WORDS[node.name].plain(self.language), 0.6, 0.6, rank=1)
                parts = [item for part in node.operands for item in (word, _bracketed(self.piece(part), SUM))]
                return Piece(row(*parts[1:]), CONDITION)
            case Conditional():
                return Piece(Fence("{", Stack(tuple(self.cases(node)), cases=True), ""), CONDITION)
            case TableCell():
                return self.piece(node.as_cases)
            case Applied():
                return Piece(row(sign_math(node.function.shown), self.arguments(node.arguments)), ATOM)
            case Item(_, (Variable(symbol), Number(text, _, row_name))):
                return Piece(sign_math(symbol.shown, row_name or text), ATOM)
            case Item():
                listed, number = node.operands
                place = row(Letters(symbols_in(listed)[0].index[0]), EQUALS, self(number))
                return Piece(Scripts(Fence("(", self(listed), ")"), place), POWER)
            case RowByRow():
                return self.piece(_for_any_row(node.operands[1], symbols_in(node)[0]))
            case Calculus():
                return self.calculus(node)
            case Extreme():
                x, term, low, high = node.operands
                within = row(self(low), Operator("≤", 0.1, 0.1), self(x), Operator("≤", 0.1, 0.1), self(high))
                under = Under("max" if "maximum" in node.name else "min", within)
                lead: list[Math] = [Upright("arg"), THIN] if node.is_place else []
                return Piece(row(*lead, under, THIN, _bracketed(self.piece(term), PRODUCT)), SUM)
            case System():
                return Piece(self.system(node.equations), CONDITION)
            case OverRows(name, (term, *picked)) if name != "count":
                index = Letters(index_of(node)[0])
                under = Under(_OVER_ROWS[name], self(picked[0]) if picked else index)
                return Piece(row(under, THIN, _bracketed(self.piece(term), PRODUCT)), SUM)
            case RunningSum():
                up_to = row(Numeral("1"), Operator("…", 0.1, 0.1), Letters(row_symbols(node)[0].index[0]))
                return Piece(row(Under("∑", up_to), THIN, _bracketed(self.piece(node.operands[0]), PRODUCT)), SUM)
            case Search():
                word = Operator(_WORDS["root"].plain(self.language), 0.4, 0.4, rank=1)
                equation = self(Comparison("==", node.operands[1:3]))
                return Piece(Fence("(", row(self(node.operands[0]), word, equation), ")"), ATOM)
            case Lookup() | OverRows():
                return Piece(row(Upright(node.name), self.arguments(node.operands)), QUANTITY)
            case Call():
                return self.call(node)
            case Arithmetic():
                return self.arithmetic(node)
            case _:
                assert_never(node)

    def variable(self, symbol: Symbol) -> Piece:
        amount = self.amount_of(symbol)
        if amount is None:
            return Piece(sign_math(symbol.shown), QUANTITY if " " in symbol.shown else ATOM)
        piece, anchor = quantity_piece(amount.digits, amount.shown_in, self.language), self.anchor_of(symbol)
        return piece._replace(math=Link(anchor, piece.math)) if anchor else piece

    def cases(self, node: Node) -> list[Math]:
        if not isinstance(node, Conditional):
            return [row(self(node), QUAD, Words(_WORDS["else"].plain(self.language)))]
        test, then, otherwise = node.operands
        word = Operator(_WORDS["if"].plain(self.language), 1.0, 0.4, rank=1)
        return [row(_bracketed(self.piece(then), SUM, leads=True), word, self(test)), *self.cases(otherwise)]

    def call(self, node: Call, power: Math | None = None) -> Piece:
        first, function = self.piece(node.operands[0]), node.function
        if function.root:
            return Piece(Root(first.math, str(function.root) if function.root > 2 else ""), POWER)
        if function.fences:
            return Piece(Fence(function.fences[0], first.math, function.fences[1]), ATOM)
        name: Math = Upright(function.shown or node.name)
        name = Scripts(name, sup=power) if power else name
        if function.has_an_order:
            return Piece(row(Scripts(name, first.math), self.arguments(node.operands[1:])), QUANTITY)
        simple = isinstance(node.operands[0], Variable | Number) and not first.negative and first.binding >= QUANTITY
        if simple and function.bare:
            return Piece(row(name, THIN, first.math), QUANTITY)
        return Piece(row(name, self.arguments(node.operands)), QUANTITY)

    def arguments(self, nodes: Sequence[Node]) -> Math:
        comma = Operator(";" if self.language == "de" else ",", 0, 0.3, rank=1)
        return Fence("(", row(*[item for node in nodes for item in (comma, self(node))][1:]), ")")

    def system(self, equations: Sequence[Node]) -> Math:
        return Fence("{", Stack(tuple(map(self, equations)), cases=True), "")

    def calculus(self, node: Calculus) -> Piece:
        variable, term, *places = node.operands
        x, ends, d = self(variable), [self(place) for place in places], Upright("d")
        if node.name == "integral":
            inside = _bracketed(self.piece(term), PRODUCT)
            return Piece(row(IntegralSign(*ends), inside, THIN, d, x), PRODUCT)
        if node.name == "between":
            return Piece(Scripts(Fence("[", self(term), "]"), *ends), POWER)
        body, order = self(term), 1
        if node.name == "derivative":
            while isinstance(term, Calculus) and term.name == "derivative" and term.operands[2] == variable:
                if self(term.operands[0]) != x:  # d²y(p)/dx² would read as 0
                    break
                variable, term, order = term.operands[0], term.operands[1], order + 1
            above, below = (Scripts(part, sup=Numeral(str(order))) if order > 1 else part for part in (d, x))
            piece = self.piece(term)
            if isinstance(term, Applied | Variable) and not self.has_values:
                body = Quotient(row(above, piece.math), row(d, below))
            else:
                body = row(Quotient(above, row(d, below)), _bracketed(piece, ATOM))
        if ends[0] == x:
            return Piece(body, QUANTITY if isinstance(body, Quotient) else SUM)
        return Piece(
            Scripts(
                Fence("" if isinstance(body, Quotient) else "[", body, "|" if isinstance(body, Quotient) else "]"),
                row(x, EQUALS, ends[0]),
            ),
            POWER,
        )

    def arithmetic(self, node: Compound) -> Piece:
        if node.name == "^":
            return self.power(*node.operands)
        left = self.piece(node.operands[0])
        if node.name == "neg":
            return Piece(row(_MINUS, _bracketed(left, PRODUCT)), PRODUCT, negative=True)
        right = self.piece(node.operands[1])
        if node.name == "/":
            return Piece(Quotient(left.math, right.math), QUANTITY)
        if node.name == "*":
            leads = left.binding == PRODUCT  # a negative number as a factor is bracketed, a negated product is not
            factors = row(_bracketed(left, PRODUCT, leads), _TIMES, _bracketed(right, PRODUCT))
            return Piece(factors, PRODUCT, left.negative and leads)
        sign = Operator("+" if node.name == "+" else "−", 0.22, 0.22, rank=3)
        least = SUM if isinstance(node.operands[1], OverRows | RunningSum) else PRODUCT
        return Piece(row(_bracketed(left, SUM, leads=True), sign, _bracketed(right, least)), SUM, left.negative)

    def power(self, base: Node, exponent: Node) -> Piece:
        raised = self.exponent(exponent)
        plain = isinstance(exponent, Number) or (is_operation(exponent, "/") and _is_ratio(exponent, signed=False))
        if isinstance(base, Call) and base.function.bare and plain:
            return self.call(base, raised)
        lower = _bracketed(self.piece(base), ATOM)
        if isinstance(lower, Scripts) and lower.sup is None:
            return Piece(replace(lower, sup=raised), POWER)
        return Piece(Scripts(lower, sup=raised), POWER)

    def exponent(self, node: Node) -> Math:
        if isinstance(node, Operation) and node.name == "/" and _is_ratio(node, signed=True):
            return row(self(node.operands[0]), Operator("/", 0, 0), self(node.operands[1]))
        return self(node)


def _for_any_row(first: Node, listed: Symbol) -> Node:
    """The formula of a list's first row, with the rows' letter in the place of the 1."""

    def general(part: Node) -> Node | None:
        is_first = isinstance(part, Item) and part.operands[1] == Number("1")
        return (
            part.operands[0]
            if isinstance(part, Item) and is_first and symbols_in(part)[0].index == listed.index
            else None
        )

    return rewritten(first, general)


def _is_ratio(node: Node, signed: bool) -> bool:
    """Two plain numbers, which an exponent shows with a slash."""
    assert isinstance(node, Operation)
    above, below = node.operands
    if signed and is_operation(above, "neg"):
        above = above.operands[0]
    return all(isinstance(n, Number) and not n.unit.factors and "e" not in n.text.lower() for n in (above, below))
