"""A check on a list must hold in each row. The worst row stands for it."""

from dataclasses import replace

import numpy as np

from ..formulas.symbols import Value
from ..formulas.tree import in_row
from ..model.checks import Outcome
from ..model.inputs import Rows
from ..words.text import Text, joined

_MOST_NAMED = 12
_HOLDS = Text(
    "It holds in all {count} rows; shown is {worst}.", "Er ist in allen {count} Zeilen erfüllt; gezeigt ist {worst}."
)
_FAILS = Text(
    "It fails in {failed} of {count} rows ({rows}); shown is {worst}.",
    "Er ist in {failed} von {count} Zeilen nicht erfüllt ({rows}); gezeigt ist {worst}.",
)
_ROW = Text("row {label}{name}", "Zeile {label}{name}")


def over_rows(outcome: Outcome, rows: Rows) -> Outcome:
    assert outcome.condition
    passed, ratios = np.broadcast_arrays(outcome.passed, outcome.utilisation)
    worst: Value = np.argmax(np.where(passed, np.nan_to_num(ratios), 2 + np.nan_to_num(ratios)), axis=-1, keepdims=True)
    ratio = np.take_along_axis(ratios, worst, axis=-1)
    if passed.ndim > 1:
        return replace(outcome, passed=passed.all(axis=-1, keepdims=True), utilisation=ratio)
    at, failed = int(worst[0]), [rows.label(int(row)) for row in np.flatnonzero(~passed)]
    row = _ROW(label=rows.label(at), name=f" ({rows.names[at]})" if rows.names and rows.names[at] else "")
    listed = joined([*failed[:_MOST_NAMED], *"…" * (len(failed) > _MOST_NAMED)])
    words = (_FAILS if failed else _HOLDS)(count=rows.count, failed=len(failed), rows=listed, worst=row)
    condition = in_row(outcome.condition, at)
    return replace(outcome, passed=passed.all(), utilisation=ratio[0], condition=condition, words=words)
