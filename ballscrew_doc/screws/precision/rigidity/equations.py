"""Static axial rigidity of shaft, nut and the whole screw, after ISO 3408-4."""

import math
from collections.abc import Iterator

from ....core.formulas.symbols import Symbol
from ....core.message import Message
from ....core.model.case import Case
from ....core.model.steps import Assumed, Method, Unavailable, inapplicable, missing
from ....core.model.tables import ChoiceTable
from ....core.words.readings import OtherReading
from ....core.words.text import Text
from ...geometry.equations import has_balls, is_ball, is_roller, require_balls
from ...geometry.symbols import D_w, d_2, d_c
from ...limits.preload.equations import is_preloaded
from ...limits.preload.symbols import F_free, F_pr, preload_type
from ...limits.speed_and_load.symbols import ends, l_s
from ...load.duty.equations import has_duty
from ...load.duty.symbols import F_mean
from ...shared.sources import ASSUMPTION, DERIVED, ISO
from ..accuracy.symbols import l_stroke, tolerance_class
from ..contact import derivation  # noqa: F401 (declares the rest of the standard)
from ..contact.symbols import k
from . import messages as say
from .symbols import (
    F_e,
    R_bearing,
    R_bracket,
    R_bs,
    R_bt,
    R_ns,
    R_ns_one,
    R_nu,
    R_nu_ar,
    R_req,
    R_s,
    R_total,
    dl_bt,
    f_al,
    f_ar,
    f_ar_b,
    l_s2,
    load_state,
    topic,
)

ONE_END_FIXED = topic.equation("iso-3", R_s, "pi * (d_c**2 - d_bo**2) * E / (4 * l_s)", ISO.eq(3))
BOTH_ENDS_FIXED = topic.equation(
    "iso-5", R_s, "pi * (d_c**2 - d_bo**2) * E / (4 * l_s2) * (l_s / (l_s - l_s2))", ISO.eq(5), valid=["l_s2 < l_s"]
)
BOTH_ENDS_MIDDLE = topic.equation("iso-6", R_s, "pi * (d_c**2 - d_bo**2) * E / l_s", ISO.eq(6))
MEAN_LOAD = topic.equation("rigidity-load-default", F_e, "F_mean", ASSUMPTION)
BODIES = topic.equation(
    "iso-9",
    R_ns,
    "2 * pi * i * P_h * E * tan(alpha)**2"
    " / ((D_1**2 + D_c**2) / (D_1**2 - D_c**2) + (d_c**2 + d_bo**2) / (d_c**2 - d_bo**2))",
    ISO.eq(9),
    valid=["D_1 > D_c", "d_c > d_bo"],
)
PRELOADED_BODIES = topic.equation("iso-29", R_ns, "2 * R_ns_one", ISO.eq(29))
DEFORMATION = topic.equation("iso-25", dl_bt, "(F_e / (k * i))**(2/3)", ISO.eq(25))
PRELOAD_DEFORMATION = topic.equation("iso-32", dl_bt, "(F_pr / (k * i))**(2/3)", ISO.eq(32))
CONTACTS = topic.equation("iso-27", R_bt, "3 / 2 * cbrt(F_e * (i * k)**2)", ISO.eq(27))
SECANT = topic.equation("iso-34", R_bt, "F_lim / dl_bt", ISO.eq(34))
PRELOADED_CONTACTS = topic.equation("iso-35", R_bt, "2**(3/2) * cbrt(F_pr * (k * i)**2)", ISO.eq(35))
NUT_WITH_PLAY, TWO_POINT_NUT, FOUR_POINT_NUT = (
    topic.equation(f"iso-{number}", R_nu, "1 / (1 / R_bt + 1 / R_ns)", ISO.eq(number)) for number in (28, 36, 37)
)
ANNEX_B_FACTOR = topic.equation("iso-annex-b", f_ar, "f_al * f_ar_b", ISO.at("Annex B", "Anhang B"), empirical=True)
CORRECTED_NUT = topic.equation("iso-38", R_nu_ar, "f_ar * R_nu", ISO.eq(38))
WHOLE_SCREW = topic.define("iso-2", R_bs, "1 / (1 / R_s + 1 / R_nu_ar)", ISO.eq(2))
WITH_BEARINGS = topic.equation("with-bearings", R_total, "1 / (1 / R_bs + 1 / R_bearing + 1 / R_bracket)", DERIVED)

