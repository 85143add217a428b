"""Choosing from a catalogue."""

import json

import pytest
from support import REPORTS, changed, example, pdf_pages, result, write
from support.axes import ORDINARY
from support.published import MISUMI

# The play of C7 and C10 is read from merged cells of MISUMI's table: good for a test, not for ordering.
MISUMI_SCREWS = """\
designation,nominal_diameter [mm],lead [mm],tolerance_class,axial_play [mm],price
BSSC1505,15,5,C10,0.10,90
BSST1505,15,5,C7,0.03,120
BSS1505,15,5,C5,0.005,200
"""
PLAY = {"mounting": {"unsupported_length": "900 mm"}, "requirements": {"backlash": "0.05 mm"}}


@pytest.fixture
def selected(cli, tmp_path):
    def run(design, catalogue, *options):
        (tmp_path / "c.csv").write_text(catalogue, "utf-8")
        ended = cli("select", write(tmp_path / "d.toml", design), "c.csv", "--json", *options)
        return ended.status, json.loads(ended.out) if ended.out else ended.err

    return run


def names(entries):
    return [entry["designation"] for entry in entries]


def test_misumis_choice_by_axial_play(selected):
    status, found = selected(changed(MISUMI, {"requirements.positioning_accuracy": None}), MISUMI_SCREWS)
    assert (status, found["winner"], names(found["rejected"])) == (0, "BSS1505", ["BSST1505", "BSSC1505"])
    assert (found["passing"][0]["governing"], found["rejected"][0]["failed"]) == ("backlash", ["backlash"])


def test_each_row_gets_the_verdict_of_its_own_design(selected):
    catalogue, design = (REPORTS / "rexroth-ratings.csv").read_text("utf-8"), example("choose-a-screw")
    found = selected(design, catalogue)[1]
    entries = {entry["designation"]: entry for entry in (*found["passing"], *found["rejected"])}
    for name, size, lead, ball, _, dynamic, static in (line.split(",") for line in catalogue.splitlines()[2:]):
        screw = {"nominal_diameter": f"{size} mm", "lead": f"{lead} mm", "ball_diameter": f"{ball} mm"}
        nut = {"dynamic_load_rating": f"{dynamic} N", "static_load_rating": f"{static} N"}
        alone = result({**design, "screw": screw, "nut": nut})
        assert (entries[name]["verdict"], entries[name]["governing"]) == (alone["verdict"], alone["governing"])
    sizes = [int(name.partition("x")[0]) for name in names(found["passing"])]
    assert sizes == sorted(sizes)


def test_ranking_by_a_column(selected):
    assert selected(PLAY, MISUMI_SCREWS, "--rank-by", "price")[1]["winner"] == "BSST1505"
    assert selected(PLAY, MISUMI_SCREWS, "--rank-by", "price", "--descending")[1]["winner"] == "BSS1505"
    assert "did you mean price" in selected(PLAY, MISUMI_SCREWS, "--rank-by", "prize")[1]


def test_a_row_that_lacks_data_for_a_requirement_does_not_pass(selected):
    found = selected(changed(PLAY, {"nut.axial_play": "1 µm"}), MISUMI_SCREWS.replace("0.005", ""))[1]
    assert names(found["passing"]) == ["BSST1505"]
    assert "lacks nut.axial_play" in next(e["reason"] for e in found["rejected"] if e["designation"] == "BSS1505")


def test_a_row_of_another_size_does_not_inherit_the_designs_rating(selected):
    found = selected(example("starter"), "designation,nominal_diameter [mm],ball_diameter [mm]\nA,25,3\nB,20,3\n")[1]
    assert (names(found["passing"]), found["rejected"][0]["verdict"]) == (["A"], "incomplete")


def test_a_row_that_skips_a_check_does_not_win_over_one_that_is_checked(selected):
    rows = "name,diameter [mm],Tragzahl dyn. [kN],Tragzahl stat. [kN],colour\nA,20,20,,red\nB,25,20,30,red\n"
    found = selected({"duty": example("starter")["duty"], "requirements": {"life": "1000 h"}}, rows)[1]
    assert names(found["passing"]) == ["B", "A"]
    assert "are not used: colour" in found["warnings"][0]


