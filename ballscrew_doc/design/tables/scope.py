"""The header of a TwinCAT Scope export: rows of keys and values, and a column of times before each channel."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from .headers import Heading, heading
from .layout import Layout
from .rows import Row, at, is_filled, starts_as_number

_KEYS = {"SampleTime[ms]", "Data-Type", "SymbolName"}
_NEUTRAL = {"Offset": r"0([.,]0*)?|", "ScaleFactor": r"1([.,]0*)?|"}


@dataclass(frozen=True)
class ScopeHeader:
    start: int  # the index of the first row of samples
    headings: list[Heading]
    scaled: list[str]  # the channels that state an offset or a factor


def scope_header(rows: Sequence[Row], layout: Layout) -> ScopeHeader | None:
    start = next((index for index, row in enumerate(rows) if starts_as_number(at(row, 0))), 0)
    keyed = {str(row[0]).strip(): index for index, row in enumerate(rows[:start]) if len(row) > 1}
    if "Name" not in keyed or "time" not in layout.english or layout.exact:
        return None
    names = [str(cell).strip() for cell in rows[keyed["Name"]]]
    if names.count("Name") < 2 and not keyed.keys() & _KEYS:
        return None

    def entry(key: str, position: int) -> str:
        cell = at(rows[keyed[key]], position) if key in keyed else ""
        return cell.strip() if isinstance(cell, str) else f"{cell:g}"

    headings, scaled = [], []
    for position, name in enumerate(names):
        if name == "Name":
            headings.append(Heading(position, "time [ms]", "time", "ms"))
        elif is_filled(name):
            found = heading(position, name, layout)
            found = (
                found if found.name else replace(heading(position, name.rpartition(".")[2], layout), typed=found.typed)
            )
            stated = re.sub(r"\(?None\)?$", "", entry("Unit", position)).strip()
            headings.append(replace(found, unit_text=stated or found.unit_text))
            if found.name and not all(re.fullmatch(usual, entry(key, position)) for key, usual in _NEUTRAL.items()):
                scaled.append(found.typed)
    return ScopeHeader(start, headings, scaled)
