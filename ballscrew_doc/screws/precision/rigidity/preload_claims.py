"""The split of a load between the nut halves, against the two springs that the ball contacts are."""

import sympy

from ....core.algebra.symbolic import Expr
from ....core.words.text import Text
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...limits.preload import equations as n
from ...limits.preload.symbols import F_1_i, F_lim, F_pr
from ...load.phases.symbols import F_i
from ..contact.symbols import i, k
from . import equations as rigidity
from .symbols import F_e

_UP_TO_LIFT_OFF = Text("loads from 0 to $F_lim$", "Lasten von 0 bis $F_lim$")


_UNIT_NUT = {F_pr: 1, k: 1, i: 1}


def spring_force(p: Proof, deformation: Expr) -> Expr:
    """(25), solved for the force."""
    force, travel = p.new("F"), p.new("δ")
    law = p.of(rigidity.DEFORMATION, {F_e: force})
    exponent = sympy.simplify(force * law.diff(force) / law)
    inverse = sympy.powdenest((travel / law.subs(force, 1)) ** (1 / exponent))
    p.equal(p.of(rigidity.DEFORMATION, {F_e: inverse}), travel)
    return inverse.subs(travel, deformation)


def exact_halves(p: Proof) -> tuple[Expr, Expr, Expr]:
    """The nut's travel, the external force and the loaded half's force, by the share ξ of the travel to lift-off."""
    travel, share = p.new("x"), p.new("ξ")
    force = spring_force(p, travel).subs({p[k]: 1, p[i]: 1})
    preloaded = p.of(rigidity.PRELOAD_DEFORMATION, _UNIT_NUT)
    loaded, relieved = (force.subs(travel, preloaded * (1 + sign * share)) for sign in (1, -1))
    return preloaded * share, loaded - relieved, loaded


@claim(
    "lift-off",
    "Two Hertz springs (25) lift off at 2^(3/2) times the preload, as (33) says.",
    "Zwei Hertzsche Federn (25) heben beim 2^(3/2)-Fachen der Vorspannkraft ab, wie (33) sagt.",
)
def lift_off(p: Proof) -> None:
    doubled = p.let(
        "δ",
        2 * p.of(rigidity.PRELOAD_DEFORMATION),
        "the loaded half, once the other is free",
        "die belastete Hälfte, sobald die andere frei ist",
    )
    p.equal(spring_force(p, doubled), p.of(n.LIFT_OFF))


@claim(
    "straight-line",
    "The straight line (35) is off the true curve of two Hertz springs by about 6 %.",
    "Die Näherungsgerade (35) weicht von der Kurve zweier Hertzscher Federn um etwa 6 % ab.",
)
def straight_line(p: Proof) -> None:
    travels, forces, _ = exact_halves(p)
    p.between(
        forces / p.of(rigidity.PRELOADED_CONTACTS, _UNIT_NUT) / travels - 1, -0.065, 0.065, _UP_TO_LIFT_OFF, 0.055
    )


def _split_claims(name: str, en: str, de: str, percent: int) -> None:
    loaded, relieved = n.SPLITS[name]

    @claim(
        f"equilibrium-{name}",
        f"The {en} keeps the nut in equilibrium, and both halves carry the preload at no load.",
        f"Die {de} hält die Mutter im Gleichgewicht; ohne Last tragen beide Hälften die Vorspannkraft.",
    )
    def equilibrium(p: Proof) -> None:
        force = p.new("F")
        first = p.of(loaded, {F_i: force})
        balance = Text("the loaded half less the relieved one", "die belastete Hälfte minus die entlastete")
        p.equal(first - p.of(relieved, {F_i: -force}), force, why=balance)
        p.equal(p.of(n.OTHER_HALF, {F_1_i: first, F_i: force}), p.of(relieved, {F_i: -force}))
        p.equal(p.of(loaded, {F_i: 0}), p[F_pr])

    @claim(
        f"split-{name}",
        f"The {en} gives the loaded half within {percent} % of two exact Hertz springs.",
        f"Die {de} trifft die belastete Hälfte auf {percent} % genau, gegen zwei exakte Hertzsche Federn.",
    )
    def distance(p: Proof) -> None:
        _, forces, exact = exact_halves(p)
        values = {**_UNIT_NUT, F_i: forces, F_lim: p.of(n.LIFT_OFF, _UNIT_NUT)}
        p.between(p.of(loaded, values) / exact - 1, -percent / 100, percent / 100, _UP_TO_LIFT_OFF)


_split_claims("linear", "linear split", "lineare Aufteilung", 8)


_split_claims("iso", "ISO split", "ISO-Aufteilung", 3)
