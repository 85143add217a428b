"""The dimension of a formula, from its declaration alone and with exact exponents."""

from fractions import Fraction

from ..errors import FormulaError, quoted
from ..units.unit import DIMENSIONLESS, Dimension
from .symbols import Symbol
from .tree import (
    Applied,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    Operation,
    OverRows,
    Pi,
    RowByRow,
    Search,
    System,
    Variable,
    as_text,
    symbols_in,
    walk,
)

_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}


def exact_value(node: Node, given: bool = False) -> Fraction | None:
    """The value of plain arithmetic on plain numbers, as exponents are written. `given` admits given numbers."""
    if isinstance(node, Variable) and given:
        return node.symbol.constant
    if isinstance(node, Number):
        return None if node.unit.factors else Fraction(node.text) if node.value else Fraction(0)
    if type(node) is not Operation or node.name == "^":
        return None
    if not all(given and symbol.constant is not None for symbol in node.variables):
        return None
    match node.name, *(exact_value(operand, given) for operand in node.operands):
        case "neg", Fraction() as a:
            return -a
        case "/", Fraction() as a, Fraction() as b:
            return a / b if b else None
        case name, Fraction() as a, Fraction() as b:
            return a + b if name == "+" else a - b if name == "-" else a * b
    return None


def dimension_of(node: Node) -> Dimension | None:
    """None for a plain zero, which fits any dimension."""
    match node:
        case Number(_, unit):
            return unit.dimension if node.value or unit.factors else None
        case Variable(symbol):
            return symbol.unit.dimension
        case Pi():
            return DIMENSIONLESS
        case Logic(_, operands):
            for operand in operands:
                dimension_of(operand)
            return DIMENSIONLESS
        case Comparison(_, operands) | Call("atan2", operands):
            _common(operands, "compare")
            return DIMENSIONLESS
        case Conditional(_, (test, *branches)):
            dimension_of(test)
            return _common(tuple(branches), "choose between")
        case OverRows(name, (term, *picked)):
            found, *_ = map(dimension_of, (term, *picked))
            return DIMENSIONLESS if name == "count" else found
        case Item(_, (listed, number)):
            _require_pure(number, "a row's number")
            return dimension_of(listed)
        case RowByRow(_, (_, first, *_)):
            return dimension_of(first)
        case Applied():
            return node.function.unit.dimension
        case Calculus(name, (variable, term, *places)):
            _common((variable, *places), "compare")
            return _known(term) * _known(variable) ** {"integral": 1, "derivative": -1}.get(name, 0)
        case System():
            return node.unknowns[node.position].unit.dimension
        case Lookup(name, (x, xs, ys)):
            _common((x, xs), "compare")
            return _known(ys) / _known(xs) if name == "slope" else dimension_of(ys)
        case Call("sign", (operand,)):
            dimension_of(operand)
            return DIMENSIONLESS
        case Call("round", operands):
            for operand in operands:
                _require_pure(operand, "round()")
            return DIMENSIONLESS
        case Search(_, (unknown, left, right, *bounds)):
            _common((left, right), "compare")
            return _common((unknown, *bounds), "compare")
        case Call("abs" | "min" | "max" | "mod", operands):
            return _common(operands, "compare")
        case Call("sqrt" | "cbrt" as name, (operand,)):
            return _known(operand) ** _ROOTS[name]
        case Call(name, (operand,)):
            _require_pure(operand, f"{name}()")
            return DIMENSIONLESS
        case Operation("+" | "-" | "neg" as name, operands):
            return _common(operands, "add" if name == "+" else "subtract")
        case Operation("*", (left, right)):
            return _known(left) * _known(right)
        case Operation("/", (left, right)):
            return _known(left) / _known(right)
    base, exponent = node.operands
    _require_pure(exponent, "an exponent")
    power = exact_value(exponent, given=True)
    if power is None:
        _require_pure(base, "a power whose exponent is no plain or given number")
        return DIMENSIONLESS
    raised = _known(base) ** power
    if any(abs(part) > 100 or part.denominator > 10**6 for part in raised.exponents):
        raise FormulaError(f"the exponent of {quoted(as_text(node))} is too large or too fine for a value with a unit")
    return raised


def pinned_in(node: Node) -> set[Symbol]:
    """The symbols in the exponents of values with a unit: with another value, the dimensions would not agree."""
    powers = [part.operands for part in walk(node) if isinstance(part, Operation) and part.name == "^"]
    return {symbol for base, exponent in powers if _known(base) != DIMENSIONLESS for symbol in symbols_in(exponent)}


def _known(node: Node) -> Dimension:
    return dimension_of(node) or DIMENSIONLESS


def _require_pure(node: Node, user: str) -> None:
    found = _known(node)
    if found != DIMENSIONLESS:
        raise FormulaError(
            f"{user} needs a pure number, but {quoted(as_text(node))} is {found}; "
            f"divide it by a unit first, such as '1 {found.usual_unit.label}'"
        )


def _common(operands: tuple[Node, ...], verb: str) -> Dimension | None:
    known = [(operand, found) for operand in operands if (found := dimension_of(operand)) is not None]
    for operand, found in known[1:]:
        if found != known[0][1]:
            raise FormulaError(
                f"cannot {verb} {quoted(as_text(known[0][0]))} ({known[0][1]}) and {quoted(as_text(operand))} "
                f"({found}): their dimensions differ"
            )
    return known[0][1] if known else None
