"""Steps, checks and words that apply only sometimes, empirical formulas, named rows, and steps for each phase."""

import math

import pytest
from support import changed, document, example, phases, refusal, result, write
from support.readback import recomputed_lines
from support.sheets import found, latex, lines, sheet, solved, step

from ballscrew_doc.report.writers.html import render_html

THIN, THICK = step("x", "1 - sqrt(1 - 2*m)", when="m < 0.5"), step("x", "2*m", when="m >= 0.5", source="Table 3")
GRADES = {"grade": ["S235", "S275", "S355"], "f_y": ["235 MPa", "275 MPa", "355 MPa"], "steel": {"row": "S355"}}


@pytest.mark.parametrize(("m", "x", "printed", "left_out"), [(0.32, 0.4, "√", "≥"), (0.6, 1.2, "m ≥ 0.5", "√")])
def test_only_the_case_that_applies_is_printed(m, x, printed, left_out):
    for design in (sheet({"m": m}, THIN, THICK), sheet({"m": m}, step("x", "1 - sqrt(1 - 2*m) if m < 0.5 else 2*m"))):
        assert found(design)["x"] == pytest.approx(x)
        assert printed in lines(design)
        assert left_out not in lines(design)
    assert result(sheet({"m": m}, THIN, THICK))["steps"][0]["source"] == "Table 3" * (m > 0.5)


@pytest.mark.parametrize(("when", "words"), [("m > 0.5", "none of its cases"), ("m > 0.1", "more than one")])
def test_a_gap_or_an_overlap_leaves_no_value(when, words):
    steps = step("x", "m", when="m < 0.5" if "none" in words else "m < 0.6"), step("x", "2*m", when=when)
    answer = result(sheet({"m": 0.5}, *steps, check=[{"condition": "x <= 9"}]))
    assert (answer["verdict"], "x" in answer["results"]) == ("incomplete", False)
    assert words in answer["warnings"][0]


def test_a_check_that_does_not_apply_is_listed_and_needs_no_values():
    checks = [{"id": "thin", "condition": "x + y <= 0.45", "when": "m < 0.5"}, {"condition": "m < 1"}]
    design = sheet({"m": 0.6}, THIN, step("y", "sqrt(0.5 - m)"), check=checks)
    answer = result(design)
    assert (answer["verdict"], answer["complete"], answer["warnings"]) == ("pass", True, [])
    assert answer["checks"]["thin"]["applies"] is False
    assert "thin does not apply" in render_html(document(design))


def test_a_step_of_the_other_branch_may_fail_only_if_nothing_else_needs_it():
    steps = [step("a", "sqrt(1 - 2*m)"), step("b", "1 - a"), step("x", "if(m < 0.5, b, 0)")]
    assert found(sheet({"m": 0.6}, *steps)) == {"x": 0}
    assert "root of a negative" in refusal(sheet({"m": 0.6}, *steps, step("y", "2*a")))
    assert "root of a negative" in refusal(sheet({"m": 0.6}, *steps, check=[{"condition": "b < 1"}]))


def test_a_branch_keeps_its_dimension_and_its_rows():
    given = {"F": ["1 kN", "2 kN"], "l": "2 m", "k": 0}
    steps = step("M", "(F[1] if k > 0 else 0)*l", "N*m"), step("S", "sum(F if k > 0 else '5 kN')", "kN")
    assert found(sheet(given, *steps)) == {"F": [1, 2], "M": 0, "S": 10}


def test_each_row_takes_its_own_case():
    checks = [{"id": "c", "condition": "x <= 0.5", "when": "m < 0.5"}]
    answer = result(sheet({"m": [0.32, 0.6]}, THIN, THICK, check=checks))
    assert answer["lists"]["x"]["values"] == pytest.approx([0.4, 1.2])
    assert (answer["verdict"], answer["checks"]["c"]["utilisation"]) == ("pass", pytest.approx(0.8))
    assert "in row 2" in result(sheet({"m": [0.32, 0.6]}, THIN, step("z", "m")))["warnings"][0]


