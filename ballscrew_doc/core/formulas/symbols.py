"""What a calculation speaks of: quantities with a unit and a domain, and choices among words."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal

import numpy as np

from ..message import AND, Message, listed_with
from ..units.unit import Unit
from ..words.digits import FIGURES
from ..words.text import Amount, Text

# A float, or an array. The last axis runs over rows (phases, measured points); a study adds a first axis of points.
Value = Any
_SLACK = 1e-12

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi "
    "chi psi omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}
ACCENTS = {"dot": "\u0307", "ddot": "\u0308", "bar": "\u0304", "hat": "\u0302"}
_MARKS = ACCENTS | {"prime": "′"}


@dataclass(frozen=True)
class Domain:
    """The values that a symbol may take, in SI."""

    low: float = -math.inf
    high: float = math.inf
    low_included: bool = True
    high_included: bool = True
    integer: bool = False

    def contains(self, value: Value) -> Value:
        low_slack, high_slack = (_SLACK * abs(b) if math.isfinite(b) else 0.0 for b in (self.low, self.high))
        above = value >= self.low - low_slack if self.low_included else value > self.low + low_slack
        below = value <= self.high + high_slack if self.high_included else value < self.high - high_slack
        whole = np.round(value) == value if self.integer else True
        return above & below & whole & np.isfinite(value)

    def describe(self, unit: Unit) -> str:
        bounds = []
        if math.isfinite(self.low):
            low = Message("at least ", "mindestens ") if self.low_included else Message("above ", "größer als ")
            bounds.append(low + str(Amount(self.low, unit)))
        if math.isfinite(self.high):
            high = Message("at most ", "höchstens ") if self.high_included else Message("below ", "kleiner als ")
            bounds.append(high + str(Amount(self.high, unit)))
        words = listed_with(AND, bounds)
        if self.integer:
            return listed_with(", ", [Message("a whole number", "eine ganze Zahl"), *([words] if words else [])])
        return words or Message("finite", "endlich")


REAL = Domain()
POSITIVE = Domain(0, low_included=False)
NON_NEGATIVE = Domain(0)
COUNT = Domain(0, integer=True)
FRACTION = Domain(0, 1, low_included=False)


@dataclass(frozen=True, eq=False)
class Symbol:
    name: str
    unit: Unit
    title: Text
    shown: str  # the printed form: what follows the first underscore is the subscript
    domain: Domain = REAL
    topic: str = ""
    key: str = ""  # where a design file gives it
    default: float | None = None
    index: str = ""  # set if there is one value a row; it starts with the letter that counts the rows
    result: bool = False  # wanted for itself, and not only on the way to something else
    usual: tuple[float, float] | None = None  # in its unit; a value outside looks like a slip
    likely: tuple[float, float] | None = None  # the like, but only to judge a number with two readings
    typical: float | None = None  # in its unit, where the middle of `usual` does not fit an ordinary design
    typed_as: Literal["", "bare", "per inch", "symmetric", "ratio"] = ""  # a spelling beyond the number with its unit
    implied_turns: int = 0  # a power of revolution that its unit leaves out: -1 for a lead in mm
    # With a neutral value, it drops out of the formulas unless it is given, or one that it comes `along_with` is.
    neutral: float | None = None
    along_with: tuple[Symbol, ...] = ()
    spread_of: Symbol | None = None  # it repeats this column's values for the rows that belong to each
    spread_by: str = ""  # the name of the link that says which these are, if they are not its parents
    own: bool = False  # declared by the design itself
    kind: str = ""  # of a temperature, where its author says: a point on its scale, or a difference
    bound: bool = False  # the variable of a function, an integral or a search, which has no value outside it
    has_no_value: bool = False  # declared by its unit alone
    figures: int = 0  # how many to print, where its author says
    constant: Fraction | None = None  # of a given pure number, which may then be the exponent of a unit

    @property
    def is_own_step(self) -> bool:
        return self.own and self.result

    @property
    def example(self) -> float:
        """A value of an ordinary design, in SI."""
        bounds = self.usual or self.likely
        return (self.typical or (math.sqrt(bounds[0] * bounds[1]) if bounds and bounds[0] else 1)) * self.unit.scale

    def amount(self, value: float) -> Amount:
        return Amount(float(value), self.unit, self.figures or FIGURES)

    def __repr__(self) -> str:
        return self.name


@dataclass(frozen=True, eq=False)
class Choice:
    key: str
    title: Text
    options: Mapping[str, Text]
    default: str | Callable[[Any], str] | None = None  # a function takes the case, as a rule does
    aliases: Mapping[str, str] = field(default_factory=dict)

    def __repr__(self) -> str:
        return self.key


def shown_from_name(name: str) -> str:
    """tau_perm is τ with the subscript perm; Delta_T is ΔT; sigma1 is σ with the subscript 1; m_dot is ṁ."""
    parts = [part for part in name.split("_") if part] or ["x"]
    stem = parts[0].rstrip("0123456789")
    if stem and stem != parts[0] and (len(stem) == 1 or stem in GREEK):
        parts[:1] = [stem, parts[0][len(stem) :]]
    base, *subscripts = (GREEK.get(part, part) for part in parts)
    if base == "Δ" and subscripts and len(subscripts[0]) == 1 and subscripts[0].isalpha():
        base += subscripts.pop(0)
    # Only next to the letter: the bar of p_max_bar or A_s_bar is more likely a pressure's unit or a rod.
    if subscripts and subscripts[0] in _MARKS and len(base) == 1:
        base += _MARKS[subscripts.pop(0)]
    return base + ("_" + ",".join(subscripts) if subscripts else "")


def shown_as_typed(typed: str) -> str:
    """f'_c is f′ with the subscript c. The names of Greek letters and accents count as they do in a name."""
    plain = re.sub(r"[\\{}$]", "", typed).replace("''", "″").replace("'", "′").replace("’", "′")
    base, _, subscript = plain.partition("_")
    letters = base.rstrip("′″*")
    shown, mark, below = shown_from_name(f"{letters}_{subscript}").partition("_")
    return shown + base[len(letters) :] + mark + below


def with_index(shown: str, index: str) -> str:
    """A list's printed name ends with the letter that counts its rows."""
    if not index or shown.endswith((f"_{index[0]}", f",{index[0]}")):
        return shown
    return shown + ("," if "_" in shown else "_") + index[0]


def whole_key(key: str) -> str:
    """Of guide.centre_of_gravity[z], it is guide.centre_of_gravity."""
    return re.sub(r"\[[a-z]\]$", "", key)
