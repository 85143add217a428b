"""The dossier in a design review: its levels of detail, its revisions and its parts."""

import json
import re
import shutil

import pypdf
import pytest
from markupsafe import escape
from support import EXAMPLES, MACHINE, REPORTS, changed, document, example, pdf_pages, refusal, result, write
from support.readback import recomputed_lines
from support.sheets import sheet, step

import ballscrew_doc
from ballscrew_doc.report.document import ChangeBar, Table, Worked
from ballscrew_doc.report.publish import Wishes, document_for
from ballscrew_doc.report.writers.html import render_html
from ballscrew_doc.report.writers.tex import render_tex
from ballscrew_doc.review.reading_back.layout import read_back

SHAFT = sheet(
    {"M": "40 N*m", "d": "14.50 mm", "k": 1.23456789012, "F": ["1 kN", "2 kN"]},
    step("W", "pi*d^3/16", "mm^3", name="Modulus"),
    step("tau", "k*M/W", "MPa", name="Shear"),
    step("S", "sum(F)", "kN", name="Sum"),
    check=[{"id": "shear", "condition": "tau <= '90 MPa'"}, {"id": "size", "condition": "d <= '20 mm'"}],
    project={"title": "Shaft", "document": "D-1", "author": "Design office", "date": "May 2026"},
)
REVISED = changed(
    SHAFT, {"given.M": "42 N*m", "given.F": ["1 kN", "3 kN"], "project.fields": {"A & <B>": "_x$", "Order": 7}}
)
REVISED["revision"] = [
    {"revision": "A", "change": "First issue"},
    {"revision": "B", "by": "Office", "change": "Torque"},
]


def words(design, detail):
    return re.sub(
        r"\s+", " ", re.sub("<[^>]*>", "", render_html(document(design, detail=detail)).partition("<body>")[2])
    )


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize(("detail", "most"), [("brief", 3), (None, 14)])
def test_the_pages_of_each_level(detail, most, engine, cli, tmp_path):
    options = ["--detail", detail] if detail else []
    assert cli("report", EXAMPLES["pretensioned-axis"], "-o", "a.pdf", "--engine", engine, *options).status == 0
    pages = pdf_pages((tmp_path / "a.pdf").read_bytes())
    assert len(pages) <= most
    assert all(fact in pages[0] for fact in ("Horizontal axis", "mass 450", "stroke 700", "ball screw", "rated torque"))
    assert cli("audit", "a.pdf", "--strict").status == 0


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("name", EXAMPLES)
def test_below_full_detail_each_link_has_its_target_and_each_line_recomputes(name):
    for detail in ("brief", "normal"):
        pages = document(example(name), detail=detail)
        html = render_html(pages)
        assert set(re.findall('href="#([^"]+)"', html)) <= set(re.findall(' id="([^"]+)"', html))
    assert recomputed_lines(render_tex(pages).source) or name == "deflection-line"


def test_normal_has_every_step_behind_a_check_and_each_correction_once():
    design = example("pretensioned-axis")
    calculation = ballscrew_doc.from_dict(design).calculate()._calculation
    normal, full = (document(design, detail=detail) for detail in ("normal", "full"))
    titles, text = [one for one in calculation.steps if one in calculation.behind_checks], words(design, "normal")
    assert [one.name for one in titles if escape(one.title.plain()) not in text] == ["m_k"]  # which joins the next step
    assert ("Sag of a level shaft" in text, "Sag of a level shaft" in words(design, "full")) == (False, True)
    notes = [
        [str(note) for one in pages.blocks if isinstance(one, Worked) for note in one.footnotes]
        for pages in (normal, full)
    ]
    assert len(notes[0]) == len(set(notes[0])) < len(notes[1])
    assert "Safety against buckling: 2" in text.partition("defaults that hardly matter")[0]
    assert "Poisson" not in text.partition("defaults that hardly matter")[0]


def test_the_level_changes_no_result_and_a_wrong_one_is_refused(tmp_path):
    assert result(changed(SHAFT, {"project.detail": "brief"}))["results"] == result(SHAFT)["results"]
    with pytest.raises(ballscrew_doc.BallscrewError, match="no level of detail"):
        ballscrew_doc.from_dict(SHAFT).calculate().write(tmp_path / "a.html", detail="short")


