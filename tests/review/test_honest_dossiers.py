"""An untouched dossier is never called changed. Where the audit cannot do its work, it says that."""

import json
import random
import subprocess
import sys
import time

import pypdf
import pytest
from PIL import Image
from support import REPORTS, ROOT, pdf_pages, write
from support.pdf_edits import edited, in_json, painted_over
from support.random_axes import random_axis
from support.random_designs import random_design, typed
from support.random_sheets import random_sheet

import ballscrew_doc
from ballscrew_doc.core.algebra import closed_forms, timelimit
from ballscrew_doc.core.errors import InputError, Problem
from ballscrew_doc.proofs import stated
from ballscrew_doc.review.printed_letters import letters_on, pages_of

SMALL = {"given": {"a": "2 mm"}, "step": [{"symbol": "b", "formula": "7 * a"}], "check": [{"condition": "a < b"}]}
CLAIM = {"given": {"a": 2}, "claim": [{"id": "square", "condition": "(a + 1)^2 == a^2 + 2*a + 1"}]}
INTEGRAL = {"given": {"a": 2}, "step": [{"symbol": "b", "formula": "integral(x^7, x, 0, a)"}]}
EARLIER = ROOT / "tests" / "released" / "1.3.0" / "tiny-utilisation.pdf"


def could_not_check(ended):
    return (ended.status, "could not check" in ended.out, "CHANGED" in ended.out) == (1, True, False)


def raising(error):
    def fail(*arguments, **options):
        raise error

    return fail


def spin(seconds):
    end = time.process_time() + seconds
    while time.process_time() < end:
        pass


@pytest.fixture
def report(cli, tmp_path):
    def written(design, *options, engine="typst"):
        ended = cli("report", write(tmp_path / "d.toml", design), "--engine", engine, *options)
        assert ended.status in (0, 1), ended.err
        return tmp_path / "d.pdf"

    return written


def a_random_design(seed, folder):
    if seed % 4 < 2:
        return random_sheet(seed, folder)
    design = typed(random_design(seed) if seed % 4 == 2 else random_axis(seed))
    chance = random.Random(seed)
    return design | {"project": {"language": chance.choice(["en", "de"]), "units": chance.choice(["si", "us"])}}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_what_report_writes_audit_accepts_in_each_of_its_ways(seed, engine, report, cli, tmp_path, monkeypatch):
    dossier = report(a_random_design(seed, tmp_path), engine=engine)
    drawn_again, read_back, as_an_earlier_release = (
        {},
        {"is_installed": lambda engine: False},
        {"__version__": "99.0.0"},
    )
    for way in (drawn_again, read_back, as_an_earlier_release):
        for name, value in way.items():
            monkeypatch.setattr(f"ballscrew_doc.review.audit.{name}", value)
        ended = cli("audit", dossier)
        assert (ended.status, "AGREE" in ended.out) == (0, True), ended.out


@pytest.mark.parametrize("error", [MemoryError(), KeyError("x"), OSError("a library is broken")], ids=repr)
@pytest.mark.parametrize("where", ["render_pdf", "result_json", "document_for", "page_changes"])
def test_a_library_that_fails_is_no_change(report, cli, monkeypatch, where, error):
    dossier = report(SMALL)
    monkeypatch.setattr(f"ballscrew_doc.review.audit.{where}", raising(error))
    ended = cli("audit", dossier)
    assert (could_not_check(ended), type(error).__name__ in ended.out) == (True, True)


def test_a_design_that_a_later_release_refuses_is_no_change(cli, monkeypatch):
    monkeypatch.setattr("ballscrew_doc.review.record.read_design", raising(InputError([Problem("a", "is too small")])))
    ended = cli("audit", EARLIER)
    assert (could_not_check(ended), "a: is too small" in ended.out) == (True, True)


def test_a_dossier_of_a_later_release_or_format_is_no_change(report, cli, monkeypatch):
    with monkeypatch.context() as later:
        for module in ("publish", "result", "chapters.dossier", "chapters.appendices"):
            later.setattr(f"ballscrew_doc.report.{module}.__version__", "99.0.0")
        dossier = report(SMALL)
    assert could_not_check(cli("audit", dossier))
    dossier.write_bytes(edited(dossier.read_bytes(), in_json("dossier.json", lambda record: record.update(format=2))))
    assert could_not_check(cli("audit", dossier))


def test_a_pause_does_not_count_against_a_time_limit():
    assert timelimit.within(0.2, "a nap", lambda: time.sleep(0.4) or "awake") == "awake"


def test_a_proof_that_ran_out_of_time_is_recorded_and_runs_out_again(report, cli, monkeypatch):
    with monkeypatch.context() as slow:
        slow.setattr(timelimit, "_limited", raising(timelimit.OutOfTime()))
        dossier = report(CLAIM)
    assert "time limit" in " ".join(pdf_pages(dossier.read_bytes()))
    ended = cli("audit", dossier, "--strict")
    assert (ended.status, "not tried again: claim square" in ended.out) == (0, True)


