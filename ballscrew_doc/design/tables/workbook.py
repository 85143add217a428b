"""The cells of an XLSX file."""

import datetime
import html
import io
import re
import warnings
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ...core.errors import BallscrewError, UnitError
from ...core.message import Message
from ...core.units.unit import unit
from ..files.limits import MEGABYTE, TABLE_BYTES, TABLE_COLUMNS

Cell = str | float
RowLimit = Callable[[list[list[Cell]]], int]
_EXCEL_ROWS = 1_048_576
_DAY_ZERO = datetime.datetime(1899, 12, 31)
_NEVER_CALCULATED = re.compile(rb'<c r="(\w+)"(?:(?!t="str")[^>]){0,80}><f[^<]*(?:</f>)?(?:<v\s*/>|<v></v>)?</c>')
_FORMULA_WITH_ZERO = re.compile(rb'<c r="([A-Z]+[0-9]+)"[^>]{0,80}>\s*<f[^<]*(?:</f>)?\s*<v>0(?:\.0)?</v>')
_ASKS_FOR_CALCULATION = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_HIDDEN = re.compile(rb'<(row|col) (?=[^>]*\b(?:hidden="(?:1|true)"|ht="0"))([^>]*)>')
_RAISED_RUN = re.compile(rb'(val="superscript" ?/>(?:<[^>]{0,99}/>){0,20}</rPr><t(?: [^>]{0,40})?>[ (]?)([-0-9]+)')
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_KILO = re.compile(r'" ?k"|\\k(?:;|$)')
_WITH_A_FOOTNOTE = re.compile(r" *([-+]?[0-9][0-9.,]{0,30}) ?\(?[⁰¹²³⁴⁵⁶⁷⁸⁹]+\)? *")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"')
_COMMENT = re.compile(r'[^>]{0,200}?ref="[A-Z]+([0-9]{1,7})"[^>]{0,200}>(.{0,5000})', re.DOTALL)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^]-]*)[^]]*\]')


class Shown(float):
    """A number whose format shows a unit. Excel stores a percentage or a time in SI, and any other as it is shown."""

    unit_text: str
    is_si: bool


class InHours(Shown):
    """A time that is shown without seconds. A spreadsheet takes a typed 0:20 for twenty minutes."""


class Footnoted(str):
    """A number in text, without the raised mark that followed it."""


class Placeholder(float):
    """The 0 that a program stored for a formula which it did not calculate."""


class InThousands(float):
    """A number whose format shows thousands, or a k, and no unit."""


@dataclass(frozen=True)
class Sheet:
    rows: list[list[Cell]]  # from row 1 on
    hidden_rows: frozenset[int] = frozenset()  # by number
    hidden_columns: frozenset[int] = frozenset()  # by position
    is_visible: bool = True
    merged: tuple[tuple[int, int, int], ...] = ()  # downwards: the position, and the first and last row's number
    struck: frozenset[tuple[int, int]] = frozenset()  # the row's number and the position of each such cell
    is_cut_short: bool = False  # it has far more rows than a table may have, and not all were read

    def unmerged(self, below: int) -> list[list[Cell]]:
        """The rows, with each cell that is merged below row `below` in every row that it spans."""
        rows, budget = [list(row) for row in self.rows], _EXCEL_ROWS
        for position, first, last in self.merged:
            if below < first <= len(rows) and position < len(rows[first - 1]) and budget > 0:
                budget -= last - first  # ranges of a broken file may overlap
                for row in filter(None, rows[first:last]):
                    row += [""] * (position + 1 - len(row))
                    row[position] = rows[first - 1][position]
        return rows


def _shown(value: float, unit_text: str, is_si: bool, kind: type[Shown] = Shown) -> Shown:
    cell = kind(value)
    cell.unit_text, cell.is_si = unit_text, is_si
    return cell


@lru_cache(maxsize=256)
def _format_unit(number_format: str) -> tuple[str, bool]:
    """The unit that a format shows, and whether Excel scales the number for it."""
    if "%" in _LITERAL.sub("", number_format):
        return "%", True
    words = "".join("".join(parts) for parts in _LITERAL.findall(number_format.split(";")[0])).strip(" []()")
    try:
        return (words if unit(words).factors else ""), False
    except UnitError:
        return "", False


@lru_cache(maxsize=256)
def _divisor(number_format: str) -> int:
    """Each comma after the last digit shows the number in thousands."""
    commas = re.search(r"[0#?](,+)[^0#?]*$", _LITERAL.sub("", number_format.split(";")[0]))
    return 1000 ** min(len(commas[1]), 4) if commas else 1


def _cell(cell: Any, placeholders: set[str]) -> Cell:
    value = cell.value
    if isinstance(value, str) and (marked := _WITH_A_FOOTNOTE.fullmatch(value)):
        return Footnoted(marked[1])
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(_DAY_ZERO, value)
    if isinstance(value, datetime.datetime) and value.year <= 1900:  # a time with no date, also beyond 24 h
        value -= _DAY_ZERO
    if isinstance(value, datetime.timedelta):
        has_seconds = "s" in _LITERAL.sub("", cell.number_format or "s").lower()
        return _shown(value.total_seconds(), "s", True, Shown if has_seconds or not value else InHours)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if not value and cell.coordinate in placeholders:
        return Placeholder()
    unit_text, is_si = _format_unit(cell.number_format or "")
    if not is_si and (divisor := _divisor(cell.number_format or "")) > 1:
        return _shown(value / divisor * unit(unit_text).scale, unit_text, True) if unit_text else InThousands(value)
    if _KILO.search(cell.number_format or ""):
        return InThousands(value)
    return _shown(value, unit_text, is_si) if unit_text else float(value)


