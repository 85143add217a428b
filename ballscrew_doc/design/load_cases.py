"""A load case is the design with some keys replaced. It is read like a design of its own."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..core.errors import BallscrewError, did_you_mean, quoted
from ..core.message import Message
from ..core.model.model import Model
from .design import Design, LoadCase
from .files.sources import SourceFile
from .merging import Merged, is_table
from .own.entries import Part
from .reading import Reading, key_path
from .values.keys import LOAD_CASE_FIELDS, read_text

MOST_CASES = 50
_OF_THE_VALUE = ("value", "min", "max", "source", "unit", "positive", "row")
Assemble = Callable[[Reading, Merged, Sequence[Part]], Design]


@dataclass(frozen=True)
class _CaseFiles:
    """A file that only the case names is embedded beside those of the design."""

    of_the_design: Reading
    number: int

    def open(self, key: str, written: str, limit: int) -> SourceFile:
        known = self.of_the_design.embedded.get(key)
        return (
            known
            if known and known.written == written
            else self.of_the_design.open(f"load_case{self.number}:{key}", written, limit)
        )


def _with_given(parts: Sequence[Part], source: Part, given: object) -> list[Part]:
    """Each value keeps its name and its looks. It moves to the file of the case, whose decimal mark it has."""
    if not isinstance(given, Mapping):
        raise BallscrewError(
            Message('write each value like given.M = "70 N*m"', 'jeden Wert wie given.M = "70 N*m" schreiben')
        )
    known = {name: typed for part in parts for name, typed in part.tables.get("given", {}).items()}
    new = {}
    for name, typed in given.items():
        if name not in known:
            raise BallscrewError(
                Message(
                    "{name} is no given value{hint}",
                    "{name} ist kein gegebener Wert{hint}",
                    name=quoted(name),
                    hint=did_you_mean(name, known) or Message("; declare it in [given]", "; ihn in [given] angeben"),
                )
            )
        kept = known[name] if isinstance(known[name], Mapping) else {}
        new[name] = {field: value for field, value in kept.items() if key_path(field)[0] not in _OF_THE_VALUE}
        new[name] |= typed if isinstance(typed, Mapping) else {"row" if "row" in kept else "value": typed}

    def changed(part: Part) -> Part:
        own = part.tables.get("given", {})
        own = own | new if part is source else {name: typed for name, typed in own.items() if name not in new}
        return replace(part, tables={**part.tables, "given": own})

    return [*map(changed, parts)]


def _check_ids(typed: object, model: Model) -> list[str]:
    ids, known = (
        [read_text(one) for one in (typed if isinstance(typed, list) else [typed])],
        [c.id for c in model.checks],
    )
    if not ids:
        raise BallscrewError(
            Message(
                "checks is empty; name some, or remove the line to run all of them",
                "checks ist leer; Nachweise nennen, oder die Zeile entfernen, damit alle gelten",
            )
        )
    for id in (id for id in ids if id not in known):
        raise BallscrewError(
            Message(
                "{id} is no check{hint}",
                "{id} ist kein Nachweis{hint}",
                id=quoted(id),
                hint=did_you_mean(id, known) or Message("; name some of: ", "; möglich sind: ") + ", ".join(known),
            )
        )
    return ids


def _with_checks(design: Design, ids: Sequence[str]) -> Design:
    model = design.model.copy()
    model.claims, model.guards = [], [guard for guard in model.guards if not guard.spares_load_cases]
    if ids:
        model.checks = [replace(check, stated=lambda case: True) for check in model.checks if check.id in ids]
    return replace(design, model=model)


def _listed(parts: Sequence[Part]) -> Iterator[tuple[Part, Any]]:
    for part in parts:
        listed = part.tables.get("load_case", [])
        yield from ((part, one) for one in (listed if isinstance(listed, list) else [listed]))


@dataclass(frozen=True)
class CaseReader:
    reading: Reading
    design: Design
    merged: Merged
    parts: Sequence[Part]
    assemble: Assemble

    def cases(self) -> list[LoadCase]:
        listed, cases = list(_listed(self.parts)), list[LoadCase]()
        if len(listed) > MOST_CASES:
            self.reading.refuse(
                "load_case",
                Message(
                    "there are more than {most_cases} load cases; split the design",
                    "es gibt mehr als {most_cases} Lastfälle; den Entwurf aufteilen",
                    most_cases=MOST_CASES,
                ),
            )
            return []
        for number, (part, typed) in enumerate(listed, 1):
            with part.at(self.reading, f"load_case[{number}]"):
                case = self._case(number, part, typed)
                if case and any(case.name == other.name for other in cases):
                    raise BallscrewError(
                        Message(
                            "the name {case} is taken; choose another",
                            "der Name {case} ist vergeben; einen anderen wählen",
                            case=quoted(case.name),
                        )
                    )
                cases += filter(None, [case])
        return cases

    def _case(self, number: int, part: Part, typed: object) -> LoadCase | None:
        where, subject, outer = f"load_case[{number}]", self.design.subject, self.reading
        known = {f"{where}.{key}": None for key in (*subject.keys, *(f"given.{s}" for s in self.design.model.symbols))}
        fields = outer.fields(typed, where, (*LOAD_CASE_FIELDS, "given", *subject.tables), known)
        if not (name := read_text(fields.get("name", ""), 200)):
            raise BallscrewError(
                Message(
                    'its name is missing; add a line such as name = "Emergency stop"',
                    'der Name fehlt; eine Zeile wie name = "Not-Halt" ergänzen',
                )
            )
        ids = _check_ids(fields["checks"], self.design.model) if "checks" in fields else []
        tables = {key: table for key, table in fields.items() if key in subject.tables}
        parts, merged = _with_given(self.parts, part, fields.get("given", {})), self.merged.copy()
        merged.replace_with(outer, part, tables)

        def read(reading: Reading) -> Design:
            reading.convention, reading.kept = self.design.convention, {} if "duty" in tables else outer.kept
            return _with_checks(self.assemble(reading, merged, parts), ids)

        design = read(reading := Reading(_CaseFiles(outer, number)))
        outer.problems += [replace(one, key=f"{where}.{one.key}") for one in reading.problems]
        design = replace(design, reread=lambda flip: read(Reading(reading.files, flip=flip)))
        keys = {*_keys_in(tables), *(("given", name) for name in fields.get("given", {}))}
        return None if reading.problems else LoadCase(name, where, design, bool(ids), frozenset(keys))


def _keys_in(table: Mapping[str, Any], where: str = "") -> Iterator[tuple[str, ...]]:
    for name, typed in table.items():
        key = f"{where}.{name}".lstrip(".")
        yield from _keys_in(typed, key) if is_table(name, typed) else [key_path(key)]
