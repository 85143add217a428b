"""Axes that pass as typed, but with a slip or with something that no check includes."""

import pytest
from support import changed, example, refusal, result
from support.axes import ORDINARY

LIFT, ACME, SLIDE = map(example, ("belt-lift", "acme-stepper", "pretensioned-axis"))
HASTY = changed(
    ORDINARY,
    {
        "screw.length": "900 mm",
        "duty.phase": [{"force": f"{force} N", "speed": "1800 rpm", "duration": "0.15 s"} for force in (500, -500)],
        "drive": {"motor_inertia": "2 kg*cm^2", "acceleration_time": "0.03 s", "motor_rated_torque": "1.3 Nm"},
    },
)
NO_ROTOR = changed(
    ORDINARY,
    {
        "screw.length": "900 mm",
        "nut.ball_return": "end-cap",
        "duty": {"motion": {"mass": "50 kg", "stroke": "500 mm", "speed": "0.25 m/s", "acceleration_time": "0.05 s"}},
    },
)
PRESS = changed(
    NO_ROTOR,
    {
        "duty": {
            "motion": {"mass": "1 kg", "speed": "10 mm/s", "acceleration_time": "0.1 s"},
            "move": [{"travel": "9 mm", "force": "2 kN", "dwell": "18 s"}, {"travel": "-9 mm"}],
        },
        "drive": {"motor_inertia": "1 kg*cm^2", "motor_rated_torque": "1 Nm"},
    },
)
# (7242/800)³ = 742 million revolutions are 1391 million inches.
STEEP = {
    "screw": {"nominal_diameter": "1.5 in", "lead": "1.875 in"},
    "nut": {"dynamic_load_rating": "7242 lbf"},
    "duty": {"phase": [{"force": "800 lbf", "speed": "600 in/min"}]},
    "requirements": {"life": "1e9 in"},
}
# Against 2 kN the motor gives 1.855 N·m, and with it 1.329 N·m.
HELPED = changed(
    PRESS,
    {
        "duty.move": [{"travel": "9 mm"}, {"travel": "-9 mm", "force": "-2 kN"}],
        "drive": {"motor_inertia": "1 kg*cm^2", "motor_peak_torque": "1.6 Nm"},
    },
)
# Accelerating takes 1.934 N·m, of which 0.232 N·m for the load. The process force takes 1.855 N·m more.
CUTTING = changed(NO_ROTOR, {"duty.motion.process_force": "2 kN", "drive.motor_inertia": "0 kg*cm^2"})
# 2 N·m are 2513 N without losses, and 3008 N where the thread gives back 83.5 %.
HOLDING = changed(
    ORDINARY,
    {
        "duty.phase": [
            {"torque": "1 Nm", "speed": "300 rpm", "share": "50 %"},
            {"torque": "2 Nm", "speed": "0 rpm", "share": "50 %"},
        ],
        "nut.dynamic_load_rating": "6.5 kN",
        "requirements.life": "1000 h",
    },
)
# Stopping 200 kg on the way down takes 2161 N at 1 m/s², and 3561 N at 8 m/s².
LOWERING = changed(
    NO_ROTOR,
    {
        "duty": {
            "motion": {"mass": "200 kg", "orientation": "vertical", "speed": "0.2 m/s", "acceleration": "1 m/s^2"},
            "move": [{"travel": "400 mm"}, {"travel": "-400 mm", "acceleration": "1 m/s^2"}],
        },
        "nut": {"dynamic_load_rating": "7.5 kN", "static_load_rating": "7 kN"},
        "drive.brake_torque": "5 Nm",
        "requirements.life": None,
    },
)
BY_TIMES = {"duty.motion.acceleration": None, "duty.motion.acceleration_time": "0.2 s"}
# At 30°, 50 kg and 60 kg leave 49 N. Hanging, the 60 kg leave 343 N, for which the brake needs 0.41 N·m.
SLOPED = changed(NO_ROTOR, {"duty.motion.orientation": "30 deg", "duty.motion.counterweight": "60 kg"})
# 1 kN on π·19 mm·30 mm/2 are 1.12 N/mm², and twice that where the flanks overlap by 1 mm of a pitch of 4 mm.
STUB = {
    "screw": {"type": "sliding", "nominal_diameter": "20 mm", "lead": "4 mm", "flank_diameter": "19 mm"},
    "nut": {"length": "30 mm", "permissible_pressure": "2.2 MPa"},
    "duty": {"phase": [{"force": "1 kN", "speed": "60 rpm"}]},
}
# A shaft of 22.88 mm has 863 N/µm at 100 mm and 173 N/µm at 500 mm; with the nut, 463 and 147 N/µm.
NEAR_THE_BEARING = changed(NO_ROTOR, {"mounting.nut_position": "100 mm", "nut.rigidity": "1000 N/µm"})
Z_DOWN = [{"name": "lift the pallet", "travel": "-400 mm"}, {"name": "return", "travel": "400 mm"}]
JERKY = [{"force": "500 N", "speed": f"{n} rpm", "duration": "0.1 s" if n else "2 s"} for n in (1800, 0, -1800, 0)]
# Under 2 kN at 300 rpm, a bearing of 20 kN lasts 55600 h, and one of 14 kN 19100 h.
SWAPPED = {"bearing.dynamic_load_rating": "20 kN", "bearing.static_load_rating": "14 kN"}
# With the spring the press needs 1 kN, and against it 3 kN: 2.783 N·m.
SPRUNG = changed(
    PRESS,
    {
        "duty.motion.counterforce": "1 kN",
        "duty.motion.orientation": "horizontal",
        "drive": {"motor_inertia": "1 kg*cm^2", "brake_torque": "2 Nm"},
    },
)
# 2 kN are 1.592 N·m, and 2.387 N·m with the brake's factor.
CLAMPED = changed(
    PRESS, {"drive": {"motor_inertia": "1 kg*cm^2", "brake_at_rest": True}, "duty.motion.orientation": "horizontal"}
)
# The cylinder lifts 510 N more than the weight: upwards the press needs 1490 N, and downwards 2510 N or 2.33 N·m.
BALANCED = changed(
    CUTTING,
    {
        "duty.motion.orientation": "vertical",
        "duty.motion.counterforce": "1 kN",
        "duty.motion.speed": "50 mm/s",
        "requirements.life": None,
        "drive.brake_torque": "2 Nm",
    },
)
# The critical speed allows 3230 rpm at 1 m, and 2575 rpm at 1.12 m.
TIGHT = changed(
    NO_ROTOR,
    {
        "mounting.unsupported_length": "1 m",
        "screw": {"nominal_diameter": "25 mm", "lead": "5 mm", "root_diameter": "21.25 mm"},
        "nut.length": "120 mm",
        "duty.motion.stroke": "1 m",
    },
)
# One flank under 2 kN at 300 rpm lasts 27900 h, and each of two flanks twice that.
UP_AND_DOWN = [
    {"name": name, "force": force, "speed": "300 rpm", "share": "50 %"}
    for name, force in (("lift", "2 kN"), ("lower", "-2 kN"))
]


