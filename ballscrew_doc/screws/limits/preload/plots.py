"""The preload diagram."""

import numpy as np

from ....core.formulas.symbols import Value
from ....core.runs.calculation import Calculation
from ....core.words.text import Text
from ....report.chart import Axis, Chart
from ....report.document import TEXT_WIDTH, Figure, say
from ....typeset.drawing import Drawing
from ....typeset.formula import sign_math
from ....typeset.nodes import Words
from ...load.duty.symbols import F_max
from ...load.phases.symbols import F_i
from ...shared.figures import FORCE_WORD, HEIGHT, MOST_BARS, PHASE_WORD, SAMPLES, curve_of, figure, sign_of
from . import equations as preload
from .symbols import F_1_i, F_2_i, F_lim, F_pr, preload_split

_PRELOAD = Text(
    "Preload diagram: the load on each nut half against the external force.",
    "Verspannungsschaubild: die Belastung jeder Mutterhälfte über der äußeren Kraft.",
)


@figure("preload")
def preload_diagram(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    if not values.get(F_lim):
        return None
    given = calculation.inputs.given.get(preload_split)
    equations = (*preload.SPLITS[given.value if given else "linear"], preload.LIFTED)
    reach = 1.15 * max(values[F_lim], values.get(F_max, 0))

    def halves(forces: Value) -> tuple[Value, Value]:
        state = {**values, F_i: forces}
        first = np.nanmax([curve_of(equation, state) for equation in equations], axis=0)
        return first, curve_of(preload.OTHER_HALF, state | {F_1_i: first})

    forces = np.sort([*np.linspace(-reach, reach, SAMPLES + 1), -values[F_lim], values[F_lim]])
    newton, drawing = F_pr.unit, Drawing(TEXT_WIDTH, HEIGHT)
    chart = Chart(
        drawing,
        Axis(sign_math("F"), newton, -reach, reach),
        Axis(Words(FORCE_WORD.plain(language)), newton, 0, reach),
        language,
    )
    for style, (symbol, loads) in enumerate(zip((F_1_i, F_2_i), halves(forces), strict=True)):
        chart.curve(forces, loads, sign_of(symbol), style)
    for sign in (-1, 1):
        chart.curve([sign * values[F_lim]] * 2, [0, reach], sign_of(F_lim) if sign > 0 else None, 2, 0.7)
    if len(values.get(F_i, range(99))) <= MOST_BARS:
        for at, (force, load) in enumerate(zip(values[F_i], np.maximum(*halves(values[F_i])), strict=True)):
            chart.point(force, load, None if at else Words(PHASE_WORD.plain(language)))
    return Figure(drawing, say(_PRELOAD, language))
