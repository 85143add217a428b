"""Sheets in Markdown: the same results as from TOML, and no guess between a unit and a name."""

import json
import math
import re
import shutil

import pytest
import tomli_w
from hypothesis import given, settings
from hypothesis import strategies as st
from support import REPORTS, ROOT, example, pdf_pages, result
from support.sheets import sheet, solved, step

import ballscrew_doc
from ballscrew_doc import InputError
from ballscrew_doc.design.files.sources import Attached, SourceFile
from ballscrew_doc.opening import read_design
from ballscrew_doc.report.publish import Wishes, document_for, proved
from ballscrew_doc.report.result import result_json
from ballscrew_doc.report.writers.html import render_html

JOURNAL = (REPORTS / "journal.md").read_text("utf-8")


def calc(*lines):
    """The first statement is in line 2."""
    return "\n".join(["```calc", *lines, "```", ""])


def read(text, **files):
    return read_design(SourceFile("a.md", text if isinstance(text, bytes) else text.encode()), Attached(files))


def answer(text, **files):
    design = read(text, **files)
    return result_json(design, design.calculate())


def values(text, **files):
    found = answer(text, **files)
    lists = {name: one["values"] for name, one in found.get("lists", {}).items()}
    return {name: one["value"] for name, one in found["results"].items()} | lists


def errors(text, **files):
    with pytest.raises(InputError) as caught:
        answer(text, **files)
    return [str(problem) for problem in caught.value.problems]


def page(text, **files):
    design = read(text, **files)
    return render_html(document_for(design, proved(design.calculate()), Wishes()))


def test_both_forms_give_the_same_results_and_steps():
    text = calc(
        "l = 2 m ± 5 mm   # Span | drawing 12",
        "F = [1 kN,",
        "     2 kN]",
        "EI: kN*m^2 > 0",
        "w(x: m) = sum(F)*x^3/(3*EI) → mm",
        "derive k = sum(F)/w(l) -> kN/m",
        "M = sum(F)·l",
        "    + 50 N*m -> N*m when l ≥ 1 m  # Moment",
        "solve A, B: A + B == sum(F);",
        "  B*l == M -> kN, kN",
        "solve d between 1 mm and 1 m: M/d³ == 100 MPa -> mm",
        "check size: d ≤ 30 mm  # Size",
        "claim (A + B)*l == A*l + M",
    )
    tables = sheet(
        {
            "l": {"value": "2 m ± 5 mm", "name": "Span", "source": "drawing 12"},
            "F": ["1 kN", "2 kN"],
            "EI": {"unit": "kN*m^2", "positive": True},
        },
        step("w", "sum(F)*x^3/(3*EI)", "mm", arguments={"x": "m"}),
        step("k", "sum(F)/w(l)", "kN/m", derive=True),
        step("M", "sum(F)*l + '50 N*m'", "N*m", when="l >= '1 m'", name="Moment"),
        {"symbols": ["A", "B"], "equations": ["A + B == sum(F)", "B*l == M"], "units": ["kN", "kN"]},
        solved("d", "M/d^3 == '100 MPa'", "mm", between=["1 mm", "1 m"]),
        check=[{"id": "size", "condition": "d <= '30 mm'", "name": "Size"}],
        claim=[{"condition": "(A + B)*l == A*l + M"}],
    )
    ours, theirs = answer(text), result(tables)
    assert ours["hashes"].pop("inputs") != theirs["hashes"].pop("inputs")
    assert ours == theirs
    assert (ours["verdict"], ours["results"]["M"]["value"]) == ("fail", 6050)


