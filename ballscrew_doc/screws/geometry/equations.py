"""The screw itself: its diameters, its lead and its material."""

import math

from ...core.case import Case
from ...core.steps import Assumed, Method, inapplicable, missing
from ...core.symbols import NON_NEGATIVE, Domain
from ...core.text import Text
from ..library import GEOMETRY as topic
from ..sources import ASSUMPTION, ISO

ACUTE = Domain(0, math.pi / 2, low_included=False, high_included=False)

screw_type = topic.choice(
    "screw.type",
    Text("Kind of screw", "Bauart"),
    {"ball": Text("ball screw", "Kugelgewindetrieb"), "roller": Text("roller screw", "Gewinderollenschraubtrieb")},
    default="ball",
    aliases={"kugel": "ball", "kgt": "ball", "rolle": "roller", "grt": "roller", "rollengewindetrieb": "roller"},
)
d_0 = topic.symbol("d_0", "mm", "Nominal diameter", "Nenndurchmesser", key="screw.nominal_diameter", usual=(1.5, 400))
d_1 = topic.symbol(
    "d_1", "mm", "Outer diameter of the shaft", "Spindel-Außendurchmesser", key="screw.outer_diameter", usual=(1.5, 400)
)
D_pw = topic.symbol(
    "D_pw", "mm", "Pitch circle diameter", "Kugelmittendurchmesser", key="screw.pitch_diameter", usual=(1.5, 400)
)
d_2 = topic.symbol("d_2", "mm", "Root diameter", "Kerndurchmesser", key="screw.root_diameter", usual=(1, 400))
d_bo = topic.symbol(
    "d_bo",
    "mm",
    "Bore diameter",
    "Bohrungsdurchmesser",
    key="screw.bore_diameter",
    default=0,
    domain=NON_NEGATIVE,
    likely=(0.5, 400),
)
P_h = topic.symbol(
    "P_h", "mm", "Lead", "Steigung", key="screw.lead", implied_turns=-1, usual=(0.2, 200), typed_as="per inch"
)
l_shaft = topic.symbol(
    "l_shaft", "mm", "Length of the shaft", "Spindellänge", key="screw.length", shown="l_sp", usual=(15, 20000)
)
D_w = topic.symbol("D_w", "mm", "Ball diameter", "Kugeldurchmesser", key="screw.ball_diameter", usual=(0.3, 30))
alpha = topic.symbol(
    "alpha",
    "deg",
    "Contact angle",
    "Kontaktwinkel",
    key="screw.contact_angle",
    default=45,
    domain=ACUTE,
    shown="α",
    usual=(25, 65),
)
E = topic.symbol(
    "E",
    "N/mm^2",
    "Elastic modulus",
    "Elastizitätsmodul",
    key="screw.elastic_modulus",
    default=210000,
    usual=(60000, 450000),
)
rho_shaft = topic.symbol(
    "rho_shaft", "kg/m^3", "Density", "Dichte", key="screw.density", default=7850, shown="ρ_sp", usual=(1500, 20000)
)
D_1 = topic.symbol(
    "D_1", "mm", "Outer diameter of the nut", "Außendurchmesser der Mutter", key="nut.outer_diameter", usual=(3, 800)
)

d_c = topic.result("d_c", "mm", "Diameter at which the load acts on the shaft", "Kraftangriffsdurchmesser der Spindel")
D_c = topic.result("D_c", "mm", "Diameter at which the load acts on the nut", "Kraftangriffsdurchmesser der Mutter")
phi = topic.result("phi", "deg", "Lead angle", "Steigungswinkel", domain=ACUTE, shown="φ")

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

BALLS_ONLY = Text("It applies to ball screws only.", "Gilt nur für Kugelgewindetriebe.")


def is_roller(case: Case) -> bool:
    return case.choice(screw_type, shown=False) == "roller"


def require_balls(case: Case) -> None:
    if is_roller(case):
        raise inapplicable(BALLS_ONLY)


def has_balls(case: Case) -> bool:
    """Whether the ball contact is described."""
    return not is_roller(case) and case.given(D_w)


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


_ONE_START = Text(
    "The lead is typed as {typed}, and is taken as one start: {lead}. With several starts, give the lead itself.",
    "Die Steigung ist als {typed} eingegeben und gilt als eingängig: {lead}. Bei mehreren Gängen die Steigung angeben.",
)


@topic.remark
def say_how_threads_per_inch_are_read(case: Case) -> None:
    given = case.typed(P_h) if case.given(P_h) else None
    if given and given.typed_unit and given.typed_unit.label == "TPI":
        case.assume(_ONE_START(typed=given.typed, lead=case.shown(P_h)))


topic.guard(D_w, "D_w < D_pw", "the ball must be smaller than the pitch circle", has_balls)
topic.guard(d_2, "d_2 <= D_pw", "the root lies outside the pitch circle; reduce it", lambda case: case.given(d_2))
topic.guard(
    d_2,
    "d_2 <= d_1",
    "the root lies outside the shaft; reduce it",
    lambda case: case.given(d_2) and (case.given(d_1) or not case.given(D_pw)),
)
topic.guard(d_bo, "d_bo < d_2", "the bore leaves no shaft; make it smaller than the root")
topic.guard(d_bo, "d_bo < D_pw", "the bore leaves no shaft; make it smaller than the root")
topic.guard(d_bo, "d_bo < d_0", "the bore leaves no shaft; make it smaller than the root")
topic.guard(d_bo, "d_bo < d_c", "the bore leaves no shaft; make it smaller than the root")
topic.guard(D_1, "D_1 > D_c", "the nut has no wall; make it larger than the ball track")
topic.guard(D_1, "D_1 > D_pw", "the nut has no wall; make it larger than the pitch circle")
topic.text_key("screw.designation", "The maker's name for the screw")
