"""Efficiency, torque and power, and whether the motor has enough of them."""

import math

from ..core.run import Run
from ..core.steps import Assumed, Method, missing
from ..core.symbols import FRACTION, NON_NEGATIVE, REAL, Domain, Symbol
from ..core.text import Text
from .duty import F_max, at_peak, weight
from .geometry import ACUTE, is_roller, l_shaft
from .library import DRIVE as topic
from .motion import F_weight, is_motion
from .phases import PHASE, M_drive_i, n_i, q_i, s_i
from .preload import is_preloaded
from .sources import DEFINITION, DERIVED, EICHENBERGER, THK, derived_from

rho = topic.symbol(
    "rho",
    "deg",
    "Friction angle",
    "Reibungswinkel",
    key="drive.friction_angle",
    default=0.6,
    domain=Domain(0, math.pi / 4),
    shown="ρ",
)
power_margin = topic.symbol(
    "power_margin",
    "%",
    "Margin on the power",
    "Sicherheitszuschlag Leistung",
    key="drive.margin",
    default=20,
    domain=NON_NEGATIVE,
    shown="x_P",
)
J_screw = topic.symbol(
    "J_screw",
    "kg*m^2",
    "Inertia of the shaft",
    "Trägheitsmoment der Spindel",
    key="drive.screw_inertia",
    domain=NON_NEGATIVE,
)
J_motor = topic.symbol(
    "J_motor",
    "kg*m^2",
    "Inertia of the motor",
    "Trägheitsmoment des Motors",
    key="drive.motor_inertia",
    default=0,
    domain=NON_NEGATIVE,
)
M_motor_peak = topic.symbol(
    "M_motor_peak",
    "N*m",
    "Peak torque of the motor",
    "Spitzenmoment des Motors",
    key="drive.motor_peak_torque",
    shown="M_mot,pk",
)
M_motor_rated = topic.symbol(
    "M_motor_rated",
    "N*m",
    "Rated torque of the motor",
    "Nennmoment des Motors",
    key="drive.motor_rated_torque",
    shown="M_mot,N",
)
n_motor = topic.symbol(
    "n_motor", "1/min", "Top speed of the motor", "Höchstdrehzahl des Motors", key="drive.motor_max_speed"
)


def _result(name: str, unit: str, en: str, de: str) -> Symbol:
    return topic.result(name, unit, en, de, domain=NON_NEGATIVE)


phi_0 = topic.symbol(
    "phi_0",
    "deg",
    "Lead angle at the nominal diameter",
    "Steigungswinkel am Nenndurchmesser",
    domain=ACUTE,
    shown="φ_0",
)
eta = topic.result(
    "eta",
    "",
    "Efficiency, torque to force",
    "Wirkungsgrad, Moment zu Kraft",
    key="drive.efficiency",
    domain=FRACTION,
    shown="η",
)
eta_back = topic.result(
    "eta_back",
    "",
    "Efficiency, force to torque",
    "Korrigierter Wirkungsgrad, Kraft zu Moment",
    domain=Domain(0, 1),
    shown="η′",
)
rho_eta = topic.symbol(
    "rho_eta",
    "deg",
    "Friction angle from the efficiency",
    "Reibungswinkel aus dem Wirkungsgrad",
    domain=NON_NEGATIVE,
    shown="ρ_η",
)
eta_b = topic.symbol(
    "eta_b",
    "",
    "Efficiency, force to torque, with its sign",
    "Wirkungsgrad, Kraft zu Moment, mit Vorzeichen",
    domain=REAL,
    shown="η_b",
)
M_a = _result("M_a", "N*m", "Drive torque", "Antriebsmoment")
M_e = _result("M_e", "N*m", "Holding torque", "Abtriebsmoment")
M_pr = _result("M_pr", "N*m", "Drag torque of the preload", "Leerlaufmoment aus der Vorspannung")
P = _result("P", "kW", "Drive power", "Antriebsleistung")
P_req = _result("P_req", "kW", "Power for the load, with margin", "Leistung für die Last, mit Zuschlag")
J_load = _result("J_load", "kg*m^2", "Inertia of load and shaft", "Trägheitsmoment von Last und Spindel")
M_i = topic.symbol("M_i", "N*m", "Motor torque", "Motormoment", domain=REAL, index=PHASE)
M_peak = _result("M_peak", "N*m", "Peak torque", "Spitzenmoment")
M_rms = _result("M_rms", "N*m", "RMS torque", "Effektivmoment")
P_peak = _result("P_peak", "kW", "Peak power at the motor shaft", "Spitzenleistung an der Motorwelle")

