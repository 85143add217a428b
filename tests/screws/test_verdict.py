"""No pass for what was not checked."""

import csv
import io
import json

import pytest
from support import REPORTS, changed, document, result, write
from support.axes import ORDINARY
from support.random_designs import random_design, typed

from ballscrew_doc import InputError
from ballscrew_doc.report.writers.html import render_html

NO_MOUNTING = changed(ORDINARY, {"mounting": None})
LIFT = {"mass": "18 t", "orientation": "vertical", "stroke": "600 mm", "speed": "0.1 m/s"}


def test_with_all_safety_checks_a_pass_is_complete():
    found = result(ORDINARY)
    assert (found["verdict"], found["complete"], found["lacking"], found["warnings"]) == ("pass", True, [], [])


@pytest.mark.parametrize(
    ("changes", "required"),
    [
        ({"screw.ball_diameter": None}, {"critical_speed", "buckling"}),
        ({"mounting.ends": None}, {"critical_speed", "buckling"}),
        ({"mounting": {"buckling_length": "1 m"}}, {"critical_speed", "buckling"}),
        ({"screw.nominal_diameter": None, "screw.root_diameter": "22 mm"}, {"return_speed"}),
        ({"duty": {"motion": LIFT}, "requirements": None}, {"static_load", "buckling"}),
        ({"duty": {"phase": [{"speed": "300 rpm"}]}, "requirements": None}, {"static_load", "buckling"}),
    ],
)
def test_a_key_of_a_safety_check_asks_for_it(changes, required):
    found = result(changed(ORDINARY, changes))
    assert (found["verdict"], found["complete"]) == ("incomplete", False)
    assert {id for id in found["skipped"] if found["checks"][id]["required"]} == required


@pytest.mark.parametrize(
    ("changes", "lacking"),
    [
        ({"mounting": None}, ["critical_speed", "buckling"]),
        ({"requirements": None}, ["life"]),
        ({"nut.static_load_rating": None, "nut.ball_return": None}, ["return_speed", "static_load"]),
        ({"duty.phase": [{"force": "2 kN"}], "requirements.life": "1e8 rev"}, ["return_speed", "critical_speed"]),
    ],
)
def test_a_pass_that_lacks_a_safety_check_is_one_in_part(changes, lacking):
    found = result(changed(ORDINARY, changes))
    assert (found["verdict"], found["complete"], found["lacking"]) == ("pass", False, lacking)


def test_without_a_duty_no_safety_check_is_asked_for():
    found = result(changed(ORDINARY, {"duty": None, "nut.axial_play": "5 µm", "requirements": {"backlash": "9 µm"}}))
    assert (found["verdict"], found["complete"]) == ("pass", True)


@pytest.mark.parametrize("command", [["check"], ["check", "--json"], ["report", "-o", "d.json"]])
def test_strict_ends_a_pass_in_part_with_1(cli, tmp_path, command):
    for design, strict in ((ORDINARY, 0), (NO_MOUNTING, 1)):
        write(tmp_path / "d.toml", design)
        assert (cli(*command, "d.toml").status, cli(*command, "d.toml", "--strict").status) == (0, strict)


def test_the_headline_names_what_lacks_apart_from_what_nobody_asked_for(cli, tmp_path):
    headline = cli("check", write(tmp_path / "d.toml", NO_MOUNTING)).out.splitlines()[0]
    assert headline.startswith("PASSED IN PART. Safety checks that did not run: Critical speed, Buckling. Checks")
    first_page = render_html(document(NO_MOUNTING)).partition('id="chapter1"')[0]
    assert "PASSED IN PART" in first_page
    unasked = "Free of backlash, Peak torque of the motor, Rated torque of the motor, "
    assert f"The design does not ask for these checks: {unasked}" in first_page
    assert "drive.motor_peak_torque" not in first_page


CATALOGUE = """designation,nominal_diameter [mm],root_diameter [mm],C [kN],C_0 [kN]
no root,25,,16,27
no static rating,32,28,20,
all there,40,36,30,60
"""


def test_select_prefers_a_complete_pass_and_rejects_what_cannot_be_checked(cli, tmp_path):
    write(tmp_path / "d.toml", changed(ORDINARY, {"screw": {"lead": "5 mm"}, "nut": {"ball_return": "tube"}}))
    (tmp_path / "c.csv").write_text(CATALOGUE)
    found = json.loads(cli("select", "d.toml", "c.csv", "--json").out)
    assert [(row["designation"], row["lacking"]) for row in found["passing"]] == [
        ("all there", []),
        ("no static rating", ["static_load"]),
    ]
    assert [(row["designation"], row["verdict"]) for row in found["rejected"]] == [("no root", "incomplete")]
    (tmp_path / "c.csv").write_text(CATALOGUE.partition("all there")[0])
    assert "First: no static rating, passed in part" in cli("select", "d.toml", "c.csv").out
    assert cli("select", "d.toml", "c.csv", "--strict").status == 1


def test_sweep_marks_a_pass_in_part(cli, tmp_path):
    ended = cli("sweep", write(tmp_path / "d.toml", NO_MOUNTING), "--vary", "nut.dynamic_load_rating=5;20 kN")
    _, passing = csv.DictReader(io.StringIO(ended.out))
    assert (passing["verdict"], passing["complete"]) == ("pass", "false")
    assert passing["remark"] == "passed in part, without: critical_speed, buckling"
    assert "1 fail, 1 passed in part" in ended.err


def _keys(design, path=""):
    for name, value in design.items():
        yield from _keys(value, f"{path}{name}.") if isinstance(value, dict) else [f"{path}{name}"]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10))
def test_removing_a_key_from_a_failing_design_never_gives_a_complete_pass_unsaid(seed):
    """Only a limit that the user sets may be taken back; any other key leaves a default that is printed."""
    design = typed(random_design(seed))
    design = changed(design, {"requirements.rigidity": None, "drive": None, "requirements.life": "1e13 rev"})
    failing = [
        design,
        changed(design, {"requirements.life": "1e4 rev", "mounting.buckling_length": "40 m"}),
        changed(design, {"requirements.life": "1e4 rev", "nut.static_load_rating": "1 N"}),
    ][seed % 3]
    before = result(failing)
    assert before["verdict"] == "fail"
    for key in _keys(failing):
        try:
            found = result(changed(failing, {key: None}))
        except InputError:
            continue
        if found["verdict"] == "pass" and found["complete"]:
            assert key in found["assumptions"], key


def test_the_terminal_names_the_key_of_a_fix(cli):
    assert "The key is mounting.unsupported_length." in cli("check", REPORTS / "too-slender.toml").out
