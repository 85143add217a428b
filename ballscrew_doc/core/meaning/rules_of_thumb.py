"""Empirical formulas that are made for temperatures as a thermometer shows them, not from absolute zero."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..formulas.dimensions import dimension_of, exact_value
from ..formulas.symbols import Symbol
from ..formulas.tree import (
    Applied,
    Compound,
    Logic,
    Node,
    Number,
    Operation,
    Variable,
    is_operation,
)
from ..units.unit import Unit, unit
from .zeros import is_temperature, is_zero_point, zero_of

_OWN_ZERO = 200.0  # in K: copper has 235, and the vapour pressure of water 243
_BELOW_CELSIUS_ZERO = 272.0
_NAME_OF_A_CONSTANT = re.compile(r"(?:[abcABCkK]|beta|β)(?:_\w+)?")


@dataclass(frozen=True)
class RuleOfThumb:
    scale: Unit  # that it is made for
    term: Node
    temperatures: Sequence[Symbol]  # without its own zeros


def may_name_a_temperature(name: str) -> bool:
    return bool(re.search(r"(?i)^[tθϑ]|temp", name))


def stands_apart(node: Compound, place: int) -> bool:
    """Whether an operand is a formula of its own: an exponent, a function's body, or one of several conditions."""
    is_exponent = (node.name, place) in (("exp", 0), ("^", 1))
    return isinstance(node, Logic) or (place == 0 if isinstance(node, Applied) else is_exponent)


def _parts(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Operation) and not isinstance(node, Applied):
        for place, operand in enumerate(node.operands):
            yield from () if stands_apart(node, place) else _parts(operand)


def _operations(term: Node, *names: str) -> list[Compound]:
    return [part for part in _parts(term) if is_operation(part, *names)]


def _unit_of(node: Node) -> Unit:
    return node.symbol.unit if isinstance(node, Variable) else node.unit if isinstance(node, Number) else Unit()


def _scale_of_a_fit(term: Node) -> Unit | None:
    """B*T^2, where B is given per °C² and T in °C. No law of absolute temperature is written so."""
    per = {(name, -power) for part in _parts(term) for name, power in _unit_of(part).factors if power in (-2, -3)}
    powers = [(_unit_of(one.operands[0]), exact_value(one.operands[1])) for one in _operations(term, "^")]
    return next((base for base, exponent in powers if zero_of(base) and (base.label, exponent) in per), None)


def _added(term: Node) -> set[Symbol]:
    return {one.symbol for part in _operations(term, "+") for one in part.operands if isinstance(one, Variable)}


def _given_zeros(term: Node, values: Mapping[Symbol, float]) -> set[Symbol]:
    """The k in r*(k + T). One with any other name must show more: (T_0 + T_2)/(T_0 + T_1), b/(T_0 + T)."""
    factors = (operand for part in _operations(term, "*", "/") for operand in part.operands)
    found = {symbol for factor in factors for symbol in _added(factor) if _NAME_OF_A_CONSTANT.fullmatch(symbol.name)}
    for above, below in (part.operands for part in _operations(term, "/")):
        is_kelvin = dimension_of(above) == unit("K").dimension
        found |= {one for one in _added(below) if one in _added(above) or (is_kelvin and one.unit.label == "K")}
    return {symbol for symbol in found if _OWN_ZERO <= values.get(symbol, 0) < _BELOW_CELSIUS_ZERO}


def _halves(product: Compound) -> bool:
    numbers = [exact_value(operand) for operand in product.operands]
    return numbers[1] == 2 if product.name == "/" else 0.5 in numbers


def rule_of_thumb(
    term: Node, values: Mapping[Symbol, float], is_difference: Callable[[Symbol], bool]
) -> RuleOfThumb | None:
    zeros = {symbol for symbol in _given_zeros(term, values) if not is_difference(symbol)}

    def is_own_zero(node: Node) -> bool:
        is_large = isinstance(node, Number) and is_temperature(node.unit) and node.value >= _OWN_ZERO
        return (is_large and not is_zero_point(node, values)) or (isinstance(node, Variable) and node.symbol in zeros)

    def has_a_reading(node: Node) -> bool:
        on_a_scale = (part for part in _parts(node) if zero_of(_unit_of(part)))
        return any(not (isinstance(part, Variable) and is_difference(part.symbol)) for part in on_a_scale)

    def zero_in(first: Node, second: Node) -> Node | None:
        """Of '235 K' + T, or of 1 + T/'273.15 K'."""
        if exact_value(first) == 1 and is_operation(second, "/"):
            reading, zero = second.operands
            return zero if is_zero_point(zero, values) and has_a_reading(reading) else None
        is_sum = dimension_of(second) == unit("K").dimension
        return first if is_sum and is_own_zero(first) and has_a_reading(second) else None

    physical = [part.operands[0] for part in _operations(term, "^")]  # (T + '250 K')^4 is radiation
    physical += [one for part in _operations(term, "*", "/") if _halves(part) for one in part.operands]  # a mean
    sums = (part.operands for part in _operations(term, "+") if part not in physical)
    zero = next(filter(None, (zero_in(*pair) for both in sums for pair in (both, both[::-1]))), None)
    scale = _scale_of_a_fit(term) if zero is None else unit("°F" if _unit_of(zero).label in ("°F", "°R") else "°C")
    if scale is None:
        return None
    symbols = (part.symbol for part in _parts(term) if isinstance(part, Variable) and is_temperature(part.symbol.unit))
    return RuleOfThumb(scale, term, [one for one in dict.fromkeys(symbols) if one not in zeros])
