"""Where a result of the whole chain takes a value: a scan for sign changes, then a bracketed search in each."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..formulas.symbols import Domain, Value

Curve = Callable[[Value], Value]  # arrays in and out; NaN where there is no result
_DIVISIONS = 16
_TOLERANCE = 1e-9
_MOST_BRACKETS = 40
_NARROWEST = 1e-12
_MARGIN = 3  # points of the scan on each side of a sketch's root


@dataclass(frozen=True)
class Crossings:
    roots: list[float]
    jumps: list[float]  # the curve steps over the target here, as at the edge of a table row
    flat: tuple[float, float] | None  # it equals the target over this whole range
    points: Value  # all that was tried, and what it gave
    values: Value


def scan_points(domain: Domain, around: float, decades: int = 9) -> Value:
    """Dense near the present value and ever thinner away from it, within the domain."""
    if domain.integer:
        points = np.arange(0.0, 1001)
        return points[domain.contains(points)]
    exponents = np.concatenate([np.linspace(-decades, decades, 12 * decades + 1), np.linspace(-2, 2, 321)])
    sizes = (abs(around) or 1.0) * 10.0**exponents
    parts: list[Value] = [sizes, -sizes, [0.0]]
    for bound, sign in ((domain.low, 1), (domain.high, -1)):
        if np.isfinite(bound):
            parts += [[bound], bound + sign * abs(bound) * np.logspace(-9, 0, 40)]
    if np.isfinite(domain.high - domain.low):
        parts.append(np.linspace(domain.low, domain.high, 201))
    points = np.unique(np.concatenate(parts))
    return points[domain.contains(points)]


def _narrow(curve: Curve, low: float, high: float, side: Callable[[Value], Value]) -> tuple[float, float]:
    """Close in on where `side` of the curve's value first changes."""
    for _ in range(14):
        points = np.linspace(low, high, _DIVISIONS + 1)
        sides = side(curve(points))
        changed = int(np.argmax(sides != sides[0])) or _DIVISIONS
        low, high = points[changed - 1], points[changed]
        if high - low <= 4e-16 * abs(high):
            break
    return low, high


def _with_edges_and_turns(curve: Curve, points: Value, values: Value) -> tuple[Value, Value]:
    """A root may hide just before the curve ends, or a pair of them in a narrow peak."""
    defined = ~np.isnan(values)
    extra = [_narrow(curve, points[n], points[n + 1], np.isnan) for n in np.flatnonzero(np.diff(defined))[:4]]
    rises = np.sign(np.diff(values)) * (np.abs(np.diff(values)) > _TOLERANCE * np.abs(values[1:]))
    for n in np.flatnonzero(rises[1:] * rises[:-1] < 0)[:6]:
        low, high = points[n], points[n + 2]
        for _ in range(6):
            near = np.linspace(low, high, _DIVISIONS + 1)
            best = int(np.clip(np.argmax(np.nan_to_num(curve(near) * rises[n], nan=-np.inf)), 1, _DIVISIONS - 1))
            low, high = near[best - 1], near[best + 1]
        extra.append(((low + high) / 2,) * 2)
    if not extra:
        return points, values
    points = np.unique(np.concatenate([points, np.ravel(extra)]))
    return points, curve(points)


def find_crossings(
    curve: Curve, target: float, points: Value, whole_numbers: bool = False, explore: bool = True
) -> Crossings:
    values = curve(points)
    if explore and not whole_numbers:
        points, values = _with_edges_and_turns(curve, points, values)

    def close_in(n: int) -> tuple[Value, Value]:
        ends = np.array(
            points[n : n + 2] if whole_numbers else _narrow(curve, points[n], points[n + 1], lambda v: v > target)
        )
        return ends, curve(ends)

    return _crossings(points, values, target, close_in)


