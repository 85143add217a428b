"""Design files in any encoding and spelling, and their errors."""

import io
import json
import tomllib

import jsonschema
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from support import EXAMPLES, REPORTS, changed, example, refusal, result, values

import ballscrew_doc
from ballscrew_doc.design.files import limits
from ballscrew_doc.design.files.sources import Attached, SourceFile
from ballscrew_doc.design.schema import json_schema
from ballscrew_doc.opening import read_design
from ballscrew_doc.screws.subject import SUBJECT

ANNEX_A = example("iso-3408-4-annex-a")
TEXT = (REPORTS / "iso-3408-4-annex-a.toml").read_text("utf-8").replace("Static axial", "Größe µ")


def loaded(tmp_path, data):
    path = tmp_path / "axis.toml"
    path.write_bytes(data if isinstance(data, bytes) else data.encode())
    return ballscrew_doc.load(path).calculate().to_dict()


def errors(tmp_path, data):
    with pytest.raises(ballscrew_doc.InputError) as caught:
        loaded(tmp_path, data)
    return str(caught.value)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_encoding_and_line_end(tmp_path, encoding, line_end):
    found = loaded(tmp_path, TEXT.replace("\n", line_end).encode(encoding))
    assert found["results"]["R_bs"]["value"] == pytest.approx(785.7, abs=0.05)
    assert found["project"]["title"].startswith("Größe µ")


def test_another_code_page_gets_a_warning(tmp_path):
    assert "Windows-1252" in loaded(tmp_path, '[project]\ntitle = "Śruba"'.encode("cp1250"))["warnings"][0]


def test_letter_case_hyphens_spaces_and_german_words(tmp_path):
    text = TEXT
    for clean, typed in {
        "[screw]": "[Screw]", "pitch_diameter": "Pitch-Diameter", "ball_diameter": "ball diameter",
        "double-nut": "Doppelmutter", "fixed-fixed": "Fest - Fest", '"3"': "3",
    }.items():  # fmt: skip
        text = text.replace(clean, typed)
    assert loaded(tmp_path, text)["results"] == result(ANNEX_A)["results"]


@pytest.mark.parametrize(
    ("slip", "fix"),
    [
        ("lead = 5 mm", 'lead = "5 mm"'),
        ("conformity = 0,55", "conformity = 0.55"),
        ("lead = “5 mm”", 'lead = "5 mm"'),
        ('lead: "5 mm"', 'lead = "5 mm"'),
        ('lead = "5 mm', 'lead = "5 mm"'),
        ("tolerance_class = C5", 'tolerance_class = "C5"'),
        ('length = "2 m"', "given twice"),
        ("lead =", "has no value"),
        ('designation = "R25\\5"', "write designation = 'R25\\5'"),
    ],
)
def test_a_toml_slip_gets_its_line_and_its_fix(tmp_path, slip, fix):
    message = errors(tmp_path, f'[screw]\nlength = "1 m"\n{slip}\n')
    assert "axis.toml: line 3" in message
    assert fix in message


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("screw.bore_diameter", "60 mm", "bore leaves no shaft"),
        ("nut.outer_diameter", "65 mm", "no wall"),
        ("screw.conformity", 0.5, "above 0.5"),
        ("mounting.nut_position", "1200 mm", "beyond the shaft"),
        ("mounting.nut_position", "1000 mm", "far bearing"),
        ("screw.ball_diameter", "70 mm", "smaller than the pitch circle"),
        ("nut.unloaded_balls", 80, "no ball"),
        ("nut.unloaded_balls", 2.5, "whole number"),
        ("nut.preload", "400 kg", "kgf"),
        ("screw.contact_angle", 45, "a unit is needed"),
        ("requirements.reliability", "99.9 %", "at most 99 %"),
        ("mounting.ends", "fixed-fixd", 'did you mean "fixed-fixed"'),
        ("screw.leed", "5 mm", "did you mean screw.lead"),
        ("screw.diameter", "25 mm", "screw.nominal_diameter or"),
        ("mounting.length", "1 m", "did you mean mounting.unsupported_length or"),
        ("screw.preload", "5 N", "did you mean nut.preload"),
        ("duty.file", "none.csv", "no such file"),
        ("format", 2, "format 2 is newer"),
    ],
)
def test_bad_input_names_its_key_and_the_fix(key, value, words):
    message = refusal(changed(ANNEX_A, {key: value}))
    assert f"{key}: " in message
    assert words in message


@pytest.mark.parametrize("line", ['[duty]\nfile = "{}"', 'measurement = {{ file = "{}" }}', '[project]\nlogo = "{}"'])
@pytest.mark.parametrize("path", [r"data\runs.csv", r"a\new\trace.csv", r"data\duty.csv", r"C:\Users\x.csv"])
def test_a_windows_path_gets_advice_on_the_backslash(tmp_path, line, path):
    message = errors(tmp_path, line.format(path))
    assert "backslash" in message
    assert f"""write "{"/".join(path.split(chr(92)))}" or '{path}'""" in message
    assert "\n" not in message


