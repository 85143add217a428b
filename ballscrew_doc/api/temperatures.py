"""Temperatures that are passed from Python: what a value says of its kind, and its conversion."""

from collections.abc import Mapping

import numpy as np

from ..core.errors import UnitError
from ..core.formulas.symbols import Symbol, Value
from ..core.meaning.temperatures import COLDEST_POINT, DIFFERENCE, POINT, on_scale_of
from ..core.meaning.zeros import is_temperature, zero_of
from ..core.units.unit import Unit, unit
from ..design.values.numbers import Convention
from ..design.values.quantities import read_quantity
from .quantities import Quantity, has_offset, is_quantity, to_quantity, to_si

Kinds = Mapping[str, str]  # by the symbol's name


def _is_delta(quantity: Quantity) -> bool:
    return any(name.startswith("delta_") for name, _ in quantity.unit_items())


def kind_shown(value: object, symbol: Symbol) -> str | None:
    """degC is a point, and delta_degC a difference."""
    if not is_temperature(symbol.unit) or not is_quantity(value):
        return None
    return POINT if has_offset(value) else DIFFERENCE if _is_delta(value) else None


def scale_of(value: object, symbol: Symbol) -> Unit:
    return (isinstance(value, str) and read_quantity(value, [symbol], Convention())[1].typed_unit) or unit("K")


def is_surely_warm(value: object, symbol: Symbol) -> bool:
    """In kelvin, and too large for a difference."""
    if not is_temperature(symbol.unit) or kind_shown(value, symbol):
        return False
    return bool(np.all(to_si(value, symbol) >= COLDEST_POINT)) and not zero_of(scale_of(value, symbol))


def held(value: object, symbol: Symbol, kind: str | None) -> Value:
    """The value in SI, and that of a point on its symbol's scale."""
    shown = kind_shown(value, symbol)
    if shown and kind and shown != kind:
        fix = "kelvin or delta_degC" if kind == DIFFERENCE else "kelvin or degC"
        raise UnitError(f"{symbol.name} is a {kind} here; pass {fix}, not {value.units}")  # type: ignore[attr-defined]
    if POINT not in (shown, kind):
        return to_si(value, symbol)
    absolute = value.to("kelvin") if shown else value  # type: ignore[attr-defined]
    return on_scale_of(symbol, to_si(absolute, symbol), scale_of(absolute, symbol))


def as_passed(value: Value, shown_in: Unit, kind: str | None) -> object:
    """A result in the form that says just what is known of its kind."""
    if kind is None:
        return f"{value / shown_in.scale:.15e} {shown_in.label}"
    celsius = value + float(zero_of(shown_in) - zero_of(unit("°C"))) if kind == POINT else value
    return to_quantity(celsius, unit("°C"), kind=kind)
