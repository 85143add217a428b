"""The π of a circular section, as in π·d³/16. It converts no revolution."""

from collections.abc import Iterator

from ..formulas.dimensions import dimension_of, exact_value
from ..formulas.tree import Node, Number, Pi, binary, is_operation, rewritten
from ..units.unit import unit

Factor = tuple[Node, int]  # 1 above the fraction bar, and -1 below


def factors_of(node: Node, side: int = 1) -> Iterator[Factor]:
    if is_operation(node, "*", "/"):
        yield from factors_of(node.operands[0], side)
        yield from factors_of(node.operands[1], side if node.name == "*" else -side)
    else:
        yield node, side


def _is_power_of_a_length(node: Node) -> bool:
    """d², or a sum of such, as in D⁴ − d⁴."""
    if is_operation(node, "+", "-"):
        return any(map(_is_power_of_a_length, node.operands))
    if not is_operation(node, "^"):
        return False
    base, exponent = node.operands
    return dimension_of(base) == unit("m").dimension and (exact_value(exponent, given=True) or 0) >= 2


def _of_a_product(node: Node) -> Node | None:
    if not is_operation(node, "*", "/"):
        return None
    factors = list(factors_of(node))
    lengths = [one for one in factors if dimension_of(one[0]) == unit("m").dimension]
    sides = [side for factor, side in factors if _is_power_of_a_length(factor)]
    sides += [side for factor, side in dict.fromkeys(lengths) if lengths.count((factor, side)) > 1]
    product: Node = Number("1")
    for at, (factor, side) in enumerate(factors):
        precedes_a_section = any(_is_power_of_a_length(one) for one, _ in factors[at + 1 : at + 2])
        converts = (Number("2"), side) in factors[at - 1 : at] or (Number("30"), -side) in factors
        if isinstance(factor, Pi) and side in sides and (precedes_a_section or not converts):
            sides.remove(side)
        else:
            product = binary("*" if side > 0 else "/", product, without_sections(factor))
    return product


def without_sections(node: Node) -> Node:
    """Only for counting the π that are left. One in 2π or π/30 stays, unless the length follows it."""
    return rewritten(node, _of_a_product)
