"""Tables of a source. A look-up is a step, and names the row that applied."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..formulas.rounding import NOISE
from ..formulas.symbols import Choice, Symbol, Value
from ..units.unit import unit
from ..words.text import Amount, Text
from .case import Case
from .equations import Source
from .points import decide
from .steps import Found, Unavailable

_ROW = Text("from the table", "aus der Tabelle")
_FIRST_BAND = Text("row {symbol} ≤ {high}", "Zeile {symbol} ≤ {high}")
_BAND = Text("row {low} < {symbol} ≤ {high}", "Zeile {low} < {symbol} ≤ {high}")
_PAST_END = Text(
    "The table of {source} ends at {high}; it has no value for {value}.",
    "Die Tabelle nach {source} endet bei {high}; für {value} nennt sie keinen Wert.",
)


@dataclass(frozen=True)
class ChoiceTable:
    """One value for each option of a choice."""

    source: Source
    values: Mapping[str, float]
    unit: str = ""

    def value(self, option: str) -> float:
        return self.values[option] * unit(self.unit).scale

    def look_up(self, case: Case, choice: Choice) -> Found:
        return Found(self.value(case.choice(choice)), self.source, _ROW)


@dataclass(frozen=True)
class BandTable:
    """Each row runs from above the previous bound up to and including its own. Nothing is extrapolated."""

    source: Source
    bounds: Sequence[float]
    values: Sequence[float]
    bound_unit: str
    unit: str = ""

    def row(self, argument: Value) -> Value:
        return np.searchsorted(np.array(self.bounds) * unit(self.bound_unit).scale * (1 + NOISE), argument)

    def value(self, row: Value) -> Value:
        return np.array(self.values, dtype=float)[row] * unit(self.unit).scale

    def _bound(self, row: int) -> Amount:
        return Amount(self.bounds[row] * unit(self.bound_unit).scale, unit(self.bound_unit), exact=True)

    def look_up(self, case: Case, argument: Symbol) -> Found:
        row = self.row(case.value(argument))
        if decide(row >= len(self.values)):
            last = self._bound(len(self.values) - 1)
            raise Unavailable("undefined", _PAST_END(source=self.source.text, high=last, value=case.shown(argument)))
        if np.ndim(row):
            return Found(self.value(row), self.source)
        band = _BAND if row else _FIRST_BAND
        how = band(low=self._bound(row - 1), high=self._bound(row), symbol=case.shown(argument, figures=6))
        return Found(self.value(row), self.source, how)
