"""The conditions as linear equations in the constants of the general solution."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np
import sympy

from ..algebra.simplifying import terms_of
from ..algebra.symbolic import Expr
from ..errors import FormulaError
from ..formulas.dimensions import dimension_of
from ..formulas.symbols import REAL, Symbol
from ..formulas.tree import Comparison, Node, Variable, binary, is_operation
from ..meaning.zeros import is_temperature
from ..message import Message
from ..units.unit import DIMENSIONLESS, Unit, unit
from .problem import Condition, Work

_MOST_TERMS = 5000


def constants_for(work: Work, basis: Sequence[Expr]) -> list[Symbol]:
    shown_in = work.problem.unknown.symbol.unit
    shown_in = unit("K") if is_temperature(shown_in) else shown_in

    def unit_of(shape: Expr) -> Unit:
        dimension = dimension_of(work.into.back(shape)) or DIMENSIONLESS
        return shown_in if dimension == DIMENSIONLESS else (shown_in.dimension / dimension).usual_unit

    return [work.problem.new_symbol(f"C_{n}", f"C_{n}", unit_of(shape), REAL) for n, shape in enumerate(basis, 1)]


def applied_to(work: Work, condition: Condition, function: Expr) -> Expr:
    found = sympy.Add(
        *(factor * function.diff(work.x, order).subs(work.x, place) for factor, order, place in condition.terms)
    )
    if found.has(sympy.nan, sympy.zoo, sympy.oo):
        raise FormulaError(
            Message(
                "its solution has no value at the place of a condition; state the condition elsewhere",
                "die Lösung hat an der Stelle einer Bedingung keinen Wert; die Bedingung an anderer Stelle angeben",
            )
        )
    return found


def times(factor: Node, shape: Expr, work: Work) -> Node:
    if shape == 1:
        return factor
    tree = work.into.back(shape)
    if is_operation(tree, "*"):  # so that it reads C·a·b, with no bracket
        return reduce(lambda left, right: binary("*", left, right), [factor, *_factors(tree)])
    return binary("*", factor, tree)


def _factors(tree: Node) -> list[Node]:
    return [part for one in tree.operands for part in _factors(one)] if is_operation(tree, "*") else [tree]


def summed(terms: Sequence[Node]) -> Node:
    def add(left: Node, right: Node) -> Node:
        size = _without_minus(right)
        return binary("+", left, right) if size is None else binary("-", left, size)

    return reduce(add, terms)


def _without_minus(term: Node) -> Node | None:
    if is_operation(term, "neg"):
        return term.operands[0]
    if is_operation(term, "*") and (first := _without_minus(term.operands[0])):
        return binary("*", first, term.operands[1])
    return None


def reduced(expr: Expr) -> Expr:
    """Multiplied out, with cos² + sin² = 1 and cosh² − sinh² = 1."""
    if max(terms_of(expr)) > _MOST_TERMS:
        raise FormulaError(
            Message(
                "its constants have more than {most_terms} terms; make steps of the long coefficients",
                "die Konstanten haben mehr als {most_terms} Terme; lange Koeffizienten als eigene Schritte schreiben",
                most_terms=_MOST_TERMS,
            )
        )
    expr = sympy.expand(expr)
    squares = {sympy.cos: lambda u: 1 - sympy.sin(u) ** 2, sympy.cosh: lambda u: 1 + sympy.sinh(u) ** 2}
    powers = (one for one in expr.atoms(sympy.Pow) if one.base.func in squares and one.exp.is_Integer and one.exp > 1)
    lowered = {p: p.base ** (p.exp % 2) * squares[p.base.func](*p.base.args) ** (p.exp // 2) for p in powers}
    return sympy.expand(expr.xreplace(lowered)) if lowered else expr


def determinant(rows: Sequence[Sequence[Expr]]) -> Expr:
    """By its first row. The matrices are small and mostly empty."""
    if not rows:
        return sympy.S.One
    return sympy.Add(
        *(
            (-1) ** column * entry * determinant([[*row[:column], *row[column + 1 :]] for row in rows[1:]])
            for column, entry in enumerate(rows[0])
            if entry != 0
        )
    )


@dataclass(frozen=True)
class LinearSystem:
    work: Work
    constants: Sequence[Symbol]
    rows: Sequence[Sequence[Expr]]
    right: Sequence[Expr]

    @staticmethod
    def of(work: Work, basis: Sequence[Expr], particular: Expr, constants: Sequence[Symbol]) -> "LinearSystem":
        rows = [[applied_to(work, one, shape) for shape in basis] for one in work.conditions]
        right = [-one.rest - applied_to(work, one, particular) for one in work.conditions]
        return LinearSystem(work, constants, rows, right)

    def as_equations(self) -> list[Comparison]:
        work, found = self.work, []
        for row, right in zip(self.rows, self.right, strict=True):
            terms = [(entry, Variable(one)) for entry, one in zip(row, self.constants, strict=True) if entry != 0]
            left = [self._term(entry, constant) for entry, constant in terms] or [work.short(0)]
            found.append(Comparison("==", (summed(left), work.short(right))))
        return found

    def _term(self, entry: Expr, constant: Node) -> Node:
        if entry.is_Add:
            return binary("*", constant, self.work.short(entry))
        number, rest = entry.as_coeff_Mul()
        return times(self.work.into.back(number * self.work.into.of(constant)), rest, self.work)

    def is_singular(self) -> bool:
        """Rows and columns have units of their own, so each is scaled to a size of 1 first."""
        work = self.work
        matrices = np.moveaxis(
            np.array([[work.numbers(work.into.back(entry)) for entry in row] for row in self.rows]), -1, 0
        )
        verdicts = []
        for matrix in (one for one in matrices[:4] if np.isfinite(one).all()):
            for axis in (1, 0) * 4:
                matrix = matrix / np.maximum(np.abs(matrix).max(axis=axis, keepdims=True), 1e-300)
            verdicts.append(np.linalg.svd(matrix, compute_uv=False)[-1] < 1e-10)
        return bool(verdicts) and all(verdicts)

    def solved(self) -> list[Expr]:
        """By Cramer's rule."""
        whole = reduced(determinant(self.rows))
        if whole == 0 or self.is_singular():
            raise FormulaError(
                Message(
                    "it has no unique solution: the conditions repeat or contradict each other, or leave it free to "
                    "move. For a buckling load or a natural frequency, give eigenvalue",
                    "es gibt keine eindeutige Lösung: die Bedingungen wiederholen oder widersprechen sich, oder sie "
                    "lassen eine Bewegung frei. Für eine Knicklast oder Eigenfrequenz eigenvalue angeben",
                )
            )
        replaced = (
            [[*row[:column], right, *row[column + 1 :]] for row, right in zip(self.rows, self.right, strict=True)]
            for column in range(len(self.rows))
        )
        return [_cancelled(determinant(rows), whole) for rows in replaced]


def _cancelled(above: Expr, below: Expr) -> Expr:
    top, its_own = sympy.fraction(sympy.together(above))
    top = reduced(top)
    is_small = len(sympy.Add.make_args(top)) + len(sympy.Add.make_args(below)) <= 24
    tidy = sympy.factor if is_small and not (top.has(sympy.exp) or below.has(sympy.exp)) else sympy.factor_terms
    return tidy(top) / (tidy(below) * its_own)
