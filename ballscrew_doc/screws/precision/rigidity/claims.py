"""Claims about the springs of ISO 3408-4."""

import sympy
from sympy import pi, tan

from ....core.algebra.symbolic import Expr
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.sections import ring_integral
from ...geometry.symbols import D_1, D_c, E, P_h, alpha, d_bo, d_c
from ...limits.preload import equations as preload
from ...limits.preload.symbols import F_lim, F_pr
from ...limits.speed_and_load.symbols import l_s
from ..contact import derivation as d
from ..contact.symbols import i, nu_s
from . import equations as r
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
    R_s,
    dl_bt,
    f_al,
    f_ar,
    f_ar_b,
    l_s2,
)


@claim(
    "iso-3",
    "(3) is Hooke's law for a bar, with the definition (1).",
    "(3) ist das Hookesche Gesetz für einen Stab, mit der Definition (1).",
)
def bar(p: Proof) -> None:
    area = p.let("A", ring_integral(p, p[d_bo], p[d_c], 0), "cross-section", "Querschnitt")
    stretch = p.let("Δl", p[d.dF_step] * p[l_s] / (p[E] * area), "Hooke's law", "Hookesches Gesetz")
    p.equal(p.of(r.ONE_END_FIXED), p.of(d.RIGIDITY_DEFINED, {d.dl_step: stretch}))


@claim("iso-5", "(5) is two springs (3) in parallel.", "(5) sind zwei parallele Federn (3).")
def parallel_springs(p: Proof) -> None:
    near = p.let("R_1", p.of(r.ONE_END_FIXED, {l_s: p[l_s2]}), "up to the nut", "bis zur Mutter")
    far = p.let("R_2", p.of(r.ONE_END_FIXED, {l_s: p[l_s] - p[l_s2]}), "beyond the nut", "hinter der Mutter")
    p.equal(near + far, p.of(r.BOTH_ENDS_FIXED))


@claim(
    "iso-6",
    "(6) is the minimum of (5), with the nut in the middle.",
    "(6) ist das Minimum von (5), bei mittiger Mutter.",
)
def least_rigid(p: Proof) -> None:
    p.equal(p.of(r.BOTH_ENDS_FIXED, {l_s2: p[l_s] / 2}), p.of(r.BOTH_ENDS_MIDDLE))
    a, b = p.new("a"), p.new("b")
    excess = p.let(
        "x",
        (a - b) ** 2 / (4 * a * b),
        "never negative, for the lengths a and b either side of the nut",
        "nie negativ, für die Längen a und b beiderseits der Mutter",
    )
    p.equal(
        p.of(r.BOTH_ENDS_FIXED, {l_s2: a, l_s: a + b}),
        p.of(r.BOTH_ENDS_MIDDLE, {l_s: a + b}) * (1 + excess),
    )


@claim(
    "series",
    "(2), (28), (36), (37) and the bearings are springs in series: their deformations (8) add up.",
    "(2), (28), (36), (37) und die Lagerung sind Federn in Reihe: Ihre Verformungen (8) addieren sich.",
)
def series(p: Proof) -> None:
    p.in_general = True
    chains = {r.WHOLE_SCREW: [R_s, R_nu_ar], r.WITH_BEARINGS: [R_bs, R_bearing, R_bracket]}
    chains |= {nut: [R_bt, R_ns] for nut in (r.NUT_WITH_PLAY, r.TWO_POINT_NUT, r.FOUR_POINT_NUT)}
    for equation, springs in chains.items():
        deformation = sum(p.of(d.BODY_DEFORMATION, {d.R_body: p[spring]}) for spring in springs)
        p.equal(p.of(equation), p.of(d.BODY_RIGIDITY, {d.dl_ns: deformation}))


def _lame(p: Proof, loaded: Expr, free: Expr, pressure: Expr) -> Expr:
    """The radial displacement of the loaded face of a thick cylinder."""
    a, b = p.new("a", signed=True), p.new("b", signed=True)
    constants = sympy.solve([a - b / loaded**2 + pressure, a - b / free**2], [a, b])
    hoop = (a + b / loaded**2).subs(constants)
    return sympy.factor(loaded * (hoop + p[nu_s] * pressure) / p[E])


@claim(
    "iso-9",
    "(9) follows from Lamé's thick cylinders under the radial part of the ball forces; (29) is two of them.",
    "(9) folgt aus Lamés dickwandigen Zylindern unter dem Radialanteil der Kugelkräfte; (29) sind zwei davon.",
)
def cylinders(p: Proof) -> None:
    radial, length = p[d.dF_step] / tan(p[alpha]), p[i] * p[P_h]
    nut = _lame(p, p[D_c] / 2, p[D_1] / 2, radial / (pi * p[D_c] * length))
    shaft = _lame(p, p[d_c] / 2, p[d_bo] / 2, radial / (pi * p[d_c] * length))
    gap = p.let("u_n", nut, "the nut widens", "die Mutter weitet sich") - p.let(
        "u_s", shaft, "the shaft narrows", "die Spindel schnürt sich ein"
    )
    p.equal(p.of(r.BODIES), p.of(d.BODY_RIGIDITY, {d.dl_ns: gap / tan(p[alpha])}))
    p.equal(p.of(r.PRELOADED_BODIES, {R_ns_one: p[R_ns]}), 2 * p[R_ns])


@claim(
    "iso-35",
    "(35) follows from (32), (33) and (34), and (32) is (25) at the preload.",
    "(35) folgt aus (32), (33) und (34); (32) ist (25) bei der Vorspannkraft.",
)
def secant(p: Proof) -> None:
    p.equal(p.of(r.PRELOAD_DEFORMATION), p.of(r.DEFORMATION, {F_e: p[F_pr]}))
    put = {F_lim: p.of(preload.LIFT_OFF), dl_bt: p.of(r.PRELOAD_DEFORMATION)}
    p.equal(p.of(r.SECANT, put), p.of(r.PRELOADED_CONTACTS))


@claim(
    "correction-factors",
    "(38) and Annex B scale the nut's rigidity by each factor in turn.",
    "(38) und Anhang B skalieren die Muttersteifigkeit nacheinander mit jedem Faktor.",
)
def corrections(p: Proof) -> None:
    p.equal(p.of(r.CORRECTED_NUT, {f_ar: 1}), p[R_nu])
    once = p.of(r.CORRECTED_NUT, {f_ar: p[f_ar_b]})
    p.equal(
        p.of(r.CORRECTED_NUT, {f_ar: p.of(r.ANNEX_B_FACTOR)}),
        p.of(r.CORRECTED_NUT, {f_ar: p[f_al], R_nu: once}),
    )
