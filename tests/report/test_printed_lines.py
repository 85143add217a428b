"""Every printed line recomputes from its printed digits, and a printed formula is the declared one."""

import math
import random
import re

import pytest
from support import EXAMPLES, changed, document, example, phases, readback
from support.random_designs import random_design, typed
from support.readback import recomputed_lines

from ballscrew_doc import Symbol
from ballscrew_doc.core.formulas.parse import parse_formula
from ballscrew_doc.core.words.digits import rounded
from ballscrew_doc.report.writers.tex import render_tex
from ballscrew_doc.typeset import latex
from ballscrew_doc.typeset.formula import Printer
from ballscrew_doc.typeset.nodes import Chain, row

LETTERS = {"a": 1.7, "b": -0.6, "c": 2.3, "x": 0.4}
SCOPE = {name: Symbol(name)._core for name in LETTERS}


def tex_of(design, language="en"):
    return render_tex(document(design, language)).source


@pytest.mark.slow(keep=4)
@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("name", EXAMPLES)
def test_each_line_of_an_example_recomputes(name, language):
    source = tex_of(example(name), language)
    assert recomputed_lines(source) >= (source.count(r"\dfrac") / 20 + 1) * (
        name != "deflection-line"
    )  # it has no numbers
    assert not re.search(r"(?<![\d.])0\.000(?!\d)", source.partition(r"\begin{aligned}")[2])


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("seed", range(14))
def test_each_line_of_a_random_design_recomputes(seed):
    assert recomputed_lines(tex_of(typed(random_design(seed)))) >= 20


def test_the_reader_notices_a_wrong_digit():
    source = tex_of(example("iso-3408-4-annex-a"))
    with pytest.raises(AssertionError):
        recomputed_lines(source.replace("= 785.7", "= 785.9"))


@pytest.mark.parametrize(
    "formula", ["(1 + p)^2 - 1", "floor(1 / (1 + p) * 57)", "ceil(54 + p)", "sqrt(q) - sqrt(1 + p / 3)", "q^9000"]
)
def test_cancellation_and_rounding_get_the_digits_they_need(formula):
    steps = {"p": "1 / 30000", "q": "1 + p", "y": formula}
    assert recomputed_lines(tex_of({"step": [{"symbol": s, "formula": f} for s, f in steps.items()]})) >= 3


def test_a_check_that_just_fails_does_not_look_passed():
    source = tex_of(changed(example("starter"), {"duty.phase": phases((13600.004, 100, 100))}))
    assert re.search(r"13\\,600\.004.{0,20} > .{0,20}13\\,600", source)
    assert r"100.00003\,\%" in source


def test_german_has_a_decimal_comma_and_a_semicolon_between_arguments():
    source = tex_of({"step": [{"symbol": "y", "formula": "max(1.5, 2.5)"}]}, "de")
    assert "1{,}5 ; 2{,}5" in source


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (785.717, "785.7"), (0.00012344, "123.4e-6"), (11313.7, "11314"), (0.55, "0.55"), (0.549996, "0.5500"),
        (9999.6, "10000"), (4.1e9, "4.1e9"), (-1e-30, "-1e-30"), (0.0, "0"), (999999.7, "1.000e6"),
    ],
)  # fmt: skip
def test_numbers_have_significant_figures(value, printed):
    assert str(rounded(value)) == printed


def random_formula(chance, depth):
    """In Python's own syntax, with every bracket written, so that Python can say what it means."""
    if depth == 0 or chance.random() < 0.1:
        return chance.choice([*LETTERS, "2", "0.5", "3", "1e3", "pi"])
    a, b, c, d = (random_formula(chance, max(depth - step, 0)) for step in (1, 1, 2, 2))
    function = chance.choice(["sin", "cos", "tan", "sqrt", "cbrt", "abs", "exp", "log", "atan", "floor", "ceil"])
    forms = [f"({a}){sign}({b})" for sign in ("+", "-", "-", "*", "*", "/", "**")]
    forms += [f"-({a})", f"({a})**2", f"({a})**(-1/3)", f"{function}({a})", f"{function}({a})", f"max({a}, {b})"]
    return chance.choice([*forms, f"({a}) if ({c}) < ({d}) else ({b})"])


def random_formulas(count):
    chance = random.Random(5)
    while count:
        formula = random_formula(chance, chance.randint(1, 4))
        try:
            meant = eval(formula, {**vars(math), "pi": math.pi, **LETTERS})
        except (ArithmeticError, ValueError, TypeError):
            continue
        if not isinstance(meant, complex) and abs(meant) < 1e30:
            count -= 1
            yield formula, meant


def test_a_printed_formula_reads_back_as_the_declared_one():
    for formula, meant in random_formulas(1500):
        printed = latex.math(Printer("en")(parse_formula(formula, SCOPE)))
        assert readback.value(readback.visible(printed), LETTERS) == pytest.approx(meant, rel=1e-6, abs=1e-9), formula


def test_a_formula_with_values_put_in_reads_back_the_same():
    printer = Printer("en", lambda symbol: symbol.amount(LETTERS[symbol.name]))
    for formula, meant in random_formulas(1500):
        printed = latex.math(printer(parse_formula(formula, SCOPE)))
        assert readback.value(readback.visible(printed)) == pytest.approx(meant, rel=1e-6, abs=1e-9), formula


def test_random_formulas_compile(pdflatex, tmp_path):
    chains = [Chain(row(), (Printer("en")(parse_formula(formula, SCOPE)),)) for formula, _ in random_formulas(400)]
    body = "\n\n".join(f"${latex.aligned([chain], 200)}$" for chain in chains)
    path = tmp_path / "formulas.tex"
    path.write_text(rf"\documentclass{{article}}\usepackage{{amsmath}}\begin{{document}}{body}\end{{document}}")
    assert pdflatex(path)[0].startswith(b"%PDF")
