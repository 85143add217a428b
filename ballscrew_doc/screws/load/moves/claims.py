"""Claims that a move is a motion's way out, with its own mass and force."""

import sympy

from ....proofs.prover import Proof
from ....proofs.registry import claim
from ..motion import equations as motion
from ..motion.symbols import F_guide, F_weight, a_acc, a_dec, a_i, direction_i, l_move, m_load, t_acc, t_dec, v_feed
from . import equations as moves
from .symbols import (
    F_k,
    F_rest_k,
    F_weight_k,
    a_acc_k,
    a_dec_k,
    in_phases,
    m_k,
    m_pay_k,
    s_k,
    t_acc_k,
    t_dec_k,
    v_k,
    v_top_k,
)


@claim(
    "moves",
    "A move in either direction has the times and forces of a motion with its own travel, mass and force.",
    "Eine Fahrt in jeder Richtung hat die Zeiten und Kräfte einer Bewegung mit ihrem Weg, ihrer Masse und ihrer Kraft.",
    about=[moves.RUN_TIME],
)
def like_a_motion(p: Proof) -> None:
    p.in_general = True
    for sign in (1, -1):
        same = {s_k: sign * p[l_move], v_top_k: p[v_feed], t_acc_k: p[t_acc], t_dec_k: p[t_dec]}
        p.equal(p.of(moves.RUN_TIME, same), p.of(motion.RUN_TIME))
        p.equal(p.of(moves.DIRECTION, {in_phases(s_k): sign * p[l_move]}), sign)
    rates = {s_k: -p[l_move], a_acc_k: p[a_acc], a_dec_k: p[a_dec], v_k: p.of(moves.AS_STATED)}
    p.equal(p.of(moves.REACHED_SPEED, rates), sympy.Min(p[v_feed], p.of(motion.PEAK_SPEED)))
    loaded = {m_load: p[m_load] + p[m_pay_k], F_guide: p[F_guide] + p[F_k]}
    p.equal(p.of(moves.RESISTANCE, {m_k: p.of(moves.MASS)}), p.of(motion.RESISTANCE, loaded))
    p.equal(p.of(moves.AT_REST), p.of(motion.FORCE, {direction_i: 0, a_i: 0}))


@claim(
    "heaviest-move",
    "The weight to hold and the payload for the inertia are the largest of all moves and dwells.",
    "Die zu haltende Gewichtskraft und die Zuladung für die Trägheit sind die größten aller Fahrten und Pausen.",
    about=[moves.HELD_WEIGHT, moves.HELD_MOVING, moves.LARGEST_PAYLOAD],
)
def heaviest(p: Proof) -> None:
    p.in_general = True
    most, less = p.new("x"), p.new("x") / (1 + p.column("y", "k"))
    p.equal(p.of(moves.LARGEST_PAYLOAD, {m_pay_k: [less, most]}), most)
    held = p.of(motion.HELD_WEIGHT, {F_weight: -most})
    p.equal(held, most)
    p.equal(p.of(moves.HELD_MOVING, {F_weight_k: [less, -most]}), held)
    p.equal(p.of(moves.HELD_WEIGHT, {F_weight_k: [less, 0], F_rest_k: [less, -most]}), held)
