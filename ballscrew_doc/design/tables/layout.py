"""What a kind of table may hold."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..values.spelling import folded


def words_of(text: str) -> tuple[str, ...]:
    """In alphabetical order. ForceActual has two."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text[:200])
    return tuple(sorted(filter(None, map(folded, re.split(r"[\W_]+", spaced)))))


@dataclass(frozen=True)
class Layout:
    english: Mapping[str, Sequence[str]]  # each column, with its other names
    german: Mapping[str, Sequence[str]]
    texts: Collection[str]  # the columns that hold no quantity
    most_rows: int
    # From the names of the columns that are there: a lower limit, and what to say beyond it.
    fewer_rows: Callable[[Collection[str]], tuple[int, str] | None] = field(default=lambda names: None, kw_only=True)
    unread: Collection[str] = ()  # columns that a user may expect to count
    label: str = ""  # the column that names a row
    additive: Collection[str] = ()  # the columns that a total row sums up
    repeatable: Collection[str] = ()  # may be there several times, or be left unused; see `Table.every`
    by_unit: Mapping[str, Sequence[str]] = field(default_factory=dict)  # the units that name a column on their own
    rivals: Sequence[Collection[str]] = ()  # where one of a group is there, no unit names another
    of_runs: str = ""  # the column whose header may name a run, as "deviation backward" and "run 2" do
    exact: Collection[str] = ()  # the columns that a user names: letter case counts, and they have no other names
    shares_merged_cells: bool = False  # not so where a merged duration could be that of each row or of all

    @cached_property
    def names(self) -> dict[str, str]:
        others = {
            folded(other): name for names in (self.german, self.english) for name in names for other in names[name]
        }
        return others | {folded(name): name for name in self.english if name not in self.exact}

    @cached_property
    def by_words(self) -> dict[tuple[str, ...], str]:
        """A single letter is left out: the F of "total F" could be anything."""
        pairs = [(other, name) for names in (self.german, self.english) for name in names for other in names[name]]
        pairs += [(name, name) for name in self.english if name not in self.exact]
        return {words_of(other): name for other, name in pairs if len(other) > 1}
