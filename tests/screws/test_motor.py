"""The motor's torque, and whether the load turns the screw. Figures are worked by hand."""

import math

import pytest
from support import changed, result, values, warnings_of
from support.random_designs import random_design, typed

LOADED = {"screw": {"nominal_diameter": "20 mm", "lead": "4 mm"}, "duty": {"phase": [{"force": "1 kN"}]}}


@pytest.mark.parametrize("efficiency", [0.2, 0.45, 0.55, 0.9])
def test_a_given_efficiency_decides_whether_the_load_turns_the_screw(efficiency):
    slope = 4 / (20 * math.pi)
    friction = slope * (1 - efficiency) / (efficiency + slope**2)  # from η = t·(1 − t·µ)/(t + µ)
    back = max((slope - friction) / (1 + slope * friction) / slope, 0)
    design = changed(LOADED, {"drive.efficiency": efficiency})
    assert result(design)["findings"]["self_locking"] is (efficiency < 0.5)
    assert values(design)["M_e"] == pytest.approx(4 / (2 * math.pi) * back)
    no_diameter = values(changed(design, {"screw.nominal_diameter": None}))
    assert no_diameter["eta_back"] == pytest.approx(max(2 - 1 / efficiency, 0))


# 100 kg at 2 m/s², on a lead of 10 mm, with nothing else that turns or rubs.
BARE_MASS = {
    "screw": {"lead": "10 mm"},
    "duty": {"motion": {"mass": "100 kg", "stroke": "1 m", "speed": "0.4 m/s", "acceleration_time": "0.2 s"}},
    "drive": {"efficiency": 0.4, "screw_inertia": "0 kg*m^2"},
}
ARM = 0.01 / (2 * math.pi)


def test_the_force_that_accelerates_the_load_goes_through_the_efficiency():
    found = result(BARE_MASS)
    # Self-locking: even to slow the load down, the motor must drive, with 1/η − 2 = 0.5.
    assert found["phases"]["M_i"]["values"][:3] == pytest.approx([200 * ARM / 0.4, 0, 200 * ARM * 0.5])
    assert found["results"]["M_peak"]["value"] == pytest.approx(found["results"]["M_a"]["value"])


def test_the_makers_formula_is_kept_and_warns_where_it_understates():
    design = changed(BARE_MASS, {"method.motor_torque": "catalogue"})
    assert values(design)["M_peak"] == pytest.approx(200 * ARM)
    assert "M_peak = 0.7958 N·m" in warnings_of(design)
    assert not warnings_of(changed(design, {"drive.efficiency": 0.92}))


@pytest.mark.slow(keep=4)
@pytest.mark.parametrize("seed", range(20))
def test_over_a_cycle_the_motor_gives_the_work_against_friction_and_more_only_with_losses(seed):
    design = changed(typed(random_design(seed, "motion")), {"nut.preload": None, "nut.preload_type": None})
    design = changed(design, {"duty.motion.process_force": None})

    def work(efficiency):
        found = result(changed(design, {"drive.efficiency": efficiency}))
        columns = [found["phases"][name]["values"] for name in ("M_i", "n_i", "t_i", "direction_i")]
        rubbing = found["results"]["F_resist"]["value"] * 2 * found["inputs"]["duty.motion.stroke"]["value"] / 1000
        return (
            sum(torque * turns * math.pi / 30 * t * s for torque, turns, t, s in zip(*columns, strict=True)) - rubbing
        )

    assert work(1) == pytest.approx(0, abs=1e-7)
    assert 0 < work(0.9) < work(0.3)


LISTED = {
    "screw": {"lead": "10 mm"},
    "duty": {"phase": [{"force": "500 N", "speed": "3000 rpm"}]},
    "drive": {"efficiency": 1, "motor_inertia": "2 kg*cm^2", "screw_inertia": "1 kg*cm^2", "motor_peak_torque": "1 Nm"},
}


def test_an_inertia_with_no_ramp_can_fail_the_motor_but_not_pass_it():
    found = result(LISTED)
    assert (found["verdict"], found["checks"]["motor_peak_torque"]["missing"]) == (
        "incomplete",
        ["drive.acceleration_time"],
    )
    assert result(changed(LISTED, {"drive.motor_peak_torque": "0.7 Nm"}))["verdict"] == "fail"


def test_a_ramp_time_adds_the_inertia_to_the_peak_of_listed_phases():
    design = changed(LISTED, {"drive.acceleration_time": "0.1 s"})
    assert values(design)["M_peak"] == pytest.approx(500 * ARM + 3e-4 * 100 * math.pi / 0.1)
    assert result(design)["verdict"] == "fail"
