"""The one family of errors that users get to see."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace

from .message import Message, listed_with

MOST_PROBLEMS = 100  # that are shown; a reader may stop looking beyond these
_MOST_COMPARED = 100  # names, picked by the letters that they share with the word
_IS_SUGGESTING = ContextVar("is suggesting", default=True)


class BallscrewError(Exception):
    """Something that the user can fix. The message says what and how."""


class UnitError(BallscrewError):
    """A number or a unit that cannot be read, or does not fit."""


class FormulaError(BallscrewError):
    """A formula that cannot be read or evaluated, or whose dimensions disagree."""


class DimensionError(FormulaError):
    """The dimensions of a formula disagree."""


@dataclass(frozen=True)
class Problem:
    key: str
    message: str
    file: str = ""
    line: int = field(default=0, compare=False)  # in that file, where it is known

    def __str__(self) -> str:
        return listed_with(": ", filter(None, (self.file, self.key, self.message)))

    @property
    def with_line(self) -> str:
        if not self.line or self.key == f"line {self.line}":
            return str(self)
        return str(self) + Message(" (line {line})", " (Zeile {line})", line=self.line)


class InputError(BallscrewError):
    """All that is wrong with one design, at once."""

    def __init__(self, problems: Iterable[Problem], file: str = "") -> None:
        self.problems = tuple(dict.fromkeys(replace(p, file=p.file or file) for p in problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return listed_with("\n", self.shown)

    @property
    def shown(self) -> list[Problem]:
        rest = [
            Problem(
                "",
                Message("there are more errors; fix these first", "es gibt weitere Fehler; zuerst diese beheben"),
                one.file,
            )
            for one in self.problems[MOST_PROBLEMS:]
        ]
        return [*self.problems[:MOST_PROBLEMS], *rest[:1]]


@contextmanager
def suggesting(is_wanted: bool) -> Iterator[None]:
    """Whether `nearest` looks for a name inside the block. Each search goes through all known names."""
    token = _IS_SUGGESTING.set(is_wanted)
    try:
        yield
    finally:
        _IS_SUGGESTING.reset(token)


def _words(name: str) -> set[str]:
    return set(re.split(r"[\W_]+", name))


def with_more_words(word: str, known: Iterable[str]) -> list[str]:
    """For "diameter", these are "nominal_diameter" and "root_diameter"."""
    if not _IS_SUGGESTING.get():
        return []
    typed = _words(word[:80].lower())
    return [name for name in known if typed < _words(name.lower())]


def nearest(word: str, known: Iterable[str]) -> str | None:
    """A name that differs by a slip, or the only one with a word more or less. A far guess would mislead."""
    if not _IS_SUGGESTING.get():
        return None
    from difflib import get_close_matches

    word, folded = word[:80].lower(), {name.lower(): name for name in known}
    letters = Counter(word)
    alike = sorted(folded, key=lambda name: -(letters & Counter(name)).total() / (len(word) + len(name) or 1))
    matches = get_close_matches(word, alike[:_MOST_COMPARED], n=1, cutoff=0.75)
    if with_more_words(word, matches) and len(with_more_words(word, folded)) > 1:
        return None  # the shortest of them is the most alike, but no more likely
    if not matches:
        typed = _words(word)
        matches = [
            name for name in folded if min(len(name), len(word)) > 3 and (typed < _words(name) or _words(name) < typed)
        ]
    return folded[matches[0]] if len(matches) == 1 else None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    match = nearest(word, known)
    return Message("; did you mean {match}?", "; ist {match} gemeint?", match=match) if match else ""


def quoted(typed: object, limit: int = 60) -> str:
    """A user's value inside a message, cut short so that the fix stays in sight."""
    text = str(typed)
    return '"' + (text if len(text) <= limit else text[: limit - 1] + "…") + '"'
