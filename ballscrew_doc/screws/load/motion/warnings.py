"""Where and which way the forces of a motion act, and what else they could mean."""

from collections.abc import Iterator

import numpy as np

from ....core.model.case import Case
from ....core.units.unit import unit
from ....core.words.readings import OtherReading
from ....core.words.text import Amount
from . import messages as say
from .equations import is_motion, is_out_and_back
from .symbols import F_counter, F_weight, l_move, m_counter, process_force_on, t_run, theta_axis, topic, v_feed


@topic.reading(settled_by=[process_force_on])
def process_force_on_the_ramps(case: Case) -> Iterator[OtherReading]:
    if case.holds("F_process != 0"):
        share = case.value(v_feed) * case.value(t_run) / case.value(l_move)
        yield say.NOT_ON_THE_RAMPS({process_force_on: "stroke"}, share=Amount(share, unit("%"), 3))


@topic.reading(settled_by=[F_counter])
def hanging_counterweight(case: Case) -> Iterator[OtherReading]:
    if case.given(m_counter) and case.holds("m_counter > 0 and abs(sin(theta_axis)) < 0.999"):
        sine = np.sin(case.value(theta_axis))
        rest = case.value(m_counter) * unit("kgf/kg").scale * (np.copysign(1, sine) - sine)
        yield say.COUNTERWEIGHT_MAY_HANG({F_counter: rest}, force=F_counter.amount(rest))


@topic.reading()
def opposing_counterforce(case: Case) -> Iterator[OtherReading]:
    if is_motion(case) and case.given(F_counter) and case.holds("F_counter > 0 and theta_axis == 0"):
        yield say.MAY_PUSH_BACK({F_counter: -case.value(F_counter)})


@topic.reading()
def process_force_on_the_way_back(case: Case) -> Iterator[OtherReading]:
    """Against the weight is the harder way, so the mirrored axis matters only where the weight helps the way out."""
    if is_out_and_back(case) and case.holds("F_process > 0 and F_weight < 0 < theta_axis"):
        yield say.MAY_ACT_ON_THE_WAY_BACK({F_weight: -case.value(F_weight)})


@topic.review
def say_which_way_a_counterforce_pushes(case: Case) -> None:
    if not (is_motion(case) and case.given(F_counter) and case.holds("F_counter > 0 and theta_axis <= 0")):
        return
    case.assume(say.PUSHES_OUT)
    if case.holds("theta_axis < 0"):
        case.warn(say.ADDS_TO_THE_WEIGHT)


@topic.review
def say_on_which_stroke_the_process_force_acts(case: Case) -> None:
    if is_out_and_back(case) and case.holds("F_process > 0"):
        case.assume(say.ON_THE_LEVEL_WAY_OUT if case.holds("theta_axis == 0", shown=False) else say.ON_THE_WAY_OUT)


@topic.review
def say_that_a_vertical_guide_has_no_friction(case: Case) -> None:
    if is_motion(case) and case.holds("mu_guide > 0 and abs(cos(theta_axis)) < 1e-6"):
        case.assume(say.NO_FRICTION_UPRIGHT)