NOMINAL_LEAD_ANGLE = topic.define("nominal-lead-angle", phi_0, "atan(P_h / (pi * d_0))", EICHENBERGER.whole)
_FRACTION = Text(
    "The consulted text lists the efficiency in %; its formulas need the fraction.",
    "Der eingesehene Text nennt den Wirkungsgrad in %; seine Formeln verlangen den Dezimalwert.",
)
EFFICIENCY = topic.define(
    "efficiency", eta, "tan(phi_0) / tan(phi_0 + rho)", EICHENBERGER.whole, valid=["phi_0 + rho < '90 deg'"]
)
BACK_EFFICIENCY = topic.equation(
    "back-efficiency", eta_back, "tan(phi_0 - rho) / tan(phi_0)", EICHENBERGER.whole, valid=["phi_0 > rho"]
)
FRICTION_FROM_EFFICIENCY = topic.define("friction-from-efficiency", rho_eta, "atan(tan(phi_0) / eta) - phi_0", DERIVED)
SIGNED_BACK_EFFICIENCY = topic.equation(
    "signed-back-efficiency",
    eta_b,
    "tan(phi_0 - rho) / tan(phi_0)",
    DERIVED,
    note=Text("Below 0, the motor must drive the load down.", "Unter 0 muss der Motor die Last abwärts treiben."),
)
BACK_BY_EFFICIENCY = topic.equation(
    "back-efficiency-small-lead",
    eta_b,
    "2 - 1 / eta",
    DERIVED,
    note=Text(
        "With no diameter, the limit for a small lead angle is taken.",
        "Ohne Durchmesser ist der Grenzwert für kleine Steigungswinkel angesetzt.",
    ),
)
SELF_LOCKING = topic.equation(
    "self-locking",
    eta_back,
    "0",
    DEFINITION,
    note=Text(
        "The screw is self-locking: an axial force does not turn it. That is no safety brake: vibration may turn it.",
        "Der Trieb ist selbsthemmend: Eine Axialkraft dreht ihn nicht. Das ist keine Sicherheitsbremse: "
        "Schwingungen können ihn drehen.",
    ),
)
DRIVE_TORQUE = topic.define(
    "drive-torque", M_a, "F_max * P_h / (2 * pi * eta)", EICHENBERGER.whole, correction=_FRACTION
)
HOLDING_TORQUE = topic.define(
    "holding-torque", M_e, "F_max * P_h * eta_back / (2 * pi)", EICHENBERGER.whole, correction=_FRACTION
)
PRELOAD_DRAG = topic.equation(
    "preload-drag", M_pr, "0.05 / sqrt(tan(phi)) * (F_pr * P_h / (2 * pi))", THK.whole, empirical=True
)
NO_DRAG = topic.equation(
    "no-drag", M_pr, "0", DEFINITION, note=Text("The nut is not preloaded.", "Die Mutter ist nicht vorgespannt.")
)
_PER_PHASE = Text(
    "This is 2π · torque · speed in the phase where it is largest, without drag and rotating masses.",
    "Das ist 2π · Moment · Drehzahl in der Phase mit dem größten Wert, ohne Leerlaufmoment und drehende Massen.",
)
POWER = topic.equation("power", P, "largest(abs(F_i * n_i)) * P_h / eta", derived_from(EICHENBERGER), note=_PER_PHASE)
MOTION_POWER = topic.equation(
    "motion-power", P, "largest(abs(F_i), n_i > 0) * v_feed / eta", derived_from(EICHENBERGER), note=_PER_PHASE
)
POWER_WITH_MARGIN = topic.define("power-with-margin", P_req, "P * (1 + power_margin)", EICHENBERGER.whole)
TUBE_INERTIA = topic.equation("tube-inertia", J_screw, "pi / 32 * rho_shaft * l_shaft * (d_0**4 - d_bo**4)", DERIVED)
LOAD_INERTIA = topic.equation("load-inertia", J_load, "m_load * (P_h / (2 * pi))**2 + J_screw", DERIVED)
MOTION_TORQUE = topic.equation(
    "motion-torque",
    M_i,
    "(F_i - m_load * a_i) * P_h / (2 * pi * eta) + direction_i * M_pr + (J_load + J_motor) * (2 * pi * a_i / P_h)",
    DERIVED,
    note=Text(
        "The efficiency divides also where the load drives the motor, which overstates the torque there.",
        "Durch den Wirkungsgrad wird auch geteilt, wo die Last den Motor treibt; das Moment ist dort überschätzt.",
    ),
)
PHASE_TORQUE = topic.equation("phase-torque", M_i, "abs(F_i) * P_h / (2 * pi * eta) + M_pr", DERIVED)
GIVEN_TORQUE = topic.equation("given-torque", M_i, "M_drive_i", DEFINITION)
PEAK_TORQUE = topic.equation("peak-torque", M_peak, "largest(abs(M_i))", DEFINITION)
STEADY_PEAK_TORQUE = topic.equation("steady-peak-torque", M_peak, "M_a + M_pr", DERIVED)
RMS_TORQUE = topic.equation("rms-torque", M_rms, "sqrt(sum(M_i**2 * q_i))", DEFINITION)
PEAK_POWER = topic.equation("peak-power", P_peak, "2 * pi * n_max * largest(abs(M_i), n_i > 0)", DERIVED)

