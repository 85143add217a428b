"""Values put into formulas, each linked to where it comes from and with the figures that its line needs."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import partial, reduce

import numpy as np

from ...core.formulas.evaluate import NUMERICS, evaluate
from ...core.formulas.lookups import between_rows, rows_around
from ...core.formulas.symbols import Symbol, Value
from ...core.formulas.tree import (
    Applied,
    Calculus,
    Call,
    Conditional,
    Extreme,
    Item,
    Lookup,
    Node,
    Number,
    OverRows,
    RunningSum,
    TableCell,
    Variable,
    binary,
    in_row,
    index_of,
    inlined,
    rewritten,
    row_symbols,
    substituted,
    variable_of,
    walk,
)
from ...core.model.inputs import Rows
from ...core.model.steps import Step
from ...core.runs.calculation import Calculation
from ...core.units.systems import shown_unit
from ...core.units.unit import Unit
from ...core.words.text import Amount, Sign, Text, verbatim
from ...typeset.formula import Printer, amount_math
from ...typeset.nodes import EQUALS, Math, row
from ..document import ChangeBar, Span, Spans, say
from ..precision import Amounts, agrees, handy_unit, natural_unit, settle
from .calculus import closed

FEW_ROWS = 8  # up to here a sum is written out
ROWS_WORKED = 2  # below full detail; of more, only the governing one is
LISTED_ROWS = 600  # up to here its terms stand in a table

_IN_ROW = Text("{what} is that of row {label}", "{what} stammt aus Zeile {label}")
_ONE_ROW = Text("row {a} of the table", "Zeile {a} der Tabelle")
_TWO_ROWS = Text("between rows {a} and {b} of the table", "zwischen den Zeilen {a} und {b} der Tabelle")
_NUMERICALLY = {
    "integral": Text(
        "integrated numerically (adaptive Lobatto rule): {value}, estimated error below {error}",
        "numerisch integriert (adaptive Lobatto-Regel): {value}, geschätzter Fehler unter {error}",
    ),
    "derivative": Text(
        "differentiated by the chain rule, in the case that holds there: {value}",
        "nach der Kettenregel abgeleitet, im dort geltenden Fall: {value}",
    ),
}
_AT_ITS_PLACE = {
    "maximum": Text("largest at {symbol} = {place}, found numerically", "am größten bei {symbol} = {place}, numerisch"),
    "minimum": Text("least at {symbol} = {place}, found numerically", "am kleinsten bei {symbol} = {place}, numerisch"),
}
_EXTREMES = {"largest": Text("the maximum", "das Maximum"), "smallest": Text("the minimum", "das Minimum")}


def is_listed(rows: Rows) -> bool:
    return rows.count <= LISTED_ROWS and not rows.recorded


def is_alias(step: Step) -> bool:
    """A default that merely takes another value over. The table of inputs shows it; it needs no step."""
    return step.assumed and isinstance(step.parts[0].equation.tree, Variable)


def _has_one_compound_operand(call: Call) -> bool:
    return len(call.operands) == 1 and not isinstance(call.operands[0], Variable)


@dataclass(frozen=True)
class Total:
    """Stands for a sum whose terms are in a table."""

    node: OverRows
    picked: Value


@dataclass(frozen=True)
class Looks:
    """How one design is printed in its dossier."""

    detail: str = "full"
    prefix: str = ""  # of its anchors, where the dossier has several parts
    changed: Collection[str] = ()  # since the previous revision, as `changed_places` names them
    changed_in_cases: Mapping[str, Collection[str]] = field(default_factory=dict)


class Substitution:
    def __init__(self, calculation: Calculation, language: str, looks: Looks = Looks()) -> None:
        self.calculation, self.language, self.looks = calculation, language, looks
        self.values = dict(calculation.values)
        self.exact = {symbol for symbol in calculation.used if isinstance(symbol, Symbol)}
        self.exact |= {symbol for symbol, step in calculation.steps.items() if step.found or is_alias(step)}
        self.anchors = {
            symbol: f"{looks.prefix}v{number}" for number, symbol in enumerate(calculation.model.symbols.values())
        }
        for symbol in self.values:
            if symbol.spread_of:
                self.anchors[symbol] = self.anchors[symbol.spread_of]
                self.exact |= {symbol} if symbol.spread_of in self.exact else set()
        self.formula = Printer(language)
        self._cells: dict[tuple[Symbol, int], Symbol] = {}
        self.totals: dict[Symbol, Total] = {}

    def say(self, text: Text) -> list[Span]:
        return say(text, self.language)

    def change_bar(self, *places: str) -> list[Span]:
        return [ChangeBar()] if any(place in self.looks.changed for place in places) else []

    def rows_of(self, symbol: Symbol) -> Rows:
        return self.calculation.inputs.rows[symbol.index]

    def cell(self, symbol: Symbol, at: int) -> Symbol:
        """One row's value as a symbol of its own."""
        if (symbol, at) not in self._cells:
            cell = self._cells[symbol, at] = replace(symbol, index="")
            self.values[cell], self.anchors[cell] = self.values[symbol][at], self.anchors.get(symbol, "")
            if symbol in self.exact:
                self.exact.add(cell)
        return self._cells[symbol, at]

    def in_row(self, tree: Node, at: int) -> Node:
        def sum_before(node: RunningSum) -> Node:
            so_far = Symbol("total", natural_unit(node.operands[0]), verbatim(""), "Σ")
            self.values[so_far] = evaluate(node, self.values, np.False_)[at - 1]
            return Variable(so_far)

        return in_row(tree, at, lambda symbol: Variable(self.cell(symbol, at)), sum_before)

    def written_out(self, tree: Node, remarks: list[Spans]) -> Node:
        """Without sums and maxima over rows: each becomes its terms, its total, or the row that decides."""

        def unfold(node: Node) -> Node | None:
            if isinstance(node, Applied):
                return self.written_out(inlined(node), remarks)
            if isinstance(node, Item):
                return self.in_row(
                    node.operands[0], round(float(evaluate(node.operands[1], self.values, np.False_))) - 1
                )
            if isinstance(node, Calculus):
                found = closed(node, self.values)
                return self.written_out(found[1], remarks) if found else self._numerical(node, remarks)
            if isinstance(node, Extreme):
                return self.written_out(self._at_its_place(node, remarks), remarks)
            if isinstance(node, Conditional) and self._has_no_value(node):
                test, then, otherwise = node.operands
                return self.written_out(then if evaluate(test, self.values) else otherwise, remarks)
            if isinstance(node, TableCell):
                return self.written_out(node.as_cases, remarks)
            if isinstance(node, Lookup):
                return self.written_out(self._looked_up(node, remarks), remarks)
            if not isinstance(node, OverRows):
                return None
            term, *condition = node.operands
            rows = self.calculation.inputs.rows[index_of(node)]
            held = evaluate(condition[0], self.values) if condition else True
            picked = np.flatnonzero(np.broadcast_to(held, rows.count))
            if node.name == "count":
                return Number(str(len(picked)))
            is_cut_short = node.name != "sum" and self.looks.detail != "full" and len(picked) > ROWS_WORKED
            if (rows.count <= FEW_ROWS and not is_cut_short) or not len(picked):
                terms = [self.written_out(self.in_row(term, at), remarks) for at in picked.tolist()] or [Number("0")]
                if node.name != "sum" and len(terms) > 1:
                    return Call("max" if node.name == "largest" else "min", tuple(terms))
                return reduce(partial(binary, "+"), terms)
            if node.name != "sum":
                each = evaluate(term, self.values, np.False_)[picked]
                at = picked[np.argmax(each) if node.name == "largest" else np.argmin(each)]
                said = self.say(_IN_ROW(what=_EXTREMES[node.name], label=rows.label(at)))
                remarks.extend([said] if said not in remarks else [])
                return self.written_out(self.in_row(term, at), remarks)
            total = Symbol("total", natural_unit(term), verbatim(""), "Σ")
            self.values[total] = evaluate(node, self.values)
            if is_listed(rows):
                self.totals[total] = Total(node, picked)
            return Variable(total)

        return rewritten(tree, unfold)

    def _has_no_value(self, node: Conditional) -> bool:
        """Whether a case that does not apply has a look-up or the like in it, which could not be written out."""
        return any(
            isinstance(part, Lookup | Item | Calculus | Extreme)
            and not (isinstance(part, Lookup) and np.isfinite(evaluate(part, self.values, np.False_)))
            for part in walk(node)
        )

    def _numerical(self, node: Calculus, remarks: list[Spans]) -> Node:
        stand_in = Symbol(node.name, handy_unit(node), verbatim(""), "∫")
        self.values[stand_in] = evaluate(node, self.values, np.False_)
        with np.errstate(all="ignore"):
            error = np.max(NUMERICS.integral(node, self.values, np.False_).error) if node.name == "integral" else 0
        scale = shown_unit(stand_in.unit).scale
        # Rounded up to a power of ten, as its digits mean nothing and differ from machine to machine.
        bound = 10 ** np.ceil(np.log10(max(error, 1e-9 * abs(self.values[stand_in]), 1e-300) / scale))
        amounts = {
            "value": stand_in.amount(self.values[stand_in]),
            "error": Amount(bound * scale, stand_in.unit),
        }
        remarks += [spans for spans in [self.say(_NUMERICALLY[node.name](**amounts))] if spans not in remarks]
        return Variable(stand_in)

    def _at_its_place(self, node: Extreme, remarks: list[Spans]) -> Node:
        place = replace(variable_of(node), bound=False)
        self.values[place] = evaluate(node.place, self.values, np.False_)
        said = _AT_ITS_PLACE[node.name](symbol=Sign(place.shown), place=place.amount(self.values[place]))
        remarks += [spans for spans in [self.say(said)] if spans not in remarks]
        return substituted(node.operands[1], {variable_of(node): Variable(place)})

    def _looked_up(self, node: Lookup, remarks: list[Spans]) -> Node:
        """The row that applies, or the straight line between two."""
        x, xs, ys = node.operands
        rows = self.rows_of(row_symbols(xs)[0])
        below, above = map(int, rows_around(node.name, *(evaluate(part, self.values, np.False_) for part in (x, xs))))
        said = _ONE_ROW(a=rows.label(below)) if below == above else _TWO_ROWS(a=rows.label(below), b=rows.label(above))
        remarks += [spans for spans in [self.say(said)] if spans not in remarks]
        if below == above:
            return self.in_row(ys, below)
        return between_rows(x, *(self.in_row(column, at) for column in (xs, ys) for at in (below, above)))

    def substituted(self, tree: Node, amounts: Amounts) -> Math:
        return Printer(self.language, amounts.get, self.anchors.get, has_values=True)(tree)

    def amounts_for(self, tree: Node, result: Amount, fixed: Amounts | None = None) -> Amounts:
        return settle(tree, self.values, self.exact, partial(agrees, printed=result), fixed)

    def rounded_amounts(self, tree: Node) -> Amounts:
        return settle(tree, self.values, self.exact, lambda value: True)

    def true_amounts(self, condition: Node) -> Amounts:
        return settle(condition, self.values, self.exact, bool)

    def worked_parts(self, tree: Node, result: Amount, amounts: Amounts) -> list[Math]:
        parts = []
        if amounts and not isinstance(tree, Variable):
            parts.append(row(EQUALS, self.substituted(tree, amounts)))
            if isinstance(tree, Call) and tree.function.gives == "whole" and _has_one_compound_operand(tree):
                parts.append(row(EQUALS, self._before_rounding(tree, result, amounts)))
        return [*parts, row(EQUALS, amount_math(result, self.language))]

    def _before_rounding(self, tree: Call, result: Amount, amounts: Amounts) -> Math:
        inner = Symbol("inner", Unit(), verbatim(""), "x")
        rounding = replace(tree, operands=(Variable(inner),))
        value = evaluate(tree.operands[0], {symbol: amount.printed_value for symbol, amount in amounts.items()})
        return self.substituted(rounding, settle(rounding, {inner: value}, (), partial(agrees, printed=result)))
