"""Revolutions and radians in users' formulas. Their powers are followed through a formula as its dimensions are.

Both count as 1, so `2*pi*n` and `L/n` come out as an engineer writes them. Where the two meet with no π, the 2π is
put in here, and the dossier prints it. Where a revolution appears or vanishes with no π, that is a doubt.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import permutations
from typing import NamedTuple, assert_never

from ..errors import FormulaError
from ..formulas.dimensions import dimension_of, exact_value
from ..formulas.symbols import Symbol
from ..formulas.tree import (
    Applied,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Compound,
    Conditional,
    Extreme,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    Operation,
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    Variable,
    as_text,
    as_written,
    binary,
    is_operation,
    rewritten,
    substituted,
    symbols_in,
)
from ..units.rotation import Rotation
from ..units.unit import DIMENSIONLESS, Unit, unit
from ..words.readings import Flip, OtherReading, TwoReadings
from . import rotation_readings as say
from .sections import without_sections

_NEITHER: Rotation = (Fraction(0), Fraction(0))
_TURNS: Rotation = (Fraction(1), Fraction(0))
_RADIANS: Rotation = (Fraction(0), Fraction(1))
_PER_CYCLE: Rotation = (Fraction(-1), Fraction(0))
_TWO_PI = binary("*", Number("2"), Pi())
_RATE = unit("1/s").dimension
# A term and its powers. They are None where it has a π of its own, and so converts by itself.
Followed = tuple[Node, Rotation | None]


class Doubt(NamedTuple):
    readings: TwoReadings
    term: Node
    turns: Fraction  # in the other reading, the term has this power of 2π


@dataclass
class _Follower:
    implied: bool = False  # whether a built-in lead or a wavelength in mm counts as mm/rev
    has_pi: bool = False
    past_pi: bool = False  # whether a π counts as any other number
    doubts: list[Doubt] = field(default_factory=list)

    def follow(self, node: Node) -> Followed:
        match node:
            case Number():
                return node, node.unit.rotation
            case Variable(symbol):
                turns, radians = symbol.unit.rotation
                return node, (turns + _implied_turns(symbol) * self.implied, radians)
            case Pi():
                return node, _NEITHER if self.past_pi else None
            case Applied():  # its formula and its arguments were fitted to their own units
                return node, node.function.unit.rotation
            case TableCell():
                return node, node.cells[0].unit.rotation
            case Calculus():
                variable, term, *places = node.operands
                (term, outer), inner = self.follow(term), self.follow(variable)[1]
                # A radian is a pure number to calculus: the integral of a sine is no angle.
                inner = _times(inner and (inner[0], Fraction(0)), Fraction(1 if node.name == "integral" else -1))
                return replace(node, operands=(variable, term, *places)), _joined(outer, inner)
            case Extreme():
                whole, each = self.each(node)
                return whole, each[0 if node.is_place else 1]
            case Conditional():
                terms, powers = self.alike(node.operands[1:])
                return replace(node, operands=(self.follow(node.operands[0])[0], *terms)), powers
            case Comparison() | Arithmetic("+" | "-" | "neg"):
                terms, powers = self.alike(node.operands)
                return replace(node, operands=terms), powers
            case Call():
                return self.of_a_call(node)
            case Arithmetic():
                whole, (first, second) = self.each(node)
                if node.name == "^":
                    return whole, _times(first, exact_value(node.operands[1], given=True) or Fraction(0))
                powers = _joined(first, _times(second, Fraction(1 if node.name == "*" else -1)))
                if powers and not self.has_pi and _leaves_a_revolution(whole, first, second):
                    self.doubts.append(Doubt(say.LEFT_OVER, whole, powers[0]))
                return whole, powers
            case Logic():
                return self.each(node)[0], None
            case OverRows() | RunningSum() | Item() | RowByRow() | Search() | System():
                whole, each = self.each(node)
                telling = node.position if isinstance(node, System) else int(isinstance(node, RowByRow))
                return whole, _NEITHER if node.name == "count" else each[telling]
            case Lookup():
                values, powers = self.follow(node.operands[2])
                return replace(node, operands=(*self.alike(node.operands[:2])[0], values)), powers
            case _:
                assert_never(node)

    def each(self, node: Compound) -> tuple[Compound, list[Rotation | None]]:
        followed = [self.follow(operand) for operand in node.operands]
        return replace(node, operands=tuple(part for part, _ in followed)), [powers for _, powers in followed]

    def of_a_call(self, node: Call) -> Followed:
        function = node.function
        if function.gives == "whole":
            return self.each(node)[0], None
        if function.takes == "alike":
            terms, powers = self.alike(node.operands)
        else:
            wanted = _RADIANS if function.takes == "angle" else _NEITHER
            terms, powers = tuple(self.fitted(self.follow(operand), wanted) for operand in node.operands), None
        given = (
            _RADIANS if function.gives == "angle" else _times(powers, function.power) if function.power else _NEITHER
        )
        return replace(node, operands=terms), given

    def alike(self, terms: Sequence[Node]) -> tuple[tuple[Node, ...], Rotation | None]:
        """Terms that are added or compared. Radians win over revolutions; a bare number goes with either."""
        followed = [self.follow(term) for term in terms]
        telling = [powers for term, powers in followed if powers and exact_value(term) is None]
        if not telling:
            return tuple(term for term, _ in followed), None if any(p is None for _, p in followed) else _NEITHER
        common = min(telling, key=lambda powers: (all(powers), not powers[1], not powers[0]))
        fitted = (
            term if exact_value(term) is not None else self.fitted((term, powers), common, inner=True)
            for term, powers in followed
        )
        return tuple(fitted), common

    def fitted(self, followed: Followed, wanted: Rotation, inner: bool = False) -> Node:
        term, powers = followed
        if powers is not None and powers[0] == wanted[0] != 0 and powers[1] and not wanted[1]:
            return _with_two_pi(term, -powers[1])  # pulses a second times a step angle, in rpm
        if powers is None or powers[0] == wanted[0]:
            return term
        turns = powers[0] - wanted[0]
        if powers[1] != wanted[1]:
            return _with_two_pi(term, turns)
        if not (inner and self.has_pi) and not _is_period(term):
            self.doubts.append(Doubt(say.APPEARS if not powers[0] and turns < 0 else say.VANISHES, term, turns))
        return term


def _is_wavelength(name: str, shown_in: Unit) -> bool:
    is_named = name.partition("_")[0] in ("lambda", "lam", "λ", "wavelength")
    return is_named and shown_in.dimension == unit("m").dimension and not any(shown_in.rotation)


def _implied_turns(symbol: Symbol) -> int:
    return symbol.implied_turns or -_is_wavelength(symbol.name, symbol.unit)


def _times(powers: Rotation | None, exponent: Fraction) -> Rotation | None:
    return powers and (powers[0] * exponent, powers[1] * exponent)


def _joined(first: Rotation | None, second: Rotation | None) -> Rotation | None:
    return first and second and (first[0] + second[0], first[1] + second[1])


def _with_two_pi(term: Node, power: Fraction) -> Node:
    size = abs(power)
    exponent: Node = Number(str(size.numerator))
    exponent = exponent if size.denominator == 1 else binary("/", exponent, Number(str(size.denominator)))
    factor = _TWO_PI if size == 1 else binary("^", _TWO_PI, exponent)
    return binary("*", factor, term) if power > 0 else binary("/", term, factor)


def _is_period(term: Node) -> bool:
    """f = 1/T and T = 1/f are how a period is defined, and 2/f are two periods."""
    return (
        isinstance(term, Operation)
        and is_operation(term, "/")
        and exact_value(term.operands[0]) is not None
        and isinstance(term.operands[1], Variable | Number)
        and unit("s").dimension in (dimension_of(term), dimension_of(term.operands[1]))
    )


def _has_pi(node: Node) -> bool:
    return any(isinstance(part, Pi) for part in as_written(node))


def _pi_powers(node: Node) -> tuple[Fraction, Fraction]:
    """How many π stand above the fraction bar, and how many below."""
    if not isinstance(node, Operation) or isinstance(node, Applied):
        return Fraction(isinstance(node, Pi)), Fraction(0)
    parts = [_pi_powers(operand) for operand in node.operands]
    power = node.function.power if isinstance(node, Call) and node.function.root else None
    if power := exact_value(node.operands[1], given=True) if node.name == "^" else power:
        above, below = parts[0] if power > 0 else parts[0][::-1]
        return above * abs(power), below * abs(power)
    if is_operation(node, "*", "/"):
        second = parts[1] if node.name == "*" else parts[1][::-1]
        return parts[0][0] + second[0], parts[0][1] + second[1]
    return max(above for above, _ in parts), max(below for _, below in parts)


def _is_angular_speed(term: Node) -> bool:
    """Just 2*pi*n."""
    if not is_operation(term, "*"):
        return False
    factor, speed = term.operands
    return factor == _TWO_PI and isinstance(speed, Variable) and speed.symbol.unit.rotation == _TURNS


def _names_an_angular_speed(name: str) -> bool:
    return name.partition("_")[0].lower() in ("omega", "om", "ω")


def _leaves_a_revolution(product: Compound, first: Rotation | None, second: Rotation | None) -> bool:
    """Omega/sqrt(k/m) is a ratio of frequencies, and so is Omega*sqrt(m/k). n*t counts revolutions."""
    for (speed, other), powers in ((product.operands, (first, second)), (product.operands[::-1], (second, first))):
        if powers == (_TURNS, _NEITHER) and dimension_of(speed) == _RATE and dimension_of(product) == DIMENSIONLESS:
            is_a_root = isinstance(other, Call) and bool(other.function.root)
            return not _is_period(other) and (product.name == "/" or is_a_root)
    return False


def _stays_a_rate(name: str, node: Node, wanted: Unit | None) -> bool:
    """From given values in 1/s to a result in 1/min, with no factor that has a dimension."""

    def is_plain(shown_in: Unit) -> bool:
        return shown_in.dimension == _RATE and shown_in.label.startswith("1/")

    rates = [s for s in symbols_in(node) if is_plain(s.unit) and not s.result and not _names_an_angular_speed(s.name)]
    if not (wanted and is_plain(wanted) and rates) or _names_an_angular_speed(name):
        return False
    rest = substituted(node, dict.fromkeys(rates, Number("1")))
    try:
        return dimension_of(rest) == DIMENSIONLESS and _Follower().follow(rest)[1] == _NEITHER
    except FormulaError:
        return False


def _omegas_in_revolutions(term: Node) -> list[Symbol]:
    """A formula that is written for ω has no 2π for it, whatever other π it has."""
    converted = {symbol for part in as_written(term) if _is_angular_speed(part) for symbol in symbols_in(part)}
    named = (one for one in symbols_in(term) if _names_an_angular_speed(one.name))
    return [one for one in named if one.unit.rotation == _TURNS and one not in converted]


def _despite_pi(node: Node, wanted: Unit | None, implied: bool) -> list[Doubt]:
    """A π may be that of a circle's area. One that converts comes once for each revolution."""
    follower = _Follower(implied, past_pi=True)
    sides = [(node, wanted.rotation)] if wanted else []
    for comparison in (part for part in as_written(node) if isinstance(part, Comparison)):
        sides += [(a, follower.follow(b)[1]) for a, b in permutations(comparison.operands) if not _has_pi(b)]  # type: ignore[misc]
    for side, target in sides:
        powers, (above, below) = follower.follow(side)[1], _pi_powers(without_sections(side))
        if powers is None or target is None or not _has_pi(side) or is_operation(side, "+", "-"):
            continue
        turns = powers[0] - target[0]
        # π/2 · √(EI/µ)/l² is a frequency: its π² has been divided by 2π.
        if turns > above or (-turns > below and above != -turns):
            return [Doubt(say.APPEARS if not powers[0] and turns < 0 else say.VANISHES, side, turns)]
        is_an_angle = sum(powers) > 0 and any(map(_is_angular_speed, as_written(side)))
        if is_an_angle and target[0] > 0 and above - below > turns >= 0:
            return [Doubt(say.APPEARS, side, Fraction(-1))]
        if target == _RADIANS and powers == _NEITHER and below - above == 1 and dimension_of(side) == _RATE:
            return [Doubt(say.PER_TURN, side, Fraction(1))]
        if turns and (omegas := _omegas_in_revolutions(side)):
            return [Doubt(say.VANISHES, Variable(omegas[0]), Fraction(1))]
        speeds = [s for s in symbols_in(side) if s.name.partition("_")[0] == "n" and s.unit.rotation == _RADIANS]
        if speeds and above >= powers[1] - target[1] > 0 and not turns:
            return [Doubt(say.TWICE, Variable(speeds[0]), Fraction(-1))]
    return []


