"""Claims about the preloaded nut as two Hertz springs."""

from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...load.duty import equations as d
from ...load.duty.symbols import F_max, F_mean, n_m
from ...load.phases.symbols import F_i, n_i, q_i
from . import equations as n
from .symbols import C, F_1_i, F_2_i, F_lim, F_pr, preload_ratio


@claim(
    "preload-rules",
    "The preload rules put lift-off at the equivalent load (30) and at the largest force.",
    "Die Regeln für die Vorspannung legen das Abheben auf die äquivalente Belastung (30) und auf die größte Kraft.",
)
def preload_rules(p: Proof) -> None:
    p.equal(p.of(n.LIFT_OFF, {F_pr: p.of(n.FROM_EQUIVALENT_LOAD)}), p[F_mean])
    p.equal(p.of(n.LIFT_OFF, {F_pr: p.of(n.FREE_OF_BACKLASH)}), p[F_max])
    p.equal(p.of(n.SHARE_OF_RATING), p[preload_ratio] * p[C])


@claim(
    "lifted-off",
    "Past lift-off one half carries the whole force and the other none; the ISO split joins this without a step.",
    "Nach dem Abheben trägt eine Hälfte die ganze Kraft und die andere nichts; die ISO-Aufteilung schließt stetig an.",
)
def lifted_off(p: Proof) -> None:
    force, limit = p.new("F"), p.of(n.LIFT_OFF)
    p.equal(p.of(n.LIFTED, {F_i: force}), force)
    p.equal(p.of(n.LIFTED, {F_i: -force}), 0)
    p.equal(p.of(n.ISO_LOADED, {F_i: limit, F_lim: limit}), limit)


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
