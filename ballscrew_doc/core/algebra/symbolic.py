"""Between our trees and sympy's expressions. Numbers become exact rationals in SI."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import reduce
from typing import Any, assert_never

import sympy

from ..errors import FormulaError, quoted
from ..formulas.evaluate import evaluate
from ..formulas.functions import FUNCTIONS
from ..formulas.symbols import POSITIVE, Symbol
from ..formulas.tree import (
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
    as_text,
    binary,
    index_of,
    is_constant,
    negative,
)
from ..message import Message
from ..units.exact import exact_factor
from ..units.unit import Unit
from ..words.text import verbatim
from .row_sums import ROW_MARK, Largest, OverAll, Smallest, Total, columns_in, count_of

Expr = Any
_LARGEST_POWER = 1000
_OPERATORS: dict[str, Any] = {
    "+": lambda a, b: a + b, "-": lambda a, b: a - b, "*": lambda a, b: a * b, "/": lambda a, b: a / b,
    "^": lambda a, b: a**b, "neg": lambda a: -a, "and": sympy.And, "or": sympy.Or,
    "if": lambda test, then, otherwise: sympy.Piecewise((then, test), (otherwise, True)),
}  # fmt: skip
_NAME_OF = {sympy.And: "and", sympy.Or: "or"} | {
    getattr(sympy, record.in_sympy or name): name
    for name, record in FUNCTIONS.items()
    if isinstance(record.in_sympy, str)
}
_OVER_ALL = {"sum": Total, "count": Total, "largest": Largest, "smallest": Smallest}
_REDUCERS = {
    "sum": (sympy.Add, 0),
    "count": (sympy.Add, 0),
    "largest": (sympy.Max, -sympy.oo),
    "smallest": (sympy.Min, sympy.oo),
}


def sympy_symbol(symbol: Symbol, row: int | None = None) -> Expr:
    domain = symbol.domain
    sign = "positive" if domain.low > 0 or (domain.low == 0 and not domain.low_included) else "nonnegative"
    name = symbol.name if row is None or not symbol.index else f"{symbol.name}:{row + 1}"
    name += "'" * symbol.own  # a design's own name may be that of a built-in symbol too
    return sympy.Symbol(name, **{sign if domain.low >= 0 else "real": True})


def exact_scale(unit: Unit) -> Expr:
    def one(name: str) -> Expr:
        factor, times_pi = exact_factor(name)
        return sympy.Rational(factor) * (sympy.pi if times_pi else 1)

    return sympy.Mul(*(one(name) ** sympy.Rational(power) for name, power in unit.factors))


@dataclass
class Bridge:
    """Converts both ways and remembers what each sympy symbol stands for.

    With `keep_units`, a constant such as '25.4 mm' stays a symbol, so that it comes back with its unit.
    """

    keep_units: bool = False
    rows: int | None = 3  # a sum over the rows is written out for this many; with None it stays a sum
    nodes: dict[Expr, Node] = field(default_factory=dict)
    positive: Collection[Symbol] = ()  # beyond those whose domain says so
    _bound: dict[Symbol, Expr] = field(default_factory=dict)

    def to_sympy(self, node: Node, row: int | None = None) -> Expr:
        match node:
            case Pi():
                return sympy.pi
            case Variable(symbol) if symbol.bound:  # several may have one name
                new = sympy.Symbol(f"{symbol.name}~{len(self._bound)}", real=True)
                return self._remember(self._bound.setdefault(symbol, new), node)
            case Applied():
                return self.to_sympy(node.body, row)
            case TableCell():
                return self.to_sympy(node.as_cases, row)
            case Item():
                return self._remember(sympy.Symbol(as_text(node), real=True), node)
            case Calculus():
                x, inner, *ends = (self.to_sympy(part, row) for part in node.operands)
                if node.name == "derivative":
                    return inner.diff(x).subs(x, ends[0])
                return (
                    sympy.Integral(inner, (x, *ends)).doit()
                    if inner.is_polynomial(x)
                    else sympy.Integral(inner, (x, *ends))
                )
            case RowByRow() | RunningSum():
                raise FormulaError(
                    Message(
                        "a list with a formula for each row has no formula for all",
                        "eine Liste mit einer Formel je Zeile hat keine Formel für alle Zeilen",
                    )
                )
            case Variable(symbol) if symbol.index and row is None and self.rows is None:
                column = sympy.Symbol(
                    sympy_symbol(symbol).name + ROW_MARK + symbol.index, **sympy_symbol(symbol).assumptions0
                )
                return self._remember(column, node)
            case Variable(symbol) if symbol in self.positive:
                return self._remember(sympy_symbol(replace(symbol, domain=POSITIVE)), node)
            case Variable(symbol):
                return self._remember(sympy_symbol(symbol, row), node if row is None else Variable(of_row(symbol, row)))
            case Number(text, unit):
                if self.keep_units and unit.factors and node.value:
                    return self._remember(sympy.Symbol(as_text(node), positive=True), node)
                return sympy.Rational(Fraction(text) if node.value else 0) * exact_scale(unit)
            case Lookup():  # to algebra it is some function of x
                name = " ".join([node.name, *map(as_text, node.operands[1:])])
                return sympy.Function(name, real=True)(self.to_sympy(node.operands[0], row))
            case Extreme() | Search() | System():
                raise FormulaError(
                    Message("a value that is searched has no formula", "ein numerisch gesuchter Wert hat keine Formel")
                )
            case OverRows() if self.rows is None:
                return self._over_all(node)
            case OverRows():
                name, (term, *picked), (join, neutral) = node.name, node.operands, _REDUCERS[node.name]
                tests = [self.to_sympy(picked[0], n) if picked else True for n in range(self.rows or 0)]
                terms = [1 if name == "count" else self.to_sympy(term, n) for n in range(len(tests))]
                return join(*(sympy.Piecewise(case, (neutral, True)) for case in zip(terms, tests, strict=True)))
            case Arithmetic() | Call() | Comparison() | Logic() | Conditional():
                return self._operation(node, [self.to_sympy(operand, row) for operand in node.operands])
            case _:
                assert_never(node)

    def _operation(self, node: Compound, operands: list[Expr]) -> Expr:
        if node.name == "^":
            _refuse_huge_power(node, operands[1])
        try:
            if isinstance(node, Call):
                return node.function.applied_in(sympy, node.function.in_sympy, operands)
            return sympy.Rel(*operands, node.name) if isinstance(node, Comparison) else _OPERATORS[node.name](*operands)
        except (TypeError, ValueError):
            raise FormulaError(
                Message(
                    "{formula} has no real value", "{formula} hat keinen reellen Wert", formula=quoted(as_text(node))
                )
            ) from None

    def count(self, index: str) -> Expr:
        shown = "N" if index[0] in "ij" else f"N_{index}"
        return self._remember(count_of(index), Variable(Symbol(f"N_{index}", Unit(), verbatim(""), shown)))

    def _over_all(self, node: OverRows) -> Expr:
        term, *picked = map(self.to_sympy, node.operands)
        term = sympy.S.One if node.name == "count" else term
        if picked and node.name in ("sum", "count"):
            term *= sympy.Piecewise((1, picked[0]), (0, True))
        elif picked:
            term = sympy.Piecewise((term, picked[0]), (_REDUCERS[node.name][1], True))
        return _OVER_ALL[node.name](term, self.count(index_of(node)))

    def _remember(self, symbol: Expr, node: Node) -> Expr:
        self.nodes[symbol] = node
        return symbol

    def from_sympy(self, expr: Expr) -> Node:
        if expr in self.nodes:
            return self.nodes[expr]
        if expr is sympy.pi:
            return Pi()
        if expr is sympy.E:
            return Call("exp", (Number("1"),))
        if expr.is_Number and expr.is_finite and (expr.is_Integer or expr.is_Float):
            number = Number(str(abs(expr)) if expr.is_Integer else f"{abs(float(expr)):.15g}")
            return negative(number) if expr < 0 else number
        if expr.is_Add:
            return self._sum(expr)
        if expr.is_Mul or expr.is_Rational or (expr.is_Pow and expr.exp.is_Rational and expr.exp < 0):
            return self._product(expr)
        if expr.is_Pow:
            root = {sympy.Rational(1, 2): "sqrt", sympy.Rational(1, 3): "cbrt"}.get(expr.exp)
            base = self.from_sympy(expr.base)
            return Call(root, (base,)) if root else binary("^", base, self.from_sympy(expr.exp))
        return self._function(expr)

    def _function(self, expr: Expr) -> Node:
        if isinstance(expr, OverAll):
            name, term = next(name for name, kind in _OVER_ALL.items() if isinstance(expr, kind)), expr.args[0]
            if not columns_in(term):
                return self.from_sympy(term * expr.args[1] if name == "sum" else term)
            is_picked = isinstance(term, sympy.Piecewise) and len(term.args) == 2 and term.args[1][0].is_infinite
            return OverRows(name, tuple(map(self.from_sympy, term.args[0] if is_picked else [term])))
        if isinstance(expr, sympy.Piecewise):
            (value, test), *rest = expr.args
            if not rest and test is sympy.true:
                return self.from_sympy(value)
            if rest:
                return Conditional("if", tuple(map(self.from_sympy, (test, value, sympy.Piecewise(*rest)))))
        elif expr.is_Relational:
            return Comparison(expr.rel_op, tuple(map(self.from_sympy, expr.args)))
        elif isinstance(expr, sympy.sign | sympy.Heaviside):
            above = Comparison(">=", (self.from_sympy(expr.args[0]), Number("0")))
            below = negative(Number("1")) if isinstance(expr, sympy.sign) else Number("0")
            return Conditional("if", (above, Number("1"), below))
        elif isinstance(expr, sympy.cot):
            return binary("/", Number("1"), Call("tan", (self.from_sympy(expr.args[0]),)))
        elif type(expr) in _NAME_OF:
            kind = Logic if isinstance(expr, sympy.And | sympy.Or) else Call
            return kind(_NAME_OF[type(expr)], tuple(map(self.from_sympy, expr.args)))
        what = (
            Message("an unknown name", "ein unbekannter Name")
            if expr.is_Symbol
            else Message("not something that a formula can hold", "nichts, was in einer Formel stehen kann")
        )
        raise FormulaError(Message("{expr} is {what}", "{expr} ist {what}", expr=quoted(expr), what=what))

    def _sum(self, expr: Expr) -> Node:
        first, *rest = sorted(expr.as_ordered_terms(), key=lambda term: bool(term.could_extract_minus_sign()))
        node = self.from_sympy(first)
        for term in rest:
            minus = term.could_extract_minus_sign()
            node = binary("-" if minus else "+", node, self.from_sympy(-term if minus else term))
        return node

    def _product(self, expr: Expr) -> Node:
        coefficient, factors = expr.as_coeff_mul()
        decimal = (
            coefficient.q > 100 and 10**12 % coefficient.q == 0 and coefficient.p != 1 and abs(coefficient.p) < 10**9
        )
        above: list[Node] = [Number(f"{abs(float(coefficient)):.15g}")] if decimal else []
        below: list[Node] = []
        for part, whole in ((above, abs(coefficient.p)), (below, coefficient.q)):
            part += [Number(str(whole))] if whole != 1 and not decimal else []
        for factor in sorted(factors, key=lambda factor: not factor.is_number):
            if factor.is_Pow and factor.exp.is_Rational and factor.exp < 0:
                below.append(
                    self.from_sympy(
                        factor.base if factor.exp == -1 else sympy.Pow(factor.base, -factor.exp, evaluate=False)
                    )
                )
            else:
                above.append(self.from_sympy(factor))
        node = _multiplied(above)
        node = binary("/", node, _multiplied(below)) if below else node
        return negative(node) if coefficient < 0 else node


def of_row(symbol: Symbol, row: int) -> Symbol:
    if not symbol.index:
        return symbol
    name, shown = f"{symbol.name}_{row + 1}", f"{symbol.shown[:-1]}{row + 1}"
    return Symbol(name, symbol.unit, symbol.title, shown, symbol.domain)


def _multiplied(factors: list[Node]) -> Node:
    return reduce(lambda left, right: binary("*", left, right), factors) if factors else Number("1")


def _refuse_huge_power(node: Compound, exponent: Expr) -> None:
    """sympy would work out 9^9^9 exactly, and no time limit can interrupt that."""
    if is_constant(node):
        evaluate(node, {})
    sizes = [abs(number) for number in exponent.atoms(sympy.Rational)]
    if (
        any(size > _LARGEST_POWER or size.q > _LARGEST_POWER**2 for size in sizes)
        or _power_of_powers(node) > _LARGEST_POWER
    ):
        raise FormulaError(
            Message(
                "the exponent of {formula} is too large or too fine for algebra",
                "der Exponent von {formula} ist für die Algebra zu groß oder zu fein",
                formula=quoted(as_text(node)),
            )
        )


def _power_of_powers(node: Node) -> float:
    if not isinstance(node, Operation):
        return 1.0
    inner = max(map(_power_of_powers, node.operands))
    constant = node.name == "^" and is_constant(node.operands[1])
    return inner * max(abs(float(evaluate(node.operands[1], {}))), 1.0) if constant else inner


def to_sympy(node: Node) -> Expr:
    return Bridge().to_sympy(node)


def from_sympy(expr: Expr, scope: Mapping[str, Symbol]) -> Node:
    """sympy's symbols are matched to ours by name."""
    if not isinstance(expr, sympy.Basic):
        raise FormulaError(
            Message(
                "{expr} is neither text nor a sympy expression",
                "{expr} ist weder Text noch ein sympy-Ausdruck",
                expr=quoted(expr),
            )
        )
    known: dict[Expr, Node] = {s: Variable(scope[s.name]) for s in expr.free_symbols if s.name in scope}
    return Bridge(nodes=known).from_sympy(expr)
