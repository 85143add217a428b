"""Total rows, told by their numbers as well as by their name."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import Literal

import numpy as np

from ...core.errors import UnitError
from ...core.formulas.symbols import Value
from ...core.units.unit import unit
from ...core.words.readings import TwoReadings
from ...core.words.text import Text
from ...core.words.warnings import WarningText
from ..values.numbers import Convention
from ..values.quantities import read_number
from .headers import Heading, base_name
from .layout import Layout
from .names import is_unit
from .options import MOST_ROWS_TO_READ_AGAIN
from .rows import (
    MENTIONS_A_TOTAL,
    NAMES_A_STATISTIC,
    NAMES_A_TOTAL,
    Body,
    Row,
    Sieve,
    at,
    is_filled,
    row_text,
    summary_word,
)
from .workbook import Cell, Placeholder, Shown

# A "proven" total is skipped quietly, and a "total" with a warning. A "doubtful" row is read, with a warning.
Finding = Literal["proven", "total", "doubtful", "data"]
_THE_CYCLE = re.compile("(?i)cycle|zyklus|takt|period")
_ROUNDING = 0.005
_MOST_CYCLES = 5  # more such names are those of phases
_OF_A_PHASE = 3  # so many numbers make a phase, even among ramps that have four

_MAY_BE_A_TOTAL = TwoReadings(
    "total-row",
    taken=Text(
        "{file}: row {row} (“{text}”) looks like a total, but was read as data.",
        "{file}: Zeile {row} („{text}“) sieht wie eine Summe aus, zählt aber als Datenzeile.",
    ),
    other=Text("If it is a total", "Ist sie eine Summe"),
    fix=Text("Name the row in skip_rows or in keep_rows.", "Die Zeile in skip_rows oder keep_rows nennen."),
    explanation="By its name or its numbers, a row may sum up the others, or be a row like them.",
)
_MAY_BE_DATA = replace(
    _MAY_BE_A_TOTAL,
    taken=Text(
        "{file}: row {row} (“{text}”) was taken for a total, and not read as data.",
        "{file}: Zeile {row} („{text}“) gilt als Summe und zählt nicht als Datenzeile.",
    ),
    other=Text("If it is data", "Ist sie eine Datenzeile"),
    explanation="",
)


def _matches(value: float, candidates: Sequence[float]) -> bool:
    return any(abs(value - candidate) <= _ROUNDING * abs(candidate) for candidate in candidates)


def _is_sum(value: float, parts: Value, least: int = 2) -> bool:
    return int(np.count_nonzero(parts)) >= least and _matches(value, [parts.sum(), np.abs(parts).sum()])


def _is_statistic(value: float, parts: Value) -> bool:
    return len(parts) > 0 and _matches(value, [parts.mean(), parts.max(), parts.min(), np.abs(parts).max()])


@dataclass
class Totals:
    body: Body
    headings: Sequence[Heading]
    layout: Layout
    convention: Convention

    def judge(self, file: str, sieve: Sieve) -> tuple[dict[int, Row], set[int], list[WarningText]]:
        """The rows that are data despite their name, those of the body that are totals, and what stays in doubt."""
        body, options = self.body, sieve.options
        read, since, last = {}, 0, int(body.numbers[-1])
        findings, doubts = [], list[WarningText]()

        def ask(readings: TwoReadings, number: int, text: str) -> None:
            is_short = len(body.numbers) <= MOST_ROWS_TO_READ_AGAIN
            flip = options.flip_for(("keep" if readings is _MAY_BE_DATA else "skip", number)) if is_short else None
            if number not in sieve.kept:
                doubts.append(readings(flip, file=file, row=number, text=text))

        for number, row in sieve.summaries:
            findings.append((number, row, self.of_named(number, row, since)))
            since = number if findings[-1][2] in ("proven", "total") else since
        # Below other summaries or on top, a row that no word marks is less surely a total, so it is never dropped.
        unsure: list[Literal[0, -1]] = [0, -1] if findings else [0]
        if any(MENTIONS_A_TOTAL.search(row_text(row)) or finding == "data" for _, row, finding in findings):
            unsure = []
        for index in unsure:
            if self.of_an_end(index) != "data":
                ask(_MAY_BE_A_TOTAL, int(body.numbers[index]), row_text(body.last if index else body.first))
        for number, name in self.cycles_within():
            ask(_MAY_BE_A_TOTAL, number, name)
        if not findings and last not in sieve.kept:
            findings.append((last, body.last, self.of_an_end(-1)))
        for number, row, finding in findings:
            if finding in ("proven", "total"):
                could_be_data = finding == "total" and self._could_be_data(row, number)
                sieve.skip(number, row, doubtful=finding == "total" and not could_be_data)
                if could_be_data:
                    ask(_MAY_BE_DATA, number, row_text(row))
            elif number != last:
                read[number] = row
            if finding == "doubtful":
                ask(_MAY_BE_A_TOTAL, number, row_text(row))
        return read, {last} & {row.number for row in sieve.skipped}, doubts

    def _could_be_data(self, row: Row, number: int) -> bool:
        own = self._own(row)
        has_words = any(is_filled(at(row, found.position)) and found not in own for found in self._numeric)
        return not has_words and self._is_complete(own, self.body.numbers != number)

    def of_named(self, number: int, row: Row, since: int) -> Finding:
        """For a row that is named like a total. As a subtotal it would sum the rows after row `since`."""
        position, words = summary_word(row) or (0, "")
        own = self._own(row)
        total, statistic = NAMES_A_TOTAL.fullmatch(words), NAMES_A_STATISTIC.fullmatch(words)
        numbers = self.body.numbers
        in_numbers = any(found.position == position for found in self._numeric)
        whole = self._is_complete(own) and not in_numbers
        if statistic and whole and numbers[0] < number < numbers[-1]:
            return "data"
        foreign = adds_up = False
        for rows in ((numbers > since) & (numbers < number), np.ones(len(numbers), dtype=bool)):
            parts = {found: self._parts(found, rows) for found in own}
            sums = {found for found in own if _is_sum(own[found], parts[found], 1 if total else 2)}
            allowed = sums & self._additive if statistic else sums  # a largest force is no sum of forces
            explained = all(found in allowed or _is_statistic(own[found], parts[found]) for found in own)
            if explained and not whole and (total or statistic or sums) and not self._has_words(row, position):
                return "proven"
            summed = bool(sums & self._additive if self._additive else sums)
            # No summary has a number above all that it sums up, unless that is their sum.
            foreign = any(abs(own[f]) > np.abs(parts[f]).max(initial=0) * (1 + _ROUNDING) for f in own.keys() - sums)
            if (summed and (total or not foreign)) or (statistic and explained and int(rows.sum()) > 1):
                return "total"
            adds_up |= summed
        if in_numbers:
            return "total"
        if total:
            return "doubtful" if whole and self._label and self._label.position == position else "total"
        if whole or (statistic and foreign) or self._fills_a_row(own):
            return "doubtful" if adds_up and not statistic else "data"
        return "total"

    def of_an_end(self, index: Literal[0, -1]) -> Finding:
        """For a first or last row that no word marks. One sum proves nothing: the way back equals the ways out."""
        body = self.body
        if not self._additive or len(body.numbers) < 3:
            return "data"
        own, others = self._own(body.last if index else body.first), body.numbers != body.numbers[index]
        sums = {found for found in own if _is_sum(own[found], self._parts(found, others))}
        if not sums & self._additive:
            return "data"
        names = list(body.cells[self._label.position]) if self._label else ["", ""]
        name = names.pop(index)
        if not self._is_complete(own, others) or (not is_filled(name) and all(map(is_filled, names))):
            return "total"
        rest = (
            not own[found]
            or _is_statistic(own[found], self._parts(found, others))
            or _matches(own[found], self._weighted_means(found, sums, others))
            for found in own.keys() - sums
        )
        is_marked = len(sums) > 1 or bool(_THE_CYCLE.search(str(name)))
        like_a_phase = self._is_like_a_phase({found: own[found] for found in own.keys() - sums}, others)
        return "doubtful" if (is_marked or (is_filled(name) and not like_a_phase)) and all(rest) else "data"

    def _is_like_a_phase(self, own: Mapping[Heading, float], others: Value) -> bool:
        """A pause has no speed, and the way back has the force and speed of some other row, but for their signs."""
        alike = [np.isclose(np.abs(self._columns[found][others]), abs(size)) for found, size in own.items()]
        return not own or not all(own.values()) or min(own.values()) < 0 or bool(np.all(alike, axis=0).any())

    def cycles_within(self) -> Iterator[tuple[int, str]]:
        """The rows between the ends that are named like the whole cycle, and add up all others or those above."""
        numbers = self.body.numbers
        names = enumerate(map(str, self.body.cells[self._label.position][:-1] if self._label else ()))
        for index, name in islice(((n, name) for n, name in names if n and _THE_CYCLE.search(name)), _MOST_CYCLES):
            groups = (numbers != numbers[index], numbers < numbers[index])
            if any(_is_sum(self._columns[f][index], self._parts(f, rows)) for f in self._additive for rows in groups):
                yield int(numbers[index]), name[:40]

    def _weighted_means(self, found: Heading, sums: set[Heading], rows: Value) -> list[float]:
        """Plain, square and cubic, over a column that adds up, or over that times another: time, or revolutions."""
        columns = {one: np.nan_to_num(values[rows]) for one, values in self._columns.items()}
        others = [1.0, *(columns[one] for one in columns.keys() - sums - {found})]
        weights = [shares for one in sums for other in others if (shares := np.abs(columns[one] * other)).any()]
        means = [np.average(columns[found], weights=shares) for shares in weights]
        sizes = np.abs(columns[found])
        return [*means, *(np.average(sizes**n, weights=shares) ** (1 / n) for shares in weights for n in (1, 2, 3))]

    @cached_property
    def _numeric(self) -> list[Heading]:
        return [found for found in self.headings if found.name and base_name(found.name) not in self.layout.texts]

    @cached_property
    def _additive(self) -> set[Heading]:
        return {found for found in self.headings if found.name in self.layout.additive}

    @cached_property
    def _label(self) -> Heading | None:
        return next((found for found in self.headings if found.name == self.layout.label), None)

    @cached_property
    def _columns(self) -> dict[Heading, Value]:
        columns = {found: self.body.cells[found.position] for found in self._numeric}
        return {
            found: cells * self._size(1.0, found)
            if isinstance(cells, np.ndarray)
            else np.array([self._size(cell, found) for cell in cells])
            for found, cells in columns.items()
        }

    @cached_property
    def _filled(self) -> Value:
        """How many numbers each row has."""
        return sum((~np.isnan(column) for column in self._columns.values()), np.zeros(len(self.body.numbers), int))

    def _size(self, cell: Cell, found: Heading) -> float:
        """In SI, or NaN. A bad cell is reported where its column is read."""
        if isinstance(cell, Placeholder):
            return np.nan
        try:
            number, unit_text = read_number(cell, self.convention)
            if isinstance(cell, Shown) and cell.is_si:
                return number
            return number * unit(unit_text or (found.unit_text if is_unit(found.unit_text) else "")).scale
        except UnitError:
            return np.nan

    def _own(self, row: Row) -> dict[Heading, float]:
        sizes = {found: self._size(at(row, found.position), found) for found in self._numeric}
        return {found: size for found, size in sizes.items() if not np.isnan(size)}

    def _parts(self, found: Heading, rows: Value) -> Value:
        values = self._columns[found][rows]
        return values[~np.isnan(values)]

    def _is_complete(self, own: Mapping[Heading, float], rows: Value = slice(None)) -> bool:
        least = self._filled[rows].min()
        return len(own) >= (min(least, _OF_A_PHASE) if self._additive else least)

    def _has_words(self, row: Row, name_at: int) -> bool:
        """In place of numbers, as in a second row of units, or in a phase that is not filled in yet."""
        cells = [(found.position, at(row, found.position)) for found in self._numeric]
        words = [position for position, cell in cells if isinstance(cell, str) and re.match(r"\s*[^\W\d]", cell)]
        has_a_name = self._label and self._label.position != name_at and is_filled(at(row, self._label.position))
        return any(position != name_at or has_a_name for position in words)

    def _fills_a_row(self, own: Mapping[Heading, float]) -> bool:
        """Where rows may have gaps, as in a catalogue, a word such as "overall" in a remark drops none."""
        return not self._additive and len(own) > len(self._numeric) / 2
