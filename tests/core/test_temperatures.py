"""Points on a temperature scale, and differences."""

import math

import pytest
from support import changed, document, example, refusal, result, values, write

from ballscrew_doc.report.writers.tex import render_tex

GIVEN = {
    "T": "40 °C", "T_1": "126.85 °C", "T_2": "26.85 °C", "T_F": "212 °F", "T_K": "300 K", "dT": "20 °C",
    "T_rise": "9 °F", "x": "5 K", "alpha": "12e-6/K", "l": "1 m", "R": "287 J/(kg*K)", "P": "200 W",
    "R_th": "0.5 K/W", "sigma": "5.67e-8 W/(m^2*K^4)", "m_1": "1 kg", "m_2": "3 kg", "r": 8, "T_0": "273.15 K",
    "hot": "155 K", "cold": "-20 °C", "said": {"value": "40 °C", "kind": "temperature"},
    "T_cold": "250 K", "span": {"value": "40 °C", "kind": "difference"},
}  # fmt: skip


def sheet(*steps, check=None):
    """Each step is a formula and a unit. They are named a, b, c."""
    listed = [
        {"symbol": name, "formula": formula} | ({"unit": unit} if unit else {})
        for name, (formula, unit) in zip("abc", steps, strict=False)
    ]
    return {"given": GIVEN, "step": listed, "check": [{"id": "c", "condition": check}] if check else []}


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("sigma * (T_1^4 - T_2^4)", "W/m^2", 5.67e-8 * (400**4 - 300**4)),
        ("sigma * cold^4", "W/m^2", 5.67e-8 * 253.15**4),
        ("sigma * '-20 °C'^4", "W/m^2", 5.67e-8 * 253.15**4),
        ("sigma * (T + dT)^4", "W/m^2", 5.67e-8 * 333.15**4),
        ("sigma * ((T_1 + T_2) / 2)^4", "W/m^2", 5.67e-8 * 350**4),
        ("sqrt(1.4 * R * T_2)", "m/s", math.sqrt(1.4 * 287 * 300)),
        ("'1 bar' / (R * T_F)", "kg/m^3", 1e5 / 287 / 373.15),
        ("1 - T_2 / T_1", None, 0.25),
        ("(T_1 - T_2) / T_1", None, 0.25),
        ("T_2 / (T_1 - T_2) * T_1 / T_1", None, 3),
        ("'2 bar' * T_1 / T_2", "bar", 8 / 3),
        ("exp(-'900 K' / T_2)", None, math.exp(-3)),
        ("T", "K", 313.15),
        ("T", "°F", 104),
        ("cold", "°F", -4),
        ("T_F", "°C", 100),
        ("T_K", "°C", 26.85),
        ("T_F - T", "K", 60),
        ("T - T_K", "K", 13.15),
        ("T + P * R_th", "K", 413.15),
        ("T + P * R_th", "°C", 140),
        ("T + x", "°C", 45),
        ("T + T_rise", "°C", 45),
        ("T + dT", "°F", 140),
        ("max(T, T_F)", "°C", 100),
        ("(T + T_F) / 2", "°C", 70),
        ("T_K * r^(1/3)", "°C", 326.85),
        ("(P / '1 m^2' / sigma + T_2^4)^(1/4)", "°C", (200 / 5.67e-8 + 300**4) ** 0.25 - 273.15),
        ("R * said", "J/kg", 287 * 313.15),
        ("said * r^(1/3)", "°C", 353.15),
        # Differences, and what is the same either way
        ("alpha * l * dT", "mm", 0.24),
        ("alpha * l * span", "mm", 0.48),
        ("span", "°F", 72),
        ("T_rise", "K", 5),
        ("alpha * l * (T_1 - T_2)", "mm", 1.2),
        ("alpha * l * (said - '20 °C')", "mm", 0.24),
        ("alpha * l * (T_F - '20 °C')", "mm", 0.96),
        ("T_1 - T_2", "K", 100),
        ("T_1 - T_2", "°F", 180),
        ("T_1 - T_2", None, 100),
        ("((T_1 - T_2) / '1 K')^1.5", None, 1000),
        ("P / (T_1 - T_2)", "W/K", 2),
        ("(T_1 + T_2) / 2", "°C", 76.85),
        ("(m_1 * T_1 + m_2 * T_2) / (m_1 + m_2)", "°C", 51.85),
        ("T_2 + (T_1 - T_2) * exp(-1)", "°C", 26.85 + 100 / math.e),
        ("2^((T_1 - T_2) / '10 °C')", None, 1024),
        ("exp(17.62 * T / ('243.12 °C' + T))", None, math.exp(17.62 * 40 / 283.12)),
        ("T + hot", "°C", 195),
        ("T + hot", "K", 468.15),
        ("('235 K' + T_1) / ('235 K' + T)", None, 361.85 / 275),
        ("'300 K' + dT", "°C", 46.85),
        # Converted by hand, as files for 1.0.0 had to
        ("T + '273.15 K'", "K", 313.15),
        ("sigma * (T_2 + T_0)^4", "W/m^2", 5.67e-8 * 300**4),
        ("T_K - '273.15 K'", "°C", 26.85),
        ("said / '1 °C'", None, 40),
    ],
)
def test_a_temperature_is_read_as_its_use_demands_with_no_warning(formula, unit, expected):
    found = result(sheet((formula, unit)))
    assert (found["results"]["a"]["value"], found["warnings"]) == (pytest.approx(expected), [])


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ([("(T_1 + T_2) / 2", "°C"), ("sigma * a^4", "W/m^2")], [76.85, 5.67e-8 * 350**4]),
        ([("T_1 - T_2", "°C"), ("P / a", "W/K")], [100, 2]),
        ([("P * R_th", "K"), ("said - a", "°C")], [100, -60]),
        ([("P * R_th", "°C"), ("T + a", "K")], [100, 413.15]),
        ([("1 / T_2", "1/K"), ("R * T_2", "J/kg")], [1 / 300, 287 * 300]),
    ],
)
def test_a_kind_is_followed_through_the_steps(steps, expected):
    found = result(sheet(*steps))
    assert ([entry["value"] for entry in found["results"].values()], found["warnings"]) == (pytest.approx(expected), [])