def test_a_sheet_with_no_check_has_no_banner_and_its_values_keep_their_digits():
    plain = {name: table for name, table in SHAFT.items() if name != "check"}
    assert "NOTHING CHECKED" not in words(plain, "normal")
    assert all(typed in words(plain, "normal") for typed in ("14.50", "1.23456789012"))
    assert "Claims: 1 of 1 proved" in words(plain | {"claim": [{"condition": "tau*W == k*M"}]}, "normal")


def test_a_second_revision_marks_what_changed_and_is_audited(engine, cli, tmp_path):
    cli("report", write(tmp_path / "a.toml", SHAFT), "--engine", "typst")
    write(tmp_path / "b.toml", REVISED)
    assert cli("report", "b.toml", "--previous", "a.pdf", "--engine", engine).status == 0
    text = " ".join(pdf_pages(data := (tmp_path / "b.pdf").read_bytes()))
    assert all(part in text for part in ("A & <B>", "_x$", "First issue", "Changes", "given.M 40"))
    about = pypdf.PdfReader(tmp_path / "b.pdf").metadata
    assert (about.title, about.author, about.subject) == (
        "Shaft",
        "Design office",
        "Document: D-1; Revision: B; Date: May 2026",
    )
    assert cli("report", "b.toml", "--previous", "a.pdf", "-o", "a.pdf").status == 2
    (tmp_path / "a.pdf").unlink()
    assert cli("audit", "b.pdf", "--strict").status == 0
    design = ballscrew_doc.load(tmp_path / "b.toml")._design
    pages = document_for(design, design.calculate(), Wishes(previous=result(SHAFT)))
    cells = [row[0] for one in pages.blocks if isinstance(one, Table) for row in one.rows]
    marked = [
        spans
        for spans in (*cells, *(one.title for one in pages.blocks if isinstance(one, Worked)))
        if ChangeBar() in spans
    ]
    assert [spans[1:] for spans in marked] == [[], ["2"], ["Shear"], ["Sum"], ["Check: ", "shear"]]
    assert engine == "typst" or list(read_back(data, pages)) == []


def test_a_wider_range_marks_the_steps_at_the_worst_point_and_not_the_nominal_ones():
    old, new = (changed(SHAFT, {"given.M": f"40 N*m ± {percent} %"}) for percent in (5, 10))
    design = ballscrew_doc.from_dict(new)._design
    blocks = document_for(design, design.calculate(), Wishes(previous=result(old))).blocks
    assert [ChangeBar() in one.title for one in blocks if isinstance(one, Worked) and "Shear" in one.title] == [
        False,
        True,
    ]


@pytest.mark.slow
def test_the_changes_name_results_and_checks_as_the_steps_do():
    old = example("lift-with-tolerances")
    design = ballscrew_doc.from_dict(changed(old, {"duty.motion.mass": "200 kg ± 5 %"}))._design
    pages = render_html(document_for(design, design.calculate(), Wishes("de", previous=result(old))))
    changes = pages.partition("Der vorige Nachweis")[2]
    assert "Gewichtskraft längs" in changes
    assert "Emergency stop: Knickung" in changes
    assert "static_load" not in changes


def test_brief_prints_the_inputs_of_a_load_case_and_counts_its_checks():
    text = words(SHAFT | {"load_case": [{"name": "Jam", "given": {"M": "77 N*m"}}]}, "brief")
    assert "These inputs replace those of the main case." in text
    assert "Checks: 3 passed, 1 failed" in text


def test_revisions_and_fields_compile_in_latex(cli, tmp_path, pdflatex):
    cli("report", write(tmp_path / "a.toml", SHAFT), "-o", "a.json")
    assert cli("report", write(tmp_path / "b.toml", REVISED), "--previous", "a.json", "-o", "b.tex").status == 0
    assert "First issue" in " ".join(pdf_pages(pdflatex(tmp_path / "b.tex")[0]))


