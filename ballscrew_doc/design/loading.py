"""A design file becomes a Design, or all of its errors come at once."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.errors import BallscrewError, InputError, Problem, quoted
from ..core.inputs import Given, Rows
from ..core.model import Model
from ..core.symbols import Choice, Symbol
from ..core.text import Text
from .decoding import decode
from .design import Design
from .files import Files, Folder, SourceFile, read_bytes
from .former_units import with_former_units
from .keys import FORMAT, OWN_FIELDS, PROJECT_KEYS, SCREW_TABLES, Key, read_text, screw_keys
from .limits import DESIGN_BYTES, LOGO_BYTES
from .logo import read_logo
from .numbers import Convention, marks_shown
from .own import OwnReader
from .reading import Reading
from .spelling import folded
from .toml_file import read_toml

if TYPE_CHECKING:
    from .duty import Phases

_WORDS = {folded(name) for name in ("name", "source", "designation", "file", "toleranceclass", "ratingbasis")}
_DECIMAL_MARKS = {".": ".", ",": ",", "point": ".", "dot": ".", "punkt": ".", "comma": ",", "komma": ","}
_NOT_WANTED = {"false", "no", "nein", "falsch"}


def load_design(path: Path, files: Files | None = None) -> Design:
    try:
        data = read_bytes(path, DESIGN_BYTES)
    except BallscrewError as error:
        raise InputError([Problem("", str(error))], str(path)) from None
    return read_design(SourceFile(str(path), data, path), files or Folder(path.parent))


def read_design(source: SourceFile, files: Files) -> Design:
    reading, document = Reading(files), None
    with reading.at(""):
        document = read_toml(decode(source.data, "design.toml", reading.warnings), reading.problems)
    design = None if document is None else _Loader(reading).load(source, document)
    if design and not reading.problems:
        return design
    if design:  # impossible geometry among the readable values is reported in the same breath
        try:
            design.calculate()
        except InputError as error:
            reading.problems += error.problems
    raise InputError(reading.problems, source.written)


def _quoted_numbers(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Mapping | list):
        parts = [v for k, v in value.items() if folded(k) not in _WORDS] if isinstance(value, Mapping) else value
        for part in parts:
            yield from _quoted_numbers(part)


class _Loader:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.texts: dict[str, str] = {}
        self.given: dict[Symbol | Choice, Given] = {}
        self.rows: dict[str, Rows] = {}
        self.phases: Phases | None = None

    def load(self, source: SourceFile, document: Mapping[str, Any]) -> Design | None:
        reading = self.reading
        if not self.knows_format(document):
            return None
        names = ("format", "project", *SCREW_TABLES, *OWN_FIELDS)
        stray = {folded(name) for name in document} - set(names)
        tables = reading.fields(document, "", names, {**PROJECT_KEYS, **screw_keys()} if stray else None)
        self.read_table("project", tables.get("project", {}), PROJECT_KEYS)
        self.settle_numbers(tables)
        has_screw = any(name in tables for name in SCREW_TABLES) or not any(name in tables for name in OWN_FIELDS)
        own = self.read_own(self.read_screw(tables) if has_screw else Model(), tables)
        logo = None
        if self.texts.get("project.logo"):
            with reading.at("project.logo"):
                logo = read_logo(reading.open("project.logo", self.texts["project.logo"], LOGO_BYTES))
        return Design(
            source=source,
            texts=self.texts,
            model=own.model,
            given={**self.given, **own.given},  # type: ignore[dict-item]
            rows=self.rows,
            phases=self.phases,
            files=reading.embedded,
            logo=logo,
            convention=reading.convention,
            warnings=tuple(reading.warnings),
            has_screw=has_screw,
            unreadable=frozenset(reading.unreadable - {""}),
            tables=reading.tables,
        )

    def read_own(self, model: Model, tables: Mapping[str, Any]) -> OwnReader:
        def attempt(own_tables: Mapping[str, Any], warnings: list[Text]) -> OwnReader:
            own = OwnReader(model.copy(), replace(self.reading, problems=[], warnings=warnings, unreadable=set()))
            own.read(own_tables)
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

    def settle_numbers(self, tables: Mapping[str, Any]) -> None:
        stated = self.texts.get("project.decimal", "").lower()
        if stated and stated not in _DECIMAL_MARKS:
            self.reading.refuse("project.decimal", f'{quoted(stated)} is no decimal mark; write "." or ","')
        given = tables.get("given")
        values = [*(tables.get(name) for name in SCREW_TABLES), *(given.values() if isinstance(given, Mapping) else ())]
        german = self.texts.get("project.language") == "de"
        self.reading.convention = Convention.settle(
            _DECIMAL_MARKS.get(stated), marks_shown(_quoted_numbers(values)), german
        )

    def read_table(
        self, where: str, table: object, keys: Mapping[str, Key], more: tuple[str, ...] = ()
    ) -> dict[str, Any]:
        """Read the table's own keys, and hand back the entries named in `more`."""
        names = [path.rpartition(".")[2] for path in keys if path.rpartition(".")[0] == where]
        entries = self.reading.fields(table, where, [*names, *more], keys)
        for name in (name for name in entries if name in names):
            with self.reading.at(f"{where}.{name}"):
                self.read_value(keys[f"{where}.{name}"], entries[name])
        return entries

    def read_value(self, key: Key, typed: object) -> None:
        typed, source = self.reading.with_source(typed, key.path)
        if key.is_text:
            self.texts[key.path] = read_text(typed)
        elif key.path != "requirements.backlash_free" or folded(str(typed)) not in _NOT_WANTED:
            item, given = key.read(typed, self.reading.convention)
            if key.path in PROJECT_KEYS:
                self.texts[key.path] = given.value
            else:
                self.given[item] = replace(given, source=source)
            if isinstance(item, Symbol) and isinstance(typed, str):
                self.reading.doubt(key.path, given.typed, item)

    def read_screw(self, tables: Mapping[str, Any]) -> Model:
        from ..screws import SCREW
        from ..screws.measurement import POINT, x_j
        from .measurement import read_measurement

        for name in (name for name in SCREW_TABLES if name in tables and name != "duty"):
            self.read_table(name, tables[name], screw_keys())
        if "duty" in tables:
            self.read_duty(tables["duty"])
        if "measurement.file" in self.texts:
            with self.reading.at("measurement.file"):
                self.given.update(read_measurement(self.texts["measurement.file"], self.reading).items())
                self.rows[POINT] = Rows(len(self.given[x_j].value))
        return SCREW

    def read_duty(self, table: object) -> None:
        from ..screws import motion
        from ..screws.phases import PHASE
        from .duty import read_duty_file, read_phases

        reading, keys = self.reading, screw_keys()
        entries = self.read_table("duty", table, keys, ("phase", "motion"))
        if len(entries) > 1:
            reading.refuse("duty", f"give only one of file, phase and motion, not {' and '.join(entries)}")
        if "motion" in entries:
            self.read_table("duty.motion", entries["motion"], keys)
            self.rows[PHASE] = motion.ROWS
        if "phase" in entries:
            with reading.at("duty.phase"):
                self.phases = read_phases(entries["phase"], reading)
        if "duty.file" in self.texts:
            with reading.at("duty.file"):
                self.phases = read_duty_file(self.texts["duty.file"], reading)
        if reading.unreadable & {"duty", "duty.phase", "duty.file"}:
            self.phases = None
            reading.unreadable.update(path for path in keys if path.startswith("duty.phase."))
