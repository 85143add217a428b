"""The public Python API."""

import math

import numpy as np
import pint
import pytest
import sympy
from matplotlib.figure import Figure
from support import REPORTS, changed, example, pdf_pages

import ballscrew_doc
from ballscrew_doc import Equation, FormulaError, Report, Symbol, UnitError, library_equation

u = pint.UnitRegistry()
M, d, n = Symbol("M", "N*m", "Torque"), Symbol("d", "mm", positive=True), Symbol("n", "rpm")
tau, P = Symbol("tau", "MPa", "Shear stress", positive=True), Symbol("P", "kW")
SHEAR = Equation(tau, "16 * M / (pi * d^3)", [M, d], source="torsion of a round bar")
POWER = Equation(P, "2 * pi * n * M", [n, M])


def test_the_public_names():
    assert sorted(name for name in ballscrew_doc.__all__ if getattr(ballscrew_doc, name)) == [
        "BallscrewError", "Calculation", "CheckResult", "Design", "Equation", "FormulaError", "InputError", "Report",
        "Step", "Symbol", "UnitError", "__version__", "from_dict", "library_equation", "load",
    ]  # fmt: skip


def test_results_are_quantities_of_our_registry_or_the_users():
    calculation = ballscrew_doc.load(REPORTS / "starter.toml").calculate()
    assert calculation["n_m"].to("rad/s").magnitude == pytest.approx(30 * math.pi)
    assert calculation["n_m"].m_as("rad/s") == pytest.approx(30 * math.pi)
    assert (calculation["L_10"] / calculation["n_m"]).to("h").magnitude == pytest.approx(calculation["L_h"].magnitude)
    assert calculation.quantity("n_m", u).to("rad/s").magnitude == pytest.approx(30 * math.pi)
    assert list(calculation["F_i"].to("kN").magnitude) == pytest.approx([2, -0.4])
    assert all(calculation.quantity(name, u).magnitude == q.magnitude for name, q in calculation.results.items())
    assert calculation.checks["motor_speed"].missing == ("drive.motor_max_speed",)
    with pytest.raises(ballscrew_doc.BallscrewError, match=r"nut\.loaded_turns"):
        calculation["R_bs"]


@pytest.mark.parametrize("speed", [1500 * u.rpm, 25 * u.Hz, 50 * math.pi * u("rad/s"), 1500 / u.min, 25 * u("turn/s")])
def test_the_users_revolutions_are_converted(speed):
    assert POWER.evaluate(n=speed, M=10 * u("N*m")).to("W").magnitude == pytest.approx(500 * math.pi)
    design = changed(example("starter"), {"drive.motor_max_speed": speed, "screw.lead": 0.5 * u.cm})
    assert ballscrew_doc.from_dict(design).calculate().checks["motor_speed"].utilisation == pytest.approx(1.2)


def test_arrays_and_texts():
    found = SHEAR.evaluate(M="10 Nm", d=np.array([1.0, 2.0]) * u.cm)
    assert list(found.to("MPa").magnitude) == pytest.approx([160 / math.pi, 20 / math.pi])


@pytest.mark.parametrize(
    ("given", "error"),
    [
        ({"M": 10 * u.N, "d": "1 mm"}, UnitError),
        ({"M": 10, "d": "1 mm"}, UnitError),
        ({"M": "1 Nm"}, FormulaError),
        ({"M": np.ones(2) * u("N*m"), "d": np.ones(3) * u.mm}, FormulaError),
        ({"M": "1 Nm", "d": "-1 mm"}, FormulaError),
        ({"M": "1 Nm", "d": "1 mm", "D": "1 mm"}, FormulaError),
    ],
)
def test_bad_values_are_refused(given, error):
    with pytest.raises(error):
        SHEAR.evaluate(**given)


