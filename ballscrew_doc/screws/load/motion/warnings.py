"""Where and which way the forces of a motion act, and a warning where the other meaning would fail a check."""

import numpy as np

from ....core.model.case import Case
from ....core.units.unit import unit
from ....core.words.text import Amount, joined
from . import messages as say
from .equations import is_motion, is_out_and_back
from .symbols import F_counter, F_weight, l_move, m_counter, process_force_on, t_run, theta_axis, topic, v_feed


@topic.review
def warn_of_ramps_without_the_process_force(case: Case) -> None:
    if case.given(process_force_on) or not case.holds("F_process != 0"):
        return
    if case.holds("v_feed * t_run < 0.95 * l_move") or case.would_fail({process_force_on: "stroke"}):
        share = case.value(v_feed) * case.value(t_run) / case.value(l_move)
        case.warn(say.NOT_ON_THE_RAMPS(share=Amount(share, unit("%"), 3)))


@topic.review
def say_how_a_counterweight_meets_a_slope(case: Case) -> None:
    if case.given(m_counter) and case.holds("m_counter > 0 and abs(sin(theta_axis)) < 0.999"):
        case.assume(say.COUNTERWEIGHT_ON_THE_SLOPE)
        sine = np.sin(case.value(theta_axis))
        rest = case.value(m_counter) * unit("kgf/kg").scale * (np.copysign(1, sine) - sine)
        if not case.given(F_counter) and (failing := case.would_fail({F_counter: rest})):
            case.warn(say.COUNTERWEIGHT_MAY_HANG(checks=joined(failing), force=F_counter.amount(rest)))


@topic.review
def say_which_way_a_counterforce_pushes(case: Case) -> None:
    if not (is_motion(case) and case.given(F_counter) and case.holds("F_counter > 0 and theta_axis <= 0")):
        return
    case.assume(say.PUSHES_OUT)
    if case.holds("theta_axis < 0"):
        case.warn(say.ADDS_TO_THE_WEIGHT)
    elif failing := case.would_fail({F_counter: -case.value(F_counter)}):
        case.warn(say.MAY_PUSH_BACK(checks=joined(failing)))


@topic.review
def say_on_which_stroke_the_process_force_acts(case: Case) -> None:
    if is_out_and_back(case) and case.holds("F_process > 0"):
        case.assume(say.ON_THE_WAY_OUT)
        # Against the weight is the harder way, so the mirrored axis matters only where the weight helps the way out.
        if case.holds("F_weight < 0 < theta_axis") and (failing := case.would_fail({F_weight: -case.value(F_weight)})):
            case.warn(say.MAY_ACT_ON_THE_WAY_BACK(checks=joined(failing)))


@topic.review
def say_that_a_vertical_guide_has_no_friction(case: Case) -> None:
    if is_motion(case) and case.holds("mu_guide > 0 and abs(cos(theta_axis)) < 1e-6"):
        case.assume(say.NO_FRICTION_UPRIGHT)
