"""Presses, couplings and belts. A press is compared with a walk through its move in small steps of time."""

import math
import random

import numpy as np
import pytest
from support import changed, example, inner_design, refusal, result, values

from ballscrew_doc.core.model.ranges import Place
from ballscrew_doc.core.runs.batch import Batch
from ballscrew_doc.screws.drive.motor.symbols import M_rms
from ballscrew_doc.screws.load.motion.symbols import t_acc

CURVE = [["0 mm", "0 kN"], ["90 mm", "0 kN"], ["97 mm", "80 kN"], ["100 mm", "80 kN"]]
LEVER = 0.01 / (2 * math.pi)


def press(curve=CURVE, **move):
    first = {"travel": "100 mm", "force_curve": curve, "dwell": "1.5 s", "dwell_force": "80 kN", **move}
    return {
        "screw": {"type": "roller", "nominal_diameter": "48 mm", "lead": "10 mm"},
        "nut": {"dynamic_load_rating": "230 kN", "length": "60 mm"},
        "drive": {"efficiency": 0.8, "screw_inertia": "0 kg*m^2", "motor_inertia": "0 kg*m^2"},
        "duty": {
            "motion": {"mass": "0 kg", "speed": "50 mm/s", "acceleration_time": "0.1 s"},
            "move": [{name: one for name, one in first.items() if one}, {"travel": "-100 mm", "dwell": "1 s"}],
        },
    }


@pytest.mark.parametrize("seed", range(12))
def test_a_random_curve_agrees_with_a_walk_through_the_move(seed):
    rng = random.Random(seed)
    places = [0, *sorted(rng.uniform(0, 0.1) for _ in range(5)), 0.11]
    forces, mass, ramp = [rng.uniform(0, 9000) for _ in places], rng.uniform(50, 400), rng.uniform(0.2, 1.5)
    design = press([[f"{x!r} m", f"{f!r} N"] for x, f in zip(places, forces, strict=True)], travel="-100 mm")
    design["duty"]["move"] = [{**design["duty"]["move"][0], "dwell_force": "0 N"}]
    design["duty"]["motion"] |= {"mass": f"{mass!r} kg", "orientation": "vertical", "acceleration_time": f"{ramp!r} s"}
    design["screw"]["count"] = screws = 1 + seed % 2
    found = values(design)
    step = (2 + ramp) / 400_000
    times = np.arange(400_000) * step + step / 2
    speeds = 0.05 * np.minimum(1, np.minimum(times, 2 + ramp - times) / ramp)
    load = mass * (9.80665 - np.gradient(speeds, step)) - np.interp(np.cumsum(speeds) * step, places, forces)
    largest = max(np.abs(load).max(), mass * 9.80665)
    assert found["F_max"] * screws == pytest.approx(largest, rel=2e-3)
    assert found["t_total"] == pytest.approx(2 + ramp + 1.5)
    assert found["n_m"] == pytest.approx(10 / (3.5 + ramp) * 60)
    assert found["M_peak"] == pytest.approx(max(-load.min(), mass * 9.80665) * LEVER / 0.8, rel=2e-3)
    for name, side in (("F_m_pos", 1), ("F_m_neg", -1)):
        exact = np.average(np.maximum(side * load, 0) ** 3, weights=speeds) ** (1 / 3) / screws
        assert exact * 0.999 <= found[name] <= exact * 1.084


@pytest.mark.parametrize("points", [2, 5])
def test_a_force_that_rises_while_the_press_stops_heats_the_motor_over_the_time(points):
    """F goes with 1 − (1 − t)², whose square has the mean 8/15. The ramp rule gave 4/9."""
    rise = [[f"{x:g} mm", f"{(x - 50) * 0.6:g} kN"] for x in np.linspace(50, 100, points)]
    design = press([["0 mm", "0 kN"], *rise], dwell_force="0 N", acceleration_time="2 s")
    assert values(design)["M_rms"] == pytest.approx(30e3 * LEVER / 0.8 * math.sqrt(8 / 15 * 2 / 8.6))


def test_a_hold_heats_the_motor_unless_the_brake_takes_it():
    held, free = (values(press(dwell_force=force))["M_rms"] for force in ("80 kN", "0 N"))
    assert held**2 - free**2 == pytest.approx((80e3 * LEVER / 0.8) ** 2 * 1.5 / 6.7)
    assert values(changed(press(), {"drive.brake_at_rest": True}))["M_rms"] == pytest.approx(free)


