"""Moves with force curves are cut into phases. Where the cuts fall depends on the ramps, so those are calculated."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...core.formulas.symbols import Value
from ...core.model.case import Case
from ...core.model.points import decide
from ...core.model.steps import Unavailable
from ..load.moves.symbols import DWELL, s_k
from ..load.phases.symbols import AFTER_ZERO, BEFORE_ZERO, WHOLE, F_from_i, F_to_i
from .symbols import l_acc_k, l_dec_k


class Phase(NamedTuple):
    move: int
    stage: int
    point: int | None = None  # of the curve, at or before the start of this piece
    side: int = WHOLE


def _agreed(mask: Value) -> Value:
    """The same for all points of a study, or else the study goes on in parts."""
    mask = np.atleast_2d(mask)
    for column in np.flatnonzero(mask.any(axis=0) != mask.all(axis=0))[:1]:
        decide(mask[:, [column]])
    return mask[0]


def _at_the_points(case: Case, phases: Sequence[Phase], positions: Value, moves: Value) -> Iterator[Phase]:
    travels, first, last = np.abs(case.value(s_k)), case.value(l_acc_k), case.value(l_dec_k)
    for phase in phases:
        if phase.point is None:
            yield phase
            continue
        travel, up, down = (one[..., [phase.move]] for one in (travels, first, last))
        start, end = (0, up, travel - down, travel)[phase.stage : phase.stage + 2]
        points = np.flatnonzero(moves == phase.move)[:-1]
        lengths = np.minimum(end, positions[points + 1]) - np.maximum(start, positions[points])
        yield from (phase._replace(point=int(point)) for point in points[_agreed(lengths > 1e-11 * travel)])


def _at_zero(case: Case, phases: Sequence[Phase]) -> Iterator[Phase]:
    """The two sides of a force that changes sign load different flanks."""
    for phase, crosses in zip(phases, _agreed(case.value(F_from_i) * case.value(F_to_i) < 0), strict=True):
        yield from [phase._replace(side=side) for side in (BEFORE_ZERO, AFTER_ZERO)] if crosses else [phase]


def cut(phases: Sequence[Phase], positions: Value, moves: Value, run: Callable[[Sequence[Phase]], Case]) -> list[Phase]:
    """`positions` and `moves` are those of the points of all curves. `run` calculates the design with some phases."""
    # Until its ramps are known, each stage of a move with a curve is one piece.
    slopes = np.flatnonzero((np.diff(moves) == 0) & (np.diff(positions) > 0))
    first = {int(moves[point]): int(point) for point in slopes[::-1]}
    found = [one if one.stage == DWELL else one._replace(point=first.get(one.move)) for one in phases]
    with suppress(Unavailable):  # the design's own calculation says what is lacking
        found = list(_at_the_points(run(found), found, positions, moves))
        found = list(_at_zero(run(found), found))
    return found
