"""Temperatures in Python."""

import pint
import pytest

from ballscrew_doc import Equation, Report, Symbol, UnitError, from_dict

pytestmark = pytest.mark.filterwarnings("error")
Q = pint.UnitRegistry().Quantity
R, e = Symbol("R", "J/(kg*K)"), Symbol("e", "J/kg")


@pytest.mark.parametrize("unit", ["K", "°C", "°F"])
@pytest.mark.parametrize("value", ["26.85 °C", "300 K", "80.33 °F", Q(26.85, "degC"), Q(300, "K"), Q(80.33, "degF")])
def test_under_a_power_any_spelling_is_a_point(unit, value):
    equation = Equation(Symbol("y", "K^4"), "T^4", [Symbol("T", unit)])
    assert equation.evaluate(T=value).magnitude == pytest.approx(300**4)
    back = equation.solve_for("T").evaluate(y=Q(300**4, "K**4"))
    assert back.to("K").magnitude == pytest.approx(300)


@pytest.mark.parametrize("unit", ["K", "°C"])
def test_as_a_factor_the_value_or_the_symbol_says_which(unit):
    def energy(value, **options):
        return Equation(e, "R * T", [R, Symbol("T", unit, **options)]).evaluate(R="1 J/(kg*K)", T=value).magnitude

    assert energy(Q(20, "degC")) == energy("20 °C", kind="temperature") == pytest.approx(293.15)
    assert energy(Q(20, "delta_degC")) == energy("20 °C", kind="difference") == pytest.approx(20)
    with pytest.warns(UserWarning, match="gives 20.* would give 293"):
        assert energy("20 °C") == 20


def test_a_difference_refuses_a_point():
    with pytest.raises(UnitError, match="delta_degC"):
        Equation(e, "R * dT", [R, Symbol("dT", "K")]).evaluate(R="1 J/(kg*K)", dT=Q(20, "degC"))


def test_a_result_is_a_point_or_a_difference_for_pint_too():
    a, b = Symbol("T_1", "°C"), Symbol("T_2", "°C")
    values = {"T_1": Q(100, "degC"), "T_2": Q(32, "degF")}
    mean, span = (Equation(Symbol("y", "°F"), formula, [a, b]) for formula in ("(T_1 + T_2) / 2", "T_1 - T_2"))
    assert mean.evaluate(**values).to("K").magnitude == pytest.approx(323.15)
    assert span.evaluate(**values).to("K").magnitude == pytest.approx(100)


def test_a_report_compares_on_one_scale():
    report, T = Report("r"), Symbol("T", "°C")
    report.given(T, "100 °C")
    assert report.step(Equation(Symbol("T_F", "°F"), "T", [T])).magnitude == pytest.approx(212)
    assert [report.check(text).status for text in ("T_F <= '200 °F'", "T <= '370 K'", "T_F <= '101 °C'")] == [
        "fail", "fail", "pass",
    ]  # fmt: skip


def test_a_design_keeps_the_kind_of_a_quantity():
    given = {"R": "1 J/(kg*K)", "a": Q(20, "degC"), "b": {"value": Q(20, "delta_degC"), "name": "b"}}
    steps = [{"symbol": f"e_{name}", "formula": f"R * {name}", "unit": "J/kg"} for name in "ab"]
    found = from_dict({"given": given, "step": steps}).calculate()
    assert ([q.magnitude for q in found.results.values()], found.warnings) == (pytest.approx([293.15, 20]), [])
    assert found["a"].to("K").magnitude == pytest.approx(293.15)


def test_a_result_that_is_named_and_built_like_a_temperature_is_one_for_pint():
    equation = Equation(Symbol("T_j", "°C"), "T_a + '25 K'", [Symbol("T_a", "°C")])
    assert equation.evaluate(T_a="40 °C").to("K").magnitude == pytest.approx(338.15)


@pytest.mark.parametrize(("unit", "expected"), [("degF", 86), ("°F", 86), ("°C", 30), ("K", 303.15)])
def test_a_result_that_is_a_point_converts_to_any_scale(unit, expected):
    given, step = (
        {"T": {"value": "20 °C", "kind": "temperature"}},
        {"symbol": "y", "formula": "T + '10 K'", "unit": "°C"},
    )
    assert from_dict({"given": given, "step": [step]}).calculate()["y"].to(unit).magnitude == pytest.approx(expected)
