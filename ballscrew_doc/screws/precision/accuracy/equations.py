"""Thread length, travel tolerances, thermal growth and axial play."""

from dataclasses import replace

from ....core.model.case import Case
from ....core.model.steps import Assumed, Method, Unavailable, inapplicable, missing
from ....core.model.tables import ChoiceTable
from ....core.words.text import Text
from ...geometry.equations import is_roller
from ...limits.preload.equations import is_preloaded
from ...limits.speed_and_load.equations import is_pretensioned
from ...limits.speed_and_load.symbols import ends
from ...load.motion.equations import is_motion
from ...shared.sources import ASSUMPTION, DEFINITION, DERIVED, HIWIN, MISUMI, ROLLVIS, THK
from . import messages as say
from .symbols import (
    dl_thermal,
    dl_tilt,
    dT_rise,
    e_p,
    e_req,
    e_total,
    l_overrun,
    l_stroke,
    l_u,
    s_a,
    s_backlash,
    s_req,
    tolerance_class,
    topic,
    v_2pi,
    v_300,
    v_u,
)
from .tolerances import FAMILY_OF, ISO_CLASSES, JIS_CLASSES, ROLLVIS_CLASSES, TRANSPORT_CLASSES, Family

topic.stand_in("overrun-default", l_overrun, "1.5 * P_h", MISUMI.whole, empirical=True)
STROKE_OF_THE_MOTION = topic.equation("stroke-default", l_stroke, "l_move", ASSUMPTION)
THREAD_LENGTH = topic.equation("thread-length", l_u, "l_stroke + l_nut + 2 * l_overrun", MISUMI.whole)
TRANSPORT = topic.equation(
    "transport-tolerance",
    e_p,
    "l_u / '300 mm' * v_300",
    HIWIN.at("giving ISO 3408-3", "nach ISO 3408-3"),
    empirical=True,
)
TRANSPORT_CT = topic.equation(
    "transport-tolerance-ct", e_p, "2 * (l_u / '300 mm') * v_300", MISUMI.whole, empirical=True
)
TRANSPORT_G9 = topic.equation(
    "transport-tolerance-g9",
    e_p,
    "2 * (l_u / '1000 mm') * '200 µm'",
    ROLLVIS.whole,
    empirical=True,
    correction=Text(
        "The consulted text has $v_300p$. Its table gives G9 as 200 µm in 1000 mm, which is taken here (an inference).",
        "Im eingesehenen Text steht $v_300p$. Seine Tabelle nennt für G9 200 µm je 1000 mm; das ist hier eingesetzt.",
    ),
)
THERMAL_GROWTH = topic.equation("thermal-growth", dl_thermal, "alpha_thermal * dT_rise * l_stroke", DERIVED)
TILT = topic.define("tilt", dl_tilt, "l_abbe * sin(tilt)", THK.at("p. A-716", "S. A-716"))
POSITION_ERROR = topic.equation("position-error", e_total, "e_p + abs(dl_thermal) + dl_tilt", DERIVED)
NO_PLAY = topic.equation(
    "no-play",
    s_backlash,
    "0",
    DEFINITION,
    note=Text(
        "A preloaded nut has no axial play, up to its lift-off load.",
        "Eine vorgespannte Mutter hat bis zu ihrer Grenzlast kein Axialspiel.",
    ),
)
_SHORT = "l_u < '300 mm'"


def _class(case: Case) -> tuple[str, Family]:
    name = case.choice(tolerance_class)
    return name, FAMILY_OF[name]


def _not_limited(name: str) -> Unavailable:
    return inapplicable(say.NOT_LIMITED(name=name))


@topic.rule(l_stroke)
def stroke(case: Case) -> Method | None:
    return Assumed(STROKE_OF_THE_MOTION) if is_motion(case) else None


@topic.rule(l_u)
def thread_length(case: Case) -> Method:
    if case.gap(l_stroke):
        raise missing(l_u.key)
    return THREAD_LENGTH


@topic.rule(e_p)
def mean_travel_tolerance(case: Case) -> Method:
    case.need(tolerance_class, l_u)
    name, family = _class(case)
    if name in family.e_p:
        return family.table(family.e_p[name]).look_up(case, l_u)
    if family is JIS_CLASSES:
        return replace(TRANSPORT, source=family.source)
    return TRANSPORT_G9 if family is ROLLVIS_CLASSES else TRANSPORT_CT if family is TRANSPORT_CLASSES else TRANSPORT


