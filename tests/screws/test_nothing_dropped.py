"""What is typed is used, or said not to be; what contradicts itself is warned of."""

import pytest
from support import EXAMPLES, changed, document, example, result, warnings_of, write
from support.axes import ORDINARY

from ballscrew_doc.report.writers.html import render_html

IDLE_KEYS = changed(ORDINARY, {"nut.speed_factor": 90000, "mounting.overrun": "5 mm"})


def section(cli, tmp_path, design, heading):
    return cli("check", write(tmp_path / "d.toml", design)).out.partition(f"\n{heading}\n")[2].partition("\n\n")[0]


def test_keys_that_were_not_used_are_named(cli, tmp_path):
    assert result(IDLE_KEYS)["unused"] == ["nut.ball_return", "mounting.overrun"]
    assert section(cli, tmp_path, IDLE_KEYS, "Given, but not used").split() == ["nut.ball_return", "mounting.overrun"]
    assert "Given, but not used: nut.ball_return, mounting.overrun." in render_html(document(IDLE_KEYS))
    assert result(ORDINARY)["unused"] == []


def test_check_shows_the_assumptions_behind_its_checks_and_no_others(cli, tmp_path):
    assumed = section(cli, tmp_path, ORDINARY, "Assumptions")
    assert all(words in assumed for words in ("screw.root_diameter = 22 mm", "factors.buckling = 2"))
    assert not any(words in assumed for words in ("inertia", "friction_angle"))
    with_a_motor = section(cli, tmp_path, changed(ORDINARY, {"drive.motor_rated_torque": "9 Nm"}), "Assumptions")
    assert all(words in with_a_motor for words in ("inertia", "drive.friction_angle = 0.6°"))


def test_check_shows_the_headline_results(cli, tmp_path):
    def names(design):
        return {line.split()[0] for line in section(cli, tmp_path, design, "Results").splitlines()}

    assert {"F_m", "n_m", "M_a", "M_e", "L_h"} <= names(ORDINARY)
    assert {"n_perm_critical", "F_perm_buckling"} <= names(changed(ORDINARY, {"duty": None}))


TRAVELS = [{"force": "2 kN", "speed": "300 rpm", "travel": f"{length} mm"} for length in (100, 700)]
HELD = {"force": "1 kN", "speed": "0 rpm", "duration": "1 s"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"mounting.stroke": "700 mm", "mounting.buckling_length": "80 mm"}, "overstates the buckling load"),
        ({"screw.thread_length": "700 mm", "mounting.buckling_length": "80 mm"}, "overstates the buckling load"),
        ({"duty.phase": [*TRAVELS, HELD], "mounting.buckling_length": "0.6 m"}, "overstates the buckling load"),
        ({"screw.thread_length": "2 m"}, "thread is longer than the unsupported length"),
        ({"duty.phase": [HELD, *TRAVELS], "mounting.unsupported_length": "0.6 m"}, "longer than the unsupported"),
        ({"screw.root_diameter": "25 mm"}, "as large as the nominal diameter"),
        ({"screw.root_diameter": "24.5 mm"}, "no room for the balls"),
        ({"factors": {"utilisation": 0.1, "screw_time": "9 h", "machine_time": "9 h"}}, "factors.utilisation is taken"),
    ],
)
def test_inputs_that_contradict_each_other_get_one_warning(changes, words):
    (warning,) = result(changed(ORDINARY, changes))["warnings"]
    assert words in warning


def test_lengths_that_fit_get_no_warning():
    lengths = {"mounting.stroke": "700 mm", "mounting.buckling_length": "750 mm", "screw.thread_length": "780 mm"}
    assert not warnings_of(changed(ORDINARY, lengths | {"duty.phase": [HELD, *TRAVELS]}))


@pytest.mark.parametrize(
    ("key", "factor", "check", "limit"),
    [
        ("factors.critical_speed", 2, "critical_speed", 190e6 * 22 / 4000**2),
        ("factors.buckling", 0.5, "buckling", 200e3 * 22**4 / 4000**2),
        ("factors.static", 0.25, "static_load", 2720),
    ],
)
def test_no_factor_raises_a_limit(key, factor, check, limit):
    weak = {"mounting.unsupported_length": "4 m", "nut.static_load_rating": "2720 N"}
    found = result(changed(ORDINARY, weak | {key: factor, "duty.phase": [{"force": "3 kN", "speed": "300 rpm"}]}))
    assert (found["checks"][check]["status"], found["checks"][check]["limit"]["value"]) == (
        "fail",
        pytest.approx(limit),
    )
    (warning,) = (text for text in found["warnings"] if "far above" not in text)
    assert warning.startswith(key) and warning.endswith(f"write {1 / factor:g}.")


@pytest.mark.slow(keep=4)
@pytest.mark.parametrize("name", EXAMPLES)
def test_the_examples_get_no_needless_warning(name):
    needed = ("needs a brake", "exceeds the lift-off load")
    assert [text for text in result(example(name))["warnings"] if not any(words in text for words in needed)] == []


def test_a_process_force_that_the_ramps_leave_out_is_assumed_with_its_share():
    motion = {"mass": "10 kg", "stroke": "80 mm", "speed": "50 mm/s", "acceleration_time": "0.4 s"}
    press = changed(ORDINARY, {"duty": {"motion": motion | {"process_force": "3 kN"}}})
    assert "on 75 % of the stroke" in str(result(press)["assumptions_in_words"])
    assert "of the stroke" not in str(result(changed(press, {"duty.motion.process_force_on": "run"})))
    found = result(changed(press, {"duty.motion.process_force_on": "stroke"}))
    assert (found["phases"]["F_i"]["values"][:4], found["warnings"]) == ([3001.25, 3000, 2998.75, -1.25], [])


def test_a_dynamic_rating_far_above_the_static_one_is_warned_of():
    assert "far above the static" in warnings_of(changed(ORDINARY, {"nut.dynamic_load_rating": "159 kN"}))
