"""Edge cases, tables and warnings of the library. Figures are worked by hand from the sources' formulas."""

import itertools
import json
import math

import pytest
from support import changed, document, example, phases, refusal, result, values, warnings_of
from support.published import MISUMI, THK_HORIZONTAL

STARTER, ANNEX_A, PRESS = example("starter"), example("iso-3408-4-annex-a"), example("roller-press")
BALLS_ONLY = {"d_c", "D_c", "z_1", "k", "c_E", "c_k", "R_bt", "R_ns", "R_nu", "f_ar", "sum_rho_s", "Y_s", "dl_bt"}


def with_phases(*rows, **changes):
    return changed(STARTER, {"duty.phase": phases(*rows), **{k.replace("__", "."): v for k, v in changes.items()}})


@pytest.mark.parametrize("preload", [None, "5 %"])
@pytest.mark.parametrize("rows", [[(0, 0, 100)], [(900, 0, 100)], [(900, 0, 50), (-900, 0, 50)]])
def test_with_no_motion_the_life_is_unlimited_in_words(rows, preload):
    found = result(with_phases(*rows, nut__preload=preload))
    assert found["checks"]["life"]["status"] == "pass"
    assert "unlimited" in found["findings"]["L_10"]
    assert "L_10" not in found["results"]
    json.dumps(found, allow_nan=False)


def test_with_no_load_only_the_preload_tires_the_nut():
    assert "unlimited" in result(with_phases((0, 100, 100)))["findings"]["L_h"]
    half = (15900 / 1000) ** 3 * 1e6
    assert values(with_phases((0, 100, 100), nut__preload="1 kN"))["L_10"] == pytest.approx(half * 2**-0.9)


def test_standstill_counts_for_the_largest_force_but_not_for_fatigue():
    found = values(with_phases((1000, 600, 50), (9000, 0, 50)))
    assert (found["F_max"], found["F_m"], found["n_m"], found["F_m_neg"]) == pytest.approx((9000, 1000, 300, 0))


def test_without_speeds_there_is_no_life_in_hours():
    listed = [{"force": "1 kN", "travel": "300 mm"}, {"force": "2 kN", "travel": "100 mm"}]
    found = result(changed(STARTER, {"duty.phase": listed}))
    assert found["results"]["F_m"]["value"] == pytest.approx(1000 * (0.75 + 0.25 * 8) ** (1 / 3))
    assert (found["verdict"], found["checks"]["life"]["missing"]) == ("incomplete", ["duty.phase.speed"])


def test_shares_near_100_percent_are_normalised_and_others_refused():
    assert values(with_phases((1, 300, 33.3), (1, 300, 33.3), (1, 300, 33.3)))["n_m"] == pytest.approx(300)
    assert "add up to 80 %" in refusal(with_phases((1, 100, 30), (1, 100, 50)))


def test_a_self_locking_lead_is_said_in_words():
    found = result(changed(STARTER, {"screw.lead": "0.5 mm"}))
    assert (found["results"]["eta_back"]["value"], found["results"]["M_e"]["value"]) == (0, 0)
    assert any("self-locking" in note for note in found["notes"])


def test_a_stroke_too_short_for_the_speed_names_the_speed_that_it_allows():
    assert "0.6667 m/s" in refusal(changed(THK_HORIZONTAL, {"duty.motion.stroke": "100 mm"}))


def test_a_cycle_shorter_than_the_move_is_refused():
    assert "duty.motion.cycle_time" in refusal(changed(THK_HORIZONTAL, {"duty.motion.cycle_time": "2 s"}))


@pytest.mark.parametrize(("reliability", "factor"), [(90, 1), (90.1, 0.62), (96, 0.53), (97, 0.44), (98.5, 0.21)])
def test_a_reliability_between_rows_takes_the_next_higher(reliability, factor):
    assert values(changed(STARTER, {"requirements.reliability": f"{reliability} %"}))["f_r"] == factor


