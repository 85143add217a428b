"""Values with a range: how they are typed, and that a verdict holds over all of it."""

import itertools
import json
import math
import random
from dataclasses import replace

import numpy as np
import pint
import pytest
from support import changed, document, example, inner_design, phases, refusal, result, write
from support.random_axes import random_axis
from support.random_designs import typed
from support.readback import recomputed_lines
from support.sheets import latex, sheet, solved, step

from ballscrew_doc import from_dict
from ballscrew_doc.core.model.ranges import Limits
from ballscrew_doc.core.runs.batch import Batch
from ballscrew_doc.report.lines.checks import suggested_fix
from ballscrew_doc.report.writers.html import render_html

LIFT = {name: table for name, table in example("lift-with-tolerances").items() if name != "load_case"}
RESONANCE = "1/sqrt((1 - r^2)^2 + (2*D*r)^2)"


def checked(given, *steps, condition):
    return sheet(given, *steps, check=[{"id": "c", "condition": condition}])


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("220 kg ± 22 kg", (220, 198, 242)),
        ("220 ± 22 kg", (220, 198, 242)),
        ("(220 ± 22) kg", (220, 198, 242)),
        ("220 kg ±22", (220, 198, 242)),
        ("220 kg +/- 10 %", (220, 198, 242)),
        ("-2 kN +- 500 N", (-2, -2.5, -1.5)),
        ("-2 kN ± 10 %", (-2, -2.2, -1.8)),
        ("0,01 ± 0,005", (0.01, 0.005, 0.015)),
        ("0.9 ± 5 %", (0.9, 0.855, 0.945)),
        ("1e-3 m ± 2e-4 m", (1e-3, 8e-4, 12e-4)),
        ("29.5 mm +0.1/-0.3 mm", (29.5, 29.2, 29.6)),
        ("29.5 −0.3/+0.1 mm", (29.5, 29.2, 29.6)),
        ("20 mm +21 µm/0 µm", (20, 20, 20.021)),
        ("20 mm 0/-0.1", (20, 19.9, 20)),
        ("2 m/s +10/-5 %", (2, 1.9, 2.2)),
        ("20 °C ± 5 K", (20, 15, 25)),
        ("20 °C ± 9 °F", (20, 15, 25)),
        ({"value": "30 %", "min": "25 %", "max": "40 %"}, (30, 25, 40)),
        ({"value": "2 m", "max": "2500 mm"}, (2, 2, 2.5)),
    ],
)
def test_a_range_as_people_write_it(typed, expected):
    found = result(sheet({"x": typed}, step("y", "x")))["ranges"]["given.x"]
    assert (found["value"], found["min"], found["max"]) == pytest.approx(expected)


@pytest.mark.parametrize("typed", ["1-1/2 in", "3/8 in", "1e-3 1/s", "5 kg m^-2/s", "2 1/min"])
def test_a_fraction_or_a_unit_is_no_range(typed):
    assert "ranges" not in result(sheet({"x": typed}, step("y", "x")))


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("30 % ± 5 %", 'min = "27 %"'),
        ("30 ± 5 %", "percentage points"),
        ("20 °C ± 5 %", "absolute temperature"),
        ("20 mm +0.041/+0.020 mm", "outside its range"),
        ({"value": 3, "min": 4, "max": 5}, "outside its range"),
        ("20 mm +0.041/+0.020 mm", 'value = "20.0305 mm", min = "20.02 mm", max = "20.041 mm"'),
        ({"value": 3, "min": 5, "max": 2}, "swap the two"),
        ({"min": 2, "max": 5}, "no nominal value"),
        ("400 ± 10 % kg", "400 kg ± 10 %"),
        *((typed, "20 mm +0.2/0 mm") for typed in ("19..21 mm", "19 to 21 mm", "20 mm +0.2")),
        ("20 mm ± 1 kg", "tolerance does not fit"),
        ("20 mm ± -1 mm", "remove the minus"),
        ({"value": "2 m ± 1 mm", "max": "3 m"}, "keep one"),
        ({"value": "20 °C", "max": "300 K"}, "one unit"),
        ({"value": [1, 2], "max": 3}, "each row"),
    ],
)
def test_a_range_that_cannot_be_meant_is_refused(typed, message):
    assert message in refusal(sheet({"x": typed}, step("y", "x")))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"mounting.ends": {"value": "fixed-free", "max": "fixed-fixed"}}, "a word or a count"),
        ({"screw.count": "2 ± 1"}, "a word or a count"),
        ({"drive.efficiency": "0.95 ± 0.1"}, "at most 1"),
        ({"given": {f"x{n}": "1 ± 0.1" for n in range(50)}}, "more than 50 ranges"),
    ],
)
def test_an_axis_refuses_what_has_no_range(changes, message):
    assert message in refusal(changed(LIFT, changes))


