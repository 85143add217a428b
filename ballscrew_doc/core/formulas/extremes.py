"""The largest value of a function between two limits, for each element of an array at once."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .symbols import Value

PLACES = 1001
_PEAKS, _CLOSER, _ROUNDS = 3, 17, 12
_GROWTH_OF_A_POLE = 1e-4  # in the last round, which narrows down to the last digits of the place


class Peak(NamedTuple):
    value: Value  # NaN where it grows without bound
    place: Value


def highest(function: Callable[[Value], Value], low: Value, high: Value, dimensions: int) -> Peak:
    """The highest few peaks of an even grid are each narrowed down. What is tried runs along a new first axis."""

    def at(shares: Value) -> Value:
        found = function(low + (high - low) * shares)
        return np.nan_to_num(np.broadcast_arrays(found, shares)[0], nan=-np.inf, posinf=np.inf, neginf=-np.inf)

    def best(values: Value, *arrays: Value) -> list[Value]:
        first = np.argmax(values, axis=0)[None]
        return [np.take_along_axis(np.broadcast_to(one, values.shape), first, axis=0)[0] for one in (values, *arrays)]

    column = (-1, *[1] * dimensions)
    values = at(np.linspace(0, 1, PLACES).reshape(column))
    padded = np.concatenate([values[:1], values, values[-1:]])
    peaks = np.where((values >= padded[:-2]) & (values >= padded[2:]), values, -np.inf)
    found = []
    for share in np.argsort(-peaks, axis=0, kind="stable")[:_PEAKS] / (PLACES - 1):
        width, value = 1 / (PLACES - 1), -np.inf
        for _ in range(_ROUNDS):
            shares = np.clip(share + width * np.linspace(-1, 1, _CLOSER).reshape(column), 0, 1)
            before, (value, share) = value, best(at(shares), shares)
            width *= 2 / (_CLOSER - 1)
        rim = np.abs(np.where(np.isfinite(values), values, 0)).mean(axis=0)
        nearby = np.maximum(*(at(np.clip(share + step, 0, 1)[None])[0] for step in (-1e-9, 1e-9)))
        grows = value - np.minimum(before, np.where(share % 1 == 0, before, nearby)) > _GROWTH_OF_A_POLE * (
            abs(value) + rim
        )
        found.append((np.where(grows & (np.abs(value) > 10 * rim), np.inf, value), share))
    value, share = best(*(np.array(np.broadcast_arrays(*part)) for part in zip(*found, strict=True)))
    return Peak(np.where(np.isfinite(value), value, np.nan), low + (high - low) * share)
