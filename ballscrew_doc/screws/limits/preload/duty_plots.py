"""The force over the cycle, or its histogram."""

import numpy as np

from ....core.formulas.evaluate import evaluate
from ....core.formulas.symbols import Value
from ....core.formulas.tree import OverRows, walk
from ....core.runs.calculation import Calculation
from ....core.units.unit import Unit, unit
from ....core.words.text import Text
from ....report.chart import Axis, Chart, covering
from ....report.document import TEXT_WIDTH, Figure, say
from ....typeset.drawing import Drawing
from ....typeset.formula import sign_math
from ....typeset.nodes import Words
from ...load.duty.symbols import F_mean
from ...load.phases.equations import ends_of_phases
from ...load.phases.symbols import PHASE, F_i, q_i
from ...shared.figures import FORCE_WORD, HEIGHT, MOST_BARS, PHASE_WORD, figure
from .symbols import F_ma_1, F_ma_2

_CLASSES = 24
_PERCENT = unit("%")

_DUTY = Text(
    "The force over the cycle, and each phase's share of the fatigue damage, which includes that of any preload.",
    "Die Kraft über dem Zyklus und der Anteil jeder Phase an der Schädigung, samt der durch eine Vorspannung.",
)
_FORCE_ALONE = Text("The force over the cycle.", "Die Kraft über dem Zyklus.")
_HISTOGRAM = Text(
    "Load histogram: shares of the cycle and of the fatigue damage. The results come from all rows, "
    "not from these classes.",
    "Lasthistogramm: Anteile am Zyklus und an der Schädigung. Die Ergebnisse stammen aus allen Zeilen, "
    "nicht aus den Klassen.",
)
_CYCLE, _DAMAGE, _SHARE = Text("cycle", "Zyklus"), Text("damage", "Schädigung"), Text("share", "Anteil")


def _damage(calculation: Calculation) -> Value:
    """The terms under the root of the equivalent load, of both halves if the nut is preloaded."""
    means = [s for s in (F_ma_1, F_ma_2) if s in calculation.steps] or [F_mean]
    trees = [calculation.steps[mean].parts[0].equation.tree for mean in means if mean in calculation.steps]
    terms = [
        evaluate(n.operands[0], calculation.values) for tree in trees for n in walk(tree) if isinstance(n, OverRows)
    ]
    total = sum(terms, np.zeros(len(calculation.values[F_i])))
    return total / (total.sum() or 1)


@figure("duty")
def duty_cycle(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    if F_i not in values or q_i not in values or len(values[F_i]) < 2:
        return None
    force, share, damage = values[F_i], values[q_i], _damage(calculation)
    drawing, rows = Drawing(TEXT_WIDTH, HEIGHT), calculation.inputs.rows[PHASE]
    cycle, harm = Words(_CYCLE.plain(language)), Words(_DAMAGE.plain(language))
    if rows.recorded or rows.count > MOST_BARS:
        x = covering(Words(FORCE_WORD.plain(language)), F_i.unit, force, room=0.01)
        edges = np.linspace(x.low, x.high, _CLASSES + 1)
        heights = [np.histogram(force, edges, weights=weights)[0] for weights in (share, damage)]
        chart = Chart(drawing, x, covering(Words(_SHARE.plain(language)), _PERCENT, np.ravel(heights)), language)
        half = x.span / _CLASSES / 2
        chart.bars(edges[:-1], half, heights[0], 0.1, cycle)
        chart.bars(edges[:-1] + half, half, heights[1], 0.6, harm)
        return Figure(drawing, say(_HISTOGRAM, language))
    outline = np.column_stack(ends_of_phases(values)).ravel()
    bounds = np.concatenate([[0], np.cumsum(share)])
    across, up = Axis(cycle, _PERCENT, 0, 1), covering(sign_math("F"), F_i.unit, outline)
    chart = Chart(drawing, across, up, language, (0, 0.58 if damage.any() else 1))
    chart.curve(np.repeat(bounds, 2)[1:-1], outline)
    for at in np.flatnonzero(share > 0.035).tolist():
        drawing.label(chart.at((bounds[at] + bounds[at + 1]) / 2, 0)[0], chart.top + 1, Words(rows.label(at)), "centre")
    if not damage.any():  # a sliding screw has no fatigue life
        return Figure(drawing, say(_FORCE_ALONE, language))
    numbers = np.array([rows.number(at) for at in range(rows.count)])
    by_phase = np.bincount(numbers, damage)[1:]
    x = Axis(Words(PHASE_WORD.plain(language)), Unit(), 0.4, len(by_phase) + 0.6, whole=True)
    chart = Chart(drawing, x, covering(harm, _PERCENT, by_phase), language, (0.58, 1))
    chart.bars(np.arange(len(by_phase)) + 0.65, 0.7, by_phase, 0.45)
    return Figure(drawing, say(_DUTY, language))
