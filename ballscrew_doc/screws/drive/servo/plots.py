"""Speed and torque over the cycle, and the operating points under the motor's curve."""

import numpy as np

from ....core.runs.calculation import Calculation
from ....core.words.text import Text
from ....report.chart import Axis, Chart, covering
from ....report.document import TEXT_WIDTH, Figure, say
from ....typeset.drawing import Drawing
from ....typeset.formula import sign_math
from ....typeset.nodes import Words
from ...load.motion.symbols import a_i, direction_i, n_top_i
from ...load.phases.symbols import n_i, t_i
from ...shared.figures import HEIGHT, MOST_BARS, figure, sign_of
from ..motor.symbols import M_i, M_peak, M_rms, M_top_i, u_gear
from .symbols import E_regen, M_c, M_weakest, f_curve, n_c, n_motor_i

_CYCLE = Text("Speed and torque of the motor over one cycle.", "Drehzahl und Moment des Motors über einen Zyklus.")
_CURVE = Text(
    "The motor's curve, and each phase at its top speed. All must lie below the dashed line, the curve over "
    "its factor.",
    "Die Kennlinie des Motors und jede Phase bei ihrer Höchstdrehzahl. Alle müssen unter der gestrichelten Linie "
    "liegen, der Kennlinie durch ihren Faktor.",
)
_NAMES = Text("curve", "Kennlinie"), Text("allowed", "zulässig"), Text("phases", "Phasen")


@figure("drive")
def over_the_cycle(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    if E_regen not in values:
        return None
    times = np.repeat(np.concatenate([[0], np.cumsum(values[t_i])]), 2)[1:-1]
    mean, change = values[n_i], np.sign(values[a_i] * values[direction_i])
    rise = change * (values.get(n_top_i, 2 * mean) - mean)
    speeds = (values.get(u_gear, 1) * values[direction_i] * np.array([mean - rise, mean + rise])).T.ravel()
    drawing, along = Drawing(TEXT_WIDTH, HEIGHT), Axis(sign_math("t"), t_i.unit, 0, times[-1])
    Chart(drawing, along, covering(sign_math("n"), n_i.unit, speeds), language, (0, 0.5)).curve(times, speeds)
    torques = np.repeat(values[M_i], 2)
    chart = Chart(drawing, along, covering(sign_math("M"), M_i.unit, torques), language, (0.5, 1))
    chart.curve(times, torques)
    if M_rms in values:
        chart.curve([0, times[-1]], [values[M_rms]] * 2, sign_of(M_rms), 1, 0.7)
    return Figure(drawing, say(_CYCLE, language))


@figure("drive")
def under_the_curve(calculation: Calculation, language: str) -> Figure | None:
    values, given = calculation.values, calculation.inputs.given
    if n_c not in given or M_i not in values or n_i not in values:
        return None
    ramps = np.abs(np.sign(values.get(a_i, 0)))  # on a ramp, the top speed is twice the mean
    speeds = values.get(n_motor_i, values.get(u_gear, 1) * np.abs(values[n_i]) * (1 + ramps))
    torques, curve = np.abs(values.get(M_top_i, values[M_i])), (given[n_c].value, given[M_c].value)
    x = covering(sign_math("n"), n_c.unit, np.concatenate([speeds, curve[0]]), room=0.03)
    peak = [values[M_peak]] if M_weakest in values else []
    y = covering(sign_math("M"), M_c.unit, np.concatenate([torques, curve[1], peak]))
    drawing, names = Drawing(TEXT_WIDTH, HEIGHT), [Words(name.plain(language)) for name in _NAMES]
    chart = Chart(drawing, x, y, language)
    chart.curve(*curve, names[0])
    factor = max(given[f_curve].value if f_curve in given else f_curve.default or 1, 1)
    chart.curve([*curve[0], curve[0][-1]], [*curve[1] / factor, 0], names[1], 1, 0.7)
    if peak:
        chart.curve([0, speeds.max()], peak * 2, sign_of(M_peak), 2, 0.7)
    # Of a long trace, the highest torque in each band of speed.
    bands = (
        np.arange(len(speeds)) if len(speeds) <= MOST_BARS else np.digitize(speeds, np.linspace(0, x.high, MOST_BARS))
    )
    for number, band in enumerate(np.unique(bands)):
        at = np.flatnonzero(bands == band)[np.argmax(torques[bands == band])]
        chart.point(speeds[at], torques[at], None if number else names[2])
    return Figure(drawing, say(_CURVE, language))
