"""What engineers type without having read the manual."""

import pytest
from support import changed, example, refusal, result, values, warnings_of
from support.axes import ORDINARY

POUND, INCH = 0.45359237 * 9.80665, 25.4


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        ("screw.lead", "8 TPI", INCH / 8),
        ("screw.lead", "5 tpi", INCH / 5),
        ("screw.lead", "1/8 in", INCH / 8),
        ("nut.static_load_rating", "3000 lb", 3000 * POUND),
        ("nut.static_load_rating", "3000 lbs", 3000 * POUND),
        ("drive.motor_peak_torque", "425 oz-in", 425 / 16 * POUND * INCH / 1000),
        ("drive.motor_peak_torque", "30 in-lbs", 30 * POUND * INCH / 1000),
        ("drive.motor_peak_torque", "3 ft·lb", 36 * POUND * INCH / 1000),
        ("drive.motor_inertia", "2 lb-in^2", 2 * 0.45359237 * 0.0254**2),
        ("drive.motor_inertia", "2 oz-in-s^2", 2 / 16 * POUND * 0.0254),
    ],
)
def test_inch_habits(key, typed, value):
    assert result(changed(ORDINARY, {key: typed}))["inputs"][key]["value"] == pytest.approx(value)


def test_threads_per_inch_are_said_to_be_one_start():
    assert "taken as one start" in " ".join(result(changed(ORDINARY, {"screw.lead": "5 TPI"}))["assumptions_in_words"])
    assert "a length is needed" in refusal(changed(ORDINARY, {"screw.length": "5 TPI"}))


@pytest.mark.parametrize("life", ["2e6 cycles", "2 million strokes", "2 Mio Zyklen", "2 000 000 Hübe"])
@pytest.mark.parametrize(
    "duty",
    [
        {"phase": [{"force": "2 kN", "travel": "60 mm"}, {"force": "-1 kN", "travel": "40 mm"}]},
        {"phase": [{"force_from": "2 kN", "force_to": "-1 kN", "speed": "300 rpm", "duration": "4 s"}]},
        {"motion": {"mass": "9 kg", "stroke": "50 mm", "speed": "0.1 m/s", "acceleration_time": "0.1 s"}},
    ],
)
def test_a_life_in_cycles_counts_the_revolutions_of_one_pass(life, duty):
    assert values(changed(ORDINARY, {"duty": duty, "requirements.life": life}))["L_req"] == pytest.approx(2e6 * 20)


def test_cycles_need_travels_or_durations_and_are_no_revolutions():
    found = result(changed(ORDINARY, {"requirements.life": "1e6 cycles"}))
    assert (found["verdict"], found["checks"]["life"]["missing"]) == ("incomplete", ["duty.phase.travel"])
    assert "duty.phase[1].speed" in refusal(
        changed(ORDINARY, {"duty.phase": [{"force": "1 N", "speed": "9 strokes/min"}]})
    )


@pytest.mark.parametrize(
    ("key", "typed", "meant"),
    [
        ("screw.laed", "5 mm", "screw.lead"),
        ("nut.static_rating", "5 kN", "nut.static_load_rating"),
        ("screw.preloaad", "5 kN", "nut.preload or bearing.preload or guide.preload"),
        ("drive.belt_width", "5 mm", None),
        ("drive.gearing", 2, None),
        ("screw.permissible_stress", "5 tsi2x", None),
        ("screw.lead", "5 GPI", None),
    ],
)
def test_a_guess_is_offered_only_when_it_is_close(key, typed, meant):
    message = refusal(changed(ORDINARY, {key: typed}))
    assert f"did you mean {meant}?" in message if meant else "mean" not in message


def test_class_5_gets_no_warning_about_transport_classes():
    design = {"screw": {"thread_length": "200 mm"}, "requirements": {"positioning_accuracy": "0.1 mm"}}
    assert not warnings_of(changed(design, {"screw.tolerance_class": "ISO class 5"}))
    assert "transport class" in warnings_of(changed(design, {"screw.tolerance_class": "7"}))


@pytest.mark.parametrize(
    ("key", "typed", "expected"),
    [
        ("duty.motion.acceleration", "0.2 g", 1.96133),
        ("mounting.tilt", "0.02 mm/m", 4.1253),  # arcseconds
        ("mounting.tilt", "±20 µm/m", 4.1253),
        ("drive.ratio", "60/20", 3),
    ],
)
def test_values_as_data_sheets_and_levels_give_them(key, typed, expected):
    found = result(changed(example("belt-lift"), {key: typed}))
    assert found["inputs"][key]["value"] == pytest.approx(expected, rel=1e-5)
