"""Load cases, and included files that hold any table of a design."""

import json

import pytest
from support import changed, document, example, phases, refusal, result, write
from support.sheets import sheet, step

from ballscrew_doc import from_dict

G = 9.80665
PLAIN = {
    "duty.motion.mass": "220 kg",
    "duty.motion.guide_resistance": "60 N",
    "nut.preload": "950 N",
    "drive.efficiency": 0.9,
}
LIFT = changed(example("lift-with-tolerances"), PLAIN)
SHAFT = sheet(
    {"M": {"value": "40 N*m", "name": "Torque"}, "d": "14 ± 0.1 mm", "tau_perm": "90 MPa"},
    step("W", "pi*d^3/16", "mm^3"),
    step("tau", "M/W", "MPa"),
    check=[{"id": "shear", "condition": "tau <= tau_perm"}],
)


def with_case(design, **case):
    return design | {"load_case": [{"name": "Stop", **case}]}


def test_an_emergency_stop_fails_the_design_and_adds_nothing_to_its_life():
    found = result(with_case(LIFT, checks=["static_load", "tension"], duty={"motion": {"deceleration": "140 m/s^2"}}))
    case, alone = found["load_cases"]["Stop"], result(LIFT | {"load_case": []})
    assert case["results"]["F_max"]["value"] == pytest.approx(220 * (G + 140) - 60)
    assert {id: one["status"] for id, one in case["checks"].items()} == {"static_load": "fail", "tension": "pass"}
    assert (found["verdict"], found["results"]) == ("fail", alone["results"])
    assert found["warnings"][-1].startswith("In the load case “Stop”: a_dec = 140 m/s² is unusual")
    assert "load_cases" not in alone


@pytest.mark.parametrize(
    ("main", "case", "rate"),
    [
        ({"acceleration": "4 m/s^2"}, {"deceleration_time": "0.01 s"}, 50),
        ({"acceleration_time": "0.125 s"}, {"deceleration": "50 m/s^2"}, 50),
        ({"acceleration_time": "0.125 s", "deceleration_time": "0.2 s"}, {"Deceleration": "50 m/s^2"}, 50),
        ({"acceleration_time": "0.125 s"}, {"acceleration": "50 m/s^2"}, 50),
    ],
)
def test_a_ramp_replaces_the_same_ramp_given_the_other_way(main, case, rate):
    motion = {"mass": "100 kg", "stroke": "500 mm", "speed": "0.5 m/s", "friction_coefficient": 0, **main}
    found = result(with_case({"screw": {"lead": "10 mm"}, "duty": {"motion": motion}}, duty={"motion": case}))
    assert [one["results"]["F_max"]["value"] for one in (found, found["load_cases"]["Stop"])] == pytest.approx(
        [400, 100 * rate]
    )


@pytest.mark.slow
def test_another_kind_of_duty_replaces_the_duty_and_its_file_is_audited(cli, tmp_path):
    (tmp_path / "jam.csv").write_text("force [kN],speed [rpm],share [%]\n9,10,100\n", "utf-8")
    cases = [
        {"name": "Press", "duty": {"phase": phases((7000, 10, 100))}},
        {"name": "Jam <b>", "duty": {"file": "jam.csv"}},
    ]
    design = changed(LIFT | {"load_case": [one | {"checks": ["static_load"]} for one in cases]}, {})
    found = result(design, tmp_path)["load_cases"]
    assert [one["results"]["F_max"]["value"] for one in found.values()] == [7000, 9000]
    cli("report", write(tmp_path / "a.toml", design), "-o", tmp_path / "a.pdf", "--engine", "typst")
    assert cli("audit", tmp_path / "a.pdf", "--strict").status == 0


def test_a_case_of_a_sheet_keeps_the_ranges_and_prints_only_what_differs():
    design = with_case(SHAFT, given={"M": "70 N*m"})
    assert result(design)["load_cases"]["Stop"]["results"]["tau"]["max"] == pytest.approx(132.7467)
    printed = [(block.number, block.anchor) for block in document(design).blocks if block.kind == "worked"]
    assert [number for number, anchor in printed if anchor.startswith(("case1v", "case1check"))] == ["4.1", "4.2"]
    assert len({anchor for _, anchor in printed}) == len(printed)
    assert from_dict(design).calculate().load_cases["Stop"]["M"].magnitude == 70


