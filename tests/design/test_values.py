"""Numbers and units as engineers type them."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import changed, inner_design, refusal, result

from ballscrew_doc import BallscrewError
from ballscrew_doc.core.units.unit import unit
from ballscrew_doc.design.values.numbers import Convention
from ballscrew_doc.design.values.quantities import read_free_quantity

SAME = {
    ("nut.preload", 4500): [
        "4.5 kN", "4,5 kN", "4 500 N", "4'500 N", "4’500 N", "4\u202f500 N", "4500N", "4.5e3 N", "4,5·10^3 N",
        "4.5×10³ N", "450 daN", " 4500  N ", "4.5 KN", "+4500 N", "4.500,0 N", "4,500.0 N", "458.872296 kp",
    ],
    ("screw.nominal_diameter", 63.5): ["63,5 mm", "2.5 in", '2.5"', "2 1/2 in", "6.35 cm", "0,0635 m", "Ø63.5 mm"],
    ("drive.motor_max_speed", 1500): [
        "1500 1/min", "1500 min^-1", "1500 min-1", "1500 min⁻¹", "1500 U/min", "1500 r/min", "1500 RPM", "1500/min",
        "1500 rev/min", "1500 UpM", "25 Hz", "25 1/s", "25 rps", "157.0796327 rad/s", "9000 °/s",
    ],
    ("screw.elastic_modulus", 210000): ["210 GPa", "210 000 N/mm²", "210000 N/mm2", "2,1e5 MPa", "210 kN/mm**2"],
    ("drive.motor_peak_torque", 5): ["5 Nm", "5 N·m", "5 N m", "5 N*m", "500 Ncm", "5000 Nmm", "44.2537289 lbf in"],
    ("screw.contact_angle", 45): ["45°", "45 °", "45 Grad", "0.785398163 rad"],
    ("nut.rigidity", 600): ["600 N/µm", "600 N/μm", "600 N/um", "0.6 kN/µm", "6e8 N/m"],
    ("measurement.target", -516): ["−516 µm", "–516 µm", "-0,516 mm"],
    ("requirements.life", 20000): ["20 000 h", "20000 Std.", "20000 hours"],
    ("mounting.temperature_rise", 5): ["5 K", "5 °C", "9 °F"],
    ("screw.lead", 5): ["5 mm/rev", "5 mm/U"],
    ("requirements.positioning_accuracy", 20): ["±0.02 mm", "+/-20 um"],
    ("requirements.reliability", 95): ["95 %", "95%", 0.95],
}  # fmt: skip


def read(key, typed, **project):
    return result(changed({"project": project}, {key: typed}))["inputs"][key]["value"]


@pytest.mark.slow(keep=24)
@pytest.mark.parametrize(("key", "value", "typed"), [(*kind, typed) for kind, all in SAME.items() for typed in all])
def test_each_spelling_gives_the_same_value(key, value, typed):
    assert read(key, typed) == pytest.approx(value, rel=1e-8)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("1,000 N", "1 N or 1000 N; set project.decimal"),
        ("400 kg", "kgf was perhaps meant"),
        ("4500", "a unit is needed, such as N"),
        (4500, "a unit is needed, such as N"),
        ("9**9**9 N", "not a number"),
        ("2*3 N", "not a number"),
        ("45 00 N", "not a number"),
        ("4-5 kN", "not a number"),
        ("nan N", "not a finite number"),
        ("1e999 N", "not a finite number"),
        ("5 mn", "mm was perhaps meant"),
        ("-5 N", "must be above 0"),
        (True, "not a value"),
    ],
)
def test_a_value_that_cannot_be_trusted_is_refused_with_its_key(typed, words):
    message = refusal({"nut": {"static_load_rating": typed}})
    assert "nut.static_load_rating" in message
    assert words in message


def test_the_decimal_mark_is_settled_by_the_key_then_by_the_other_numbers_then_by_the_language():
    assert read("screw.length", "3.969 mm") == 3.969
    assert read("screw.length", "3.969 mm", decimal=",") == 3969
    assert read("screw.length", "3.969 mm", decimal=".", language="de") == 3.969
    assert "project.decimal" in refusal({"project": {"language": "de"}, "screw": {"length": "3.969 mm"}})
    for evidence, length in (("63,5 mm", 1.25), ("0.84 in", 1250)):
        found = result({"screw": {"nominal_diameter": evidence, "length": "1,250 mm"}})
        assert found["inputs"]["screw.length"]["value"] == length
    both = {"nominal_diameter": "63,5 mm", "lead": "0.2 in", "length": "1,250 mm"}
    assert "project.decimal" in refusal({"screw": both})


def doubts(key, typed, **more):
    """With a number beside it that shows a decimal point, unless `more` takes it away."""
    phase = {"force": "500 N", "speed": "300 rpm"} | ({key: typed} if "." not in key else {})
    design = {"nut": {"axial_play": "0.02 mm"}, "duty": {"phase": [phase]}}
    changes = {name.replace("__", "."): value for name, value in more.items()} | ({key: typed} if "." in key else {})
    return [str(one) for one in inner_design(changed(design, changes)).warnings if one.id == "thousands-mark"]


@pytest.mark.parametrize(
    ("key", "typed", "words"),
    [
        ("speed", "2.950 rpm", "read as 2.95 rpm"),
        ("speed", "1.437 1/min", "1437"),
        ("speed", "12.345 mm/min", "read as 12.345"),
        ("force", "-12.517 N", "12.517"),
        ("requirements.life", "20.000 h", "was read as 20 h"),
        ("mounting.unsupported_length", "1.255 mm", "1255 mm"),
        ("mounting.bearing_rigidity", "1.050 N/µm", "1050"),
        ("given.F_extra", "2.951 N", "2951 N"),
        ("screw.ball_diameter", "3,175 mm", "read as 3175 mm"),
    ],
)
def test_a_number_whose_other_reading_fits_the_key_gets_a_warning(key, typed, words):
    assert words in doubts(key, typed)[0]
    assert doubts(key, typed, project__decimal=".") == []


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        ("screw.ball_diameter", "3.175 mm"), ("screw.ball_diameter", "1.588 mm"), ("screw.ball_diameter", "0.125 in"),
        ("screw.nominal_diameter", "12.700 mm"), ("screw.bore_diameter", "12.700 mm"), ("screw.lead", "5.080 mm"),
        ("screw.length", "1.200 m"), ("factors.load", "1.200"), ("speed", "1.500 m/min"), ("share", "100.000 %"),
    ],
)  # fmt: skip
def test_an_ordinary_value_with_three_decimals_stays_quiet(key, typed):
    assert doubts(key, typed) == doubts(key, typed, nut__axial_play=None) == []


def test_a_rare_size_is_suspected_only_where_no_other_number_shows_the_mark():
    assert doubts("force", "1.250 kN") == []
    assert "1250 kN" in doubts("force", "1.250 kN", nut__axial_play=None)[0]
    assert doubts("speed", "2.950 rpm", nut__axial_play="0,02 mm") == []


@given(st.floats(1e-9, 1e12), st.sampled_from(".,"), st.sampled_from(["", " ", "'", "\u2009", "other"]))
def test_any_number_survives_any_way_of_grouping(number, mark, group):
    plain = f"{number:_.9f}".replace(".", mark)
    typed = plain.replace("_", {".": ",", ",": "."}[mark] if group == "other" else group)
    assert Convention().read(f"{typed} N") == (float(f"{number:.9f}"), "N")


PIECES = [*"0123456789.,'-+e^*/()·²⁻ %°\"µ", "10", "mm", "N", "min", "rad", "kg", "**", "1/", "\n", "٣", "½"]


@given(st.one_of(st.text(max_size=40), st.lists(st.sampled_from(PIECES), max_size=14).map("".join)))
def test_any_text_gives_a_value_or_our_own_error(text):
    for typed in (text, f"5 {text}"):
        try:
            assert math.isfinite(read_free_quantity(typed, Convention()).value)
        except BallscrewError as error:
            assert str(error)


@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_a_unit_reads_back_from_its_label(text):
    try:
        found = unit(text)
    except BallscrewError:
        return
    assert (unit(found.label).scale, unit(found.label).dimension) == (pytest.approx(found.scale), found.dimension)
