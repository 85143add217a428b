"""Claims about springs, stresses and sag, from elementary mechanics."""

import numpy as np
import sympy
from sympy import Rational, pi

from ....core.algebra.symbolic import Expr
from ....core.words.text import Text
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...drive.efficiency.symbols import M_a, M_pr
from ...geometry.sections import ring_integral
from ...geometry.symbols import E, N_screws, P_h, d_2, d_bo, rho_shaft
from ...limits.speed_and_load.symbols import ENDS, l_s
from ...load.duty.symbols import F_max
from ...load.motion.symbols import m_load
from ...load.moves.equations import LARGEST_CARRIED
from ...load.moves.symbols import m_dwell_k, m_pay_k, m_payload
from ...precision.accuracy.symbols import s_a
from ...precision.contact.symbols import nu_s
from ...precision.rigidity.symbols import R_total
from ..pretension.symbols import F_locked
from . import equations as e
from .symbols import F_reversing, K_sag, R_axial, R_twist, d_journal, sigma_root, tau_root


@claim(
    "lost-motion",
    "The lost motion is the way from the deflection under one force to that under the opposite one, through the play.",
    "Die Umkehrspanne ist der Weg von der Federung unter einer Kraft zu der unter der Gegenkraft, durch das Spiel.",
    about=[e.LOST_MOTION],
)
def lost_motion(p: Proof) -> None:
    forwards, backwards = (sign * (p[F_reversing] / p[R_total] + p[s_a] / 2) for sign in (1, -1))
    p.equal(p.of(e.LOST_MOTION), forwards - backwards)


@claim(
    "natural-frequency",
    "The twist stores the energy of an axial spring, in series with the others, and the frequency solves Newton's law.",
    "Die Verdrillung speichert die Energie einer Axialfeder in Reihe; die Frequenz löst Newtons Gesetz.",
    about=[e.FREQUENCY],
)
def natural_frequency(p: Proof) -> None:
    p.in_general = True
    force, time = p.new("F"), p.new("t")
    torsion = p[E] / (2 + 2 * p[nu_s]) * ring_integral(p, p[d_bo], p[d_2], 2) / p[l_s]
    energy = p.let(
        "W", (force * p[P_h] / (2 * pi)) ** 2 / (2 * torsion), "energy of the twist", "Energie der Verdrillung"
    )
    p.equal(force**2 / (2 * p.of(e.TWIST)), energy)
    p.equal(force / p.of(e.HELD_MOTOR), force / p[R_total] + force / p[R_twist])
    mass = p.new("m")
    swing = sympy.sin(2 * pi * p.of(e.FREQUENCY, {m_load: mass + p.new("m_1"), m_payload: p.new("m_p")}) * time)
    p.equal((mass + p.new("m_1") + p.new("m_p")) * swing.diff(time, 2), -p[N_screws] * p[R_axial] * swing)
    lighter = mass / (1 + p.column("x"))
    for moved, held in ((lighter, mass), (mass, lighter)):
        p.equal(p.of(LARGEST_CARRIED, {m_pay_k: [moved, 0], m_dwell_k: [held, 0]}), mass)


@claim(
    "shaft-stresses",
    "The stresses in journal and root carry the torque and the force, and combine after von Mises.",
    "Die Spannungen in Zapfen und Kern tragen Moment und Kraft und sind nach von Mises zusammengesetzt.",
    about=[e.JOURNAL, e.EQUIVALENT],
)
def stresses(p: Proof) -> None:
    for equation, bore, outside in ((e.JOURNAL, 0, p[d_journal]), (e.ROOT_SHEAR, p[d_bo], p[d_2])):
        p.equal(p.of(equation) / (outside / 2) * ring_integral(p, bore, outside, 2), p[M_a] + p[M_pr])
    p.equal(p.of(e.ROOT_NORMAL) * ring_integral(p, p[d_bo], p[d_2], 0), p[F_max] + p[F_locked])
    centre, radius = p[sigma_root] / 2, sympy.sqrt(p[sigma_root] ** 2 / 4 + p[tau_root] ** 2)
    first, second = centre + radius, centre - radius
    p.equal(p.of(e.EQUIVALENT) ** 2, first**2 - first * second + second**2)


def _largest_sag(mounting: str) -> float:
    """Of a beam whose length, rigidity and load are all 1."""
    x, factors = sympy.Symbol("x"), sympy.symbols("c:4")
    line: Expr = x**4 / 24 + sum(factor * x**power for power, factor in enumerate(factors))
    orders = {"fixed": (0, 1), "supported": (0, 2), "free": (2, 3)}
    held = [line.diff(x, order).subs(x, at) for at, end in enumerate(mounting.split("-")) for order in orders[end]]
    return float(np.max(sympy.lambdify(x, line.subs(sympy.solve(held, factors)))(np.linspace(0, 1, 2001))))


@claim(
    "sag",
    "The sag is that of a beam of the root's section under its own weight.",
    "Der Durchhang ist der eines Balkens vom Kernquerschnitt unter seinem Eigengewicht.",
    "bounded",
    about=[e.SAG],
)
def sag(p: Proof) -> None:
    weight = p[rho_shaft] * Rational("9.80665") * ring_integral(p, p[d_bo], p[d_2], 0)
    p.equal(p.of(e.SAG) * p[K_sag], weight * p[l_s] ** 4 / (p[E] * ring_integral(p, p[d_bo], p[d_2], 2) / 2))
    errors = [e.SAG_DIVISORS.value(mounting) * _largest_sag(mounting) - 1 for mounting in ENDS]
    p.within(errors, 0.0005, Text("the four mountings", "die vier Lagerfälle"))
