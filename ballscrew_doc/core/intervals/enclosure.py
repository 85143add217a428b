"""An interval that holds all values of a formula over a box. mpmath.iv rounds each end outwards."""

import math
import operator
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cache
from typing import Any, assert_never

import mpmath
from mpmath import iv

from ..errors import FormulaError
from ..formulas.dimensions import exact_value
from ..formulas.function_record import BuiltIn
from ..formulas.parse import filled_in
from ..formulas.slopes import slope_in
from ..formulas.symbols import Symbol
from ..formulas.tree import (
    Applied,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Extreme,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    Variable,
    as_text,
    substituted,
    variable_of,
)
from ..units.exact import exact_factor

Interval = Any
Ends = tuple[float, float]
Box = Mapping[Symbol, Ends]
_ANYTHING = iv.mpf([-math.inf, math.inf])
_HUGE = 1e300  # beyond it an end is moved outwards, since exp(exp(x)) would take all memory
_OPERATORS: dict[str, Any] = {"+": operator.add, "-": operator.sub, "*": operator.mul, "neg": operator.neg}
_FINE = mpmath.mp.clone()
_FINE.prec = 100
_ERROR = _FINE.mpf(2) ** -80  # far more than that of mpmath's functions at this precision


class NoValue(Exception):
    """The formula has none anywhere in the box."""


class CannotEnclose(FormulaError):
    """It has a part that is found numerically."""


def ends(interval: Interval) -> Ends:
    low, high = (mpmath.libmp.to_float(end, rnd=way) for end, way in zip(interval._mpi_, "fc", strict=True))
    # An end that is too small for a float would come out as 0.
    low = -1e-300 if -1e-300 < low <= 0 and interval.a != 0 else 0.0 if 0 < low < 1e-300 else low
    high = 1e-300 if 0 <= high < 1e-300 and interval.b != 0 else 0.0 if -1e-300 < high < 0 else high
    return (-math.inf if not low >= -_HUGE else min(low, _HUGE), math.inf if not high <= _HUGE else max(high, -_HUGE))


def _exact(fraction: Fraction) -> Interval:
    return iv.mpf(fraction.numerator) / fraction.denominator


@cache
def _number(node: Number) -> Interval:
    fraction, rest = Fraction(node.text) if node.value else Fraction(0), iv.mpf(1)
    for name, power in node.unit.factors:
        scale, has_pi = exact_factor(name)
        if has_pi or power.denominator > 1:
            rest *= iv.exp(_exact(power) * iv.log(_exact(scale) * (iv.pi if has_pi else 1)))
        else:
            fraction *= scale ** int(power)
    return _exact(fraction) * rest


