"""Steps that are equations, and systems."""

import json
import math

import numpy as np
import pytest
from pytest import approx
from support import refusal, result, warnings_of, write
from support.sheets import found, lines, sheet, solved, step

from ballscrew_doc.core.formulas import evaluate, numerics, search


def test_an_equation_is_rearranged_line_by_line_and_put_back():
    design = sheet({"L": "8e7 rev", "F": "4 kN"}, solved("C", "L == (C/F)^(10/3) * '1e6 rev'", "kN"))
    assert found(design)["C"] == approx(4 * 80**0.3)
    printed = lines(design)
    assert printed.index("L = (C/F)^(10/3)") < printed.index("C/F = (L/") < printed.index("14.89 kN")
    assert "put back: ((14.89" in printed and "Probe:" in lines(design, "de")


def test_colebrook_is_searched_and_says_where():
    equation = "1/sqrt(f) == -2*log10(k/3.7 + 2.51/(Re*sqrt(f)))"
    f = 0.02
    for _ in range(50):
        f = (-2 * math.log10(1e-4 / 3.7 + 2.51 / (1e5 * math.sqrt(f)))) ** -2
    for more, where in (({"between": [0.005, 0.1]}, "between 0.005 and 0.1"), ({}, "at sizes from")):
        design = sheet({"Re": 1e5, "k": 1e-4}, solved("f", equation, **more))
        assert found(design)["f"] == approx(f, 1e-12)
        assert f"searched numerically {where}" in lines(design)


def test_a_quadratic_shows_its_formula():
    given = {"s": "30 m", "v": "5 m/s", "a": "2 m/s^2"}
    design = sheet(given, solved("t", "s == v*t + a*t^2/2", "s", between=["0 s", "1 min"]))
    assert found(design)["t"] == approx((-5 + math.sqrt(145)) / 2)
    assert "√" in lines(design) and "searched" not in lines(design) and not warnings_of(design)


@pytest.mark.parametrize("equation", ["x^2 == 4", "x^2 + x == 6", "abs(x) == 2"])
def test_the_only_positive_root_is_taken_with_a_warning(equation):
    design = sheet({}, solved("x", equation))
    assert found(design)["x"] == approx(2)
    assert "several solutions" in warnings_of(design)


@pytest.mark.parametrize(
    ("equation", "more"),
    [
        ("x^3 - 3*x == 1", {"between": [-3, 3]}),
        ("(x - 1)*(x - 1.01)*(x - 5) == 0", {}),
        ("(x - 1)^2*(x - 5) == 0", {"between": [0, 7.3]}),
        ("(x - 3)^2 == 1", {}),
        ("sin(x) == 0.5", {}),
        ("tan(x) == 1", {"between": [0, 7]}),
    ],
)
def test_several_roots_are_refused(equation, more):
    assert "several solutions" in refusal(sheet({}, solved("x", equation, **more)))


@pytest.mark.parametrize(
    ("equation", "more"),
    [("sqrt(x) == -2", {}), ("x^2 == -1", {}), ("1/x == 0", {"between": [-1, 2]}), ("2*x == 9", {"between": [0, 1]})],
)
def test_no_root_is_refused(equation, more):
    assert "no solution" in refusal(sheet({}, solved("x", equation, **more)))


def test_a_root_in_another_period_and_a_double_root():
    assert found(sheet({}, solved("x", "sin(x) == 0.5", "deg", between=["360 deg", "450 deg"])))["x"] == approx(390)
    assert found(sheet({}, solved("x", "x^2 - 2*x + 1.0 == 0", between=[0.13, 3])))["x"] == approx(1, 1e-6)


def test_bounds_need_the_unit_of_the_unknown():
    assert "must be an angle" in refusal(sheet({}, solved("x", "sin(x) == 0.5", "deg", between=[0, 90])))
    assert "must be a length" in refusal(sheet({"a": "1 m"}, solved("x", "x == a", "mm", between=["0 N", "1 N"])))


def test_the_dimensions_are_checked_before_any_value():
    assert "dimensions differ" in refusal(sheet({"F": "1 N", "A": "0 mm^2"}, solved("p", "F/A == p", "mm")))


def test_an_unknown_with_no_unit_takes_that_of_its_formula():
    design = sheet({"F": "1 kN", "A": "10 mm^2"}, {"symbol": "p", "equation": "F == p*A"})
    assert result(design)["results"]["p"] == {"value": 100, "unit": "N/mm²"}


