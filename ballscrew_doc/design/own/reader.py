"""A user's own values, steps, checks and claims become part of the model, on the same footing as the library's."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.errors import BallscrewError, quoted
from ...core.formulas.binding import require_same_rows
from ...core.formulas.parse import require_short
from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import symbols_in
from ...core.meaning.temperatures import DIFFERENCE, POINT, Temperatures, has_temperatures
from ...core.meaning.zeros import is_temperature, zero_of
from ...core.message import Message
from ...core.model.checks import Check
from ...core.runs.derivations import where_it_cancels
from ...core.units.unit import DIMENSIONLESS
from ...core.words.text import Text, verbatim
from ..tables.columns import Table
from .alternatives import sharing_symbols
from .claims import as_settled, read_claim
from .differential import read_differential
from .empirical import require_no_sum_of_points
from .entries import Entry, Part, entries_of
from .givens import column_names, open_table, read_columns, read_given, unit_or_name
from .includes import taken
from .inserts import Content, Insert, Plot, placed, read_content
from .scope import Scope
from .steps import ToSolve, in_order, is_differential, read_cases_to_solve, read_equations, read_formula, require_form
from .temperatures import with_scales

_INTRODUCTION = Text("Introduction", "Einleitung")
_BETWEEN_STEPS = ("text", "figure", "plot")


@dataclass
class OwnReader(Scope):
    inserts: list[Insert] = field(default_factory=list)
    _entries: list[Entry] = field(default_factory=list)

    def read(self, parts: Sequence[Part]) -> None:
        self._entries = [entry for part in parts for entry in entries_of(self.reading, part)]
        self.broken.update(name for part in parts for name in part.parsed.unread)
        names = [name for entry in self._entries for name in entry.names]
        self.read_values()
        if self.has_overlong_formulas() or self.has_units_like_names(parts, {*names, *self.files}):
            return
        to_solve = self.read_steps()
        checks = {}
        for number, entry in enumerate(self.of_kind("check"), 1):
            checks[entry] = entry.text("id") or f"check_{number}"
            with self.at(entry, entry.key):
                self.read_check(entry, checks[entry])
        for entry in self.of_kind("claim"):
            with self.at(entry):
                read_claim(self, entry)
        contents = self.read_contents()
        self.reading.warnings += (one for entry in self.of_kind("given") for one in unit_or_name(self, entry))
        if not self.reading.problems:
            self.settle_temperatures()
            self.inserts = placed(self, self._entries, {e: self._as_settled(c) for e, c in contents.items()}, checks)
        for step in to_solve:
            with self.at(step.entry, step.entry.key):
                step.solve(self)
        sections = {entry.text("section") for entry in self.of_kind("step", "check")}
        if sections and "" not in sections and "own:" in self.model.topics:
            self.model.topics["own:"] = _INTRODUCTION
        self.model.chosen_rows = [*self.named_rows.used]
        if not self.reading.problems:
            self.mark_derived()

    def mark_derived(self) -> None:
        model, free = self.model, {symbol for symbol in self.model.symbols.values() if symbol.has_no_value}
        for entry in self.of_kind("step"):
            with self.at(entry, f"{entry.key}.in_terms_of"):
                if lacking := [name for name in entry.each("in_terms_of") if name not in model.symbols]:
                    raise BallscrewError(
                        Message(
                            "{lacking} is no step with a single formula; name such a one",
                            "{lacking} ist kein Schritt mit einer einzelnen Formel; einen solchen nennen",
                            lacking=quoted(lacking[0]),
                        )
                    )
                stops = frozenset(model.symbols[name] for name in entry.each("in_terms_of"))
                for name in entry.names if entry.fields.get("derive", bool(stops)) or stops else ():
                    model.derived[model.equations[f"step.{name}"].symbol] = stops
        for equation in [one for one in model.equations.values() if one.own] if free else ():
            symbol = equation.symbol
            if free & self.behind({*symbols_in(equation.tree), symbol}):
                model.derived.setdefault(symbol, frozenset())
                if not equation.parameters:
                    model.rules[symbol] = where_it_cancels(symbol, model.rules[symbol])

    def has_overlong_formulas(self) -> bool:
        """They are refused before any step is worked on."""
        known = len(self.reading.problems)
        for entry in self._entries:
            with self.at(entry, entry.key):
                require_short(max(entry.formulas, key=len, default=""))
        return len(self.reading.problems) > known

    def has_units_like_names(self, parts: Sequence[Part], names: Collection[str]) -> bool:
        """Markdown's reader knows only the names of its own statements, and not those of tables and other files."""
        found = [replace(one, file=part.path) for part in parts for one in part.parsed.clashes(names)]
        self.reading.problems += found
        return bool(found)

    def of_kind(self, *kinds: str) -> list[Entry]:
        return [entry for entry in self._entries if entry.kind in kinds]

    def read_values(self) -> None:
        declared = {name for entry in self._entries for name in entry.names}
        tables: dict[Entry, Table] = {}
        for entry in self.of_kind("table"):
            wanted = [name for one in self._entries for name in one.needs if name not in declared]
            with self.at(entry):
                self.broken.update(wanted)
                if table := open_table(self, entry, dict.fromkeys(wanted)):
                    tables[entry] = table
                if not self.reading.problems:
                    self.broken.clear()
        columns = {name for table in tables.values() for name in column_names(table)}
        if any(entry.part.path for entry in self._entries):
            self._entries = taken(self._entries, {*columns, *self.model.symbols, "pi", "π"})
        names = [*columns, *(name for entry in self._entries for name in entry.names)]
        self.model.give_way(names, [entry.text("id") for entry in self.of_kind("check")])
        self.built_in = set(self.model.symbols)
        has_lists = any(isinstance(entry.fields.get("value"), list) for entry in self._entries)
        used = {name for entry in self._entries for name in entry.needs} if has_lists else set()
        for entry in self.of_kind("given"):
            self.broken.update(entry.names)
            with self.at(entry):
                read_given(self, entry, entry.names[0] in used)
        for entry, table in tables.items():
            with self.at(entry):
                read_columns(self, entry, table)
        for entry, index in self.row_names.items():
            if not (self.reading.problems or entry.part.path) and all(symbol.index != index for symbol in self.given):
                with self.at(entry):
                    raise BallscrewError(
                        Message(
                            "a list of words names rows, but no list of values is as long; count again",
                            "eine Liste von Wörtern benennt Zeilen, aber keine Liste von Werten ist ebenso lang; "
                            "bitte nachzählen",
                        )
                    )

    def read_steps(self) -> list[ToSolve]:
        steps, to_solve = [], list[ToSolve]()
        groups = sharing_symbols(self.of_kind("step"))
        for entry in self.of_kind("step"):
            self.broken.update(entry.names)
            with self.at(entry):
                require_form(entry)
                with self.at(entry, f"{entry.where}.symbol"):
                    for name in entry.names if entry is groups.get(entry, [entry])[0] else ():
                        self.claim_name(name, entry)
                    steps.append(entry)
        self.broken -= {name for entry in steps for name in entry.names}
        self.to_come += [name for entry in steps for name in entry.names]
        # Chapters follow the file, where words may open one before any step does.
        for entry in self.of_kind("step", *(("check", *_BETWEEN_STEPS) if self.of_kind(*_BETWEEN_STEPS) else ())):
            if entry.kind not in _BETWEEN_STEPS or "section" in entry.fields:
                self.topic(entry.text("section"))
        reached = set()
        for entry in in_order(self, steps):
            self.broken.update(entry.names)
            reached.add(entry)
            if not reached.issuperset(group := groups.get(entry, [entry])):
                continue
            with self.at(entry, entry.key):
                if all("formula" in one.fields for one in group):
                    read_formula(self, group)
                elif "when" in entry.fields:
                    to_solve += read_cases_to_solve(self, group)
                elif is_differential(entry):
                    for earlier in to_solve:  # their values may choose the form of the solution
                        earlier.solve(self)
                    read_differential(self, entry, {name for one in self._entries for name in one.names})
                elif found := read_equations(self, entry):
                    to_solve.append(found)
        return to_solve

    def read_contents(self) -> dict[Entry, Content]:
        contents: dict[Entry, Content] = {}
        for entry in self.of_kind("step", *_BETWEEN_STEPS):
            with self.at(entry):
                if entry.kind != "step" and (content := read_content(self, entry)):
                    contents[entry] = content
                elif "arguments" in entry.fields and (function := self.model.functions.get(entry.text("symbol"))):
                    contents |= {} if "when" in entry.fields and function in contents.values() else {entry: function}
        return contents

    def _as_settled(self, content: Content) -> Content:
        if not isinstance(content, Plot) or not content.ends:
            return content
        return replace(content, curves={symbol: self.formulas[symbol] for symbol in content.curves})

    def settle_temperatures(self) -> None:
        if not has_temperatures(self.formulas):
            return
        values = {s: float(np.min(given.value)) for s, given in self.given.items() if is_temperature(s.unit)}
        kinds = dict.fromkeys((self.model.symbols[name] for name in self.built_in), DIFFERENCE) | self.model.kinds
        temperatures = Temperatures(dict(self.formulas), kinds, values, self.unnamed)
        trees, other_readings = with_scales(self.model, temperatures, self.reading.flip)
        require_no_sum_of_points(self, temperatures)
        self.formulas |= trees
        self.reading.warnings += other_readings
        for symbol, tree in self.formulas.items():
            if isinstance(symbol, Symbol) and symbol.result:
                self.model.equations[symbol.key] = replace(self.model.equations[symbol.key], tree=tree)
        self.model.claims[:] = [as_settled(self, claim) for claim in self.model.claims]
        for symbol, value in values.items():
            if self.model.kinds.get(symbol) == POINT and value + zero_of(symbol.unit) < 0:
                self.reading.refuse(
                    symbol.key,
                    Message(
                        'lies below absolute zero; fix it, or add kind = "difference"',
                        'liegt unter dem absoluten Nullpunkt; berichtigen oder kind = "difference" ergänzen',
                    ),
                )

    def read_check(self, entry: Entry, id: str) -> None:
        if any(known.id == id for known in self.model.checks):
            raise BallscrewError(
                Message(
                    "the id {id} is taken; choose another",
                    "die Kennung {id} ist vergeben; eine andere wählen",
                    id=quoted(id),
                )
            )
        condition = self.parse(entry.text("condition"), condition=True)
        when = self.condition(entry, ("when", id)) if "when" in entry.fields else None
        if condition is not None:
            self.count_work(condition, times=4)
            if when:
                condition, self.formulas["when", id] = aligned = self.on_the_same_rows([condition, when])
                require_same_rows(aligned)
            self.formulas["check", id] = self.as_meant(id, condition)
            title, topic = verbatim(entry.text("name") or id), self.topic(entry.text("section"))
            fix, source = (verbatim(entry.text(name)) if entry.text(name) else None for name in ("note", "source"))
            levers = tuple(symbol for symbol in symbols_in(condition) if symbol in self.given and not symbol.index)
            check = Check(
                id, title, topic, lambda run: self.formulas["check", id], lambda run: True, fix, levers, source
            )
            behind = self.behind(set(symbols_in(condition))) - set(levers)
            deeper = (
                one for one in self.given if one in behind and one.unit.dimension != DIMENSIONLESS and not one.index
            )
            check = replace(check, deeper_levers=tuple(deeper))
            self.model.checks.append(replace(check, when=lambda: self.formulas["when", id]) if when else check)
