"""Warnings for a motor that passes only thanks to something that the torques leave out."""

from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from ....core.formulas.symbols import Choice, Symbol, Value
from ....core.model.case import Case
from ....core.model.steps import Unavailable
from ....core.words.text import joined
from ...geometry.symbols import P_h
from ...load.duty.symbols import n_max
from ...load.motion.equations import is_motion
from ...load.motion.symbols import F_process
from ...load.moves.equations import presses_before_a_dwell
from ...load.moves.symbols import F_k, t_dwell_k
from ...load.phases.symbols import PHASE, M_drive_i, n_i, t_i
from ..efficiency.symbols import M_brake, eta_back, power_margin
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
    N_motors,
    brake_at_rest,
    eta_gear,
    motor_torque,
    t_ramp,
    u_gear,
)
from .symbols import M_c, f_brake, topic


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
    if not (rows and is_listed(case) and (case.given(t_ramp) or case.given(M_motor_peak))):
        return
    steepest = _steepest_ramp(case, rows.recorded)
    if case.given(t_ramp):
        if steepest < 0.8 * case.value(t_ramp):
            case.warn(say.STEEPER(time=t_ramp.amount(steepest), given=case.shown(t_ramp)))
    elif np.isfinite(steepest) and case.holds("M_peak <= M_motor_peak"):
        ramped = case.trial({t_ramp: steepest})
        if ramped.holds("M_peak > M_motor_peak"):
            case.warn(say.UNCOUNTED_RAMP(time=t_ramp.amount(steepest), peak=ramped.shown(M_peak)))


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


@topic.review
def warn_of_a_step_up(case: Case) -> None:
    if case.holds("u_gear < 1"):
        case.warn(say.STEP_UP(ratio=case.shown(u_gear), inverse=u_gear.amount(1 / case.value(u_gear))))


def _would_overload_the_motor(case: Case, changes: Mapping[Symbol | Choice, Value]) -> bool:
    changed = case.trial(changes)
    for enough in ("M_peak <= M_motor_peak", "M_rms <= M_motor_rated", "use_curve <= '100 %'"):
        with suppress(Unavailable):
            if case.holds(enough) and not changed.holds(enough):
                return True
    return False


@topic.review
def warn_of_a_rotor_that_would_overload_the_motor(case: Case) -> None:
    if not case.given(J_motor) and (is_motion(case) or has_listed_ramp(case)):
        driven = case.value(J_load) if is_motion(case) else case.value(J_screw) / case.value(u_gear) ** 2
        if _would_overload_the_motor(case, {J_motor: driven}):
            case.warn(say.NO_ROTOR_COUNTED(inertia=J_motor.amount(driven)))


@topic.review
def warn_of_gear_losses_that_would_overload_the_motor(case: Case) -> None:
    is_lossless = case.given(u_gear) and not case.given(eta_gear) and case.holds("u_gear < 1 or u_gear > 1")
    if is_lossless and _would_overload_the_motor(case, {eta_gear: 0.9}):
        case.warn(say.GEAR_LOSSES)


def _lever(case: Case) -> Value:
    """From the force on the axis to the torque at one motor, without losses."""
    return case.value(P_h) / (2 * np.pi * case.value(u_gear) * case.value(N_motors))


@topic.review
def warn_of_a_force_that_would_overheat_the_motor_if_held(case: Case) -> None:
    forces = presses_before_a_dwell(case)
    if forces.any() and not case.given(brake_at_rest) and case.holds("M_rms <= M_motor_rated"):
        torques = forces * _lever(case)
        shares = case.value(t_dwell_k) / case.value(t_i).sum()
        held = np.sqrt(case.value(M_rms) ** 2 + np.nansum((torques * case.value(eta_back)) ** 2 * shares))
        if held > case.value(M_motor_rated):
            case.warn(say.HELD_FORCE(torque=M_rms.amount(held), rated=case.shown(M_motor_rated)))


@topic.review
def warn_of_a_force_that_would_overcome_the_brake_if_held(case: Case) -> None:
    force = np.abs(presses_before_a_dwell(case)).max()
    if force and case.given(brake_at_rest) and case.holds("M_brake_req <= M_brake"):
        torque = case.value(f_brake) * force * _lever(case)
        if torque > case.value(M_brake):
            case.warn(say.HELD_BY_THE_BRAKE(torque=M_brake.amount(torque), brake=case.shown(M_brake)))


@topic.review
def name_a_force_that_helps(case: Case) -> None:
    """Listed phases sign a force by its direction, so a minus may be meant that way here too."""
    for force in (F_k, F_process):
        if case.given(force) and np.any(case.value(force) < 0):
            case.assume(say.HELPS)
            if _would_overload_the_motor(case, {force: np.abs(case.value(force))}):
                case.warn(say.MAY_RESIST(key=force.key))


@topic.review
def warn_of_a_gear_with_no_ratio(case: Case) -> None:
    if case.given(eta_gear) and not case.given(u_gear) and case.holds("eta_gear < 1"):
        case.warn(say.GEAR_WITHOUT_RATIO)


@topic.review
def warn_of_a_peak_that_few_motors_give(case: Case) -> None:
    is_unchecked = not (case.given(M_motor_peak) or case.given(M_c))
    if is_unchecked and case.holds("M_rms <= M_motor_rated and M_peak > 3 * M_motor_rated"):
        case.warn(say.PEAK_UNCHECKED(peak=case.shown(M_peak), rated=case.shown(M_motor_rated)))


@topic.review
def warn_of_a_margin_that_the_torques_lack(case: Case) -> None:
    limits = [one for one in (M_motor_peak, M_motor_rated, M_c) if case.given(one) and case.given(power_margin)]
    if limits and (failing := case.would_fail({s: case.value(s) / (1 + case.value(power_margin)) for s in limits})):
        case.warn(say.MARGIN_ON_POWER_ALONE(checks=joined(failing)))
