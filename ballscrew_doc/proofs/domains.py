"""Where a formula has a value, and what a claim's assumptions say of its symbols."""

from collections.abc import Iterable, Iterator

import sympy

from ..core.algebra.symbolic import Bridge, Expr
from ..core.formulas.dimensions import exact_value
from ..core.formulas.parse import filled_in
from ..core.formulas.tree import (
    Call,
    Comparison,
    Compound,
    Node,
    Number,
    Operation,
    is_operation,
    required_comparisons,
    walk,
)

_ZERO = Number("0")


def _factors(node: Node) -> list[Node]:
    """It is 0 just where one of these is."""
    if is_operation(node, "*", "/"):
        return [factor for part in node.operands[: 2 if node.name == "*" else 1] for factor in _factors(part)]
    return [node]


def _needs(node: Compound) -> Iterator[Comparison]:
    first = node.operands[0]
    if node.name == "/":
        yield from (Comparison("!=", (factor, _ZERO)) for factor in _factors(node.operands[1]))
    elif isinstance(node, Call) and node.function.domain:
        yield from required_comparisons([filled_in(node.function.domain, a=first, b=node.operands[-1])])
    elif node.name == "^":
        power = exact_value(node.operands[1])
        if power is None or power.denominator > 1:
            yield Comparison(">=" if power and power > 0 else ">", (first, _ZERO))
        elif power < 0:
            yield Comparison("!=", (first, _ZERO))


def needs_of(formula: Node) -> list[Comparison]:
    return list(dict.fromkeys(need for node in walk(formula) if isinstance(node, Operation) for need in _needs(node)))


def domain_of(formula: Node, bridge: Bridge) -> list[Node]:
    """The conditions that its roots, divisors and functions need, but for those that always hold."""
    return [condition for condition in needs_of(formula) if bridge.to_sympy(condition) is not sympy.true]


def under(assumptions: Iterable[Node], bridge: Bridge, sides: list[Expr]) -> list[Expr]:
    """The sides in symbols that meet the assumptions by their signs alone: with d < D, D becomes d + s.

    An assumption that cannot be put so is left out, which only makes the claim wider.
    """
    put: dict[Expr, Expr] = {}
    for comparison in (one for one in required_comparisons(assumptions) if one.name != "!="):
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