@topic.rule(v_u)
def travel_variation(case: Case) -> Method:
    name, family = _class(case)
    if name not in family.v_u:
        raise _not_limited(name)
    return family.table(family.v_u[name]).look_up(case, l_u)


@topic.rule(v_300)
def variation_in_300(case: Case) -> Method:
    name, family = _class(case)
    if name not in family.v_300:
        raise _not_limited(name)
    return ChoiceTable(family.source, family.v_300, "µm").look_up(case, tolerance_class)


@topic.rule(v_2pi)
def variation_in_one_turn(case: Case) -> Method:
    name, family = _class(case)
    if name not in family.v_2pi:
        raise _not_limited(name)
    return ChoiceTable(family.v_2pi_source or family.source, family.v_2pi, "µm").look_up(case, tolerance_class)


@topic.rule(dl_thermal)
def thermal_growth(case: Case) -> Method:
    if case.given(ends) and case.choice(ends, shown=False) == "fixed-fixed":
        case.assume(say.GROWS_FREELY if is_pretensioned(case) else say.HELD_AT_BOTH_ENDS)
    has_stroke = case.given(l_stroke) or is_motion(case)
    return THERMAL_GROWTH if has_stroke else THERMAL_GROWTH.applied({l_stroke: l_u})


topic.rule(e_total)(
    lambda case: (
        POSITION_ERROR if case.given(dT_rise) or not case.counts(dl_tilt) else POSITION_ERROR.without({dl_thermal: 0})
    )
)
topic.only_if(lambda case: case.counts(dl_tilt), dl_tilt)
topic.rule(s_backlash)(lambda case: NO_PLAY)


@topic.check(
    "positioning_accuracy",
    Text("Positioning accuracy", "Positioniergenauigkeit"),
    Text("Choose a finer class, or keep the shaft cooler.", "Feinere Klasse wählen oder die Erwärmung begrenzen."),
    stated_by=[e_req],
    levers=[dT_rise],
)
def positions_well(case: Case) -> str:
    case.assume(say.LEAD_ERROR_ALONE)
    if case.given(dT_rise):
        return "e_total <= e_req"
    case.assume(say.NO_WARMING)
    return "e_total <= e_req" if case.counts(dl_tilt) else "e_p <= e_req"


topic.check(
    "backlash",
    Text("Backlash", "Umkehrspiel"),
    Text("Choose a nut with less play, or preload it.", "Eine Mutter mit weniger Spiel wählen oder vorspannen."),
    stated_by=[s_req],
    levers=[s_a],
)(lambda case: "s_backlash <= s_req" if is_preloaded(case) else "s_a <= s_req")


def _meets_accuracy(case: Case, name: str) -> bool:
    trial = case.trial({tolerance_class: name})
    try:
        return trial.holds(str(positions_well(trial)))
    except Unavailable:  # the class's table ends before this length
        return False


@topic.remark
def name_the_class_needed(case: Case) -> None:
    case.need(e_req, l_u, *([dl_thermal] if case.given(dT_rise) else []))
    if case.given(tolerance_class):
        families = [_class(case)[1]]
    else:
        families = [ROLLVIS_CLASSES] if is_roller(case) else [ISO_CLASSES, JIS_CLASSES]
    needed = {}
    for family in families:
        name = needed[family.name] = next((c for c in reversed(family.classes) if _meets_accuracy(case, c)), None)
        case.note((say.CLASS_NEEDED if name else say.NO_CLASS)(family=family.name, name=name))
        if name and name not in family.e_p and case.holds(_SHORT):  # no warning: it is not the design's own class
            case.note(say.SHORT_THREAD(length=case.shown(l_u)))
    case.conclude("class_needed", needed)


@topic.remark
def warn_of_a_short_transport_screw(case: Case) -> None:
    name, family = _class(case)
    if name not in family.e_p and case.holds(_SHORT):
        case.warn(say.SHORT_THREAD(length=case.shown(l_u)))


topic.headline(e_p, dl_thermal, dl_tilt)
