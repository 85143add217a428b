"""Hertz contact of balls and tracks, after ISO 3408-4, 5.5.1.2."""

from functools import partial

from ....core.message import Message
from ....core.model.case import Case
from ....core.model.equations import Equation
from ....core.model.steps import Method
from ....core.words.text import Text
from ...geometry.equations import require_balls
from ...geometry.symbols import D_w, E
from ...shared.sources import ASSUMPTION, ISO
from . import messages as say
from .symbols import (
    E_0b,
    E_0s,
    E_ball,
    Y_n,
    Y_s,
    c_E,
    c_k,
    cos_tau_n,
    cos_tau_s,
    f_rn,
    k,
    nu_ball,
    nu_s,
    sin_tau_n,
    sin_tau_s,
    sum_rho_n,
    sum_rho_s,
    topic,
    z_1,
    z_2,
)

topic.stand_in("nut-conformity-default", f_rn, "f_rs", ASSUMPTION)
topic.stand_in("ball-modulus-default", E_ball, "E", ASSUMPTION)
topic.stand_in("ball-poisson-default", nu_ball, "nu_s", ASSUMPTION)

SHAFT_CURVATURE = topic.equation(
    "iso-13", sum_rho_s, "4 / D_w - 1 / (f_rs * D_w) + 2 * cos(alpha) / (D_pw - D_w * cos(alpha))", ISO.eq(13)
)
NUT_CURVATURE = topic.equation(
    "iso-14",
    sum_rho_n,
    "4 / D_w - 1 / (f_rn * D_w) - 2 * cos(alpha) / (D_pw + D_w * cos(alpha))",
    ISO.eq(14),
    correction=Text(
        "The consulted text has $f_m$; its Annex A uses $f_rn$.",
        "Im eingesehenen Text steht $f_m$; sein Anhang A setzt $f_rn$ ein.",
    ),
)
SHAFT_ELLIPSE = topic.define(
    "iso-16",
    cos_tau_s,
    "abs((-(1 / (f_rs * D_w)) - 2 * cos(alpha) / (D_pw - D_w * cos(alpha))) / sum_rho_s)",
    ISO.eq(16),
    correction=say.SIGN,
)
NUT_ELLIPSE = topic.define(
    "iso-17",
    cos_tau_n,
    "abs((-(1 / (f_rn * D_w)) + 2 * cos(alpha) / (D_pw + D_w * cos(alpha))) / sum_rho_n)",
    ISO.eq(17),
    correction=say.SIGN,
)
# Beyond 0.99 the fit (15) leaves exact Hertz theory quickly; the claim "hertz-fit" bounds it up to there.
SINE = topic.define("iso-15-sine", sin_tau_s, "sqrt(1 - cos_tau_s**2)", ISO.eq(15), valid=["cos_tau_s <= 0.99"])
DEFORMATION_VALUE = topic.define(
    "iso-15",
    Y_s,
    "'1.282 N^(-2/3)*µm*mm^(1/3)' * (-0.154 * sin_tau_s**(1/4) + 1.348 * sin_tau_s**(1/2) - 0.194 * sin_tau_s)",
    ISO.eq(15),
    correction=Text(
        "The consulted text lists another unit for $Y$, which makes $c_k$ ten times too small, and its Annex A drops "
        "the minus before 0.154.",
        "Der eingesehene Text nennt für $Y$ eine Einheit, mit der $c_k$ zehnmal zu klein wird; in seinem Anhang A "
        "fehlt das Minus vor 0,154.",
    ),
)
PLANE_STRAIN = topic.define(
    "iso-19",
    E_0s,
    "E / (1 - nu_s**2)",
    ISO.eq(19),
    note=Text("The standard writes $ν$ as 1/$m$.", "Die Norm schreibt $ν$ als 1/$m$."),
)
MATERIAL = topic.equation("iso-18", c_E, "cbrt('11550 N/mm^2' * ((E_0s + E_0b) / (E_0s * E_0b)))", ISO.eq(18))
LOADED_BALLS = topic.equation(
    "iso-21",
    z_1,
    "floor(D_pw * pi / (cos(phi) * D_w) - z_2)",
    ISO.eq(21),
    correction=Text(
        "Annex A of the consulted text prints this without $z_2$, but its result takes $z_2$ off.",
        "Anhang A des eingesehenen Texts druckt dies ohne $z_2$, zieht $z_2$ im Ergebnis aber ab.",
    ),
)
GEOMETRY_FACTOR = topic.define("iso-24", c_k, "Y_s * cbrt(sum_rho_s) + Y_n * cbrt(sum_rho_n)", ISO.eq(24))
CHARACTERISTIC = topic.define(
    "iso-23", k, "z_1 * sin(alpha)**(5/2) * cos(phi)**(5/2) / (c_E**3 * c_k**(3/2))", ISO.eq(23)
)

AT_THE_NUT = {cos_tau_s: cos_tau_n, sin_tau_s: sin_tau_n, Y_s: Y_n, sum_rho_s: sum_rho_n}
topic.apply(SINE, AT_THE_NUT)
topic.apply(DEFORMATION_VALUE, AT_THE_NUT)
topic.apply(PLANE_STRAIN, {E_0s: E_0b, E: E_ball, nu_s: nu_ball})


def _for_balls(equation: Equation, case: Case) -> Method:
    require_balls(case)
    case.need(D_w, *equation.operands)
    return equation


for _equation in (SHAFT_CURVATURE, NUT_CURVATURE, MATERIAL, LOADED_BALLS):
    topic.rule(_equation.symbol)(partial(_for_balls, _equation))

topic.guard(
    z_2,
    "z_1 >= 1",
    Message(
        "no ball of a turn is left to carry the load; give fewer unloaded balls",
        "in einem Umlauf bleibt keine tragende Kugel; weniger unbelastete Kugeln angeben",
    ),
)
