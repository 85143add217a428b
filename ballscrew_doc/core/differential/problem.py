"""A differential equation with its conditions, as coefficients that sympy can work on."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
import sympy

from ..algebra.simplifying import Translation, forms_of, shortest_first
from ..algebra.symbolic import Expr
from ..errors import FormulaError, quoted
from ..formulas.binding import Function
from ..formulas.dimensions import dimension_of
from ..formulas.evaluate import evaluate, size_of
from ..formulas.symbols import POSITIVE, REAL, Domain, Symbol, Value
from ..formulas.tree import (
    Applied,
    Calculus,
    Comparison,
    Node,
    Number,
    Variable,
    as_text,
    binary,
    rewritten,
    size,
    substituted,
    symbols_in,
    variable_of,
    walk,
)
from ..message import Message
from ..model.derived import Helper
from ..units.unit import Unit
from ..words.text import verbatim

SOLVABLE = Message(
    "only a linear equation is solved: one with constant coefficients up to order 4, or one that can be integrated "
    "directly",
    "gelöst wird nur eine lineare Gleichung: mit konstanten Koeffizienten bis zur 4. Ordnung, oder eine direkt "
    "integrierbare",
)
_LARGEST_EQUATION = 400
# From a name that is wished for, its printed form, its unit and its domain.
NewSymbol = Callable[[str, str, Unit, Domain], Symbol]


@dataclass(frozen=True)
class Problem:
    unknown: Function  # its body stands for nothing
    equation: Comparison
    conditions: Sequence[Comparison]
    samples: Sequence[dict[Symbol, Value]]  # values for all symbols; several where some have none of their own
    new_symbol: NewSymbol
    eigenvalue: Symbol | None = None
    mode: int = 1

    def order_of(self, node: Node) -> int | None:
        """How many primes it has, if it is a call of the unknown function."""
        if isinstance(node, Applied) and node.name.rstrip("'") == self.unknown.symbol.name:
            return node.name.count("'")
        return None

    def with_primes(self, node: Node) -> Node:
        """derivative(w(x), x) becomes w′(x)."""

        def primed(part: Node) -> Node | None:
            if isinstance(part, Applied) and self.order_of(part) is None:
                return self.with_primes(part.body)
            if not isinstance(part, Calculus) or all(self.order_of(inner) is None for inner in walk(part)):
                return None
            term = self.with_primes(part.operands[1])
            order = self.order_of(term)
            if part.name != "derivative" or order is None or term.arguments != (Variable(variable_of(part)),):  # type: ignore[union-attr]
                raise FormulaError(
                    Message(
                        "in {formula}, write each derivative of the unknown with primes",
                        "in {formula} jede Ableitung der Unbekannten mit Strichen schreiben",
                        formula=quoted(as_text(part)),
                    )
                )
            return self.unknown.primed(order + 1).applied(part.operands[2:])

        return rewritten(node, primed)


@dataclass(frozen=True)
class Condition:
    """Σ factor · w⁽ᵒʳᵈᵉʳ⁾(place) + rest = 0"""

    terms: Sequence[tuple[Expr, int, Expr]]
    rest: Expr


@dataclass
class Work:
    """The algebra of one problem. Where a form depends on a sign, the samples choose, and `case` keeps the choice."""

    problem: Problem
    into: Translation = field(default_factory=Translation)
    abbreviations: list[Helper] = field(default_factory=list)
    case: list[Node] = field(default_factory=list)
    coefficients: list[Expr] = field(default_factory=list)  # from that of the function itself upwards
    load: Expr = 0  # the right side, once all with the unknown stands on the left
    conditions: list[Condition] = field(default_factory=list)

    def __post_init__(self) -> None:
        (self.variable,) = self.problem.unknown.parameters
        self.x, self.samples = self.into.of(Variable(self.variable)), [dict(one) for one in self.problem.samples]
        self._read_equation()
        self.conditions = [self._read_condition(one) for one in self.problem.conditions]
        if len(self.conditions) != self.order:
            several = Message("{order} conditions", "{order} Bedingungen", order=self.order)
            needed = several if self.order > 1 else Message("1 condition", "1 Bedingung")
            raise FormulaError(
                Message(
                    'an equation of order {order} needs {needed}, but there are {count}; write each like "{symbol}(0) '
                    '== 0"',
                    'eine Gleichung {order}. Ordnung braucht {needed}, es gibt aber {count}; jede wie "{symbol}(0) == '
                    '0" schreiben',
                    order=self.order,
                    needed=needed,
                    count=len(self.conditions),
                    symbol=self.problem.unknown.symbol.name,
                )
            )

    @property
    def order(self) -> int:
        return len(self.coefficients) - 1

    @property
    def places(self) -> list[Expr]:
        return list(dict.fromkeys(place for one in self.conditions for _, _, place in one.terms))

    def _linear(self, stated: Comparison) -> Condition:
        calls: dict[tuple[int, Node], Node] = {}

        def stand_in(part: Node) -> Node | None:
            if (order := self.problem.order_of(part)) is None or not isinstance(part, Applied):
                return None
            new = Variable(Symbol(f"~w{len(calls)}", Unit(), verbatim(""), ""))
            return calls.setdefault((order, part.arguments[0]), new)

        tree = rewritten(self.problem.with_primes(binary("-", *stated.operands)), stand_in)
        if listed := [symbol.name for symbol in symbols_in(tree) if symbol.index]:
            raise FormulaError(
                Message(
                    "{listed} is a list; take one of its rows in a step, such as {listed}[1]",
                    "{listed} ist eine Liste; in einem Schritt eine Zeile davon nehmen, etwa {listed}[1]",
                    listed=listed[0],
                )
            )
        if size(tree) > _LARGEST_EQUATION:
            raise FormulaError(
                Message(
                    "{formula} has more than {largest_equation} parts; make steps of some",
                    "{formula} hat mehr als {largest_equation} Teile; einige davon als eigene Schritte schreiben",
                    formula=quoted(as_text(stated)),
                    largest_equation=_LARGEST_EQUATION,
                )
            )
        expr, unknowns = self.into.of(tree), [self.into.of(one) for one in calls.values()]
        factors = [sympy.factor_terms(expr.diff(one)) for one in unknowns]
        hidden = (self.variable, *(symbol for one in calls.values() for symbol in symbols_in(one)))
        if any(factor.has(*unknowns) for factor in factors) or any(self.into.hides(expr, one) for one in hidden):
            raise FormulaError(
                Message(
                    "{formula} is not linear, or has a part that jumps; {solvable}",
                    "{formula} ist nicht linear oder hat einen Sprung; {solvable}",
                    formula=quoted(as_text(stated)),
                    solvable=SOLVABLE,
                )
            )
        terms = [(f, order, self.into.of(place)) for f, (order, place) in zip(factors, calls, strict=True) if f != 0]
        if not terms:
            raise FormulaError(
                Message(
                    "{formula} does not hold {symbol}; put it in",
                    "in {formula} kommt {symbol} nicht vor; bitte ergänzen",
                    formula=quoted(as_text(stated)),
                    symbol=self.problem.unknown.symbol.name,
                )
            )
        return Condition(terms, expr.xreplace(dict.fromkeys(unknowns, sympy.S.Zero)))

    def _read_equation(self) -> None:
        linear, name = self._linear(self.problem.equation), self.problem.unknown.symbol.name
        by_order = {order: factor for factor, order, _ in linear.terms}
        if any(place != self.x for _, _, place in linear.terms) or max(by_order) == 0:
            example = f"{name}'({self.variable.name})"
            raise FormulaError(
                Message(
                    "write the equation in {name}({variable}) and derivatives such as {example}",
                    "die Gleichung mit {name}({variable}) und Ableitungen wie {example} schreiben",
                    name=name,
                    variable=self.variable.name,
                    example=example,
                )
            )
        self.coefficients = [by_order.get(order, sympy.S.Zero) for order in range(max(by_order) + 1)]
        self.load = -linear.rest

    def _read_condition(self, stated: Comparison) -> Condition:
        condition = self._linear(stated)
        parts = [condition.rest, *(part for factor, _, place in condition.terms for part in (factor, place))]
        if any(part.has(self.x) for part in parts):
            raise FormulaError(
                Message(
                    "{formula} holds {variable}; a condition names a fixed place",
                    "{formula} enthält {variable}; eine Bedingung nennt eine feste Stelle",
                    formula=quoted(as_text(stated)),
                    variable=self.variable.name,
                )
            )
        return condition

    def short(self, expr: Expr) -> Node:
        found = shortest_first(self.into, forms_of(sympy.sympify(expr, strict=True), with_trigonometry=False))
        if not found:
            raise FormulaError(
                Message(
                    "its solution needs a function that no formula here can hold; {solvable}",
                    "die Lösung braucht eine Funktion, die hier in keiner Formel stehen kann; {solvable}",
                    solvable=SOLVABLE,
                )
            )
        return found[0]

    def numbers(self, tree: Node) -> Value:
        """Its value in each sample."""
        return np.array([evaluate(tree, sample, np.False_) for sample in self.samples], dtype=float)

    def is_zero(self, expr: Expr) -> bool:
        """By its form, or in all samples. The latter is a case, such as a resonance."""
        if (expr := sympy.expand(expr)) == 0:
            return True
        tree = self.into.back(expr)
        with np.errstate(all="ignore"):
            sizes = np.array([size_of(tree, sample) for sample in self.samples], dtype=float)
        if not np.all(np.abs(self.numbers(tree)) <= 1e-11 * sizes):
            return False
        self.case.append(self._as_condition("==", expr))
        return True

    def sign(self, expr: Expr) -> int:
        if self.is_zero(expr):
            return 0
        signs = set(np.sign(self.numbers(self.into.back(expr)))) - {0}
        if len(signs := {sign for sign in signs if not np.isnan(sign)}) != 1:
            sought, fix = (
                self.problem.eigenvalue,
                Message(
                    "give these symbols values, or at least a sign with positive = true",
                    "diesen Symbolen Werte geben, oder wenigstens ein Vorzeichen mit positive = true",
                ),
            )
            if sought and sought in symbols_in(self.into.back(expr)):
                fix = Message(
                    "that changes with {sought} itself, so find {sought} from an assumed shape instead",
                    "das ändert sich mit {sought} selbst; {sought} stattdessen aus einer angenommenen Form bestimmen",
                    sought=sought.name,
                )
            raise FormulaError(
                Message(
                    "the form of its solution depends on the sign of {formula}; {fix}",
                    "die Form der Lösung hängt vom Vorzeichen von {formula} ab; {fix}",
                    formula=as_text(self.short(expr)),
                    fix=fix,
                )
            )
        sign = int(signs.pop())
        if not sympy.expand(expr).is_number:
            self.case.append(self._as_condition(">" if sign > 0 else "<", expr))
        return sign

    def _as_condition(self, relation: str, expr: Expr) -> Node:
        """c² < 4·k·m reads better than c² − 4·k·m < 0."""
        above, below = sympy.fraction(sympy.together(expr))
        terms = sympy.Add.make_args(sympy.expand(above))
        plus, minus = ([one for one in terms if one.could_extract_minus_sign() == flag] for flag in (False, True))
        if plus and minus and (relation == "==" or np.all(self.numbers(self.into.back(below)) > 0)):
            return Comparison(relation, (self.short(sympy.Add(*plus)), self.short(-sympy.Add(*minus))))
        if expr.could_extract_minus_sign() and relation != "==":
            return Comparison("<" if relation == ">" else ">", (self.short(-expr), Number("0")))
        return Comparison(relation, (self.short(expr), Number("0")))

    def declared(self, name: str, shown: str, tree: Node, shown_in: Unit, domain: Domain = REAL) -> Helper:
        """A new step, which the samples know from here on."""
        helper = Helper(self.problem.new_symbol(name, shown, shown_in, domain), tree)
        for sample in self.samples:
            sample[helper.symbol] = evaluate(tree, sample, np.False_)
        return helper

    def rate(self, name: str, shown: str, tree: Node, is_positive: bool = True) -> Expr:
        """An abbreviation that the variable is multiplied by, such as ω."""
        dimension = self.variable.unit.dimension**-1
        if dimension_of(tree) not in (dimension, None):
            raise FormulaError(
                Message(
                    "{formula} is not one over {dimension}",
                    "{formula} ist nicht der Kehrwert von: {dimension}",
                    formula=quoted(as_text(tree)),
                    dimension=self.variable.unit.dimension,
                )
            )
        shown_in = (
            dimension.usual_unit if dimension.has_name else Unit(tuple((n, -p) for n, p in self.variable.unit.factors))
        )
        self.abbreviations.append(self.declared(name, shown, tree, shown_in, POSITIVE if is_positive else REAL))
        return self.into.of(Variable(self.abbreviations[-1].symbol))

    def at(self, tree: Node, place: Node) -> Node:
        return substituted(tree, {self.variable: place})
