"""The sheets of a design, its load cases and its parts, as an XLSX file."""

import io
import math
from collections.abc import Iterator
from typing import Any

import xlsxwriter

from ...core.runs.calculation import Calculation
from ...core.words.text import Text, joined, verbatim
from ...design.design import Design
from ...typeset.fonts import printable
from ..chapters.dossier import footer
from ..chapters.front import VERDICTS
from ..chapters.load_cases import LOAD_CASE
from ..chapters.overview import title_of
from ..document import EPOCH
from ..summary import verdict_detail, with_questions
from . import words
from .cells import Cell, Sheet
from .formulas import LONGEST
from .sheets import HEADER_ROW, NAME, STATE, Sheets

_WIDTHS = [44.0, 18, 14, 10, 14, 11, 18, 22, 60, 30]
_STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "title": {"bold": True, "font_size": 14, "font_color": "#173F66"},
    "header": {"bold": True, "bg_color": "#E6E9ED", "text_wrap": True, "valign": "top"},
    "input": {"font_color": "#0000C0", "bg_color": "#FFFBE6"},
    "fixed": {"italic": True, "bg_color": "#DEDEDE"},
    "term": {"font_color": "#666666"},
    "difference": {"font_color": "#666666", "num_format": "0.0E+00"},
    "state": {"bold": True},
}


def _main_sheet(
    name: str, title: Text, design: Design, calculation: Calculation, language: str, base: str = ""
) -> Sheet:
    sheet = Sheet(name, _WIDTHS, HEADER_ROW + 1)
    verdict = with_questions(VERDICTS[calculation.standing], calculation)
    said = [
        *[words.OWN_INPUTS(name=base)] * bool(base),
        words.VERDICT(verdict=verdict, detail=verdict_detail(calculation)),
        *[words.NOMINAL] * bool(calculation.ranges),
    ]
    sheet.put(0, 0, title.plain(language), style="title")
    sheet.put(3, 0, joined(said, " ").plain(language))
    sheet.put(4, 0, footer(design, language), style="term")
    return sheet


def _sheets(
    name: str, title: Text, design: Design, calculation: Calculation, language: str, base: str = ""
) -> Iterator[Sheet]:
    """Its own, then those of the governing worst point and of each load case."""
    filled = Sheets(calculation, language, _main_sheet(name, title, design, calculation, language, base))
    filled.fill()
    if calculation.warnings:
        filled.main.put(filled.next_row + 2, NAME, words.WARNINGS.plain(language), style="state")
    for row, warning in enumerate(calculation.warnings, filled.next_row + 3):
        filled.main.put(row, NAME, warning.with_id.plain(language))
    yield from (filled.main, *(rows.sheet for rows in filled.rows.values()))
    lead, governing = f"{name} " * (name != "Calculation"), calculation.governing
    if governing and governing.worst and any(value != one.nominal for one, value in governing.worst.point.items()):
        there, about = calculation.at_worst[governing.check.id], words.WORST_POINT(check=governing.check.title)
        yield from _sheets(lead + words.WORST_SHEET.plain(language), about, design, there, language, name)
    for number, (case, one) in enumerate(calculation.cases.items(), 1):
        own = f"{lead}{words.CASE_SHEET.plain(language)} {number}"
        yield from _sheets(own, LOAD_CASE(name=case), design, one, language, name)


def _of_parts(title: Text, design: Design, calculation: Calculation, language: str) -> list[Sheet]:
    first, others = _main_sheet("Calculation", title, design, calculation, language), list[Sheet]()
    first.put(HEADER_ROW, 0, *(text.plain(language) for text in words.HEADERS[: STATE + 1]), style="header")
    agrees, differs = (text.plain(language) for text in (words.AGREES, words.DIFFERS))
    for number, (name, part) in enumerate(design.parts.items(), 1):
        own, about = f"{words.PART_SHEET.plain(language)} {number}", verbatim(title_of(name, part))
        sheets = list(_sheets(own, about, design, calculation.parts[name], language))
        verdict = VERDICTS[calculation.parts[name].standing].plain(language)
        while_unchanged = f'IF({sheets[0].address(1, 0)}="{agrees}","{verdict}","{words.DOUBTFUL.plain(language)}")'
        first.put(HEADER_ROW + number, NAME, str(about), name, Cell(verdict, while_unchanged))
        first.put(HEADER_ROW + number, STATE, Cell(agrees, sheets[0].address(1, 0)))
        others += sheets
    states = first.address(HEADER_ROW + 1, STATE, HEADER_ROW + len(design.parts))
    first.put(
        1, 0, Cell(agrees, f'IF(COUNTIF({states},"{agrees}")={len(design.parts)},"{agrees}","{differs}")', "state")
    )
    return [first, *others]


def workbook_of(design: Design, calculation: Calculation, language: str) -> bytes:
    title = verbatim(design.texts.get("project.title", ""))
    if design.parts:
        sheets = _of_parts(title, design, calculation, language)
    else:
        sheets = list(_sheets("Calculation", title, design, calculation, language))
    with xlsxwriter.Workbook(buffer := io.BytesIO(), {"in_memory": True}) as book:
        author = design.texts.get("project.author", "")
        book.set_properties({"title": printable(str(title))[:255], "author": printable(author)[:255], "created": EPOCH})
        styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        for sheet in sheets:
            _write(book.add_worksheet(sheet.name), sheet, styles)
    return buffer.getvalue()


def _write(page: Any, sheet: Sheet, styles: dict[str, Any]) -> None:
    """Each cell is written by its kind, so that no text becomes a formula or a link."""
    page.set_column(0, max(column for _, column in sheet.cells), 14)
    for column, width in enumerate(sheet.widths):
        page.set_column(column, column, width)
    page.freeze_panes(sheet.frozen, 2 * (sheet.widths != _WIDTHS))
    for (row, column), cell in sorted(sheet.cells.items()):
        is_a_number = not isinstance(cell.value, str)
        if cell.formula:
            formula = cell.formula.replace(sheet.prefix, "")
            value = "#N/A" if is_a_number and not math.isfinite(float(cell.value)) else cell.value
            page.write_formula(
                row, column, f"={formula}" if len(formula) <= LONGEST else "=NA()", styles[cell.style], value
            )
        elif is_a_number:
            page.write_number(row, column, cell.value, styles[cell.style])
        else:
            page.write_string(row, column, _as_text(str(cell.value)), styles[cell.style])


def _as_text(text: str) -> str:
    """XlsxWriter would take a text in <r> and </r> for XML of its own."""
    text = printable(text)[:32000]
    return f"{text} " if text.endswith("</r>") else text
