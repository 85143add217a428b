"""Unit names, against pint's own registry."""

import math
from fractions import Fraction

import pint
import pytest
from support import changed, refusal, result, values, write
from support.axes import ORDINARY

from ballscrew_doc import UnitError
from ballscrew_doc.core.units.exact import exact_factor
from ballscrew_doc.core.units.names import BASES, COMPOUNDS, PINT_NAMES, PREFIXES, USUAL, printed_name
from ballscrew_doc.core.units.unit import unit

PINT = pint.UnitRegistry()
SPELLINGS = sorted({*USUAL, *filter(printed_name, (prefix + name for prefix in PREFIXES for name in PINT_NAMES))})
# An engineer means by these, and by the compounds such as Nm, what pint does not. A revolution is a count here.
MEANT_OTHERWISE = {
    "PS", "U", "mil", "grad", "Grad", "degC", "degF", "cycle", "cycles", "revolution", "revolutions", "turn", "turns",
    "rpm", "krpm", "kt", "amps", "cfm", "mcd", "pct", "hbar", "gauss", "kli", "mils",
}  # fmt: skip


def in_pint(spelling):
    try:
        return PINT.Quantity(1.0, spelling).to_base_units()
    except Exception:  # pint's parser raises many kinds
        return None


def test_every_unit_that_pint_knows_too_has_its_factor_and_dimension():
    both = {
        s: theirs
        for s in SPELLINGS
        if s.isalpha() and s not in {*MEANT_OTHERWISE, *COMPOUNDS} and (theirs := in_pint(s))
    }
    assert len(both) > 800
    differing = [
        spelling
        for spelling, theirs in both.items()
        if unit(spelling).scale != pytest.approx(theirs.magnitude, rel=1e-12, abs=0)
        or list(unit(spelling).dimension.exponents) != [theirs.dimensionality[base] for base in BASES]
    ]
    assert differing == []


def test_the_exact_factors_are_those_that_are_calculated_with():
    for name in {name for spelling in SPELLINGS for name, _ in unit(spelling).factors}:
        factor, times_pi = exact_factor(name)
        assert float(factor) * math.pi**times_pi == pytest.approx(unit(name).scale, rel=1e-14, abs=0), name
    assert exact_factor("ksi")[0] == exact_factor("kip")[0] / Fraction("0.0254") ** 2


@pytest.mark.parametrize(
    ("typed", "shown_in", "value"),
    [
        ("2 Mm", "km", 2000), ("1 ML", "l", 1e6), ("50 ns", "ms", 5e-5), ("3 mS", "1/ohm", 0.003), ("2 H", "V*s/A", 2),
        ("10 uF", "F", 1e-5), ("4.7 kohm", "V/A", 4700), ("28.96 g/mol", "kg/kmol", 28.96), ("3 krpm", "Hz", 50),
        ("40 psf", "Pa", 1915.21), ("2 klf", "kN/m", 29.1878), ("32 cSt", "mm^2/s", 32), ("1 atm", "bar", 1.01325),
        ("100 Btu/h", "W", 29.3071), ("10 gpm", "l/min", 37.8541), ("5 KN", "N", 5000), ("7 MPA", "bar", 70),
        # Factors of NIST Special Publication 811, Appendix B.
        ("2 inH2O", "Pa", 498.178), ("3 mmH₂O", "Pa", 29.41995), ("2 mWS", "kPa", 19.6133), ("2 cfs", "l/s", 56.6337),
        ("250 cc", "l", 0.25), ("7.8 g/ccm", "kg/m^3", 7800), ("30 kVAr", "kVA", 30), ("2 MMBtu/h", "kW", 586.142),
        ("500 gauss", "mT", 50), ("4 µreyn", "mPa*s", 27.579), ("800 µε", "%", 0.08), ("29 Msi", "GPa", 199.948),
        ("2 lbmol", "kmol", 0.907185), ("5 mils", "µm", 127), ("90 kph", "m/s", 25), ("14.7 psia", "kPa", 101.353),
        ("5 mVA", "VA", 0.005), ("2 Mbar", "GPa", 200), ("50 mTorr", "Pa", 6.66612),
        ("50 W/mK", "W/(m*K)", 50), ("12 µm/mK", "1/K", 12e-6), ("4.19 kJ/kgK", "J/(g*K)", 4.19), ("20 mK", "K", 0.02),
    ],
)  # fmt: skip
def test_a_value_is_read_as_it_is_typed(typed, shown_in, value):
    design = {"given": {"x": typed}, "step": [{"symbol": "y", "formula": "x", "unit": shown_in}]}
    found = result(design)
    assert (found["results"]["y"]["value"], found["warnings"]) == (pytest.approx(value, rel=1e-5), [])


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        ("requirements.life", "20000 H", 20000), ("drive.acceleration_time", "50 mS", 0.05),
        ("drive.acceleration_time", "2 S", 2), ("screw.length", "900 MM", 900), ("screw.length", "1 M", 1000),
        ("drive.motor_peak_torque", "5 nm", 5), ("screw.elastic_modulus", "2e11 PA", 2e5),
    ],
)  # fmt: skip
def test_a_key_forgives_the_letter_case_where_its_dimension_leaves_one_reading(key, typed, value):
    assert result(changed(ORDINARY, {key: typed}))["inputs"][key]["value"] == pytest.approx(value)


def test_a_letter_case_that_leaves_two_readings_is_refused():
    with pytest.raises(UnitError, match="MW or mW"):
        unit("mw")
    assert "unknown unit" in refusal(changed(ORDINARY, {"nut.preload": "5 mn"}))


@pytest.mark.parametrize(
    ("typed", "advice"),
    [("tons", "several sizes"), ("psig", "air's pressure"), ("dB", "logarithm"), ("mj", "MJ or mJ"), ("pps", "pulses")],
)
def test_a_unit_with_no_single_factor_is_refused_with_advice(typed, advice):
    assert advice in refusal({"given": {"x": f"2 {typed}"}})


def test_only_a_misspelled_word_gets_a_guess():
    for other in ("at", "cmil", "SUS", "kcmil", "pt"):
        assert "perhaps" not in refusal({"given": {"x": f"2 {other}"}})
    assert "newton was perhaps meant" in refusal({"given": {"x": "2 newtn"}})


WIRE = {
    "given": {"A": "2211 MPa*mm^0.145", "m": 0.145, "d": "0.94 mm"},
    "step": [{"symbol": "S", "formula": "A / d^m", "unit": "MPa"}],
}


def test_an_exponent_may_be_a_given_number_or_follow_from_one():
    assert values(WIRE)["S"] == pytest.approx(2211 / 0.94**0.145)
    steps = [{"symbol": "k", "formula": "-m"}, {"symbol": "S", "formula": "A * d^k", "unit": "MPa"}]
    assert values({**WIRE, "step": steps})["S"] == pytest.approx(2211 / 0.94**0.145)


def test_such_an_exponent_cannot_be_varied(cli, tmp_path):
    write(tmp_path / "d.toml", WIRE)
    assert "cannot vary" in cli("sweep", "d.toml", "--vary", "m=0.1,0.2").err


def test_a_file_whose_h_meant_hours_still_opens_and_is_told():
    step = {"symbol": "N", "formula": "n * (t + '30 S')", "unit": "rev"}
    found = result({"given": {"t": "2 H", "n": "10 rpm"}, "step": [step]})
    assert found["results"]["N"]["value"] == pytest.approx(1205)
    assert [warning[:26] for warning in found["warnings"]] == [
        "The unit H is read as h, s",
        "The unit S is read as s, s",
    ]
