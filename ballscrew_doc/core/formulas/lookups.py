"""Which rows of a table a look-up uses. Nothing is extrapolated."""

import numpy as np

from .rounding import NOISE
from .symbols import Value
from .tree import Node, TableCell, binary


def row_of(table: TableCell, x: Value) -> Value:
    """Counted from 0. Past the table's end it is the number of its cells."""
    return np.searchsorted([bound.value * (1 + NOISE) for bound in table.bounds], x)


def _against(x: Value, xs: Value) -> tuple[Value, Value]:
    """With the table's rows on a new last axis. A study may have a table for each of its points."""
    return np.asarray(x)[..., None], xs if np.ndim(xs) == 1 else xs[..., None, :]


def is_ordered(xs: Value) -> Value:
    steps = np.diff(xs, axis=-1)
    return ((steps > 0).all(axis=-1, keepdims=steps.ndim > 1)) | (steps < 0).all(axis=-1, keepdims=steps.ndim > 1)


def rows_around(name: str, x: Value, xs: Value) -> tuple[Value, Value]:
    """The nearest row at or below x, and at or above it; -1 for none. "lookup" takes the latter for both."""
    x, xs = _against(x, xs)
    is_hit = np.abs(xs - x) <= NOISE * np.abs(xs)
    found = []
    for side in (-1, 1):
        distances = np.where(is_hit, 0, np.where(side * (xs - x) > 0, np.abs(xs - x), np.inf))
        found.append(np.where(np.isfinite(distances.min(axis=-1)), distances.argmin(axis=-1), -1))
    return np.where(found[0] < 0, -1, found[name == "lookup"]), found[1]


def looked_up(name: str, x: Value, xs: Value, ys: Value) -> Value:
    """NaN outside the table."""
    below, above = rows_around(name, x, xs)
    if name == "slope":  # in a row of the table, that of the line to the next row
        first = np.minimum(below, np.shape(xs)[-1] - 2)
        below, above = np.where(below == above, first, below), np.where(below == above, first + 1, above)

    def at(column: Value, rows: Value) -> Value:
        column, rows = np.broadcast_arrays(_against(x, column)[1], rows[..., None])
        return np.take_along_axis(column, rows[..., :1], axis=-1)[..., 0]

    share = np.where(below == above, 0.0, (x - at(xs, below)) / (at(xs, above) - at(xs, below)))
    value = at(ys, below) + share * (at(ys, above) - at(ys, below))
    if name == "slope":
        value = (at(ys, above) - at(ys, below)) / (at(xs, above) - at(xs, below))
    return np.where((below >= 0) & (above >= 0) & is_ordered(xs), value, np.nan)[()]


def between_rows(x: Node, x_a: Node, x_b: Node, y_a: Node, y_b: Node) -> Node:
    share = binary("/", binary("-", x, x_a), binary("-", x_b, x_a))
    return binary("+", y_a, binary("*", share, binary("-", y_b, y_a)))
