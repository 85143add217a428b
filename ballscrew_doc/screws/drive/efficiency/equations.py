"""Efficiency, torque and power at the screw."""

from ....core.formulas.symbols import Symbol
from ....core.model.case import Case
from ....core.model.steps import Method
from ....core.words.text import Text
from ...geometry.equations import is_ball, is_roller, is_sliding
from ...limits.preload.equations import is_preloaded
from ...load.duty.equations import at_peak, has_ramps, has_speeds
from ...load.duty.symbols import F_max
from ...load.motion.equations import is_motion, is_out_and_back, top_speed
from ...load.motion.symbols import direction_i, n_top_i
from ...load.phases.symbols import n_i
from ...shared.sources import DEFINITION, DERIVED, EICHENBERGER, THK, derived_from
from . import messages as say
from .symbols import (
    F_lower,
    M_a,
    M_e,
    M_lower,
    M_pr,
    P,
    P_req,
    eta,
    eta_b,
    eta_back,
    phi_0,
    r_collar,
    rho,
    rho_eta,
    topic,
)

NOMINAL_LEAD_ANGLE = topic.define("nominal-lead-angle", phi_0, "atan(P_h / (pi * d_0))", EICHENBERGER.whole)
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
    "drive-torque",
    M_a,
    "F_max * P_h / (2 * pi * eta) + F_max * r_collar",
    EICHENBERGER.whole,
    correction=say.AS_A_FRACTION,
)
HOLDING_TORQUE = topic.define(
    "holding-torque", M_e, "F_max * P_h * eta_back / (2 * pi)", EICHENBERGER.whole, correction=say.AS_A_FRACTION
)
COLLAR = topic.define("collar", r_collar, "mu_collar * d_collar / 2", DERIVED)
LOWERED_FORCE = topic.equation("lowered-force", F_lower, "largest(abs(F_i), F_i * n_i < 0)", DEFINITION)
LOWERED_PEAK = topic.equation("lowered-peak", F_lower, "largest(F_peak_i, F_i * n_i < 0)", DEFINITION)
LOWERING_TORQUE = topic.equation(
    "lowering-torque",
    M_lower,
    "F_max * (r_collar - P_h * eta_b / (2 * pi))",
    DERIVED,
    note=Text("Below 0, the load runs down by itself.", "Unter 0 läuft die Last von selbst abwärts."),
)
PRELOAD_DRAG = topic.equation(
    "preload-drag", M_pr, "0.05 / sqrt(tan(phi)) * (F_pr * P_h / (2 * pi))", THK.whole, empirical=True
)
NO_DRAG = topic.equation(
    "no-drag", M_pr, "0", DEFINITION, note=Text("The nut is not preloaded.", "Die Mutter ist nicht vorgespannt.")
)
POWER = topic.equation(
    "power",
    P,
    "largest(abs(F_i * n_i)) * P_h / eta + 2 * pi * largest(abs(F_i * n_i)) * r_collar",
    derived_from(EICHENBERGER),
    note=say.PER_PHASE,
)
MOTION_POWER = topic.equation(
    "motion-power",
    P,
    "largest(abs(F_i), n_i > 0) * v_feed / eta + 2 * pi * largest(abs(F_i), n_i > 0) * v_feed * r_collar / P_h",
    derived_from(EICHENBERGER),
    note=say.PER_PHASE,
)
POWER_WITH_MARGIN = topic.define("power-with-margin", P_req, "P * (1 + power_margin)", EICHENBERGER.whole)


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


@topic.rule(M_lower)
def lowering_torque(case: Case) -> Method:
    way = direction_i if is_motion(case) else n_i
    lowers = has_speeds(case) and not case.gap(way) and case.holds(f"F_i * {way.name} < 0", shown=False)
    return LOWERING_TORQUE.applied({F_max: F_lower}) if lowers else LOWERING_TORQUE


@topic.rule(F_lower)
def lowered_force(case: Case) -> Method:
    equation = LOWERED_PEAK if has_ramps(case) else LOWERED_FORCE
    return equation.applied({n_i: direction_i}) if is_motion(case) else equation


@topic.rule(M_pr)
def preload_drag(case: Case) -> Method:
    if not is_preloaded(case):
        case.need(F_max)  # without a duty there is no torque to add it to
        return NO_DRAG
    if is_roller(case):
        case.assume(say.ROLLER_DRAG)
    return PRELOAD_DRAG


@topic.rule(P)
def power(case: Case) -> Method:
    if is_out_and_back(case):
        return MOTION_POWER.applied(top_speed(case))
    return at_peak(case, POWER.applied({n_i: n_top_i}) if is_motion(case) else POWER)


topic.only_if(lambda case: is_sliding(case) or case.counts(r_collar), M_lower)


@topic.remark
def note_practical_efficiency(case: Case) -> None:
    case.need(eta)
    if not case.given(eta) and is_ball(case):
        case.note(say.PRACTICAL)