@pytest.mark.parametrize(
    ("condition", "status"),
    [
        ("T_F <= '99 °C'", "fail"),
        ("T <= '100 °F'", "fail"),
        ("T <= '310 K'", "fail"),
        ("T_K <= '30 °C'", "pass"),
        ("T <= '45 °C'", "pass"),
        ("said <= '45 °C'", "pass"),
        ("said + '10 °C' <= T_F", "pass"),
        ("T_1 - T_2 <= '170 °F'", "fail"),
        ("T_1 - T_2 <= '101 K'", "pass"),
        ("dT <= '40 °F'", "pass"),
        ("cold >= '0 °F'", "fail"),
    ],
)
def test_a_check_compares_on_one_scale(condition, status):
    found = result(sheet(check=condition))
    assert (found["checks"]["c"]["status"], found["warnings"]) == (status, [])


@pytest.mark.parametrize(
    ("design", "words"),
    [
        (sheet(("alpha * l * T", "mm")), ["a is 3.758 mm in place of 0.48 mm", "given.T"]),
        (sheet(("R * T_2", "kJ/kg")), ["7.706 kJ/kg", "86.1", "given.T_2"]),
        (sheet(("T_2 * r^(1/3)", "°C")), ["53.7", "326.9", "given.T_2"]),
        (sheet(("'1 bar' / ('1 kg/m^3' * R)", "°C")), ["348.4 °C", "75.28 °C", "step.a"]),
        (sheet(("P * R_th", "K"), check="a <= '80 °C'"), ["these checks pass", "step.a"]),
        (sheet(("2^((T_1 - T_2) / cold)", "")), ["a is 1.315 in place of 0.03125", "given.cold"]),
        (sheet(("sigma * (T + T_2)^4", "W/m^2")), ["T + T_2 adds two points"]),
    ],
)
def test_where_both_readings_are_possible_a_warning_gives_both_results_and_the_key(design, words):
    (warning,) = result(design)["warnings"]
    assert [word for word in words if word not in warning] == []


def test_the_dossier_prints_the_conversion():
    design = sheet(("sigma * T^4", "W/m^2"))
    assert "T = 40 °C = 313.15 K" in result(design)["assumptions_in_words"][0]
    assert "273.15" in render_tex(document(design)).source


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"value": "5 mm", "kind": "temperature"}, "remove the kind"),
        ({"value": "5 °C", "kind": "absolut"}, "is no kind"),
        ({"value": "-300 °C", "kind": "temperature"}, "below absolute zero"),
    ],
)
def test_an_impossible_kind_is_refused(given, words):
    assert words in refusal({"given": {"T": given}, "step": [{"symbol": "y", "formula": "T"}]})


def test_a_built_in_temperature_is_a_difference():
    steps = [{"symbol": "y", "formula": "dT_rise", "unit": "°F"}]
    assert values(changed(example("starter"), {"mounting.temperature_rise": "5 °C", "step": steps}))["y"] == 9


