"""A sheet's plots of functions and lists."""

from collections.abc import Iterator

import numpy as np

from ...core.formulas.evaluate import evaluate
from ...core.formulas.symbols import Value, with_index
from ...core.formulas.tree import row_symbols, symbols_in
from ...core.units.unit import Unit
from ...core.words.text import Text
from ...design.own.inserts import PLOT_POINTS, Plot
from ...typeset.drawing import Drawing
from ...typeset.formula import sign_math
from ...typeset.nodes import Math, Operator, Words, row
from ..chart import DASHES, Axis, Chart, covering
from ..document import TEXT_WIDTH, Figure, Spans, separated
from ..lines.substitution import Substitution

_HEIGHT = 170.0
_MOST_DOTS = 40
_GAPS = Text(
    "Where a curve has a gap, the function has no value.", "Wo eine Kurve aussetzt, hat die Funktion keinen Wert."
)
_FIRST_ROWS = Text("Only the first {count} curves are drawn.", "Nur die ersten {count} Kurven sind gezeichnet.")


def _function_curves(put: Substitution, plot: Plot, xs: Value) -> Iterator[tuple[Math, Value]]:
    """A function of lists has a curve for each row."""
    assert plot.over
    for symbol, tree in plot.curves.items():
        ys, lists = (
            evaluate(tree, put.values | {plot.over: xs[:, None]}, np.False_) + 0 * xs[:, None],
            row_symbols(tree),
        )
        if not lists:
            yield sign_math(symbol.shown), ys[:, 0]
        for at in range(put.rows_of(lists[0]).count if lists else 0):
            rows = put.rows_of(lists[0])
            sign = sign_math(with_index(symbol.shown, lists[0].index), rows.label(at))
            yield row(sign, Words(f": {rows.names[at]}"[:32])) if rows.names and rows.names[at] else sign, ys[:, at]


def plot_figure(put: Substitution, plot: Plot, caption: Spans) -> Figure | None:
    """None where the design lacks a value for it."""
    first = next(iter(plot.curves))
    if not put.values.keys() >= {s for tree in (*plot.curves.values(), *plot.ends) for s in symbols_in(tree)}:
        return None
    if plot.ends:
        low, high = sorted(float(evaluate(end, put.values, np.False_)) for end in plot.ends)
        xs = np.linspace(low, high, PLOT_POINTS)
        curves = list(_function_curves(put, plot, xs))
    else:
        xs = put.values[plot.over] if plot.over else np.arange(1.0, put.rows_of(first).count + 1)
        curves = [(sign_math(symbol.shown), put.values[symbol]) for symbol in plot.curves]
    said = [_FIRST_ROWS(count=len(DASHES))] * (len(curves) > len(DASHES))
    curves = curves[: len(DASHES)]
    said += [_GAPS] * (not all(np.isfinite(ys).all() for _, ys in curves))
    if plot.over:
        across = covering(
            sign_math(plot.over.shown), plot.over.unit, xs, from_zero=False, room=0 if plot.ends else 0.04
        )
    else:
        across = Axis(sign_math(first.index[0]), Unit(), 0.5, len(xs) + 0.5, whole=True)
    names = [item for symbol in plot.curves for item in (Operator(",", 0, 0.2), sign_math(symbol.shown))][1:]
    up = covering(row(*names), first.unit, np.concatenate([ys for _, ys in curves]))
    drawing = Drawing(TEXT_WIDTH, _HEIGHT)
    chart = Chart(drawing, across, up, put.language, legend_rows=-(-len(curves) // 3) if len(curves) > 3 else 0)
    for style, (name, ys) in enumerate(curves):
        named = name if len(curves) > 1 else None
        if plot.over:
            chart.curve(xs, ys, named, style)
            for x, y in zip(xs, ys, strict=True) if len(xs) <= _MOST_DOTS else ():
                chart.point(x, y)
        else:
            width = 0.7 / len(curves)
            chart.bars(xs - 0.35 + style * width, width, ys, 0.15 + 0.7 * style / len(curves), named)
    return Figure(drawing, separated([caption, *map(put.say, said)], " "))
