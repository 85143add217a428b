"""Units and dimensions. Inside the program every value is a float in SI; a unit says how to read and show it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, cached_property, lru_cache

from ..errors import UnitError
from ..message import AND, Message, listed_with
from .names import BASES, pint_name, split_prefix
from .rotation import Rotation, turn_factor
from .sizes import size_of
from .spelling import Factors, other_readings, read_factors

_JSON_LABELS = {"°": "deg", "N·m/(mm²·min)": "N/mm²·m/min"}
_TURNS = {"rev", "rpm", "Hz"}
_COUNTED = {"cycles", "strokes"}
_ANGLES = {"°", "rad", "arcmin", "arcsec"}


@dataclass(frozen=True)
class Dimension:
    """Exact exponents of length, mass, time, temperature, current, substance and luminous intensity."""

    exponents: tuple[Fraction | int, ...] = (0,) * len(BASES)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b if b else a for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __pow__(self, power: Fraction | int) -> Dimension:
        power = power.numerator if power.denominator == 1 else power
        return self if power == 1 else Dimension(tuple(a * power if a else a for a in self.exponents))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    @property
    def has_name(self) -> bool:
        """Else its usual unit is a product of base units."""
        return self in _kinds()

    @property
    def usual_unit(self) -> Unit:
        known = _kinds().get(self)
        base = tuple(
            (name, Fraction(power)) for name, power in zip(BASES.values(), self.exponents, strict=True) if power
        )
        return known[1] if known else Unit(base)

    def __str__(self) -> str:
        known = _kinds().get(self)
        return (
            known[0] if known else Message("a quantity in {unit}", "eine Größe in {unit}", unit=self.usual_unit.label)
        )


DIMENSIONLESS = Dimension()


@cache
def _definition(name: str) -> tuple[float, Dimension]:
    scale, exponents = size_of(name)
    return scale, Dimension(tuple(map(_exponent, exponents.split())))


def _exponent(text: str) -> Fraction | int:
    """Whole exponents stay ints, since arithmetic on fractions would be much of the time that a start takes."""
    return Fraction(text) if "/" in text else int(text)


def _stem(name: str) -> str:
    return (split_prefix(name) or ("", name))[1]


def power_label(exponent: Fraction) -> str:
    if exponent.denominator != 1:
        return f"^({exponent})"
    return "" if exponent == 1 else str(exponent).translate(str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"))


@dataclass(frozen=True)
class Unit:
    factors: Factors = ()
    on_pages: Unit | None = field(default=None, compare=False)  # a handier one, where its author named none
    is_difference: bool = field(default=False, compare=False)  # of a temperature, which may then be shown in °F

    @cached_property
    def scale(self) -> float:
        return math.prod((_definition(name)[0] ** float(power) for name, power in self.factors), start=1.0)

    @cached_property
    def dimension(self) -> Dimension:
        found = DIMENSIONLESS
        for name, power in self.factors:
            found *= _definition(name)[1] ** power
        return found

    @cached_property
    def rotation(self) -> Rotation:
        if self.label == "1/min":  # 1/min is how engineers write rpm
            return Fraction(1), Fraction(0)
        turns = sum((power for name, power in self.factors if _stem(name) in _TURNS), Fraction(0))
        return turns, sum((power for name, power in self.factors if _stem(name) in _ANGLES), Fraction(0))

    @cached_property
    def label(self) -> str:
        above = "·".join(name + power_label(power) for name, power in self.factors if power > 0)
        below = [name + power_label(-power) for name, power in self.factors if power < 0]
        if len(below) > 1:
            return f"{above or 1}/({'·'.join(below)})"
        return f"{above or 1}/{below[0]}" if below else above

    @property
    def json_label(self) -> str:
        return _JSON_LABELS.get(self.label, self.label)

    def pint_names(self) -> dict[str, float]:
        if self.label == "1/min":
            return {"rpm": 1}
        return {pint_name(name): int(power) if power.denominator == 1 else float(power) for name, power in self.factors}

    @property
    def counted(self) -> set[str]:
        """What a pure number counts, where that is neither revolutions nor nothing."""
        return {name for name, _ in self.factors if name in _COUNTED} if self.dimension == DIMENSIONLESS else set()

    def accepts(self, typed: Unit) -> bool:
        """The same dimension is not enough where there is none: an angle is no count and no percentage."""
        if typed.dimension != self.dimension or typed.counted != self.counted:
            return False
        if self.dimension != DIMENSIONLESS:
            if any(name in _COUNTED for name, _ in typed.factors):  # strokes a minute are no speed of the screw
                return False
            return not typed.rotation[1] or any(self.rotation) or self.label == "1/s"
        if any(self.rotation):
            return bool(typed.rotation[0] or (typed.rotation[1] and self.rotation[1]))
        return not typed.rotation[1]

    def si_factor_for(self, target: Unit) -> float:
        """From a number in this unit to the SI value of a symbol that is shown in `target`."""
        return self.scale * turn_factor(self.rotation, target.rotation)

    @property
    def kind(self) -> str:
        if self.dimension == DIMENSIONLESS and any(self.rotation):
            return (
                Message("an angle", "ein Winkel")
                if self.rotation[1]
                else Message("a number of revolutions", "eine Anzahl von Umdrehungen")
            )
        if self.counted:
            return Message(
                "a number of {counted}", "eine Anzahl von {counted}", counted=listed_with(AND, sorted(self.counted))
            )
        return Message("a percentage", "ein Prozentwert") if self.label == "%" else str(self.dimension)


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    return Unit(read_factors(text))


def unit_for(text: str, fits: Callable[[Unit], bool]) -> Unit:
    """As it is typed, unless that does not fit and just one other letter case does, as for a life of 20000 H."""
    try:
        if fits(unit(text)):
            return unit(text)
    except UnitError:
        pass
    fitting = [reading for factors in dict.fromkeys(other_readings(text)) if fits(reading := Unit(factors))]
    return fitting[0] if len(fitting) == 1 else unit(text)


@cache
def _kinds() -> dict[Dimension, tuple[str, Unit]]:
    kinds = {
        "": Message("a pure number", "eine reine Zahl"),
        "mm": Message("a length", "eine Länge"),
        "mm^2": Message("an area", "eine Fläche"),
        "mm^3": Message("a volume", "ein Volumen"),
        "mm^4": Message("a second moment of area", "ein Flächenträgheitsmoment"),
        "kg": Message("a mass", "eine Masse"),
        "s": Message("a time", "eine Zeit"),
        "K": Message("a temperature difference", "eine Temperaturdifferenz"),
        "N": Message("a force", "eine Kraft"),
        "N*m": Message("a torque", "ein Moment"),
        "N/mm^2": Message("a stress", "eine Spannung"),
        "N/µm": Message("a rigidity", "eine Steifigkeit"),
        "W": Message("a power", "eine Leistung"),
        "1/s": Message("a rotational speed", "eine Drehzahl"),
        "m/s": Message("a linear speed", "eine Geschwindigkeit"),
        "m/s^2": Message("an acceleration", "eine Beschleunigung"),
        "kg/m^3": Message("a density", "eine Dichte"),
        "kg*m^2": Message("a moment of inertia", "ein Massenträgheitsmoment"),
        "1/K": Message("an expansion per kelvin", "eine Dehnung je Kelvin"),
    }
    return {unit(text).dimension: (kind, unit(text)) for text, kind in kinds.items()}