def test_an_unknown_temperature_is_a_point_on_its_scale():
    given = {"q": "800 W/m^2", "s": "5.67e-8 W/(m^2*K^4)", "h": "10 W/(m^2*K)", "T_u": "20 °C"}
    steps = solved("T_a", "q == s*(T_a^4 - T_u^4)", "°C"), solved("T_b", "q == s*(T_b^4 - T_u^4) + h*(T_b - T_u)", "°C")
    both = found(sheet(given, *steps))
    assert both["T_a"] == approx((800 / 5.67e-8 + 293.15**4) ** 0.25 - 273.15)
    assert 5.67e-8 * ((both["T_b"] + 273.15) ** 4 - 293.15**4) + 10 * (both["T_b"] - 20) == approx(800)


def test_a_speed_that_is_solved_for_gets_its_two_pi():
    given = {"U": "31.4159265 V", "k": "0.1 V*s/rad"}
    assert found(sheet(given, solved("n", "U == k*n", "rpm")))["n"] == approx(3000)


def test_each_row_of_a_list_is_solved():
    design = sheet({"y": [1, 2, 30]}, solved("x", "x + exp(x) == y"), solved("z", "3*z == y"))
    x = np.array(found(design)["x"])
    assert x + np.exp(x) == approx([1, 2, 30]) and found(design)["z"] == approx([1 / 3, 2 / 3, 10])
    assert "put back, row 3" in lines(design)


def system(equations, units, **more):
    return {"symbols": list(units), "equations": equations, "units": list(units.values()), **more}


@pytest.mark.parametrize("seed", range(5))
def test_linear_systems_agree_with_numpy(seed):
    chance = np.random.default_rng(seed)
    count = 2 + seed
    matrix, right = chance.integers(1, 30, (count, count)), chance.integers(-9, 9, count)
    equations = [
        " + ".join(f"{a}*x{j}" for j, a in enumerate(row)) + f" == {b}" for row, b in zip(matrix, right, strict=True)
    ]
    design = sheet({}, system(equations, {f"x{j}": "" for j in range(count)}))
    assert list(found(design).values()) == approx(np.linalg.solve(matrix, right))
    assert lines(design).count("put back") == count


def test_a_system_of_mixed_units_prints_its_formulas():
    given = {"m_1": "3 kg", "m_2": "5 kg", "g": "9.81 m/s^2"}
    design = sheet(given, system(["S - m_1*g == m_1*a", "m_2*g - S == m_2*a"], {"a": "m/s^2", "S": "N"}))
    assert found(design) == approx({"a": 9.81 / 4, "S": 30 / 8 * 9.81})
    assert "/(m_1 + m_2)" in lines(design)


@pytest.mark.parametrize("second", ["2*x + 2*y == 2", "x + y == 3"])
def test_a_singular_system_is_refused(second):
    assert "no single solution" in refusal(sheet({}, system(["x + y == 1", second], {"x": "", "y": ""})))


def test_a_nonlinear_system_names_its_solutions():
    circle = ["x^2 + y^2 == 25", "x*y == 12"]
    assert "several solutions" in refusal(sheet({}, system(circle, {"x": "", "y": ""})))
    design = sheet({}, system(circle, {"x": "", "y": ""}, between=[[3.5, 9], [0, 9]]))
    assert found(design) == approx({"x": 4, "y": 3})
    assert "Newton" in lines(design)


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ({"symbol": "x", "equation": "x <= 2"}, "left == right"),
        ({"symbol": "x", "equation": "1 == 2"}, "put the unknown in"),
        ({"symbol": "x", "equation": "x == 2", "formula": "2"}, "does not go with"),
        ({"symbol": "x", "formula": "2", "between": [1, 2]}, "does not go with"),
        ({"symbol": "x", "equation": "x == 2", "between": [1]}, "takes a pair"),
        (system(["x + y == 1"], {"x": "", "y": ""}), "one equation and one unit"),
        (system(["x == 1", "2*x == 2"], {"x": "", "y": ""}), "settles y"),
    ],
)
def test_a_malformed_step_is_refused(entry, words):
    assert words in refusal(sheet({}, entry))