@pytest.mark.parametrize(
    ("name", "length", "tolerance"),
    [
        ("3", 315, 12), ("P3", 315.001, 13), ("C5", 1000, 40), ("C5", 1001, 46), ("5", 630, 32), ("G5", 630, 30),
        ("T7", 600, 104), ("C10", 600, 420), ("Ct7", 600, 208), ("Ct10", 300, 420), ("G9", 1500, 600),
    ],
)  # fmt: skip
def test_each_family_of_classes_has_its_own_tolerance(name, length, tolerance):
    assert values({"screw": {"tolerance_class": name, "thread_length": f"{length} mm"}})["e_p"] == tolerance


def test_past_the_end_of_a_table_the_check_says_so():
    found = result(changed(MISUMI, {"screw.tolerance_class": "C0", "screw.thread_length": "1601 mm"}))
    assert (found["verdict"], "e_p" in found["results"]) == ("incomplete", False)
    assert "ends at 1600 mm" in found["checks"]["positioning_accuracy"]["reason"]


def test_a_coarse_class_has_no_rigidity_factor_until_one_is_given():
    design = changed(ANNEX_A, {"screw.tolerance_class": "7", "requirements.rigidity": "500 N/um"})
    assert result(design)["checks"]["rigidity"]["missing"] == ["factors.accuracy"]
    assert result(design)["verdict"] == "incomplete"
    assert values(changed(design, {"factors.accuracy": 0.55}))["R_bs"] == pytest.approx(785.7, abs=0.05)


@pytest.mark.parametrize("way", ["four-point", "shifted-lead", "two-start", "double-nut"])
def test_all_four_ways_of_preloading_are_calculated(way):
    assert values(changed(ANNEX_A, {"nut.preload_type": way}))["R_bs"] == pytest.approx(785.7, abs=0.05)


def test_above_lift_off_the_nut_is_one_with_play():
    lifted = changed(ANNEX_A, {"method.rigidity_load": "12 kN"})
    with_play = changed(lifted, {"nut.preload": None, "nut.preload_type": "none"})
    assert values(lifted)["R_nu"] == values(with_play)["R_nu"] < 2000
    assert "lifted off" in warnings_of(lifted)


def test_the_hertz_fit_gives_no_number_outside_its_range():
    found = result(changed(ANNEX_A, {"screw.conformity": 0.501}))
    assert "R_bs" not in found["results"]
    assert "holds only for cos_tau_s <= 0.99" in " ".join(found["warnings"])


def test_no_ball_formula_is_applied_to_a_roller_screw():
    ball_keys = {"screw.ball_diameter": "3 mm", "nut.loaded_turns": 4, "nut.outer_diameter": "70 mm"}
    found = result(changed(PRESS, {**ball_keys, "nut.speed_factor": None, "nut.ball_return": "tube"}))
    assert not BALLS_ONLY & found["results"].keys()
    assert found["checks"]["return_speed"]["status"] == "skipped"


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"requirements.life": "1e6 h"}, "fail"),
        ({"requirements.rigidity": "10 N/um"}, "incomplete"),
        ({"requirements.life": "1e6 h", "requirements.rigidity": "10 N/um"}, "fail"),
        ({"requirements.backlash_free": True}, "fail"),
        ({"requirements.backlash_free": False}, "pass"),
        ({"drive.motor_peak_torque": "5 Nm", "screw.lead": None}, "incomplete"),
        ({"duty": None, "requirements": None}, "unchecked"),
    ],
)
def test_the_verdict(changes, verdict):
    assert result(changed(STARTER, changes))["verdict"] == verdict


