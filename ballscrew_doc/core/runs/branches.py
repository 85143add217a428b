"""In a design's own formulas, only the branch of an `if` that applies needs values."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from ..formulas.binding import unit_like
from ..formulas.dimensions import dimension_of
from ..formulas.symbols import Symbol, Value
from ..formulas.tree import Conditional, Node, Number, has_free_rows, negated, rewritten, variables_in, walk
from ..model.points import decide


class Taken(NamedTuple):
    tree: Node
    conditions: tuple[Node, ...]  # each in the form in which it holds


def branches_taken(tree: Node, held: Callable[[Node], Value | None]) -> Taken | None:
    """`held` gives None for a condition that has no value. One that differs from row to row stays as it is."""
    conditions: list[Node] = []

    def taken(part: Node) -> Node | None:
        if not isinstance(part, Conditional):
            return None
        test, then, otherwise = part.operands
        if has_free_rows(test) or any(one.bound for one in variables_in(test)) or (holds := held(test)) is None:
            return part
        condition, branch = (test, then) if decide(holds) else (negated(test), otherwise)
        conditions.append(condition)
        branch = rewritten(branch, taken)
        if part is tree:
            return branch
        if has_free_rows(part) and not has_free_rows(branch):  # a sum would count it only once
            return part
        return Number("0", unit_like(part)) if dimension_of(branch) is None and dimension_of(part) else branch

    found = rewritten(tree, taken) if any(isinstance(part, Conditional) for part in walk(tree)) else tree
    return Taken(found, tuple(dict.fromkeys(conditions))) if conditions else None


def only_in_other_branches(
    wanted: Iterable[Symbol],
    checked: Iterable[object],
    asked: Mapping[Symbol, set[object]],
    passed_over: Mapping[object, set[Symbol]],
) -> set[object]:
    """The symbols that a branch needs which does not apply, and that nothing else needs."""

    def reached(start: Iterable[object]) -> set[object]:
        pending = list(found := set(start))
        for one in pending:
            new = asked.get(one, set()) - passed_over.get(one, set()) - found  # type: ignore[call-overload]
            found |= new
            pending += new
        return found

    idle = reached(symbol for symbols in passed_over.values() for symbol in symbols)
    return idle - reached([*checked, *(symbol for symbol in wanted if symbol not in idle)])
