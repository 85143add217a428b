"""The blocks of a Markdown file become the tables that its TOML form would have."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ...core.errors import MOST_PROBLEMS, BallscrewError, Problem, suggesting
from ...core.message import Message
from ..files.limits import OWN_ENTRIES, PROSE_CHARACTERS, SUGGESTIONS
from ..files.parsed import Parsed
from ..files.toml_file import listed_tables, read_toml
from ..files.toml_lines import lines_of_keys, names_of_entry
from ..values.keys import OWN_FIELDS
from ..values.spelling import folded
from .blocks import Block, blocks_of
from .lines import Statement, statements_in
from .statements import Read, names_declared, read_statement

_MOST_STATEMENTS = 4 * OWN_ENTRIES

_NO_CALCULATION = Message(
    "it has no calculation; put the statements between a line with ```calc and a line with ```",
    "die Datei enthält keine Rechnung; die Anweisungen zwischen eine Zeile mit ```calc und eine Zeile mit ``` setzen",
)


@dataclass
class _Sheet:
    problems: list[Problem]
    tables: dict[str, Any] = field(default_factory=dict)
    order: list[str] = field(default_factory=list)
    lines: dict[str, int] = field(default_factory=dict)
    unread: set[str] = field(default_factory=set)
    with_units: list[tuple[int, Read]] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)  # the title is the first

    def refuse(self, line: int, message: str) -> None:
        self.problems.append(Problem(Message("line {line}", "Zeile {line}", line=line), message))

    def add(self, kind: str, fields: Any, line: int) -> None:
        listed = self.tables.setdefault(kind, [])
        if isinstance(fields, dict) and self.sections[1:] and "section" in OWN_FIELDS[kind] and "before" not in fields:
            fields.setdefault("section", self.sections[-1])
        elif isinstance(fields, dict) and kind in ("text", "figure", "plot") and "before" not in fields:
            fields.setdefault("section", "")
        listed.append(fields)
        self.order.append(kind)
        self.lines[f"{kind}[{len(listed)}]"] = line
        for key in names_of_entry(kind, len(listed), fields):
            self.lines.setdefault(key, line)

    def heading(self, block: Block) -> None:
        count = sum(
            re.fullmatch(rf"{re.escape(block.text)}(?: \(\d+\))?", one) is not None for one in self.sections[1:]
        )
        self.sections.append(f"{block.text} ({count + 1})" if count else block.text)

    def words(self, block: Block) -> None:
        last = self.tables["text"][-1] if self.order[-1:] == ["text"] else None
        is_ours = isinstance(last, _Words) and last["section"] == "".join(self.sections[1:][-1:])
        if last and is_ours and len(last["text"]) + len(block.text) < PROSE_CHARACTERS - 2:
            last["text"] += f"\n\n{block.text}"
        else:
            self.add("text", _Words(text=block.text), block.line)

    def statement(self, statement: Statement, declared: Collection[str]) -> None:
        line = statement[0].number
        try:
            with suggesting(len(self.problems) < SUGGESTIONS):
                read = read_statement(statement, declared)
            if clash := _clash(read, declared) or _clash(read, read.local):
                raise BallscrewError(clash)
        except BallscrewError as error:
            self.refuse(line, str(error))
            self.unread.update(names_declared(statement))
            return
        self.with_units += [(line, read)] if read.literals else []
        for fields in read.entries:
            if read.kind == "given":
                self.merge({"given": {fields.pop("symbol"): fields}}, lambda key: line)
            else:
                self.add(read.kind, fields, line)

    def merge(
        self, tables: Mapping[str, Any], line_of: Callable[[str], int], into: Any = None, where: str = ""
    ) -> None:
        into = self.tables if into is None else into
        for name, typed in tables.items():
            key = f"{where}.{name}".lstrip(".")
            name = name.lower() if key.lower() in ("given", "project") else name
            known, is_a_table = into.get(name), isinstance(typed, dict) and where.lower() != "given"
            if is_a_table and (known is None or isinstance(known, dict)):
                self.lines.setdefault(key, line_of(key))
                self.merge(typed, line_of, into.setdefault(name, {}), key)
            elif known is None or (isinstance(known, list) and isinstance(typed, list) and where.lower() != "given"):
                into[name] = typed if known is None else [*known, *typed]
                self.lines.setdefault(key, line_of(key))
            else:
                earlier = (
                    Message(" in line {line}", " in Zeile {line}", line=self.lines[key]) if key in self.lines else ""
                )
                self.refuse(
                    line_of(key),
                    Message(
                        "{name} is given{earlier} already; remove one",
                        "{name} ist schon{earlier} angegeben; eine Angabe entfernen",
                        name=key.removeprefix("given."),
                        earlier=earlier,
                    ),
                )

    def toml(self, block: Block) -> None:
        slips: list[Problem] = []
        tables = read_toml(block.text, slips)
        for slip in slips:
            self.refuse(block.line + int(slip.key.removeprefix("line ") or 1) - 1, slip.message)
        if tables is None:
            self.unread.add("")
            return
        own = {folded(name): tables.pop(name) for name in list(tables) if folded(name) in OWN_FIELDS.keys() - {"given"}}
        before = {key: len(rows) for key, rows in _lists_in(self.tables)}
        lines = dict(lines_of_keys(block.text, block.line))
        self.merge(tables, lambda key: lines.get(key, block.line))
        self.lines = dict(lines_of_keys(block.text, block.line, before)) | self.lines
        entries = {kind: iter(typed if isinstance(typed, list) else [typed]) for kind, typed in own.items()}
        kinds = [kind for kind in map(folded, listed_tables(block.text)) if kind in entries]
        for kind, fields in (*((kind, next(entries[kind], None)) for kind in kinds), *_rest(entries)):
            if fields is not None:
                self.add(kind, fields, self.lines.get(f"{kind}[{len(self.tables.get(kind, ())) + 1}]", block.line))


class _Words(dict[str, str]):
    """A text that the next paragraph may join."""


def _rest(entries: Mapping[str, Iterator[Any]]) -> Iterator[tuple[str, Any]]:
    return ((kind, fields) for kind, left in entries.items() for fields in left)


def _lists_in(tables: Mapping[str, Any], where: str = "") -> Iterator[tuple[str, list[Any]]]:
    for name, typed in tables.items():
        if isinstance(typed, list):
            yield f"{where}{name}", typed
        elif isinstance(typed, dict) and name != "given":
            yield from _lists_in(typed, f"{where}{name}.")


def _clash(read: Read, declared: Collection[str]) -> str | None:
    return next(filter(None, (literal.clash_with(declared) for literal in read.literals)), None)


def read_markdown(text: str, problems: list[Problem]) -> Parsed | None:
    if (blocks := blocks_of(text, problems)) is None:
        return None
    statements = {block: statements_in(block.text, block.line) for block in blocks if block.kind == "calc"}
    if not any(statements.values()) and not any(block.kind == "toml" for block in blocks):
        problems.append(Problem("", _NO_CALCULATION))
        return None
    if max(sum(map(len, statements.values())), len(blocks)) > _MOST_STATEMENTS:
        problems.append(
            Problem(
                "",
                Message(
                    "it has more than {most_statements} statements or paragraphs; split it",
                    "die Datei hat mehr als {most_statements} Anweisungen oder Absätze; bitte aufteilen",
                    most_statements=_MOST_STATEMENTS,
                ),
            )
        )
        return None
    declared = {name for each in statements.values() for one in each for name in names_declared(one)}
    sheet = _Sheet(problems)
    for block in blocks:
        if block.kind == "picture":
            sheet.add("figure", {"file": block.file, "caption": block.text}, block.line)
        elif block.kind == "calc":
            for statement in statements[block]:
                sheet.statement(statement, declared)
        else:
            {"heading": sheet.heading, "words": sheet.words, "toml": sheet.toml}[block.kind](block)
    if "" in sheet.unread or len(problems) > MOST_PROBLEMS:
        return None
    project = sheet.tables.setdefault("project", {})
    if sheet.sections and isinstance(project, dict) and "title" not in map(folded, project):
        project["title"] = sheet.sections[0]

    def clashes(names: Collection[str]) -> list[Problem]:
        return [
            Problem(Message("line {line}", "Zeile {line}", line=line), clash)
            for line, read in sheet.with_units
            if (clash := _clash(read, names))
        ]

    tables: dict[str, Any] = ({"given": {}} if any(statements.values()) else {}) | sheet.tables
    return Parsed(tables, sheet.order, lines=sheet.lines, unread=sheet.unread, clashes=clashes)
