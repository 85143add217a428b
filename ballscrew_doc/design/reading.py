"""What the readers of one design share: its files, its way of writing numbers, and all that is wrong so far."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from ..core.errors import MOST_PROBLEMS, BallscrewError, InputError, Problem, quoted, suggesting
from ..core.formulas.symbols import Symbol
from ..core.model.inputs import Given
from ..core.units.unit import unit
from ..core.words.text import Text
from .files.limits import SUGGESTIONS
from .files.sources import Files, SourceFile
from .tables.account import Account
from .values import odd_spellings
from .values.keys import Key, read_text, unknown_key
from .values.numbers import Convention, spell
from .values.quantities import fitted_unit, read_quantity
from .values.spelling import folded
from .values.thousands import is_doubtful, two_readings


@dataclass
class Reading:
    files: Files
    convention: Convention = field(default_factory=Convention)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    unreadable: set[str] = field(default_factory=set)
    embedded: dict[str, SourceFile] = field(default_factory=dict)  # by key
    tables: dict[str, Account] = field(default_factory=dict)  # what was read of each, by key

    @property
    def has_few_problems(self) -> bool:
        """Only the first errors get a suggestion, so that a file with thousands of them is refused quickly."""
        return len(self.problems) < SUGGESTIONS

    @property
    def has_too_many_problems(self) -> bool:
        return len(self.problems) > MOST_PROBLEMS

    def refuse(self, where: str, message: str) -> None:
        self.problems.append(Problem(where, message))
        self.unreadable.add(where)

    @contextmanager
    def at(self, where: str) -> Iterator[None]:
        """An error inside the block becomes a problem of this key, and the reading goes on."""
        try:
            with suggesting(self.has_few_problems):
                yield
        except InputError as error:
            self.problems += error.problems
            self.unreadable.add(where)
        except BallscrewError as error:
            self.refuse(where, str(error))

    def fields(
        self, table: object, where: str, names: Iterable[str], known: Mapping[str, object] | None = None
    ) -> dict[str, Any]:
        """A table's entries under their proper names."""
        if not isinstance(table, Mapping):
            self.refuse(where, f"must be a table with keys of its own, not {quoted(table)}")
            return {}
        proper, found = {folded(name): name for name in names}, {}
        for typed, value in table.items():
            if self.has_too_many_problems:
                break
            name, path = proper.get(folded(str(typed))), f"{where}.{str(typed)[:80]}".lstrip(".")
            if name is None and not self.has_few_problems:
                self.refuse(path, "unknown key; remove it, or correct its spelling")
            elif name is None:
                candidates = {f"{where}.{name}".lstrip("."): None for name in proper.values()}
                self.refuse(path, unknown_key(path, {**candidates, **(known or {})}))
            elif name in found:
                self.refuse(path, f"is given twice, in two spellings of {name}; remove one")
            else:
                found[name] = value
        return found

    def with_source(self, typed: object, where: str) -> tuple[Any, str]:
        """Unwrap { value = ..., source = ... }."""
        if not isinstance(typed, Mapping):
            return typed, ""
        parts = self.fields(typed, where, ("value", "source"))
        if "value" not in parts:
            raise BallscrewError('has no value; write { value = "...", source = "..." }')
        return parts["value"], read_text(parts.get("source", ""))

    def row(self, table: object, where: str, keys: Mapping[str, Key]) -> tuple[str, dict[Symbol, Given]]:
        """The name and the values of one table of a list."""
        name, values = "", {}
        for column, typed in self.fields(table, where, keys).items():
            with self.at(f"{where}.{column}"):
                typed, source = self.with_source(typed, f"{where}.{column}")
                if keys[column].is_text:
                    name = read_text(typed)
                    continue
                symbol, given = read_quantity(typed, keys[column].symbols, self.convention)
                if not symbol.domain.contains(given.value):
                    raise BallscrewError(f"must be {symbol.domain.describe(symbol.unit)}, not {given.typed}")
                self.doubt(f"{where}.{column}", typed, symbol)
                self.doubt_spelling(f"{where}.{column}", given, symbol)
                values[symbol] = replace(given, source=source)
        return name, values

    def open(self, key: str, path: str, limit: int) -> SourceFile:
        self.embedded[key] = self.files.open(key, path, limit)
        return self.embedded[key]

    def doubt(self, where: str, typed: object, symbol: Symbol | None = None) -> None:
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
                self.warnings.append(two_readings(where, typed, taken))

    def doubt_spelling(self, where: str, given: Given, symbol: Symbol) -> None:
        if given.typed_unit and symbol.key:
            doubts = [
                *odd_spellings.of_unit(symbol.key, given.typed_unit, symbol),
                *odd_spellings.of_a_life(given.typed, symbol),
                *odd_spellings.of_fraction(where, given.typed, given.value, symbol),
            ]
            self.warnings += [doubt for doubt in doubts if doubt.plain() not in map(Text.plain, self.warnings)]
