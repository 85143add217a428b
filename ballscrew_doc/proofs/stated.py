"""Claims made from any declarations: their dimensions, and a design's own equations and inequalities."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import sympy

from ..core.algebra.symbolic import to_sympy
from ..core.errors import FormulaError
from ..core.formulas.evaluate import evaluate
from ..core.formulas.symbols import Symbol
from ..core.formulas.tree import (
    Comparison,
    Node,
    Number,
    OverRows,
    Variable,
    binary,
    constant,
    inlined,
    substituted,
    symbols_in,
    walk,
)
from ..core.meaning.zeros import zero_of
from ..core.model.checks import demand_and_limit
from ..core.model.equations import Equation
from ..core.runs.calculation import Calculation
from ..core.runs.claims import BY_NUMBERS, ClaimResult, of_lines, symbols_of
from ..core.runs.run import Run
from ..core.words.text import Text, sentences, verbatim
from .by_z3 import WORK, by_z3, point_with
from .counter_examples import Refuter
from .domains import domain_of, under
from .goal import SHOWN, Point, goal_of
from .methods import FOUND_BY, SHOWN_BY, answers
from .prover import NO_PROOF, Claim, Decided, Decision, Line, Proof, decide, is_identity, is_ordered
from .putting_in import Level, levels, stand_ins
from .record import STATUS_WORDS
from .scope import Scope

_CHEAP_WAYS = 5
DIMENSIONS = "dimensions"
_SAME_DIMENSION = Text(
    "Both sides of every equation have the same dimension.", "Beide Seiten jeder Gleichung haben dieselbe Dimension."
)
_COUNT = Text("All {count} equations agree.", "Alle {count} Gleichungen stimmen.")
_AS_STATED = Text("as stated", "wie behauptet")
_PUT_IN = Text("with the steps put in", "mit eingesetzten Schritten")
_CONTRADICTION = Text(
    "Its conditions contradict each other, so nothing follows from them.",
    "Ihre Bedingungen widersprechen einander; aus ihnen folgt daher nichts.",
)
_OF_A_LINE = Text("line {number}: {status}", "Zeile {number}: {status}")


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


class _Argument:
    """For or against one equation or inequality. `result` is how it fared at the given values."""

    def __init__(self, result: ClaimResult, calculation: Calculation) -> None:
        self.result, self.claim = result, result.claim
        self.calculation = replace(calculation, inputs=calculation.inputs.with_values({**result.sample}))
        self.run = Run(calculation.model, self.calculation.inputs)

    @cached_property
    def refuter(self) -> Refuter:
        return Refuter(self.claim, self.calculation)

    def state_and_search(self, p: Proof) -> None:
        result, statement = self.result, self.claim.statement
        p.obligations, p.in_general = 1, True
        p.lines.append(Line(statement.operands, _AS_STATED, relation=statement.name))
        if result.status == "refuted" or (result.status == "undecided" and result.tried and not result.is_outside):
            p.method = result.method
            raise Decided(result.status, result.detail)
        if result.status == "holds":
            _refuted_by(p, BY_NUMBERS, self.refuter.at_random(same_cases=True))

    def search_other_cases(self, p: Proof) -> None:
        if self.result.status == "holds":
            _refuted_by(p, BY_NUMBERS, self.refuter.at_random(same_cases=False))

    def argue(self, p: Proof) -> None:
        for symbol in symbols_of(self.claim):
            self.run.gap(symbol)
        for level in levels(self.claim, self.run):
            signs = stand_ins(level.trees, self.run)
            if self.result.status != "holds" and self.claim.assuming:
                self._look_at_conditions(level, signs)
            elif method := self._method_that_shows(level.with_(signs), signs, p):
                p.method = method
                self._write_down(level, p)
                return
        raise Decided("undecided", self.result.detail if self.result.is_outside else NO_PROOF)

    def _look_at_conditions(self, level: Level, signs: dict[Symbol, Node]) -> None:
        """No values are known to meet them, and from conditions that none can meet, anything would follow."""
        level = level.with_({symbol: node for symbol, node in signs.items() if symbol.has_no_value})
        if point_with(goal_of(level.statement, level.assuming).hypotheses) == SHOWN:
            raise Decided("undecided", _CONTRADICTION)

    def _method_that_shows(self, level: Level, signs: dict[Symbol, Node], p: Proof) -> str:
        statement = level.statement
        if _by_sympy(level, p, _CHEAP_WAYS if level.is_last else 1):
            return "sympy"
        goal = goal_of(statement, [*level.assuming, *level.known])
        if not level.is_last:
            return "z3" if by_z3(goal, WORK // 100) == SHOWN else ""
        for name, answer in answers(goal):
            if answer == SHOWN:
                return name
            if answer.point and self.result.status == "holds":
                _refuted_by(p, name, self._confirmed(answer.point, statement, signs))
        return "sympy" if _by_sympy(level, p, None) else ""

    def _confirmed(self, point: Point, statement: Comparison, signs: dict[Symbol, Node]) -> Text | None:
        def are_equal(at: Point) -> bool:
            numbers = {symbol: constant(value, symbol.unit) for symbol, value in at.items()}
            twins = {node.symbol: numbers[s] for s, node in signs.items() if s in at and isinstance(node, Variable)}
            return bool(sympy.expand(to_sympy(substituted(binary("-", *statement.operands), numbers | twins))) == 0)

        own = {s: float(evaluate(node, {**point})) for s, node in signs.items() if point.keys() >= {*symbols_in(node)}}
        return self.refuter.near({**point, **own}, are_equal)

    def _write_down(self, level: Level, p: Proof) -> None:
        for step in level.steps:
            p.cite(step.parts[0].equation)
        if level.statement != self.claim.statement:
            p.lines.append(Line(level.statement.operands, _PUT_IN, relation=level.statement.name))
        signs = stand_ins([level.statement, *level.assuming, *(level.known if p.method != "sympy" else ())], self.run)
        p.scope = _scope(level.statement, [*self.claim.assuming, *level.ranges], signs, p)
        p.details += [SHOWN_BY[p.method], *p.scope.sentences]


def _refuted_by(p: Proof, method: str, counter_example: Text | None) -> None:
    if counter_example:
        p.method = method
        raise Decided(
            "refuted", sentences(counter_example, FOUND_BY[method]) if method in FOUND_BY else counter_example
        )


def _by_sympy(level: Level, p: Proof, ways: int | None) -> bool:
    statement = level.statement
    try:
        small, large = under(
            level.assuming, p.bridge, [p.bridge.to_sympy(side) for side in demand_and_limit(statement)]
        )
    except FormulaError:
        return False
    if statement.name == "==":
        return is_identity(small, large, ways)
    return is_ordered(small, large, strictly=not statement.name.endswith("="), quickly=ways is not None)


def _scope(statement: Node, conditions: list[Node], signs: dict[Symbol, Node], p: Proof) -> Scope:
    positive = [symbol for symbol, node in signs.items() if isinstance(node, Variable)]
    # "Positive" would be read as above absolute zero.
    warm = [Comparison(">", (Variable(one), Number("0", one.unit))) for one in positive if zero_of(one.unit)]
    pinned = [Comparison("==", (Variable(one), node)) for one, node in signs.items() if isinstance(node, Number)]
    return Scope(
        [symbol for symbol in positive if not zero_of(symbol.unit)],
        [*warm, *pinned, *conditions, *domain_of(substituted(inlined(statement), signs), p.bridge)],
        any(isinstance(node, OverRows) for node in walk(statement)),
    )


def _decided(result: ClaimResult, calculation: Calculation) -> tuple[ClaimResult, Decision]:
    name = verbatim(result.claim.name)
    if result.lines:
        lines, decisions = zip(*(_decided(line, calculation) for line in result.lines), strict=True)
        whole = of_lines(result.claim, lines)
        if whole.status == "proved":
            scope = Scope.of_all([decision.proof.scope for decision in decisions])
            whole = replace(whole, detail=sentences(whole.detail, *scope.sentences))
        proof = Proof(method=whole.method)
        for number, (line, decision) in enumerate(zip(lines, decisions, strict=True), 2):
            said = _OF_A_LINE(number=number, status=STATUS_WORDS[line.status])
            proof.lines.append(replace(decision.proof.lines[0], why=said))
            proof.equations |= decision.proof.equations
        claim = Claim(result.claim.id, name, lambda proof: None)
        assert whole.status != "holds"
        return whole, Decision(claim, whole.status, whole.detail, proof, failed_line=whole.failed_line)
    argument = _Argument(result, calculation)
    claim = Claim(
        result.claim.id,
        name,
        argument.argue,
        search_before=argument.state_and_search,
        search_if_undecided=argument.search_other_cases,
    )
    decision = decide(claim)
    assert decision.status != "bounded"
    method = decision.proof.method if decision.status != "undecided" else ""
    return replace(
        result, status=decision.status, detail=decision.detail, out_of_time=decision.out_of_time, method=method
    ), decision


def decision_on(result: ClaimResult, calculation: Calculation) -> Decision:
    return _decided(result, calculation)[1]


def with_proofs(calculation: Calculation) -> Calculation:
    """Each claim that could be tried is proved, refuted or left undecided."""
    return calculation.with_claims(
        [_decided(one, calculation)[0] if one.is_to_prove else one for one in calculation.claims]
    )
