"""Claims about the brake, the energy fed back, the resolution and the motor's curve."""

import numpy as np
from sympy import pi

from ....core.words.text import Text
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.symbols import N_screws, P_h
from ...load.duty.symbols import n_max
from ...load.motion.symbols import F_hold, direction_i
from ...load.phases.symbols import n_i, t_i
from ..motor import equations as motor
from ..motor.symbols import J_load, J_motor, M_i, N_driven, u_gear
from . import equations as e
from .symbols import M_c, M_offered_i, f_brake, f_curve, n_c, n_motor_i, use_i, z_counts


@claim(
    "one-turn-of-the-motor",
    "In one turn of the motor, the counts cover its travel, and the brake's torque does the work of the weight.",
    "In einer Motorumdrehung decken die Inkremente ihren Weg ab, und das Bremsmoment leistet die Arbeit des Gewichts.",
    about=[e.BRAKE_TORQUE, e.RESOLUTION, e.INERTIA_RATIO],
)
def one_turn(p: Proof) -> None:
    p.in_general = True
    travel = p.let("s", p[P_h] / p[u_gear], "travel in one turn of the motor", "Weg je Motorumdrehung")
    p.equal(p.of(e.RESOLUTION) * p[z_counts], travel)
    p.equal(2 * pi * p.of(e.BRAKE_TORQUE) / p[f_brake], p[F_hold] * p[N_driven] / p[N_screws] * travel)
    p.equal(p.of(e.INERTIA_RATIO) * p[J_motor], p[J_load])


@claim(
    "regenerated-energy",
    "The energy fed back is torque times angle, over the phases in which the torque opposes the travel.",
    "Die rückgespeiste Energie ist Moment mal Drehwinkel in den Phasen, in denen das Moment gegen die Fahrt wirkt.",
    about=[e.REGENERATED],
)
def regenerated(p: Proof) -> None:
    p.in_general = True
    torques, speeds, times = ([p.column(letter, index) for index in "ik"] for letter in "Mnt")
    work = p.total(torques[0] * 2 * pi * p[u_gear] * speeds[0] * times[0])
    for sign in (1, -1):
        braking_then_driving = {M_i: [-sign * torques[0], sign * torques[1]], direction_i: [sign, sign]}
        p.equal(p.of(e.REGENERATED, {**braking_then_driving, n_i: speeds, t_i: times}), work)


@claim(
    "use-of-curve",
    "The curve is fully used where the torque times its factor meets it, at the motor's own speed.",
    "Die Kennlinie ist ausgeschöpft, wo das Moment mal Faktor sie bei der Drehzahl des Motors erreicht.",
    about=[e.USE_OF_CURVE],
)
def use_of_curve(p: Proof) -> None:
    p.in_general = True
    p.equal(p.of(e.USE_OF_CURVE, {M_i: -p.new("M"), M_offered_i: p[f_curve] * p.new("M")}), 1)
    p.equal(p.of(e.PHASE_SPEED, {n_i: -p[n_max]}), p.of(motor.MOTOR_SPEED))
    most, less = p.new("x"), p.new("x") / (1 + p.column("y"))
    p.equal(p.of(e.LARGEST_USE, {use_i: [less, most]}), p.of(e.CURVE_END, {n_c: [less, most]}))
    p.equal(p.of(e.CURVE_END, {n_c: [less, most]}), most)


@claim(
    "curve-between-points",
    "Between its points the curve is a straight line, and below the first it is level.",
    "Zwischen ihren Punkten ist die Kennlinie eine Gerade, unter dem ersten waagerecht.",
    "bounded",
    about=[e.ON_THE_CURVE, e.BELOW_THE_CURVE],
)
def between_points(p: Proof) -> None:
    curve = {n_c: np.array([10.0, 30, 70]), M_c: np.array([5.0, 4, 1])}
    for equation, start in ((e.ON_THE_CURVE, 10), (e.BELOW_THE_CURVE, 0)):
        speeds = np.linspace(start, 70, 61)
        errors = p.numbers(equation, {**curve, n_motor_i: speeds}) / np.interp(speeds, curve[n_c], curve[M_c]) - 1
        p.within(np.round(errors, 12), 1e-9, Text("a curve of three points", "eine Kennlinie aus drei Punkten"))


@claim(
    "weakest-of-curve",
    "Up to the top speed, the curve is weakest at that speed or at one of the points that the motor passes.",
    "Bis zur Höchstdrehzahl ist die Kennlinie bei dieser am schwächsten oder in einem der durchfahrenen Punkte.",
    "bounded",
    about=[e.WEAKEST, e.WEAKEST_AT_START],
)
def weakest(p: Proof) -> None:
    p.in_general = True
    speeds, torques = np.array([10.0, 30, 40, 70]), np.array([5.0, 2, 4, 1])
    errors = []
    for top in range(2, 71, 2):
        passed = np.interp(np.arange(top + 1), speeds, torques)
        known = {
            n_c: speeds,
            M_c: torques,
            M_offered_i: passed[[0, -1]],
            u_gear: np.float64(2),
            n_max: np.float64(top / 2),
        }
        errors.append(p.numbers(e.WEAKEST if top >= speeds[0] else e.WEAKEST_AT_START, known) / passed.min() - 1)
    p.within(np.round(errors, 12), 1e-9, Text("a curve with a dip", "eine Kennlinie mit Einbruch"))
