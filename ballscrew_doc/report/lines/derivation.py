"""A solved step: its equation, the way to the unknown, and the check by putting the result back."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.formulas.evaluate import evaluate, gives, size_of
from ...core.formulas.numerics import is_linear
from ...core.formulas.search import DECADES
from ...core.formulas.symbols import Symbol
from ...core.formulas.systems import STARTS
from ...core.formulas.tree import (
    Call,
    Comparison,
    Node,
    Number,
    Search,
    Shown,
    System,
    Variable,
    binary,
    inlined,
    mentions,
    walk,
)
from ...core.model.equations import Equation, Solved
from ...core.words.text import Amount, Sign, Text
from ...typeset.breaking import width_of
from ...typeset.formula import amount_math
from ...typeset.nodes import EQUALS, Chain, Gap, Math, Words, relation, row
from ..document import MATH_WIDTH
from ..precision import handy_unit, natural_unit
from .substitution import Substitution

_REARRANGED = Text("rearranged for {symbol}", "nach {symbol} umgestellt")
_THE_ONE = Text("the one solution between {low} and {high}", "die einzige Lösung zwischen {low} und {high}")
_PRINCIPAL = Text("principal value; others lie 180° apart", "Hauptwert; weitere liegen je 180° entfernt")
_BETWEEN = Text("searched numerically between {low} and {high}", "numerisch gesucht zwischen {low} und {high}")
_ANYWHERE = Text(
    "searched numerically at sizes from {low} to {high}", "numerisch gesucht bei Beträgen von {low} bis {high}"
)
_LINEAR = Text("linear system, solved by elimination", "lineares System, durch Elimination gelöst")
_NEWTON = Text(
    "searched numerically by Newton's method, from {count} starting points{where}",
    "numerisch gesucht mit dem Newton-Verfahren, von {count} Startwerten aus{where}",
)
_WITHIN = Text(" with {low} ≤ {symbol} ≤ {high}", " mit {low} ≤ {symbol} ≤ {high}")
_PUT_BACK = Text("put back:", "Probe:")
_PUT_BACK_ROW = Text("put back, row {label}:", "Probe, Zeile {label}:")
_ROWS_PUT_BACK = 3


@dataclass(frozen=True)
class Derivation:
    before: Sequence[Chain]
    formula: Node | None  # None where the value was searched
    after: Sequence[Chain]
    remarks: Sequence[Text]


def derivation(put: Substitution, equation: Equation) -> Derivation:
    solved, unknown = equation.solved, equation.symbol
    assert solved
    printed = [symbol for symbol in put.calculation.steps if symbol in (*solved.system_unknowns, *solved.unknowns)]
    together = [symbol for symbol in printed if symbol in solved.unknowns]
    before = []
    if solved.system and unknown is printed[0]:
        before.append(Chain(row(), (row(Gap(0.01), put.formula.system(solved.system)),)))
    elif len(together) > 1 and unknown is together[0]:
        before.append(Chain(row(), (row(Gap(0.01), put.formula.system(solved.equations)),)))
    lines, formula, remarks = _way(put, equation, solved)
    before += [equation_line(put, *line) for line in lines]
    after = (
        [chain for one in solved.equations for chain in _put_back(put, one, unknown)] if unknown is together[-1] else []
    )
    return Derivation(before, formula, after, remarks)


def equation_line(put: Substitution, left: Node, right: Node) -> Chain:
    side, rest = put.formula(left), row(EQUALS, put.formula(right))
    return Chain(side, (rest,)) if width_of(side) < 0.4 * MATH_WIDTH else Chain(row(), (row(Gap(0.01), side), rest))


def _way(
    put: Substitution, equation: Equation, solved: Solved
) -> tuple[list[tuple[Node, ...]], Node | None, list[Text]]:
    unknown, tree, stated = equation.symbol, equation.tree, solved.equations[0].operands
    if isinstance(tree, System):
        return [], *_of_system(put, tree, solved, unknown)
    model = put.calculation.model
    is_a_mode = any(one.eigenvalue and one.eigenvalue.root is unknown for one in model.solutions.values())
    general = tree if is_a_mode else model.equations[equation.id].tree
    ends = dict(
        zip(("low", "high"), map(Shown, general.operands[3:] if isinstance(general, Search) else ()), strict=False)
    )
    remarks = [_REARRANGED(symbol=Sign(unknown.shown)), *([_THE_ONE(**ends)] if ends else [])]
    lines = [stated, *([plain] if (plain := tuple(map(inlined, stated))) != stated else [])]
    if not isinstance(tree, Search):
        has_tangent = any(
            isinstance(p, Call) and p.function.period == 180 and mentions(p, unknown) for p in walk(binary("-", *plain))
        )
        return [*lines, *solved.lines[1:-1]], tree, [*remarks, *[_PRINCIPAL] * has_tangent]
    from ...core.algebra.closed_forms import rearranged_for  # it needs sympy

    found = rearranged_for(solved.equations[0], unknown)
    for formula in found.formulas if found else ():
        if found and found.collected and gives(formula, put.values[unknown], put.values):
            return list(dict.fromkeys([*lines, (found.collected, Number("0"))])), formula, remarks
    low, high = (Amount(10.0**power * unknown.unit.scale, unknown.unit) for power in (-DECADES, DECADES))
    return lines, None, [_BETWEEN(**ends) if ends else _ANYWHERE(low=low, high=high)]


def _of_system(put: Substitution, tree: System, solved: Solved, unknown: Symbol) -> tuple[Node | None, list[Text]]:
    if not is_linear(solved.equations, solved.unknowns):
        ends = [Shown(end) for end in tree.bounds[2 * tree.position :][:2]]
        where = _WITHIN(low=ends[0], symbol=Sign(unknown.shown), high=ends[1]) if ends else ""
        return None, [_NEWTON(count=STARTS, where=where)]
    from ...core.algebra.closed_forms import linear_formulas

    formula = (linear_formulas(solved.equations, solved.unknowns) or {}).get(unknown)
    return formula if formula and gives(formula, put.values[unknown], put.values) else None, [_LINEAR]


def _put_back(put: Substitution, equation: Comparison, unknown: Symbol) -> Iterator[Chain]:
    if not unknown.index:
        yield _sides(put, equation, _PUT_BACK)
        return
    rows = put.rows_of(unknown)
    for at in range(rows.count if rows.count <= _ROWS_PUT_BACK else 1):
        one = put.in_row(equation, at)
        assert isinstance(one, Comparison)
        yield _sides(put, one, _PUT_BACK_ROW(label=rows.label(at)))


def _sides(put: Substitution, equation: Comparison, lead: Text) -> Chain:
    """Each side from the printed values. Where terms cancel, what the rounding leaves is shown as it is."""
    left, right = (put.written_out(side, []) for side in equation.operands)
    left, right = (
        (right, left)
        if isinstance(left, Variable | Number) and not isinstance(right, Variable | Number)
        else (left, right)
    )
    value, start = float(evaluate(left, put.values)), row(Gap(0.01), Words(lead.plain(put.language)), Gap(0.5))
    parts: list[Math] = []
    is_zero = any(abs(evaluate(side, put.values)) <= 1e-7 * size_of(side, put.values) for side in (left, right))
    if is_zero:
        tree = left if isinstance(right, Number) else binary("-", left, right)
        amounts = put.rounded_amounts(tree)
        rest = float(evaluate(tree, {symbol: amount.printed_value for symbol, amount in amounts.items()}, np.False_))
        parts = [row(start, put.substituted(tree, amounts))]
        if rest and np.isfinite(rest):
            parts.append(row(EQUALS, amount_math(Amount(rest, natural_unit(tree), 2), put.language)))
        return Chain(row(), (*parts, row(relation("≈" if rest else "="), put.formula(Number("0")))))
    result = Amount(value, right.unit if isinstance(right, Number) else handy_unit(right))
    parts = [
        row(start, put.substituted(left, put.amounts_for(left, result))),
        row(EQUALS, amount_math(result, put.language)),
    ]
    if not isinstance(right, Variable | Number):
        parts.append(row(EQUALS, put.substituted(right, put.amounts_for(right, result))))
    elif isinstance(right, Variable) and right.symbol in put.calculation.values:
        parts.append(row(EQUALS, put.formula(right)))
    return Chain(row(), tuple(parts))
