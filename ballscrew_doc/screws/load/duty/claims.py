"""Claims about mean loads."""

import sympy

from ....core.formulas.symbols import Symbol
from ....core.words.text import Text
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.symbols import N_screws
from ..phases.symbols import F_axis_i, F_from_i, F_i, F_to_i, n_i, q_i, t_i
from . import equations as d
from .symbols import n_m, t_total, u_i


@claim(
    "special-means",
    "The means for constant speed and for constant load are special cases of (31).",
    "Die Mittelwerte für konstante Drehzahl und für konstante Last sind Sonderfälle von (31).",
)
def special_means(p: Proof) -> None:
    speed, force, times = p.new("n"), p.new("F"), p.column("t")
    total = p.of(d.TOTAL, {t_i: times})
    shares = p.of(d.TIME_SHARE, {t_i: times, t_total: total})
    steady: dict[Symbol, object] = {n_i: speed, q_i: shares}
    p.equal(p.of(d.MEAN_SPEED, steady), speed)
    p.equal(p.of(d.MEAN.by_revolutions, {**steady, n_m: speed}), p.of(d.MEAN.by_share, steady))
    varying: dict[Symbol, object] = {F_i: force, n_i: p.column("n"), q_i: p.column("q")}
    p.equal(p.of(d.MEAN.by_revolutions, {**varying, n_m: p.of(d.MEAN_SPEED, varying)}) ** 3, force**3)


@claim(
    "ramp",
    "For a ramp, ($F_min$ + 2 · $F_max$)/3 is never below the exact cubic mean, and at most 8.4 % above it.",
    "Bei einer Rampe liegt ($F_min$ + 2 · $F_max$)/3 nie unter dem exakten kubischen Mittel und höchstens 8,4 % "
    "darüber.",
)
def ramp(p: Proof) -> None:
    time, start = p.new("t"), p.new("F_min")
    cube = sympy.integrate((start + (1 - start) * time) ** 3, (time, 0, 1))
    exact = p.let(
        "F_m", sympy.cbrt(sympy.factor(cube)), "the integral, up to a force of 1", "das Integral, bis zur Kraft 1"
    )
    error = p.of(d.RAMP, {F_from_i: start, F_to_i: 1}) / exact - 1
    p.between(error, 0, 0.084, Text("$F_min$/$F_max$ from 0 to 1", "$F_min$/$F_max$ von 0 bis 1"))


@claim(
    "ramp-split",
    "A ramp is split where it crosses zero, its parts share its time, and its peak lies at an end.",
    "Eine Rampe wird am Nulldurchgang geteilt, ihre Teile teilen sich die Zeit, und ihre Spitze liegt an einem Ende.",
)
def ramp_split(p: Proof) -> None:
    a, b, time, other = p.column("A"), p.column("E"), p.column("t"), p.column("t", "k")
    part = p.of(d.RAMP_PART, {F_from_i: a, F_to_i: -b})
    p.equal(a + (-b - a) * part, 0)
    p.equal(p.of(d.RAMP_FROM_ZERO), p.of(d.RAMP, {F_from_i: 0}))
    parts = [part, p.of(d.RAMP_PART, {F_from_i: -b, F_to_i: a}), p.of(d.UNSPLIT)]
    p.equal(p.of(d.SPLIT_TOTAL, {u_i: parts, t_i: [time, time, other]}), p.total(time) + p.total(other, "k"))
    p.equal(p.of(d.SPLIT_SHARE), p.of(d.TIME_SHARE, {t_i: p[u_i] * p[t_i]}))
    p.equal(p.of(d.RAMP_PEAK, {F_from_i: a, F_to_i: -a - b}), p.of(d.STEADY_PEAK, {F_i: -a - b}))
    p.equal(p.of(d.RAMP_PEAK, {F_from_i: -a - b, F_to_i: a}), a + b)


@claim(
    "shared-force",
    "Each of several screws carries an equal part of every force.",
    "Jede von mehreren Spindeln trägt den gleichen Teil jeder Kraft.",
    about=[d.SHARED],
)
def shared_force(p: Proof) -> None:
    alone = [p.of(equation) for equation in (d.RAMP, d.RAMP_FROM_ZERO, d.RAMP_PEAK)]
    p.in_general = True
    p.equal(p[N_screws] * p.of(d.SHARED), p[F_axis_i])
    for equation, whole in zip((d.RAMP, d.RAMP_FROM_ZERO, d.RAMP_PEAK), alone, strict=True):
        p.equal(p[N_screws] * p.of(equation), whole)
