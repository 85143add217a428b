"""The phases of a move that is cut into the pieces of a force curve, and a force that is held at rest."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...core.formulas.symbols import Symbol, Value
from ...core.message import Message
from ...core.model.case import Case
from ...core.model.equations import Equation
from ...core.model.model import Rule
from ...core.model.points import decide
from ...core.model.steps import ByRow, Method
from ..load.duty import equations as duty
from ..load.duty.symbols import F_peak_i, u_i
from ..load.motion.symbols import F_resist, F_weight, m_load, n_top_i, s_curve
from ..load.moves import equations as moves
from ..load.moves.symbols import (
    ACCELERATE,
    DECELERATE,
    DWELL,
    RUN,
    F_rest_k,
    F_weight_k,
    in_phases,
    m_dwell_k,
    s_k,
    stage_i,
    t_acc_k,
    t_dec_k,
    v_top_k,
)
from ..load.phases.symbols import AFTER_ZERO, BEFORE_ZERO, CURVE_POINT, WHOLE, F_from_i, F_i, F_to_i, n_i, t_i
from ..shared.sources import DEFINITION, DERIVED
from . import messages as say
from .symbols import (
    F_dwell_k,
    F_held_k,
    F_press_from_i,
    F_press_to_i,
    l_acc_k,
    l_dec_k,
    move_w,
    on_curve_i,
    side_i,
    topic,
    u_piece_i,
    v_from_i,
    v_move_i,
    v_to_i,
    x_from_i,
    x_to_i,
    x_w,
)

RAMP_TRAVEL = topic.equation("ramp-travel", l_acc_k, "v_top_k * t_acc_k / 2", DERIVED)
_LAST_RAMP = "abs(s_move_i) - l_dec_i"
_STAGES = {"accelerate": ACCELERATE, "run": RUN, "decelerate": DECELERATE}
STARTS, ENDS = (
    {
        stage: topic.equation(f"piece-{end}-{name}", symbol, formula.format(bound), DEFINITION)
        for (name, stage), bound in zip(_STAGES.items(), bounds, strict=True)
    }
    for end, symbol, formula, bounds in (
        ("start", x_from_i, "max({}, x_before_i)", ("0", "l_acc_i", _LAST_RAMP)),
        ("end", x_to_i, "min({}, x_after_i)", ("l_acc_i", _LAST_RAMP, "abs(s_move_i)")),
    )
)
SPEED_THERE = topic.equation(
    "speed-at-position",
    v_from_i,
    "v_move_i * sqrt(min(1, x_from_i / l_acc_i, (abs(s_move_i) - x_from_i) / l_dec_i))",
    DERIVED,
)
FORCE_THERE = topic.equation(
    "force-at-position",
    F_press_from_i,
    "F_before_i + (F_after_i - F_before_i) * (x_from_i - x_before_i) / (x_after_i - x_before_i)",
    DEFINITION,
)
END_FORCE = topic.equation(
    "piece-force",
    F_from_i,
    "F_weight + direction_i * (F_resist + F_press_from_i) + (m_load + m_counter) * a_i",
    DERIVED,
)
PIECE_TIME = topic.equation("piece-time", t_i, "2 * u_piece_i * (x_to_i - x_from_i) / (v_from_i + v_to_i)", DERIVED)
PIECE_SPEED = topic.equation("piece-speed", n_i, "(v_from_i + v_to_i) / (2 * P_h)", DERIVED)
PIECE_TOP_SPEED = topic.equation("piece-top-speed", n_top_i, "max(v_from_i, v_to_i) / P_h", DEFINITION)
HELD = topic.equation("held-force", F_held_k, "F_weight_k + s_k / abs(s_k) * F_dwell_k", DERIVED)

_AT_THE_END = {x_from_i: x_to_i, v_from_i: v_to_i, F_press_from_i: F_press_to_i, F_from_i: F_to_i}


def has_curves(case: Case) -> bool:
    return case.rows(CURVE_POINT) is not None


def pieces(case: Case) -> Value:
    """The phases that belong to a force curve."""
    return case.typed(on_curve_i).value == 1 if has_curves(case) else np.False_


def _beside(usual: Rule, case: Case, *groups: tuple[Equation, Value]) -> ByRow:
    """These equations for their rows, and the usual ones for all others."""
    method, taken = usual(case), np.any(np.broadcast_arrays(*(rows for _, rows in groups)), axis=0)
    assert isinstance(method, ByRow)
    return ByRow([*((equation, rows & ~taken) for equation, rows in method.groups), *groups])


def for_pieces(equation: Equation, case: Case) -> ByRow:
    return ByRow([(equation, pieces(case))])


def _by_stage(equations: dict[int, Equation], case: Case) -> ByRow:
    stages = case.typed(stage_i).value
    return ByRow([(equation, pieces(case) & (stages == stage)) for stage, equation in equations.items()])


def _ramp_travel(travel: Symbol, time: Symbol, case: Case) -> Method:
    return RAMP_TRAVEL.applied({l_acc_k: travel, t_acc_k: time, v_top_k: moves.speed_of(case)})


topic.rule(l_acc_k)(partial(_ramp_travel, l_acc_k, t_acc_k))
topic.rule(l_dec_k)(partial(_ramp_travel, l_dec_k, t_dec_k))


@topic.rule(x_from_i)
def starts(case: Case) -> Method:
    positions, numbers, travels = case.typed(x_w).value, case.typed(move_w).value, np.abs(case.value(s_k))
    for number in np.unique(numbers).astype(int):
        last, travel = positions[numbers == number][-1], travels[..., number - 1 : number]
        if decide(travel > last * (1 + 1e-9)):
            case.refuse(
                f"duty.move[{number}].force_curve",
                Message(
                    "it ends at {first}, but the move is {second} long; add a point there",
                    "die Kurve endet bei {first}, die Fahrt ist aber {second} lang; dort einen Punkt ergänzen",
                    first=x_w.amount(last),
                    second=x_w.amount(travel.max()),
                ),
            )
    case.where("t_run_k > 0")  # from such conditions, a workbook tells that the move would be cut in another way
    case.note(say.CUT)
    return _by_stage(STARTS, case)


topic.rule(x_to_i)(partial(_by_stage, ENDS))


def _speeds(equation: Equation, case: Case) -> Method:
    case.where("x_from_i < x_to_i")
    if case.given(s_curve):
        case.assume(say.EVEN_RAMPS)
    return for_pieces(equation.applied({v_move_i: in_phases(moves.speed_of(case))}), case)


def _end_forces(equation: Equation, case: Case) -> Method:
    own = moves.of_the_move(case)
    return for_pieces(equation.applied({one: own[one] for one in (F_weight, F_resist, m_load)}), case)


for _names in ({}, _AT_THE_END):
    _speed, _force, _end = (one.applied(_names) for one in (SPEED_THERE, FORCE_THERE, END_FORCE))
    topic.rule(_speed.symbol)(partial(_speeds, _speed))
    topic.rule(_force.symbol)(partial(for_pieces, _force))
    topic.instead(_end.symbol, has_curves)(partial(_end_forces, _end))

topic.instead(t_i, has_curves)(lambda case: _beside(moves.durations, case, (PIECE_TIME, pieces(case))))
topic.instead(n_i, has_curves)(lambda case: _beside(moves.mean_speeds, case, (PIECE_SPEED, pieces(case))))
topic.instead(n_top_i, has_curves)(lambda case: _beside(moves.top_speeds, case, (PIECE_TOP_SPEED, pieces(case))))


def _sides(case: Case) -> Value:
    return case.typed(side_i).value if case.given(side_i) else np.full(len(pieces(case)), WHOLE)


@topic.rule(u_piece_i)
def parts_of_split_pieces(case: Case) -> Method:
    parts = {WHOLE: duty.UNSPLIT, BEFORE_ZERO: duty.RAMP_PART, AFTER_ZERO: duty.RAMP_PART.applied(duty.SWAPPED)}
    return ByRow([(one.applied({u_i: u_piece_i}), pieces(case) & (_sides(case) == s)) for s, one in parts.items()])


def _ramps(case: Case) -> Sequence[tuple[Equation, Value]]:
    case.where("F_from_i * F_to_i < 0", pieces(case))
    rising, sides = case.where("abs(F_from_i) <= abs(F_to_i)", pieces(case)), _sides(case)
    return duty.ramp_means(pieces(case) & (sides == WHOLE), rising, sides)


def holding(case: Case) -> Value:
    """The moves that have a dwell_force."""
    return ~np.isnan(np.atleast_2d(case.typed(F_dwell_k).value)[0])


@topic.rule(F_held_k)
def held_forces(case: Case) -> Method:
    held = HELD.applied({F_weight_k: F_rest_k}) if case.given(m_dwell_k) else HELD
    return ByRow([(held, holding(case)), (held.without({F_dwell_k: 0}), ~holding(case))])


@topic.instead(F_i, lambda case: has_curves(case) or case.given(F_dwell_k))
def forces(case: Case) -> Method:
    held = moves.AT_REST.applied({F_weight: in_phases(F_held_k)}), case.typed(stage_i).value == DWELL
    groups = [*(_ramps(case) if has_curves(case) else ()), *([held] if case.given(F_dwell_k) else ())]
    return _beside(moves.forces, case, *groups)


@topic.instead(F_peak_i, has_curves)
def peak_forces(case: Case) -> Method:
    return ByRow([(duty.STEADY_PEAK, ~pieces(case)), (duty.RAMP_PEAK, pieces(case))])
