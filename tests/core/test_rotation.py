"""Revolutions and radians in own formulas."""

import math

import pytest
from support import changed, document, example, result, values, warnings_of

from ballscrew_doc.report.writers.tex import render_tex

GIVEN = {
    "n": "3000 rpm", "omega": "100 rad/s", "k_E": "0.1 V*s/rad", "k_n": "100 rpm/V", "U": "48 V", "R": "2 ohm",
    "M": "20 Nm", "P": "3 kW", "D": "100 mm", "p": "10 mm/rev", "t": "2 s", "phi": "90 deg", "f": "50 Hz",
    "J": "0.5 kg*m^2", "k": "1000 N/m", "m": "10 kg", "L": "9e7 rev", "V": "10 cm^3/rev", "l": "250 mm",
    "n_1": "157 rad/s", "omega_1": "3000 rpm",
}  # fmt: skip
OMEGA = 100 * math.pi  # 3000 rpm


def sheet(formula, unit=None):
    return {"given": GIVEN, "step": [{"symbol": "y", "formula": formula} | ({"unit": unit} if unit else {})]}


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("k_E * n", "V", 0.1 * OMEGA),
        ("k_E * n", None, 0.1 * OMEGA),
        ("2 * pi * k_E * n", "V", 0.1 * OMEGA),
        ("omega / k_n", "V", 30 / math.pi),
        ("U / k_E", "rpm", 480 * 30 / math.pi),
        ("U * k_n", "rad/s", 4800 * math.pi / 30),
        ("(U - k_E * n) / R", "A", (48 - 0.1 * OMEGA) / 2),
        ("(k_E * n)^2 / R", "W", (0.1 * OMEGA) ** 2 / 2),
        ("n + omega", "rad/s", OMEGA + 100),
        ("n + omega", "rpm", 3000 + 3000 / math.pi),
        ("2 * pi * n + omega", "rpm", 3000 + 3000 / math.pi),
        ("max(n, omega)", "rad/s", OMEGA),
        ("n / t", "rad/s^2", OMEGA / 2),
        ("omega * p", "mm/s", 500 / math.pi),
        ("phi * p", "mm", 2.5),
        ("l / p", "deg", 9000),
        ("J * omega * n", "Nm", 50 * OMEGA),
        ("sin(f * '5 ms')", None, 1),
        ("n * p", "m/s", 0.5),
        ("n * V", "l/min", 30),
        ("pi * D * n", "m/s", 5 * math.pi),
        ("L / n", "h", 500),
        ("n * t + 5", "rev", 105),
        ("floor(l / p)", "rev", 25),
        ("1 / f", "ms", 20),
        ("1 / t", "Hz", 0.5),
        ("P / M / (2 * pi)", "rpm", 4500 / math.pi),
        ("sqrt(k / m)", "rad/s", 10),
        ("pi / 2 * sqrt(k / m)", "Hz", 5 * math.pi),
        ("sqrt(pi * k / m) / (2 * pi)", "Hz", 5 / math.sqrt(math.pi)),
        ("2 * pi^2 * J * n^2", "J", OMEGA**2 / 4),
        ("2 * pi / omega", "s", math.pi / 50),
        ("n * D / '1 rev'", "m/s", 5),
        ("1 / '20 ms'", "Hz", 50),
        ("f * '1.8 deg'", "rpm", 15),
        ("n / '1.8 deg'", "Hz", 10000),
        ("2 * pi * n / '1.8 deg'", "Hz", 10000),
        ("2 * pi * omega_1 * M", "W", 20 * OMEGA),
        ("2 * pi * n * D / 2 / p", "rpm", 30000 * math.pi),
        ("'10 m/s' / (pi * D)", "rpm", 6000 / math.pi),
        ("32 * M * l / (pi * '80 GPa' * D^4)", "rad", 160 / (8e6 * math.pi)),
    ],
)
def test_two_pi_is_put_in_where_revolutions_meet_radians_and_nowhere_else(formula, unit, expected):
    found = result(sheet(formula, unit))
    assert (found["results"]["y"]["value"], found["warnings"]) == (pytest.approx(expected), [])


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("P / M", "rpm"),
        ("n * D / 2", "m/s"),
        ("n * D / 2", None),
        ("M * n", "kW"),
        ("m * D * n^2", "N"),
        ("J * n / t", "Nm"),
        ("P / n", "Nm"),
        ("sqrt(k / m)", "Hz"),
        ("1 / sqrt(m / k)", "Hz"),
        ("f * '2 mH'", "ohm"),
        ("2 * pi * n * M + n * M", "W"),
        ("exp(n * t / 100)", None),
        ("(pi / l)^2 * sqrt(k * l^4 / m)", "rpm"),  # each π here is geometry
        ("sqrt(pi * k / (32 * m))", "Hz"),
        ("pi * J * n^2 / 4", "J"),
        ("2 * pi * n_1 * M", "W"),
        ("pi^2 * l * omega_1^2 / (2 * phi^2)", "m/s^2"),  # a cam: its π² is the law of motion's
        ("cbrt(16 * P / (pi * omega_1 * '40 MPa'))", "mm"),
        ("(2 * pi * n)^2 / '20 rad/s^2'", "rev"),  # an angle, shown as revolutions
        ("2 * pi * n * t / 2", "rev"),
        ("'10 m/s' / (pi * D)", "rad/s"),
    ],
)
def test_a_revolution_that_appears_or_vanishes_gets_a_warning(formula, unit):
    assert "2π" in warnings_of(sheet(formula, unit))


