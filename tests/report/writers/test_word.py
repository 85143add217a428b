"""The Word file, as python-docx, pandoc and LibreOffice read it."""

import subprocess
import zipfile

import docx
import pytest
from docx.shared import Pt
from support import MACHINE, REPORTS, example, pdf_pages, write
from support.sheets import sheet, step

import ballscrew_doc

SHAFT = sheet(
    {"M": "40 N*m", "d": "14 mm"},
    step("tau", "16*M/(pi*d^3)", "MPa", name="Shear stress"),
    step("A", "integral(sqrt(x*d), x, 0, d)", "mm^2"),
    check=[{"condition": "tau <= '90 MPa'"}],
    project={"title": '=1+1 <w:p> & "{PAGE}"\x07', "fields": {"Order": "4711"}},
)


def written(design, path, **options):
    ballscrew_doc.from_dict(design, REPORTS).calculate().write(path, **options)
    return path


def test_it_has_real_headings_tables_and_equations_and_the_bytes_repeat(tmp_path, pandoc):
    path = written(SHAFT, tmp_path / "a.docx")
    word = docx.Document(path)
    assert [one.text for one in word.paragraphs if one.style.name == "Heading 1"][:2] == [
        "1\u2002Inputs",
        "2\u2002Calculation",
    ]
    assert next(one.text for one in word.paragraphs if one.style.name == "Title").startswith('=1+1 <w:p> & "{PAGE}"')
    assert "4711" in word.tables[0].rows[1].cells[0].text
    assert "inputs " in word.sections[0].footer.paragraphs[-1].text
    latex = subprocess.run(
        [pandoc, path, "-t", "latex", "--wrap=none"], capture_output=True, text=True, check=True
    ).stdout
    assert all(
        part in latex for part in (r"\tau = \frac{16 \cdot M}{\pi \cdot d^{3}}", "74.24", r"\int_{0}^{d}", r"\sqrt{")
    )
    assert path.read_bytes() == written(SHAFT, tmp_path / "b.docx").read_bytes()


@pytest.mark.slow
def test_libreoffice_turns_it_into_pages(tmp_path, libreoffice):
    german = written(example("lift-with-tolerances"), tmp_path / "a.docx", language="de")
    ballscrew_doc.load(MACHINE).calculate().write(machine := tmp_path / "m.docx")
    lift, parts = (" ".join(pdf_pages(path.read_bytes())) for path in libreoffice("pdf", german, machine))
    assert all(words in lift for words in ("Lastfall", "Bereiche", "Seite 2 von"))
    assert "Drive journal" in parts
    assert "¿" not in lift + parts  # LibreOffice's mark for an equation that it cannot read
    assert any(name.endswith(".png") for name in zipfile.ZipFile(german).namelist())


def test_a_reference_file_supplies_styles_header_and_footer(tmp_path):
    reference = docx.Document()
    reference.styles["Heading 1"].font.size = Pt(31)
    reference.styles["Caption"].delete()
    reference.sections[0].header.paragraphs[0].text, reference.sections[0].footer.paragraphs[0].text = "Head", "Foot"
    reference.add_paragraph("Sample text")
    reference.save(tmp_path / "reference.docx")
    word = docx.Document(written(SHAFT, tmp_path / "a.docx", templates=tmp_path))
    section = word.sections[0]
    assert (word.styles["Heading 1"].font.size, section.header.paragraphs[0].text) == (Pt(31), "Head")
    assert [one.text[:13] for one in section.footer.paragraphs] == ["Foot", "ballscrew-doc"]
    assert "Sample text" not in [one.text for one in word.paragraphs]


@pytest.mark.parametrize("kind", ["text", "cut", "workbook"])
def test_a_damaged_reference_file_is_named_and_nothing_is_overwritten(kind, cli, tmp_path):
    whole = written(SHAFT, tmp_path / ("x.xlsx" if kind == "workbook" else "x.docx")).read_bytes()
    (tmp_path / "reference.docx").write_bytes({"text": b"words", "cut": whole[:900], "workbook": whole}[kind])
    (tmp_path / "a.docx").write_bytes(b"old")
    ended = cli("report", write(tmp_path / "a.toml", SHAFT), "-o", "a.docx", "--templates", ".")
    assert (ended.status, (tmp_path / "a.docx").read_bytes()) == (2, b"old")
    assert "reference.docx: this is no readable Word document" in ended.err
