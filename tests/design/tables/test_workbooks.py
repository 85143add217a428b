"""What a workbook shows and what it stores can differ."""

import datetime
import io
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font
from support.tables import errors, said, value, workbook

HEADER = ["force [kN]", "speed [rpm]", "duration [s]"]
ROWS = [[2, 300, 3], [9, 1800, 2]]


def with_cached(data, cached, calculated):
    """As XlsxWriter leaves a formula, or as a spreadsheet program saves it."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(buffer, "w") as new:
        for name in old.namelist():
            xml = old.read(name)
            for empty in (b"</f><v />", b"</f><v/>", b"</f><v></v>"):
                xml = xml.replace(empty, b"</f><v>%d</v>" % cached)
            new.writestr(name, xml.replace(b'fullCalcOnLoad="1"', b"") if calculated else xml)
    return buffer.getvalue()


def test_a_placeholder_for_a_formula_is_refused_but_a_calculated_value_is_read():
    book = workbook(HEADER, ROWS[0], ["=3*3", 1800, 2])
    assert 'row 3, column "force [kN]": the formula was never calculated' in errors(with_cached(book, 0, False))
    assert value(with_cached(book, 9, False), "F_max") == 9000
    assert value(with_cached(book, 0, True), "F_max") == 2000


def test_a_placeholder_in_a_total_row_does_no_harm():
    book = workbook(["name", *HEADER], *(["x", *row] for row in ROWS), ["Total", None, None, "=SUM(D2:D3)"])
    assert value(with_cached(book, 0, False), "n_m") == pytest.approx(900)


@pytest.mark.parametrize("number_format", ['0.0 "N"', r"0\ \N", '#,##0" lbf";-#,##0" lbf"', '0 "kg"'])
def test_a_format_that_shows_another_unit_than_the_header_is_flagged(number_format):
    assert "the header says kN" in said(workbook(HEADER, *ROWS, formats={"A": number_format}))


def test_a_format_may_repeat_the_unit_or_give_it():
    assert said(workbook(HEADER, *ROWS, formats={"A": '0.0 "kN"', "B": '0 "1/min"', "C": "#,##0.00_)"})) == ""
    assert value(workbook(["force", *HEADER[1:]], *ROWS, formats={"A": '0.0 "kN"'}), "F_max") == 9000


def test_hidden_rows_and_columns_are_read_and_named():
    book = workbook(HEADER, *ROWS, hidden=[3, 9, "B"])
    assert value(book, "F_max") == 9000
    assert "hidden or filtered out, and were read all the same: 3." in said(book)
    assert "“speed [rpm]”" in said(book)


def test_numbers_beyond_the_header_are_named():
    assert "“#5”" in said(workbook(HEADER, ROWS[0], [*ROWS[1], None, 77]))


@pytest.mark.parametrize(
    "durations",
    [
        [datetime.time(0, 1, 30), datetime.time(0, 1)],
        [datetime.timedelta(hours=30), datetime.timedelta(hours=20)],
        [datetime.time(0, 0, 0, 300_000), datetime.time(0, 0, 0, 200_000)],
        ["0:01:30", 1],
    ],
)
def test_a_duration_cell_is_read_whatever_the_header_says(durations):
    rows = [[*row[:2], duration] for row, duration in zip(ROWS, durations, strict=True)]
    assert value(workbook([*HEADER[:2], "duration [min]"], *rows), "n_m") == pytest.approx(900)


START = datetime.datetime(2026, 12, 21, 23, 59, 58)
MOMENTS = [START + datetime.timedelta(seconds=seconds) for seconds in (0, 1.5, 2.5)]


@pytest.mark.parametrize(
    ("header", "times"),
    [
        (["time"], [[moment] for moment in MOMENTS]),
        (["time"], [[moment - START] for moment in MOMENTS]),
        (["time"], [[(moment - datetime.timedelta(hours=1)).time()] for moment in MOMENTS]),
        (["Datum", "Uhrzeit"], [[moment.date(), moment.time()] for moment in MOMENTS]),
    ],
)
def test_the_time_cells_of_a_trace_are_read(header, times):
    rows = [[*time, 1, speed] for time, speed in zip(times, (300, 1800, 0), strict=True)]
    book = workbook([*header, *HEADER[:2]], *rows)
    assert (value(book, "n_m"), said(book)) == (pytest.approx(900), "")


@pytest.mark.parametrize("header", ["force", "force [N]", "force [kN]"])
@pytest.mark.parametrize("number_format", ['0.0, "kN"', '#,##0.0,\\ "kN";-0.0,', '0.0000,, "MN"'])
def test_a_cell_that_is_shown_in_thousands_counts_as_it_is_shown(header, number_format):
    book = workbook([header, *HEADER[1:]], [2000, 300, 3], [9000, 1800, 2], formats={"A": number_format})
    assert (value(book, "F_max"), said(book)) == (pytest.approx(9000), "")


def test_thousands_with_no_unit_are_flagged():
    assert "in thousands" in said(workbook(HEADER, *ROWS, formats={"A": "0.0,"}))


@pytest.mark.parametrize(("row", "warned"), [([60, 300, 1], True), (["Mass", 60, "kg"], False)])
def test_a_sheet_that_continues_the_table_without_a_header_is_named(row, warned):
    book, buffer = openpyxl.load_workbook(io.BytesIO(workbook(HEADER, *ROWS))), io.BytesIO()
    book.create_sheet("More").append(row)
    book.save(buffer)
    assert ("“More” looks like more rows" in said(buffer.getvalue())) == warned


def raised(before, mark, after=""):
    return CellRichText(before, TextBlock(InlineFont(vertAlign="superscript"), mark), *filter(None, [after]))


def test_a_raised_footnote_mark_is_no_digit_and_a_raised_exponent_counts():
    book = workbook(HEADER, [raised("20", "1", ")"), 300, 3])
    assert (value(book, "F_max"), "after 20 is taken as a footnote" in said(book)) == (20000, True)
    book = workbook([HEADER[0], raised("speed [min", "-1", "]")], [raised("2 x 10", "3", " N"), 300])
    assert (value(book, "F_max"), value(book, "n_max")) == (2000, pytest.approx(300))


@pytest.mark.parametrize(
    ("unit", "warned"), [("mm:ss", True), ("s", True), ("min", True), ("h:mm", False), ("h", False)]
)
def test_a_time_without_seconds_is_doubted_unless_the_header_says_hours(unit, warned):
    rows = [[2, 300, datetime.time(0, 30)], [9, 1800, datetime.time(0, 20)]]
    book = workbook([*HEADER[:2], f"duration [{unit}]"], *rows, formats={"C": "h:mm"})
    assert (value(book, "n_m"), "holds hours and minutes" in said(book)) == (pytest.approx(900), warned)


def test_a_typed_time_of_two_parts_is_refused_with_the_way_to_write_it():
    assert "write a time in full" in errors("force [N],duration [s]\n1,0:20")


@pytest.mark.parametrize(("spelling", "seconds"), [("mm:ss", 90), ("min:s", 90), ("h:mm", 5400)])
def test_its_header_can_say_which_two_they_are(spelling, seconds):
    table = f"force [N],speed [rpm],duration [{spelling}]\n1,0,1:30\n1,{seconds + 10},10 s"
    assert value(table, "n_m") == pytest.approx(10)


@pytest.mark.parametrize(
    ("rows", "state"),
    [
        ([HEADER, [30, 100, 1]], "hidden"),
        ([["step", "push", "secs"], ["press", 30, 1]], "visible"),
        ([["Force", 20, "kN"]], "visible"),
        ([["Press force [kN]", 16]], "visible"),
        ([["cell"], *[[20]] * 50], "visible"),
    ],
)
def test_any_other_sheet_with_rows_of_numbers_is_named(rows, state):
    book, buffer = openpyxl.load_workbook(io.BytesIO(workbook(HEADER, *ROWS))), io.BytesIO()
    sheet = book.create_sheet("More", 0)
    sheet.sheet_state, book.active = state, 1
    for row in rows:
        sheet.append(row)
    book.save(buffer)
    assert (value(buffer.getvalue(), "F_max"), "“More”" in said(buffer.getvalue())) == (9000, True)


def test_a_format_that_appends_a_k_is_flagged():
    assert "in thousands" in said(workbook(HEADER, *ROWS, formats={"A": '0.0"k"'}))


@pytest.mark.parametrize(
    ("text", "words"), [("Note:\nminutes", "row 3 says minutes"), ("peak 20 kN", "mentions 20 kN")]
)
def test_a_cell_comment_that_contradicts_the_numbers_is_warned_of(text, words):
    book, buffer = openpyxl.load_workbook(io.BytesIO(workbook(HEADER, *ROWS))), io.BytesIO()
    book["Duty"]["C3"].comment = Comment(text, "")
    book.save(buffer)
    assert words in said(buffer.getvalue())


@pytest.mark.parametrize(("cell", "warned"), [("A3", True), ("C3", True), ("E3", False)])
def test_a_row_that_is_struck_through_is_read_and_named(cell, warned):
    data = workbook(["name", *HEADER, "remark"], ["feed", *ROWS[0]], ["wait", *ROWS[1], "old"])
    book, buffer = openpyxl.load_workbook(io.BytesIO(data)), io.BytesIO()
    book["Duty"][cell].font = Font(strike=True)
    book.save(buffer)
    assert ("struck through, and were read all the same: 3." in said(buffer.getvalue())) == warned


@pytest.mark.parametrize("beside", [["E-stop force [kN]", 35], ["E-stop force:", "35 kN"]])
def test_a_peak_beside_the_header_is_held_against_the_forces(beside):
    assert "row 1 mentions 35 kN" in said(workbook([*HEADER, None, *beside], *ROWS))


def test_a_cover_sheet_is_quiet():
    book, buffer = openpyxl.load_workbook(io.BytesIO(workbook(HEADER, *ROWS))), io.BytesIO()
    for row in (["Revision", 3], ["Order", 4711], ["Name", "Press"]):
        book.active.append(row)
    book.save(buffer)
    assert said(buffer.getvalue()) == ""
