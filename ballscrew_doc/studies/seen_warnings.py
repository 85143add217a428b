"""A study calculates many like designs, and gives each warning once."""

import re
from collections.abc import Iterable, Iterator

from ..core.words.readings import OtherReading
from ..core.words.warnings import WarningText


class SeenWarnings:
    """Two are the same if they differ in their numbers alone."""

    def __init__(self, warnings: Iterable[WarningText]) -> None:
        self._seen = set(map(_without_numbers, warnings))

    def new(self, warnings: Iterable[WarningText]) -> Iterator[WarningText]:
        for warning in warnings:
            if _without_numbers(warning) not in self._seen:
                self._seen.add(_without_numbers(warning))
                yield warning


def _without_numbers(warning: WarningText) -> tuple[str, bool]:
    words = warning.taken if isinstance(warning, OtherReading) else warning
    return re.sub(r"[-+−]?[0-9][0-9.e+-]*", "", words.plain()), warning.is_open_question
