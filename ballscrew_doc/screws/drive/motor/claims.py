"""Claims about the motor's torque, from the balance of energy."""

from sympy import pi

from ....core.algebra.symbolic import Expr
from ....core.formulas.symbols import Symbol
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.sections import ring_integral
from ...geometry.symbols import N_screws, P_h, d_0, d_bo, l_shaft, rho_shaft
from ...limits.life import equations as f
from ...limits.life.claims import WEIBULL_SLOPE, life_under
from ...limits.life.symbols import L_10, L_req
from ...load.duty import equations as d
from ...load.duty.symbols import F_m, F_max, n_max
from ...load.motion.symbols import a_i, direction_i, m_counter, m_load, n_top_i, v_feed
from ...load.moves.symbols import m_payload
from ...load.phases.symbols import F_i, n_i, q_i
from ..efficiency import equations as v
from ..efficiency.symbols import M_a, M_drag, M_pr, P, eta, eta_b, eta_back, power_margin, r_collar
from . import equations as motor
from . import equations as o
from .symbols import (
    J_input,
    J_load,
    J_motor,
    J_output,
    J_screw,
    M_i,
    M_screw_i,
    N_driven,
    N_motors,
    eta_gear,
    t_ramp,
    u_gear,
)


def _kinetic(p: Proof, feed: Expr, turning: Expr, ratio: Expr) -> Expr:
    """Of all that one motor moves."""
    mass = p[N_driven] / p[N_screws] * (p[m_load] + p[m_counter])
    inertia = p[N_driven] * p[J_screw] + p[J_output] + (p[J_motor] + p[J_input]) * ratio**2
    return mass * feed**2 / 2 + inertia * turning**2 / 2


def _drag(p: Proof, force: Expr) -> Expr:
    return p[direction_i] * p[N_driven] * (p[M_pr] + p[M_drag] + abs(force) * p[r_collar])


@claim(
    "inertia",
    "The makers' motor torque supplies the kinetic energy without loss, the load's work and the drag.",
    "Das Motormoment der Hersteller liefert die Bewegungsenergie verlustfrei, die Arbeit an der Last und den Leerlauf.",
)
def inertia(p: Proof) -> None:
    p.equal(p.of(o.TUBE_INERTIA), p[rho_shaft] * p[l_shaft] * ring_integral(p, p[d_bo], p[d_0], 2))
    p.in_general = True
    feed, load, mass = p.new("v"), p.new("F_L"), p[m_load] + p[m_counter]
    turning = p.let("ω", 2 * pi * feed / p[P_h], "angular speed of the screw", "Winkelgeschwindigkeit der Spindel")
    energy = p.let("W_kin", _kinetic(p, feed, turning, p[u_gear]), "kinetic energy", "Bewegungsenergie")
    force = (load + mass * p[a_i]) / p[N_screws]
    torque = p.of(o.CATALOGUE_TORQUE, {F_i: force, J_load: p.of(o.LOAD_INERTIA, {m_payload: 0})})
    at_the_screws = p[N_driven] / p[N_screws] * load * feed / p[eta] + _drag(p, force) * turning
    p.equal(torque * p[u_gear] * turning, energy.diff(feed) * p[a_i] + at_the_screws / p[eta_gear])
    p.equal(p.of(o.LOAD_INERTIA), p.of(o.LOAD_INERTIA, {m_load: p[m_load] + p[m_payload], m_payload: 0}))


@claim(
    "energy",
    "The motor's power is the rise of kinetic energy, the load's work, the drag and the heat in the thread, "
    "whether the motor drives or brakes.",
    "Die Motorleistung ist der Zuwachs an Bewegungsenergie, die Arbeit an der Last, der Leerlauf und die Wärme im "
    "Gewinde, ob der Motor treibt oder bremst.",
)
def energy_balance(p: Proof) -> None:
    p.in_general = True
    feed, load, screws = p.new("v", signed=True), p.new("F_L", signed=True), p[N_driven]
    turning = p.let("ω", 2 * pi * feed / p[P_h], "angular speed", "Winkelgeschwindigkeit")
    energy = p.let("W_kin", _kinetic(p, feed, turning, 1), "kinetic energy", "Bewegungsenergie")
    force = (load + (p[m_load] + p[m_counter]) * p[a_i]) / p[N_screws]
    useful = energy.diff(feed) * p[a_i] + screws / p[N_screws] * load * feed + _drag(p, force) * turning
    driving = p.let("Q_1", screws * force * feed * (1 / p[eta] - 1), "heat, of what goes in", "Wärme, vom Zufluss")
    p.equal(p.of(o.DRIVING_TORQUE, {F_i: force}) * turning, useful + driving)
    braking = p.let("Q_2", -screws * force * feed * (1 - p[eta_b]), "heat, of what comes back", "Wärme, vom Rückfluss")
    p.equal(p.of(o.BRAKING_TORQUE, {F_i: force}) * turning, useful + braking)
    ramp = {direction_i: 1, a_i: p[n_max] * p[P_h] / p[t_ramp], F_i: p[F_max]}
    direct = {M_a: p.of(v.DRIVE_TORQUE), u_gear: 1, eta_gear: 1}
    p.equal(p.of(o.RAMPED_PEAK_TORQUE, direct), p.of(o.DRIVING_TORQUE, ramp))


