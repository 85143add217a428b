"""Each other reading is calculated, and what it changes decides what is said."""

import math

import pytest
from support import changed, document, inner_design, phases, refusal, result, values, write
from support.axes import ORDINARY
from support.sheets import sheet, step
from support.tables import calculated

from ballscrew_doc.core.runs.run import Run
from ballscrew_doc.design.tables import reader
from ballscrew_doc.report.document import Banner
from ballscrew_doc.report.lines.checks import suggested_fix

# (15.9/2)³ million revolutions at 300 rpm, half of them on each flank, are 55829 h; 2^-0.9 of that if both count.
BOTH_WAYS = changed(ORDINARY, {"duty.phase": phases((2000, 300, 50), (-2000, 300, 50)), "requirements.life": "45000 h"})
LIFTS_OFF = changed(ORDINARY, {"nut.preload": "300 N", "requirements.life": "5000 h"})
SLIDING = {
    "type": "sliding",
    "nominal_diameter": "8 mm",
    "lead": "8 mm",
    "length": "350 mm",
    "friction_coefficient": 0.15,
}
LIFT = {
    "screw": SLIDING,
    "drive": {"motor_inertia": "0.06 kg*cm^2", "motor_peak_torque": "0.37 N*m", "brake_torque": "0.45 N*m"},
    "duty": {
        "motion": {
            "mass": "20 kg",
            "orientation": "vertical",
            "stroke": "200 mm",
            "speed": "20 mm/s",
            "acceleration": "0.2 m/s^2",
        }
    },
}
SPRING = {"k": "1000 N/m", "m": "1 kg", "Omega": "300 rpm"}
HEAT = {"Q": "4.2 kJ", "c": "4.2 kJ/(kg*K)", "T_gain": "20 °C"}


def checked(condition, given, *steps):
    return sheet(given, *steps, check=[{"id": "c", "condition": condition}])


def test_a_default_that_fails_a_check_the_other_way_is_an_open_question():
    found = result(BOTH_WAYS)
    assert (found["verdict"], found["open_questions"], found["warning_ids"]) == ("pass", *[["load-directions"]] * 2)
    assert "Life (150 % in place of 80.6 %)" in found["warnings"][0]
    en, de = (next(b for b in document(BOTH_WAYS, one).blocks if isinstance(b, Banner)) for one in ("en", "de"))
    assert en.text == "PASS, with 1 open question"
    assert de.text == "ERFÜLLT, mit 1 offenen Frage"


def test_a_default_that_only_changes_results_is_an_assumption():
    found = result(changed(BOTH_WAYS, {"requirements.life": "20000 h"}))
    assert found["warnings"] == []
    assert "If both count, F_m is 1954 N in place of 1587 N" in str(found["assumptions_in_words"])


@pytest.mark.parametrize("design", [ORDINARY, changed(BOTH_WAYS, {"method.load_directions": "larger"})])
def test_nothing_is_said_if_nothing_changes_or_the_key_is_given(design):
    found = result(design)
    assert (found["warnings"], "If both count" in str(found)) == ([], False)


@pytest.mark.parametrize(
    ("design", "id", "settled"),
    [
        (LIFT, "thread-starts", {"screw.starts": 1}),
        (LIFT, "thread-starts", {"screw.pitch": "8 mm"}),
        (
            changed(LIFT, {"screw.starts": 1, "duty.motion.orientation": None, "drive.motor_peak_torque": "0.1 Nm"}),
            "orientation",
            {"duty.motion.orientation": "horizontal"},
        ),
        (changed(ORDINARY, {"duty.phase": phases(("3.500", 300, 100))}), "thousands-mark", {"project.decimal": "."}),
        (changed(ORDINARY, {"mounting.stroke": "4000 mm"}), "stroke-exceeds-span", {"mounting.moving_supports": True}),
        (
            changed(ORDINARY, {"drive": {"ratio": 0.5, "motor_max_speed": "400 rpm"}}),
            "ratio-below-one",
            {"accept": [{"warning": "ratio-below-one", "because": "It steps up."}]},
        ),
        (
            checked("m <= '0.02 kg'", HEAT, step("m", "Q/(c*T_gain)", "kg")),
            "temperature-kind",
            {"given.T_gain": {"value": "20 °C", "kind": "temperature"}},
        ),
        (
            checked("r <= 0.7", SPRING, step("r", "Omega/sqrt(k/m)")),
            "two-pi",
            {"step": [step("w", "sqrt(k/m)", "rad/s"), step("r", "Omega/w")]},
        ),
        (checked("Omega*sqrt(m/k) <= 0.7", SPRING), "two-pi", {"given.Omega": "31 rad/s"}),
    ],
)
def test_each_question_is_asked_and_its_key_settles_it(design, id, settled):
    assert result(design)["open_questions"] == [id]
    assert result(changed(design, settled))["warnings"] == []