def curve(*torques):
    return {"drive.motor_curve": [[f"{2500 * at} rpm", f"{torque} Nm"] for at, torque in enumerate(torques)]}


# With 100 kg more on the second move, its 8 m/s² take 5342 N and not 3561 N.
LADEN = [
    {"travel": "100 mm", "payload": "100 kg"},
    {"travel": "300 mm", "acceleration": "8 m/s^2"},
    {"travel": "-400 mm"},
]


def going(measure, *rows):
    return {"duty.phase": [{"force": "2 kN", "speed": f"{speed} rpm", measure: size} for speed, size in rows]}


LONG = {
    "screw": {"nominal_diameter": "40 mm", "lead": "5 mm", "length": "2 m", "permissible_shear": "60 MPa"},
    "duty": {"motion": {"mass": "100 kg", "stroke": "1 m", "speed": "0.15 m/s", "acceleration": "5 m/s^2"}},
}
PLAY = changed(
    SLIDE,
    {
        "nut": {"axial_play": "0 µm", "loaded_turns": 4, "outer_diameter": "63 mm"},
        "screw.ball_diameter": "6.35 mm",
        "mounting.load_state": "tension-tension",
        "requirements.lost_motion": "1.5 µm",
    },
)
WARM = changed(
    LIFT,
    {
        "mounting": {"ends": "fixed-fixed", "unsupported_length": "1400 mm", "temperature_rise": "10 K"},
        "screw.length": "1500 mm",
        "duty.motion.speed": "0.4 m/s",
        "drive": {"brake_torque": "5 Nm"},
    },
)


