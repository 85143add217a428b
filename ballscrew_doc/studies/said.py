"""A study calculates many like designs, and gives each kind of warning once."""

import re
from collections.abc import Iterable, Iterator

from ..core.words.text import Text


class Said:
    def __init__(self, warnings: Iterable[Text]) -> None:
        self._kinds = set(map(_kind, warnings))

    def new(self, warnings: Iterable[Text]) -> Iterator[Text]:
        for warning in warnings:
            if _kind(warning) not in self._kinds:
                self._kinds.add(_kind(warning))
                yield warning


def _kind(warning: Text) -> str:
    return re.sub(r"[-+−]?[0-9][0-9.e+-]*", "", warning.plain())
