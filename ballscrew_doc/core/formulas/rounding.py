"""Arithmetic in which the noise of unit conversion does not tip a comparison, a floor or a difference."""

from collections.abc import Callable
from typing import Any

import numpy as np

from .symbols import Value

NOISE = 1e-12
_CANCELLED = 4e-15


def compare(relation: str, left: Value, right: Value) -> Value:
    equal = np.abs(left - right) <= NOISE * np.maximum(np.abs(left), np.abs(right))
    if relation in ("==", "!="):
        return equal if relation == "==" else ~equal
    ordered = np.less(left, right) if relation[0] == "<" else np.greater(left, right)
    return ordered | equal if relation.endswith("=") else ordered & ~equal


def add(left: Value, right: Value) -> Value:
    total = np.add(left, right)
    return total * (np.abs(total) > _CANCELLED * np.abs(left)) + 0.0


def total(terms: Value, **along: Any) -> Value:
    found = np.sum(terms, **along)
    return found * (np.abs(found) > _CANCELLED * np.sum(np.abs(terms), **along)) + 0.0


def running_total(terms: Value) -> Value:
    found = np.cumsum(terms, axis=-1)
    return found * (np.abs(found) > _CANCELLED * np.cumsum(np.abs(terms), axis=-1)) + 0.0


def _exact_at_zeros(function: Callable[[Value], Value]) -> Callable[[Value], Value]:
    def of(angle: Value) -> Value:
        value = function(angle)
        return value * (np.abs(value) > 1e-15 * np.abs(angle)) + 0.0

    return of


sin, cos = _exact_at_zeros(np.sin), _exact_at_zeros(np.cos)


def floor(value: Value) -> Value:
    whole = np.round(value)
    return np.where(np.abs(value - whole) <= NOISE * np.abs(value), whole, np.floor(value))[()]


def precise_floor(math: Any, value: Any) -> Any:
    """`math` is a context of mpmath."""
    return math.nint(value) if math.almosteq(value, math.nint(value), 1e-30) else math.floor(value)


def round_half_up(value: Value, places: Value = 0) -> Value:
    """Halves go away from 0, as by hand."""
    scale = np.where(np.round(places) == places, 10.0**places, np.nan)
    return np.sign(value) * floor(np.abs(value) * scale + 0.5) / scale + 0.0
