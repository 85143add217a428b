"""The entries of a sheet as they were typed, each with the file that it stands in."""

import posixpath
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ...core.errors import FormulaError, quoted
from ...core.formulas.parse import NAME, free_names, names_in
from ...core.message import Message
from ..files.limits import DESIGN_BYTES, OWN_ENTRIES, PROSE_CHARACTERS, TEXT_CHARACTERS
from ..files.parsed import Parsed
from ..reading import Reading
from ..values.keys import OWN_FIELDS, SEVERAL, TABLE_FIELDS, read_text
from ..values.numbers import Convention
from ..values.spelling import folded

_ALIASES = {
    "claim": {"lhs": "left", "rhs": "right", "equation": "condition", "statement": "condition", "formula": "condition"},
    "text": {"markdown": "text", "body": "text", "content": "text"},
    "plot": {"functions": "function", "lists": "list", "x": "over"},
}
_REQUIRED = {"check": "condition", "table": "file", "text": "text", "figure": "file"}
_FORMULAS = (
    "formula", "equation", "equations", "between", "condition", "left", "right", "assuming", "function", "list", "over",
    "from", "to", "conditions", "lines", "in_terms_of", "when",
)  # fmt: skip
QUOTED_VALUE = re.compile(rf"\{{\{{ *({NAME}) *\}}\}}")
_MOST_LINES = 50
_RELATION = re.compile(r"(==|<=|>=|[=<>≤≥])?\s*(.*)", re.DOTALL)


@dataclass(frozen=True, eq=False)
class Part:
    """The design file, or one that it includes."""

    tables: Mapping[str, Any]
    parsed: Parsed
    convention: Convention
    path: str = ""  # from the design's folder; empty for the design itself

    def beside(self, written: str) -> str:
        return posixpath.normpath(posixpath.join(posixpath.dirname(self.path), written.replace("\\", "/")))

    @contextmanager
    def at(self, reading: Reading, where: str) -> Iterator[None]:
        """Inside, numbers are read this file's way, and errors name it."""
        outer, known, reading.convention = reading.convention, len(reading.problems), self.convention
        with reading.at(where):
            yield
        reading.convention = outer
        reading.problems[known:] = [replace(one, file=one.file or self.path) for one in reading.problems[known:]]


@dataclass(frozen=True, eq=False)
class Entry:
    kind: str
    where: str
    fields: dict[str, Any]
    part: Part

    def text(self, name: str) -> str:
        return str(self.fields.get(name, ""))

    def each(self, name: str) -> list[Any]:
        typed = self.fields.get(name, [])
        return typed if isinstance(typed, list) else [typed]

    @property
    def names(self) -> list[str]:
        """Those that it declares."""
        eigenvalue = [self.fields["eigenvalue"]["symbol"]] if "eigenvalue" in self.fields else []
        return [str(name).strip() for name in (*self.each("symbol"), *self.each("symbols"), *eigenvalue)]

    @property
    def key(self) -> str:
        """By which an error in its formulas is named."""
        name = next(iter(self.names), "") if self.kind == "step" else self.text("id") * (self.kind == "check")
        return f"{self.kind}.{name}" if name else self.where

    @property
    def quoted_values(self) -> list[str]:
        """The names that its words have as {{name}}."""
        return QUOTED_VALUE.findall(f"{self.text('text')} {self.text('caption')}")

    @property
    def formulas(self) -> list[str]:
        return [str(typed) for typed in _flat([self.fields.get(name, []) for name in _FORMULAS])]

    @cached_property
    def values_needed(self) -> set[str]:
        """Those of its needs that it does not just call. A value may be named like a built-in function."""
        try:
            return {name for typed in self.formulas for name in names_in(typed)}.intersection(self.needs)
        except FormulaError:
            return set()

    @cached_property
    def needs(self) -> list[str]:
        """The names in its formulas, before anything is known about them."""
        found: list[str] = []
        for typed in self.formulas:
            try:
                found += free_names(typed)
            except FormulaError:  # it is reported where the formula is read
                found += re.findall(NAME, typed[:2000])
        local = [*self.fields.get("arguments", ()), *([] if "formula" in self.fields else self.names)]
        return [name for name in dict.fromkeys(found) if name not in local]


