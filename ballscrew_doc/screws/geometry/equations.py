"""The screw itself: its diameters, its lead and its material."""

from ...core.message import Message
from ...core.model.case import Case
from ...core.model.steps import Assumed, Method, inapplicable, missing
from ...core.words.text import Text
from ..shared.sources import ASSUMPTION, ISO
from . import messages as say
from .symbols import D_1, D_c, D_pw, D_w, P_h, d_1, d_2, d_bo, d_c, phi, screw_type, topic

topic.stand_in("outer-diameter-default", d_1, "d_0", ASSUMPTION)
topic.stand_in("pitch-diameter-default", D_pw, "d_0", ASSUMPTION)
ROOT_DIAMETER = topic.equation("root-diameter-default", d_2, "D_pw - D_w", ASSUMPTION)
SHAFT_LOAD_DIAMETER = topic.equation("iso-4", d_c, "D_pw - D_w * cos(alpha)", ISO.eq(4))
NUT_LOAD_DIAMETER = topic.equation("iso-10", D_c, "D_pw + D_w * cos(alpha)", ISO.eq(10))
LEAD_ANGLE = topic.define(
    "iso-22",
    phi,
    "atan(P_h / (pi * D_pw))",
    ISO.eq(22),
    correction=Text(
        "The consulted text has $R_h$; its Annex A uses the lead $P_h$.",
        "Im eingesehenen Text steht $R_h$; sein Anhang A setzt die Steigung $P_h$ ein.",
    ),
)


def is_roller(case: Case) -> bool:
    return case.choice(screw_type, shown=False) == "roller"


def is_sliding(case: Case) -> bool:
    return case.choice(screw_type, shown=False) == "sliding"


def is_ball(case: Case) -> bool:
    return case.choice(screw_type, shown=False) == "ball"


def require_balls(case: Case) -> None:
    if not is_ball(case):
        raise inapplicable(say.BALLS_ONLY)


def has_balls(case: Case) -> bool:
    """Whether the ball contact is described."""
    return is_ball(case) and case.given(D_w)


@topic.rule(d_2)
def root_diameter(case: Case) -> Method:
    if not has_balls(case):
        raise missing(d_2.key)
    return Assumed(ROOT_DIAMETER)


@topic.rule(d_c)
def shaft_load_diameter(case: Case) -> Method:
    require_balls(case)
    return SHAFT_LOAD_DIAMETER


@topic.rule(D_c)
def nut_load_diameter(case: Case) -> Method:
    require_balls(case)
    return NUT_LOAD_DIAMETER


@topic.remark
def say_how_threads_per_inch_are_read(case: Case) -> None:
    given = case.typed(P_h) if case.given(P_h) else None
    if given and given.typed_unit and given.typed_unit.label == "TPI":
        case.assume(say.ONE_START(typed=given.typed, lead=case.shown(P_h)))


topic.guard(
    D_w,
    "D_w < D_pw",
    Message("the ball must be smaller than the pitch circle", "die Kugel muss kleiner als der Teilkreis sein"),
    has_balls,
)
topic.guard(
    d_2,
    "d_2 <= D_pw",
    Message(
        "the root lies outside the pitch circle; reduce it",
        "der Kern liegt außerhalb des Teilkreises; bitte verkleinern",
    ),
    lambda case: case.given(d_2),
)
topic.guard(
    d_2,
    "d_2 <= d_1",
    Message("the root lies outside the shaft; reduce it", "der Kern liegt außerhalb der Spindel; bitte verkleinern"),
    lambda case: case.given(d_2) and (case.given(d_1) or not case.given(D_pw)),
)
topic.guard(
    d_bo,
    "d_bo < d_2",
    Message(
        "the bore leaves no shaft; make it smaller than the root",
        "die Bohrung lässt keine Spindel übrig; kleiner als den Kern wählen",
    ),
)
topic.guard(
    d_bo,
    "d_bo < D_pw",
    Message(
        "the bore leaves no shaft; make it smaller than the root",
        "die Bohrung lässt keine Spindel übrig; kleiner als den Kern wählen",
    ),
)
topic.guard(
    d_bo,
    "d_bo < d_0",
    Message(
        "the bore leaves no shaft; make it smaller than the root",
        "die Bohrung lässt keine Spindel übrig; kleiner als den Kern wählen",
    ),
)
topic.guard(
    d_bo,
    "d_bo < d_c",
    Message(
        "the bore leaves no shaft; make it smaller than the root",
        "die Bohrung lässt keine Spindel übrig; kleiner als den Kern wählen",
    ),
)
topic.guard(
    D_1,
    "D_1 > D_c",
    Message(
        "the nut has no wall; make it larger than the ball track",
        "die Mutter hat keine Wand; größer als die Kugellaufbahn wählen",
    ),
)
topic.guard(
    D_1,
    "D_1 > D_pw",
    Message(
        "the nut has no wall; make it larger than the pitch circle",
        "die Mutter hat keine Wand; größer als den Teilkreis wählen",
    ),
)
topic.text_key("screw.designation", "The maker's name for the screw")
