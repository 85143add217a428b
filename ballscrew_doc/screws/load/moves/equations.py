"""The phases of a list of moves. Most equations are those of a motion, applied to each move."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from ....core.formulas.symbols import Choice, Symbol, Value
from ....core.message import Message
from ....core.model.case import Case
from ....core.model.equations import Equation
from ....core.model.model import Rule
from ....core.model.points import decide
from ....core.model.steps import ByRow, Found, Method
from ....core.words.readings import OtherReading
from ...shared.sources import DEFINITION, DERIVED, OMRON
from ..motion import equations as motion
from ..motion import messages as of_motion
from ..motion.symbols import (
    MOVE,
    F_hold,
    F_process,
    F_resist,
    F_weight,
    a_acc,
    a_dec,
    a_i,
    direction_i,
    l_move,
    m_load,
    n_feed,
    n_top_i,
    process_force_on,
    s_curve,
    t_acc,
    t_cycle,
    t_dec,
    t_pause,
    t_run,
    v_feed,
)
from ..phases.symbols import F_i, n_i, t_i
from . import messages as say
from .symbols import (
    ACCELERATE,
    DECELERATE,
    DWELL,
    RUN,
    F_resist_k,
    F_rest_k,
    F_weight_k,
    a_acc_k,
    a_dec_k,
    in_phases,
    m_carried,
    m_dwell_k,
    m_k,
    m_pay_k,
    m_payload,
    m_rest_k,
    n_k,
    s_k,
    stage_i,
    t_acc_k,
    t_dec_k,
    t_dwell_k,
    t_run_k,
    topic,
    v_k,
    v_top_k,
)

AS_STATED = topic.equation("move-default", v_k, "v_feed", DEFINITION)
MASS = topic.define("move-mass", m_k, "m_load + m_pay_k", DEFINITION)
LARGEST_PAYLOAD = topic.define("largest-payload", m_payload, "largest(m_pay_k)", DEFINITION)
LARGEST_CARRIED = topic.define("largest-payload-held", m_carried, "largest(max(m_pay_k, m_dwell_k))", DEFINITION)
REACHED_SPEED = topic.equation(
    "move-speed",
    v_top_k,
    "min(v_k, sqrt(2 * abs(s_k) * a_acc_k * a_dec_k / (a_acc_k + a_dec_k)))",
    OMRON.at("p. 6", "S. 6"),
)
RUN_TIME = topic.equation("move-run-time", t_run_k, "abs(s_k) / v_top_k - (t_acc_k + t_dec_k) / 2", DERIVED)
RESISTANCE = topic.define(
    "move-resistance", F_resist_k, "mu_guide * m_k * '9.80665 m/s^2' * cos(theta_axis) + F_guide + F_work_k", DERIVED
)
DIRECTION = topic.equation("move-direction", direction_i, "s_k / abs(s_k)", DEFINITION).applied({s_k: in_phases(s_k)})
AT_REST = topic.equation("force-at-rest", F_i, "F_weight / N_screws", DERIVED)
HELD_WEIGHT = topic.equation("held-weight-of-moves", F_hold, "largest(max(abs(F_weight_k), abs(F_rest_k)))", DEFINITION)
HELD_MOVING = topic.equation("held-weight-moving", F_hold, "largest(abs(F_weight_k))", DEFINITION)

topic.apply(motion.WEIGHT, {F_weight: F_weight_k, m_load: m_k})
topic.apply(motion.WEIGHT, {F_weight: F_rest_k, m_load: m_rest_k})
topic.apply(MASS, {m_k: m_rest_k, m_pay_k: m_dwell_k})


def has_moves(case: Case) -> bool:
    return case.rows(MOVE) is not None


def _has(case: Case, *symbols: Symbol) -> Value:
    """The moves that give one of these themselves."""
    columns = [~np.isnan(np.atleast_2d(case.typed(symbol).value)[0]) for symbol in symbols if case.given(symbol)]
    return np.any([np.zeros(np.shape(case.value(s_k))[-1], dtype=bool), *columns], axis=0)


def _typed(case: Case, symbol: Symbol) -> Value:
    return case.typed(symbol).value if case.given(symbol) else np.nan


def numbers_of(moves: Value) -> str:
    return ", ".join(map(str, np.flatnonzero(moves) + 1))


def _by_acceleration(case: Case) -> Value:
    """A move with a ramp key of its own takes none of the motion's."""
    return _has(case, a_acc_k) | (~_has(case, t_acc_k) & case.given(a_acc))