@pytest.mark.slow(keep=30)
@pytest.mark.parametrize(
    ("design", "changes", "words"),
    [
        (LIFT, {"drive.motor_rated_torque": "24 Nm"}, "rated torque exceeds its largest"),
        (LIFT, {"drive.motor_rated_torque": "7 Nm", "drive.motor_peak_torque": "3 Nm"}, "rated torque exceeds"),
        (LIFT, {"drive.motor_max_speed": "3000 Hz"}, "not a stepper's pulses"),
        (ACME, {"drive.motor_curve": [["0 Hz", "260 oz-in"], ["2000 Hz", "70 oz-in"]]}, "not a stepper's pulses"),
        (ACME, {"screw.root_diameter": "0.46 in"}, "as large as the flank diameter"),
        (ACME, {"drive.friction_angle": "0.6 deg"}, "remove drive.friction_angle"),
        (ACME, {"drive.efficiency": 0.9}, "remove drive.efficiency"),
        (SLIDE, {"screw.journal_diameter": "250 mm"}, "journal is thicker"),
        (HASTY, {"drive.acceleration_time": "3 s"}, "ramp outlasts all phases"),
        # J = 4.709 kg·cm² takes 2.959 N·m for a fifth of the time, beside 0.464 N·m throughout.
        (HASTY, {}, "about 1.402 N·m"),
        (HASTY, {"duty.phase": [{"torque": "1 Nm", "speed": "900 rpm"}]}, "acceleration_time adds nothing"),
        # The shaft's 2.709 kg·cm² add 1.702 N·m to 0.464 N·m: 51 N/mm² in 6 mm.
        (HASTY, {"screw.journal_diameter": "6 mm", "screw.permissible_shear": "50 MPa"}, "accelerates the shaft"),
        (LONG, {"screw.journal_diameter": "12 mm"}, "accelerates the shaft"),
        (PLAY, {}, "where the nut is softer"),
        (LIFT, {"requirements.hours_per_year": "24 h"}, "requirements.hours_per_year"),
        (LIFT, {"requirements.hours_per_year": "168 h"}, "requirements.hours_per_year"),
        (ORDINARY, {"factors": {"screw_time": "16 h", "machine_time": "80000 h"}}, "hardly ever in use"),
        # A core of 22 mm has 1.805 kg·cm² in each metre.
        (HASTY, {"drive.screw_inertia": "3e-3 kg*cm^2"}, "less than that of its core"),
        (HASTY, {"drive.screw_inertia": "1 kg*cm^2", "screw.length": None}, "less than that of its core"),
        # 3.026 kg·cm² more at 6283 rad/s² add 1.901 N·m to 1.934 N·m.
        (NO_ROTOR, {"drive.motor_peak_torque": "3.8 Nm"}, "leave out the motor's rotor"),
        (NO_ROTOR, {"drive.motor_rated_torque": "0.5 Nm"}, "leave out the motor's rotor"),
        (NO_ROTOR, {"drive.motor_curve": [["0 rpm", "3 Nm"], ["4000 rpm", "3 Nm"]]}, "leave out the motor's rotor"),
        (HASTY, {"drive": {"acceleration_time": "0.03 s", "motor_peak_torque": "3 Nm"}}, "leave out the motor's rotor"),
        # 1.855 N·m at the screw are 0.618 N·m through a ratio of 3, and 0.687 N·m with its losses.
        (ORDINARY, {"drive": {"ratio": 3, "motor_rated_torque": "0.68 Nm"}}, "Give drive.ratio_efficiency"),
        # Pressing and holding take 1.855 N·m for 19 s of 20 s.
        (PRESS, {}, "If it is held, M_rms is 1.808"),
        (STEEP, {}, "Give nut.rating_basis"),
        (STEEP, {"nut.dynamic_load_rating": "7.242 kip", "project.decimal": "point"}, "Give nut.rating_basis"),
        (ORDINARY, {"nut.dynamic_load_rating": "27.2 kN", "nut.static_load_rating": "15.9 kN"}, "above the static"),
        (HELPED, {}, "taken to help the travel"),
        (HELPED, {"duty.move": None, "duty.motion.stroke": "90 mm", "duty.motion.process_force": "-2 kN"}, "to help"),
        (WARM, {}, "lowers its critical speed"),
        (CUTTING, {"drive.motor_peak_torque": "3.7 Nm"}, "If it acts on the ramps too"),
        (ORDINARY, {"drive": {"ratio_efficiency": 0.95, "motor_max_speed": "500 rpm"}}, "but no drive.ratio"),
        (NO_ROTOR, {"drive": {"motor_inertia": "0 kg*cm^2", "motor_rated_torque": "0.6 Nm"}}, "more than three times"),
        (ORDINARY, going("duration", (600, "40 s"), (-600, "40 s")), "stroke of 2000 mm"),
        (ORDINARY, going("travel", (600, "500 mm"), (60, "500 mm"), (-600, "700 mm")), "stroke of 1000 mm"),
        (
            changed(ORDINARY, {"mounting.buckling_length": "300 mm"}),
            going("duration", (600, "10 s"), (-600, "10 s")),
            "mounting.buckling_length",
        ),
        (ORDINARY, going("duration", (60, "0.4 s"), (-60, "0.4 s")), "stroke of 2 mm is less than one turn"),
        (ORDINARY, going("travel", (60, "2 mm"), (60, "2 mm")), "less than one turn"),
        (PRESS, {"duty.move": [{"travel": "3 mm"}, {"travel": "-3 mm"}]}, "less than one turn"),
        (HOLDING, {"nut.static_load_rating": "5.9 kN"}, "these checks fail: Static load"),
        (HOLDING, {"drive.efficiency": 0.3}, "says nothing of the force that it holds"),
        (LOWERING, {"duty.motion.deceleration": "8 m/s^2"}, "these checks fail: Static"),
        (LOWERING, {**BY_TIMES, "duty.motion.deceleration_time": "0.025 s"}, "Moves 2 stop as they start"),
        (SLOPED, {"drive.brake_torque": "0.4 Nm"}, "these checks fail: Brake"),
        (STUB, {}, "overlap by 1 mm at most"),
        (STUB, {"screw.flank_diameter": None, "screw.root_diameter": "18 mm"}, "If it is a stub thread"),
        (NEAR_THE_BEARING, {"requirements.rigidity": "150 N/µm"}, "reaches softer places"),
        (NO_ROTOR, {"drive.acceleration_time": "0.02 s"}, "the motion's own ramps count"),
        (ORDINARY, {"drive": {"margin": "50 %", "motor_rated_torque": "2.7 Nm"}}, "for the power alone"),
        (NO_ROTOR, {"drive": {"motor_inertia": "6.5 g*cm^2", "motor_rated_torque": "4.5 Nm"}}, "far too small"),
        (ORDINARY, {"nut.dynamic_load_rating": "15900 daN", "nut.static_load_rating": "27200 daN"}, "high for a ball"),
        (ORDINARY, {"screw.length": "3 m"}, "taken as supported"),
        (ORDINARY, {"requirements.life": "50 m"}, "very short way"),
        (STUB, {"drive.efficiency": 0.9}, "friction coefficient of about 0.0074"),
        (STUB, {"drive.friction_angle": "0.6 deg"}, "far too little for a sliding screw"),
        (ORDINARY, {"mounting.ends": "supported-supported", "mounting.buckling_ends": "fixed-fixed"}, "clamps both"),
        (ACME, {"drive.motor_curve": [["0 Hz", "260 oz-in"], ["400 Hz", "70 oz-in"]]}, "not a stepper's pulses"),
        (LIFT, {"drive.motor_max_speed": "30000 rpm"}, "Few motors"),
        (NO_ROTOR, {"duty.motion.cycle_time": "6000 Ms"}, "M for a million"),
        (ORDINARY, {"duty.phase": [{"force": "3/4 kN", "speed": "300 rpm"}]}, "as a fraction, 750 N"),
        (HASTY, {"duty.phase": JERKY, "drive.acceleration_time": "0.3 s"}, "as fast as a ramp of 0.1"),
        (HASTY, {"duty.phase": JERKY, "drive": {"motor_peak_torque": "0.9 Nm"}}, "these checks fail: Peak torque"),
        (ORDINARY, SWAPPED, "If the two are swapped"),
        (ORDINARY, {**SWAPPED, "bearing.static_load_rating": "2.8 kN"}, "ratings do not fit"),
        (ORDINARY, {"nut.static_load_rating": "272 kN"}, "ratings do not fit"),
        (ORDINARY, {"bearing.max_speed": "45000 rpm"}, "size of the screw"),
        (ORDINARY, {"nut.rigidity": "4000 N/µm"}, "very rigid"),
        (STUB, {"nut.length": "300 mm"}, "So long a nut"),
        (ACME, {"drive.motor_peak_torque": "26 oz-in"}, "torques do not fit"),
        (LIFT, {"drive.motor_peak_torque": "72 Nm"}, "torques do not fit"),
        (LIFT, {"drive.brake_torque": "130 Nm"}, "torques do not fit"),
        (SPRUNG, {"drive.motor_peak_torque": "2.7 Nm"}, "If it opposes the way out"),
        (SPRUNG, {"duty.motion.orientation": "-90 deg"}, "adds to the weight"),
        (CLAMPED, {"drive.brake_torque": "2.3 Nm"}, "M_br,req is 2.387"),
        (NO_ROTOR, {"drive.motor_inertia": "1.2 kg*m^2"}, "far above that of all"),
        (ACME, {"nut.permissible_pv": "24.5 N/mm^2*m/s"}, "nut.permissible_pv"),
        (ORDINARY, {"duty.phase": [{"force": "1600 dN", "speed": "300 rpm"}]}, "write daN"),
        (BALANCED, {"drive.motor_peak_torque": "2.3 Nm"}, "If it acts on the way back"),
        (ORDINARY, {"requirements.life": "5000 M"}, "M was read as metres"),
        (TIGHT, {}, "If the span is 1120 mm"),
        (SLIDE, {"duty.motion.guide_resistance": "600 N"}, "less than the guide's friction, 622"),
        (
            ORDINARY,
            {"nut.speed_factor": 10000, "screw.pitch_diameter": "26 mm", **going("duration", (390, "1 s"))},
            "If the maker means",
        ),
        (ACME, {"screw.flank_angle": "14.5 deg"}, "half the angle"),
        (STUB, {"screw.pitch": "2 mm", "nut.loaded_turns": 7}, "only nut.loaded_turns carry"),
        (
            SLIDE,
            {
                "mounting.temperature_rise": None,
                "mounting.pretension": "4 K",
                "requirements.positioning_accuracy": "30 µm",
            },
            "expects a warming",
        ),
        (ACME, {"drive.motor_curve": [["0 rpm", "45 Nm"], ["1200 rpm", "15 Nm"]]}, "twist the screw off"),
        (ORDINARY, {"drive.motor_peak_torque": "450 Nm"}, "twist the screw off"),
        (LIFT, curve(7.2, 7.2, 24), "at point 3"),
        (LIFT, curve(20, 3, 2.4), "at point 2"),
        (ORDINARY, {"screw.outer_diameter": "21.5 mm"}, "no groove"),
        (LOWERING, {"duty.move": LADEN, "nut.static_load_rating": "9 kN"}, "Move 2 has no payload"),
        (
            ORDINARY,
            {
                "duty.phase": [{**phase, "name": "Z"} for phase in UP_AND_DOWN],
                "requirements.life": "30000 h",
                "drive.brake_torque": "5 Nm",
            },
            "loads one flank both ways",
        ),
    ],
)
def test_it_gets_a_warning(design, changes, words):
    assert words in " ".join(result(changed(design, changes))["warnings"])