TABLE_1 = ChoiceTable(ISO.at("table 1", "Tabelle 1"), {"0": 0.6, "1": 0.6, "3": 0.55, "5": 0.5})
TABLE_B1 = ChoiceTable(ISO.at("table B.1", "Tabelle B.1"), dict(zip(load_state.options, [0.9, 0.9, 0.7], strict=True)))
TABLE_B2 = ChoiceTable(ISO.at("table B.2", "Tabelle B.2"), {"0": 1.0, "1": 1.0, "3": 0.9, "5": 0.8})
_COUNTS_AS = {"C0": "1", "C1": "1", "C2": "3", "C3": "3", "C5": "5"}


@topic.rule(R_s)
def shaft(case: Case) -> Method:
    diameter = d_c if has_balls(case) else d_2
    case.need(ends, l_s, diameter)
    if is_roller(case):
        case.note(say.ROOT_FOR_ROLLERS)
    elif diameter is d_2 and is_ball(case):
        case.assume(say.ROOT_FOR_BALLS)
    mounting = case.choice(ends)
    if mounting == "supported-supported":
        case.assume(say.ONE_END_HOLDS)
    if not case.given(l_s2):
        case.assume(say.LEAST_RIGID)
        equation = BOTH_ENDS_MIDDLE if mounting == "fixed-fixed" else ONE_END_FIXED
    else:
        equation = BOTH_ENDS_FIXED if mounting == "fixed-fixed" else ONE_END_FIXED.applied({l_s: l_s2})
    return equation.applied({d_c: diameter})


@topic.rule(F_e)
def external_load(case: Case) -> Method:
    if not has_duty(case):
        raise missing(F_e.key)
    require_balls(case)
    case.need(D_w)  # only the ball contact depends on the load
    return Assumed(MEAN_LOAD)


def _preload_holds(case: Case, shown: bool = False) -> bool:
    require_balls(case)
    if not is_preloaded(case):
        return False
    if not case.given(F_e) and not has_duty(case):
        case.assume(say.BELOW_LIFT_OFF)
        return True
    held = case.holds("F_e <= F_lim", shown)
    if not held:
        (case.assume if case.given(F_free) else case.warn)(say.LIFTED_OFF(load=case.shown(F_e)))
    return held


def _require_load(case: Case) -> None:
    case.need(k, F_e)
    if case.holds("F_e == 0", shown=False):
        raise Unavailable("undefined", say.UNLOADED, [F_e.key])


topic.apply(BODIES, {R_ns: R_ns_one})
topic.rule(R_ns)(lambda case: PRELOADED_BODIES if _preload_holds(case) else BODIES)


@topic.rule(dl_bt)
def deformation(case: Case) -> Method:
    if _preload_holds(case):
        return PRELOAD_DEFORMATION
    _require_load(case)
    return DEFORMATION


@topic.rule(R_bt)
def contacts(case: Case) -> Method:
    if _preload_holds(case, shown=True):
        return PRELOADED_CONTACTS
    _require_load(case)
    return CONTACTS


@topic.rule(R_nu)
def nut(case: Case) -> Method:
    require_balls(case)
    case.need(R_bt, R_ns)
    if not _preload_holds(case):
        return NUT_WITH_PLAY
    return FOUR_POINT_NUT if case.choice(preload_type) == "four-point" else TWO_POINT_NUT


