"""A symbol that occurs once is isolated by undoing the operations around it. That is instant, and gives each line."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ..formulas.dimensions import exact_value
from ..formulas.parse import parse_formula
from ..formulas.slopes import as_number
from ..formulas.symbols import Symbol
from ..formulas.tree import Call, Node, Number, Operation, Pi, Search, Variable, binary, substituted, symbols_in, walk
from ..meaning.scales import absolute
from ..meaning.temperatures import POINT
from ..units.unit import Unit
from ..words.text import verbatim

Line = tuple[Node, Node]
_Y, _C = (Symbol(name, Unit(), verbatim(""), name) for name in "yc")
# What the operand equals, if the whole is y and the other operand c. The key is the operation and the operand's place.
_UNDONE = {
    ("+", 0): ["y - c"], ("+", 1): ["y - c"], ("-", 0): ["y + c"], ("-", 1): ["c - y"], ("neg", 0): ["-y"],
    ("*", 0): ["y / c"], ("*", 1): ["y / c"], ("/", 0): ["y * c"], ("/", 1): ["c / y"], ("^", 1): ["log(y) / log(c)"],
    ("sqrt", 0): ["y^2"], ("cbrt", 0): ["y^3"], ("abs", 0): ["-y", "y"],
    ("exp", 0): ["log(y)"], ("log", 0): ["exp(y)"], ("log10", 0): ["10^y"],
    ("sin", 0): ["pi - asin(y)", "asin(y)"], ("cos", 0): ["2 * pi - acos(y)", "acos(y)"], ("tan", 0): ["atan(y)"],
    ("asin", 0): ["sin(y)"], ("acos", 0): ["cos(y)"], ("atan", 0): ["tan(y)"], ("cot", 0): ["atan(1 / y)"],
    ("sinh", 0): ["asinh(y)"], ("cosh", 0): ["-acosh(y)", "acosh(y)"], ("tanh", 0): ["atanh(y)"],
    ("asinh", 0): ["sinh(y)"], ("acosh", 0): ["cosh(y)"], ("atanh", 0): ["tanh(y)"],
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
        if node.name in ("sqrt", "abs", "exp"):
            return True
        parts = node.operands[:1] if node.name == "^" else node.operands
        return node.name in ("+", "*", "/", "^", "cbrt") and all(map(is_positive, parts))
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
    return [Operation("neg", (root,)), root] if is_even and not is_positive(base) else [root]


def _undone(node: Operation, place: int, whole: Node) -> list[Node]:
    if type(node) not in (Operation, Call):
        return []
    if (node.name, place) == ("^", 0):
        return _undone_power(*node.operands, whole)  # type: ignore[call-arg]
    put = {_Y: whole, _C: node.operands[place - 1]}
    forms = [substituted(parse_formula(form, {"y": _Y, "c": _C}), put) for form in _UNDONE.get((node.name, place), ())]
    return forms[1:] if node.name == "abs" and is_positive(node.operands[0]) else forms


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
        case Operation("-", (a, b)) if a == zero:
            return tidied(Operation("neg", (b,)))
        case Operation("+" | "-", (a, b)) if zero in (a, b):
            return b if a == zero else a
        case Operation("neg", (Operation("neg", (a,)),)):
            return a
        case Operation("/", (Operation("/", (a, b)), c)):
            return tidied(binary("/", a, binary("*", b, c)))
        case Operation("/", (a, Operation("/", (b, c)))):
            return tidied(binary("/", c if a == Number("1") else binary("*", a, c), b))
        case Operation("*", (Operation("/", (a, b)), c)):
            return binary("/", c if a == Number("1") else binary("*", a, c), b)
    return node


def searched(left: Node, right: Node, unknown: Symbol, bounds: Sequence[Node] = ()) -> Search:
    inner = Variable(replace(unknown, bound=True))
    return Search("root", (inner, *(substituted(side, {unknown: inner}) for side in (left, right)), *bounds))
