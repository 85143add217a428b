"""Words, pictures, plots and the looks of a sheet."""

import math
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx
from support import REPORTS, document, refusal, result, write
from support.sheets import found, latex, lines, sheet, solved, step

from ballscrew_doc.report.writers.html import render_html

PLACED = """
[given]
a = 1
[[text]]
section = "Task"
text = "first"
[[step]]
section = "Work"
symbol = "b"
name = "second"
formula = "2*a"
[[text]]
text = "fourth"
[[step]]
section = "Work"
symbol = "c"
name = "fifth"
formula = "2*b"
[[text]]
text = "sixth"
[[text]]
before = "b"
text = "zeroth"
"""


def test_words_stand_where_the_file_has_them_or_before_says(cli, tmp_path):
    (tmp_path / "a.toml").write_text(PLACED)
    assert cli("report", "a.toml", "-o", "a.tex").status == 0
    page = (tmp_path / "a.tex").read_text("utf-8")
    places = [page.index(word) for word in ("first", "zeroth", "second", "fourth", "fifth", "sixth")]
    assert places == sorted(places)


def page_with(text):
    return render_html(document(sheet({"F_a": "1 N"}, step("b", "2*F_a"), text=[{"text": text}])))


def test_markdown_is_plain():
    page = page_with("## Head\n\n**bold** $F_a$ costs $5 or $6\n\n- one\n- two\n\n| p | q |\n|---|---|\n| 7 | 8 |")
    assert all(
        part in page
        for part in ("Head</h3>" if "Head</h3>" in page else "Head</h2>", "<b>bold</b>", "$5 or $6", "<li>two")
    )
    hostile = page_with('<script>x</script> ![a](http://e.org/p.png) [b](javascript:c) <img src="d">')
    assert "<script>x" not in hostile and 'src="http' not in hostile and 'href="java' not in hostile
    assert "![a](http://e.org/p.png)" in hostile
    assert r"\input{" not in latex(sheet({}, step("b", "1"), text=[{"text": r"\input{a} $\input{a}$"}]))


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"text": [{"text": "x", "before": "cc"}]}, "no step and no check"),
        ({"text": [{"text": "x", "before": "c", "section": "Other"}]}, "another section"),
        ({"figure": [{"file": "machine-tool.toml"}]}, "not a picture"),
        ({"plot": [{"function": "c", "from": 0, "to": 1}]}, "no function"),
        ({"plot": [{"list": ["F", "x"]}]}, "one dimension"),
        ({"plot": [{"list": "F", "from": 0}]}, "give function, from and to"),
    ],
)
def test_a_bad_insert_is_refused(more, words):
    assert words in refusal(sheet({"F": ["1 N", "2 N"], "x": [1, 2]}, step("c", "1"), **more))


def test_a_plot_follows_its_function():
    plots = [{"function": "f", "from": 0, "to": 4}, {"list": "F", "over": "x"}, {"list": ["F"]}]
    design = sheet(
        {"k": 2, "F": ["1 N", "2 N"], "x": [1, 2]}, step("f", "k*sqrt(x - 1)", arguments={"x": ""}), plot=plots
    )
    figures = [block for block in document(design).blocks if block.kind == "figure"]
    xs, ys = np.array(max((getattr(item, "points", ()) for item in figures[0].art.items), key=len)).T
    assert (ys[0] - ys) / (ys[0] - ys[-1]) == approx(np.sqrt((xs - xs[0]) / (xs[-1] - xs[0])), abs=1e-6)
    assert "has no value" in figures[0].caption[-1] and len(figures) == 3
    assert result(design)["unused"] == []


