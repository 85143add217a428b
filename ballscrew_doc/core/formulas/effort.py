"""How much work a formula is, told from its tree. So a limit is met at once, and alike on every machine."""

from dataclasses import dataclass
from typing import assert_never

from .binding import rows_in
from .numerics import is_linear
from .slopes import slope_in
from .systems import ROUNDS, STARTS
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
    Operation,
    OverRows,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    row_symbols,
)

_HOPELESS = 10**10
_NARROWEST = 500  # an operation on fewer numbers takes no less time


@dataclass(frozen=True)
class Effort:
    work: int  # operations on numbers
    widest: int  # the most numbers in one array


def _rows(node: Node) -> int:
    return max((rows_in(symbol.index) for symbol in row_symbols(node)), default=1)


def _passes(node: Compound) -> list[tuple[int, int]]:
    """How often its operands are evaluated, and for how many values at once."""
    match node:
        case Search():
            return [(1, 600), (140, 8)]
        case System():
            is_direct = is_linear(node.equations, node.unknowns)
            return [(node.size + 2, 1)] if is_direct else [(ROUNDS * (node.size + 2), STARTS)]
        case Calculus():
            return [(10, 224)] if node.name == "integral" else [(1, 1)]
        case Extreme():
            return [(1, 1001), (42, 17)]
        case OverRows():
            return [(1, _rows(node.operands[0]))]
        case Arithmetic() | Call() | Comparison() | Logic() | Conditional() | Item() | RowByRow() | Lookup():
            return [(1, 1)]
        case TableCell() | Applied() | RunningSum():
            return [(1, 1)]
        case _:
            assert_never(node)


def _effort(node: Node, width: int) -> Effort:
    if not isinstance(node, Operation) or width > _HOPELESS:
        return Effort(width if width > _HOPELESS else 0, width)
    operands = node.operands[:1] if isinstance(node, Applied) else node.operands
    if isinstance(node, Calculus) and node.name == "derivative":
        operands = (*operands, slope_in(node))
    own = width * (_rows(node.operands[1]) if isinstance(node, Lookup) else 1)
    parts = [(times, _effort(operand, width * wider)) for times, wider in _passes(node) for operand in operands]
    work = max(own, _NARROWEST) + sum(times * part.work for times, part in parts)
    return Effort(work, max(own, *(part.widest for _, part in parts)))


def effort_of(node: Node, points: int = 1) -> Effort:
    return _effort(node, points * _rows(node))
