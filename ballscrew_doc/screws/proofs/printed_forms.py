"""The sources print formulas for numbers in set units. Each such form follows from the quantity equation."""

import sympy
from sympy import pi

from ...core.algebra.row_sums import normal_form
from ...core.algebra.symbolic import Expr, exact_scale
from ...core.formulas.symbols import Symbol
from ...core.model.equations import Equation
from ...core.units.unit import unit
from ...core.words.text import Text
from ...proofs.prover import Proof
from ...proofs.registry import claim
from ..drive.efficiency import equations as drive
from ..drive.efficiency.symbols import eta, eta_back
from ..geometry.symbols import P_h
from ..limits.life import equations as life
from ..limits.preload import equations as preload
from ..limits.preload.symbols import F_pr
from ..load.duty import equations as duty
from ..load.duty.symbols import F_max
from ..load.phases.symbols import F_i, n_i, q_i
from ..precision.rigidity import equations as rigidity

_ANY_VALUES = Text("all values", "alle Werte")


def numerical_form(p: Proof, equation: Equation, result_unit: str = "") -> Expr:
    """The equation for plain numbers, each in its symbol's unit, which is the source's. Angles stay as they are."""
    put: dict[Symbol, object] = {}
    for symbol in (operand for operand in equation.operands if not operand.unit.rotation[1]):
        put[symbol] = exact_scale(symbol.unit) * p[symbol]
    shown_in = unit(result_unit) if result_unit else equation.symbol.unit
    form = normal_form(p.of(equation, put) / exact_scale(shown_in)).factor()
    return p.let(equation.symbol.shown, form, f"as a number in {shown_in.label}", f"als Zahlenwert in {shown_in.label}")


@claim(
    "printed-1000",
    "The 10³ in (3), (5), (6) and (9), and in the life in metres, converts units.",
    "Die 10³ in (3), (5), (6) und (9) und in der Lebensdauer in Metern rechnet Einheiten um.",
)
def thousand(p: Proof) -> None:
    for equation in (rigidity.ONE_END_FIXED, rigidity.BOTH_ENDS_FIXED, rigidity.BOTH_ENDS_MIDDLE, rigidity.BODIES):
        p.equal(numerical_form(p, equation), p.of(equation) / 10**3)
    p.equal(numerical_form(p, life.DISTANCE, "m"), p.of(life.DISTANCE) / 10**3)


@claim(
    "printed-60",
    "The 60 in the life in hours converts minutes.",
    "Die 60 in der Lebensdauer in Stunden rechnet Minuten um.",
)
def sixty(p: Proof) -> None:
    p.equal(numerical_form(p, life.HOURS), p.of(life.HOURS) / 60)


@claim(
    "printed-100",
    "The 100 in the mean speed and the mean load converts per cent.",
    "Die 100 in mittlerer Drehzahl und Belastung rechnet Prozent um.",
)
def hundred(p: Proof) -> None:
    for equation in (duty.MEAN_SPEED, duty.MEAN.by_share, duty.MEAN.by_revolutions):
        p.equal(numerical_form(p, equation), p.of(equation, {q_i: p[q_i] / 100}))


@claim(
    "printed-2000",
    "The 2000 in the torques is the 2 of 2π and the conversion of mm.",
    "Die 2000 in den Momenten ist die 2 aus 2π und die Umrechnung von mm.",
)
def two_thousand(p: Proof) -> None:
    work = p[F_max] * p[P_h]
    p.equal(numerical_form(p, drive.DRIVE_TORQUE) * 2000 * pi * p[eta], work)
    p.equal(numerical_form(p, drive.HOLDING_TORQUE) * 2000 * pi, work * p[eta_back])


@claim(
    "printed-9550",
    "The 9550 in the power is 60 000/2π, rounded.",
    "Die 9550 in der Leistung ist 60 000/2π, gerundet.",
)
def power_constant(p: Proof) -> None:
    force, speed = p.new("F"), p.new("n")
    steady = {p[F_i]: force, p[n_i]: speed}
    torque = numerical_form(p, drive.DRIVE_TORQUE).subs(p[F_max], force)
    constant = p.let(
        "K",
        torque * speed / normal_form(numerical_form(p, drive.POWER).xreplace(steady)),
        "for one phase",
        "für eine Phase",
    )
    p.equal(constant, 60000 / (2 * pi))
    p.between(9550 / (60000 / (2 * pi)) - 1, 0, 0.0001, _ANY_VALUES)


@claim(
    "printed-2.83",
    "Rollvis's 2.83 is the 2^(3/2) of (33), rounded.",
    "Die 2,83 bei Rollvis ist das gerundete 2^(3/2) aus (33).",
)
def lift_off_constant(p: Proof) -> None:
    p.between(sympy.Rational("2.83") / (p.of(preload.LIFT_OFF) / p[F_pr]) - 1, 0, 0.0006, _ANY_VALUES)
