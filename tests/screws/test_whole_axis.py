"""Belts, moves, motor curves, brakes, bearings, pretension and sliding screws."""

import csv
import io
import json
import math

import pytest
from support import changed, document, example, refusal, result, values, warnings_of, write
from support.axes import ORDINARY

from ballscrew_doc import library_equation
from ballscrew_doc.report.writers.tex import render_tex

LIFT, ACME, SLIDE = map(example, ("belt-lift", "acme-stepper", "pretensioned-axis"))
OUT, BACK = LIFT["duty"]["move"]


@pytest.mark.parametrize("design", [LIFT, ACME, SLIDE], ids=["lift", "acme", "slide"])
def test_the_examples_pass_completely_with_no_warning_and_no_unused_key(design):
    found = result(design)
    assert (found["verdict"], found["complete"], found["warnings"], found["unused"]) == ("pass", True, [], [])


@pytest.mark.parametrize(
    ("design", "changes", "words"),
    [
        (LIFT, {"drive.ratio": 0}, "drive.ratio: must be above 0"),
        (LIFT, {"drive.ratio": "2:0"}, "drive.ratio"),
        (LIFT, {"drive.ratio_efficiency": 96}, "drive.ratio_efficiency"),
        (LIFT, {"drive.motor_curve": [["0 rpm", "2 Nm"], ["0 rpm", "1 Nm"]]}, "does not rise at point 2"),
        (LIFT, {"drive.motor_curve": [["0 rpm", "2 Nm"]]}, "two points or more"),
        (LIFT, {"drive.motor_curve": [["2 Nm", "0 rpm"], ["1 Nm", "9 rpm"]]}, "drive.motor_curve[1].speed"),
        (LIFT, {"drive.motor_curve": [1, 2]}, "write pairs"),
        (LIFT, {"drive.motor_count": 2}, "write 1 or screw.count"),
        (LIFT, {"screw.count": 1.5}, "whole number"),
        (LIFT, {"duty.motion.stroke": "800 mm"}, "duty.motion.stroke: the moves take its place"),
        (LIFT, {"duty.motion.acceleration_time": "1 s"}, "either as acceleration"),
        (LIFT, {"duty.motion.s_curve": "120 %"}, "duty.motion.s_curve"),
        (LIFT, {"duty.move": [OUT, BACK | {"acceleration_time": "4 s"}]}, "duty.move[2].travel: it is too short"),
        (LIFT, {"duty.move": [OUT | {"travel": "0 mm"}]}, "duty.move[1].travel"),
        (LIFT, {"duty.move": [OUT | {"deceleration": "1 m/s^2"}]}, "duty.move[1].acceleration: a move with"),
        (LIFT, {"duty.move": [{"travel": "1 m", "dwell_payload": "1 kg"}]}, "but no dwell"),
        (LIFT, {"duty.phase": [{"force": "1 N"}]}, "give only one of"),
        (LIFT, {"mounting.pretension": "1 kN"}, "mounting.pretension: only a shaft that is fixed at both ends"),
        (LIFT, {"screw.friction_coefficient": 0.1}, "belongs to a sliding screw"),
        (ACME, {"nut.preload": "50 N"}, "nut.preload: a sliding screw has none"),
        (ACME, {"screw.pitch": "0.4 in"}, "screw.pitch: the pitch cannot exceed"),
    ],
    ids=lambda value: value[:25] if isinstance(value, str) else "",
)
def test_impossible_values_are_refused_with_their_key(design, changes, words):
    assert words in refusal(changed(design, changes))


