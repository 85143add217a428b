"""A design as it was read: its title block, its model and its inputs."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..core.errors import InputError
from ..core.formulas.symbols import Choice, Symbol, Value
from ..core.model.inputs import Given, Inputs, Rows
from ..core.model.model import Model
from ..core.model.points import limit_size
from ..core.runs.batch import Batch
from ..core.runs.calculation import Calculation, calculate
from ..core.words.readings import Flip, OtherReading
from ..core.words.warnings import WarningText
from .entries import Listed
from .files.pictures import Picture
from .files.sources import SourceFile, fingerprint_of
from .own.inserts import Insert
from .subject import Subject
from .tables.account import Account
from .values.numbers import Convention


@dataclass(frozen=True)
class Place:
    """An input that a study changes: a value or choice, or one row of the phases or of a list."""

    item: Symbol | Choice
    row: int | None = None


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

    @property
    def warnings(self) -> list[WarningText]:
        """Those that hold before anything is calculated, as in a study."""
        left = (one for one in self.raised if one.id not in self.model.accepted)
        return [one for one in left if not (isinstance(one, OtherReading) and one.declared.is_default)]

    @property
    def language(self) -> str:
        return self.texts.get("project.language", "en")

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
                table = given if place.item.own else columns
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
        return (self.listed.columns if self.listed and not symbol.own else self.given)[symbol].value

    def add_to(
        self,
        batch: Batch,
        points: Value,
        changes: Mapping[Place, Value],
        wanted: Sequence[Symbol] | None,
        without: Collection[str] = (),
    ) -> None:
        """Calculate some points of a batch. A change is an option, or an array with a value for every point."""

        def inputs_for(group: Value) -> Inputs:
            return self.inputs({p: v if isinstance(v, str) else v[group, None] for p, v in changes.items()}, without)

        batch.add(self.model, inputs_for, points, wanted)

    def calculate(self, changes: Mapping[Place, Value] | None = None, also: Sequence[Symbol] = ()) -> Calculation:
        def reread(flip: Flip) -> tuple[Model, Inputs]:
            assert self.reread
            other = self.reread(flip)
            return other.model, other.inputs({other.same(place): value for place, value in (changes or {}).items()})

        try:
            return calculate(self.model, self.inputs(changes), self.raised, also, reread if self.reread else None)
        except InputError as error:
            raise InputError(error.problems, self.source.written) from None
