"""The verifier, and that it can fail."""

import runpy
from dataclasses import replace

import pytest
import sympy
from support import ROOT, pdf_pages

from ballscrew_doc import FormulaError
from ballscrew_doc.core.formulas.parse import parse_formula
from ballscrew_doc.core.model.equations import Equation
from ballscrew_doc.core.words.text import verbatim
from ballscrew_doc.proofs import record
from ballscrew_doc.proofs.prover import Claim, decide
from ballscrew_doc.report.chapters.proofs import proofs_document
from ballscrew_doc.report.writers.pdf import render_pdf
from ballscrew_doc.screws.library import SCREW
from ballscrew_doc.screws.proofs.verification import all_claims
from ballscrew_doc.typeset.inline import plain_chain

CLAIMS = {claim.id: claim for claim in all_claims()}


@pytest.fixture(scope="module")
def decisions():
    return [decide(claim, seconds=120) for claim in CLAIMS.values()]


def test_every_claim_ends_as_expected_and_the_generated_files_are_current(decisions):
    assert [decision.claim.id for decision in decisions if not decision.as_expected] == []
    generated = runpy.run_path(str(ROOT / "docs" / "generate.py"))["generated"](decisions)
    stale = [path.name for path, text in generated.items() if path.read_text("utf-8") != text]
    assert not stale, "run python docs/generate.py"


def test_the_proofs_are_printed_line_by_line(decisions):
    chosen = [decision for decision in decisions if decision.claim.id in ("iso-5", "misprint-halves")]
    text = " ".join(pdf_pages(render_pdf(proofs_document(chosen, "en"))))
    assert all(words in text for words in ("ISO 3408-4, eq. (3)", "beyond the nut", "Counter-example", "1 refuted"))


def test_a_derivation_shows_what_is_put_in(decisions):
    chosen = [decision for decision in decisions if decision.claim.id == "life-inverse"]
    text = " ".join(pdf_pages(render_pdf(proofs_document(chosen, "en"))))
    assert all(words in text for words in ("with ", "by substitution, as claimed"))
    assert "both sides come to this" not in text


def test_all_equations_of_the_standard_are_declared():
    assert [number for number in range(1, 39) if f"iso-{number}" not in SCREW.equations] == []


def _forever(proof):
    while True:
        sympy.Symbol("x")


@pytest.mark.parametrize(
    ("argue", "status"),
    [
        (lambda p: p.equal((p.new("x") + 1) ** 2, p.new("x") ** 2 + 2 * p.new("x") + 1), "proved"),
        (lambda p: p.equal(sympy.sqrt(p.new("x", signed=True) ** 2), p.new("x", signed=True)), "refuted"),
        (lambda p: p.equal(p.new("x"), p.new("x") * (1 + sympy.Rational(1, 10**25))), "undecided"),
        (lambda p: p.within([0.01, -0.02], 0.03, verbatim("")), "bounded"),
        (lambda p: p.within([0.01, float("nan")], 0.03, verbatim("")), "refuted"),
        (lambda p: None, "undecided"),
    ],
)
def test_the_four_outcomes_are_kept_apart(argue, status):
    assert decide(Claim("x", verbatim(""), argue), seconds=120).status == status


def test_a_proof_that_never_ends_is_undecided():
    assert "time limit" in decide(Claim("x", verbatim(""), _forever), seconds=0.05).detail.plain()


@pytest.mark.parametrize("formula", ["Y_s * sqrt(sum_rho_s)", "Y_s * cbrt(sum_rho_s) + Y_n", "c_k * D_w**(1/1000)"])
def test_a_wrong_dimension_is_refused_at_the_declaration(formula):
    with pytest.raises(FormulaError):
        Equation("x", SCREW.symbols["c_k"], parse_formula(formula, SCREW.symbols), SCREW.equations["iso-24"].source)


def test_a_dossier_does_not_cite_a_proof_of_an_equation_that_has_changed_since():
    library = SCREW.equations | {"iso-6": replace(SCREW.equations["iso-6"], tree=SCREW.equations["iso-3"].tree)}
    assert {claim.status for claim in record.claims_behind({"iso-6": None}, replace(SCREW, equations=library))} == {
        "stale"
    }


def test_no_line_of_a_proof_has_two_equal_sides_or_runs_on_for_pages(decisions):
    chains = [chain for block in proofs_document(decisions, "en").blocks for chain in getattr(block, "chains", ())]
    for line in map(plain_chain, chains):
        sides = [side.strip() for side in line.split(" = ")]
        assert len(set(sides)) == len(sides), line
        assert len(line) < 600, line