@pytest.mark.slow(keep=15)
@pytest.mark.parametrize(
    ("design", "changes"),
    [
        (LIFT, {"duty.motion.orientation": "horizontal"}),
        (HASTY, {"drive.motor_rated_torque": "1.5 Nm"}),
        (
            HASTY,
            {"drive.motor_rated_torque": None, "screw.journal_diameter": "6 mm", "screw.permissible_shear": "52 MPa"},
        ),
        (LIFT, {"requirements.hours_per_year": "100 h/year"}),
        (ORDINARY, {"factors": {"screw_time": "16 h", "machine_time": "24 h"}}),
        (HASTY, {"drive.screw_inertia": "1.7 kg*cm^2"}),
        (NO_ROTOR, {"drive.motor_peak_torque": "3.9 Nm"}),
        (NO_ROTOR, {"drive.motor_peak_torque": "3.8 Nm", "drive.motor_inertia": "0 kg*cm^2"}),
        (ORDINARY, {"drive": {"ratio": 3, "motor_rated_torque": "0.69 Nm"}}),
        (ORDINARY, {"drive": {"ratio": 3, "ratio_efficiency": 0.98, "motor_rated_torque": "0.68 Nm"}}),
        (PRESS, {"drive.motor_rated_torque": "1.81 Nm"}),
        (STEEP, {"nut.rating_basis": "1e6 rev"}),
        (STEEP, {"requirements.life": "7e8 in"}),
        (HELPED, {"drive.motor_peak_torque": "2 Nm"}),
        (PLAY, {"method.rigidity_load": "150 N"}),
        (CUTTING, {"drive.motor_peak_torque": "3.9 Nm"}),
        (ORDINARY, {"drive": {"ratio_efficiency": 0.95, "ratio": 1}}),
        (NO_ROTOR, {"drive": {"motor_inertia": "0 kg*cm^2", "motor_rated_torque": "0.7 Nm"}}),
        (ORDINARY, going("duration", (600, "15 s"), (-600, "15 s"))),
        (ORDINARY, going("duration", (600, "1 h"), (-60, "2 h"))),
        (ORDINARY, going("duration", (60, "1 s"), (-60, "1 s"))),
        (HOLDING, {"nut.static_load_rating": "6.1 kN"}),
        (CUTTING, {"drive.motor_peak_torque": "3.7 Nm", "duty.motion.process_force_on": "run"}),
        (WARM, {"mounting.temperature_rise": "2 K", "duty.motion.speed": "0.3 m/s"}),
        (LOWERING, {"duty.motion.deceleration": "7 m/s^2"}),
        (LOWERING, {**BY_TIMES, "duty.motion.deceleration_time": "0.03 s"}),
        (SLOPED, {"drive.brake_torque": "0.42 Nm"}),
        (STUB, {"nut.permissible_pressure": "2.3 MPa"}),
        (STUB, {"screw.pitch": "2 mm"}),
        (NEAR_THE_BEARING, {"requirements.rigidity": "130 N/µm"}),
        (ORDINARY, {"drive": {"margin": "50 %", "motor_rated_torque": "2.8 Nm"}}),
        (ORDINARY, {"drive": {"motor_inertia": "0.3 kg*cm^2", "motor_rated_torque": "4.5 Nm"}}),
        (STUB, {"drive.efficiency": 0.4, "screw.pitch": "2 mm"}),
        (ORDINARY, {"mounting.buckling_ends": "fixed-fixed"}),
        (LOWERING, {"duty.move": Z_DOWN, "duty.motion.orientation": "-90 deg"}),
        (
            PRESS,
            {
                "duty.move": [
                    {"name": "pick up", "travel": "9 mm", "force": "50 N"},
                    {"name": "put down", "travel": "-9 mm"},
                ]
            },
        ),
        (HASTY, {"duty.phase": JERKY, "drive.acceleration_time": "0.05 s"}),
        (STUB, {"screw.pitch": "2 mm", "nut.dynamic_load_rating": "1.5 kN"}),
        (ORDINARY, {**SWAPPED, "bearing.static_load_rating": "15 kN"}),
        (LIFT, {"drive.motor_peak_torque": "7.2 Nm"}),
        (ORDINARY, {"nut.dynamic_load_rating": "1612 lbf", "nut.static_load_rating": "13913 lbf"}),
        (SPRUNG, {"drive.motor_peak_torque": "2.9 Nm"}),
        (
            SPRUNG,
            {"duty.motion.orientation": "-90 deg", "duty.motion.counterforce": "-5 N", "drive.brake_torque": "3 Nm"},
        ),
        (CLAMPED, {"drive.brake_torque": "2.4 Nm"}),
        (BALANCED, {"drive.motor_peak_torque": "2.8 Nm"}),
        (TIGHT, {"duty.motion.speed": "0.2 m/s"}),
        (ORDINARY, {"duty.phase": UP_AND_DOWN}),
        (SLIDE, {"duty.motion.guide_resistance": "200 N"}),
        (ORDINARY, {"nut.speed_factor": 10000, "screw.pitch_diameter": "26 mm", **going("duration", (380, "1 s"))}),
        (STUB, {"screw.pitch": "2 mm", "nut.loaded_turns": 8}),
        (LIFT, curve(7.2, 7.2, 0.5)),
        (LIFT, curve(7.2, 5, 7, 0)),
        (ORDINARY, {"screw.outer_diameter": "24 mm"}),
        (LOWERING, {"duty.move": [{**LADEN[0], "dwell": "1 s"}, *LADEN[1:]], "nut.static_load_rating": "9 kN"}),
    ],
)
def test_its_harmless_twin_gets_none(design, changes):
    assert result(changed(design, changes))["warnings"] == []