class Enclosure:
    """Parts of the box where a formula has no value are left out, and `is_whole` then turns false."""

    def __init__(self, box: Box) -> None:
        self.box = box
        self.is_whole = self.is_continuous = True  # of all that was enclosed so far
        self._found: dict[Node, Interval] = {}

    def of(self, node: Node) -> Interval:
        if (found := self._found.get(node)) is None:
            found = self._found[node] = self._worked_out(node)
        return found

    def holds(self, condition: Node) -> bool | None:
        """None if it may hold in one part of the box and fail in another."""
        if isinstance(condition, Logic):
            settles, is_open = condition.name == "or", False
            for part in condition.operands:
                try:
                    held = self.holds(part)
                except NoValue:
                    if not is_open:
                        raise
                    held, self.is_whole = None, False
                if held is settles:
                    return settles
                is_open |= held is None
            return None if is_open else not settles
        assert isinstance(condition, Comparison)
        (left, right), name = map(self.of, condition.operands), condition.name
        low, high = ends(left - right if name[0] != "<" else right - left)
        if name in ("==", "!="):
            return name == "==" if low == high == 0 else name == "!=" if low > 0 or high < 0 else None
        if name.endswith("="):
            return True if low >= 0 else False if high < 0 else None
        return True if low > 0 else False if high <= 0 else None

    def _worked_out(self, node: Node) -> Interval:
        match node:
            case Variable(symbol):
                return iv.mpf(self.box.get(symbol, (-math.inf, math.inf)))
            case Number():
                return _number(node)
            case Pi():
                return +iv.pi
            case Arithmetic("/", (above, below)):
                return self._divided(self.of(above), self.of(below))
            case Arithmetic("^", (base, exponent)):
                return self._power(self.of(base), exponent)
            case Arithmetic():
                return _OPERATORS[node.name](*map(self.of, node.operands))
            case Call():
                return self._call(node)
            case Conditional():
                return self._cases(*node.operands)
            case Applied():
                return self.of(node.body)
            case TableCell():
                return self.of(node.as_cases)
            case Calculus("derivative", (_, _, place)):
                return self.of(substituted(slope_in(node), {variable_of(node): place}))
            case (
                Comparison()
                | Logic()
                | Calculus()
                | Extreme()
                | Search()
                | System()
                | OverRows()
                | Item()
                | RowByRow()
                | RunningSum()
                | Lookup()
            ):
                raise CannotEnclose(f"{as_text(node)[:60]} has no interval")
            case _:
                assert_never(node)

    def _divided(self, above: Interval, below: Interval) -> Interval:
        low, high = ends(below)
        if low == high == 0:
            raise NoValue
        self.is_whole &= low > 0 or high < 0
        return above / below

    def _cut_to(self, interval: Interval, least: float, most: float) -> Ends:
        low, high = ends(interval)
        if low > most or high < least:
            raise NoValue
        self.is_whole &= least <= low and high <= most
        return max(low, least), min(high, most)

    def _power(self, base: Interval, exponent: Node) -> Interval:
        exact = exact_value(exponent)
        if exact is not None and exact.denominator == 1 and abs(exact) <= 1000:
            whole = iv.mpf(ends(base)) ** abs(int(exact))
            return whole if exact >= 0 else self._divided(iv.mpf(1), whole)
        power = self.of(exponent)
        if ends(base)[0] <= 0 and (exact is None or exact.denominator == 1):
            low, high = ends(power)
            if ends(base)[0] < 0 and not high < math.floor(max(low, -_HUGE)) + 1 > low > math.floor(max(low, -_HUGE)):
                self.is_whole = False  # a negative base has a value at whole exponents
                return _ANYTHING
        low, high = self._cut_to(base, 0, math.inf)
        self.is_whole &= low > 0 or ends(power)[0] > 0
        if high == 0:
            return iv.mpf([0, 0 if ends(power)[0] > 0 else 1])
        return iv.exp(iv.mpf(ends(power * iv.log(iv.mpf([low, high])))))

    def _cases(self, test: Node, then: Node, otherwise: Node) -> Interval:
        if (held := self.holds(test)) is not None:
            return self.of(then if held else otherwise)
        self.is_continuous = False
        found: list[float] = []
        for branch in (then, otherwise):
            try:
                found += ends(self.of(branch))
            except NoValue:
                self.is_whole = False
        if not found:
            raise NoValue
        return iv.mpf([min(found), max(found)])

    def _call(self, node: Call) -> Interval:
        function = node.function
        if isinstance(function.interval, str) and function.interval:
            return self.of(filled_in(function.interval, a=node.operands[0], b=node.operands[-1]))
        if not function.interval and not function.trend:
            raise CannotEnclose(f"{node.name}() has no interval")
        arguments = [*map(self.of, node.operands)]
        if callable(function.interval):
            return function.interval(iv, *(iv.mpf(ends(one)) for one in arguments))
        given = [self._cut_to(arguments[0], *function.span), *map(ends, arguments[1:])]
        if function.shape != "picks" and any(low != high for low, high in given[1:]):
            self.is_whole = False
            return _ANYTHING
        at_ends = [_around(function, end) for end in zip(*given, strict=True)]
        low, high = at_ends[:: 1 if function.trend == "rises" else -1]
        self.is_continuous &= function.shape != "jumps" or low == high
        self.is_whole &= all(_FINE.isfinite(y[0]) or math.isinf(x) for x, y in zip(given[0], at_ends, strict=True))
        return iv.mpf([low[0], high[1]])


def _around(function: BuiltIn, arguments: Sequence[float]) -> tuple[Any, Any]:
    """Just below and just above its value there."""
    if math.isinf(arguments[0]) and function.shape == "jumps" and function.gives == "whole":
        return _FINE.mpf(arguments[0]), _FINE.mpf(arguments[0])
    value = function.applied_in(_FINE, function.in_mpmath, [*map(_FINE.mpf, arguments)])
    if not _FINE.isfinite(value) or function.shape == "picks" or (function.shape == "jumps" and _FINE.isint(value)):
        return value, value
    return value - abs(value) * _ERROR, value + abs(value) * _ERROR
