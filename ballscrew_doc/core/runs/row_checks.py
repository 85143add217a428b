"""A check on a list must hold in each row. The worst row stands for it."""

from dataclasses import replace

import numpy as np

from ..formulas.symbols import Value
from ..formulas.tree import Shown, in_row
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
_ONLY_WHERE = Text("It applies in the rows with {condition}.", "Er gilt in den Zeilen mit {condition}.")
_ROW = Text("row {label}{name}", "Zeile {label}{name}")


def over_rows(outcome: Outcome, rows: Rows, applies: Value) -> Outcome:
    assert outcome.condition
    passed, ratios, applies = np.broadcast_arrays(outcome.passed | ~applies, outcome.utilisation, applies)
    ranks = np.where(applies, np.nan_to_num(ratios) + 2 * ~passed, -1)
    worst: Value = np.argmax(ranks, axis=-1, keepdims=True)
    ratio = np.take_along_axis(ratios, worst, axis=-1)
    if passed.ndim > 1:
        return replace(outcome, passed=passed.all(axis=-1, keepdims=True), utilisation=ratio)
    at, failed = int(worst[0]), [rows.label(int(row)) for row in np.flatnonzero(~passed)]
    row = _ROW(label=rows.label(at), name=f" ({rows.names[at]})" if rows.names and rows.names[at] else "")
    listed = joined([*failed[:_MOST_NAMED], *"…" * (len(failed) > _MOST_NAMED)])
    words = (_FAILS if failed else _HOLDS)(count=int(applies.sum()), failed=len(failed), rows=listed, worst=row)
    if outcome.check.when and not applies.all():
        words = joined([_ONLY_WHERE(condition=Shown(outcome.check.when())), words], " ")
    condition = in_row(outcome.condition, at)
    return replace(
        outcome,
        passed=passed.all(),
        utilisation=ratio[0],
        condition=condition,
        words=words,
        in_all_rows=outcome.condition,
    )
