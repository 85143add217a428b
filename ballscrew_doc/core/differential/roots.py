"""The n-th root of a characteristic equation, counted from the lowest above 0. It needs no sympy."""

from collections.abc import Sequence

import numpy as np

from ..errors import FormulaError
from ..formulas.evaluate import Values, evaluate
from ..formulas.symbols import Symbol
from ..formulas.tree import Node, constant
from ..model.points import decide

MOST_MODES = 20
# Below the first place, a determinant is lost in rounding. No place is a simple multiple of π.
_PLACES = np.concatenate([np.geomspace(0.004, 0.2, 12)[:-1].round(4), np.arange(2, 40 * (MOST_MODES + 1)) / 10])


def bracket(factors: Sequence[Node], root: Symbol, mode: int, values: Values) -> tuple[int, Node, Node]:
    """Which factor is 0 there, and two numbers around the root. The points of a study split where these differ."""
    dimensions = max((np.ndim(value) for value in values.values()), default=0)
    known = {**values, root: _PLACES.reshape(-1, *[1] * dimensions)}
    signs = np.sign(np.broadcast_arrays(*(evaluate(one, known, np.False_) for one in factors)))
    changes = np.moveaxis((signs[:, :-1] * signs[:, 1:] < 0) | (signs[:, 1:] == 0), 0, 1)
    reached = np.cumsum(changes.reshape(-1, *changes.shape[2:]), axis=0) >= mode
    if decide(~reached[-1]):
        raise FormulaError(f"its characteristic equation has no root number {mode}; check the conditions and the signs")
    at = np.argmax(reached, axis=0)
    decide(at == np.ravel(at)[0])
    cell, factor = divmod(int(np.ravel(at)[0]), len(factors))
    return factor, constant(_PLACES[cell], root.unit), constant(_PLACES[cell + 1], root.unit)
