"""What a dossier says, in each format and language."""

import ast
import io
import os
import re
import subprocess
import sys

import pypdf
import pytest
from support import EXAMPLES, REPORTS, ROOT, changed, document, example, pdf_pages, write

from ballscrew_doc import BallscrewError
from ballscrew_doc.core.words.text import Text
from ballscrew_doc.report.document import Figure, Worked
from ballscrew_doc.report.writers.html import render_html
from ballscrew_doc.report.writers.pdf import render_pdf
from ballscrew_doc.report.writers.tex import render_tex
from ballscrew_doc.screws.library import SCREW

ANNEX_A = example("iso-3408-4-annex-a")
MARKUP = r"<script>x</script> {{ x }} \input{/none} 50 % & $_# [red] =1+1"
TYPST_MARKUP = '#read("/x") *b* _i_ $x$ @r <l> // -- ~ `c` \\ ]'
NAMES = "Żółć İğş Ελλάδα Жуков"


def text_of(design, engine):
    return " ".join(pdf_pages(render_pdf(document(design), engine=engine)))


def with_words(words):
    return {
        "project": dict.fromkeys(["title", "company", "author", "notes", "document"], words),
        "duty": {"phase": [{"name": words, "force": {"value": "1 kN", "source": words}}]},
        "given": {"q": {"value": 1, "name": words}},
        "step": [{"symbol": "y", "formula": "2 * q", **dict.fromkeys(["name", "note", "source", "section"], words)}],
        "check": [{"name": words, "condition": "y < q", "note": words}],
    }


@pytest.fixture(scope="module")
def annex_a(engine):
    return render_pdf(document(ANNEX_A), engine=engine)


@pytest.mark.slow(keep=1)
def test_annex_a_shows_its_steps_with_numbers_that_can_be_searched(annex_a):
    text = " ".join(pdf_pages(annex_a))
    for words in ("785.7", "0.8393", "105.1", "11314", "7461", "eq. (35)", "table 1", "assumption", "Corrected: "):
        assert words in text


def test_every_page_has_its_number_and_the_fingerprint(annex_a):
    pages = pdf_pages(annex_a)
    for number, page in enumerate(pages, 1):
        assert re.search(rf"inputs [0-9a-f]{{16}} Page {number} of {len(pages)}", page)


