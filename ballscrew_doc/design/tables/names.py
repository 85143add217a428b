"""A known name inside a header: in any word order, among words such as "actual", and with a unit after it."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from ...core.errors import UnitError, suggesting
from ...core.formulas.symbols import Symbol
from ...core.units.spelling import other_readings
from ...core.units.unit import unit
from ..values.quantities import fitted_unit, fitting
from .layout import Layout, words_of

_FILLERS = {
    "actual", "act", "measured", "meas", "feedback", "fb", "fbk", "total", "value", "axis", "ist", "istwert",
    "gemessen", "gemessene", "gemessener", "gemessenes", "gesamt", "wert", "achse",
}  # fmt: skip


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    try:
        with suggesting(False):
            unit(text)
    except UnitError:
        return False
    return True


def loosely_named(text: str, layout: Layout) -> str | None:
    words = words_of(text)
    return layout.by_words.get(words) or layout.by_words.get(tuple(word for word in words if word not in _FILLERS))


def _spellings(text: str) -> list[str]:
    """In rad_s the underscore divides, and in kg_m2 it multiplies."""
    if "_" not in text:
        return [text]
    parts = text.replace("_per_", "/").split("_")
    return list(dict.fromkeys(["*".join(parts), "*".join(parts[:-1]) + "/" + parts[-1] if parts[1:] else parts[0]]))


def may_be_a_unit(text: str) -> bool:
    """In a name with underscores, all is often in lower case."""
    return any(is_unit(one) or next(other_readings(one), None) for one in _spellings(text))


def splits(typed: str) -> Iterator[tuple[str, str]]:
    """Each way to read a header as a name and a unit after it."""
    for gap in re.finditer(r"\s+in\s+|\s*[/,]\s*|[\s_]+", typed):
        rest = typed[gap.end() :]
        if rest and (may_be_a_unit(rest) if gap[0] == "_" else is_unit(rest)):
            yield typed[: gap.start()], rest


def header_unit(symbols: Sequence[Symbol], text: str) -> str:
    """The spelling of a header's unit that fits its column."""
    for spelling in _spellings(text):
        try:
            fitting(symbols, fitted_unit(symbols, spelling))
            return spelling
        except UnitError:
            continue
    return _spellings(text)[-1]
