"""Every built-in function goes through every walker of a formula, and its record agrees with itself."""

import math

import numpy as np
import pytest
import sympy
from support import document, result, write
from support.sheets import found, latex, lines, sheet, solved, step

from ballscrew_doc.core.algebra.isolate import isolated
from ballscrew_doc.core.algebra.symbolic import Bridge
from ballscrew_doc.core.formulas.dimensions import dimension_of
from ballscrew_doc.core.formulas.evaluate import Fault, evaluate
from ballscrew_doc.core.formulas.functions import FUNCTIONS
from ballscrew_doc.core.formulas.parse import RESERVED, filled_in, parse_formula
from ballscrew_doc.core.formulas.slopes import derivative_of
from ballscrew_doc.core.formulas.symbols import Symbol
from ballscrew_doc.core.formulas.tree import Call, Variable, as_text, constant
from ballscrew_doc.core.meaning.unit_products import unit_product
from ballscrew_doc.core.runs.precise import _Precise
from ballscrew_doc.core.units.unit import Unit
from ballscrew_doc.core.words.text import verbatim
from ballscrew_doc.report.writers.html import render_html

each_function = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)


def example_of(function):
    """Its example with a symbol for each argument, and their values."""
    typed = parse_formula(function.example, {})
    names = (
        Symbol(name, unit_product(one), verbatim(""), name) for name, one in zip("pqr", typed.operands, strict=False)
    )
    values = dict(zip(names, (evaluate(one, {}) for one in typed.operands), strict=True))
    return Call(function.name, tuple(map(Variable, values))), values


@each_function
def test_numpy_mpmath_and_sympy_give_one_value(function):
    call, values = example_of(function)
    bridge, number = Bridge(), evaluate(call, values)
    expression = bridge.to_sympy(call)
    exact = expression.subs({bridge.to_sympy(Variable(symbol)): sympy.Float(x) for symbol, x in values.items()})
    others = [_Precise(40, {}, values).of(call), exact, evaluate(bridge.from_sympy(expression), values)]
    assert [float(one) for one in others] == pytest.approx([number] * 3, rel=1e-12)
    assert evaluate(call, {symbol: np.full((2, 3), x) for symbol, x in values.items()}).tolist() == [[number] * 3] * 2


@each_function
def test_its_text_reads_back_and_its_units_multiply_to_its_dimension(function):
    call, values = example_of(function)
    scope = {symbol.name: symbol for symbol in values}
    assert parse_formula(as_text(call), scope) == call
    assert all(parse_formula(as_text(call).replace(call.name, one, 1), scope) == call for one in function.synonyms)
    assert unit_product(call).dimension == dimension_of(call)


@each_function
def test_its_slopes_are_those_of_its_values(function):
    call, values = example_of(function)
    for symbol, x in list(values.items())[: 1 if function.gives == "whole" else None]:
        up, down = (evaluate(call, values | {symbol: x * factor}) for factor in (1 + 1e-6, 1 - 1e-6))
        assert evaluate(derivative_of(call, symbol), values) == pytest.approx((up - down) / (2e-6 * x), 1e-6, 1e-7)


@pytest.mark.parametrize("function", [one for one in FUNCTIONS.values() if one.inverse], ids=lambda one: one.name)
def test_each_inverse_gives_its_value_again_and_one_is_the_argument(function):
    call, values = example_of(function)
    whole = evaluate(call, values)
    for symbol, x in values.items():
        roots = [evaluate(way[-1][1], values) for way in isolated(call, constant(whole, Unit()), symbol)]
        assert x in map(pytest.approx, roots)
        assert [evaluate(call, values | {symbol: root}) for root in roots] == pytest.approx([whole] * len(roots))


@each_function
def test_it_has_a_value_just_inside_its_domain_and_says_why_not_outside(function):
    call, values = example_of(function)
    first, last = call.operands[0], call.operands[-1]
    for x in (-2.0, -1.0, 0.0, 1.0, 2.0, math.pi / 2) if function.gives != "whole" else (2.0,):
        there = values | {last.symbol: np.float64(x)}
        if not function.domain or evaluate(filled_in(function.domain, a=first, b=last), there):
            assert np.isfinite(evaluate(call, there))
        else:
            with pytest.raises(Fault, match=function.undefined.rpartition("}")[2] or function.undefined[:9]):
                evaluate(call, there)


@pytest.mark.slow(keep=5)
@each_function
def test_a_sheet_with_it_gets_its_dossier_its_sensitivity_and_its_proof(function):
    call, values = example_of(function)
    given = {s.name: f"{float(x) / s.unit.scale!r} {s.unit.label}" for s, x in values.items()} | {"T": "20 °C"}
    more = {"check": [{"condition": "abs(y) <= 2 * abs(y)"}], "claim": [{"left": "y", "right": as_text(call)}]}
    design = sheet(given, step("y", as_text(call)), step("warm", "T + '5 K'", "°C"), **more)
    assert result(design)["warnings"] == []
    assert "proved" in render_html(document(design))
    printed = function.fences[:1] or ("√∛"[function.root - 2] if function.root else function.shown or function.name)
    assert printed in lines(design)
    assert function.fences or function.root or printed in latex(design)


def test_hypot_and_erf_give_the_tabulated_values():
    """erf(0.5) from Abramowitz and Stegun's table, and a box of 2 × 3 × 6."""
    steps = [step("d", "hypot(a, '3 m', '600 cm')", "m"), step("p", "erf(0.5)"), solved("x", "erf(x) == 0.5204998778")]
    assert found(sheet({"a": "2 m"}, *steps)) == pytest.approx({"d": 7, "p": 0.5204998778, "x": 0.5})


@pytest.mark.parametrize("name", sorted(FUNCTIONS.keys() - RESERVED))
def test_a_users_own_name_wins_over_a_later_function(name, tmp_path):
    own = step(name, "7 * x", arguments={"x": ""})
    assert found(sheet({}, step("y", f"{name}(2)"), own))["y"] == 14
    assert found(sheet({name: 3}, step("y", f"2 * {name}")))["y"] == 6
    write(tmp_path / "shared.toml", sheet({}, step("unused", f"2 * {name}")))
    assert found(sheet({}, step("y", "1"), include=["shared.toml"]), tmp_path) == {"y": 1}
