"""Input that is far too large is refused before the work on it. The tests count that work, not its time."""

import difflib
import io
import tomllib

import openpyxl
import pytest
from support import refusal, result
from support.sheets import sheet, step

import ballscrew_doc
from ballscrew_doc.design.files.limits import PHASES
from ballscrew_doc.design.own import steps
from ballscrew_doc.design.tables import reader, rows, workbook


@pytest.fixture
def calls(monkeypatch):
    """Collect the arguments of each call of a function."""

    def watched(owner, name):
        seen, function = [], getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *given, **more: seen.append(given) or function(*given, **more))
        return seen

    return watched


@pytest.mark.parametrize("header", ["name,force [N],duration [s]", "name,force [N],travel [mm]", "n [rpm],F [N],q [%]"])
def test_a_huge_table_of_phases_is_not_even_decoded(tmp_path, calls, header):
    (tmp_path / "d.csv").write_text(f"{header}\n" + "1,1000,2\n" * 500_000)
    decoded, sifted = calls(reader, "decode"), calls(rows.Sieve, "admits")
    assert f"more than {PHASES} phases" in refusal({"duty": {"file": "d.csv"}}, tmp_path)
    assert (decoded, len(sifted) <= 2 * PHASES) == ([], True)


@pytest.mark.slow
def test_remarks_do_not_count_as_rows(tmp_path):
    (tmp_path / "d.csv").write_text("force [N],duration [s]\n" + f"# {'remark ' * 20}\n" * 25_000 + "1000,2\n")
    assert result({"duty": {"file": "d.csv"}}, tmp_path)["results"]["F_max"]["value"] == 1000


def test_a_workbook_is_read_no_further_than_a_table_may_be_long(tmp_path, calls):
    book = openpyxl.Workbook()
    for row in [["speed [rpm]", "torque [Nm]"], *([n, 5] for n in range(5000))]:
        book.active.append(row)
    book.save(buffer := io.BytesIO())
    (tmp_path / "m.xlsx").write_bytes(buffer.getvalue())
    cells = calls(workbook, "_cell")
    assert "more than 500 rows" in refusal({"drive": {"motor_curve": "m.xlsx"}}, tmp_path)
    assert len(cells) < 2500


@pytest.mark.parametrize(
    ("design", "first"),
    [
        ({"screw": {f"laed{n or ''}": 1 for n in range(5000)}}, "did you mean screw.lead?"),
        (sheet({f"value_{n}": 1 for n in range(500)}, *(step(f"s_{n}", f"vlaue_{n}") for n in range(500))), "value_0?"),
    ],
    ids=["keys", "names"],
)
def test_only_the_first_errors_get_a_suggestion_and_are_listed(calls, design, first):
    searches = calls(difflib, "get_close_matches")
    lines = refusal(design).splitlines()
    assert (first in lines[0], len(lines), "there are more errors" in lines[-1]) == (True, 101, True)
    assert len(searches) <= 30


def test_a_large_file_is_not_read_again_for_each_slip(tmp_path, calls):
    text = "[given]\n" + "".join(f"a{n} = '{n} mm'\n" for n in range(10_000)) + "b = 5 mm\n" * 20
    (tmp_path / "d.toml").write_text(text)
    readings = calls(tomllib, "loads")
    with pytest.raises(ballscrew_doc.InputError, match=r'(?s)line 10002: .*write b = "5 mm".*line 10021'):
        ballscrew_doc.load(tmp_path / "d.toml")
    assert sum(len(text.strip()) for (text,) in readings) < 1.1 * len(text)


@pytest.mark.parametrize("terms", [1500, 4000])
def test_an_overlong_formula_is_refused_before_any_step_is_read(calls, terms):
    read = calls(steps, "equation_of")
    said = refusal(sheet({"a": 1}, step("b", "2 * a"), step("c", "+".join("a" * terms))))
    assert ("step.c: the formula is longer than 2000 characters" in said, read) == (True, [])
