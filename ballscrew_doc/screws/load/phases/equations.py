"""The values that a duty cycle has for each phase, and how listed phases become inputs."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ....core.formulas.symbols import Choice, Symbol, Value
from ....core.model.case import Case
from ....core.model.inputs import Given, Rows
from ....core.model.points import decide
from ....design.entries import Listed
from ...geometry.symbols import N_screws
from .symbols import (
    AFTER_ZERO,
    BEFORE_ZERO,
    PHASE,
    WHOLE,
    F_axis_i,
    F_from_i,
    F_i,
    F_to_i,
    q_i,
    ramp_part_i,
    s_i,
    share_i,
    t_i,
)


def column(case: Case, symbol: Symbol) -> Value:
    """A column as it was given, with NaN where a phase has no such value."""
    rows = case.rows(PHASE)
    return case.typed(symbol).value if case.given(symbol) else np.full(rows.count if rows else 0, np.nan)


def has(case: Case, symbol: Symbol) -> Value:
    return ~np.isnan(column(case, symbol))


def ends_of_phases(values: Mapping[Symbol, Value]) -> list[Value]:
    """The force on one screw at the start and at the end of each row. Each part of a split ramp has 0 at one end."""
    force, ends = values[F_i], [values.get(one, np.nan) / values.get(N_screws, 1) for one in (F_from_i, F_to_i)]
    return [np.where(np.isnan(end), force, np.where(end * force < 0, 0, end)) for end in ends]


def phase_inputs(listed: Listed, others: Collection[Symbol | Choice]) -> tuple[dict[Symbol, Given], dict[str, Rows]]:
    """Make two rows of each ramp that changes sign, since its two sides load different flanks."""
    given = {F_axis_i if s is F_i and N_screws in others else s: column for s, column in listed.columns.items()}
    names: Sequence[object] = listed.names
    count = np.shape(next(iter(given.values())).value)[-1]
    rows = Rows(count, names=names, recorded=listed.recorded, positions=listed.positions)
    if not given.keys() & {q_i, t_i, s_i}:
        given[q_i] = Given(np.ones(count), assumed=True)
    crossing = np.zeros(count, dtype=bool)
    if F_from_i in given:
        crosses = np.sign(given[F_from_i].value) * np.sign(given[F_to_i].value) < 0
        crossing = np.array([decide(crosses[..., [row]]) for row in range(count)]) if crosses.ndim > 1 else crosses
    if q_i in given:
        total = np.sum(given[q_i].value, axis=-1, keepdims=True)
        if crossing.any() or decide(np.abs(total - 1) > 1e-12):
            given[share_i] = given.pop(q_i)
    if not crossing.any():
        return given, {PHASE: rows}
    origin = np.repeat(np.arange(count), 1 + crossing)
    part = np.where(crossing[origin], np.where(np.diff(origin, prepend=-1), BEFORE_ZERO, AFTER_ZERO), WHOLE)
    given = {symbol: replace(entry, value=entry.value[..., origin]) for symbol, entry in given.items()}
    labels = [f"{row + 1}{('', 'a', 'b')[side]}" for row, side in zip(origin, part, strict=True)]
    names = [names[row] for row in origin.tolist()] if names else ()
    positions = None if rows.positions is None else rows.positions[:, origin]
    rows = replace(rows, count=len(origin), labels=labels, names=names, positions=positions)
    return given | {ramp_part_i: Given(part.astype(float))}, {PHASE: rows}