def test_the_other_reading_of_a_ratio_of_frequencies_has_its_two_pi_inside():
    (warning,) = result(sheet(SPRING, step("V", "1/(1 - (Omega/sqrt(k/m))^2)")))["warnings"]
    assert f"V is {1 / (1 - (10 * math.pi) ** 2 / 1000):.2f} in place of {1 / (1 - 25 / 1000):.3f}" in warning


@pytest.mark.parametrize(
    ("formula", "unit", "is_warned"),
    [
        ("pi*d^3/16*tau*n", "kW", True),
        ("tau*n*(d^4 - (d/2)^4)*pi/(16*d)", "kW", True),
        ("pi*d^3/16*tau*2*pi*n", "kW", False),
        ("2*pi*n*tau*d^3/5", "kW", False),
        ("tau*d^3/5*n*2*pi", "kW", False),
        ("(pi*d*n)^2", "m^2/s^2", False),
        ("x*'60 s'/'1 min'", "1/min", False),
        ("x", "rpm", True),
        ("n*'3 s'", None, False),
        ("d/1000", "µm", False),
        ("d/1000", "m", True),
    ],
)
def test_a_section_takes_its_pi_and_a_rate_stays_a_rate(formula, unit, is_warned):
    given = {"d": "100 mm", "tau": "50 MPa", "n": "3000 rpm", "x": "2 1/s"}
    assert bool(result(sheet(given, step("y", formula, unit)))["warnings"]) == is_warned


def test_a_row_that_may_be_a_total_is_calculated_both_ways():
    table = "name,force [N],speed [rpm],duration [s]\nRough,2000,500,5\nFinish,1000,500,5\nTotal depth pass,2000,500,10"
    axis = {**{f"{t}.{k}": v for t in ("screw", "nut") for k, v in ORDINARY[t].items()}, "requirements.life": "25000 h"}
    assert calculated(table, axis)["open_questions"] == ["total-row"]
    kept = calculated(table, {**axis, "duty.keep_rows": ["Total depth pass"]})
    assert kept["results"]["L_h"]["value"] == pytest.approx(15.9**3 / 6.25 * 1e6 / 30000)
    assert kept["warnings"] == calculated(table, {**axis, "duty.skip_rows": [4]})["warnings"] == []


def test_a_table_is_not_read_again_for_a_question_about_a_key(monkeypatch):
    reads, read = [], reader._Reader.read
    monkeypatch.setattr(reader._Reader, "read", lambda self: reads.append(self) or read(self))
    found = calculated("force [N],speed [rpm]\n100,300", {"nut.dynamic_load_rating": "15.900 N"})
    assert ("not as 15900 N. If the latter" in str(found["warnings"]), len(reads)) == (True, 1)


def test_a_trial_that_keeps_values_agrees_with_a_run_from_the_start():
    design = inner_design(changed(LIFT, {"drive.ratio": 2, "nut.length": "20 mm"}))
    run = Run(design.model, design.inputs())
    results = [symbol for symbol in run.results() if not run.gap(symbol)]
    for symbol in (one for one in run.values if one.key and not one.index):
        changes = {symbol: run.values[symbol] * 0.9}
        kept, fresh = run.trial(changes), Run(design.model, run.inputs.with_values(changes))
        assert [kept.gap(s) is None and kept.values[s] for s in results] == [
            fresh.gap(s) is None and fresh.values[s] for s in results
        ]


def test_an_accepted_warning_moves_and_is_printed_with_its_reason(cli, tmp_path):
    accepted = changed(LIFTS_OFF, {"accept": [{"warning": "preload-lifts-off", "because": "Roughing <only>."}]})
    found = result(accepted)
    assert (found["warnings"], found["accepted"][0]["because"]) == ([], "Roughing <only>.")
    assert "Accepted because: " in str(document(accepted).blocks)
    for command in (["check"], ["report", "-o", "out.html"]):
        statuses = [
            cli(*command, write(tmp_path / "d.toml", one), "--fail-on-warning").status for one in (LIFTS_OFF, accepted)
        ]
        assert statuses == [1, 0]
    assert "[preload-lifts-off]" in cli("check", write(tmp_path / "d.toml", LIFTS_OFF)).out


