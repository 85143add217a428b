"""Nothing crosses a margin or is split, in the PDF and in a browser."""

import json
import os
import re
import subprocess
from dataclasses import replace

import pypdfium2
import pytest
from PIL import ImageChops, ImageFilter, ImageOps
from support import changed, document, example, pdf_pages

from ballscrew_doc.report.document import Column, Document, Figure, Items, Table, Worked
from ballscrew_doc.report.writers.html import render_html
from ballscrew_doc.report.writers.pdf import render_pdf
from ballscrew_doc.typeset.nodes import Chain, Fence, Letters, Numeral, Quotient, Root, Scripts, Upright

LONG = "Kugelgewindetriebvorspannungsüberwachung" * 5
MARGINS = {"A4": (64, 50), "letter": (65.5, 65.5)}  # left and right, in points


def many_phases(count):
    rows = [
        {"force": f"{(-1) ** n * (4321.5 + 7 * n)} N", "speed": f"{123.4 + n} rpm", "duration": f"{1.5 + n % 7} s"}
        for n in range(count)
    ]
    return {"nut": {"preload": "3 kN" if count < 100 else "0 N"}, "duty": {"phase": rows}}


def long_names():
    words, name = f"{LONG} and more words " * 2, "x_" + "long" * 14
    design = changed(example("own-check"), {f"project.{key}": words for key in ("title", "company", "author", "notes")})
    design["duty"]["phase"][0] |= {"name": words, "force": {"value": "14 kN", "source": words}}
    design["given"][name] = {"value": "1.23456 mm", "name": words, "source": words}
    formula = f"sqrt(({' + '.join([f'{name}^2'] * 14)}) / (1 + {' + '.join(['K_t'] * 25)}))"
    design["step"].append({"symbol": "y", "formula": formula, **dict.fromkeys(["name", "source", "section"], words)})
    design["check"].append({"name": words, "condition": f"{formula} < y / 2"})
    return design


DESIGNS = {
    **{f"{count} phases": (many_phases(count), "en") for count in (1, 40, 500)},
    "long names": (long_names(), "en"),
    "German on letter paper": (changed(example("machine-tool"), {"project.paper": "letter"}), "de"),
}


def with_marked_steps(pages):
    """A word at each end of each step, to find on which page it starts and ends."""
    blocks = [
        replace(block, number=f"from{n}x", footnotes=[*block.footnotes, [f"to{n}x"]])
        if isinstance(block, Worked)
        else block
        for n, block in enumerate(pages.blocks)
    ]
    return replace(pages, blocks=blocks)


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("name", DESIGNS)
def test_nothing_crosses_a_margin_and_no_step_is_split(name, engine):
    pages = with_marked_steps(document(*DESIGNS[name]))
    pdf, (left, right) = render_pdf(pages, engine=engine), MARGINS[pages.paper]
    bottoms = []
    for page in pypdfium2.PdfDocument(pdf):
        ink = page.render(grayscale=True).to_numpy().squeeze() < 250
        across, down = ink.any(axis=0).nonzero()[0], ink[:-36].any(axis=1).nonzero()[0]
        assert left - 1.5 <= across[0] and across[-1] <= page.get_width() - right + 1.5
        assert down[-1] <= page.get_height() - 48
        bottoms.append(down[-1] / page.get_height())
    assert min(bottoms[:-1]) > (0.3 if name == "long names" else 0.6)  # there, one step fills a page
    starts, ends = ([re.findall(rf"{word}(\d+)x", text) for text in pdf_pages(pdf)] for word in ("from", "to"))
    assert list(map(sorted, starts)) == list(map(sorted, ends))
    assert sum(map(len, starts)) == sum(isinstance(block, Worked) for block in pages.blocks) > 3


