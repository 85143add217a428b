"""The files that a sheet includes, and which of their entries it takes."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from ...core.errors import BallscrewError, InputError, Problem
from ...core.formulas.parse import FUNCTION_NAMES, NAME
from ...core.message import Message
from ..files.decoding import decode
from ..files.limits import DESIGN_BYTES, INCLUDED_FILES
from ..files.parsed import Parsed
from ..files.sources import SourceFile
from ..forms import parse
from ..reading import Reading
from ..values.keys import read_text
from ..values.numbers import Convention
from .entries import Entry, Part

# From a file's document: its tables under their proper names, and how it writes numbers.
Opener = Callable[[Mapping[str, Any]], tuple[Mapping[str, Any], Convention]]


def with_included(reading: Reading, design: Part, source: SourceFile, opened: Opener) -> list[Part]:
    """Each file once, ahead of the first that includes it."""
    parts: dict[str, Part] = {}

    def visit(part: Part, chain: Sequence[SourceFile]) -> None:
        listed = part.tables.get("include", [])
        for typed in (listed if isinstance(listed, list) else [listed])[: INCLUDED_FILES + 1]:
            with part.at(reading, "include"):
                path = part.beside(read_text(typed))
                if path in parts:
                    continue
                if sum(key.startswith("include:") for key in reading.embedded) >= INCLUDED_FILES:
                    raise BallscrewError(
                        Message(
                            "more than {included_files} files are included; join some",
                            "es sind mehr als {included_files} Dateien eingebunden; einige zusammenfassen",
                            included_files=INCLUDED_FILES,
                        )
                    )
                file = reading.open(f"include:{path}", path, DESIGN_BYTES)
                if any(file.data == earlier.data for earlier in chain):
                    circle = " → ".join(one.name for one in (*chain, file))
                    raise BallscrewError(
                        Message(
                            "the files include each other in a circle: {circle}; remove one include",
                            "die Dateien binden einander im Kreis ein: {circle}; ein include entfernen",
                            circle=circle,
                        )
                    )
                visit(_read(reading, file, opened), [*chain, file])
        parts[part.path] = part

    visit(design, [source])
    return list(parts.values())


def _read(reading: Reading, file: SourceFile, opened: Opener) -> Part:
    problems: list[Problem] = []
    parsed = parse(file.name, decode(file.data, file.name, reading.warnings), problems)
    if parsed is None or problems:
        raise InputError(problems, file.written)
    found: tuple[Mapping[str, Any], Convention] = {}, reading.convention
    reading.parsed[file.written] = parsed
    with Part({}, Parsed({}), Convention(), file.written).at(reading, ""):
        found = opened(parsed.tables)
    return Part(found[0], parsed, found[1], file.written)


def taken(entries: Sequence[Entry], known: Collection[str]) -> list[Entry]:
    """A shared file holds more than one sheet needs. Its values and functions count where something uses them.

    Its steps count too where the sheet has all that they need.
    """

    def is_there(name: str, entry: Entry) -> bool:
        return name in known or (name.lower() in FUNCTION_NAMES and name not in entry.values_needed)

    optional = [entry for entry in entries if entry.part.path and entry.kind in ("given", "step")]
    by_name = {name: entry for entry in optional for name in entry.names}
    declared = {name for entry in entries for name in entry.names}
    lacking = {e for e in optional if not all(name in declared or is_there(name, e) for name in e.needs)}
    while more := {e for e in optional if e not in lacking and any(by_name.get(name) in lacking for name in e.needs)}:
        lacking |= more
    spare = {e for e in optional if e.kind == "given" or "arguments" in e.fields or e in lacking}
    kept = [entry for entry in entries if entry not in spare]
    wanted = {name for entry in kept for name in (*entry.needs, *entry.names, *_in_words(entry))}
    if any("row" in one.fields or re.search(r"""\[ *["']""", " ".join(one.formulas)) for one in entries):
        wanted.update(name for entry in spare if _is_a_list_of_words(entry) for name in entry.names)
    while more := {entry for entry in spare if wanted.intersection(entry.names)}:
        spare -= more
        wanted.update(name for entry in more for name in entry.needs)
    return [entry for entry in entries if entry not in spare]


def _is_a_list_of_words(entry: Entry) -> bool:
    typed = entry.fields.get("value")
    return isinstance(typed, list) and all(isinstance(one, str) and re.match(r"\s*[^\W\d]", one) for one in typed)


def _in_words(entry: Entry) -> list[str]:
    marked = re.findall(r"\$([^$]+)\$", entry.text("text") + entry.text("caption"))
    return [entry.text("before"), *entry.quoted_values, *re.findall(NAME, " ".join(marked))]
