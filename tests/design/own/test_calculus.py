"""Functions, derivatives and integrals."""

import math

import numpy as np
import pytest
from pytest import approx
from support import refusal, result, warnings_of, write
from support.sheets import found, latex, lines, sheet, solved, step


def value(formula, unit="", **given):
    return found(sheet(given, step("y", formula, unit)))["y"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("integral(1/sqrt(x), x, 0, 4)", 4),
        ("integral(1/sqrt(1 - x^2), x, -1, 1)", math.pi),
        ("integral(ln(x), x, 0, 1)", -1),
        ("integral(sin(x)/x, x, 0, pi)", 1.851937051982466),
        ("integral(exp(-x^2), x, -1000, 1000)", math.sqrt(math.pi)),
        ("integral(sin(x), x, 0, 2*pi)", 0),
        ("integral(sin(50*x)^2, x, 0, 2*pi)", math.pi),
        ("integral(1000 if 0.3001 <= x <= 0.3002 else 0, x, 0, 1)", 0.1),
        ("integral(abs(x - 0.3), x, 1, 0)", -0.29),
        ("integral(integral(max(s - 0.3, 0), s, 0, x), x, 0, 1)", 0.7**3 / 6),
        ("derivative(integral(s^2*x, s, 0, x), x, 2)", 32 / 3),
        ("derivative(derivative(derivative(x^2, x), x), x, 0)", 0),
        ("derivative(x^x, x, 2)", 4 * (1 + math.log(2))),
        ("round(2.5) + round(-1.005, 2) + sign(-3) + mod(-1, 3)", 2.99),
        (
            "cot(1) + asinh(1) + acosh(2) + atanh(0.5)",
            1 / math.tan(1) + math.asinh(1) + math.acosh(2) + math.atanh(0.5),
        ),
    ],
)
def test_against_known_values(formula, expected):
    assert value(formula) == approx(expected, rel=2e-7)
    assert latex(sheet({}, step("y", formula, "")))


@pytest.mark.parametrize(
    "formula",
    [
        "integral(1/x, x, 0, 1)",
        "integral(1/(1 - x), x, 0, 1)",
        "integral(1/x, x, -1, 2)",
        "integral(tan(x), x, 0, 3)",
        "integral(sqrt(x), x, -1, 1)",
    ],
)
def test_an_integral_with_no_value_is_refused(formula):
    assert "cannot be calculated" in refusal(sheet({}, step("y", formula)))


def test_the_closed_form_follows_the_signs():
    given = {"p": "2 bar", "V_1": "1 m^3", "V_2": "3 m^3"}
    design = sheet(given, step("W", "integral(p*V_1/V, V, V_1, V_2)", "kJ"))
    assert found(design)["W"] == approx(200 * math.log(3))
    assert "∫" in lines(design) and "ln(V_2/V_1)" in lines(design) and r"\int_" in latex(design)


def test_with_no_closed_form_the_method_and_its_error_are_printed():
    assert "estimated error below" in lines(sheet({}, step("y", "integral(exp(sin(x)), x, 0, 1)")))


def test_steps_vary_with_the_value_that_they_rest_on():
    given = {"m": "2 kg", "v": "3 m/s"}
    steps = step("E", "m*v^2/2", "J"), step("E_2", "2*E", "J"), step("p", "derivative(E_2, v)", "N*s")
    assert found(sheet(given, *steps))["p"] == approx(12)
    through_a_search = solved("u", "u + exp(u) == a"), step("s", "derivative(u, a)")
    assert "write it as a function" in refusal(sheet({"a": 1}, *through_a_search))


def test_the_running_variable_may_have_the_name_of_a_later_step():
    assert found(sheet({}, step("x", "2*A"), step("A", "integral(x, x, 0, 1)")))["x"] == approx(1)


def test_dimensions_of_calculus_and_arguments():
    w = step("w", "x^2/l", "mm", arguments={"x": "m"})
    assert "takes a length for x" in refusal(sheet({"l": "1 m"}, w, step("y", "w('1 N')")))
    assert "takes 1 argument" in refusal(sheet({"l": "1 m"}, w, step("y", "w(l, l)")))
    assert "is an area" in refusal(sheet({"l": "1 m"}, w, step("y", "integral(w(x), x, 0, l)", "mm")))
    assert "is a function" in refusal(sheet({"l": "1 m"}, w, step("y", "2*w")))
    assert found(sheet({"l": "1 m"}, w, step("y", "w(0) + w(w(2*l))", "m")))["y"] == approx(16)


def test_a_function_that_calls_itself_is_refused():
    assert "cycle" in refusal(sheet({}, step("f", "f(x)", arguments={"x": ""})))