def test_a_sweep_takes_a_point_on_another_scale(cli, tmp_path):
    write(tmp_path / "d.toml", sheet(("T", "K")))
    assert cli("sweep", "d.toml", "--vary", "T=32 °F,212 °F", "-o", "s.csv").status == 0
    assert all(kelvin in (tmp_path / "s.csv").read_text("utf-8") for kelvin in ("273.15", "373.15"))


@pytest.mark.parametrize(
    ("typed", "formula", "expected"),
    [
        ("20 °C", "T / '1 °C'", 20),
        ("68 °F", "T / '1 °C'", 20),
        ("20 °C", "T / '1 °F'", 68),
        ("20 K", "T / '1 °C'", 20),
        ("20 °C", "1 + 0.004 * T / '1 °C'", 1.08),
        ("293.15 K", "1 + 0.004 * T / '1 °C'", 1.08),
        ({"value": "20 °C", "kind": "temperature"}, "1 + 0.004 * T / '1 °C'", 1.08),
    ],
)
def test_a_reading_needs_no_kind(typed, formula, expected):
    found = result({"given": {"T": typed}, "step": [{"symbol": "y", "formula": formula}]})
    assert (found["results"]["y"]["value"], found["warnings"]) == (pytest.approx(expected), [])


def checked(given, *conditions, steps=()):
    checks = [{"id": f"c{at}", "condition": condition} for at, condition in enumerate(conditions)]
    found = result({"given": given, "step": list(steps), "check": checks})
    return [check["status"] for check in found["checks"].values()], found["warnings"]


OIL = {"T_a": "10 °C", "T_nom": "60 °C"}
WARMED = {"symbol": "T_oil", "formula": "T_a + '10 K'"}


def test_a_share_of_a_limit_does_not_turn_the_limit_into_a_difference():
    steps = [WARMED, {"symbol": "shown", "formula": "T_a + '10 K'", "unit": "°F"}]
    statuses, (warning,) = checked(OIL, "T_oil >= T_nom - '10 K'", "T_oil >= 0.8*T_nom", steps=steps)
    assert statuses[0] == "fail" and "acts on T_nom from absolute zero" in warning


def test_a_share_of_a_limit_is_taken_as_typed_while_nothing_makes_it_a_point():
    steps = [{**WARMED, "unit": "°C"}]
    statuses, (warning,) = checked(OIL, "T_oil >= 0.8*T_nom", steps=steps)  # 20 < 48, but 293 > 267
    assert statuses == ["fail"] and "these checks pass" in warning
    assert checked(OIL, "T_oil <= 0.95*T_nom", steps=steps) == (["pass"], [])


@pytest.mark.parametrize(
    ("limit", "condition", "status", "warned"),
    [
        ("150 °C", "T <= 0.8*T_max", "fail", True),  # 391 K against 338.5 K
        ({"value": "150 °C", "kind": "temperature"}, "T <= 0.8*T_max", "fail", False),
        ("150 °C", "T <= '0 °C' + 0.8*(T_max - '0 °C')", "pass", False),  # 118 °C against 120 °C
        ("146 °C", "T <= '0 °C' + 0.8*(T_max - '0 °C')", "fail", False),
        ("150 °C", "T <= (T + T_max)/2", "pass", False),
        ("150 °C", "T - '20 °C' <= 0.8*T_max", "pass", False),  # a difference of 98 against one of 120
    ],
)
def test_a_share_of_a_point_counts_from_absolute_zero_and_says_so(limit, condition, status, warned):
    statuses, warnings = checked({"T": {"value": "118 °C", "kind": "temperature"}, "T_max": limit}, condition)
    assert (statuses, bool(warnings)) == ([status], warned)


@pytest.mark.parametrize(
    ("design", "words"),
    [
        (sheet(("0.8 * T_1", "°C"), check="said <= a"), "acts on T_1 from absolute zero"),
        (sheet(("'331.3 m/s' + '0.6 m/(s*°C)' * T", "m/s"), ("1 / T", "1/K")), "write (T - '0 °C')"),
        (sheet(check="said >= T_rise"), "a point on a temperature scale against a difference"),
        (changed(sheet(), {"step": [{"symbol": "rise", "formula": "said + dT"}]}), "against a difference"),
    ],
)
def test_a_point_whose_formula_speaks_against_it_gets_a_warning(design, words):
    (warning,) = result(design)["warnings"]
    assert words in warning