@pytest.mark.parametrize("braked", [True, False])
def test_a_held_force_counts_for_brake_coupling_and_belt(braked):
    parts = {
        "drive.brake_at_rest": braked, "drive.brake_torque": "300 N*m", "drive.ratio": 2, "drive.ratio_efficiency": 1,
        "coupling.rated_torque": "200 N*m", "belt.pulley_diameter": "100 mm",
    }  # fmt: skip
    found, torque = result(changed(press(dwell_force="120 kN"), parts)), 120e3 * LEVER / 2
    assert found["results"]["M_brake_req"]["value"] == pytest.approx(1.5 * torque)
    assert found["checks"]["coupling"]["utilisation"] == pytest.approx(1.5 * torque / 0.8 / 200)
    assert found["results"]["F_belt"]["value"] == pytest.approx(2 * 2 * torque / 0.8 / 0.1)


def test_a_level_press_is_not_told_that_it_needs_a_brake():
    assert result(press())["warning_ids"] == ["short-loaded-stroke"]


def test_the_end_of_a_curve_that_may_be_held_is_warned_of_until_the_move_says():
    def ids(force):
        return result(changed(press(dwell_force=force), {"drive.motor_rated_torque": "50 N*m"}))["warning_ids"]

    assert ["force-held-in-dwell" in ids(force) for force in (None, "0 N")] == [True, False]


@pytest.mark.parametrize(
    "keys",
    [
        {"drive.motor_rated_torque": "75 N*m"},  # 80 kN / 0.8 for 1.5 s of 6.7 s alone give 75.3 N·m
        {"drive.brake_torque": "180 N*m"},  # 1.5 · 127 N·m
        {"drive.brake_torque": "180 N*m", "drive.brake_at_rest": True},
    ],
)
def test_a_force_that_may_be_held_is_calculated_as_held(keys):
    """An estimate took its place, which was lower than the result of a hold."""
    unsaid, held = (result(changed(press(dwell_force=force), keys)) for force in (None, "80 kN"))
    assert held["verdict"] == "fail" != unsaid["verdict"]
    assert "force-held-in-dwell" in unsaid["warning_ids"]


def test_a_step_in_a_curve_and_positions_with_the_sign_of_the_travel():
    steps = [["0 mm", "1 kN"], ["-50 mm", "1 kN"], ["-50 mm", "2 kN"], ["-100 mm", "2 kN"]]
    found = values(changed(press(), {"duty.move": [{"travel": "-100 mm", "force_curve": steps}]}))
    assert found["F_m_neg"] == pytest.approx(1000 * 4.5 ** (1 / 3))


@pytest.mark.parametrize(
    ("points", "held", "warned"),
    [
        ([(0, 0), (140, 0), (200, 40)], 0, True),  # counted from the top of the stroke
        ([(-50, 40), (0, 1), (100, 1)], 0, True),
        ([(0, 0), (100, 18), (100, 90)], 0, True),
        ([(0, 0), (100, 18), (100, 90)], 90, False),
        ([(0, 0), (50, 10), (50, 90), (50, 10), (100, 10)], 0, True),
        ([(0, 0), (100.5, 40)], 0, False),
        ([(0, 0), (90, 40), (150, 0)], 0, False),
    ],
)
def test_a_force_that_no_check_counts_is_warned_of(points, held, warned):
    design = press([[f"{x} mm", f"{force} kN"] for x, force in points], dwell_force=f"{held} kN")
    assert ("curve-force-not-reached" in result(design)["warning_ids"]) == warned


def test_a_curve_from_a_file_is_that_of_the_pairs(tmp_path):
    (tmp_path / "k.csv").write_text("Weg [mm];Kraft [kN]\n0;0\n90;0\n97;80\n100;80\n", "utf-8")
    assert values(press("k.csv"), tmp_path) == values(press())


def test_an_included_move_finds_its_curve_beside_itself(tmp_path):
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub/k.csv").write_text("position [mm],force [kN]\n0,0\n100,80\n", "utf-8")
    (tmp_path / "sub/m.toml").write_text('[[duty.move]]\ntravel = "100 mm"\nforce_curve = "k.csv"\n', "utf-8")
    assert values(changed(press(), {"duty.move": None, "include": "sub/m.toml"}), tmp_path)["F_max"] == 80000


