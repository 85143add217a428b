"""The dimension of a formula, from its declaration alone and with exact exponents."""

from fractions import Fraction
from typing import assert_never

from ..errors import DimensionError, FormulaError, quoted
from ..message import Message
from ..units.unit import DIMENSIONLESS, Dimension
from .symbols import Symbol
from .tree import (
    Applied,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Extreme,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    Operation,
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    Variable,
    as_text,
    symbols_in,
    walk,
)

_COMPARE = Message("compare", "vergleichen")
_ADD, _SUBTRACT = Message("add", "addieren"), Message("subtract", "subtrahieren")


def exact_value(node: Node, given: bool = False) -> Fraction | None:
    """The value of plain arithmetic on plain numbers, as exponents are written. `given` admits given numbers."""
    if isinstance(node, Variable) and given:
        return node.symbol.constant
    if isinstance(node, Number):
        return None if node.unit.factors else Fraction(node.text) if node.value else Fraction(0)
    if not isinstance(node, Arithmetic) or node.name == "^":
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
        case Variable():
            return node.symbol.unit.dimension
        case Number():
            return node.unit.dimension if node.value or node.unit.factors else None
        case Pi():
            return DIMENSIONLESS
        case Arithmetic():
            return _of_arithmetic(node)
        case Call():
            return _of_a_call(node)
        case Logic():
            for operand in node.operands:
                dimension_of(operand)
            return DIMENSIONLESS
        case Comparison():
            _common(node.operands, _COMPARE)
            return DIMENSIONLESS
        case Conditional():
            dimension_of(node.operands[0])
            return _common(node.operands[1:], Message("choose between", "zur Wahl stellen"))
        case OverRows():
            found, *_ = map(dimension_of, node.operands)
            return DIMENSIONLESS if node.name == "count" else found
        case Item():
            _require_pure(node.operands[1], "a row's number")
            return dimension_of(node.operands[0])
        case RowByRow() | RunningSum():
            return dimension_of(node.operands[-1])
        case Applied():
            return node.function.unit.dimension
        case Calculus():
            variable, term, *places = node.operands
            _common((variable, *places), _COMPARE)
            return _known(term) * _known(variable) ** {"integral": 1, "derivative": -1}.get(node.name, 0)
        case Extreme():
            variable, term, *places = node.operands
            _common((variable, *places), _COMPARE)
            return _known(variable if node.is_place else term)
        case System():
            return node.unknowns[node.position].unit.dimension
        case Lookup():
            x, xs, ys = node.operands
            _common((x, xs), _COMPARE)
            return _known(ys) / _known(xs) if node.name == "slope" else dimension_of(ys)
        case TableCell():
            _common((*node.operands, *node.bounds[:1]), _COMPARE)
            return node.cells[0].unit.dimension
        case Search():
            unknown, left, right, *bounds = node.operands
            _common((left, right), _COMPARE)
            return _common((unknown, *bounds), _COMPARE)
        case _:
            assert_never(node)


def _of_a_call(node: Call) -> Dimension | None:
    if node.function.takes != "alike":
        for operand in node.operands:
            _require_pure(operand, f"{node.name}()")
        return DIMENSIONLESS
    common = _common(node.operands, _COMPARE)
    return common if node.function.power == 1 else (common or DIMENSIONLESS) ** node.function.power


def _of_arithmetic(node: Arithmetic) -> Dimension | None:
    if node.name in ("+", "-", "neg"):
        return _common(node.operands, _ADD if node.name == "+" else _SUBTRACT)
    if node.name in ("*", "/"):
        left, right = map(_known, node.operands)
        return left * right if node.name == "*" else left / right
    base, exponent = node.operands
    _require_pure(exponent, Message("an exponent", "ein Exponent"))
    power = exact_value(exponent, given=True)
    if power is None:
        _require_pure(
            base,
            Message(
                "a power whose exponent is no plain or given number",
                "eine Potenz, deren Exponent keine feste oder gegebene Zahl ist,",
            ),
        )
        return DIMENSIONLESS
    raised = _known(base) ** power
    if any(not -100 <= part <= 100 or part.denominator > 10**6 for part in raised.exponents):
        raise FormulaError(
            Message(
                "the exponent of {formula} is too large or too fine for a value with a unit",
                "der Exponent von {formula} ist für einen Wert mit Einheit zu groß oder zu fein",
                formula=quoted(as_text(node)),
            )
        )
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
        raise DimensionError(
            Message(
                "{user} needs a pure number, but {formula} is {found}; divide it by a unit first, such as '1 {unit}'",
                "{user} braucht eine reine Zahl, aber {formula} ist {found}; zuerst durch eine Einheit teilen, etwa "
                "'1 {unit}'",
                user=user,
                formula=quoted(as_text(node)),
                found=found,
                unit=found.usual_unit.label,
            )
        )


def _common(operands: tuple[Node, ...], verb: str) -> Dimension | None:
    known = [(operand, found) for operand in operands if (found := dimension_of(operand)) is not None]
    for operand, found in known[1:]:
        if found != known[0][1]:
            raise DimensionError(
                Message(
                    "cannot {verb} {formula} ({known}) and {other_formula} ({found}): their dimensions differ",
                    "{formula} ({known}) und {other_formula} ({found}) lassen sich nicht {verb}: die Dimensionen sind "
                    "verschieden",
                    verb=verb,
                    formula=quoted(as_text(known[0][0])),
                    known=known[0][1],
                    other_formula=quoted(as_text(operand)),
                    found=found,
                )
            )
    return known[0][1] if known else None
