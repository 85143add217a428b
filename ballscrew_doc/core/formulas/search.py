"""The one root of an equation, searched for each element of an array at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from .symbols import Symbol, Value

DECADES = 12  # to each side of 1 in the unknown's unit, where no bounds are given
_PER_DECADE = 12
_BETWEEN_BOUNDS = 400
_MOST_BRACKETS = 8
_HALVINGS = 64
_NARROWINGS = 40
_LEVEL = 1e-6
_MOST_AHEAD, _CHEAP_WIDTH = 16, 64


@dataclass(frozen=True)
class Roots:
    """The first axis of `values` runs over the roots found, smallest first, with NaN for none."""

    values: Value
    count: Value

    @property
    def only(self) -> Value:
        return np.where(self.count == 1, np.fmax.reduce(self.values, axis=0), np.nan)


def grid_for(unknown: Symbol, bounds: list[Value], dimensions: int, also: Sequence[Value] = ()) -> Value:
    """The places to try, along a new first axis. Without bounds, those in `also` are among them."""
    if bounds:
        low, high = np.minimum(*bounds), np.maximum(*bounds)
        ends = 10.0 ** np.arange(-DECADES, -2.5, 0.25)  # closer at the ends, where a root may sit by a pole
        shares = np.unique([*np.linspace(0, 1, _BETWEEN_BOUNDS + 1), *ends, *(1 - ends)])
        return low + (high - low) * shares.reshape(-1, *[1] * dimensions)
    sizes = np.logspace(-DECADES, DECADES, 2 * DECADES * _PER_DECADE + 1) * unknown.unit.scale
    places = np.unique(np.concatenate([-sizes, [0.0], sizes, *also]))
    return places[unknown.domain.contains(places)].reshape(-1, *[1] * dimensions)


def _with_edges(difference: Callable[[Value], Value], grid: Value, misses: Value) -> tuple[Value, Value]:
    """A place without a value next to one that has one moves to the last that has, such as the end of a table."""
    has_value = np.isfinite(misses)
    for inner, outer in ((slice(None, -1), slice(1, None)), (slice(1, None), slice(None, -1))):
        is_edge = has_value[inner] & ~np.isfinite(misses[outer])
        if not is_edge.any():
            continue
        first = np.argsort(~is_edge, axis=0, kind="stable")[: min(int(is_edge.sum(axis=0).max()), _MOST_BRACKETS)]
        near, far, is_edge = (np.take_along_axis(one, first, axis=0) for one in (grid[inner], grid[outer], is_edge))
        start, kept = near, [np.take_along_axis(one[outer], first, axis=0) for one in (grid, misses)]
        for _ in range(_NARROWINGS):
            middle = (near + far) / 2
            is_inside = np.isfinite(difference(middle))
            near, far = np.where(is_inside, middle, near), np.where(is_inside, far, middle)
        grid, misses = grid.copy(), misses.copy()
        for whole, new, old in zip((grid, misses), (near, difference(near)), kept, strict=True):
            np.put_along_axis(
                whole[outer], first, np.where(is_edge & (np.abs(near - start) > 1e-9 * np.abs(start)), new, old), axis=0
            )
    return grid, misses


def _is_level(bottom: Value, rim: Value) -> Value:
    """A dip that is this shallow against its distance from 0 is rounding noise, or has been narrowed to its floor."""
    return (bottom > 0) & (rim - bottom < _LEVEL * bottom)


def _with_dips(difference: Callable[[Value], Value], grid: Value, misses: Value) -> tuple[Value, Value]:
    """With the bottom of each dip towards 0, where two close roots or a double one may lie between the places."""
    before, here, after = (part * np.sign(misses[1:-1]) for part in (misses[:-2], misses[1:-1], misses[2:]))
    is_dip = (here < before * (1 - 1e-9)) & (here <= after) & ~_is_level(here, np.maximum(before, after))
    if not is_dip.any():
        return grid, misses
    first = np.argsort(np.where(is_dip, np.abs(grid[1:-1]), np.inf), axis=0, kind="stable")
    first = first[: min(int(is_dip.sum(axis=0).max()), _MOST_BRACKETS)]
    low, high, side, rim, is_dip = (
        np.take_along_axis(values, first, axis=0)
        for values in (grid[:-2], grid[2:], np.sign(misses[1:-1]), np.maximum(before, after), is_dip)
    )
    at_low = at_high = rim
    for _ in range(_NARROWINGS):
        near, far = 0.55 * low + 0.45 * high, 0.45 * low + 0.55 * high
        at_near, at_far = side * difference(near), side * difference(far)
        if (~is_dip | _is_level(np.minimum(at_near, at_far), np.maximum(at_low, at_high))).all():
            break
        falls = at_near > at_far
        low, high = np.where(falls, near, low), np.where(falls, high, far)
        at_low, at_high = np.where(falls, at_near, at_low), np.where(falls, at_high, at_far)
    bottom = difference(low)
    is_new = is_dip & (side * bottom <= 1e-9 * rim)
    bottom = np.where(np.abs(bottom) <= 1e-9 * rim, 0.0, bottom)
    # What is no root goes to the end, without a value.
    grid = np.concatenate([grid, np.where(is_new, low, np.inf)])
    misses = np.concatenate([misses, np.where(is_new, bottom, np.nan)])
    order = np.argsort(grid, axis=0, kind="stable")
    return np.take_along_axis(grid, order, axis=0), np.take_along_axis(misses, order, axis=0)


def _halved(
    difference: Callable[[Value], Value],
    ends: tuple[Value, Value],
    at_ends: tuple[Value, Value],
    is_open: Value,
    precision: float,
) -> tuple[Value, Value]:
    """The lower end that halving leads to, and the difference there.

    A straight line between the ends tells which way the next halvings will go, so their places are tried at once.
    They count only up to the first that goes the other way. The outcome is that of halving step by step.
    """
    (low, high), (at_low, at_high), side = ends, at_ends, np.sign(at_ends[0])
    left = np.where(is_open, _HALVINGS, 0)
    ahead = min(max(_CHEAP_WIDTH // low.size, 1), _MOST_AHEAD)
    while ((left > 0) & (high - low > np.maximum(precision * np.abs(low), np.spacing(np.abs(low))))).any():
        guess, below, above, middles = low + (high - low) * at_low / (at_low - at_high), low, high, []
        for _ in range(ahead):
            middles.append(middle := (below + above) / 2)
            below, above = np.where(middle < guess, middle, below), np.where(middle < guess, above, middle)
        tried = np.concatenate(middles)
        for middle, miss in zip(middles, np.split(np.broadcast_to(difference(tried), tried.shape), ahead), strict=True):
            is_next = (left > 0) & (middle == (low + high) / 2)
            is_beyond = np.sign(miss) == side
            low, at_low = (np.where(is_next & is_beyond, *pair) for pair in ((middle, low), (miss, at_low)))
            high, at_high = (np.where(is_next & ~is_beyond, *pair) for pair in ((middle, high), (miss, at_high)))
            left = left - is_next
    return low, at_low


def roots_on(difference: Callable[[Value], Value], grid: Value, precision: float = 0.0) -> Roots:
    """Each change of sign is narrowed by halving, to the last bit or to a relative `precision`.

    A pole or a jump changes the sign too, and is no root.
    """
    grid, misses = _with_dips(difference, *_with_edges(difference, *np.broadcast_arrays(grid, difference(grid))))
    grid, misses = (np.concatenate([values, values[-1:]]) for values in (grid, misses))
    changes = (np.sign(misses[:-1]) * np.sign(misses[1:]) < 0) | (misses[:-1] == 0)
    grid = np.where(np.isinf(grid), grid[:1], grid)
    first = np.argsort(np.where(changes, np.abs(grid[:-1]), np.inf), axis=0, kind="stable")
    first = first[: min(max(int(changes.sum(axis=0).max()), 1), _MOST_BRACKETS)]
    low, high, at_low, at_high, is_change = (
        np.take_along_axis(values, first, axis=0) for values in (grid[:-1], grid[1:], misses[:-1], misses[1:], changes)
    )
    low, at_root = _halved(difference, (low, high), (at_low, at_high), is_change & (at_low != 0), precision)
    least, most = np.sort(np.nan_to_num(np.abs([at_low, at_high]), posinf=0), axis=0)
    is_root = is_change & ((at_low == 0) | (np.abs(at_root) <= np.maximum(1e-3 * least, 1e-9 * most)))
    unexamined = changes.sum(axis=0) > _MOST_BRACKETS
    return Roots(np.where(is_root, low, np.nan), is_root.sum(axis=0) + 2 * unexamined)
