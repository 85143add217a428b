"""The cells of a table's columns become values. A bad cell is named by its row and column."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.errors import InputError, Problem, UnitError, quoted
from ...core.formulas.symbols import Choice, Symbol, Value
from ...core.message import Message, listed_with
from ...core.units.unit import Unit
from ...core.words.text import Text
from ...core.words.warnings import WarningText, warning
from ..values.keys import Key
from ..values.numbers import Convention, Spelled, marks_shown, spell
from ..values.odd_spellings import of_unit
from ..values.quantities import fitted_unit, fitting, read_number
from ..values.spelling import option_of
from ..values.thousands import is_doubtful, respelled, two_readings
from .account import Account, ReadColumn, first_texts, in_quotes, listed
from .cell_formats import CELL, doubts_of
from .clock import elapsed
from .headers import Heading, base_name
from .layout import Layout
from .mentions import Column, of_words
from .names import header_unit
from .options import MOST_ROWS_TO_READ_AGAIN, TableOptions
from .rows import Skipped, is_quantity, tells_a_number
from .shapes import Sample
from .workbook import Cell, Placeholder, Shown

_MOST_PROBLEMS = 20
_BLANK = ("", "-", "–", "—")
_FRACTIONS = {".": r"(?:\.[0-9]{1,18})?", ",": "(?:,[0-9]{1,18})?", None: ""}
_THREE_DECIMALS = re.compile(r"[0-9][.,][0-9]{3}(?![0-9])")
_TWO_PARTS = re.compile(r"\s*[0-9]+:[0-9]+\s*")
NEVER_CALCULATED = Message(
    "the formula was never calculated, and its 0 is a placeholder; recalculate the workbook and save it",
    "die Formel wurde nie berechnet, ihre 0 ist ein Platzhalter; die Arbeitsmappe neu berechnen und speichern",
)

_NOT_USED = warning(
    "column-not-used",
    "{file}: these columns hold numbers and are not used: {columns}.",
    "{file}: Diese Spalten enthalten Zahlen und werden nicht verwendet: {columns}.",
    "A column of numbers is in no result. If it should be, name it in `columns`; once `columns` is given, the others "
    "are only listed.",
)


@dataclass
class Table:
    """Read the columns that you need, and then `close` it, which warns of the others."""

    file: str
    columns: Mapping[str, tuple[Heading, Sequence[Cell]]]
    row_numbers: Value  # as an editor or a spreadsheet shows them
    convention: Convention
    other_columns: Sequence[str]
    layout: Layout
    notices: list[WarningText]
    samples: Mapping[str, Sequence[Sample]]  # each column's first cell of each shape
    unnamed_numbers: Sequence[str] = ()  # those of `other_columns` that hold numbers and have had no warning
    skipped: Sequence[Skipped] = ()
    sheet: str = ""
    words: Sequence[Sample] = ()  # titles, names and remarks
    mark_shown: bool = False  # by numbers of the table or of the design
    options: TableOptions = field(default_factory=TableOptions)
    unread_texts: Sequence[str] = ()
    problems: list[Problem] = field(default_factory=list)
    header_units: dict[Symbol, Unit] = field(default_factory=dict)
    used: dict[str, list[str]] = field(default_factory=dict)  # the columns that were read, with their units
    read: list[Column] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.row_numbers)

    def unknown(self, name: str) -> str:
        """The end of a message about a column that is lacking."""
        if not self.other_columns:
            return ""
        lines = self.options.how_to_map.format(name=name, header=self.other_columns[0])
        return Message(
            "; these are not known: {other_columns}{line}",
            "; unbekannt sind: {other_columns}{line}",
            other_columns=", ".join(map(quoted, self.other_columns[:60])),
            line=lines,
        )

    def every(self, name: str) -> list[str]:
        """The columns of a name that may be there several times."""
        return [column for column in self.columns if base_name(column) == name]

    def rename(self, old: str, new: str) -> None:
        self.columns = {new if name == old else name: column for name, column in self.columns.items()}
        self.samples = {new if name == old else name: cells for name, cells in self.samples.items()}

    def refuse(self, rows: Value, column: str, message: str) -> None:
        """`rows` are indices or a mask; None blames the column as a whole."""
        place = (
            Message("column {typed}", "Spalte {typed}", typed=quoted(self.columns[column][0].typed))
            if column in self.columns
            else column
        )
        numbers = [None] if rows is None else np.atleast_1d(self.row_numbers[rows])[:_MOST_PROBLEMS]
        for number in numbers:
            if len(self.problems) < _MOST_PROBLEMS:
                where = listed_with(
                    ", ",
                    filter(None, [Message("row {number}", "Zeile {number}", number=number) if number else "", place]),
                )
                self.problems.append(Problem(where, message, self.file))

    def raise_problems(self) -> None:
        if self.problems:
            raise InputError(self.problems)

    def close(self) -> Account:
        self.raise_problems()
        left = {name: heading.typed for name, (heading, _) in self.columns.items() if name not in self.used}
        lost = [
            typed
            for name, typed in left.items()
            if any(tells_a_number(cell, self.columns[name][0]) for _, cell in self.samples[name])
        ]
        if (lost := [*lost, *self.unnamed_numbers]) and not self.options.columns:
            self.notices.append(_NOT_USED(file=self.file, columns=listed([in_quotes(typed) for typed in lost])))
        self.notices += of_words(self.file, self.words, self.read, self.row_numbers, self.convention)
        columns = [
            ReadColumn(heading.typed, base_name(name), self._title(base_name(name)), self.used[name], heading.scale)
            for name, (heading, _) in self.columns.items()
            if name in self.used
        ]
        has_marks = any(re.search("[0-9][.,][0-9]", str(c)) for name in self.used for _, c in self._typed(name))
        first, last = map(int, self.row_numbers[[0, -1]])
        unused, mark = [*left.values(), *self.other_columns], self._mark if has_marks else None
        names = self.columns[self.layout.label][1] if self.layout.label in left else ()
        texts = first_texts([*self.unread_texts, *names])
        return Account(
            self.file, self.sheet, len(self), first, last, columns, unused, self.skipped, mark, self.notes, texts
        )

    def texts(self, column: str) -> list[str]:
        self.used.setdefault(column, [])
        cells = self.columns[column][1]
        return [" ".join(cell.split())[:200] if isinstance(cell, str) else f"{cell:.15g}" for cell in cells]

    def values(self, column: str, key: Key) -> dict[Symbol | Choice, Value]:
        """An array for each symbol or choice that the column gives, with NaN or "" in the other rows."""
        heading, cells = self.columns[column]
        heading = replace(heading, unit_text=header_unit(key.symbols, heading.unit_text)) if key.symbols else heading
        if self.options.is_flipped(("thousands", column)):
            cells = [self._other_reading(cell) for cell in cells]
        self.columns = {**self.columns, column: (heading, cells)}
        self.used.setdefault(column, [])
        before, found = len(self.problems), {}
        try:
            if isinstance(cells, np.ndarray):
                symbol, factor = self._fit(column, key, "")
                found = {symbol: cells * factor}
            else:
                found = self._by_cell(column, key)
        except _BadColumn as error:
            self.refuse(None, column, str(error))
        if heading.scale != 1:
            found |= {symbol: found[symbol] * heading.scale for symbol in key.symbols if symbol in found}
        if len(self.problems) == before and key.symbols:
            self._doubt(column, key)
            self.read.append(Column(heading, key.symbols, {s: found[s] for s in key.symbols if s in found}))
            if self.sheet:
                self.notices += doubts_of(self.file, heading, key, zip(self.row_numbers, cells, strict=True))
        return found  # type: ignore[return-value]

    def quantities(self, column: str, key: Key) -> dict[Symbol, Value]:
        """As `values`, for a column of numbers that must each lie in their symbol's domain."""
        found = {item: values for item, values in self.values(column, key).items() if isinstance(item, Symbol)}
        for symbol, values in found.items():
            outside = ~np.isnan(values) & ~symbol.domain.contains(values)
            self.refuse(
                outside,
                column,
                Message("must be {allowed}", "muss {allowed} sein", allowed=symbol.domain.describe(symbol.unit)),
            )
        return found

    def with_gaps(self, column: str, symbol: Symbol) -> Value:
        """A column of one quantity, with NaN for an empty cell."""
        return self.quantities(column, Key(column, "", (symbol,))).get(symbol, np.full(len(self), np.nan))

    def filled(self, column: str, symbol: Symbol) -> Value:
        """A column that needs a number in every row."""
        if column not in self.columns:
            example = f"{column} [{symbol.unit.label}]"
            self.refuse(
                None,
                "",
                Message(
                    "there is no column {column}; add it, with its unit: {example}{unknown}",
                    "die Spalte {column} fehlt; mit ihrer Einheit ergänzen: {example}{unknown}",
                    column=column,
                    example=example,
                    unknown=self.unknown(column),
                ),
            )
            return np.zeros(len(self))
        before = len(self.problems)
        values = self.with_gaps(column, symbol)
        if len(self.problems) == before:
            self.refuse(
                np.isnan(values),
                column,
                Message(
                    "the cell is empty; fill it, or remove the row",
                    "die Zelle ist leer; ausfüllen oder die Zeile entfernen",
                ),
            )
        return values

    @property
    def _mark(self) -> str | None:
        return self.convention.mark or (None if self.convention.german else ".")

    def _title(self, name: str) -> Text:
        return Text(name.replace("_", " "), next(iter(self.layout.german.get(name, ())), name))

    def _by_cell(self, column: str, key: Key) -> dict[Symbol | Choice, Value]:
        cells = self.columns[column][1]
        # Most cells are a plain number and a unit. Once one such cell was read in full, the others need only a factor.
        plain = re.compile(
            rf"([-+]?[0-9]{{1,18}}{_FRACTIONS[self._mark]}(?:[eE][-+]?[0-9]{{1,2}})?) *((?:[^\W\d_]|%|(?<= )1/).*|)"
        ).fullmatch
        fits: dict[str, tuple[Value, float]] = {}
        known: dict[str, tuple[Symbol | Choice, object]] = {}
        found: dict[Symbol | Choice, Value] = {}
        for row, cell in enumerate(cells):
            match = None
            if isinstance(cell, str):
                if (cell := cell.strip()) in _BLANK:
                    continue
                if (match := plain(cell)) and (fit := fits.get(match[2])):
                    fit[0][row] = float(match[1].replace(",", ".")) * fit[1]
                    continue
            try:
                item, value = (isinstance(cell, str) and known.get(cell)) or self._cell(cell, key, column)
            except _BadColumn:
                raise
            except UnitError as error:
                self.refuse(row, column, str(error))
                continue
            if isinstance(cell, str) and len(known) < 10_000:
                known[cell] = item, value
            if item not in found:
                found[item] = (
                    np.full(len(cells), np.nan) if isinstance(item, Symbol) else np.full(len(cells), "", object)
                )
            found[item][row] = value
            if match and not key.choice and spell(str(cell)).rest == match[2]:
                fits[match[2]] = found[item], self._fit(column, key, match[2])[1]
        return found

    def _cell(self, cell: Cell, key: Key, column: str) -> tuple[Symbol | Choice, object]:
        if isinstance(cell, Placeholder):
            raise UnitError(NEVER_CALCULATED)
        if isinstance(cell, Shown) and cell.is_si:
            return self._fit(column, key, cell.unit_text)[0], float(cell)
        if isinstance(cell, str) and _TWO_PARTS.fullmatch(cell):
            cell = _in_full(cell.strip(), self.columns[column][0].unit_text)
        if (seconds := elapsed(cell)) is not None and key.symbols:
            return self._fit(column, key, "s")[0], seconds
        if key.choice and (not key.symbols or option_of(key.choice, cell)):
            item, given = key.read(cell, self.convention)
            return item, given.value
        if isinstance(cell, str) and _TWO_PARTS.fullmatch(cell):
            if key.symbols[0].typed_as != "ratio":
                raise UnitError(
                    Message(
                        "{cell} could be minutes or hours; write a time in full, such as 0:01:30",
                        "{cell} können Minuten oder Stunden sein; eine Zeit vollständig schreiben, etwa 0:01:30",
                        cell=quoted(cell),
                    )
                )
            item, given = key.read(cell, self.convention)
            return item, given.value
        number, unit_text = read_number(cell, self.convention)
        if unit_text == "-" and key.symbols[0].unit.factors:
            raise UnitError(
                Message(
                    "{cell} has a minus after the number; write the sign in front",
                    "{cell} hat ein Minus hinter der Zahl; das Vorzeichen davor schreiben",
                    cell=quoted(cell),
                )
            )
        if isinstance(cell, Shown) and not self.columns[column][0].unit_text:
            unit_text = cell.unit_text
        symbol, factor = self._fit(column, key, unit_text)
        if not abs(number * factor) < np.inf:
            raise UnitError(
                Message("{cell} is not a finite number", "{cell} ist keine endliche Zahl", cell=quoted(cell))
            )
        return symbol, number * factor

    def _fit(self, column: str, key: Key, own_unit: str) -> tuple[Symbol, float]:
        """By the cell's own unit, or else by the header's."""
        unit_text = own_unit or self.columns[column][0].unit_text
        try:
            symbol, factor = fitting(key.symbols, typed_unit := fitted_unit(key.symbols, unit_text))
        except UnitError as error:
            if own_unit:
                raise
            where = (
                ""
                if unit_text
                else Message(
                    ": put it in brackets after the column's name, or in each cell",
                    ": sie in Klammern hinter den Namen der Spalte oder in jede Zelle schreiben",
                )
            )
            raise _BadColumn(str(error) + where) from None
        if not own_unit:
            self.header_units[symbol] = typed_unit
        if (label := typed_unit.label) and label not in self.used[column]:
            self.used[column].append(label)
            self.notices += of_unit(self.file, typed_unit, symbol) if symbol.key else ()
        return symbol, factor

    def _typed(self, column: str) -> list[tuple[int, str]]:
        """The samples that are numbers in text. A workbook's own numbers have no spelling."""
        return [(number, cell) for number, cell in self.samples[column] if isinstance(cell, str) and is_quantity(cell)]

    def _doubt(self, column: str, key: Key) -> None:
        """Warn of a column whose numbers could all be 1000 times larger or smaller."""
        typed = self._typed(column)
        open_cells = [(number, cell) for number, cell in typed if spell(cell).ambiguous]
        if not open_cells or marks_shown(cell for _, cell in typed):
            return
        everywhere = (cell for name in self.columns for _, cell in self._typed(name))
        if len(open_cells) == len(typed) and marks_shown(filter(_THREE_DECIMALS.search, everywhere)):
            return  # a program that writes three decimals throughout
        if all(self._is_doubtful(spell(cell), self.convention.read(cell)[0], column, key) for _, cell in open_cells):
            number, cell = open_cells[0]
            where = CELL(file=self.file, row=number, column=self.columns[column][0].typed)
            flip = self.options.flip_for(("thousands", column)) if len(self) <= MOST_ROWS_TO_READ_AGAIN else None
            self.notices.append(two_readings(where, cell, self.convention.read(cell)[0], flip))

    def _other_reading(self, cell: Cell) -> Cell:
        if isinstance(cell, str) and is_quantity(cell) and spell(cell).ambiguous:
            return respelled(cell, self.convention.read(cell)[0])
        return cell

    def _is_doubtful(self, spelled: Spelled, taken: float, column: str, key: Key) -> bool:
        if self.convention.stated and abs(taken) == min(map(abs, spelled.readings.values())):
            return False
        typed_unit = fitted_unit(key.symbols, spelled.rest or self.columns[column][0].unit_text)
        symbol = fitting(key.symbols, typed_unit)[0]
        return is_doubtful(spelled, taken, typed_unit, symbol, self.mark_shown and not self.convention.stated)


def _in_full(time: str, spelling: str) -> str:
    if re.fullmatch(r"(?i)m(?:m|in)?:s(?:s|e[ck])?", spelling):
        return f"0:{time.zfill(5)}"
    return f"{time}:00" if re.fullmatch(r"(?i)hh?:m(?:m|in)?", spelling) else time


class _BadColumn(UnitError):
    """The header is at fault, so it is said once and not for every cell."""