@pytest.mark.parametrize(
    ("move", "said"),
    [
        ({"curve": CURVE[:3]}, "duty.move[1].force_curve: it ends at 97"),
        ({"curve": CURVE[1:]}, "must cover the move from 0"),
        ({"curve": [CURVE[0], CURVE[3], CURVE[2]]}, "falls at point 3"),
        ({"curve": [CURVE[0], ["100 ± 1 mm", "1 kN"]]}, "position has no range"),
        ({"curve": [["0 mm"], ["1 mm"]]}, "write pairs of position and force"),
        ({"force": "1 kN"}, "remove one of the two"),
        ({"dwell": None}, "there is a dwell_force, but no dwell"),
    ],
)
def test_a_wrong_curve_is_refused(move, said):
    assert said in refusal(press(**move))


def test_a_point_of_a_curve_has_a_range():
    design = changed(press([*CURVE[:3], ["100 mm", "90 kN ± 10 %"]]), {"nut.static_load_rating": "400 kN"})
    assert result(design)["checks"]["static_load"]["utilisation"] == pytest.approx(99 / 200)


def test_a_point_of_the_motors_curve_has_a_range():
    """It was read, and then dropped without a word."""

    def used(torque):
        curve = [["0 rpm", "200 N*m"], ["100 rpm", torque], ["400 rpm", torque.partition(" ±")[0]]]
        return result(changed(press(), {"drive.motor_curve": curve}))["checks"]["motor_curve"]["utilisation"]

    assert used("180 N*m ± 50 %") > 1.1 * used("180 N*m")


def test_a_study_cuts_the_move_anew_at_each_point():
    design, times = inner_design(press()), np.array([0.05, 0.1, 0.2, 0.39, 0.6, 1.9])
    design.add_to(batch := Batch(len(times)), np.arange(len(times)), {Place(t_acc): times}, [M_rms])
    alone = [values(changed(press(), {"duty.motion.acceleration_time": f"{time} s"}))["M_rms"] for time in times]
    assert batch.of(M_rms) == pytest.approx(alone)


@pytest.mark.parametrize(("nut", "warned"), [("30 mm", True), ("29 mm", False)])
def test_the_loaded_stroke_of_a_steady_rise_is_44_percent_of_it(nut, warned):
    """The fatigue up to x goes with x⁴, and 1 − 0.1^(1/4) is 0.438."""
    design = changed(press([["0 mm", "0 kN"], ["100 mm", "80 kN"]]), {"nut.length": nut})
    assert ("short-loaded-stroke" in result(design)["warning_ids"]) == warned
    assert "short-loaded-stroke" not in result(changed(design, {"screw.type": "ball"}))["warning_ids"]


@pytest.mark.parametrize(("force", "warned"), [(80, True), (0, False)])
def test_a_hold_in_a_curve_of_the_duty_has_no_duration(tmp_path, force, warned):
    rows = f"position [mm],force [kN],speed [mm/s]\n0,0,50\n90,0,50\n100,80,50\n100,{force},0\n100,0,50\n0,0,50\n"
    (tmp_path / "c.csv").write_text(rows, "utf-8")
    ids = result(changed(press(), {"duty": {"file": "c.csv"}}), tmp_path)["warning_ids"]
    assert ("hold-without-duration" in ids) == warned
    assert "short-loaded-stroke" in ids


@pytest.mark.parametrize("stiffness", ["3000 N*m/rad", "52.35987756 N*m/deg", "3 kN*m/rad"])
def test_the_coupling_lowers_the_natural_frequency(stiffness):
    design = changed(example("pretensioned-axis"), {"drive.screw_inertia": "0.002 kg*m^2", "drive.ratio": 2})
    rigid, soft = values(design), values(changed(design, {"coupling.torsional_stiffness": stiffness}))
    inputs = result(design)["inputs"]
    mass = inputs["duty.motion.mass"]["value"] + rigid.get("m_payload", 0)
    inertia = mass * (inputs["screw.lead"]["value"] / 2000 / math.pi) ** 2 + 0.002
    alone = math.sqrt(3000 * 4 / inertia) / (2 * math.pi)
    assert soft["f_axial"] == pytest.approx((rigid["f_axial"] ** -2 + alone**-2) ** -0.5)
