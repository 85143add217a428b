"""Random designs of a whole axis against a calculation that shares no code with the package."""

import math

import pytest
from support import changed, document, result, values, warnings_of
from support.random_axes import random_axis
from support.random_designs import typed
from support.readback import recomputed_lines
from support.reference_axis import reference_axis

from ballscrew_doc.report.writers.tex import render_tex


def statuses(design, utilisations):
    expected = {id: "pass" if used <= 1 + 1e-12 else "fail" for id, used in utilisations.items()}
    if "phase" in design["duty"] and "acceleration_time" not in design["drive"]:
        # The torque that accelerates the rotor is unknown, so these can fail but not pass.
        expected |= {id: "skipped" for id in ("motor_peak_torque", "motor_curve") if expected.get(id) == "pass"}
    return expected


@pytest.mark.slow(keep=9)
@pytest.mark.parametrize("seed", range(60))
def test_an_independent_calculation_of_the_axis_agrees(seed):
    design = random_axis(seed)
    results, utilisations = reference_axis(design)
    found, expected = result(typed(design)), statuses(design, utilisations)
    assert {name: found["results"][name]["value"] for name in results} == pytest.approx(results, rel=1e-4, abs=1e-9)
    checks = {id: check for id, check in found["checks"].items() if id in expected or check["status"] != "skipped"}
    assert {id: check["status"] for id, check in checks.items()} == expected
    finite = {id: used for id, used in utilisations.items() if expected[id] != "skipped" and used < math.inf}
    assert {id: checks[id]["utilisation"] for id in finite} == pytest.approx(finite, rel=1e-4, abs=1e-9)
    outcomes = set(expected.values())
    assert found["verdict"] == ("fail" if "fail" in outcomes else "incomplete" if "skipped" in outcomes else "pass")


@pytest.mark.slow
@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("seed", range(3))
def test_each_printed_line_of_an_axis_recomputes(seed, units):
    design = changed(typed(random_axis(seed)), {"project.units": units})
    assert recomputed_lines(render_tex(document(design)).source) >= 50


def test_the_power_includes_the_collar():
    screw = {"type": "sliding", "nominal_diameter": "32 mm", "lead": "8 mm", "friction_coefficient": 0.08}
    found = values(
        {
            "screw": screw | {"pitch": "4 mm", "flank_angle": "0 deg"},
            "bearing": {"collar_diameter": "40 mm", "collar_friction": 0.08},
            "duty": {"phase": [{"force": "6400 N", "speed": "60 rpm"}]},
        }
    )
    # Shigley's example 8-1 takes 26.18 N·m, here at one turn a second.
    assert found["P"] == pytest.approx(2 * math.pi * 26.18 / 1000, rel=1e-3)


def test_the_natural_frequency_takes_a_payload_that_is_only_held():
    axis = {
        "screw": {"root_diameter": "35 mm", "lead": "10 mm"},
        "nut": {"rigidity": "450 N/um"},
        "mounting": {"ends": "fixed-supported", "unsupported_length": "1000 mm"},
        "duty": {"motion": {"mass": "300 kg", "speed": "0.2 m/s", "acceleration_time": "0.2 s"}},
        "requirements": {"natural_frequency": "80 Hz"},
    }

    def frequency(held):
        moves = [{"travel": "300 mm", "dwell": "1 s", "dwell_payload": held}, {"travel": "-300 mm"}]
        return values(changed(axis, {"duty.move": moves}))["f_axial"]

    assert frequency("900 kg") == pytest.approx(frequency("0 kg") / 2)


def test_the_motor_curve_takes_the_end_of_a_rising_force():
    def check(force):
        design = {
            "screw": {"nominal_diameter": "20 mm", "lead": "10 mm"},
            "duty": {"phase": [force | {"speed": "1000 rpm"}]},
            "drive": {"efficiency": 0.9, "motor_curve": [["0 rpm", "4.8 N*m"], ["3000 rpm", "4.8 N*m"]]},
        }
        return result(design)["checks"]["motor_curve"]["utilisation"]

    torque = 3000 * 0.01 / (2 * math.pi * 0.9)
    assert check({"force": "3000 N"}) == pytest.approx(1.3 * torque / 4.8)
    for start, end in ((0, 3000), (3000, 500), (1000, -3000)):
        assert check({"force_from": f"{start} N", "force_to": f"{end} N"}) == pytest.approx(1.3 * torque / 4.8)


