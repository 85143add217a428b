"""Symbols with no value, derived formulas and differential equations. The expected formulas are the textbooks'."""

import math

import pytest
import sympy
from support import document, inner_design, refusal, result, write
from support.readback import recomputed_lines
from support.sheets import found, latex, lines, sheet, solved, step

from ballscrew_doc import Equation, Symbol
from ballscrew_doc.proofs.stated import with_proofs
from ballscrew_doc.report.writers.html import render_html

UNITS = {"l": "m", "EI": "kN*m^2", "q": "kN/m", "F": "kN", "M": "kN*m", "mu": "kg/m", "m": "kg", "k": "N/m"}
FREE = {name: {"unit": unit, "positive": True} for name, unit in UNITS.items()}
BEAM = {"l": "2 m", "EI": "26 kN*m^2", "q": "1.5 kN/m", "mu": "4 kg/m"}
HELD = {"fixed": ("w", "w'"), "pinned": ("w", "w''"), "free": ("w''", "w'''"), "guided": ("w'", "w'''")}
WHIRLING, BUCKLING = "EI*w''''(x) == mu*omega^2*w(x)", "EI*w''''(x) + P*w''(x) == 0"


def held(first, second):
    return [f"{one}({at}) == 0" for at, end in zip("0l", (first, second), strict=True) for one in HELD[end]]


def differential(equation, conditions, unit="mm", symbol="w", variable=("x", "m"), **more):
    return solved(symbol, equation, unit, arguments=dict([variable]), conditions=conditions, **more)


def in_time(equation, conditions, unit="mm", symbol="u"):
    return differential(equation, conditions, unit, symbol, ("t", "s"))


def is_same(formula, expected):
    names = {name: sympy.Symbol(name, positive=True) for name in (*UNITS, "x", "t", "a", "b", "v")}
    return sympy.simplify(sympy.sympify(formula, names) - sympy.sympify(expected, names)) == 0


@pytest.mark.parametrize(
    ("load", "conditions", "formula", "expected"),
    [
        ("q", held("fixed", "fixed"), "w(l/2)", "q*l^4/(384*EI)"),
        ("q", held("fixed", "fixed"), "EI*w''(0)", "q*l^2/12"),
        ("q", held("fixed", "guided"), "w(l)", "q*l^4/(24*EI)"),
        ("q*(1 - x/l)", held("fixed", "free"), "w(l)", "q*l^4/(30*EI)"),
        ("q*x/l", held("fixed", "free"), "w(l)", "11*q*l^4/(120*EI)"),
        ("q*x/l", held("pinned", "pinned"), "w'(0)", "7*q*l^3/(360*EI)"),
        ("q*sin(pi*x/l)", held("pinned", "pinned"), "w(l/2)", "q*l^4/(pi^4*EI)"),
        ("0", [*held("fixed", "free")[:3], "EI*w'''(l) == -F"], "w(l)", "F*l^3/(3*EI)"),
        ("0", [*held("pinned", "pinned")[:3], "EI*w''(l) == -M"], "w(l/2)", "M*l^2/(16*EI)"),
    ],
)
def test_the_table_of_beams(load, conditions, formula, expected):
    answer = result(sheet(FREE, differential(f"EI*w''''(x) == {load}", conditions), step("y", formula)))
    assert is_same(answer["formulas"]["y"], expected)
    assert len(answer["formulas"]["y"].replace(" ", "")) <= len(expected) + 2
    assert (answer["warnings"], answer["results"]) == ([], {})


@pytest.mark.parametrize(
    ("ends", "mode", "root"),
    [
        (("fixed", "free"), 1, 1.875104),
        (("fixed", "free"), 3, 7.854757),
        (("fixed", "fixed"), 1, 4.730041),
        (("free", "free"), 2, 7.853205),
        (("pinned", "pinned"), 2, 2 * math.pi),
        (("fixed", "guided"), 1, 2.365020),
    ],
)
def test_the_table_of_natural_frequencies(ends, mode, root):
    beam = differential(WHIRLING, held(*ends), "", eigenvalue={"symbol": "omega", "unit": "rad/s", "mode": mode})
    values = found(sheet(BEAM, beam, step("top", "maximum(abs(w(x)), x, 0, l)")))
    assert (values["omega"], values["top"]) == pytest.approx(((root / 2) ** 2 * math.sqrt(26000 / 4), 1), rel=2e-6)


