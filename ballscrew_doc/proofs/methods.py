"""The methods beyond algebra, in the order in which they are tried, and the words that name each."""

from collections.abc import Iterator
from fractions import Fraction

from ..core.formulas.dimensions import exact_value
from ..core.formulas.tree import Call, is_operation, walk
from ..core.words.text import Text
from .by_ranges import by_intervals, by_slopes
from .by_z3 import WORK, by_z3
from .goal import Answer, Goal


def answers(goal: Goal, share: float = 1.0) -> Iterator[tuple[str, Answer]]:
    """Each with the name of its method. Roots and functions cost z3 much, so a few intervals are tried before it.

    `share` is that of the usual work which each may take.
    """
    parts = list(walk(goal.statement))
    has_roots = any(
        is_operation(part, "^") and (exact_value(part.operands[1]) or Fraction(1, 2)).denominator > 1 for part in parts
    )
    if has_roots or any(isinstance(part, Call) and part.function.shape == "smooth" for part in parts):
        yield "intervals", by_intervals(goal, share / 10)
    yield "z3", by_z3(goal, int(share * WORK))
    yield "derivative", by_slopes(goal, share)
    yield "intervals", by_intervals(goal, share)


SHOWN_BY = {
    "sympy": Text("Shown by algebra (sympy).", "Durch Umformen gezeigt (sympy)."),
    "z3": Text("Shown by nonlinear real arithmetic (z3).", "Mit nichtlinearer reeller Arithmetik gezeigt (z3)."),
    "intervals": Text("Shown by interval arithmetic with bisection.", "Mit Intervallarithmetik und Bisektion gezeigt."),
    "derivative": Text("Shown by the sign of a derivative.", "Über das Vorzeichen einer Ableitung gezeigt."),
}
FOUND_BY = {
    "z3": Text("It was found by z3.", "Gefunden hat es z3."),
    "intervals": Text("It was found by interval arithmetic.", "Gefunden hat es die Intervallarithmetik."),
}
