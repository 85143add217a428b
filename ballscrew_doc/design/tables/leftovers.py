"""Warnings for the rows and columns of a table that hold numbers and are not read."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...core.errors import nearest
from ...core.words.warnings import WarningText, warning
from ..values.spelling import folded
from .account import MOST_NAMED, in_quotes, listed
from .headers import Heading, stem
from .layout import Layout
from .names import is_unit
from .rows import Body, Row, Skipped, at, is_filled, is_quantity, starts_as_number, tells_a_number
from .shapes import Sample

_COUNTERS = {"no", "nr", "num", "number", "nummer", "lfdnr", "index", "idx", "i", "id", "row", "zeile", "step",
             "schritt", "point", "punkt", "messpunkt", "sample", "item", "pos", "phaseno", "phasenr"}  # fmt: skip
_FOR_WORDS = ("comment", "remark", "note", "name", "descr", "komment", "bemerk", "anmerk", "notiz", "hinweis", "beschr")
_FOR_UNITS = re.compile("(?i)unit|einh|uom")
_DIGITS = re.compile(r"\s*[0-9]{1,15}\s*")

_SKIPPED = warning(
    "row-not-read",
    "{file}: row {row} (“{text}”) was not read as data.",
    "{file}: Zeile {row} („{text}“) zählt nicht als Datenzeile.",
    "A row holds numbers or stands among the data, but was not read. Name it in `skip_rows` if that is right, or in "
    "`keep_rows` if it is data.",
)
_MORE_SKIPPED = warning(
    "row-not-read",
    "{file}: these rows were not read as data either: {rows}.",
    "{file}: Auch diese Zeilen zählen nicht: {rows}.",
)
_MISSPELLED = warning(
    "column-not-used",
    "{file}: the column “{column}” is not used. Is it meant to be {name}?",
    "{file}: Die Spalte „{column}“ wird nicht verwendet. Ist {name} gemeint?",
)
_TIE = warning(
    "column-not-used",
    "{file}: the columns {columns} could each be {name}, so none is used. Say which one is, in columns.",
    "{file}: Die Spalten {columns} könnten jede {name} sein; keine wird verwendet. In columns angeben, welche gilt.",
)
_UNREAD = warning(
    "repeats-not-counted",
    "{file}: the column “{column}” is not used; each row counts once.",
    "{file}: Die Spalte „{column}“ wird nicht verwendet; jede Zeile zählt einmal.",
    "A column counts repeats, but each row counts once. Give the duration or the travel of all repeats together.",
)
_UNITS_APART = warning(
    "unit-contradicts-column",
    "{file}: row {row} has the unit {unit} in the column “{column}”, which is not used. Write a unit in the header or "
    "in the cell of its number.",
    "{file}: Zeile {row} hat die Einheit {unit} in der Spalte „{column}“, die nicht verwendet wird. Einheiten in die "
    "Kopfzeile oder in die Zelle ihrer Zahl schreiben.",
)
_LONGER = warning(
    "decimal-comma-splits-cell",
    "{file}: row {row} has more cells than the header and the other rows. If a decimal comma has split a number, the "
    "row was misread: separate the cells by semicolons.",
    "{file}: Zeile {row} hat mehr Zellen als die Kopfzeile und die anderen Zeilen. Hat ein Dezimalkomma eine Zahl "
    "geteilt, ist die Zeile falsch gelesen: die Zellen durch Semikolons trennen.",
    "Between commas, a number with a decimal comma becomes two cells, and all after it move one column on.",
)
_SPILLED = warning(
    "decimal-comma-splits-cell",
    "{file}: row {row} has the number {number} in the column “{column}”, where it does not count. If a decimal comma "
    "has split a number, the row was misread: separate the cells by semicolons.",
    "{file}: Zeile {row} hat die Zahl {number} in der Spalte „{column}“, wo sie nicht zählt. Hat ein Dezimalkomma "
    "eine Zahl geteilt, ist die Zeile falsch gelesen: die Zellen durch Semikolons trennen.",
)
_SWALLOWED = warning(
    "quote-swallows-row",
    "{file}: a quote in row {row} runs into the next row, and the numbers within it were not read. Remove the quotes.",
    "{file}: Ein Anführungszeichen in Zeile {row} reicht in die nächste; die Zahlen darin sind nicht gelesen. Die "
    "Anführungszeichen entfernen.",
    "Two quotation marks in different rows make one cell of all that lies between them.",
)
_SIGNS = warning(
    "signs-not-used",
    "{file}: the signs in the column “{column}” are not used. Write each in front of its number.",
    "{file}: Die Vorzeichen in der Spalte „{column}“ werden nicht verwendet. Jedes vor seine Zahl schreiben.",
    "A column holds only plus and minus signs. They are not applied to any number.",
)


def of_rows(file: str, skipped: Sequence[Skipped]) -> Iterator[WarningText]:
    doubtful = [row for row in skipped if row.doubtful]
    yield from (_SKIPPED(file=file, row=row.number, text=row.text) for row in doubtful[: MOST_NAMED // 4])
    if rest := doubtful[MOST_NAMED // 4 :]:
        yield _MORE_SKIPPED(file=file, rows=listed([row.number for row in rest]))


def of_a_longer_row(file: str, rows: Mapping[int, Row], width: int) -> Iterator[WarningText]:
    """In a file with commas, where a split number has pushed an empty cell beyond the header."""
    usual = max(width, min(map(len, rows.values())))
    if number := next((number for number, row in rows.items() if len(row) > usual), None):
        yield _LONGER(file=file, row=number)


def of_a_tie(file: str, twins: Sequence[Heading]) -> WarningText:
    return _TIE(file=file, columns=listed([in_quotes(found.typed) for found in twins]), name=twins[0].name)


def counts_repeats(found: Heading, layout: Layout) -> bool:
    return not found.name and stem(found.typed) in map(folded, layout.unread)


def of_repeats(file: str, found: Heading, body: Body) -> WarningText | None:
    """In whatever words they are given. The samples do not tell a 1 from another digit, so any count is named."""
    is_filled_in = any(re.search("[0-9]", str(cell)) for _, cell in body.samples.get(found.position, ()))
    return _UNREAD(file=file, column=found.typed) if is_filled_in else None


def holds_numbers(found: Heading, body: Body) -> bool:
    """A column that only counts the rows does not."""
    has_numbers = any(tells_a_number(cell, found) for _, cell in body.samples.get(found.position, ()))
    may_count = stem(found.typed) in _COUNTERS or (found.typed in ("", "#") and found.position == 0)
    return has_numbers and not (may_count and _counts_rows(found, body))


def _counts_rows(found: Heading, body: Body) -> bool:
    ends = [at(row, found.position) for row in (body.first, body.last)]
    if any(isinstance(cell, str) and not _DIGITS.fullmatch(cell) for cell in ends):
        return False
    first, last, count = float(ends[0]), float(ends[1]), len(body.numbers)
    in_tens = count > 1 and (first, last) == (10, 10 * count) and stem(found.typed) in _COUNTERS
    return in_tens or (last - first == count - 1 and (count > 1 or first <= 1))


def of_header(file: str, found: Heading, headings: Sequence[Heading], layout: Layout) -> WarningText | None:
    """For a column with none of our names that a user may expect to count."""
    near = layout.names.get(nearest(stem(found.typed), layout.names) or "")
    lacking = near not in (*layout.texts, *layout.repeatable, *(other.name for other in headings))
    if near and lacking and len(stem(found.typed)) > 3:
        return _MISSPELLED(file=file, column=found.typed, name=near)
    return None


def of_units(file: str, found: Heading, body: Body, headings: Sequence[Heading]) -> WarningText | None:
    """For a column of units that says something else than the headers do."""
    if found.typed and not _FOR_UNITS.search(found.typed):
        return None
    known = {"", *(other.unit_text for other in headings)}
    for number, cell in body.samples.get(found.position, ()):
        text = cell.strip(" []()-–") if isinstance(cell, str) else ""
        if text not in known and not starts_as_number(text) and is_unit(text):
            return _UNITS_APART(file=file, row=number, unit=text, column=found.typed or f"#{found.position + 1}")
    return None


def of_a_spill(file: str, found: Heading, body: Body, first_numeric: int) -> WarningText | None:
    """For a column of words in a file with commas, where "2,5" pushes the numbers after it one column on."""
    samples = body.samples.get(found.position, ())
    numbers = [(number, cell) for number, cell in samples if is_filled(cell) and is_quantity(cell)]
    after_digits = any(
        _DIGITS.fullmatch(str(cell))
        for position in range(first_numeric + 1, found.position + 1)
        for _, cell in body.samples.get(position, ())
    )
    if not numbers or not after_digits or found.has_unit or _counts_rows(found, body):
        return None
    if len(numbers) == len(samples) and not stem(found.typed).startswith(_FOR_WORDS):
        return None
    return _SPILLED(file=file, row=numbers[0][0], number=str(numbers[0][1]).strip(), column=found.typed)


def of_swallowed_rows(file: str, samples: Iterable[Sample], delimiter: str, width: int) -> Iterator[WarningText]:
    """Two ditto marks, one below the other, make one quoted cell of all that lies between them."""
    for number, cell in samples:
        if delimiter and isinstance(cell, str) and "\n" in cell:
            parts = re.split(f"[{re.escape(delimiter)}\n]", cell)
            if cell.count(delimiter) >= width - 1 and any(map(starts_as_number, parts[1:])):
                yield _SWALLOWED(file=file, row=number)
                return


def of_signs(file: str, column: str, samples: Iterable[Sample]) -> Iterator[WarningText]:
    if {text.strip().replace("−", "-") for _, text in samples if isinstance(text, str)} - {""} == {"+", "-"}:
        yield _SIGNS(file=file, column=column)