def _flat(typed: Any) -> Iterator[Any]:
    if isinstance(typed, list):
        for part in typed:
            yield from _flat(part)
    else:
        yield typed


class Line(str):
    """Of a derivation, without the relation that it begins with."""

    relation: str
    because: str


def read_switch(typed: object) -> bool:
    if not isinstance(typed, bool):
        raise FormulaError(
            Message(
                "{typed} is neither true nor false; write one of these, with no quotes",
                "{typed} ist weder true noch false; eines von beiden ohne Anführungszeichen schreiben",
                typed=quoted(typed),
            )
        )
    return typed


def _eigenvalue(typed: Any) -> dict[str, str]:
    if (
        not isinstance(typed, Mapping)
        or "symbol" not in typed
        or not {"symbol", "unit", "mode", "name"} >= typed.keys()
    ):
        raise FormulaError(
            Message(
                'write it as eigenvalue = { symbol = "P", unit = "kN", mode = 1 }',
                'als eigenvalue = { symbol = "P", unit = "kN", mode = 1 } schreiben',
            )
        )
    return {name: read_text(value) for name, value in typed.items()}


def _lines(typed: Any) -> list[Line]:
    if not isinstance(typed, list) or not 2 <= len(typed) <= _MOST_LINES:
        raise FormulaError(
            Message(
                'write an expression and up to {most_lines} more lines, as in ["a*(b + c)", "== a*b + a*c"]',
                'einen Ausdruck und bis zu {most_lines} weitere Zeilen schreiben, wie in ["a*(b + c)", "== a*b + a*c"]',
                most_lines=_MOST_LINES - 1,
            )
        )
    lines = []
    for number, one in enumerate(typed, 1):
        fields = one if isinstance(one, Mapping) else {"line": one}
        if "line" not in fields or not {"line", "because"} >= fields.keys():
            raise FormulaError(
                Message(
                    'write line {number} as a text, or as { line = "== a*b", because = "..." }',
                    'Zeile {number} als Text schreiben, oder als { line = "== a*b", because = "..." }',
                    number=number,
                )
            )
        relation, rest = _RELATION.fullmatch(read_text(fields["line"], DESIGN_BYTES)).groups("")  # type: ignore[union-attr]
        if bool(relation) != (number > 1):
            raise FormulaError(
                Message(
                    "line {number} must begin with ==, <, <=, > or >=",
                    "Zeile {number} muss mit ==, <, <=, > oder >= beginnen",
                    number=number,
                )
                if number > 1
                else Message(
                    "line 1 is an expression; remove the relation in front of it",
                    "Zeile 1 ist ein Ausdruck; das Vergleichszeichen davor entfernen",
                )
            )
        lines.append(Line(rest))
        lines[-1].relation = {"=": "==", "≤": "<=", "≥": ">="}.get(relation, relation)
        lines[-1].because = read_text(fields.get("because", ""))
    return lines


