"""The torque at the motor, and whether the motor has enough of it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.formulas.symbols import Choice, Symbol, Value
from ...core.model.case import Case, by_range
from ...core.model.equations import Equation
from ...core.model.steps import Assumed, ByRow, Method, Unavailable, missing
from ...core.words.text import Text
from ..drive.symbols import M_a, M_e, M_lower, P_req, eta_b, eta_back
from ..duty.equations import at_peak, weight
from ..duty.symbols import n_max
from ..geometry.symbols import P_h, l_shaft
from ..library import DRIVE as topic
from ..library import SCREW
from ..motion.equations import is_motion
from ..motion.symbols import F_process, m_load
from ..moves.equations import has_moves, presses_before_a_dwell
from ..moves.symbols import F_k, in_phases, m_k, m_payload, t_dwell_k
from ..phases.symbols import PHASE, M_drive_i, n_i, q_i, s_i, t_i
from ..sources import DEFINITION, DERIVED, MITSUBISHI, THK
from . import messages as say
from .symbols import (
    J_input,
    J_load,
    J_load_k,
    J_motor,
    J_output,
    J_screw,
    M_i,
    M_motor_peak,
    M_motor_rated,
    M_peak,
    M_rms,
    M_screw_i,
    M_top_i,
    M_true_i,
    N_driven,
    N_motors,
    P_peak,
    brake_at_rest,
    eta_gear,
    motor_torque,
    n_at_motor,
    n_motor,
    t_ramp,
    u_gear,
)

TUBE_INERTIA = topic.equation("tube-inertia", J_screw, "pi / 32 * rho_shaft * l_shaft * (d_0**4 - d_bo**4)", DERIVED)
LOAD_INERTIA = topic.equation(
    "load-inertia",
    J_load,
    "(N_driven / N_screws * (m_load + m_payload + m_counter) * (P_h / (2 * pi))**2 + N_driven * J_screw + J_output)"
    " / u_gear**2 + J_input",
    DERIVED,
)
DRIVEN = topic.define("screws-driven", N_driven, "N_screws / N_motors", DEFINITION)
MOTOR_SPEED = topic.define("motor-speed", n_at_motor, "u_gear * n_max", DEFINITION)
_DRAG = "direction_i * N_driven * (M_pr + M_drag + abs(F_i) * r_collar)"
_ROTORS = f"{_DRAG} + (N_driven * J_screw + J_output + J_motor + J_input) * (2 * pi * a_i / P_h)"
_AT_THE_MOTOR = "(J_motor + J_input) * u_gear * (2 * pi * a_i / P_h)"
DRIVING_TORQUE = topic.equation(
    "driving-torque",
    M_i,
    f"N_driven * F_i * P_h / (2 * pi * eta) + {_ROTORS}",
    MITSUBISHI.whole,
    valid=["F_i * direction_i >= 0"],
)
BRAKING_TORQUE = topic.equation(
    "braking-torque",
    M_i,
    f"N_driven * F_i * P_h * eta_b / (2 * pi) + {_ROTORS}",
    MITSUBISHI.whole,
    valid=["F_i * direction_i < 0"],
)
GEAR_DRIVING = topic.equation(
    "gear-driving",
    M_i,
    f"M_screw_i / (u_gear * eta_gear) + {_AT_THE_MOTOR}",
    MITSUBISHI.whole,
    valid=["M_screw_i * direction_i >= 0"],
)
GEAR_BRAKING = topic.equation(
    "gear-braking",
    M_i,
    f"M_screw_i * eta_gear / u_gear + {_AT_THE_MOTOR}",
    MITSUBISHI.whole,
    valid=["M_screw_i * direction_i < 0"],
)
BRAKE_HOLDS = topic.equation("brake-holds", M_i, "0", DEFINITION)
CATALOGUE_TORQUE = topic.equation(
    "motion-torque",
    M_i,
    f"(N_driven * (F_i - (m_load + m_counter) * a_i / N_screws) * P_h / (2 * pi * eta) + {_DRAG}) / (u_gear * eta_gear)"
    " + (J_load + J_motor) * u_gear * (2 * pi * a_i / P_h)",
    THK.at("p. A-717", "S. A-717"),
    note=Text(
        "The force that accelerates the load is taken to pass the thread without loss, which understates the peak.",
        "Die Kraft, die die Last beschleunigt, geht hier verlustfrei durch das Gewinde; die Spitze ist unterschätzt.",
    ),
)
PHASE_TORQUE = topic.equation(
    "phase-torque",
    M_i,
    "N_driven * (abs(F_i) * P_h / (2 * pi * eta) + abs(F_i) * r_collar + M_pr + M_drag) / (u_gear * eta_gear)",
    DERIVED,
)
GIVEN_TORQUE = topic.equation("given-torque", M_i, "M_drive_i", DEFINITION)
PEAK_TORQUE = topic.equation("peak-torque", M_peak, "largest(abs(M_i))", DEFINITION)
_STEADY = "N_driven * (M_a + M_pr + M_drag) / (u_gear * eta_gear)"
STEADY_PEAK_TORQUE = topic.equation("steady-peak-torque", M_peak, _STEADY, DERIVED)
RAMPED_PEAK_TORQUE = topic.equation(
    "ramped-peak-torque",
    M_peak,
    f"{_STEADY} + ((N_driven * J_screw + J_output) / u_gear**2 + J_motor + J_input)"
    " * u_gear * (2 * pi * n_max / t_ramp)",
    DERIVED,
)
RMS_TORQUE = topic.equation("rms-torque", M_rms, "sqrt(sum(M_i**2 * q_i))", DEFINITION)
PEAK_POWER = topic.equation("peak-power", P_peak, "2 * pi * u_gear * n_max * largest(abs(M_i), n_i > 0)", DERIVED)
PEAK_POWER_OF_MOVES = topic.equation(
    "peak-power-of-moves", P_peak, "2 * pi * u_gear * largest(abs(M_i) * n_top_i)", DERIVED
)


_INERTIAS = (J_motor, J_screw, J_input, J_output)


def _require_motion(case: Case) -> None:
    if not is_motion(case):
        raise missing("duty.motion")


def _is_listed(case: Case) -> bool:
    """Whether the torque comes from listed forces, which say nothing of inertia."""
    return not is_motion(case) and not case.given(M_drive_i)


def has_listed_ramp(case: Case) -> bool:
    """Whether the peak has an acceleration that is in none of the phases."""
    return _is_listed(case) and case.given(t_ramp)


def _say_what_inertia_counts(case: Case) -> None:
    case.assume(say.ROTORS_ALONE if case.given(t_ramp) else say.NO_INERTIA)


def _braking_torque(case: Case) -> Equation:
    case.need(eta_back)
    return BRAKING_TORQUE.applied({eta_b: eta_back}) if case.holds("eta_back > 0", shown=False) else BRAKING_TORQUE


def is_geared(case: Case) -> bool:
    return case.given(u_gear) or case.given(eta_gear)


def motor_speed(case: Case) -> Symbol:
    return n_at_motor if case.given(u_gear) else n_max


def at_the_motor(case: Case, condition: str) -> str:
    """A check of the motor's data, for which a forgotten belt would matter."""
    if not case.given(u_gear):
        case.assume(say.DIRECT_DRIVE)
    elif not case.given(eta_gear):
        case.assume(say.LOSSLESS_GEAR)
    return condition


