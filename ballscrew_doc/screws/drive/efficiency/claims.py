"""Claims about efficiency and torque, from the balance of energy."""

import sympy
from sympy import cos, pi, sin, tan

from ....core.formulas.symbols import Symbol
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.symbols import P_h
from ...load.duty.symbols import F_max
from ...load.motion.symbols import v_feed
from ...load.phases.symbols import F_i, M_drive_i, n_i
from ..motor import equations as o
from ..motor.symbols import eta_gear
from ..recorded_torque import equations as torque_duty
from . import equations as v
from .symbols import M_a, M_drag, M_pr, P, d_collar, eta, eta_b, eta_back, mu_collar, phi_0, power_margin, r_collar, rho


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
    "torque",
    "Torque and power balance the work of one revolution.",
    "Moment und Leistung erfüllen die Arbeitsbilanz einer Umdrehung.",
)
def torque(p: Proof) -> None:
    force, speed, less = p.new("F"), p.new("n"), p.column("x")
    work = p.let("W", force * p[P_h], "work at the nut in one revolution", "Arbeit an der Mutter je Umdrehung")
    drive = p.of(v.DRIVE_TORQUE, {F_max: force})
    p.equal(2 * pi * drive * p[eta], work)
    p.equal(2 * pi * p.of(v.HOLDING_TORQUE, {F_max: force}), work * p[eta_back])
    forces = [force / (1 + less), -force, 0]
    phases: dict[Symbol, object] = {F_i: forces, n_i: [speed] * 3, v_feed: speed * p[P_h]}
    for power in (v.POWER, v.MOTION_POWER):
        p.equal(p.of(power, phases), 2 * pi * drive * speed)
    p.equal(p.of(v.POWER_WITH_MARGIN) - p[P], p[power_margin] * p[P])
    p.equal(p.of(o.PHASE_TORQUE, {F_i: -force}), p.of(o.STEADY_PEAK_TORQUE, {M_a: drive}))
    p.equal(p.of(o.PHASE_TORQUE, {F_i: force, M_pr: p.of(v.NO_DRAG)}), drive)
    p.equal(p.of(o.PHASE_TORQUE, {F_i: 0}), p[M_pr])


@claim(
    "force-from-torque",
    "The force that is found from a given torque needs just that torque.",
    "Die aus einem gegebenen Moment bestimmte Kraft erfordert gerade dieses Moment.",
)
def force_from_torque(p: Proof) -> None:
    given = p.of(o.GIVEN_TORQUE)
    p.equal(p.of(v.DRIVE_TORQUE, {F_max: p.of(torque_duty.WITH_LOSSES)}), given)
    p.equal(p.of(v.DRIVE_TORQUE, {F_max: p.of(torque_duty.LOSSLESS), eta: 1}), given)
    p.in_general = True
    no_drag = {M_pr: 0, M_drag: 0, r_collar: 0, M_drive_i: p.new("M")}
    for equation, ideal in ((torque_duty.WITH_LOSSES, {}), (torque_duty.LOSSLESS, {eta: 1, eta_gear: 1})):
        p.equal(p.of(o.PHASE_TORQUE, {**no_drag, **ideal, F_i: p.of(equation, no_drag)}), p.new("M"))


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