def _field(name: str, typed: Any) -> Any:
    if name == "arguments":
        if not isinstance(typed, Mapping) or not typed:
            raise FormulaError(
                Message(
                    'name each argument with its unit, as in arguments = { x = "m" }',
                    'jedes Argument mit seiner Einheit nennen, wie in arguments = { x = "m" }',
                )
            )
        return {str(argument): read_text(its_unit) for argument, its_unit in typed.items()}
    if name == "in_units":
        if not isinstance(typed, Mapping) or not typed:
            raise FormulaError(
                Message(
                    'name each value with its unit, as in in_units = { f_ck = "MPa" }',
                    'jeden Wert mit seiner Einheit nennen, wie in in_units = { f_ck = "MPa" }',
                )
            )
        return {str(value): read_text(its_unit) for value, its_unit in typed.items()}
    if name == "derive":
        return read_switch(typed)
    if name == "eigenvalue":
        return _eigenvalue(typed)
    if name == "lines":
        return _lines(typed)
    if name in ("between", "from", "to", *TABLE_FIELDS):
        return typed
    # The length of a formula has a limit and a message of its own.
    longest = DESIGN_BYTES if name in _FORMULAS else PROSE_CHARACTERS if name == "text" else TEXT_CHARACTERS
    if isinstance(typed, list) and name in (*SEVERAL, "shown"):
        return [read_text(one, longest) for one in typed]
    return read_text(typed, longest)


def _givens(reading: Reading, part: Part) -> Iterator[Entry]:
    table = part.tables.get("given", {})
    if not isinstance(table, Mapping) or len(table) > OWN_ENTRIES:
        reading.refuse(
            "given",
            Message(
                'write one [given] table with lines such as d = "20 mm", at most {own_entries}',
                'eine Tabelle [given] mit Zeilen wie d = "20 mm" schreiben, höchstens {own_entries}',
                own_entries=OWN_ENTRIES,
            ),
        )
        return
    for name, typed in table.items():
        key = f"given.{str(name)[:80]}"
        fields = reading.fields(typed, key, OWN_FIELDS["given"]) if isinstance(typed, Mapping) else {"value": typed}
        yield Entry("given", key, {**fields, "symbol": str(name)}, part)


def _listed(reading: Reading, part: Part, kind: str) -> Iterator[Entry]:
    listed = part.tables.get(kind, [])
    listed = [listed] if isinstance(listed, Mapping) else listed
    if not isinstance(listed, list) or len(listed) > OWN_ENTRIES:
        reading.refuse(
            kind,
            Message(
                "write one [[{kind}]] table for each, and at most {own_entries}",
                "jeweils eine Tabelle [[{kind}]] schreiben, höchstens {own_entries}",
                kind=kind,
                own_entries=OWN_ENTRIES,
            ),
        )
        return
    aliases = _ALIASES.get(kind, {})
    for number, table in enumerate(listed, 1):
        where, fields = f"{kind}[{number}]", {}
        for name, typed in reading.fields(table, where, [*OWN_FIELDS[kind], *aliases]).items():
            with reading.at(f"{where}.{name}"):
                if aliases.get(name, name) in fields:
                    raise FormulaError(
                        Message(
                            "is given twice, as another name of {name}; remove one",
                            "ist doppelt angegeben, als anderer Name von {name}; eine Angabe entfernen",
                            name=aliases.get(name, name),
                        )
                    )
                fields[aliases.get(name, name)] = _field(aliases.get(name, name), typed)
        if kind in _REQUIRED and not fields.get(_REQUIRED[kind]):
            reading.refuse(
                where,
                Message("{required} is missing; add it", "{required} fehlt; bitte ergänzen", required=_REQUIRED[kind]),
            )
        else:
            yield Entry(kind, where, fields, part)


def entries_of(reading: Reading, part: Part) -> list[Entry]:
    """In the order of the file. Its tables keep that only within each kind."""
    entries: list[Entry] = []
    with part.at(reading, ""):
        kinds = {kind: list(_listed(reading, part, kind)) for kind in OWN_FIELDS if kind != "given"}
        headers = [name for name in map(folded, part.parsed.order) if name in kinds]
        counts = Counter(headers)
        pending = {kind: iter(listed) for kind, listed in kinds.items() if len(listed) == counts[kind]}
        entries += _givens(reading, part)
        entries += [next(pending[kind]) for kind in headers if kind in pending]
        entries += [entry for kind, listed in kinds.items() if kind not in pending for entry in listed]
    return entries
