"""Steps outside a dossier: as text, and as math in a notebook."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.formulas import symbols
from ..core.runs.calculation import Calculation
from ..report.document import MATH_WIDTH
from ..report.lines.steps import StepPrinter
from ..typeset import inline, latex
from ..typeset.nodes import Chain
from .quantities import Quantity, to_quantity


def notebook_math(chains: Sequence[Chain]) -> str:
    """Notebooks' math renderers know only a part of LaTeX."""
    source = latex.aligned(chains, 1.3 * MATH_WIDTH).replace(r"\text{\textmu}", r"{\mu}").replace(r"\text{µ}", r"{\mu}")
    return "$$" + source.replace("@{}", "").replace(r"\allowbreak", "").replace("\n", " ") + "$$"


class Step:
    """One worked line: formula, substituted values and result. Made by `Equation.step` and `Calculation.step`."""

    def __init__(self, calculation: Calculation, symbol: symbols.Symbol, registry: object = None) -> None:
        self._calculation, self._symbol, self._registry = calculation, symbol, registry

    @property
    def value(self) -> Quantity:
        """The result, or None where the answer is in words."""
        value = self._calculation.steps[self._symbol].value
        kind = self._calculation.model.kinds.get(self._symbol)
        return None if value is None else to_quantity(value, self._symbol.unit, self._registry, kind)

    def _chains(self) -> Sequence[Chain]:
        return StepPrinter(self._calculation, "en").worked(self._symbol).chains

    def __repr__(self) -> str:
        return "\n".join(map(inline.plain_chain, self._chains()))

    def _repr_latex_(self) -> str:
        return notebook_math(self._chains())