@pytest.mark.parametrize(
    ("line", "value"),
    [
        ("y = 3 kN / l -> kN/m", 1.5),
        ("y = 3/8 in * 8 -> in", None),
        ("y = (3 kN)*l -> kN*m", 6),
        ("y = 3 kN*sin(30°) -> kN", 1.5),
        ("y = 10 kN/2 -> kN", 5),
        ("y = 2*10^5 MPa*0.001 -> MPa", 200),
        ("y = max(3 mm,4 mm)+1 mm -> mm", 5),
        ("y = 4 W/(cm^2*K)*2 K -> W/cm^2", 8),
        ("y = 2 mm²*3 -> mm²", 6),
        ("y = 600 1/min*2 s -> rev", 20),
        ("y = 50 % * 4", 2),
        ("y = 1 mm if l > 1 cm else 2 mm -> mm", 1),
        ("y = '2 m'*m -> kg*m", 10),
        ("y = 2 mm*pi/pi -> mm", 2),
        ("y = 1-1/2", 0.5),
        ("y = 2*4 W/(cm²K) -> W/(cm²·K)", 8),
        ("y = 5 mm+l -> mm", 2005),
        ("y = when*with when to > 0 -> mm", 6),
        ("y = 1/l -> 1/m", 0.5),
        ("y = 4/m", 0.8),
    ],
)
def test_a_unit_follows_its_number(line, value):
    text = calc("m = 5 kg", "l = 2 m", "when = 2", "with = 3 mm", "to = 1", "check = 1", line)
    if value is None:
        assert "may be a fraction of in" in errors(text)[0]
    else:
        assert values(text)["y"] == pytest.approx(value)


@pytest.mark.parametrize(
    ("line", "offers"),
    [
        ("y = l + 2 m", ("2*m", "'2 m'")),
        ("y = 1.5*3 kN/l", ("3 kN / l", "'3 kN/l'")),
        ("y = 3 kN/l -> kN/m", ("3 kN / l", "'3 kN/l'")),
        ("f(s: m) = 2 s", ("2*s", "'2 s'")),
        ("check l < 3 m", ("3*m", "'3 m'")),
        ("y = 2 pi*l", ("2*pi",)),
        ("y = 40 N mm*2", ("no spaces",)),
    ],
)
def test_a_unit_that_holds_a_name_is_refused(line, offers):
    (error,) = errors(calc("m = 5 kg", "l = 2 m", line))
    assert error.startswith("a.md: line 4: ")
    assert all(offer in error for offer in offers)


def test_a_number_over_a_name_is_a_formula_unless_the_name_is_only_a_unit():
    assert values(calc("T = 4 s", "h = 2", "n = 3000/min", "f = 1/T", "k = 1/h", "z = n*T -> rev")) == pytest.approx(
        {"f": 0.25, "k": 0.5, "z": 200}
    )


def test_a_value_whose_unit_is_a_name_of_the_same_dimension_is_warned_of():
    assert "write 10*m" in answer(calc("m = 3 mm", "b = 10 m", "A = b*m"))["warnings"][0]
    assert answer(calc("m = 3 mm", "b = '10 m'", "A = b*m"))["warnings"] == []


def test_the_names_of_rows_come_through_an_include():
    shared = calc('grade = ["S235", "S355"]', "f_y = [235, 355] MPa", 'size = ["M6", "M8", "M10"]').encode()
    text = '```toml\ninclude = ["b.md"]\n```\n' + calc('y = f_y["S355"] -> MPa')
    assert values(text, **{"include:b.md": shared})["y"] == 355


def test_an_error_in_one_line_brings_none_for_a_temperature_in_another():
    assert len(errors(calc("T = -12 °C", "c = 20.05*sqrt(T) -> m/s with T in K", "x = = 2"))) == 1


def test_an_empirical_rise_is_not_added_as_a_point():
    lines = ["T_a = 20 °C", "P = 30 W", "T_w = T_a + T_r -> °C", "x = T_a^4", "T_r = 2.5*P^0.8 -> °C with P in W"]
    assert "give its unit as K" in errors(calc(*lines))[0]
    assert values(calc(*lines[:-1], lines[-1].replace("°C", "K")))["T_w"] == pytest.approx(20 + 2.5 * 30**0.8)


@pytest.mark.parametrize(("result", "is_warned"), [("-> kN", True), ("-> N", False), ("/1000 -> kN", False)])
def test_an_empirical_result_in_another_unit_than_its_values_make(result, is_warned):
    text = calc("f = 30 MPa", "b = 300 mm", f"V = 0.035*sqrt(f)*b^2 {result} with f in MPa, b in mm")
    assert answer(text)["warning_ids"] == ["empirical-unit"] * is_warned


def test_names_from_other_files_and_blocks_clash_too():
    text = '```toml\ninclude = ["b.toml"]\n```\n' + calc("y = 3*2 h")
    assert 'line 5: in "2 h"' in errors(text, **{"include:b.toml": b'[given]\nh = "2 m"\n'})[0]
    assert "line 6" in errors('```toml\n[given]\nh = "2 m"\n```\n' + calc("y = 3*2 h"))[0]