def _crossings(
    points: Value, values: Value, target: float, close_in: Callable[[int], tuple[Value, Value]]
) -> Crossings:
    """`close_in` gives the ends of a narrow bracket between a point and the next, and the values there."""
    finite = np.abs(values[np.isfinite(values)])
    slack = _TOLERANCE * (abs(target) or (float(np.median(finite)) if len(finite) else 0.0))
    hits = np.abs(values - target) <= slack
    roots: list[float] = []
    jumps: list[float] = []
    flat = None
    for run in np.split(np.flatnonzero(hits), np.flatnonzero(np.diff(np.flatnonzero(hits)) > 1) + 1):
        if len(run) > 1 and points[run[-1]] - points[run[0]] > 1e-3 * np.abs(points[run]).max():
            flat = (float(points[run[0]]), float(points[run[-1]]))
        elif len(run):
            roots.append(float(points[run[np.argmin(np.abs(values[run] - target))]]))
    sides = np.where(hits, 0, np.sign(values - target))
    for n in np.flatnonzero(sides[1:] * sides[:-1] < 0)[:_MOST_BRACKETS]:
        ends, reached = close_in(int(n))
        misses = np.nan_to_num(np.abs(reached - target), nan=np.inf)
        (roots if misses.min() <= slack else jumps).append(float(ends[np.argmin(misses)]))
    return Crossings(sorted(roots), jumps, flat, points, values)


def _by_secants(curve: Curve, target: float, ends: Value, reached: Value) -> tuple[Value, Value]:
    """Narrow a bracket one point at a time: by the secant of the last two, or by halves where that gains too little."""
    ends, reached = ends.copy(), reached.copy()
    tried, exact = list(zip(ends, reached - target, strict=True)), 1e-13 * np.abs(reached).min()
    while np.ptp(ends) > _NARROWEST * np.abs(ends).max() and abs(tried[-1][1]) > exact and len(tried) < 200:
        (x_0, miss_0), (x_1, miss_1) = tried[-2:]
        x = x_1 - miss_1 * (x_1 - x_0) / (miss_1 - miss_0) if miss_1 != miss_0 else np.nan
        stalled = len(tried) > 3 and abs(miss_1) > abs(tried[-3][1]) / 2
        if stalled or not ends[0] < x < ends[1]:
            x = np.sign(ends[0]) * np.sqrt(ends.prod()) if ends.prod() > 0 else ends.mean()
        value = curve(np.array([x]))[0]
        side = int((value > target) != (reached[0] > target))
        ends[side], reached[side] = x, value
        tried.append((x, value - target))
    return ends, reached


def find_crossings_by_sketch(curve: Curve, sketch: Curve, target: float, points: Value) -> Crossings:
    """For a costly curve. A cheap `sketch` of it says where to look; every value that is given back is the curve's.

    The curve is tried where the sketch begins, ends, turns, levels out or meets the target. It is scanned in full
    if the two differ in shape there, or if a turn lies so near the target that the sketch cannot tell its side.
    """
    rough = find_crossings(sketch, target, points)
    with np.errstate(invalid="ignore"):
        rises = np.diff(rough.values)
        rises = np.sign(rises) * (np.abs(rises) > _TOLERANCE * np.abs(rough.values[1:]))
    defined = ~np.isnan(rough.values)
    turns = 1 + np.flatnonzero(rises[1:] * rises[:-1] < 0)
    bends = 1 + np.flatnonzero(np.nan_to_num(rises[1:], nan=2) != np.nan_to_num(rises[:-1], nan=2))
    edges = np.flatnonzero(np.diff(defined))
    met = np.searchsorted(rough.points, rough.roots)
    marks = np.concatenate([[0, len(defined) - 1], bends, edges, edges + 1, met - _MARGIN, met + _MARGIN])
    marks = np.unique(marks.clip(0, len(defined) - 1))
    around_jumps = np.outer(rough.jumps, [1 - _NARROWEST / 3, 1 + _NARROWEST / 3]).ravel()
    tried = np.unique(np.concatenate([rough.points[marks], around_jumps]))
    values = curve(tried)

    def at(numbers: Value) -> Value:
        return values[np.searchsorted(tried, rough.points[numbers])]

    def course(of: Value) -> Value:
        with np.errstate(invalid="ignore"):
            return np.nan_to_num(np.sign(np.diff(of)) * (np.abs(np.diff(of)) > 1e-6 * np.abs(of[1:])))

    alike = (np.isnan(at(marks)) != defined[marks]).all()
    alike &= (course(at(marks)) * course(rough.values[marks]) >= 0).all()
    doubt = np.maximum(2 * np.abs(at(turns) - rough.values[turns]), 0.01 * abs(target))
    if not alike or (np.abs(at(turns) - target) <= doubt).any():
        return find_crossings(curve, target, points)
    return _crossings(tried, values, target, lambda n: _by_secants(curve, target, tried[n : n + 2], values[n : n + 2]))
