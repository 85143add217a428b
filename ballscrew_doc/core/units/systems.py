"""The units in which a page shows its values: as declared, or in inch and pound-force."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from fractions import Fraction
from functools import cache

from .unit import Unit, unit

_SYSTEM = ContextVar("system", default="")
_US_NAMES = {
    "µm": "µin", "mm": "in", "cm": "in", "m": "in", "km": "mi", "N": "lbf", "kN": "lbf", "kg": "lb", "MPa": "psi",
    "kW": "hp", "K": "°F",
}  # fmt: skip
# Where the names alone would give a unit that nobody uses. A kelvin alone may be a point, so it keeps its zero.
_US_UNITS = {
    "µm": "thou", "N/mm²": "psi", "J": "ft*lbf", "m/min": "ft/min", "N·m/(mm²·min)": "psi*ft/min", "K": "°R",
}  # fmt: skip


@contextmanager
def showing(system: str) -> Iterator[None]:
    token = _SYSTEM.set(system)
    try:
        yield
    finally:
        _SYSTEM.reset(token)


def shown_unit(declared: Unit) -> Unit:
    if _SYSTEM.get() and declared.on_pages is not None:
        declared = declared.on_pages
    if _SYSTEM.get() != "us":
        return declared
    return unit("°F") if declared.is_difference else _in_us(declared)


@cache
def _in_us(declared: Unit) -> Unit:
    if declared.label in _US_UNITS:
        return unit(_US_UNITS[declared.label])
    factors: dict[str, Fraction] = {}
    for name, power in declared.factors:
        factors[_US_NAMES.get(name, name)] = factors.get(_US_NAMES.get(name, name), Fraction(0)) + power
    return Unit(tuple((name, power) for name, power in factors.items() if power))