@pytest.mark.parametrize(
    ("design", "id", "words"),
    [
        (ORDINARY, "preload-lifts-off", "Remove the entry."),
        (LIFTS_OFF, "preload-lift-off", 'Is warning = "preload-lifts-off" meant?'),
        (changed(ORDINARY, {"requirements.life": "90000 h"}), "life", "a check cannot be accepted"),
    ],
)
def test_an_accept_that_matches_nothing_is_warned_of(design, id, words):
    found = result(changed(design, {"accept": [{"warning": id, "because": "I say so."}]}))
    assert (found["warning_ids"][-1], found["verdict"]) == ("accept-matches-nothing", result(design)["verdict"])
    assert words in found["warnings"][-1]


def test_an_accept_needs_its_reason():
    assert 'because = "..."' in refusal(changed(LIFTS_OFF, {"accept": [{"warning": "preload-lifts-off"}]}))


def test_a_torque_on_a_sliding_screw_loses_the_friction_of_thread_and_collar():
    screw = {
        "type": "sliding",
        "nominal_diameter": "24 mm",
        "lead": "5 mm",
        "flank_angle": "0 deg",
        "friction_coefficient": 0.15,
    }
    bearing, duty = (
        {"collar_diameter": "55 mm", "collar_friction": 0.16},
        {"phase": [{"torque": "20 Nm", "speed": "10 rpm"}]},
    )
    arm = 21.5 / 2 * (5 + math.pi * 0.15 * 21.5) / (math.pi * 21.5 - 0.15 * 5) + 0.16 * 55 / 2
    found = values({"screw": screw, "bearing": bearing, "duty": duty})
    assert (found["F_max"], found["M_a"]) == pytest.approx((20000 / arm, 20))


@pytest.mark.parametrize(("speed", "force"), [(-30, 3000), (30, 7000)])
def test_the_lowering_torque_takes_the_force_that_is_lowered(speed, force):
    screw = {**SLIDING, "nominal_diameter": "40 mm", "lead": "7 mm", "flank_angle": "0 deg"}
    arm = 36.5 / 2 * (math.pi * 0.15 * 36.5 - 7) / (math.pi * 36.5 + 0.15 * 7)
    found = values({"screw": screw, "duty": {"phase": phases((7000, 30, 50), (3000, speed, 50))}})
    assert found["M_lower"] == pytest.approx(force * arm / 1000)


def test_a_mass_in_the_place_of_a_force_is_refused_with_the_spelling_that_works():
    assert "gf·cm was perhaps meant" in refusal(changed(ORDINARY, {"drive.motor_peak_torque": "4400 g-cm"}))
    assert "write lbf" in refusal(checked("s <= '60 psi'", {"W": "100 lb", "A": "2 in^2"}, step("s", "W/A")))


@pytest.mark.parametrize(("moving", "is_offered"), [(False, False), (True, True)])
def test_no_span_is_offered_that_is_shorter_than_the_stroke(moving, is_offered):
    motion = {"mass": "20 kg", "stroke": "2400 mm", "speed": "1 m/s", "acceleration_time": "0.3 s"}
    changes = {"screw.lead": "20 mm", "mounting.unsupported_length": "2500 mm", "mounting.moving_supports": moving}
    calculation = inner_design(changed(ORDINARY, {**changes, "duty": {"motion": motion}})).calculate()
    (failed,) = (one for one in calculation.outcomes if one.check.id == "critical_speed" and not one.passed)
    assert (suggested_fix(calculation, failed).change is not None) == is_offered


def test_a_fix_names_the_checks_that_it_makes_fail():
    design = sheet({"a": 2}, check=[{"id": "low", "condition": "a <= 1"}, {"id": "high", "condition": "a >= 1.5"}])
    calculation = inner_design(design).calculate()
    assert "These checks then fail: high." in str(suggested_fix(calculation, calculation.outcomes[0]).advice)


@pytest.mark.parametrize(
    ("formula", "advice"), [("pi*n/30", "write 2*pi*n in place of pi*n/30"), ("pi*n", "multiplied by π alone")]
)
def test_the_advice_on_a_conversion_leads_to_the_right_number(formula, advice):
    assert advice in " ".join(result(sheet({"n": "1450 rpm"}, step("omega", formula, "rad/s")))["warnings"])
