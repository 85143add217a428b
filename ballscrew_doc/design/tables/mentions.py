"""Warnings for a unit or an amount in a title, a name or a remark that does not agree with a column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.errors import UnitError
from ...core.formulas.symbols import Symbol, Value
from ...core.words.warnings import WarningText, warning
from ..values.numbers import Convention
from ..values.quantities import fitted_unit, fitting
from ..values.spelling import folded
from .headers import Heading, stem
from .shapes import Sample

_MOST_TEXTS = 2000
_A_UNIT = re.compile(
    r"(?=(?:\bin\s+|^|[(\[]|[:=]\s*)(1/10+ ?)?([^\W\d][^()\[\]:=,;]{1,14}?)\s*(?:[)\],;!](?![\s:=]*[0-9])|\.?$))"
)
_AN_AMOUNT = re.compile(r"(?<![\w.,/])([0-9]{1,9}(?:[.,][0-9]{1,6})?) ?([^\W\d_]{1,9}(?:/[^\W\d_]{1,3})?)(?![\w/·*-])")
_UNIT_FIRST = re.compile(r"[(\[]([^()\[\]]{1,8})[)\]][\s:=]*([0-9][0-9.,]*)")  # as in "Peak [kN]: 35"
_ALSO_A_WORD = {"min", "in", "mil", "ma", "day", "tag", "hour", "week", "year", "second", "turn", "rev", "pt"}
_AS_FORCE = {"kg": "kgf", "pounds": "lbf", "tons": "tf", "tonnes": "tf", "t": "tf"}

_OTHER_UNIT = warning(
    "unit-contradicts-column",
    "{file}: row {row} says {unit}, but “{column}” was read in the header's unit. Write a unit in the header or in the "
    "cell of its number.",
    "{file}: Zeile {row} nennt {unit}; „{column}“ ist aber in der Einheit der Kopfzeile gelesen. Einheiten in die "
    "Kopfzeile oder in die Zelle ihrer Zahl schreiben.",
    "A title, a remark or a cell's format names another unit than the column's header. The header counts.",
)
_LARGER = warning(
    "amount-exceeds-column",
    "{file}: row {row} mentions {unit}, more than any number in “{column}”. It is in no result.",
    "{file}: Zeile {row} nennt {unit}, mehr als jede Zahl in „{column}“. Das geht in kein Ergebnis ein.",
    "A remark names a force or a speed above all numbers of its column. If it occurs, give it a row.",
)


@dataclass(frozen=True)
class Column:
    heading: Heading
    symbols: Sequence[Symbol]  # that it may give
    values: dict[Symbol, Value]

    def fit(self, unit_text: str) -> tuple[Symbol, float] | None:
        try:
            typed = fitted_unit(self.symbols, _AS_FORCE.get(unit_text, unit_text))
            return fitting(self.symbols, typed) if typed.factors else None
        except UnitError:
            return None

    def is_in(self, unit_text: str) -> bool:
        own, other = self.fit(self.heading.unit_text), self.fit(unit_text)
        return bool(own and other and own[0] is other[0] and np.isclose(own[1], other[1], atol=0))


def of_words(
    file: str, words: Sequence[Sample], columns: Sequence[Column], row_numbers: Value, convention: Convention
) -> Iterator[WarningText]:
    """One warning at most."""
    for number, cell in words[:_MOST_TEXTS]:
        text = _UNIT_FIRST.sub(r" \2 \1", cell.strip()[:300]) if isinstance(cell, str) else ""
        row = np.flatnonzero(row_numbers == number) if _AN_AMOUNT.search(text) else np.zeros(0, int)
        for said, column, message in (*_units(text, columns), *_amounts(text, columns, row, convention)):
            yield message(file=file, row=number, unit=said, column=column.heading.typed)
            return


def _units(text: str, columns: Sequence[Column]) -> Iterator[tuple[str, Column, WarningText]]:
    """Those that stand without a number, and would fit a column whose header has another."""
    for part, word in _A_UNIT.findall(text):
        is_a_word = word.lower() in _ALSO_A_WORD and text != "min"
        fits = [] if is_a_word else [c for c in columns if c.heading.unit_text and c.fit(word)]
        fits = [column for column in fits if stem(column.heading.typed) in folded(text)] or fits
        if fits and (part or not any(column.is_in(word) for column in fits)):
            yield part + word, fits[-1] if part else fits[0], _OTHER_UNIT


def _amounts(
    text: str, columns: Sequence[Column], row: Value, convention: Convention
) -> Iterator[tuple[str, Column, WarningText]]:
    """A row's own number with another unit, or a force or speed above all that were read."""
    for digits, word in _AN_AMOUNT.findall(text):
        try:
            size = convention.read(digits)[0]
        except UnitError:
            continue
        fits = [(column, fit) for column in columns if (fit := column.fit(word))]
        for column, _ in fits:
            own = column.fit(column.heading.unit_text)
            cells = np.abs(column.values[own[0]][row]) / own[1] if own and own[0] in column.values else []
            if size and np.isclose(cells, size).any() and not column.is_in(word):
                yield f"{digits} {word}", column, _OTHER_UNIT
        loads = [(c, fit) for c, fit in fits if word not in _AS_FORCE and _is_a_load(c, fit[0], text, row)]
        if loads:
            largest = max(np.nanmax(np.abs(column.values[fit[0]]), initial=0) for column, fit in loads)
            if size * loads[0][1][1] > 1.05 * largest:
                yield f"{digits} {word}", loads[0][0], _LARGER


def _is_a_load(column: Column, symbol: Symbol, text: str, row: Value) -> bool:
    """Of a duty. A force in a row of data counts; any other amount only beside the column's own name."""
    is_named = stem(column.heading.typed) in folded(text)
    is_a_force = symbol.key.startswith("duty.phase.force") and (is_named or len(row) > 0)
    return symbol in column.values and (is_a_force or (symbol.key == "duty.phase.speed" and is_named))
