"""The misprints of the consulted texts, each refuted as it reads. That form is made by altering our own equation."""

from collections.abc import Callable
from dataclasses import replace

import sympy

from ...core.formulas.symbols import Symbol, Value
from ...core.formulas.tree import Node, Number, Operation, is_operation, rewritten
from ...core.model.equations import Equation, Source
from ...core.units.unit import Unit, unit
from ...core.words.text import Text
from ...proofs.prover import Proof
from ...proofs.registry import claim
from ..drive.efficiency import equations as drive
from ..drive.efficiency.symbols import eta
from ..geometry import equations as g
from ..geometry.symbols import D_1, D_pw, D_w, E, P_h, alpha, d_bo
from ..limits.preload import equations as preload
from ..limits.preload.symbols import F_pr
from ..load.duty.symbols import F_max
from ..load.phases.symbols import F_i
from ..precision.accuracy import equations as accuracy
from ..precision.accuracy.symbols import l_u, v_300
from ..precision.contact import equations as c
from ..precision.contact.claims import curvatures
from ..precision.contact.symbols import Y_s, c_k, f_rn, f_rs, i, z_1, z_2
from ..precision.rigidity import equations as rigidity
from ..precision.rigidity.symbols import R_ns, R_ns_one

_AS_IT_READS = Source(None, Text("as the consulted text reads", "wie im eingesehenen Text"))
# The inputs of ISO 3408-4, Annex A, in SI.
_ANNEX_A = {
    D_pw: 0.0635, P_h: 0.005, D_w: 0.0035, alpha: 45 * unit("deg").scale, D_1: 0.075, E: 210e9, d_bo: 0.0,
    i: 5.0, z_2: 3.0, f_rs: 0.55, f_rn: 0.55,
}  # fmt: skip


def _as_it_reads(equation: Equation, change: Callable[[Node], Node | None]) -> Equation:
    return replace(equation, tree=rewritten(equation.tree, change), source=_AS_IT_READS)


def _without_minus(node: Node) -> Node | None:
    return node.operands[0] if is_operation(node, "neg") else None


def _annex_a(p: Proof, *equations: Equation) -> dict[Symbol, Value]:
    values: dict[Symbol, Value] = dict(_ANNEX_A)
    for equation in equations:
        values[equation.symbol] = p.numbers(equation, values)
    return values


def _sign_of_the_ellipse(number: int, total: Equation, ellipse: Equation) -> None:
    @claim(
        f"misprint-{number}",
        f"({number}) as it reads, with a plus, is Hertz's $cos τ$.",
        f"({number}) wie gedruckt, mit Plus, ist das Hertzsche $cos τ$.",
        "refuted",
    )
    def argue(p: Proof) -> None:
        point = {p[symbol]: float(value) for symbol, value in _annex_a(p, total).items()}
        hertz = sympy.sqrt(curvatures(p, at_nut=total is c.NUT_CURVATURE)[1])
        p.equal(p.of(_as_it_reads(ellipse, _without_minus)), hertz, at=[point])


_sign_of_the_ellipse(16, c.SHAFT_CURVATURE, c.SHAFT_ELLIPSE)
_sign_of_the_ellipse(17, c.NUT_CURVATURE, c.NUT_ELLIPSE)


@claim(
    "misprint-Y",
    "Annex A's line for $Y_s$, with +0.154, gives its own result 0.9694.",
    "Die Zeile für $Y_s$ in Anhang A, mit +0,154, ergibt dessen eigenes Ergebnis 0,9694.",
    "refuted",
)
def sign_in_the_fit(p: Proof) -> None:
    values = _annex_a(p, c.SHAFT_CURVATURE, c.SHAFT_ELLIPSE, c.SINE, _as_it_reads(c.DEFORMATION_VALUE, _without_minus))
    p.matches(values[Y_s] / Y_s.unit.scale, 0.9694, 0.0001, Unit())


@claim(
    "misprint-z_1",
    "Annex A's line for $z_1$, without $z_2$, gives its own result 54.",
    "Die Zeile für $z_1$ in Anhang A, ohne $z_2$, ergibt dessen eigenes Ergebnis 54.",
    "refuted",
)
def unloaded_balls(p: Proof) -> None:
    printed = _as_it_reads(
        c.LOADED_BALLS, lambda n: n.operands[0] if isinstance(n, Operation) and n.name == "-" else None
    )
    p.matches(_annex_a(p, g.LEAD_ANGLE, printed)[z_1], 54, 0.5, Unit())


