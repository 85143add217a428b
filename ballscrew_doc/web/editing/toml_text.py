"""Changes to a design's text that keep its comments and its order.

tomlkit gets one table at a time. Given the whole file, it takes the comment above a header for the end of the table
before it, and new keys and rows land on the wrong side of that comment.
"""

import re
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import tomlkit
from tomlkit.items import Comment, InlineTable, Trivia

from ...design.files.toml_file import with_keys_quoted
from ...design.values.spelling import folded

Route = tuple[str | int, ...]  # a number is a row, counted from 0
_GONE: Route = (-1,)


def route_of(key: str) -> Route:
    """duty.phase[2].force is ("duty", "phase", 1, "force")."""
    return tuple(int(row) - 1 if row else name for row, name in re.findall(r"\[([1-9][0-9]{0,4})\]|([^.\[]+)", key))


def name_in(table: Iterable[str], name: str, exactly: bool = False) -> str | None:
    """How the table spells this key."""
    names = list(table)
    return name if name in names else next((n for n in names if not exactly and folded(n) == folded(name)), None)


def entry_at(document: Any, route: Route) -> Any:
    for depth, step in enumerate(route):
        if isinstance(step, int):
            rows = [document] if isinstance(document, Mapping) else document
            document = rows[step] if isinstance(rows, list) and step < len(rows) else None
        elif isinstance(document, Mapping) and (name := name_in(document, step, _is_own_name(route, depth))):
            document = document[name]
        else:
            return None
    return document


def _is_own_name(route: Route, depth: int) -> bool:
    return depth == 1 and route[0] == "given"  # there D and d are two values


def _parsed(text: str) -> dict[str, Any] | None:
    try:
        return tomllib.loads(text)
    except ValueError:
        return None


@dataclass(eq=False)
class _Section:
    route: Route
    above: str  # blank lines, and the comments that introduce it
    header: str
    body: str = ""
    former: Route = ()  # of one that is gone, and has left its comments

    def starts(self, route: Route) -> bool:
        return _same(route[: len(self.route)], self.route)


def _same(one: Route, other: Route) -> bool:
    return len(one) == len(other) and all(
        a == b or (not _is_own_name(one, depth) and folded(str(a)) == folded(str(b)))
        for depth, (a, b) in enumerate(zip(one, other, strict=True))
    )


def _sections(text: str) -> list[_Section]:
    sections, lines, counts = [_Section((), "", "")], list[str](), dict[Route, int]()
    for line in re.findall(r"[^\n]*\n", text if text.endswith("\n") or not text else text + "\n"):
        table: Any = _parsed(line) if line.lstrip().startswith("[") else None
        if not table or _parsed("".join(lines)) is None:  # the latter inside a long string or list
            lines.append(line)
            continue
        start = len(lines)
        while start and lines[start - 1].lstrip().startswith("#") and not re.search("'''|\"\"\"", lines[start - 1]):
            start -= 1
        while start and not lines[start - 1].strip():
            start -= 1
        route: Route = ()
        while table and isinstance(table, dict):
            route += (counts[route],) if route in counts else ()  # [load_case.screw] belongs to the last case
            [(name, table)] = table.items()
            route += (name,)
        if table:
            counts[route] = counts.get(route, -1) + 1
            route += (counts[route],)
        sections[-1].body = "".join(lines[:start])
        sections.append(_Section(route, "".join(lines[start:]), line))
        lines = []
    sections[-1].body = "".join(lines)
    return sections


