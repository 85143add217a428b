"""The torque at the motor, and whether the motor has enough of it."""

from collections.abc import Mapping

import numpy as np

from ....core.formulas.symbols import Symbol, Value
from ....core.message import Message
from ....core.model.case import Case, by_range
from ....core.model.equations import Equation
from ....core.model.steps import Assumed, ByRow, Method, Unavailable, missing
from ....core.words.text import Text
from ...geometry.symbols import l_shaft
from ...load.duty.equations import at_peak, weight
from ...load.duty.symbols import n_max
from ...load.motion.equations import is_motion
from ...load.motion.symbols import m_load
from ...load.moves.equations import has_moves
from ...load.moves.symbols import in_phases, m_k, m_payload
from ...load.phases.symbols import M_drive_i, n_i, q_i, s_i
from ...shared.sources import DEFINITION, DERIVED, MITSUBISHI, THK
from ..efficiency.symbols import M_a, M_e, M_lower, P_req, eta_b, eta_back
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
    M_passed,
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
    topic,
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
PASSED_TORQUE = topic.define("passed-torque", M_passed, "max(M_peak, largest(abs(M_true_i), n_i == 0))", DEFINITION)
RMS_TORQUE = topic.equation("rms-torque", M_rms, "sqrt(sum(M_i**2 * q_i))", DEFINITION)
PEAK_POWER = topic.equation("peak-power", P_peak, "2 * pi * u_gear * n_max * largest(abs(M_i), n_i > 0)", DERIVED)
PEAK_POWER_OF_MOVES = topic.equation(
    "peak-power-of-moves", P_peak, "2 * pi * u_gear * largest(abs(M_i) * n_top_i)", DERIVED
)


Names = Mapping[Symbol, Symbol]  # in the place of F_i, M_screw_i and M_i, for the torque of another force
_INERTIAS = (J_motor, J_screw, J_input, J_output)


def _require_motion(case: Case) -> None:
    if not is_motion(case):
        raise missing("duty.motion")


def is_listed(case: Case) -> bool:
    """Whether the torque comes from listed forces, which say nothing of inertia."""
    return not is_motion(case) and not case.given(M_drive_i)


def has_listed_ramp(case: Case) -> bool:
    """Whether the peak has an acceleration that is in none of the phases."""
    return is_listed(case) and case.given(t_ramp)


def _say_what_inertia_counts(case: Case) -> None:
    case.assume(say.ROTORS_ALONE if case.given(t_ramp) else say.NO_INERTIA)


def _braking_torque(case: Case) -> Equation:
    case.need(eta_back)
    return BRAKING_TORQUE.applied({eta_b: eta_back}) if case.holds("eta_back > 0", shown=False) else BRAKING_TORQUE


def is_geared(case: Case) -> bool:
    return case.given(u_gear) or case.given(eta_gear)


def motor_speed(case: Case) -> Symbol:
    return n_at_motor if case.given(u_gear) else n_max


@topic.remark
def say_whose_speeds(case: Case) -> None:
    if case.given(u_gear) and case.given(n_i) and not case.given(M_drive_i) and case.holds("u_gear != 1", shown=False):
        case.assume(say.SPEEDS_OF_THE_SCREW)


def at_the_motor(case: Case, condition: str) -> str:
    """A check of the motor's data, for which a forgotten belt would matter."""
    if not case.given(u_gear):
        case.assume(say.DIRECT_DRIVE)
    return condition


def _through_the_thread(case: Case, names: Names, rows: Value = True) -> ByRow:
    driving = DRIVING_TORQUE.applied(names)
    case.need(*(s for s in driving.operands if s.neutral is None or case.counts(s)))
    return by_range(case, driving, _braking_torque(case).applied(names), among=rows)


def at_the_screws(case: Case, names: Names, rows: Value = True) -> ByRow:
    groups = _through_the_thread(case, {**names, M_i: names.get(M_screw_i, M_screw_i)}, rows).groups
    return ByRow([(equation.without({J_motor: 0, J_input: 0}), rows) for equation, rows in groups])


topic.rule(M_screw_i)(lambda case: at_the_screws(case, {}))


def _with_losses(case: Case, names: Names, rows: Value = True) -> ByRow:
    if is_geared(case):
        return by_range(case, GEAR_DRIVING.applied(names), GEAR_BRAKING.applied(names), among=rows)
    return _through_the_thread(case, names, rows)


def _as_in_catalogues(case: Case) -> Equation:
    if has_moves(case):
        return CATALOGUE_TORQUE.applied({m_load: in_phases(m_k), J_load: in_phases(J_load_k)})
    return CATALOGUE_TORQUE


def by_catalogue(case: Case) -> bool:
    return case.choice(motor_torque, shown=False) == "catalogue"


def torque_of_a_motion(case: Case, names: Names, rows: Value = True) -> Equation | ByRow:
    return _as_in_catalogues(case).applied(names) if by_catalogue(case) else _with_losses(case, names, rows)


@topic.rule(M_i)
def torques(case: Case) -> Method:
    if case.given(M_drive_i):
        return GIVEN_TORQUE
    return _unless_braked(case, PHASE_TORQUE if is_listed(case) else torque_of_a_motion(case, {}), M_i)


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


topic.rule(M_true_i)(lambda case: _with_losses(case, {M_i: M_true_i}))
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
    if not is_listed(case):
        return PEAK_TORQUE
    _say_what_inertia_counts(case)
    return RAMPED_PEAK_TORQUE if case.given(t_ramp) else STEADY_PEAK_TORQUE


def torque_passed_on(case: Case) -> Symbol:
    """Through a coupling or a belt. The brake sits at the motor, so what it holds passes through them too."""
    is_held = case.given(brake_at_rest) and is_motion(case) and case.holds("n_i == 0", shown=False)
    return M_passed if is_held else M_peak


@topic.rule(M_rms)
def rms_torque(case: Case) -> Method:
    if case.gap(q_i) is None and weight(case) is s_i:  # shares of the travel are no shares of the time
        raise missing(n_i.key)
    if is_listed(case):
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
    if has_inertia and is_listed(case) and not case.given(t_ramp) and case.holds(condition, shown=False):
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


topic.guard(
    N_motors,
    "N_motors == 1 or N_motors == N_screws",
    Message(
        "one motor drives all screws, or each has its own; write 1 or screw.count",
        "ein Motor treibt alle Spindeln, oder jede hat ihren eigenen; 1 oder den Wert von screw.count schreiben",
    ),
    lambda case: case.given(N_motors),
)
topic.only_if(lambda case: case.given(u_gear), n_at_motor)
topic.headline(M_a, M_e, M_lower, n_at_motor, M_peak, M_rms, J_load, P_req, P_peak)
topic.additions.derived_columns.append(M_i)