@pytest.mark.parametrize(("re", "f"), [(1000, 0.064), (1e5, 0.017990)])
def test_a_case_may_be_an_equation(re, f):
    smooth = solved("f", "1/sqrt(f) == -2*log10(2.51/(Re*sqrt(f)))", between=[0.005, 0.1], when="Re >= 2300")
    design = sheet({"Re": re}, step("y", "2*f"), step("f", "64/Re", when="Re < 2300"), smooth)
    assert found(design) == pytest.approx({"f": f, "y": 2 * f}, rel=1e-4)
    assert "since" in lines(design)


def test_a_function_in_two_pieces():
    pieces = [step("M", body, arguments={"x": ""}, when=when) for body, when in (("x", "x <= 1"), ("2 - x", "x > 1"))]
    assert found(sheet({}, *pieces, step("A", "integral(M(x), x, 0, 2)")))["A"] == pytest.approx(1)
    assert "opposite conditions" in refusal(sheet({}, pieces[0], pieces[1] | {"when": "x > 2"}))


def test_cases_hold_over_ranges_and_in_a_sweep(cli, tmp_path):
    checks = [{"id": "c", "condition": "x <= 1.1", "when": "m > 0.45"}]
    answer = result(sheet({"m": {"value": 0.3, "max": 0.6}}, THIN, THICK, check=checks))
    assert (answer["verdict"], answer["results"]["x"]["max"]) == ("fail", pytest.approx(1.2))
    write(tmp_path / "a.toml", sheet({"m": 0.3}, THIN, THICK, check=checks))
    cli("sweep", "a.toml", "--vary", "given.m=0.32;0.5;0.6", "-o", "s.csv")
    rows = (tmp_path / "s.csv").read_text("utf-8-sig").splitlines()[1:]
    assert [word in row for row, word in zip(rows, ("unchecked", "pass", "fail"), strict=True)] == [True] * 3


def test_a_claim_and_a_derivation_hold_in_the_case_that_applies():
    design = sheet({"m": 0.6}, THIN, THICK, step("y", "x/m", derive=True), claim=[{"condition": "x == 2*m"}])
    assert result(design)["formulas"] == {"y": "2"}
    assert "proved" in render_html(document(design))


def test_words_apply_only_sometimes_and_quote_values():
    texts = [{"text": "Thin with {{x}}.", "when": "m < 0.5"}, {"text": "Thick: {{x}}, {{xx}}.", "when": "m >= 0.5"}]
    design = sheet({"m": 0.6}, THIN, THICK, text=texts)
    page = render_html(document(design))
    assert "Thick: 1.2" in page
    assert "Thin with" not in page
    assert result(design)["warning_ids"] == ["unknown-value-in-text"]


@pytest.mark.parametrize(
    ("given", "formula", "units", "unit", "value"),
    [
        ("0.025 GPa", "0.30*a^(2/3)", "MPa", "MPa", 0.3 * 25 ** (2 / 3)),
        ("1 in", "1.24*a^-0.107", "mm", "", 1.24 * 25.4**-0.107),
        ("10 rad/s", "1000/a + 9550", "rpm", "kW", 1000 / (300 / math.pi) + 9550),
        ("68 °F", "331.3 + 0.606*a", "°C", "m/s", 331.3 + 0.606 * 20),
        ("20 °C", "20.05*sqrt(a)", "K", "m/s", 20.05 * math.sqrt(293.15)),
        ("300 K", "0.5*a + 3", "°F", "°C", 0.5 * 80.33 + 3),
        ("20 °C", "2*a", "°C", "°C", 40),
        ("0.5 rad", "a*sin(a)", "deg", "mm", math.degrees(0.5) * math.sin(0.5)),
        ("30 deg", "sin(a*pi/180)", "deg", "", 0.5),
        (0.03, "2*a", "%", "%", 6),
    ],
)
def test_an_empirical_formula_takes_numbers_in_its_units(given, formula, units, unit, value):
    answer = result(sheet({"a": given}, step("y", formula, unit, in_units={"a": units})))
    assert (answer["results"]["y"]["value"], answer["warnings"]) == (pytest.approx(value), [])