def test_all_errors_come_at_once_each_with_its_line():
    text = calc(
        "a = 2 furlong_s", "b = a*2", "c = = 3", "d = c + 1", "e = '1 m' + '1 s'", "chek x < 1", "f = 1", "f = 2"
    )
    text += '```toml\n[screw]\nlead = "5 kg"\n```\n' + calc("plot zz from 0 to 1", "g = [1, 2 + f]")
    assert [int(re.search(r"line (\d+)", error)[1]) for error in errors(text)] == [2, 4, 6, 7, 9, 13, 16, 17]
    assert errors(calc("a = 0", "b = 1/a"))[0].startswith("a.md: line 3: b cannot be calculated")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# A\n\n```calc\nx = 1\n", "line 3: this block is never closed"),
        ("```calc\nx = 1\n\nWords\n\n" + calc("check x < 0"), "line 1: this block is never closed"),
        (calc("x = 1") + "```python\n\n" + calc("check x < 0"), "line 4: this block is never closed"),
        (calc("x = 1") + "\n    ```calc\n    check x < 0\n    ```\n", "remove the indent"),
        (calc("x = 1") + "<details>\n" + calc("check x < 0"), "empty line"),
        (calc("x = 1") + "```calk\ncheck x < 0\n```", "did you mean calc"),
        ("# Only words\n", "no calculation"),
        (">" * 60 + " deep\n\n" + calc("x = 1"), "nest deeper"),
        (calc("x = " + "(" * 500 + "1" + ")" * 500 + "*2"), "line 2"),
        (calc("x = " + "1 + " * 600 + "1"), "longer than 2000"),
        (calc(*(f"x{n} = 1" for n in range(9000))), "more than 8000"),
        (calc("x = [1,2, 3]"), "decimal marks"),
        (calc("x = 2*3 = 6"), "second ="),
        (calc("F = 1 N", "x = F/2 [kN]"), "write -> kN"),
        (calc("F = 1 N", "x = 2*F in kN"), "write -> kN"),
        (calc("b = 10 mm; c = 20 mm"), "one statement"),
        (calc("z = 5 // teeth"), "starts with #"),
        (calc("z = J1(2)"), "besselj(1, x)"),
        (calc("z = [1 m, 200] mm"), "keep one"),
    ],
    ids=range(19),
)
def test_no_statement_is_left_out_without_a_word(text, message):
    assert message in errors(text)[0]