def test_a_screw_that_is_not_made_in_the_length_is_rejected(selected):
    found = selected(PLAY, "name,axial_play [mm],min_length [mm],max_length [m]\nA,0,100,0.8\nB,0,100,2\nC,0,950,2\n")[
        1
    ]
    assert names(found["passing"]) == ["B"]
    assert "not made in the length of 900 mm" in found["rejected"][0]["reason"]


def test_if_none_passes_the_nearest_is_shown_and_no_dossier_is_written(selected, tmp_path):
    status, found = selected(changed(PLAY, {"requirements.backlash": "1 µm"}), MISUMI_SCREWS, "-o", "w.pdf")
    assert (status, found["winner"], found["nearest"][0]) == (1, None, "BSS1505")
    assert not (tmp_path / "w.pdf").exists()


@pytest.mark.slow
def test_the_winners_dossier_has_the_comparison_and_can_be_audited(selected, cli, tmp_path):
    selected(PLAY, MISUMI_SCREWS, "-o", "w.pdf", "--lang", "de")
    text = " ".join(pdf_pages((tmp_path / "w.pdf").read_bytes()))
    assert all(words in text for words in ("Auswahl aus dem Katalog", "BSSC1505", "nicht erfüllt: Umkehrspiel"))
    assert cli("audit", "w.pdf").status == 0


def test_a_bad_cell_is_named(selected):
    status, message = selected(PLAY, MISUMI_SCREWS.replace("C7", "C6"))
    assert (status, 'row 3, column "tolerance_class"' in message) == (2, True)


def test_a_motor_without_the_data_that_the_design_asks_for_passes_in_part(selected, cli):
    header = "motor,rated torque [Nm],rotor inertia [kg*cm^2],peak torque [Nm],max speed [rpm]\n"
    status, found = selected(example("belt-lift"), header + "vague,1.3,0.5,,\n", "--strict")
    assert (status, found["complete"], found["passing"][0]["lacking"]) == (
        1,
        False,
        ["motor_peak_torque", "motor_speed"],
    )
    status, found = selected(example("belt-lift"), header + "vague,1.3,0.5,,5000\nknown,2.4,1.2,7.2,5000\n", "--strict")
    assert (status, names(found["passing"])) == (0, ["known", "vague"])
    assert "2 of 2 motors pass, 1 of them only in part" in cli("select", "d.toml", "c.csv").out


def test_a_row_with_other_balls_does_not_inherit_the_root_diameter(selected):
    lift = changed(example("belt-lift"), {"mounting.unsupported_length": "1450 mm", "screw.length": "1550 mm"})
    found = selected(lift, "designation,nominal_diameter [mm],ball_diameter [mm]\nlarge balls,25,4.763\nunknown,25,\n")[
        1
    ]
    (rejected,) = found["rejected"]
    assert (found["winner"], rejected["failed"]) == ("unknown", ["critical_speed"])
    assert rejected["utilisation"] == pytest.approx(1500 / (0.8 * 190e6 * (25 - 4.763) / 1450**2))


def test_a_sliding_screw_of_another_size_does_not_inherit_the_pitch(selected):
    header = "designation,nominal_diameter [in],root_diameter [in],lead [in],nut.length [in]\n"
    found = selected(example("acme-stepper"), header + "3/8-12,0.375,0.27,0.0833,1\n")[1]
    assert found["rejected"][0]["verdict"] == "fail" and "screw.pitch" in found["warnings"][0]


@pytest.mark.parametrize(
    ("key", "value"),
    [("screw.lead", "5 mm"), ("screw.tolerance_class", "3"), ("nut.rating_basis", "1e6 in"), ("nut.speed_factor", 9e4)],
)
def test_what_every_row_inherits_of_the_designs_series_is_named(selected, key, value):
    found = selected(changed(ORDINARY, {key: value}), "name,Ca [kN]\nA,20\n")[1]
    assert any(key in warning and "used for every row" in warning for warning in found["warnings"])


@pytest.mark.parametrize(("columns", "warned"), [("pitch [mm]\nA,4", True), ("pitch [mm],lead [mm]\nA,4,8", False)])
def test_a_pitch_without_a_lead_is_warned_of(selected, columns, warned):
    assert ("a pitch but no lead" in " ".join(selected(ORDINARY, f"name,{columns}\n")[1]["warnings"])) == warned


