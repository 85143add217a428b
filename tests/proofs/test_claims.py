"""A design's own claims: in check, verify and the dossier."""

import json
import math
import random
import re

import pytest
from support import changed, document, example, inner_design, phases, result, write

from ballscrew_doc.core.words.text import verbatim
from ballscrew_doc.proofs.prover import Claim, decide
from ballscrew_doc.proofs.stated import with_proofs
from ballscrew_doc.report.writers.tex import render_tex
from ballscrew_doc.screws.load.duty import equations as duty
from ballscrew_doc.screws.load.phases.symbols import t_i

GIVEN = {"x": 0.5, "y": 3, "z": -2, "d": "10 mm", "D": "20 mm", "F_0": "1 kN"}
DUTY = {"screw": {"lead": "5 mm"}, "duty": {"phase": phases((2000, 300, 20), (4000, 100, 30), (-500, 900, 50))}}


def design(condition, assuming=(), steps=(), given=GIVEN):
    claim = {"id": "c", "condition": condition} | ({"assuming": list(assuming)} if assuming else {})
    listed = [{"symbol": symbol, "formula": formula} for symbol, formula in steps]
    return {"given": given, "step": listed, "claim": [claim]} | (DUTY if "_i" in condition + str(steps) else {})


def decided(*arguments, **options):
    return with_proofs(inner_design(design(*arguments, **options)).calculate()).claims[0]


@pytest.mark.parametrize(
    ("condition", "status"),
    [
        ("sum(F_i + F_0) == sum(F_i) + 3 * F_0", "refuted"),  # true for the design's three rows
        ("sum(F_i + F_0) == sum(F_i) + F_0 * sum(n_i / n_i)", "proved"),
        ("sum((F_i - F_0)^2 * q_i) == sum(F_i^2 * q_i) - 2 * F_0 * sum(F_i * q_i) + F_0^2 * sum(q_i)", "proved"),
        ("largest(2 * F_i + F_0) == 2 * largest(F_i) + F_0", "proved"),
        ("smallest(F_i) == -largest(-F_i)", "proved"),
        ("largest(abs(F_i)) == largest(F_i)", "refuted"),
        ("sum(2 * F_i, F_i > 0) == 2 * sum(F_i, F_i > 0)", "proved"),
        ("n_m == sum(abs(n_i) * q_i)", "proved"),
        ("sum(q_i) == 1", "undecided"),  # true of each design, and not for free shares
        ("'1 ksi' == '1 kip/in^2'", "proved"),
        ("'1 hp' == '550 lbf*ft/s'", "proved"),
        ("'180 deg' == pi", "proved"),
        ("'1 in' == '25.40000001 mm'", "refuted"),
        ("(1e8 + x)^2 - 1e16 - 2e8 * x == x^2", "proved"),  # false in floats
        ("sin(asin(y)) == y", "undecided"),
        ("sqrt(x - y)^2 == x - y", "undecided"),
        ("sqrt(z^2) == -z", "refuted"),
        ("x^2 + y^2 >= 2 * x * y", "proved"),
        ("x + y > x", "proved"),
        ("x^2 < y^2", "refuted"),
        ("1 - exp(-x) < 1", "proved"),
        ("tanh(x) < 1", "proved"),
        ("x + y < x + y", "refuted"),
    ],
)
def test_a_claim_is_decided_soundly(condition, status):
    assert decided(condition).status == status


def test_a_claim_may_restate_a_step_with_a_sum():
    assert decided("S == sum(F_i + F_0)", steps=[("S", "sum(F_i + F_0)")]).status == "proved"


def test_a_proof_states_its_domain():
    assert "It needs abs(x) <= 1" in decided("sin(asin(x)) == x").detail.plain()


def test_an_assumption_narrows_a_claim_and_must_hold_in_the_design():
    assert decided("D^4 - d^4 > 0").status == "refuted"
    assert decided("D^4 - d^4 > 0", ["d < D"]).status == "proved"
    assert decided("d^4 - D^4 > 0", ["d > D"]).status == "undecided"


def test_a_library_claim_about_a_set_number_of_rows_is_not_plainly_proved():
    def argue(p):
        times = [p.new("a"), p.new("b")]
        p.equal(p.of(duty.TOTAL, {t_i: times}), sum(times))

    decision = decide(Claim("x", verbatim(""), argue))
    assert (decision.status, decision.detail.plain()) == ("bounded", "It is shown for 2 rows only.")


def test_check_fails_on_a_claim_that_is_false_at_the_given_values():
    found = result(design("y == 3 * x") | {"check": [{"condition": "y > 1"}]})
    assert (found["verdict"], found["claims"]["c"]["status"]) == ("fail", "refuted")
    assert "The left side is 3, the right side 1.5." in found["checks"]["claim.c"]["reason"]


