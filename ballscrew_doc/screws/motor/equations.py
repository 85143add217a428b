"""The torque at the motor, and whether the motor has enough of it."""

from dataclasses import replace

import numpy as np

from ...core.model.case import Case, by_range
from ...core.model.equations import Equation
from ...core.model.steps import Assumed, Method, Unavailable, missing
from ...core.words.text import Text
from ..drive.symbols import M_a, M_e, P_req, eta_b, eta_back
from ..duty.equations import weight
from ..duty.symbols import n_max
from ..geometry.symbols import l_shaft
from ..library import DRIVE as topic
from ..library import SCREW
from ..motion.equations import is_motion
from ..phases.symbols import PHASE, M_drive_i, n_i, q_i, s_i, t_i
from ..sources import DEFINITION, DERIVED, MITSUBISHI, THK
from . import messages as say
from .symbols import (
    J_load,
    J_motor,
    J_screw,
    M_i,
    M_motor_peak,
    M_motor_rated,
    M_peak,
    M_rms,
    P_peak,
    motor_torque,
    n_motor,
    t_ramp,
)

TUBE_INERTIA = topic.equation("tube-inertia", J_screw, "pi / 32 * rho_shaft * l_shaft * (d_0**4 - d_bo**4)", DERIVED)
LOAD_INERTIA = topic.equation("load-inertia", J_load, "m_load * (P_h / (2 * pi))**2 + J_screw", DERIVED)
_ROTORS = "direction_i * M_pr + (J_screw + J_motor) * (2 * pi * a_i / P_h)"
DRIVING_TORQUE = topic.equation(
    "driving-torque", M_i, f"F_i * P_h / (2 * pi * eta) + {_ROTORS}", MITSUBISHI.whole, valid=["F_i * direction_i >= 0"]
)
BRAKING_TORQUE = topic.equation(
    "braking-torque",
    M_i,
    f"F_i * P_h * eta_b / (2 * pi) + {_ROTORS}",
    MITSUBISHI.whole,
    valid=["F_i * direction_i < 0"],
)
CATALOGUE_TORQUE = topic.equation(
    "motion-torque",
    M_i,
    "(F_i - m_load * a_i) * P_h / (2 * pi * eta) + direction_i * M_pr + (J_load + J_motor) * (2 * pi * a_i / P_h)",
    THK.at("p. A-717", "S. A-717"),
    note=Text(
        "The force that accelerates the load is taken to pass the thread without loss, which understates the peak.",
        "Die Kraft, die die Last beschleunigt, geht hier verlustfrei durch das Gewinde; die Spitze ist unterschätzt.",
    ),
)
PHASE_TORQUE = topic.equation("phase-torque", M_i, "abs(F_i) * P_h / (2 * pi * eta) + M_pr", DERIVED)
GIVEN_TORQUE = topic.equation("given-torque", M_i, "M_drive_i", DEFINITION)
PEAK_TORQUE = topic.equation("peak-torque", M_peak, "largest(abs(M_i))", DEFINITION)
STEADY_PEAK_TORQUE = topic.equation("steady-peak-torque", M_peak, "M_a + M_pr", DERIVED)
RAMPED_PEAK_TORQUE = topic.equation(
    "ramped-peak-torque", M_peak, "M_a + M_pr + (J_screw + J_motor) * (2 * pi * n_max / t_ramp)", DERIVED
)
RMS_TORQUE = topic.equation("rms-torque", M_rms, "sqrt(sum(M_i**2 * q_i))", DEFINITION)
PEAK_POWER = topic.equation("peak-power", P_peak, "2 * pi * n_max * largest(abs(M_i), n_i > 0)", DERIVED)


def _require_motion(case: Case) -> None:
    if not is_motion(case):
        raise missing("duty.motion")


def _is_listed(case: Case) -> bool:
    """Whether the torque comes from listed forces, which say nothing of inertia."""
    return not is_motion(case) and not case.given(M_drive_i)


def _say_what_inertia_counts(case: Case) -> None:
    case.assume(say.ROTORS_ALONE if case.given(t_ramp) else say.NO_INERTIA)


