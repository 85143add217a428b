"""A measured lead curve against its tolerance class."""

from collections import deque
from collections.abc import Callable
from functools import reduce
from itertools import pairwise

import numpy as np

from ....core.formulas.rounding import NOISE
from ....core.formulas.symbols import Symbol, Value
from ....core.model.case import Case
from ....core.model.equations import Equation
from ....core.model.model import Listing
from ....core.model.points import decide
from ....core.model.steps import Assumed, Found, Method, Unavailable
from ....core.words.text import Amount, Text, joined
from ...geometry.symbols import l_shaft
from ...shared.chapters import ACCURACY
from ...shared.sources import ASSUMPTION, DEFINITION, MISUMI
from ..accuracy.symbols import dT_rise, e_p, e_req, l_stroke, l_u, s_req, tolerance_class, v_300, v_u
from . import messages as say
from .symbols import (
    POINT,
    N_points,
    b_line,
    e_actual,
    e_first,
    e_j,
    e_last,
    e_target,
    l_measured,
    mean_line,
    r_high,
    r_j,
    r_low,
    run_j,
    run_worst,
    topic,
    v_300_actual,
    v_u_actual,
    x_j,
    x_mean,
)

WINDOW = 0.3  # m
_REACH = WINDOW * (1 + 1000 * NOISE)

MEASURED_LENGTH = topic.within(ACCURACY).define(
    "measured-length", l_measured, "largest(x_j) - smallest(x_j)", DEFINITION
)
THREAD_AS_MEASURED = topic.within(ACCURACY).equation("thread-length-default", l_u, "l_measured", ASSUMPTION)
MEAN_POSITION = topic.equation("mean-position", x_mean, "sum(x_j) / N_points", DEFINITION)
LEAST_SQUARES = topic.equation(
    "least-squares", b_line, "sum((x_j - x_mean) * e_j) / sum((x_j - x_mean)**2)", MISUMI.whole
)
END_POINTS = topic.equation("end-points", b_line, "(e_last - e_first) / l_measured", DEFINITION)
MEAN_DEVIATION = topic.define("mean-deviation", e_actual, "b_line * l_measured - e_target", MISUMI.whole)
RESIDUAL = topic.define("residual", r_j, "e_j - b_line * x_j", DEFINITION)
VARIATION = topic.equation("variation", v_u_actual, "largest(r_j) - smallest(r_j)", MISUMI.whole)
VARIATION_IN_300 = topic.define("variation-in-300", v_300_actual, "r_high - r_low", MISUMI.whole)

# Of several runs, only the points of the one that governs count.
_OF_RUN = "run_j == run_worst"
MEAN_POSITION_OF_RUN = topic.equation("mean-position-of-run", x_mean, f"sum(x_j, {_OF_RUN}) / N_points", DEFINITION)
LEAST_SQUARES_OF_RUN = topic.equation(
    "least-squares-of-run",
    b_line,
    f"sum((x_j - x_mean) * e_j, {_OF_RUN}) / sum((x_j - x_mean)**2, {_OF_RUN})",
    MISUMI.whole,
)
END_POINTS_OF_RUN = topic.equation(
    "end-points-of-run",
    b_line,
    f"(e_last - e_first) / (largest(x_j, {_OF_RUN}) - smallest(x_j, {_OF_RUN}))",
    DEFINITION,
)
VARIATION_OF_RUN = topic.equation(
    "variation-of-run", v_u_actual, f"largest(r_j, {_OF_RUN}) - smallest(r_j, {_OF_RUN})", MISUMI.whole
)


def widest_band(positions: Value, residuals: Value) -> tuple[int, int]:
    """The highest and the lowest point of the window in which they are farthest apart, in linear time."""
    x, r = positions.tolist(), residuals.tolist()
    highs: deque[int] = deque()
    lows: deque[int] = deque()
    best = (0, 0)
    for point in range(len(x)):
        for candidates, sign in ((highs, 1), (lows, -1)):
            while candidates and sign * r[candidates[-1]] <= sign * r[point]:
                candidates.pop()
            candidates.append(point)
            while x[point] - x[candidates[0]] > _REACH:
                candidates.popleft()
        if r[highs[0]] - r[lows[0]] > r[best[0]] - r[best[1]]:
            best = (highs[0], lows[0])
    return best