def _own_ramp(case: Case) -> Value:
    return _has(case, a_acc_k, t_acc_k)


def _same(symbol: Symbol, source: Symbol) -> Equation:
    return AS_STATED.applied({v_k: symbol, v_feed: source})


def _filled(case: Case, symbol: Symbol, *groups: tuple[Equation, Value]) -> ByRow | None:
    """For the moves that do not give it."""
    lacking = [(equation, rows & ~_has(case, symbol)) for equation, rows in groups]
    return ByRow(lacking) if any(rows.any() for _, rows in lacking) else None


def speed_of(case: Case) -> Symbol:
    return v_top_k if _by_acceleration(case).any() else v_k


@topic.rule(v_k)
def speeds(case: Case) -> Method | None:
    turning = _has(case, n_k)
    return _filled(case, v_k, (motion.FEED_RATE.applied({v_feed: v_k, n_feed: n_k}), turning), (AS_STATED, ~turning))


topic.rule(a_acc_k)(lambda case: _filled(case, a_acc_k, (_same(a_acc_k, a_acc), _by_acceleration(case))))


@topic.rule(a_dec_k)
def decelerations(case: Case) -> Method | None:
    own, inherited = _has(case, a_acc_k), _by_acceleration(case) & ~_own_ramp(case)
    return _filled(case, a_dec_k, (_same(a_dec_k, a_acc_k), own), (_same(a_dec_k, a_dec), inherited))


@topic.rule(v_top_k)
def reached_speeds(case: Case) -> Method:
    return ByRow([(REACHED_SPEED, _by_acceleration(case)), (_same(v_top_k, v_k), ~_by_acceleration(case))])


def _ramp_time(time: Symbol, rate: Symbol) -> Equation:
    return motion.RAMP_TIME.applied({t_acc: time, v_feed: v_top_k, a_acc: rate})


@topic.rule(t_acc_k)
def acceleration_times(case: Case) -> Method | None:
    rates = _by_acceleration(case)
    return _filled(case, t_acc_k, (_ramp_time(t_acc_k, a_acc_k), rates), (_same(t_acc_k, t_acc), ~rates))


@topic.rule(t_dec_k)
def deceleration_times(case: Case) -> Method | None:
    rates, own = _by_acceleration(case), _has(case, t_acc_k)
    by_times = (_same(t_dec_k, t_acc_k), own), (_same(t_dec_k, t_dec), ~rates & ~own)
    return _filled(case, t_dec_k, (_ramp_time(t_dec_k, a_dec_k), rates), *by_times)


@topic.rule(t_run_k)
def run_times(case: Case) -> Method:
    speed = speed_of(case)
    too_short = case.where(f"abs(s_k) < {speed.name} * (t_acc_k + t_dec_k) / 2")
    if decide(too_short):
        case.refuse(
            f"duty.move[{np.argmax(np.atleast_2d(too_short).any(axis=0)) + 1}].travel",
            Message(
                "it is too short to reach the speed; lower that, shorten the ramps, or give an acceleration in their "
                "place",
                "der Weg ist zu kurz, um die Geschwindigkeit zu erreichen; diese senken, die Rampen kürzen oder statt "
                "ihrer eine Beschleunigung angeben",
            ),
        )
    return RUN_TIME.applied({v_top_k: speed})


def _by_stage(symbol: Symbol) -> Callable[[Callable[[Case], Mapping[Equation, list[int]]]], Rule]:
    """Register a function that names the stages in which each equation applies."""

    def register(choose: Callable[[Case], Mapping[Equation, list[int]]]) -> Rule:
        def rule(case: Case) -> Method:
            stages = case.typed(stage_i).value
            return ByRow([(equation, np.isin(stages, where)) for equation, where in choose(case).items()])

        return topic.instead(symbol, has_moves)(rule)

    return register


def of_the_move(case: Case) -> dict[Symbol, Symbol]:
    """In the place of a motion's symbols."""
    own = {
        v_feed: speed_of(case), t_acc: t_acc_k, t_dec: t_dec_k, m_load: m_k, F_weight: F_weight_k, F_resist: F_resist_k,
    }  # fmt: skip
    return {general: in_phases(symbol) for general, symbol in own.items()}


