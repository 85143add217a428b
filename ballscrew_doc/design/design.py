"""A design as it was read: its title block, its model and its inputs."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..core.errors import BallscrewError, InputError
from ..core.formulas.symbols import Choice, Symbol, Value
from ..core.message import Message
from ..core.model.inputs import Given, Inputs, Rows
from ..core.model.model import Model
from ..core.model.points import limit_size
from ..core.model.ranges import Place, Range
from ..core.ranges.load_cases import bearing_on_its_checks, with_cases
from ..core.ranges.search import Ranged, judge_at_their_worst
from ..core.ranges.worst_case import over_the_ranges
from ..core.runs.batch import IMPOSSIBLE, Batch
from ..core.runs.calculation import Calculation, calculate, with_parts
from ..core.words.readings import Flip, OtherReading
from ..core.words.warnings import WarningText
from .entries import Listed
from .files.parsed import Parsed, by_line
from .files.pictures import Picture
from .files.sources import SourceFile, fingerprint_of
from .own.inserts import Insert
from .reading import KeyPath, key_path
from .subject import Subject
from .tables.account import Account
from .title_block import Revision
from .values.numbers import Convention


@dataclass(frozen=True)
class LoadCase:
    name: str
    where: str
    design: Design
    lists_checks: bool
    keys: Collection[KeyPath]  # that it replaces

    def sets(self, item: Symbol | Choice) -> bool:
        is_own = isinstance(item, Symbol) and item.own
        return (("given", item.key.partition(".")[2]) if is_own else key_path(item.key)) in self.keys

    def changes_from(self, changes: Mapping[Place, Value]) -> dict[Place, Value]:
        """A study's changes of the design reach the case, but for the keys that the case sets itself."""

        def is_inherited(place: Place) -> bool:
            item, listed = place.item, self.design.listed
            if isinstance(item, Symbol) and item.own:
                return ("given", item.name) not in self.keys and item.name in self.design.model.symbols
            path = key_path(item.key)
            has_the_row = place.row is None or item in self.design.given or (listed and item in listed.columns)
            return bool(has_the_row) and not any(path[:length] in self.keys for length in (2, 3))

        return {self.design.same(place): value for place, value in changes.items() if is_inherited(place)}


