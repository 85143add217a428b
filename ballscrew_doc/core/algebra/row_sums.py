"""Sums and extremes over any number of rows, for sympy.

A row symbol stands for a whole column. In the normal form, each sum is taken apart into sums of products of row
symbols. An identity that holds with those as free values holds for every number of rows.
"""

from collections.abc import Callable
from typing import Any

import sympy

Expr = Any
ROW_MARK = "@"  # F_i@i is a column of the rows that i counts


def count_of(index: str) -> Expr:
    return sympy.Symbol(f"N#{index}", positive=True, integer=True)


class OverAll(sympy.Function):  # type: ignore[misc]
    """The arguments are the term and the number of rows."""

    is_commutative = True

    @classmethod
    def eval(cls, term: Expr, count: Expr) -> Expr:
        return term if term == 0 or term.is_infinite else None

    def _eval_is_real(self) -> bool | None:
        return self.args[0].is_real or None

    def _eval_is_extended_positive(self) -> bool | None:
        return self.args[0].is_positive or None

    def _eval_is_extended_nonnegative(self) -> bool | None:
        return self.args[0].is_nonnegative or None


class Total(OverAll):
    join = sympy.Add


class Largest(OverAll):
    join = sympy.Max


class Smallest(OverAll):
    join = sympy.Min


def columns_in(expr: Expr) -> set[Expr]:
    """The row symbols that no sum encloses."""
    if expr.is_Symbol:
        return {expr} if ROW_MARK in expr.name else set()
    return set() if isinstance(expr, OverAll) else set().union(*map(columns_in, expr.args))


def index_of(column: Expr) -> str:
    return column.name.partition(ROW_MARK)[2]


def _parted(expr: Expr, kind: Any) -> tuple[Expr, Expr]:
    """The terms or factors that are the same in all rows, and the others."""
    parts = kind.make_args(expr)
    return kind(*(p for p in parts if not columns_in(p))), kind(*(p for p in parts if columns_in(p)))


def _total(term: Expr, count: Expr) -> Expr:
    outside, inside = _parted(sympy.factor(term), sympy.Mul)
    above, below = sympy.fraction(inside)
    products = (_parted(part / below, sympy.Mul) for part in sympy.Add.make_args(sympy.expand(above)))
    return outside * sympy.Add(*(same * (count if own == 1 else Total(own, count)) for same, own in products))


def _largest(term: Expr, count: Expr) -> Expr:
    shift, rest = _parted(term, sympy.Add)
    if rest == 0:
        return shift
    factor, own = _parted(sympy.factor_terms(rest), sympy.Mul)
    if factor.is_negative:
        factor, own = -factor, -own
    return shift + (factor * Largest(own, count) if factor.is_nonnegative else Largest(rest, count))


def _without_smaller(*values: Expr) -> Expr:
    def at_most(a: Expr, b: Expr) -> bool:
        """In each row, and so for the largest."""
        if b.has(OverAll):
            return False
        scale, extreme = _parted_extreme(a)
        return bool(extreme is not None and sympy.factor(b - scale(extreme)).is_nonnegative)

    kept = list(dict.fromkeys(values))
    for value in kept.copy():
        if any(other != value and at_most(value, other) for other in kept):
            kept.remove(value)
    return sympy.Max(*kept)


def _parted_extreme(value: Expr) -> tuple[Callable[[Expr], Expr], Expr | None]:
    """A value that rises with one largest(), as a function of that, and the term inside."""
    extremes = value.atoms(Largest)
    if not value.has(OverAll):
        return (lambda term: term), value
    if len(extremes) == 1:
        (extreme,), stand_in = extremes, sympy.Dummy(real=True)
        outer = value.xreplace({extreme: stand_in})
        if outer.diff(stand_in).is_nonnegative and outer.is_polynomial(stand_in):
            return (lambda term: outer.xreplace({stand_in: term})), extreme.args[0]
    return (lambda term: term), None


def normal_form(expr: Expr) -> Expr:
    if not expr.has(OverAll, sympy.Max, sympy.Min):
        return expr
    parts = [normal_form(part) for part in expr.args]
    if isinstance(expr, Total):
        return _total(*parts)
    if isinstance(expr, Largest):
        return _largest(*parts)
    if isinstance(expr, Smallest):
        return -_largest(-parts[0], parts[1])
    if isinstance(expr, sympy.Min) and expr.has(OverAll):
        return -_without_smaller(*(-part for part in parts))
    return _without_smaller(*parts) if isinstance(expr, sympy.Max) else expr.func(*parts)


def written_out(expr: Expr, rows: int, in_row: Callable[[Expr, int], Expr]) -> Expr:
    """For a set number of rows, in which `in_row` gives a column's symbol."""

    def one(part: Expr) -> Expr:
        term = written_out(part.args[0], rows, in_row)
        return part.join(*(term.xreplace({c: in_row(c, row) for c in columns_in(term)}) for row in range(rows)))

    counts = {symbol: sympy.Integer(rows) for symbol in expr.free_symbols if symbol.name.startswith("N#")}
    return expr.xreplace({part: one(part) for part in expr.atoms(OverAll)} | counts)
