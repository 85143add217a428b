"""The solutions with no load, in real form, from the roots of the characteristic polynomial."""

from collections.abc import Iterator

import numpy as np
import sympy
from sympy import cos, cosh, exp, sin, sinh

from ..algebra.symbolic import Expr
from ..errors import FormulaError
from ..formulas.parse import filled_in
from ..formulas.tree import Comparison, Node, constant, size
from ..message import Message
from ..units.unit import unit
from .problem import Work

_SHORT = 7  # parts of a rate that needs no abbreviation


def _wave(work: Work, tree: Node, is_damped: bool = False) -> Expr:
    if work.variable.unit.dimension != unit("s").dimension:
        return work.rate("kappa", "κ", tree)
    return work.rate("omega_d", "ω_d", tree) if is_damped else work.rate("omega_0", "ω_0", tree)


def _rooted(work: Work, square: Expr) -> Node:
    return filled_in("sqrt(a)", a=work.short(square))


def _of_a_square(work: Work, square: Expr) -> list[Expr]:
    """r² = square"""
    x, sign = work.x, work.sign(square)
    if sign == 0:
        return [sympy.S.One, x]
    if sign < 0:
        wave = _wave(work, _rooted(work, -square))
        return [cos(wave * x), sin(wave * x)]
    rate = work.rate("alpha", "α", _rooted(work, square))
    return [cosh(rate * x), sinh(rate * x)]


def _of_a_quadratic(work: Work, linear: Expr, rest: Expr) -> list[Expr]:
    """r² + linear·r + rest = 0"""
    if linear == 0:
        return _of_a_square(work, -rest)
    x, sign = work.x, work.sign(linear**2 - 4 * rest)
    decay = work.rate("delta", "δ", work.short(linear / 2), is_positive=False)
    parts = {"a": work.into.back(decay), "b": work.short(rest)}
    if sign == 0:
        return [exp(-decay * x), x * exp(-decay * x)]
    if sign < 0:
        wave = _wave(work, filled_in("sqrt(b - a^2)", **parts), is_damped=True)
        return [exp(-decay * x) * cos(wave * x), exp(-decay * x) * sin(wave * x)]
    roots = (filled_in(f"-a {plus} sqrt(a^2 - b)", **parts) for plus in "+-")
    return [exp(work.rate(f"r_{n}", f"r_{n}", root, is_positive=False) * x) for n, root in enumerate(roots, 1)]


def _swings(work: Work, rate: Expr, wave: Expr) -> list[Expr]:
    return [exp(sign * rate * work.x) * turn(wave * work.x) for sign in (-1, 1) for turn in (cos, sin)]


def _of_a_biquadratic(work: Work, middle: Expr, rest: Expr) -> list[Expr]:
    """r⁴ + middle·r² + rest = 0"""
    x, sign = work.x, work.sign(middle**2 - 4 * rest)
    if middle == 0 and sign > 0:
        wave = work.rate("kappa", "κ", filled_in("a^(1/4)", a=work.short(-rest)))
        return [cos(wave * x), sin(wave * x), cosh(wave * x), sinh(wave * x)]
    if middle == 0 and sign < 0:
        wave = work.rate("beta", "β", filled_in("a^(1/4)", a=work.short(rest / 4)))
        return _swings(work, wave, wave)
    if sign == 0:
        return [
            x**power * one for power in (0, 1) for one in _of_a_square(work, -middle / 2)[: 2 if middle != 0 else 1]
        ]
    if sign > 0:
        root = sympy.sqrt(middle**2 / 4 - rest)
        return [*_of_a_square(work, -middle / 2 - root), *_of_a_square(work, -middle / 2 + root)]
    rate, wave = (_rooted(work, sympy.sqrt(rest) / 2 + side * middle / 4) for side in (-1, 1))
    return _swings(work, work.rate("alpha", "α", rate), work.rate("beta", "β", wave))


