"""The plots of a dossier. Every curve is a declared equation, evaluated on an array."""

from collections.abc import Callable, Iterator

import numpy as np

from ..core.calculation import Calculation
from ..core.equations import Equation
from ..core.evaluate import Values, evaluate
from ..core.symbols import Symbol, Value
from ..core.text import Text
from ..core.tree import Logic, OverRows, walk
from ..core.units import Unit, unit
from ..report.chart import Axis, Chart, covering
from ..report.content import TEXT_WIDTH, Figure, say
from ..typeset.drawing import Drawing
from ..typeset.formula import sign_math
from ..typeset.nodes import Math, Words
from .accuracy.symbols import e_p, v_u
from .duty.symbols import F_max, F_mean, n_max
from .geometry.symbols import d_2, d_c
from .limits.symbols import (
    F_perm_buckling,
    F_perm_static,
    F_perm_tension,
    ends,
    l_buckling,
    l_s,
    n_perm_critical,
    n_perm_return,
)
from .measurement import equations as measurement
from .measurement.symbols import b_line, e_j, e_target, r_j, run_j, run_worst, x_j
from .phases.symbols import AFTER_ZERO, BEFORE_ZERO, PHASE, WHOLE, F_from_i, F_i, F_to_i, q_i, ramp_part_i
from .preload import equations as preload
from .preload.symbols import F_1_i, F_2_i, F_lim, F_ma_1, F_ma_2, F_pr, preload_split
from .rigidity import equations as rigidity
from .rigidity.symbols import R_bs, R_nu_ar, R_req, R_s, l_s2
from .sketch import mounting

_HEIGHT = 140.0
_SAMPLES = 120
_MOST_BARS = 40
_CLASSES = 24
_PERCENT = unit("%")
_OTHER_LIMITS = {
    n_perm_critical: (n_perm_return,),
    F_perm_buckling: (F_perm_static, F_perm_tension),
}

_DUTY = Text(
    "The force over the cycle, and each phase's share of the fatigue damage, which includes that of any preload.",
    "Die Kraft über dem Zyklus und der Anteil jeder Phase an der Schädigung, samt der durch eine Vorspannung.",
)
_HISTOGRAM = Text(
    "Load histogram: shares of the cycle and of the fatigue damage. The results come from all rows, "
    "not from these classes.",
    "Lasthistogramm: Anteile am Zyklus und an der Schädigung. Die Ergebnisse stammen aus allen Zeilen, "
    "nicht aus den Klassen.",
)
_PRELOAD = Text(
    "Preload diagram: the load on each nut half against the external force.",
    "Verspannungsschaubild: die Belastung jeder Mutterhälfte über der äußeren Kraft.",
)
_LIMITS = Text(
    "The limits of the shaft against its length, with the operating point. It must lie below every line.",
    "Die Grenzen der Spindel über ihrer Länge, mit dem Betriebspunkt. Er muss unter allen Linien liegen.",
)
_RIGIDITY = Text(
    "The rigidity against the nut's distance $l_s2$ from the fixed end, with the position that is calculated.",
    "Die Steifigkeit über dem Abstand $l_s2$ der Mutter vom Festlager, mit der berechneten Position.",
)
_LEAD = Text(
    "The measured lead curve, its mean line, and in grey the band that the class allows for the variation.",
    "Die gemessene Steigungskurve, ihre Ausgleichsgerade und grau das Band, das die Klasse für die Schwankung zulässt.",
)
_CYCLE, _DAMAGE, _SHARE = Text("cycle", "Zyklus"), Text("damage", "Schädigung"), Text("share", "Anteil")
_PHASE, _FORCE, _MEASURED = Text("phase", "Phase"), Text("force", "Kraft"), Text("measured", "gemessen")
_MEAN_LINE, _ALLOWED = (
    Text("mean line", "Ausgleichsgerade"),
    Text("allowed end of the mean line", "zulässiges Ende der Geraden"),
)


def _sign(symbol: Symbol) -> Math:
    return sign_math(symbol.shown.removesuffix(",i"))


def _curve(equation: Equation, values: Values) -> Value:
    """NaN where the equation does not hold."""
    inside = evaluate(Logic("and", equation.valid), values, np.False_)
    return np.where(inside, evaluate(equation.tree, values, np.False_), np.nan)


