"""diff names each cell that changed, in moves, curves and lists."""

import json

import pytest
from support import ROOT, changed, example, write
from support.sheets import sheet, step

LIFT = example("belt-lift")
OUT, BACK = LIFT["duty"]["move"]
BARS = sheet({"F": ["2 kN", "3 kN"], "k": [1, 2]}, step("G", "k * F", "kN"))


def changes(cli, tmp_path, old, new):
    assert cli("diff", old, write(tmp_path / "new.toml", new), "-o", "diff.json").status == 0
    found = json.loads((tmp_path / "diff.json").read_text("utf-8"))
    return [[(one["name"], one["old"], one["new"]) for one in found[part]] for part in ("inputs", "results")]


@pytest.mark.parametrize(
    ("design", "edit", "expected"),
    [
        (LIFT, {"duty.move": [OUT | {"payload": "90 kg"}, BACK]}, ("duty.move[1] m_pay_k", "120 kg", "90 kg")),
        (
            LIFT,
            {"drive.motor_curve": [*LIFT["drive"]["motor_curve"][:2], ["5000 rpm", "2 Nm"]]},
            ("drive.motor_curve[3] M_curve_c", "2.4 N·m", "2 N·m"),
        ),
        (BARS, {"given.F": ["2 kN", "4 kN"]}, ("given.F[2]", "3 kN", "4 kN")),
        (BARS, {"given.k": [5, 2]}, ("given.k[1]", "1", "5")),
    ],
)
def test_a_changed_cell_is_listed(design, edit, expected, cli, tmp_path):
    assert changes(cli, tmp_path, write(tmp_path / "old.toml", design), changed(design, edit))[0] == [expected]


def test_a_changed_row_of_a_result_is_listed(cli, tmp_path):
    new = changed(BARS, {"given.k": [1, 3]})
    assert changes(cli, tmp_path, write(tmp_path / "old.toml", BARS), new)[1] == [("G[2]", "6 kN", "9 kN")]


def test_moves_that_an_earlier_version_did_not_record_are_no_change(cli, tmp_path):
    assert changes(cli, tmp_path, ROOT / "tests/released/1.1.0/belt-lift.pdf", LIFT) == [[], []]