def test_a_factor_per_degree_is_quiet_on_a_difference_of_points():
    found = result(sheet(("'0.6 m/(s*°C)' * (T - '0 °C')", "m/s"), ("'2 W/°C' * (T_F - T)", "W"), ("1 / T", "1/K")))
    assert ([found["results"][name]["value"] for name in "ab"], found["warnings"]) == (pytest.approx([24, 120]), [])


COPPER = ("'1.2 ohm' * (T_0 + T_2) / (T_0 + T_1)", "ohm", 1.2 * 329.5 / 254.5)
MAGNUS = ("exp(17.62 * T_1 / (T_0 + T_1))", "", math.exp(17.62 * 20 / 263.12))
PT100 = ("'100 ohm' * (1 + '3.9083e-3 1/°C' * T_2 + B * T_2^2)", "ohm", 136.608)  # IEC 60751 has 136.61 Ω at 95 °C


@pytest.mark.parametrize(
    ("zero", "case"), [("234.5 K", COPPER), ("234.5 °C", COPPER), ("243.12 K", MAGNUS), ("0 K", PT100)]
)
def test_a_fit_or_a_rule_of_thumb_takes_its_temperatures_as_typed_and_says_so(zero, case):
    formula, unit, expected = case
    given = {"T_0": zero, "T_1": "20 °C", "T_2": "95 °C", "B": "-5.775e-7 1/°C^2"}
    steps = [{"symbol": "y", "formula": formula, "unit": unit}, {"symbol": "ratio", "formula": "T_2 / T_1"}]
    found = result({"given": given, "step": steps})
    assert [entry["value"] for entry in found["results"].values()] == pytest.approx([expected, 368.15 / 293.15], 1e-5)
    assert found["warnings"] == [] and "Taken as the scale shows them" in " ".join(found["assumptions_in_words"])


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("2 / (T_cold + cold)", "1/K", 2 / 503.15),
        ("'2 bar' * (T + x) / T", "bar", 2 * 318.15 / 313.15),
        ("'1 bar' / (R * (T + x))", "kg/m^3", 1e5 / 287 / 318.15),
        ("'1 bar' / (R * (T_1 + T_2) / 2)", "kg/m^3", 1e5 / 287 / 350),
        ("'2 bar' * (T + x) / (T_2 + x)", "bar", 2 * 318.15 / 305),
    ],
)
def test_a_factor_before_a_sum_hides_none_of_its_points(formula, unit, expected):
    found = result(sheet((formula, unit), ("said + x", "°C")))
    assert (found["results"]["a"]["value"], found["warnings"]) == (pytest.approx(expected), [])


@pytest.mark.parametrize(
    ("condition", "demand", "limit", "unit"),
    [
        ("T_F >= T + '3 K'", 316.15, 373.15, "K"),
        ("T_1 / T_2 >= 1.05", 1.05, 4 / 3, ""),
        ("T + x <= T_1 - x", 45, 121.85, "°C"),
    ],
)
def test_the_sides_of_a_check_are_labelled_with_their_own_scale(condition, demand, limit, unit):
    check = result(sheet(check=condition))["checks"]["c"]
    assert [check["demand"], check["limit"]] == [{"value": pytest.approx(v), "unit": unit} for v in (demand, limit)]


def test_a_proof_says_from_which_zero_a_temperature_is_taken_as_positive(cli, tmp_path):
    write(tmp_path / "d.toml", {"given": {"T": "30 °C"}, "claim": [{"condition": "T > '273 K'"}]})
    out = cli("verify", "d.toml").out
    assert "It needs T > 0 °C" in out.replace("'", "") and "positive" not in out


WINDING = {"r": 1.4, "T_1": "20 °C", "T_a": "25 °C", "k": "235 K", "c": "243.12 °C"}
STATED = WINDING | {name: {"value": WINDING[name], "kind": "temperature"} for name in ("T_1", "T_a")}
SATURATED = 611.2 * math.exp(17.62 * 25 / 268.12)