def _by_numbers(work: Work, monic: list[Expr]) -> Iterator[Expr]:
    """Roots with no handy formula are those for the given values, and hold for no others."""
    if len(work.samples) > 1:
        raise FormulaError(
            Message(
                "the roots of its characteristic polynomial have no short formula; give its symbols values",
                "die Wurzeln des charakteristischen Polynoms haben keine kurze Formel; den Symbolen Werte geben",
            )
        )
    trees = [work.short(one) for one in monic]
    numbers = [float(work.numbers(tree)[0]) for tree in trees]
    roots, per = np.roots(numbers), work.variable.unit.dimension**-1
    if min(abs(a - b) for n, a in enumerate(roots) for b in roots[:n]) < 1e-4 * np.abs(roots).max():
        raise FormulaError(
            Message(
                "its characteristic polynomial has a repeated root; write its coefficients so that it factors",
                "das charakteristische Polynom hat eine mehrfache Wurzel; die Koeffizienten so schreiben, dass es in "
                "Faktoren zerfällt",
            )
        )
    for power, (one, tree, number) in enumerate(zip(monic, trees, numbers, strict=True)):
        work.case += [] if one.is_number else [Comparison("==", (tree, constant(number, (per**power).usual_unit)))]
    for root in sorted((root for root in roots if root.imag >= 0), key=lambda root: (root.imag, root.real)):
        growth = exp(work.rate("r", "r", constant(root.real, per.usual_unit), is_positive=False) * work.x)
        if root.imag:
            wave = _wave(work, constant(root.imag, per.usual_unit), is_damped=True)
            yield from (growth * cos(wave * work.x), growth * sin(wave * work.x))
        else:
            yield growth


def _of_a_factor(work: Work, factor: sympy.Poly) -> list[Expr]:
    monic = [sympy.cancel(one / factor.LC()) for one in factor.all_coeffs()]
    match monic:
        case [_, rest] if size(work.short(rest)) <= _SHORT:
            return [exp(-rest * work.x)]
        case [_, rest]:
            return [exp(-work.rate("delta", "δ", work.short(rest), is_positive=False) * work.x)]
        case [_, linear, rest]:
            return _of_a_quadratic(work, linear, rest)
        case [_, cubic, middle, linear, rest] if cubic == linear == 0:
            return _of_a_biquadratic(work, middle, rest)
    return list(_by_numbers(work, monic))


def _with_real_pairs_joined(factors: list[tuple[Expr, int]], r: Expr) -> list[tuple[Expr, int]]:
    """r⁴ − k⁴ is not split, so that it gives cosh and sinh, and not two exponentials."""
    whole = sympy.Poly(sympy.Mul(*(factor**times for factor, times in factors)), r)
    is_even = whole.degree() in (2, 4) and not any(whole.all_coeffs()[1::2])
    return [(whole.as_expr(), 1)] if is_even else factors


def basis_of(work: Work) -> list[Expr]:
    r = sympy.Dummy("r")
    lowest = next((order for order, one in enumerate(work.coefficients) if not work.is_zero(one)), work.order + 1)
    if lowest > work.order or work.is_zero(work.coefficients[-1]):
        raise FormulaError(
            Message(
                "the factor of its highest derivative is 0; leave that term out",
                "der Faktor der höchsten Ableitung ist 0; diesen Term weglassen",
            )
        )
    work.coefficients[:lowest] = [sympy.S.Zero] * lowest
    polynomial = sympy.together(sum(one * r**power for power, one in enumerate(work.coefficients[lowest:])))
    factors = [(one, times) for one, times in sympy.factor_list(sympy.numer(polynomial))[1] if one.has(r)]
    basis = [work.x**power for power in range(lowest)]
    for factor, times in _with_real_pairs_joined(factors, r) if factors else ():
        shapes = _of_a_factor(work, sympy.Poly(factor, r))
        basis += [work.x**power * one for power in range(times) for one in shapes]
    return basis
