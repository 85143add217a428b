"""The body of a long CSV file of plain numbers, so that numpy and not Python goes through its rows.

Each shape of line is judged by the code that reads cell by cell, so both ways agree.
"""

import csv
import io
import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.errors import UnitError
from ...core.formulas.symbols import Value
from ..values.numbers import Convention
from .rows import Body, Sieve, at, is_filled
from .shapes import Sample, first_of_each, shapes

_CHUNK = 1_000_000  # characters
_PLAIN = re.compile(r" *[-+]?(?:[0-9]{1,30}(?:[.,][0-9]{1,30})?|[.,][0-9]{1,30})(?:[eE][-+]?[0-9]{1,3})? *")


class _Unusual(Exception):
    """The table is left to the reading cell by cell."""


def read_in_bulk(text: str, first_line: int, delimiter: str, width: int, sieve: Sieve) -> Body | None:
    """None unless every row that is data has a plain number in each of the sieve's columns."""
    try:
        return _Bulk(delimiter, width, sieve).read(text, first_line)
    except (_Unusual, ValueError, csv.Error):
        return None


def agrees(body: Body, convention: Convention) -> bool:
    """Whether every point and comma is a decimal mark, as numpy took it."""
    cells = (str(cell) for position in body.cells for _, cell in body.samples[position])
    try:
        return all(convention.read(cell)[0] == float(cell.replace(",", ".")) for cell in cells)
    except UnitError:
        return False


def _chunks(text: str) -> Iterator[str]:
    start = 0
    while start < len(text):
        end = text.find("\n", start + _CHUNK)
        end = len(text) if end < 0 else end
        yield text[start:end]
        start = end + 1


@dataclass
class _Bulk:
    delimiter: str
    width: int
    sieve: Sieve
    is_data: dict[bytes, bool] = field(default_factory=dict)  # by the shape of a line
    lengths: set[int] = field(default_factory=set)  # of the rows
    samples: dict[int, dict[bytes, Sample]] = field(default_factory=dict)

    def read(self, text: str, number: int) -> Body:
        positions = [found.position for found in self.sieve.numeric]
        blocks, numbers, ends = [], [], []
        for chunk in _chunks(text):
            lines = chunk.split("\n")
            if asked := [row for row in self.skipped_by_number if 0 <= row - number < len(lines)]:
                for row in asked:
                    self.sieve.admits(row, self.row(lines[row - number]))
                    lines[row - number] = ""
                chunk = "\n".join(lines)
            kept = self.sifted(lines, shapes(chunk, "\n"), number)
            if len(kept):
                data = chunk if len(kept) == len(lines) else "\n".join([lines[index] for index in kept.tolist()])
                blocks.append(self.parsed(data, positions, len(kept)))
                numbers.append(kept + number)
                ends += [lines[kept[0]], lines[kept[-1]]]
            number += len(lines)
        if not blocks:
            raise _Unusual
        cells = {position: np.concatenate([block[:, n] for block in blocks]) for n, position in enumerate(positions)}
        samples = {position: list(found.values()) for position, found in self.samples.items()}
        return Body(np.concatenate(numbers), cells, samples, self.row(ends[0]), self.row(ends[-1]))  # type: ignore[arg-type]

    @property
    def skipped_by_number(self) -> list[int]:
        return sorted(row for row in self.sieve.options.skip_rows if isinstance(row, int))

    def sifted(self, lines: Sequence[str], kinds: Sequence[bytes], number: int) -> Value:
        """The indices of the lines that are data."""
        present = set(kinds)
        if not present <= self.is_data.keys():
            for index in first_of_each(kinds):
                if kinds[index] not in self.is_data:
                    self.is_data[kinds[index]] = self.judged(number + index, self.row(lines[index]))
        if all(self.is_data[kind] for kind in present):
            return np.arange(len(lines))
        kept = np.array([self.is_data[kind] for kind in kinds])
        for index in np.flatnonzero(~kept).tolist():
            if lines[index] and self.sieve.admits(number + index, self.row(lines[index])):
                raise _Unusual
        return np.flatnonzero(kept)

    def row(self, line: str) -> list[str]:
        row = next(csv.reader([line], delimiter=self.delimiter, skipinitialspace=self.delimiter != "\t"), [])
        if '"' in line:  # quotes must only wrap whole cells, since numpy gets the line without them
            bare = [cell.strip() for cell in line.replace('"', "").split(self.delimiter)]
            if line.count('"') % 2 or bare != [cell.strip() for cell in row]:
                raise _Unusual
        return row

    def judged(self, number: int, row: Sequence[str]) -> bool:
        if self.sieve.kind(row) != "data":
            return False
        plain = all(_PLAIN.fullmatch(str(at(row, found.position))) for found in self.sieve.numeric)
        self.lengths.add(max(len(row), self.width))
        if not plain or any(map(is_filled, row[self.width :])) or (self.delimiter == "," and len(self.lengths) > 1):
            raise _Unusual
        cells = [*row[: self.width], *[""] * (self.width - len(row))]
        for position, shape in enumerate(shapes("\0".join(cells), "\0")):
            self.samples.setdefault(position, {}).setdefault(shape, (number, cells[position]))
        return True

    def parsed(self, data: str, positions: Sequence[int], count: int) -> Value:
        data = data.replace('"', "") if self.delimiter == "," else data.replace('"', "").replace(",", ".")
        with warnings.catch_warnings(action="ignore"):
            values = np.loadtxt(
                io.BytesIO(data.encode()), delimiter=self.delimiter, usecols=positions, comments=None, ndmin=2
            )
        if len(values) != count or not np.isfinite(values).all():
            raise _Unusual
        return values
