"""The factor of a unit as an exact number, for proofs: 1 ksi is 1 kip/in² to the last digit."""

import re
from fractions import Fraction
from functools import cache

from .names import DEFINITIONS, PINT_NAMES, PREFIXES, split_prefix

_PARTS_OF_PI = {"degree": 180, "arcminute": 180 * 60, "arcsecond": 180 * 3600}
_NOT_A_PLAIN_FACTOR = {
    "gram": Fraction(1, 1000),
    "revolutions_per_minute": Fraction(1, 60),
    "delta_degree_Fahrenheit": Fraction(5, 9),
}


@cache
def _factors() -> dict[str, Fraction]:
    lines = re.findall(r"(?m)^(\w+)-? = ([0-9]+(?:/[0-9]+)?)(?= [*=]|$)", DEFINITIONS.read_text("utf-8"))
    return {name: Fraction(factor) for name, factor in lines} | _NOT_A_PLAIN_FACTOR


def exact_factor(printed: str) -> tuple[Fraction, bool]:
    """The factor to SI, and whether π multiplies it."""
    prefix, unit = split_prefix(printed) or ("", printed)
    name = PINT_NAMES[unit]
    if name in _PARTS_OF_PI:
        return Fraction(1, _PARTS_OF_PI[name]), True
    return _factors().get(PREFIXES.get(prefix, ""), Fraction(1)) * _factors().get(name, Fraction(1)), False
