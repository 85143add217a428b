"""What was read of a table, for the dossier and the result JSON."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ...core.units.unit import Unit
from ...core.words.text import Amount, Text, joined
from .rows import LONGEST_TEXT, Skipped, is_quantity
from .workbook import Cell

MOST_NAMED = 20

_ROWS = Text("Read: rows {first} to {last}{sheet}.", "Gelesen: Zeilen {first} bis {last}{sheet}.")
_SHEET = Text(" of the sheet “{name}”", " des Blatts „{name}“")
_COLUMNS = Text("Columns: {columns}.", "Spalten: {columns}.")
_COLUMN = Text("“{typed}” as {name}{units}{scale}", "„{typed}“ als {name}{units}{scale}")
_TIMES = Text(", times {scale}", ", mal {scale}")
_QUOTED = Text("“{typed}”", "„{typed}“")
_UNUSED = Text("Not used: {columns}.", "Nicht verwendet: {columns}.")
_SKIPPED = Text("Skipped: {rows}.", "Übergangen: {rows}.")
_ROW = Text("row {number} (“{text}”)", "Zeile {number} („{text}“)")
_UNREAD = Text("Text that was not read: {texts}.", "Nicht gelesener Text: {texts}.")
_MORE = Text("{count} more", "{count} weitere")
_MARKS = {".": Text("Decimal point.", "Dezimalpunkt."), ",": Text("Decimal comma.", "Dezimalkomma.")}


@dataclass(frozen=True)
class ReadColumn:
    typed: str
    name: str
    title: Text  # the name, in each language
    units: Sequence[str]
    scale: float = 1.0


def listed(items: Sequence[object], separator: str = ", ") -> Text:
    more = [_MORE(count=len(items) - MOST_NAMED)] if len(items) > MOST_NAMED else []
    return joined([*items[:MOST_NAMED], *more], separator)


def first_texts(cells: Iterable[Cell]) -> list[str]:
    """The first that differ, but no numbers."""
    found: dict[str, None] = {}
    for cell in dict.fromkeys(cells):
        if isinstance(cell, str) and cell.strip(" \t-–—") and not is_quantity(cell):
            found[" ".join(cell.split())[:LONGEST_TEXT]] = None
            if len(found) == MOST_NAMED:
                break
    return list(found)


def in_quotes(typed: str) -> Text:
    return _QUOTED(typed=typed)


@dataclass(frozen=True)
class Account:
    file: str
    sheet: str
    rows: int
    first_row: int
    last_row: int
    columns: Sequence[ReadColumn]
    unused: Sequence[str]
    skipped: Sequence[Skipped]
    mark: str | None
    notes: Sequence[Text]  # how the rows were understood
    unread_texts: Sequence[str] = ()  # titles, remarks and comments; the first that differ

    def sentences(self) -> Iterator[Text]:
        yield _ROWS(first=self.first_row, last=self.last_row, sheet=_SHEET(name=self.sheet) if self.sheet else "")
        columns = [
            _COLUMN(
                typed=one.typed,
                name=one.title,
                units=f" in {', '.join(one.units)}" if one.units else "",
                scale=_TIMES(scale=Amount(one.scale, Unit(), 9, exact=True)) if one.scale != 1 else "",
            )
            for one in self.columns
        ]
        yield _COLUMNS(columns=listed(columns, "; "))
        if self.mark:
            yield _MARKS[self.mark]
        if self.unused:
            yield _UNUSED(columns=listed([in_quotes(typed) for typed in self.unused]))
        if self.skipped:
            yield _SKIPPED(rows=listed([_ROW(number=row.number, text=row.text) for row in self.skipped]))
        yield from self.notes
        if self.unread_texts:
            yield _UNREAD(texts=joined([*map(in_quotes, self.unread_texts)], "; "))

    def as_json(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "sheet": self.sheet or None,
            "rows": self.rows,
            "first_row": self.first_row,
            "last_row": self.last_row,
            "decimal": self.mark,
            "columns": [
                {"header": one.typed, "read_as": one.name, "units": list(one.units)}
                | ({"scale": one.scale} if one.scale != 1 else {})
                for one in self.columns
            ],
            "unused_columns": list(self.unused),
            "skipped_rows": [row.number for row in self.skipped],
            "unread_texts": list(self.unread_texts),
            "notes": [note.plain() for note in self.notes],
        }
