"""Claims about the coupling, from energy and from the chain of two springs."""

import sympy
from sympy import pi

from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...drive.motor.equations import LOAD_INERTIA, PASSED_TORQUE
from ...drive.motor.symbols import J_input, M_peak, M_true_i, u_gear
from ...load.motion.symbols import m_counter
from ...load.phases.symbols import n_i
from . import equations as e
from .symbols import J_coupled, c_coupling, f_coupling, f_rigid, f_twist


@claim(
    "coupling-frequency",
    "The load's inertia swings on the coupling, and Dunkerley's rule is exact for one mass on two springs.",
    "Die Trägheit der Last schwingt auf der Kupplung; für eine Masse an zwei Federn ist Dunkerleys Regel exakt.",
    about=[e.ON_THE_COUPLING, e.DUNKERLEY],
)
def frequency(p: Proof) -> None:
    p.in_general = True
    time, mass, first, second = (p.new(name) for name in ("t", "m", "R_1", "R_2"))
    p.equal(p.of(e.INERTIA) / p[u_gear] ** 2, p.of(LOAD_INERTIA, {m_counter: 0, J_input: 0}))
    swing = sympy.sin(2 * pi * p.of(e.ON_THE_COUPLING) * time)
    p.equal(p[J_coupled] / p[u_gear] ** 2 * swing.diff(time, 2), -p[c_coupling] * swing)
    alone = {f_rigid: sympy.sqrt(first / mass), f_twist: sympy.sqrt(second / mass)}
    p.equal(p.of(e.DUNKERLEY, alone) ** 2, first * second / (first + second) / mass)


@claim(
    "coupling-torque",
    "A coupling passes the larger of the motor's peak and the torque at rest, and needs its factor on that.",
    "Eine Kupplung überträgt das größere von Spitzenmoment und Haltemoment und braucht darauf ihren Faktor.",
    about=[e.NEEDED, PASSED_TORQUE],
)
def torque(p: Proof) -> None:
    most, less = p.new("M") + p.new("N"), p.new("M")
    for peak, held in ((most, less), (less, most)):
        phases = {M_true_i: [p.column("M"), -held], n_i: [p.column("n"), 0]}
        p.equal(p.of(PASSED_TORQUE, {M_peak: peak, **phases}), most)
    p.equal(p.of(e.NEEDED) / p[f_coupling], p[M_peak])
