"""Claims that the pieces of a move are those of its ramps, and carry the forces of a move."""

import sympy

from ...proofs.prover import Proof
from ...proofs.registry import claim
from ..drive.motor.symbols import M_i
from ..geometry.symbols import N_screws, P_h
from ..load.motion.equations import FORCE
from ..load.motion.symbols import F_hold, F_resist
from ..load.moves.symbols import ACCELERATE, DECELERATE, RUN, F_weight_k, s_k, t_acc_k, v_top_k
from . import equations as e
from . import symbols as s
from . import torque_equations as torque


@claim(
    "pieces-of-a-ramp",
    "Under an even acceleration, a piece has the time and the mean speed that lie between its two positions.",
    "Bei gleichmäßiger Beschleunigung hat ein Stück die Zeit und die mittlere Drehzahl zwischen seinen beiden Lagen.",
    about=[e.SPEED_THERE, e.PIECE_TIME, e.PIECE_SPEED],
)
def pieces_of_a_ramp(p: Proof) -> None:
    p.in_general = True
    rate, first, span, rest, run = (p.new(name) for name in ("a", "t_1", "t_2", "t_3", "l"))
    whole = first + span + rest
    ramp = p.of(e.RAMP_TRAVEL, {v_top_k: rate * whole, t_acc_k: whole})
    p.equal(ramp, rate * whole**2 / 2)
    places, speeds = ([rate * t**power / power for t in (first, first + span)] for power in (2, 1))
    ends = dict(zip((s.x_from_i, s.x_to_i, s.v_from_i, s.v_to_i), (*places, *speeds), strict=True))
    p.equal(p.of(e.PIECE_TIME, ends), p[s.u_piece_i] * span)
    p.equal(p.of(e.PIECE_SPEED, ends) * p[P_h] * span, places[1] - places[0])
    p.equal(p.of(e.PIECE_TOP_SPEED, {s.v_from_i: first, s.v_to_i: first + span}) * p[P_h], first + span)
    # In units of the ramps' travel, a point at 1/(1 + r) of a ramp has the root of that share of the speed.
    share, move = 1 / (1 + rest), {s.l_acc_i: 1, s.l_dec_i: 1, s.s_move_i: -2 - 2 * run}
    for place, part in ((share, share), (1 + run, 1), (2 + 2 * run - share, share)):
        p.equal(p.of(e.SPEED_THERE, {**move, s.x_from_i: place}) ** 2, p[s.v_move_i] ** 2 * part)


@claim(
    "pieces-of-a-curve",
    "The pieces fill the move, and at their ends have the curve's force in the place of the move's.",
    "Die Stücke füllen die Fahrt und haben an ihren Enden die Kraft der Kurve anstelle der Kraft der Fahrt.",
    about=[e.FORCE_THERE, e.END_FORCE],
)
def pieces_of_a_curve(p: Proof) -> None:
    p.in_general = True
    up, run, down, beyond = (p.new(name) for name in ("l_1", "l_2", "l_3", "l_4"))
    bounds = [0, up, up + run, up + run + down]
    move = {s.l_acc_i: up, s.l_dec_i: down, s.s_move_i: -bounds[-1]}
    for stage in (ACCELERATE, RUN, DECELERATE):
        start, end = bounds[stage : stage + 2]
        for before, after in ((start - beyond, end + beyond), (start + (end - start) / 3, end - (end - start) / 3)):
            points = {**move, s.x_before_i: before, s.x_after_i: after}
            p.equal(p.of(e.STARTS[stage], points), sympy.Max(start, before))
            p.equal(p.of(e.ENDS[stage], points), sympy.Min(end, after))
    place = (1 - up) * p[s.x_before_i] + up * p[s.x_after_i]
    p.equal(p.of(e.FORCE_THERE, {s.x_from_i: place}), (1 - up) * p[s.F_before_i] + up * p[s.F_after_i])
    p.equal(p.of(e.END_FORCE), p[N_screws] * p.of(FORCE, {F_resist: p[F_resist] + p[s.F_press_from_i]}))


@claim(
    "rms-of-a-piece",
    "Under an even acceleration, a torque that is linear in the position has this RMS value over the time.",
    "Bei gleichmäßiger Beschleunigung hat ein Moment, das linear von der Lage abhängt, diesen zeitlichen Effektivwert.",
    about=[torque.RMS_IN_A_RAMP],
)
def rms_of_a_piece(p: Proof) -> None:
    time = p.new("t")  # in units of the piece's duration
    travel = sympy.integrate(p[s.v_from_i] + (p[s.v_to_i] - p[s.v_from_i]) * time, time)
    there = p[s.M_from_i] + (p[s.M_to_i] - p[s.M_from_i]) * travel / travel.subs(time, 1)
    p.equal(p.of(torque.RMS_IN_A_RAMP) ** 2, sympy.Poly(there**2, time).integrate().eval(1))


@claim(
    "held-force",
    "A held force acts against the move before it. Brake and motor take the largest of all loads.",
    "Eine gehaltene Kraft wirkt gegen die Fahrt davor. Bremse und Motor nehmen die größte aller Lasten auf.",
    about=[e.HELD, torque.BRAKED, torque.LARGER_TORQUE],
)
def held_force(p: Proof) -> None:
    most, less = p.new("F") + p.new("G"), p.new("F")
    for sign in (1, -1):
        p.equal(p.of(e.HELD, {s_k: sign * p.new("s")}) - p[F_weight_k], sign * p[s.F_dwell_k])
    for one, other in ((most, less), (less, most)):
        p.equal(p.of(torque.BRAKED, {F_hold: one, s.F_held_k: [less / (1 + p.column("x", "k")), -other]}), most)
        p.equal(p.of(torque.LARGER_TORQUE, {s.M_from_i: -one, s.M_to_i: other}), most)
    p.equal(p.of(torque.STEADY_TORQUE, {M_i: -most}), most)
