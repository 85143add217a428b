"""The units of a formula's operands, multiplied out as by hand: kN times m is kN·m."""

from collections.abc import Callable
from fractions import Fraction
from typing import assert_never

from ..formulas.dimensions import exact_value
from ..formulas.tree import (
    Applied,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Extreme,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    Variable,
)
from ..units.unit import Unit

Factor = tuple[Node | Unit, Fraction | int]  # with its power


def _factors(node: Node) -> list[Factor]:
    match node:
        case Number():
            return [(node.unit, 1)]
        case Variable():
            return [(node.symbol.unit, 1)]
        case Applied():
            return [(node.function.unit, 1)]
        case TableCell():
            return [(node.cells[0], 1)]
        case Pi() | OverRows("count"):
            return []
        case Arithmetic("*" | "/", (left, right)):
            return [(left, 1), (right, 1 if node.name == "*" else -1)]
        case Arithmetic("^", (base, exponent)):
            return [(base, exact_value(exponent, given=True) or 0)]
        case Call():
            return [(node.operands[0], node.function.power)]
        case Calculus():
            return [(node.operands[1], 1), (node.operands[0], 1 if node.name == "integral" else -1)]
        case Conditional() | RowByRow():
            return [(node.operands[1], 1)]
        case Extreme():
            return [(node.operands[0 if node.is_place else 1], 1)]
        case Lookup():
            return [(node.operands[2], 1)]
        case System():
            return [(node.operands[node.position], 1)]
        case Arithmetic() | Comparison() | Logic() | OverRows() | RunningSum() | Item() | Search():
            return [(node.operands[0], 1)]
        case _:
            assert_never(node)


def unit_product(node: Node, counted_as: Callable[[Unit], Unit] = lambda declared: declared) -> Unit:
    found: dict[str, Fraction] = {}
    for part, times in _factors(node):
        for name, power in (counted_as(part) if isinstance(part, Unit) else unit_product(part, counted_as)).factors:
            found[name] = found.get(name, Fraction(0)) + power * times
    return Unit(tuple((name, power) for name, power in found.items() if power and name != "%"))
