"""What the topics' plots share. Every curve is a declared equation, evaluated on an array."""

from collections.abc import Callable

import numpy as np

from ...core.formulas.evaluate import Values, evaluate
from ...core.formulas.symbols import Symbol, Value
from ...core.formulas.tree import Logic
from ...core.model.equations import Equation
from ...core.runs.calculation import Calculation
from ...core.words.text import Text
from ...report.document import Figure, Table
from ...typeset.formula import sign_math
from ...typeset.nodes import Math

HEIGHT = 140.0
SAMPLES = 120
MOST_BARS = 40
PHASE_WORD, FORCE_WORD = Text("phase", "Phase"), Text("force", "Kraft")


Draw = Callable[[Calculation, str], Figure | Table | None]
FIGURES: dict[str, list[Draw]] = {}  # by chapter


def figure(chapter: str) -> Callable[[Draw], Draw]:
    """Register a picture or a table for the end of a chapter. It returns None for a design that has nothing to show."""

    def register(draw: Draw) -> Draw:
        FIGURES.setdefault(chapter, []).append(draw)
        return draw

    return register


def sign_of(symbol: Symbol) -> Math:
    return sign_math(symbol.shown.removesuffix(",i"))


def curve_of(equation: Equation, values: Values) -> Value:
    """NaN where the equation does not hold."""
    inside = evaluate(Logic("and", equation.valid), values, np.False_)
    return np.where(inside, evaluate(equation.tree, values, np.False_), np.nan)
