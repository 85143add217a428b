"""The seven phases of a move out and back."""

import numpy as np

from ...core.model.case import Case
from ...core.model.inputs import Rows
from ...core.model.steps import ByRow, Found, Method
from ...core.model.tables import ChoiceTable
from ...core.units.unit import unit
from ...core.words.text import Amount, Text
from ..library import DUTY as topic
from ..phases.symbols import PHASE, F_i, n_i, t_i
from ..sources import ASSUMPTION, DEFINITION, DERIVED
from . import messages as say
from .symbols import (
    F_resist,
    F_weight,
    a_i,
    direction_i,
    l_move,
    n_feed,
    orientation,
    process_force_on,
    t_acc,
    t_cycle,
    t_dec,
    t_dwell,
    t_run,
    theta_axis,
    v_feed,
    v_reach,
)

ROWS = Rows(
    7,
    names=(
        Text("out, accelerate", "hin, beschleunigen"),
        Text("out, run", "hin, fahren"),
        Text("out, decelerate", "hin, verzögern"),
        Text("back, accelerate", "zurück, beschleunigen"),
        Text("back, run", "zurück, fahren"),
        Text("back, decelerate", "zurück, verzögern"),
        Text("dwell", "Pause"),
    ),
)
ACCELERATE, RUN, DECELERATE, DWELL, RUN_OUT, OUT = (
    np.isin(np.arange(1, 8), phases) for phases in ([1, 4], [2, 5], [3, 6], [7], [2], [1, 2, 3])
)

topic.stand_in("deceleration-default", t_dec, "t_acc", ASSUMPTION)
NO_DWELL = topic.stand_in("cycle-time-default", t_cycle, "2 * (t_acc + t_run + t_dec)", ASSUMPTION)
FEED_RATE = topic.equation("feed-rate", v_feed, "n_feed * P_h", DERIVED)
WEIGHT = topic.define("weight", F_weight, "m_load * '9.80665 m/s^2' * sin(theta_axis)", DERIVED)
RESISTANCE = topic.define(
    "resistance", F_resist, "mu_guide * m_load * '9.80665 m/s^2' * cos(theta_axis) + F_guide", DERIVED
)
REACHABLE_SPEED = topic.define("reachable-speed", v_reach, "2 * l_move / (t_acc + t_dec)", DERIVED)
RUN_TIME = topic.define("run-time", t_run, "l_move / v_feed - (t_acc + t_dec) / 2", DERIVED)
DWELL_TIME = topic.define("dwell-time", t_dwell, "t_cycle - 2 * (t_acc + t_run + t_dec)", DERIVED)

SPEEDING_UP = topic.equation("acceleration", a_i, "direction_i * v_feed / t_acc", DERIVED)
SLOWING_DOWN = topic.equation("deceleration", a_i, "-direction_i * v_feed / t_dec", DERIVED)
STEADY = topic.equation("no-acceleration", a_i, "0", DEFINITION)
FORCE = topic.equation("motion-force", F_i, "F_weight + direction_i * F_resist + m_load * a_i", DERIVED)
WORKING_FORCE = topic.equation("motion-force-working", F_i, "F_weight + F_resist + F_process", DERIVED)
FORCE_ON_THE_STROKE = topic.equation(
    "motion-force-on-stroke", F_i, "F_weight + F_resist + F_process + m_load * a_i", DERIVED
)
RUN_SPEED = topic.equation("run-speed", n_i, "v_feed / P_h", DERIVED)
RAMP_SPEED = topic.equation("ramp-speed", n_i, "v_feed / (2 * P_h)", DERIVED)
STANDSTILL = topic.equation("standstill", n_i, "0", DEFINITION)
_DURATION = topic.equation("phase-duration", t_i, "t_run", DEFINITION)

DIRECTIONS = np.array([1.0, 1, 1, -1, -1, -1, 0])
ACCELERATIONS = ByRow([(SPEEDING_UP, ACCELERATE), (SLOWING_DOWN, DECELERATE), (STEADY, RUN | DWELL)])
FORCES = ByRow([(FORCE, ~RUN_OUT), (WORKING_FORCE, RUN_OUT)])
SPEEDS = ByRow([(RAMP_SPEED, ACCELERATE | DECELERATE), (RUN_SPEED, RUN), (STANDSTILL, DWELL)])
DURATIONS = ByRow(
    [
        (_DURATION.applied({t_run: time}), rows)
        for time, rows in ((t_acc, ACCELERATE), (t_run, RUN), (t_dec, DECELERATE), (t_dwell, DWELL))
    ]
)
_SLOPES = ChoiceTable(DEFINITION, {"horizontal": 0, "vertical": 90}, "deg")


def is_motion(case: Case) -> bool:
    return case.rows(PHASE) is ROWS


@topic.rule(theta_axis)
def slope(case: Case) -> Method:
    return Found(_SLOPES.value(case.choice(orientation)), DEFINITION)


@topic.rule(v_feed)
def feed_rate(case: Case) -> Method | None:
    return FEED_RATE if case.given(n_feed) else None


topic.rule(direction_i)(lambda case: Found(DIRECTIONS, DEFINITION, say.DIRECTIONS))
topic.rule(a_i)(lambda case: ACCELERATIONS)


def forces(case: Case) -> ByRow:
    on_the_ramps = case.holds("F_process != 0", shown=False) and case.choice(process_force_on) == "stroke"
    return ByRow([(FORCE, ~OUT), (FORCE_ON_THE_STROKE, OUT)]) if on_the_ramps else FORCES


@topic.remark
def warn_of_ramps_without_the_process_force(case: Case) -> None:
    if not case.given(process_force_on) and case.holds("F_process != 0 and v_feed * t_run < 0.95 * l_move"):
        share = case.value(v_feed) * case.value(t_run) / case.value(l_move)
        case.warn(say.NOT_ON_THE_RAMPS(share=Amount(share, unit("%"), 3)))


topic.guard(
    v_feed,
    "v_feed <= v_reach",
    "the stroke is too short to reach this speed; lower it to v_reach, shorten the ramps or lengthen the stroke",
)
topic.guard(t_cycle, "t_dwell >= 0", "the move out and back takes longer than the cycle; lengthen it by the shortfall")
