"""The seven phases of a move out and back."""

from functools import partial

import numpy as np

from ....core.formulas.symbols import Symbol
from ....core.message import Message
from ....core.model.case import Case
from ....core.model.inputs import Rows
from ....core.model.steps import ByRow, Found, Method
from ....core.model.tables import ChoiceTable
from ....core.words.text import Text
from ...shared.sources import ASSUMPTION, DEFINITION, DERIVED, OMRON
from ..phases.symbols import PHASE, F_i, n_i, t_i
from . import messages as say
from .symbols import (
    MOVE,
    F_hold,
    F_resist,
    F_weight,
    a_acc,
    a_dec,
    a_i,
    direction_i,
    n_feed,
    n_top_i,
    orientation,
    process_force_on,
    s_curve,
    t_acc,
    t_cycle,
    t_dec,
    t_dwell,
    t_pause,
    t_run,
    theta_axis,
    topic,
    v_feed,
    v_peak,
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
WITH_PAUSES = topic.equation("cycle-time-with-pauses", t_cycle, "2 * (t_acc + t_run + t_dec + t_pause)", DERIVED)
FEED_RATE = topic.equation("feed-rate", v_feed, "n_feed * P_h", DERIVED)
WEIGHT = topic.define(
    "weight", F_weight, "(m_load - m_counter) * '9.80665 m/s^2' * sin(theta_axis) - F_counter", DERIVED
)
RESISTANCE = topic.define(
    "resistance", F_resist, "mu_guide * m_load * '9.80665 m/s^2' * cos(theta_axis) + F_guide", DERIVED
)
REACHABLE_SPEED = topic.define("reachable-speed", v_reach, "2 * l_move / (t_acc + t_dec)", DERIVED)
topic.stand_in("deceleration-rate-default", a_dec, "a_acc", ASSUMPTION)
RAMP_TIME = topic.equation("ramp-time", t_acc, "v_feed / a_acc", DERIVED)
PEAK_SPEED = topic.define(
    "triangle-speed",
    v_peak,
    "sqrt(2 * l_move * a_acc * a_dec / (a_acc + a_dec))",
    OMRON.at("p. 6", "S. 6"),
    correction=Text("The consulted text drops a square.", "Im eingesehenen Text fehlt ein Quadrat."),
)
NO_RUN = topic.equation("no-run", t_run, "0", DEFINITION)
HELD_WEIGHT = topic.define("held-weight", F_hold, "abs(F_weight)", DEFINITION)
RUN_TIME = topic.define("run-time", t_run, "l_move / v_feed - (t_acc + t_dec) / 2", DERIVED)
DWELL_TIME = topic.define("dwell-time", t_dwell, "t_cycle - 2 * (t_acc + t_run + t_dec)", DERIVED)

SPEEDING_UP = topic.equation("acceleration", a_i, "direction_i * v_feed / (t_acc * (1 - s_curve / 2))", DERIVED)
SLOWING_DOWN = topic.equation("deceleration", a_i, "-direction_i * v_feed / (t_dec * (1 - s_curve / 2))", DERIVED)
STEADY = topic.equation("no-acceleration", a_i, "0", DEFINITION)
FORCE = topic.equation(
    "motion-force", F_i, "(F_weight + direction_i * F_resist + (m_load + m_counter) * a_i) / N_screws", DERIVED
)
WORKING_FORCE = topic.equation("motion-force-working", F_i, "(F_weight + F_resist + F_process) / N_screws", DERIVED)
FORCE_ON_THE_STROKE = topic.equation(
    "motion-force-on-stroke", F_i, "(F_weight + F_resist + F_process + (m_load + m_counter) * a_i) / N_screws", DERIVED
)
RUN_SPEED = topic.equation("run-speed", n_i, "v_feed / P_h", DERIVED)
RAMP_SPEED = topic.equation("ramp-speed", n_i, "v_feed / (2 * P_h)", DERIVED)
STANDSTILL = topic.equation("standstill", n_i, "0", DEFINITION)
DURATION = topic.equation("phase-duration", t_i, "t_run", DEFINITION)

DIRECTIONS = np.array([1.0, 1, 1, -1, -1, -1, 0])
ACCELERATIONS = ByRow([(SPEEDING_UP, ACCELERATE), (SLOWING_DOWN, DECELERATE), (STEADY, RUN | DWELL)])
FORCES = ByRow([(FORCE, ~RUN_OUT), (WORKING_FORCE, RUN_OUT)])
SPEEDS = ByRow([(RAMP_SPEED, ACCELERATE | DECELERATE), (RUN_SPEED, RUN), (STANDSTILL, DWELL)])
TOP_SPEEDS = ByRow([(RUN_SPEED.applied({n_i: n_top_i}), ~DWELL), (STANDSTILL.applied({n_i: n_top_i}), DWELL)])
DURATIONS = ByRow(
    [
        (DURATION.applied({t_run: time}), rows)
        for time, rows in ((t_acc, ACCELERATE), (t_run, RUN), (t_dec, DECELERATE), (t_dwell, DWELL))
    ]
)
_SLOPES = ChoiceTable(DEFINITION, {"horizontal": 0, "vertical": 90}, "deg")


def is_out_and_back(case: Case) -> bool:
    return case.rows(PHASE) is ROWS


def is_motion(case: Case) -> bool:
    """Whether the phases follow from a motion or from moves."""
    return is_out_and_back(case) or case.rows(MOVE) is not None


def is_triangle(case: Case, shown: bool = False) -> bool:
    return _by_acceleration(case) and case.holds("v_feed > v_peak", shown)


def top_speed(case: Case) -> dict[Symbol, Symbol]:
    return {v_feed: v_peak} if is_triangle(case) else {}


def at_top_speed(case: Case, method: ByRow) -> ByRow:
    return ByRow([(equation.applied(top_speed(case)), rows) for equation, rows in method.groups])


def _by_acceleration(case: Case) -> bool:
    """Both ramps. A load case may have one as a time, and then the motion must reach its speed, as with two times."""
    return case.given(a_acc) and not case.given(t_dec)


@topic.instead(t_acc, lambda case: case.given(a_acc))
def time_to_accelerate(case: Case) -> Method:
    if is_triangle(case, shown=True):
        case.assume(say.TRIANGLE(reached=case.shown(v_peak), wanted=case.shown(v_feed)))
    return RAMP_TIME.applied(top_speed(case))


topic.instead(t_dec, lambda case: case.given(a_acc) or case.given(a_dec))(
    lambda case: RAMP_TIME.applied({t_acc: t_dec, a_acc: a_dec, **top_speed(case)})
)
topic.instead(t_cycle, lambda case: case.given(t_pause))(lambda case: WITH_PAUSES)
topic.instead(t_run, is_triangle)(lambda case: NO_RUN)
topic.apply(RUN_SPEED, {n_i: n_top_i})
topic.rule(n_top_i)(lambda case: at_top_speed(case, TOP_SPEEDS))


@topic.rule(theta_axis)
def slope(case: Case) -> Method:
    return _SLOPES.cell(case.choice(orientation))


@topic.rule(v_feed)
def feed_rate(case: Case) -> Method | None:
    return FEED_RATE if case.given(n_feed) else None


topic.rule(direction_i)(lambda case: Found(DIRECTIONS, DEFINITION, say.DIRECTIONS))


@topic.rule(a_i)
def accelerations(case: Case) -> Method:
    if case.given(s_curve):
        case.note(say.S_CURVE)
    return at_top_speed(case, ACCELERATIONS)


def forces(case: Case) -> ByRow:
    on_the_ramps = case.holds("F_process != 0", shown=False) and case.choice(process_force_on) == "stroke"
    return ByRow([(FORCE, ~OUT), (FORCE_ON_THE_STROKE, OUT)]) if on_the_ramps else FORCES


def _mixes_ramps(case: Case) -> bool:
    return case.given(t_dec) if case.given(a_acc) else case.given(a_dec)


def _is_given_twice_or_for_moves(time: Symbol, case: Case) -> bool:
    return case.given(time) or (_mixes_ramps(case) and not is_out_and_back(case))


topic.guard(
    v_feed,
    "v_feed <= v_reach",
    Message(
        "the stroke is too short to reach this speed; lower it to v_reach, shorten the ramps or lengthen the stroke",
        "der Hub ist zu kurz, um diese Geschwindigkeit zu erreichen; sie auf v_reach senken, die Rampen kürzen oder "
        "den Hub verlängern",
    ),
    lambda case: is_out_and_back(case) and not _by_acceleration(case),
)
for _rate, _time in ((a_acc, t_acc), (a_dec, t_dec)):
    topic.exclude(_rate, say.ONE_KIND_OF_RAMP, partial(_is_given_twice_or_for_moves, _time))
topic.exclude(a_acc, say.ONE_KIND_OF_RAMP, _mixes_ramps, spares_load_cases=True)
topic.exclude(a_dec, say.ONE_KIND_OF_RAMP, lambda case: not case.given(a_acc), spares_load_cases=True)
topic.guard(
    t_cycle,
    "t_dwell >= 0",
    Message(
        "the move out and back takes longer than the cycle; the shortest cycle is {least}",
        "die Fahrt hin und zurück dauert länger als der Zyklus; der kürzeste Zyklus ist {least}",
    ),
    is_out_and_back,
    least=NO_DWELL.tree,
)
topic.exclude(
    t_pause,
    Message(
        "the cycle time settles the pauses already; give either dwell or cycle_time",
        "die Zykluszeit legt die Pausen schon fest; entweder dwell oder cycle_time angeben",
    ),
    lambda case: case.given(t_cycle),
)