@pytest.mark.parametrize(
    ("design", "changes", "words"),
    [
        (STARTER, {"screw.lead": "5 m"}, "screw.lead"),
        (STARTER, {"nut.dynamic_load_rating": "15.9 N"}, "N and kN"),
        (STARTER, {"factors.buckling": 1.2}, "range of 2 to 4"),
        (STARTER, {"nut.preload": "300 N"}, "exceeds the lift-off load"),
        (STARTER, {"nut.dynamic_load_rating": "3.9 kN"}, "half of the dynamic load rating"),
        (STARTER, {"nut.dynamic_load_rating": "4.4 kN", "nut.rating_basis": "1e6 in", "screw.lead": "2 in"}, "half of"),
        (STARTER, {"nut.preload": "300 N", "nut.rigidity": "900 N/um"}, "maker's rigidity of the nut does not hold"),
        (STARTER, {"nut.rigidity": "900 N/um", "factors.accuracy": 0.5}, "factors.accuracy has no effect"),
        (ANNEX_A, {"mounting.load_state": "t-c", "factors.accuracy": 0.5}, "load_state has no effect"),
        (STARTER, {"screw.tolerance_class": "7", "mounting.stroke": "40 mm"}, "optimistic"),
        (THK_HORIZONTAL, {"duty.motion.orientation": "vertical"}, "a brake that holds M_e = "),
        (THK_HORIZONTAL, {"duty.motion.orientation": "30°", "screw.lead": None, "drive": None}, "a brake unless"),
    ],
)
def test_a_doubtful_design_gets_its_warning(design, changes, words):
    assert words not in warnings_of(design)
    assert words in warnings_of(changed(design, changes))


def measured(tmp_path, points, **screw):
    (tmp_path / "lead.csv").write_text("position [mm],deviation [um]\n" + "".join(f"{x},{e}\n" for x, e in points))
    return result({"screw": {"tolerance_class": "3", **screw}, "measurement": {"file": "lead.csv"}}, tmp_path)


def test_a_measurement_agrees_with_a_search_of_every_window(tmp_path):
    points = [(x, round(0.004 * x + 5 * math.sin(x / 170), 2)) for x in range(0, 1001, 25)]
    mean_x, mean_e = (sum(column) / len(points) for column in zip(*points, strict=True))
    slope = sum((x - mean_x) * (e - mean_e) for x, e in points) / sum((x - mean_x) ** 2 for x, _ in points)
    spans = [(abs(x - y), abs(e - f - slope * (x - y))) for (x, e), (y, f) in itertools.combinations(points, 2)]
    found = measured(tmp_path, points)
    assert [found["results"][name]["value"] for name in ("e_actual", "v_u_actual", "v_300_actual")] == pytest.approx(
        [1000 * slope, max(band for _, band in spans), max(band for length, band in spans if length <= 300)]
    )
    assert (found["verdict"], found["warnings"]) == ("pass", [])


@pytest.mark.parametrize("curve", [lambda x: 0.03 * x, lambda x: 19 * (x == 500), lambda x: 13 * (x == 500)])
def test_each_limit_of_the_class_can_fail_a_measurement(tmp_path, curve):
    assert measured(tmp_path, [(x, curve(x)) for x in range(0, 1001, 50)])["verdict"] == "fail"


def test_sparse_points_can_fail_a_screw_but_not_pass_it(tmp_path):
    assert measured(tmp_path, [(0, 0), (10, 0), (500, 15), (1000, 0)])["verdict"] == "incomplete"
    assert measured(tmp_path, [(0, 0), (10, 0), (500, 45), (1000, 0)])["verdict"] == "fail"
    assert "200 mm apart" in measured(tmp_path, [(x, 0) for x in range(0, 1001, 200)])["warnings"][0]


def test_a_measurement_shorter_than_the_thread_gets_a_warning(tmp_path):
    found = measured(tmp_path, [(x, 0) for x in range(0, 901, 50)], thread_length="1 m")
    assert "covers only" in found["warnings"][0]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["machine-tool", "vertical-axis", "roller-press"])
def test_any_key_may_be_left_out(name):
    design = example(name)
    for table in ("screw", "nut", "mounting", "drive", "requirements"):
        for key in design[table]:
            assert document(changed(design, {f"{table}.{key}": None})).chapters