def reconciled(
    name: str, node: Node, wanted: Unit | None = None, flip: Flip | None = None, is_unit_named: bool = True
) -> tuple[Node, list[OtherReading]]:
    """The formula with each 2π that its units call for, and the doubt that remains. A condition has no `wanted`."""
    counts_revolutions = is_unit_named and wanted is not None and wanted.rotation == _TURNS
    readings = []
    is_wavelength = wanted is not None and _is_wavelength(name, wanted)
    for implied in (True, False) if is_wavelength or any(map(_implied_turns, symbols_in(node))) else (False,):
        follower = _Follower(implied, _has_pi(node))
        followed = follower.follow(node)
        is_plain = wanted is None or exact_value(node) is not None
        target = None if wanted is None else _PER_CYCLE if is_wavelength and implied else wanted.rotation
        tree = followed[0] if is_plain or target is None else follower.fitted(followed, target)
        if follower.has_pi and not follower.doubts:
            follower.doubts += _despite_pi(node, wanted, implied)
        doubts = [one for one in follower.doubts if not (counts_revolutions and one.readings is say.LEFT_OVER)]
        readings.append((tree, doubts[:1]))
    tree, doubts = min(readings, key=lambda reading: len(reading[1]))
    if not doubts or _stays_a_rate(name, node, wanted):
        return tree, []
    (declared, term, turns), own_flip = doubts[0], Flip(name, as_text(doubts[0].term))
    if flip == own_flip:
        return rewritten(tree, lambda part: _with_two_pi(part, turns) if part == term else None), []
    return tree, [declared(own_flip, name=name, term=as_text(term)[:80])]


def usual_unit(node: Node) -> Unit:
    """A unit for a result whose author names none."""
    dimension, powers = dimension_of(node) or DIMENSIONLESS, _Follower().follow(node)[1]
    if powers is None or converts_itself(node):
        return dimension.usual_unit
    special = {_TURNS: ("rev", "1/min"), _RADIANS: ("deg", "rad/s")}.get(powers, ())
    return next((unit(text) for text in special if unit(text).dimension == dimension), dimension.usual_unit)


def converts_itself(node: Node) -> bool:
    """Whether it has a π that reaches its result. Stored results in plain units rest on this."""
    if isinstance(node, Applied) or (isinstance(node, Call) and not node.function.passes_units_on):
        return False
    if isinstance(node, Operation):
        counted = node.operands[1:] if isinstance(node, Conditional) else node.operands
        return any(map(converts_itself, counted[:1] if isinstance(node, OverRows) or node.name == "^" else counted))
    return isinstance(node, Pi)
