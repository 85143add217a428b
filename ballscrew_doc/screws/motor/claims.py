"""Claims about the motor's torque, from the balance of energy."""

from sympy import pi

from ...proofs.prover import Proof
from ...proofs.registry import claim
from ..drive import equations as v
from ..drive.symbols import M_a, M_pr, eta, eta_b
from ..duty.symbols import F_max, n_max
from ..geometry.symbols import P_h, d_0, d_bo, l_shaft, rho_shaft
from ..motion.symbols import a_i, direction_i, m_load
from ..phases.symbols import F_i, n_i, q_i
from ..rigidity.claims import ring_integral
from . import equations as o
from .symbols import J_load, J_motor, J_screw, M_i, t_ramp


@claim(
    "inertia",
    "The makers' motor torque supplies the kinetic energy without loss, the load's work and the drag.",
    "Das Motormoment der Hersteller liefert die Bewegungsenergie verlustfrei, die Arbeit an der Last und den Leerlauf.",
)
def inertia(p: Proof) -> None:
    p.equal(p.of(o.TUBE_INERTIA), p[rho_shaft] * p[l_shaft] * ring_integral(p, p[d_bo], p[d_0], 2))
    feed, load = p.new("v"), p.new("F_L")
    turning = p.let("ω", 2 * pi * feed / p[P_h], "angular speed", "Winkelgeschwindigkeit")
    energy = p[m_load] * feed**2 / 2 + (p[J_screw] + p[J_motor]) * turning**2 / 2
    p.let("W_kin", energy, "kinetic energy", "Bewegungsenergie")
    torque = p.of(o.CATALOGUE_TORQUE, {F_i: load + p[m_load] * p[a_i], J_load: p.of(o.LOAD_INERTIA)})
    p.equal(torque * turning, energy.diff(feed) * p[a_i] + load * feed / p[eta] + p[direction_i] * p[M_pr] * turning)


@claim(
    "energy",
    "The motor's power is the rise of kinetic energy, the load's work, the drag and the heat in the thread, "
    "whether the motor drives or brakes.",
    "Die Motorleistung ist der Zuwachs an Bewegungsenergie, die Arbeit an der Last, der Leerlauf und die Wärme im "
    "Gewinde, ob der Motor treibt oder bremst.",
)
def energy_balance(p: Proof) -> None:
    feed, load = p.new("v", signed=True), p.new("F_L", signed=True)
    turning = p.let("ω", 2 * pi * feed / p[P_h], "angular speed", "Winkelgeschwindigkeit")
    energy = p[m_load] * feed**2 / 2 + (p[J_screw] + p[J_motor]) * turning**2 / 2
    p.let("W_kin", energy, "kinetic energy", "Bewegungsenergie")
    force = load + p[m_load] * p[a_i]
    useful = energy.diff(feed) * p[a_i] + load * feed + p[direction_i] * p[M_pr] * turning
    driving = p.let("Q_1", force * feed * (1 / p[eta] - 1), "heat, of what goes in", "Wärme, vom Zufluss")
    p.equal(p.of(o.DRIVING_TORQUE, {F_i: force}) * turning, useful + driving)
    braking = p.let("Q_2", -force * feed * (1 - p[eta_b]), "heat, of what comes back", "Wärme, vom Rückfluss")
    p.equal(p.of(o.BRAKING_TORQUE, {F_i: force}) * turning, useful + braking)
    ramp = {direction_i: 1, a_i: p[n_max] * p[P_h] / p[t_ramp], F_i: p[F_max]}
    p.equal(p.of(o.RAMPED_PEAK_TORQUE, {M_a: p.of(v.DRIVE_TORQUE)}), p.of(o.DRIVING_TORQUE, ramp))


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
