"""Several equations in as many unknowns, for each element of an array at once. The unknowns are on the last axis."""

from collections.abc import Callable, Sequence

import numpy as np

from .search import Roots
from .symbols import Symbol, Value

STARTS = 128
ROUNDS = 60
_MOST_SOLUTIONS = 4
_SINGULAR = 1e-12

# From the unknowns: by how much each equation misses, how large its terms are, and its slopes by each unknown.
Misses = Callable[[Value], tuple[Value, Value, Value]]


def _correction(misses: Value, slopes: Value) -> Value:
    """NaN where the equations do not settle the unknowns. Rows and columns are scaled first, as their units differ."""
    rows = np.abs(slopes).max(axis=-1, keepdims=True)
    columns = np.abs(slopes / rows).max(axis=-2, keepdims=True)
    scaled, unit = slopes / rows / columns, np.eye(slopes.shape[-1])
    is_regular = np.isfinite(scaled).all(axis=(-2, -1), keepdims=True)
    sizes = np.linalg.svd(np.where(is_regular, scaled, unit), compute_uv=False)
    is_regular &= (sizes[..., -1] > _SINGULAR * sizes[..., 0])[..., None, None]
    found = np.linalg.solve(np.where(is_regular, scaled, unit), -misses[..., None] / rows)
    return np.where(is_regular[..., 0], found[..., 0] / columns[..., 0, :], np.nan)


def linear_solution(at: Misses, count: int, dimensions: int) -> Roots:
    misses, _, slopes = at(np.zeros((1, *[1] * dimensions, count)))
    found = _correction(misses, slopes)
    # An unknown that is 0 comes out as rounding noise, which shows in that it matters to no equation.
    terms = np.abs(slopes * found[..., None, :])
    sizes = terms.sum(axis=-1, keepdims=True) + np.abs(misses)[..., None]
    found = found * ((terms > 1e-13 * sizes).any(axis=-2) | np.isnan(found)) + 0.0
    return Roots(found, np.isfinite(found).all(axis=-1).sum(axis=0))


def starts_for(unknowns: Sequence[Symbol], bounds: Sequence[Value], dimensions: int) -> Value:
    """Spread evenly and always alike: between the bounds, or over six decades around the unit, with either sign."""
    steps = np.sqrt([2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37])
    numbers = np.arange(1, STARTS + 1).reshape(-1, *[1] * dimensions)
    starts = []
    for place, unknown in enumerate(unknowns):
        share, is_negative = numbers * steps[place] % 1, numbers * steps[-1 - place] % 1 < 0.5
        if bounds:
            starts.append(bounds[2 * place] + share * (bounds[2 * place + 1] - bounds[2 * place]))
        else:
            starts.append(np.where(is_negative & (numbers % 4 > 0), -1, 1) * 10 ** (6 * share - 2) * unknown.unit.scale)
    return np.stack(np.broadcast_arrays(*starts), axis=-1)


def newton_solutions(at: Misses, starts: Value, is_allowed: Callable[[Value], Value], scales: Value) -> Roots:
    """Newton's method from each start. A step that leaves the formulas' range is halved."""
    tried = last = starts
    for _ in range(ROUNDS):
        misses, sizes, slopes = at(tried)
        is_met = (np.abs(misses) <= 1e-14 * sizes).all(axis=-1, keepdims=True)
        step = np.where(is_met, 0.0, _correction(misses, slopes))
        has_step = np.isfinite(step).all(axis=-1, keepdims=True)
        tried, last = np.where(has_step, tried + step, (tried + last) / 2), np.where(has_step, tried, last)
        if not (np.abs(tried - last) > 1e-14 * np.abs(tried)).any():
            break
    tried = tried * (np.abs(tried) > 1e-14 * scales) + 0.0
    misses, sizes, _ = at(tried)
    left = (np.abs(misses) <= 1e-10 * sizes).all(axis=-1) & np.isfinite(sizes).all(axis=-1) & is_allowed(tried)
    found = []
    for _ in range(_MOST_SOLUTIONS):
        nearest = np.argmin(np.where(left, np.abs(tried / scales).sum(axis=-1), np.inf), axis=0)
        one = np.take_along_axis(tried, nearest[None, ..., None], axis=0)
        found.append(np.where(left.any(axis=0)[..., None], one[0], np.nan))
        left = left & ~(np.abs(tried - one) <= 1e-5 * np.abs(one) + 1e-9 * scales).all(axis=-1)
    return Roots(np.array(found), np.isfinite(found).all(axis=-1).sum(axis=0))