def test_a_rows_ball_return_replaces_the_designs_speed_factor(selected):
    fast = {"nut.speed_factor": "150000 mm/min", "duty.phase": [{"force": "100 N", "speed": "3000 rpm"}]}
    (row,) = selected(changed(ORDINARY, fast), "name,ball_return\nA,single-thread\n")[1]["rejected"]
    assert (row["failed"], row["utilisation"]) == (["return_speed"], pytest.approx(25 * 3000 / 60000))


@pytest.mark.parametrize(
    ("columns", "cells", "is_a_motor"),
    [
        ("max speed [rpm],inertia [kg*cm^2]", "2200,5.6", False),
        ("Maximaldrehzahl [1/min],max torque [Nm]", "2200,40", False),
        ("motor_max_speed [rpm]", "2200", True),
        ("max speed [rpm],peak torque [Nm]", "2200,40", True),
    ],
)
def test_a_screws_own_limits_do_not_replace_those_of_the_motor(columns, cells, is_a_motor, selected):
    design = changed(ORDINARY, {"drive.motor_max_speed": "200 rpm"})
    status, found = selected(design, f"name,Ca [kN],{columns}\nA,16,{cells}")
    assert (status, "the screw or to a motor" in str(found["warnings"])) == ((0, False) if is_a_motor else (1, True))


@pytest.mark.parametrize(("column", "cell", "named"), [("", "", True), (",brake_torque [Nm]", ",3", False)])
def test_a_brake_that_every_motor_inherits_is_named(column, cell, named, selected):
    found = selected(example("belt-lift"), f"motor,rated torque [Nm],peak torque [Nm]{column}\nA,3,9{cell}")[1]
    assert "factors.motor_curve does not apply" in str(found["warnings"])
    assert ("no column for drive.brake_torque" in str(found["warnings"])) == named


def test_the_winners_assumptions_and_unused_keys_are_shown(selected, cli):
    design = changed(ORDINARY, {"drive": {"motor_max_speed": "900 rpm", "motor_inertia": "1 kg*cm^2"}})
    assert selected(design, "name,Ca [kN]\nA,16")[1]["unused"] == ["drive.motor_inertia"]
    assert "assumed: No drive.ratio is given" in cli("select", "d.toml", "c.csv").out


def test_a_row_that_passes_with_an_empty_cell_below_a_value_is_named(selected):
    found = selected(ORDINARY, "name,Ca [kN],max_length [mm]\nA,16,500\nB,17,")[1]
    assert found["winner"] == "B"
    assert "empty cell for max_length, so with a default or unchecked: B" in str(found["warnings"])


@pytest.mark.parametrize(("basis", "doubted"), [(None, True), ("1e6 rev", False)])
def test_the_basis_of_ratings_in_pounds_is_doubted_and_defaults_are_shown(basis, doubted, selected):
    found = selected(changed(ORDINARY, {"nut.rating_basis": basis}), "name,Ca [lbs]\nA,4000")[1]
    assert ("10⁶ inches" in str(found["warnings"])) == doubted
    assert ("nut.rating_basis = 1e6 rev" in str(found["assumptions"])) == doubted


def test_the_limits_that_every_sliding_nut_inherits_are_named(selected):
    assert "nut.permissible_pv" in str(
        selected(example("acme-stepper"), "name,nut.length [in]\nacetal,1")[1]["warnings"]
    )


def test_a_slip_in_a_row_that_passes_behind_the_winner_is_warned_of(selected):
    found = selected(ORDINARY, "name,Ca [kN],C0a [kN]\nA,16,27\nB,17,28\nin newtons,12400,20000\nswapped,40,14")[1]
    assert found["winner"] == "A"
    assert {warning.partition(":")[0] for warning in found["warnings"]} >= {"in newtons", "swapped"}
    assert not any(warning.startswith("B:") for warning in found["warnings"])


def test_a_required_check_that_runs_for_no_row_is_listed(cli, tmp_path):
    write(tmp_path / "a.toml", changed(example("choose-a-screw"), {"requirements.natural_frequency": "50 Hz"}))
    shown = cli("select", "a.toml", REPORTS / "rexroth-ratings.csv").out
    assert "natural_frequency" in shown.partition("not checked for any screw")[2].splitlines()[0]