def test_a_tolerance_stack():
    given = {"a": "50 ± 0.2 mm", "b": "20 ± 0.1 mm", "c": "29.5 mm +0.1/-0.3 mm"}
    found = result(checked(given, step("gap", "a - b - c", "mm"), condition="gap >= '0.15 mm'"))
    gap, check = found["results"]["gap"], found["checks"]["c"]
    assert [gap[name] for name in ("value", "min", "max", "middle", "rss")] == pytest.approx([0.5, 0.1, 1.1, 0.6, 0.3])
    assert gap["shares"] == pytest.approx({"given.a": 4 / 9, "given.b": 1 / 9, "given.c": 4 / 9})
    assert (found["verdict"], check["utilisation"], check["nominal_utilisation"]) == ("fail", pytest.approx(1.5), 0.3)
    assert [one["value"] for one in check["worst"].values()] == [49.8, 20.1, 29.6]


@pytest.mark.parametrize("damping", [0.05, 1e-4])
def test_a_resonance_inside_a_range_is_found_and_guaranteed(damping):
    given = {"r": {"value": 0.7, "min": 0.6, "max": 1.5}, "D": damping}
    design = checked(given, step("V", RESONANCE), condition="V <= 3")
    found = result(design)
    assert found["results"]["V"]["max"] == pytest.approx(1 / (2 * damping * math.sqrt(1 - damping**2)), rel=1e-3)
    assert (found["verdict"], found["results"]["V"]["guaranteed"]) == ("fail", True)
    assert "far from linear" in render_html(document(design))


def test_a_spike_that_no_sample_meets_fails_the_check():
    spike = step("y", "1 + 5*exp(-((x - 0.731234)/0.00001)^2)")
    assert result(checked({"x": "0.5 ± 0.5"}, spike, condition="y <= 2"))["verdict"] == "fail"


def test_an_input_that_stands_twice_is_one_input():
    found = result(checked({"D": "30 ± 0.5 mm"}, step("d", "D"), step("y", "D - d", "mm"), condition="y <= '0 mm'"))
    assert (found["results"]["y"]["min"], found["results"]["y"]["max"], found["verdict"]) == (0, 0, "pass")


def test_a_search_is_never_called_a_guarantee():
    root = result(checked({"a": "2 ± 1"}, solved("y", "y^5 + y == a", between=[0, 9]), condition="y < 2"))
    axis = result(LIFT)
    entries = [root["results"]["y"], root["checks"]["c"], axis["results"]["L_h"], axis["checks"]["life"]]
    assert [one["guaranteed"] for one in entries] == [False] * 4
    assert "guaranteed" not in render_html(document(LIFT))


@pytest.mark.parametrize("formula", ["sqrt(1 - 2*m)", "sqrt((m - 0.40123)^2 - 1e-12)"])
def test_a_point_with_no_value_lets_no_check_pass_that_rests_on_it(formula):
    checks = [{"id": "on", "condition": "x <= 9"}, {"id": "beside", "condition": "m <= 9"}]
    found = result(sheet({"m": "0.45 ± 0.1"}, step("x", formula), check=checks))
    assert (found["verdict"], [one["status"] for one in found["checks"].values()]) == (
        "incomplete",
        ["skipped", "pass"],
    )
    assert (found["warning_ids"], "given.m = " in found["warnings"][0]) == (["no-value-in-range"], True)


def test_rows_of_phases_and_lists_have_ranges():
    listed = phases((2000, 300, 50), (4000, 100, 50))
    listed[0]["force"] = "2 kN +3/-1 kN"
    assert result({"screw": {"lead": "5 mm"}, "duty": {"phase": listed}})["results"]["F_max"]["max"] == 5000
    found = result(checked({"F": ["2 kN ± 60 %", "3 kN"]}, step("S", "sum(F)", "kN"), condition="F <= '3.1 kN'"))
    assert (found["results"]["S"]["max"], list(found["checks"]["c"]["worst"])) == (6.2, ["given.F[1]"])
    assert found["verdict"] == "fail"


