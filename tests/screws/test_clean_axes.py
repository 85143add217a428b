"""Warnings stay rare: an axis whose inputs fit each other gets none but those about the machine itself."""

import random

import pytest
from support import REPORTS, result

SCREWS = [line.split(",") for line in (REPORTS / "rexroth-ratings.csv").read_text("utf-8").splitlines()[2:]]
NAMES = ["feed", "rapid", "clamp 2", "cut, tool 4", "move to X200", "pick up", "Zustellen", "spindle on"]
OF_THE_MACHINE = ("needs a brake", "lift-off", "exceeds half of the dynamic", "too much for the motor")


def duty_of(chance, stroke, speed, force):
    ramp = {"acceleration": f"{chance.randint(2, 5)} m/s^2", "speed": f"{speed} mm/s"}
    motion = {"mass": f"{chance.randint(20, 200)} kg", "orientation": chance.choice(["horizontal", "vertical"]), **ramp}
    first, second = chance.sample(NAMES, 2)
    steps = [(first, 1, force), (second, -1, force // 4)]
    return chance.choice(
        [
            {"motion": {**motion, "stroke": f"{stroke} mm"}},
            {
                "motion": motion,
                "move": [{"name": n, "travel": f"{s * stroke} mm", "force": f"{f} N"} for n, s, f in steps],
            },
            {
                "phase": [
                    {"name": n, "force": f"{f} N", "speed": f"{s * speed} mm/s", "travel": f"{stroke} mm"}
                    for n, s, f in steps
                ]
            },
            {
                "phase": [
                    {"name": n, "force": f"{s * f} N", "speed": f"{speed} mm/s", "share": "50 %"} for n, s, f in steps
                ]
            },
        ]
    )


def clean_axis(chance):
    _, size, lead, ball, _, dynamic, static = chance.choice(SCREWS)
    stroke, rated = chance.randint(200, 1200), chance.randint(1, 20)
    screw = {"nominal_diameter": f"{size} mm", "lead": f"{lead} mm", "ball_diameter": f"{ball} mm"}
    return {
        "project": {"title": "Feed axis", "decimal": "."},
        "screw": {**screw, "designation": f"{size} x {lead}", "length": f"{stroke + 400} mm"},
        "nut": {"dynamic_load_rating": f"{dynamic} N", "static_load_rating": f"{static} N", "ball_return": "end-cap"},
        "mounting": {
            "ends": chance.choice(["fixed-fixed", "fixed-supported"]),
            "unsupported_length": f"{stroke + 200} mm",
        },
        "bearing": {
            "dynamic_load_rating": f"{dynamic} N",
            "static_load_rating": f"{static} N",
            "max_speed": "5000 rpm",
        },
        "duty": duty_of(chance, stroke, chance.randint(20, 300), int(dynamic) // chance.randint(5, 30)),
        "drive": {
            "motor_inertia": f"{rated * chance.randint(2, 20) / 10} kg*cm^2",
            "motor_rated_torque": f"{rated} Nm",
            "motor_peak_torque": f"{rated * chance.randint(2, 4)} Nm",
            "motor_max_speed": "4500 rpm",
        },
        "requirements": {"life": "20000 h"},
    }


@pytest.mark.slow(keep=16)
@pytest.mark.parametrize("seed", range(40))
def test_a_clean_axis_gets_no_needless_warning(seed):
    warnings = result(clean_axis(random.Random(seed)))["warnings"]
    assert [text for text in warnings if not any(words in text for words in OF_THE_MACHINE)] == []
