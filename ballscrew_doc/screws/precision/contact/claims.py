"""Claims about the ball contact of ISO 3408-4."""

import mpmath
import numpy as np
import sympy
from sympy import cos, pi, sqrt

from ....core.algebra.symbolic import Expr
from ....core.formulas.symbols import Symbol, Value
from ....core.units.unit import Unit
from ....core.words.text import Text
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...drive.efficiency import equations as drive
from ...geometry import equations as g
from ...geometry.symbols import D_pw, D_w, E, P_h, alpha, d_0, phi
from . import derivation as d
from . import equations as c
from .symbols import E_0b, E_0s, cos_tau_s, f_rn, f_rs, nu_s, sum_rho_n, sum_rho_s, z_2

STEEL = {E: 210e9, nu_s: 0.3}


def curvatures(p: Proof, at_nut: bool) -> tuple[Expr, Expr]:
    """The sum of the four principal curvatures, and the square of Hertz's cos τ."""
    ball = 2 / p[D_w]
    groove = p.let("ρ_g", -1 / (p[f_rn if at_nut else f_rs] * p[D_w]), "the groove is concave", "die Rille ist konkav")
    diameter = -p.of(g.NUT_LOAD_DIAMETER) if at_nut else p.of(g.SHAFT_LOAD_DIAMETER)
    ring = p.let("ρ_r", 2 * cos(p[alpha]) / diameter, "along the track", "entlang der Laufbahn")
    total = p.let("Σρ", 2 * ball + groove + ring, "with the ball's two", "mit den beiden der Kugel")
    return total, ((groove - ring) / p[sum_rho_n if at_nut else sum_rho_s]) ** 2


def steel_constant(p: Proof) -> float:
    modulus = p.numbers(c.PLANE_STRAIN, STEEL)
    return p.numbers(c.MATERIAL, {E_0s: modulus, E_0b: modulus})


@claim(
    "load-diameters",
    "(4) and (10) are the two ends of the line of contact through the ball.",
    "(4) und (10) sind die beiden Enden der Berührlinie durch die Kugel.",
)
def load_diameters(p: Proof) -> None:
    offset = p.let(
        "Δr", p[D_w] / 2 * cos(p[alpha]), "radial part of the ball's radius", "radialer Anteil des Kugelradius"
    )
    p.equal(p.of(g.SHAFT_LOAD_DIAMETER) / 2, p[D_pw] / 2 - offset)
    p.equal(p.of(g.NUT_LOAD_DIAMETER) / 2, p[D_pw] / 2 + offset)


@claim(
    "curvatures",
    "(13), (14), (16) and (17) follow from the principal curvatures of ball and track.",
    "(13), (14), (16) und (17) folgen aus den Hauptkrümmungen von Kugel und Laufbahn.",
)
def principal_curvatures(p: Proof) -> None:
    for at_nut, total, ellipse in ((False, c.SHAFT_CURVATURE, c.SHAFT_ELLIPSE), (True, c.NUT_CURVATURE, c.NUT_ELLIPSE)):
        expected_total, expected_square = curvatures(p, at_nut)
        p.equal(p.of(total), expected_total)
        p.equal(p.of(ellipse).replace(sympy.Abs, lambda inner: inner) ** 2, expected_square)


@claim(
    "plane-strain",
    "(19) is the modulus of Hooke's law in plane strain.",
    "(19) ist der Modul des Hookeschen Gesetzes bei ebener Dehnung.",
)
def plane_strain(p: Proof) -> None:
    stress, nu = p.new("σ"), p[nu_s]
    strain = p.let(
        "ε", (stress - nu * nu * stress) / p[E], "held sideways by the stress ν · σ", "quer gehalten durch ν · σ"
    )
    p.equal(p.of(c.PLANE_STRAIN), stress / strain)


@claim(
    "c_E", "(18) with (19) gives $c_E$ = 0.4643 for steel.", "(18) mit (19) ergibt für Stahl $c_E$ = 0,4643.", "bounded"
)
def material_constant(p: Proof) -> None:
    p.matches(steel_constant(p), 0.4643, 0.00005, Unit())


def exact_hertz(ratio: float, force: float, curvature: float, compliance: float) -> tuple[float, float]:
    """cos τ and the approach of two bodies whose contact ellipse has this ratio of axes."""
    first, second = mpmath.ellipk(1 - 1 / ratio**2), mpmath.ellipe(1 - 1 / ratio**2)
    cos_tau = ((ratio**2 + 1) * second - 2 * first) / ((ratio**2 - 1) * second)
    major = mpmath.cbrt(3 * ratio**2 * second * force * compliance / (mpmath.pi * curvature))
    return float(cos_tau), float(3 * force * compliance * first / (2 * mpmath.pi * major))


@claim(
    "hertz-fit",
    "The fit (15) with (12), (18) and (19) is within 0.15 % of Hertz's exact solution by elliptic integrals.",
    "Die Näherung (15) mit (12), (18) und (19) liegt innerhalb 0,15 % der exakten Hertzschen Lösung mit "
    "elliptischen Integralen.",
    "bounded",
)
def hertz_fit(p: Proof) -> None:
    force, curvature, ceramic = 100.0, 650.0, {E: 310e9, nu_s: 0.26}
    compliance = sum((1 - body[nu_s] ** 2) / body[E] for body in (STEEL, ceramic))
    widest = float(mpmath.findroot(lambda ratio: exact_hertz(ratio, force, curvature, compliance)[0] - 0.99, 27))
    cos_tau, exact = np.array(
        [exact_hertz(r, force, curvature, compliance) for r in np.geomspace(1.001, widest, 200)]
    ).T
    values: dict[Symbol, Value] = {cos_tau_s: cos_tau, d.F_normal: force, sum_rho_s: curvature}
    values |= {E_0s: p.numbers(c.PLANE_STRAIN, STEEL), E_0b: p.numbers(c.PLANE_STRAIN, ceramic)}
    for equation in (c.MATERIAL, c.SINE, c.DEFORMATION_VALUE, d.APPROACH):
        values[equation.symbol] = p.numbers(equation, values)
    span = Text("$cos τ$ from 0 to 0.99, at 200 points", "$cos τ$ von 0 bis 0,99, an 200 Stellen")
    p.within(values[d.dl_sbt] / exact - 1, 0.0015, span)


@claim(
    "helix",
    "The lead angles are those of the unrolled helix, and (21) counts the balls on one turn of it.",
    "Die Steigungswinkel sind die der abgewickelten Schraubenlinie; (21) zählt die Kugeln auf einem Umlauf.",
)
def helix(p: Proof) -> None:
    for equation, diameter in ((g.LEAD_ANGLE, D_pw), (drive.NOMINAL_LEAD_ANGLE, d_0)):
        rise = sympy.tan(p.of(equation)) * pi * p[diameter]
        p.equal(rise, p[P_h], why=Text("the rise over one circumference", "der Anstieg über einen Umfang"))
    turn = p.let("l", sqrt((pi * p[D_pw]) ** 2 + p[P_h] ** 2), "length of one turn", "Länge eines Umlaufs")
    p.equal(p.of(c.LOADED_BALLS, {phi: p.of(g.LEAD_ANGLE)}).args[0], turn / p[D_w] - p[z_2])
