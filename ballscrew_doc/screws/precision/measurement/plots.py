"""The measured lead curve."""

import numpy as np

from ....core.runs.calculation import Calculation
from ....core.words.text import Text
from ....report.chart import Chart, covering
from ....report.document import TEXT_WIDTH, Figure, say
from ....typeset.drawing import Drawing
from ....typeset.formula import sign_math
from ....typeset.nodes import Words
from ...shared.figures import HEIGHT, figure, sign_of
from ..accuracy.symbols import e_p, v_u
from . import equations as measurement
from .symbols import b_line, e_j, e_target, r_j, run_j, run_worst, x_j

_LEAD = Text(
    "The measured lead curve, its mean line, and in grey the band that the class allows for the variation.",
    "Die gemessene Steigungskurve, ihre Ausgleichsgerade und grau das Band, das die Klasse für die Schwankung zulässt.",
)
_MEASURED = Text("measured", "gemessen")
_MEAN_LINE, _ALLOWED = (
    Text("mean line", "Ausgleichsgerade"),
    Text("allowed end of the mean line", "zulässiges Ende der Geraden"),
)


@figure("measurement")
def lead_curve(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    if r_j not in values:
        return None
    every_x, every_e = values[x_j], values[e_j]
    runs = measurement.runs_of(values.get(run_j, np.ones(len(every_x))))
    worst = int(values.get(run_worst, 1))
    points = runs.pop(worst - 1)
    x, e, r = every_x[points], every_e[points], values[r_j][points]
    span = np.array([every_x.min(), every_x.max()])
    line = values[b_line] * span + (r.max() + r.min()) / 2  # through the middle of the band
    half = values.get(v_u, 0) / 2
    allowed = line[0] + values[e_target] + np.array([-1, 1]) * values.get(e_p, np.nan)
    y = covering(sign_math("e"), e_j.unit, np.concatenate([every_e, line - half, line + half, allowed]))
    drawing = Drawing(TEXT_WIDTH, HEIGHT)
    along = covering(sign_math("x"), x_j.unit, span, False, 0.02)
    chart = Chart(drawing, along, y, language, legend_rows=bool(runs))
    if half:
        corners = [*zip(span, line - half, strict=True), *zip(span[::-1], (line + half)[::-1], strict=True)]
        chart.area(corners, 0.15, sign_of(v_u))
    for other in runs:
        name = Words(Text("other runs", "andere Läufe").plain(language)) if other is runs[0] else None
        chart.curve(every_x[other], every_e[other], name, 0, 0.35)
    measured = Text("run {number}", "Lauf {number}")(number=worst) if runs else _MEASURED
    chart.curve(x, e, Words(measured.plain(language)))
    chart.curve(span, line, Words(_MEAN_LINE.plain(language)), 1, 0.7)
    if e_p in values:
        chart.curve([span[1]] * 2, allowed, Words(_ALLOWED.plain(language)), 0, 2.5)
    return Figure(drawing, say(_LEAD, language))
