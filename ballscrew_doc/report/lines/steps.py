"""A recorded step as it is printed: formula, substituted values and result."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import Applied, Logic, Node, Number, Variable, has_free_rows, size, symbols_in
from ...core.model.derived import Derived
from ...core.model.equations import Equation
from ...core.model.steps import Part, Reasoning, Step
from ...core.words.text import Amount, Sign, Text
from ...typeset.formula import amount_math, sign_math
from ...typeset.nodes import EQUALS, Chain, Gap, Math, Operator, Words, row
from ..document import Block, Spans, Worked, separated
from .calculus import has_calculus, stages
from .derivation import derivation
from .row_tables import header_of, in_one_line, number_math, row_table, side_by_side, term_tables
from .substitution import FEW_ROWS, ROWS_WORKED, Substitution, is_listed

_FOR = Text("for", "für")
_SINCE = Text("since ", "da ")
_VALID = Text("valid for ", "gültig für ")
_ASSUMED = Text("assumed", "angenommen")
_ALL_ROWS = Text("Calculated for each of the {count} rows.", "Für jede der {count} Zeilen berechnet.")
_GOVERNING_ROW = Text("shown for the row with the largest magnitude", "gerechnet ist die Zeile mit dem größten Betrag")
_CORRECTED = Text("Corrected: ", "Berichtigt: ")
_SOLVED = Text("solved for {symbol}", "nach {symbol} aufgelöst")
_NO_FORMULA = Text(
    "it has no formula for {symbol}, and needs values to be searched",
    "es gibt keine Formel für {symbol}; die Suche braucht Werte",
)
_MOST_LABELS = 24
_LONGEST_MIDDLE_LINE = 250  # parts
_COMMA = Operator(",", 0, 0.2)


class StepPrinter(Substitution):
    def reasons(self, reasoning: Reasoning) -> list[Spans]:
        reasons: list[Spans] = [self.say(choice.options[option]) for choice, option in reasoning.choices.items()]
        return [*reasons, *map(self.since, dict.fromkeys(reasoning.conditions))]

    def since(self, condition: Node) -> Spans:
        if not self.values.keys() >= set(symbols_in(condition)):
            return [*self.say(_VALID), self.formula(condition)]
        plain = self.written_out(condition, [])
        return [*self.say(_SINCE), self.formula(condition), ": ", self.substituted(plain, self.true_amounts(plain))]

    def blocks(self, step: Step, number: str) -> list[Block]:
        symbol, remarks = step.symbol, self.reasons(step.reasoning)
        notes = [*step.reasoning.notes, *(part.equation.note for part in step.parts if part.equation.note)]
        tables: list[Block] = []
        remarks += [self.since(one) for part in step.parts for one in part.since]
        if step.words:
            chains = [Chain(sign_math(symbol.shown), (row(EQUALS, Words(step.words.plain(self.language))),))]
        elif step.found:
            chains = self._found(step)
            remarks += [self.say(step.found.how)] if step.found.how else []
        elif derived := self.calculation.formulas.get(symbol):
            chains = self._derived(step, derived, remarks, tables)
        elif step.parts[0].equation.solved:
            chains = self._solved(step.parts[0].equation, remarks, tables)
        elif symbol.index and self.looks.detail != "full" and self.rows_of(symbol).count > ROWS_WORKED:
            chains = self._governing_row(step, remarks, tables)
        elif symbol.index:
            chains = [chain for part in step.parts for chain in self._each_row(symbol, part, remarks, tables)]
            notes += [] if is_listed(self.rows_of(symbol)) else [_ALL_ROWS(count=self.rows_of(symbol).count)]
        else:
            chains = [self._single(step.parts[0].as_taken, remarks, tables)]
        corrections = dict.fromkeys(part.equation.correction for part in step.parts if part.equation.correction)
        sources = {part.equation.source.text.plain(): part.equation.source for part in step.parts}.values()
        worked = Worked(
            title=[*self.change_bar(f"step {symbol.name}"), *(self.say(symbol.title) or [sign_math(symbol.shown)])],
            source=separated([self.say(source.text) for source in sources or filter(None, [step.source])]),
            number=number,
            anchor=self.anchors[symbol],
            chains=chains,
            remarks=separated([*([self.say(_ASSUMED)] if step.assumed else []), *remarks]),
            notes=[*map(self.say, dict.fromkeys(notes))],
            footnotes=[[*self.say(_CORRECTED), *self.say(correction)] for correction in corrections],
        )
        return [worked, *tables]

    def as_a_copy(self, step: Step) -> Worked:
        """One line, which joins the next step."""
        symbol = step.symbol
        amount = amount_math(symbol.amount(np.ravel(step.value)[0]), self.language)
        chain = Chain(sign_math(symbol.shown), (row(EQUALS, self.formula(step.parts[0].tree)), row(EQUALS, amount)))
        return Worked([], [], "", self.anchors[symbol], [chain])

    def worked(self, symbol: Symbol) -> Worked:
        """A step with no number and without its tables, for use outside a dossier."""
        first = self.blocks(self.calculation.steps[symbol], "")[0]
        assert isinstance(first, Worked)
        return first

    def definition(self, function: Equation, number: str) -> Worked:
        symbol = function.symbol
        call, derived = self.call_of(function), self.calculation.formulas.get(symbol)
        forms = (
            self._forms(function.tree, derived)
            if derived
            else [row(EQUALS, self.formula(function.tree)), *self._general_forms(function)]
        )
        return Worked(
            title=self.say(symbol.title) or [call],
            source=self.say(function.source.text),
            number=number,
            anchor=f"function{number}",
            chains=[Chain(call, tuple(forms))],
            remarks=separated([*map(self.since, derived.conditions if derived else ())]),
            notes=[self.say(function.note)] if function.note else [],
        )

    def call_of(self, function: Equation, primes: int = 0) -> Math:
        symbol = function.symbol
        base, mark, below = symbol.shown.partition("_")
        shown = replace(symbol, shown=base + "′" * primes + mark + below)
        return self.formula(Applied(symbol.name, (function.tree, *map(Variable, function.parameters)), shown))

    def _forms(self, written: Node | None, derived: Derived) -> list[Math]:
        """As written, with the steps put in, and short. A middle line that nobody could follow is left out."""
        trees = [written, derived.put_in if size(derived.put_in) <= _LONGEST_MIDDLE_LINE else None, derived.short]
        return list(dict.fromkeys(row(EQUALS, self.formula(tree)) for tree in trees if tree))

    def _derived(self, step: Step, derived: Derived, remarks: list[Spans], tables: list[Block]) -> list[Chain]:
        symbol, declared = step.symbol, self.calculation.model.equations[step.symbol.key]
        remarks += [one for one in map(self.since, derived.conditions) if one not in remarks]
        sign, chains = sign_math(symbol.shown), []
        forms = self._forms(None if declared.solved else declared.tree, derived)
        if step.parts[0].equation.solved and symbol in self.values:
            chains = self._solved(step.parts[0].equation, remarks, tables)
            return [*chains, Chain(sign, tuple(forms))] if derived.is_closed else chains
        if solved := declared.solved:
            stated = self.formula.system(solved.system) if solved.system else self.formula(solved.equations[0])
            is_first = symbol is next(s for s in self.calculation.steps if s in (*solved.system_unknowns, symbol))
            chains = [Chain(row(), (row(Gap(0.01), stated),))] if is_first or not derived.is_closed else []
            remarks.append(self.say((_SOLVED if derived.is_closed else _NO_FORMULA)(symbol=Sign(symbol.shown))))
        short = replace(declared, tree=derived.short, solved=None)
        if not derived.is_closed:
            return chains
        if symbol not in self.values:
            return [*chains, Chain(sign, tuple(forms))]
        if symbol.index:
            return [*chains, Chain(sign, tuple(forms)), *self._each_row(symbol, Part(short), remarks, tables)[1:]]
        return [*chains, Chain(sign, tuple(dict.fromkeys([*forms, *self._single(short, remarks, tables).parts])))]

    def _general_forms(self, function: Equation) -> list[Math]:
        """A closed form is shown if it agrees with the numbers at some arguments."""
        if not has_calculus(function.tree) or not self.values.keys() >= set(function.operands):
            return []
        tried = {one: np.array([[0.37], [1.3], [7.1]]) * one.unit.scale for one in function.parameters}
        found = stages(function.tree, self.values | tried)
        return [row(EQUALS, self.formula(one)) for one in found[-1:] if not has_calculus(one)]

    def on_the_way(self, tree: Node) -> list[Math]:
        return [row(EQUALS, self.formula(stage)) for stage in stages(tree, self.values)]

    def _solved(self, equation: Equation, remarks: list[Spans], tables: list[Block]) -> list[Chain]:
        symbol, found = equation.symbol, derivation(self, equation)
        remarks += map(self.say, found.remarks)
        if found.formula:
            part = Part(replace(equation, tree=found.formula))
            middle = (
                self._each_row(symbol, part, remarks, tables)
                if symbol.index
                else [self._single(part.equation, remarks, tables)]
            )
        elif symbol.index and self.rows_of(symbol).count > FEW_ROWS:
            rows, middle = self.rows_of(symbol), []
            cells: list[list[Spans]] = [
                [[rows.label(at)], [number_math(symbol.amount(value), self.language)]]
                for at, value in enumerate(self.values[symbol])
            ]
            headers = [[sign_math(symbol.index[0])], header_of(sign_math(symbol.shown), symbol.unit)]
            tables += [side_by_side(headers, cells)] if is_listed(rows) else []
        else:
            each = np.atleast_1d(self.values[symbol])
            signs = [self._labels(symbol, [at]) if symbol.index else sign_math(symbol.shown) for at in range(len(each))]
            amounts = [row(EQUALS, amount_math(symbol.amount(value), self.language)) for value in each]
            middle = [Chain(sign, (amount,)) for sign, amount in zip(signs, amounts, strict=True)]
        return [*found.before, *middle, *found.after]

    def _single(self, equation: Equation, remarks: list[Spans], tables: list[Block]) -> Chain:
        symbol, tree = equation.symbol, self.written_out(equation.tree, remarks)
        result = symbol.amount(self.values[symbol])
        amounts = self.amounts_for(tree, result)
        tables += term_tables(self, amounts)
        if equation.valid:
            remarks.append([*self.say(_VALID), self.formula(Logic("and", equation.valid))])
        formula = [] if isinstance(equation.tree, Number) else [row(EQUALS, self.formula(equation.tree))]
        parts = (*formula, *self.on_the_way(equation.tree), *self.worked_parts(tree, result, amounts))
        return Chain(sign_math(symbol.shown), tuple(dict.fromkeys(parts)) if len(parts) > 3 else parts)

    def _found(self, step: Step) -> list[Chain]:
        symbol = step.symbol
        if not symbol.index:
            amount = Amount(step.value, symbol.unit, exact=True)
            return [Chain(sign_math(symbol.shown), (row(EQUALS, amount_math(amount, self.language)),))]
        values = [
            item
            for value in step.value
            for item in (Operator(";", 0, 0.3), amount_math(symbol.amount(value), self.language))
        ]
        return [Chain(sign_math(symbol.shown), (row(EQUALS, *values[1:]),))]

    def _labels(self, symbol: Symbol, picked: Iterable[int]) -> Math:
        signs = [item for at in picked for item in (_COMMA, sign_math(symbol.shown, self.rows_of(symbol).label(at)))]
        return row(*signs[1:])

    def _each_row(self, symbol: Symbol, part: Part, remarks: list[Spans], tables: list[Block]) -> list[Chain]:
        rows, tree = self.rows_of(symbol), part.tree
        picked = np.arange(rows.count) if part.rows is None else np.flatnonzero(part.rows)
        formula = row(EQUALS, self.formula(tree))
        where = [Operator(_FOR.plain(self.language), 1.2, 0.4, rank=1), self.formula(Logic("and", part.equation.valid))]
        general = Chain(
            sign_math(symbol.shown), (row(formula, *(where if part.equation.valid else ())), *self.on_the_way(tree))
        )
        if rows.count > FEW_ROWS:
            if is_listed(rows) and has_free_rows(tree):
                results = [symbol.amount(self.values[symbol][at]) for at in picked]
                tables += row_table(self, tree, picked, results, header_of(sign_math(symbol.shown), symbol.unit))
            return [general]
        alike: dict[tuple[Math, ...], list[int]] = {}
        for at in picked.tolist():
            result, one = symbol.amount(self.values[symbol][at]), self.written_out(self.in_row(tree, at), remarks)
            alike.setdefault(tuple(self.worked_parts(one, result, self.amounts_for(one, result))), []).append(at)
        chains = [Chain(self._labels(symbol, group), parts) for parts, group in alike.items()]
        if len(chains) == 1 and not part.equation.valid and not has_free_rows(tree):
            return [replace(chains[0], parts=(*(() if isinstance(tree, Number) else (formula,)), *chains[0].parts))]
        return [general, *chains]

    def _governing_row(self, step: Step, remarks: list[Spans], tables: list[Block]) -> list[Chain]:
        """Each formula with the rows that it is for, the largest row worked, and a table of all."""
        symbol, rows, chains = step.symbol, self.rows_of(step.symbol), []
        masks = [np.broadcast_to(True if part.rows is None else part.rows, rows.count) for part in step.parts]
        sizes = np.where(
            np.any(masks, axis=0), np.round(np.abs(step.value) / (np.nanmax(np.abs(step.value)) or 1), 9), -1
        )
        at = int(np.argmax(sizes))
        for part, mask in zip(step.parts, masks, strict=True):
            labels = ", ".join(rows.label(int(one)) for one in np.flatnonzero(mask)[: _MOST_LABELS + 1])
            if part.equation.valid:
                which = [self.formula(Logic("and", part.equation.valid))]
            else:
                is_few = not mask.all() and mask.sum() <= _MOST_LABELS
                which = [sign_math(symbol.index[0]), EQUALS, Words(labels)] if is_few else []
            where = [Operator(_FOR.plain(self.language), 1.2, 0.4, rank=1), *which] if which else []
            formula = row(EQUALS, self.formula(part.tree), *where)
            chains.append(Chain(sign_math(symbol.shown), (formula, *self.on_the_way(part.tree))))
        tree = next(part.tree for part, mask in zip(step.parts, masks, strict=True) if mask[at])
        result, one = symbol.amount(step.value[at]), self.written_out(self.in_row(tree, at), remarks)
        chains.append(
            Chain(self._labels(symbol, [at]), tuple(self.worked_parts(one, result, self.amounts_for(one, result))))
        )
        if is_listed(rows):
            tables += in_one_line(self, symbol)
        else:
            remarks += [self.say(_ALL_ROWS(count=rows.count)), self.say(_GOVERNING_ROW)]
        return chains
