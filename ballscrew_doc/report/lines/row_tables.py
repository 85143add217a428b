"""The terms of a sum, or the values of a step, as a table where there are too many rows to write out."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.formulas.evaluate import evaluate
from ...core.formulas.symbols import Symbol, Value
from ...core.formulas.tree import Node, Variable, row_symbols, symbols_in
from ...core.units.systems import shown_unit
from ...core.units.unit import Unit
from ...core.words.text import Amount, Text
from ...typeset.formula import amount_math, sign_math, unit_math
from ...typeset.nodes import Math
from ..document import Block, Column, Paragraph, Spans, Table, separated
from ..precision import Amounts, agrees, fewest_figures
from .substitution import Substitution

_MOST_IN_A_LINE, _MOST_LINES = 11, 2
_TERM = Text("term", "Summand")
_WITH = Text("In each row: ", "In jeder Zeile: ")


def number_math(amount: Amount, language: str) -> Math:
    """Without its unit, which stands in the column's header."""
    return amount_math(replace(amount, value=amount.value / amount.shown_in.scale, unit=Unit()), language)


def header_of(name: Math | str, unit: Unit) -> Spans:
    return [name, " [", unit_math(shown_unit(unit)), "]"] if unit.factors else [name]


def side_by_side(columns: Sequence[Spans], rows: Sequence[Sequence[Spans]]) -> Table:
    """A long, narrow table folded into blocks beside each other."""
    blocks = max(min(10 // len(columns), len(rows) // 4), 1)
    height = -(-len(rows) // blocks)
    blank: list[Spans] = [[]] * len(columns)
    folded = [
        [cell for at in range(line, height * blocks, height) for cell in (rows[at] if at < len(rows) else blank)]
        for line in range(height)
    ]
    unit_share = min(1 / (blocks * (len(columns) - 0.45)), 0.2)
    shares = [0.55 * unit_share, *[unit_share] * (len(columns) - 1)]
    block = [Column(header, share, "right") for header, share in zip(columns, shares, strict=True)]
    return Table([*block, *[replace(block[0], starts=True), *block[1:]] * (blocks - 1)], folded, small=True)


def in_one_line(put: Substitution, symbol: Symbol) -> list[Block]:
    """The values of all rows, side by side under their numbers."""
    rows, header = put.rows_of(symbol), header_of(sign_math(symbol.shown), symbol.unit)
    cells: dict[str, Spans] = {
        rows.label(at): [number_math(symbol.amount(value), put.language)]
        for at, value in enumerate(put.values[symbol])
        if not np.isnan(value)
    }
    labels, lines = list(cells), -(-len(cells) // _MOST_IN_A_LINE)
    if lines > _MOST_LINES:
        return [side_by_side([[sign_math(symbol.index[0])], header], [[[label], cells[label]] for label in labels])]
    length = -(-len(labels) // lines)
    share, first = min(0.86 / length, 0.11), Column([sign_math(symbol.index[0])], 0.14 if length > 7 else 0.18)
    return [
        Table(
            [first, *(Column([label], share, "right") for label in line)],
            [[header, *(cells[label] for label in line)]],
            small=True,
        )
        for line in (labels[start : start + length] for start in range(0, len(labels), length))
    ]


def term_tables(put: Substitution, amounts: Amounts) -> list[Block]:
    """A table for each total among the amounts. Its printed terms add up to the printed total."""
    blocks = []
    for symbol, printed in amounts.items():
        if total := put.totals.get(symbol):
            term = total.node.operands[0]
            terms = _terms(evaluate(term, put.values, np.False_)[total.picked], printed)
            blocks += row_table(
                put, term, total.picked, terms, header_of(_TERM.plain(put.language), printed.unit), printed
            )
    return blocks


def _terms(values: Value, total: Amount) -> list[Amount]:
    def with_figures(figures: int) -> list[Amount]:
        return [Amount(value, total.unit, figures) for value in values]

    return with_figures(fewest_figures(lambda n: agrees(sum(term.printed_value for term in with_figures(n)), total)))


def _shared(put: Substitution, tree: Node, picked: Value, results: Sequence[Amount]) -> Amounts:
    """The values that all rows have in common are printed once, with figures enough for every row."""

    def with_figures(figures: int) -> Amounts:
        return {s: Amount(put.values[s], s.unit, figures, s in put.exact) for s in symbols_in(tree) if not s.index}

    def enough(figures: int) -> bool:
        printed = {symbol: amount.printed_value for symbol, amount in with_figures(figures).items()}
        return all(map(agrees, evaluate(tree, put.values | printed, np.False_)[picked], results))

    return with_figures(fewest_figures(enough))


def row_table(
    put: Substitution, tree: Node, picked: Value, results: Sequence[Amount], header: Spans, total: Amount | None = None
) -> list[Block]:
    columns = row_symbols(tree)
    shared = _shared(put, tree, picked, results)
    rows = put.rows_of(columns[0])
    lines: list[list[Spans]] = []
    for at, result in zip(picked, results, strict=True):
        amounts = put.amounts_for(put.written_out(put.in_row(tree, at), []), result, shared)
        cells = [*(amounts.get(put.cell(s, at)) or s.amount(put.values[s][at]) for s in columns), result]
        lines.append([[rows.label(at)], *([number_math(amount, put.language)] for amount in cells)])
    if total:
        lines.append([["Σ"], *([[]] * len(columns)), [number_math(total, put.language)]])
    headers = [[sign_math(columns[0].index[0])], *(header_of(sign_math(s.shown), s.unit) for s in columns), header]
    constants = [[sign_math(symbol.shown), " = ", put.substituted(Variable(symbol), shared)] for symbol in shared]
    lead = [Paragraph([*put.say(_WITH), *separated(constants)], small=True, leads=True)] if shared else []
    return [*lead, side_by_side(headers, lines)]
