"""Claims about the limits of the shaft: Eichenberger's constants against beam theory."""

import numpy as np
import sympy
from sympy import pi, sqrt

from ....core.algebra.symbolic import Expr
from ....core.words.text import Text
from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.sections import ring_integral
from ...geometry.symbols import E, d_2, d_bo, rho_shaft
from . import equations as s
from .beams import first_eigenvalue
from .symbols import K_D, K_K, S_K, S_n, ends, l_buckling, l_s, sigma_screw

_MOUNTINGS = Text("the four mountings", "die vier Lagerfälle")
_STEEL = {E: 210 * 10**9, rho_shaft: 7850}
_UNSAFE = Text("A constant lies above Euler's.", "Eine Konstante liegt über der nach Euler.")


def _section(p: Proof) -> tuple[Expr, Expr]:
    area = p.let("A", ring_integral(p, p[d_bo], p[d_2], 0), "cross-section", "Querschnitt")
    return area, p.let("I", ring_integral(p, p[d_bo], p[d_2], 2) / 2, "second moment of area", "Flächenträgheitsmoment")


def _frequency(p: Proof) -> Expr:
    area, moment = _section(p)
    frequency = sqrt(p[E] / p[rho_shaft]) * sqrt(sympy.factor(moment / area)) / (2 * pi * p[l_s] ** 2)
    return p.let("n/λ²", frequency, "natural frequency of a beam", "Eigenfrequenz eines Balkens")


def _euler(p: Proof) -> Expr:
    return p.let("F/λ²", p[E] * _section(p)[1] / p[l_buckling] ** 2, "Euler's load", "Eulersche Knicklast")


def _solid_steel(p: Proof, expr: Expr) -> Expr:
    return expr.subs({p[d_bo]: 0, **{p[symbol]: value for symbol, value in _STEEL.items()}})


def _number(p: Proof, ratio: Expr) -> float:
    """A ratio from which every symbol must cancel."""
    constant = ratio.subs(dict.fromkeys(ratio.free_symbols, 1))
    p.equal(ratio, constant)
    return float(constant)


@claim(
    "K_D",
    "The four $K_D$ are within 1 % of the first eigenvalue of a steel beam.",
    "Die vier $K_D$ liegen innerhalb 1 % des ersten Eigenwerts eines Stahlbalkens.",
    "bounded",
)
def speed_constants(p: Proof) -> None:
    per_constant = _number(p, p.of(s.CRITICAL_SPEED) / (p[K_D] * p[S_n] * _solid_steel(p, _frequency(p))))
    ratios = [per_constant * s.SPEED_CONSTANTS.value(m) / first_eigenvalue(p, m, False) ** 2 for m in ends.options]
    p.within(np.array(ratios) - 1, 0.01, _MOUNTINGS)


@claim(
    "K_K",
    "The four $K_K$ lie below Euler's cases for steel, by at most 4 %.",
    "Die vier $K_K$ liegen um höchstens 4 % unter den Eulerfällen für Stahl.",
    "bounded",
)
def buckling_constants(p: Proof) -> None:
    per_constant = _number(p, p.of(s.BUCKLING) * p[S_K] / (p[K_K] * _solid_steel(p, _euler(p))))
    ratios = [per_constant * s.BUCKLING_CONSTANTS.value(m) / first_eigenvalue(p, m, True) ** 2 for m in ends.options]
    p.within(np.array(ratios) - 1, 0.04, _MOUNTINGS)
    p.require(max(ratios) <= 1, _UNSAFE)


@claim(
    "bore-and-material",
    "With a bore or another material, critical speed and buckling load scale as beam theory does.",
    "Mit Bohrung oder anderem Werkstoff skalieren kritische Drehzahl und Knickkraft wie in der Balkentheorie.",
)
def general_forms(p: Proof) -> None:
    for plain, general, theory in (
        (s.CRITICAL_SPEED, s.CRITICAL_SPEED_GENERAL, _frequency),
        (s.BUCKLING, s.BUCKLING_GENERAL, _euler),
    ):
        exact = theory(p)
        p.equal(p.of(general), p.of(plain) * exact / _solid_steel(p, exact))


@claim(
    "tension",
    "The permissible tension is the permissible stress on the root section.",
    "Die zulässige Zugkraft ist die zulässige Spannung auf dem Kernquerschnitt.",
)
def tension(p: Proof) -> None:
    p.equal(p.of(s.TENSION), p[sigma_screw] * _section(p)[0])