def test_the_pdf_has_bookmarks_links_and_the_structure_of_pdf_a(annex_a):
    reader = pypdf.PdfReader(io.BytesIO(annex_a))
    assert any("Static axial rigidity" in entry.title for entry in reader.outline if not isinstance(entry, list))
    links = [entry.get_object()["/Dest"] for page in reader.pages for entry in page.annotations or ()]
    assert len(links) > 100
    targets = {link if isinstance(link, str) else link.get_object()[0].idnum for link in links}
    assert targets <= {*reader.named_destinations, *(page.indirect_reference.idnum for page in reader.pages)}
    assert re.search(rb'part(="|>)3', reader.root_object["/Metadata"].get_data())
    assert reader.root_object["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"


@pytest.mark.slow(keep=1)
def test_page_one_has_the_verdict_the_fix_and_what_was_not_checked(engine):
    page = pdf_pages(render_pdf(document(example("too-slender")), engine=engine))[0]
    for words in ("FAIL", "Approved by", "Governing: Life", "It passes with", "Not checked", "Rigidity (required)"):
        assert words in page


@pytest.mark.slow
def test_page_one_says_what_a_pass_leaves_out():
    page = pdf_pages(render_pdf(document(example("roller-press"))))[0]
    assert all(words in page for words in ("leaves out inertia", "leaves out thermal growth", "Outside the method"))


@pytest.mark.slow(keep=2)
@pytest.mark.parametrize("name", EXAMPLES)
def test_every_link_has_its_target_and_nothing_is_fetched(name):
    page = render_html(document(example(name)))
    addresses = re.findall(r'(?:href=|src=|url\()"([^"]*)"', page)
    assert {address[1:] for address in addresses if address[0] == "#"} <= set(re.findall(r' id="([^"]*)"', page))
    assert [address for address in addresses if not address.startswith(("#", "data:"))] == []


def test_the_machine_tool_axis_has_all_six_pictures_in_html_and_latex():
    pages = document(example("machine-tool"))
    assert sum(isinstance(block, Figure) for block in pages.blocks) == 6
    assert render_html(pages).count("<figure><svg") == render_tex(pages).source.count(r"\begin{tikzpicture}") == 6


def test_a_converted_input_is_shown_as_it_was_typed_too():
    assert "typed as 2 1/2 in" in render_html(document(changed(ANNEX_A, {"screw.pitch_diameter": "2 1/2 in"})))


def test_only_a_corrected_step_has_a_footnote():
    steps = [block for block in document(ANNEX_A).blocks if isinstance(block, Worked)]
    noted = {re.search(r"\((\d+)\)", "".join(step.source))[1] for step in steps if step.footnotes}
    assert noted == {"14", "15", "16", "17", "21", "22"}


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("words", [MARKUP, NAMES, TYPST_MARKUP])
def test_users_text_stays_text_in_html_and_pdf(words, engine):
    assert "<script" not in render_html(document(with_words(words)))
    assert text_of(with_words(words), engine).replace(" ", "").count(words.replace(" ", "")) >= 12


def test_users_text_stays_text_in_latex(pdflatex, tmp_path):
    latex = render_tex(document(with_words(f"{MARKUP} {NAMES}")))
    (tmp_path / "d.tex").write_text(latex.source, "utf-8")
    text = "".join(pdf_pages(pdflatex(tmp_path / "d.tex")[0])).replace(" ", "")
    assert MARKUP.replace(" ", "") in text
    assert "Жуков" in text
    assert not latex.warnings


def test_users_text_stays_text_in_the_terminal(cli, tmp_path):
    shown = cli("check", write(tmp_path / "d.toml", with_words(MARKUP + "\x1b[2J"))).out
    assert MARKUP + r"\x1b[2J" in shown
    assert "\x1b" not in shown


def test_a_character_with_no_glyph_gets_a_warning(cli, tmp_path):
    ended = cli("report", write(tmp_path / "d.toml", with_words("軸")), "-o", "d.html")
    assert "no glyph for U+8EF8" in ended.out
    assert "no glyph for U+8EF8" in (tmp_path / "d.html").read_text("utf-8")


@pytest.mark.slow(keep=2)
@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("name", ["machine-tool", "vertical-axis", "roller-press", "too-slender", "bolted-joint"])
def test_the_latex_file_compiles_as_it_is_within_its_margins(name, language, pdflatex, tmp_path):
    (tmp_path / "d.tex").write_text(render_tex(document(example(name), language)).source, "utf-8")
    log = pdflatex(tmp_path / "d.tex")[1]
    assert [over for over in re.findall(r"Overfull \\hbox \(([\d.]+)pt", log) if float(over) > 3] == []
    assert "Missing character" not in log


def written_texts():
    for path in (ROOT / "ballscrew_doc").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Text":
                words = [argument.value for argument in node.args if isinstance(argument, ast.Constant)]
                yield from [Text(*words)] if len(words) == 2 else ()


def test_every_text_is_translated_with_the_same_places_for_values():
    alike = {"Definition", "Material", "Position", "Phase", "Logo", "Name", "Text", "Motor", "horizontal"}
    alike |= {"linear (Rollvis)"}
    alike |= {"Symbol", "Value", "Unit"}  # programs find the columns of a workbook by these
    texts = [*written_texts(), *(symbol.title for symbol in SCREW.symbols.values()), *SCREW.topics.values()]
    assert len(texts) > 500
    for text in texts:
        assert set(re.findall(r"\{\w+\}", text.en)) == set(re.findall(r"\{\w+\}", text.de)), text.en
        has_words = re.search("[a-z]", re.sub(r"\{\w+\}", "", text.en))
        assert not has_words or text.en in alike or text.de not in ("", text.en), text.en


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("name", ["machine-tool", "vertical-axis", "roller-press", "too-slender"])
def test_a_german_dossier_has_no_english_and_no_decimal_point(name):
    design = changed(example(name), {"project": None})
    page = re.sub(r"<style>.*?</style>|<[^>]*>", " ", render_html(document(design, "de")), flags=re.DOTALL)
    typed = (REPORTS / f"{name}.toml").read_text("utf-8") + (REPORTS / "roller-press-duty.csv").read_text("utf-8")
    own = "".join(re.findall(r'"[^"\n]*"|(?m:^[A-Z][^,\n]*)', typed))
    english = re.findall(r"\b(?:the|of|and|with|for|is|not|needs|from|check)\b", page)
    assert [word for word in english if word not in own] == []
    assert [number for number in re.findall(r"\d\.\d+(?= [a-zNµ%])", page) if number not in own] == []


@pytest.mark.slow
def test_the_same_inputs_give_the_same_bytes_anywhere(tmp_path, engine):
    made = []
    for number, zone in enumerate(("UTC", "Asia/Tokyo")):
        folder = tmp_path / f"private{number}"
        folder.mkdir()
        design = write(folder / f"name{number}.toml", example("too-slender"))
        environment = {**os.environ, "PYTHONHASHSEED": str(number), "TZ": zone, "USER": f"user{number}"}
        formats = [option for suffix in ("pdf", "html", "tex", "json") for option in ("-o", f"d.{suffix}")]
        subprocess.run(
            [sys.executable, "-m", "ballscrew_doc", "report", design, *formats, "--engine", engine],
            cwd=folder,
            env=environment,
        )
        made.append([path.read_bytes() for path in sorted(folder.glob("d.*"))])
    assert len(made[0]) == 4
    assert made[0] == made[1]


def test_own_templates_override_the_shipped_ones(tmp_path):
    (tmp_path / "custom.css").write_text("h2 { color: teal }")
    (tmp_path / "title-block.html").write_text('<p>Our works</p>{% include "shipped/title-block.html" %}')
    page = render_html(document(ANNEX_A), tmp_path)
    assert all(words in page for words in ("color: teal", "<p>Our works</p>", "Approved by"))


@pytest.mark.parametrize(
    "template", ["{% if %}", "{{ document.nothing }}", "{{ ''.__class__.__mro__ }}", '<img src="{picture}">']
)
def test_a_template_can_run_no_code_and_fetch_no_file(tmp_path, template, weasyprint):
    (tmp_path / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    (tmp_path / "title-block.html").write_text(template.replace("{picture}", (tmp_path / "logo.svg").as_uri()))
    with pytest.raises(BallscrewError):
        render_pdf(document({"given": {"a": 1}}), tmp_path)
