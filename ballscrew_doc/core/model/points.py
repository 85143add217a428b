"""A study runs many points at once. Where they disagree, or are too many, the run stops and is done in parts."""

import numpy as np

from ..formulas.effort import effort_of
from ..formulas.evaluate import Values
from ..formulas.symbols import Value
from ..formulas.tree import Node, symbols_in

_MOST_ELEMENTS = 200_000


class Split(Exception):
    """The points of a study disagree on a decision. They are run again in two groups."""

    def __init__(self, mask: Value) -> None:
        self.mask = mask


class TooMany(Exception):
    """Points times rows would make the arrays too large. The points are run again in groups of `size`."""

    def __init__(self, size: int) -> None:
        self.size = size


def limit_size(points: int, rows: int) -> None:
    if points > 1 and rows > 1 and points * rows > _MOST_ELEMENTS:
        raise TooMany(max(_MOST_ELEMENTS // rows, 1))


def limit_tries(node: Node, values: Values) -> None:
    """A search or an integral tries hundreds of values for each point."""
    if points := max((len(values[s]) for s in symbols_in(node) if np.ndim(values[s]) > 1), default=0):
        limit_size(points, effort_of(node).widest // 10)


def decide(condition: Value) -> bool:
    """Whether a condition holds in any row. All points of a study must agree."""
    held = np.asarray(condition)
    if held.ndim < 2 or held.all() or not held.any():  # much faster than asking point by point
        return bool(held.any())
    by_point: Value = held.any(axis=1)
    if by_point.any() != by_point.all():
        raise Split(by_point)
    return bool(by_point[0])