_NO_INERTIA = Text(
    "The phases are listed, not derived from a motion, so the motor torque leaves out inertia.",
    "Die Phasen sind aufgelistet, nicht aus einer Bewegung abgeleitet; das Motormoment enthält daher keine Trägheit.",
)
_ROLLER_DRAG = Text(
    "The drag torque of the roller screw is estimated with THK's formula for ball screws.",
    "Das Leerlaufmoment des Rollentriebs ist mit der THK-Formel für Kugelgewindetriebe geschätzt.",
)
_PRACTICAL = Text(
    "The efficiency is theoretical. Eichenberger gives more than 0.9 in practice for its ball screws.",
    "Der Wirkungsgrad ist theoretisch. Eichenberger nennt für seine Kugelgewindetriebe Praxiswerte über 0,9.",
)
_BRAKE = Text(
    "The load drives the screw backwards when the motor is off. The axis needs a brake that holds {torque}, "
    "before any safety factor.",
    "Die Last treibt die Spindel bei stromlosem Motor zurück. Die Achse braucht eine Bremse, die {torque} hält, "
    "zuzüglich Sicherheit.",
)
_MAYBE_BRAKE = Text(
    "The axis needs a brake unless the screw is self-locking; that takes its nominal diameter and lead to tell.",
    "Die Achse braucht eine Bremse, falls der Trieb nicht selbsthemmend ist; dazu fehlt Nenndurchmesser oder Steigung.",
)
_HELD_BY_FRICTION = Text(
    "Friction in the thread holds the load when the motor is off. Self-locking is no safety brake.",
    "Bei stromlosem Motor hält die Reibung im Gewinde die Last. Selbsthemmung ist keine Sicherheitsbremse.",
)
_BACK_DRIVES = Text(
    "The screw is not self-locking. If the axis is vertical, it needs a brake that holds $M_e$.",
    "Der Trieb ist nicht selbsthemmend. Eine vertikale Achse braucht eine Bremse, die $M_e$ hält.",
)


def _require_motion(run: Run) -> None:
    if not is_motion(run):
        raise missing("duty.motion")


def _by_efficiency_alone(run: Run) -> bool:
    return run.given(eta) and run.gap(phi_0) is not None


def _friction_angle(run: Run) -> Symbol:
    return rho_eta if run.given(eta) else rho


@topic.rule(eta_b)
def signed_back_efficiency(run: Run) -> Method:
    if _by_efficiency_alone(run):
        return BACK_BY_EFFICIENCY
    return SIGNED_BACK_EFFICIENCY.applied({rho: _friction_angle(run)})