@pytest.mark.parametrize(("step", "warned"), [(0.01, True), (1, False)])
def test_a_trace_whose_ramp_would_overload_the_motor(step, warned, tmp_path):
    speeds = [0, 1800, 1800, 0, 0]
    rows = "".join(f"{at * step},0.5,{speed}\n" for at, speed in enumerate(speeds))
    (tmp_path / "trace.csv").write_text(f"time [s],force [kN],speed [rpm]\n{rows}")
    design = changed(HASTY, {"duty": {"file": "trace.csv"}, "drive": {"motor_peak_torque": "1.5 Nm"}})
    assert ("these checks fail: Peak torque" in " ".join(result(design, tmp_path)["warnings"])) == warned


@pytest.mark.parametrize(("target", "rise", "warned"), [(-100, None, True), (-2, None, False), (-18, "3 K", False)])
def test_a_specified_lead_deviation_that_misses_the_accuracy(target, rise, warned, tmp_path):
    rows = "".join(f"{x},{target * x / 500}\n" for x in range(0, 501, 50))
    (tmp_path / "lead.csv").write_text(f"position [mm],deviation [µm]\n{rows}", "utf-8")
    design = {
        "screw": {"nominal_diameter": "25 mm", "lead": "5 mm", "tolerance_class": "5", "thread_length": "500 mm"},
        "measurement": {"file": "lead.csv", "target": f"{target} µm"},
        "requirements": {"positioning_accuracy": "30 µm"},
    }
    warnings = result(changed(design, {"mounting.temperature_rise": rise}), tmp_path)["warnings"]
    assert ("specified to deviate" in " ".join(warnings)) == warned


