"""Claims about position errors."""

import sympy

from ....proofs.prover import Proof
from ....proofs.registry import claim
from . import equations as a
from .symbols import alpha_thermal, dl_thermal, dl_tilt, dT_rise, e_p, l_abbe, l_stroke, tilt


@claim(
    "position-error",
    "The position error is the worst case of travel tolerance and thermal growth, warmer or colder.",
    "Die Positionsabweichung ist der ungünstigste Fall aus Wegtoleranz und Wärmedehnung, ob wärmer oder kälter.",
)
def position_error(p: Proof) -> None:
    rise = p.new("ΔT")
    grown = p.let("l", p[l_stroke] * (1 + p[alpha_thermal] * rise), "the stroke when warm", "der Hub im warmen Zustand")
    for sign in (1, -1):
        growth = p.of(a.THERMAL_GROWTH, {dT_rise: sign * rise})
        p.equal(p.of(a.POSITION_ERROR, {dl_thermal: growth}), grown + p[e_p] - p[l_stroke])


@claim(
    "tilt",
    "A tilt moves the working point along the axis, and that adds to the other errors.",
    "Ein Kippen verschiebt den Arbeitspunkt längs der Achse; das kommt zu den übrigen Abweichungen hinzu.",
    about=[a.TILT],
)
def tilted(p: Proof) -> None:
    upright = p.of(a.POSITION_ERROR)
    p.in_general = True
    along, _, _ = sympy.rot_axis3(p[tilt]) * sympy.Matrix([0, p[l_abbe], 0])
    p.equal(p.of(a.POSITION_ERROR, {dl_tilt: p.of(a.TILT)}), upright + along)
