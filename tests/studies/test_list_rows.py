"""solve and sweep on one row of a sheet's list."""

import csv
import io
import json

import pytest
from support import changed, write
from support.axes import ORDINARY
from support.sheets import sheet, step

BARS = sheet(
    {"F": ["2 kN", "3 kN", "5 kN"], "A": "50 mm^2"},
    step("stress", "F / A", "MPa"),
    step("total", "sum(F)", "kN"),
    check=[{"id": "strength", "condition": "stress <= '110 MPa'"}],
)


def solution(cli, tmp_path, design, key, target):
    ended = cli("solve", write(tmp_path / "d.toml", design), "--for", key, "--target", target, "--json")
    assert ended.status == 0, ended
    return json.loads(ended.out)


@pytest.mark.slow(keep=2)
@pytest.mark.parametrize("design", [BARS, changed(ORDINARY, BARS)], ids=["alone", "beside a screw"])
@pytest.mark.parametrize(
    ("key", "target", "value", "reached"),
    [
        ("F[2]", "total = 14 kN", 7, 14),
        ("given.F[3]", "stress[3] = 30 MPa", 1.5, 30),
        ("A", "stress[2] = 100 MPa", 30, 100),
    ],
)
def test_a_row_is_solved_for_and_is_a_target(design, key, target, value, reached, cli, tmp_path):
    found = solution(cli, tmp_path, design, key, target)
    assert (found["value"], found["achieved"]["value"]) == pytest.approx((value, reached))
    assert found["target"]["symbol"] == target.partition(" ")[0]


def test_a_row_of_a_table_that_is_looked_up(cli, tmp_path):
    (tmp_path / "k.csv").write_text("d [mm],k\n10,1\n20,2\n30,4\n")
    design = sheet({"x": "25 mm"}, step("y", "interp(x, d, k)"), table=[{"file": "k.csv"}])
    assert solution(cli, tmp_path, design, "k[3]", "y = 5")["value"] == pytest.approx(8)
    assert solution(cli, tmp_path, design, "d[3]", "y = 2.5")["value"] == pytest.approx(40)


def test_a_row_does_not_move_another(cli, tmp_path):
    ended = cli("solve", write(tmp_path / "d.toml", BARS), "--for", "F[1]", "--target", "stress[2] = 5 MPa")
    assert (ended.status, "stress[2] does not depend on given.F[1]" in ended.out) == (1, True)


def test_two_rows_are_swept_and_the_check_holds_in_each_row(cli, tmp_path):
    varied = ["--vary", "F[1]=1;6 kN", "--vary", "F[3]=4;7 kN"]
    rows = list(csv.DictReader(io.StringIO(cli("sweep", write(tmp_path / "d.toml", BARS), *varied).out)))
    assert [(float(row["total [kN]"]), row["verdict"]) for row in rows] == [
        (8, "pass"), (11, "fail"), (13, "fail"), (16, "fail")
    ]  # fmt: skip
    assert cli("sweep", "d.toml", *varied, "-o", "study.html").status == 0


def test_a_row_of_temperatures_is_read_on_its_scale(cli, tmp_path):
    given = {"T": {"value": ["20 °C", "40 °C"], "kind": "temperature"}}
    design = sheet(given, step("span", "T[2] - T[1]", "K"))
    out = cli("sweep", write(tmp_path / "d.toml", design), "--vary", "T[2]=122;212 °F").out
    assert [float(row["span [K]"]) for row in csv.DictReader(io.StringIO(out))] == pytest.approx([30, 80])


@pytest.mark.parametrize(("key", "target"), [("F", "total = 1 kN"), ("F[4]", "total = 1 kN"), ("A", "stress = 1 MPa")])
def test_a_list_needs_one_of_its_rows(key, target, cli, tmp_path):
    ended = cli("solve", write(tmp_path / "d.toml", BARS), "--for", key, "--target", target)
    assert (ended.status, "name a row from 1 to 3" in ended.err) == (2, True)