@pytest.mark.parametrize(("more", "assumed"), [({}, True), ({"ratio_efficiency": 0.95}, False)])
def test_a_gear_without_losses_is_named_as_an_assumption(more, assumed):
    design = changed(ORDINARY, {"drive": {"ratio": 3, "motor_rated_torque": "2 Nm", **more}})
    assert ("loses nothing" in str(result(design))) == assumed


def test_a_force_that_ends_before_its_dwell_is_named_as_an_assumption():
    assert "not held in the dwell" in str(result(PRESS))
    assert "not held in the dwell" not in str(result(SLIDE))


@pytest.mark.parametrize(("end", "words"), [(2000, "stroke of 2000 mm"), (700, ""), (3, "less than one turn")])
@pytest.mark.parametrize("speed", ["", ",300"])
def test_the_length_of_a_curve_is_held_against_the_shaft_and_the_lead(end, words, speed, tmp_path):
    rows = "".join(f"{end * at / 10},{at * 100 - 250}{speed}\n" for at in [*range(11), *range(9, -1, -1)])
    (tmp_path / "curve.csv").write_text(f"position [mm],force [N]{speed and ',rpm'}\n{rows}")
    warnings = " ".join(result(changed(ORDINARY, {"duty": {"file": "curve.csv"}}), tmp_path)["warnings"])
    assert words in warnings if words else not warnings


