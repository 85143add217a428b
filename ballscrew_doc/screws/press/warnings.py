"""A force that may be held or is never reached, and a loaded stroke that is too short for the life equation."""

from collections.abc import Iterator

import numpy as np

from ...core.formulas.symbols import Value
from ...core.model.case import Case
from ...core.words.readings import OtherReading
from ...core.words.text import Amount
from ..geometry.equations import is_roller
from ..geometry.symbols import N_screws, P_h
from ..limits.preload.equations import is_preloaded
from ..limits.preload.symbols import F_1_i, F_2_i
from ..load.duty.equations import has_ramps, has_speeds
from ..load.duty.symbols import s_total, t_total
from ..load.motion.equations import is_motion
from ..load.motion.symbols import MOVE, direction_i
from ..load.moves.symbols import F_k, s_k, t_dwell_k
from ..load.phases.equations import ends_of_phases
from ..load.phases.symbols import PHASE, F_from_i, F_i, F_to_i, n_i, q_i
from ..precision.accuracy.symbols import l_nut
from . import messages as say
from .equations import has_curves, pieces
from .symbols import F_dwell_k, F_press_from_i, F_press_to_i, F_w, move_w, topic, x_w

_SAMPLES = 20_000  # of the force, over all phases


def _last_forces(case: Case) -> Value:
    """At the end of each move. After a jump there, it is the curve's later point."""
    forces = np.array(case.value(F_k)) if case.given(F_k) else np.zeros(len(case.value(s_k)))
    for number in np.unique(case.value(move_w)).astype(int) if has_curves(case) else ():
        own = case.value(move_w) == number
        forces[number - 1] = np.interp(abs(case.value(s_k)[number - 1]), case.value(x_w)[own], case.value(F_w)[own])
    return forces


@topic.reading()
def force_held_in_the_dwell(case: Case) -> Iterator[OtherReading]:
    if not (case.rows(MOVE) and case.given(t_dwell_k)):
        return
    forces = _last_forces(case)
    typed = case.typed(F_dwell_k).value if case.given(F_dwell_k) else np.full(len(forces), np.nan)
    if (unsettled := np.isnan(typed) & (case.value(t_dwell_k) > 0) & (forces != 0)).any():
        yield say.HELD_FORCE({F_dwell_k: np.where(unsettled, forces, typed)})


@topic.review
def warn_of_a_force_that_its_move_does_not_reach(case: Case) -> None:
    if not (has_curves(case) and (phases := case.rows(PHASE))):
        return
    at_the_ends = np.maximum(np.abs(case.value(F_press_from_i)), np.abs(case.value(F_press_to_i)))
    for number in np.unique(case.value(move_w)).astype(int):
        held = abs(case.typed(F_dwell_k).value[number - 1]) if case.given(F_dwell_k) else 0
        reached = np.nanmax([held, *at_the_ends[np.equal(phases.parents, number - 1) & pieces(case)]])
        point = np.argmax(np.abs(case.value(F_w)) * (case.value(move_w) == number))
        if abs(force := case.value(F_w)[point]) > 1.01 * reached:  # a recorded curve may overrun a little
            position = x_w.amount(case.value(x_w)[point])
            case.warn(
                say.UNREACHED_FORCE(
                    number=int(number), force=F_w.amount(force), position=position, reached=F_w.amount(reached)
                )
            )


def _travels(case: Case) -> Value:
    """Of each row, with its direction. Where that is unknown they all add up, which can only lengthen the stroke."""
    if not has_speeds(case):
        return case.value(q_i) * case.value(s_total)
    ways = case.value(direction_i) if is_motion(case) else 1
    return ways * case.value(n_i) * case.value(P_h) * case.value(q_i) * case.value(t_total)


def _cubed_loads(case: Case, along: Value) -> Value:
    """Of each row, at these fractions of its travel."""
    if is_preloaded(case):
        return (case.value(F_1_i) ** 3 + case.value(F_2_i) ** 3)[:, None] + 0 * along
    known = (F_i, N_screws, *((F_from_i, F_to_i) if has_ramps(case) else ()))
    start, end = ends_of_phases({one: case.value(one) for one in known})
    return np.abs(start[:, None] + (end - start)[:, None] * along) ** 3


def loaded_stroke(case: Case) -> float:
    """The least length of the screw that takes nine tenths of the fatigue."""
    rows, travels = case.rows(PHASE), _travels(case)
    ends = np.cumsum(travels)
    starts, ends = (ends - travels, ends) if rows is None or rows.positions is None else rows.positions
    cuts = np.linspace(0, 1, int(np.clip(_SAMPLES // len(travels), 1, 200)) + 1)
    moves = (starts != ends) & (travels != 0)
    shares = np.abs(travels[moves] / (ends - starts)[moves])  # less than 1 in each part of a split ramp
    density = (_cubed_loads(case, (cuts[:-1] + cuts[1:]) / 2)[moves] * shares[:, None]).ravel()
    edges = starts[moves, None] + (ends - starts)[moves, None] * cuts
    places = np.concatenate([pick(edges[:, :-1], edges[:, 1:]).ravel() for pick in (np.minimum, np.maximum)])
    order = np.argsort(places, kind="stable")
    widths, levels = np.diff(places[order]), np.cumsum(np.concatenate([density, -density])[order])[:-1].clip(0)
    heaviest = np.argsort(-levels)
    fatigue = np.concatenate([[0], np.cumsum((widths * levels)[heaviest])])
    lengths = np.concatenate([[0], np.cumsum(widths[heaviest])])
    return float(np.interp(0.9 * fatigue[-1], fatigue, lengths)) if fatigue[-1] else np.inf


@topic.review
def warn_of_a_short_loaded_stroke(case: Case) -> None:
    if not is_roller(case):
        return
    if not case.given(l_nut):
        if has_curves(case):
            case.assume(say.NO_NUT_LENGTH)
    elif (length := loaded_stroke(case)) < 1.5 * case.value(l_nut):
        case.warn(say.SHORT_LOADED_STROKE(length=Amount(length, l_nut.unit, 2)))
