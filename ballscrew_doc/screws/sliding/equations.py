"""Friction, flank pressure and pv of a sliding screw, and what it has not of a ball screw's."""

from collections.abc import Callable, Iterator
from typing import NoReturn

import numpy as np

from ...core.message import Message
from ...core.model.case import Case
from ...core.model.steps import Assumed, inapplicable
from ...core.words.readings import OtherReading
from ...core.words.text import Amount, Text
from ..drive.efficiency.equations import NOMINAL_LEAD_ANGLE
from ..drive.efficiency.symbols import eta, phi_0, rho
from ..geometry.equations import LEAD_ANGLE, is_sliding
from ..geometry.symbols import D_pw, D_w, P_h, d_0, d_2, phi
from ..limits.life.symbols import L_10, C_req, L_h, L_hm, L_hN, L_km, L_m, f_r
from ..limits.preload.symbols import F_pr, preload_ratio, preload_rule, preload_type
from ..limits.speed_and_load.symbols import ball_return, dn_perm, n_perm_return
from ..load.duty.equations import at_peak, has_duty
from ..load.duty.symbols import F_m, F_m_neg, F_m_pos, F_mean
from ..load.motion.equations import is_motion
from ..load.motion.symbols import n_top_i
from ..load.phases.symbols import n_i
from ..precision.accuracy.symbols import l_nut
from ..precision.contact.symbols import i
from ..shared.chapters import DRIVE, GEOMETRY
from ..shared.sources import ASSUMPTION, DEFINITION, DERIVED, THK
from . import messages as say
from .symbols import (
    A_flank,
    P_thread,
    beta_flank,
    d_flank,
    mu_thread,
    p_flank,
    p_perm,
    pv,
    pv_perm,
    topic,
    v_slide,
    z_starts,
)

ONE_START = topic.equation("pitch-default", P_thread, "P_h", ASSUMPTION)
PITCH = topic.equation("pitch", P_thread, "P_h / z_starts", DEFINITION)
topic.within(GEOMETRY).stand_in("flank-diameter-default", d_flank, "d_0 - P_thread / 2", ASSUMPTION)
FRICTION_ANGLE = topic.within(DRIVE).equation("flank-friction", rho, "atan(mu_thread / cos(beta_flank / 2))", DERIVED)
FLANK_AREA = topic.define("flank-area", A_flank, "pi * d_flank * l_nut / 2", DERIVED)
PRESSURE = topic.define("flank-pressure", p_flank, "F_max / A_flank", DERIVED)
SLIDING_SPEED = topic.define(
    "sliding-speed", v_slide, "pi * d_flank * n_max / cos(phi)", THK.at("p. A-835", "S. A-835")
)
PV = topic.equation("pv", pv, "largest(abs(F_i * n_i)) * pi * d_flank / (A_flank * cos(phi))", DERIVED)

topic.rule(P_thread)(lambda case: PITCH if case.given(z_starts) else Assumed(ONE_START))
topic.instead(phi, is_sliding)(lambda case: LEAD_ANGLE.applied({D_pw: d_flank}))
topic.instead(phi_0, is_sliding)(lambda case: NOMINAL_LEAD_ANGLE.applied({d_0: d_flank}))
topic.instead(rho, is_sliding)(lambda case: FRICTION_ANGLE)
topic.rule(pv)(lambda case: at_peak(case, PV.applied({n_i: n_top_i}) if is_motion(case) else PV))


def _has_none(reason: Text) -> Callable[[Case], NoReturn]:
    def refuse(case: Case) -> NoReturn:
        raise inapplicable(reason)

    return refuse


for _life in (L_10, L_h, L_km, L_m, L_hm, L_hN, C_req):
    topic.instead(_life, is_sliding)(_has_none(say.NO_FATIGUE_LIFE))
topic.instead(n_perm_return, lambda case: is_sliding(case) and not case.given(dn_perm))(_has_none(say.NO_BALL_RETURN))


def _carries_a_duty(case: Case) -> bool:
    return is_sliding(case) and has_duty(case)


topic.check(
    "flank_pressure",
    Text("Flank pressure", "Flächenpressung"),
    say.LONGER_NUT,
    stated_by=[p_perm],
    essential=_carries_a_duty,
    levers=[l_nut],
    optional=True,
)(lambda case: "p_flank <= p_flank_perm")
topic.check(
    "pv",
    Text("pv value", "pv-Wert"),
    say.LONGER_NUT,
    stated_by=[pv_perm],
    essential=_carries_a_duty,
    levers=[l_nut],
    optional=True,
)(lambda case: "pv <= pv_perm")


