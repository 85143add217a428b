"""Our units in pint, which is the source of each one's size and dimension."""

from fractions import Fraction
from functools import cache
from typing import Any

import pint

from .names import BASES, DEFINITIONS, pint_name
from .rotation import Rotation, turn_factor


class _Quantity(pint.UnitRegistry.Quantity):  # type: ignore[misc, type-arg]
    def to(self, other: Any = None, *contexts: Any, **options: Any) -> Any:
        """Both a revolution and a radian count as 1 here, so going from one to the other needs its 2π."""
        converted = super().to(other, *contexts, **options)
        factor = turn_factor(_rotation_of(self), _rotation_of(converted))
        return converted if factor == 1 else converted * factor  # a point in °C takes no factor


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    Quantity = _Quantity


def _rotation_of(quantity: Any) -> Rotation:
    root = dict(type(quantity)(1, quantity.units).to_root_units().unit_items())
    return Fraction(root.get("revolution", 0)), Fraction(root.get("radian", 0))


@cache
def registry() -> Any:
    return _Registry(str(DEFINITIONS))


def size_in_pint(name: str) -> tuple[float, str]:
    root = registry().Quantity(1.0, pint_name(name)).to_root_units()
    exponents = [Fraction(root.dimensionality[base]) for base in BASES]
    return float(f"{root.magnitude / 1000.0 ** exponents[1]:.16g}"), " ".join(map(str, exponents))
