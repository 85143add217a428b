"""Times as a logger writes them: 12:00:00.500, with or without a date and a zone."""

import re
from collections.abc import Sequence
from datetime import date
from functools import lru_cache

import numpy as np

from ...core.formulas.symbols import Value
from .workbook import Cell

_CLOCK = re.compile(
    r"""\s*(?:(?P<date>[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}
      | (?:[0-9]{1,2}\.?[ -][^\W\d]{3,9}\.?|[^\W\d]{3,9}\.?[ ][0-9]{1,2},?)[ -][0-9]{2,4})(?:[T_-]|,?\s+))?
    (?: (?P<hours>[0-9]{1,3}):(?P<minutes>[0-5][0-9]):(?P<seconds>[0-5][0-9](?:[.,][0-9]+)?)
      | (?P<short_minutes>[0-9]{1,2}):(?P<short_seconds>[0-5][0-9][.,][0-9]+) )
    \s*(?P<half>[AaPp][Mm])?
    \s*(?P<zone>Z|UTC|GMT|CES?T|MES?Z)?(?:(?P<sign>[-+])(?P<zone_hours>[0-9]{1,2}):?(?P<zone_minutes>[0-5][0-9])?)?\s*""",
    re.VERBOSE,
)
_MONTHS = ("jan", "feb", "mar|mär|mrz", "apr", "may|mai", "jun", "jul", "aug", "sep", "oct|okt", "nov", "dec|dez")
_NEARLY_A_DAY = 20 * 3600
_ZONE_HOURS = {"CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2}


def _seconds(match: re.Match[str]) -> float:
    """Since midnight, in UTC if there is a zone."""
    hours = int(match["hours"] or 0)
    if match["half"]:
        hours = hours % 12 + 12 * (match["half"].lower() == "pm")
    minutes = 60 * (hours - _ZONE_HOURS.get(match["zone"], 0)) + int(match["minutes"] or match["short_minutes"])
    if match["sign"]:
        minutes -= int(f"{match['sign']}1") * (60 * int(match["zone_hours"]) + int(match["zone_minutes"] or 0))
    return 60 * minutes + float((match["seconds"] or match["short_seconds"]).replace(",", "."))


@lru_cache(maxsize=64)
def _day(text: str, month_first: bool) -> int:
    if name := re.search(r"[^\W\d]+", text):
        number = [bool(re.match(month, name[0], re.IGNORECASE)) for month in _MONTHS].index(True) + 1
        text = f".{number}.".join(re.findall("[0-9]+", text))
    first, second, third = parts = re.split("[-./]", text)
    if len(first) == 4:
        return date(*map(int, parts)).toordinal()
    day, month = (second, first) if month_first and "." not in text else (first, second)
    return date(int(third) + 2000 * (len(third) <= 2), int(month), int(day)).toordinal()


def _days(dates: Sequence[str]) -> Value | None:
    """From the first on. 01/02 and 02/02 are a day or a month apart; a recording takes the shorter."""
    readings = []
    for month_first in (False, True):
        try:
            days = np.array([_day(text, month_first) for text in dates])
            readings.append(days - days[0])
        except ValueError:
            continue
    return min(readings, key=lambda days: np.abs(days).max(), default=None)


def clock_times(cells: Sequence[Cell]) -> Value | None:
    """Seconds from the first row on; None unless every cell is such a time."""
    dates, seconds, zoned = [], [], set()
    for cell in cells:
        if not (match := _CLOCK.fullmatch(str(cell))):
            return None
        dates.append(match["date"])
        seconds.append(_seconds(match))
        zoned.add(bool(match["zone"] or match["sign"]))
    days = _days(dates) if all(dates) else None
    if not any(dates):  # a step back by nearly a day is midnight
        days = np.cumsum(np.diff(seconds, prepend=seconds[0]) < -_NEARLY_A_DAY)
    return None if days is None or len(zoned) > 1 else days * 86400 + (np.array(seconds) - seconds[0])


def dated(dates: Sequence[Cell], times: Sequence[Cell]) -> list[str]:
    """Two columns as one. A workbook's date comes with the time 00:00:00, and its times are seconds."""
    clocks = (
        time if isinstance(time, str) else f"{time // 3600:.0f}:{time % 3600 // 60:02.0f}:{time % 60:09.6f}"
        for time in times
    )
    return [f"{str(day).removesuffix(' 00:00:00')} {clock}" for day, clock in zip(dates, clocks, strict=True)]


def elapsed(cell: Cell) -> float | None:
    """The seconds of a duration such as 0:01:30."""
    match = _CLOCK.fullmatch(cell) if isinstance(cell, str) and ":" in cell else None
    return _seconds(match) if match and not any(match[part] for part in ("date", "half", "zone", "sign")) else None
