"""A design file becomes a Design, or all of its errors come at once."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..core.errors import InputError, quoted
from ..core.model.model import Model
from ..core.words.warnings import WarningText
from .accepted import read_accepted
from .design import Design
from .entries import Entries
from .files.decoding import decode
from .files.limits import LOGO_BYTES
from .files.pictures import read_picture
from .files.sources import Attached, Files, SourceFile
from .files.toml_file import read_toml
from .own.entries import Part
from .own.former_units import with_former_units
from .own.includes import with_included
from .own.reader import OwnReader
from .reading import Reading
from .subject import Subject
from .values.keys import FORMAT, OWN_TABLES, PROJECT_KEYS
from .values.numbers import Convention, marks_shown
from .values.spelling import folded

_WORDS = {folded(name) for name in ("name", "source", "designation", "file", "toleranceclass", "ratingbasis")}
_DECIMAL_MARKS = {".": ".", ",": ",", "point": ".", "dot": ".", "punkt": ".", "comma": ",", "komma": ","}
_OF_ANY_DESIGN = ("format", "project", "accept")


def design_from(source: SourceFile, files: Files, library: Callable[[], Subject]) -> Design:
    """`library` is called only for a file that needs it."""
    reading = Reading(files)
    design = _read(source, reading, library)
    embedded = Attached({key: file.data for key, file in design.files.items()})
    return replace(design, reread=lambda flip: _read(source, Reading(embedded, flip=flip, kept=reading.kept), library))


def _read(source: SourceFile, reading: Reading, library: Callable[[], Subject]) -> Design:
    document, text = None, ""
    with reading.at(""):
        text = decode(source.data, "design.toml", reading.warnings)
        document = read_toml(text, reading.problems)
    design = None if document is None else _Loader(reading, text).load(source, document, library)
    if design and not reading.problems:
        return design
    if (
        design and not reading.has_too_many_problems
    ):  # impossible geometry among the readable values is reported in the same breath
        try:
            design.calculate()
        except InputError as error:
            reading.problems += error.problems
    raise InputError(reading.problems, source.written)


def convention_of(document: Mapping[str, Any], subject: Subject) -> Convention:
    """How a design writes its numbers, whatever else is wrong with it."""
    loader = _Loader(Reading(Attached({})))
    tables = loader.reading.fields(document, "", ("project", "given", *subject.tables))
    loader.entries.read_table("project", tables.get("project", {}), PROJECT_KEYS)
    loader.settle_numbers(tables, subject)
    return loader.reading.convention


def _quoted_numbers(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Mapping | list):
        parts = [v for k, v in value.items() if folded(k) not in _WORDS] if isinstance(value, Mapping) else value
        for part in parts:
            yield from _quoted_numbers(part)


class _Loader:
    def __init__(self, reading: Reading, text: str = "") -> None:
        self.reading, self.text, self.entries = reading, text, Entries(reading)
        self.texts = self.entries.texts

    def load(self, source: SourceFile, document: Mapping[str, Any], library: Callable[[], Subject]) -> Design | None:
        reading, entries = self.reading, self.entries
        if not self.knows_format(document):
            return None
        typed = {folded(name) for name in document}
        is_sheet = typed & {*OWN_TABLES} and typed <= {*_OF_ANY_DESIGN, *OWN_TABLES}
        subject = Subject() if is_sheet else library()
        names = (*_OF_ANY_DESIGN, *subject.tables, *OWN_TABLES)
        tables = reading.fields(document, "", names, {**PROJECT_KEYS, **subject.keys} if typed - set(names) else None)
        if tables.keys() & OWN_TABLES and not tables.keys() & subject.tables.keys():
            subject = Subject()
        entries.read_table("project", tables.get("project", {}), PROJECT_KEYS)
        self.settle_numbers(tables, subject)
        subject.read(entries, tables)
        design = Part(tables, self.text, reading.convention)
        own = self.read_own(subject.model, with_included(reading, design, source, self.included))
        own.model.accepted = read_accepted(reading, tables.get("accept", []))
        logo = None
        if self.texts.get("project.logo"):
            with reading.at("project.logo"):
                logo = read_picture(reading.open("project.logo", self.texts["project.logo"], LOGO_BYTES))
        return Design(
            source=source,
            texts=self.texts,
            model=own.model,
            given={**entries.given, **own.given},  # type: ignore[dict-item]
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
        )

    def included(self, document: Mapping[str, Any]) -> tuple[Mapping[str, Any], Convention]:
        """A shared file is read alike wherever it is included, so its numbers follow its own [project] alone."""
        loader = _Loader(self.reading)
        if not loader.knows_format(document):
            return {}, Convention()
        tables = self.reading.fields(document, "", ("format", "project", *OWN_TABLES))
        keys = {
            path: PROJECT_KEYS[path]
            for path in ("project.title", "project.revision", "project.language", "project.decimal")
        }
        loader.entries.read_table("project", tables.get("project", {}), keys)
        loader.settle_numbers(tables, Subject())
        return tables, self.reading.convention

    def read_own(self, model: Model, parts: Sequence[Part]) -> OwnReader:
        tables = parts[-1].tables

        def attempt(own_tables: Mapping[str, Any], warnings: list[WarningText]) -> OwnReader:
            own = OwnReader(model.copy(), replace(self.reading, problems=[], warnings=warnings, unreadable=set()))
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
            f"format {stated} is newer than this version reads (format {FORMAT}); update ballscrew-doc"
            if newer
            else f"{quoted(stated)} is not a format; write format = {FORMAT}",
        )
        return False

    def settle_numbers(self, tables: Mapping[str, Any], subject: Subject) -> None:
        stated = self.texts.get("project.decimal", "").lower()
        if stated and stated not in _DECIMAL_MARKS:
            self.reading.refuse("project.decimal", f'{quoted(stated)} is no decimal mark; write "." or ","')
        given = tables.get("given")
        values = [
            *(tables.get(name) for name in subject.tables),
            *(given.values() if isinstance(given, Mapping) else ()),
        ]
        german = self.texts.get("project.language") == "de"
        self.reading.convention = Convention.settle(
            _DECIMAL_MARKS.get(stated), marks_shown(_quoted_numbers(values)), german
        )
