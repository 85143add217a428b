"""pint quantities in and out, from our registry or from the user's own."""

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

import numpy as np
import pint

from ..core.errors import UnitError
from ..core.formulas.symbols import Symbol, Value
from ..core.meaning.temperatures import DIFFERENCE, POINT
from ..core.units.names import BASES
from ..core.units.registry import registry
from ..core.units.rotation import Rotation, turn_factor
from ..core.units.unit import Unit
from ..design.values.numbers import Convention
from ..design.values.quantities import read_quantity

Quantity = Any  # a pint quantity of any registry
_TURNS = ("turn", "revolution", "cycle", "circle")
_POINTS = {"°C": "degC", "°F": "degF"}
_BASE_NAMES = {
    "m": "meter",
    "kg": "kilogram",
    "s": "second",
    "K": "kelvin",
    "A": "ampere",
    "mol": "mole",
    "cd": "candela",
}


def is_quantity(value: object) -> bool:
    return isinstance(value, pint.facets.plain.PlainQuantity)


def _rotation(quantity: Quantity) -> tuple[Rotation, float]:
    """The exponents of revolutions and radians, and the 2π that the quantity's registry puts into its revolutions."""
    turns = radians = hidden = Fraction(0)
    items = dict(quantity.unit_items())
    for name, power in ((name, Fraction(power).limit_denominator(1000)) for name, power in items.items()):
        in_radians = Fraction(dict(type(quantity)(1, name).to_root_units().unit_items()).get("radian", 0))
        if name.startswith(_TURNS) or name.endswith("hertz") or name in ("rpm", "rev", "rps"):
            turns, hidden = turns + power, hidden + power * in_radians
        else:
            radians += power * in_radians
    return (Fraction(1) if items == {"minute": -1} else turns, radians), math.tau ** float(hidden)


def has_offset(quantity: Quantity) -> bool:
    return bool(type(quantity)(0.0, quantity.units).to_root_units().magnitude)


def _refuse_offset(quantity: Quantity, lead: str = "") -> None:
    if has_offset(quantity):
        raise UnitError(f"{lead}this is a difference of temperatures; pass kelvin or delta_degC, not {quantity.units}")


def to_si(value: object, symbol: Symbol) -> Value:
    if isinstance(value, str):
        try:
            return read_quantity(value, [symbol], Convention())[1].value
        except UnitError as error:
            raise UnitError(f"{symbol.name}: {error}") from None
    if is_quantity(value):
        return _quantity_to_si(value, symbol)
    if symbol.unit.factors:
        raise UnitError(
            f'{symbol.name}: a unit is needed; pass a pint quantity, or a text such as "5 {symbol.unit.label}"'
        )
    try:
        return np.asarray(value, dtype=float)[()]
    except (TypeError, ValueError):
        raise UnitError(f"{symbol.name}: pass a number, an array, a pint quantity or a text") from None


def _quantity_to_si(quantity: Quantity, symbol: Symbol) -> Value:
    exponents = dict(zip(BASES, symbol.unit.dimension.exponents, strict=True))
    found = dict(quantity.dimensionality)
    rotation, hidden = _rotation(quantity)
    is_angle = not found and any(rotation)
    fits = all(abs(found.get(base, 0) - exponents.get(base, 0)) < 1e-9 for base in {*found, *exponents})
    if not fits or (not found and symbol.unit.rotation[1] and not is_angle):
        raise UnitError(
            f"{symbol.name}: {symbol.unit.kind} is needed, such as {symbol.unit.label or 1}, not {quantity.units}"
        )
    _refuse_offset(quantity, f"{symbol.name}: ")
    root = type(quantity)(1.0, quantity.units).to_root_units()
    scale = root.magnitude
    for base, power in found.items():
        scale /= type(quantity)(1.0, _BASE_NAMES[BASES[base]]).to_root_units().magnitude ** power
    return np.asarray(quantity.magnitude, dtype=float)[()] * (
        scale / hidden * turn_factor(rotation, symbol.unit.rotation)
    )


def to_quantity(value: Value, unit: Unit, in_registry: Any = None, kind: str | None = None) -> Quantity:
    magnitude = value / unit.scale
    if kind == POINT and unit.label in _POINTS:
        return (in_registry or registry()).Quantity(
            magnitude if np.ndim(magnitude) else float(magnitude), _POINTS[unit.label]
        )
    names = {registry().get_name(name): power for name, power in unit.pint_names().items()}
    try:
        return (in_registry or registry()).Quantity(
            magnitude if np.ndim(magnitude) else float(magnitude), " * ".join(f"{n} ** {p}" for n, p in names.items())
        )
    except pint.UndefinedUnitError as error:
        raise UnitError(f"the registry lacks a unit of {unit.label}: {error}") from None


def registry_of(values: Iterable[object]) -> Any:
    return next((value._REGISTRY for value in values if is_quantity(value)), None)  # type: ignore[attr-defined]


def as_typed(quantity: Quantity) -> str:
    """For a design that is built from a dict."""
    _refuse_offset(quantity)
    spelled = {"revolutions_per_minute": "rpm", "revolutions_per_second": "rps", "turn": "rev", "degree": "deg"}
    factors = [
        spelled.get(name) or quantity._REGISTRY.get_symbol(name).replace("Δ", "").replace("delta_", "")
        for name, _ in quantity.unit_items()
    ]
    powers = ["" if power == 1 else f"^({Fraction(power).limit_denominator(99)})" for _, power in quantity.unit_items()]
    digits, _, exponent = f"{float(quantity.magnitude):.14e}".partition("e")
    whole = digits.replace(".", "").rstrip("0") or "0"
    power = int(exponent) - len(whole.lstrip("-")) + 1 if whole.strip("-") else 0
    # With no decimal mark, the number reads the same in any design and is no evidence for either mark.
    number = whole + "0" * power if 0 <= power < 9 else f"{whole}e{power}"
    return f"{number} {'*'.join(map(str.__add__, factors, powers))}".strip()


def as_given(quantity: Quantity) -> dict[str, str]:
    """For [given], which keeps what pint knows of a temperature's kind."""
    if has_offset(quantity):
        zero = type(quantity)(0.0, quantity.units)
        return {"value": as_typed(quantity - zero), "kind": POINT}
    is_delta = quantity.check("[temperature]") and "delta_" in f"{quantity.units:D}"
    return {"value": as_typed(quantity)} | ({"kind": DIFFERENCE} if is_delta else {})
