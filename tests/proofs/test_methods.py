"""z3, intervals and the sign of a derivative: what they decide, and that they never prove what is false."""

import json
import random

import mpmath
import numpy as np
import pytest
from support import inner_design, refusal, write
from support.sheets import solved

from ballscrew_doc.core.formulas.evaluate import evaluate
from ballscrew_doc.core.formulas.functions import FUNCTIONS
from ballscrew_doc.core.formulas.parse import filled_in, parse_condition
from ballscrew_doc.core.formulas.symbols import Symbol
from ballscrew_doc.core.formulas.tree import Call, Variable
from ballscrew_doc.core.intervals.enclosure import Enclosure, NoValue, ends
from ballscrew_doc.core.units.unit import Unit
from ballscrew_doc.core.words.text import verbatim
from ballscrew_doc.proofs.goal import SHOWN, goal_of
from ballscrew_doc.proofs.methods import answers
from ballscrew_doc.proofs.stated import with_proofs

GIVEN = {"x": 0.4, "a": 0.6, "b": 0.3, "z": {"unit": ""}, "s": {"unit": "mm", "positive": True}}
A, B = SYMBOLS = [Symbol(name, Unit(), verbatim(""), name) for name in "ab"]
each_function = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=FUNCTIONS)


def decided(text, **more):
    condition, *assuming = text.split("; ")
    design = {"given": GIVEN, "claim": [{"condition": condition, "assuming": assuming}], **more}
    return with_proofs(inner_design(design).calculate()).claims[0]


@pytest.mark.parametrize(
    ("claim", "method"),
    [
        ("a*b/(a + b) < min(a, b)", "z3"),
        ("sqrt(a*b) <= (a + b)/2", "z3"),
        ("z^2 + 1 >= 2*abs(z)", "z3"),
        ("s*('4 mm' - s) <= '4 mm^2'", "z3"),
        ("s/('1 m' + s) < 0.2; s > '100 mm'; s < '101 mm'", "z3"),
        ("tan(b)/tan(a + b) < 1; a + b < 1.5", "z3"),
        ("abs(sin(x) - x)/x < 0.03; 0.01 <= x <= 0.41", "intervals"),
        ("exp(z) >= 1 + z", "derivative"),
        ("sin(x)/x < 1", "derivative"),
        ("sin(x) >= 2*x/pi; x <= pi/2", "derivative"),
        ("cos(x) >= 1 - x^2/2", "derivative"),
        ("(a - b)/log(a/b) <= (a + b)/2; a > b", "derivative"),
        ("tan(a)*(cos(a) - tan(b)*sin(a))/(sin(a) + tan(b)*cos(a)) == tan(a)/tan(a + b)", "sympy"),
    ],
)
def test_a_true_claim_is_proved_and_names_its_method(claim, method):
    found = decided(claim)
    assert (found.status, found.method) == ("proved", method)


@pytest.mark.parametrize(
    "claim",
    [
        "x^2 < 1e12",
        "(x - 7.123)^2 > 1e-8",
        "x*(1 - x) < 1/4",
        "exp(z) > 1 + z",
        "sin(x) < 0.999999",
        "exp(x) <= 1 + x + x^2; x <= 1.8",
        "sign(a) - sign(a + b) < 0",
        "sqrt(z^2) == z",
    ],
)
def test_a_false_claim_gets_a_counter_example(claim):
    assert decided(claim).status == "refuted"


@pytest.mark.parametrize("claim", ["x < 0.5; x > 2; x < 1", "z == 7; z^2 < -1", "s < '1 mm'; s < '0 mm'"])
def test_conditions_that_contradict_each_other_prove_nothing(claim):
    found = decided(claim)
    assert (found.status, "contradict" in found.detail.plain()) == ("undecided", True)


def test_an_unknown_with_no_formula_is_known_by_its_equation():
    root = {"step": [solved("y", "y^5 + y == a", between=[0, 1e6])]}
    assert [decided(claim, **root).status for claim in ("y < a", "y > a/2")] == ["proved", "refuted"]


def test_the_first_wrong_line_is_named(cli, tmp_path):
    lines = ["(a + b)^2", "== a^2 + 2*a*b + b^2", ">= 4*a*b", ">= 4*b^2", "> 0"]
    design = write(tmp_path / "a.toml", {"given": GIVEN, "claim": [{"lines": lines}, {"lines": lines[:3]}]})
    claims = json.loads(cli("verify", design, "--json").out)["claims"]
    assert [(one["status"], one.get("failed_line")) for one in claims] == [("refuted", 4), ("proved", None)]
    assert "Counter-example" in claims[0]["detail"]


@pytest.mark.parametrize(
    ("lines", "message"), [(["a", "< a + 1", "> 0"], "both < and >"), (["a", "b"], "=="), (["a", "== s"], "line 2")]
)
def test_lines_that_make_no_chain_are_refused(lines, message):
    assert message in refusal({"given": GIVEN, "claim": [{"lines": lines}]})


