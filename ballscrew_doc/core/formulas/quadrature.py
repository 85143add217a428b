"""Definite integrals, for each element of an array at once, by the adaptive Lobatto–Kronrod rule.

The rule has points at both ends of an interval, so no jump hides between two intervals.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .symbols import Value

_PLACES = (1 + np.array([-1, -((2 / 3) ** 0.5), -(0.2**0.5), 0, 0.2**0.5, (2 / 3) ** 0.5, 1])) / 2
_FINE = np.array([11 / 210, 72 / 245, 125 / 294, 16 / 35, 125 / 294, 72 / 245, 11 / 210]) / 2
_COARSE = np.array([1, 0, 5, 0, 5, 0, 1]) / 12
_FIRST_INTERVALS, _MOST_INTERVALS, _MOST_IN_ALL = 32, 20_000, 2_000_000
_PARTS, _MOST_ROUNDS = 4, 22
_AIM, _ENOUGH, _ROUNDING = 1e-10, 1e-6, 8e-15

# From the places and which of them lie inside the limits: the values, and a number that changes with each case.
Integrand = Callable[[Value, Value], tuple[Value, Value]]


@dataclass(frozen=True)
class Integral:
    value: Value  # NaN where it does not converge
    error: Value


def _measured(integrand: Integrand, low: Value, high: Value, starts: Value, widths: Value) -> Value:
    """Of each interval: start, width, integral, that of the magnitude, error, whether a case ends, what is lost."""
    u = starts[:, None] + widths[:, None] * _PLACES.reshape(-1, *[1] * (starts.ndim - 1))
    u = u.reshape(-1, *u.shape[2:])
    # The places crowd towards the limits, which tames a root or a logarithm there.
    x = np.where(u < 0.5, low + (high - low) * u**2 * (3 - 2 * u), high - (high - low) * (1 - u) ** 2 * (1 + 2 * u))
    clearance = np.minimum(*(np.abs(x - end) / np.maximum(np.abs(end), 1e-280) for end in (low, high)))
    is_inside = clearance > _ROUNDING
    values, cases = integrand(x, is_inside)
    values, cases = np.broadcast_arrays(np.where(is_inside, values, 0.0) * 6 * u * (1 - u) * (high - low), cases)
    # What lies too close to a limit to be told from it is left out. At a pole, that is much.
    lost = np.abs(values) * np.minimum(u, 1 - u) * (clearance < 10 * _ROUNDING)
    values, cases, lost = (one.reshape(len(starts), len(_PLACES), *one.shape[1:]) for one in (values, cases, lost))
    fine, size, coarse = (
        np.tensordot(weights, terms, (0, 1)) * widths
        for weights, terms in ((_FINE, values), (_FINE, np.abs(values)), (_COARSE, values))
    )
    return np.array(
        np.broadcast_arrays(
            starts, widths, fine, size, np.abs(fine - coarse), np.ptp(cases, axis=1) != 0, lost.max(axis=1)
        )
    )


def integrated(integrand: Integrand, low: Value, high: Value, dimensions: int) -> Integral:
    column = (-1, *[1] * dimensions)
    starts = np.arange(_FIRST_INTERVALS).reshape(column) / _FIRST_INTERVALS
    held = _measured(integrand, low, high, starts, np.full(starts.shape, 1 / _FIRST_INTERVALS))
    for _ in range(_MOST_ROUNDS):
        _, widths, _, sizes, errors, has_switch, _ = held
        # A narrow load between two conditions is found by narrowing down each place where a condition changes.
        badness = np.nan_to_num(errors / sizes.sum(axis=0)) + has_switch * widths * 1e-3
        count = int((badness > _AIM).sum(axis=0).max())
        grown = len(widths) + count * _PARTS
        if not count or grown > _MOST_INTERVALS or grown * widths[0].size > _MOST_IN_ALL:
            break
        held = np.take_along_axis(held, np.argsort(-badness, axis=0, kind="stable")[None], axis=1)
        starts, widths = held[0, :count], held[1, :count] / _PARTS
        starts = np.concatenate([starts + part * widths for part in range(_PARTS)])
        parts = _measured(integrand, low, high, starts, np.concatenate([widths] * _PARTS))
        held = np.concatenate([parts, held[:, count:]], axis=1)
    value, size, error = held[2:5].sum(axis=1)
    error = error + held[6].max(axis=0)
    value = value * (np.abs(value) > np.maximum(1e-13 * size, error / 100)) + 0.0
    return Integral(np.where(error <= _ENOUGH * size, value, np.nan), np.maximum(error, 1e-15 * size))
