"""A selection as JSON, and its winner as a design file of its own with the comparison beside it."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.formulas.symbols import Choice, Symbol, Value
from ...core.model.ranges import Place
from ...core.runs.acceptance import UNMATCHED
from ...core.runs.calculation import calculate
from ...core.words.digits import denoised
from ...core.words.text import LANGUAGES, joined
from ...core.words.warnings import WarningText
from ...design.design import Design
from ...design.files.sources import Attached, SourceFile
from ...design.forms import with_changed_tables
from ...design.values.spelling import folded
from ...opening import read_design
from ...report.chapters.comparison import Candidate, Comparison
from ..seen_warnings import SeenWarnings
from .ranking import Selection

_MOST_LISTED = 60
_NEAREST = 3
MOST_WARNED = 20


def _ratio(selection: Selection, row: int) -> float | None:
    ratio = selection.governing[1][row]
    return None if np.isnan(ratio) else denoised(ratio)


def _entry(selection: Selection, row: int) -> dict[str, Any]:
    price = selection.catalogue.extras.get("price")
    return {
        "designation": selection.catalogue.designations[row],
        "row": int(selection.catalogue.row_numbers[row]),
        "verdict": selection.verdicts[row],
        "complete": bool(selection.batch.complete[row]),
        "lacking": selection.lacking(row),
        "governing": selection.governing[0][row] or None,
        "utilisation": _ratio(selection, row),
        "failed": selection.failed(row),
        "skipped": selection.skipped(row),
        "reason": selection.reason(row).plain(),
        **({} if price is None or np.isnan(price[row]) else {"price": float(price[row])}),
    }


def selection_json(selection: Selection) -> dict[str, Any]:
    entries = [_entry(selection, row) for row in selection.order]
    passing, rejected = entries[: len(selection.passing)], entries[len(selection.passing) :]
    return {
        "format": 1,
        "winner": passing[0]["designation"] if passing else None,
        "complete": bool(passing) and passing[0]["complete"],
        "passing": passing,
        "rejected": rejected,
        "nearest": [] if passing else [entry["designation"] for entry in rejected[:_NEAREST]],
        "assumptions": [],
        "unused": [],
        **warnings_json(selection.notices),
    }


def warnings_json(warnings: Sequence[WarningText]) -> dict[str, list[str]]:
    return {"warnings": [one.plain() for one in warnings], "warning_ids": [one.id for one in warnings]}


def all_warnings(selection: Selection, of_the_winner: Sequence[WarningText]) -> Iterator[WarningText]:
    """A batch has no warnings, and a slip in a rating ranks its row after the winner."""
    design, seen = selection.design, SeenWarnings(selection.notices)
    yield from selection.notices
    for place, row in enumerate(selection.passing[:MOST_WARNED]):
        changes = {Place(item): value for item, value in selection.row_values(row).items()}
        inputs, name = design.inputs(changes, selection.without(row)), selection.catalogue.designations[row]
        warnings = calculate(design.model, inputs).warnings if place else of_the_winner
        left = (one for one in warnings if not place or one.id != UNMATCHED.id)
        yield from (one.worded(joined([name, one], ": ")) for one in seen.new(left))


def comparison_of(selection: Selection) -> Comparison:
    passing = selection.passing[: max(_MOST_LISTED // 2, _MOST_LISTED - len(selection.order) + len(selection.passing))]
    rows = [*passing, *selection.order[len(selection.passing) :]][:_MOST_LISTED]
    candidates = [
        Candidate(
            designation=selection.catalogue.designations[row],
            verdict=selection.standing(row),
            utilisation=_ratio(selection, row),
            reason={language: selection.reason(row).plain(language) for language in LANGUAGES},
        )
        for row in rows
    ]
    file = selection.catalogue.file
    return Comparison(
        catalogue=file.name,
        sha256=file.sha256,
        rows=len(selection.order),
        passing=len(selection.passing),
        candidates=candidates,
        notices=[{language: notice.plain(language) for language in LANGUAGES} for notice in selection.notices],
    )


def _table(document: dict[str, Any], name: str) -> dict[str, Any]:
    return document.setdefault(next((typed for typed in document if folded(typed) == name), name), {})


def _remove(document: dict[str, Any], key: str) -> None:
    table, _, name = key.partition(".")
    for typed in [typed for typed in _table(document, table) if folded(typed) == folded(name)]:
        del _table(document, table)[typed]


def _typed(number: float, mark: str | None) -> str:
    """Spelled so that it cannot be misread, and does not change how the design's other numbers are read."""
    text = f"{number:.12g}"
    if mark or "." not in text:
        return text.replace(".", mark or ".")
    digits, _, exponent = text.partition("e")
    return f"{int(digits.replace('.', ''))}e{int(exponent or 0) - len(digits.partition('.')[2])}"


def _range_around(design: Design, item: Symbol | Choice, value: Value, mark: str | None) -> dict[str, str]:
    """The design's range moves with the value."""
    ranges = (one for one in design.ranges if one.symbol is item)
    return {
        name: f"{_typed(end / one.symbol.unit.scale, mark)} {one.symbol.unit.label}".strip()
        for one in ranges
        for name, end in zip(("min", "max"), one.around(value), strict=True)
    }


def _without(included: SourceFile, keys: Sequence[str]) -> bytes:
    """A key may be given only once, so an included file gives way to the row too."""

    def remove(tables: dict[str, Any]) -> None:
        for key in keys:
            _remove(tables, key)

    changed = with_changed_tables(included, remove)
    return included.data if changed == with_changed_tables(included, lambda tables: None) else changed


def _write_the_winner(selection: Selection, replaced: Sequence[str], document: dict[str, Any]) -> None:
    design, row, catalogue, named = selection.design, selection.passing[0], selection.catalogue, replaced[-1]
    for key in (*replaced, "project.decimal"):
        _remove(document, key)
    mark = design.convention.mark
    if mark:
        _table(document, "project")["decimal"] = mark
    _table(document, named.partition(".")[0])[named.partition(".")[2]] = catalogue.designations[row]
    for item, value in selection.row_values(row).items():
        table, _, name = item.key.partition(".")
        typed = (
            value if isinstance(item, Choice) else f"{_typed(value / item.unit.scale, mark)} {item.unit.label}".strip()
        )
        _table(document, table)[name] = {
            "value": typed,
            **_range_around(design, item, value, mark),
            "source": f"{catalogue.file.name}: {catalogue.row_numbers[row]}",
        }


def winner_design(selection: Selection) -> Design:
    """The design with the winning row written into it, so that its dossier can be audited like any other."""
    design = selection.design
    replaced = (*selection.without(selection.passing[0]), selection.catalogue.named_by)
    data = with_changed_tables(design.source, partial(_write_the_winner, selection, replaced))
    source = SourceFile(design.source.written, data, design.source.path)
    return read_design(
        source,
        Attached(
            {
                key: _without(file, replaced) if key.startswith("include:") else file.data
                for key, file in design.files.items()
            }
        ),
    )