@pytest.mark.parametrize(("duration", "assumed"), [("40 s", True), ("15 s", False)])
def test_a_phase_that_outlasts_the_shaft_is_named_as_several_strokes(duration, assumed):
    assert ("several strokes" in str(result(changed(ORDINARY, going("duration", (600, duration)))))) == assumed


@pytest.mark.parametrize(
    ("changes", "words", "not_words"),
    [
        ({"mounting.ends": "supported-free"}, "write one of", "did you mean"),
        ({"mounting.ends": "fixed-suported"}, 'did you mean "fixed-supported"', "fixed-free?"),
        ({"duty.motion.cycle_time": "0.1 s", "duty.motion.orientation": "vertical"}, "longer than the cycle", "M_rms"),
        ({"drive.counts_per_revolution": "1.8 deg"}, "a bare number", "unit none"),
        ({"duty.motion.mass": "60 lbf"}, "lb was perhaps meant", "use the unit"),
        ({"duty": {"phase": [{"force": "1 N", "travel": "1 m", "duration": "1 s"}]}}, "[1].travel", "[1].share"),
        ({"requirements.life": "30 M cycles"}, "30e6 cycles", "perhaps"),
        ({"screw.lead": "5 rev/in"}, "TPI", "perhaps"),
    ],
)
def test_a_refusal_does_not_lead_astray(changes, words, not_words):
    said = str(refusal(changed(NO_ROTOR, changes)))
    assert (words in said, not_words in said) == (True, False)


