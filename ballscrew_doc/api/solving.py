"""The formula for an unknown: by undoing operations, by sympy, or as a search."""

from collections.abc import Sequence

from ..core.algebra.isolate import isolated, searched
from ..core.errors import FormulaError
from ..core.formulas.symbols import Symbol
from ..core.formulas.tree import Node, as_text


def _by_sympy(left: Node, right: Node, unknown: Symbol) -> list[Node]:
    from ..core.algebra.rearranging import rearranged

    try:
        return rearranged(left, right, unknown)
    except FormulaError:
        return []


def solution(left: Node, right: Node, unknown: Symbol, which: int | None, bounds: Sequence[Node]) -> Node:
    if bounds:
        return searched(left, right, unknown, bounds)
    trees = [lines[-1][1] for lines in isolated(left, right, unknown)]
    if len(trees) != 1 or which:  # `which` counts in sympy's order
        trees = _by_sympy(left, right, unknown) or trees
    if not trees and not which:
        return searched(left, right, unknown)
    is_positive = unknown.domain.low >= 0
    if which is None and len(trees) > 1 and is_positive:
        from ..core.algebra.rearranging import can_be_positive

        if len(positive := list(filter(can_be_positive, trees))) == 1:
            return positive[0]
    if (which is None and len(trees) > 1) or not 0 <= (which or 0) < len(trees):
        listed = "; ".join(f"which={number}: {as_text(tree)}" for number, tree in enumerate(trees))
        fix = "pick one" if is_positive else "declare it positive, or pick one"
        raise FormulaError(f"{unknown.name} has {len(trees)} solutions; {fix}: {listed}")
    return trees[which or 0]
