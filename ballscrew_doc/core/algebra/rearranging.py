"""New formulas from old ones: rearranged or differentiated."""

from collections.abc import Callable
from typing import TypeVar

import sympy

from ..errors import FormulaError
from ..formulas.slopes import derivative_of
from ..formulas.symbols import Symbol
from ..formulas.tree import Node, OverRows, Variable, walk
from ..message import Message
from .symbolic import Bridge
from .timelimit import OutOfTime, within

SECONDS = 3.0
T = TypeVar("T")


def _in_time(work: Callable[[], T], what: str) -> T:
    try:
        return within(SECONDS, what, work)
    except OutOfTime:
        raise FormulaError(
            Message(
                "sympy could not {what} within {seconds} s of processor time",
                "sympy konnte in {seconds} s Rechenzeit nicht {what}",
                what=what,
                seconds=f"{SECONDS:g}",
            )
        ) from None
    except (NotImplementedError, ValueError, TypeError, RecursionError, sympy.PolynomialError):
        raise FormulaError(Message("sympy cannot {what}", "sympy kann nicht {what}", what=what)) from None


def rearranged(left: Node, right: Node, unknown: Symbol) -> list[Node]:
    """Each real formula for `unknown` that sympy finds for left = right."""

    def solve() -> list[Node]:
        bridge = Bridge(keep_units=True)
        difference = bridge.to_sympy(right) - bridge.to_sympy(left)
        solutions = sympy.solve(difference, bridge.to_sympy(Variable(unknown)), simplify=False)
        nodes = []
        for solution in solutions:
            try:
                nodes.append(bridge.from_sympy(solution))
            except FormulaError:  # complex, or with functions that no formula holds
                continue
        return nodes

    return _in_time(solve, Message("rearrange this for {unknown}", "nach {unknown} umstellen", unknown=unknown.name))


def can_be_positive(tree: Node) -> bool:
    """A root that has a value is not negative, whatever sympy knows of what stands under it."""
    expr = Bridge(keep_units=True).to_sympy(tree)
    roots = (part for part in expr.atoms(sympy.Pow) if part.exp.is_Rational and part.exp.q % 2 == 0)
    return not expr.xreplace({root: sympy.Dummy(positive=True) for root in roots}).is_nonpositive


def derivative(tree: Node, by: Symbol) -> Node:
    """sympy's is the tidier. Ours has a value where a cube root is negative, and knows roots that are searched."""

    def differentiate() -> Node:
        bridge = Bridge(keep_units=True)
        return bridge.from_sympy(sympy.factor_terms(bridge.to_sympy(tree).diff(bridge.to_sympy(Variable(by)))))

    try:
        return _in_time(differentiate, Message("differentiate this by {by}", "nach {by} ableiten", by=by.name))
    except FormulaError:
        if any(isinstance(node, OverRows) for node in walk(tree)):
            raise
        return derivative_of(tree, by)
