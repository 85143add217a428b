"""What holds for every table."""

import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import document, inner_design
from support.tables import DESIGN, csv_of, design_with

from ballscrew_doc import InputError
from ballscrew_doc.design.tables import bulk
from ballscrew_doc.design.tables import reader as tables
from ballscrew_doc.report.result import result_json
from ballscrew_doc.report.writers.html import render_html

HEADERS = [
    "x;force [N];speed [rpm];duration [s]",
    "time [s];force [N];speed [rpm];comment",
    "no;force [N];travel [mm];y",
]
CELLS = ["1", "2", "5", "30", "0"] * 8 + [
    "2.5", "2,5", "-4", "2.500", "1,250", "0.125", "1.234,5", "1e2", "1.500e0", "1_0", "+3", ".5", "5.", " 7 ", "1 000",
    "", "", "x", "Summe", "Average", "#a", "#4", "nan", "1e999", '"2"', '"a', 'b"', '"2"3', ' "2"', '"1;2"', "3 N", "٣",
]  # fmt: skip
PLAIN = st.lists(st.sampled_from(CELLS[:5]), min_size=4, max_size=4)
ROWS = st.one_of(PLAIN, PLAIN, st.lists(st.sampled_from(CELLS), min_size=4, max_size=4),
                 st.lists(st.sampled_from(CELLS), max_size=6))  # fmt: skip


def as_read(table, bulk_from):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tables, "_BULK_FROM", bulk_from)
        patch.setattr(bulk, "_CHUNK", 12)
        try:
            design = design_with(table)
        except InputError as error:
            return str(error)
    columns = {symbol.name: repr(given.value.tolist()) for symbol, given in design.listed.columns.items()}
    return columns, [*map(str, design.warnings)], design.tables["duty.file"].as_json()


@pytest.mark.slow
@settings(max_examples=250)
@given(st.sampled_from(HEADERS), st.lists(ROWS, min_size=1, max_size=5), st.sampled_from(";,\t"))
def test_a_table_reads_the_same_through_numpy_as_cell_by_cell(header, rows, delimiter):
    if header.startswith("time"):
        rows = [[str(number), *row[1:]] if row[:1] and row[0].isdigit() else row for number, row in enumerate(rows)]
    table = "\n".join([header, *map(";".join, rows)]).replace(";", delimiter)
    assert as_read(table, 0) == as_read(table, 10**9)


def test_a_short_and_a_long_row_do_not_cancel_out():
    table = "force [N],duration [s],comment\n1,2\n2,5,3,4\n"
    assert "row 3 has more cells" in as_read(table, 0)


def random_table(chance):
    """A key, a header and rows, with columns and rows that are not read among them."""

    def numbers(count, low, high):
        return [chance.randint(low, high) for _ in range(count)]

    count = chance.randint(3, 6)
    rising = [100 * n + chance.randint(0, 40) * bool(n) for n in range(count)]
    force, speed = numbers(count, 100, 900), numbers(count, 100, 900)
    key, columns = chance.choice(
        [
            ("duty", {"force [N]": force, "speed [rpm]": speed, "duration [s]": numbers(count, 1, 9)}),
            ("duty", {"force_from [N]": force, "force_to [N]": speed, "travel [mm]": numbers(count, 1, 90)}),
            ("duty", {"time [s]": rising, "force [N]": force, "rpm": speed}),
            ("duty", {"time [s]": rising, "torque [Nm]": force, "position [mm]": speed}),
            ("duty", {"position [mm]": rising, "force [N]": force}),
            ("measurement", {"position [mm]": rising, "deviation [um]": force}),
            ("measurement", {"nominal [um]": rising, "actual [um]": force, "actual back [um]": speed}),
        ]
    )
    for name in chance.sample(["current [A]", "", "Moment [%]", "cycles", "Istposition [mm]"], chance.randint(0, 2)):
        columns[name] = numbers(count, 1, 90)
    names = ["name", *chance.sample(list(columns), len(columns))]
    if not names[-1]:  # numbers beyond the last header are refused
        names.insert(1, names.pop())
    rows = [[chance.choice(["a", "b", "Average"]), *(columns[name][n] for name in names[1:])] for n in range(count)]
    if chance.random() < 0.4:
        rows.append([chance.choice(["Total", "# old"]), *(sum(columns[name]) for name in names[1:])])
    first = key == "measurement" or "time [s]" in columns or "position [mm]" in columns
    return key, ",".join(["remark" if first else "name", *names[1:]]), rows


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10))
def test_changing_any_one_number_changes_a_result_or_is_warned_of(seed):
    key, header, rows = random_table(random.Random(seed))

    def outcome(rows):
        files = {f"{key}__file": csv_of(header, rows).encode()}
        design = inner_design({"screw": {"lead": "10 mm"}, key: {"file": "t.csv"}}, **files)
        found = result_json(design, design.calculate())
        return (found["results"], found["notes"]), " ".join(found["warnings"])

    before = outcome(rows)[0]
    for at, row in enumerate(rows):
        for position, name in list(enumerate(header.split(",")))[1:]:
            # Far upwards, since a row that lasts no time counts only where it is a peak.
            changed = [*rows[:at], [*row[:position], row[position] + 7919, *row[position + 1 :]], *rows[at + 1 :]]
            try:
                results, warnings = outcome(changed)
            except InputError:
                continue
            column = re.escape(name or f"#{position + 1}")
            named = re.search(rf"row {at + 2} \(|not used: .*“{column}”|“{column}” is not used", warnings)
            assert results != before or named, (name, at)


TABLE = "Axis X\nno;Kraft [kN];speed;Temp;Dauer [s]\n1;2,5;300 rpm;20;3\n# back\n2;1;9 mm/s;21;2\nSumme;;;;5"


@pytest.mark.parametrize(
    ("language", "sentences"),
    [
        ("en", ["2 rows", "rows 3 to 5", "“Kraft [kN]” as force in kN", "“speed” as speed in rpm, mm/s",
                "Decimal comma", "Not used: “no”, “Temp”", "row 4 (“# back”), row 6 (“Summe 5”)"]),
        ("de", ["Zeilen 3 bis 5", "„speed“ als Drehzahl", "Dezimalkomma", "Übergangen: Zeile 4"]),
    ],
)  # fmt: skip
def test_the_dossier_says_what_was_read(language, sentences):
    page = render_html(document(DESIGN, language, duty__file=TABLE.encode()))
    assert [words for words in sentences if words not in page] == []


def test_the_account_is_data_too():
    account = design_with(TABLE).tables["duty.file"].as_json()
    assert (account["rows"], account["skipped_rows"], account["unused_columns"]) == (2, [4, 6], ["no", "Temp"])
    assert account["columns"][0] == {"header": "Kraft [kN]", "read_as": "force", "units": ["kN"]}
