"""Claims about a motion, from kinematics and Newton's law."""

import sympy
from sympy import Rational, pi

from ....core.algebra.symbolic import Expr
from ....core.formulas.symbols import Symbol
from ....core.model.steps import ByRow
from ....core.words.text import Text
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.symbols import N_screws, P_h
from . import equations as m
from .equations import DIRECTIONS
from .symbols import (
    F_counter,
    F_guide,
    F_process,
    F_resist,
    F_weight,
    a_acc,
    a_dec,
    a_i,
    direction_i,
    l_move,
    m_counter,
    m_load,
    mu_guide,
    s_curve,
    t_acc,
    t_cycle,
    t_dec,
    t_dwell,
    t_pause,
    t_run,
    theta_axis,
    v_feed,
)

_GRAVITY = Rational("9.80665")
_DIRECTIONS = [int(direction) for direction in DIRECTIONS]


def _rows(p: Proof, method: ByRow, columns: dict[Symbol, list[Expr]], put: dict[Symbol, Expr]) -> list[Expr]:
    return [
        next(
            p.of(equation, put | {s: column[row] for s, column in columns.items()})
            for equation, rows in method.groups
            if rows[row]
        )
        for row in range(m.ROWS.count)
    ]


@claim(
    "motion",
    "The seven phases fill the cycle, cover the stroke twice, and end at rest.",
    "Die sieben Phasen füllen den Zyklus, durchfahren den Hub zweimal und enden in Ruhe.",
)
def kinematics(p: Proof) -> None:
    run = p.of(m.RUN_TIME)
    times = _rows(p, m.DURATIONS, {}, {t_run: run, t_dwell: p.of(m.DWELL_TIME, {t_run: run})})
    p.equal(sum(times), p[t_cycle], why=Text("the sum of all durations", "die Summe aller Dauern"))
    p.equal(p.of(m.DWELL_TIME, {t_cycle: p.of(m.NO_DWELL)}), 0)
    p.equal(p.of(m.DWELL_TIME, {t_cycle: p.of(m.WITH_PAUSES)}), 2 * p[t_pause])
    p.equal(p.of(m.RUN_TIME, {v_feed: p.of(m.REACHABLE_SPEED)}), 0)
    speed = position = sympy.S.Zero
    steps = zip(
        times, _rows(p, m.ACCELERATIONS, {direction_i: _DIRECTIONS}, {}), _rows(p, m.SPEEDS, {}, {}), strict=True
    )
    for row, (time, acceleration, turning) in enumerate(steps):
        travel = speed * time + acceleration * time**2 / 2
        p.equal(
            turning * time * p[P_h],
            _DIRECTIONS[row] * travel,
            why=Text("the travel of a phase", "der Weg einer Phase"),
        )
        speed, position = sympy.expand(speed + acceleration * time), position + travel
        if row == 2:
            p.equal(position, p[l_move])
    p.equal(speed, 0, why=Text("the speed at the end", "die Geschwindigkeit am Ende"))
    p.equal(position, 0, why=Text("the position at the end", "die Lage am Ende"))
    p.equal(p.of(m.RUN_SPEED) * p[P_h], p[v_feed])
    p.in_general = True
    for equation, time, sign in ((m.SPEEDING_UP, p[t_acc], 1), (m.SLOWING_DOWN, p[t_dec], -1)):
        peak, rise = p.of(equation, {direction_i: 1}), p[s_curve] * time / 2
        gained = p.let(
            "Δv", peak * (time - 2 * rise) + 2 * peak * rise / 2, "the area of an S-curve", "die Fläche einer S-Kurve"
        )
        p.equal(gained, sign * p[v_feed])


@claim(
    "triangle",
    "A ramp has the given acceleration, and at the triangle's speed the two ramps cover just the stroke.",
    "Eine Rampe hat die gegebene Beschleunigung; bei der Dreiecksgeschwindigkeit füllen beide Rampen gerade den Hub.",
    about=[m.RAMP_TIME, m.PEAK_SPEED],
)
def triangle(p: Proof) -> None:
    p.equal(p.of(m.SPEEDING_UP, {direction_i: 1, t_acc: p.of(m.RAMP_TIME)}), p[a_acc])
    speed = p.of(m.PEAK_SPEED)
    up, down = (p.of(m.RAMP_TIME, {v_feed: speed, a_acc: p[rate]}) for rate in (a_acc, a_dec))
    p.equal(p.of(m.RUN_TIME, {v_feed: speed, t_acc: up, t_dec: down}), p.of(m.NO_RUN))


@claim(
    "motion-forces",
    "The forces of a motion are Newton's law on a slope, with friction against the travel.",
    "Die Kräfte einer Bewegung sind Newtons Gesetz auf der schiefen Ebene, mit Reibung gegen die Fahrt.",
)
def newton(p: Proof) -> None:
    p.in_general = True
    slope, weight = p[theta_axis], p[m_load] * _GRAVITY
    along, across = sympy.rot_axis3(pi / 2 - slope)[:2, :2] * sympy.Matrix([weight, 0])
    p.let("F_N", -across, "the weight across the axis", "die Gewichtskraft quer zur Achse")
    parts = {F_weight: p.of(m.WEIGHT), F_resist: p.of(m.RESISTANCE)}
    outside = (
        -along * (1 - p[m_counter] / p[m_load]) + p[F_counter] - p[direction_i] * (p[mu_guide] * -across + p[F_guide])
    )
    p.equal(p[N_screws] * p.of(m.FORCE, parts) + outside, (p[m_load] + p[m_counter]) * p[a_i])
    p.equal(p.of(m.WORKING_FORCE) - p[F_process] / p[N_screws], p.of(m.FORCE, {direction_i: 1, a_i: p.of(m.STEADY)}))
    p.equal(p.of(m.FORCE_ON_THE_STROKE) - p[F_process] / p[N_screws], p.of(m.FORCE, {direction_i: 1}))