@pytest.mark.parametrize("given", [WINDING, STATED], ids=["open", "stated"])
@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ([("T_2", "r*(k + T_1) - k", "°C"), ("rise", "T_2 - T_a", "K")], [122, 97]),
        ([("T_2", "r*('235 K' + T_1) - '235 K'", "°C"), ("hot", "T_2", "°F")], [122, 251.6]),
        ([("rise", "(r - 1)*(k + T_1) + T_1 - T_a", "K")], [97]),
        ([("p", "'611.2 Pa'*exp(17.62*T_a/(c + T_a))", "Pa")], [SATURATED]),
        ([("p", "10^(8.07131 - '1730.63 °C'/('233.426 °C' + T_a))", "")], [10 ** (8.07131 - 1730.63 / 258.426)]),
        ([("p", "(18.678 - T_a/'234.5 °C')*T_a/('257.14 °C' + T_a)", "")], [(18.678 - 25 / 234.5) * 25 / 282.14]),
        ([("v", "1 + T_1/'273.15 K'", "")], [293.15 / 273.15]),
        ([("x", "'611.2 Pa'*exp(17.62*T_a/(c + T_a))/('461 J/(kg*K)'*T_a)", "kg/m^3")], [SATURATED / 461 / 298.15]),
        ([("q", "(T_a + '250 K')^4", "K^4")], [548.15**4]),
    ],
)
def test_a_rule_of_thumb_is_left_whole_and_only_it(given, steps, expected):
    listed = [dict(zip(("symbol", "formula", "unit"), step, strict=True)) for step in steps]
    found = result({"given": given, "step": listed})
    assert ([entry["value"] for entry in found["results"].values()], found["warnings"]) == (pytest.approx(expected), [])


def test_a_function_that_is_a_rule_of_thumb_leaves_the_rest_of_the_formula_alone():
    steps = [
        {"symbol": "p", "arguments": {"t": "°C"}, "formula": "'611.2 Pa'*2.718281828^(17.62*t/(c + t))", "unit": "Pa"},
        {"symbol": "x", "formula": "p(T_a)/('461 J/(kg*K)'*T_a)", "unit": "kg/m^3"},
    ]
    assert values({"given": WINDING, "step": steps})["x"] == pytest.approx(SATURATED / 461 / 298.15)


@pytest.mark.parametrize(
    ("design", "words"),
    [
        (sheet(("('235 K' + T_F) / ('235 K' + T)", "")), "T_F is on another scale"),
        (sheet(("('235 K' + T_K) / ('235 K' + T)", "")), "T_K is on another scale"),
        (sheet(("1.4 * ('235 K' + T) - '235 K'", "K")), "a is 423.2 K"),
        (sheet(("'243.12 K' * 0.07", "°C"), check="said >= a"), "far colder"),
        (sheet(("exp(-'0.03 1/°C' * T)", "")), "its factor is per °C"),
        (sheet(("'2501 kJ/kg' + '1.86 kJ/(kg*K)' * T", "kJ/kg"), ("1 / T", "1/K")), "as another formula needs that"),
        (sheet(("(T_F - '32 °F') * 5/9", "°C")), "looks like a unit conversion"),
        (sheet(("T * 1.8 + '32 °F'", "°F")), "looks like a unit conversion"),
    ],
)
def test_a_formula_that_is_made_for_one_scale_gets_a_warning_where_it_is_not_read_so(design, words):
    assert words in " ".join(result(design)["warnings"])


def test_a_logarithmic_mean_is_a_difference():
    step = {"symbol": "A", "formula": "'9 kW' / ('500 W/(m^2*K)' * T_lm)", "unit": "m^2"}
    assert values({"given": {"T_lm": "30 °C"}, "step": [step]})["A"] == pytest.approx(0.6)


def test_the_fix_for_a_result_that_is_too_cold():
    found = result(sheet(("'243.12 K' * 0.07 + '0 °C'", "°C"), check="said >= a"))
    assert (found["results"]["a"]["value"], found["warnings"]) == (pytest.approx(17.0184), [])


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("3.5 * R * T_2 * (r^(1/3) - 1)", "J/kg", 3.5 * 287 * 300),
        ("exp('0.01 1/°C' * (T_1 - T_2))", "", math.e),
        ("(T_1 - T_2) / Tf", "", 100 / 350),
    ],
)
def test_ordinary_laws_stay_quiet_where_another_formula_has_made_a_point(formula, unit, expected):
    design = sheet((formula, unit), ("T_1 / T_2", ""), check="'1 kg/m^3' * R * T_2 <= '1 bar'")
    found = result(changed(design, {"given.Tf": "76.85 °C"}))
    assert (found["results"]["a"]["value"], found["warnings"]) == (pytest.approx(expected), [])


@pytest.mark.parametrize("mean", ["(oven + room)/2", "('250 °C' + room)/2", "0.5*(c + room)"])
def test_the_mean_of_a_hot_and_a_cold_point_is_no_rule_of_thumb(mean):
    given = {"oven": "250 °C", "c": "250 °C", "room": "20 °C"}
    step = {"symbol": "y", "formula": f"({mean})^4", "unit": "K^4"}
    assert values({"given": given, "step": [step]})["y"] == pytest.approx(408.15**4)