RAMPED = {
    "screw": {"lead": "10 mm"},
    "duty": {"phase": [{"force": "500 N", "speed": "3000 rpm"}]},
    "drive": {
        "efficiency": 1,
        "motor_inertia": "2 kg*cm^2",
        "screw_inertia": "1 kg*cm^2",
        "acceleration_time": "0.1 s",
    },
}


def ramped(curve, changes=None):
    points = [[f"{speed} rpm", f"{torque} Nm"] for speed, torque in curve.items()]
    return changed(RAMPED, {"drive.motor_curve": points} | (changes or {}))


@pytest.mark.parametrize(
    ("curve", "weakest", "verdict"),
    [
        ({0: 1.5, 4000: 1.5}, 1.5, "fail"),
        ({0: 6, 4000: 2}, 3, "pass"),
        ({0: 6, 1000: 2, 2000: 6, 4000: 6}, 2, "fail"),
        ({3500: 3, 4000: 1}, 3, "pass"),
    ],
)
def test_the_motor_curve_takes_the_acceleration_of_listed_phases(curve, weakest, verdict):
    found, peak = result(ramped(curve)), 500 * 0.01 / (2 * math.pi) + 3e-4 * 100 * math.pi / 0.1
    assert found["checks"]["motor_curve"]["utilisation"] == pytest.approx(1.3 * peak / weakest)
    assert found["verdict"] == verdict
    assert recomputed_lines(render_tex(document(ramped(curve))).source) >= 3


@pytest.mark.parametrize(("torque", "verdict"), [(9, "incomplete"), (0.9, "fail")])
def test_a_ramp_with_an_unknown_inertia_can_fail_the_curve_but_not_pass_it(torque, verdict):
    assert result(ramped({0: torque, 4000: torque}, {"drive.screw_inertia": None}))["verdict"] == verdict


def test_a_curve_with_no_torque_on_the_way_up_fails():
    assert result(ramped({0: 9, 1000: 0, 2000: 9, 4000: 9}))["verdict"] == "fail"


def test_the_brake_warning_quotes_the_torque_at_the_motor():
    motion = {
        "mass": "200 kg",
        "orientation": "90 deg",
        "stroke": "1 m",
        "speed": "0.1 m/s",
        "acceleration_time": "1 s",
    }
    plain = {"screw": {"lead": "10 mm"}, "duty": {"motion": motion}, "drive": {"efficiency": 1}}
    arm = 0.01 / (2 * math.pi)
    geared = warnings_of(changed(plain, {"screw.count": 4, "drive.ratio": 2}))
    assert f"{1.5 * 200 * 9.80665 * arm / 2:.4g} N·m at the motor" in geared
    assert f"M_e = {200 * (9.80665 + 0.1) * arm:.4g} N·m, before any safety factor" in warnings_of(plain)


def test_a_warning_about_a_travel_names_the_longest():
    phases = [{"force": "1 kN", "speed": "100 rpm", "travel": travel} for travel in ("200 mm", "700 mm")]
    phases.append({"force": "0 N", "speed": "0 rpm", "duration": "1 s"})
    mounting = {"unsupported_length": "500 mm", "buckling_length": "300 mm", "ends": "fixed-free"}
    said = warnings_of(
        {"screw": {"lead": "10 mm", "root_diameter": "20 mm"}, "mounting": mounting, "duty": {"phase": phases}}
    )
    assert "700 mm is longer than the unsupported length, l_s = 500 mm" in said
    assert "l_K = 300 mm, s_i = 700 mm" in said


def test_a_tilt_with_three_decimals_is_not_doubted():
    found = result(changed(RAMPED, {"mounting.tilt": "24.453 arcsec", "mounting.abbe_offset": "100 mm"}))
    assert found["results"]["dl_tilt"]["value"] == pytest.approx(1e5 * math.sin(math.radians(24.453 / 3600)))
    assert found["warnings"] == []