def test_primes_accents_and_digits():
    given = {"f_c": {"value": "30 MPa", "shown": "f'_c"}, "m_dot": "2 kg/s", "x_bar": "1 m"}
    design = sheet(given, step("y", "f_c*m_dot*x_bar/7", "MPa*kg*m/s", digits=6), step("z", "pi*x_bar", "m", digits=2))
    assert "f′_c" in lines(design) and "8.57143" in lines(design) and "= 3.1 m" in lines(design)
    assert r"\dot{m}" in latex(design) and r"\bar{x}" in latex(design)
    assert found(design)["z"] == approx(math.pi)
    assert "significant figures" in refusal(sheet({}, step("y", "1", digits=0)))


@pytest.mark.parametrize(
    ("given", "formula", "shown", "kept"),
    [
        ({"q": "30 kN/m"}, "1.35*q", "40.5 kN/m", "N/µm"),
        ({"R": "5 ohm", "I": "2 A"}, "R*I", "10 V", "m²·kg/(s³·A)"),
        ({"m": "2 kg", "v": "3 m/s"}, "m*v^2/2", "9 J", "N·m"),
        ({"P": "2 kip", "l": "3 ft"}, "P*l", "6 kip·ft", "N·m"),
        ({"p": "40 psf", "b": "10 ft"}, "p*b", "400 lbf/ft", "N/µm"),
        ({"f": "60 ksi", "Z": "2 in^3"}, "f*Z", "120 kip·in", "N·m"),
        ({"q": "30 kN/m", "l": "6 m"}, "q*l^2/8", "135 kN·m", "N·m"),
        ({"F": "2 kN", "A": "10 mm^2"}, "F/A", "200 N/mm²", "N/mm²"),
        ({"P": "3 kW", "n": "1500 rpm"}, "P/(2*pi*n)", "19.10 N·m", "N·m"),
        ({"q": "2 klf", "l": "10 ft"}, "q*l^2/8", "25 kip·ft", "N·m"),
        ({"Q": "100 gpm", "A": "4 in^2"}, "Q/A", "8.021 ft/s", "m/s"),
        ({"s": "200 mm", "k": "0.8 W/(m*K)"}, "s/k", "0.25 m²·K/W", "s³·K/kg"),
    ],
)
def test_a_step_with_no_unit_gets_a_handy_one_on_the_page_alone(given, formula, shown, kept):
    design = sheet(given, step("y", formula))
    assert lines(design).endswith(f"= {shown}") and result(design)["results"]["y"]["unit"] == kept


@pytest.mark.parametrize("name", ["shaft-deflection", "bolted-joint"])
def test_check_imports_no_sympy(name):
    code = "import sys, ballscrew_doc; ballscrew_doc.load(sys.argv[1]).calculate(); assert 'sympy' not in sys.modules"
    subprocess.run([sys.executable, "-c", code, REPORTS / f"{name}.toml"], check=True)


def test_explain_and_the_put_back_line_use_the_units_of_the_page(cli, tmp_path):
    design = sheet({"R": "5 ohm", "I": "2 A"}, step("U", "R*I"), solved("J", "R*J - U == '-5 V'", "A"))
    out = cli("explain", "J", write(tmp_path / "d.toml", design)).out
    assert "U [V]" in out and "= 10 V" in out and "kg" not in out + lines(design)


def test_derivatives_join_only_if_their_variables_have_one_name():
    def first_line(formula):
        cube = step("y", "t^3", arguments={"t": ""})
        return next(line for line in lines(sheet({"a": 2}, cube, step("z", formula))).splitlines() if line[:1] == "z")

    assert "d²" in first_line("derivative(derivative(y(x), x, x), x, a)").replace("d^2", "d²")
    apart = first_line("derivative(derivative(y(p), p, x), x, a)")
    assert "d²" not in apart.replace("d^2", "d²") and apart.endswith("12")


def test_words_keep_their_signs_of_multiplication():
    text = "Take 1.35*G + 1.5*Q, (a+b)*(c+d)*e and x**2 + y**2, but *not* this."
    page = render_html(document(sheet({"a": 1}, text=[{"text": text}])))
    assert "1.35*G + 1.5*Q, (a+b)*(c+d)*e and x**2 + y**2, but <b>not</b> this." in page
