"""Buckling loads and natural frequencies: the values at which the conditions allow a solution other than 0."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import sympy

from ..algebra.isolate import searched
from ..algebra.symbolic import Expr
from ..errors import FormulaError
from ..formulas.evaluate import evaluate
from ..formulas.parse import filled_in
from ..formulas.symbols import POSITIVE, Symbol
from ..formulas.tree import (
    Comparison,
    Extreme,
    Node,
    Number,
    Variable,
    binary,
    negative,
    symbols_in,
)
from ..message import Message
from ..model.derived import Eigenvalue, Helper
from ..units.unit import Unit
from .constants import LinearSystem, determinant, reduced, summed, times
from .problem import Work
from .roots import bracket

_ZERO = Number("0")
_LONGEST_RATIO = 5  # operations
_TO_WAVES = Message(
    "no value of {name} above 0 makes it swing or buckle; check the signs in the equation",
    "bei keinem Wert von {name} über 0 schwingt oder knickt es; die Vorzeichen der Gleichung prüfen",
)


def extent_of(work: Work) -> tuple[Expr, Expr]:
    places = sorted(work.places, key=lambda place: work.numbers(work.into.back(place))[0])
    if len(places) < 2:
        raise FormulaError(
            Message(
                "an eigenvalue needs conditions at two places, such as 0 and l",
                "ein Eigenwert braucht Bedingungen an zwei Stellen, etwa 0 und l",
            )
        )
    return places[0], places[-1]


def _value_for(work: Work, wave: Expr) -> Expr:
    """The eigenvalue with which cos(wave·x) solves the equation."""
    assert work.problem.eigenvalue
    unknown, name = work.into.of(Variable(work.problem.eigenvalue)), work.problem.eigenvalue.name
    polynomial = sympy.expand(sum(one * (sympy.I * wave) ** order for order, one in enumerate(work.coefficients)))
    powers = sympy.Poly(sympy.numer(sympy.together(polynomial)), unknown).terms()
    if polynomial.has(sympy.I) or len(powers) != 2:
        raise FormulaError(
            Message(
                "{name} must stand as one factor, or as its square, and all derivatives be of even order",
                "{name} muss als ein Faktor oder als dessen Quadrat vorkommen, und alle Ableitungen müssen gerade "
                "Ordnung haben",
                name=name,
            )
        )
    ((high,), above), ((low,), below) = powers
    return sympy.factor(-below / above) ** sympy.Rational(1, high - low)


def _factors(whole: Expr, root: Expr) -> list[Expr]:
    """Those that can be 0 for a root above 0, each with a change of sign there."""
    found = []
    for factor, _ in sympy.factor_list(sympy.numer(sympy.together(whole)))[1]:
        if factor.has(root) and not factor.is_positive and not isinstance(factor, sympy.sinh | sympy.cosh):
            halves = {sympy.cos(root) - 1: sympy.sin(root / 2), sympy.cos(root) + 1: sympy.cos(root / 2)}
            found.append(halves.get(factor, factor))
    return found


def _usual_form(work: Work, factors: Sequence[Expr], root: Expr) -> Comparison:
    """sin λ·cosh λ − cos λ·sinh λ = 0 is known as tan λ = tanh λ."""
    if len(factors) > 1 or not factors[0].is_Add:
        return Comparison("==", (work.into.back(sympy.Mul(*factors)), _ZERO))
    whole, tangents = factors[0], {sympy.sin: (sympy.tan, sympy.cos), sympy.sinh: (sympy.tanh, sympy.cosh)}
    divided = whole.xreplace({f(root): tan(root) * cos(root) for f, (tan, cos) in tangents.items()})
    if len(inner := _factors(divided, root)) == 2 and sympy.cos(root) in inner:
        whole = next(one for one in inner if one != sympy.cos(root))
    terms = sympy.Add.make_args(sympy.expand(whole))
    left = [one for one in terms if one.has(sympy.tan)] or [one for one in terms if one.has(root)]
    sign = -1 if all(one.could_extract_minus_sign() for one in left) else 1
    sides = sign * sympy.Add(*left), sign * (sympy.Add(*left) - whole)
    return Comparison("==", tuple(work.short(side) for side in sides))


def _exact(factor: Expr, root: Expr, value: float) -> Expr | None:
    multiple = sympy.Rational(round(12 * value / np.pi), 12) * sympy.pi
    return multiple if abs(float(multiple) - value) < 1e-9 and factor.subs(root, multiple) == 0 else None


class Eigenproblem:
    def __init__(self, work: Work, basis: Sequence[Expr], constants: Sequence[Symbol]) -> None:
        problem, x = work.problem, work.x
        assert problem.eigenvalue
        self.work, self.constants, self.unknown = work, constants, problem.eigenvalue
        self.start, self.end = extent_of(work)
        length = self.end - self.start
        waves = {one.args[0] / x for shape in basis for one in shape.atoms(sympy.cos)}
        if len(waves) != 1:
            raise FormulaError(_TO_WAVES.format(name=self.unknown.name))
        self.wave, self.root = waves.pop(), problem.new_symbol("lambda", "λ", Unit(), POSITIVE)
        root = work.into.of(Variable(self.root))
        self.value = _value_for(work, self.wave).xreplace({self.wave: root / length})
        # All in the root: the other abbreviations through the eigenvalue, and that through the wave number.
        self.in_root = {work.into.of(Variable(self.unknown)): self.value, self.wave: root / length}
        for one in work.abbreviations:
            self.in_root.setdefault(work.into.of(Variable(one.symbol)), work.into.of(one.tree).xreplace(self.in_root))
        self.basis = [shape.subs(x, x - self.start) for shape in basis]
        self.system = LinearSystem.of(work, self.basis, sympy.S.Zero, constants)
        self.rows = [[entry.xreplace(self.in_root) for entry in row] for row in self.system.rows]

    def solved(self) -> Eigenvalue:
        work, root = self.work, self.work.into.of(Variable(self.root))
        whole = reduced(determinant(self.rows))
        if whole == 0:
            raise FormulaError(
                Message(
                    "it has no unique solution: the conditions repeat each other, or leave it free to move",
                    "es gibt keine eindeutige Lösung: die Bedingungen wiederholen sich oder lassen eine Bewegung frei",
                )
            )
        if not (factors := _factors(whole, root)):
            raise FormulaError(_TO_WAVES.format(name=self.unknown.name))
        trees = [work.into.back(one) for one in factors]
        is_fixed, kinds = all(symbols_in(tree) == (self.root,) for tree in trees), set()
        for sample in work.samples:
            at, *bounds = bracket(trees, self.root, work.problem.mode, sample)
            kinds.add(at)
            sample[self.root] = evaluate(searched(trees[at], _ZERO, self.root, bounds), sample)
            if is_fixed:
                for other in work.samples:
                    other[self.root] = sample[self.root]
                break
        if len(kinds) > 1:
            raise FormulaError(
                Message(
                    "which kind of mode comes first depends on the values; give its symbols values",
                    "welche Eigenform zuerst kommt, hängt von den Werten ab; den Symbolen Werte geben",
                )
            )
        exact = _exact(factors[at], root, float(work.samples[0][self.root])) if is_fixed else None
        self.in_root = {old: new.subs(root, exact or root) for old, new in self.in_root.items()}
        self.rows = [[entry.subs(root, exact or root) for entry in row] for row in self.rows]
        for symbol in (self.unknown, *(one.symbol for one in work.abbreviations)):
            tree = work.into.back(self.in_root[work.into.of(Variable(symbol))])
            for sample in work.samples:
                sample[symbol] = evaluate(tree, sample, np.False_)
        wave_number = Comparison("==", (work.into.back(self.wave), work.short(root / (self.end - self.start))))
        return Eigenvalue(
            work.problem.mode,
            self.root,
            wave_number,
            work.short(whole),
            _usual_form(work, factors, root),
            trees,
            at,
            None if exact is None else work.into.back(exact),
            Helper(self.unknown, self._formula(root)),
            float(work.samples[0][self.root]),
        )

    def _formula(self, root: Expr) -> Node:
        """(λ/l)²·√(EI/μ) in the place of √(EI·λ⁴/(l⁴·μ))."""
        base, power = self.value.as_base_exp()
        if power == 1:
            return self.work.short(self.value)
        outside, inside = sympy.S.One, sympy.S.One
        for factor in sympy.Mul.make_args(base):
            one, times_ = factor.as_base_exp()
            if (times_ * power).is_even:
                outside *= one ** (times_ * power)
            else:
                inside *= factor
        rest = (
            filled_in("sqrt(a)", a=self.work.short(inside)) if power == sympy.S.Half else self.work.short(inside**power)
        )
        return rest if outside == 1 else binary("*", self.work.short(outside), rest)

    def ratios(self) -> list[Expr]:
        """The constants, with one of them 1: the cofactors of the row that the others decide best."""
        work, count = self.work, len(self.rows)
        units = [
            (self.end - self.start) ** sympy.degree(one, work.x) if one.is_polynomial(work.x) else 1
            for one in self.basis
        ]
        rows = [[entry / size for entry, size in zip(row, units, strict=True)] for row in self.rows]
        matrix = np.array([[work.numbers(work.into.back(entry))[0] for entry in row] for row in rows])
        matrix /= np.maximum(np.abs(matrix).max(axis=1, keepdims=True), 1e-300)
        ranks = [np.linalg.svd(np.delete(matrix, row, axis=0), compute_uv=False)[-1] for row in range(count)]
        if max(ranks) < 1e-9 and count > 2:
            raise FormulaError(
                Message(
                    "two shapes belong to this eigenvalue, so its mode shape is not unique",
                    "zu diesem Eigenwert gehören zwei Formen, die Eigenform ist also nicht eindeutig",
                )
            )
        left_out = max(range(count), key=lambda row: (ranks[row] > 0.01 * max(ranks), row))
        others = [row for number, row in enumerate(rows) if number != left_out]
        shares = np.abs(np.linalg.svd(np.delete(matrix, left_out, axis=0))[2][-1])
        cofactors = [
            (-1) ** n * reduced(determinant([[*row[:n], *row[n + 1 :]] for row in others])) for n in range(count)
        ]
        clear = [one for one, share in zip(cofactors, shares, strict=True) if share > 0.01 * shares.max()]
        pivot = min(clear, key=sympy.count_ops)
        return [
            sympy.factor(one / pivot) / size if share > 1e-10 * shares.max() else sympy.S.Zero
            for one, size, share in zip(cofactors, units, shares, strict=True)
        ]

    def shape(self, ratios: Sequence[Expr]) -> tuple[Node, Expr, list[Helper]]:
        """With a largest value of 1; the same for sympy; and the step that scales it, unless that is 1."""
        work, x = self.work, self.work.x
        shapes = [one.xreplace(self.in_root) for one in self.basis]
        share = replace(work.variable, name="xi", shown="ξ", unit=Unit())
        along = {x: self.start + (self.end - self.start) * work.into.of(Variable(share))}
        plain = sum(ratio * shape for ratio, shape in zip(ratios, shapes, strict=True))
        over_one = self._over_one(plain, along)
        high, low = (
            work.numbers(Extreme(name, (Variable(share), over_one, _ZERO, Number("1"))))[0]
            for name in ("maximum", "minimum")
        )
        if -low > high * (1 + 1e-9):
            return self.shape([-ratio for ratio in ratios])
        self.signed, later = self._named(ratios)
        ratios, plain = self.signed, sum(ratio * shape for ratio, shape in zip(self.signed, shapes, strict=True))
        over_one = self._over_one(plain, along)
        tree = summed([self._term(ratio, shape) for ratio, shape in zip(ratios, shapes, strict=True) if ratio != 0])
        if abs(high - 1) < 1e-9 and not set(symbols_in(over_one)) - {self.root}:
            return tree, plain, later
        scale = work.declared(
            "A", "A", Extreme("maximum", (Variable(share), over_one, _ZERO, Number("1"))), Unit(), POSITIVE
        )
        return binary("/", tree, Variable(scale.symbol)), plain / work.into.of(Variable(scale.symbol)), [*later, scale]

    def _over_one(self, shape: Expr, along: dict[Expr, Expr]) -> Node:
        terms = ((term.xreplace(along), term.is_polynomial(self.work.x)) for term in sympy.Add.make_args(shape))
        return self.work.into.back(sympy.Add(*(sympy.cancel(term) if is_plain else term for term, is_plain in terms)))

    def _named(self, ratios: Sequence[Expr]) -> tuple[list[Expr], list[Helper]]:
        """A long constant becomes a step, and one that is the same but for its sign refers to that."""
        work, named, steps = self.work, list(ratios), []
        for at, constant in enumerate(self.constants):
            if sympy.count_ops(ratio := named[at]) > _LONGEST_RATIO:
                steps.append(Helper(constant, work.short(ratio)))
                for sample in work.samples:
                    sample[constant] = evaluate(steps[-1].tree, sample, np.False_)
                symbol = work.into.of(Variable(constant))
                named = [symbol * share if (share := sympy.cancel(one / ratio)).is_Integer else one for one in named]
        return named, steps

    def _term(self, ratio: Expr, shape: Expr) -> Node:
        if abs(ratio) == 1:
            return self.work.into.back(shape) if ratio == 1 else negative(self.work.into.back(shape))
        return (
            self.work.short(ratio * shape)
            if shape.is_polynomial(self.work.x)
            else times(self.work.short(ratio), shape, self.work)
        )
