"""Each character prints as itself: the shape on the page is measured against that in the font file."""

import math
import unicodedata
from dataclasses import replace
from functools import cache

import pypdfium2
import pytest
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib import TTFont
from support import changed, document, example

from ballscrew_doc.report.document import Banner, Column, Document, Heading, Paragraph, Strong, Table, Worked
from ballscrew_doc.report.writers.pdf import render_pdf
from ballscrew_doc.typeset import fonts
from ballscrew_doc.typeset.nodes import Chain, Letters, Scripts, Upright, Words

SAMPLES = [
    "⌀ Ø ± ° µ × ≤ ≥ ≈ ≠ √ ∞ ∑ Δ → ↔ ‰ ² ³ ½ ¼ € № ™ ⊥ ∥ ∠ ⌖ ✓ ✗ ⚠ ⚙ ★ ①",
    "Ștanță Żółć İğş Příliš Trục Việt Nǚ Größe Ærø",
    "Ελλάδα Жуков Їжак Қазақ Հայերեն ქართული",
]


@cache
def font_files():
    return [
        (font.getBestCmap(), font.getGlyphSet(), font["head"].unitsPerEm)
        for font in (TTFont(f.path) for f in fonts.FACES)
    ]


@cache
def proportions(character):
    """Width and height in em, in each of our fonts that has it."""
    found = []
    for names, glyphs, em in font_files():
        if ord(character) in names:
            glyphs[names[ord(character)]].draw(pen := BoundsPen(glyphs))
            left, bottom, right, top = pen.bounds or (0, 0, 0, 0)
            found.append(((right - left) / em, (top - bottom) / em))
    return found


def printed(pdf):
    """The text, and the characters of it that have another shape than their own."""
    text, misshapen = "", set()
    for page in pypdfium2.PdfDocument(pdf):
        letters, matrix = page.get_textpage(), pypdfium2.raw.FS_MATRIX()
        for n in range(letters.count_chars()):
            character = chr(pypdfium2.raw.FPDFText_GetUnicode(letters, n))
            if unicodedata.category(character) == "Cs":  # the halves of a pair share their box
                if character < "\udc00":
                    first = character
                    continue
                character = (first + character).encode("utf-16", "surrogatepass").decode("utf-16")
            if character.isspace() or not character.isprintable():
                continue
            left, bottom, right, top = letters.get_charbox(n)
            pypdfium2.raw.FPDFText_GetMatrix(letters, n, matrix)
            size = pypdfium2.raw.FPDFText_GetFontSize(letters, n) * abs(matrix.a)
            shape = pytest.approx(((right - left) / size, (top - bottom) / size), abs=0.03)
            text += character
            misshapen |= set() if shape in proportions(character) else {character}
    return text, misshapen


def in_every_style(words):
    blocks = [
        Banner(words, [words], False),
        Heading(words),
        Heading(words, level=2),
        Paragraph([words, " ", Strong(words)]),
        Paragraph([Scripts(Upright("x"), Words(words))], small=True),
        Table([Column([words], 0.5), Column([], 0.5)], [[[words]], [[words], [Strong(words)]]]),
        Worked([words], [words], "1", "a", [Chain(Letters("x"), (Words(words),))], notes=[[words]]),
    ]
    return Document(words, "en", blocks, subtitle=words)


@pytest.mark.parametrize("words", SAMPLES, ids=["symbols", "Latin", "other scripts"])
def test_every_character_prints_as_itself_in_every_style(words, engine):
    text, misshapen = printed(render_pdf(in_every_style(words), engine=engine))
    assert misshapen == set()
    assert text.count(words.replace(" ", "")) == 17


def test_scripts_that_run_from_right_to_left_print(engine):
    """Except inside a formula or a plot, which is set letter by letter from the left."""
    pages = in_every_style("שלום مرحبا")
    pages.blocks[-1] = replace(pages.blocks[-1], chains=[])
    assert printed(render_pdf(pages, engine=engine))[0].count("שלוםمرحبا") == 16


def test_no_font_of_the_machine_stands_in(engine):
    pdf = render_pdf(in_every_style("⚠\ufe0f ⚡ ✌ ◾ \uf0c6 軸"), engine=engine)
    assert printed(pdf)[0].count("⚠□□□□□") == 17


def test_each_letter_comes_from_the_face_that_is_meant(engine):
    """The math font lacks Ə and Ǖ. The one must not turn bold, nor the other be built from accents that collide."""
    pages = Document("", "en", [Paragraph(["xƏǕ ", Strong("k")])])
    letters, found = pypdfium2.PdfDocument(render_pdf(pages, engine=engine))[0].get_textpage(), []
    for letter in "xƏǕk":
        left, bottom, right, top = letters.get_charbox(letters.get_text_range().index(letter))
        shape = ((right - left) / 9.5, (top - bottom) / 9.5)
        having = [face for face in fonts.FACES if ord(letter) in fonts.coverage(face)]
        misses = [math.dist(shape, own) for own in proportions(letter)]
        found.append(having[misses.index(min(misses))])
    assert found == [fonts.MATH, fonts.SPARE, fonts.SPARE, fonts.BOLD]


@pytest.mark.slow
def test_a_sign_that_the_bold_face_lacks_spoils_no_other_bold_word(engine):
    design = changed(example("too-slender"), {"project.title": "⌀20 Ștanță"})
    text, misshapen = printed(render_pdf(document(design), engine=engine))
    assert misshapen == set()
    assert "⌀20Ștanță" in text and "FAIL" in text


def test_a_step_with_no_name_has_its_symbol_in_its_heading(engine):
    design = {"given": {"a": "2 mm"}, "step": [{"symbol": "tau_j", "formula": "2 * a"}]}
    text, misshapen = printed(render_pdf(document(design), engine=engine))
    assert misshapen == set()
    assert "2.1𝜏j" in text
