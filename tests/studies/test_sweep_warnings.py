"""A sweep must not show a region as passing in which the inputs contradict each other."""

import pytest
from support import changed, write
from support.axes import ORDINARY


@pytest.mark.parametrize(
    ("varied", "place"),
    [
        (["mounting.stroke=400;2400;600 mm"], "At mounting.stroke = 2400 mm: The stroke of 2400 mm is longer"),
        (["mounting.ends=fixed-fixed;fixed-supported", "mounting.stroke=400..900 mm:6"], "900 mm: The stroke of"),
        (["duty.phase[1].speed=100;200 rpm", "mounting.stroke=400;900 mm"], "900 mm: The stroke of"),
        (["mounting.stroke=400..700 mm:4"], ""),
    ],
)
def test_the_outermost_passing_points_give_each_warning_once(varied, place, cli, tmp_path):
    design = write(tmp_path / "d.toml", changed(ORDINARY, {"mounting.stroke": "500 mm"}))
    ended = cli("sweep", design, *(word for one in varied for word in ("--vary", one)))
    assert (ended.status, ended.err.count("warning: At"), place in ended.err) == (0, bool(place), True)


@pytest.mark.parametrize(
    ("changes", "varied", "words"),
    [
        ({}, "drive.motor_inertia=1;2 kg*cm^2", "drive.motor_inertia is varied, but no result"),
        ({"drive.motor_inertia": "1 kg*cm^2"}, "screw.lead=5;10 mm", "Given, but not used: drive.motor_inertia"),
    ],
)
def test_a_key_on_which_nothing_rests_is_named(changes, varied, words, cli, tmp_path):
    assert words in cli("sweep", write(tmp_path / "d.toml", changed(ORDINARY, changes)), "--vary", varied).err


def test_the_report_of_a_sweep_has_the_warnings_of_its_design(cli, tmp_path):
    design = write(tmp_path / "d.toml", changed(ORDINARY, {"factors.static": 5}))
    cli("sweep", design, "--vary", "mounting.unsupported_length=400;800 mm", "-o", "s.html")
    assert "that Eichenberger gives" in (tmp_path / "s.html").read_text("utf-8")


def test_the_end_of_a_ratio_is_no_unit_for_the_other_items(cli, tmp_path):
    rows = cli("sweep", write(tmp_path / "d.toml", ORDINARY), "--vary", "drive.ratio=4;5;7:2").out.splitlines()[1:]
    assert [float(row.partition(",")[0]) for row in rows] == [4, 5, 3.5]
