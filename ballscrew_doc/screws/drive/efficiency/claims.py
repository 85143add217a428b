"""Claims about efficiency and torque, from the balance of energy."""

import sympy
from sympy import cos, pi, sin, tan

from ....core.formulas.symbols import Symbol
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.symbols import P_h
from ...load.duty.symbols import F_max, F_peak_i
from ...load.motion.symbols import v_feed
from ...load.phases.symbols import F_i, n_i
from . import equations as v
from .symbols import d_collar, eta, eta_b, eta_back, mu_collar, phi_0, r_collar, rho


@claim(
    "efficiency",
    "Both efficiencies are those of a slope with the friction coefficient tan $ρ$.",
    "Beide Wirkungsgrade sind die einer schiefen Ebene mit dem Reibwert tan $ρ$.",
)
def efficiency(p: Proof) -> None:
    slope = p[phi_0]
    for sign, equation in ((1, v.EFFICIENCY), (-1, v.BACK_EFFICIENCY)):
        friction = sign * tan(p[rho])
        push = (sin(slope) + friction * cos(slope)) / (cos(slope) - friction * sin(slope))
        p.let("F_t/F", push, "equilibrium on the slope", "Gleichgewicht auf der Ebene")
        p.equal(p.of(equation), (tan(slope) / push) ** sign)
    p.equal(p.of(v.BACK_EFFICIENCY, {phi_0: p[rho]}), p.of(v.SELF_LOCKING))


@claim(
    "given-efficiency",
    "The friction angle from a given efficiency gives that efficiency, and for a small lead angle $η_b$ = 2 − 1/$η$.",
    "Der Reibungswinkel aus einem gegebenen Wirkungsgrad ergibt diesen; bei kleiner Steigung ist $η_b$ = 2 − 1/$η$.",
)
def given_efficiency(p: Proof) -> None:
    friction = p.of(v.FRICTION_FROM_EFFICIENCY)
    p.equal(p.of(v.EFFICIENCY, {rho: friction}), p[eta])
    p.equal(p.of(v.SIGNED_BACK_EFFICIENCY), p.of(v.BACK_EFFICIENCY))
    back = p.of(v.SIGNED_BACK_EFFICIENCY, {rho: friction})
    limit = p.let("η_b,0", sympy.limit(back, p[phi_0], 0), "its limit at $φ_0$ = 0", "sein Grenzwert bei $φ_0$ = 0")
    p.equal(p.of(v.BACK_BY_EFFICIENCY), limit)


@claim(
    "collar",
    "The collar's friction acts at half its diameter, and opposes both raising and lowering.",
    "Die Reibung am Bund greift am halben Durchmesser an und hemmt Heben wie Senken.",
    about=[v.COLLAR, v.LOWERING_TORQUE],
)
def collar(p: Proof) -> None:
    raising, holding = p.of(v.DRIVE_TORQUE), p.of(v.HOLDING_TORQUE, {eta_back: p[eta_b]})
    p.in_general = True
    heat = p.let(
        "Q",
        p[mu_collar] * p[F_max] * pi * p[d_collar],
        "friction times its way in one turn",
        "Reibkraft mal Weg je Umdrehung",
    )
    radius: dict[Symbol, object] = {r_collar: p.of(v.COLLAR)}
    p.equal(2 * pi * p.of(v.DRIVE_TORQUE, radius), 2 * pi * raising + heat)
    p.equal(2 * pi * p.of(v.LOWERING_TORQUE, radius), heat - 2 * pi * holding)
    speed = p.new("n")
    phases: dict[Symbol, object] = {
        F_i: [p[F_max] / (1 + p.column("x")), -p[F_max]],
        n_i: [speed] * 2,
        v_feed: speed * p[P_h],
        **radius,
    }
    for power in (v.POWER, v.MOTION_POWER):
        p.equal(p.of(power, phases), (2 * pi * raising + heat) * speed)
    # The larger force is lifted, so only the smaller one counts for lowering.
    smaller = p.new("F")
    lifted = smaller * (1 + p.column("x"))
    both_ways: dict[Symbol, object] = {F_i: [lifted, -smaller], F_peak_i: [lifted, smaller], n_i: [speed] * 2}
    for lowered in (v.LOWERED_FORCE, v.LOWERED_PEAK):
        p.equal(p.of(lowered, both_ways), smaller)
