"""The tables of a design file, in whichever form it was written."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from ...core.errors import Problem
from ...core.message import Message, listed_with
from .toml_lines import lines_in


@dataclass(frozen=True)
class Parsed:
    tables: Mapping[str, Any]
    order: Sequence[str] = ()  # the kinds of its entries, as they follow each other
    toml: str = ""  # its text, in which lines are looked for only once there is an error
    # The rest is of Markdown alone.
    lines: Mapping[str, int] = field(default_factory=dict)  # by key
    unread: Collection[str] = ()  # the names whose statements are reported as wrong
    clashes: Callable[[Collection[str]], list[Problem]] = lambda names: []  # of its units, with names from elsewhere

    @cached_property
    def known_lines(self) -> Mapping[str, int]:
        if not self.toml:
            return self.lines
        lines = lines_in(self.toml, self.tables)
        return {_loosely(key): line for key, line in lines.items()} | lines

    def line_of(self, key: str) -> int | None:
        """Of the key, or else of the table that it stands in."""
        lines = self.known_lines
        while key and key not in lines and not (self.toml and _loosely(key) in lines):
            key = key[: max(key.rfind("."), key.rfind("["), 0)]
        return None if key in ("given", "step", "check") else lines.get(key) or lines.get(_loosely(key))


def _loosely(key: str) -> str:
    """A key may be typed in another letter case, and with spaces or hyphens."""
    return re.sub(r"[ _-]", "", key).lower()


def by_line(problems: Iterable[Problem], files: Mapping[str, Parsed], design: str) -> list[Problem]:
    """Each error with its line. Those of Markdown are named by it, and follow its order. The design is under ""."""

    def placed(problem: Problem) -> Problem:
        if named := re.fullmatch(r"line (\d+)", problem.key):
            return replace(problem, line=int(named[1]))
        path = "" if problem.file == design else problem.file
        if not path and problem.key not in files[""].known_lines:  # a calculation does not know where a step is from
            path = next((other for other, file in files.items() if problem.key in file.known_lines), path)
        if path not in files or (line := files[path].line_of(problem.key)) is None:
            return problem
        if files[path].toml:
            return replace(problem, file=path or problem.file, line=line)
        is_a_statement = re.fullmatch(r"(?:step|check|claim|plot|figure|text)[.\[].*|given\.[^.]*", problem.key)
        message = problem.message if is_a_statement else listed_with(": ", (problem.key, problem.message))
        return Problem(Message("line {line}", "Zeile {line}", line=line), message, path, line)

    found = [*map(placed, problems)] if files else [*problems]
    if any(file.lines or file.unread for file in files.values()):
        found.sort(key=lambda problem: (problem.file not in ("", design), problem.line))
    return found