def runs_of(numbers: Value) -> list[slice]:
    """The points of each run. They are sorted by run, and within it by position."""
    starts = [0, *(np.flatnonzero(np.diff(numbers)) + 1).tolist(), len(numbers)]
    return [slice(start, end) for start, end in pairwise(starts)]


def _runs(case: Case) -> list[slice]:
    return runs_of(case.value(run_j)) if case.given(run_j) else [slice(0, len(case.value(x_j)))]


def _governing(case: Case) -> slice:
    return _runs(case)[int(case.value(run_worst)) - 1 if case.given(run_j) else 0]


def _figures(case: Case, points: slice) -> tuple[Value, Value, Value]:
    """A run's mean deviation and its two variations. They choose the run; the equations then give its results."""
    x, e = case.value(x_j)[points], case.value(e_j)[points]
    if case.choice(mean_line, shown=False) == "least-squares":
        slope = np.sum((x - x.mean()) * e) / np.sum((x - x.mean()) ** 2)
    else:
        slope = (e[-1] - e[0]) / (x[-1] - x[0])
    rests = e - slope * x
    high, low = widest_band(x, rests)
    return slope * case.value(l_measured) - case.value(e_target), np.ptp(rests), rests[high] - rests[low]


@topic.rule(run_worst)
def worst_run(case: Case) -> Method:
    """If the run that uses most of any limit passes, all do."""
    limits = {at: case.value(limit) for at, limit in enumerate((e_p, v_u, v_300)) if not case.gap(limit)}
    each = (_figures(case, points) for points in _runs(case))
    uses = [
        reduce(np.maximum, (np.abs(figures[at]) / limit for at, limit in (limits or {0: 1, 1: 1}).items()))
        for figures in each
    ]
    worst = np.argmax(uses, axis=0)
    decide(worst != worst.flat[0])  # the points of a study may differ in it
    return Found(worst.flat[0] + 1, DEFINITION, say.NEAREST_ITS_LIMIT if limits else say.LARGEST)


def _picks(symbol: Symbol, column: Symbol, pick: Callable[[Case, slice], int]) -> None:
    @topic.rule(symbol)
    def picked(case: Case) -> Method:
        values, points = case.value(column), _governing(case)
        point = points.start + pick(case, points)
        return Found(values[point], DEFINITION, say.AT_POINT(number=point + 1))


def _band(case: Case, points: slice) -> tuple[int, int]:
    positions = case.value(x_j)[points]
    if np.diff(positions).min() > _REACH:
        raise Unavailable("undefined", say.TOO_SPARSE)
    return widest_band(positions, case.value(r_j)[points])


def _of_one_or_several(case: Case, one: Equation, several: Equation) -> Equation:
    return several if case.given(run_j) else one


_picks(e_first, e_j, lambda case, points: 0)
_picks(e_last, e_j, lambda case, points: points.stop - points.start - 1)
_picks(r_high, r_j, lambda case, points: _band(case, points)[0])
_picks(r_low, r_j, lambda case, points: _band(case, points)[1])
topic.rule(N_points)(lambda case: Found(len(case.value(x_j)[_governing(case)]), DEFINITION))
topic.rule(x_mean)(lambda case: _of_one_or_several(case, MEAN_POSITION, MEAN_POSITION_OF_RUN))
topic.rule(v_u_actual)(lambda case: _of_one_or_several(case, VARIATION, VARIATION_OF_RUN))


@topic.rule(b_line)
def slope(case: Case) -> Method:
    if case.choice(mean_line) == "least-squares":
        return _of_one_or_several(case, LEAST_SQUARES, LEAST_SQUARES_OF_RUN)
    return _of_one_or_several(case, END_POINTS, END_POINTS_OF_RUN)


@topic.instead(l_u, lambda case: case.given(x_j) and case.gap(l_stroke) is not None)
def thread_as_measured(case: Case) -> Method:
    return Assumed(THREAD_AS_MEASURED)


