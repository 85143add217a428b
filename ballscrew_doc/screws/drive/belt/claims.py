"""The claim that the belt carries the motor's power."""

from sympy import pi

from ....proofs.prover import Proof
from ....proofs.registry import claim
from ..motor.symbols import M_peak, u_gear
from .equations import PULL
from .symbols import d_pulley


@claim(
    "belt-pull",
    "The effective pull, at the speed of the belt, carries the power of the motor.",
    "Die Umfangskraft überträgt bei der Geschwindigkeit des Riemens die Leistung des Motors.",
    about=[PULL],
)
def pull(p: Proof) -> None:
    p.in_general = True
    speed = p.new("n")
    p.equal(p.of(PULL) * pi * p[d_pulley] * speed, p[M_peak] * 2 * pi * p[u_gear] * speed)
