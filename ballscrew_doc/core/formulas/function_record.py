"""All that the program knows of one built-in function. The parser and every walker of a formula read it from here."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from .symbols import Value


@dataclass(frozen=True, eq=False)
class BuiltIn:
    """In its formulas, a and b are the first two arguments, x is the one in question, and y is the function's value."""

    name: str
    meaning: str  # its line in the manual
    example: str  # a call, which the manual shows with its value and the tests take through every walker
    number: Callable[..., Value]  # on numpy arrays
    slopes: Sequence[str]  # by each argument; the last holds for any further ones, and none if it `picks`
    # Where sympy or mpmath have it under another name, that name. Else a function of the library and the arguments.
    in_sympy: str | Callable[..., Any] = ""
    in_mpmath: str | Callable[..., Any] = ""
    arguments: tuple[int, int] = (1, 1)  # the least and the most
    synonyms: Sequence[str] = ()
    inverse: Sequence[str] = ()  # each x that gives y, where c is the other argument; the principal one last
    domain: str = ""  # a condition for it to have a value
    undefined: str = ""  # the message where it has none, with {whole}, {a} and {b}

    # Units. "alike" arguments may have any dimension, but all the same. An "angle" takes its 2π from revolutions.
    takes: Literal["pure", "angle", "alike"] = "pure"
    # A fraction is that power of the arguments' unit. A "whole" number may count revolutions or anything else.
    gives: Literal["pure", "angle", "whole"] | Fraction = "pure"
    needs_absolute_zero: bool = True  # False if it can take a temperature as a factor, on its own scale

    # Its graph. One that "picks" gives one of its arguments. A "mirrored" one gives its argument or minus that.
    shape: Literal["smooth", "picks", "mirrored", "jumps"] = "smooth"
    has_a_cut: bool = False  # it is smooth but for a jump along one line
    period: Literal[0, 180, 360] = 0  # in degrees
    never_negative: bool = False

    # For proofs and ranges. With a trend, its interval follows from the ends of the part of `span` that a is in.
    trend: Literal["", "rises", "falls"] = ""  # in a, or in all arguments if it picks; strictly if it is smooth
    trend_where: str = ""  # a condition on a, if it keeps to its trend only there; it then needs an `interval`
    span: tuple[float, float] = (-math.inf, math.inf)
    # Without a trend: a formula in other functions, or a function of mpmath.iv and the arguments. With neither,
    # it is not enclosed, and ranges are searched.
    interval: str | Callable[..., Any] = ""
    facts: Sequence[str] = ()  # true wherever it has a value; they are all that z3 knows of it

    # In a spreadsheet, with {a} and {b} or {all} for its arguments. By default its name in capitals, with them all.
    # None if spreadsheets have it with fewer than nine digits.
    spreadsheet: str | None = ""

    # On the page. By default its name and its arguments in brackets.
    shown: str = ""  # another name
    fences: str = ""  # two brackets in the place of a name
    has_an_order: bool = False  # its first argument stands as a subscript: J₁(x)
    bare: bool = False  # a simple argument needs no brackets, and a power stands at the name: sin² α

    def applied_in(self, library: Any, form: str | Callable[..., Any], arguments: Sequence[Any]) -> Any:
        """`form` is `in_sympy` or `in_mpmath`."""
        return form(library, *arguments) if callable(form) else getattr(library, form or self.name)(*arguments)

    @property
    def power(self) -> Fraction:
        """To which the arguments' unit is raised."""
        return self.gives if isinstance(self.gives, Fraction) else Fraction(0)

    @property
    def is_transcendental(self) -> bool:
        return self.shape == "smooth" and not self.power

    @property
    def root(self) -> int:
        """2 for a square root, 3 for a cube root, and 0 for what is no root."""
        return self.power.denominator if 0 < self.power < 1 else 0

    @property
    def passes_units_on(self) -> bool:
        """Whether its value grows with its arguments' unit, without a jump."""
        return bool(self.power) and self.shape != "jumps"
