"""Which rows of a table are data. No row that holds numbers is left out without a word."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ...core.errors import UnitError
from ...core.formulas.symbols import Value
from ..values.numbers import spell
from ..values.spelling import folded
from .headers import Heading
from .names import is_unit
from .options import RowName, TableOptions, plain_words
from .shapes import Sample
from .workbook import Cell

Row = Sequence[Cell]
Kind = Literal["data", "empty", "remark", "lost", "summary"]

LONGEST_TEXT = 200
_MOST_SUMMARIES = 1000
_TOTAL = r"(?:sub|grand ?)?totals?|sum|(?:zwischen|gesamt|end)?summen?|(?:ins)?gesamt|(?:gesamt)?ergebnis|overall|[σ∑]"
_STATISTIC = r"average|avg|mean|(?:mean|average) value|mittel(?:wert)?|durchschnitt|max(?:imum)?|min(?:imum)?|rms|ø"
NAMES_A_TOTAL = re.compile(_TOTAL, re.IGNORECASE)
NAMES_A_STATISTIC = re.compile(_STATISTIC, re.IGNORECASE)
MENTIONS_A_TOTAL = re.compile(rf"\b(?:{_TOTAL}|gesamt\w+)(?!\w)", re.IGNORECASE)
_MAY_SUM_UP = re.compile(r"tot|sum|gesamt|ergeb|overall|av[eg]|mean|mittel|durchs|max|(?<!/)min|rms|[σ∑ø]")
_STARTS_AS_NUMBER = re.compile(r"\s*[-+−–Ø]?\s*[.,]?[0-9]")
_MARKS = re.compile(r"(?i)^\s*(?:[±~≈<>≤≥=x×*]+|\+/?-|(?:ca|approx|max|min)\.?)|\s*-?(?:[x×*+]|times|mal|fach)\s*$")
_COUNT_OR_RANGE = re.compile(r"\s*[-+]?[0-9.,]+(?:\s*(?:\.\.|…|–|-|to|bis)\s*[0-9.,]+)?\s+[^\W\d]+\.?\s*")
_RULE = re.compile(r"\s*[:+|]?[-=_]{2,}[-=_:+| ]*")  # under a header
_EXCEL_ERROR = re.compile(r"#[A-Z/0Ü]+[!?]|#N/?[AV]|#{3,}$")


@dataclass(frozen=True)
class Skipped:
    number: int
    text: str
    doubtful: bool  # it may have been meant as data
    whole_text: str = ""


@dataclass(frozen=True)
class Body:
    """The data rows of a table, column by column."""

    numbers: Value  # of the rows, as an editor or a spreadsheet shows them
    cells: Mapping[int, Sequence[Cell]]  # by position, for the columns that have one of our names
    samples: Mapping[int, Sequence[Sample]]  # by position, for every column
    first: Row
    last: Row
    texts: Mapping[int, Sequence[str]] = field(default_factory=dict)  # by position, the first that differ


def at(row: Row, position: int) -> Cell:
    return row[position] if position < len(row) else ""


def is_filled(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(cell.strip())


def starts_as_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(_STARTS_AS_NUMBER.match(cell))


def is_quantity(cell: Cell) -> bool:
    """A number with or without a unit, unlike a date or "2nd pass"."""
    try:
        return not isinstance(cell, str) or (starts_as_number(cell) and is_unit(spell(cell).rest))
    except UnitError:
        return False


def tells_a_number(cell: Cell, found: Heading) -> bool:
    """Also as "±5", "50x", "12 pcs" or "3 to 5 kN", and in any form below a unit: what a user may expect to count."""
    if not isinstance(cell, str) or is_quantity(cell) or is_quantity(_MARKS.sub("", cell)):
        return True
    return bool(_COUNT_OR_RANGE.fullmatch(cell[:60]) or (found.has_unit and re.search("[0-9]", cell)))


def row_text(row: Row, longest: int = 40) -> str:
    return " ".join(" ".join(cell if isinstance(cell, str) else f"{cell:g}" for cell in row).split())[:longest]


def summary_word(row: Row) -> tuple[int, str] | None:
    """The position and the text of a cell that names the row like a total."""
    for position, cell in enumerate(row):
        if isinstance(cell, str) and not starts_as_number(cell):
            words = cell.strip(" \t:=.*")
            if MENTIONS_A_TOTAL.search(words) or NAMES_A_STATISTIC.fullmatch(words):
                return position, words
    return None


@dataclass
class Sieve:
    numeric: Sequence[Heading]
    options: TableOptions = field(default_factory=TableOptions)
    matched: set[RowName] = field(default_factory=set)  # those of the options that have met their row
    kept: set[int] = field(default_factory=set)  # the rows that the user says are data
    skipped: list[Skipped] = field(default_factory=list)
    summaries: list[tuple[int, Row]] = field(default_factory=list)  # named like totals; their numbers will decide

    def admits(self, number: int, row: Row) -> bool:
        if self.is_named(number, row, self.options.skip_rows):
            self.skip(number, row, doubtful=False)
            return False
        if self.is_named(number, row, self.options.keep_rows):
            self.kept.add(number)
            return True
        kind = self.kind(row)
        if kind == "summary":
            if len(self.summaries) == _MOST_SUMMARIES:  # so many are no totals
                return True
            self.summaries.append((number, row))
        elif kind in ("remark", "lost"):
            self.skip(number, row, kind == "lost")
        return kind == "data"

    def is_named(self, number: int, row: Row, names: Collection[RowName]) -> bool:
        own: list[RowName] = [number, *(plain_words(cell) for cell in row if isinstance(cell, str))] if names else []
        self.matched.update(found := [name for name in own if name in names])
        return bool(found)

    def skip(self, number: int, row: Row, doubtful: bool) -> None:
        self.skipped.append(Skipped(number, row_text(row), doubtful, row_text(row, LONGEST_TEXT)))

    def kind(self, row: Row) -> Kind:
        """The same for all rows of one shape."""
        first = next(filter(is_filled, row), None)
        if first is None or (isinstance(first, str) and _RULE.match(first) and _RULE.fullmatch(row_text(row, 10**4))):
            return "empty"
        if isinstance(first, str) and not starts_as_number(first) and not _EXCEL_ERROR.match(first):
            numbers = [starts_as_number(at(row, found.position)) for found in self.numeric]
            if first.lstrip().startswith(("#", "//")):
                if re.match(r"\s*#\s?[0-9]", first) and all(numbers):  # "#4" names the row
                    return "data"
                return "lost" if any(numbers) or is_quantity(first.lstrip("#/ ")) else "remark"
            if sum(map(is_filled, row)) == 1:
                if folded(first) == "eof" or NAMES_A_TOTAL.fullmatch(first.strip(" :")):
                    return "remark"
                if len(self.numeric) > 1:
                    return "lost"
        words = " ".join([cell for cell in row if isinstance(cell, str)]).lower()
        return "summary" if _MAY_SUM_UP.search(words) and summary_word(row) else "data"
