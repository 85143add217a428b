"""Symbols and equations of one's own, and new equations derived from them."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..core import equations
from ..core.calculation import Calculation, calculate
from ..core.dimensions import dimension_of
from ..core.doubts import doubts
from ..core.errors import BallscrewError, FormulaError, did_you_mean, quoted
from ..core.evaluate import evaluate
from ..core.inputs import Given, Inputs
from ..core.model import Model
from ..core.parse import KEYWORDS, NAME, parse_condition, parse_formula
from ..core.rotation import reconciled
from ..core.symbols import POSITIVE, REAL, Value, shown_from_name
from ..core.symbols import Symbol as CoreSymbol
from ..core.text import Sign, Text, verbatim
from ..core.tree import Node, as_text, substituted
from ..core.units import Unit
from ..core.units import unit as read_unit
from ..typeset.formula import Printer, sign_math
from ..typeset.nodes import EQUALS, Chain, Gap, Letters, Math, Quotient, Words, row
from .display import Step, notebook_math
from .quantities import Quantity, registry_of, to_quantity, to_si

_SOLVED = Text("solved for {symbol}", "nach {symbol} aufgelöst")
_PUT_IN = Text("with {symbol} put in", "{symbol} eingesetzt")
_DIFFERENTIATED = Text("differentiated by {symbol}", "nach {symbol} abgeleitet")


class Symbol:
    """A quantity with a unit. `tau_perm` prints as τ with a subscript. A positive symbol refuses other values."""

    def __init__(self, name: str, unit: str = "", description: str = "", *, positive: bool = False) -> None:
        if not re.fullmatch(NAME, name) or name in KEYWORDS:
            raise FormulaError(f"{quoted(name)} cannot be a name; use letters, digits and _, a letter first")
        domain = POSITIVE if positive else REAL
        self._core = CoreSymbol(name, read_unit(unit), verbatim(description), shown_from_name(name), domain, key=name)

    @classmethod
    def _of(cls, core: CoreSymbol) -> Symbol:
        symbol = cls.__new__(cls)
        symbol._core = core
        return symbol

    @property
    def name(self) -> str:
        return self._core.name

    @property
    def unit(self) -> str:
        return self._core.unit.label

    @property
    def expr(self) -> Any:
        """The sympy symbol, for building a formula."""
        from ..core.symbolic import sympy_symbol

        return sympy_symbol(self._core)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Symbol) and other._core is self._core

    def __hash__(self) -> int:
        return hash(self._core)

    def __repr__(self) -> str:
        return f"Symbol({self.name!r}, {self.unit!r})"


class Equation:
    """`result` = `formula`, from text or a sympy expression over `symbols`. The dimensions are checked at once.

    `valid` is a condition such as "d < D"; outside it, evaluating raises FormulaError.
    """

    _parents: tuple[Equation, ...] = ()
    _doubts: tuple[Text, ...] = ()
    _how: Text | None = None
    _left: Math | None = None  # ∂y/∂x, for a derivative
    _undoes: equations.Equation | None = None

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
            from ..core.symbolic import from_sympy

            tree = from_sympy(formula, scope)
        conditions = (reconciled(result.name, parse_condition(valid, scope))[0],) if valid else ()
        dimension_of(tree)
        tree, turning = reconciled(result.name, tree, result._core.unit)
        self._doubts = (*doubts(result.name, tree, result._core.unit), *turning)
        self._core = equations.Equation(result.name, result._core, tree, equations.own_source(source), conditions)
        for doubt in self._doubts:
            warnings.warn(doubt.plain(), stacklevel=2)

    @classmethod
    def _of(cls, core: equations.Equation, how: Text | None = None, *parents: Equation) -> Equation:
        equation = cls.__new__(cls)
        equation._core, equation._parents, equation._how = core, parents, how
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

    def _values(
        self, values: Mapping[str, object], known: Mapping[str, Value] | None = None
    ) -> dict[CoreSymbol, Value]:
        # A derivative takes all values of its equation, also those that have dropped out.
        dropped = {s.name for s in self._parents[0].symbols if s not in self.symbols} if self._left else set()
        needed = {self._operand(name): value for name, value in values.items() if name not in dropped}
        found = {symbol: to_si(value, symbol) for symbol, value in needed.items()}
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
        if self._undoes:  # squaring brings in false roots, so the value is put back into the original
            back = evaluate(self._undoes.tree, {**values, self._core.symbol: result}, np.False_)
            wanted = values[self._undoes.symbol]
            if not np.all(
                self._core.symbol.domain.contains(result) & ((wanted == 0) | np.isclose(back, wanted, 1e-6, 0))
            ):
                raise FormulaError(
                    f"{self._undoes.text} has no solution for {self._core.symbol.name} with these values"
                )
        return result

    def evaluate(self, /, **values: object) -> Quantity:
        """Values are pint quantities of any registry, arrays among them, or texts such as "5 mm".

        The result is in the registry of the values.
        """
        return to_quantity(self._evaluate(self._values(values)), self._core.symbol.unit, registry_of(values.values()))

    def step(self, /, **values: object) -> Step:
        """The worked line for single values."""
        return Step(self._calculation(self._values(values)), self._core.symbol, registry_of(values.values()))

    def _calculation(self, values: Mapping[CoreSymbol, Value]) -> Calculation:
        if any(np.ndim(value) or symbol.index for symbol, value in values.items()):
            raise FormulaError("a step takes single values; use evaluate for arrays")
        self._evaluate(values)
        core, symbol = replace(self._core, valid=()), self._core.symbol
        model = Model({symbol.topic: verbatim("")}, {s.name: s for s in (*values, symbol)}, equations={core.id: core})
        model.rules[symbol] = lambda run: core
        return calculate(model, Inputs({s: Given(value) for s, value in values.items()}), also=[symbol])

    def solve_for(self, symbol: Symbol | str, which: int | None = None) -> Equation:
        """The equation rearranged. Of several solutions, `which` picks one, counting from 0."""
        from ..core.algebra import rearranged

        unknown = self._operand(symbol)
        trees = rearranged(self._core.symbol, self._core.tree, unknown)
        if not trees:
            raise FormulaError(f"sympy finds no real solution of {self._core.text} for {unknown.name}")
        if (which is None and len(trees) > 1) or not 0 <= (which or 0) < len(trees):
            listed = "; ".join(f"which={number}: {as_text(tree)}" for number, tree in enumerate(trees))
            raise FormulaError(f"{unknown.name} has {len(trees)} solutions; declare it positive, or pick one: {listed}")
        core = replace(self._core, id=unknown.name, symbol=unknown, tree=trees[which or 0], note=None)
        solved = Equation._of(core, _SOLVED(symbol=Sign(unknown.shown)), self)
        solved._undoes = self._core
        return solved

    def substitute(self, other: Equation) -> Equation:
        """This equation with the other's formula in the place of the other's result."""
        if not isinstance(other, Equation):
            raise FormulaError("substitute takes an equation; for a fixed value, one such as Equation(d, \"'14 mm'\")")
        replaced, shared = self._operand(other.result), {s.name: s._core for s in (*self.symbols, self.result)}
        for symbol in (other.result, *other.symbols):
            if symbol.name in shared and shared[symbol.name].unit.rotation != symbol._core.unit.rotation:
                raise FormulaError(f"{symbol.name} has different units in the two equations; declare it once")
        if self.result.name in (symbol.name for symbol in other.symbols):
            raise FormulaError(f"{self.result.name} would stand on both sides; solve for it instead")
        theirs = other._core.applied({s._core: shared.get(s.name, s._core) for s in other.symbols})
        put: dict[CoreSymbol, Node] = {replaced: theirs.tree}
        valid = (
            *(substituted(c, put) for c in self._core.valid),
            *(substituted(c, {theirs.symbol: theirs.tree}) for c in theirs.valid),
        )
        core = replace(self._core, tree=substituted(self._core.tree, put), valid=valid)
        return Equation._of(core, _PUT_IN(symbol=Sign(replaced.shown)), self, other)

    def differentiate(self, symbol: Symbol | str) -> Equation:
        """The partial derivative. Its result is named like dF_dx and has the quotient of the two units."""
        from ..core.algebra import derivative

        by, of = self._operand(symbol), self._core.symbol
        factors = dict(of.unit.factors)
        for name, power in by.unit.factors:
            factors[name] = factors.get(name, 0) - power
        base, mark, subscript = of.shown.partition("_")
        slope_unit = Unit(tuple((name, power) for name, power in factors.items() if power))
        slope = CoreSymbol(f"d{of.name}_d{by.name}", slope_unit, verbatim(""), f"{base}′{mark}{subscript}")
        valid = tuple(substituted(condition, {of: self._core.tree}) for condition in self._core.valid)
        core = equations.Equation(slope.name, slope, derivative(self._core.tree, by), self._core.source, valid)
        derived = Equation._of(core, _DIFFERENTIATED(symbol=Sign(by.shown)), self)
        derived._left = Quotient(*(row(Letters("∂"), sign_math(part.shown)) for part in (of, by)))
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
    from ..screws import SCREW

    if id not in SCREW.equations:
        raise BallscrewError(f"there is no equation {quoted(id)}{did_you_mean(id, SCREW.equations)}")
    return Equation._of(SCREW.equations[id])
