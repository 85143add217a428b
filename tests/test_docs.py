"""The docs' examples run, and what the docs and reports/ say is current."""

import json
import re
import shlex
import shutil
import tomllib
from collections import Counter

import pytest
from support import EXAMPLES, REPORTS, ROOT, result

import ballscrew_doc
from ballscrew_doc.review.embedded import open_dossier
from ballscrew_doc.screws.library import SCREW
from ballscrew_doc.screws.proofs.verification import all_claims

PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}


def text_of(page):
    return PAGES[page].read_text("utf-8")


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", text_of(page))


@pytest.fixture
def examples(cli, tmp_path):
    shutil.copytree(REPORTS, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.pdf"))


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")])
def test_the_commands_run(page, cli, examples):
    lines = [shlex.split(line, comments=True) for block in blocks(page, "sh") for line in block.splitlines()]
    assert [line for line in lines if line[0] == "ballscrew-doc" and cli(*line[1:]).status] == []


def test_the_python_examples_run(examples, capsys, tmp_path):
    exec("\n".join(blocks("python.md", "python")), {})
    assert "785.7" in capsys.readouterr().out
    assert "Torsion of the journal" in (tmp_path / "journal.html").read_text("utf-8")


def test_the_design_files_pass():
    designs = [tomllib.loads(block) for page in PAGES for block in blocks(page, "toml")]
    expected = ["pass" if {"check", "screw", "parts"} & one.keys() else "unchecked" for one in designs]
    assert [result(one)["verdict"] for one in designs] == expected
    assert all(tomllib.loads(block) for page in PAGES for block in blocks(page, "toml part"))


@pytest.mark.parametrize("page", PAGES)
def test_each_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", re.sub("`[^`\n]+`", "", text_of(page))):
        target = PAGES[page].parent / (path or page)
        assert target.exists(), path
        assert not anchor or f"# {anchor.replace('-', ' ')}\n" in target.read_text("utf-8").lower(), anchor


def test_the_counts_the_empirical_equations_and_the_json_keys_are_current():
    claims = Counter(claim.expected for claim in all_claims())
    counts = (
        "{total} claims about the {equations} built-in equations. It proves {proved}, confirms {bounded} "
        "numerically over a range, and shows that {refuted} formulas"
    )
    readme = " ".join(text_of("README.md").split())
    assert counts.format(total=claims.total(), equations=len(SCREW.equations), **claims) in readme
    named = set(re.findall(r"`([\w-]+)`", text_of("verification.md"))) & SCREW.equations.keys()
    assert named == {id for id, equation in SCREW.equations.items() if equation.empirical}
    assert [key for key in result({}) if f"`{key}`" not in text_of("result-json.md")] == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_stored_dossier_is_current(name):
    stored, design = open_dossier(REPORTS / f"{name}.pdf").attachments, EXAMPLES[name]
    before, now = json.loads(stored["result.json"]), ballscrew_doc.load(design).calculate().to_dict()
    for key in ("version", "hashes", "verdict", "warnings", "notes", "steps"):
        assert before[key] == now[key], "run ./run report reports"


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_the_stored_dossier_passes_its_audit(name, cli):
    """A changed word on a page changes no result, but a reviewer who audits the example would read CHANGED."""
    ended = cli("audit", REPORTS / f"{name}.pdf")
    assert ended.out.startswith("AGREES"), ended.out
