"""Our own rules of differentiation, against central differences."""

import subprocess
import sys

import numpy as np
import pytest
from support import REPORTS

from ballscrew_doc.core.formulas.evaluate import evaluate
from ballscrew_doc.core.formulas.functions import FUNCTIONS
from ballscrew_doc.core.formulas.parse import parse_formula
from ballscrew_doc.core.formulas.slopes import derivative_of
from ballscrew_doc.core.formulas.symbols import Symbol
from ballscrew_doc.core.units.unit import Unit
from ballscrew_doc.core.words.text import verbatim

X = Symbol("x", Unit(), verbatim(""), "x")
IN_RANGE = {"acosh": "acosh(1 + x^2)", "round": "x * round(10 * x^2, 1)"}
ARGUMENTS = ("x^2", "x^2, 1 - x")
CALLS = [IN_RANGE.get(name, f"{name}({ARGUMENTS[one.arguments[1] > 1]})") for name, one in FUNCTIONS.items()]


@pytest.mark.parametrize("formula", [*CALLS, "x^x - 2^x / (-x) + x * x", "cbrt(-x)", "x^3 if x > 0.5 else 1 / x"])
@pytest.mark.parametrize("x", [0.3, 0.8])
def test_a_derivative_agrees_with_a_difference(formula, x):
    tree = parse_formula(formula, {"x": X})
    above, below = (evaluate(tree, {X: np.float64(x + step)}) for step in (1e-6, -1e-6))
    assert evaluate(derivative_of(tree, X), {X: np.float64(x)}) == pytest.approx((above - below) / 2e-6, abs=1e-6)


def test_a_dossier_is_made_without_sympy(tmp_path):
    script = "import sys, ballscrew_doc as b; b.load(sys.argv[1]).calculate().write(sys.argv[2]); print(*sys.modules)"
    files = [REPORTS / "machine-tool.toml", tmp_path / "d.html"]
    loaded = subprocess.run([sys.executable, "-c", script, *files], capture_output=True, text=True, check=True)
    assert "sympy" not in loaded.stdout.split()
