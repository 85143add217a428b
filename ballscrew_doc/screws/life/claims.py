"""Claims about mean loads and life."""

import numpy as np
import sympy
from sympy import Rational

from ...core.symbolic import Expr
from ...core.symbols import Symbol
from ...core.text import Text
from ...proofs.prover import Proof
from ...proofs.registry import claim
from ..duty import equations as d
from ..duty.symbols import F_m, F_m_neg, F_m_pos, n_m, s_total, t_total, u_i
from ..geometry.symbols import P_h
from ..motion import equations as motion
from ..motion.symbols import n_feed
from ..phases.symbols import F_from_i, F_i, F_to_i, n_i, q_i, s_i, t_i, v_i
from ..preload import equations as n
from ..preload.symbols import C, F_1_i, F_2_i, F_ma_1, F_ma_2
from . import equations as f
from .symbols import (
    L_10,
    C_req_rev,
    L_cycle,
    L_h,
    L_half_1,
    L_half_2,
    L_hm,
    L_req,
    L_req_cycles,
    L_req_h,
    L_req_km,
    f_N,
    f_w,
    t_machine,
    t_screw,
)

_WEIBULL_SLOPE = Rational(10, 9)


def _life(p: Proof, load: Expr, rating: Expr = None) -> Expr:
    return p.of(f.NOMINAL_LIFE, {F_m: load, C: p[C] if rating is None else rating})


@claim(
    "miner",
    "The mean load (31) does the damage of all phases together, by Palmgren and Miner's sum.",
    "Die äquivalente Belastung (31) schädigt nach Palmgren und Miner wie alle Phasen zusammen.",
)
def miner(p: Proof) -> None:
    forces, speeds, shares = map(p.column, "Fnq")
    put: dict[Symbol, object] = {F_i: forces, n_i: speeds, q_i: shares}
    damage = p.total(speeds * shares / _life(p, forces))
    p.let("D", damage, "damage in unit time", "Schädigung je Zeiteinheit")
    speed = p.of(d.MEAN_SPEED, put)
    p.equal(speed / _life(p, p.of(d.MEAN.by_revolutions, {**put, n_m: speed})), damage)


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
    "partial-means",
    "The means of one direction and of one nut half are (31) over the loads that they carry.",
    "Die Mittelwerte einer Richtung und einer Mutterhälfte sind (31) über die Lasten, die sie tragen.",
)
def partial_means(p: Proof) -> None:
    (a, b), speeds, shares = ([p.column(letter, index) for index in "ik"] for letter in "Fnq")
    for form in ("by_revolutions", "by_share"):
        for mean, column, loads, carried in (
            (d.POSITIVE_MEAN, F_i, [a, -b], [a, 0]),
            (d.NEGATIVE_MEAN, F_i, [-a, b], [a, 0]),
            (n.HALF_MEANS[0], F_1_i, [a, b], [a, b]),
            (n.HALF_MEANS[1], F_2_i, [a, b], [a, b]),
        ):
            put = {n_m: p.new("n_m"), n_i: speeds, q_i: shares}
            p.equal(
                p.of(getattr(mean, form), {**put, column: loads}), p.of(getattr(d.MEAN, form), {**put, F_i: carried})
            )