@pytest.mark.parametrize(
    ("conditions", "factor"),
    [
        (held("pinned", "pinned"), 1),
        (held("fixed", "fixed"), 4),
        ([*held("fixed", "free")[:3], "EI*w'''(l) + P*w'(l) == 0"], sympy.Rational(1, 4)),
    ],
)
def test_eulers_columns(conditions, factor):
    column = differential(BUCKLING, conditions, "", eigenvalue={"symbol": "P", "unit": "kN"})
    assert is_same(result(sheet(FREE, column))["formulas"]["P"], f"{factor}*pi^2*EI/l^2")


@pytest.mark.parametrize(
    ("damping", "expected", "case"),
    [
        (4, 5 * math.exp(-0.1) * (math.cos(0.1 * 99**0.5) + math.sin(0.1 * 99**0.5) / 99**0.5), "<"),
        (40, 5 * math.exp(-1) * 2, "="),
        (50, 5 * (4 * math.exp(-0.5) - math.exp(-2)) / 3, ">"),
    ],
)
def test_the_values_choose_the_form_of_a_damped_swing(damping, expected, case):
    given = {"m": "2 kg", "c": f"{damping} N*s/m", "k": "200 N/m", "u_0": "5 mm"}
    swing = in_time("m*u''(t) + c*u'(t) + k*u(t) == 0", ["u(0) == u_0", "u'(0) == 0"])
    design = sheet(given, swing, step("y", "u('0.1 s')", "mm"))
    assert found(design)["y"] == pytest.approx(expected)
    assert case in next(line for line in lines(design).splitlines() if line.startswith("since"))


def test_a_spring_that_is_driven_at_resonance_grows_with_time():
    given = {"m": "1 kg", "k": "4 N/m", "F": "8 N", "Omega": "2 rad/s"}
    swing = in_time("m*u''(t) + k*u(t) == F*cos(Omega*t)", ["u(0) == 0", "u'(0) == 0"], "m")
    assert found(sheet(given, swing, step("y", "u('3 s')", "m")))["y"] == pytest.approx(2 * 3 * math.sin(6))


def test_cooling_keeps_its_scale():
    given = {"T_0": "90 degC", "T_u": "20 degC", "tau": "10 min"}
    cooling = in_time("tau*T'(t) == T_u - T(t)", ["T(0) == T_0"], "degC", "T")
    assert found(sheet(given, cooling, step("y", "T('5 min')", "degC")))["y"] == pytest.approx(20 + 70 * math.exp(-0.5))


def test_a_symbol_that_cancels_leaves_a_value_and_a_check_that_needs_it_is_incomplete():
    steps = step("s", "F/A", "MPa"), step("ratio", "s*A/(2*F)")
    answer = result(sheet({"F": FREE["F"], "A": "5 mm^2"}, *steps, check=[{"condition": "s <= '1 MPa'"}]))
    assert (answer["verdict"], list(answer["results"]), answer["results"]["ratio"]["value"]) == (
        "incomplete",
        ["ratio"],
        0.5,
    )


def test_a_symbol_of_any_sign_keeps_its_magnitude():
    given = {"a": {"unit": "m"}, "b": {"unit": "m", "positive": True}}
    assert result(sheet(given, step("y", "sqrt(a^2)"), step("z", "sqrt(b^2)")))["formulas"] == {"y": "abs(a)", "z": "b"}