@topic.check(
    "lead_measurement",
    Text("Measured lead", "Gemessene Steigung"),
    Text("Reject the screw, or accept it in a coarser class.", "Die Spindel zurückweisen oder gröber einstufen."),
    stated_by=lambda case: case.given(x_j) and case.given(tolerance_class),
)
def within_class(case: Case) -> str:
    case.need(e_actual, e_p)
    conditions = ["abs(e_actual) <= e_p"]
    for actual, limit in ((v_u_actual, v_u), (v_300_actual, v_300)):
        gap = case.gap(limit)
        if gap and gap.cause == "inapplicable":
            case.assume(say.NOT_CHECKED(name=case.choice(tolerance_class), symbol=case.shown(actual)))
        else:
            conditions.append(f"{actual.name} <= {limit.name}")
    condition = " and ".join(conditions)
    # Such a measurement can fail a screw, but not pass it.
    if _widest_gap(case).value > _REACH and case.holds(condition, shown=False):
        raise Unavailable("undefined", say.GAP(gap=_widest_gap(case)))
    if decide(case.value(l_u) - case.value(l_measured) > _REACH) and case.holds(condition, shown=False):
        raise Unavailable("undefined", say.SHORT(length=case.shown(l_measured), thread=case.shown(l_u)))
    return condition


def _widest_gap(case: Case) -> Amount:
    """Within any run, or from its end to that of the measurement."""
    x = case.value(x_j)
    return x_j.amount(max(np.diff(x[points], prepend=x.min(), append=x.max()).max() for points in _runs(case)))


@topic.remark
def list_the_runs(case: Case) -> None:
    if case.given(run_j):
        each = [
            say.ONE_RUN(
                number=number, **{str(at): e_j.amount(value) for at, value in enumerate(_figures(case, points))}
            )
            for number, points in enumerate(_runs(case), 1)
        ]
        case.note(say.EACH_RUN(count=len(each), worst=int(case.value(run_worst)), runs=joined(each, "; ")))


@topic.remark
def warn_of_runs_that_lie_apart(case: Case) -> None:
    spread = np.ptp([case.value(e_j)[points].mean() for points in _runs(case)])
    limits = [case.value(limit) for limit in (s_req, e_p) if not case.gap(limit)]
    if limits and spread > max(min(limits), 1e-6) and (case.gap(e_p) or case.holds("abs(e_actual) <= e_p")):
        case.warn(say.RUNS_APART(spread=e_j.amount(spread)))


@topic.remark
def warn_of_sparse_points(case: Case) -> None:
    if _widest_gap(case).value > _REACH / 3 or min(points.stop - points.start for points in _runs(case)) < 4:
        case.warn(say.GAP(gap=_widest_gap(case)))


@topic.remark
def warn_of_an_unknown_thread(case: Case) -> None:
    assumed = not case.given(l_u) and case.gap(l_stroke)
    if assumed and case.holds("l_measured < l_shaft / 2 and l_shaft - l_measured > '300 mm'"):
        case.warn(say.THREAD_UNKNOWN(length=case.shown(l_measured), shaft=case.shown(l_shaft)))


@topic.remark
def warn_of_a_short_measurement(case: Case) -> None:
    if case.holds("l_measured < 0.99 * l_u"):
        case.warn(say.SHORT(length=case.shown(l_measured), thread=case.shown(l_u)))


@topic.remark
def warn_of_a_target_that_warming_does_not_cancel(case: Case) -> None:
    left = "e_target + alpha_thermal * dT_rise * l_measured" if case.given(dT_rise) else "e_target"
    if case.given(e_target) and case.holds(f"e_p <= e_req < e_p + min(abs(e_target), abs({left}))"):
        case.warn(say.TARGET_LEFT_OUT(target=case.shown(e_target), required=case.shown(e_req)))


@topic.remark
def warn_of_deviations_too_small_to_be_true(case: Case) -> None:
    if case.holds("e_j != 0 and largest(e_j) - smallest(e_j) < '0.5 µm' and l_measured >= '50 mm'"):
        case.warn(say.TOO_GOOD(spread=e_j.amount(np.ptp(case.value(e_j)))))


@topic.remark
def warn_of_a_measured_error_beyond_the_accuracy(case: Case) -> None:
    if case.holds("e_p <= e_req"):
        x, e = case.value(x_j), case.value(e_j)
        unspecified = e - case.value(e_target) * x / case.value(l_measured)
        error = max(np.abs(unspecified[points] - unspecified[points][0]).max() for points in _runs(case))
        if error > case.value(e_req):
            case.warn(say.MEASURED_ERROR(error=e_j.amount(error), required=case.shown(e_req)))


topic.headline(e_actual)
topic.text_key("measurement.file", "A table with the columns position and deviation")
topic.listing(POINT, Listing(Text("Measured points", "Messpunkte"), "measurement.file"))