def _for_class(case: Case, table: ChoiceTable) -> Method:
    name = case.choice(tolerance_class, shown=False)
    if name in _COUNTS_AS:
        case.assume(say.JIS_AS_ISO(jis=name, iso=_COUNTS_AS[name]))
        name = _COUNTS_AS[name]
    if name not in table.values:
        raise Unavailable("undefined", say.NO_FACTOR(name=name), [f_ar.key])
    return table.cell(name, say.COLUMN(name=name))


topic.rule(f_al)(lambda case: TABLE_B1.look_up(case, load_state))
topic.rule(f_ar_b)(lambda case: _for_class(case, TABLE_B2))


@topic.rule(f_ar)
def accuracy_factor(case: Case) -> Method:
    require_balls(case)
    if case.given(R_nu_ar):
        raise inapplicable(say.MAKERS_VALUE)
    return ANNEX_B_FACTOR if case.given(load_state) else _for_class(case, TABLE_1)


topic.rule(R_nu_ar)(lambda case: CORRECTED_NUT if is_ball(case) else None)


@topic.rule(R_total)
def with_mounting(case: Case) -> Method:
    brackets_alone = case.given(R_bracket) and not case.given(R_bearing)
    return WITH_BEARINGS.without({R_bearing: math.inf}) if brackets_alone else WITH_BEARINGS


def whole_rigidity(case: Case, without_bearings: Text) -> Symbol:
    if not case.given(R_bearing):
        case.assume(without_bearings)
    return R_total if case.given(R_bearing) or case.given(R_bracket) else R_bs


@topic.check(
    "rigidity",
    Text("Rigidity", "Steifigkeit"),
    Text(
        "Stiffen the softest part: a shorter or thicker shaft with both ends fixed, more preload, stiffer bearings.",
        "Das weichste Glied versteifen: kürzere oder dickere, beidseitig feste Spindel, mehr Vorspannung, "
        "steifere Lager.",
    ),
    stated_by=[R_req],
    levers=[l_s, F_pr, R_bearing],
)
def rigid_enough(case: Case) -> str:
    return f"R_req <= {whole_rigidity(case, say.NO_BEARINGS).name}"


@topic.remark
def warn_of_the_makers_value_past_lift_off(case: Case) -> None:
    load = F_e if case.given(F_e) else F_mean
    if case.given(R_nu_ar) and case.holds(f"{load.name} > F_lim"):
        case.warn(say.MAKERS_VALUE_LIFTED(load=case.shown(load)))


@topic.remark
def warn_of_replaced_factors(case: Case) -> None:
    for ignored, given in ((f_ar, R_nu_ar), (load_state, R_nu_ar), (load_state, f_ar)):
        if case.given(ignored) and case.given(given):
            case.warn(say.FACTOR_IGNORED(ignored=ignored.key, given=given.key))


@topic.reading()
def softest_place_of_the_stroke(case: Case) -> Iterator[OtherReading]:
    """Wherever the stroke lies, it takes the nut at least its own length from a bearing."""
    if not case.given(l_s2):
        return
    is_held_twice, span, position = case.choice(ends) == "fixed-fixed", case.value(l_s), case.value(l_s2)
    reached = min(case.value(l_stroke), span / 2 if is_held_twice else span)
    if reached > (min(position, span - position) if is_held_twice else position):
        stroke = l_s.amount(case.value(l_stroke))
        yield say.SOFTER_ON_THE_STROKE({l_s2: reached}, position=case.shown(l_s2), stroke=stroke)


topic.guard(
    l_s2,
    "l_s2 <= l_s",
    Message(
        "the nut lies beyond the shaft; measure it from the fixed end",
        "die Mutter liegt außerhalb der Spindel; vom Festlager aus messen",
    ),
)
topic.guard(
    l_s2,
    "l_s2 < l_s",
    Message(
        "the nut sits in the far bearing; place it between the two",
        "die Mutter sitzt im fernen Lager; sie zwischen die beiden Lager setzen",
    ),
    lambda case: case.choice(ends) == "fixed-fixed",
)
topic.headline(R_bs, R_total)
topic.study_sensitivity(R_total, R_bs)
