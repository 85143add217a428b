"""Revolutions and radians, which both count as 1, and the 2π between them."""

import math
from fractions import Fraction

Rotation = tuple[Fraction, Fraction]  # the exponents of revolutions and of radians in a unit


def turn_factor(source: Rotation, target: Rotation) -> float:
    """2π from revolutions to radians, its inverse back, and otherwise 1."""
    if source[0] and source == target[::-1] and not source[1]:
        return math.tau ** float(source[0])
    if source[1] and source == target[::-1] and not source[0]:
        return math.tau ** -float(source[1])
    return 1.0
