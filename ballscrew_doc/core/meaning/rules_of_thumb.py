"""Empirical formulas that are made for temperatures as a thermometer shows them, not from absolute zero."""

from collections.abc import Callable, Iterator, Mapping

from ..formulas.dimensions import dimension_of, exact_value
from ..formulas.symbols import Symbol
from ..formulas.tree import Node, Number, Operation, Variable, is_operation, walk

OWN_ZERO = 200.0  # in K: copper has 235, and the vapour pressure of water 243
_BELOW_CELSIUS_ZERO = 272.0
_SCALES = ("°C", "°F")


def _operations(tree: Node, name: str) -> Iterator[Operation]:
    return (part for part in walk(tree) if isinstance(part, Operation) and is_operation(part, name))


def fitted_temperatures(tree: Node) -> set[Symbol]:
    """The T in B*T^2, where B is given per °C² and T in °C. No law of absolute temperature is written so."""
    values = (part for part in walk(tree) if isinstance(part, Number | Variable))
    units = (part.unit if isinstance(part, Number) else part.symbol.unit for part in values)
    per = {(name, -power) for one in units for name, power in one.factors if name in _SCALES and power in (-2, -3)}
    powers = (part.operands for part in _operations(tree, "^"))
    return {
        base.symbol
        for base, exponent in powers
        if isinstance(base, Variable) and (base.symbol.unit.label, exact_value(exponent)) in per
    }


def _added(term: Node) -> set[Symbol]:
    return {one.symbol for part in _operations(term, "+") for one in part.operands if isinstance(one, Variable)}


def given_zeros(tree: Node, values: Mapping[Symbol, float], is_difference: Callable[[Symbol], bool]) -> set[Symbol]:
    """The T_0 in (T_0 + T_2)/(T_0 + T_1). In K, it is also the c in b/(c + T), where b is a temperature."""
    return {
        symbol
        for above, below in (part.operands for part in _operations(tree, "/"))
        for symbol in _added(below)
        if OWN_ZERO <= values.get(symbol, 0) < _BELOW_CELSIUS_ZERO and not is_difference(symbol)
        if symbol in _added(above) or (symbol.unit.label == "K" and dimension_of(above) == symbol.unit.dimension)
    }
