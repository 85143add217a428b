"""One pass through a model: each value is found on demand, once, and its step is recorded."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import NoReturn

import numpy as np

from ..errors import Problem
from ..formulas.evaluate import Fault, Values, evaluate
from ..formulas.symbols import Choice, Symbol, Value, whole_key
from ..formulas.tree import Node, Shown, as_text, negated, row_symbols, symbols_in
from ..message import Message, listed_with
from ..model.checks import Check, Outcome, Settled, utilisation_of
from ..model.equations import Equation
from ..model.inputs import Given, Inputs, Rows
from ..model.model import Guard, Model
from ..model.points import decide, limit_size, limit_tries
from ..model.steps import (
    Assumed,
    ByRow,
    Found,
    LookedUp,
    Method,
    Part,
    Reasoning,
    Step,
    Unavailable,
    inapplicable,
    merged,
    missing,
)
from ..words.text import Amount, Sign, Text, joined, verbatim
from ..words.warnings import WarningText, warning
from .branches import Taken, branches_taken, only_in_other_branches
from .row_checks import over_rows

_OUT_OF_RANGE = warning(
    "outside-validity",
    "{symbol} is not calculated: its equation ({source}) holds only for {condition}, but {values}.",
    "{symbol} wird nicht berechnet: Die Gleichung ({source}) gilt nur für {condition}, hier ist {values}.",
    "An equation holds only within the range that its source gives. Outside it, the result and all that rests on it "
    "are left out.",
)
_ONLY_WHEN = Text("it applies only when {condition}", "gilt nur, wenn {condition}")
_OTHER_BRANCH = Text("only a case that does not apply needs it", "nur ein Fall, der nicht gilt, braucht den Wert")
_ANY_INPUT = object()


class Run:
    """Rules see it as a Case, where its methods are described."""

    def __init__(self, model: Model, inputs: Inputs) -> None:
        self.model, self.inputs = model, inputs
        self.values: dict[Symbol, Value] = {}
        self.gaps: dict[Symbol, Unavailable] = {}
        self.steps: dict[Symbol, Step] = {}
        self.defaults: dict[Symbol | Choice, Given] = {}
        self.problems: list[Problem] = []
        self.range_warnings: list[WarningText] = []
        self._reasonings = [Reasoning()]
        # All that was asked on the way to each symbol, in the order in which they were found. `uses` holds less.
        self._asked: dict[Symbol, set[object]] = {}
        self._asking: list[set[object]] = [set()]
        # For each step or check, what only its other branches need; and all that the checks do need.
        self._passed_over: dict[object, set[Symbol]] = {}
        self._checked: set[object] = set()

    def close(self) -> None:
        """Free the arrays now. The gaps' tracebacks point back here, so they would wait for the garbage collector."""
        for gap in self.gaps.values():
            gap.__traceback__ = gap.__context__ = None
        for held in (self.values, self.steps, self.gaps):
            held.clear()

    # What rules ask

    def built_in(self) -> Mapping[str, Symbol]:
        return self.model.built_in

    def condition(self, text: str) -> Node:
        return self.model.condition(text)

    def given(self, item: Symbol | Choice) -> bool:
        self._asking[-1].add(item)
        if self.inputs.unreadable and whole_key(item.key) in self.inputs.unreadable:
            raise Unavailable("refused")
        return item in self.inputs.given

    def counts(self, symbol: Symbol) -> bool:
        return self.given(symbol) or any(map(self.counts, symbol.along_with))

    def typed(self, item: Symbol | Choice) -> Given:
        self._asking[-1].add(item)
        return self.inputs.given[item]

    def rows(self, index: str) -> Rows | None:
        return self.inputs.rows.get(index)

    def choice(self, choice: Choice, shown: bool = True) -> str:
        if self.given(choice):
            option = self.inputs.given[choice].value
        elif choice.default is None:
            raise missing(choice.key)
        else:
            with self.aside() as reasoning:
                option = choice.default(self) if callable(choice.default) else choice.default
            self.reasoning.uses |= reasoning.uses
            self.defaults[choice] = Given(option, assumed=True)
        self.reasoning.uses[choice] = None
        if shown:
            self.reasoning.choices[choice] = option
        return option

    def value(self, symbol: Symbol) -> Value:
        gap = self.gap(symbol)
        self.reasoning.uses[symbol] = None
        if gap:
            raise gap.with_traceback(None)
        return self.values[symbol]

    def need(self, *items: Symbol | Choice) -> None:
        gaps = []
        for item in items:
            try:
                self.value(item) if isinstance(item, Symbol) else self.choice(item, shown=False)
            except Unavailable as gap:
                gaps.append(gap)
        if gaps:
            raise merged(gaps)
        shapes = [self.values[item].shape for item in items if isinstance(item, Symbol) and self.values[item].ndim]
        limit_size(max((s[0] for s in shapes if len(s) > 1), default=1), max((s[-1] for s in shapes), default=1))

    def gap(self, symbol: Symbol) -> Unavailable | None:
        if symbol not in self.values and symbol not in self.gaps:
            self._asking.append(set())
            self._find(symbol)
            self._asked[symbol] = self._asking.pop()
        self._asking[-1].add(symbol)
        return self.gaps.get(symbol)

    def holds(self, text: str, shown: bool = True) -> bool:
        condition = self.model.condition(text)
        held = decide(self.where(condition))
        self.reasoning.tested[condition] = True
        if shown:
            self.reasoning.conditions.append(condition if held else negated(condition))
        return held

    def where(self, condition: str | Node, among: Value = True) -> Value:
        node = self.model.condition(condition) if isinstance(condition, str) else condition
        self.need(*symbols_in(node))
        self.reasoning.tested[node] = False
        if node is condition:
            limit_tries(node, self.values)
        return evaluate(node, self.values, among) & among

    def trial(self, changes: Mapping[Symbol | Choice, Value]) -> Run:
        """It starts with each value that the changes cannot move, so that a small change costs little."""
        self._asking[-1].add(_ANY_INPUT)
        changed = {item: Given(value) for item, value in changes.items()}
        other = Run(self.model, replace(self.inputs, given={**self.inputs.given, **changed}))
        moved = {_ANY_INPUT, *changes}
        for symbol, asked in self._asked.items():
            if not moved.isdisjoint(asked):
                moved.add(symbol)
                continue
            other._asked[symbol] = asked
            if symbol in self._passed_over:
                other._passed_over[symbol] = self._passed_over[symbol]
            if symbol in self.values:
                other.values[symbol] = self.values[symbol]
            if symbol in self.steps:
                other.steps[symbol] = self.steps[symbol]
            if symbol in self.gaps:
                other.gaps[symbol] = self.gaps[symbol]
        return other

    # What rules say

    @property
    def reasoning(self) -> Reasoning:
        return self._reasonings[-1]

    def note(self, text: Text) -> None:
        self.reasoning.notes.append(text)

    def warn(self, text: WarningText) -> None:
        self.reasoning.warnings.append(text)

    def assume(self, text: Text) -> None:
        self.reasoning.assumptions.append(text)

    def since(self, condition: Node) -> None:
        self.reasoning.conditions.append(condition)

    def conclude(self, name: str, answer: object) -> None:
        self.reasoning.findings[name] = answer

    def without_value(self, reason: Text) -> NoReturn:
        self.range_warnings += [reason] if isinstance(reason, WarningText) else []
        raise Unavailable("undefined", reason)

    def refuse(self, key: str, message: str) -> NoReturn:
        self.problems.append(Problem(key, message))
        raise Unavailable("refused")

    def shown(self, symbol: Symbol, figures: int = 4) -> Text:
        value = self.values.get(symbol, self.inputs.given.get(symbol, Given(None)).value)
        if value is None or np.ndim(value):
            return verbatim(Sign(symbol.shown))
        amount = Amount(value, symbol.unit, figures, exact=symbol in self.inputs.given)
        return joined([Sign(symbol.shown), amount], " = ")

    @contextmanager
    def aside(self) -> Iterator[Reasoning]:
        """Collect what is used and said inside the block apart from the current step."""
        self._reasonings.append(Reasoning())
        try:
            yield self.reasoning
        finally:
            self._reasonings.pop()

    # What the calculation asks

    def results(self) -> list[Symbol]:
        """Those that every design has, and those that this one asks for."""

        def is_asked(symbol: Symbol) -> bool:
            with self.aside(), suppress(Unavailable):
                return self.model.on_request[symbol](self)
            return False

        listed = (symbol for symbol in self.model.symbols.values() if symbol.result)
        return [symbol for symbol in listed if symbol not in self.model.on_request or is_asked(symbol)]

    def as_needed(self, equation: Equation) -> Equation:
        """Without the symbols that play no part in this design."""
        absent = [s for s in equation.operands if s.neutral is not None and not self.counts(s)]
        return equation if equation.own else equation.without(absent)

    def screen(self) -> None:
        """Refuse impossible inputs before anything is built on them."""
        for symbol, given in self.inputs.given.items():
            if isinstance(symbol, Symbol):
                outside = ~symbol.domain.contains(np.asarray(given.value))
                if decide(outside & ~np.isnan(given.value) if symbol.index else outside):
                    typed = Message(", not {typed}", ", nicht {typed}", typed=given.typed) if given.typed else ""
                    self.problems.append(
                        Problem(
                            symbol.key,
                            Message(
                                "must be {allowed}{typed}",
                                "muss {allowed} sein{typed}",
                                allowed=symbol.domain.describe(symbol.unit),
                                typed=typed,
                            ),
                        )
                    )
                    self.gaps[symbol] = Unavailable("refused")
        for guard in self.model.guards:
            try:
                self._enforce(guard)
            except Unavailable:
                continue

    def outcome(self, check: Check) -> Outcome | None:
        """None for an optional check that is not asked for."""
        stated = essential = False
        with self.aside() as reasoning:
            try:
                stated, essential = check.stated(self), check.essential(self)
                if check.optional and not (stated or essential):
                    return None
                with self._faults_refused(f"check.{check.id}"):
                    applies = self.where(check.when()) if check.when else np.True_
                if check.when and not decide(applies):
                    self.pass_over(check, symbols_in(check.decide(self)))  # type: ignore[arg-type]
                    return Outcome(check, False, gap=inapplicable(_ONLY_WHEN(condition=Shown(check.when()))))
                return self._decided(check, stated, applies)
            except Unavailable as gap:
                return Outcome(check, stated, gap=gap, essential=essential)
            finally:
                self._checked |= reasoning.uses.keys() - self._passed_over.get(check, set())

    def _decided(self, check: Check, stated: bool, applies: Value) -> Outcome:
        decided, reasoning = check.decide(self), self.reasoning
        decided = self.model.condition(decided) if isinstance(decided, str) else decided
        if isinstance(decided, Settled):
            ratio = 0.0 if decided.passed else np.nan
            return Outcome(check, stated, decided.passed, ratio, words=decided.words, reasoning=reasoning)
        if check.when and not row_symbols(check.when()):
            reasoning.conditions.append(check.when())
        if check.topic.startswith("own") and (taken := self._taken(check, decided)):
            reasoning.conditions += taken.conditions
            decided = taken.tree
        with self._faults_refused(f"check.{check.id}"):
            passed, ratio = self.where(decided), utilisation_of(decided, self.values)
        outcome, lists = Outcome(check, stated, passed, ratio, decided, reasoning=reasoning), row_symbols(decided)
        return over_rows(outcome, self.inputs.rows[lists[0].index], applies) if lists else outcome

    def pass_over(self, user: object, symbols: Iterable[Symbol]) -> None:
        """A branch that does not apply has these symbols. They count as used, and may have no value."""
        idle = [symbol for symbol in symbols if symbol not in self.reasoning.uses]
        self._passed_over.setdefault(user, set()).update(idle)
        self.reasoning.uses |= dict.fromkeys(symbol for symbol in idle if not self.gap(symbol))

    def _taken(self, user: object, tree: Node) -> Taken | None:
        def held(test: Node) -> Value:
            with suppress(Unavailable, Fault):  # evaluating the whole formula says why
                return self.where(test)
            return None

        if taken := branches_taken(tree, held):
            needed = {*symbols_in(taken.tree), *(one for test in taken.conditions for one in symbols_in(test))}
            self.reasoning.uses |= dict.fromkeys(one for one in symbols_in(tree) if one in needed)
            self.pass_over(user, symbols_in(tree))
        return taken

    def forgive_other_branches(self) -> None:
        """A step that only such a branch needs may have no value."""
        if not self._passed_over or not self.problems:
            return
        for symbol in only_in_other_branches(self.results(), self._checked, self._asked, self._passed_over):
            if isinstance(symbol, Symbol) and symbol.is_own_step and symbol in self.gaps:
                self.problems[:] = [one for one in self.problems if one.key != symbol.key]
                self.gaps[symbol] = inapplicable(_OTHER_BRANCH)

    def _enforce(self, guard: Guard) -> None:
        if not guard.applies(self) or (guard.condition and not decide(~self.where(guard.condition))):
            return
        message = guard.message
        if guard.least and isinstance(guard.blamed, Symbol):
            self.need(*symbols_in(guard.least))
            least = guard.blamed.amount(float(np.max(evaluate(guard.least, self.values))))
            message = message.format(least=least.rounded_up)
        elif guard.condition:
            values = joined(map(self.shown, symbols_in(guard.condition)))
            is_a_study = any(np.ndim(self.values.get(one, 0)) > 1 for one in symbols_in(guard.condition))
            here = "" if is_a_study else Message("; here: {values}", "; hier: {values}", values=values)
            needed = as_text(guard.condition)
            message += Message(" (needed: {needed}{here})", " (nötig: {needed}{here})", needed=needed, here=here)
        if guard.condition:
            self.gaps |= {s: Unavailable("refused") for s in symbols_in(guard.condition) if s in self.steps}
        if isinstance(guard.blamed, Symbol):
            self.gaps[guard.blamed] = Unavailable("refused")
        self.refuse(guard.blamed.key, message)

    def _find(self, symbol: Symbol) -> None:
        with self.aside() as reasoning:
            try:
                given = self.inputs.given[symbol].value if self.given(symbol) else None
                if symbol.spread_of:
                    rows = self.inputs.rows[symbol.index].taken_from(symbol)
                    self.values[symbol] = self.value(symbol.spread_of)[..., rows]
                elif given is not None and not (symbol.index and symbol in self.model.rules and np.isnan(given).any()):
                    self.values[symbol] = given if np.ndim(given) else np.float64(given)
                elif symbol in self.model.rules and (method := self.model.rules[symbol](self)):
                    self.steps[symbol] = self._step(symbol, method, given)
                    self.values[symbol] = self.steps[symbol].value
                elif given is not None:
                    self.values[symbol] = given
                elif symbol.default is not None:
                    self.defaults[symbol] = Given(symbol.default, assumed=True)
                    self.values[symbol] = np.float64(symbol.default)
                else:
                    raise missing(symbol.key or symbol.name)
            except Unavailable as gap:
                self.gaps[symbol] = gap
                if gap.cause == "unlimited":
                    self.steps[symbol] = Step(symbol, None, reasoning, words=gap.reason)

    def _step(self, symbol: Symbol, method: Method, given: Value) -> Step:
        if isinstance(method, Found):
            value = method.value if np.ndim(method.value) else np.float64(method.value)
            return Step(symbol, value, self.reasoning, found=method)
        if isinstance(method, LookedUp):
            equation = Equation(f"table-{symbol.name}", symbol, method.cell, method.source)
            return Step(symbol, self._apply(equation, self.values, True), self.reasoning, (Part(equation),), method)
        if isinstance(method, ByRow):
            parts = tuple(Part(self.as_needed(equation), rows) for equation, rows in method.groups if np.any(rows))
        else:
            parts = (Part(self.as_needed(method.equation if isinstance(method, Assumed) else method)),)
        if symbol.own and not parts[0].equation.solved:
            parts = (self._in_its_branches(parts[0].equation),)
        try:
            self.need(*(operand for part in parts for operand in part.as_taken.operands))
        except Unavailable as gap:  # a formula cannot calculate with "unlimited"
            raise (Unavailable("undefined", gap.reason) if gap.cause == "unlimited" else gap) from None
        value = np.nan if given is None else given
        for part in parts:
            assert part.equation.symbol is symbol, f"{part.equation.id} does not give {symbol}"
            found = self._apply(part.as_taken, self.values, True if part.rows is None else part.rows)
            value = found if part.rows is None else np.where(part.rows, found, value)
        if symbol.index and np.shape(value)[-1:] != (self.inputs.rows[symbol.index].count,):
            value = value + np.zeros(self.inputs.rows[symbol.index].count)
        unused = tuple(one for one, rows in method.groups if not np.any(rows)) if isinstance(method, ByRow) else ()
        return Step(symbol, value, self.reasoning, parts, assumed=isinstance(method, Assumed), unused=unused)

    def _in_its_branches(self, equation: Equation) -> Part:
        if (taken := self._taken(equation.symbol, equation.tree)) is None:
            return Part(equation)
        said = {*equation.cases, *map(negated, equation.cases)}  # its rule names the one that holds
        return Part(equation, None, taken.tree, tuple(one for one in taken.conditions if one not in said))

    def _apply(self, equation: Equation, values: Values, rows: Value) -> Value:
        symbol = equation.symbol
        if equation.own:
            limit_tries(equation.tree, values)
        with self._faults_refused(
            symbol.key,
            Message("{symbol} cannot be calculated: ", "{symbol} lässt sich nicht berechnen: ", symbol=symbol.name),
        ):
            for condition in equation.valid:
                if decide(~evaluate(condition, values, rows) & rows):
                    reason = _OUT_OF_RANGE(
                        symbol=Sign(symbol.shown),
                        source=equation.source.text,
                        condition=Shown(condition),
                        values=joined(map(self.shown, symbols_in(condition))),
                    )
                    self.without_value(reason)
            value = evaluate(equation.tree, values, rows)
            with np.errstate(all="ignore"):
                beyond = ~np.isfinite(value / symbol.unit.scale) & rows
            if beyond.any():
                raise Fault(
                    Message(
                        "overflow: the result is too large for its unit",
                        "Überlauf: das Ergebnis ist für seine Einheit zu groß",
                    ),
                    beyond,
                )
            return value

    @contextmanager
    def _faults_refused(self, key: str, lead: str = "") -> Iterator[None]:
        try:
            yield
        except Fault as fault:
            decide(fault.where)
            behind = [item.key for item in self.behind(self.reasoning.uses) if item in self.inputs.given and item.key]
            look = (
                Message(
                    "; look at {keys}",
                    "; bitte {keys} prüfen",
                    keys=", ".join(list(dict.fromkeys(behind))[:12]),
                )
                if behind
                else ""
            )
            self.refuse(key, listed_with("", (lead, fault, look)))

    def behind(self, items: Iterable[Symbol | Choice]) -> dict[Symbol | Choice, None]:
        """The items and all that they were found from, nearest first."""
        reached = dict.fromkeys(items)
        queue = list(reached)
        for item in queue:
            new = [used for used in self.uses_of(item) if used not in reached]
            reached |= dict.fromkeys(new)
            queue += new
        return reached

    def uses_of(self, item: Symbol | Choice) -> Iterable[Symbol | Choice]:
        if isinstance(item, Symbol) and item.spread_of:
            return [item.spread_of]
        return self.steps[item].reasoning.uses if isinstance(item, Symbol) and item in self.steps else ()