def _through_the_thread(case: Case) -> ByRow:
    case.need(*(s for s in DRIVING_TORQUE.operands if s.neutral is None or case.counts(s)))
    return by_range(case, DRIVING_TORQUE, _braking_torque(case))


@topic.rule(M_screw_i)
def screw_torques(case: Case) -> Method:
    groups = _through_the_thread(case).groups
    return ByRow([(one.without({J_motor: 0, J_input: 0}).applied({M_i: M_screw_i}), rows) for one, rows in groups])


def _with_losses(case: Case) -> ByRow:
    return by_range(case, GEAR_DRIVING, GEAR_BRAKING) if is_geared(case) else _through_the_thread(case)


def _as_in_catalogues(case: Case) -> Equation:
    if has_moves(case):
        return CATALOGUE_TORQUE.applied({m_load: in_phases(m_k), J_load: in_phases(J_load_k)})
    return CATALOGUE_TORQUE


def by_catalogue(case: Case) -> bool:
    return case.choice(motor_torque, shown=False) == "catalogue"


@topic.rule(M_i)
def torques(case: Case) -> Method:
    if case.given(M_drive_i):
        return GIVEN_TORQUE
    method = PHASE_TORQUE if _is_listed(case) else _as_in_catalogues(case) if by_catalogue(case) else _with_losses(case)
    return _unless_braked(case, method, M_i)


