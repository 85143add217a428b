"""Tables as Excel and drive software write them."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import document
from support.tables import DESIGN, calculated, csv_of, errors, value, workbook

from ballscrew_doc import InputError
from ballscrew_doc.design.tables import reader as tables
from ballscrew_doc.report.writers.html import render_html
from ballscrew_doc.screws.reading import duty

CLEAN = "force [kN],speed [rpm],share [%]\n2.5,300,60\n-0.4,1800,40\n"
# n_m = 0.6 · 300 + 0.4 · 1800
EXPECTED = {"F_max": 2500, "n_m": 900, "F_mean": (2500**3 * 0.2 + 400**3 * 0.8) ** (1 / 3)}


def figures(data):
    results = calculated(data)["results"]
    return {name: results[name]["value"] for name in EXPECTED}


ALIKE = {
    "capitals": "FORCE [KN],SPEED [RPM],DURATION [S]\n2.5,300,3\n-0.4,1800,2\n",
    "full-width digits": CLEAN.replace("2.5", "２．５"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": 'force [kN],speed [rpm],share [%]\n"2,5",300,60\n"-0,4",1800,40\n',
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "title, comments, gaps and total": "Axis X\n\n" + CLEAN.replace("60\n", "60\n# back\n,,\n") + "Total,,100\n",
    "German": "Lastfall;Zeitanteil in %;Drehzahl (1/min);Kraft F [N]\nA;60;300;2.500,0\nB;40;1.800;-400\nSumme;100;;",
    "units in a second row": "force,speed,share\nkN,[rpm],%\n2.5,300,60\n-0.4,1800,40\n",
    "symbols above units": "Kraft F;Drehzahl n;Dauer t\nkN;1/min;s\n2,5;300;3\n-0,4;1800;2\n",
    "dashes below the header": CLEAN.replace("\n", "\n-,-,-\n", 1),
    "units in the cells": "force,speed,share\n2.5 kN,5 Hz,60 %\n−400 N,18 m/min,40%\n",
    "extra columns": "no,force_kN,speed/rpm,remark,share %\n1,2.5,300,x,60\n2,-0.4,1800,,40\n",
    "durations": "force [N],speed [rpm],duration [ms]\n2500,300,3000\n-400,1800,2000\n",
    "trace": "time [s],force [N],speed [rpm]\n10,2500,300\n13,-400,1800\n15,0,0\n",
    "clock": "Uhrzeit;Kraft [N];Istdrehzahl [1/min]\n11:59:58,5;2500;300\n12:00:01,5;-400;1800\n12:00:03,5;0;0\n",
    "dates": "time,F [N],n [rpm]\n2026-12-31 23:59:58,2500,300\n2027-01-01T00:00:01,-400,1800\n2027-01-01 0:00:03,0,0",
    "UTF-16": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "Windows-1252": CLEAN.replace("\n", ",Größe\n").encode("cp1252"),
    "workbook": workbook(["X"], [], ["force [kN]", "speed [rpm]", "share [%]"], [2.5, 300, 60], [-0.4, "1800", 40]),
    "percent cells": workbook(["F [N]", "n [rpm]", "share [%]"], [2500, 300, 0.6], [-400, 1800, 0.4],
                              formats={"C": "0%"}),
}  # fmt: skip


@pytest.mark.parametrize("form", ALIKE)
def test_an_ordinary_table_gives_the_same_result_as_a_clean_one(form):
    assert figures(ALIKE[form]) == pytest.approx(EXPECTED)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (CLEAN.replace(" [kN]", ""), 'column "force": a unit is needed'),
        (CLEAN.replace("[kN]", "[kg]"), "kgf was perhaps meant"),
        (CLEAN.replace("1800", "18oo"), 'row 3, column "speed [rpm]"'),
        (CLEAN.replace("-0.4", ""), 'row 3, column "force [kN]"'),
        (CLEAN.replace("-0.4", "#REF!"), 'row 3, column "force [kN]"'),
        (CLEAN.replace("2.5", "2,5"), "row 2 has more cells than the header"),
        (CLEAN.replace("2.5", '"2.5'), "row 2 opens a quote"),
        ("Kraft [N];Anteil [%]\n2.500;100\n", "may be 2.5 or 2500"),
        ("force [N],load [N]\n1,2\n", "both give force"),
        ("time [s],force [N]\n0,1\n2,1\n1,1\n", "row 4"),
        ("force [N]\nkN\n1\n", "keep one of the two"),
        (CLEAN.replace("-0.4", "0.4-"), "write the sign in front"),
        ("force [N]\n", "no data"),
        ("1,2\n3,4\n", "no header row"),
        (workbook(["force [N]"], ["=1+1"]), "cell A2 has a formula but no value"),
        (b"PK\x03\x04 broken", "not a readable XLSX"),
        (b"\xd0\xcf\x11\xe0", "old or protected Excel file"),
    ],
    ids=range(17),
)
def test_a_bad_table_names_the_place(data, words):
    message = errors(data)
    assert "duty.csv" in message
    assert words in message


@pytest.mark.parametrize("row", ["#9,100,10", "# 9,100,10", "// 9,100,10", "#,100,10", "9", "nine"])
def test_no_row_that_may_be_data_is_dropped_silently(row):
    try:
        said = " ".join(calculated(CLEAN + row)["warnings"])
    except InputError as error:
        said = str(error)
    assert "row 4" in said


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("force [N],duration [s],Anzahl\n1,1,40\n", "each row counts once"),
        ("force [N],sped [rpm]\n1,1\n", "meant to be speed"),
        ("time [s],force [N]\n0,1\n2,5\n5,9000\n", "last row lasts no time"),
    ],
)
def test_what_is_not_counted_gets_a_warning(data, words):
    assert words in calculated(data)["warnings"][0]


def trace(count, delimiter=",", mark="."):
    chance = random.Random(2)
    rows = [(round(n / 8, 3), round(chance.gauss(300, 900), 2), chance.randint(-900, 900)) for n in range(count)]
    lines = ["time [s],force [N],speed [rpm]", *(",".join(map(str, row)) for row in rows)]
    return rows, "\n".join(lines).replace(",", delimiter).replace(".", mark)


@pytest.mark.parametrize(("delimiter", "mark"), [(",", "."), (";", ","), ("\t", ",")])
def test_a_long_trace_goes_through_numpy_and_counts_every_row(delimiter, mark, monkeypatch):
    monkeypatch.delattr(tables._Reader, "by_cell")
    rows, text = trace(20_000, delimiter, mark)
    peak, rows = max(abs(f) for _, f, _ in rows), rows[:-1]
    turns = sum(abs(n) for _, _, n in rows)
    assert figures(text) == pytest.approx(
        {
            "F_max": peak,
            "n_m": turns / len(rows),
            "F_mean": (sum(abs(f**3 * n) for _, f, n in rows) / turns) ** (1 / 3),
        }
    )


DRESSINGS = {
    "a total row": lambda lines: [*lines, "Total,,"],
    "comments and gaps": lambda lines: [*lines[:9], "# second cycle", "", ",,", *lines[9:], "end of record"],
    "quotes": lambda lines: ['"' + line.replace(",", '","') + '"' for line in lines],
    "a delimiter at each end": lambda lines: [f"{line}," for line in lines],
    "a total named in an unused column": lambda lines: [*(f"x,{line}" for line in lines), "Total,9999,9e6,9e3"],
}


@pytest.mark.parametrize("dressing", DRESSINGS)
def test_a_long_trace_as_programs_export_it_still_goes_through_numpy(dressing, monkeypatch):
    monkeypatch.delattr(tables._Reader, "by_cell")
    rows, text = trace(20_000)
    found = figures("\n".join(DRESSINGS[dressing](text.split("\n"))))
    assert found["F_max"] == max(abs(f) for _, f, _ in rows)
    assert found["n_m"] == pytest.approx(sum(abs(n) for _, _, n in rows[:-1]) / (len(rows) - 1))


def test_a_bad_cell_deep_in_a_long_trace_is_named():
    assert 'row 15002, column "force [N]"' in errors(trace(20_000)[1].replace("\n1875.0,", "\n1875.0,x"))


def test_the_dossier_of_a_trace_has_a_histogram_and_the_hash_but_no_rows():
    text = trace(3000)[1]
    page = render_html(document(DESIGN, duty__file=text.encode()))
    assert "Load histogram" in page
    assert calculated(text)["hashes"]["files"]["duty.file"] in page
    assert page.count("<tr") < 100


def test_too_many_rows_are_refused(monkeypatch):
    monkeypatch.setattr(duty, "LAYOUT", tables.Layout(duty.LAYOUT.english, duty.LAYOUT.german, ["name"], 100))
    for count in (200, 20_000):
        assert "more than 100 rows" in errors(trace(count)[1])


CELLS = [
    "force [N]",
    "speed",
    "time [s]",
    "share",
    "rpm",
    "%",
    "1",
    "2,5",
    "-3.5",
    "1e9",
    "",
    '"',
    "#",
    "Total",
    "\x00",
]


@pytest.mark.slow
@given(
    st.one_of(
        st.binary(max_size=60),
        st.lists(st.lists(st.sampled_from(CELLS), max_size=4).map(";".join), max_size=6).map("\n".join),
        st.tuples(st.integers(0, len(CLEAN)), st.text(max_size=3)).map(lambda x: CLEAN[: x[0]] + x[1] + CLEAN[x[0] :]),
    )
)
def test_any_table_gives_a_result_or_our_own_error(data):
    try:
        assert calculated(data)["format"] == 1
    except InputError as error:
        assert error.problems


def test_a_header_in_capitals_has_the_units_that_fit_its_column():
    rows = [(2, 6, 500), (4, 6, 500)]
    assert value(csv_of("FORCE [KN],SPEED [M/MIN],DURATION [MS]", rows), "F_m") == pytest.approx(36e9 ** (1 / 3))


def test_clock_times_run_on_past_midnight():
    rows = "23:59:58,1,100\n23:59:59,1,100\n00:00:00,1,400\n00:00:01,1,400\n00:00:02,1,0\n"
    assert value(f"time,force [kN],speed [rpm]\n{rows}", "n_m") == pytest.approx(250)
    assert "runs backwards" in errors("time,force [kN],speed [rpm]\n12:00:00,1,1\n12:00:05,1,1\n11:00:00,1,1\n")
