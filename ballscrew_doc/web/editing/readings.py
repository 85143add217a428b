"""What a typed text means. It is written so that it has one reading, whatever else stands in the file."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from ...core.errors import BallscrewError, UnitError
from ...core.units.unit import Unit, unit
from ...design.tables.headers import unit_in
from ...design.tables.rows import starts_as_number
from ...design.values.keys import Key
from ...design.values.numbers import Convention, Spelled, marks_shown, spell
from ...design.values.quantities import fitted_unit, fitting
from ...design.values.ranges import parts_of
from ...design.values.spelling import option_of
from ...design.values.thousands import likely_marks
from .fields import BETWEEN_CELLS, cell_keys, spelled, units_of, with_label

_WITH_A_MARK = re.compile(
    r"(?<![\w^.,])[0-9]+(?:[ '_][0-9]{3})*(?:[.,][0-9]+)+(?:[eE][-+]?[0-9]+)?|(?<![\w.,])[.,][0-9]+"
)
_LIMITS = re.compile(r"(.+?)\s*\(([^()]*?)\s*(?:…|\.\.\.?)\s*([^()]*)\)")
_NEXT_CELL = re.compile(r" *[;\t] *")


def as_it_stands(typed: str) -> bool:
    """What is typed with its brackets or quotes is TOML."""
    return typed.startswith(("[", "{", '"', "'"))


def limits_in(typed: str) -> tuple[str, str, str]:
    """Of "20 mm (19 mm … 21 mm)" the value, its min and its max."""
    match = _LIMITS.fullmatch(typed) if len(typed) <= 500 else None
    return (match[1], match[2].strip(), match[3].strip()) if match else (typed, "", "")


def rows_in(key: Key, typed: str) -> list[list[str]] | None:
    """The cells of a position or of a curve. None for a single value, or a file's name."""
    if key.parts or (cell_keys(key) and re.search(r"[;\t\n]", typed)):
        return [_NEXT_CELL.split(line.strip(" \r")) for line in typed.split("\n") if line.strip()]
    return None


def is_bare(typed: str) -> bool:
    with suppress(UnitError):
        return not spell(parts_of(typed)[0]).rest
    return False


def with_unit(key: Key, typed: str, label: str = "") -> str:
    """A bare number takes the unit that stands beside its field, if there is just one. The field then shows it."""
    units = [label] if label else units_of(key)
    if len(units) != 1 or not all(symbol.unit.factors for symbol in key.symbols) or not is_bare(typed):
        return typed
    value, *deviations = parts_of(typed)
    if all(map(is_bare, deviations)):
        return with_label(typed, units[0])
    return typed.replace(value, with_label(value, units[0]), 1)  # 400 ± 10 % is 400 kg ± 10 %


def _cells_with_units(key: Key, rows: list[list[str]]) -> list[list[str]]:
    """A curve may be pasted with its header, whose units then count. A part that is left empty is 0."""
    keys = cell_keys(key)
    labels = [""] * len(keys)
    if rows[1:] and not any(map(starts_as_number, rows[0])):
        labels = [unit_in(cell) for cell in rows[0]]
        if len(labels) != len(keys) or not all(labels):
            return rows  # the header stays, and is refused
        rows = rows[1:]
    return [
        [with_unit(of, cell or "0" * bool(key.parts), label) for of, cell, label in zip(keys, row, labels, strict=True)]
        if len(row) == len(keys)
        else row
        for row in rows
    ]


def with_units(key: Key, typed: str) -> str:
    if (rows := rows_in(key, typed)) is not None:
        return "\n".join(map(BETWEEN_CELLS.join, _cells_with_units(key, rows)))
    value, *ends = limits_in(typed)
    if not any(ends):
        return with_unit(key, typed)
    label = ""
    with suppress(UnitError):
        label = spell(value).rest  # the limits of 2 kN are in kN too
    return f"{with_unit(key, value)} ({' … '.join(with_unit(key, end, label) for end in ends).strip()})"


def _each_number(typed: str, change: Callable[[str, Spelled], str]) -> str:
    def changed(match: re.Match[str]) -> str:
        with suppress(UnitError):
            return change(match[0], spell(match[0]))
        return match[0]

    return _WITH_A_MARK.sub(changed, typed)


def with_two_readings(typed: str) -> list[str]:
    """Its numbers such as 1.500."""
    found = []
    for number in _WITH_A_MARK.findall(typed):
        with suppress(UnitError):
            found += [number] * spell(number).ambiguous
    return found


def rewritten(typed: str, mark: str, convention: Convention) -> str:
    """`mark` is the decimal mark of what is typed. The numbers get that of `convention`, if it has one."""

    def number(text: str, found: Spelled) -> str:
        if found.ambiguous:
            return spelled(found.readings[mark], Unit(), convention)
        if found.shows and convention.mark not in (None, found.shows):
            return spelled(found.readings[found.shows], Unit(), convention)
        return text

    return _each_number(typed, number)


def _marks(key: Key, typed: str, convention: Convention) -> list[str]:
    if convention.stated and convention.mark:
        return [convention.mark]
    if key.symbols and len(shown := marks_shown(_WITH_A_MARK.findall(typed))) == 1:
        return [*shown]  # as in 1.500 ± 0,5; but one cell of a position or a curve says nothing of another
    with suppress(BallscrewError):
        if key.symbols and (value := spell(parts_of(limits_in(typed)[0])[0])).ambiguous:
            typed_unit = fitted_unit(key.symbols, value.rest) if value.rest else unit("")
            return likely_marks(value, typed_unit, fitting(key.symbols, typed_unit)[0])
    return [".", ","]


def readings(key: Key | None, typed: str, convention: Convention) -> list[str]:
    """One text, or two between which only the user can decide. Each has its units and a single reading."""
    has_numbers = key and (key.symbols or rows_in(key, typed))
    if key is None or not has_numbers or as_it_stands(typed) or (key.choice and option_of(key.choice, typed)):
        return [typed]
    typed = with_units(key, typed)
    return list(dict.fromkeys(rewritten(typed, mark, convention) for mark in _marks(key, typed, convention)))


def without_a_mark(convention: Convention) -> Convention:
    return convention if convention.stated else replace(convention, mark=None)
