"""What follows from the rigidity and the torque."""

from collections.abc import Iterator

from ....core.formulas.symbols import Symbol
from ....core.model.case import Case
from ....core.model.equations import Equation
from ....core.model.steps import Assumed, Method, Unavailable, inapplicable
from ....core.model.tables import ChoiceTable
from ....core.words.readings import OtherReading
from ....core.words.text import Text
from ...drive.motor.symbols import J_screw
from ...limits.preload.equations import is_preloaded
from ...limits.speed_and_load.equations import is_pretensioned
from ...limits.speed_and_load.symbols import ENDS, ends, l_s, sigma_screw
from ...load.motion.equations import is_motion
from ...load.moves.symbols import m_carried, m_dwell_k, m_payload
from ...precision.accuracy.symbols import s_a
from ...precision.rigidity.equations import whole_rigidity
from ...precision.rigidity.symbols import F_e, R_bracket, R_total
from ...shared.sources import ASSUMPTION, DERIVED, HIWIN
from ..pretension.symbols import F_locked
from . import messages as say
from .symbols import (
    F_reversing,
    K_sag,
    R_axial,
    R_twist,
    d_journal,
    dl_lost,
    dl_lost_req,
    dl_sag,
    f_axial,
    f_axial_req,
    sigma_equivalent,
    sigma_root,
    tau_journal,
    tau_journal_perm,
    tau_root,
    topic,
)

REVERSING_FORCE = topic.equation("lost-motion-force-default", F_reversing, "F_max", ASSUMPTION)
LOST_MOTION = topic.equation("lost-motion", dl_lost, "2 * F_reversing / R_total + s_a", HIWIN.at("p. 35", "S. 35"))
TWIST = topic.define(
    "twist-rigidity",
    R_twist,
    "E / (2 * (1 + nu_s)) * (pi * (d_2**4 - d_bo**4) / (32 * l_s)) * (2 * pi / P_h)**2",
    DERIVED,
)
HELD_MOTOR = topic.equation(
    "rigidity-with-twist", R_axial, "1 / (1 / R_total + 1 / R_twist)", DERIVED, note=say.MOTOR_HELD
)
FREQUENCY = topic.equation(
    "natural-frequency", f_axial, "sqrt(R_axial * N_screws / (m_load + m_payload)) / (2 * pi)", DERIVED
)
JOURNAL = topic.define(
    "journal-shear", tau_journal, "16 * (M_a + M_pr) / (pi * d_journal**3)", DERIVED, note=say.NO_NOTCHES
)
ROOT_NORMAL = topic.equation("root-stress", sigma_root, "4 * (F_max + F_locked) / (pi * (d_2**2 - d_bo**2))", DERIVED)
ROOT_SHEAR = topic.define("root-shear", tau_root, "16 * (M_a + M_pr) * d_2 / (pi * (d_2**4 - d_bo**4))", DERIVED)
EQUIVALENT = topic.define("equivalent-stress", sigma_equivalent, "sqrt(sigma_root**2 + 3 * tau_root**2)", DERIVED)
SAG = topic.define(
    "sag", dl_sag, "16 * rho_shaft * '9.80665 m/s^2' * l_s**4 / (K_sag * E * (d_2**2 + d_bo**2))", DERIVED
)
SAG_DIVISORS = ChoiceTable(DERIVED, dict(zip(ENDS, [384, 184.6, 76.8, 8], strict=True)))

topic.rule(F_reversing)(lambda case: Assumed(REVERSING_FORCE))
topic.rule(R_axial)(lambda case: HELD_MOTOR.applied({R_total: whole_rigidity(case, say.NO_BEARINGS)}))
topic.rule(sigma_root)(lambda case: ROOT_NORMAL if is_pretensioned(case) else ROOT_NORMAL.without({F_locked: 0}))
topic.rule(K_sag)(lambda case: SAG_DIVISORS.look_up(case, ends))


def _lacks_play(case: Case) -> bool:
    return not is_preloaded(case) and not case.given(s_a)


