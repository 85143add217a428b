"""One calculation as a sheet of single values, and a further sheet for each set of rows."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from ...core.formulas.evaluate import evaluate
from ...core.formulas.symbols import Choice, Symbol, Value
from ...core.formulas.tree import (
    Comparison,
    Conditional,
    Logic,
    Node,
    Number,
    as_text,
    negated,
    row_symbols,
    symbols_in,
)
from ...core.model.checks import Outcome, demand_and_limit, utilisation_of
from ...core.model.steps import Step
from ...core.ranges.worst_case import point_text
from ...core.runs.calculation import Calculation
from ...core.words.digits import denoised
from ...core.words.text import Text, joined
from ..chapters.front import VERDICTS
from ..chapters.load_cases import LOAD_CASE
from ..summary import STATUS, why_not
from . import words
from .cases import General, general_form
from .cells import Cell, Sheet
from .formulas import NoFormula, Translator

NAME, SYMBOL, VALUE, UNIT, OURS, DIFFERENCE, STATE, KIND, FORMULA, SOURCE = range(10)
HEADER_ROW = 5
_FIRST_ROW = 3  # of a sheet of rows, below its three lines of headers
_MOST_ROWS = 2000
_TOLERANCE = "1E-9"


def _difference(value: str, ours: str, size: str = "") -> Cell:
    """As a share of our result. What is 0 for us may be rounding noise there."""
    return Cell(0, f"IFERROR(ABS({value}-{ours})/IF({ours}=0,1,{size or f'ABS({ours})'}),1)", "difference")


@dataclass
class _Rows:
    sheet: Sheet
    count: int
    width: int = 2  # the columns that are taken

    def add(self, headers: Sequence[str], cells: Sequence[Cell | None]) -> int:
        column, self.width = self.width, self.width + 1
        for row, header in enumerate(headers):
            self.sheet.put(row, column, header, style="header")
        for row, cell in enumerate(cells, _FIRST_ROW):
            self.sheet.put(row, column, cell)
        return column

    def whole(self, column: int) -> str:
        return self.sheet.address(_FIRST_ROW, column, _FIRST_ROW + self.count - 1)


@dataclass
class Sheets:
    calculation: Calculation
    language: str
    main: Sheet
    rows: dict[str, _Rows] = field(default_factory=dict)
    places: dict[Symbol, int] = field(default_factory=dict)  # a single value's row, or a list's column
    differences: dict[Symbol, str] = field(default_factory=dict)  # the cell or the column of each
    terms: dict[tuple[Node, Node | None], str] = field(default_factory=dict)
    of_rows: list[str] = field(default_factory=list)  # the differences on the other sheets
    next_row: int = HEADER_ROW + 1

    def __post_init__(self) -> None:
        self.values = dict(self.calculation.values)
        self.names = {symbol: name for name, symbol in self.calculation.model.symbols.items()}
        self.formula = Translator(self.values, self.cell, self.column)

    def say(self, text: Text) -> str:
        return text.plain(self.language)

    # Addresses

    def rows_of(self, index: str) -> _Rows:
        rows = self.calculation.inputs.rows[index]
        if rows.recorded or rows.count > _MOST_ROWS:
            raise NoFormula
        if index not in self.rows:
            lead = "" if self.main.name == "Calculation" else f"{self.main.name} "
            sheet = Sheet(f"{lead}{self.say(words.ROWS)} {index}", [6, 22], _FIRST_ROW)
            self.rows[index] = _Rows(sheet, rows.count)
            sheet.put(1, 0, self.say(words.ROW), self.say(words.HEADERS[0]), style="header")
            for at in range(rows.count):
                name = rows.names[at] if rows.names else ""
                sheet.put(_FIRST_ROW + at, 0, rows.label(at), self.say(name) if isinstance(name, Text) else str(name))
        return self.rows[index]

    def cell(self, symbol: Symbol, row: int | None) -> str:
        if symbol.spread_of and row is not None:
            return self.cell(symbol.spread_of, self.calculation.inputs.rows[symbol.index].taken_from(symbol)[row])
        if symbol not in self.places or (symbol.index and row is None):
            raise NoFormula
        if row is None:
            return self.main.address(self.places[symbol], VALUE)
        return self.rows[symbol.index].sheet.address(_FIRST_ROW + row, self.places[symbol])

    def each_row(self, index: str, node: Node) -> Value:
        return np.broadcast_to(evaluate(node, self.values, np.False_), self.rows_of(index).count)

    def blank_rows(self, index: str, node: Node) -> Value:
        """Those in which a value of the formula is lacking. A spreadsheet would take it for 0."""
        lacking = [np.isnan(self.values[symbol]) for symbol in row_symbols(node)]
        return np.any([np.zeros(self.rows_of(index).count, dtype=bool), *lacking], axis=0)

    def column(self, index: str, term: Node, condition: Node | None) -> str:
        if (term, condition) not in self.terms:
            rows, values = self.rows_of(index), self.each_row(index, term)
            picked = self.each_row(index, condition) if condition else np.ones(rows.count, dtype=bool)
            cells, blank = list[Cell | None](), self.blank_rows(index, term)
            for at in range(rows.count):
                text = self.formula.whole(term, at)
                text = f'IF({self.formula.of(condition, at)},{text},"")' if condition else text
                is_left_out = blank[at] and not condition
                cells.append(None if is_left_out else Cell(values[at].item() if picked[at] else "", text, "term"))
            heading = as_text(term) + (f", {as_text(condition)}" if condition else "")
            self.terms[term, condition] = rows.whole(rows.add([self.say(words.TERM), heading[:200], ""], cells))
        return self.terms[term, condition]

    # Whether a formula or a number still holds

    def as_it_is(self, condition: Node, in_any_row: bool) -> Iterator[str]:
        held = evaluate(condition, self.values, np.False_)
        if not (lists := row_symbols(condition)):
            yield self.formula.whole(condition, None) if held else f"NOT({self.formula.whole(condition, None)})"
            return
        column = self.column(lists[0].index, Conditional("if", (condition, Number("1"), Number("0"))), None)
        if in_any_row:
            yield f"MAX({column})={int(held.any())}"
        else:
            rows = self.rows_of(lists[0].index)
            blank = self.blank_rows(lists[0].index, condition)
            cells = [None if lacks else Cell(int(one)) for one, lacks in zip(held, blank, strict=True)]
            before = rows.add([self.say(words.OURS), as_text(condition)[:200], ""], cells)
            yield f"SUMXMY2({column},{rows.whole(before)})=0"

    def unchanged(self, uses: Sequence[Symbol | Choice]) -> list[str]:
        """All that is on the sheets, of what it rests on directly or through a long list."""
        pending, found = list(uses), []
        for item in pending:
            if isinstance(item, Symbol) and item in self.differences:
                found.append(f"MAX({self.differences[item]})<={_TOLERANCE}")
            elif isinstance(item, Symbol):
                step = self.calculation.steps.get(item)
                more = [*(step.reasoning.uses if step else ()), *filter(None, [item.spread_of])]
                pending += [one for one in more if one not in pending]
        return found

    def guard(self, tests: Sequence[str], usual: Cell | None = None, word: Text = words.STALE) -> Cell | None:
        if not tests:
            return usual
        every = "*".join(f"({test})" for test in dict.fromkeys(tests))
        otherwise = (usual.formula or f'"{usual.value}"') if usual else '""'
        formula = f'IF(IFERROR({every}=1,FALSE),{otherwise},"{self.say(word)}")'
        return Cell(usual.value if usual else "", formula, "state")

    def tests_of(self, general: General) -> list[str]:
        tests: list[str] = []
        for condition, in_any_row in general.as_now.items():
            try:
                if not self.values.keys() >= set(symbols_in(condition)):
                    continue
                tests += self.as_it_is(condition, in_any_row)
            except NoFormula:
                tests += self.unchanged(symbols_in(condition))
        return tests

    # The lines of the sheet

    def line(self, title: Text, name: str, kind: Text, *rest: str, state: Cell | None = None) -> int:
        row, self.next_row = self.next_row, self.next_row + 1
        self.main.put(row, NAME, self.say(title), name)
        self.main.put(row, STATE, state, self.say(kind), *rest)
        return row

    def add(self, symbol: Symbol, formulas: Sequence[str], kind: Text, *rest: str, state: Cell | None = None) -> None:
        """`formulas` has one for each row, or one alone. An empty one stands for a number."""
        rows = self.rows_of(symbol.index) if symbol.index else None
        ours = [denoised(one / symbol.unit.scale) for one in np.atleast_1d(self.values[symbol]).tolist()]
        style = "fixed" if kind is words.FIXED else "input"
        cells = [None if np.isnan(v) else Cell(v, f, "" if f else style) for v, f in zip(ours, formulas, strict=True)]
        name, unit = self.names.get(symbol, symbol.name), symbol.unit.json_label
        if rows is None:
            row = self.places[symbol] = self.line(symbol.title, name, kind, *rest, state=state)
            value, stored = (self.main.address(row, column) for column in (VALUE, OURS))
            self.main.put(row, VALUE, cells[0], unit, Cell(ours[0]), _difference(value, stored))
            self.differences[symbol] = self.main.address(row, DIFFERENCE)
            return
        column = self.places[symbol] = rows.add([self.say(symbol.title), name, unit], cells)
        stored_in = rows.add(
            [self.say(words.OURS), "", unit], [cell and Cell(cell.value, style="term") for cell in cells]
        )
        size = f"SQRT(SUMSQ({rows.whole(stored_in)}))"
        pairs = ([rows.sheet.address(_FIRST_ROW + at, one) for one in (column, stored_in)] for at in range(rows.count))
        compared = [cell and _difference(new, old, size) for cell, (new, old) in zip(cells, pairs, strict=True)]
        self.differences[symbol] = rows.whole(rows.add([self.say(words.DIFFERENCE), "", ""], compared))
        self.of_rows.append(self.differences[symbol])
        row = self.line(symbol.title, "", kind, *rest, state=state)
        self.main.put(row, VALUE, f"→ {rows.sheet.name}: {name}")

    def add_inputs(self) -> None:
        calculation = self.calculation
        for item, given in {**calculation.inputs.given, **calculation.used}.items():
            if isinstance(item, Choice):
                row = self.line(item.title, item.key, words.CHOICE, "", given.source)
                option, stored = (self.main.address(row, column) for column in (VALUE, OURS))
                self.main.put(row, VALUE, Cell(given.value, style="fixed"), "", given.value)
                self.main.put(row, STATE, self.guard([f"{option}={stored}"]))
            elif item not in calculation.steps:
                self.values.setdefault(item, given.value)
                with suppress(NoFormula):
                    kind = words.DEFAULT if given.assumed else words.INPUT
                    self.add(item, [""] * np.size(given.value), kind, "", given.source)

    def formulas_of(self, step: Step, general: General) -> list[str]:
        symbol = step.symbol
        if not symbol.index:
            return [self.formula.whole(general.parts[0][0], None, symbol.unit.scale)]
        trees: list[Node | None] = [None] * self.rows_of(symbol.index).count  # a row with none keeps its given value
        for tree, rows in general.parts:
            for at in np.flatnonzero(np.broadcast_to(True if rows is None else rows, len(trees))):
                trees[at] = tree
        return [self.formula.whole(tree, at, symbol.unit.scale) if tree else "" for at, tree in enumerate(trees)]

    def add_step(self, step: Step) -> None:
        symbol, source = step.symbol, self.say(step.source.text) if step.source else ""
        text = "; ".join(part.equation.text for part in step.parts)[:1000]
        if symbol not in self.values:
            self.line(symbol.title, symbol.name, words.NO_NUMBER, self.say(step.words) if step.words else text, source)
            return
        with suppress(NoFormula):
            if step.parts:
                spread = [one for one in self.values if one.spread_of in self.places]
                general = general_form(self.calculation, step, {*self.places, *spread})
                formulas = self.formulas_of(step, general)
                return self.add(symbol, formulas, words.STEP, text, source, state=self.guard(self.tests_of(general)))
        with suppress(NoFormula):  # a long list stays out of the workbook
            state = self.guard(self.unchanged([*step.reasoning.uses]), word=words.DOUBTFUL)
            self.add(symbol, [""] * np.size(step.value), words.FIXED, text, source, state=state)

    def ratio_of(self, condition: Node, row: int | None) -> str:
        if isinstance(condition, Logic):
            parts = ",".join(self.ratio_of(part, row) for part in condition.operands)
            return f"{'MAX' if condition.name == 'and' else 'MIN'}({parts})"
        assert isinstance(condition, Comparison)
        demand, limit = (self.formula.whole(side, row) for side in demand_and_limit(condition))
        return f"IF({demand}=0,0,{demand}/{limit})"

    def live_check(self, outcome: Outcome, condition: Node) -> tuple[str, str]:
        """The formulas of whether it holds and of its utilisation, over all rows in which it applies."""
        when = outcome.check.when() if outcome.check.when else None
        holds = Logic("or", (negated(when), condition)) if when else condition
        if not (lists := row_symbols(holds)):
            return self.formula.whole(holds, None), self.ratio_of(condition, None)
        rows, index = self.rows_of(lists[0].index), lists[0].index
        held = self.column(index, Conditional("if", (holds, Number("1"), Number("0"))), None)
        ratios = np.broadcast_to(utilisation_of(condition, self.values), rows.count)
        applies = self.each_row(index, when) if when else np.ones(rows.count, dtype=bool)
        cells = []
        for at in range(rows.count):
            ratio = self.ratio_of(condition, at)
            ratio = f"IF({self.formula.of(when, at)},{ratio},0)" if when else ratio
            cells.append(Cell(float(ratios[at]) if applies[at] else 0, ratio, "term"))
        return f"MIN({held})=1", f"MAX({rows.whole(rows.add([self.say(words.CHECK), outcome.check.id, ''], cells))})"

    def add_check(self, worst: Outcome) -> None:
        outcome, check = worst.worst.nominal or worst if worst.worst else worst, worst.check
        name = f"check.{check.id}" if check.id in self.calculation.model.symbols else check.id
        if outcome.gap or (worst.worst and not worst.worst.nominal):
            why = self.say(why_not(outcome.gap)) if outcome.gap else self.say(words.NOMINAL)
            state = Cell(self.say(STATUS[worst.status]), style="state")
            applies = [*self.as_it_is(check.when(), True)] if outcome.does_not_apply and check.when else []
            self.line(check.title, name, words.NO_NUMBER, why, state=self.guard(applies, state))
            return
        passes, fails = (self.say(STATUS[one]) for one in ("pass", "fail"))
        state, ratio, kind = Cell(self.say(STATUS[outcome.status]), style="state"), "", words.CHECK
        condition = outcome.condition
        try:
            if condition is None:
                raise NoFormula
            holds, ratio = self.live_check(outcome, outcome.in_all_rows or condition)
            state = Cell(state.value, f'IF({holds},"{passes}","{fails}")', "state")
            own = (outcome.in_all_rows, condition, check.when() if check.when else None)
            tests = self.tests_of(General([], {c: a for c, a in outcome.reasoning.tested.items() if c not in own}))
        except NoFormula:
            tests, kind = self.unchanged([*outcome.reasoning.uses]), words.FIXED
        text = as_text(outcome.in_all_rows or condition) if condition else self.say(outcome.words or joined([]))
        source = self.say(check.source) if check.source else ""
        row = self.line(check.title, name, kind, text, source, state=self.guard(tests, state))
        if outcome.ratio is not None and condition:
            value, stored = (self.main.address(row, column) for column in (VALUE, OURS))
            ours = denoised(outcome.ratio)
            self.main.put(
                row, VALUE, Cell(ours, ratio, "" if ratio else "fixed"), "", Cell(ours), _difference(value, stored)
            )

    def largest_difference(self) -> str:
        """Of all lines so far."""
        groups = [self.of_rows[start : start + 200] for start in range(0, len(self.of_rows), 200)]
        lines = self.main.address(HEADER_ROW + 1, DIFFERENCE, max(self.next_row - 1, HEADER_ROW + 1))
        terms = ",".join([lines, *(f"MAX({','.join(group)})" for group in groups)])
        return f"MAX({terms})"

    def add_worst_points_and_cases(self) -> None:
        """They do not follow a changed input, and so their status says when one has changed."""
        calculation, anything = self.calculation, [f"{self.largest_difference()}<={_TOLERANCE}"]
        for outcome in calculation.outcomes:
            if outcome.worst and not outcome.gap:
                state = self.guard(anything, Cell(self.say(STATUS[outcome.status]), style="state"), words.DOUBTFUL)
                point = self.say(point_text(outcome.worst.point))
                row = self.line(words.WORST(check=outcome.check.title), "", words.FIXED, point, state=state)
                if outcome.ratio is not None and np.isfinite(outcome.ratio):
                    self.main.put(row, VALUE, Cell(denoised(outcome.ratio), style="fixed"))
        for name, case in calculation.cases.items():
            said = STATUS["fail"] if case.verdict == "fail" else VERDICTS[case.verdict]
            state = self.guard(anything, Cell(self.say(said), style="state"), words.DOUBTFUL)
            self.line(LOAD_CASE(name=name), "", words.ELSEWHERE, state=state)

    def fill(self) -> None:
        calculation, main = self.calculation, self.main
        main.put(HEADER_ROW, 0, *map(self.say, words.HEADERS), style="header")
        self.add_inputs()
        for symbol in dict.fromkeys([*calculation.values, *calculation.steps]):  # in the order in which they were found
            if symbol in calculation.steps:
                self.add_step(calculation.steps[symbol])
        for outcome in (one for one in calculation.outcomes if one.stated or not one.gap or one.does_not_apply):
            self.add_check(outcome)
        self.add_worst_points_and_cases()
        states, largest = main.address(HEADER_ROW + 1, STATE, self.next_row), self.largest_difference()
        agrees, differs, outdated = map(self.say, (words.AGREES, words.DIFFERS, words.OUTDATED))
        is_stale = "+".join(f'COUNTIF({states},"{self.say(word)}")' for word in (words.STALE, words.DOUBTFUL)) + ">0"
        formula = f'IF({is_stale},"{outdated}",IF({largest}<={_TOLERANCE},"{agrees}","{differs}"))'
        main.put(1, 0, Cell(agrees, formula, "state"))
        failed, some, none = map(self.say, (STATUS["fail"], words.SOME_FAIL, words.NONE_FAILS))
        has_failed = any(cell.value == failed for (_, column), cell in main.cells.items() if column == STATE)
        formula = (
            f'IF({is_stale},"",IF(COUNTIF({states},"{failed}")+SUMPRODUCT(--ISERROR({states}))>0,"{some}","{none}"))'
        )
        main.put(2, 0, Cell(some if has_failed else none, formula, "state") if calculation.outcomes else None)
