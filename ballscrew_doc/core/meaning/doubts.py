"""Warnings for users' formulas whose dimensions agree, but whose number is probably not the one that is meant."""

import math
from collections.abc import Iterator

from ..formulas.tree import Call, Comparison, Node, Number, Operation, Pi, Variable, as_text, as_written, is_operation
from ..units.unit import Unit
from ..words.text import Text

_CONVERTS = Text(
    "The formula of {name} holds {factor}, which looks like a unit conversion. Units are converted for you: "
    "leave it out.",
    "Die Formel für {name} enthält {factor}, wohl eine Einheitenumrechnung. Einheiten werden schon umgerechnet.",
)
_BARE = Text(
    "In the formula of {name}, {number} has no unit and so counts as {taken}. Is '{number} {meant}' meant?",
    "In der Formel für {name} hat {number} keine Einheit und gilt daher als {taken}. Ist '{number} {meant}' gemeint?",
)


def doubts(name: str, formula: Node, result: Unit | None = None) -> Iterator[Text]:
    """`result` is the unit of a step; a condition has none."""
    parts = list(as_written(formula))
    units = [
        part.unit if isinstance(part, Number) else part.symbol.unit
        for part in parts
        if isinstance(part, Number | Variable)
    ]
    factors = _conversion_factors(parts, [*units, result or Unit()])
    yield from (_CONVERTS(name=name, factor=f"{factor:g}") for factor in factors)
    for number, meant in _bare_numbers(parts):
        taken = f"{number.text} rad" if meant == "°" else f"{100 * number.value:g} %"
        yield _BARE(name=name, number=as_text(number), taken=taken, meant=meant)


def _conversion_factors(parts: list[Node], units: list[Unit]) -> list[float]:
    """The habits of a pocket calculator."""
    numbers = {part.value for part in parts if isinstance(part, Number) and not part.unit.factors}
    names = {factor for one in units for factor, _ in one.factors}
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
        1000: bool(names & {"kN", "kW", "km", "µm"}) or {"m", "mm"} <= names,
        2000: {"m", "mm"} <= names,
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
