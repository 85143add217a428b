"""The limits of the shaft against its length."""

import numpy as np

from ....core.runs.calculation import Calculation
from ....core.words.text import Text
from ....report.chart import Axis, Chart
from ....report.document import TEXT_WIDTH, Figure, say
from ....typeset.drawing import Drawing
from ....typeset.formula import sign_math
from ...load.duty.symbols import F_max, n_max
from ...shared.figures import HEIGHT, SAMPLES, curve_of, figure, sign_of
from .symbols import (
    F_perm_buckling,
    F_perm_static,
    F_perm_tension,
    l_buckling,
    l_s,
    n_perm_critical,
    n_perm_return,
)

_OTHER_LIMITS = {
    n_perm_critical: (n_perm_return,),
    F_perm_buckling: (F_perm_static, F_perm_tension),
}
_LIMITS = Text(
    "The limits of the shaft against its length, with the operating point. It must lie below every line.",
    "Die Grenzen der Spindel über ihrer Länge, mit dem Betriebspunkt. Er muss unter allen Linien liegen.",
)


@figure("limits")
def shaft_limits(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    pairs = ((n_perm_critical, l_s, n_max), (F_perm_buckling, l_buckling, F_max))
    present = [pair for pair in pairs if pair[0] in values and pair[2] in values]
    drawing = Drawing(TEXT_WIDTH, HEIGHT)
    for number, (limit, length, demand) in enumerate(present):
        # Both limits fall with the square of the length: show where the curve meets the demand, if that is near.
        reach = values[length] * float(
            np.clip(1.3 * np.sqrt(values[limit] / (values[demand] or values[limit])), 1.6, 4)
        )
        lengths, top = np.linspace(0, reach, SAMPLES + 1)[1:], 2 * max(values[limit], values[demand])
        x, y = Axis(sign_of(length), length.unit, 0, reach), Axis(sign_math(demand.shown[0]), limit.unit, 0, top)
        chart = Chart(drawing, x, y, language, (number / len(present), (number + 1) / len(present)))
        chart.curve(
            lengths, curve_of(calculation.steps[limit].parts[0].equation, {**values, length: lengths}), sign_of(limit)
        )
        others = [other for other in _OTHER_LIMITS[limit] if values.get(other, np.inf) < top]
        if lowest := min(others, key=values.__getitem__, default=None):
            chart.curve([0, reach], [values[lowest]] * 2, sign_of(lowest), 1, 0.7)
        chart.point(values[length], values[demand], sign_of(demand))
    return Figure(drawing, say(_LIMITS, language)) if present else None
