"""The rules of differentiation, for our own trees. They need no sympy, which takes a third of a second to import."""

from dataclasses import replace
from fractions import Fraction
from functools import cache, lru_cache, reduce

from ..errors import FormulaError, quoted
from ..units.unit import Unit
from ..words.text import verbatim
from .binding import within_limits
from .dimensions import exact_value
from .parse import parse_formula
from .symbols import Symbol
from .tree import (
    Applied,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Item,
    Lookup,
    Node,
    Number,
    Operation,
    OverRows,
    RowByRow,
    Search,
    System,
    Variable,
    as_text,
    binary,
    is_constant,
    mentions,
    substituted,
    variable_of,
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
    "sign": ("0",), "round": ("0", "0"), "mod": ("1", "-floor(a / b)"), "cot": ("-1 / sin(a)^2",),
    "asinh": ("1 / sqrt(a^2 + 1)",), "acosh": ("1 / sqrt(a^2 - 1)",), "atanh": ("1 / (1 - a^2)",),
}  # fmt: skip


@cache
def _rule(name: str, position: int) -> Node:
    return parse_formula(_PARTIALS[name][position], {"a": _A, "b": _B})


def as_number(value: Fraction) -> Node:
    whole, below = (Number(str(abs(part))) for part in (value.numerator, value.denominator))
    size = whole if value.denominator == 1 else binary("/", whole, below)
    return Operation("neg", (size,)) if value < 0 else size


def partial(node: Operation, position: int) -> Node:
    """The slope of an operation by one of its operands. Choices and sums over rows have none."""
    if (node.name, position) == ("^", 0) and (power := exact_value(node.operands[1])) is not None:
        # Worked out, since 0 · x^(1 − 1 − 1) would have no value at 0.
        lowered = node.operands[0] if power == 2 else binary("^", node.operands[0], as_number(power - 1))
        return as_number(power) if power in (0, 1) else binary("*", as_number(power), lowered)
    rule = _rule(node.name, position)
    return rule if is_constant(rule) else substituted(rule, dict(zip((_A, _B), node.operands, strict=False)))


def derivative_of(node: Node, by: Symbol) -> Node:
    """By the chain rule, with factors of 1 and terms of 0 left out and nothing else simplified."""
    if not mentions(node, by):
        return ZERO
    if isinstance(node, Variable):
        return ONE
    assert isinstance(node, Operation)
    if isinstance(node, Applied):
        return derivative_of(node.operands[0], by)
    if isinstance(node, Calculus):
        return _of_calculus(node, by)
    if isinstance(node, OverRows | Lookup | Item | RowByRow | System):
        return _of_rows(node, by)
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
        if not mentions(operand, by):
            continue
        factors = [part for part in (partial(node, position), derivative_of(operand, by)) if part != ONE] or [ONE]
        if ZERO not in factors:
            term = factors[0] if len(factors) == 1 else binary("*", *factors)
            total = term if total == ZERO else binary("+", total, term)
    return total


@lru_cache(maxsize=256)
def slope_in(node: Calculus) -> Node:
    """The derivative of its term, still with its variable."""
    return within_limits(derivative_of(node.operands[1], variable_of(node)))


def _of_calculus(node: Calculus, by: Symbol) -> Node:
    variable, (_, term, *places) = variable_of(node), node.operands
    if node.name == "derivative":
        return derivative_of(within_limits(substituted(slope_in(node), {variable: places[0]})), by)
    inside = (
        [replace(node, operands=(node.operands[0], derivative_of(term, by), *places))] if mentions(term, by) else []
    )
    moved = [
        binary(
            "*", substituted(term, {variable: place}), binary("*", as_number(Fraction(sign)), derivative_of(place, by))
        )
        for sign, place in zip((-1, 1), places, strict=True)
        if mentions(place, by)
    ]
    return reduce(lambda a, b: binary("+", a, b), [*inside, *moved])


def _of_rows(node: Operation, by: Symbol) -> Node:
    first, *rest = node.operands
    if isinstance(node, RowByRow):
        return replace(node, operands=(first, *(derivative_of(row, by) for row in rest)))
    if isinstance(node, OverRows):
        if node.name == "count" or not mentions(first, by):
            return ZERO
        # The slope may be the same in each row, and is still to count once for each.
        each = binary("*", derivative_of(first, by), Conditional("if", (Comparison("==", (first, first)), ONE, ONE)))
        picked = rest if node.name == "sum" else [Comparison("==", (first, node))]
        return replace(node, operands=(each, *picked))
    if isinstance(node, Lookup) and not any(mentions(column, by) for column in rest):
        return binary("*", replace(node, name="slope"), derivative_of(first, by)) if node.name == "interp" else ZERO
    raise FormulaError(f"{quoted(as_text(node))} cannot be differentiated by {by.name}; take {by.name} out of it")
