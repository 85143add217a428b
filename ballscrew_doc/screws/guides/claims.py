"""Claims that the loads on the blocks hold the table in equilibrium."""

import sympy
from sympy import Matrix, Rational

from ...core.algebra.symbolic import Expr
from ...proofs.prover import Proof
from ...proofs.registry import claim
from ..geometry.symbols import P_h
from ..load.duty.symbols import t_total
from ..load.motion.symbols import F_process, a_i, direction_i, m_load, theta_axis
from ..load.moves.symbols import m_pay_k
from ..load.phases.symbols import n_i, t_i
from ..press.symbols import F_dwell_i, s_move_i
from . import life_equations as life
from . import load_equations as e
from . import symbols as s


@claim(
    "block-equilibrium",
    "For any number of blocks, their forces lie in a plane and add up to the table's two forces and three moments.",
    "Die Kräfte beliebig vieler Wagen liegen in einer Ebene und ergeben die zwei Kräfte und drei Momente am Tisch.",
    about=[*e.NORMAL.values(), *e.LATERAL.values()],
)
def equilibrium(p: Proof) -> None:
    gaps, j = p.new("k"), sympy.Dummy("j", integer=True)
    x, half = p[s.l_blocks] * (j / gaps - Rational(1, 2)), p[s.l_rails] / 2

    def along_a_rail(term: Expr) -> Expr:
        return sympy.factor(sympy.summation(sympy.expand(term), (j, 0, gaps)))

    def between(back: Expr, front: Expr) -> Expr:
        return back + (front - back) * j / gaps

    layout = {s.N_per_rail: gaps + 1, s.N_blocks: p.of(e.BLOCKS, {s.N_rails: 2, s.N_per_rail: gaps + 1})}
    layout |= {s.S_x: p.of(e.SQUARES_X, layout), s.S_y: p.of(e.SQUARES_Y, layout)}
    p.equal(layout[s.S_x], 2 * along_a_rail(x**2))
    z = {number: p.of(equation, layout) for number, equation in e.NORMAL.items()}
    p.equal(z[1] + z[3], z[2] + z[4])
    left, right = between(z[2], z[1]), between(z[3], z[4])
    across = between(p.of(e.LATERAL[-1], layout), p.of(e.LATERAL[1], layout))
    p.equal(along_a_rail(left + right), p[s.F_z_i])
    p.equal(along_a_rail(half * (left - right)), p[s.M_x_i])
    p.equal(along_a_rail(-x * (left + right)), p[s.LOADS.pitch])
    p.equal(along_a_rail(2 * across), p[s.F_y_i])
    p.equal(along_a_rail(2 * x * across), p[s.LOADS.yaw])


@claim(
    "table-loads",
    "The moments on the table are the sums of r × f over the masses, the working force and the screw's reaction.",
    "Die Momente am Tisch sind die Summen von r × f über die Massen, die Arbeitskraft und die Gegenkraft der Spindel.",
    about=[e.ROLL, e.PITCH, e.YAW],
)
def table_loads(p: Proof) -> None:
    p.in_general = True
    each_kilogram = Matrix([p[s.g_x_i], p[s.g_y], p[s.g_z]])
    forces = [
        (s.MASS_AT, p[m_load] * each_kilogram),
        (s.PAYLOAD_AT, p[s.m_pay_i] * each_kilogram),
        (s.FORCE_AT, Matrix([p[s.LOADS.working], p[s.Q_y_i], p[s.Q_z_i]])),
    ]
    whole = sum((force for _, force in forces), Matrix([0, 0, 0]))
    moment = Matrix([0, p[s.y_drive], p[s.z_drive]]).cross(Matrix([-whole[0], 0, 0]))
    for place, force in forces:
        moment += Matrix([p[one] for one in place]).cross(force)
    for equation, part in zip((e.FORCE_Y, e.FORCE_Z, e.ROLL, e.PITCH, e.YAW), (*whole[1:], *moment), strict=True):
        p.equal(p.of(equation), part)


@claim(
    "table-forces",
    "Gravity has its size at any slope, and inertia and the working force act against the motion.",
    "Die Schwere hat bei jeder Neigung ihren Betrag; Trägheit und Arbeitskraft wirken gegen die Bewegung.",
    about=[e.ALONG, e.WORKING],
)
def table_forces(p: Proof) -> None:
    p.in_general = True
    g = Rational("9.80665")
    p.equal((p.of(e.ALONG) + p[a_i]) ** 2 + p.of(e.DOWN) ** 2, g**2)
    p.equal(p.of(e.ALONG, {theta_axis: sympy.pi / 2}), -g - p[a_i])
    p.equal(p.of(e.DOWN, {theta_axis: 0}), -g)
    p.equal(p.of(e.UP), -p.of(e.DOWN))
    for sign in (1, -1):
        p.equal(p.of(e.WORKING, {direction_i: sign}), -sign * p[F_process])
        p.equal(p.of(e.HELD, {s_move_i: sign * p.new("s")}), -sign * p[F_dwell_i])
    p.equal(p.of(e.PAYLOAD), p[m_pay_k])
    p.equal(p.of(e.CROSS), p[s.Q_y_k])


@claim(
    "worst-block",
    "The largest load and the mean load are those of the worst block, whichever it is.",
    "Die größte und die mittlere Belastung sind die des ungünstigsten Wagens, welcher es auch ist.",
    about=[life.LARGEST[4], life.WORST_MEAN[4]],
)
def worst_block(p: Proof) -> None:
    most, less = p.new("P") + p.new("Q"), p.new("P")
    for equation in (*life.WORST_MEAN.values(), *life.LARGEST.values(), *life.LARGEST_OF_ENDS.values()):
        for worst in (equation.operands[0], equation.operands[-1]):
            loads = {one: most if one is worst else less for one in equation.operands}
            others = less / (1 + p.column("x"))
            p.equal(p.of(equation, {one: [others, v] if one.index else v for one, v in loads.items()}), most)


@claim(
    "guide-life-hours",
    "The life in hours follows at the cycle's mean speed, and the static safety is the rating over the load.",
    "Die Lebensdauer in Stunden folgt mit der mittleren Geschwindigkeit, die Sicherheit aus Tragzahl und Last.",
    about=[life.HOURS, life.SAFETY],
)
def hours(p: Proof) -> None:
    speed, time = p.column("v"), p.column("t")
    each = p.of(life.TRAVEL, {n_i: speed / p[P_h], t_i: time})
    whole = p.of(life.WHOLE_TRAVEL, {s.l_travel_i: [each]})
    p.equal(p.of(life.HOURS, {s.l_travel: whole}) * p.total(speed * time) / p[t_total], p[s.L_guide])
    p.equal(p.of(life.SAFETY) * p[s.P_guide_max], p[s.C_0_guide])
