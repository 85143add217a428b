"""Where a formula has a value, and what a claim's assumptions say of its symbols."""

from collections.abc import Iterable, Iterator

import sympy

from ..core.algebra.symbolic import Bridge, Expr
from ..core.formulas.dimensions import exact_value
from ..core.formulas.parse import filled_in
from ..core.formulas.tree import Call, Comparison, Compound, Logic, Node, Number, Operation, walk

_ZERO = Number("0")


def _needs(node: Compound) -> Iterator[Node]:
    first = node.operands[0]
    if node.name == "/":
        yield Comparison("!=", (node.operands[1], _ZERO))
    elif isinstance(node, Call) and node.function.domain:
        yield filled_in(node.function.domain, a=first, b=node.operands[-1])
    elif node.name == "^":
        power = exact_value(node.operands[1])
        if power is None or power.denominator > 1:
            yield Comparison(">=" if power and power > 0 else ">", (first, _ZERO))
        elif power < 0:
            yield Comparison("!=", (first, _ZERO))


def domain_of(formula: Node, bridge: Bridge) -> list[Node]:
    """The conditions that its roots, divisors and functions need, but for those that always hold."""
    needed = dict.fromkeys(need for node in walk(formula) if isinstance(node, Operation) for need in _needs(node))
    return [condition for condition in needed if bridge.to_sympy(condition) is not sympy.true]


def _comparisons(condition: Node) -> Iterator[Comparison]:
    if isinstance(condition, Logic) and condition.name == "and":
        yield from (one for part in condition.operands for one in _comparisons(part))
    elif isinstance(condition, Comparison) and condition.name != "!=":
        yield condition


def under(assumptions: Iterable[Node], bridge: Bridge, sides: list[Expr]) -> list[Expr]:
    """The sides in symbols that meet the assumptions by their signs alone: with d < D, D becomes d + s.

    An assumption that cannot be put so is left out, which only makes the claim wider.
    """
    put: dict[Expr, Expr] = {}
    for comparison in (one for condition in assumptions for one in _comparisons(condition)):
        small, large = (bridge.to_sympy(side).xreplace(put) for side in comparison.operands)
        small, large = (large, small) if comparison.name[0] == ">" else (small, large)
        sign = {"nonnegative" if comparison.name.endswith("=") else "positive": True}
        slack = sympy.S.Zero if comparison.name == "==" else sympy.Dummy(**sign)
        if large.is_Symbol and not small.has(large):
            new = {large: small + slack}
        elif small.is_Symbol and not large.has(small):
            new = {small: large / (1 + slack) if small.is_positive else large - slack}
        else:
            continue
        put = {symbol: value.xreplace(new) for symbol, value in put.items()} | new
    return [side.xreplace(put) for side in sides]
