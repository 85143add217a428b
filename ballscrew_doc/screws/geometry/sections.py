"""The sections of a shaft, for the claims of several topics."""

import sympy
from sympy import pi

from ...core.algebra.symbolic import Expr
from ...proofs.prover import Proof


def ring_integral(p: Proof, inner: Expr, outer: Expr, power: int) -> Expr:
    """The integral of radius to this power over a ring between two diameters."""
    radius = p.new("r")
    return sympy.factor(sympy.integrate(2 * pi * radius ** (power + 1), (radius, inner / 2, outer / 2)))
