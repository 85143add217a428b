"""The buttons with which an open question is answered. Each writes the keys that settle it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.formulas.symbols import Choice, Symbol, Value
from ...core.runs.calculation import Calculation
from ...core.words.readings import Flip, OtherReading
from ...core.words.text import Text, joined
from ...design.design import Design
from ...design.files.sources import is_markdown
from ...design.values.numbers import spell
from ..editing.changes import DECIMAL, Change
from ..editing.fields import in_field, inline, key_at
from ..editing.readings import rewritten, with_two_readings
from ..editing.state import MOST_ROWS
from ..editing.toml_text import entry_at, route_of
from ..form import title_of
from ..words import WORDS


@dataclass(frozen=True)
class Button:
    label: Text
    changes: Sequence[Change]


def _typed(design: Design, path: str) -> Any:
    return entry_at(design.parsed[""].tables, route_of(path))


def _each_row(design: Design, symbol: Symbol, values: Value) -> Iterator[tuple[str, float]]:
    """Of the rows that the design lists itself, those that differ."""
    table, _, name = symbol.key.rpartition(".")
    rows, before = _typed(design, table), design.listed.columns.get(symbol) if design.listed else None
    if isinstance(rows, list) and len(rows) == len(values) <= MOST_ROWS and not is_markdown(design.source.written):
        for row in np.flatnonzero(np.isfinite(values) & (values != (before.value if before else np.nan))):
            yield f"{table}[{row + 1}].{name}", values[row]


def _setting(design: Design, values: Mapping[Symbol | Choice, Value]) -> Iterator[Button]:
    """Nothing, if one of them has no field."""
    labels, changes = [], []
    for item, value in values.items():
        if key_at(item.key) is None:
            return
        if isinstance(item, Choice):
            changes.append(Change(item.key, value))
            labels.append(joined([title_of(item.key), item.options[value]], ": "))
            continue
        if not (places := [*_each_row(design, item, value)] if np.ndim(value) else [(item.key, value)]):
            return
        changes += [Change(path, in_field(one, item, design.convention, 6)) for path, one in places]
        labels += [joined([title_of(path), item.amount(one)], ": ") for path, one in places]
    yield Button(joined([*labels[:3], *["…"] * (len(labels) > 3)], "; "), changes)


def _as_taken(design: Design, calculation: Calculation, items: Sequence[Symbol | Choice]) -> Iterator[Button]:
    """A default can be confirmed by giving it. What is given already is confirmed by accepting the warning."""
    taken: dict[Symbol | Choice, Value] = {}
    for item in items:
        if isinstance(item, Choice):
            value = calculation.used[item].value if item in calculation.used else item.default
            is_valid = value in item.options
        else:
            value = calculation.values.get(item, item.neutral if item.default is None else item.default)
            is_valid = value is not None and not np.ndim(value) and item.domain.contains(value)
        if item in calculation.inputs.given or not is_valid:
            return
        taken[item] = value
    yield from _setting(design, taken)


def _of_thousands(design: Design, flip: Flip, typed: str) -> Iterator[Button]:
    written = _typed(design, flip.place)
    source = entry_at(written, ("source",)) or ""
    is_in_place = (entry_at(written, ("value",)) or written) == typed and not is_markdown(design.source.written)
    for mark in spell(with_two_readings(typed)[0]).readings:
        number = rewritten(typed, mark, design.convention)
        change = Change(flip.place, number, str(source)) if is_in_place else Change(DECIMAL, mark)
        yield Button(joined([number]), [change])


def _of_a_total(design: Design, flip: Flip, row: int) -> Iterator[Button]:
    table = flip.place.rpartition(".")[0]
    if flip.place not in ("duty.file", "measurement.file"):
        return
    for name in ("skip_rows", "keep_rows"):
        named = _typed(design, f"{table}.{name}") or []
        rows = [*(named if isinstance(named, list) else [named]), row]
        yield Button(WORDS[name](row=row), [Change(f"{table}.{name}", inline(rows))])


def _of_a_temperature(design: Design, key: str, kinds: Sequence[str]) -> Iterator[Button]:
    table, _, name = key.partition(".")
    steps = (f"step[{row}]" for row, step in enumerate(_typed(design, "step") or (), 1) if step.get("symbol") == name)
    path = key if table == "given" else next(steps, "")
    if path and _typed(design, path) is not None and not is_markdown(design.source.written):
        yield from (Button(WORDS[f"kind_{kind}"](name=name), [Change(f"{path}.kind", kind)]) for kind in kinds)


def buttons_for(design: Design, calculation: Calculation, reading: OtherReading) -> list[Button]:
    about: Mapping[str, Any] = reading.taken.arguments
    match reading.change:
        case Flip(_, "thousands" | ("thousands", _)) as flip if with_two_readings(about["typed"]):
            return [*_of_thousands(design, flip, about["typed"])]
        case Flip(_, ("skip" | "keep", int(row))) as flip:
            return [*_of_a_total(design, flip, row)]
        case Flip("temperature", _) if "key" in about:
            return [*_of_a_temperature(design, about["key"], about["kinds"])]
        case Mapping() as values:
            return [*_as_taken(design, calculation, [*values]), *_setting(design, values)]
    return []


def line_of(design: Design, reading: OtherReading) -> int | None:
    """Where the text is to be changed, if no button can do it."""
    about, parsed = reading.taken.arguments, design.parsed[""]
    keys = (about.get("key"), about.get("name"), *(f"{kind}.{about.get('name')}" for kind in ("step", "check")))
    return next((parsed.known_lines[key] for key in map(str, keys) if key in parsed.known_lines), None)
