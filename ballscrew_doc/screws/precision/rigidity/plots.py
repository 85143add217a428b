"""The rigidity along the stroke."""

import numpy as np

from ....core.runs.calculation import Calculation
from ....core.words.text import Text
from ....report.chart import Axis, Chart
from ....report.document import TEXT_WIDTH, Figure, say
from ....typeset.drawing import Drawing
from ....typeset.formula import sign_math
from ...geometry.symbols import d_2, d_c
from ...limits.speed_and_load.symbols import ends, l_s
from ...shared.figures import HEIGHT, SAMPLES, curve_of, figure, sign_of
from . import equations as rigidity
from .symbols import R_bs, R_nu_ar, R_req, R_s, R_total, l_s2

_RIGIDITY = Text(
    "The rigidity against the nut's distance $l_s2$ from the fixed end, with the position that is calculated.",
    "Die Steifigkeit über dem Abstand $l_s2$ der Mutter vom Festlager, mit der berechneten Position.",
)


@figure("rigidity")
def rigidity_along_the_stroke(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    if R_bs not in values:
        return None
    both = calculation.inputs.given[ends].value == "fixed-fixed"
    shaft = rigidity.BOTH_ENDS_FIXED if both else rigidity.ONE_END_FIXED.applied({l_s: l_s2})
    length = values[l_s]
    state = {**values, l_s2: np.linspace(0, length, SAMPLES + 1)[1:]}
    chain = [shaft.applied({d_c: d_c if d_c in values else d_2}), rigidity.WHOLE_SCREW]
    chain += [calculation.steps[R_total].parts[0].equation] if R_total in values else []
    top = 1.25 * max(values[R_nu_ar], min(values[R_s], 3 * values[R_nu_ar]))
    drawing, y = Drawing(TEXT_WIDTH, HEIGHT), Axis(sign_math("R"), R_bs.unit, 0, top)
    chart = Chart(drawing, Axis(sign_of(l_s2), l_s.unit, 0, length), y, language)
    for equation, style in zip(chain, (1, 0, 3), strict=False):
        state[equation.symbol] = curve_of(equation, state)
        chart.curve(state[l_s2], state[equation.symbol], sign_of(equation.symbol), style)
    if values.get(R_req, np.inf) <= top:
        chart.curve([0, length], [values[R_req]] * 2, sign_of(R_req), 2, 0.7)
    chart.point(values.get(l_s2, length / 2 if both else length), values[chain[-1].symbol])
    return Figure(drawing, say(_RIGIDITY, language))
