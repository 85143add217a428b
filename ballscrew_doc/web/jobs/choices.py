"""What the studies offer for a design."""

import re
from collections.abc import Iterator

import numpy as np

from ...core.formulas.symbols import Symbol
from ...core.runs.calculation import Calculation
from ...design.design import Design
from ...report.summary import main_results
from ..editing.fields import in_field
from ..editing.state import MOST_ROWS
from ..form import title_of
from ..markup import plainly
from ..messages import Json


def _given_numbers(design: Design) -> Iterator[tuple[str, Symbol, float]]:
    for item, given in design.given.items():
        if isinstance(item, Symbol) and item.key and not np.ndim(given.value):
            yield item.key, item, float(given.value)
    for symbol, given in design.listed.columns.items() if design.listed and not design.listed.recorded else ():
        for row in np.flatnonzero(~np.isnan(given.value[:MOST_ROWS])):
            yield re.sub(r"\.(?=\w+$)", f"[{row + 1}].", symbol.key), symbol, float(given.value[row])


def choices(design: Design, calculation: Calculation, language: str) -> Json:
    """Fields with a range around their value, and results."""

    def label(path: str, symbol: Symbol) -> str:
        return f"{(symbol.title if symbol.own else title_of(path)).plain(language)} ({symbol.name})"

    def around(symbol: Symbol, value: float) -> list[str]:
        ends = [end if symbol.domain.contains(end) else value for end in (value / 2, value * 1.5)]
        return [in_field(end, symbol, design.convention, 3) for end in ends]

    given = {path: [label(path, symbol), *around(symbol, value)] for path, symbol, value in _given_numbers(design)}
    keys = {path: key.symbols[0] for path, key in design.subject.keys.items() if key.symbols and path not in given}
    others = {path: [label(path, symbol), "", ""] for path, symbol in keys.items() if not symbol.index}
    main, results = main_results(calculation), [symbol for symbol in calculation.results if symbol.result]
    named = {
        s.name: [f"{s.title.plain(language)} ({s.name})", plainly(s.amount(calculation.values[s]), language)]
        for s in (*main, *results)
        if s in calculation.steps
    }
    return {"given": given, "others": others, "results": named}