@claim(
    "gear",
    "A gear or belt passes the power on, less its losses in the direction of flow; the motor's shaft adds its energy.",
    "Getriebe oder Riemen reichen die Leistung abzüglich der Verluste in Flussrichtung weiter; "
    "die Motorwelle kommt hinzu.",
    about=[o.GEAR_DRIVING, o.GEAR_BRAKING, o.MOTOR_SPEED, o.DRIVEN],
)
def gear(p: Proof) -> None:
    p.in_general = True
    feed = p.new("v", signed=True)
    screw = 2 * pi * feed / p[P_h]
    motor = p.let("ω_M", 2 * pi * p.of(o.MOTOR_SPEED, {n_max: feed / p[P_h]}), "at the motor", "am Motor")
    p.equal(motor, p[u_gear] * screw)
    rotor = ((p[J_motor] + p[J_input]) * motor**2 / 2).diff(feed) * p[a_i]
    p.equal((p.of(o.GEAR_DRIVING) * motor - rotor) * p[eta_gear], p[M_screw_i] * screw)
    p.equal(p.of(o.GEAR_BRAKING) * motor - rotor, p[eta_gear] * p[M_screw_i] * screw)
    p.equal(p.of(o.DRIVEN) * p[N_motors], p[N_screws])
    steady = p.of(o.STEADY_PEAK_TORQUE, {M_a: p.of(v.DRIVE_TORQUE)})
    at_the_screws = p.of(o.DRIVING_TORQUE, {F_i: p[F_max], direction_i: 1, a_i: 0})
    p.equal(steady, p.of(o.GEAR_DRIVING, {M_screw_i: at_the_screws, a_i: 0}))
    p.equal(steady, p.of(o.PHASE_TORQUE, {F_i: -p[F_max]}))
    turning_parts = _kinetic(p, feed, screw, p[u_gear]).subs({p[m_load]: 0, p[m_counter]: 0})
    speeding_up = turning_parts.diff(feed) * p[n_max] * p[P_h] / p[t_ramp]
    p.equal((p.of(o.RAMPED_PEAK_TORQUE) - p.of(o.STEADY_PEAK_TORQUE)) * motor, speeding_up)
    peaks = {M_i: [p.new("M") / (1 + p.column("x")), -p.new("M")], n_top_i: [p[n_max]] * 2, n_i: [1, 1]}
    p.equal(p.of(o.PEAK_POWER_OF_MOVES, peaks), p.of(o.PEAK_POWER, peaks))
    p.equal(p.of(o.PEAK_POWER, peaks), 2 * pi * p.of(o.MOTOR_SPEED) * p.new("M"))


@claim(
    "motor-load",
    "The RMS torque heats the motor as the cycle does, and the peak power is peak torque at top speed.",
    "Das Effektivmoment erwärmt den Motor wie der Zyklus; "
    "die Spitzenleistung ist das Spitzenmoment bei Höchstdrehzahl.",
)
def motor_load(p: Proof) -> None:
    torques, shares = p.column("M"), p.column("q")
    heat = p.let(
        "Q",
        p.total(torques**2 * shares),
        "heat grows with the square of the current",
        "die Wärme wächst mit dem Quadrat des Stroms",
    )
    p.equal(p.of(o.RMS_TORQUE, {M_i: torques, q_i: shares}) ** 2, heat)
    moving = [p.new("M") / (1 + p.column("x")), -p.new("M")]
    peak = p.of(o.PEAK_TORQUE, {M_i: moving})
    p.equal(peak, p.new("M"))
    p.equal(p.of(o.PEAK_POWER, {M_i: [*moving, p.column("M", "k")], n_i: [1, 1, 0]}), 2 * pi * p[n_max] * peak)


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
    "life-of-a-set",
    "Several screws are parts in series with Weibull slope 10/9, and the required rating gives the set its life.",
    "Mehrere Spindeln sind Teile in Reihe mit der Weibull-Steigung 10/9; die nötige Tragzahl gilt für den Satz.",
    about=[d.SHARED, motor.DRIVEN],
)
def life_of_a_set(p: Proof) -> None:
    load = p.new("F_m")
    of_one = life_under(p, load), p.of(f.BOTH_HALVES)
    p.in_general = True
    for of_all, one in zip((life_under(p, load), p.of(f.BOTH_HALVES)), of_one, strict=True):
        p.equal(p[N_screws] * (of_all / one) ** WEIBULL_SLOPE, 1)
    rating = p.of(f.REQUIRED_RATING, {F_m: load, L_req: p.new("L")})
    p.equal(p.of(f.MODIFIED, {L_10: life_under(p, load, rating)}), p.new("L"))