def test_a_windows_path_in_single_quotes_is_read(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "runs.csv").write_text("force [N]\n700\n")
    assert loaded(tmp_path, "[duty]\nfile = 'data\\runs.csv'")["results"]["F_max"]["value"] == 700


def test_all_errors_come_at_once_and_none_follows_from_another(tmp_path):
    text = TEXT.replace('"5 mm"', "5 mm").replace("4000 N", "400 kg").replace("75 mm", "65 mm").replace("ends", "edns")
    assert [line.split(": ")[1] for line in errors(tmp_path, text).splitlines()] == [
        "line 9", "nut.preload", "mounting.edns", "nut.outer_diameter",
    ]  # fmt: skip


def test_a_default_is_listed_only_where_it_is_used():
    assumed = result(ANNEX_A)["assumptions"]
    assert assumed["screw.poisson_ratio"]["value"] == 0.3
    assert "factors.static" not in assumed


def test_what_cannot_be_calculated_is_listed_with_all_of_its_keys():
    found = result(changed(ANNEX_A, {"nut.loaded_turns": None, "mounting.ends": None}))
    assert set(found["not_computed"]["R_bs"]["missing"]) == {"nut.loaded_turns", "mounting.ends"}
    assert found["results"]["k"]["value"] == pytest.approx(105.07, abs=0.02)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("#" * (limits.DESIGN_BYTES + 1), "larger than the limit"),
        ("a = " + "[" * 100_000, "nest deeper"),
        ("a." * 100_000 + "a = 1", "nest deeper"),
        ('[[duty.phase]]\nforce = "1 N"\n' * (limits.PHASES + 1), "more than 10000 phases"),
        ("[screw]\nconformity = " + "9" * 5000, "line"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x81", "save"),
    ],
    ids=["size", "brackets", "dots", "phases", "digits", "picture"],
)
def test_limits_are_refused(tmp_path, text, words):
    assert words in errors(tmp_path, text)


def png():
    buffer = io.BytesIO()
    Image.new("RGB", (60, 20), "navy").save(buffer, "PNG")
    return buffer.getvalue()


SVG = b'<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20">%s</svg>'


@pytest.mark.parametrize("data", [b"a private note", png()[:40], SVG % b"<script/>", SVG % b'<image href="a.png"/>'])
def test_a_logo_must_be_a_picture(tmp_path, data):
    (tmp_path / "logo.png").write_bytes(data)
    assert "project.logo" in refusal({"project": {"logo": "logo.png"}}, tmp_path)


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("data", [png(), SVG % b'<rect width="60" height="20"/>'], ids=["png", "svg"])
def test_a_logo_is_embedded_and_listed(cli, tmp_path, data):
    (tmp_path / "logo.img").write_bytes(data)
    (tmp_path / "axis.toml").write_text('[project]\nlogo = "logo.img"')
    assert "embedded in the PDF: axis.toml, logo.img" in cli("report", "axis.toml", "-o", "a.pdf", "-o", "a.html").out
    assert '<img class="logo" src="data:image/' in (tmp_path / "a.html").read_text("utf-8")
    assert cli("audit", "a.pdf").status == 0


def test_the_schema_takes_the_examples_and_refuses_a_slip():
    validator = jsonschema.Draft7Validator(json.loads(json.dumps(json_schema(SUBJECT))))
    assert [name for name in EXAMPLES if not validator.is_valid(example(name))] == []
    for slip in ({"screw.leed": "5 mm"}, {"screw.lead": 5}, {"mounting.ends": "loose"}):
        assert not validator.is_valid(changed(ANNEX_A, slip))


def leaves(table, path=""):
    for key, value in table.items():
        yield f"{path}{key}"
        if isinstance(value, dict):
            yield from leaves(value, f"{path}{key}.")


ODD = [
    0,
    -1,
    1e308,
    1e-300,
    "",
    "x",
    [],
    [1],
    [{}],
    {},
    {"value": []},
    True,
    "0 mm",
    "1e300 mm",
    "1e-300 mm",
    "1e300 N",
]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["vertical-axis", "own-check"])
def test_any_value_under_any_key_gives_a_result_or_our_own_error(name):
    design, refused = example(name), 0
    for key in leaves(design):
        for value in ODD[len(key) % 2 :: 2]:
            try:
                json.dumps(values(changed(design, {key: value})), allow_nan=False)
            except ballscrew_doc.InputError:
                refused += 1
    assert refused > 50


@pytest.mark.slow
@given(st.integers(0, len(TEXT)), st.integers(0, 30), st.text("[]{}\"'=.,#\n\\ a5", max_size=6))
def test_a_damaged_file_gives_a_design_or_our_own_error(start, length, noise):
    text = TEXT[:start] + noise + TEXT[start + length :]
    try:
        read_design(SourceFile("axis.toml", text.encode()), Attached({}))
    except ballscrew_doc.InputError as error:
        assert str(error).startswith("axis.toml")
    else:
        assert "=" in text or not tomllib.loads(text)
