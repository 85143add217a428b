"""Solving, substituting and differentiating in Python."""

import math

import numpy as np
import pytest

from ballscrew_doc import Equation, FormulaError, Report, Symbol

x, y, z, w = map(Symbol, "xyzw")
FALSE_ROOT = Equation(y, "sqrt(x) + 3", [x]).solve_for(x)


def test_a_false_root_is_refused_at_zero_too():
    assert FALSE_ROOT.evaluate(y=5).magnitude == 4
    with pytest.raises(FormulaError, match="no solution"):
        FALSE_ROOT.evaluate(y=0)
    assert Equation(y, "x^3 - 0.001", [x]).solve_for(x).evaluate(y=0).magnitude == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("derived", "name"),
    [
        (FALSE_ROOT.substitute(Equation(y, "2 * z", [z])), "z"),
        (Equation(w, "2 * x", [x]).substitute(FALSE_ROOT), "y"),
        (FALSE_ROOT.differentiate(y), "y"),
    ],
)
def test_the_check_by_putting_back_lasts_through_later_algebra(derived, name):
    assert derived.evaluate(**{name: 5}).magnitude > 0
    with pytest.raises(FormulaError, match="no solution"):
        derived.evaluate(**{name: 1})


def test_a_positive_result_is_held_to_that():
    gap = Equation(Symbol("gap", positive=True), "x - y", [x, y])
    for equation in (gap, Equation(w, "gap^2", [gap.result]).substitute(gap)):
        with pytest.raises(FormulaError, match="gap must be above 0"):
            equation.evaluate(x=1, y=2)


def test_fractional_powers_are_undone():
    C, F, L = Symbol("C", "kN"), Symbol("F", "kN"), Symbol("L")
    assert Equation(L, "(C / F)^(10/3)", [C, F]).solve_for(F).evaluate(C="50 kN", L=1024).magnitude == pytest.approx(
        6.25
    )
    A, d, S = Symbol("A", "MPa*mm^0.145"), Symbol("d", "mm"), Symbol("S", "MPa")
    found = Equation(S, "A / d^0.145", [A, d]).solve_for(d).evaluate(A="2211 MPa*mm^0.145", S="2000 MPa")
    assert found.magnitude == pytest.approx((2211 / 2000) ** (1 / 0.145))


@pytest.mark.parametrize(
    "formula",
    [
        "2 - 3 / (p + 1)",
        "p^2 * pi / 4",
        "p^-4",
        "exp(-p / 2)",
        "log10(3 * p)",
        "2^p",
        "atan(p)",
        "p * p",
        "cbrt(p - 9)",
    ],
)
def test_solving_undoes_the_formula_for_a_positive_symbol(formula):
    equation = Equation(y, formula, [Symbol("p", positive=True)])
    assert equation.solve_for("p").evaluate(y=equation.evaluate(p=1.7)).magnitude == pytest.approx(1.7)


@pytest.mark.slow
def test_a_root_with_no_formula_is_searched_and_says_so():
    f, Re, k = Symbol("f", positive=True), Symbol("Re"), Symbol("k")
    colebrook = Equation(y, "1 / sqrt(f) + 2 * log10(k / 3.7 + 2.51 / (Re * sqrt(f)))", [f, Re, k]).solve_for(f)
    inverse_root = np.array([7.0, 7.0])
    for _ in range(50):
        inverse_root = -2 * np.log10(1e-4 / 3.7 + 2.51 * inverse_root / np.array([1e5, 1e6]))
    assert colebrook.evaluate(y=0, k=1e-4, Re=np.array([1e5, 1e6])).magnitude == pytest.approx(inverse_root**-2)
    assert "searched numerically" in repr(colebrook)
    assert "0.01851" in repr(colebrook.step(y=0, k=1e-4, Re=1e5))


@pytest.mark.slow
def test_a_search_picks_no_root_in_silence():
    involute = Equation(y, "tan(x) - x", [x])
    with pytest.raises(FormulaError, match="several solutions"):
        involute.solve_for(x).evaluate(y=0.014904)
    with pytest.raises(FormulaError, match="no solution for x between"):
        involute.solve_for(x, between=(1, 2)).evaluate(y=0.014904)  # only a pole lies there
    with pytest.raises(FormulaError, match="no solution"):  # and here a place that is tried is the pole itself
        Equation(y, "tan(x)", [x]).solve_for(x, between=(math.pi / 4, 3 * math.pi / 4)).evaluate(y=0.5)
    angle = involute.solve_for(x, between=(0, 1.5))
    assert angle.evaluate(y=0.014904).magnitude == pytest.approx(math.radians(20), rel=1e-4)
    assert angle.differentiate(y).evaluate(y=0.014904).magnitude == pytest.approx(
        math.tan(math.radians(20)) ** -2, 1e-4
    )


def test_a_cube_root_is_differentiated_on_both_sides_of_zero():
    slope = Equation(y, "cbrt(x)", [x]).differentiate(x)
    assert slope.evaluate(x=np.array([-8, 27])).magnitude == pytest.approx([1 / 12, 1 / 27])


def test_a_report_checks_no_result_that_an_input_has_left_behind():
    report, double, square = Report("r"), Equation(y, "2 * x", [x]), Equation(z, "y^2", [y])
    report.step(double, x=1)
    report.step(square)
    report.given(x, 1)
    assert report.check("z <= 5").status == "pass"
    report.given(x, 10)
    for stale in (lambda: report.check("z <= 5"), lambda: report.step(square)):
        with pytest.raises(FormulaError, match="before x changed"):
            stale()
    report.step(double)
    report.step(square)
    assert report.check("z <= 5").status == "fail"


def test_a_report_is_incomplete_while_a_checked_result_has_changed_since():
    report, double = Report("r"), Equation(y, "2 * x", [x])
    report.step(double, x=1)
    report.check("y <= 5")
    report.step(double, x=2)
    assert report.verdict == "incomplete"
    report.check("y <= 5")
    assert report.verdict == "pass"