_MOVING = [ACCELERATE, RUN, DECELERATE]


@_by_stage(direction_i)
def directions(case: Case) -> dict[Equation, list[int]]:
    return {DIRECTION: _MOVING, motion.STANDSTILL.applied({n_i: direction_i}): [DWELL]}


@_by_stage(t_i)
def durations(case: Case) -> dict[Equation, list[int]]:
    times = enumerate((t_acc_k, t_run_k, t_dec_k, t_dwell_k))
    return {motion.DURATION.applied({t_run: in_phases(time)}): [stage] for stage, time in times}


@_by_stage(a_i)
def accelerations(case: Case) -> dict[Equation, list[int]]:
    if case.given(s_curve):
        case.note(of_motion.S_CURVE)
    up, down = (equation.applied(of_the_move(case)) for equation in (motion.SPEEDING_UP, motion.SLOWING_DOWN))
    return {up: [ACCELERATE], down: [DECELERATE], motion.STEADY: [RUN, DWELL]}


@_by_stage(n_i)
def mean_speeds(case: Case) -> dict[Equation, list[int]]:
    ramp, run = (equation.applied(of_the_move(case)) for equation in (motion.RAMP_SPEED, motion.RUN_SPEED))
    return {ramp: [ACCELERATE, DECELERATE], run: [RUN], motion.STANDSTILL: [DWELL]}


@_by_stage(n_top_i)
def top_speeds(case: Case) -> dict[Equation, list[int]]:
    run = motion.RUN_SPEED.applied({n_i: n_top_i, **of_the_move(case)})
    return {run: _MOVING, motion.STANDSTILL.applied({n_i: n_top_i}): [DWELL]}


@_by_stage(F_i)
def forces(case: Case) -> dict[Equation, list[int]]:
    at_rest = in_phases(F_rest_k if case.given(m_dwell_k) else F_weight_k)
    return {motion.FORCE.applied(of_the_move(case)): _MOVING, AT_REST.applied({F_weight: at_rest}): [DWELL]}


topic.instead(F_hold, has_moves)(lambda case: HELD_WEIGHT if case.given(m_dwell_k) else HELD_MOVING)


@topic.instead(l_move, has_moves)
def span(case: Case) -> Method:
    positions = np.cumsum(case.value(s_k), axis=-1)
    along = {"axis": -1, "keepdims": positions.ndim > 1, "initial": 0.0}
    return Found(np.max(positions, **along) - np.min(positions, **along), DEFINITION, say.SPAN)  # type: ignore[call-overload]


@topic.remark
def warn_of_moves_that_do_not_return(case: Case) -> None:
    if has_moves(case) and abs(gap := np.sum(case.value(s_k))) > 1e-6 * case.value(l_move):
        case.warn(say.NOT_BACK(gap=s_k.amount(abs(gap))))


@topic.remark
def name_the_triangles(case: Case) -> None:
    if has_moves(case) and _by_acceleration(case).any() and (short := case.where("v_top_k < v_k")).any():
        case.assume(say.TRIANGLES(numbers=numbers_of(short)))


@topic.reading()
def stop_like_the_motion(case: Case) -> Iterator[OtherReading]:
    stop = next((one for one in (a_dec, t_dec) if case.given(one)), None)
    if not (stop and has_moves(case) and (own := _own_ramp(case) & ~_has(case, a_dec_k, t_dec_k)).any()):
        return
    converted, rates = case.value(speed_of(case)) / case.value(stop), _by_acceleration(case)
    changes: dict[Symbol | Choice, Value] = {
        symbol: np.where(rows, case.value(stop) if stop is same else converted, _typed(case, symbol))
        for symbol, same, rows in ((a_dec_k, a_dec, own & rates), (t_dec_k, t_dec, own & ~rates))
        if rows.any()
    }
    yield say.HARDER_STOP(changes, key=stop.key, numbers=numbers_of(own))


for _replaced in (l_move, t_cycle, t_pause, F_process, process_force_on):
    topic.exclude(
        _replaced,
        Message(
            "the moves take its place, with their travel, dwell and force; remove it",
            "die Fahrten treten mit Weg, Pause und Kraft an diese Stelle; bitte entfernen",
        ),
        has_moves,
    )
