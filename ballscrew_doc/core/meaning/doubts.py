"""Warnings for users' formulas whose dimensions agree, but whose number is probably not the one that is meant."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import combinations

from ..formulas.dimensions import exact_value
from ..formulas.tree import Call, Comparison, Node, Number, Operation, Pi, Variable, as_text, as_written, is_operation
from ..units.unit import Unit
from ..words.text import Text
from ..words.warnings import WarningText, warning
from .sections import factors_of
from .unit_products import unit_product

_CONVERTS = warning(
    "conversion-factor",
    "The formula of {name} holds {factor}, which looks like a unit conversion. Units are converted for you: "
    "leave it out.",
    "Die Formel für {name} enthält {factor}, wohl eine Einheitenumrechnung. Einheiten werden schon umgerechnet.",
    "A formula holds a number such as 60 or 1000 that converts between the units that were typed. Units are converted"
    " for you, so the factor would count twice.",
)
# These factors hold more than a conversion, so leaving them out would give another wrong number.
_INSTEAD = _CONVERTS.worded(
    Text(
        "The formula of {name} holds {factor}, which looks like a unit conversion. Units are converted for you: write"
        " {right} in place of {typed}.",
        "Die Formel für {name} enthält {factor}, wohl eine Einheitenumrechnung. Einheiten werden schon umgerechnet: "
        "{right} statt {typed} schreiben.",
    )
)
_IN_PLACE_OF = {
    factor: partial(_INSTEAD, right=right, typed=typed.format(factor))
    for factors, right, typed in (
        ((30,), "2*pi*n", "pi*n/{}"),
        ((180,), "phi", "phi*pi/{}"),
        ((9550, 9549, 5252, 63000, 63025), "P/(2*pi*n)", "{}*P/n"),
        ((2000,), "2", "{}"),
        ((120,), "2*f", "{}*f"),
    )
    for factor in factors
}
_HALF_A_TURN = warning(
    "two-pi",
    "In the formula of {name}, a speed is multiplied by π alone. An angular speed is 2*pi*n.",
    "In der Formel für {name} wird eine Drehzahl nur mit π multipliziert. Eine Winkelgeschwindigkeit ist 2*pi*n.",
)
_BARE = warning(
    "bare-number",
    "In the formula of {name}, {number} has no unit and so counts as {taken}. Is '{number} {meant}' meant?",
    "In der Formel für {name} hat {number} keine Einheit und gilt daher als {taken}. Ist '{number} {meant}' gemeint?",
    "A number without a unit stands beside an angle or a percentage. It counts as radians, or as a plain factor.",
)


def doubts(name: str, formula: Node, result: Unit | None = None) -> Iterator[WarningText]:
    """`result` is the unit of a step; a condition has none."""
    parts = list(as_written(formula))
    units = [
        part.unit if isinstance(part, Number) else part.symbol.unit
        for part in parts
        if isinstance(part, Number | Variable)
    ]
    factors = _conversion_factors(parts, units, result)
    yield from (_conversion(factor)(name=name, factor=f"{factor:g}") for factor in factors)
    if _has_half_a_turn(parts):
        yield _HALF_A_TURN(name=name)
    for number, meant in _bare_numbers(parts):
        taken = f"{number.text} rad" if meant == "°" else f"{100 * number.value:g} %"
        yield _BARE(name=name, number=as_text(number), taken=taken, meant=meant)


def _conversion(factor: float) -> Callable[..., WarningText]:
    return _IN_PLACE_OF.get(int(factor)) or _CONVERTS


def _has_half_a_turn(parts: list[Node]) -> bool:
    """pi*n with no other factor, in a formula with no number that could make up for the 2."""
    if any(isinstance(part, Number) for part in parts):
        return False
    products = [part for part in parts if is_operation(part, "*")]
    inner = {operand for product in products for operand in product.operands}
    return any(
        Pi() in product.operands and any(_unit_of(one).label == "rpm" for one in product.operands)
        for product in products
        if product not in inner
    )


def _converts_by_a_thousand(number: float, formula: Node, units: list[Unit], result: Unit | None) -> bool:
    """Whether it turns one typed unit into another, or all of them multiplied out into that of the result."""
    singles = dict.fromkeys(Unit(((name, abs(power)),)) for one in units for name, power in one.factors)
    pairs = [*combinations(singles, 2), *combinations(dict.fromkeys(units), 2)]
    ratios = [one.scale / other.scale for one, other in pairs if one.dimension == other.dimension]
    if any(math.isclose(1000, size) for ratio in ratios for size in (ratio, 1 / ratio)):
        return True
    by_hand = unit_product(formula)
    if not result or by_hand.dimension != result.dimension:
        return False
    sides = [side for factor, side in factors_of(formula) if exact_value(factor) == number] or [1, -1]
    ratio = by_hand.scale / result.scale
    return any(math.isclose(1000.0**side, ratio * per) for side in sides for per in (1, 60, 1 / 60))


def _conversion_factors(parts: list[Node], units: list[Unit], result: Unit | None) -> list[float]:
    """The habits of a pocket calculator."""
    numbers = {part.value for part in parts if isinstance(part, Number) and not part.unit.factors}
    names = {factor for one in (*units, result or Unit()) for factor, _ in one.factors}
    has_pi = any(isinstance(part, Pi) for part in parts)
    suspects: dict[float, bool] = {
        9550: True,
        9549: True,
        60000: bool(names & {"rpm", "min"}),
        60: bool(names & {"rpm", "min", "h"}),
        30: has_pi and bool(names & {"rpm", "min"}),
        3600: "h" in names,
        180: has_pi,
        100: "%" in names,
        **{
            factor: factor in numbers and _converts_by_a_thousand(factor, parts[0], units, result)
            for factor in (1000, 2000)
        },
        120: {"Hz", "rpm"} <= names,
        1.8: {"°C", "°F"} <= names and _has_freezing_point(parts),
        9: {"°C", "°F"} <= names and _has_freezing_point(parts) and 5 in numbers,
        3.6: {"km", "h"} <= names,
        600: {"bar", "l"} <= names,
        12: has_pi and {"in", "ft", "rpm"} <= names,
        **dict.fromkeys((144, 1728), "ft" in names and bool(names & {"in", "psi", "ksi"})),
        **dict.fromkeys((550, 1714, 3960, 5252, 33000, 63000, 63025), "hp" in names),
    }
    return sorted(numbers & {factor for factor, suspect in suspects.items() if suspect})


def _has_freezing_point(parts: list[Node]) -> bool:
    return any(isinstance(part, Number) and (part.text, part.unit.label) == ("32", "°F") for part in parts)


def _unit_of(node: Node) -> Unit:
    if isinstance(node, Call) and node.function.shape == "mirrored":
        return _unit_of(node.operands[0])
    return node.symbol.unit if isinstance(node, Variable) else node.unit if isinstance(node, Number) else Unit()


def _bare_numbers(parts: list[Node]) -> Iterator[tuple[Number, str]]:
    for part in (part for part in parts if isinstance(part, Operation)):
        bare = [n for n in part.operands if isinstance(n, Number) and n.value and not n.unit.factors]
        beside = {_unit_of(operand).label for operand in part.operands}
        function = part.function if isinstance(part, Call) else None
        alike = isinstance(part, Comparison) or is_operation(part, "+", "-") or (function and function.shape == "picks")
        for number in bare:
            if (alike and "°" in beside) or (function and function.takes == "angle" and number.value > math.tau):
                yield number, "°"
            elif alike and "%" in beside and number.value > 1:
                yield number, "%"
