"""Claims about a motion, from kinematics and Newton's law."""

import sympy
from sympy import Rational, pi

from ...core.algebra.symbolic import Expr
from ...core.formulas.symbols import Symbol
from ...core.model.steps import ByRow
from ...core.words.text import Text
from ...proofs.prover import Proof
from ...proofs.registry import claim
from ..geometry.symbols import P_h
from . import equations as m
from .equations import DIRECTIONS
from .symbols import (
    F_guide,
    F_process,
    F_resist,
    F_weight,
    a_i,
    direction_i,
    l_move,
    m_load,
    mu_guide,
    t_cycle,
    t_dwell,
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


@claim(
    "motion-forces",
    "The forces of a motion are Newton's law on a slope, with friction against the travel.",
    "Die Kräfte einer Bewegung sind Newtons Gesetz auf der schiefen Ebene, mit Reibung gegen die Fahrt.",
)
def newton(p: Proof) -> None:
    slope, weight = p[theta_axis], p[m_load] * _GRAVITY
    along, across = sympy.rot_axis3(pi / 2 - slope)[:2, :2] * sympy.Matrix([weight, 0])
    p.let("F_N", -across, "the weight across the axis", "die Gewichtskraft quer zur Achse")
    parts = {F_weight: p.of(m.WEIGHT), F_resist: p.of(m.RESISTANCE)}
    outside = -along - p[direction_i] * (p[mu_guide] * -across + p[F_guide])
    p.equal(p.of(m.FORCE, parts) + outside, p[m_load] * p[a_i])
    p.equal(p.of(m.WORKING_FORCE) - p[F_process], p.of(m.FORCE, {direction_i: 1, a_i: p.of(m.STEADY)}))
    p.equal(p.of(m.FORCE_ON_THE_STROKE) - p[F_process], p.of(m.FORCE, {direction_i: 1}))