def test_a_closed_form_that_ran_out_of_time_is_recorded_too(report, cli, monkeypatch):
    with monkeypatch.context() as slow:
        slow.setattr(closed_forms, "_SECONDS", 0.01)
        slow.setattr(closed_forms, "_closed_form", lambda node: spin(5))
        slow.setattr(closed_forms._closed_form, "__name__", "_closed_form")
        dossier = report(INTEGRAL)
    assert len(json.loads(pypdf.PdfReader(dossier).attachments["dossier.json"][0])["out_of_time"]) == 1
    assert cli("audit", dossier, "--strict").status == 0


@pytest.mark.parametrize("design", [CLAIM, INTEGRAL], ids=["proof", "closed form"])
def test_time_that_runs_out_only_in_the_audit_is_no_change(report, cli, monkeypatch, design):
    dossier = report(design)
    monkeypatch.setattr(timelimit, "_limited", raising(timelimit.OutOfTime()))
    ended = cli("audit", dossier)
    assert (could_not_check(ended), "ran out of time" in ended.out) == (True, True)


def test_a_counter_example_needs_no_time(report, monkeypatch):
    monkeypatch.setattr(stated, "levels", raising(timelimit.OutOfTime()))
    dossier = report({"given": {"a": 2}, "claim": [{"condition": "2 * a == a^2"}]})
    assert "Counter-example" in " ".join(pdf_pages(dossier.read_bytes()))


def test_files_of_one_name_are_embedded_and_extracted_apart(report, cli, tmp_path, engine):
    names = ["2-a.png", "a.png", "sub/a.png", "sub/2-a.png", "A.png"]
    (tmp_path / "sub").mkdir()
    for number, name in enumerate(names):
        Image.new("L", (9, 9), number).save(tmp_path / name)
    dossier = report({"given": {"a": 1}, "figure": [{"file": name} for name in names]}, engine=engine)
    assert cli("audit", dossier, "--strict", "--extract", "out").status == 0
    assert all((tmp_path / "out" / name).read_bytes() == (tmp_path / name).read_bytes() for name in names)


def saved_again(ghostscript, path, *options):
    subprocess.run([ghostscript, "-q", "-sDEVICE=pdfwrite", *options, "-o", path.with_stem("again"), path], check=True)
    return path.with_stem("again")


@pytest.mark.slow
def test_a_file_that_ghostscript_saved_again_is_no_change_and_hides_none(report, cli, engine, ghostscript):
    dossier = report(SMALL, engine=engine)
    ended = cli("audit", saved_again(ghostscript, dossier))
    assert (could_not_check(ended), "saved again by GPL Ghostscript" in ended.out) == (True, True)
    assert could_not_check(cli("audit", saved_again(ghostscript, dossier, "-dNoOutputFonts")))
    dossier.write_bytes(edited(dossier.read_bytes(), painted_over(dossier.read_bytes(), "14 mm")))
    assert "CHANGED" in cli("audit", saved_again(ghostscript, dossier)).out


def test_another_version_of_the_engine_excuses_another_layout_but_no_patch(report, cli, monkeypatch):
    dossier = report(SMALL)
    original = dossier.read_bytes()
    moved = lambda writer: writer.pages[0].add_transformation(pypdf.Transformation().translate(0, -0.4))  # noqa: E731
    monkeypatch.setattr("ballscrew_doc.review.audit.renderer", lambda engine: "Typst 0.99")
    dossier.write_bytes(edited(original, moved))
    assert could_not_check(cli("audit", dossier))
    dossier.write_bytes(edited(original, painted_over(original, "14 mm")))
    assert "CHANGED" in cli("audit", dossier).out


def test_a_value_keeps_its_line_in_a_narrow_cell(engine, tmp_path):
    conditions = ["a <= b", "a <= 2.17e9 * b", "1e9 * b <= a"]
    design = {"given": {"a": "1 mm", "b": "200 m"}, "check": [{"condition": one} for one in conditions]}
    ballscrew_doc.from_dict(design).calculate().write(tmp_path / "d.pdf", engine=engine)
    letters = [one for one in letters_on(pages_of((tmp_path / "d.pdf").read_bytes())[0]) if one.size > 9]
    heights = [round(one.y) for one in letters if one.character == "%"]
    assert len(heights) == 3
    assert set(heights) <= {round(one.y) for one in letters if one.character == "_"}  # of check_1 and the others


AFTER_OTHER_IMPORTS = """
import importlib, pathlib, ballscrew_doc.cli
root = pathlib.Path(ballscrew_doc.__file__).parent
for file in sorted((root / "screws").glob("*/**/[!_]*.py"), reverse=True):
    importlib.import_module(".".join(file.relative_to(root.parent).with_suffix("").parts))
ballscrew_doc.cli.main()
"""


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("name", ["axis-with-guides", "press-with-a-hold", "pretensioned-axis", "machine-tool"])
def test_the_pages_do_not_depend_on_the_order_of_imports(name, tmp_path):
    """The web page imports the picture of the guides first, which then stood before that of the mounting."""
    for start, page in ((["-m", "ballscrew_doc"], "a.html"), (["-c", AFTER_OTHER_IMPORTS], "b.html")):
        arguments = ["report", REPORTS / f"{name}.toml", "--detail", "full", "-o", tmp_path / page]
        subprocess.run([sys.executable, *start, *arguments], check=True, capture_output=True)
    assert (tmp_path / "a.html").read_bytes() == (tmp_path / "b.html").read_bytes()
