"""Formulas for what is calculated numerically, to be shown. The caller keeps one only if it gives the same number.

sympy is asked only about small formulas. The time limit is a last resort, and a dossier records where it was met.
"""

import hashlib
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any, TypeVar

import sympy
from sympy.integrals.manualintegrate import manualintegrate

from ..errors import FormulaError
from ..formulas.symbols import Symbol
from ..formulas.tree import (
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Node,
    Operation,
    Variable,
    as_text,
    binary,
    inlined,
    rewritten,
    size,
    symbols_in,
    walk,
)
from ..units.unit import Unit
from ..words.text import verbatim
from .symbolic import Bridge, Expr
from .timelimit import OutOfTime, within

_SECONDS = 10.0
_LARGEST_GIVEN, _LARGEST_TRANSCENDENT, _LARGEST_FOUND, _MOST_UNKNOWNS = 400, 14, 130, 6
ALGEBRA_ERRORS = (
    FormulaError,
    NotImplementedError,
    ArithmeticError,
    ValueError,
    TypeError,
    AttributeError,
    RecursionError,
    sympy.PolynomialError,
)
T = TypeVar("T")


@dataclass(frozen=True)
class ClosedForm:
    on_the_way: Node  # the derivative at its place, or the antiderivative between its limits
    result: Node


def _or_none(work: Callable[[], T]) -> T | None:
    try:
        return work()
    except ALGEBRA_ERRORS:
        return None


def _attempt(work: Callable[..., T | None], *arguments: Hashable) -> T | None:
    """Only work that ended is remembered, so that each dossier records for itself what ran out of time."""
    question = repr([work.__name__, *map(_spelled, arguments)])
    name = f"closed form {hashlib.sha256(question.encode()).hexdigest()[:16]}"
    try:
        return within(_SECONDS, name, partial(_remembered, work, *arguments))
    except OutOfTime:
        return None


@lru_cache(maxsize=1024)
def _remembered(work: Callable[..., Any], *arguments: Hashable) -> Any:
    return _or_none(partial(work, *arguments))


def _spelled(argument: object) -> object:
    if isinstance(argument, tuple):
        return [*map(_spelled, argument)]
    return as_text(argument) if isinstance(argument, Comparison | Calculus) else repr(argument)


class _Translation:
    """Parts that do not vary stay as they are written, if algebra could do nothing with them."""

    def __init__(self, *varying: Symbol) -> None:
        self.bridge, self.varying = Bridge(keep_units=True, rows=None), varying
        self.kept: dict[Node, Node] = {}

    def of(self, node: Node) -> Expr:
        def opaque(part: Node) -> Node | None:
            is_smooth = isinstance(part, Call) and part.function.shape == "smooth"
            if is_smooth or isinstance(part, Arithmetic | Calculus) or not isinstance(part, Operation):
                return None
            if any(isinstance(p, Variable) and (p.symbol.bound or p.symbol in self.varying) for p in walk(part)):
                raise FormulaError("it has cases")
            if part not in self.kept:
                self.kept[part] = Variable(Symbol(f"~{len(self.kept)}", Unit(), verbatim(""), ""))
                self.bridge.nodes[self.bridge.to_sympy(self.kept[part])] = part
            return self.kept[part]

        tree = rewritten(inlined(node), opaque)
        if size(tree) > _LARGEST_GIVEN:
            raise FormulaError("it is too long")
        found = self.bridge.to_sympy(tree)
        self.bridge.nodes |= {self.bridge.to_sympy(stand_in): part for part, stand_in in self.kept.items()}
        return found

    def back(self, expr: Expr) -> Node:
        forms = (expr, sympy.factor_terms(expr), *([sympy.factor(expr)] if sympy.count_ops(expr) < 120 else []))
        found = min(map(self.bridge.from_sympy, forms[::-1]), key=size)
        if size(found) > _LARGEST_FOUND:
            raise FormulaError("it is too long")
        return found


def antiderivative(term: Expr, x: Expr) -> Expr:
    constant, varying = sympy.factor_terms(term).as_independent(x, as_Add=False)
    if varying.is_polynomial(x):
        return constant * sympy.integrate(sympy.collect(sympy.expand(varying), x), x)
    if sympy.count_ops(varying) > _LARGEST_TRANSCENDENT or varying.has(sympy.Integral):
        raise FormulaError("it is too long")
    found = manualintegrate(varying, x)
    # The general case; the number tells whether it is this one.
    return constant * found.replace(lambda part: isinstance(part, sympy.Piecewise), lambda part: part.args[0][0])