@pytest.mark.parametrize("content", [b"%PDF-1.7 cut", b"", b"words"])
def test_a_damaged_previous_dossier_is_named_and_nothing_is_written(content, cli, tmp_path):
    (tmp_path / "old.pdf").write_bytes(content)
    ended = cli("report", write(tmp_path / "a.toml", SHAFT), "--previous", "old.pdf")
    assert (ended.status, "old.pdf" in ended.err, (tmp_path / "a.pdf").exists()) == (2, True, False)


def test_a_released_template_works_at_each_level(tmp_path):
    (tmp_path / "title-block.html").write_text("{% for label, value in document.fields %}[{{ label }}]{% endfor %}")
    for detail in ("brief", "normal", "full"):
        ballscrew_doc.from_dict(REVISED).calculate().write(tmp_path / "a.html", templates=tmp_path, detail=detail)
        assert "[Document][Revision][Date]" in (tmp_path / "a.html").read_text("utf-8")


@pytest.fixture
def machine(tmp_path):
    (tmp_path / "x").mkdir()
    (tmp_path / "x" / "t.csv").write_text("u [mm]\n1\n2\n")
    write(
        tmp_path / "x" / "a.toml",
        SHAFT | sheet(SHAFT["given"], *SHAFT["step"], step("U", "sum(u)"), table=[{"file": "t.csv"}]),
    )
    write(tmp_path / "b.toml", changed(SHAFT, {"given.M": "90 N*m", "project.title": "Weak shaft"}))
    return write(tmp_path / "m.toml", {"parts": ["x/a.toml", "b.toml"], "project": {"title": "Machine"}})


def test_parts_make_one_dossier_with_the_worst_verdict(machine, engine, cli, tmp_path):
    found = json.loads(cli("check", machine, "--json").out)
    assert (found["verdict"], [one["verdict"] for one in found["parts"].values()]) == ("fail", ["pass", "fail"])
    assert found["parts"]["b.toml"] == json.loads(cli("check", "b.toml", "--json").out)
    assert ballscrew_doc.load(machine).calculate().parts["x/a.toml"]["U"].magnitude == 3
    assert cli("report", machine, "--engine", engine).status == 1
    pages = pdf_pages((tmp_path / "m.pdf").read_bytes())
    assert re.search(r"2 Weak shaft \(D-1\) shear [\d.]+ ?% FAIL", pages[0])
    assert " ".join(pages).count("Contents") == 1
    shutil.rmtree(tmp_path / "x")
    assert cli("audit", "m.pdf", "--strict", "--extract", "out").status == 0
    assert json.loads(cli("check", "out/design.toml", "--json").out) == found


def test_diff_follows_each_part_and_a_study_asks_for_one(machine, cli, tmp_path):
    cli("report", machine, "-o", "old.json")
    write(tmp_path / "b.toml", SHAFT)
    assert "b.toml: given.M" in cli("diff", "old.json", machine).out
    assert cli("report", machine, "--previous", "old.json", "-o", "m.html").status == 0
    assert "name one of: x/a.toml" in cli("sweep", machine, "--vary", "given.M=1;2 N*m").err


@pytest.mark.parametrize(
    ("design", "message"),
    [
        ({"parts": ["machine.toml"]}, "a part has no parts"),
        ({"parts": ["starter.toml"] * 2}, "listed twice"),
        ({"parts": [f"{n}.toml" for n in range(51)]}, "1 to 50"),
        ({"parts": ["none.toml"]}, "no such file"),
        ({"parts": ["starter.toml"], "given": {"a": 1}}, "move this into a part"),
        ({"revision": [{"date": "today"}]}, "revision is missing"),
        ({"revision": "B"}, "project.revision"),
        ({"project": {"fields": "x"}}, "project.fields"),
    ],
)
def test_what_cannot_be_meant_is_refused(design, message):
    assert message in refusal(design)


def test_the_stored_machine_is_current(cli, tmp_path):
    assert cli("init", "--example", "machine").status == 0
    stored = json.loads(pypdf.PdfReader(REPORTS / "machine.pdf").attachments["result.json"][0])
    assert stored["hashes"] == json.loads(cli("check", "design.toml", "--json").out)["hashes"]
    assert stored["hashes"]["inputs"] == ballscrew_doc.load(MACHINE)._design.fingerprint
