"""Derivatives and integrals on their way to a closed form."""

from dataclasses import replace

import numpy as np

from ...core.formulas.evaluate import Values, evaluate, gives
from ...core.formulas.tree import (
    Arithmetic,
    Calculus,
    Call,
    Conditional,
    Node,
    Operation,
    inlined,
    mentions,
    rewritten,
    size,
    variable_of,
    walk,
)

_LONGEST_SHOWN = 150


def has_calculus(tree: Node) -> bool:
    return any(isinstance(part, Calculus) for part in walk(tree))


def _in_its_case(node: Calculus, values: Values) -> Calculus:
    """A derivative needs only the case that holds at its place, if that is the same in all rows."""
    variable, term, place = node.operands
    there = {**values, variable_of(node): evaluate(place, values, np.False_)}

    def decided(part: Node) -> Node | None:
        if not isinstance(part, Operation) or not mentions(part, variable_of(node)) or isinstance(part, Calculus):
            return part
        if isinstance(part, Conditional):
            holds = evaluate(part.operands[0], there, np.False_)
            cases = [(part.operands[1], holds), (part.operands[2], ~holds)]
        elif isinstance(part, Call) and part.function.shape in ("picks", "mirrored"):
            terms = [*part.operands, *([Arithmetic("neg", part.operands)] if part.function.shape == "mirrored" else [])]
            cases = [(one, evaluate(one, there, np.False_) == evaluate(part, there, np.False_)) for one in terms]
        else:
            return None
        return next((rewritten(case, decided) for case, holds in cases if np.all(holds)), part)

    return replace(node, operands=(variable, rewritten(inlined(term), decided), place))


def closed(node: Calculus, values: Values) -> tuple[Node, Node] | None:
    """The form on the way, and the one that is left."""
    from ...core.algebra.closed_forms import closed_form  # it needs sympy

    found = closed_form(_in_its_case(node, values) if node.name == "derivative" else node)
    is_right = found and gives(found.result, evaluate(node, values, np.False_), values)
    return (found.on_the_way, found.result) if found and is_right else None


def stages(tree: Node, values: Values) -> list[Node]:
    """What a formula becomes: with its functions written out, with the calculus done, and in closed form."""
    if not has_calculus(tree):
        return []
    plain = inlined(tree)

    def stage(number: int) -> Node:
        def done(part: Node) -> Node | None:
            return (closed(part, values) or (part, part))[number] if isinstance(part, Calculus) else None

        return rewritten(plain, done)

    found = [one for one in dict.fromkeys([tree, plain, stage(0), stage(1)]) if size(one) <= _LONGEST_SHOWN]
    return [one for one in found if one != tree]