@topic.rule(M_top_i)
def top_torques(case: Case) -> Method:
    """The fatigue load takes a mean of a changing force, but the motor must give its larger end."""
    return _unless_braked(case, at_peak(case, PHASE_TORQUE).applied({M_i: M_top_i}), M_top_i)


def _unless_braked(case: Case, method: Equation | ByRow, torque: Symbol) -> Method:
    if not case.given(brake_at_rest):
        return method
    case.choice(brake_at_rest)
    rests = case.where("n_i == 0")
    groups = method.groups if isinstance(method, ByRow) else [(method, np.True_)]
    return ByRow(
        [*((equation, rows & ~rests) for equation, rows in groups), (BRAKE_HOLDS.applied({M_i: torque}), rests)]
    )


topic.rule(M_true_i)(
    lambda case: ByRow([(one.applied({M_i: M_true_i}), rows) for one, rows in _with_losses(case).groups])
)
topic.apply(LOAD_INERTIA.without([m_payload]), {J_load: J_load_k, m_load: m_k})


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
    return PEAK_POWER_OF_MOVES if has_moves(case) else PEAK_POWER


@topic.check(
    "motor_peak_torque",
    Text("Peak torque of the motor", "Spitzenmoment des Motors"),
    say.STRONGER_MOTOR,
    stated_by=[M_motor_peak],
    levers=[M_motor_peak],
)
def strong_enough(case: Case) -> str:
    return unless_a_ramp_is_lacking(case, at_the_motor(case, "M_peak <= M_motor_peak"))


def unless_a_ramp_is_lacking(case: Case, condition: str) -> str:
    has_inertia = any(case.given(inertia) and case.holds(f"{inertia.name} > 0", False) for inertia in _INERTIAS)
    if has_inertia and _is_listed(case) and not case.given(t_ramp) and case.holds(condition, shown=False):
        raise Unavailable("undefined", say.NO_RAMP, [t_ramp.key])  # the steady torque can fail a motor, but not pass it
    return condition


topic.check(
    "motor_rated_torque",
    Text("Rated torque of the motor", "Nennmoment des Motors"),
    say.STRONGER_MOTOR,
    stated_by=[M_motor_rated],
    levers=[M_motor_rated],
)(lambda case: at_the_motor(case, "M_rms <= M_motor_rated"))
topic.check(
    "motor_speed",
    Text("Speed of the motor", "Drehzahl des Motors"),
    Text("Choose a faster motor or a larger lead.", "Schnelleren Motor oder größere Steigung wählen."),
    stated_by=[n_motor],
    levers=[n_motor],
)(lambda case: at_the_motor(case, f"{motor_speed(case).name} <= n_motor"))


@topic.remark
def warn_of_an_understated_peak(case: Case) -> None:
    if is_motion(case) and case.choice(motor_torque) == "catalogue":
        with_losses = case.trial({motor_torque: "losses"})
        if case.value(M_peak) < 0.9 * with_losses.value(M_peak):
            case.warn(say.UNDERSTATED(catalogue=case.shown(M_peak), losses=with_losses.shown(M_peak)))


@topic.remark
def warn_of_a_trace_with_steeper_ramps(case: Case) -> None:
    rows = case.rows(PHASE)
    if not (rows and rows.recorded and _is_listed(case) and (case.given(t_ramp) or case.given(M_motor_peak))):
        return
    changes, top = np.abs(np.diff(case.value(n_i))), case.value(n_max)
    steps = np.flatnonzero(changes > 0.2 * top)
    steepest = (case.value(t_i)[steps] * top / changes[steps]).min(initial=np.inf)
    if case.given(t_ramp):
        if steepest < 0.8 * case.value(t_ramp):
            case.warn(say.STEEPER(time=t_ramp.amount(steepest), given=case.shown(t_ramp)))
    elif np.isfinite(steepest) and case.holds("M_peak <= M_motor_peak"):
        ramped = case.trial({t_ramp: steepest})
        if ramped.holds("M_peak > M_motor_peak"):
            case.warn(say.UNCOUNTED_RAMP(time=t_ramp.amount(steepest), peak=ramped.shown(M_peak)))