def test_a_listed_check_that_cannot_run_leaves_the_design_incomplete():
    assert result(with_case(LIFT, checks=["rigidity"]))["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("design", "message"),
    [
        (with_case(LIFT, checks=["static"]), 'load_case[1]: "static" is no check'),
        (with_case(LIFT, checks=[]), "checks is empty"),
        (with_case(LIFT, duty={"motion": {"masse": "1 kg"}}), "load_case[1].duty.motion.masse: unknown key"),
        (with_case(LIFT, duty={"motion": {"mass": "1 m"}}), "load_case[1].duty.motion.mass"),
        (with_case(LIFT, duty={"motion": {"cycle_time": "1 s"}}), "load_case[1].duty.motion.cycle_time"),
        (with_case(LIFT, mass="1 kg"), "load_case[1].duty.motion.mass"),
        (with_case(SHAFT, given={"m": "1 N*m"}), "no given value"),
        (with_case(SHAFT, given={"M": "1 kg"}), "load_case[1]"),
        (SHAFT | {"load_case": [{"given": {"M": "1 N*m"}}]}, "name is missing"),
        (SHAFT | {"load_case": [{"name": "A"}] * 2}, "is taken"),
        (SHAFT | {"load_case": [{"name": str(n)} for n in range(51)]}, "more than 50"),
        (SHAFT | {"load_case": [3]}, "must be a table"),
    ],
)
def test_a_wrong_load_case_is_named(design, message):
    assert message in refusal(design)


def test_diff_shows_what_changed_in_a_case(cli, tmp_path):
    old, new = (write(tmp_path / f"{n}.toml", with_case(SHAFT, given={"M": f"{n} N*m"})) for n in (45, 70))
    cli("diff", old, new, "-o", tmp_path / "d.json")
    changes = json.loads((tmp_path / "d.json").read_text("utf-8"))
    assert [one["name"] for one in (*changes["inputs"], *changes["checks"])] == ["Stop: given.M", "Stop: shear"]


def test_an_included_file_holds_any_table_and_keeps_its_decimal_mark(tmp_path):
    (tmp_path / "firm").mkdir()
    firm = {
        "project": {"decimal": ",", "title": "Firm", "company": "Works"},
        "factors": {"load": "1,250"},
        "duty": {"file": "d.csv"},
    }
    write(tmp_path / "firm" / "f.toml", firm)
    (tmp_path / "firm" / "d.csv").write_text("force [kN],speed [rpm],share [%]\n9,10,100\n", "utf-8")
    design = {"include": "firm/f.toml", "project": {"decimal": "."}, "screw": {"lead": "1.250 mm"}}
    found = result(design, tmp_path)
    assert [found["inputs"][key]["value"] for key in ("factors.load", "screw.lead")] == [1.25, 1.25]
    assert (found["inputs"]["factors.load"]["source"], found["project"].get("title"), found["project"]["company"]) == (
        "firm/f.toml",
        None,
        "Works",
    )
    assert "is given in the design and in firm/f.toml" in refusal(design | {"factors": {"Load": 2}}, tmp_path)
    write(tmp_path / "firm" / "f.toml", {"factors": {"load": "2 kg"}})
    assert "firm/f.toml: factors.load" in refusal(design, tmp_path)


def test_a_key_on_which_none_of_the_listed_checks_rests_is_warned_of():
    design = SHAFT | {"check": [*SHAFT["check"], {"id": "size", "condition": "d <= '20 mm'"}]}
    assert "rests on given.M" in result(with_case(design, checks=["size"], given={"M": "90 N*m"}))["warnings"][0]
    assert not result(with_case(design, checks=["shear"], given={"M": "90 N*m"}))["warnings"]


def test_the_headline_names_the_case_that_fails(cli, tmp_path):
    write(tmp_path / "a.toml", with_case(SHAFT, given={"M": "90 N*m"}))
    assert "Governing: shear, in “Stop”." in cli("check", "a.toml").out


def test_the_moves_of_a_case_replace_the_stroke():
    moves = [{"travel": "300 mm"}, {"travel": "-300 mm"}]
    assert (
        "F_max"
        in result(with_case(LIFT, checks=["static_load"], duty={"move": moves}))["load_cases"]["Stop"]["results"]
    )