@dataclass(frozen=True)
class Design:
    source: SourceFile
    texts: Mapping[str, str]  # the title block and other keys that hold words, by key
    model: Model
    given: Mapping[Symbol | Choice, Given]
    rows: Mapping[str, Rows]
    listed: Listed | None
    files: Mapping[str, SourceFile]  # by key
    logo: Picture | None
    convention: Convention
    raised: tuple[WarningText, ...]  # by the reader, with the other readings that are yet to be calculated
    subject: Subject
    unreadable: frozenset[str] = frozenset()
    tables: Mapping[str, Account] = field(default_factory=dict)  # what was read of each, by key
    inserts: Sequence[Insert] = ()
    reread: Callable[[Flip], Design] | None = None
    cases: Sequence[LoadCase] = ()
    parsed: Mapping[str, Parsed] = field(default_factory=dict)  # as in Reading
    fields: Mapping[str, str] = field(default_factory=dict)  # a company's own cells of the title block
    revisions: Sequence[Revision] = ()
    parts: Mapping[str, Design] = field(default_factory=dict)  # by file name

    @cached_property
    def ranges(self) -> list[Range]:
        typed: list[tuple[str, Symbol | Choice, int | None, Given]] = [
            (item.key, item, None, given) for item, given in self.given.items()
        ]
        for row, values in enumerate(self.listed.typed if self.listed else ()):
            typed += [(f"[{row + 1}].".join(s.key.rsplit(".", 1)), s, row, given) for s, given in values.items()]
        return [
            Range(key, symbol, row, given.value, limits)
            if at is None
            else Range(f"{key}[{at + 1}]", symbol, at, given.value[at], limits)
            for key, symbol, row, given in typed
            if isinstance(symbol, Symbol)
            for at, limits in given.limits.items()
        ]

    def _ranged(self, changes: Mapping[Place, Value], without: Collection[str] = ()) -> Ranged:
        """A range goes with its input, unless that is left out or given in another way."""
        gone = {*without, *(place.item.key for place in changes if place.row is None)}
        ranges = [one for one in self.ranges if one.place in changes or one.symbol.key not in gone]
        return Ranged(self.model, ranges, lambda all_changes: self.inputs(all_changes, without))

    @property
    def warnings(self) -> list[WarningText]:
        """Those that hold before anything is calculated, as in a study."""
        left = (one for one in self.raised if one.id not in self.model.accepted)
        return [one for one in left if not (isinstance(one, OtherReading) and one.declared.is_default)]

    @property
    def language(self) -> str:
        return self.texts.get("project.language", "en")

    @property
    def detail(self) -> str:
        return self.texts.get("project.detail", "normal")

    def require_no_parts(self, command: str) -> None:
        if self.parts:
            raise BallscrewError(
                Message(
                    "{source}: {command} takes one design, and this lists parts; name one of: {parts}",
                    "{source}: {command} erwartet einen einzelnen Entwurf, dieser aber listet Teile auf; einen davon "
                    "nennen: {parts}",
                    source=self.source.written,
                    command=command,
                    parts=", ".join(self.parts),
                )
            )

    @property
    def units(self) -> str:
        return self.texts.get("project.units", "si")

    @property
    def fingerprint(self) -> str:
        return fingerprint_of(self.source, self.files)

    def inputs(self, changes: Mapping[Place, Value] | None = None, without: Collection[str] = ()) -> Inputs:
        """A change replaces whatever its key held. Its value may have the shape (points, 1)."""
        changes = changes or {}
        replaced = {place.item.key for place in changes if place.row is None} | set(without)
        given = {item: entry for item, entry in self.given.items() if item.key not in replaced}
        given |= {place.item: Given(value) for place, value in changes.items() if place.row is None}
        rows, columns = dict(self.rows), dict(self.listed.columns if self.listed else {})
        for place, value in changes.items():
            if place.row is not None and isinstance(place.item, Symbol):
                table = given if place.item in given else columns
                column = table[place.item].value
                limit_size(np.size(value), column.shape[-1])
                table[place.item] = Given(np.where(np.arange(column.shape[-1]) == place.row, value, column))
        if self.listed:
            of_rows, more_rows = self.listed.arrange(replace(self.listed, columns=columns), given)
            rows |= more_rows
            given.update(of_rows.items())
        return Inputs(given, rows, self.unreadable)

    def warnings_for(self, varied: Collection[Symbol | Choice], without: Collection[str] = ()) -> list[WarningText]:
        """What else changes if a study varies these, and does not take the keys in `without` from the design."""
        given = [item for item in self.given if item.key not in without]
        typed = {*given, *(self.listed.columns if self.listed else ())}
        return [one for one in self.subject.warnings_for(typed, varied) if one.id not in self.model.accepted]

    def same(self, place: Place) -> Place:
        """Of another reading of this file, whose own symbols are other objects."""
        is_own = isinstance(place.item, Symbol) and place.item.own
        return replace(place, item=self.model.symbols[place.item.name]) if is_own else place  # type: ignore[union-attr]

    def column(self, symbol: Symbol) -> Value:
        """As it was given, for the phases or as a sheet's list."""
        return (self.listed.columns if self.listed and symbol not in self.given else self.given)[symbol].value

    def add_to(
        self,
        batch: Batch,
        points: Value,
        changes: Mapping[Place, Value],
        wanted: Sequence[Symbol] | None,
        without: Collection[str] = (),
        judged: bool = True,
    ) -> None:
        """Calculate some points of a batch. A change is an option, or an array with a value for every point.

        Its values are the nominal ones. If it is `judged`, its checks cover the ranges and the load cases.
        """

        def inputs_for(group: Value) -> Inputs:
            return self.inputs({p: v if isinstance(v, str) else v[group, None] for p, v in changes.items()}, without)

        batch.add(self.model, inputs_for, points, wanted)
        if not judged:
            return
        possible = points[batch.verdicts[points] != IMPOSSIBLE]
        if (ranged := self._ranged(changes, without)).ranges and len(possible):
            judge_at_their_worst(batch, possible, ranged, changes)
        for case in self.cases:
            own = Batch(batch.count)
            kept = [key for key in without if key_path(key) not in case.keys]
            case.design.add_to(own, possible, case.changes_from(changes), [], kept)
            batch.take_case(possible, case.name, own)

    def statuses_with(self, symbol: Symbol, values: Value) -> tuple[Mapping[str, Value], Mapping[str, Value]]:
        batch = Batch(len(values))
        replace(self, cases=()).add_to(batch, np.arange(len(values)), {Place(symbol): values}, [])
        return batch.statuses, batch.utilisations

    def calculated_with(self, symbol: Symbol, value: float) -> Calculation:
        return self.calculate({Place(symbol): value})

    def at_one_point(
        self, changes: Mapping[Place, Value], also: Sequence[Symbol] = (), strictly: bool = True
    ) -> Calculation:
        """Without its ranges and its load cases."""

        def reread(flip: Flip) -> tuple[Model, Inputs]:
            assert self.reread
            other = self.reread(flip)
            return other.model, other.inputs({other.same(place): value for place, value in changes.items()})

        return calculate(self.model, self.inputs(changes), self.raised, also, reread if self.reread else None, strictly)

    def _of_case(self, case: LoadCase, changes: Mapping[Place, Value]) -> Calculation:
        try:
            found = case.design.calculate(case.changes_from(changes))
        except InputError as error:
            raise InputError([replace(one, key=f"{case.where}.{one.key}") for one in error.problems]) from None
        keys = [item.key for item in case.design.given if case.sets(item)]
        return bearing_on_its_checks(found, case.design.raised, keys) if case.lists_checks else found

    def calculate(self, changes: Mapping[Place, Value] | None = None, also: Sequence[Symbol] = ()) -> Calculation:
        changes = changes or {}
        try:
            found, ranged = self.at_one_point(changes, also), self._ranged(changes)
            if ranged.ranges:
                ranges = [one.moved_to(changes.get(one.place, one.nominal)) for one in ranged.ranges]
                ranged = Ranged(self.model, ranges, lambda more: self.inputs({**changes, **more}))
                found = over_the_ranges(
                    found, ranged, lambda more: self.at_one_point({**changes, **more}, strictly=False)
                )
            found = with_cases(found, {case.name: self._of_case(case, changes) for case in self.cases})
        except InputError as error:
            raise InputError(by_line(error.problems, self.parsed, self.source.written), self.source.written) from None
        if self.parts:
            return with_parts(found, {name: part.calculate() for name, part in self.parts.items()})
        return replace(found, varied=self) if (self.ranges or self.cases) and not changes else found
