"""Warnings for the parts of a workbook that its user or its reader does not see."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from ...core.words.warnings import WarningText, warning
from .account import in_quotes, listed
from .headers import SEARCHED_ROWS, Heading, heading
from .layout import Layout
from .rows import Row, is_quantity
from .workbook import Sheet

_ON_A_COVER = 10

_SHEETS = warning(
    "sheet-not-read",
    "{file}: several sheets hold such a table; only “{sheet}” was read.",
    "{file}: Mehrere Blätter enthalten eine solche Tabelle; gelesen wurde nur „{sheet}“.",
    "Only one sheet of a workbook is read, and another holds numbers too.",
)
_CONTINUED = warning(
    "sheet-not-read",
    "{file}: the sheet “{other}” looks like more rows of the table, but only “{sheet}” was read. Put all on one sheet.",
    "{file}: Das Blatt „{other}“ sieht wie eine Fortsetzung aus; gelesen wurde nur „{sheet}“. Beide zusammenführen.",
)
_OTHER_SHEETS = warning(
    "sheet-not-read",
    "{file}: these sheets hold rows of numbers and are not read: {sheets}.",
    "{file}: Diese Blätter enthalten Zeilen mit Zahlen und werden nicht gelesen: {sheets}.",
)
_HIDDEN_ROWS = warning(
    "hidden-cells-read",
    "{file}: these rows are hidden or filtered out, and were read all the same: {rows}.",
    "{file}: Diese Zeilen sind ausgeblendet oder gefiltert und wurden dennoch gelesen: {rows}.",
    "Rows and columns count even where they are hidden, filtered out or struck through. `skip_rows` leaves rows out.",
)
_STRUCK = warning(
    "hidden-cells-read",
    "{file}: these rows have cells that are struck through, and were read all the same: {rows}.",
    "{file}: Diese Zeilen haben durchgestrichene Zellen und wurden dennoch gelesen: {rows}.",
)
_HIDDEN_COLUMNS = warning(
    "hidden-cells-read",
    "{file}: these columns are hidden, and were read all the same: {columns}.",
    "{file}: Diese Spalten sind ausgeblendet und wurden dennoch gelesen: {columns}.",
)


def of_sheets_alike(file: str, read: str, alike: Sequence[str]) -> Iterator[WarningText]:
    if len(alike) > 1:
        yield _SHEETS(file=file, sheet=read)


def _holds_data(sheet: Sheet, layout: Layout) -> bool:
    """A cover sheet has a few numbers, one in a row at most, and names no unit and none of the table's quantities."""
    rows = sheet.rows[:SEARCHED_ROWS]
    counts = [sum(map(is_quantity, row)) for row in rows]
    if max(counts, default=0) > 1 or sum(counts) > _ON_A_COVER:
        return True
    labels = (heading(0, cell, layout) for row in rows for cell in row if isinstance(cell, str) and cell)
    return any(counts) and any(one.has_unit or (one.name and one.name not in layout.texts) for one in labels)


def of_other_sheets(
    file: str, read: str, others: Mapping[str, Sheet], fits: Callable[[Row], bool], layout: Layout
) -> Iterator[WarningText]:
    with_numbers = []
    for name, other in others.items():
        if any(map(fits, other.rows[:3])):
            yield _CONTINUED(file=file, other=name, sheet=read)
        elif _holds_data(other, layout):
            with_numbers.append(in_quotes(name))
    if with_numbers:
        yield _OTHER_SHEETS(file=file, sheets=listed(with_numbers))


def of_hidden_cells(file: str, sheet: Sheet, rows: Sequence[int], columns: Sequence[Heading]) -> Iterator[WarningText]:
    if hidden := sorted(sheet.hidden_rows.intersection(rows)):
        yield _HIDDEN_ROWS(file=file, rows=listed(hidden))
    if names := [in_quotes(found.typed) for found in columns if found.position in sheet.hidden_columns]:
        yield _HIDDEN_COLUMNS(file=file, columns=listed(names))


def of_struck_cells(file: str, sheet: Sheet, rows: Sequence[int], columns: Sequence[Heading]) -> Iterator[WarningText]:
    positions = {found.position for found in columns}
    if struck := sorted({number for number, position in sheet.struck if position in positions}.intersection(rows)):
        yield _STRUCK(file=file, rows=listed(struck))