def closed_form(node: Calculus) -> ClosedForm | None:
    return _attempt(_closed_form, node)


def _closed_form(node: Calculus) -> ClosedForm:
    into = _Translation()
    x, term, *places = map(into.of, node.operands)
    if node.name == "derivative":
        general, name = term.diff(x), "at"
        result = general.subs(x, places[0])
    else:
        general, name = antiderivative(term, x), "between"
        result = joined_logarithms(sympy.factor_terms(general.subs(x, places[1]) - general.subs(x, places[0])))
    way = Calculus(
        name,
        (
            node.operands[0],
            _in_powers(into, general, x) if name == "between" else into.back(general),
            *node.operands[2:],
        ),
    )
    return ClosedForm(way, into.back(result))


def _in_powers(into: _Translation, expr: Expr, x: Expr) -> Node:
    """A polynomial term by term, as it is integrated by hand."""
    constant, varying = expr.as_independent(x, as_Add=False)
    if not varying.is_Add or not varying.is_polynomial(x):
        return into.back(expr)
    terms = _in_order(into, [sympy.factor_terms(c) * x**n for (n,), c in sympy.Poly(varying, x).terms()])
    return terms if constant == 1 else binary("*", into.back(constant), terms)


def joined_logarithms(expr: Expr) -> Expr:
    """ln b − ln a is ln(b/a), which has a meaning with units too."""
    a, b = sympy.Wild("a"), sympy.Wild("b")
    return expr.replace(sympy.log(b) - sympy.log(a), sympy.log(b / a), exact=True) if expr.has(sympy.log) else expr


@dataclass(frozen=True)
class Rearranged:
    collected: Node | None  # the side that is 0, in powers of the unknown
    formulas: Sequence[Node]


def rearranged_for(equation: Comparison, unknown: Symbol) -> Rearranged | None:
    """For an equation that is at most quadratic in the unknown, or in one power or function of it."""
    return _attempt(_rearranged_for, equation, unknown)


def _rearranged_for(equation: Comparison, unknown: Symbol) -> Rearranged | None:
    into = _Translation(unknown)
    x, above = (
        into.of(Variable(unknown)),
        sympy.together(into.of(binary("-", *equation.operands))).as_numer_denom()[0],
    )
    if sympy.count_ops(above) > 60 or any(abs(p.exp) > 12 for p in above.atoms(sympy.Pow) if p.exp.is_Number):
        return None
    varying = [one for one in sympy.Poly(above).gens if one.has(x)]
    if len(varying) != 1 or varying[0].count(x) != 1:
        return None
    powers = sympy.Poly(above, varying[0]).terms_gcd()[1]
    if powers.deflate()[1].degree() > 2:
        return None
    whole = sympy.Poly(above, varying[0])
    whole = -whole if whole.LC().could_extract_minus_sign() else whole
    terms = [sympy.Mul(sympy.factor_terms(c), varying[0] ** n) for (n,), c in whole.terms()]
    formulas = (
        _or_none(partial(into.back, one)) for one in sympy.solve(whole.as_expr(), x, simplify=False, check=False)
    )
    return Rearranged(_in_order(into, terms), [formula for formula in formulas if formula])


def _in_order(into: _Translation, terms: Sequence[Expr]) -> Node:
    found = into.bridge.from_sympy(terms[0])
    for term in terms[1:]:
        minus = term.could_extract_minus_sign()
        found = binary("-" if minus else "+", found, into.bridge.from_sympy(-term if minus else term))
    return found


def linear_formulas(equations: tuple[Comparison, ...], unknowns: tuple[Symbol, ...]) -> dict[Symbol, Node] | None:
    is_small = len(unknowns) <= _MOST_UNKNOWNS and len({s for one in equations for s in symbols_in(one)}) <= 16
    return _attempt(_linear_formulas, equations, unknowns) if is_small else None


def _linear_formulas(equations: tuple[Comparison, ...], unknowns: tuple[Symbol, ...]) -> dict[Symbol, Node]:
    into = _Translation(*unknowns)
    sought = [into.of(Variable(unknown)) for unknown in unknowns]
    (found,) = sympy.linsolve([sympy.expand(into.of(binary("-", *one.operands))) for one in equations], sought)
    return dict(zip(unknowns, map(into.back, found), strict=True))
