"""The fixed bearing, whose two rows work as the halves of a preloaded nut do."""

from functools import partial

import numpy as np

from ....core.formulas.symbols import Symbol
from ....core.model.case import Case, by_range
from ....core.model.checks import Settled
from ....core.model.equations import Equation
from ....core.model.points import decide
from ....core.model.steps import Found, Method, Unavailable
from ....core.words.text import Text
from ...drive.motor.symbols import u_gear
from ...limits.life import equations as life
from ...limits.life.messages import UNLIMITED
from ...limits.life.symbols import L_10, F_ma, L_h, L_req
from ...limits.preload import equations as nut
from ...limits.preload.symbols import C, F_1_i, F_2_i, F_lim, F_ma_1, F_ma_2, F_pr
from ...limits.speed_and_load.equations import STATIC_LOAD, on_the_safe_side
from ...limits.speed_and_load.symbols import C_0, F_perm_static, f_s
from ...load.duty.symbols import F_m, F_max
from ...load.phases.symbols import F_i
from ...shared.sources import DEFINITION, DERIVED
from ..pretension.equations import has_locked_force
from . import messages as say
from .symbols import (
    C_0_bearing,
    C_bearing,
    F_bearing_i,
    F_bearing_max,
    F_lim_bearing,
    F_m_bearing,
    F_outer_max,
    F_perm_bearing,
    F_pr_bearing,
    F_row_1,
    F_row_1_i,
    F_row_2,
    F_row_2_i,
    L_10_bearing,
    L_h_bearing,
    n_bearing,
    side_locked,
    topic,
)

WITH_LOCKED_FORCE = topic.define("bearing-force", F_bearing_i, "F_i + side_locked * F_locked", DERIVED)
LARGEST_FORCE = topic.define("largest-bearing-force", F_outer_max, "F_max + F_locked", DERIVED)

_AS_A_NUT = {
    F_pr: F_pr_bearing, F_lim: F_lim_bearing, F_1_i: F_row_1_i, F_2_i: F_row_2_i, F_ma_1: F_row_1, F_ma_2: F_row_2,
    F_ma: F_m_bearing, F_m: F_m_bearing, C: C_bearing, L_10: L_10_bearing, L_h: L_h_bearing, C_0: C_0_bearing,
    F_perm_static: F_perm_bearing,
}  # fmt: skip
for _equation in (nut.LIFT_OFF, nut.OTHER_HALF, life.LOAD_OF_HALVES, life.NOMINAL_LIFE, life.HOURS, STATIC_LOAD):
    topic.apply(_equation, _AS_A_NUT)
topic.apply(nut.LINEAR_LOADED, _AS_A_NUT)
topic.apply(nut.LINEAR_LOADED, {**_AS_A_NUT, F_1_i: F_bearing_max, F_i: F_max})


def _for_the_bearing(case: Case, equation: Equation) -> Equation:
    return equation.applied({**_AS_A_NUT, F_i: F_bearing_i if has_locked_force(case) else F_i})


@topic.rule(side_locked)
def worse_side(case: Case) -> Method:
    case.need(F_i)
    with_it, against_it = (case.trial({side_locked: sign}).value(F_m_bearing) for sign in (1.0, -1.0))
    return Found(-1.0 if decide(np.greater(against_it, with_it)) else 1.0, DEFINITION, say.WORSE_SIDE)


@topic.rule(F_row_1_i)
def first_row(case: Case) -> Method:
    case.assume(say.ONE_CARRIES_ALL)
    return by_range(case, *(_for_the_bearing(case, one) for one in (*nut.SPLITS["linear"], nut.LIFTED)))


def _mean(half: int, case: Case) -> Method:
    return nut.HALF_MEANS[half](case).applied(_AS_A_NUT)


topic.rule(F_row_2_i)(lambda case: _for_the_bearing(case, nut.OTHER_HALF))
for _half, _row in enumerate((F_row_1, F_row_2)):
    topic.apply(nut.HALF_MEANS[_half].by_revolutions, _AS_A_NUT)
    topic.rule(_row)(partial(_mean, _half))


def _unless_unlimited(equation: Equation, case: Case) -> Method:
    if case.holds("F_m_bearing == 0", shown=False):
        raise Unavailable("unlimited", UNLIMITED)
    return equation.applied(_AS_A_NUT)


topic.rule(L_10_bearing)(partial(_unless_unlimited, life.NOMINAL_LIFE))
topic.rule(L_h_bearing)(partial(_unless_unlimited, life.HOURS))


@topic.rule(F_bearing_max)
def loaded_row(case: Case) -> Method:
    force: Symbol = F_outer_max if has_locked_force(case) else F_max
    equation = nut.LINEAR_LOADED if case.holds(f"{force.name} < F_lim_bearing") else nut.LIFTED
    return equation.applied({**_AS_A_NUT, F_1_i: F_bearing_max, F_i: force})


@topic.rule(F_perm_bearing)
def permissible_load(case: Case) -> Method:
    case.note(say.MACHINE_TOOLS)
    return on_the_safe_side(case, STATIC_LOAD, f_s).applied(_AS_A_NUT)


@topic.check(
    "bearing_life",
    Text("Life of the bearing", "Lebensdauer des Lagers"),
    say.LARGER_BEARING,
    stated_by=lambda case: case.given(C_bearing) and any(map(case.given, life.REQUIRED_LIVES)),
    levers=[C_bearing],
    optional=True,
)
def lasts(case: Case) -> str | Settled:
    if case.holds("F_m_bearing == 0", shown=False):
        case.need(next((one for one in life.REQUIRED_LIVES if case.given(one)), L_req))
        return Settled(True, UNLIMITED)
    return "L_req_h <= f_r * L_h_bearing / f_N" if life.in_hours(case) else "L_req <= f_r * L_10_bearing"


topic.check(
    "bearing_static",
    Text("Static load of the bearing", "Statische Belastung des Lagers"),
    say.LARGER_BEARING,
    stated_by=[C_0_bearing],
    levers=[C_0_bearing],
    optional=True,
)(lambda case: "F_bearing_max <= F_perm_bearing")
topic.check(
    "bearing_speed",
    Text("Speed of the bearing", "Drehzahl des Lagers"),
    Text("Choose a faster bearing or a larger lead.", "Schnelleres Lager oder größere Steigung wählen."),
    stated_by=[n_bearing],
    levers=[n_bearing],
    optional=True,
)(lambda case: "n_max <= n_bearing")


def has_ratings(case: Case) -> bool:
    return case.given(C_bearing) or case.given(C_0_bearing)


@topic.remark
def say_that_a_belt_is_left_out(case: Case) -> None:
    if has_ratings(case) and case.given(u_gear):
        case.assume(say.BELT_PULL)


topic.only_if(lambda case: case.given(C_bearing), L_10_bearing, L_h_bearing)
topic.only_if(has_ratings, F_bearing_max)
topic.headline(L_h_bearing)