@topic.rule(eta_back)
def back_efficiency(run: Run) -> Method:
    if _by_efficiency_alone(run):
        turns, equation = run.holds("eta > 0.5"), BACK_BY_EFFICIENCY.applied({eta_b: eta_back})
    else:
        friction = _friction_angle(run)
        turns, equation = run.holds(f"phi_0 > {friction.name}"), BACK_EFFICIENCY.applied({rho: friction})
    run.reasoning.findings["self_locking"] = not turns
    return equation if turns else SELF_LOCKING


@topic.rule(M_pr)
def preload_drag(run: Run) -> Method:
    if not is_preloaded(run):
        run.need(F_max)  # without a duty there is no torque to add it to
        return NO_DRAG
    if is_roller(run):
        run.assume(_ROLLER_DRAG)
    return PRELOAD_DRAG


topic.rule(P)(lambda run: MOTION_POWER if is_motion(run) else at_peak(run, POWER))


@topic.rule(M_i)
def torques(run: Run) -> Method:
    return MOTION_TORQUE if is_motion(run) else GIVEN_TORQUE if run.given(M_drive_i) else PHASE_TORQUE


@topic.rule(J_screw)
def shaft_inertia(run: Run) -> Method:
    run.need(l_shaft)
    return Assumed(TUBE_INERTIA)


@topic.rule(J_load)
def load_inertia(run: Run) -> Method:
    _require_motion(run)
    return LOAD_INERTIA


@topic.rule(M_peak)
def peak_torque(run: Run) -> Method:
    if is_motion(run) or run.given(M_drive_i):
        return PEAK_TORQUE
    run.assume(_NO_INERTIA)
    return STEADY_PEAK_TORQUE


@topic.rule(M_rms)
def rms_torque(run: Run) -> Method:
    if run.gap(q_i) is None and weight(run) is s_i:  # shares of the travel are no shares of the time
        raise missing(n_i.key)
    if not is_motion(run) and not run.given(M_drive_i):
        run.assume(_NO_INERTIA)
    return RMS_TORQUE


@topic.rule(P_peak)
def peak_power(run: Run) -> Method:
    _require_motion(run)
    return PEAK_POWER


_STRONGER_MOTOR = Text(
    "Choose a stronger motor or a smaller lead, or lengthen the ramps.",
    "Stärkeren Motor oder kleinere Steigung wählen oder die Rampen verlängern.",
)
topic.check(
    "motor_peak_torque",
    Text("Peak torque of the motor", "Spitzenmoment des Motors"),
    _STRONGER_MOTOR,
    stated_by=[M_motor_peak],
    levers=[M_motor_peak],
)(lambda run: "M_peak <= M_motor_peak")
topic.check(
    "motor_rated_torque",
    Text("Rated torque of the motor", "Nennmoment des Motors"),
    _STRONGER_MOTOR,
    stated_by=[M_motor_rated],
    levers=[M_motor_rated],
)(lambda run: "M_rms <= M_motor_rated")
topic.check(
    "motor_speed",
    Text("Speed of the motor", "Drehzahl des Motors"),
    Text("Choose a faster motor or a larger lead.", "Schnelleren Motor oder größere Steigung wählen."),
    stated_by=[n_motor],
    levers=[n_motor],
)(lambda run: "n_max <= n_motor")


@topic.remark
def note_practical_efficiency(run: Run) -> None:
    run.need(eta)
    if not run.given(eta) and not is_roller(run):
        run.note(_PRACTICAL)


@topic.remark
def ask_for_a_brake(run: Run) -> None:
    unknown = run.gap(eta_back) is not None
    sloped = is_motion(run) and run.value(F_weight) != 0
    if not unknown and not run.holds("eta_back > 0"):
        if sloped:
            run.assume(_HELD_BY_FRICTION)
    elif sloped:
        run.gap(M_e)
        run.warn(_MAYBE_BRAKE if unknown else _BRAKE(torque=run.shown(M_e)))
    elif not is_motion(run) and not unknown:
        run.note(_BACK_DRIVES)
