"""The n-th root of a characteristic equation, counted from the lowest above 0. It needs no sympy."""

from collections.abc import Sequence

import numpy as np

from ..errors import FormulaError
from ..formulas.evaluate import Values, evaluate, size_of
from ..formulas.symbols import Symbol, Value
from ..formulas.tree import Node, constant
from ..message import Message
from ..model.points import decide

MOST_MODES = 20
_SMALL = np.array([size * 10.0**power for power in range(-12, -1) for size in (1, 1.5, 2, 3, 5, 7)] + [0.1, 0.15])
_PLACES = np.concatenate([_SMALL, np.arange(2, 40 * (MOST_MODES + 1)) / 10])  # none is a simple multiple of π


def _signs(factor: Node, root: Symbol, values: Values, places: Value) -> Value:
    """Near 0 a determinant may be lost in rounding; it then has no sign."""
    known = {**values, root: places}
    with np.errstate(all="ignore"):
        found = evaluate(factor, known, np.False_)
        return np.where((places < 0.2) & (np.abs(found) <= 1e-11 * size_of(factor, known)), np.nan, np.sign(found))


def _root_in(factor: Node, root: Symbol, values: Values, low: Value, high: Value) -> Value:
    first = _signs(factor, root, values, np.asarray(low))
    for _ in range(45):
        middle = (low + high) / 2
        is_before = np.sign(evaluate(factor, {**values, root: middle}, np.False_)) == first
        low, high = np.where(is_before, middle, low), np.where(is_before, high, middle)
    return low


def _the_same(numbers: Value) -> int:
    decide(numbers == np.ravel(numbers)[0])
    return int(np.ravel(numbers)[0])


def bracket(factors: Sequence[Node], root: Symbol, mode: int, values: Values) -> tuple[int, Node, Node]:
    """Which factor is 0 there, and two numbers around the root. The points of a study split where these differ."""
    places = _PLACES.reshape(-1, *[1] * max((np.ndim(value) for value in values.values()), default=0))
    signs = np.array(np.broadcast_arrays(*(_signs(one, root, values, places) for one in factors)))
    changes = (signs[:, :-1] * signs[:, 1:] < 0) | (signs[:, 1:] == 0)
    counts = np.cumsum(changes.sum(axis=0), axis=0)
    if decide(counts[-1] < mode):
        raise FormulaError(
            Message(
                "its characteristic equation has no root number {mode}; check the conditions and the signs",
                "die charakteristische Gleichung hat keine {mode}. Wurzel; Bedingungen und Vorzeichen prüfen",
                mode=mode,
            )
        )
    cell = _the_same(np.argmax(counts >= mode, axis=0))
    low, high = _PLACES[cell : cell + 2]
    at = np.argmax(changes[:, cell], axis=0)
    if np.any(changes[:, cell].sum(axis=0) > 1):  # roots of several factors lie close together
        roots = np.broadcast_arrays(*(_root_in(one, root, values, low, high) for one in factors))
        order = np.argsort(np.where(changes[:, cell], roots, np.inf), axis=0)
        at = order[_the_same(mode - 1 - (counts[cell] - changes[:, cell].sum(axis=0)))]
    return _the_same(at), constant(low, root.unit), constant(high, root.unit)
