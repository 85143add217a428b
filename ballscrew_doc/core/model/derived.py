"""What is kept of a derivation, for the page. Nothing here needs sympy."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..formulas.symbols import Symbol
from ..formulas.tree import Comparison, Node


@dataclass(frozen=True)
class Derived:
    put_in: Node  # the step with the earlier ones put in
    short: Node
    conditions: Sequence[Node] = ()  # of the cases that the given values have chosen
    is_closed: bool = True  # False if the step is an equation that has no formula


@dataclass(frozen=True)
class Helper:
    """A step that a solution brings along: an abbreviation such as ω_d, a constant, or an eigenvalue's root."""

    symbol: Symbol
    tree: Node
    valid: tuple[Node, ...] = ()


@dataclass(frozen=True)
class Eigenvalue:
    mode: int
    root: Symbol  # λ
    wave_number: Comparison  # κ = λ/l
    determinant: Node
    characteristic: Comparison  # in its usual form
    factors: Sequence[Node]  # one of these is 0 at each root
    factor: int  # the one that is 0 at this root, and for which the shape is derived
    exact: Node | None  # the root as a multiple of π
    formula: Helper  # the eigenvalue, from the root
    first_value: float  # of the root, in the first sample


@dataclass(frozen=True)
class Solution:
    """Of a differential equation, line by line."""

    equation: Comparison
    conditions: Sequence[Comparison]
    general: Node
    abbreviations: Sequence[Helper]
    case: Sequence[Node]  # the conditions under which the general solution has this form
    in_constants: Sequence[Comparison]  # each condition, with the general solution put in
    constants: Mapping[Symbol, Node]
    later_steps: Sequence[Helper]  # constants that are too long to put in, and the scale of a mode shape
    body: Node
    derivatives: tuple[Node, ...]
    put_back: Comparison  # the equation with the solution put in
    eigenvalue: Eigenvalue | None = None

    @property
    def own_steps(self) -> list[Symbol]:
        of_the_root = [self.eigenvalue.root, self.eigenvalue.formula.symbol] if self.eigenvalue else []
        return [*(one.symbol for one in (*self.abbreviations, *self.later_steps)), *of_the_root]
