"""The force of a press over its stroke."""

import numpy as np

from ...core.formulas.symbols import Value
from ...core.runs.calculation import Calculation
from ...core.words.text import Text
from ...report.chart import Chart, covering
from ...report.document import TEXT_WIDTH, Figure, say
from ...typeset.drawing import Drawing
from ...typeset.formula import sign_math
from ...typeset.nodes import Words
from ..load.moves.messages import MOVE
from ..load.moves.symbols import F_k, s_k
from ..shared.figures import HEIGHT, figure
from .symbols import F_dwell_k, F_w, move_w, x_w

_CAPTION = Text(
    "The force against the travel over the stroke, which counts from the start of the first move.",
    "Die Kraft gegen die Fahrt über dem Hub, der ab dem Anfang der ersten Fahrt zählt.",
)
_HELD = Text("held in the dwell", "in der Pause gehalten")
_MOST_NAMED = 4


def _within(travel: float, positions: Value, forces: Value) -> tuple[Value, Value]:
    """The part of a curve that the move passes."""
    inside = (positions > 0) & (positions < travel)
    first, last = np.interp([0, np.nextafter(travel, 0)], positions, forces)
    return np.array([0, *positions[inside], travel]), np.array([first, *forces[inside], last])


@figure("inputs")
def over_the_stroke(calculation: Calculation, language: str) -> Figure | None:
    given = {item: entry.value for item, entry in calculation.inputs.given.items()}
    if x_w not in given and not np.nan_to_num(given.get(F_dwell_k, 0)).any():
        return None
    travels, curves = given[s_k], {}
    ends = np.cumsum(travels)
    for at, travel in enumerate(travels):
        along, forces = np.array([0, abs(travel)]), np.full(2, given.get(F_k, 0 * travels)[at])
        if x_w in given and (own := given[move_w] == at + 1).any():
            along, forces = _within(abs(travel), given[x_w][own], given[F_w][own])
        if forces.any():
            curves[at] = ends[at] - travel + np.sign(travel) * along, forces
    held = np.nan_to_num(given.get(F_dwell_k, 0 * travels))
    heights = np.concatenate([held, *(forces for _, forces in curves.values())])
    if not heights.any():
        return None
    drawing = Drawing(TEXT_WIDTH, HEIGHT)
    x = covering(sign_math("s"), s_k.unit, np.append(ends, 0), room=0.02)
    chart = Chart(drawing, x, covering(sign_math("F"), F_w.unit, heights), language)
    for style, (at, (stroke, force)) in enumerate(curves.items()):
        name = Words(MOVE(number=at + 1).plain(language)) if len(curves) <= _MOST_NAMED else None
        chart.curve(stroke, force, name, style)
    for number, place in enumerate(np.flatnonzero(held)):
        chart.point(ends[place], held[place], None if number else Words(_HELD.plain(language)))
    return Figure(drawing, say(_CAPTION, language))
