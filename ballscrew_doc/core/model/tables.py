"""Tables of a source. A look-up is a step, and names the row that applied."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..formulas.lookups import row_of
from ..formulas.symbols import Choice, Symbol
from ..formulas.tree import Number, TableCell, Variable
from ..units.unit import unit
from ..words.text import Amount, Text
from .case import Case
from .equations import Source
from .points import decide
from .steps import LookedUp, Unavailable

_ROW = Text("from the table", "aus der Tabelle")
_FIRST_BAND = Text("row {symbol} ≤ {high}", "Zeile {symbol} ≤ {high}")
_BAND = Text("row {low} < {symbol} ≤ {high}", "Zeile {low} < {symbol} ≤ {high}")
_PAST_END = Text(
    "The table of {source} ends at {high}; it has no value for {value}.",
    "Die Tabelle nach {source} endet bei {high}; für {value} nennt sie keinen Wert.",
)


def _numbers(values: Sequence[float], unit_text: str) -> tuple[Number, ...]:
    return tuple(Number(f"{value:.15g}", unit(unit_text)) for value in values)


@dataclass(frozen=True)
class ChoiceTable:
    """One value for each option of a choice."""

    source: Source
    values: Mapping[str, float]
    unit: str = ""

    def value(self, option: str) -> float:
        return self.values[option] * unit(self.unit).scale

    def cell(self, option: str, how: Text | None = None) -> LookedUp:
        return LookedUp(TableCell(option, (), _numbers([self.values[option]], self.unit)), self.source, how)

    def look_up(self, case: Case, choice: Choice) -> LookedUp:
        return self.cell(case.choice(choice), _ROW)


@dataclass(frozen=True)
class BandTable:
    """Each row runs from above the previous bound up to and including its own. Nothing is extrapolated."""

    source: Source
    bounds: Sequence[float]
    values: Sequence[float]
    bound_unit: str
    unit: str = ""

    def _bound(self, row: int) -> Amount:
        return Amount(self.bounds[row] * unit(self.bound_unit).scale, unit(self.bound_unit), exact=True)

    def look_up(self, case: Case, argument: Symbol) -> LookedUp:
        bounds = _numbers(self.bounds[: len(self.values)], self.bound_unit)
        cell = TableCell("table", (Variable(argument),), _numbers(self.values, self.unit), bounds)
        row = row_of(cell, case.value(argument))
        if decide(row >= len(self.values)):
            last = self._bound(len(self.values) - 1)
            raise Unavailable("undefined", _PAST_END(source=self.source.text, high=last, value=case.shown(argument)))
        if np.ndim(row):
            return LookedUp(cell, self.source)
        band = _BAND if row else _FIRST_BAND
        how = band(low=self._bound(row - 1), high=self._bound(row), symbol=case.shown(argument, figures=6))
        return LookedUp(cell, self.source, how)