def test_the_moves_that_go_up_are_named():
    assert "these moves go up: 1." in str(result(LOWERING))


@pytest.mark.parametrize(("friction", "assumed"), [(0.2, True), (None, False)])
def test_a_friction_coefficient_on_a_vertical_axis_is_said_to_add_nothing(friction, assumed):
    assert ("adds no force" in str(result(changed(LIFT, {"duty.motion.friction_coefficient": friction})))) == assumed


def test_a_data_sheets_curve_is_read_by_its_peak_torque(tmp_path):
    (tmp_path / "c.csv").write_text("speed [rpm],continuous torque [Nm],peak torque [Nm]\n0,2,7\n5000,1,7")
    found = result(changed(LIFT, {"drive.motor_curve": "c.csv"}), tmp_path)
    assert found["checks"]["motor_curve"]["utilisation"] == pytest.approx(1.3 * found["results"]["M_peak"]["value"] / 7)
    assert "“continuous torque [Nm]”" in str(found["warnings"])


@pytest.mark.parametrize("spelling", ["ms⁻¹", "ms-1", "ms^-1"])
def test_metres_a_second_may_be_run_together(spelling):
    found = result(changed(NO_ROTOR, {"duty.motion.speed": f"0.02 {spelling}"}))
    assert found["results"]["n_max"]["value"] == pytest.approx(240)


def test_the_moves_without_a_payload_are_named():
    assert "carry no payload: 2, 3." in str(result(changed(LOWERING, {"duty.move": LADEN})))


def test_a_process_force_is_said_to_act_one_way():
    assert "only on the way out" in str(result(CUTTING))


def test_a_payload_in_a_dwell_alone_leaves_the_moves_named_as_unladen():
    moves = [{"travel": "400 mm", "dwell": "1 s", "dwell_payload": "50 kg"}, {"travel": "-400 mm"}]
    assert "carry no payload: 1, 2." in str(result(changed(LOWERING, {"duty.move": moves})))


@pytest.mark.parametrize(("buckling", "assumed"), [("fixed-fixed", True), (None, False)])
def test_a_free_end_that_is_held_for_buckling_needs_a_guided_nut(buckling, assumed):
    design = changed(ORDINARY, {"mounting.ends": "fixed-free", "mounting.buckling_ends": buckling})
    assert ("keeps the nut in line" in str(result(design))) == assumed
