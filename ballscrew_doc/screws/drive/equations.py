"""Efficiency, torque and power at the screw."""

import math

from ...core.case import Case
from ...core.steps import Method
from ...core.symbols import FRACTION, NON_NEGATIVE, REAL, Domain, Symbol
from ...core.text import Text
from ..duty.equations import F_max, at_peak
from ..geometry.equations import ACUTE, is_roller
from ..library import DRIVE as topic
from ..motion.equations import F_weight, is_motion
from ..preload.equations import is_preloaded
from ..sources import DEFINITION, DERIVED, EICHENBERGER, THK, derived_from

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
    usual=(0.3, 1),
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


def _by_efficiency_alone(case: Case) -> bool:
    return case.given(eta) and case.gap(phi_0) is not None


def _friction_angle(case: Case) -> Symbol:
    return rho_eta if case.given(eta) else rho


@topic.rule(eta_b)
def signed_back_efficiency(case: Case) -> Method:
    if _by_efficiency_alone(case):
        return BACK_BY_EFFICIENCY
    return SIGNED_BACK_EFFICIENCY.applied({rho: _friction_angle(case)})


@topic.rule(eta_back)
def back_efficiency(case: Case) -> Method:
    if _by_efficiency_alone(case):
        turns, equation = case.holds("eta > 0.5"), BACK_BY_EFFICIENCY.applied({eta_b: eta_back})
    else:
        friction = _friction_angle(case)
        turns, equation = case.holds(f"phi_0 > {friction.name}"), BACK_EFFICIENCY.applied({rho: friction})
    case.conclude("self_locking", not turns)
    return equation if turns else SELF_LOCKING


@topic.rule(M_pr)
def preload_drag(case: Case) -> Method:
    if not is_preloaded(case):
        case.need(F_max)  # without a duty there is no torque to add it to
        return NO_DRAG
    if is_roller(case):
        case.assume(_ROLLER_DRAG)
    return PRELOAD_DRAG


topic.rule(P)(lambda case: MOTION_POWER if is_motion(case) else at_peak(case, POWER))


@topic.remark
def note_practical_efficiency(case: Case) -> None:
    case.need(eta)
    if not case.given(eta) and not is_roller(case):
        case.note(_PRACTICAL)


@topic.remark
def ask_for_a_brake(case: Case) -> None:
    unknown = case.gap(eta_back) is not None
    sloped = is_motion(case) and case.value(F_weight) != 0
    if not unknown and not case.holds("eta_back > 0"):
        if sloped:
            case.assume(_HELD_BY_FRICTION)
    elif sloped:
        case.gap(M_e)
        case.warn(_MAYBE_BRAKE if unknown else _BRAKE(torque=case.shown(M_e)))
    elif not is_motion(case) and not unknown:
        case.note(_BACK_DRIVES)