def test_arguments_get_their_two_pi_and_the_zero_of_their_scale():
    force = step("Z", "m*r*w^2/'1 rad^2'", "N", arguments={"w": "rad/s"})
    given = {"m": "1 kg", "r": "1 m", "n": "60 rpm"}
    assert found(sheet(given, force, step("y", "Z(n)", "N")))["y"] == approx(4 * math.pi**2)
    gas = step("p", "R*T", "J/kg", arguments={"T": "K"})
    assert found(sheet({"R": "287 J/(kg*K)", "t": "20 °C"}, gas, step("y", "p(t)", "J/kg")))["y"] == approx(
        287 * 293.15
    )
    celsius = step("c", "T/'1 °C'", "", arguments={"T": "°C"})
    assert "one scale" in refusal(sheet({"t": "300 K"}, celsius, step("y", "c(t)")))


def test_an_integral_over_a_temperature_runs_on_its_scale():
    given = {"c": "4 J/K", "T_1": "20 °C", "T_2": "353.15 K"}
    assert found(sheet(given, step("S", "integral(c/T, T, T_1, T_2)", "J/K")))["S"] == approx(
        4 * math.log(353.15 / 293.15)
    )


def test_an_own_name_wins_over_a_later_function():
    own = step("round", "2*x", arguments={"x": ""})
    assert found(sheet({"count": 3, "sign": -1}, own, step("y", "round(count)*sign")))["y"] == -6
    assert "write a product" in refusal(sheet({"sign": -1}, step("y", "sign(2)")))
    assert found(sheet({"F": [1, 2]}, step("sum", "sum(F)"), step("count", "count(F)")))["count"] == 2


def test_too_much_is_refused_before_any_work():
    triple = "integral(integral(integral(x*y*z, z, 0, y), y, 0, x), x, 0, 1)"
    assert "too long" in refusal(sheet({}, step("V", triple)))
    doubling = [step(f"f{n}", f"f{n - 1}(x) + f{n - 1}(x + 1)" if n else "x", arguments={"x": ""}) for n in range(30)]
    assert "written out" in refusal(sheet({}, *doubling))


@pytest.mark.parametrize("seed", range(8))
def test_the_derivative_of_a_random_term_integrates_back(seed):
    chance = np.random.default_rng(seed)
    parts = ["sin(x)", "x^3", "exp(-x)", "sqrt(x + 1)", "atan(x)", "1/(2 + x)", "abs(x - 0.7)", "asinh(x)"]
    a, b, c = chance.choice(parts, 3)
    f = step("f", f"{a}*{b} - {c}/(3 + {a})", arguments={"x": ""})
    both = found(sheet({}, f, step("u", "integral(derivative(f(x), x), x, 0.1, 2)"), step("v", "f(2) - f(0.1)")))
    assert both["u"] == approx(both["v"], rel=1e-7, abs=1e-8)


def test_a_bare_number_is_no_angle_in_degrees_and_a_bare_zero_fits_any_variable():
    cam = step("s", "h*phi/'90 deg'", "mm", arguments={"phi": "deg"})
    for formula in ("s(45)", "integral(s(phi), phi, 0, 90)"):
        assert "would count as radians" in refusal(sheet({"h": "10 mm"}, cam, step("y", formula)))
    assert "write '45 deg'" in refusal(sheet({"h": "10 mm", "k": 45}, cam, step("y", "s(k)")))
    assert found(sheet({"h": "10 mm"}, cam, step("y", "s(pi/4) + s(0)")))["y"] == approx(5)
    way = step("s", "v*t", "m", arguments={"t": "s"})
    assert found(sheet({"v": "2 m/s"}, way, step("y", "derivative(s(t), t, 0)")))["y"] == approx(2)


def test_a_constant_is_converted_to_the_scale_of_its_parameter():
    reading = step("c", "T/'1 °C'", "", arguments={"T": "°C"})
    assert found(sheet({}, reading, step("y", "c('212 °F') + c('333.15 K') + c('-40 °F')")))["y"] == approx(120)


@pytest.mark.parametrize("kind", [{}, {"kind": "temperature"}])
@pytest.mark.parametrize(("unit", "expected"), [("°C", 64.2484), ("°F", 147.6472)])
def test_a_mean_temperature_by_an_integral_stays_on_its_scale(kind, unit, expected):
    given = {"T_0": {"value": "90 °C", **kind}, "T_u": {"value": "20 °C", **kind}, "tau": "60 s"}
    cooling = step("T", "T_u + (T_0 - T_u)*exp(-t/tau)", "°C", arguments={"t": "s"})
    design = sheet(given, cooling, step("T_m", "integral(T(t), t, 0, tau)/tau", unit))
    assert found(design)["T_m"] == approx(expected, 1e-5) and not warnings_of(design)


def test_an_integral_over_an_angle_is_no_angle():
    assert result(sheet({}, step("y", "integral(sin(a), a, '0 deg', '180 deg')")))["results"]["y"]["value"] == approx(2)


def test_explain_shows_a_function(cli, tmp_path):
    write(tmp_path / "a.toml", sheet({"k": 2}, step("f", "k*x", arguments={"x": "m"})))
    assert "f(x) = k * x" in cli("explain", "f", "a.toml").out
