"""Values that can be read, but were more likely meant in another way."""

import re
from collections.abc import Iterator

from ...core.formulas.symbols import Symbol
from ...core.model.inputs import Given
from ...core.units.unit import Unit, unit
from ...core.words.text import Amount
from ...core.words.warnings import WarningText, warning

_A_FRACTION = re.compile(r"\s*[-+]?[0-9]+/[0-9]")
_IN_FRACTIONS = [unit(name).dimension for name in ("", "m", "s", "W")]

_MEGA = warning(
    "unit-prefix",
    "{place}: {unit} is read with M for a million. For a thousandth, write a small m.",
    "{place}: In {unit} steht M für eine Million. Für ein Tausendstel ein kleines m schreiben.",
    "A unit has a prefix that is rare in this place and easily typed for another: M for m, or d for da.",
)
_DECI = warning(
    "unit-prefix",
    "{place}: dN is read as a tenth of a newton. For ten newtons, write daN.",
    "{place}: dN gilt als ein Zehntel Newton. Für zehn Newton daN schreiben.",
)
_BARE_M = warning(
    "unit-prefix",
    "{place}: M was read as metres. For millions, write them like 30e6 cycles.",
    "{place}: M wurde als Meter gelesen. Millionen wie 30e6 Zyklen schreiben.",
)
_FRACTION = warning(
    "read-as-fraction",
    "{place}: “{typed}” was read as a fraction, {value}. Give one number.",
    "{place}: „{typed}“ wurde als Bruch gelesen, {value}. Eine einzelne Zahl angeben.",
    "A value such as 3/4 kN was read as a fraction, though it may be two values.",
)
_A_FIT = re.compile(r"[\d.,]+ ?(?:(?:mm )[A-Za-z]|[A-Za-ln-z])(?:[5-9]|1[0-3])")
_FIT = warning(
    "fit-read-as-unit",
    "{place}: “{typed}” was read as a value in {unit}. If a fit is meant, give its limits, as in 20 mm +0.021/0 mm.",
    "{place}: „{typed}“ wurde als Wert in {unit} gelesen. Für eine Passung die Abmaße angeben, etwa 20 mm +0.021/0 mm.",
    "A tolerance class such as H7 or h6 is also a unit with an exponent. The tables of ISO 286 are not built in.",
)
_HERTZ = warning(
    "speed-in-hertz",
    "{place}: a speed in Hz counts revolutions, not a stepper's pulses or the frequency of the supply. Give it in rpm.",
    "{place}: Eine Drehzahl in Hz zählt Umdrehungen, nicht Schrittpulse oder die Speisefrequenz. In 1/min angeben.",
    "A motor's speed in Hz counts its revolutions, while data sheets use Hz for pulses or for the supply.",
)


def of_unit(place: object, typed_unit: Unit, symbol: Symbol) -> Iterator[WarningText]:
    if any(name in ("Ms", "Mm") for name, _ in typed_unit.factors) and not symbol.key.startswith("requirements.life"):
        yield _MEGA(place=place, unit=typed_unit.label)
    if any(name == "dN" for name, _ in typed_unit.factors):
        yield _DECI(place=place)
    if typed_unit.label in ("Hz", "kHz") and symbol.key.startswith("drive.motor_"):
        yield _HERTZ(place=place)


def of_a_life(typed: str, symbol: Symbol) -> Iterator[WarningText]:
    if symbol.key == "requirements.life" and re.search(r"[0-9] ?M$", typed):
        yield _BARE_M(place=symbol.key)


def of_fraction(place: object, typed: str, value: float, symbol: Symbol) -> Iterator[WarningText]:
    """Half an inch is usual, but 3/4 kN may be two forces."""
    if _A_FRACTION.match(typed) and symbol.unit.dimension not in _IN_FRACTIONS:
        yield _FRACTION(place=place, typed=typed, value=Amount(value, symbol.unit))


def of_a_fit(place: str, given: Given) -> Iterator[WarningText]:
    if given.typed_unit and _A_FIT.fullmatch(given.typed.lstrip("Øø⌀ ")):
        yield _FIT(place=place, typed=given.typed, unit=given.typed_unit.label)
