"""The short forms of a formula. Which are tried depends on its size alone, so they are the same on any machine."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from typing import TypeVar

import sympy

from ..errors import FormulaError
from ..formulas.dimensions import dimension_of
from ..formulas.symbols import Symbol
from ..formulas.tree import (
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Logic,
    Node,
    Operation,
    Variable,
    as_text,
    inlined,
    rewritten,
    size,
    variable_of,
)
from ..message import Message
from ..units.unit import Unit
from ..words.text import verbatim
from .by_hand import ByHand
from .closed_forms import ALGEBRA_ERRORS, antiderivative, joined_logarithms
from .symbolic import Expr
from .timelimit import OutOfTime, within

LARGEST_FORMULA = 2000  # parts, with all steps put in
_MOST_TERMS, _MOST_TRIGONOMETRIC, _SECONDS = 300, 60, 20.0
T = TypeVar("T")


class Translation:
    """To sympy and back. What algebra can do nothing with, such as a look-up, passes through as a symbol."""

    def __init__(self, positive: Collection[Symbol] = ()) -> None:
        self.bridge = ByHand(keep_units=True, rows=None, positive=positive)
        self._stand_ins: dict[Node, Node] = {}

    def of(self, node: Node) -> Expr:
        found = self.bridge.to_sympy(rewritten(inlined(node), self._plain))
        self.bridge.nodes |= {self.bridge.to_sympy(stand_in): part for part, stand_in in self._stand_ins.items()}
        return found

    def back(self, expr: Expr) -> Node:
        return self.bridge.from_sympy(expr)

    def _plain(self, part: Node) -> Node | None:
        if not isinstance(part, Operation) or isinstance(part, Arithmetic | Comparison | Logic | Conditional):
            return None
        if isinstance(part, Call) and part.function.shape != "jumps":
            return None
        if isinstance(part, Calculus):
            with suppress(*ALGEBRA_ERRORS):
                return rewritten(self.back(self._worked_out(part)), self._plain)
        return self._stand_ins.setdefault(part, Variable(Symbol(f"~{len(self._stand_ins)}", Unit(), verbatim(""), "")))

    def _worked_out(self, node: Calculus) -> Expr:
        x, term, *places = map(self.of, node.operands)
        if self.hides(term, variable_of(node)):
            raise FormulaError(
                Message("it has a part that algebra cannot follow", "ein Teil lässt sich algebraisch nicht behandeln")
            )
        if node.name == "derivative":
            return term.diff(x).subs(x, places[0])
        whole = antiderivative(term, x)
        return joined_logarithms(sympy.factor_terms(whole.subs(x, places[1]) - whole.subs(x, places[0])))

    def hides(self, expr: Expr, variable: Symbol) -> bool:
        """Whether the variable stands in a part that has passed through."""
        parts = (self.bridge.nodes[symbol] for symbol in expr.free_symbols)
        return any(isinstance(part, Operation) and variable in part.variables for part in parts)


def terms_of(expr: Expr) -> tuple[float, float]:
    """At most how many terms stand above and below the bar, once all is on one denominator and multiplied out."""
    if expr.is_Pow and expr.exp.is_Rational:
        times = max(int(abs(expr.exp)), 1)
        above, below = (_terms_of_a_power(count, times) for count in terms_of(expr.base))
        return (above, below) if expr.exp > 0 else (below, above)
    parts = [terms_of(part) for part in expr.args if isinstance(part, sympy.Expr)]
    below = math.prod(count for _, count in parts)
    if expr.is_Add:
        return min(sum(above * below / own for above, own in parts), 1e9), min(below, 1e9)
    if expr.is_Mul:
        return min(math.prod(above for above, _ in parts), 1e9), min(below, 1e9)
    return (1, 1) if all(max(part) <= _MOST_TERMS for part in parts) else (1e9, 1)


def _terms_of_a_power(count: float, times: int) -> float:
    return (
        1e9
        if count > _MOST_TERMS or (times > 60 and count > 1)
        else min(math.comb(int(count) + times - 1, times), 10**9)
    )


def _in_tangents(expr: Expr) -> Expr:
    return sympy.factor(
        expr.xreplace({one: sympy.tan(*one.args) * sympy.cos(*one.args) for one in expr.atoms(sympy.sin)})
    )


def _in_sines(expr: Expr) -> Expr:
    return sympy.factor(
        expr.xreplace({one: sympy.sin(*one.args) / sympy.cos(*one.args) for one in expr.atoms(sympy.tan)})
    )


def forms_of(expr: Expr, with_trigonometry: bool = True) -> Iterator[Expr]:
    ways: list[Callable[[Expr], Expr]] = [sympy.factor_terms, lambda same: same]
    if max(terms_of(expr)) <= _MOST_TERMS:
        ways = [sympy.factor, *ways, sympy.cancel, lambda one: sympy.factor_terms(sympy.expand(one))]
        if expr.has(sympy.exp, sympy.log):
            ways += [lambda one: sympy.powsimp(sympy.factor(one)), lambda one: sympy.logcombine(sympy.expand(one))]
        has_angles = expr.has(sympy.sin, sympy.cos, sympy.tan, sympy.cot, sympy.sinh, sympy.cosh, sympy.tanh)
        if with_trigonometry and has_angles and sympy.count_ops(expr) <= _MOST_TRIGONOMETRIC:
            ways += [_in_tangents, _in_sines, lambda one: sympy.trigsimp(_in_sines(one))]
    for way in ways:
        with suppress(*ALGEBRA_ERRORS):
            yield way(expr)


def shortest_first(into: Translation, forms: Iterable[Expr]) -> list[Node]:
    """But for those that cannot be written, or that take the logarithm of a unit."""
    found = []
    for form in dict.fromkeys(forms):
        with suppress(FormulaError):
            dimension_of(tree := into.back(form))
            found.append(tree)
    return sorted(dict.fromkeys(found), key=size)


def in_time(what: str, work: Callable[[], T]) -> T:
    """A last resort. Running out is an error, so no page ever depends on the machine's speed."""
    try:
        return within(_SECONDS, what, work)
    except OutOfTime:
        raise FormulaError(
            Message(
                "it takes too long to {what}; split it into steps, or use in_terms_of",
                "es dauert zu lange, {what}; in Schritte aufteilen oder in_terms_of verwenden",
                what=what,
            )
        ) from None


@lru_cache(maxsize=512)
def short_forms(tree: Node, positive: frozenset[Symbol] = frozenset()) -> list[Node]:
    """The shortest first. The caller keeps the first that gives the right number."""

    def work() -> list[Node]:
        into = Translation(positive)
        try:
            return shortest_first(into, forms_of(into.of(tree)))
        except ALGEBRA_ERRORS:
            return []

    return in_time(Message("simplify {formula}", "{formula} zu vereinfachen", formula=as_text(tree)[:60]), work)
