"""Nothing crosses a margin or is split, in the PDF and in a browser."""

import json
import os
import re
import subprocess

import pypdfium2
import pytest
from support import changed, document, example

from ballscrew_doc.report.html import render_html
from ballscrew_doc.report.weasy import lay_out, render_pdf
from ballscrew_doc.typeset import svg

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
    **{f"{count} phases": (many_phases(count), "en") for count in (1, 8, 40, 500)},
    "long names": (long_names(), "en"),
    "German on letter paper": (changed(example("machine-tool"), {"project.paper": "letter"}), "de"),
}


@pytest.mark.parametrize("name", DESIGNS)
def test_nothing_crosses_a_margin_and_no_step_is_split(name):
    pages = document(*DESIGNS[name])
    laid_out, (left, right) = lay_out(pages), MARGINS[pages.paper]
    bottoms = []
    for page in pypdfium2.PdfDocument(laid_out.write_pdf()):
        ink = page.render(grayscale=True).to_numpy().squeeze() < 250
        across, down = ink.any(axis=0).nonzero()[0], ink[:-48].any(axis=1).nonzero()[0]
        assert left - 1.5 <= across[0] and across[-1] <= page.get_width() - right + 1.5
        bottoms.append(down[-1] / page.get_height())
    assert min(bottoms[:-1]) > 0.6
    steps = [
        box.element
        for page in laid_out.pages
        for box in page._page_box.descendants()
        if box.element is not None and "worked" in box.element.get("class", "") and box.style["break_inside"] == "avoid"
    ]
    assert len(steps) == len(set(steps)) > 3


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


def test_joining_a_formulas_runs_for_print_moves_no_letter(monkeypatch):
    def letters():
        design = {"given": {"F_1": "12345 N", "E": "210000 MPa"}, "step": [{"symbol": "x", "formula": "F_1^2 / E"}]}
        text = pypdfium2.PdfDocument(render_pdf(document(design)))[0].get_textpage()
        return text.get_text_range(), [edge for n in range(text.count_chars()) for edge in text.get_charbox(n)]

    joined = letters()
    monkeypatch.setattr(svg, "_letter_by_letter", lambda runs: "".join(svg._text(*run) for run in runs))
    words, edges = letters()
    assert joined == (words, pytest.approx(edges, abs=0.1))
