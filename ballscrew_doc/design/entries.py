"""The values of a design file's keys, as they are read one by one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..core.formulas.symbols import Choice, Symbol, Value
from ..core.model.inputs import Given, Inputs, Rows
from .reading import Reading
from .values.keys import PROJECT_KEYS, Key, read_text
from .values.spelling import folded

_NOT_WANTED = {"false", "no", "nein", "falsch"}
Columns = Mapping[Symbol, Given]
Others = Mapping[Symbol | Choice, Given]  # the inputs beside the rows


@dataclass(frozen=True)
class Listed:
    """Rows as the design lists them. A study may change their values before they are arranged for a run."""

    index: str
    arrange: Callable[["Listed", Others], tuple[Columns, Mapping[str, Rows]]]
    columns: Columns
    names: Sequence[str] = ()
    recorded: bool = False
    typed: Sequence[Columns] = ()  # each row's values, with their spelling and source
    positions: Value = None  # as in Rows


@dataclass
class Entries:
    reading: Reading
    texts: dict[str, str] = field(default_factory=dict)
    given: dict[Symbol | Choice, Given] = field(default_factory=dict)
    rows: dict[str, Rows] = field(default_factory=dict)
    listed: Listed | None = None

    def inputs(self) -> Inputs:
        columns, rows = self.listed.arrange(self.listed, self.given) if self.listed else ({}, {})
        return Inputs({**self.given, **columns}, {**self.rows, **rows}, frozenset(self.reading.unreadable))  # type: ignore[dict-item]

    def read_table(
        self, where: str, table: object, keys: Mapping[str, Key], more: tuple[str, ...] = ()
    ) -> dict[str, Any]:
        """Read the table's own keys, and hand back the entries named in `more`."""
        names = [path.rpartition(".")[2] for path in keys if path.rpartition(".")[0] == where]
        entries = self.reading.fields(table, where, dict.fromkeys([*names, *more]), keys)
        for name in (name for name in entries if name in names and name not in more):
            with self.reading.at(f"{where}.{name}"):
                for key, typed, place in self.reading.parts(keys[f"{where}.{name}"], entries[name], f"{where}.{name}"):
                    with self.reading.at(place):
                        self.read_value(key, typed)
        return entries

    def read_value(self, key: Key, typed: object) -> None:
        whole, source = self.reading.with_source(typed, key.path, key.is_text)
        typed = whole.value
        if key.is_text:
            self.texts[key.path] = read_text(typed)
        elif not (key.choice and [*key.choice.options] == ["true"] and folded(str(typed)) in _NOT_WANTED):
            typed = self.reading.as_asked(key.path, typed)
            item, given = key.read(typed, self.reading.convention)
            given = self.reading.ranged(key.path, whole, item, given, key)
            if key.path in PROJECT_KEYS:
                self.texts[key.path] = given.value
            else:
                self.given[item] = replace(given, source=source)
            if isinstance(item, Symbol) and isinstance(typed, str):
                self.reading.doubt(key.path, given.typed, item)
                self.reading.doubt_spelling(key.path, given, item)
