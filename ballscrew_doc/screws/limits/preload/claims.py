"""Claims about the preloaded nut as two Hertz springs."""

import numpy as np
import sympy

from ....core.algebra.symbolic import Expr
from ....core.formulas.symbols import Value
from ....core.words.text import Text
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...load.duty.symbols import F_max, F_mean
from ...load.phases.symbols import F_i
from ...precision.contact.symbols import i, k
from ...precision.rigidity import equations as rigidity
from ...precision.rigidity.symbols import F_e
from . import equations as n
from .symbols import C, F_1_i, F_lim, F_pr, preload_ratio

_UP_TO_LIFT_OFF = Text("loads from 0 to $F_lim$, at 400 points", "Lasten von 0 bis $F_lim$, an 400 Stellen")
_UNIT_NUT = {F_pr: 1.0, k: 1.0, i: 1.0}


def spring_force(p: Proof, deformation: Expr) -> Expr:
    """(25), solved for the force."""
    force, travel = p.new("F"), p.new("δ")
    law = p.of(rigidity.DEFORMATION, {F_e: force})
    exponent = sympy.simplify(force * law.diff(force) / law)
    inverse = sympy.powdenest((travel / law.subs(force, 1)) ** (1 / exponent))
    p.equal(p.of(rigidity.DEFORMATION, {F_e: inverse}), travel)
    return inverse.subs(travel, deformation)


def exact_halves(p: Proof) -> tuple[Value, Value, Value]:
    """The nut's travel, the external force and the loaded half's force, up to lift-off."""
    travel = p.new("x")
    force = sympy.lambdify(travel, spring_force(p, travel).subs({p[k]: 1, p[i]: 1}))
    preloaded = p.numbers(rigidity.PRELOAD_DEFORMATION, _UNIT_NUT)
    travels = np.linspace(0, preloaded, 402)[1:-1]
    loaded = force(preloaded + travels)
    return travels, loaded - force(preloaded - travels), loaded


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
    "preload-rules",
    "The preload rules put lift-off at the equivalent load (30) and at the largest force.",
    "Die Regeln für die Vorspannung legen das Abheben auf die äquivalente Belastung (30) und auf die größte Kraft.",
)
def preload_rules(p: Proof) -> None:
    p.equal(p.of(n.LIFT_OFF, {F_pr: p.of(n.FROM_EQUIVALENT_LOAD)}), p[F_mean])
    p.equal(p.of(n.LIFT_OFF, {F_pr: p.of(n.FREE_OF_BACKLASH)}), p[F_max])
    p.equal(p.of(n.SHARE_OF_RATING), p[preload_ratio] * p[C])


@claim(
    "straight-line",
    "The straight line (35) is off the true curve of two Hertz springs by about 6 %.",
    "Die Näherungsgerade (35) weicht von der Kurve zweier Hertzscher Federn um etwa 6 % ab.",
    "bounded",
)
def straight_line(p: Proof) -> None:
    travels, forces, _ = exact_halves(p)
    p.within(
        forces / p.numbers(rigidity.PRELOADED_CONTACTS, _UNIT_NUT) / travels - 1, 0.065, _UP_TO_LIFT_OFF, least=0.055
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
        "bounded",
    )
    def distance(p: Proof) -> None:
        _, forces, exact = exact_halves(p)
        values = {**_UNIT_NUT, F_i: forces, F_lim: p.numbers(n.LIFT_OFF, _UNIT_NUT)}
        p.within(p.numbers(loaded, values) / exact - 1, percent / 100, _UP_TO_LIFT_OFF)


_split_claims("linear", "linear split", "lineare Aufteilung", 8)
_split_claims("iso", "ISO split", "ISO-Aufteilung", 3)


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
