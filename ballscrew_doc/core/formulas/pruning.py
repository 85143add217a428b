"""A general formula for the plain case: without its factors of 1 and its terms of 0."""

import math
from collections.abc import Mapping
from dataclasses import replace

from .symbols import Symbol
from .tree import Node, Number, Operation, Variable, is_operation, negative


def pruned(node: Node, values: Mapping[Symbol, float]) -> Node:
    """The values are 0, 1, or infinite for a divisor. Numbers that the author wrote stay."""
    found = _pruned(node, values)
    return Number(f"{found:g}") if isinstance(found, float) else found


def _pruned(node: Node, values: Mapping[Symbol, float]) -> Node | float:
    if isinstance(node, Variable) and node.symbol in values:
        return float(values[node.symbol])
    if not isinstance(node, Operation):
        return node
    parts = [_pruned(operand, values) for operand in node.operands]
    a, b = parts[0], parts[-1]
    if is_operation(node, "-") and b == 0 and a == Number("1"):
        return 1.0
    if (is_operation(node, "+", "-") and b == 0) or (is_operation(node, "*", "/") and b == 1):
        return a
    if (is_operation(node, "+") and a == 0) or (is_operation(node, "*") and a == 1):
        return b
    if (is_operation(node, "*") and 0 in parts) or (is_operation(node, "/") and (a == 0 or b == math.inf)):
        return 0.0
    if (node.name == "^" and a == 1) or (node.name == "abs" and a == 0):
        return a
    if is_operation(node, "-") and not isinstance(b, float) and a == 0:
        return negative(b)
    return replace(node, operands=tuple(Number(f"{part:g}") if isinstance(part, float) else part for part in parts))