def test_an_equation_from_sympy_is_checked_and_keeps_its_range():
    equation = Equation(tau, 16 * M.expr / (sympy.pi * d.expr**3), [M, d], valid="d >= '5 mm'")
    assert sympy.simplify(equation.expr - SHEAR.expr) == 0
    with pytest.raises(FormulaError, match="holds only for"):
        equation.evaluate(M="1 Nm", d="4 mm")
    with pytest.raises(FormulaError, match="is a force"):
        Equation(tau, M.expr / d.expr, [M, d])


def test_a_derived_equation_remembers_and_prints_its_derivation():
    diameter = SHEAR.substitute(POWER.solve_for(M)).solve_for(d)
    found = diameter.evaluate(P="3 kW", n="1500 rpm", tau="40 MPa")
    assert found.magnitude == pytest.approx((16 * 3e6 / (50 * math.pi) / (40 * math.pi)) ** (1 / 3))
    assert diameter.derivation[0] is SHEAR
    assert all(words in repr(diameter) for words in ("solved for M", "with M put in", "solved for d"))


def test_a_derivative_has_the_quotient_of_the_units():
    slope = SHEAR.differentiate(d).evaluate(M="10 Nm", d="10 mm")
    assert slope.to("MPa/mm").magnitude == pytest.approx(-48 / math.pi)


def test_a_derivative_takes_the_values_of_its_equation():
    assert POWER.differentiate(M).evaluate(M="5 Nm", n="1 Hz").to("W/(N*m)").magnitude == pytest.approx(2 * math.pi)


def test_a_doubtful_formula_warns_in_python_and_in_the_report(tmp_path):
    with pytest.warns(UserWarning, match="vanish with no 2π"):
        equation, report = Equation(P, "n * M", [n, M]), Report("Power")
    report.step(equation, n="1500 rpm", M="10 Nm")
    report.write(tmp_path / "r.html")
    assert "vanish with no 2π" in (tmp_path / "r.html").read_text("utf-8")


def test_solving_names_several_solutions_and_refuses_a_false_root():
    x, y = Symbol("x"), Symbol("y")
    with pytest.raises(FormulaError, match="2 solutions"):
        Equation(y, "x^2", [x]).solve_for(x)
    with pytest.raises(FormulaError, match="no solution"):
        Equation(y, "sqrt(x)", [x]).solve_for(x).evaluate(y=-2)


def test_a_library_equation_gives_annex_as_figure():
    found = library_equation("iso-35").evaluate(F_pr="4 kN", k="105.07 N/µm^(3/2)", i=5)
    assert found.magnitude == pytest.approx(2923, abs=1)


def test_equations_steps_and_calculations_display_as_math():
    calculation = ballscrew_doc.load(REPORTS / "iso-3408-4-annex-a.toml").calculate()
    for shown in (SHEAR, SHEAR.step(M="10 Nm", d="10 mm"), calculation.step("R_bs"), calculation):
        source = shown._repr_latex_()
        assert source.startswith(r"$$\begin{aligned}") and r"\dfrac" in source
        assert not any(unknown in source for unknown in (r"\textmu", r"\traced", "@{}"))
    assert repr(SHEAR.step(M="10 Nm", d="10 mm")).endswith("= 50.93 MPa")


def test_a_report_of_ones_own(tmp_path, pdflatex):
    report, figure = Report("Journal"), Figure(figsize=(4, 2))
    figure.subplots().plot([1, 2], [3, 4])
    report.heading("Stress")
    report.text("A <b> stays text.")
    report.derivation(SHEAR.solve_for(d))
    report.step(SHEAR, M="10 Nm", d=1 * u.cm)
    assert report.check("tau <= '40 MPa'", "Torsion").utilisation == pytest.approx(4 / math.pi)
    report.table(["Case", "Torque"], [["start", 12.5 * u("N*m")]])
    report.figure(figure, "A line")
    report.write(tmp_path / "r.pdf", tmp_path / "r2.tex")
    for pdf in ((tmp_path / "r.pdf").read_bytes(), pdflatex(tmp_path / "r2.tex")[0]):
        text = " ".join(pdf_pages(pdf))
        assert all(words in text for words in ("FAIL", "A <b> stays text.", "50.93", "solved for d", "12.5", "A line"))