@topic.rule(dl_lost)
def lost_motion(case: Case) -> Method:
    equation = LOST_MOTION.applied({R_total: whole_rigidity(case, say.NO_BEARINGS)})
    if _lacks_play(case):
        case.assume(say.NO_PLAY_GIVEN)
    return equation.without({s_a: 0}) if is_preloaded(case) or _lacks_play(case) else equation


def heaviest_payload(case: Case) -> Symbol:
    return m_carried if case.given(m_dwell_k) else m_payload


def frequency_equation(case: Case) -> Equation:
    payload = heaviest_payload(case)
    if case.holds("m_load == 0", shown=False) and not (
        (payload is m_carried or case.counts(payload)) and case.holds(f"{payload.name} > 0", shown=False)
    ):
        raise inapplicable(say.NO_MASS)
    return FREQUENCY.applied({m_payload: payload})


topic.rule(f_axial)(frequency_equation)


@topic.check(
    "lost_motion",
    Text("Lost motion", "Umkehrspanne"),
    say.STIFFEN,
    stated_by=[dl_lost_req],
    levers=[l_s],
    optional=True,
)
def follows_closely(case: Case) -> str:
    if _lacks_play(case) and case.holds("dl_lost <= dl_lost_req", shown=False):  # it can fail, but not pass
        raise Unavailable("undefined", say.NO_PLAY_GIVEN, [s_a.key])
    return "dl_lost <= dl_lost_req"


topic.check(
    "natural_frequency",
    Text("Natural frequency", "Eigenfrequenz"),
    say.STIFFEN,
    stated_by=[f_axial_req],
    levers=[l_s],
    optional=True,
)(lambda case: "f_axial_req <= f_axial")
topic.check(
    "journal",
    Text("Torsion of the journal", "Torsion des Zapfens"),
    Text("Choose a thicker journal or a smaller lead.", "Dickeren Zapfen oder kleinere Steigung wählen."),
    stated_by=[d_journal, tau_journal_perm],
    levers=[d_journal],
    optional=True,
)(lambda case: "tau_journal <= tau_journal_perm")


def _asks_for_stresses(case: Case) -> bool:
    return case.given(d_journal) or case.given(tau_journal_perm)


def _asks_for_dynamics(case: Case) -> bool:
    return any(map(case.given, (dl_lost_req, F_reversing, f_axial_req, R_bracket)))


@topic.remark
def warn_of_the_stress_in_the_root(case: Case) -> None:
    if _asks_for_stresses(case) and case.holds("sigma_root <= sigma_screw < sigma_equivalent"):
        case.warn(say.ROOT_OVERLOADED(stress=case.shown(sigma_equivalent), limit=case.shown(sigma_screw)))


@topic.remark
def warn_of_the_ramp_in_the_journal(case: Case) -> None:
    """The check has the steady torque, but the journal also accelerates the shaft."""
    if case.given(d_journal) and case.holds("tau_journal <= tau_journal_perm"):
        angular = "largest(abs(a_i)) / P_h" if is_motion(case) else "n_max / t_ramp"
        if case.holds(f"16 * (M_a + M_pr + J_screw * 2 * pi * {angular}) / (pi * d_journal**3) > tau_journal_perm"):
            case.warn(say.RAMP_IN_JOURNAL(inertia=case.shown(J_screw), limit=case.shown(tau_journal_perm)))


@topic.reading(settled_by=[F_e])
def softer_nut_at_the_reversal(case: Case) -> Iterator[OtherReading]:
    if case.given(F_reversing) and not is_preloaded(case) and case.holds("F_reversing < F_e"):
        yield say.SOFTER({F_e: case.value(F_reversing)}, load=case.shown(F_e))


@topic.remark
def warn_of_a_hollow_journal(case: Case) -> None:
    if case.given(d_journal) and case.holds("d_bo > 0"):
        case.warn(say.SOLID_JOURNAL)


topic.only_if(_asks_for_dynamics, dl_lost)
topic.only_if(lambda case: case.given(f_axial_req) or (_asks_for_dynamics(case) and is_motion(case)), f_axial)
topic.only_if(_asks_for_stresses, tau_journal, sigma_equivalent, dl_sag)
topic.headline(dl_lost, f_axial, unless="checked")