def test_an_axis_has_the_extremes_of_its_corners_each_calculated_alone():
    ends = {
        "duty.motion.mass": ("198 kg", "242 kg"),
        "duty.motion.guide_resistance": ("30 N", "120 N"),
        "nut.preload": ("475 N", "1140 N"),
        "drive.efficiency": (0.86, 0.94),
    }
    corners = [result(changed(LIFT, dict(zip(ends, one, strict=True)))) for one in itertools.product(*ends.values())]
    found = result(LIFT)
    for name in ("L_h", "M_peak", "M_rms"):
        values = [corner["results"][name]["value"] for corner in corners]
        assert (found["results"][name]["min"], found["results"][name]["max"]) == pytest.approx(
            (min(values), max(values))
        )
    assert found["results"]["F_max"]["max"] == pytest.approx(242 * (9.80665 + 4) + 120)


@pytest.mark.slow
def test_a_worst_point_is_worked_through_although_no_range_moves_the_governing_check():
    design = checked({"F": "2 kN ± 10 %", "v": "9 m/s"}, condition="F <= '4 kN'")
    design["check"].append({"id": "speed", "condition": "v <= '10 m/s'"})
    assert "worked through" in render_html(document(design))


@pytest.mark.slow
def test_a_suggested_fix_holds_over_the_range():
    calculation = inner_design(changed(LIFT, {"drive.motor_peak_torque": "10 N*m"})).calculate()
    _, new = suggested_fix(calculation, calculation.governing).change
    assert result(changed(LIFT, {"drive.motor_peak_torque": f"{new.value} N*m"}))["verdict"] == "pass"
    assert new.value < 1.01 * result(LIFT)["results"]["M_peak"]["max"]


def test_a_reading_that_fails_only_at_the_worst_point_is_an_open_question():
    def questions(speed):
        given = {"Omega": speed, "k": "10000 N/m", "m": "1 kg"}
        return result(checked(given, step("r", "Omega/sqrt(k/m)"), condition="r <= 0.8"))["open_questions"]

    assert (questions("700 rpm"), questions("700 rpm ± 20 %")) == ([], ["two-pi"])


def test_sweep_and_solve_move_the_range_with_the_value(cli, tmp_path):
    design = write(tmp_path / "a.toml", checked({"F": "1 kN ± 10 %"}, step("y", "2*F", "kN"), condition="y <= '10 kN'"))
    cli("sweep", design, "--vary", "given.F=4.5;4.6 kN", "-o", tmp_path / "s.csv")
    rows = (tmp_path / "s.csv").read_text("utf-8-sig").splitlines()[1:]
    assert ["pass" in rows[0], "fail" in rows[1]] == [True, True]
    answer = json.loads(cli("solve", design, "--for", "given.F", "--target", "y = 10 kN", "--json").out)
    assert answer["verdict"] == "fail"


def test_select_judges_each_row_at_its_worst_and_in_each_case(cli, tmp_path):
    (tmp_path / "c.csv").write_text("designation,static_load_rating [kN]\nA,2.1\nB,2.3\nC,3.4\n", "utf-8")
    (tmp_path / "shared.toml").write_text('[nut]\nstatic_load_rating = "1 kN"\n', "utf-8")
    duty = {"phase": [{"force": "1 kN ± 10 %", "speed": "100 rpm"}]}
    design = {"include": ["shared.toml"], "screw": {"lead": "5 mm"}, "duty": duty}
    jam = {"name": "Jam", "duty": {"phase": [{"force": "1.5 kN ± 10 %", "speed": "1 rpm"}]}}
    winners = [
        json.loads(cli("select", write(tmp_path / "a.toml", one), tmp_path / "c.csv", "--json").out)["winner"]
        for one in (design, design | {"load_case": [jam]})
    ]
    assert winners == ["B", "C"]


def test_from_python_with_quantities():
    metre = pint.UnitRegistry().m
    design = sheet({"a": {"value": 2 * metre, "min": 1 * metre, "max": 4 * metre}}, step("A", "a^2", "m^2"))
    assert [one.magnitude for one in from_dict(design).calculate().extremes("A")] == [1, 16]


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_governing_point_is_worked_through(language):
    source = latex(example("tolerance-stack"), language)
    assert recomputed_lines(source) == 2
    assert "14.88" in source.replace("{,}", ".")


def test_diff_shows_a_changed_range(cli, tmp_path):
    old, new = (write(tmp_path / f"{n}.toml", sheet({"a": f"5 ± {n} mm"}, step("y", "a", "mm"))) for n in (1, 2))
    cli("diff", old, new, "-o", tmp_path / "d.json")
    changes = json.loads((tmp_path / "d.json").read_text("utf-8"))
    assert [one["name"] for one in (*changes["inputs"], *changes["results"])] == [
        "given.a (min)", "given.a (max)", "y (min)", "y (max)",
    ]  # fmt: skip


