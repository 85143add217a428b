"""Rows from a spreadsheet or a file become changes of a list, such as the phases."""

import csv
import io
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...core.errors import BallscrewError, InputError
from ...core.formulas.symbols import Symbol, Value
from ...core.message import Message
from ...core.units.systems import shown_unit
from ...core.units.unit import Unit
from ...core.words.text import Text
from ...design.files.sources import Attached, SourceFile
from ...design.reading import Reading
from ...design.tables.headers import SEARCHED_ROWS, heading
from ...design.tables.layout import Layout
from ...design.tables.reader import read_table
from ...design.tables.rows import starts_as_number
from ...design.values.numbers import Convention
from ...screws.reading.duty import LAYOUT, read_duty_file
from .changes import MOST_ROWS, Change
from .fields import columns_of, spelled

PHASES, DUTY_FILE = "duty.phase", "duty.file"
_GERMAN = {**LAYOUT.german, "payload": ["Nutzlast", "Zuladung"], "dwell": ["Pause", "Wartezeit", "Verweilzeit"]}
Columns = Mapping[Symbol, tuple[Value, Unit | None]]  # the values in SI, and the unit of their header


def _layout(rows: str) -> Layout:
    if rows == PHASES:
        return LAYOUT
    keys = columns_of(rows)
    english = {name: [key.description, *LAYOUT.english.get(name, ())] for name, key in keys.items()}
    german = {name: [*(s.title.de for s in key.symbols), *_GERMAN.get(name, ())] for name, key in keys.items()}
    return Layout(english, german, [name for name, key in keys.items() if key.is_text], MOST_ROWS, label="name")


def cells_of(pasted: str) -> list[list[str]]:
    try:
        return list(csv.reader(io.StringIO(pasted.rstrip("\r\n"), newline=""), delimiter="\t"))
    except csv.Error as error:
        raise BallscrewError(
            Message(
                "the pasted cells cannot be read ({error}); copy them again",
                "die eingefügten Zellen sind nicht lesbar ({error}); bitte erneut kopieren",
                error=error,
            )
        ) from None


def has_header(rows: str, cells: Sequence[Sequence[str]]) -> bool:
    """A row without numbers that names a column, with a number below. "Feed" alone may be the name of a phase."""
    layout, head = _layout(rows), cells[:SEARCHED_ROWS]
    return any(
        (name := heading(position, cell, layout).name)
        and name not in layout.texts
        and any(starts_as_number(below[position]) for below in head[number + 1 :] if position < len(below))
        for number, row in enumerate(head)
        if not any(map(starts_as_number, row))
        for position, cell in enumerate(row)
    )


def filled_in(rows: str, cells: Sequence[Sequence[str]], first: int, columns: Sequence[str]) -> list[Change]:
    """Cells with no header go where a spreadsheet would put them: rightwards and down from the one in focus."""
    cells = [row for row in cells if any(cell.strip() for cell in row)]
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
    return [
        Change(f"{rows}[{number}].{column}", cell)
        for number, row in enumerate(cells, first)
        for column, cell in zip(columns, row, strict=False)
    ]


def replaced_by(rows: str, file: SourceFile, convention: Convention, notices: list[Text]) -> list[Change] | None:
    """The table is read as any other. None for a trace or a long list of phases, which stay a file."""
    if rows == PHASES:
        reading = Reading(Attached({DUTY_FILE: file.data}), convention)
        listed = read_duty_file(file.written, reading)
        if reading.problems:
            raise InputError(reading.problems)
        if listed.recorded or any(len(given.value) > MOST_ROWS for given in listed.columns.values()):
            return None
        notices += [*reading.warnings, *reading.tables[DUTY_FILE].notes]
        columns = {symbol: (given.value, given.typed_unit) for symbol, given in listed.columns.items()}
        return [Change(DUTY_FILE), *_changes(rows, listed.names, columns, convention)]
    table, keys = read_table(file, _layout(rows), convention, []), columns_of(rows)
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