def _braking_torque(case: Case) -> Equation:
    case.need(eta_back)
    return BRAKING_TORQUE.applied({eta_b: eta_back}) if case.holds("eta_back > 0", shown=False) else BRAKING_TORQUE


@topic.rule(M_i)
def torques(case: Case) -> Method:
    if not is_motion(case):
        return PHASE_TORQUE if _is_listed(case) else GIVEN_TORQUE
    if case.choice(motor_torque, shown=False) == "catalogue":
        return CATALOGUE_TORQUE
    case.need(*DRIVING_TORQUE.operands)
    return by_range(case, DRIVING_TORQUE, _braking_torque(case))


@topic.rule(J_screw)
def shaft_inertia(case: Case) -> Method:
    case.need(l_shaft)
    return Assumed(TUBE_INERTIA)


@topic.rule(J_load)
def load_inertia(case: Case) -> Method:
    _require_motion(case)
    return LOAD_INERTIA


@topic.rule(M_peak)
def peak_torque(case: Case) -> Method:
    if not _is_listed(case):
        return PEAK_TORQUE
    _say_what_inertia_counts(case)
    return RAMPED_PEAK_TORQUE if case.given(t_ramp) else STEADY_PEAK_TORQUE


@topic.rule(M_rms)
def rms_torque(case: Case) -> Method:
    if case.gap(q_i) is None and weight(case) is s_i:  # shares of the travel are no shares of the time
        raise missing(n_i.key)
    if _is_listed(case):
        _say_what_inertia_counts(case)
    return RMS_TORQUE


@topic.rule(P_peak)
def peak_power(case: Case) -> Method:
    _require_motion(case)
    return PEAK_POWER


@topic.check(
    "motor_peak_torque",
    Text("Peak torque of the motor", "Spitzenmoment des Motors"),
    say.STRONGER_MOTOR,
    stated_by=[M_motor_peak],
    levers=[M_motor_peak],
)
def strong_enough(case: Case) -> str:
    condition = "M_peak <= M_motor_peak"
    has_inertia = any(
        case.given(inertia) and case.holds(f"{inertia.name} > 0", False) for inertia in (J_motor, J_screw)
    )
    if has_inertia and _is_listed(case) and not case.given(t_ramp) and case.holds(condition, shown=False):
        raise Unavailable("undefined", say.NO_RAMP, [t_ramp.key])  # the steady torque can fail a motor, but not pass it
    return condition


topic.check(
    "motor_rated_torque",
    Text("Rated torque of the motor", "Nennmoment des Motors"),
    say.STRONGER_MOTOR,
    stated_by=[M_motor_rated],
    levers=[M_motor_rated],
)(lambda case: "M_rms <= M_motor_rated")
topic.check(
    "motor_speed",
    Text("Speed of the motor", "Drehzahl des Motors"),
    Text("Choose a faster motor or a larger lead.", "Schnelleren Motor oder größere Steigung wählen."),
    stated_by=[n_motor],
    levers=[n_motor],
)(lambda case: "n_max <= n_motor")


@topic.remark
def warn_of_an_understated_peak(case: Case) -> None:
    if is_motion(case) and case.choice(motor_torque) == "catalogue":
        with_losses = case.trial({motor_torque: "losses"})
        if case.value(M_peak) < 0.9 * with_losses.value(M_peak):
            case.warn(say.UNDERSTATED(catalogue=case.shown(M_peak), losses=with_losses.shown(M_peak)))


@topic.remark
def warn_of_a_trace_with_steeper_ramps(case: Case) -> None:
    rows = case.rows(PHASE)
    if rows and rows.recorded and case.given(t_ramp) and _is_listed(case):
        changes, top = np.abs(np.diff(case.value(n_i))), case.value(n_max)
        times = np.where(changes > 0.2 * top, case.value(t_i)[:-1] * top / np.maximum(changes, 1e-30), np.inf)
        if times.min() < 0.8 * case.value(t_ramp):
            case.warn(say.STEEPER(time=t_ramp.amount(times.min()), given=case.shown(t_ramp)))


topic.headline(M_a, M_e, M_peak, M_rms, J_load, P_req, P_peak)
SCREW.listings[PHASE] = replace(SCREW.listings[PHASE], derived=(*SCREW.listings[PHASE].derived, M_i))