TERMS = (
    "({} + {})",
    "({} - {})",
    "({} * {})",
    "({} / (2 + {}**2))",
    "sin(3 * {})",
    "abs({})",
    "exp(-{}**2)",
    "minimum_({}, {})",
)


def random_formula(chance, depth=3):
    if not depth:
        return chance.choice("abc")
    return chance.choice(TERMS).format(random_formula(chance, depth - 1), random_formula(chance, depth - 1))


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("seed", range(30))
def test_no_drawn_point_lies_outside_the_extremes_of_a_sheet(seed):
    chance = random.Random(seed)
    formula, middles = random_formula(chance), {name: round(chance.uniform(-2, 2), 2) for name in "abc"}
    given = {name: f"{middle} ± 1" for name, middle in middles.items()}
    found = result(sheet(given, step("y", formula.replace("minimum_", "min"))))["results"]["y"]
    drawn = {
        name: middle + np.random.default_rng([seed, ord(name)]).uniform(-1, 1, 20000)
        for name, middle in middles.items()
    }
    values = eval(formula, {"sin": np.sin, "exp": np.exp, "minimum_": np.minimum, **drawn})
    slack = 1e-3 * max(abs(found["min"]), abs(found["max"]))
    assert found["min"] - slack <= values.min() <= values.max() <= found["max"] + slack


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_no_drawn_point_fails_a_check_that_was_reported_to_pass(seed):
    plain, chance = inner_design(typed(random_axis(seed))), random.Random(seed)
    numbers = [
        s
        for s, one in plain.given.items()
        if hasattr(s, "domain") and not s.index and not s.domain.integer and one.value
    ]
    limits = {
        s: Limits(*sorted(plain.given[s].value * f for f in (0.85, 1.15)))
        for s in chance.sample(numbers, min(14, len(numbers)))
    }
    given = {s: replace(one, limits={None: limits[s]}) if s in limits else one for s, one in plain.given.items()}
    design = replace(plain, given=given)
    passing = [one for one in design.calculate().outcomes if one.status == "pass"]
    batch, draw = Batch(3000), np.random.default_rng(seed)
    changes = {one.place: draw.uniform(one.limits.low, one.limits.high, 3000) for one in design.ranges}
    plain.add_to(batch, np.arange(3000), changes, [])
    assert len(design.ranges) > 3
    for outcome in passing:
        assert "fail" not in batch.statuses_of(outcome.check.id), outcome.check.id
        assert not (batch.ratios(outcome.check.id) > (outcome.ratio or np.inf) * 1.001).any(), outcome.check.id


def test_a_share_of_a_phase_has_no_range():
    rows = phases((900, 100, 40), (500, 200, 60))
    rows[0]["share"] = {"value": "40 %", "min": "30 %"}
    assert "add up to 100 %" in refusal(LIFT | {"duty": {"phase": rows}, "load_case": []})


@pytest.mark.parametrize("typed", ["20 kN ± 1.500 N", {"value": "1 N", "max": "1.500 N"}])
def test_a_limit_with_two_readings_is_warned_of(typed):
    assert "was read as 1.5 N, not as 1500 N" in result(sheet({"x": typed}, step("y", "x")))["warnings"][0]


@pytest.mark.parametrize(
    ("typed", "is_warned"), [("20 H7", True), ("20 mm h6", True), ("2 m6", False), ("2 cm6", False)]
)
def test_a_fit_is_not_silently_a_unit(typed, is_warned):
    assert bool(result(sheet({"x": typed}, step("y", "x")))["warnings"]) == is_warned


@pytest.mark.parametrize("condition", ["x != 1.23456789", "abs(x - 1.23456789) >= 1e-8"])
def test_a_check_that_fails_at_a_single_point_fails(condition):
    assert result(checked({"x": {"value": 1, "max": 2}}, condition=condition))["verdict"] == "fail"


def test_a_sweep_of_a_sheet_says_that_it_only_searches(cli, tmp_path):
    write(tmp_path / "a.toml", checked({"x": "1 ± 0.1", "y": 1}, condition="x*y <= 2"))
    ended = cli("sweep", "a.toml", "--vary", "given.y=1;2", "-o", "s.csv")
    assert "sweep-only-searches" in ended.out + ended.err