@pytest.mark.parametrize(
    ("design", "changes", "words"),
    [
        (LIFT, {"duty.move": [OUT]}, "end 800 mm from their start"),
        (LIFT, {"drive.ratio": "1:2"}, "If a reduction of 2 is meant"),
        (LIFT, {"drive.brake_torque": None}, "needs a brake"),
        (LIFT, {"factors.brake": 0.5}, "so 1 is taken"),
        (LIFT, {"factors.motor_curve": 0.8}, "so 1 is taken"),
        (SLIDE, {"mounting.pretension": "6 K"}, "more than 5 K"),
        (SLIDE, {"mounting.pretension": None, "mounting.temperature_rise": "60 K"}, "warming compresses"),
        (ACME, {"screw.pitch": "0.075 in"}, "no whole multiple"),
    ],
    ids=lambda value: value[:25] if isinstance(value, str) else "",
)
def test_doubtful_values_are_warned_of(design, changes, words):
    assert words in warnings_of(changed(design, changes))


@pytest.mark.parametrize(
    ("design", "changes", "check", "status"),
    [
        (LIFT, {"drive.ratio": 4}, "motor_curve", "fail"),  # past the last point
        (LIFT, {"drive.motor_curve": [["0 rpm", "9 Nm"], ["3000 rpm", "0 Nm"]]}, "motor_curve", "fail"),
        (LIFT, {"drive.motor_curve": [["500 rpm", "9 Nm"], ["4000 rpm", "9 Nm"]]}, "motor_curve", "pass"),
        (LIFT, {"drive.motor_inertia": None}, "inertia_ratio", "skipped"),
        (LIFT, {"requirements.hours_per_year": None}, "life", "skipped"),
        (ACME, {"requirements.life": "1000 h"}, "life", "skipped"),
        (ACME, {"screw.friction_coefficient": None}, "motor_curve", "skipped"),
        (SLIDE, {"nut.preload": None}, "lost_motion", "skipped"),
        (SLIDE, {"mounting.tilt": None}, "positioning_accuracy", "skipped"),
        (SLIDE, {"screw.permissible_shear": None}, "journal", "skipped"),
    ],
)
def test_what_cannot_be_checked_does_not_pass(design, changes, check, status):
    found = result(changed(design, changes))
    assert found["checks"][check]["status"] == status
    assert found["verdict"] == {"skipped": "incomplete"}.get(status, status)


def test_a_sliding_screw_without_its_limits_passes_in_part():
    found = result(changed(ACME, {"nut.permissible_pv": None}))
    assert (found["verdict"], found["lacking"]) == ("pass", ["pv"])


def test_a_design_with_none_of_the_new_keys_gets_none_of_the_new_topics():
    found = result(example("vertical-axis"))
    assert not found["results"].keys() & {"J_ratio", "E_regen", "n_at_motor", "M_brake_req", "N_driven", "F_hold"}
    assert len(found["checks"]) == 14
    assert "No drive.ratio is given" in " ".join(found["assumptions_in_words"])


def test_a_library_equation_takes_the_values_that_it_took_before():
    assert library_equation("weight").evaluate(m_load="2 kg", theta_axis="90 deg").magnitude == pytest.approx(19.6133)


@pytest.mark.parametrize("hours", ["4000 h", 4000, "4000 h/year"])
def test_years_count_with_their_hours(hours):
    check = result(changed(LIFT, {"requirements.hours_per_year": hours}))["checks"]["life"]
    assert check["demand"]["value"] == pytest.approx(16000)


def test_listed_forces_are_shared_by_the_screws():
    duty = [{"force": "4 kN", "speed": "300 rpm", "share": "50 %"}]
    duty += [{"force_from": "0 N", "force_to": "6 kN", "speed": "300 rpm", "share": "50 %"}]
    found = values(changed(ORDINARY, {"screw.count": 2, "duty.phase": duty}))
    assert (found["F_max"], found["F_m"]) == pytest.approx((3000, 2000))
    assert found["L_10"] == pytest.approx(2**-0.9 * (15900 / 2000) ** 3 * 1e6)


