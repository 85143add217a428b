"""Claims about motion, efficiency and torque, from kinematics and the balance of energy."""

import sympy
from sympy import Rational, cos, pi, sin, tan

from ...core.steps import ByRow
from ...core.symbolic import Expr
from ...core.symbols import Symbol
from ...core.text import Text
from ...proofs.prover import Proof
from ...proofs.registry import claim
from ..duty.symbols import F_max, n_max
from ..geometry.symbols import P_h, d_0, d_bo, l_shaft, rho_shaft
from ..motion import equations as m
from ..motion.messages import DIRECTIONS
from ..motion.symbols import (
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
from ..motor import equations as o
from ..motor.symbols import J_load, J_motor, J_screw, M_i, t_ramp
from ..phases.symbols import F_i, n_i, q_i
from ..rigidity.claims import ring_integral
from . import equations as v
from . import torque_duty
from .symbols import M_a, M_pr, P, eta, eta_b, eta_back, phi_0, power_margin, rho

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


@claim(
    "efficiency",
    "Both efficiencies are those of a slope with the friction coefficient tan $ρ$.",
    "Beide Wirkungsgrade sind die einer schiefen Ebene mit dem Reibwert tan $ρ$.",
)
def efficiency(p: Proof) -> None:
    slope = p[phi_0]
    for sign, equation in ((1, v.EFFICIENCY), (-1, v.BACK_EFFICIENCY)):
        friction = sign * tan(p[rho])
        push = (sin(slope) + friction * cos(slope)) / (cos(slope) - friction * sin(slope))
        p.let("F_t/F", push, "equilibrium on the slope", "Gleichgewicht auf der Ebene")
        p.equal(p.of(equation), (tan(slope) / push) ** sign)
    p.equal(p.of(v.BACK_EFFICIENCY, {phi_0: p[rho]}), p.of(v.SELF_LOCKING))


@claim(
    "given-efficiency",
    "The friction angle from a given efficiency gives that efficiency, and for a small lead angle $η_b$ = 2 − 1/$η$.",
    "Der Reibungswinkel aus einem gegebenen Wirkungsgrad ergibt diesen; bei kleiner Steigung ist $η_b$ = 2 − 1/$η$.",
)
def given_efficiency(p: Proof) -> None:
    friction = p.of(v.FRICTION_FROM_EFFICIENCY)
    p.equal(p.of(v.EFFICIENCY, {rho: friction}), p[eta])
    p.equal(p.of(v.SIGNED_BACK_EFFICIENCY), p.of(v.BACK_EFFICIENCY))
    back = p.of(v.SIGNED_BACK_EFFICIENCY, {rho: friction})
    limit = p.let("η_b,0", sympy.limit(back, p[phi_0], 0), "its limit at $φ_0$ = 0", "sein Grenzwert bei $φ_0$ = 0")
    p.equal(p.of(v.BACK_BY_EFFICIENCY), limit)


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
    "force-from-torque",
    "The force that is found from a given torque needs just that torque.",
    "Die aus einem gegebenen Moment bestimmte Kraft erfordert gerade dieses Moment.",
)
def force_from_torque(p: Proof) -> None:
    given = p.of(o.GIVEN_TORQUE)
    p.equal(p.of(v.DRIVE_TORQUE, {F_max: p.of(torque_duty.WITH_LOSSES)}), given)
    p.equal(p.of(v.DRIVE_TORQUE, {F_max: p.of(torque_duty.LOSSLESS), eta: 1}), given)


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
