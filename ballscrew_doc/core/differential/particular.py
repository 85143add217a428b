"""One solution with the load: by direct integration, or by a trial solution of the load's own kind."""

from collections.abc import Iterator

import sympy
from sympy.simplify.fu import TR8

from ..algebra.closed_forms import antiderivative
from ..algebra.simplifying import terms_of
from ..algebra.symbolic import Expr
from ..errors import FormulaError
from ..message import Message
from .problem import SOLVABLE, Work

_MOST_TERMS, _HIGHEST_POWER = 40, 12
_LOADS = Message(
    "its right side must be made of powers, exponentials, sines and cosines of {x}",
    "die rechte Seite muss aus Potenzen, Exponential-, Sinus- und Kosinusfunktionen von {x} bestehen",
)


def integrated(work: Work) -> Expr:
    """For an equation with a single derivative, whose factor may vary too."""
    found, x = work.load / work.coefficients[-1], work.x
    if any(part.has(x) for part in found.atoms(sympy.Piecewise, sympy.Max, sympy.Min, sympy.Abs)):
        raise FormulaError(
            Message(
                "its load or its section has a kink or a jump; write one equation for each span",
                "die Last oder der Querschnitt hat einen Knick oder Sprung; für jedes Feld eine Gleichung schreiben",
            )
        )
    if (tapered := _along_a_taper(found, x, work.order)) is not None:
        return tapered
    for _ in range(work.order):
        parts = sympy.apart(found, x) if found.is_rational_function(x) and not found.is_polynomial(x) else found
        terms = sympy.Add.make_args(parts if parts.is_Add else sympy.expand_mul(parts))
        found = sympy.Add(*(antiderivative(term, x) for term in terms))
        if found.has(sympy.Integral):
            raise FormulaError(
                Message(
                    "its right side has no integral in known functions; {solvable}",
                    "die rechte Seite hat kein Integral aus bekannten Funktionen; {solvable}",
                    solvable=SOLVABLE,
                )
            )
        found = found.xreplace({one: _without_its_unit(work, one) for one in found.atoms(sympy.log) if one.has(x)})
    return found


def _along_a_taper(term: Expr, x: Expr, times: int) -> Expr | None:
    """A polynomial over a power of u = 1 + s·x is integrated in u. Partial fractions would take minutes."""
    if not term.is_rational_function(x):
        return None
    below = [one for one, _ in sympy.factor_list(sympy.denom(sympy.together(term)))[1] if one.has(x)]
    if len(below) != 1 or sympy.degree(below[0], x) != 1 or (start := below[0].subs(x, 0)) == 0:
        return None
    slope, u = sympy.factor(below[0].diff(x) / start), sympy.Dummy("u", positive=True)
    constant, varying = sympy.factor(term.subs(x, (u - 1) / slope)).as_independent(u, as_Add=False)
    above, power = sympy.fraction(varying)
    found = sympy.S.Zero
    for (degree,), factor in sympy.Poly(above, u).terms():
        integral = u**degree / power
        for _ in range(times):
            integral = sympy.integrate(integral, u)
        found += sympy.factor(constant * factor / slope**times) * integral
    return found.xreplace({u: 1 + slope * x})


def _without_its_unit(work: Work, logarithm: Expr) -> Expr:
    """ln(l + x) becomes ln(1 + x/l). That only moves the constants."""
    (inside,) = logarithm.args
    start = next((at for place in (0, *work.places) if (at := inside.subs(work.x, place)) != 0), 1)
    return logarithm if inside.subs(work.x, 0) == 1 else sympy.log(sympy.expand(inside / start))


def _slope(argument: Expr, x: Expr) -> Expr:
    if (slope := sympy.expand(argument).diff(x)).has(x):
        raise FormulaError(_LOADS.format(x=Message("the variable", "der Variablen")))
    return slope


def _kinds(work: Work) -> Iterator[tuple[Expr, int, Expr, Expr | None]]:
    """Each term of the load as a constant, a power of the variable, an exponential, and a sine or cosine."""
    x = work.x
    varying = {one: one.rewrite(sympy.exp) for one in work.load.atoms(sympy.sinh, sympy.cosh, sympy.Pow) if one.has(x)}
    load = work.load.xreplace({one: new for one, new in varying.items() if not one.is_Pow or one.exp.has(x)})
    if max(terms_of(load)) > _MOST_TERMS:
        raise FormulaError(
            Message(
                "its right side has more than {most_terms} terms; solve it for each part of the load",
                "die rechte Seite hat mehr als {most_terms} Terme; für jeden Lastanteil einzeln lösen",
                most_terms=_MOST_TERMS,
            )
        )
    for term in sympy.Add.make_args(sympy.expand(TR8(sympy.expand(load, power_exp=False)), power_exp=False)):
        constant, rest = term.as_independent(x, as_Add=False)
        power, growth, turn = 0, sympy.S.One, None
        for factor in sympy.Mul.make_args(rest):
            base, exponent = factor.as_base_exp()
            if base == x and exponent.is_Integer and 0 < exponent <= _HIGHEST_POWER:
                power = int(exponent)
            elif isinstance(factor, sympy.exp):
                growth *= factor
            elif isinstance(factor, sympy.sin | sympy.cos) and turn is None:
                turn = factor
            elif factor != 1:
                raise FormulaError(_LOADS.format(x=work.variable.name))
        yield constant, power, growth, turn


def _amplitude(work: Work, power: int, rate: Expr, wave: Expr) -> tuple[Expr, Expr]:
    """The real and imaginary part of the polynomial u for which u·e^(zx) answers x^power·e^(zx)."""
    r, x = sympy.Dummy("r"), work.x
    polynomial = sympy.Add(*(one * r**order for order, one in enumerate(work.coefficients)))
    shifted = [polynomial.diff(r, k).subs(r, rate + sympy.I * wave) / sympy.factorial(k) for k in range(work.order + 1)]
    parts = [(one.coeff(sympy.I, 0), one.coeff(sympy.I, 1)) for one in map(sympy.expand, shifted)]
    resonant = 0
    while True:
        known = len(work.case)
        if not all(map(work.is_zero, parts[resonant])):
            del work.case[known:]
            break
        resonant += 1
    real, imaginary = parts[resonant]
    norm = sympy.Dummy("norm", real=True)
    inverse = (real - sympy.I * imaginary) * norm if imaginary != 0 else norm
    term = found = inverse * x**power
    for _ in range(power):
        term = -inverse * sum(one * term.diff(x, k) for k, one in enumerate(shifted[resonant + 1 :], 1))
        found += term
    for _ in range(resonant):
        found = sympy.integrate(sympy.expand(found), x)
    found, norm_is = sympy.expand(found), 1 / (real**2 + imaginary**2 if imaginary != 0 else real)
    real, imaginary = (sympy.factor(found.coeff(sympy.I, n)).xreplace({norm: norm_is}) for n in (0, 1))
    return real, imaginary


def by_trial(work: Work) -> Expr:
    found, x = sympy.S.Zero, work.x
    for constant, power, growth, turn in _kinds(work) if work.load != 0 else ():
        rate = sum(_slope(factor.exp, x) for factor in sympy.Mul.make_args(growth) if factor != 1)
        real, imaginary = _amplitude(work, power, sympy.S(rate), _slope(turn.args[0], x) if turn else sympy.S.Zero)
        if turn is None:
            found += constant * growth * real
            continue
        sine, cosine = sympy.sin(*turn.args), sympy.cos(*turn.args)
        along, across = (sine, cosine) if isinstance(turn, sympy.sin) else (cosine, -sine)
        found += constant * growth * real * along + constant * growth * imaginary * across
    return found
