"""Which engine draws a PDF, with and without Pango."""

import io
import json
import re
import subprocess
import sys

import pypdf
import pypdfium2
import pytest
from PIL import Image
from support import REPORTS, document, example, pdf_pages, write

import ballscrew_doc
from ballscrew_doc.report.writers.pdf import render_pdf

SMALL = {"given": {"a": "2 mm"}, "step": [{"symbol": "b", "formula": "2 * a"}]}
NO_PANGO = """
import cffi
def refuse(*arguments): raise OSError("cannot load library")
cffi.FFI.dlopen = refuse
from ballscrew_doc.cli import main
main()
"""


def drawn_by(path):
    said = pypdf.PdfReader(path).metadata
    return re.search("weasyprint|typst", f"{said.producer} {said.creator}".lower())[0]


@pytest.fixture
def small(tmp_path):
    return write(tmp_path / "d.toml", SMALL)


@pytest.fixture
def own(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "custom.css").write_text("h2 { color: teal }")
    return tmp_path / "own"


@pytest.fixture
def without_pango(tmp_path):
    def run(*arguments):
        command = [sys.executable, "-c", NO_PANGO, *map(str, arguments)]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, encoding="utf-8")

    return run


def test_weasyprint_is_the_default_and_the_option_beats_the_variable(cli, small, weasyprint, monkeypatch):
    cli("report", small, "-o", "default.pdf")
    monkeypatch.setenv("BALLSCREW_DOC_ENGINE", "typst")
    cli("report", small, "-o", "variable.pdf")
    cli("report", small, "-o", "option.pdf", "--engine", "weasyprint")
    assert [drawn_by(f"{name}.pdf") for name in ("default", "variable", "option")] == [weasyprint, "typst", weasyprint]


def test_the_manifest_names_the_engine_and_the_audit_uses_it(cli, small, engine, monkeypatch):
    cli("report", small, "--engine", engine)
    assert json.loads(pypdf.PdfReader("d.pdf").attachments["dossier.json"][0])["engine"] == engine
    monkeypatch.setenv("BALLSCREW_DOC_ENGINE", "typst" if engine == "weasyprint" else "weasyprint")
    assert cli("audit", "d.pdf", "--strict").status == 0


@pytest.mark.parametrize(
    "command",
    [
        ["select", REPORTS / "choose-a-screw.toml", REPORTS / "rexroth-ratings.csv"],
        ["sweep", "d.toml", "--vary", "given.a=1..2 mm:3"],
        ["verify", "d.toml"],
        ["diff", "d.toml", "d.toml"],
    ],
    ids=lambda command: command[0],
)
def test_every_command_that_writes_a_pdf_takes_the_engine(cli, small, command):
    cli(*command, "-o", "out.pdf", "--engine", "typst")
    assert drawn_by("out.pdf") == "typst"


def test_python_takes_the_engine(small, tmp_path):
    for writer in (ballscrew_doc.load(small).calculate(), ballscrew_doc.Report("Mine")):
        writer.write(tmp_path / "out.pdf", engine="typst")
        assert drawn_by(tmp_path / "out.pdf") == "typst"
        with pytest.raises(ballscrew_doc.BallscrewError, match="no engine; choose auto"):
            writer.write(tmp_path / "out.html", engine="latex")


def test_a_wrong_variable_is_named(cli, small, monkeypatch):
    monkeypatch.setenv("BALLSCREW_DOC_ENGINE", "tipst")
    ended = cli("report", small)
    assert (ended.status, "BALLSCREW_DOC_ENGINE" in ended.err) == (2, True)


def test_typst_ignores_no_html_template_in_silence(cli, small, own, tmp_path):
    ended = cli("report", small, "--templates", own, "--engine", "typst")
    assert (ended.status, "Typst reads no HTML" in ended.err) == (2, True)
    (own / "custom.css").rename(own / "notes.tex")
    assert cli("report", small, "--templates", own, "--engine", "typst").status == cli("audit", "d.pdf").status == 0


def test_without_pango_typst_draws_and_audits(without_pango, small, tmp_path):
    assert [without_pango(*command).returncode for command in (["report", small], ["audit", "d.pdf"])] == [0, 0]
    assert drawn_by(tmp_path / "d.pdf") == "typst"


@pytest.mark.parametrize("option", [["--engine", "weasyprint"], ["--templates", "own"]])
def test_what_needs_pango_is_refused_with_the_way_to_install_it(without_pango, small, own, tmp_path, option):
    refused = without_pango("report", small, "-o", "d.html", "-o", "d.pdf", *option)
    assert (refused.returncode, sorted(tmp_path.glob("d.*"))) == (2, [small])
    assert all(words in refused.stderr for words in ("apt install libpango", "brew install pango", "Windows"))


@pytest.mark.slow
def test_without_pango_the_pages_of_weasyprint_are_read_back(without_pango, cli, small, weasyprint):
    cli("report", small, "--engine", weasyprint)
    ended = without_pango("audit", "d.pdf", "-o", "again.pdf")
    assert (ended.returncode, drawn_by("again.pdf")) == (0, "typst")
    assert ended.stdout.startswith("The pages were not compared") and "RESULTS AGREE" in ended.stdout
    assert without_pango("audit", "d.pdf", "--strict").returncode == 1


@pytest.mark.slow
def test_the_contents_name_the_pages_that_the_bookmarks_lead_to(engine):
    pdf = render_pdf(document(example("starter")), engine=engine)
    reader, pages = pypdf.PdfReader(io.BytesIO(pdf)), pdf_pages(pdf)
    chapters = [entry for entry in reader.outline if not isinstance(entry, list) and re.match(r"\w\s", entry.title)]
    assert len(chapters) > 8
    for entry in chapters:
        title, number = " ".join(entry.title.split()), reader.get_destination_page_number(entry)
        assert title in pages[number]
        assert re.search(rf"{re.escape(title)} ?[. ]+{number + 1}\b", " ".join(pages[:2]))


def test_a_logo_of_16_bits_keeps_its_grey(engine):
    Image.new("I;16", (160, 56), 128 * 257).save(logo := io.BytesIO(), "PNG")
    pages = document({**SMALL, "project": {"logo": "logo.png"}}, project__logo=logo.getvalue())
    page = pypdfium2.PdfDocument(render_pdf(pages, engine=engine))[0].render(grayscale=True).to_pil()
    assert page.crop((440, 60, 540, 90)).getextrema() == pytest.approx((128, 128), abs=2)
