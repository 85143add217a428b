"""Rows from a spreadsheet or a file become changes of a list, such as the phases."""

import csv
import io
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...core.errors import BallscrewError, InputError
from ...core.formulas.symbols import Symbol, Value
from ...core.message import Message
from ...core.units.systems import shown_unit
from ...core.units.unit import Unit
from ...core.words.text import Text
from ...design.files.sources import Attached, SourceFile
from ...design.reading import Reading
from ...design.tables.headers import SEARCHED_ROWS, heading, with_units_below
from ...design.tables.layout import Layout
from ...design.tables.options import TableOptions
from ...design.tables.reader import read_table
from ...design.tables.rows import starts_as_number
from ...design.values.keys import Key
from ...design.values.numbers import Convention, marks_shown
from ...screws.reading.duty import LAYOUT, read_duty_file
from .changes import Change
from .fields import columns_of, general, spelled, units_of
from .readings import is_bare, rewritten, with_two_readings, with_unit
from .state import MOST_ROWS

PHASES, DUTY_FILE = "duty.phase", "duty.file"
MARK = "decimal mark"
_GERMAN = {**LAYOUT.german, "payload": ["Nutzlast", "Zuladung"], "dwell": ["Pause", "Wartezeit", "Verweilzeit"]}
Columns = Mapping[Symbol, tuple[Value, Unit | None]]  # the values in SI, and the unit of their header
Cells = list[list[str]]


class Undecided(Exception):
    """The user is to choose, and the paste is then sent again with the answer."""

    def __init__(self, name: str, options: Mapping[str, str], example: str) -> None:
        self.name, self.options, self.example = name, options, example  # `name` is that of a column, or MARK


def layout_of(rows: str) -> Layout:
    """It also knows the columns by their titles in the form."""
    keys = columns_of(rows)
    titles = {name: [symbol.title for symbol in key.symbols] for name, key in keys.items()}
    english = {name: [*(title.en for title in titles[name]), *LAYOUT.english.get(name, ())] for name in keys}
    german = {name: [*(title.de for title in titles[name]), *_GERMAN.get(name, ())] for name in keys}
    if general(rows) == PHASES:
        return replace(LAYOUT, english={**LAYOUT.english, **english}, german={**LAYOUT.german, **german})
    return Layout(english, german, [name for name, key in keys.items() if key.is_text], MOST_ROWS, label="name")


def cells_of(pasted: str) -> Cells:
    """A spreadsheet puts a cell in quotes if it holds a line end or a tab. Other quotes are part of their cell."""
    text = re.sub(r"\r?\n\Z", "", pasted)
    try:
        rows = list(csv.reader(io.StringIO(text + "\n", newline=""), delimiter="\t", strict=True))
    except csv.Error:
        rows = [line.split("\t") for line in text.splitlines()]
    return [[" ".join(cell.split()) for cell in row or [""]] for row in rows]


def as_table(cells: Cells) -> bytes:
    csv.writer(text := io.StringIO(), delimiter="\t", lineterminator="\n").writerows(cells)
    return text.getvalue().encode()


def header_in(rows: str, cells: Cells) -> int | None:
    """A row without numbers that names a column, with a number below. "Feed" alone may be the name of a phase."""
    layout, head = layout_of(rows), cells[:SEARCHED_ROWS]
    return next(
        (
            number
            for number, row in enumerate(head)
            if not any(map(starts_as_number, row))
            for position, cell in enumerate(row)
            if (name := heading(position, cell, layout).name)
            and name not in layout.texts
            and any(starts_as_number(below[position]) for below in head[number + 1 :] if position < len(below))
        ),
        None,
    )


def _unit_for(name: str, key: Key | None, cells: Iterable[str], answers: Mapping[str, str]) -> str:
    """Of a column's bare numbers: the one beside the column, and a question where several stand there."""
    units, bare = units_of(key) if key else [], next(filter(is_bare, cells), None)
    if bare is None or not units:
        return ""
    if len(units) > 1 and answers.get(name) not in units:
        raise Undecided(name, dict(zip(units, units, strict=True)), bare)
    return answers.get(name, units[0])


def _in_one_reading(cells: Cells, numeric: Collection[int], mark: str | None) -> Cells:
    """Cells that are copied together come from one spreadsheet, so 250,5 tells what 1.200 is."""
    shown = marks_shown(row[at] for row in cells for at in numeric if at < len(row))
    if not (mark := next(iter(shown)) if len(shown) == 1 else mark):
        return cells
    return [
        [
            rewritten(cell, mark, Convention(mark)) if at in numeric and with_two_readings(cell) else cell
            for at, cell in enumerate(row)
        ]
        for row in cells
    ]