def test_a_block_in_a_list_or_a_quote_counts():
    text = (
        "1. First\n\n   ```calc\n   x = 2\n   ```\n2. Then\n\n> ```calc\n> y = 3*x\n> ```\n\n~~~ Calc\nz = y + 1\n~~~"
    )
    assert values(text) == {"y": 6, "z": 7}
    assert "Then" in page(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it_gives_the_same_results(encoding):
    text = JOURNAL + calc("T = -5 mm", "z = T - '1 mm' -> mm")
    typed = text.replace('"C45"', "“C45”").replace("= -5", "= −5").replace("T - '1 mm'", "T – ‘1 mm’")
    typed = typed.replace(" MPa", "\u00a0MPa").replace("    ", "\t").replace("```calc", "```calc\u00a0")
    assert values(typed.replace("\n", "\r\n").encode(encoding)) == values(text)


def test_decimal_commas():
    text = '```toml\nproject.language = "de"\n```\n' + calc("a = 1,5 m", "F = [1,5; 2,25] kN", "G = [0,5 N, 1,5 N]")
    assert values(text + calc("y = a*sum(F) + a*sum(G) -> N*m"))["y"] == pytest.approx(5628)


def test_words_pictures_and_checks_stand_where_they_are_written():
    text = "# Title\n\nOne\n\n## Part\n\nTwo <b>bold</b>\n\n" + calc(
        "x = 2", "y = 2*x # Step A", "check y < 1 when x < 1"
    )
    text += "Three {{y}}\n\n![A *sketch*](a%20b.svg)\n\n" + calc("check y < 9 # Limit", "z = y # Step B")
    text += "```python\nimport os; os.remove('a')\n```\n\n## Part\n\nFour"
    html = page(text, **{"figure:a b.svg": b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'})
    body = html[html.index('id="chapter2"') :]
    order = ["One", "Two &lt;b&gt;", "Step A", "Three 4", "sketch", "Limit", "Step B", "os.remove", "Part (2)", "Four"]
    assert sorted(order, key=body.index) == order


def test_lists_are_plotted_in_the_order_of_their_rows():
    one, other = (
        page(calc(f"N = {n}", f"M = {m}", "plot M over N")) for n, m in (["[0,2,1]", "[0,1,2]"], ["[0,1,2]", "[0,2,1]"])
    )
    assert one[one.index("<figure>") :][:9000] != other[other.index("<figure>") :][:9000]


def test_an_eigenvalue():
    text = calc(
        "EI = 26 kN*m^2", "l = 2 m", "solve w(x: m) for P in kN mode 2: EI*w''(x) + P*w(x) == 0; w(0) == 0; w(l) == 0"
    )
    assert values(text)["P"] == pytest.approx(math.pi**2 * 26)


def test_the_head_loss_of_a_pipe():
    """Example 8-3 of the textbook on fluid mechanics behind FOSSEE's Scilab companion 3720."""
    text = calc(
        "rho = 62.36 lb/ft^3", "mu = 7.536e-4 lb/(ft*s)", "D = 2 in", "Q = 0.2 ft^3/s", "L = 200 ft", "eps = 7e-6 ft",
        "V = Q/(pi*D^2/4) -> ft/s", "Re = rho*V*D/mu", "f = 64/Re when Re < 2300",
        "solve f between 0.005 and 0.1: 1/sqrt(f) == -2*log10(eps/D/3.7 + 2.51/(Re*sqrt(f))) when Re >= 2300",
        "Delta_p = f*L/D*rho*V^2/2 -> psi", "h_L = f*L/D*V^2/(2*32.2 ft/s^2) -> ft",
    )  # fmt: skip
    f, found = 0.02, values(text)
    for _ in range(30):
        f = (2 * math.log10(0.000042 / 3.7 + 2.51 / (126400 * math.sqrt(f)))) ** -2
    head = f * 1200 * (0.2 / (math.pi / 144)) ** 2 / 64.4
    assert [found[name] for name in ("Re", "f", "h_L")] == pytest.approx([126400, f, head], rel=1e-3)
    assert answer(text)["warnings"] == []


def test_the_efficiency_of_an_annular_fin():
    """Example 2.9 of a textbook on heat transfer, as FOSSEE's Scilab companion 405 has it. Its chart reads 82 %."""
    text = calc(
        "t = 1 mm", "r_1 = 12.5 mm", "r_2 = r_1 + 15 mm + t/2", "k = 200 W/(m*K)", "h = 130 W/(m^2*K)",
        "m = sqrt(2*h/(k*t))", "a = m*r_1", "b = m*r_2",
        "eta = 2*r_1/(m*(r_2^2 - r_1^2))",
        "  * (besselk(1, a)*besseli(1, b) - besseli(1, a)*besselk(1, b))",
        "  / (besseli(0, a)*besselk(1, b) + besselk(0, a)*besseli(1, b))",
    )  # fmt: skip
    # The fin's equation, integrated from its tip in 20,000 steps.
    theta, flow, r, dr = 1.0, 0.0, 0.028, 0.0155 / 20000
    for _ in range(20000):
        flow += 1300 * theta * (r - dr / 2) * dr
        theta, r = theta + flow / (r - dr / 2) * dr, r - dr
    assert values(text)["eta"] == pytest.approx(2 * flow / (1300 * theta * (0.028**2 - 0.0125**2)), rel=1e-4)
    assert values(text)["eta"] == pytest.approx(0.82, abs=0.05)


def test_the_tip_of_a_pin_fin():
    """Sukhatme, A Textbook on Heat Transfer, example 2.13(b), as FOSSEE's Scilab companion 530 has it."""
    text = calc(
        "D = 3 mm", "L = 30 mm", "h = 10 W/(m^2*K)", "k = 15 W/(m*K)", "T_f = 20 °C", "T_1 = 120 °C",
        "solve u(x: mm): k*D*u''(x) == 4*h*u(x); u(0) == 1; u'(L) == 0",
        "T_tip = T_f + (T_1 - T_f)*u(L) -> °C",
    )  # fmt: skip
    assert values(text)["T_tip"] == pytest.approx(20 + 100 / math.cosh(0.03 * math.sqrt(40 / 0.045)))
    assert answer(text)["warnings"] == []


def test_a_dossier_embeds_its_markdown_and_is_audited(cli, tmp_path, engine):
    (tmp_path / "shared.md").write_text(calc("f(x) = 2*x"))
    (tmp_path / "a.md").write_text(JOURNAL + '```toml\ninclude = ["shared.md"]\n```\n' + calc("y = f(4)"), "utf-8")
    assert cli("report", "a.md", "--engine", engine).status == 0
    assert "stressed with 74.24" in " ".join(pdf_pages((tmp_path / "a.pdf").read_bytes()))
    assert cli("audit", "a.pdf", "--strict").status == 0
    assert ballscrew_doc.load(tmp_path / "a.md").calculate()["y"] == 8


def test_a_folder_takes_only_the_markdown_that_calculates(cli, tmp_path):
    assert cli("init", "--example", "journal").out.startswith("wrote design.md")
    shutil.copy(ROOT / "docs" / "markdown.md", tmp_path / "README.md")
    assert cli("report", ".", "--format", "json").status == 0
    assert [path.name for path in tmp_path.glob("*.json")] == ["design.json"]


def test_select_writes_the_winner_into_the_markdown(cli, tmp_path):
    shutil.copy(REPORTS / "rexroth-ratings.csv", tmp_path)
    text = f"# Axis\n\n```toml\n{tomli_w.dumps(example('choose-a-screw'))}```\n\nMy words\n\n" + calc("y = 2*C -> kN")
    (tmp_path / "a.md").write_text(text, "utf-8")
    assert cli("select", "a.md", "rexroth-ratings.csv", "-o", "w.pdf", "--engine", "typst").status == 0
    assert "My words" in " ".join(pdf_pages((tmp_path / "w.pdf").read_bytes()))
    assert cli("audit", "w.pdf").status == 0


def test_the_manuals_example_passes():
    text = re.search(r"(?s)````markdown\n(.*?)````", (ROOT / "docs" / "markdown.md").read_text("utf-8"))[1]
    assert answer(text)["verdict"] == "pass"


PIECES = [
    *[
        "a",
        "b",
        "m",
        "x",
        "=",
        "==",
        "<=",
        "->",
        "+",
        "-",
        "*",
        "/",
        "^",
        "(",
        ")",
        "[",
        "]",
        ",",
        ";",
        ":",
        "#",
        "|",
        "'",
        '"',
        "±",
        "2",
        "0.5",
        "mm",
        "kN/m",
        "°C",
        "%",
        "when",
        "with",
        "in",
        "solve",
        "check",
        "claim",
    ],
    *[
        "plot",
        "derive",
        "from",
        "to",
        "between",
        "and",
        "assuming",
        "if",
        "else",
        "over",
        "for",
        "w(x:",
        "sqrt(",
        "sum(",
        "cumsum(",
    ],
    *["\n", "\n", "\na = ", "\ny = ", "\n```\n", "\n```toml\n", "\n```calc\n", "[[step]]", "{{a}}", "\n# ", "![c](d)"],
]


@settings(max_examples=300)
@given(st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from([" ", " ", ""])), max_size=14))
def test_any_text_gives_a_result_or_errors_with_their_lines(pieces):
    try:
        found = answer(calc("b = [1, 2]", "m = 5 kg", "".join(piece + gap for piece, gap in pieces)))
    except InputError as error:
        assert all(problem.key.startswith("line ") for problem in error.problems)
    else:
        assert json.dumps(found, allow_nan=False)


def test_the_fix_of_an_own_check_is_the_input_that_has_to_change_least(cli, tmp_path):
    """The stress is 254.6 MPa. It falls with d³, so 20 mm · ∛(254.6 / 160) = 23.35 mm will do."""
    lines = "M = 200 N*m", "d = 20 mm", "limit = 160 MPa", "sigma = 32*M/(pi*d^3)", "check sigma <= limit"
    (tmp_path / "a.md").write_text("```calc\n" + "\n".join(lines) + "\n```\n")
    assert "It passes with d = 23.4 mm in place of 20 mm." in cli("check", "a.md").out


def test_a_decimal_comma_in_a_formula_is_shown_with_its_point(cli, tmp_path):
    (tmp_path / "a.md").write_text(calc("S = 1,25", "check S >= 1,5"), "utf-8")
    assert "write 1.5," in cli("check", "a.md").err