def test_a_derivation_stops_at_the_named_steps():
    steps = [step("I", "pi*d^4/64"), step("f", "F*l^3/(3*E*I)")]
    given = {"d": "10 mm", "F": "1 N", "l": "1 m", "E": "210 GPa"}
    short, whole = step("c", "F/f", in_terms_of=["I"]), step("c_2", "F/f", derive=True)
    formulas = result(sheet(given, *steps, short, whole))["formulas"]
    assert formulas == {"c": "3 * E * I / l^3", "c_2": "3 * pi * E * d^4 / (64 * l^3)"}


def test_equations_are_solved_with_no_numbers():
    system = {"symbols": ["A", "B"], "units": ["kN", "kN"], "equations": ["A + B == F", "B*l == M"]}
    design = sheet(FREE, system, solved("d", "k*d == F", "m"))
    formulas = result(design)["formulas"]
    assert [*map(is_same, (formulas[name] for name in "ABd"), ("F - M/l", "M/l", "F/k"))] == [True] * 3
    assert "solved for" in lines(design)


@pytest.mark.parametrize(
    ("term", "end", "expected"), [("sin(x)/x", 1, 0.946083070367), ("1/sqrt(x)", 4, 4), ("log(x)", 1, -1)]
)
def test_a_gap_in_an_integrand_is_integrated(term, end, expected):
    assert found(sheet({"a": end}, step("A", f"integral({term}, x, 0, a)")))["A"] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("equation", "conditions", "message"),
    [
        ("EI*w''''(x) == q", held("fixed", "free")[:3], "needs 4 conditions"),
        ("EI*w''''(x) == q", [*held("fixed", "free")[:3], "w'(l) == l"], "w'(l) == l"),
        ("EI*w''''(x) == q", held("free", "free"), "no unique solution"),
        ("EI*w''''(x) == l", held("fixed", "free"), "EI*w''''(x) == l"),
        ("w'(x)*w(x) == l", ["w(0) == 0"], "not linear"),
        ("w''(x) == x*w(x)/l^3", ["w(0) == l", "w'(0) == 0"], "coefficients vary"),
        ("w'(x) == 1", ["w(x) == 0"], "fixed place"),
        ("w'(x) < 1", ["w(0) == 0"], "not one equation"),
    ],
)
def test_a_problem_that_cannot_be_solved_says_why(equation, conditions, message):
    assert message in refusal(sheet(BEAM, differential(equation, conditions)))


def test_a_pole_and_a_formula_that_explodes_are_refused():
    assert "integral" in refusal(sheet({"a": 1}, step("A", "integral(1/x, x, 0, a)")))
    steps = [step(f"y{n + 1}", f"y{n}*sin(y{n}) + y{n}", derive=n == 19) for n in range(20)]
    assert "in_terms_of" in refusal(sheet({"y0": 0.1}, *steps))


@pytest.mark.slow
def test_a_users_own_name_wins_over_an_abbreviation():
    given = {**BEAM, "lambda": 7, "C_2": 3, "A": "1 m^2"}
    beam = differential(WHIRLING, held("fixed", "pinned"), "", eigenvalue={"symbol": "omega", "unit": "rad/s"})
    values = found(sheet(given, beam, step("y", "lambda + C_2")))
    assert (values["y"], values["lambda_w"]) == pytest.approx((10, 3.926602))


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("language", ["en", "de"])
def test_the_page_has_each_stage_and_its_lines_recompute(language):
    beam = differential(WHIRLING, held("fixed", "pinned"), "", eigenvalue={"symbol": "omega", "unit": "rad/s"})
    page = render_html(document(sheet(BEAM, beam), language))
    titles = {
        "en": ["General solution", "Determinant", "Mode shape", "Check, by"],
        "de": ["Allgemeine Lösung", "Determinante", "Eigenform", "Probe durch"],
    }
    assert page.find(titles[language][0]) > 0 and sorted(titles[language], key=page.index) == titles[language]
    design = sheet(BEAM, differential("EI*w''''(x) == q", held("fixed", "free")), step("f", "w(l)", "mm", derive=True))
    assert recomputed_lines(latex(design)) >= 1


