"""[given], [[step]], [[check]] and [[claim]]."""

import json
import math
import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, changed, document, example, refusal, result, values, warnings_of, write

from ballscrew_doc import InputError
from ballscrew_doc.core.formulas.symbols import shown_from_name
from ballscrew_doc.report.writers.tex import render_tex

GIVEN = {
    "a": "30 mm", "b": "0.04 m", "n": "1500 rpm", "omega": "10 rad/s", "phi": "30 deg", "p": "20 %", "dT": "9 °F",
    "E": "210 GPa", "I": "2 cm^4", "N": 3, "lambda": 2, "M": "10 Nm", "L": "1e6 rev", "zero": "0 mm", "μ": 0.1,
    "r": "8 mm",
}  # fmt: skip


def sheet(formula, unit=None, **more):
    return {"given": GIVEN, "step": [{"symbol": "y", "formula": formula} | ({"unit": unit} if unit else {})], **more}


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("sqrt(a^2 + b**2)", "mm", 50),
        ("-2^2 + 2^3^2 + 2^-1", None, 508.5),
        ("a² / b", "mm", 22.5),
        ("E * I * lambda / N", "N*m^2", 2800),
        ("sin(phi) + cos(2 * phi) + tan(pi / 4)", None, 2),
        ("atan2(a, b)", "deg", math.degrees(math.atan(0.75))),
        ("asin(0.5)", None, 30),
        ("log(exp(N)) + log10(1000) + abs(-μ)", None, 6.1),
        ("min(a, b, '35 mm') + max(a, b)", "mm", 70),
        ("floor('100 mm' / a) + ceil(b / a)", None, 5),
        ("floor('0.3 m' / '100 mm')", None, 3),
        ("a / zero * b if zero > 0 else b", "mm", 40),
        ("if(a < b < '1 m' and not N == 2, a, b)", "mm", 30),
        ("L / n", "h", 1e6 / 1500 / 60),
        ("2 * pi * n * M", "W", 1570.7963268),
        ("omega * M", "W", 100),
        ("n", "rad/s", 157.07963268),
        ("omega", "rpm", 95.492965855),
        ("a * phi", "mm", 5 * math.pi),
        ("a * (1 + p)", "mm", 36),
        ("a / b", "%", 75),
        ("'12e-6/K' * dT * b", "µm", 2.4),
        ("cbrt(-a^3)", "mm", -30),
        ("(a^(1/3))^3", "mm", 30),
    ],
)
def test_a_formula_gives_what_an_engineer_expects(formula, unit, expected):
    assert values(sheet(formula, unit))["y"] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("a + M", '"a" (a length) and "M" (a torque)'),
        ("a * b", "is an area, but the unit"),
        ("sin(a)", "needs a pure number"),
        ("y + a", "cycle: y → y"),
        ("a * lamda", "did you mean lambda"),
        ("a * sqr(N)", "did you mean sqrt"),
        ("a * b / zero", 'division by zero: "zero" is 0'),
        ("sqrt(a^2 - b^2)", "root of a negative number"),
        ("a * 9**9**9", "overflow"),
        ("a * exp(1000)", "overflow"),
        ("2 a", "write each product with *"),
        ("__import__('os').getcwd()", "step.y"),
        ("a.real", "step.y"),
        ("[a for a in b]", "step.y"),
        ("(" * 900 + "a" + ")" * 900, "step.y"),
        ("a" + "+a" * 900, "split it into steps"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_formula_gets_a_clear_error(formula, words):
    assert words in refusal(sheet(formula, "mm"))


def test_steps_come_in_any_order_however_long_the_chain():
    steps = [{"symbol": f"x{n}", "formula": f"x{n - 1} + 1"} for n in range(1500, 0, -1)]
    assert values({"given": {"x0": 0}, "step": steps})["x1500"] == 1500


def test_a_calculators_unit_factor_gets_a_warning():
    assert "9550, which looks like a unit conversion" in warnings_of(sheet("M * n / 9550", "kW"))


@pytest.mark.parametrize(
    ("doubtful", "sound", "words"),
    [
        ("abs(phi) <= 5", "abs(phi) <= '5 deg'", "Is '5 °' meant"),
        ("p <= 10", "p <= 0.1", "counts as 1000 %"),
        ("sin(30) <= 1", "sin(0.5) <= 1", "counts as 30 rad"),
    ],
)
def test_a_doubtful_check_gets_a_warning(doubtful, sound, words):
    assert words in warnings_of(sheet("a", check=[{"condition": doubtful}]))
    assert not warnings_of(sheet("a", check=[{"condition": sound}]))


def test_an_own_check_uses_built_in_results():
    found = result(example("own-check"))
    lead_angle = math.atan(10 / (math.pi * 32))
    torque = 14000 * 10 / (2 * math.pi) * math.tan(lead_angle + math.radians(0.6)) / math.tan(lead_angle)
    assert found["checks"]["journal"]["utilisation"] == pytest.approx(1.6 * 16 * torque / (math.pi * 14**3) / 90)


def test_an_own_check_that_lacks_a_built_in_result_leaves_the_dossier_incomplete():
    found = result(changed(example("own-check"), {"screw.lead": None}))
    assert (found["verdict"], found["checks"]["journal"]["missing"]) == ("incomplete", ["screw.lead"])


def test_a_built_in_name_is_free_only_without_a_screw():
    assert "d_0 is built in" in refusal(changed(example("own-check"), {"given.d_0": "1 mm"}))
    assert values({"given": {"d_0": "1 mm"}, "step": [{"symbol": "L_h", "formula": "2 * d_0"}]})["L_h"] == 2


@pytest.mark.parametrize(
    ("condition", "status", "utilisation"),
    [("a <= b", "pass", 0.75), ("a >= b", "fail", 4 / 3), ("a < '3 cm'", "fail", 1), ("-b > -a", "fail", None)],
)
def test_an_own_check_has_its_utilisation(condition, status, utilisation):
    check = result(sheet("a", check=[{"id": "c", "condition": condition}]))["checks"]["c"]
    assert (check["status"], check.get("utilisation")) == (status, pytest.approx(utilisation))


@pytest.mark.parametrize(
    ("name", "shown"), [("tau_perm", "τ_perm"), ("Delta_T", "ΔT"), ("sigma1", "σ_1"), ("lambda", "λ"), ("E", "E")]
)
def test_greek_names_and_subscripts(name, shown):
    assert shown_from_name(name) == shown


def test_the_sixty_equations_run():
    found = values(tomllib.loads((ROOT / "benchmarks" / "sixty-equations.toml").read_text("utf-8")))
    assert len(found) == 60
    assert found["F_k"] == pytest.approx(2 * math.pi**3 * 2.06e11 * 0.027**4 / 64)


@pytest.mark.parametrize(
    ("left", "right", "status"),
    [
        ("y^2", "a^2 + 2*a*b + b^2", "proved"),
        ("sin(2 * phi)", "2 * sin(phi) * cos(phi)", "proved"),
        ("y^2", "a^2 + b^2", "refuted"),
        ("4 * a", "3 * b", "refuted"),  # true for the given values alone
        ("max(a, b)", "b", "refuted"),
        ("min(a, '100 m')", "a", "refuted"),
    ],
)
def test_verify_decides_a_claim(cli, tmp_path, left, right, status):
    write(tmp_path / "d.toml", sheet("a + b", claim=[{"id": "c", "left": left, "right": right}]))
    ended = cli("verify", "d.toml", "--json")
    assert (ended.status, json.loads(ended.out)["claims"][-1]["status"]) == (int(status != "proved"), status)


WORDS = [
    *GIVEN,
    *"+-*/^(),<=2 ",
    "0",
    "1e308",
    ".5",
    "pi",
    " if ",
    " else ",
    " and ",
    "sqrt(",
    "max(",
    "'5 mm'",
    "'",
    "**",
]


@pytest.mark.slow
@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(WORDS), min_size=1, max_size=9).map(" ".join)))
def test_any_formula_is_printed_or_gets_our_own_error(formula):
    try:
        assert r"\begin{aligned}" in render_tex(document(sheet(formula))).source
    except InputError as error:
        assert "step" in str(error)