def test_a_short_move_is_a_triangle_and_says_so():
    found = result(changed(LIFT, {"duty.move": [{"travel": "6 mm"}, {"travel": "-6 mm"}]}))
    assert found["results"]["n_max"]["value"] == pytest.approx(math.sqrt(1.5 * 0.006) / 0.01 * 60)
    assert "triangles: moves 1, 2" in " ".join(found["assumptions_in_words"])


def test_a_curve_from_a_table_is_embedded_and_gives_the_same(tmp_path):
    (tmp_path / "curve.csv").write_text("Drehzahl [1/min];Moment [Nm]\n0;7,2\n2500;7,2\n5000;2,4\n")
    found = result(changed(LIFT, {"drive.motor_curve": "curve.csv"}), tmp_path)
    assert found["checks"] == result(LIFT)["checks"]
    assert "drive.motor_curve" in found["hashes"]["files"]


def test_us_units_are_for_the_pages_alone():
    source = render_tex(document(ACME)).source
    assert r"\mathrm{lbf}" in source and r"\mathrm{kg}" not in source
    assert result(ACME)["results"]["F_max"]["unit"] == "N"


def test_solve_reaches_a_move_and_a_result_that_was_not_asked_for(cli, tmp_path):
    write(tmp_path / "d.toml", LIFT)
    found = json.loads(
        cli("solve", "d.toml", "--for", "duty.move[1].payload", "--target", "M_brake_req = 2.5 Nm", "--json").out
    )
    assert found["value"] == pytest.approx(2.5 / 1.5 * 2 * 2 * math.pi / 0.01 / 9.80665 - 60)
    write(tmp_path / "e.toml", example("vertical-axis"))
    assert cli("solve", "e.toml", "--for", "drive.motor_inertia", "--target", "J_ratio = 5").status == 0


@pytest.mark.slow(keep=2)
@pytest.mark.parametrize(
    ("design", "key", "listed"),
    [
        (LIFT, "drive.ratio", ["1", "2.5", "4"]),
        (LIFT, "duty.motion.acceleration", ["0.05 m/s^2", "9 m/s^2"]),
        (LIFT, "screw.count", ["1", "2"]),
        (SLIDE, "mounting.pretension", ["0 N", "4 kN", "20 kN"]),
        (SLIDE, "duty.motion.mass", ["50 kg", "9000 kg"]),
        (ACME, "duty.motion.stroke", ["0.1 in", "20 in"]),
    ],
)
def test_a_sweep_gives_what_each_design_gives_alone(cli, tmp_path, design, key, listed):
    write(tmp_path / "d.toml", design)
    cli("sweep", "d.toml", "--vary", f"{key}={';'.join(listed)}", "-o", "s.csv")
    for typed, row in zip(
        listed, csv.DictReader(io.StringIO((tmp_path / "s.csv").read_text("utf-8-sig"))), strict=True
    ):
        alone = result(changed(design, {key: typed}))
        assert row["verdict"] == alone["verdict"]
        for name in ("M_peak [N·m]", "M_rms [N·m]", "E_regen [J]"):
            assert float(row[name]) == pytest.approx(alone["results"][name.split()[0]]["value"])


def test_select_chooses_the_smallest_motor_that_passes_with_its_ratio(cli, tmp_path):
    write(tmp_path / "d.toml", LIFT)
    (tmp_path / "motors.csv").write_text(
        "motor,rated torque [Nm],peak torque [Nm],max speed [rpm],rotor inertia [kg*cm^2],ratio\n"
        "large,5,15,3000,4,2\nsmall direct,1.3,3.9,5000,1.5,1\n"
        "small 2:1,1.3,3.9,5000,0.5,2\ntoo fast,1.3,3.9,5000,0.5,4\n"
    )
    found = json.loads(cli("select", "d.toml", "motors.csv", "--json", "-o", "w.html").out)
    assert [entry["designation"] for entry in found["passing"]] == ["small 2:1", "large"]
    assert "drive.motor_curve; the design's values belong to another motor" in found["warnings"][0]
    assert "small 2:1" in (tmp_path / "w.html").read_text("utf-8")