def test_sweep_and_solve_go_through_a_search(cli, tmp_path):
    steps = solved("x", "x + exp(x) == y"), step("A", "integral(t^2, t, 0, x)", "")
    write(tmp_path / "a.toml", sheet({"y": 2}, *steps, check=[{"id": "small", "condition": "x <= 1"}]))
    assert "3.718" in cli("solve", "a.toml", "--for", "y", "--target", "x=1").out
    assert cli("sweep", "a.toml", "--vary", "y=1..30:4", "-o", "a.csv").status == 0
    table = np.genfromtxt(tmp_path / "a.csv", delimiter=",", names=True, encoding="utf-8-sig")
    assert table["x"] + np.exp(table["x"]) == approx(np.linspace(1, 30, 4), 1e-5)
    assert table["A"] == approx(table["x"] ** 3 / 3, 1e-5)
    assert "put back" in cli("explain", "x", "a.toml").out


def test_solve_takes_a_temperature_on_its_scale_and_above_absolute_zero(cli, tmp_path):
    given = {"q": "800 W/m^2", "s": "5.67e-8 W/(m^2*K^4)", "T_u": "20 °C"}
    write(tmp_path / "a.toml", sheet(given, solved("T_a", "q == s*(T_a^4 - T_u^4)", "°C")))
    answer = json.loads(cli("solve", "a.toml", "--for", "q", "--target", "T_a = 212 °F", "--json").out)
    assert answer["value"] == approx(5.67e-8 * (373.15**4 - 293.15**4))
    assert "several" not in cli("solve", "a.toml", "--for", "T_u", "--target", "T_a = 100 °C").out


@pytest.mark.parametrize(("wanted", "expected"), [(0.805, 39), (0.899, 20.2), (0.8, 40), (0.85, 30)])
def test_a_table_is_read_backwards_up_to_its_ends(wanted, expected):
    given = {"d": ["20 mm", "30 mm", "40 mm"], "k": [0.9, 0.85, 0.8]}
    assert found(sheet(given, solved("x", f"interp(x, d, k) == {wanted}", "mm")))["x"] == approx(expected)


def test_a_root_next_to_where_the_equation_has_no_value():
    assert found(sheet({}, solved("x", "sqrt(7 - x) + x/100 == 0.1")))["x"] == approx(6.9991, 1e-5)


def test_each_row_may_have_bounds_of_its_own():
    given = {"turn": [1, 2, 3], "low": [0.6, 1.6, 2.6]}
    roots = found(sheet(given, solved("x", "sin(pi*x) + 0*turn == 0", between=["low", "turn + 0.4"])))["x"]
    assert roots == approx([1, 2, 3])
    assert "is a list" in refusal(sheet(given, solved("x", "x^2 == 2", between=[0, "turn"])))


def test_a_linear_system_is_solved_once_for_all_its_unknowns(monkeypatch):
    matrix, loads = np.random.default_rng(1).integers(1, 99, (12, 12)), np.arange(12)
    names = [f"x_{n}" for n in range(12)]
    equations = [f"{' + '.join(map('{}*{}'.format, row, names))} == {b}" for row, b in zip(matrix, loads, strict=True)]
    solves, solve = [], numerics.linear_solution
    monkeypatch.setattr(numerics, "linear_solution", lambda *given: solves.append(1) or solve(*given))
    got = found(sheet({}, {"symbols": names, "units": [""] * 12, "equations": equations}))
    assert ([got[name] for name in names], len(solves)) == (pytest.approx(np.linalg.solve(matrix, loads)), 1)


@pytest.mark.parametrize("function", [np.cos, lambda x: (x - 1.1) ** 3, lambda x: np.sign(x - 1.7) * (1 + x)])
def test_looking_ahead_ends_where_halving_step_by_step_does(function):
    low, high = 1.0, 2.0
    for _ in range(64):
        middle = (low + high) / 2
        low, high = (middle, high) if np.sign(function(middle)) == np.sign(function(1.0)) else (low, middle)
    ends = np.array([1.0]), np.array([2.0])
    with np.errstate(all="ignore"):
        assert search._halved(function, ends, tuple(map(function, ends)), np.array([True]), 0.0)[0] == [low]


def test_a_part_that_does_not_vary_is_worked_out_once_in_a_search(monkeypatch):
    picks, pick = [], evaluate._item
    monkeypatch.setattr(evaluate, "_item", lambda *given: picks.append(1) or pick(*given))
    design = sheet({"a": [1, 2]}, solved("x", "integral(exp(a[2]*s), s, 0, x) == 1", between=[0, 3]))
    assert (found(design)["x"], len(picks)) == (pytest.approx(np.log(3) / 2, rel=1e-9), 1)