def test_a_claim_that_holds_makes_no_pass_and_one_without_a_value_warns():
    assert result(design("y == 6 * x"))["verdict"] == "unchecked"
    assert "no proof applies" in result(design("asin(y) == asin(y)"))["warnings"][0]


def test_report_proves_the_claims_and_fails_on_one_that_holds_by_chance(cli, tmp_path):
    write(tmp_path / "d.toml", design("y == 6 * x") | {"check": [{"condition": "y > 1"}]})
    assert cli("check", "d.toml").status == 0
    assert cli("report", "d.toml", "-o", "d.json", "-o", "d.html").status == 1
    assert json.loads((tmp_path / "d.json").read_text("utf-8"))["verdict"] == "fail"
    assert "Counter-example" in (tmp_path / "d.html").read_text("utf-8")


def test_the_dossier_prints_a_proved_claim():
    claim = {"name": "Twice the load", "condition": "2 * F_max == F_max + F_max"}
    source = render_tex(document(changed(example("starter"), {"claim": [claim]}))).source
    assert "proved" in source.partition("Claim: Twice the load")[2][:400]


def test_a_sweep_fails_where_a_claim_is_false(cli, tmp_path):
    write(tmp_path / "d.toml", design("x < y") | {"check": [{"condition": "y > 0"}]})
    cli("sweep", "d.toml", "--vary", "x=1,5", "-o", "s.csv")
    first, second = (tmp_path / "s.csv").read_text("utf-8").splitlines()[1:]
    assert ("pass" in first, "fail" in second) == (True, True)


FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "sin", "cos", "asin", "exp", "log")} | {"abs": abs}
TEMPLATES = [
    "({a} + {b})", "({a} - {b})", "({a} * {b})", "({a} / {b})", "({a})**2", "sqrt({a})", "abs({a})", "sin({a})",
    "log({a})", "max({a}, {b})",
]  # fmt: skip
# Some hold everywhere, some only for certain signs.
PAIRS = [
    ("sqrt(({a})**2)", "{a}"), ("sqrt(({a})**2)", "abs({a})"), ("({a} + {b})**2", "({a})**2 + {b} * (2 * {a} + {b})"),
    ("abs({a} * {b})", "abs({a}) * {b}"), ("exp(log({a}))", "{a}"), ("asin(sin({a}))", "{a}"), ("{a}", "{b}"),
    ("max({a}, {b})", "({a} + {b} + abs({a} - {b})) / 2"), ("log(({a})**2)", "2 * log(abs({a}))"),
]  # fmt: skip


def random_term(chance, depth):
    if not depth or chance.random() < 0.3:
        return chance.choice(["x", "y", "z", "2"])
    return chance.choice(TEMPLATES).format(a=random_term(chance, depth - 1), b=random_term(chance, depth - 1))


def differ(sides, point):
    """By Python's own arithmetic; None where a side has no value."""
    try:
        left, right = (eval(side, {"max": max, **FUNCTIONS}, point) for side in sides)
    except (ValueError, ArithmeticError):
        return None
    return abs(left - right) > 1e-7 * (1 + abs(left) + abs(right))


@pytest.mark.slow(keep=11)
@pytest.mark.parametrize("seed", range(30))
def test_what_is_proved_holds_in_numbers_and_each_counter_example_is_one(seed):
    chance, given = random.Random(seed), {"x": 0.5, "y": 3, "z": -2}
    terms = {"a": random_term(chance, 2), "b": random_term(chance, 1)}
    sides = [side.format(**terms) for side in PAIRS[seed % len(PAIRS)]]
    found = decided(" == ".join(sides), given=given)
    if found.status == "proved":
        points = ({name: chance.uniform(min(0, 9 * value), 9) for name, value in given.items()} for _ in range(300))
        assert not any(differ(sides, point) for point in points)
    elif found.status == "refuted":
        listed = found.detail.plain().partition("Counter-example: ")[2].partition(". The")[0]
        point = {pair.split(" = ")[0]: float(pair.split(" = ")[1]) for pair in listed.split("; ") if pair}
        assert differ(sides, given | point)
    else:
        assert not differ(sides, given)


@pytest.mark.parametrize(("condition", "status"), [("eta < 1", "proved"), ("eta < 0.5", "refuted")])
def test_no_temperature_lies_below_absolute_zero(condition, status):
    claim = decided(condition, steps=[("eta", "1 - T_C/T_H")], given={"T_H": "35 °C", "T_C": "-10 °C"})
    assert claim.status == status
    assert all(float(cold) < 273.15 for cold in re.findall(r"= [-−]([0-9.]+) °C", str(claim.detail)))


def test_a_proof_names_the_exponent_that_it_rests_on():
    claim = decided("(D/d)^y == D^3/d^3 + 0*D^y/d^y")
    assert (claim.status, "It needs y == 3" in str(claim.detail)) == ("proved", True)