@topic.remark
def warn_of_broken_starts(case: Case) -> None:
    if is_sliding(case) and case.holds("abs(P_h / P_thread - floor(P_h / P_thread + 0.5)) > 0.01"):
        case.warn(say.BROKEN_STARTS(lead=case.shown(P_h), pitch=case.shown(P_thread)))


@topic.remark
def say_how_far_the_flanks_overlap(case: Case) -> None:
    if is_sliding(case) and not case.gap(p_flank):
        case.assume(say.HALF_THE_PITCH)


@topic.reading(settled_by=[P_thread, z_starts])
def several_starts(case: Case) -> Iterator[OtherReading]:
    if is_sliding(case) and case.holds("P_h > d_0 / 3"):
        yield from (say.STARTS({z_starts: float(starts)}, starts=starts) for starts in (4, 2))


@topic.reading()
def stub_thread(case: Case) -> Iterator[OtherReading]:
    if not is_sliding(case) or case.gap(p_flank):
        return
    depths = [(case.value(d_0) - case.value(one)) / part for one, part in ((d_2, 2), (d_flank, 1)) if case.given(one)]
    share = 2 * min(depths, default=0) / case.value(P_thread)
    if 0 < share < 0.9:
        shorter = {l_nut: share * case.value(l_nut)}
        yield say.SHALLOW(shorter, depth=d_0.amount(min(depths)), pitch=case.shown(P_thread))


@topic.reading()
def only_the_loaded_turns(case: Case) -> Iterator[OtherReading]:
    if is_sliding(case) and (length := case.value(i) * case.value(P_thread)) < case.value(l_nut):
        yield say.FEW_TURNS({l_nut: length})


@topic.remark
def warn_of_two_frictions(case: Case) -> None:
    for other in (one for one in (rho, eta) if case.given(one) and case.given(mu_thread)):
        case.warn(say.TWO_FRICTIONS(taken=case.shown(other), key=other.key, left=case.shown(mu_thread)))


@topic.remark
def warn_of_the_friction_of_a_ball_screw(case: Case) -> None:
    given = next((one for one in (eta, rho) if case.given(one)), None)
    if is_sliding(case) and given and not case.given(mu_thread):
        lead = case.value(phi_0)
        friction = np.tan(np.arctan(np.tan(lead) / case.value(eta)) - lead if given is eta else case.value(rho))
        if friction < 0.04:
            shown = Amount(friction, mu_thread.unit, 2)
            case.warn(say.HARDLY_ANY_FRICTION(given=case.shown(given), friction=shown, key=given.key))


for _item in (F_pr, preload_ratio, preload_rule, ball_return, D_w):
    topic.exclude(
        _item,
        Message(
            'a sliding screw has none; remove it, or change screw.type = "sliding"',
            'das gibt es bei einer Gleitspindel nicht; entfernen oder screw.type = "sliding" ändern',
        ),
        is_sliding,
    )
topic.exclude(
    preload_type,
    Message(
        'a sliding screw has no preload; write "none"', 'eine Gleitspindel hat keine Vorspannung; "none" schreiben'
    ),
    lambda case: is_sliding(case) and case.choice(preload_type) != "none",
)
for _item in (beta_flank, d_flank, mu_thread, p_perm, pv_perm):
    topic.exclude(
        _item,
        Message(
            'it belongs to a sliding screw; write screw.type = "sliding", or remove it',
            'dies gehört zu einer Gleitspindel; screw.type = "sliding" schreiben oder den Wert entfernen',
        ),
        lambda case: not is_sliding(case),
    )
topic.guard(
    z_starts,
    "abs(z_starts * P_thread - P_h) <= 0.01 * P_h",
    Message(
        "the lead is the pitch times the starts; correct one of the three, or remove screw.starts",
        "die Steigung ist Teilung mal Gangzahl; einen der drei Werte berichtigen oder screw.starts entfernen",
    ),
    lambda case: case.given(z_starts) and case.given(P_thread),
)
topic.guard(
    P_thread,
    "P_thread <= P_h",
    Message(
        "the pitch cannot exceed the lead; the two may be swapped",
        "die Teilung kann nicht größer als die Steigung sein; vielleicht sind beide vertauscht",
    ),
    is_sliding,
)
topic.guard(
    d_flank,
    "0 < d_flank <= d_0",
    Message(
        "the flanks lie outside the screw; check the diameters and the pitch",
        "die Flanken liegen außerhalb der Spindel; Durchmesser und Teilung prüfen",
    ),
    is_sliding,
)
topic.only_if(is_sliding, p_flank, v_slide, pv)
topic.headline(p_flank, pv, unless="checked")
topic.headline(v_slide)
topic.only_if(lambda case: not is_sliding(case), F_mean, F_m_pos, F_m_neg, F_m, f_r)
