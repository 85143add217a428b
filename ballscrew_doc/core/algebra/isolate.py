"""A symbol that occurs once is isolated by undoing the operations around it. That is instant, and gives each line."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ..formulas.dimensions import exact_value
from ..formulas.parse import filled_in
from ..formulas.slopes import as_number
from ..formulas.symbols import Symbol
from ..formulas.tree import (
    Arithmetic,
    Call,
    Compound,
    Node,
    Number,
    Operation,
    Pi,
    Search,
    Variable,
    binary,
    is_operation,
    negative,
    substituted,
    symbols_in,
    walk,
)
from ..meaning.scales import absolute
from ..meaning.temperatures import POINT

Line = tuple[Node, Node]
# What the operand equals, if the whole is y and the other operand c. The key is the operation and the operand's place.
_UNDONE = {
    ("+", 0): ["y - c"], ("+", 1): ["y - c"], ("-", 0): ["y + c"], ("-", 1): ["c - y"], ("neg", 0): ["-y"],
    ("*", 0): ["y / c"], ("*", 1): ["y / c"], ("/", 0): ["y * c"], ("/", 1): ["c / y"], ("^", 1): ["log(y) / log(c)"],
}  # fmt: skip
_MOST_SOLUTIONS = 8


def occurrences(node: Node, symbol: Symbol) -> int:
    return sum(part == Variable(symbol) for part in walk(node) if isinstance(part, Variable))


def is_positive(node: Node) -> bool:
    """By the declared domains alone."""
    if any(symbol.kind == POINT and node == absolute(symbol) for symbol in symbols_in(node)):
        return True
    if isinstance(node, Variable):
        return node.symbol.domain.low >= 0
    if isinstance(node, Operation):
        if isinstance(node, Call):
            is_a_root = bool(node.function.root) and is_positive(node.operands[0])
            return node.function.never_negative or is_a_root
        parts = node.operands[:1] if node.name == "^" else node.operands
        return node.name in ("+", "*", "/", "^") and all(map(is_positive, parts))
    return isinstance(node, Number | Pi)


def _undone_power(base: Node, exponent: Node, whole: Node) -> list[Node]:
    power = exact_value(exponent)
    if power == 0:
        return []
    if power is not None and power < 0:
        return _undone_power(base, as_number(-power), binary("/", Number("1"), whole))
    is_ratio = power is not None and max(power.numerator, power.denominator) <= 20
    inverse = as_number(1 / power) if power and is_ratio else binary("/", Number("1"), exponent)
    named = {Fraction(2): "sqrt", Fraction(3): "cbrt"}.get(power or Fraction(0))
    root = whole if power == 1 else Call(named, (whole,)) if named else binary("^", whole, inverse)
    is_even = power is not None and power.denominator == 1 and power.numerator % 2 == 0
    return [negative(root), root] if is_even and not is_positive(base) else [root]


def _undone(node: Compound, place: int, whole: Node) -> list[Node]:
    if is_operation(node, "^") and place == 0:
        return _undone_power(node.operands[0], node.operands[1], whole)
    if not isinstance(node, Arithmetic | Call) or len(node.operands) > 2:
        return []
    rules = node.function.inverse if isinstance(node, Call) else _UNDONE[node.name, place]
    forms = [filled_in(rule, y=whole, c=node.operands[place - 1]) for rule in rules]
    is_even = len(forms) == 2 and forms[0] == negative(forms[1])
    return forms[1:] if is_even and is_positive(node.operands[place]) else forms


def isolated(left: Node, right: Node, unknown: Symbol) -> list[list[Line]]:
    """The lines that lead to each solution. There is none unless the symbol occurs once and all can be undone."""
    if occurrences(left, unknown) + occurrences(right, unknown) != 1:
        return []
    done: list[list[Line]] = []
    pending = [[(left, right) if occurrences(left, unknown) else (right, left)]]
    while pending:
        lines = pending.pop(0)
        side, other = lines[-1]
        if not isinstance(side, Operation):
            done.append(lines)
            continue
        place = next(at for at, operand in enumerate(side.operands) if occurrences(operand, unknown))
        forms = _undone(side, place, other)
        if not forms or len(done) + len(pending) > _MOST_SOLUTIONS:
            return []
        pending += [[*lines, (side.operands[place], tidied(form))] for form in forms]
    return done


def tidied(node: Node) -> Node:
    """One fraction bar, and no 0 or double sign that undoing left behind."""
    zero = Number("0")
    match node:
        case Arithmetic("-", (a, b)) if a == zero:
            return tidied(negative(b))
        case Arithmetic("+" | "-", (a, b)) if zero in (a, b):
            return b if a == zero else a
        case Arithmetic("neg", (Arithmetic("neg", (a,)),)):
            return a
        case Arithmetic("/", (Arithmetic("/", (a, b)), c)):
            return tidied(binary("/", a, binary("*", b, c)))
        case Arithmetic("/", (a, Arithmetic("/", (b, c)))):
            return tidied(binary("/", c if a == Number("1") else binary("*", a, c), b))
        case Arithmetic("*", (Arithmetic("/", (a, b)), c)):
            return binary("/", c if a == Number("1") else binary("*", a, c), b)
    return node


def searched(left: Node, right: Node, unknown: Symbol, bounds: Sequence[Node] = ()) -> Search:
    inner = Variable(replace(unknown, bound=True))
    return Search("root", (inner, *(substituted(side, {unknown: inner}) for side in (left, right)), *bounds))
