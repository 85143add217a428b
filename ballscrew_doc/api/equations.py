"""Equations of one's own, and new equations derived from them."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import replace
from types import MappingProxyType
from typing import Any

import numpy as np

from ..core.errors import BallscrewError, FormulaError, did_you_mean, quoted
from ..core.formulas.dimensions import dimension_of
from ..core.formulas.evaluate import evaluate
from ..core.formulas.parse import parse_condition, parse_formula
from ..core.formulas.symbols import REAL, Value
from ..core.formulas.symbols import Symbol as CoreSymbol
from ..core.formulas.tree import Node, Search, Variable, as_text, constant, size, substituted, symbols_in
from ..core.meaning.doubts import doubts
from ..core.meaning.rotation import reconciled
from ..core.meaning.temperatures import (
    DIFFERENCE,
    POINT,
    Formulas,
    Temperatures,
    has_temperatures,
    names_a_difference,
)
from ..core.meaning.zeros import is_temperature, zero_of
from ..core.model import equations
from ..core.model.inputs import Given, Inputs
from ..core.model.model import Model
from ..core.runs.calculation import Calculation, calculate
from ..core.units.unit import Unit
from ..core.words.text import Sign, Text, verbatim
from ..typeset.formula import Printer, sign_math
from ..typeset.nodes import EQUALS, Chain, Gap, Letters, Math, Quotient, Words, row
from .display import Step, notebook_math
from .provisos import Proviso
from .quantities import Quantity, registry_of, to_quantity
from .solving import solution
from .symbols import Symbol
from .temperatures import Kinds, held, is_surely_warm, kind_shown, scale_of

_SOLVED = Text("solved for {symbol}", "nach {symbol} aufgelöst")
_SEARCHED = Text("{symbol} is searched numerically", "{symbol} wird numerisch gesucht")
_OPEN = Text(
    "{name} is taken as a difference of temperatures, which gives {taken}. As a point on its scale it would give "
    '{other}. Declare it with kind="temperature" or "difference".',
    "{name} gilt als Temperaturdifferenz; das ergibt {taken}. Als Punkt der Skala ergäbe sich {other}. Mit "
    'kind="temperature" oder "difference" deklarieren.',
)
_PUT_IN = Text("with {symbol} put in", "{symbol} eingesetzt")
_SIMPLIFIED = Text("simplified", "vereinfacht")
_DIFFERENTIATED = Text("differentiated by {symbol}", "nach {symbol} abgeleitet")


def _within_domain(symbol: CoreSymbol, formula: Node) -> tuple[Proviso, ...]:
    must = f"{symbol.name} must be {symbol.domain.describe(symbol.unit)}, but {as_text(formula)} is not"
    return (Proviso((formula,), must, symbol.domain),) if symbol.domain != REAL and not symbol.topic else ()


class Equation:
    """`result` = `formula`, from text or a sympy expression over `symbols`. The dimensions are checked at once.

    `valid` is a condition such as "d < D"; outside it, evaluating raises FormulaError.
    """

    _parents: tuple[Equation, ...] = ()
    _doubts: tuple[Text, ...] = ()
    _how: Text | None = None
    _left: Math | None = None  # ∂y/∂x, for a derivative
    _provisos: tuple[Proviso, ...] = ()
    _kinds: Kinds = MappingProxyType({})  # of the temperatures that are settled
    _remake: Callable[[Kinds], Equation] | None = None  # the same, with more kinds known

    def __init__(
        self, result: Symbol, formula: Any, symbols: Iterable[Symbol] = (), *, source: str = "", valid: str = ""
    ) -> None:
        listed = list(dict.fromkeys(symbols))
        scope = {symbol.name: symbol._core for symbol in listed}
        if len(scope) < len(listed):
            raise FormulaError("two different symbols have the same name; rename one")
        scope.pop(result.name, None)
        if isinstance(formula, str):
            tree = parse_formula(formula, scope)
        else:
            from ..core.algebra.symbolic import from_sympy

            tree = from_sympy(formula, scope)
        conditions = (reconciled(result.name, parse_condition(valid, scope))[0],) if valid else ()
        dimension_of(tree)
        tree, turning = reconciled(result.name, tree, result._core.unit)
        self._doubts = (*doubts(result.name, tree, result._core.unit), *turning)
        written = equations.Equation(result.name, result._core, tree, equations.own_source(source), conditions)
        self._settle(written, {})
        for doubt in self._doubts:
            warnings.warn(doubt.plain(), stacklevel=2)

    def _settle(self, written: equations.Equation, kinds: Kinds) -> None:
        result = written.symbol
        formulas: Formulas = dict([(result, written.tree), *enumerate(written.valid)])
        self._core, self._provisos = written, _within_domain(result, written.tree)
        if not has_temperatures(formulas):
            return
        stated = {s: kind for s in (result, *written.operands) if (kind := s.kind or kinds.get(s.name))}
        temperatures = Temperatures(formulas, stated)
        known = temperatures.settled()
        tree, *valid = temperatures.converted(known).values()
        self._core = replace(written, tree=tree, valid=tuple(valid))
        self._provisos = _within_domain(result, tree)
        known = dict.fromkeys(temperatures.likely_points(known), True) | known
        self._kinds = {s.name: POINT if known[s] else DIFFERENCE for s in (result, *written.operands) if s in known}

        def remake(more: Kinds) -> Equation:
            other = copy(self)
            other._settle(written, {**kinds, **more})
            return other

        self._remake = remake

    @classmethod
    def _of(cls, core: equations.Equation, how: Text | None = None, *parents: Equation) -> Equation:
        equation = cls.__new__(cls)
        equation._core, equation._parents, equation._how = core, parents, how
        equation._kinds = {name: kind for parent in parents for name, kind in parent._kinds.items()}
        return equation

    @property
    def result(self) -> Symbol:
        return Symbol._of(self._core.symbol)

    @property
    def symbols(self) -> tuple[Symbol, ...]:
        """Those that `evaluate` needs values for."""
        return tuple(Symbol._of(symbol) for symbol in self._core.operands if symbol is not self._core.symbol)

    @property
    def expr(self) -> Any:
        """The right side as a sympy expression, with constants in SI."""
        return self._core.expr

    @property
    def derivation(self) -> tuple[Equation, ...]:
        """The equations that this one was derived from, in order, and then itself."""
        return tuple(dict.fromkeys([*(earlier for parent in self._parents for earlier in parent.derivation), self]))

    def _operand(self, symbol: Symbol | str) -> CoreSymbol:
        name, known = symbol if isinstance(symbol, str) else symbol.name, {s.name: s._core for s in self.symbols}
        if name not in known:
            raise FormulaError(f"{self._core.text} has no {quoted(name)}{did_you_mean(name, known)}")
        return known[name]

    def _with(self, kinds: Kinds) -> Equation:
        return self._remake(kinds) if self._remake and kinds.items() - self._kinds.items() else self

    def _for(self, values: Mapping[str, object]) -> Equation:
        """This equation with all that the values say of their temperatures."""
        free = [s._core for s in self.symbols if s.name in values and not (s._core.kind or names_a_difference(s.name))]
        warm = {s.name: POINT for s in free if s.name not in self._kinds and is_surely_warm(values[s.name], s)}
        return self._with(warm | {s.name: kind for s in free if (kind := kind_shown(values[s.name], s))})

    def _open_temperatures(self, values: Mapping[str, object], known: Mapping[str, Value], found: Value) -> list[Text]:
        """A warning for the first temperature whose other reading would give another result."""
        result = self._core.symbol
        typed = [
            (s._core, scale_of(values[s.name], s._core))
            for s in self.symbols
            if s.name in values and is_temperature(s._core.unit)
        ]
        for symbol, scale in [*typed, (result, result.unit)]:
            if zero_of(scale) and symbol.name not in self._kinds and (symbol is not result or not self._has_scales):
                other = self._with({symbol.name: POINT})
                with suppress(FormulaError):
                    if not np.allclose(found, value := other._evaluate(other._values(values, known)), 1e-9, 0):
                        both = (result.amount(np.ravel(one)[0]) for one in (found, value))
                        return [_OPEN(name=symbol.name, **dict(zip(("taken", "other"), both, strict=True)))]
        return []

    @property
    def _has_scales(self) -> bool:
        return any(is_temperature(symbol._core.unit) for symbol in self.symbols)

    def _values(
        self, values: Mapping[str, object], known: Mapping[str, Value] | None = None
    ) -> dict[CoreSymbol, Value]:
        # A derivative takes all values of its equation, also those that have dropped out.
        earlier = {s.name: s._core for s in self._parents[0].symbols} if self._left else {}
        earlier |= {symbol.name: symbol for proviso in self._provisos for symbol in proviso.symbols}
        passed = {earlier.get(name) or self._operand(name): value for name, value in values.items()}
        found = {symbol: held(value, symbol, self._kinds.get(symbol.name)) for symbol, value in passed.items()}
        try:
            np.broadcast_shapes(*map(np.shape, found.values()))
        except ValueError:
            raise FormulaError("the arrays have different lengths; give all the same") from None
        found = {s._core: known[s.name] for s in self.symbols if known and s.name in known} | found
        if lacking := [symbol.name for symbol in self.symbols if symbol._core not in found]:
            raise FormulaError(f"{self._core.text} needs a value for {', '.join(lacking)}")
        for symbol, value in found.items():
            if not np.all(symbol.domain.contains(value)):
                raise FormulaError(f"{symbol.name} must be {symbol.domain.describe(symbol.unit)}")
        return found

    def _evaluate(self, values: Mapping[CoreSymbol, Value]) -> Value:
        result = evaluate(self._core.tree, values)
        for condition in self._core.valid:
            if not np.all(evaluate(condition, {**values, self._core.symbol: result})):
                raise FormulaError(f"{self._core.text} holds only for {as_text(condition)}")
        for proviso in self._provisos:
            if proviso.symbols <= values.keys():  # a derivative needs no value that has dropped out
                proviso.confirm(values)
        return result

    def _worked(self, values: Mapping[str, object]) -> tuple[Equation, dict[CoreSymbol, Value], Value]:
        equation = self._for(values)
        operands = equation._values(values)
        found = equation._evaluate(operands)
        for doubt in equation._open_temperatures(values, {}, found):
            warnings.warn(doubt.plain(), stacklevel=3)
        return equation, operands, found

    def evaluate(self, /, **values: object) -> Quantity:
        """Values are pint quantities of any registry, arrays among them, or texts such as "5 mm".

        The result is in the registry of the values.
        """
        (equation, _, found), result = self._worked(values), self._core.symbol
        return to_quantity(found, result.unit, registry_of(values.values()), equation._kinds.get(result.name))

    def step(self, /, **values: object) -> Step:
        """The worked line for single values."""
        equation, operands, _ = self._worked(values)
        return Step(equation._calculation(operands), equation._core.symbol, registry_of(values.values()))

    def _calculation(self, values: Mapping[CoreSymbol, Value]) -> Calculation:
        if any(np.ndim(value) or symbol.index for symbol, value in values.items()):
            raise FormulaError("a step takes single values; use evaluate for arrays")
        self._evaluate(values)
        core, symbol = replace(self._core, valid=()), self._core.symbol
        model = Model({symbol.topic: verbatim("")}, {s.name: s for s in (*values, symbol)}, equations={core.id: core})
        model.rules[symbol] = lambda run: core
        model.kinds = {s: self._kinds[name] for name, s in model.symbols.items() if name in self._kinds}
        return calculate(model, Inputs({s: Given(value) for s, value in values.items()}), also=[symbol])

    def _derived(
        self, core: equations.Equation, how: Text, again: Callable[..., Equation], *others: Equation
    ) -> Equation:
        parents = (self, *others)
        derived = Equation._of(core, how, *parents)
        if any(parent._remake for parent in parents):
            derived._remake = lambda kinds: again(*(parent._with(kinds) for parent in parents))
        return derived

    def solve_for(self, symbol: Symbol | str, which: int | None = None, *, between: Sequence[object] = ()) -> Equation:
        """The equation rearranged. Of several formulas, `which` picks one, counting from 0.

        Where there is no formula, or `between` gives two values, the root is searched when it is evaluated.
        """
        unknown, left, right = self._operand(symbol), Variable(self._core.symbol), self._core.tree
        if len(between) not in (0, 2):
            raise FormulaError('between takes two values, such as ("1 mm", "50 mm")')
        bounds = [constant(held(end, unknown, self._kinds.get(unknown.name)), unknown.unit) for end in between]
        sought = replace(unknown, kind=self._kinds.get(unknown.name, ""))
        tree = solution(left, substituted(right, {unknown: Variable(sought)}), sought, which, bounds)
        solved = self._derived(
            replace(self._core, id=unknown.name, symbol=unknown, tree=tree, note=None),
            (_SEARCHED if isinstance(tree, Search) else _SOLVED)(symbol=Sign(unknown.shown)),
            lambda parent: parent.solve_for(symbol, which, between=between),
        )
        # Squaring brings in false roots, so the value is put back into the original.
        none = f"{self._core.text} has no solution for {unknown.name} with these values"
        provisos = (Proviso((Variable(unknown),), none, unknown.domain), Proviso((left, right), none), *self._provisos)
        solved._provisos = tuple(proviso.substituted({unknown: tree}) for proviso in provisos)
        return solved

    def substitute(self, other: Equation) -> Equation:
        """This equation with the other's formula in the place of the other's result."""
        if not isinstance(other, Equation):
            raise FormulaError("substitute takes an equation; for a fixed value, one such as Equation(d, \"'14 mm'\")")
        replaced, shared = self._operand(other.result), {s.name: s._core for s in (*self.symbols, self.result)}
        mine, other = self._with(other._kinds), other._with(self._kinds)
        for symbol in (one._core for one in (other.result, *other.symbols) if one.name in shared):
            ours = shared[symbol.name].unit
            if (ours.rotation, zero_of(ours)) != (symbol.unit.rotation, zero_of(symbol.unit)):
                raise FormulaError(f"{symbol.name} has different units in the two equations; declare it once")
        if self.result.name in (symbol.name for symbol in other.symbols):
            raise FormulaError(f"{self.result.name} would stand on both sides; solve for it instead")
        same = {s._core: shared.get(s.name, s._core) for s in other.symbols}
        theirs = other._core.applied(same)
        put: dict[CoreSymbol, Node] = {replaced: theirs.tree}
        valid = (
            *(substituted(c, put) for c in mine._core.valid),
            *(substituted(c, {theirs.symbol: theirs.tree}) for c in theirs.valid),
        )
        core = replace(mine._core, tree=substituted(mine._core.tree, put), valid=valid)
        joined = mine._derived(core, _PUT_IN(symbol=Sign(replaced.shown)), Equation.substitute, other)
        joined._provisos = (
            *(proviso.substituted({old: Variable(new) for old, new in same.items()}) for proviso in other._provisos),
            *_within_domain(replaced, theirs.tree),
            *(proviso.substituted(put) for proviso in mine._provisos),
        )
        return joined

    def simplify(self) -> Equation:
        """This equation in the shortest form that is found. A symbol that cancels needs no value any more."""
        from ..core.algebra.simplifying import short_forms

        tree = min([*short_forms(self._core.tree)[:1], self._core.tree], key=size)
        short = self._derived(replace(self._core, tree=tree), _SIMPLIFIED, Equation.simplify)
        short._provisos, short._left = (
            tuple(one for one in self._provisos if one.symbols <= set(symbols_in(tree))),
            self._left,
        )
        return short

    def differentiate(self, symbol: Symbol | str) -> Equation:
        """The partial derivative. Its result is named like dF_dx and has the quotient of the two units."""
        from ..core.algebra.rearranging import derivative

        by, of = self._operand(symbol), self._core.symbol
        factors = dict(of.unit.factors)
        for name, power in by.unit.factors:
            factors[name] = factors.get(name, 0) - power
        base, mark, subscript = of.shown.partition("_")
        slope_unit = Unit(tuple((name, power) for name, power in factors.items() if power))
        slope = CoreSymbol(f"d{of.name}_d{by.name}", slope_unit, verbatim(""), f"{base}′{mark}{subscript}")
        valid = tuple(substituted(condition, {of: self._core.tree}) for condition in self._core.valid)
        core = equations.Equation(slope.name, slope, derivative(self._core.tree, by), self._core.source, valid)
        derived = self._derived(core, _DIFFERENTIATED(symbol=Sign(by.shown)), lambda one: one.differentiate(symbol))
        derived._left = Quotient(*(row(Letters("∂"), sign_math(part.shown)) for part in (of, by)))
        derived._provisos = self._provisos
        return derived

    def _chains(self, language: str = "en") -> Sequence[Chain]:
        def chain(equation: Equation) -> Chain:
            parts = [row(EQUALS, part) for part in (equation._left, Printer(language)(equation._core.tree)) if part]
            why = [row(Gap(1.5), Words(f"({equation._how.plain(language)})"))] if equation._how else []
            return Chain(sign_math(equation._core.symbol.shown), (*parts, *why))

        return [chain(equation) for equation in self.derivation]

    def __repr__(self) -> str:
        return "\n".join(one._core.text + (f"   ({one._how})" if one._how else "") for one in self.derivation)

    def _repr_latex_(self) -> str:
        return notebook_math(self._chains())


def library_equation(id: str) -> Equation:
    """A built-in equation, by the id that `ballscrew-doc explain` lists, such as "iso-35"."""
    from ..screws.library import SCREW

    if id not in SCREW.equations:
        raise BallscrewError(f"there is no equation {quoted(id)}{did_you_mean(id, SCREW.equations)}")
    return Equation._of(SCREW.equations[id].plain)
