"""SVG figures as drawing programs save them."""

import io

import pypdf
import pytest
from support import document, pdf_pages, refusal, write

from ballscrew_doc.report.writers.pdf import render_pdf

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 120 40">{}</svg>'
FIGURE = {"given": {"a": 1}, "figure": [{"file": "a.svg"}]}
FEATURE = 'requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"'
HTML = '<foreignObject {feature}><div xmlns="http://www.w3.org/1999/xhtml">{}</div></foreignObject>'
DRAWN = (
    '<rect width="120" height="40" style="fill: light-dark(rgb(255, 255, 255), var(--dark, #121212))"/>'
    f'<switch>{HTML.format("In HTML", feature=FEATURE)}<text x="9" y="20" font-family="Helvetica">Nut</text></switch>'
    f'<switch><g {FEATURE}/><a xlink:href="https://example.org/help"><text y="30">Cannot display</text></a></switch>'
)


def printed(content, engine):
    return render_pdf(document(FIGURE, **{"figure:a__svg": SVG.format(content).encode()}), engine=engine)


def test_the_fallback_of_a_switch_is_printed(engine):
    text = " ".join(pdf_pages(printed(DRAWN, engine)))
    assert [words in text for words in ("Nut", "In HTML", "Cannot display")] == [True, False, False]


@pytest.mark.parametrize(
    "content",
    [
        '<text y="20" font-family="Liberation Sans" font-style="italic">Nut <tspan font-weight="700">8</tspan></text>',
        '<text y="20" style="font: 12px monospace">Nut</text>',
        '<style>text { font-family: serif !important }</style><text y="20">Nut שלום</text>',
        '<g font-family="sans-serif"><text y="20">Nut 螺母</text></g>',
    ],
)
def test_its_text_is_set_in_our_own_fonts(content, weasyprint):
    pdf = printed(content, weasyprint)
    used = [page["/Resources"]["/Font"].values() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]
    assert {font["/BaseFont"].split("+")[1].split("-")[0] for fonts in used for font in fonts} == {"Dossier"}
    assert "Nut" in " ".join(pdf_pages(pdf))


def test_a_letter_without_a_glyph_prints_as_a_box_and_gets_the_warning(cli, tmp_path, engine):
    (tmp_path / "a.svg").write_text(SVG.format('<text y="20">Nut <tspan>螺</tspan>母</text>'), "utf-8")
    ended = cli("report", write(tmp_path / "d.toml", FIGURE), "--engine", engine)
    assert (ended.status, "no glyph for U+6BCD, U+87BA" in ended.out) == (0, True)
    assert "□" in " ".join(pdf_pages((tmp_path / "d.pdf").read_bytes())).partition("Nut")[2]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (f"<switch>{HTML.format('<script>1</script>', feature='')}<text>a</text></switch>", "holds a script"),
        (f"""<switch>{HTML.format('<img src="b.png"/>', feature="")}<text>a</text></switch>""", "other files"),
        ('<s:script xmlns:s="http://www.w3.org/2000/svg"/>', "holds a script"),
        ('<switch><image xlink:href="b.png"/></switch>', "other files"),
        ('<a href="https://example.org"><text>a</text></a>', "other files"),
        ('<rect fill="&#117;rl(b.svg#c)"/>', "other files"),
        ("<style>@import 'b.css';</style>", "other files"),
        (HTML.format("a", feature=""), "no plain text"),
        ("<g>" * 2000 + "</g>" * 2000, "nests deeper"),
    ],
    ids=range(9),
)
def test_what_is_no_plain_picture_is_refused(tmp_path, content, words):
    (tmp_path / "a.svg").write_text(SVG.format(content))
    assert words in refusal(FIGURE, tmp_path)