def test_simplify_in_python():
    a, b, y = (Symbol(name, "mm") for name in "aby")
    short = Equation(y, "(a^2 - b^2)/(a + b)", [a, b]).simplify()
    assert (len(short.derivation), short.expr.count_ops()) == (2, 1)
    assert short.evaluate(a="5 mm", b="2 mm").magnitude == pytest.approx(3)


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
def test_a_derivation_passes_its_audit(cli, tmp_path, engine, language):
    swing = in_time("m*u''(t) + k*u(t) == 0", ["u(0) == l", "u'(0) == 0"])
    claim = {"lines": ["u(0)^2", {"line": "== l^2", "because": "<b>50 % & more</b>"}, "> 0"]}
    design, dossier = write(tmp_path / "a.toml", sheet(FREE, swing, claim=[claim])), tmp_path / "a.pdf"
    cli("report", design, "-o", dossier, "--engine", engine, "--lang", language)
    assert cli("audit", dossier, "--strict").status == 0


def column_on_a_spring(stiffness, **more):
    conditions = [*held("pinned", "free")[:3], "EI*w'''(l) + P*w'(l) == c*w(l)"]
    column = differential(BUCKLING, conditions, "", eigenvalue={"symbol": "P", "unit": "kN"})
    return sheet({"l": "1 m", "EI": "1 kN*m^2", "c": stiffness}, column, **more)


@pytest.mark.parametrize(("stiffness", "load"), [(5, 5), (9.85, 9.85), (9.9, math.pi**2)])
def test_a_column_on_a_spring_tips_over_or_buckles_whichever_comes_first(stiffness, load):
    assert found(column_on_a_spring(f"{stiffness} kN/m"))["P"] == pytest.approx(load)


@pytest.mark.slow
def test_the_mode_at_the_given_values_proves_and_refutes_nothing_for_others():
    claims = [{"condition": "P == pi^2*EI/l^2"}, {"condition": "P <= c*l"}]
    decided = with_proofs(inner_design(column_on_a_spring("20 kN/m", claim=claims)).calculate()).claims
    assert (decided[0].status != "proved", decided[1].status != "refuted") == (True, True)
    assert "depends on the values" in refusal(column_on_a_spring({"unit": "kN/m", "positive": True}))


def test_a_tiny_first_root_is_found_and_can_be_used():
    given = {"l": "1 m", "GJ": "8000 N*m^2", "j": "0.001 kg*m", "J": "500 kg*m^2"}
    conditions, sought = ["w(0) == 0", "GJ*w'(l) == J*omega^2*w(l)"], {"symbol": "omega", "unit": "rad/s"}
    shaft = differential("GJ*w''(x) + j*omega^2*w(x) == 0", conditions, "", eigenvalue=sought)
    values = found(sheet(given, shaft, step("square", "lambda^2")))
    assert (values["omega"], values["square"]) == pytest.approx((math.sqrt(8000 / 500), 0.001 / 500), rel=1e-5)


def test_a_mode_whose_shape_is_lost_in_rounding_is_refused():
    beam = differential(WHIRLING, held("fixed", "free"), "", eigenvalue={"symbol": "omega", "unit": "1/s", "mode": 11})
    assert "lower mode" in refusal(sheet(BEAM, beam))


def test_a_conical_cantilever():
    given = {"l": "1 m", "E": "210 GPa", "d_0": "40 mm", "d_1": "20 mm", "F": "1 kN"}
    moment = step("I", "pi*(d_0 + (d_1 - d_0)*x/l)^4/64", "cm^4", arguments={"x": "m"})
    beam = differential("E*I(x)*w''(x) == F*(l - x)", held("fixed", "free")[:2])
    sag = 64 * 1000 / (3 * math.pi * 210e9 * 0.04**3 * 0.02)
    assert found(sheet(given, moment, beam, step("f", "w(l)", "m")))["f"] == pytest.approx(sag)