@claim(
    "ramp",
    "For a ramp, ($F_min$ + 2 · $F_max$)/3 is never below the exact cubic mean, and at most 8.4 % above it.",
    "Bei einer Rampe liegt ($F_min$ + 2 · $F_max$)/3 nie unter dem exakten kubischen Mittel und höchstens 8,4 % "
    "darüber.",
    "bounded",
)
def ramp(p: Proof) -> None:
    time, start = p.new("t"), p.new("F_min")
    cube = sympy.integrate((start + (1 - start) * time) ** 3, (time, 0, 1))
    exact = p.let(
        "F_m", sympy.cbrt(sympy.factor(cube)), "the integral, up to a force of 1", "das Integral, bis zur Kraft 1"
    )
    starts = np.linspace(0, 1, 201)
    errors = p.numbers(d.RAMP, {F_from_i: starts, F_to_i: 1.0}) / sympy.lambdify(start, exact)(starts) - 1
    p.within(
        errors, 0.084, Text("$F_min$/$F_max$ from 0 to 1, at 201 points", "$F_min$/$F_max$ von 0 bis 1, an 201 Stellen")
    )
    p.require(errors.min() > -1e-12, Text("It falls below the exact mean.", "Sie fällt unter das exakte Mittel."))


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
    "life-inverse",
    "Life and required rating are inverses, in revolutions, hours and distance.",
    "Lebensdauer und erforderliche Tragzahl sind Umkehrungen, in Umdrehungen, Stunden und Weg.",
)
def inverse(p: Proof) -> None:
    load, speed, revolutions = p.new("F_m"), p.new("n_m"), p.new("L")

    def life_for(required: Expr) -> Expr:
        return _life(p, load, p.of(f.REQUIRED_RATING, {F_m: load, L_req: required}))

    p.equal(p.of(f.MODIFIED, {L_10: life_for(revolutions)}), revolutions)
    hours = p.of(f.HOURS, {L_10: life_for(p.of(f.REQUIRED_BY_HOURS, {n_m: speed})), n_m: speed})
    p.equal(p.of(f.MACHINE_HOURS, {L_hm: p.of(f.MODIFIED_HOURS, {L_h: hours})}), p[L_req_h])
    p.equal(p.of(f.DISTANCE, {L_10: p.of(f.MODIFIED, {L_10: life_for(p.of(f.REQUIRED_BY_DISTANCE))})}), p[L_req_km])
    p.equal(p.of(f.MACHINE_HOURS, {L_hm: p[t_screw], f_N: p.of(f.UTILISATION)}), p[t_machine])


@claim(
    "rating-basis",
    "A rating for 10⁶ inches, once converted, gives a life of 10⁶ inches at that load.",
    "Eine Tragzahl für 10⁶ Zoll ergibt nach der Umrechnung bei dieser Last 10⁶ Zoll Lebensdauer.",
)
def rating_basis(p: Proof) -> None:
    converted = p.of(f.RATING_PER_REVOLUTION)
    p.equal(p.of(f.DISTANCE, {L_10: _life(p, p[C] / p[f_w], converted)}), 10**6 * Rational(254, 10000))
    p.equal(p.of(f.REQUIRED_PER_INCH, {C_req_rev: converted}), p[C])


@claim(
    "combined-life",
    "The combined life is that of two parts in series with Weibull slope 10/9; the combined loads give it.",
    "Die Gesamtlebensdauer ist die zweier Teile in Reihe mit der Weibull-Steigung 10/9; "
    "die kombinierten Lasten ergeben sie.",
)
def combined(p: Proof) -> None:
    both = p.of(f.BOTH_HALVES)
    hazard = sum((both / p[half]) ** _WEIBULL_SLOPE for half in (L_half_1, L_half_2))
    p.equal(
        p.let(
            "H",
            hazard,
            "both hazards add up to that of one part at its life",
            "beide Ausfallraten zusammen ergeben die eines Teils bei seiner Lebensdauer",
        ),
        1,
    )
    a, b = p.new("F_1"), p.new("F_2")
    together = p.of(f.BOTH_HALVES, {L_half_1: _life(p, a), L_half_2: _life(p, b)})
    p.equal(_life(p, p.of(f.LOAD_OF_HALVES, {F_ma_1: a, F_ma_2: b})), together)
    p.equal(_life(p, p.of(d.BOTH_DIRECTIONS, {F_m_pos: a, F_m_neg: b})), together)


@claim(
    "feed-and-speed",
    "One revolution moves the nut by one lead, in every conversion of feed, speed and travel.",
    "Eine Umdrehung bewegt die Mutter um eine Steigung, bei jeder Umrechnung von Vorschub, Drehzahl und Weg.",
)
def feed_and_speed(p: Proof) -> None:
    speed, time = p.new("n"), p.new("t")
    feed = p.let("v", speed * p[P_h], "one lead a revolution", "eine Steigung je Umdrehung")
    p.equal(p.of(motion.FEED_RATE, {n_feed: speed}), feed)
    p.equal(p.of(d.SPEED_FROM_FEED, {v_i: feed}), speed)
    p.equal(p.of(d.DURATION_FROM_TRAVEL, {s_i: feed * time, n_i: -speed}), time)
    p.equal(p.of(d.DURATION_FROM_FEED, {s_i: feed * time, v_i: -feed}), time)
    turns = p.of(f.CYCLE_BY_TIME, {n_m: speed, t_total: time})
    p.equal(p.of(f.CYCLE_BY_TRAVEL, {s_total: feed * time}), turns)
    p.equal(p.of(f.REQUIRED_BY_CYCLES, {L_cycle: turns}) * p[P_h], p[L_req_cycles] * feed * time)