def _damage(calculation: Calculation) -> Value:
    """The terms under the root of the equivalent load, of both halves if the nut is preloaded."""
    means = [s for s in (F_ma_1, F_ma_2) if s in calculation.steps] or [F_mean]
    trees = [calculation.steps[mean].parts[0].equation.tree for mean in means if mean in calculation.steps]
    terms = [
        evaluate(n.operands[0], calculation.values) for tree in trees for n in walk(tree) if isinstance(n, OverRows)
    ]
    total = sum(terms, np.zeros(len(calculation.values[F_i])))
    return total / (total.sum() or 1)


def duty_cycle(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    if F_i not in values or q_i not in values or len(values[F_i]) < 2:
        return None
    force, share, damage = values[F_i], values[q_i], _damage(calculation)
    drawing, rows = Drawing(TEXT_WIDTH, _HEIGHT), calculation.inputs.rows[PHASE]
    cycle, harm = Words(_CYCLE.plain(language)), Words(_DAMAGE.plain(language))
    if rows.recorded or rows.count > _MOST_BARS:
        x = covering(Words(_FORCE.plain(language)), F_i.unit, force, room=0.01)
        edges = np.linspace(x.low, x.high, _CLASSES + 1)
        heights = [np.histogram(force, edges, weights=weights)[0] for weights in (share, damage)]
        chart = Chart(drawing, x, covering(Words(_SHARE.plain(language)), _PERCENT, np.ravel(heights)), language)
        half = x.span / _CLASSES / 2
        chart.bars(edges[:-1], half, heights[0], 0.1, cycle)
        chart.bars(edges[:-1] + half, half, heights[1], 0.6, harm)
        return Figure(drawing, say(_HISTOGRAM, language))
    part = np.asarray(getattr(calculation.inputs.given.get(ramp_part_i), "value", WHOLE))
    start, end = (np.where(np.isnan(values.get(s, np.nan)), force, values.get(s, np.nan)) for s in (F_from_i, F_to_i))
    outline = np.column_stack([start * (part != AFTER_ZERO), end * (part != BEFORE_ZERO)]).ravel()
    bounds = np.concatenate([[0], np.cumsum(share)])
    chart = Chart(
        drawing, Axis(cycle, _PERCENT, 0, 1), covering(sign_math("F"), F_i.unit, outline), language, (0, 0.58)
    )
    chart.curve(np.repeat(bounds, 2)[1:-1], outline)
    for at in np.flatnonzero(share > 0.035).tolist():
        drawing.label(chart.at((bounds[at] + bounds[at + 1]) / 2, 0)[0], chart.top + 1, Words(rows.label(at)), "centre")
    numbers = np.array([rows.number(at) for at in range(rows.count)])
    by_phase = np.bincount(numbers, damage)[1:]
    x = Axis(Words(_PHASE.plain(language)), Unit(), 0.4, len(by_phase) + 0.6, whole=True)
    chart = Chart(drawing, x, covering(harm, _PERCENT, by_phase), language, (0.58, 1))
    chart.bars(np.arange(len(by_phase)) + 0.65, 0.7, by_phase, 0.45)
    return Figure(drawing, say(_DUTY, language))


def preload_diagram(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    if not values.get(F_lim):
        return None
    given = calculation.inputs.given.get(preload_split)
    equations = (*preload.SPLITS[given.value if given else "linear"], preload.LIFTED)
    reach = 1.15 * max(values[F_lim], values.get(F_max, 0))

    def halves(forces: Value) -> tuple[Value, Value]:
        state = {**values, F_i: forces}
        first = np.nanmax([_curve(equation, state) for equation in equations], axis=0)
        return first, _curve(preload.OTHER_HALF, state | {F_1_i: first})

    forces = np.sort([*np.linspace(-reach, reach, _SAMPLES + 1), -values[F_lim], values[F_lim]])
    newton, drawing = F_pr.unit, Drawing(TEXT_WIDTH, _HEIGHT)
    chart = Chart(
        drawing,
        Axis(sign_math("F"), newton, -reach, reach),
        Axis(Words(_FORCE.plain(language)), newton, 0, reach),
        language,
    )
    for style, (symbol, loads) in enumerate(zip((F_1_i, F_2_i), halves(forces), strict=True)):
        chart.curve(forces, loads, _sign(symbol), style)
    for sign in (-1, 1):
        chart.curve([sign * values[F_lim]] * 2, [0, reach], _sign(F_lim) if sign > 0 else None, 2, 0.7)
    if len(values.get(F_i, range(99))) <= _MOST_BARS:
        for at, (force, load) in enumerate(zip(values[F_i], np.maximum(*halves(values[F_i])), strict=True)):
            chart.point(force, load, None if at else Words(_PHASE.plain(language)))
    return Figure(drawing, say(_PRELOAD, language))


def shaft_limits(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    pairs = ((n_perm_critical, l_s, n_max), (F_perm_buckling, l_buckling, F_max))
    present = [pair for pair in pairs if pair[0] in values and pair[2] in values]
    drawing = Drawing(TEXT_WIDTH, _HEIGHT)
    for number, (limit, length, demand) in enumerate(present):
        # Both limits fall with the square of the length: show where the curve meets the demand, if that is near.
        reach = values[length] * float(
            np.clip(1.3 * np.sqrt(values[limit] / (values[demand] or values[limit])), 1.6, 4)
        )
        lengths, top = np.linspace(0, reach, _SAMPLES + 1)[1:], 2 * max(values[limit], values[demand])
        x, y = Axis(_sign(length), length.unit, 0, reach), Axis(sign_math(demand.shown[0]), limit.unit, 0, top)
        chart = Chart(drawing, x, y, language, (number / len(present), (number + 1) / len(present)))
        chart.curve(
            lengths, _curve(calculation.steps[limit].parts[0].equation, {**values, length: lengths}), _sign(limit)
        )
        others = [other for other in _OTHER_LIMITS[limit] if values.get(other, np.inf) < top]
        if lowest := min(others, key=values.__getitem__, default=None):
            chart.curve([0, reach], [values[lowest]] * 2, _sign(lowest), 1, 0.7)
        chart.point(values[length], values[demand], _sign(demand))
    return Figure(drawing, say(_LIMITS, language)) if present else None


def rigidity_along_the_stroke(calculation: Calculation, language: str) -> Figure | None:
    values = calculation.values
    if R_bs not in values:
        return None
    both = calculation.inputs.given[ends].value == "fixed-fixed"
    shaft = rigidity.BOTH_ENDS_FIXED if both else rigidity.ONE_END_FIXED.applied({l_s: l_s2})
    length = values[l_s]
    state = {**values, l_s2: np.linspace(0, length, _SAMPLES + 1)[1:]}
    chain = [shaft.applied({d_c: d_c if d_c in values else d_2}), rigidity.WHOLE_SCREW, rigidity.WITH_BEARINGS]
    chain = [equation for equation in chain if equation.symbol in values]
    top = 1.25 * max(values[R_nu_ar], min(values[R_s], 3 * values[R_nu_ar]))
    drawing, y = Drawing(TEXT_WIDTH, _HEIGHT), Axis(sign_math("R"), R_bs.unit, 0, top)
    chart = Chart(drawing, Axis(_sign(l_s2), l_s.unit, 0, length), y, language)
    for equation, style in zip(chain, (1, 0, 3), strict=False):
        state[equation.symbol] = _curve(equation, state)
        chart.curve(state[l_s2], state[equation.symbol], _sign(equation.symbol), style)
    if values.get(R_req, np.inf) <= top:
        chart.curve([0, length], [values[R_req]] * 2, _sign(R_req), 2, 0.7)
    chart.point(values.get(l_s2, length / 2 if both else length), values[chain[-1].symbol])
    return Figure(drawing, say(_RIGIDITY, language))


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
    drawing = Drawing(TEXT_WIDTH, _HEIGHT)
    along = covering(sign_math("x"), x_j.unit, span, False, 0.02)
    chart = Chart(drawing, along, y, language, legend_rows=bool(runs))
    if half:
        corners = [*zip(span, line - half, strict=True), *zip(span[::-1], (line + half)[::-1], strict=True)]
        chart.area(corners, 0.15, _sign(v_u))
    for other in runs:
        name = Words(Text("other runs", "andere Läufe").plain(language)) if other is runs[0] else None
        chart.curve(every_x[other], every_e[other], name, 0, 0.35)
    measured = Text("run {number}", "Lauf {number}")(number=worst) if runs else _MEASURED
    chart.curve(x, e, Words(measured.plain(language)))
    chart.curve(span, line, Words(_MEAN_LINE.plain(language)), 1, 0.7)
    if e_p in values:
        chart.curve([span[1]] * 2, allowed, Words(_ALLOWED.plain(language)), 0, 2.5)
    return Figure(drawing, say(_LEAD, language))


_BY_TOPIC: dict[str, Callable[[Calculation, str], Figure | None]] = {
    "inputs": mounting,
    "duty": duty_cycle,
    "preload": preload_diagram,
    "limits": shaft_limits,
    "rigidity": rigidity_along_the_stroke,
    "measurement": lead_curve,
}


def figures_for(topic: str, calculation: Calculation, language: str) -> Iterator[Figure]:
    if topic in _BY_TOPIC and (figure := _BY_TOPIC[topic](calculation, language)):
        yield figure