def _screen(archive: zipfile.ZipFile) -> bool:
    """Refuse what cannot be read, and say whether the writer left the formulas to be calculated on opening."""
    if sum(entry.file_size for entry in archive.infolist()) > TABLE_BYTES:
        raise BallscrewError(
            Message(
                "unpacked, the workbook exceeds {limit} MB; save the sheet as CSV",
                "entpackt ist die Arbeitsmappe größer als {limit} MB; das Blatt als CSV speichern",
                limit=TABLE_BYTES // MEGABYTE,
            )
        )
    uncalculated = False
    for name in archive.namelist():
        content = archive.read(name) if name.endswith((".xml", ".rels")) else b""
        if b"<!ENTITY" in content:
            raise BallscrewError(
                Message(
                    "the workbook declares XML entities; save it again from a spreadsheet program",
                    "die Arbeitsmappe deklariert XML-Entitäten; mit einer Tabellenkalkulation neu speichern",
                )
            )
        if "worksheets/" in name and (blank := _NEVER_CALCULATED.search(content)):
            raise BallscrewError(
                Message(
                    "cell {cell} has a formula but no value; open the workbook and save it again",
                    "Zelle {cell} hat eine Formel, aber keinen Wert; die Arbeitsmappe öffnen und neu speichern",
                    cell=blank[1].decode(),
                )
            )
        uncalculated |= name.endswith("workbook.xml") and bool(_ASKS_FOR_CALCULATION.search(content))
    return uncalculated


def _with_superscripts(archive: zipfile.ZipFile) -> io.BytesIO | None:
    """A copy with raised digits as such characters. openpyxl would join a footnote mark to the number before it."""
    parts = {name: archive.read(name) for name in archive.namelist() if name.endswith((".xml", ".rels"))}
    if not any(map(_RAISED_RUN.search, parts.values())):
        return None
    with zipfile.ZipFile(copy := io.BytesIO(), "w") as written:
        for name, xml in parts.items():
            raised = _RAISED_RUN.sub(lambda run: run[1] + run[2].decode().translate(_RAISED).encode(), xml)
            written.writestr(name, raised)
    return copy


def _sheet(sheet: Any, xml: bytes, uncalculated: bool, head: int, worth_reading: RowLimit) -> Sheet:
    from openpyxl.utils import column_index_from_string

    placeholders = {name.decode() for name in _FORMULA_WITH_ZERO.findall(xml)} if uncalculated else set()
    hidden_rows: set[int] = set()
    hidden_columns: set[int] = set()
    for tag, attributes in _HIDDEN.findall(xml):
        numbers = {name: int(value) for name, value in re.findall(rb'\b(r|min|max)="([0-9]{1,7})"', attributes)}
        if tag == b"row":
            hidden_rows.add(numbers.get(b"r", 0))
        else:
            hidden_columns.update(range(numbers.get(b"min", 1) - 1, min(numbers.get(b"max", 0), TABLE_COLUMNS)))
    sheet.reset_dimensions()  # some programs state a range that leaves rows out
    rows, struck, filled, most = [], set[tuple[int, int]](), 0, _EXCEL_ROWS
    may_be_struck = any(font.strike for font in sheet.parent._fonts)
    for number, whole in zip(range(1, _EXCEL_ROWS + 1), sheet.iter_rows(), strict=False):
        rows.append([_cell(cell, placeholders) for cell in whole[:TABLE_COLUMNS]])
        if may_be_struck:
            struck.update((number, at) for at, cell in enumerate(rows[-1]) if cell != "" and whole[at].font.strike)
        most = worth_reading(rows) if number == head else most
        filled += any(cell != "" for cell in rows[-1])
        if filled > most:
            break
    merged = tuple(
        (column_index_from_string(letters.decode()) - 1, int(first), int(last))
        for letters, first, last in _MERGED.findall(xml)
        if int(last) > int(first)
    )
    is_visible = sheet.sheet_state == "visible"
    return Sheet(
        rows, frozenset(hidden_rows), frozenset(hidden_columns), is_visible, merged, frozenset(struck), filled > most
    )


def read_comments(data: bytes) -> list[tuple[int, Cell]]:
    """Of a workbook that was read, each with the number of its row. openpyxl's fast mode has none."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = [archive.read(name) for name in archive.namelist() if re.fullmatch(r"xl/comments.*\.xml", name)]
    found = (_COMMENT.match(one) for xml in parts for one in xml.decode(errors="replace").split("<comment ")[1:])
    return [
        (int(one[1]), line)
        for one in filter(None, found)
        for line in html.unescape(re.sub("<[^<>]*>", "", one[2])).splitlines()
    ]


def read_sheets(data: bytes, head: int, worth_reading: RowLimit) -> dict[str, Sheet]:
    """From a sheet's first `head` rows, `worth_reading` tells after how many filled ones to stop."""
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            uncalculated = _screen(archive)
            book = load_workbook(
                _with_superscripts(archive) or io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
            # openpyxl's fast mode tells neither what is hidden nor which values come from formulas.
            return {
                sheet.title: _sheet(sheet, archive.read(sheet._worksheet_path), uncalculated, head, worth_reading)
                for sheet in book.worksheets
            }
    except BallscrewError:
        raise
    except Exception as error:  # openpyxl lets the errors of zip, XML and its own checks through
        raise BallscrewError(
            Message(
                "this is not a readable XLSX workbook ({name}); save it again",
                "dies ist keine lesbare XLSX-Arbeitsmappe ({name}); bitte neu speichern",
                name=type(error).__name__,
            )
        ) from None