@pytest.mark.parametrize(
    ("units", "message"), [({"a": "mm"}, "cannot go in as mm"), ({"b": "N"}, "not in the formula")]
)
def test_stated_units_must_fit(units, message):
    assert message in refusal(sheet({"a": "2 N", "b": "1 N"}, step("y", "a^0.3", "mm", in_units=units)))


def test_a_row_is_chosen_by_its_name_also_in_a_load_case_and_a_table(tmp_path):
    steps = step("f_d", "f_y[steel]/1.1", "MPa"), step("low", 'f_y["S235"]', "MPa")
    design = sheet(GRADES, *steps, load_case=[{"name": "Soft", "given": {"steel": "S275"}}])
    answer = result(design)
    assert [answer["results"][name]["value"] for name in ("f_d", "low")] == pytest.approx([355 / 1.1, 235])
    assert answer["load_cases"]["Soft"]["results"]["f_d"]["value"] == pytest.approx(250)
    assert (answer["unused"], answer["inputs"]["given.steel"]["value"]) == ([], "S355")
    assert "S355" in lines(design)
    (tmp_path / "t.csv").write_text("name,f_y [MPa]\nS235,235\nS355,355\n")
    assert found(sheet({"steel": {"row": "S355"}}, steps[0], table=[{"file": "t.csv"}]), tmp_path)["f_d"] > 322


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"steel": {"row": "S335"}}, "no row of f_y"), ({"grade": ["S355", "S355", "A"]}, "several rows")],
)
def test_a_name_must_fit_just_one_row(changes, message):
    assert message in refusal(sheet(GRADES | changes, step("f_d", "f_y[steel]")))


@pytest.mark.parametrize("count", [3, 12])
def test_mean_and_cumsum_can_be_followed_by_hand(count):
    forces = [1 + n * n / 7 for n in range(count)]
    steps = step("F_m", "mean(F)", "kN"), step("V", "'9 kN' - cumsum(F)", "kN"), step("V_2", "cumsum(F)[2]", "kN")
    design = sheet({"F": [f"{force} kN" for force in forces]}, *steps)
    values = found(design)
    assert (values["F_m"], values["V_2"]) == pytest.approx((sum(forces) / count, 2 + 1 / 7))
    assert values["V"] == pytest.approx([9 - sum(forces[: n + 1]) for n in range(count)])
    assert recomputed_lines(latex(design))


def test_the_bessel_functions_give_the_tabulated_values():
    """Abramowitz and Stegun, tables 9.1, 9.5 and 9.8."""
    steps = [step(name, f"bessel{name}(0, 1)") for name in "jyik"]
    expected = {"j": 0.7651976866, "y": 0.0882569642, "i": 1.2660658778, "k": 0.4210244382, "z": 2.4048255577}
    assert found(sheet({}, *steps, solved("z", "besselj(0, z) == 0", between=[1, 3]))) == pytest.approx(expected)


def test_a_step_has_a_value_for_each_phase():
    axis = changed(example("starter"), {"duty": {"phase": phases((2000, 300, 50), (-1000, 600, 50))}})
    design = axis | sheet({"e": "50 mm"}, step("M_t", "F_i*e", "N*m"), check=[{"condition": "abs(M_t) <= '80 N*m'"}])
    answer = result(design)
    assert (answer["lists"]["M_t"]["values"], answer["checks"]["check_1"]["utilisation"]) == ([100, -50], 1.25)
    assert recomputed_lines(latex(design))


def test_a_moves_value_holds_in_its_phases():
    steps = step("way", "abs(s_k)", "mm"), step("W", "way + sum(way) + 0*F_i*way/'1 N'", "mm")
    design = example("belt-lift") | sheet({}, *steps)
    values = found(design)
    assert len(values["W"]) > len(values["way"])
    assert set(values["W"]) == {way + sum(values["way"]) for way in values["way"]}
    assert recomputed_lines(latex(design))