def under_its_header(rows: str, cells: Cells, index: int, convention: Convention, answers: Mapping[str, str]) -> Cells:
    """As a table file has them: each column with its unit, and no number with two readings."""
    layout, keys, header, body = layout_of(rows), columns_of(rows), list(cells[index]), cells[index + 1 :]
    headings = [heading(position, cell, layout) for position, cell in enumerate(header)]
    has_a_row_of_units = with_units_below(headings, body[0], layout) is not None
    numeric = {one.position: one for one in headings if one.name and one.name not in layout.texts}
    for at, found in numeric.items():
        name, below = str(found.name), (row[at] for row in body if at < len(row))
        unit = found.unit_text or ("" if has_a_row_of_units else _unit_for(name, keys.get(name), below, answers))
        if not found.is_loose and (unit != found.unit_text or not heading(at, found.typed, LAYOUT).name):
            header[at] = f"{name} [{unit}]" if unit else name
    answered = answers[MARK] if answers.get(MARK) in (".", ",") else None
    body = _in_one_reading(body, numeric, convention.mark if convention.stated else answered)
    for cell in (row[at] for row in body for at in numeric if at < len(row) and with_two_readings(row[at])):
        raise Undecided(MARK, {mark: rewritten(cell, mark, convention) for mark in ".,"}, cell)
    return [*cells[:index], header, *body]


def filled_in(
    rows: str, cells: Cells, first: int, count: int, columns: Sequence[str], answers: Mapping[str, str]
) -> list[Change]:
    """Cells with no header go where a spreadsheet would put them: rightwards and down from the one in focus."""
    # A blank row clears the row that it meets. Below the table's `count` rows, it adds none.
    cells = [row for number, row in enumerate(cells, first) if number <= count or any(row)]
    if any(cell.strip() for row in cells for cell in row[len(columns) :]):
        raise BallscrewError(
            Message(
                "the pasted rows are wider than the table from here; copy their header row with them",
                "die eingefügten Zeilen sind breiter als die Tabelle ab hier; die Kopfzeile mitkopieren",
            )
        )
    if first + len(cells) - 1 > MOST_ROWS:
        raise BallscrewError(
            Message(
                "the table takes {most_rows} rows; copy the header row too, and they become a file",
                "die Tabelle fasst {most_rows} Zeilen; die Kopfzeile mitkopieren, dann werden sie zu einer Datei",
                most_rows=MOST_ROWS,
            )
        )
    keys = columns_of(rows)
    numeric = {at: name for at, name in enumerate(columns) if name in keys and keys[name].symbols}
    cells = _in_one_reading(cells, numeric, None)
    for at, name in numeric.items():
        filled = [row for row in cells if at < len(row)]
        unit = _unit_for(name, keys[name], (row[at] for row in filled), answers)
        for row in filled:
            row[at] = with_unit(keys[name], row[at], unit)
    changes = [
        Change(f"{rows}[{number}].{column}", cell)
        for number, row in enumerate(cells, first)
        for column, cell in zip(columns, row, strict=False)
    ]
    # Clearing comes last and from below, as a last row that becomes blank is removed.
    return [*(one for one in changes if one.value), *(one for one in reversed(changes) if not one.value)]


def file_key(rows: str) -> str:
    """The key that names a file in the place of these phases, in the design or in their load case."""
    return rows.removesuffix(PHASES) + DUTY_FILE


def replaced_by(
    rows: str, file: SourceFile, convention: Convention, notices: list[Text], options: TableOptions
) -> list[Change] | None:
    """The table is read as any other. None for a trace or a long list of phases, which stay a file."""
    if general(rows) == PHASES:
        reading = Reading(Attached({DUTY_FILE: file.data}), convention)
        listed = read_duty_file(file.written, reading, options)
        if reading.problems:
            raise InputError(reading.problems)
        if listed.recorded or any(len(given.value) > MOST_ROWS for given in listed.columns.values()):
            return None
        notices += [*reading.warnings, *reading.tables[DUTY_FILE].notes]
        columns = {symbol: (given.value, given.typed_unit) for symbol, given in listed.columns.items()}
        return [Change(file_key(rows)), *_changes(rows, listed.names, columns, convention)]
    table, keys = read_table(file, layout_of(rows), convention, [], options), columns_of(rows)
    numeric = [name for name in keys if name in table.columns and keys[name].symbols]
    values = {symbol: column for name in numeric for symbol, column in table.quantities(name, keys[name]).items()}
    names = table.texts("name") if "name" in table.columns else []
    table.close()
    notices += table.notices
    return list(_changes(rows, names, {s: (v, table.header_units.get(s)) for s, v in values.items()}, convention))


def _changes(rows: str, names: Sequence[str], columns: Columns, convention: Convention) -> Iterator[Change]:
    yield Change(rows)
    number = 0
    for row in range(max((len(values) for values, _ in columns.values()), default=0)):
        cells = {"name": names[row]} if row < len(names) and names[row] else {}
        for symbol, (values, unit) in columns.items():
            if not np.isnan(values[row]):
                unit = unit if unit and unit.factors and symbol.unit.accepts(unit) else shown_unit(symbol.unit)
                typed = spelled(values[row] / unit.si_factor_for(symbol.unit), unit, convention)
                cells[symbol.key.rpartition(".")[2]] = typed
        number += bool(cells)
        yield from (Change(f"{rows}[{number}].{name}", typed) for name, typed in cells.items())