# The Bessel functions have neither facts nor an interval.
_KNOWN = {name: function for name, function in FUNCTIONS.items() if not function.has_an_order}
each_known_function = pytest.mark.parametrize("function", _KNOWN.values(), ids=_KNOWN)


def call_of(function):
    return Call(function.name, tuple(map(Variable, SYMBOLS[: function.arguments[0]])))


@each_known_function
def test_its_facts_and_its_trend_are_true(function):
    special = np.array([-2, -1, -0.5, 0, 0.5, 1, 2])
    places = np.unique(np.concatenate([special, np.random.default_rng(1).uniform(-4.9, 4.9, 300), special * 0.9]))
    values, call = {A: places, B: np.resize([-1.5, 0.7, 2.0], len(places))}, call_of(function)
    y = evaluate(call, values, np.False_)
    has_value = np.isfinite(y)
    assert function.facts
    for fact in function.facts:
        assert np.all(evaluate(filled_in(fact, a=Variable(A), b=Variable(B), y=call), values, np.False_)[has_value]), (
            fact
        )
    if function.trend and len(call.operands) == 1:
        where = evaluate(filled_in(function.trend_where, a=Variable(A)), values) if function.trend_where else True
        steps = np.diff(y[has_value & where]) * (1 if function.trend == "rises" else -1)
        assert np.all(steps > 0 if function.shape == "smooth" else steps >= 0)


@each_known_function
def test_its_interval_holds_all_its_values(function):
    chance, call, tried = random.Random(1), call_of(function), 0
    for _ in range(60):
        corners = [
            [chance.choice((0, 1, -1, chance.uniform(-2, 2), chance.uniform(-9, 9))) for _ in "ab"] for _ in "ab"
        ]
        box = {symbol: (min(pair), max(pair)) for symbol, pair in zip(SYMBOLS, corners, strict=True)}
        grid = {A: np.linspace(*box[A], 21)[:, None], B: np.linspace(*box[B], 5)}
        y = evaluate(call, grid, np.False_)
        y, over = y[np.isfinite(y)], Enclosure(box)
        try:
            low, high = ends(over.of(call))
        except NoValue:
            assert not len(y)
            continue
        tried += 1
        assert np.all((low - 1e-13 * (1 + abs(y)) <= y) & (y <= high + 1e-13 * (1 + abs(y)))), box
        assert not over.is_whole or np.isfinite(evaluate(call, grid, np.False_)).all(), box
    assert tried > 10


FORMS = (
    "({} + {})", "({} - {})", "({} * {})", "({} / {})", "({})**2", "({})**3", "abs({})", "sqrt({})", "min({}, {})",
    "sin({})", "cos({})", "tan({})", "exp({})", "log({})", "atan({})", "tanh({})", "floor({})", "sign({})",
    "({} if a < b else {})",
)  # fmt: skip


def random_term(chance, depth):
    if not depth or chance.random() < 0.15:
        return chance.choice(("a", "a", "a", "b", "1", "2"))
    return chance.choice(FORMS).format(random_term(chance, depth - 1), random_term(chance, depth - 1))


def precisely(term, a, b):
    """By Python and mpmath alone. None where it has no value."""

    def real(function):
        return lambda value: float(0 * function(value)) + function(value)  # a complex value raises TypeError

    names = {
        name: real(getattr(mpmath, name))
        for name in ["sqrt", "sin", "cos", "tan", "exp", "log", "atan", "tanh", "floor", "sign"]
    }
    try:
        with mpmath.workdps(50):
            value = mpmath.mpf(eval(term, names | {"a": mpmath.mpf(a), "b": mpmath.mpf(b)}))
    except (TypeError, ZeroDivisionError, ValueError, OverflowError):
        return None
    return value if mpmath.isfinite(value) else None


@pytest.mark.parametrize("seed", [pytest.param(n, marks=[pytest.mark.slow] * (n > 0)) for n in range(4)])
def test_no_claim_that_sampling_refutes_is_proved(seed):
    """The bounds lie just inside or just outside the largest value that was sampled, where a slip would show."""
    chance, proved, refuted = random.Random(seed), 0, 0
    for _ in range(14):
        term, low = random_term(chance, 3), chance.choice((-2, 0, 0.5))
        places = [low + 2 * n / 16 for n in range(17)]
        values = [value for a in places for b in places[::2] if (value := precisely(term, a, b)) is not None]
        if not values or abs(top := float(max(values))) > 1e6:
            continue
        for bound in (top - 1e-3, top + 0.3):
            texts = (f"{term} <= {bound:.9f}", f"{low} <= a <= {low + 2}", f"{low} <= b <= {low + 2}")
            statement, *hypotheses = (parse_condition(text, {"a": A, "b": B}) for text in texts)
            outcomes = (answer for _, answer in answers(goal_of(statement, hypotheses), share=0.05))
            is_proved = SHOWN in outcomes
            assert not (is_proved and bound < top), texts
            proved, refuted = proved + is_proved, refuted + (bound < top)
    assert proved >= 4 and refuted >= 8