@pytest.mark.slow
def test_a_block_that_is_taller_than_a_page_loses_no_word(engine):
    words = " ".join(f"w{n}x" for n in range(900))
    lines = words.replace(" ", "\n", 80)
    blocks = [
        Table([Column(["Head"], 0.2), Column([], 0.2)], [[[words], ["beside"]]]),
        Items([[lines]]),
        Worked(["Step"], [], "1", "a", [], notes=[[lines]]),
    ]
    found = []
    for page in pypdfium2.PdfDocument(render_pdf(Document("Tall", "en", blocks), engine=engine)):
        found += re.findall(r"w\d+x", page.get_textpage().get_text_bounded(bottom=48))
    assert found == words.split() * 3


def test_a_table_repeats_its_head_on_each_page(engine):
    table = Table([Column(["Head"], 0.5)], [[[f"row {n}"]] for n in range(150)])
    pages = pdf_pages(render_pdf(Document("Long", "en", [table]), engine=engine))
    assert [page.count("Head") for page in pages] == [1, 1, 1]


MEASURE = """<script>document.fonts.ready.then(() => {
  const body = document.body.getBoundingClientRect(), all = [...document.querySelectorAll("body *")];
  const outside = (inner, outer) => inner.width && (inner.right > outer.right + 2 || inner.left < outer.left - 2);
  document.title = JSON.stringify({
    fonts: [...document.fonts].filter(font => font.status == "loaded").length,
    fetched: performance.getEntriesByType("resource").filter(entry => !entry.name.startsWith("data:")).length,
    formulas: document.querySelectorAll(".math svg").length,
    outside: all.filter(node => outside(node.getBoundingClientRect(), body)).length,
    clipped: [...document.querySelectorAll("svg text")].filter(
      node => outside(node.getBoundingClientRect(), node.ownerSVGElement.getBoundingClientRect())).length,
  });
})</script>"""


@pytest.mark.slow
@pytest.mark.parametrize("name", ["German on letter paper", "long names"])
def test_the_html_file_stands_alone_in_a_browser(name, chromium, tmp_path):
    # The page's own policy forbids scripts, also the one that measures it.
    page = render_html(document(*DESIGNS[name])).replace(
        "default-src 'none';", "default-src 'none'; script-src 'unsafe-inline';"
    )
    (tmp_path / "d.html").write_text(page + MEASURE, "utf-8")
    options = [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", f"--user-data-dir={tmp_path / 'profile'}",
        "--virtual-time-budget=20000", "--window-size=1100,900", "--dump-dom",
        *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
    ]  # fmt: skip
    shown = subprocess.run([chromium, *options, (tmp_path / "d.html").as_uri()], capture_output=True, timeout=200)
    found = json.loads(re.search(rb"<title>(.*?)</title>", shown.stdout)[1])
    assert found["fonts"] >= 2
    assert found["formulas"] > 10
    assert (found["fetched"], found["outside"], found["clipped"]) == (0, 0, 0)


def ink_of(pdf):
    """What is printed above the footer, cropped."""
    page = pypdfium2.PdfDocument(pdf)[0].render(scale=4, grayscale=True, crop=(0, 50, 0, 0)).to_pil()
    return page.crop(ImageOps.invert(page).getbbox())


@pytest.mark.slow
def test_both_engines_draw_the_same_formulas_and_plots(weasyprint):
    """Typst draws them from the SVG, and WeasyPrint gets them as PDF operators."""
    a = Letters("a")
    tall = Fence("(", Root(Quotient(Numeral("12\u202f345"), Scripts(a, Upright("ref"), Numeral("2"))), "3"), ")")
    plots = [replace(b, caption=[]) for b in document(example("machine-tool")).blocks if isinstance(b, Figure)]
    for block in (Worked([], [], "", "", [Chain(a, (tall,))]), *plots):
        first, second = (ink_of(render_pdf(Document("", "en", [block]), engine=e)) for e in (weasyprint, "typst"))
        assert first.size == pytest.approx(second.size, abs=2)
        blurred = [ink.resize(first.size).filter(ImageFilter.GaussianBlur(2)) for ink in (first, second)]
        assert ImageChops.difference(*blurred).getextrema()[1] < 64
