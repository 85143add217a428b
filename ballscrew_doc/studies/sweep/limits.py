"""A line through a sweep, with the places between its points at which the verdict changes."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...core.formulas.symbols import Value
from ...core.runs.batch import Batch
from .grid import Sweep, Variation

_PARTS, _ROUNDS = 16, 4  # a step of the sweep is narrowed to 1 in 65536
_MOST_CHANGES = 12


@dataclass(frozen=True)
class Line:
    """Its points rise, and stand close together on both sides of each limit."""

    positions: Value
    standings: Value
    utilisations: Mapping[str, Value]  # by check
    limits: tuple[float, ...] = ()


def is_continuous(variation: Variation) -> bool:
    return variation.symbol is not None and not variation.symbol.domain.integer


def _changes(line: Line) -> Value:
    return np.flatnonzero(line.standings[1:] != line.standings[:-1])


def _with_more(line: Line, positions: Value, batch: Batch) -> Line:
    order = np.argsort(np.concatenate([line.positions, positions]), kind="stable")

    def joined(old: Value, new: Value) -> Value:
        return np.concatenate([old, new])[order]

    unknown = np.full(batch.count, np.nan)
    utilisations = {id: joined(old, batch.utilisations.get(id, unknown)) for id, old in line.utilisations.items()}
    return Line(joined(line.positions, positions), joined(line.standings, batch.standings), utilisations)


def line_along(study: Sweep, variation: Variation, points: Value, positions: Value) -> Line:
    """`points` are points of the study in which only this variation differs, at the rising `positions`."""
    utilisations = {id: values[points] for id, values in study.batch.utilisations.items()}
    line = Line(positions, study.batch.standings[points], utilisations)
    if not is_continuous(variation) or not 0 < len(_changes(line)) <= _MOST_CHANGES:
        return line
    held = {one.place: column[points[0]] for one, column in zip(study.variations, study.columns, strict=True)}
    for _ in range(_ROUNDS):
        at = _changes(line)[: 2 * _MOST_CHANGES]
        between = np.linspace(line.positions[at], line.positions[at + 1], _PARTS + 1)[1:-1].ravel()
        batch = Batch(len(between))
        changes = {place: v if isinstance(v, str) else np.full(batch.count, v) for place, v in held.items()}
        study.design.add_to(batch, np.arange(batch.count), changes | {variation.place: between}, [])
        line = _with_more(line, between, batch)
    at = _changes(line)
    limits = (line.positions[at] + line.positions[at + 1]) / 2
    return Line(line.positions, line.standings, line.utilisations, tuple(map(float, limits)))
