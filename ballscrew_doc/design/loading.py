"""A design file becomes a Design, or all of its errors come at once."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ..core.errors import BallscrewError, InputError, quoted
from ..core.meaning.zeros import is_temperature
from ..core.message import Message
from ..core.model.model import Model
from ..core.model.ranges import MOST_RANGES
from ..core.words.warnings import WarningText
from .accepted import read_accepted
from .design import Design
from .entries import Entries
from .files.decoding import decode
from .files.limits import LOGO_BYTES
from .files.parsed import Parsed, by_line
from .files.pictures import read_picture
from .files.sources import Attached, Files, SourceFile, embedded_name
from .forms import parse
from .load_cases import CaseReader
from .merging import Merged
from .own.entries import Part
from .own.former_units import with_former_units
from .own.includes import with_included
from .own.reader import OwnReader
from .parts import read_parts
from .reading import Reading
from .subject import Subject
from .title_block import read_fields, read_revisions
from .values.keys import FORMAT, OWN_TABLES, PROJECT_KEYS
from .values.numbers import Convention, marks_shown
from .values.ranges import parts_of
from .values.spelling import folded

_WORDS = {folded(name) for name in ("name", "source", "row", "designation", "file", "toleranceclass", "ratingbasis")}
_DECIMAL_MARKS = {".": ".", ",": ",", "point": ".", "dot": ".", "punkt": ".", "comma": ",", "komma": ","}
_OF_ANY_DESIGN = ("format", "project", "accept", "load_case", "revision", "parts")
_OF_THE_FILE = (
    "title",
    "revision",
    "language",
    "detail",
    "decimal",
)  # these keys of [project] say nothing of a design that includes it
_TOO_MANY_RANGES = Message(
    "there are more than {most_ranges} ranges; give the inputs that matter least a single value",
    "es gibt mehr als {most_ranges} Bereiche; den unwichtigsten Eingaben einen einzelnen Wert geben",
    most_ranges=MOST_RANGES,
)


def design_from(source: SourceFile, files: Files, library: Callable[[], Subject]) -> Design:
    """`library` is called only for a file that needs it."""
    reading = Reading(files)
    design = _read(source, reading, library)
    embedded = Attached({key: file.data for key, file in design.files.items()})
    return replace(design, reread=lambda flip: _read(source, Reading(embedded, flip=flip, kept=reading.kept), library))


def _read(source: SourceFile, reading: Reading, library: Callable[[], Subject]) -> Design:
    parsed = None
    with reading.at(""):
        text = decode(source.data, embedded_name(source), reading.warnings)
        parsed = parse(source.written, text, reading.problems)
    reading.parsed[""] = parsed or Parsed({})
    design = None if parsed is None else _Loader(reading, library).load(source, parsed)
    if design and not reading.problems:
        return design
    if (
        design and not reading.has_too_many_problems
    ):  # impossible geometry among the readable values is reported in the same breath
        try:
            design.at_one_point({})
        except InputError as error:
            # Own temperatures are not settled while there are errors, so their steps may fail for that alone.
            has_scales = any(one.own and is_temperature(one.unit) for one in design.model.symbols.values())
            reading.problems += [
                one for one in error.problems if not (has_scales and one.key.startswith(("step.", "check.")))
            ]
    raise InputError(by_line(reading.problems, reading.parsed, source.written), source.written)


def convention_of(document: Mapping[str, Any], subject: Subject) -> Convention:
    """How a design writes its numbers, whatever else is wrong with it."""
    loader = _Loader(Reading(Attached({})))
    tables = loader.reading.fields(document, "", ("project", "given", "load_case", *subject.tables))
    loader.read_project(tables.get("project", {}))
    loader.settle_numbers(tables)
    return loader.reading.convention


def quoted_numbers(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield from parts_of(value)
    elif isinstance(value, Mapping | list):
        parts = [v for k, v in value.items() if folded(k) not in _WORDS] if isinstance(value, Mapping) else value
        for part in parts:
            yield from quoted_numbers(part)


class _Loader:
    def __init__(self, reading: Reading, library: Callable[[], Subject] = Subject) -> None:
        self.reading, self.library, self.entries = reading, library, Entries(reading)
        self.texts, self.fields = self.entries.texts, dict[str, str]()

    def tables_of(self, document: Mapping[str, Any]) -> dict[str, Any]:
        """Under their proper names. How the file writes its numbers is settled on the way."""
        typed = {folded(name) for name in document}
        subject = Subject() if typed <= {*map(folded, (*_OF_ANY_DESIGN, *OWN_TABLES))} else self.library()
        names = (*_OF_ANY_DESIGN, *subject.tables, *OWN_TABLES)
        keys = {**PROJECT_KEYS, **subject.keys} if typed - {*map(folded, names)} else None
        tables = self.reading.fields(document, "", names, keys)
        self.read_project(tables.get("project", {}))
        self.settle_numbers(tables)
        return tables

    def read_project(self, table: object) -> None:
        entries = self.entries.read_table("project", table, PROJECT_KEYS, ("fields",))
        self.fields = read_fields(self.reading, entries.get("fields", {}))

    def load(self, source: SourceFile, parsed: Parsed) -> Design | None:
        reading = self.reading
        if not self.knows_format(parsed.tables):
            return None
        own = Part(self.tables_of(parsed.tables), parsed, reading.convention)
        parts = with_included(reading, own, source, self.included)
        names = {name for part in parts for name in part.tables}
        for part in (part for part in parts[:-1] if "parts" in part.tables):
            with part.at(reading, "parts"):
                raise BallscrewError(
                    Message(
                        "an included file has no parts; list them in the design itself",
                        "eine eingebundene Datei hat keine Teile; sie im Entwurf selbst auflisten",
                    )
                )
        if "parts" in own.tables and (stray := names - {"format", "project", "revision", "parts", "include"}):
            reading.refuse(
                min(stray),
                Message(
                    "a file with parts holds only their title block; move this into a part",
                    "eine Datei mit Teilen enthält nur deren Schriftfeld; dies in einen Teil verschieben",
                ),
            )
            return None
        is_sheet = own.tables.keys() & {*OWN_TABLES, "parts"} and names <= {*_OF_ANY_DESIGN, *OWN_TABLES}
        merged = self.merged(Subject() if is_sheet else self.library(), parts)

        def assemble(into: Reading, tables: Merged, its_parts: Sequence[Part]) -> Design:
            loader = self if into is reading else _Loader(into)
            loader.texts |= {key: text for key, text in self.texts.items() if key in PROJECT_KEYS}
            return loader.assemble(source, tables, its_parts)

        design = assemble(reading, merged, parts)
        design = replace(design, fields=self.fields, revisions=read_revisions(reading, own.tables.get("revision", [])))
        if "parts" in own.tables:
            read = partial(design_from, library=self.library)
            return replace(design, parts=read_parts(reading, own.tables["parts"], read))
        if len(design.ranges) > MOST_RANGES:
            reading.refuse(design.ranges[MOST_RANGES].key, _TOO_MANY_RANGES)
        if reading.problems or reading.flip:  # a load case is read again by itself
            return design
        cases = CaseReader(reading, design, merged, parts, assemble).cases()
        for case in (case for case in cases if len(case.design.ranges) > MOST_RANGES):
            reading.refuse(case.where, _TOO_MANY_RANGES)
        return replace(design, cases=cases)

    def merged(self, subject: Subject, parts: Sequence[Part]) -> Merged:
        own = {name: table for name, table in parts[-1].tables.items() if name in (*subject.tables, "project")}
        merged = Merged(subject, own).copy()
        for part in parts[:-1]:
            merged.add(
                self.reading, part, {name: table for name, table in part.tables.items() if name in subject.tables}
            )
            if isinstance(project := part.tables.get("project"), Mapping):
                shared = {name: typed for name, typed in project.items() if folded(name) not in _OF_THE_FILE}
                merged.add(self.reading, part, {"project": shared})
        if any(path[0] == "project" for path in merged.origins) and not self.reading.problems:
            self.read_project(merged.tables["project"])
        return merged

    def assemble(self, source: SourceFile, merged: Merged, parts: Sequence[Part]) -> Design:
        reading, entries, subject = self.reading, self.entries, merged.subject
        reading.origins = merged.origins
        subject.read(entries, merged.tables)
        own = self.read_own(subject.model, parts)
        own.model.accepted = {}
        for part in parts:
            with part.at(reading, ""):
                own.model.accepted |= read_accepted(reading, part.tables.get("accept", []))
        logo = None
        if self.texts.get("project.logo"):
            with reading.at("project.logo"):
                logo = read_picture(reading.open("project.logo", self.texts["project.logo"], LOGO_BYTES))
        return Design(
            source=source,
            texts=self.texts,
            model=own.model,
            given={**entries.given, **own.given, **own.named_rows.given},  # type: ignore[dict-item]
            rows=entries.rows | own.rows,
            listed=entries.listed,
            files=reading.embedded,
            logo=logo,
            convention=reading.convention,
            raised=tuple(reading.warnings),
            subject=subject,
            unreadable=frozenset(reading.unreadable - {""}),
            tables=reading.tables,
            inserts=own.inserts,
            parsed=reading.parsed,
        )

    def included(self, document: Mapping[str, Any]) -> tuple[Mapping[str, Any], Convention]:
        """A shared file is read alike wherever it is included, so its numbers follow its own [project] alone."""
        loader = _Loader(self.reading, library=self.library)
        return (
            (loader.tables_of(document), self.reading.convention)
            if loader.knows_format(document)
            else ({}, Convention())
        )

    def read_own(self, model: Model, parts: Sequence[Part]) -> OwnReader:
        tables = parts[-1].tables

        def attempt(own_tables: Mapping[str, Any], warnings: list[WarningText]) -> OwnReader:
            known = self.reading.problems[:1] if parts[-1].parsed.unread else []
            own = OwnReader(model.copy(), replace(self.reading, problems=known, warnings=warnings, unreadable=set()))
            own.of_the_library = self.entries.inputs
            own.read([*parts[:-1], replace(parts[-1], tables=own_tables)])
            return own

        own = attempt(tables, [])
        if own.reading.problems and (former := with_former_units(tables))[1]:
            own = second if not (second := attempt(*former)).reading.problems else own
        self.reading.problems += own.reading.problems
        self.reading.warnings += own.reading.warnings
        self.reading.unreadable |= own.reading.unreadable
        return own

    def knows_format(self, document: Mapping[str, Any]) -> bool:
        stated = next((str(value) for name, value in document.items() if folded(name) == "format"), str(FORMAT))
        if stated.removesuffix(".0") == str(FORMAT):
            return True
        newer = stated.isascii() and stated.isdigit() and len(stated) < 9 and int(stated) > FORMAT
        self.reading.refuse(
            "format",
            Message(
                "format {stated} is newer than this version reads (format {format}); update ballscrew-doc",
                "Format {stated} ist neuer, als diese Version lesen kann (Format {format}); ballscrew-doc "
                "aktualisieren",
                stated=stated,
                format=FORMAT,
            )
            if newer
            else Message(
                "{stated} is not a format; write format = {format}",
                "{stated} ist kein Format; format = {format} schreiben",
                stated=quoted(stated),
                format=FORMAT,
            ),
        )
        return False

    def settle_numbers(self, tables: Mapping[str, Any]) -> None:
        stated = self.texts.get("project.decimal", "").lower()
        if stated and stated not in _DECIMAL_MARKS:
            self.reading.refuse(
                "project.decimal",
                Message(
                    '{stated} is no decimal mark; write "." or ","',
                    '{stated} ist kein Dezimalzeichen; "." oder "," schreiben',
                    stated=quoted(stated),
                ),
            )
        given = tables.get("given")
        values = [
            *(
                table
                for name, table in tables.items()
                if name not in ("format", "project", "accept", "revision", "parts", *OWN_TABLES)
            ),
            *(given.values() if isinstance(given, Mapping) else ()),
        ]
        german = self.texts.get("project.language") == "de"
        self.reading.convention = Convention.settle(
            _DECIMAL_MARKS.get(stated), marks_shown(quoted_numbers(values)), german
        )
