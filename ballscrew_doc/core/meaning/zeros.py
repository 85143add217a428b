"""Where each scale of temperature has its zero."""

from collections.abc import Mapping
from fractions import Fraction

from ..formulas.dimensions import dimension_of
from ..formulas.symbols import Symbol
from ..formulas.tree import Node, Number, Variable, walk
from ..units.unit import Unit, unit

ZEROS = {"°C": Fraction("273.15"), "°F": Fraction("459.67") * 5 / 9, "K": Fraction(0), "°R": Fraction(0)}


def is_temperature(shown_in: Unit) -> bool:
    return shown_in.dimension == unit("K").dimension


def zero_of(shown_in: Unit) -> Fraction:
    """What is to be added to a held value, in K, if it is a point."""
    return ZEROS.get(shown_in.label, Fraction(0))


def is_zero_point(node: Node, values: Mapping[Symbol, float]) -> bool:
    """273.15 K or 459.67 °R, typed or given."""
    if not isinstance(node, Number | Variable) or dimension_of(node) != unit("K").dimension:
        return False
    value = node.value if isinstance(node, Number) else values.get(node.symbol, 0.0)
    return any(abs(value - zero) < 0.2 for zero in (ZEROS["°C"], ZEROS["°F"]))


def has_zero_point(formula: Node) -> bool:
    return any(is_zero_point(part, {}) for part in walk(formula))


def from_absolute_zero(shown_in: Unit) -> Unit:
    """With K for each scale, since 391 K are no 391 °C."""
    factors: dict[str, Fraction] = {}
    for name, power in (("K" if name in ZEROS else name, power) for name, power in shown_in.factors):
        factors[name] = factors.get(name, Fraction(0)) + power
    return Unit(tuple((name, power) for name, power in factors.items() if power))
