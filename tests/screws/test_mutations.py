"""Each library equation is changed in turn, and something must notice."""

import gc
import json
from contextlib import contextmanager
from dataclasses import replace

import pytest
from support.published import BY_HAND, CASES

from ballscrew_doc import BallscrewError
from ballscrew_doc.core.formulas.tree import Call, Number, Operation, binary, is_operation, walk
from ballscrew_doc.core.model.equations import Equation
from ballscrew_doc.proofs.prover import decide
from ballscrew_doc.screws.library import SCREW
from ballscrew_doc.screws.proofs.verification import all_claims
from ballscrew_doc.screws.shared.sources import ASSUMPTION

CLAIMS = {claim.id: claim for claim in all_claims()}
RECORD = json.loads(SCREW.record.read_text("utf-8"))["claims"]


def _replaced(tree, old, new):
    if tree is old:
        return new
    if isinstance(tree, Operation):
        return replace(tree, operands=tuple(_replaced(operand, old, new) for operand in tree.operands))
    return tree


def mutants(equation):
    """Each sign, exponent and constant changed in turn; a formula that has none is scaled."""
    tree, changes = equation.tree, []
    for node in walk(tree):
        if is_operation(node, "+", "-"):
            changes.append((node, replace(node, name="+" if node.name == "-" else "-")))
        elif is_operation(node, "neg"):
            changes.append((node, node.operands[0]))
        elif isinstance(node, Number) and node.value:
            changes.append((node, replace(node, text=f"{float(node.text) * 1.5:g}")))
        elif isinstance(node, Call) and node.name in ("sqrt", "cbrt"):
            changes.append((node, replace(node, name="cbrt" if node.name == "sqrt" else "sqrt")))
    scaled = Number("1", equation.symbol.unit) if tree == Number("0") else binary("*", Number("1.5"), tree)
    return [_replaced(tree, *change) for change in changes] or [scaled]


@pytest.fixture(scope="module")
def all_copies():
    """An equation that is applied to other symbols is a copy with the same id."""
    return [one for one in gc.get_objects() if type(one) is Equation]


@contextmanager
def mutated(copies, number):
    originals = [one.tree for one in copies]
    for one in copies:
        object.__setattr__(one, "tree", mutants(one)[number])
    try:
        yield
    finally:
        for one, tree in zip(copies, originals, strict=True):
            object.__setattr__(one, "tree", tree)


def has_no_proof(equation):
    return equation.empirical or equation.source is ASSUMPTION or equation.tree == Number("0")


def is_caught(equation, cases):
    try:
        replace(equation)  # the claim about dimensions
        ids = [claim["id"] for claim in RECORD if equation.id in claim["equations"] and claim["status"] != "refuted"]
        if any(decide(CLAIMS[id], seconds=120).status == "refuted" for id in ids):
            return True
        return any(case.misses() for case in cases)
    except BallscrewError:
        return True


@pytest.mark.slow(keep=10)
@pytest.mark.parametrize("id", SCREW.equations)
def test_a_claim_or_a_worked_example_catches_each_mutation(id, all_copies):
    equation, survivors = SCREW.equations[id], []
    copies = [one for one in all_copies if one.id == id and len(mutants(one)) == len(mutants(equation))]
    cases = [*CASES.values(), *(BY_HAND if has_no_proof(equation) else ())]
    for number in range(len(mutants(equation))):
        with mutated(copies, number):
            if not is_caught(equation, cases):
                survivors.append(equation.text)
    assert not survivors