@topic.remark
def warn_of_ramps_that_heat_the_motor(case: Case) -> None:
    """Each change of speed between two phases takes its share of the ramp; a cycle starts and stops at least once."""
    if has_listed_ramp(case) and case.holds("n_max > 0 and M_rms <= M_motor_rated"):
        speeds, cycle = case.value(n_i), case.value(t_i).sum()
        ramps = max(np.abs(speeds - np.roll(speeds, 1)).sum() / case.value(n_max), 2) * case.value(t_ramp)
        accelerating = 2 * (case.value(M_peak) - case.trial({t_ramp: 2 * case.value(t_ramp)}).value(M_peak))
        with_ramps = np.sqrt(case.value(M_rms) ** 2 + accelerating**2 * min(ramps / cycle, 1))
        if with_ramps > case.value(M_motor_rated):
            case.warn(say.RAMPS_HEAT(torque=M_rms.amount(with_ramps), rated=case.shown(M_motor_rated)))


@topic.remark
def warn_of_a_ramp_beside_torques(case: Case) -> None:
    if case.given(t_ramp) and case.given(M_drive_i):
        case.warn(say.RAMP_IN_TORQUES)


@topic.remark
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


@topic.remark
def warn_of_a_rotor_that_would_overload_the_motor(case: Case) -> None:
    if not case.given(J_motor) and (is_motion(case) or has_listed_ramp(case)):
        driven = case.value(J_load) if is_motion(case) else case.value(J_screw) / case.value(u_gear) ** 2
        if _would_overload_the_motor(case, {J_motor: driven}):
            case.warn(say.NO_ROTOR_COUNTED(inertia=J_motor.amount(driven)))


@topic.remark
def warn_of_gear_losses_that_would_overload_the_motor(case: Case) -> None:
    is_lossless = case.given(u_gear) and not case.given(eta_gear) and case.holds("u_gear < 1 or u_gear > 1")
    if is_lossless and _would_overload_the_motor(case, {eta_gear: 0.9}):
        case.warn(say.GEAR_LOSSES)


@topic.remark
def warn_of_a_force_that_would_overheat_the_motor_if_held(case: Case) -> None:
    forces = presses_before_a_dwell(case)
    if forces.any() and not case.given(brake_at_rest) and case.holds("M_rms <= M_motor_rated"):
        torques = forces * case.value(P_h) / (2 * np.pi * case.value(u_gear) * case.value(N_motors))
        shares = case.value(t_dwell_k) / case.value(t_i).sum()
        held = np.sqrt(case.value(M_rms) ** 2 + np.nansum((torques * case.value(eta_back)) ** 2 * shares))
        if held > case.value(M_motor_rated):
            case.warn(say.HELD_FORCE(torque=M_rms.amount(held), rated=case.shown(M_motor_rated)))


@topic.remark
def name_a_force_that_helps(case: Case) -> None:
    """Listed phases sign a force by its direction, so a minus may be meant that way here too."""
    for force in (F_k, F_process):
        if case.given(force) and np.any(case.value(force) < 0):
            case.assume(say.HELPS)
            if _would_overload_the_motor(case, {force: np.abs(case.value(force))}):
                case.warn(say.MAY_RESIST(key=force.key))


topic.guard(
    N_motors,
    "N_motors == 1 or N_motors == N_screws",
    "one motor drives all screws, or each has its own; write 1 or screw.count",
    lambda case: case.given(N_motors),
)
topic.only_if(lambda case: case.given(u_gear), n_at_motor)
topic.headline(M_a, M_e, M_lower, n_at_motor, M_peak, M_rms, J_load, P_req, P_peak)
SCREW.listings[PHASE] = replace(SCREW.listings[PHASE], derived=(*SCREW.listings[PHASE].derived, M_i))
