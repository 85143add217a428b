"""The rules of differentiation, for our own trees. They need no sympy, which takes a third of a second to import."""

from functools import cache

from ..units.unit import Unit
from ..words.text import verbatim
from .parse import parse_formula
from .symbols import Symbol
from .tree import (
    Call,
    Comparison,
    Conditional,
    Node,
    Number,
    Operation,
    OverRows,
    Search,
    Variable,
    binary,
    substituted,
    walk,
)

ZERO, ONE = Number("0"), Number("1")
_A, _B = (Symbol(name, Unit(), verbatim(""), name) for name in "ab")
# The slope of each operation by its first operand a, and by its second operand b.
_PARTIALS = {
    "+": ("1", "1"), "-": ("1", "-1"), "*": ("b", "a"), "/": ("1 / b", "-a / b^2"), "neg": ("-1",),
    "^": ("b * a^(b - 1)", "a^b * log(a)"), "sqrt": ("1 / (2 * sqrt(a))",), "cbrt": ("1 / (3 * cbrt(a)^2)",),
    "sin": ("cos(a)",), "cos": ("-sin(a)",), "tan": ("1 / cos(a)^2",),
    "asin": ("1 / sqrt(1 - a^2)",), "acos": ("-1 / sqrt(1 - a^2)",), "atan": ("1 / (1 + a^2)",),
    "atan2": ("b / (a^2 + b^2)", "-a / (a^2 + b^2)"),
    "sinh": ("cosh(a)",), "cosh": ("sinh(a)",), "tanh": ("1 / cosh(a)^2",),
    "exp": ("exp(a)",), "log": ("1 / a",), "log10": ("1 / (a * log(10))",),
    "abs": ("1 if a > 0 else -1 if a < 0 else 0",), "floor": ("0",), "ceil": ("0",),
}  # fmt: skip


@cache
def _rule(name: str, position: int) -> Node:
    return parse_formula(_PARTIALS[name][position], {"a": _A, "b": _B})


def partial(node: Operation, position: int) -> Node:
    """The slope of an operation by one of its operands. Choices and sums over rows have none."""
    return substituted(_rule(node.name, position), dict(zip((_A, _B), node.operands, strict=False)))


def derivative_of(node: Node, by: Symbol) -> Node:
    """By the chain rule, with factors of 1 and terms of 0 left out and nothing else simplified."""
    if Variable(by) not in walk(node):
        return ZERO
    if isinstance(node, Variable):
        return ONE
    assert isinstance(node, Operation) and not isinstance(node, OverRows)
    if isinstance(node, Call) and node.name in ("min", "max"):
        first, *rest = node.operands
        others = rest[0] if len(rest) == 1 else Call(node.name, tuple(rest))
        node = Conditional("if", (Comparison("<=" if node.name == "min" else ">=", (first, others)), first, others))
    if isinstance(node, Conditional):
        return Conditional("if", (node.operands[0], *(derivative_of(branch, by) for branch in node.operands[1:])))
    if isinstance(node, Search):  # the difference of both sides stays 0
        unknown, difference = node.operands[0], binary("-", *node.operands[1:3])
        assert isinstance(unknown, Variable)
        slopes = (derivative_of(difference, by), derivative_of(difference, unknown.symbol))
        return substituted(Operation("neg", (binary("/", *slopes),)), {unknown.symbol: node})
    total: Node = ZERO
    for position, operand in enumerate(node.operands):
        factors = [part for part in (partial(node, position), derivative_of(operand, by)) if part != ONE] or [ONE]
        if ZERO not in factors:
            term = factors[0] if len(factors) == 1 else binary("*", *factors)
            total = term if total == ZERO else binary("+", total, term)
    return total
