"""What the readers of one design share: its files, its way of writing numbers, and all that is wrong so far."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, TypeVar

from ..core.errors import MOST_PROBLEMS, BallscrewError, InputError, Problem, quoted, suggesting
from ..core.formulas.symbols import Choice, Symbol, whole_key
from ..core.message import Message
from ..core.model.inputs import Given
from ..core.units.unit import unit
from ..core.words.readings import Flip
from ..core.words.text import Text
from ..core.words.warnings import WarningText
from .files.limits import SUGGESTIONS, TABLE_COLUMNS
from .files.parsed import Parsed
from .files.sources import Files, SourceFile
from .tables.account import Account
from .tables.layout import Layout
from .tables.options import TableOptions, column_name, read_column, read_rows
from .values import odd_spellings
from .values.keys import TABLE_FIELDS, Key, read_text, unknown_key
from .values.numbers import Convention, spell
from .values.quantities import fitted_unit, read_quantity
from .values.ranges import Typed, limits_of, with_range
from .values.spelling import folded
from .values.thousands import is_doubtful, respelled, two_readings

_Read = TypeVar("_Read")

KeyPath = tuple[str, ...]
VALUE_FIELDS = ("value", "min", "max", "source")
NO_NOMINAL_VALUE = Message(
    'it has limits, but no nominal value; add value = "..." with one between them',
    'es gibt Grenzen, aber keinen Nennwert; value = "..." mit einem Wert dazwischen ergänzen',
)


def key_path(where: str) -> KeyPath:
    """However it is spelt. All within a list have the path of the list."""
    return tuple(map(folded, where.partition("[")[0].split(".")))


@dataclass
class Reading:
    files: Files
    convention: Convention = field(default_factory=Convention)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[WarningText] = field(default_factory=list)
    unreadable: set[str] = field(default_factory=set)
    embedded: dict[str, SourceFile] = field(default_factory=dict)  # by key
    tables: dict[str, Account] = field(default_factory=dict)  # what was read of each, by key
    flip: Flip | None = None  # the one thing that is to be read the other way
    kept: dict[str, Any] = field(default_factory=dict)  # by `once`, from the first reading of the design
    parsed: dict[str, Parsed] = field(default_factory=dict)  # the design under "", and each included file by its path
    # Of each key that an included file gives: that file, and how it writes numbers.
    origins: dict[KeyPath, tuple[str, Convention]] = field(default_factory=dict)

    def origin_of(self, where: str) -> tuple[str, Convention]:
        return self.origins.get(key_path(where), ("", self.convention)) if self.origins else ("", self.convention)

    @property
    def has_few_problems(self) -> bool:
        """Only the first errors get a suggestion, so that a file with thousands of them is refused quickly."""
        return len(self.problems) < SUGGESTIONS

    @property
    def has_too_many_problems(self) -> bool:
        return len(self.problems) > MOST_PROBLEMS

    def refuse(self, where: str, message: str) -> None:
        self.problems.append(Problem(where, message, self.origin_of(where)[0]))
        self.unreadable.add(whole_key(where))

    @contextmanager
    def at(self, where: str) -> Iterator[None]:
        """An error inside the block becomes a problem of this key, and the reading goes on."""
        outer, (path, convention) = self.convention, self.origin_of(where)
        self.convention = convention
        try:
            with suggesting(self.has_few_problems):
                yield
        except InputError as error:
            self.problems += error.problems
            self.unreadable.add(where)
        except BallscrewError as error:
            self.refuse(where, str(error))
        if path:
            self.convention = outer

    def fields(
        self, table: object, where: str, names: Iterable[str], known: Mapping[str, object] | None = None
    ) -> dict[str, Any]:
        """A table's entries under their proper names."""
        if not isinstance(table, Mapping):
            self.refuse(
                where,
                Message(
                    "must be a table with keys of its own, not {table}",
                    "muss eine Tabelle mit eigenen Schlüsseln sein, nicht {table}",
                    table=quoted(table),
                ),
            )
            return {}
        proper, found = {folded(name): name for name in names}, {}
        for typed, value in table.items():
            if self.has_too_many_problems:
                break
            name, path = proper.get(folded(str(typed))), f"{where}.{str(typed)[:80]}".lstrip(".")
            if name is None and not self.has_few_problems:
                self.refuse(
                    path,
                    Message(
                        "unknown key; remove it, or correct its spelling",
                        "unbekannter Schlüssel; entfernen oder die Schreibweise berichtigen",
                    ),
                )
            elif name is None:
                candidates = {f"{where}.{name}".lstrip("."): None for name in proper.values()}
                self.refuse(path, unknown_key(path, {**candidates, **(known or {})}))
            elif name in found:
                self.refuse(
                    path,
                    Message(
                        "is given twice, in two spellings of {name}; remove one",
                        "ist doppelt angegeben, in zwei Schreibweisen von {name}; eine entfernen",
                        name=name,
                    ),
                )
            else:
                found[name] = value
        return found

    def with_source(self, typed: object, where: str, is_text: bool = False) -> tuple[Typed, str]:
        """Unwrap { value = ..., min = ..., max = ..., source = ... }."""
        parts = self.fields(typed, where, VALUE_FIELDS) if isinstance(typed, Mapping) else {"value": typed}
        if "value" not in parts and parts.keys() & {"min", "max"}:
            raise BallscrewError(NO_NOMINAL_VALUE)
        if "value" not in parts:
            raise BallscrewError(
                Message(
                    'has no value; write { value = "...", source = "..." }, perhaps with min and max',
                    'hat keinen Wert; { value = "...", source = "..." } schreiben, bei Bedarf mit min und max',
                )
            )
        if is_text and parts.keys() & {"min", "max"}:
            raise BallscrewError(
                Message(
                    "this key has no range; remove min and max",
                    "dieser Schlüssel hat keinen Bereich; min und max entfernen",
                )
            )
        source = read_text(parts.get("source", "")) or self.origin_of(where)[0]
        return Typed(parts["value"]) if is_text else with_range(parts["value"], parts), source

    def parts(self, key: Key, typed: object, where: str) -> list[tuple[Key, object, str]]:
        """Each single value in what was typed for a key, with its own key and place."""
        if not key.parts:
            return [(key, typed, where)]
        whole, source = self.with_source(typed, where, is_text=True)
        if not isinstance(whole.value, list) or len(whole.value) != len(key.parts):
            *first, last = (part.letter for part in key.parts)
            example = ", ".join(f'"0 {part.symbols[0].unit.label}"' for part in key.parts)
            raise BallscrewError(
                Message(
                    "it needs {count} values, along {first} and {last}; write a list like [{example}]",
                    "hier sind {count} Werte nötig, entlang {first} und {last}; eine Liste wie [{example}] schreiben",
                    count=len(key.parts),
                    first=", ".join(first),
                    last=last,
                    example=example,
                )
            )
        cells = ({"source": source, **(one if isinstance(one, Mapping) else {"value": one})} for one in whole.value)
        return [(part, cell, f"{where}[{part.letter}]") for part, cell in zip(key.parts, cells, strict=True)]

    def ranged(self, where: str, typed: Typed, item: Symbol | Choice, given: Given, key: Key) -> Given:
        """`given` with the limits that were typed with it."""
        if not typed.has_range:
            return given

        def read(text: object, name: str) -> tuple[Symbol | Choice, Given]:
            found = key.read(text, self.convention)
            symbol = item if isinstance(item, Symbol) and not item.own else None
            self.doubt(f"{where}.{name}", text, symbol, moves_the_nominal=False)
            return found

        return replace(given, limits={None: limits_of(typed, item, given, read, self.convention)})

    def row(self, table: object, where: str, keys: Mapping[str, Key]) -> tuple[str, dict[Symbol, Given]]:
        """The name and the values of one table of a list."""
        name, values = "", dict[Symbol, Given]()
        for column, typed in self.fields(table, where, keys).items():
            with self.at(f"{where}.{column}"):
                if keys[column].is_text:
                    name = read_text(self.with_source(typed, f"{where}.{column}", is_text=True)[0].value)
                    continue
                for key, one, place in self.parts(keys[column], typed, f"{where}.{column}"):
                    with self.at(place):
                        values |= self._cell(key, one, place)
        return name, values

    def _cell(self, key: Key, typed: object, where: str) -> dict[Symbol, Given]:
        whole, source = self.with_source(typed, where)
        typed = self.as_asked(where, whole.value)
        symbol, given = read_quantity(typed, key.symbols, self.convention)
        if not symbol.domain.contains(given.value):
            raise BallscrewError(
                Message(
                    "must be {allowed}, not {typed}",
                    "muss {allowed} sein, nicht {typed}",
                    allowed=symbol.domain.describe(symbol.unit),
                    typed=given.typed,
                )
            )
        self.doubt(where, typed, symbol)
        self.doubt_spelling(where, given, symbol)
        return {symbol: self.ranged(where, whole, symbol, replace(given, source=source), key)}

    def open(self, key: str, path: str, limit: int) -> SourceFile:
        self.embedded[key] = self.files.open(key, path, limit)
        return self.embedded[key]

    def table_options(self, key: str, where: str, fields: Mapping[str, Any], layout: Layout) -> TableOptions:
        """`fields` are those of the design's table `where`, which names the file."""
        columns, rows = [], {}
        with self.at(f"{where}.columns"):
            if not isinstance(typed_columns := fields.get("columns", {}), Mapping):
                raise BallscrewError(
                    Message(
                        'write a table with a line for each column, such as force = "AI 3"',
                        'eine Tabelle mit einer Zeile je Spalte schreiben, etwa force = "AI 3"',
                    )
                )
            for name, typed in islice(typed_columns.items(), TABLE_COLUMNS):
                with self.at(f"{where}.columns.{name[:80]}"):
                    known = column_name(name, layout)
                    each = typed if isinstance(typed, list) and typed and known in layout.repeatable else [typed]
                    columns += [read_column(known, one) for one in each[:TABLE_COLUMNS]]
        for name in ("skip_rows", "keep_rows"):
            with self.at(f"{where}.{name}"):
                rows[name] = read_rows(fields.get(name, []))
        if any(place.startswith((f"{where}.columns", f"{where}.skip", f"{where}.keep")) for place in self.unreadable):
            raise InputError([])  # the file would only add errors that follow from these
        heading = f"[{where.partition('[')[0]}.columns]"
        how = Message(
            '. Or say which column it is: add the line {heading}, and below it {name} = "{header}"',
            '. Oder die Spalte zuordnen: die Zeile {heading} ergänzen und darunter {name} = "{header}"',
            heading=heading,
        )
        return TableOptions(key, columns, rows["skip_rows"], rows["keep_rows"], self.flip, how_to_map=how)

    def once(self, key: str, read: Callable[[], _Read]) -> _Read:
        """A file that may be long is not read again for the other reading of something else."""
        if self.flip and self.flip.place == key:
            return read()
        if key not in self.kept:
            self.kept[key] = read()
        return self.kept[key]

    def as_asked(self, where: str, typed: object) -> object:
        """A value as it was typed, or its other reading if that is asked for."""
        if isinstance(typed, str) and self.flip == Flip(where, "thousands"):
            typed = re.sub(r"^\s*(?:±|\+/?-)", "", typed)
            return respelled(typed, self.convention.read(typed)[0])
        return typed

    def doubt(self, where: str, typed: object, symbol: Symbol | None = None, moves_the_nominal: bool = True) -> None:
        """Warn where a number had two readings, nothing was stated, and the other one would fit the key too."""
        if (
            isinstance(typed, str)
            and not (":" in typed or ("/" in typed and symbol and symbol.typed_as == "ratio"))
            and not self.convention.stated
            and (spelled := spell(typed)).ambiguous
        ):
            taken = self.convention.read(typed)[0]
            typed_unit = fitted_unit([symbol], spelled.rest) if symbol else unit(spelled.rest)
            if is_doubtful(spelled, taken, typed_unit, symbol, bool(self.convention.mark)):
                self.warnings.append(
                    two_readings(where, typed, taken, Flip(where, "thousands") if moves_the_nominal else None)
                )

    def doubt_spelling(self, where: str, given: Given, symbol: Symbol) -> None:
        if given.typed_unit and symbol.key:
            doubts = [
                *odd_spellings.of_unit(symbol.key, given.typed_unit, symbol),
                *odd_spellings.of_a_life(given.typed, symbol),
                *odd_spellings.of_fraction(where, given.typed, given.value, symbol),
            ]
            self.warnings += [doubt for doubt in doubts if doubt.plain() not in map(Text.plain, self.warnings)]


def require_a_file(reading: Reading, where: str, fields: Mapping[str, Any]) -> None:
    for name in (name for name in TABLE_FIELDS if name in fields and "file" not in fields):
        reading.refuse(
            f"{where}.{name}",
            Message(
                "it describes a table's file; give {where}.file too, or remove it",
                "dies beschreibt die Datei einer Tabelle; auch {where}.file angeben oder den Eintrag entfernen",
                where=where,
            ),
        )