@pytest.mark.parametrize(
    ("condition", "status", "warned"),
    [
        ("k_E * n <= '24 V'", "fail", False),
        ("n <= omega", "fail", False),
        ("n >= sqrt(k / m)", "pass", True),
        ("n >= pi^2 * sqrt(k / m)", "fail", True),
        ("2 * pi * n >= '6000 rpm'", "pass", True),
    ],
)
def test_a_check_follows_the_same_rule(condition, status, warned):
    found = result({"given": GIVEN, "check": [{"id": "c", "condition": condition}]})
    assert (found["checks"]["c"]["status"], bool(found["warnings"])) == (status, warned)


def test_the_two_pi_is_printed():
    assert r"\pi" in render_tex(document(sheet("k_E * n", "V"))).source.partition("begin{aligned}")[2]


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [("'600 rpm' * P_h", "mm/s", 100), ("3 * P_h", "mm", 30), ("'90 deg' * P_h", "mm", 2.5)],
)
def test_the_built_in_lead_is_a_length_or_one_for_each_revolution(formula, unit, expected):
    design = changed(example("own-check"), {"step": [{"symbol": "y", "formula": formula, "unit": unit}], "check": None})
    design.pop("claim", None)
    assert values(design)["y"] == pytest.approx(expected)
    assert "2π" not in warnings_of(design)


@pytest.mark.parametrize(
    ("condition", "demand", "limit", "unit"),
    [
        ("n > 1.4 * omega", 140, OMEGA, "rad/s"),
        ("1.4 * omega < 2 * pi * n", 140, OMEGA, "rad/s"),
        ("omega / (2 * pi) < 0.8 * n", 3000 / math.pi, 2400, "rpm"),
        ("2 * pi * n <= 2.2 * pi * n", OMEGA, 1.1 * OMEGA, "1/s"),
    ],
)
def test_the_sides_of_a_check_are_shown_in_the_unit_that_they_have(condition, demand, limit, unit):
    check = result({"given": GIVEN, "check": [{"id": "c", "condition": condition}]})["checks"]["c"]
    assert [check["demand"], check["limit"]] == [{"value": pytest.approx(v), "unit": unit} for v in (demand, limit)]


@pytest.mark.parametrize(
    ("formula", "unit", "factor"),
    [
        ("120 * f / 4", "rpm", 120),
        ("pi * '4 in' * n / 12", "ft/min", 12),
        ("'500 lbf' * '300 ft/min' / 33000", "hp", 33000),
        ("1728 * '2 kip' * '10 ft'^3 / (48 * '29000 ksi' * '100 in^4')", "in", 1728),
        ("'100 bar' * '30 l/min' / 600", "kW", 600),
    ],
)
def test_a_handbooks_factor_for_units_gets_a_warning(formula, unit, factor):
    assert f"holds {factor}, which looks like a unit conversion" in warnings_of(sheet(formula, unit))


def test_a_wavelength_is_a_length_for_each_cycle():
    steps = [
        {"symbol": "lambda", "formula": "'340 m/s' / f", "unit": "m"},
        {"symbol": "c", "formula": "f * lambda", "unit": "m/s"},
        {"symbol": "f_2", "formula": "2 * c / lambda", "unit": "Hz"},
        {"symbol": "quarter", "formula": "lambda / 4", "unit": "m"},
        {"symbol": "lambda_2", "formula": "2 * l", "unit": "m"},
        {"symbol": "number", "formula": "2 * pi / lambda", "unit": "rad/m"},
    ]
    found = result({"given": GIVEN, "step": steps})
    expected = [6.8, 340, 100, 1.7, 0.5, 2 * math.pi / 6.8]
    assert ([entry["value"] for entry in found["results"].values()], found["warnings"]) == (pytest.approx(expected), [])
