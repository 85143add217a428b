"""Without Pango, the pages of a WeasyPrint dossier are read back, and a forged one is still found."""

import io
from itertools import pairwise

import pypdf
import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from support import changed, example, pdf_pages
from support.pdf_edits import drawn, edited, painted_over, place_of, retyped

import ballscrew_doc

DESIGN = changed(example("bolted-joint"), {"project.detail": "full"})  # for three pages
INNER = 1  # a page with steps, counted from 0


def dossier_of(design, folder):
    ballscrew_doc.from_dict(design).calculate().write(folder / "d.pdf", engine="weasyprint")
    return (folder / "d.pdf").read_bytes()


@pytest.fixture(scope="module")
def original(tmp_path_factory, weasyprint):
    return dossier_of(DESIGN, tmp_path_factory.mktemp("dossier"))


@pytest.fixture
def audited(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("ballscrew_doc.review.audit.is_installed", lambda engine: False)

    def run(data, *options):
        (tmp_path / "d.pdf").write_bytes(data)
        return cli("audit", "d.pdf", *options)

    return run


def a_result(data):
    """The digits of the first result on the inner page that has a decimal point."""
    words = pdf_pages(data)[INNER].split()
    return next(word for sign, word in pairwise(words) if sign == "=" and "." in word)


def test_an_honest_dossier_agrees_and_the_audit_says_what_it_compared(audited, original):
    ended = audited(original)
    assert (ended.status, audited(original, "--strict").status) == (0, 1)
    assert all(words in ended.out for words in ("RESULTS AGREE", "every page was read back", "were not compared"))


def swapped(writer):
    writer.insert_page(writer.pages[2], 1)
    writer.remove_page(3)


def a_minus_sign(data):
    left, bottom, _, _ = place_of(data, a_result(data), INNER)
    return edited(data, drawn(b"0 g %f %f 2.2 0.6 re f" % (left - 2.6, bottom + 3), INNER))


def the_point_erased(data):
    text = pypdfium2.PdfDocument(data)[INNER].get_textpage()
    start, _ = text.search(a_result(data)).get_next()
    left, bottom, right, _ = text.get_charbox(start + a_result(data).index("."))
    return edited(data, drawn(b"1 g %f %f %f %f re f" % (left - 0.3, bottom - 0.3, right - left + 0.6, 2), INNER))


def a_line_through_it(data):
    _, bottom, _, _ = place_of(data, a_result(data), INNER)
    return edited(data, drawn(b"0 g 70 %f 400 0.6 re f" % (bottom + 3), INNER))


def with_another_glyph(data):
    """Each 8 of the formulas looks like a 3, and is still copied as 8."""

    def edit(writer):
        for item in writer._objects:
            if isinstance(item, dict) and "STIX" in item.get("/FontName", ""):
                font = TTFont(io.BytesIO(item["/FontFile2"].get_data()))
                names = font.getBestCmap()
                font["glyf"][names[ord("8")]] = font["glyf"][names[ord("3")]]
                font.save(buffer := io.BytesIO())
                item["/FontFile2"].set_data(buffer.getvalue())

    return edited(data, edit)


FORGERIES = {
    "pages swapped": lambda data: edited(data, swapped),
    "a page removed": lambda data: edited(data, lambda writer: writer.remove_page(INNER)),
    "a page added": lambda data: edited(data, lambda writer: writer.insert_blank_page(index=INNER)),
    "a page over another": lambda data: edited(data, lambda writer: writer.pages[1].merge_page(writer.pages[2])),
    "a page painted white": lambda data: edited(data, drawn(b"1 g 0 0 600 850 re f", INNER)),
    "a white patch": lambda data: edited(data, painted_over(data, a_result(data), INNER)),
    "a grey patch": lambda data: edited(data, painted_over(data, a_result(data), INNER, 0.6)),
    "a black patch": lambda data: edited(data, painted_over(data, a_result(data), INNER, 0.0)),
    "a blot in the margin": lambda data: edited(data, drawn(b"0 g 20 400 2 2 re f", INNER)),
    "a page turned": lambda data: edited(data, lambda writer: writer.pages[INNER].rotate(180)),
    "a word retyped": lambda data: retyped(data, "pass", "sap"),
    "a minus sign": a_minus_sign,
    "the point erased": the_point_erased,
    "a line through it": a_line_through_it,
    "another glyph": with_another_glyph,
}


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("forgery", FORGERIES)
def test_a_forgery_is_found(audited, original, forgery):
    ended = audited(FORGERIES[forgery](original))
    assert (ended.status, "CHANGED" in ended.out) == (1, True), ended.out


@pytest.mark.slow
def test_a_page_of_another_design_is_found_under_the_right_footer(audited, original, tmp_path, monkeypatch):
    name = next(name for name, value in DESIGN["given"].items() if "kN" in str(value))
    footer = pdf_pages(original)[0].rpartition("ballscrew-doc")
    with monkeypatch.context() as forged:
        text = (footer[1] + footer[2]).partition(" Page")[0]
        forged.setattr("ballscrew_doc.report.chapters.dossier.footer", lambda *arguments: text)
        other = pypdf.PdfReader(io.BytesIO(dossier_of(changed(DESIGN, {f"given.{name}": "7 kN"}), tmp_path)))

    def exchange(writer):
        writer.remove_page(INNER)
        writer.insert_page(other.pages[INNER], INNER)

    ended = audited(edited(original, exchange))
    assert (ended.status, "page 2 was changed" in ended.out) == (1, True), ended.out


def test_text_from_right_to_left_cannot_be_read_back_and_is_no_change(audited, tmp_path, weasyprint):
    ended = audited(dossier_of({"project": {"title": "ציר (X)"}}, tmp_path))
    assert (ended.status, "could not check" in ended.out, "CHANGED" in ended.out) == (1, True, False)


@pytest.mark.slow
def test_a_row_that_is_taller_than_a_page_may_push_the_head_of_its_table_aside(audited, tmp_path, weasyprint):
    table = f"| a | b |\n|---|---|\n| {'The shaft is checked for fatigue. ' * 180} | 7 |"
    assert audited(dossier_of({"given": {"a": 1}, "text": [{"text": table}]}, tmp_path)).status == 0
