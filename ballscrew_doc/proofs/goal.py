"""What one method of proof is asked to show, and what it answers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from ..core.formulas.slopes import slope_in
from ..core.formulas.symbols import Symbol
from ..core.formulas.tree import (
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Logic,
    Node,
    Number,
    Operation,
    TableCell,
    Variable,
    binary,
    constant,
    inlined,
    rewritten,
    substituted,
    symbols_in,
    variable_of,
)
from ..core.model.checks import demand_and_limit
from ..core.units.unit import Unit
from ..core.words.text import verbatim

Point = Mapping[Symbol, float]
ZERO = Number("0")


@dataclass(frozen=True)
class Goal:
    """The statement is to hold wherever it has a value and the hypotheses hold. A symbol's domain is not looked at."""

    statement: Comparison
    hypotheses: Sequence[Node]

    @property
    def symbols(self) -> list[Symbol]:
        return list(dict.fromkeys(one for tree in (self.statement, *self.hypotheses) for one in symbols_in(tree)))

    @property
    def is_strict(self) -> bool:
        return not self.statement.name.endswith("=")

    @property
    def margin(self) -> Node:
        """The larger side less the smaller one."""
        small, large = demand_and_limit(self.statement)
        return large if small == ZERO else binary("-", large, small)

    def given(self, *more: Node) -> "Goal":
        return replace(self, hypotheses=[*self.hypotheses, *more])


@dataclass(frozen=True)
class Answer:
    outcome: Literal["shown", "false", "open"]
    point: Point = field(default_factory=dict)  # where it seems false; a run of the calculation has to confirm that


SHOWN, OPEN = Answer("shown"), Answer("open")


def _domain(symbol: Symbol) -> list[Node]:
    domain, bare = symbol.domain, Variable(symbol)
    limits = ((">", domain.low, domain.low_included), ("<", domain.high, domain.high_included))
    return [
        Comparison(sign + "=" * included, (bare, constant(limit, Unit())))
        for sign, limit, included in limits
        if float(limit).is_integer()  # any other would be rounded here
    ]


def goal_of(statement: Comparison, hypotheses: Sequence[Node]) -> Goal:
    """In plain arithmetic and functions. Any other part, such as a sum over rows, counts as any number."""
    stand_ins: dict[Node, Node] = {}

    def plain(part: Node) -> Node | None:
        if isinstance(part, TableCell):
            return rewritten(part.as_cases, plain)
        if isinstance(part, Calculus) and part.name == "derivative":
            return rewritten(inlined(substituted(slope_in(part), {variable_of(part): part.operands[2]})), plain)
        if isinstance(part, Operation) and not isinstance(part, Arithmetic | Call | Comparison | Logic | Conditional):
            return stand_ins.setdefault(part, Variable(Symbol(f"~{len(stand_ins)}", Unit(), verbatim(""), "")))
        return None

    first, *rest = (rewritten(inlined(tree), plain) for tree in (statement, *hypotheses))
    assert isinstance(first, Comparison)
    goal = Goal(first, rest)
    return goal.given(*(limit for symbol in goal.symbols for limit in _domain(symbol)))