class TomlText:
    def __init__(self, text: str, order: Sequence[str] = ()) -> None:
        """A new table takes its place by `order`."""
        self.order = [folded(name) for name in order]
        self.sections = _sections(text if _parsed(text) is not None else "\n".join(with_keys_quoted(text.split("\n"))))

    def __str__(self) -> str:
        return "".join(section.above + section.header + section.body for section in self.sections)

    def put(self, route: Route, parts: Mapping[str, str]) -> None:
        """`parts` are the value and such as its source, in TOML. An empty one is removed, and any other stays.

        Rows and tables are added as they are needed.
        """
        section, body, table = self._table(route, create=True)
        if len(section.route) == len(route):  # the value is written as a table of its own
            _put_parts(body, parts)
        else:
            name = name_in(table, str(route[-1]), _is_own_name(route, len(route) - 1)) or str(route[-1])
            old, filled = table.get(name), {part: literal for part, literal in parts.items() if literal}
            is_replaced = isinstance(old, InlineTable) and (set(old) <= set(parts) or parts.get("value", "")[:1] == "{")
            if isinstance(old, Mapping) and not is_replaced:
                _put_parts(old, parts)
            elif [*filled] == ["value"]:
                table[name] = tomlkit.value(filled["value"])
            else:
                filled = filled if "value" in filled else {"value": tomlkit.item(old).as_string(), **filled}
                table[name] = tomlkit.value(f"{{ {', '.join(f'{part} = {one}' for part, one in filled.items())} }}")
        section.body = body.as_string()

    def remove(self, route: Route) -> None:
        """A key, a row, a list or a table."""
        self._list_a_lone_row(route)
        for section in [one for one in self.sections[1:] if _same(one.route[: len(route)], route)]:
            self._drop(section)
        section, body, table = self._table(route, create=False)
        last = route[-1]
        if isinstance(table, list) and isinstance(last, int) and last < len(table):
            del table[last]
            section.body = body.as_string()
            if not table:
                self.remove(route[:-1])
        elif isinstance(last, int):
            self.sections = _sections(str(self))  # the later rows move up
        elif isinstance(table, Mapping) and (name := name_in(table, last, _is_own_name(route, len(route) - 1))):
            _remove_key(table, name)
            section.body = body.as_string()
            # Even with nothing but comments, [duty.motion] would count as a second duty.
            is_idle = not body and (len(section.route) > 1 or not section.body.strip())
            if is_idle and section.route and isinstance(section.route[-1], str):
                section.above += section.body
                self._drop(section)

    def _drop(self, section: _Section) -> None:
        """The comments above it stay, for the next row or for a table that takes its place."""
        at = self.sections.index(section)
        following = self.sections[at + 1] if at + 1 < len(self.sections) else None
        if not section.above.strip():
            del self.sections[at]
            return
        if following and isinstance(section.route[-1], int) and _same(following.route[:-1], section.route[:-1]):
            following.above = following.above.lstrip("\n")
        self.sections[at] = _Section(_GONE, section.above, "", former=section.route)

    def _list_a_lone_row(self, route: Route) -> None:
        """One row may be written as a plain table. It becomes a list once a row is named."""
        for depth in (depth for depth, step in enumerate(route) if isinstance(step, int)):
            for section in (one for one in self.sections if _same(one.route, route[:depth])):
                section.header = re.sub(r"\[[^\]]*\]", r"[\g<0>]", section.header, count=1)
                section.route += (0,)

    def _table(self, whole: Route, create: bool) -> tuple[_Section, Any, Any]:
        """The section that holds this entry, its parsed body, and the entry's table within that."""
        route = whole[:-1]
        self._list_a_lone_row(whole)
        section = max((one for one in self.sections if one.starts(whole)), key=lambda one: len(one.route))
        body, rest = tomlkit.parse(section.body), route[len(section.route) :]
        if create and rest and entry_at(body, rest[:1]) is None:
            section = self._add(route)
            body, rest = tomlkit.parse(section.body), ()
        table: Any = body
        for step, following in zip(rest, (*rest[1:], ""), strict=False):
            while create and entry_at(table, (step,)) is None:
                new = tomlkit.array() if isinstance(following, int) else tomlkit.inline_table()
                table.append(new) if isinstance(step, int) else table.update({step: new})
            table = entry_at(table, (step,))
        return section, body, table

    def _add(self, route: Route) -> _Section:
        is_row = isinstance(route[-1], int)
        names = route[:-1] if is_row else route
        needed = [names[: depth + 1] for depth, step in enumerate(names) if isinstance(step, int)]
        needed += [(*names, int(route[-1]) - 1)] if is_row and route[-1] else []
        if not all(any(_same(one.route, row) for one in self.sections) for row in needed):
            raise ValueError("a row can only follow the last")

        def rank(of: Route) -> int:
            return self.order.index(name) if (name := folded(str(of[0]))) in self.order else len(self.order)

        spelled, at = [str(name) for name in names], 0
        kin = [(depth, n) for n, one in enumerate(self.sections) for depth in range(1, len(names) + 1)
               if _same(one.route[:depth], names[:depth])]  # fmt: skip
        if kin:
            depth, at = max(kin)
            spelled[:depth] = map(str, self.sections[at].route[:depth])
        else:
            at = max(n for n, one in enumerate(self.sections) if not n or rank(one.route) <= rank(route))
        in_header = (typed for typed, name in zip(spelled, names, strict=True) if isinstance(name, str))
        header = ".".join(tomlkit.key(name).as_string() for name in in_header)
        above = "\n" if at or self.sections[0].body.strip() else ""
        section = _Section(route, above, f"[[{header}]]\n" if is_row else f"[{header}]\n")
        if vacant := next((one for one in self.sections if _same(one.former, route)), None):
            section.above, self.sections[self.sections.index(vacant)] = vacant.above, section
        else:
            self.sections.insert(at + 1, section)
        return section


def _put_parts(table: Any, parts: Mapping[str, str]) -> None:
    for part, literal in parts.items():
        name = name_in(table, part)
        if literal and (not name or table[name] != tomlkit.value(literal)):
            table[name or part] = tomlkit.value(literal)
        elif name and not literal:
            del table[name]


def _remove_key(table: Any, name: str) -> None:
    """A comment at the end of its line stays as a line of its own."""
    lines = table.body if isinstance(table, tomlkit.TOMLDocument) else []
    at = next((n for n, (key, item) in enumerate(lines) if key and key.key == name and item.trivia.comment), None)
    comment = "" if at is None else lines[at][1].trivia.comment
    del table[name]
    if at is not None:
        lines[at] = (None, Comment(Trivia(comment=comment, trail="\n")))
