"""Claims made from any declarations: their dimensions, and a design's own equations and inequalities."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..core.errors import FormulaError
from ..core.formulas.symbols import POSITIVE, Symbol
from ..core.formulas.tree import (
    Comparison,
    Logic,
    Node,
    Number,
    OverRows,
    Search,
    Shown,
    System,
    Variable,
    as_text,
    size,
    substituted,
    symbols_in,
    walk,
)
from ..core.meaning.scales import from_absolute
from ..core.meaning.temperatures import POINT
from ..core.meaning.zeros import zero_of
from ..core.model.checks import demand_and_limit
from ..core.model.equations import Equation
from ..core.model.model import StatedClaim
from ..core.model.steps import Step
from ..core.runs.calculation import Calculation
from ..core.runs.claims import ClaimResult
from ..core.words.text import Sign, Text, joined, verbatim
from .counter_examples import counter_example
from .domains import domain_of, under
from .prover import ANY_ROWS, NO_PROOF, Claim, Decided, Line, Proof, decide, is_identity, is_ordered

_LARGEST_TREE = 600
DIMENSIONS = "dimensions"
_SAME_DIMENSION = Text(
    "Both sides of every equation have the same dimension.", "Beide Seiten jeder Gleichung haben dieselbe Dimension."
)
_COUNT = Text("All {count} equations agree.", "Alle {count} Gleichungen stimmen.")
_AS_STATED = Text("as stated", "wie behauptet")
_PUT_IN = Text("with the steps put in", "mit eingesetzten Schritten")
_NEEDS = Text("It needs {conditions}.", "Sie setzt {conditions} voraus.")
_POSITIVE = Text("It holds for positive {symbols}.", "Sie gilt für positive {symbols}.")


def dimensions_claim(equations: Sequence[Equation]) -> Claim:
    def argue(p: Proof) -> None:
        p.in_general = True
        for equation in equations:
            p.cite(equation)
            try:
                replace(equation)  # declaring it anew runs the check
                fault = ""
            except FormulaError as error:
                fault = f"{equation.id}: {error}"
            p.require(not fault, verbatim(fault))
        p.details.append(_COUNT(count=len(equations)))

    return Claim(DIMENSIONS, _SAME_DIMENSION, argue)


def stated_claim(result: ClaimResult, calculation: Calculation) -> Claim:
    """`result` is how the claim fared at the given values."""
    return Claim(
        result.claim.id,
        verbatim(result.claim.name),
        partial(_argue, result.claim, calculation),
        search_before=partial(_state_and_search, result, calculation),
        search_if_undecided=partial(_search_other_cases, result, calculation),
    )


def with_proofs(calculation: Calculation) -> Calculation:
    """Each claim that holds at the given values is proved, refuted or left undecided."""

    def decided(result: ClaimResult) -> ClaimResult:
        if result.status != "holds":
            return result
        decision = decide(stated_claim(result, calculation))
        assert decision.status != "bounded"
        return replace(result, status=decision.status, detail=decision.detail, out_of_time=decision.out_of_time)

    return calculation.with_claims([decided(result) for result in calculation.claims])


def _state_and_search(result: ClaimResult, calculation: Calculation, p: Proof) -> None:
    claim = result.claim
    p.obligations, p.in_general = 1, True
    p.lines.append(Line(claim.statement.operands, _AS_STATED, relation=claim.statement.name))
    if result.status in ("refuted", "undecided") and result.tried:
        raise Decided(result.status, result.detail)
    if result.tried and (found := counter_example(claim, calculation, same_cases=True)):
        raise Decided("refuted", found)


def _argue(claim: StatedClaim, calculation: Calculation, p: Proof) -> None:
    if not _proved(claim, calculation, p):
        raise Decided("undecided", NO_PROOF)


def _search_other_cases(result: ClaimResult, calculation: Calculation, p: Proof) -> None:
    if result.status == "holds" and (found := counter_example(result.claim, calculation, same_cases=False)):
        raise Decided("refuted", found)


def _proved(claim: StatedClaim, calculation: Calculation, p: Proof) -> bool:
    """Steps are put in level by level, since a claim that restates one needs none of those behind it."""
    whole: Node = Logic("and", (claim.statement, *claim.assuming))
    put_in: list[Step] = []
    while True:
        steps = [calculation.steps[s] for s in symbols_in(whole) if _has_one_formula(s, calculation)]
        deeper = substituted(whole, {step.symbol: step.parts[0].equation.tree for step in steps})
        is_last = not steps or size(deeper) > _LARGEST_TREE
        if _holds(whole, calculation, p, quickly=not is_last):
            break
        if is_last:
            return False
        whole, put_in = deeper, put_in + steps
    final = _parts(whole)[0]
    for step in put_in:
        p.cite(step.parts[0].equation)
    if put_in:
        p.lines.append(Line(final.operands, _PUT_IN, relation=final.name))
    ranges = [c for step in put_in for c in (*step.parts[0].equation.valid, *step.reasoning.conditions)]
    p.details += _scope(final, [*claim.assuming, *ranges], calculation, p)
    return True


def _parts(whole: Node) -> tuple[Comparison, list[Node]]:
    assert isinstance(whole, Logic)
    statement, *assuming = whole.operands
    assert isinstance(statement, Comparison)
    return statement, assuming


def _has_one_formula(symbol: Symbol, calculation: Calculation) -> bool:
    parts = calculation.steps[symbol].parts if symbol in calculation.steps else ()
    is_searched = any(isinstance(part.equation.tree, Search | System) for part in parts)
    return len(parts) == 1 and not is_searched and (parts[0].rows is None or bool(np.all(parts[0].rows)))


def _stand_ins(node: Node, calculation: Calculation) -> dict[Symbol, Node]:
    """A value that is given as positive stays so: lengths and moduli are, and roots of them need that."""
    given = {s: calculation.inputs.given[s].value for s in symbols_in(node) if s in calculation.inputs.given}
    single = {symbol: value for symbol, value in given.items() if not symbol.index and value > 0}
    cold = (s for s in given if s not in single and not s.index and calculation.model.kinds.get(s) == POINT)
    return {symbol: from_absolute(replace(symbol, domain=POSITIVE)) for symbol in cold} | {
        symbol: Number(f"{value:.15g}")
        if symbol in calculation.model.pinned
        else Variable(replace(symbol, domain=POSITIVE))
        for symbol, value in single.items()
    }


def _holds(whole: Node, calculation: Calculation, p: Proof, quickly: bool) -> bool:
    whole = substituted(whole, _stand_ins(whole, calculation))
    statement, assuming = _parts(whole)
    sides = [p.bridge.to_sympy(side) for side in demand_and_limit(statement)]
    small, large = under(assuming, p.bridge, sides)
    if statement.name == "==":
        return is_identity(small, large, quickly)
    return is_ordered(small, large, strictly=not statement.name.endswith("="), quickly=quickly)


def _scope(statement: Node, conditions: list[Node], calculation: Calculation, p: Proof) -> Iterator[Text]:
    stand_ins = _stand_ins(statement, calculation)
    positive = [symbol for symbol, node in stand_ins.items() if isinstance(node, Variable)]
    if plain := [Sign(symbol.shown) for symbol in positive if not zero_of(symbol.unit)]:
        yield _POSITIVE(symbols=joined(plain))
    # "Positive" would be read as above absolute zero.
    warm = [Comparison(">", (Variable(one), Number("0", one.unit))) for one in positive if zero_of(one.unit)]
    pinned = [Comparison("==", (Variable(one), node)) for one, node in stand_ins.items() if isinstance(node, Number)]
    conditions = [*warm, *pinned, *conditions]
    needed = {as_text(c): Shown(c) for c in (*conditions, *domain_of(substituted(statement, stand_ins), p.bridge))}
    if needed:
        yield _NEEDS(conditions=joined(needed.values(), "; "))
    if any(isinstance(node, OverRows) for node in walk(statement)):
        yield ANY_ROWS
