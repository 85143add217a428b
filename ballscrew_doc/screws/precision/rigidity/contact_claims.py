"""From the deformation of one ball to the rigidity of all contacts."""

from sympy import cos, sin

from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.symbols import alpha, phi
from ..contact import derivation as d
from ..contact import equations as c
from ..contact import symbols as contact_symbols
from ..contact.symbols import c_k
from . import equations as rigidity
from .symbols import F_e


@claim(
    "iso-25", "(25) follows from (11), (12), (20), (23) and (24).", "(25) folgt aus (11), (12), (20), (23) und (24)."
)
def axial_deformation(p: Proof) -> None:
    acute = {sin(p[alpha]): p.new("sin α"), cos(p[phi]): p.new("cos φ")}  # positive, as both angles are acute
    normal = p.of(d.NORMAL_FORCE).xreplace(acute)
    approach = {
        d.dl_sbt: p.of(d.APPROACH, {d.F_normal: normal}),
        d.dl_nbt: p.of(d.APPROACH.applied({**c.AT_THE_NUT, d.dl_sbt: d.dl_nbt}), {d.F_normal: normal}),
    }
    total = p.let(
        "Δl_b/t", p.of(d.AXIAL_DEFORMATION, approach).xreplace(acute), "(12) and (20) in (11)", "(12) und (20) in (11)"
    )
    k = p.of(c.CHARACTERISTIC, {c_k: p.of(c.GEOMETRY_FACTOR)}).xreplace(acute)
    p.equal(total, p.of(rigidity.DEFORMATION, {F_e: p[d.F_axial], contact_symbols.k: k}))


@claim(
    "iso-26-27",
    "(26) is the differential of (25), and (27) its inverse slope.",
    "(26) ist das Differential von (25), (27) dessen Kehrwert der Steigung.",
)
def differentiation(p: Proof) -> None:
    force = p[d.F_axial]
    slope = p.let(
        "dΔl/dF",
        p.of(rigidity.DEFORMATION, {F_e: force}).diff(force),
        "(25) differentiated",
        "(25) abgeleitet",
    )
    p.equal(p.of(d.INCREMENT), slope * p[d.dF_step])
    p.equal(p.of(rigidity.CONTACTS, {F_e: force}), p.of(d.RIGIDITY_DEFINED, {d.dl_step: p.of(d.INCREMENT)}))
