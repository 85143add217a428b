"""Rows from a spreadsheet, with and without their header."""

import io
import tomllib

import openpyxl
import pytest

COLUMNS = ["name", "force", "speed", "share"]
ONE = '[[duty.phase]]\nname = "Old"\nforce = "1 N"\n'


def pasted(server, text="", design=ONE, files=None, rows="duty.phase", **more):
    answer = server.ask("paste", {"text": design, "files": files or {}}, rows=rows, columns=COLUMNS, text=text, **more)
    if "error" in answer:
        return answer["error"]
    return tomllib.loads(server.ask("edit", {"text": design}, changes=answer["changes"])["text"])["duty"]


def test_cells_without_a_header_fill_rightwards_and_down(server):
    assert pasted(server, "Feed\t2 kN\t300 rpm\t60\r\nReturn\t-400\t\t40\r\n", first=2)["phase"] == [
        {"name": "Old", "force": "1 N"},
        {"name": "Feed", "force": "2 kN", "speed": "300 rpm", "share": "60 %"},
        {"name": "Return", "force": "-400 N", "share": "40 %"},
    ]


def test_names_that_are_also_those_of_columns_are_no_header(server):
    assert [phase["name"] for phase in pasted(server, "Feed\nLoad\n")["phase"]] == ["Feed", "Load"]


def test_a_german_table_replaces_the_rows_in_the_designs_own_spelling(server):
    text = "Dauer [s]\tKraft [kN]\tDrehzahl [1/min]\n1,5\t2,125\t1.200\n3\t-0,4\t900\n"
    assert pasted(server, text)["phase"] == [
        {"force": "2.1250 kN", "speed": "1200 1/min", "duration": "1.5 s"},
        {"force": "-0.4 kN", "speed": "900 1/min", "duration": "3 s"},
    ]


def test_a_workbook_is_read_with_its_formats(server):
    book = openpyxl.Workbook()
    for row in (["name", "force [lbf]", "share"], ["Cut", 100, 0.3], ["Back", -20, 0.7]):
        book.active.append(row)
    book.active["C2"].number_format = book.active["C3"].number_format = "0%"
    book.save(buffer := io.BytesIO())
    assert pasted(server, files=server.upload("a.xlsx", buffer.getvalue()), name="a.xlsx")["phase"] == [
        {"name": "Cut", "force": "100 lbf", "share": "30 %"},
        {"name": "Back", "force": "-20 lbf", "share": "70 %"},
    ]


def test_a_trace_stays_a_file(server):
    text = "time [s]\tforce [N]\tspeed [rpm]\n0\t100\t50\n1\t200\t60\n2\t0\t0\n"
    assert pasted(server, text) == {"file": "design-duty.tsv"}


def test_a_column_that_is_not_used_is_named(server):
    answer = server.ask("paste", {}, rows="duty.phase", columns=[], text="force [N]\tcycles\n100\t7\n")
    assert "cycles" in " ".join(answer["warnings"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a\t1\t2\t3\t4\n", "wider"),
        ("force\tshare [%]\n1 kg\t100\n", "The pasted cells: row 2"),
        ("1 N\n" * 201, "200 rows"),
    ],
    ids=["wide", "wrong unit", "long"],
)
def test_no_cell_is_dropped_or_guessed(server, text, message):
    assert message in pasted(server, text)


@pytest.mark.parametrize(
    "header", ["Name\tAxial force\tSpeed\tShare of the cycle", "Name\tAxialkraft\tDrehzahl\tZeitanteil"]
)
def test_the_forms_own_titles_are_a_header_and_bare_speeds_get_one_question(server, header):
    text = f"{header}\r\nA\t100\t50\t0.5\r\nB\t200\t60\t99.5\r\n"
    asked = server.ask("paste", {}, rows="duty.phase", columns=COLUMNS, text=text)["ask"]
    assert (asked["name"], [*asked["options"]]) == ("speed", ["1/min", "mm/min"])
    assert pasted(server, text, answers={"speed": "mm/min"})["phase"] == [
        {"name": "A", "force": "100 N", "speed": "50 mm/min", "share": "0.5 %"},
        {"name": "B", "force": "200 N", "speed": "60 mm/min", "share": "99.5 %"},
    ]


def test_a_table_that_shows_no_decimal_mark_gets_one_question(server):
    text = "force [N]\tshare [%]\n1.200\t50\n2.400\t50\n"
    asked = server.ask("paste", {}, rows="duty.phase", columns=COLUMNS, text=text)["ask"]
    assert asked["options"] == {".": "1.2", ",": "1200"}
    assert [one["force"] for one in pasted(server, text, answers={asked["name"]: ","})["phase"]] == ["1200 N", "2400 N"]


@pytest.mark.parametrize(
    ("cell", "name"),
    [
        ('"Rough\ncut"', "Rough cut"),
        ('"3"" pipe"', '3" pipe'),
        ('3" pipe', '3" pipe'),
        ('"A" side', '"A" side'),
        ('"open', '"open'),
    ],
)
def test_quotes_are_read_as_a_spreadsheet_writes_them(server, cell, name):
    assert pasted(server, f"{cell}\t1\r\nNext\t2\r\n")["phase"] == [
        {"name": name, "force": "1 N"},
        {"name": "Next", "force": "2 N"},
    ]


@pytest.mark.parametrize(
    ("text", "forces"),
    [
        ("6\r\n\r\n8\r\n", ["6 N", None, "8 N"]),
        ("\r\n\r\n9\r\n", [None, None, "9 N"]),
        ("7\r\n\r\n", ["7 N", None, "1 N"]),
    ],
)
def test_a_blank_cell_keeps_its_row(server, text, forces):
    answer = server.ask("paste", {"text": ONE * 3}, rows="duty.phase", columns=["force"], text=text)
    phases = tomllib.loads(server.ask("edit", {"text": ONE * 3}, changes=answer["changes"])["text"])["duty"]["phase"]
    assert [one.get("force") for one in phases] == forces
