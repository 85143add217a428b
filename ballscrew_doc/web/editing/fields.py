"""The keys that the page can write, and the text that a field shows for a value of the file."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

import tomlkit

from ...core.formulas.symbols import Symbol
from ...core.units.systems import shown_unit
from ...core.units.unit import Unit
from ...design.values.keys import ACCEPT_FIELDS, LOAD_CASE_FIELDS, PROJECT_KEYS, Key
from ...design.values.numbers import Convention, spell
from ...design.values.spelling import option_of
from ...opening import screws
from ...typeset.formula import as_named_in
from .toml_text import entry_at

CASES, CHECKS = "load_case", "load_case.checks"
# It stands before a typed number with two readings. The reader refuses that, so no verdict can rest on a guess.
IN_DOUBT = "? "
BETWEEN_CELLS = "; "  # of a position, or of a curve's point
_OF_ROWS = {
    f"{table}.{name}": Key(f"{table}.{name}", about)
    for table, fields in ((CASES, LOAD_CASE_FIELDS), ("accept", ACCEPT_FIELDS))
    for name, about in fields.items()
}


@cache
def all_keys() -> dict[str, Key]:
    return {**PROJECT_KEYS, **screws().keys}


def general(path: str) -> str:
    """load_case[1].duty.phase[2].force is a duty.phase.force."""
    path = re.sub(r"\[[0-9]+\]", "", path)
    return path if path in _OF_ROWS else path.removeprefix(f"{CASES}.")


def key_at(path: str) -> Key | None:
    return all_keys().get(general(path)) or _OF_ROWS.get(general(path))


def columns_of(rows: str) -> dict[str, Key]:
    rows = general(rows)
    return {path.rpartition(".")[2]: key for path, key in all_keys().items() if path.rpartition(".")[0] == rows}


def cell_keys(key: Key) -> list[Key]:
    """Of the x, y and z of a position, or of the two values of a curve's point."""
    return [*key.parts] or [Key(one.key, "", (one,)) for one in screws().pairs.get(key.path, ())]


def units_of(key: Key, language: str = "en") -> list[str]:
    labels = (as_named_in(shown_unit(symbol.unit), language).label for symbol in key.symbols)
    return [label for label in dict.fromkeys(labels) if label]


def shown(key: Key, entry: Any) -> tuple[str, str]:
    """The value and the source, as their fields hold them."""
    is_table = isinstance(entry, Mapping) and entry_at(entry, ("value",)) is not None
    value, source, low, high = (
        (entry_at(entry, (part,)) for part in ("value", "source", "min", "max"))
        if is_table
        else (entry, None, None, None)
    )
    text = (option_of(key.choice, value) if key.choice else None) or _text(key, value)
    if (low, high) != (None, None):
        text += f" ({' … '.join('' if end is None else str(end) for end in (low, high)).strip()})"
    return text, "" if source is None else str(source)


def _are_cells(value: Any, count: int) -> bool:
    return isinstance(value, list) and len(value) == count and all(type(one) in (str, int, float) for one in value)


def _text(key: Key, value: Any) -> str:
    if key.parts and _are_cells(value, len(key.parts)):
        return BETWEEN_CELLS.join(map(str, value))
    if key.path in screws().pairs and isinstance(value, list) and all(_are_cells(pair, 2) for pair in value):
        return "\n".join(BETWEEN_CELLS.join(map(str, pair)) for pair in value)
    if key.is_text and isinstance(value, list) and all(isinstance(line, str) for line in value):
        return "\n".join(value)
    return inline(value) if isinstance(value, list | Mapping | bool) else str(value)


def inline(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(inline, value))}]"
    if isinstance(value, Mapping):
        return f"{{ {', '.join(f'{tomlkit.key(name).as_string()} = {inline(v)}' for name, v in value.items())} }}"
    return tomlkit.item(value).as_string()


def spelled(number: float, unit: Unit, convention: Convention, figures: int = 12) -> str:
    """A number of ours for a field, with the design's decimal mark, and never with two readings."""
    text = f"{number:.{figures}g}"
    if "e+" in text and abs(number) < 1e12:
        text = f"{float(text):.0f}"
    text += "0" * (spell(text).ambiguous and not convention.stated)
    return with_label(text.replace(".", convention.mark or ("," if convention.german else ".")), unit.label)


def in_field(value: float, symbol: Symbol, convention: Convention, figures: int = 12) -> str:
    """A value in SI, in the unit that stands beside its field."""
    unit = shown_unit(symbol.unit)
    return spelled(value / unit.scale, unit, convention, figures)


def with_label(number: str, label: str) -> str:
    return f"{number}{'' if label in ('', '°') else ' '}{label}"
