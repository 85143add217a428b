"""The rules of differentiation, for our own trees. They need no sympy, which takes a third of a second to import."""

from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, reduce
from typing import assert_never

from ..errors import FormulaError, quoted
from ..message import Message
from .binding import within_limits
from .dimensions import exact_value
from .parse import filled_in
from .symbols import Symbol
from .tree import (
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
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    Variable,
    as_text,
    binary,
    mentions,
    negative,
    substituted,
    variable_of,
)

ZERO, ONE = Number("0"), Number("1")
# The slope of each operator by its first operand a, and by its second operand b.
_SLOPES = {
    "+": ("1", "1"), "-": ("1", "-1"), "*": ("b", "a"), "/": ("1 / b", "-a / b^2"), "neg": ("-1",),
    "^": ("b * a^(b - 1)", "a^b * log(a)"),
}  # fmt: skip


def as_number(value: Fraction) -> Node:
    whole, below = (Number(str(abs(part))) for part in (value.numerator, value.denominator))
    size = whole if value.denominator == 1 else binary("/", whole, below)
    return negative(size) if value < 0 else size


def partial(node: Arithmetic | Call, position: int) -> Node:
    """The slope of an operation by one of its operands. Choices and sums over rows have none."""
    if (node.name, position) == ("^", 0) and (power := exact_value(node.operands[1])) is not None:
        # Worked out, since 0 · x^(1 − 1 − 1) would have no value at 0.
        lowered = node.operands[0] if power == 2 else binary("^", node.operands[0], as_number(power - 1))
        return as_number(power) if power in (0, 1) else binary("*", as_number(power), lowered)
    rules = node.function.slopes if isinstance(node, Call) else _SLOPES[node.name]
    first, *_ = operands = node.operands
    return filled_in(rules[min(position, len(rules) - 1)], a=first, b=operands[:2][-1], x=operands[position], y=node)


def derivative_of(node: Node, by: Symbol) -> Node:
    """By the chain rule, with factors of 1 and terms of 0 left out and nothing else simplified."""
    if not mentions(node, by):
        return ZERO
    match node:
        case Call() if node.function.shape == "picks":
            first, *rest = node.operands
            others = rest[0] if len(rest) == 1 else Call(node.name, tuple(rest))
            wins = Comparison("<=" if node.function.number(0, 1) == 0 else ">=", (first, others))
            return derivative_of(Conditional("if", (wins, first, others)), by)
        case Arithmetic() | Call():
            return _by_the_chain_rule(node, by)
        case Variable():
            return ONE
        case Number() | Pi() | TableCell() | Comparison() | Logic():
            return ZERO
        case Applied():
            return derivative_of(node.body, by)
        case Calculus():
            return _of_calculus(node, by)
        case Extreme():
            return _of_an_extreme(node, by)
        case OverRows() | Lookup() | Item() | RowByRow() | RunningSum() | System():
            return _of_rows(node, by)
        case Conditional():
            return Conditional("if", (node.operands[0], *(derivative_of(branch, by) for branch in node.operands[1:])))
        case Search():  # the difference of both sides stays 0
            unknown, difference = variable_of(node), binary("-", *node.operands[1:3])
            slopes = (derivative_of(difference, by), derivative_of(difference, unknown))
            return substituted(negative(binary("/", *slopes)), {unknown: node})
        case _:
            assert_never(node)


def _by_the_chain_rule(node: Arithmetic | Call, by: Symbol) -> Node:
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
    inside: list[Node] = (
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


def _of_an_extreme(node: Extreme, by: Symbol) -> Node:
    """The place moves too. At a peak that changes nothing, and at a limit it goes with that limit."""
    variable, (_, term, low, high) = variable_of(node), node.operands
    if node.is_place:
        raise FormulaError(
            Message(
                "the {node} cannot be differentiated by {by}",
                "{node} lässt sich nicht nach {by} ableiten",
                node=node.name,
                by=by.name,
            )
        )
    slope = derivative_of(term, by)
    for limit in (limit for limit in (low, high) if mentions(limit, by)):
        moved = binary("*", derivative_of(term, variable), derivative_of(limit, by))
        slope = binary("+", slope, Conditional("if", (Comparison("==", (Variable(variable), limit)), moved, ZERO)))
    return substituted(slope, {variable: node.place})


def _of_rows(node: Compound, by: Symbol) -> Node:
    first, *rest = node.operands
    if isinstance(node, RowByRow):
        return replace(node, operands=(first, *(derivative_of(row, by) for row in rest)))
    if isinstance(node, OverRows | RunningSum):
        if node.name == "count" or not mentions(first, by):
            return ZERO
        # The slope may be the same in each row, and is still to count once for each.
        each = binary("*", derivative_of(first, by), Conditional("if", (Comparison("==", (first, first)), ONE, ONE)))
        picked = rest if node.name in ("sum", "cumsum") else [Comparison("==", (first, node))]
        return replace(node, operands=(each, *picked))
    if isinstance(node, Lookup) and not any(mentions(column, by) for column in rest):
        return binary("*", replace(node, name="slope"), derivative_of(first, by)) if node.name == "interp" else ZERO
    raise FormulaError(
        Message(
            "{formula} cannot be differentiated by {by}; take {by} out of it",
            "{formula} lässt sich nicht nach {by} ableiten; {by} daraus entfernen",
            formula=quoted(as_text(node)),
            by=by.name,
        )
    )
