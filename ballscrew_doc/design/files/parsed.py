"""The tables of a design file, in whichever form it was written."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...core.errors import Problem
from ...core.message import Message


@dataclass(frozen=True)
class Parsed:
    tables: Mapping[str, Any]
    order: Sequence[str] = ()  # the kinds of its entries, as they follow each other
    # The rest is of Markdown alone.
    lines: Mapping[str, int] = field(default_factory=dict)  # by key
    unread: Collection[str] = ()  # the names whose statements are reported as wrong
    clashes: Callable[[Collection[str]], list[Problem]] = lambda names: []  # of its units, with names from elsewhere

    def line_of(self, key: str) -> int | None:
        """Of the key, or else of the table that it stands in."""
        while key and key not in self.lines:
            key = re.sub(r"(?:^|\.)[^.\[]*$|\[[^\[]*$", "", key, count=1)
        return self.lines.get(key) if "." in key or "[" in key or key not in ("given", "step", "check") else None


def by_line(problems: Iterable[Problem], files: Mapping[str, Parsed], design: str) -> list[Problem]:
    """Where a file is Markdown, its errors are named by their lines, in their order. The design's own is under ""."""

    def placed(problem: Problem) -> Problem:
        path = "" if problem.file == design else problem.file
        if not path and problem.key not in files[""].lines:  # a calculation does not know where a step is from
            path = next((other for other, file in files.items() if problem.key in file.lines), path)
        if (line := files[path].line_of(problem.key) if path in files else None) is None:
            return problem
        is_a_statement = re.fullmatch(r"(?:step|check|claim|plot|figure|text)[.\[].*|given\.[^.]*", problem.key)
        return Problem(
            Message("line {line}", "Zeile {line}", line=line),
            problem.message
            if is_a_statement
            else Message("{key}: {message}", "{key}: {message}", key=problem.key, message=problem.message),
            path,
        )

    def place(problem: Problem) -> tuple[bool, int]:
        line = re.fullmatch(r"line (\d+)", problem.key)
        return problem.file not in ("", design), int(line[1]) if line else 0

    if not any(file.lines or file.unread for file in files.values()):
        return list(problems)
    return sorted(map(placed, problems), key=place)