@pytest.mark.parametrize(("torque", "warned"), [("0.05 Nm", True), ("15 Nm", False)])
def test_a_dip_of_the_curve_below_the_top_speed_is_warned_of(torque, warned):
    curve = [["0 rpm", "20 Nm"], ["100 rpm", torque], ["200 rpm", "20 Nm"], ["9000 rpm", "20 Nm"]]
    assert ("through this dip" in warnings_of(changed(LIFT, {"drive.motor_curve": curve}))) == warned


def test_a_share_that_was_never_typed_is_not_listed_as_unused():
    design = {"screw": {"lead": "5 mm"}, "duty": {"phase": [{"force": "1 kN"}]}, "drive": {"efficiency": 0.9}}
    assert "duty.phase.share" not in result(design)["unused"]
    assert "duty.phase.share" not in result({**design, "screw": ACME["screw"]})["unused"]


def test_a_sliding_screw_has_no_empty_plot_of_fatigue_damage():
    assert ["fatigue damage" in render_tex(document(design)).source for design in (ACME, LIFT)] == [False, True]


@pytest.mark.parametrize(("typed", "value"), [("50 N/mm²·m/min", 50), ("0.5 N/mm2 m/s", 30), ("50 MPa*m/min", 50)])
def test_pv_is_read_and_given_in_the_unit_of_the_data_sheets(typed, value):
    found = result(changed(ACME, {"nut.permissible_pv": typed}))
    assert found["checks"]["pv"]["limit"] == {"value": pytest.approx(value), "unit": "N/mm²·m/min"}
    assert found["results"]["pv"]["unit"] == "N/mm²·m/min"


def test_a_year_may_be_written_a():
    changes = {"requirements.life": "4 a", "requirements.hours_per_year": "4000 h/a"}
    assert result(changed(LIFT, changes))["checks"]["life"]["demand"] == {"value": pytest.approx(16000), "unit": "h"}


def test_a_dossier_in_us_units_relates_its_pounds_and_shows_a_warming_in_fahrenheit():
    own = {"given": {"T": "300 K"}, "step": [{"symbol": "y", "formula": "T + dT_rise", "unit": "K"}]}
    us, si = (render_tex(document(changed(SLIDE | own, {"project.units": units}))).source for units in ("us", "si"))
    factor = f"{9.80665 / 0.0254:.3f}"
    assert (factor in us, factor in si) == (True, False)
    assert r"5.4\,{{}^\circ}\mathrm{F}" in us and r"545.4\,{{}^\circ}\mathrm{R}" in us


_OUT_AND_BACK = {"mass": "50 kg", "stroke": "400 mm", "speed": "0.3 m/s", "acceleration_time": "0.1 s"}


def _moved(**more):
    return {"screw": {"lead": "10 mm"}, "duty": {"motion": _OUT_AND_BACK | more}}


def test_a_dwell_at_each_end_gives_the_cycle_of_its_cycle_time():
    # Each way takes 0.4 m / 0.3 m/s + 0.1 s.
    with_dwell, with_cycle = values(_moved(dwell="1.5 s")), values(_moved(cycle_time=f"{2 * (0.4 / 0.3 + 1.6)} s"))
    assert with_dwell["n_m"] == pytest.approx(with_cycle["n_m"]) == pytest.approx(80 / (2 * (0.4 / 0.3 + 1.6)) * 60)
    assert "either dwell or cycle_time" in refusal(_moved(dwell="1 s", cycle_time="9 s"))


def test_a_cycle_that_is_too_short_names_the_shortest_which_is_then_taken():
    assert "the shortest cycle is 2.867 s" in refusal(_moved(cycle_time="2 s"))
    assert values(_moved(cycle_time="2.867 s"))["n_m"] == pytest.approx(80 / 2.867 * 60)