@claim(
    "misprint-7458",
    "Annex A's inputs give its $R_n/s,pr$ = 7458 N/µm without rounding $D_c$ first.",
    "Die Eingaben von Anhang A ergeben dessen $R_n/s,pr$ = 7458 N/µm, ohne $D_c$ vorher zu runden.",
    "refuted",
)
def rounded_diameter(p: Proof) -> None:
    one = rigidity.BODIES.applied({R_ns: R_ns_one})
    values = _annex_a(p, g.SHAFT_LOAD_DIAMETER, g.NUT_LOAD_DIAMETER, one, rigidity.PRELOADED_BODIES)
    p.matches(values[R_ns], 7458, 1, R_ns.unit)


@claim(
    "misprint-unit-of-Y",
    "With the listed unit of $Y$, (24) gives Annex A's $c_k$ = 1.6695.",
    "Mit der genannten Einheit von $Y$ ergibt (24) das $c_k$ = 1,6695 aus Anhang A.",
    "refuted",
)
def unit_of_the_fit(p: Proof) -> None:
    listed = unit("N^(-2/3)*µm^(4/3)")
    fit = _as_it_reads(
        c.DEFORMATION_VALUE, lambda n: replace(n, unit=listed) if isinstance(n, Number) and n.unit.factors else None
    )
    both = [one for equation in (c.SINE, fit) for one in (equation, equation.applied(c.AT_THE_NUT))]
    values = _annex_a(p, c.SHAFT_CURVATURE, c.NUT_CURVATURE, c.SHAFT_ELLIPSE, c.NUT_ELLIPSE, *both, c.GEOMETRY_FACTOR)
    p.matches(values[c_k] / c_k.unit.scale, 1.6695, 0.0001, Unit())


@claim(
    "misprint-halves",
    "Rollvis's nut halves as they read, with force and preload exchanged, are in equilibrium.",
    "Die Mutterhälften nach Rollvis wie gedruckt, mit vertauschter Kraft und Vorspannung, sind im Gleichgewicht.",
    "refuted",
)
def exchanged_forces(p: Proof) -> None:
    exchanged = {F_i: F_pr, F_pr: F_i}
    loaded, relieved = (replace(half.applied(exchanged), source=_AS_IT_READS) for half in preload.SPLITS["linear"])
    p.equal(p.of(loaded) - p.of(relieved), p[F_i], at=[{p[F_i]: 2000.0, p[F_pr]: 3000.0}])


@claim(
    "misprint-G9",
    "With $v_300p$ as it reads, the tolerance of G9 over 1000 mm is twice the 200 µm of its own table, "
    "as for other transport screws.",
    "Mit $v_300p$ wie gedruckt ist die Toleranz von G9 auf 1000 mm das Doppelte der 200 µm seiner Tabelle, "
    "wie bei anderen Transporttrieben.",
    "refuted",
)
def transport_class(p: Proof) -> None:
    micrometre = unit("µm")
    in_300 = Number(str(200 * 300 // 1000), micrometre)
    printed = _as_it_reads(
        accuracy.TRANSPORT_G9, lambda n: in_300 if isinstance(n, Number) and n.unit == micrometre else None
    )
    by_analogy = p.numbers(accuracy.TRANSPORT_CT, {l_u: 1.0, v_300: in_300.value})
    p.matches(p.numbers(printed, {l_u: 1.0}), by_analogy / micrometre.scale, 1, micrometre)


@claim(
    "misprint-efficiency",
    "With the efficiency as a number in %, the drive torque balances the work.",
    "Mit dem Wirkungsgrad als Zahl in % erfüllt das Antriebsmoment die Arbeitsbilanz.",
    "refuted",
)
def efficiency_in_percent(p: Proof) -> None:
    torque = p.of(drive.DRIVE_TORQUE, {eta: 100 * p[eta]})
    point = {p[F_max]: 1000.0, p[P_h]: 0.01, p[eta]: 0.9}
    p.equal(2 * sympy.pi * torque * p[eta], p[F_max] * p[P_h], at=[point])
