"""Warnings for a motor that passes only thanks to something that the torques leave out."""

from collections.abc import Iterator

import numpy as np

from ....core.formulas.symbols import Symbol
from ....core.model.case import Case
from ....core.words.readings import OtherReading
from ...load.duty.symbols import n_max
from ...load.motion.equations import is_motion
from ...load.motion.symbols import F_process
from ...load.moves.symbols import F_k
from ...load.phases.symbols import PHASE, M_drive_i, n_i, t_i
from ..efficiency.symbols import power_margin
from ..motor import messages as say
from ..motor.equations import has_listed_ramp, is_listed
from ..motor.symbols import (
    J_load,
    J_motor,
    J_screw,
    M_motor_peak,
    M_motor_rated,
    M_peak,
    M_rms,
    eta_gear,
    motor_torque,
    t_ramp,
    u_gear,
)
from .symbols import M_c, topic


@topic.review
def warn_of_an_understated_peak(case: Case) -> None:
    if is_motion(case) and case.choice(motor_torque) == "catalogue":
        with_losses = case.trial({motor_torque: "losses"})
        if case.value(M_peak) < 0.9 * with_losses.value(M_peak):
            case.warn(say.UNDERSTATED(catalogue=case.shown(M_peak), losses=with_losses.shown(M_peak)))


def _steepest_ramp(case: Case, recorded: bool) -> float:
    """Up to the top speed. Between listed phases, a change of speed has no more time than those of them that move."""
    speeds, times, top = case.value(n_i), case.value(t_i), case.value(n_max)
    if recorded:
        changes, spans = np.abs(np.diff(speeds)), times[:-1]
    else:
        moving = np.where(speeds != 0, times, 0)
        changes, spans = np.abs(speeds - np.roll(speeds, 1)), moving + np.roll(moving, 1)
    steps = np.flatnonzero((changes > 0.2 * top) & (recorded or spans > 0))
    return float((spans[steps] * top / changes[steps]).min(initial=np.inf))


@topic.review
def warn_of_a_duty_with_steeper_ramps(case: Case) -> None:
    rows = case.rows(PHASE)
    if rows and is_listed(case) and case.given(t_ramp):
        steepest = _steepest_ramp(case, rows.recorded)
        if steepest < 0.8 * case.value(t_ramp):
            case.warn(say.STEEPER(time=t_ramp.amount(steepest), given=case.shown(t_ramp)))


@topic.reading(settled_by=[t_ramp])
def ramps_between_the_phases(case: Case) -> Iterator[OtherReading]:
    rows = case.rows(PHASE)
    if rows and is_listed(case) and case.given(M_motor_peak):
        steepest = _steepest_ramp(case, rows.recorded)
        if 0 < steepest < np.inf:
            yield say.UNCOUNTED_RAMP({t_ramp: steepest}, time=t_ramp.amount(steepest))


@topic.review
def warn_of_ramps_that_heat_the_motor(case: Case) -> None:
    """Each change of speed between two phases takes its share of the ramp; a cycle starts and stops at least once."""
    if has_listed_ramp(case) and case.holds("n_max > 0 and M_rms <= M_motor_rated"):
        speeds, cycle = case.value(n_i), case.value(t_i).sum()
        ramps = max(np.abs(speeds - np.roll(speeds, 1)).sum() / case.value(n_max), 2) * case.value(t_ramp)
        accelerating = 2 * (case.value(M_peak) - case.trial({t_ramp: 2 * case.value(t_ramp)}).value(M_peak))
        with_ramps = np.sqrt(case.value(M_rms) ** 2 + accelerating**2 * min(ramps / cycle, 1))
        if with_ramps > case.value(M_motor_rated):
            case.warn(say.RAMPS_HEAT(torque=M_rms.amount(with_ramps), rated=case.shown(M_motor_rated)))


@topic.review
def warn_of_a_ramp_that_does_not_count(case: Case) -> None:
    if case.given(t_ramp) and case.given(M_drive_i):
        case.warn(say.RAMP_IN_TORQUES)
    elif case.given(t_ramp) and is_motion(case):
        case.warn(say.RAMP_BESIDE_A_MOTION)


@topic.reading()
def inverse_of_the_ratio(case: Case) -> Iterator[OtherReading]:
    if case.holds("u_gear < 1"):
        inverse = 1 / case.value(u_gear)
        yield say.STEP_UP({u_gear: inverse}, ratio=case.shown(u_gear), inverse=u_gear.amount(inverse))


def _torque_limits(case: Case) -> list[Symbol]:
    return [one for one in (M_motor_peak, M_motor_rated, M_c) if case.given(one)]


@topic.reading(settled_by=[J_motor])
def rotor_as_heavy_as_its_load(case: Case) -> Iterator[OtherReading]:
    if _torque_limits(case) and (is_motion(case) or has_listed_ramp(case)):
        driven = case.value(J_load) if is_motion(case) else case.value(J_screw) / case.value(u_gear) ** 2
        yield say.NO_ROTOR_COUNTED({J_motor: driven}, inertia=J_motor.amount(driven))


@topic.reading(settled_by=[eta_gear])
def gear_with_losses(case: Case) -> Iterator[OtherReading]:
    if case.given(u_gear) and case.holds("u_gear != 1"):
        yield say.GEAR_LOSSES({eta_gear: 0.9})


@topic.reading()
def negative_force_that_resists(case: Case) -> Iterator[OtherReading]:
    for force in (F_k, F_process):
        if case.given(force) and np.any(case.value(force) < 0):
            yield say.MAY_RESIST({force: np.abs(case.value(force))}, key=force.key)


@topic.review
def warn_of_a_gear_with_no_ratio(case: Case) -> None:
    if case.given(eta_gear) and not case.given(u_gear) and case.holds("eta_gear < 1"):
        case.warn(say.GEAR_WITHOUT_RATIO)


@topic.review
def warn_of_a_peak_that_few_motors_give(case: Case) -> None:
    is_unchecked = not (case.given(M_motor_peak) or case.given(M_c))
    if is_unchecked and case.holds("M_rms <= M_motor_rated and M_peak > 3 * M_motor_rated"):
        case.warn(say.PEAK_UNCHECKED(peak=case.shown(M_peak), rated=case.shown(M_motor_rated)))


@topic.reading()
def margin_on_the_torques(case: Case) -> Iterator[OtherReading]:
    if case.given(power_margin) and (limits := _torque_limits(case)):
        yield say.MARGIN_ON_POWER_ALONE({one: case.value(one) / (1 + case.value(power_margin)) for one in limits})
