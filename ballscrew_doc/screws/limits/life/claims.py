"""Claims about life."""

from sympy import Rational

from ....core.algebra.symbolic import Expr, exact_scale
from ....core.formulas.symbols import Symbol
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.symbols import P_h
from ...load.duty import equations as d
from ...load.duty.symbols import F_m, F_m_neg, F_m_pos, n_m, s_total, t_total
from ...load.motion import equations as motion
from ...load.motion.symbols import n_feed
from ...load.phases.symbols import F_i, n_i, q_i, s_i, v_i
from ..preload.symbols import C, F_ma_1, F_ma_2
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
    L_req_years,
    f_N,
    f_w,
    share_of_year,
    t_machine,
    t_screw,
    t_year,
)

WEIBULL_SLOPE = Rational(10, 9)


def life_under(p: Proof, load: Expr, rating: Expr = None) -> Expr:
    return p.of(f.NOMINAL_LIFE, {F_m: load, C: p[C] if rating is None else rating})


@claim(
    "life-inverse",
    "Life and required rating are inverses, in revolutions, hours and distance.",
    "Lebensdauer und erforderliche Tragzahl sind Umkehrungen, in Umdrehungen, Stunden und Weg.",
)
def inverse(p: Proof) -> None:
    load, speed, revolutions = p.new("F_m"), p.new("n_m"), p.new("L")

    def life_for(required: Expr) -> Expr:
        return life_under(p, load, p.of(f.REQUIRED_RATING, {F_m: load, L_req: required}))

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
    p.equal(p.of(f.DISTANCE, {L_10: life_under(p, p[C] / p[f_w], converted)}), 10**6 * Rational(254, 10000))
    p.equal(p.of(f.REQUIRED_PER_INCH, {C_req_rev: converted}), p[C])


@claim(
    "combined-life",
    "The combined life is that of two parts in series with Weibull slope 10/9; the combined loads give it.",
    "Die Gesamtlebensdauer ist die zweier Teile in Reihe mit der Weibull-Steigung 10/9; "
    "die kombinierten Lasten ergeben sie.",
)
def combined(p: Proof) -> None:
    both = p.of(f.BOTH_HALVES)
    hazard = sum((both / p[half]) ** WEIBULL_SLOPE for half in (L_half_1, L_half_2))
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
    together = p.of(f.BOTH_HALVES, {L_half_1: life_under(p, a), L_half_2: life_under(p, b)})
    p.equal(life_under(p, p.of(f.LOAD_OF_HALVES, {F_ma_1: a, F_ma_2: b})), together)
    p.equal(life_under(p, p.of(d.BOTH_DIRECTIONS, {F_m_pos: a, F_m_neg: b})), together)


@claim(
    "life-in-years",
    "Each year of the required life counts with its machine hours.",
    "Jedes Jahr der geforderten Lebensdauer zählt mit seinen Maschinenstunden.",
    about=[f.REQUIRED_BY_YEARS, f.REQUIRED_BY_YEARS_SHARE],
)
def life_in_years(p: Proof) -> None:
    year, years = exact_scale(L_req_years.unit), p.new("z")
    p.equal(p.of(f.REQUIRED_BY_YEARS, {L_req_years: years * year}), years * p[t_year])
    p.equal(p.of(f.REQUIRED_BY_YEARS_SHARE, {share_of_year: p[t_year] / year}), p.of(f.REQUIRED_BY_YEARS))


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


@claim(
    "miner",
    "The mean load (31) does the damage of all phases together, by Palmgren and Miner's sum.",
    "Die äquivalente Belastung (31) schädigt nach Palmgren und Miner wie alle Phasen zusammen.",
)
def miner(p: Proof) -> None:
    forces, speeds, shares = map(p.column, "Fnq")
    put: dict[Symbol, object] = {F_i: forces, n_i: speeds, q_i: shares}
    damage = p.total(speeds * shares / life_under(p, forces))
    p.let("D", damage, "damage in unit time", "Schädigung je Zeiteinheit")
    speed = p.of(d.MEAN_SPEED, put)
    p.equal(speed / life_under(p, p.of(d.MEAN.by_revolutions, {**put, n_m: speed})), damage)
