"""From the phases to the mean speed, the largest load and the equivalent loads."""

from dataclasses import dataclass

import numpy as np

from ....core.formulas.symbols import Symbol, Value
from ....core.message import Message
from ....core.model.case import Case
from ....core.model.equations import Equation, Source
from ....core.model.points import decide
from ....core.model.steps import ByRow, Method, missing
from ....core.model.topic import Topic
from ....core.words.text import Amount, Text
from ...geometry.equations import is_sliding
from ...geometry.symbols import N_screws
from ...shared.sources import DEFINITION, DERIVED, EICHENBERGER, ISO, ROLLVIS, TWO_DIRECTIONS
from ..motion import equations as motion
from ..motion.equations import is_motion
from ..phases.equations import column, has
from ..phases.symbols import (
    AFTER_ZERO,
    BEFORE_ZERO,
    CURVE_POINT,
    PHASE,
    WHOLE,
    F_axis_i,
    F_from_i,
    F_i,
    F_to_i,
    n_i,
    q_i,
    ramp_part_i,
    s_i,
    share_i,
    t_i,
    v_i,
)
from . import messages as say
from .symbols import (
    F_m,
    F_m_neg,
    F_m_pos,
    F_max,
    F_mean,
    F_peak_i,
    load_directions,
    n_m,
    n_max,
    s_total,
    share_total,
    t_total,
    topic,
    u_i,
)

SPEED_FROM_FEED = topic.equation("speed-from-feed", n_i, "v_i / P_h", DERIVED)
DURATION_FROM_TRAVEL = topic.equation("duration-from-travel", t_i, "s_i / (abs(n_i) * P_h)", DERIVED)
DURATION_FROM_FEED = topic.equation("duration-from-feed", t_i, "s_i / abs(v_i)", DERIVED)
RAMP = topic.equation(
    "ramp", F_i, "(F_from_i + 2 * F_to_i) / (3 * N_screws)", ROLLVIS.at("fig. 12", "Bild 12"), empirical=True
)
RAMP_FROM_ZERO = topic.equation("ramp-from-zero", F_i, "2 * F_to_i / (3 * N_screws)", ROLLVIS.at("fig. 12", "Bild 12"))
SHARED = topic.equation("shared-force", F_i, "F_axis_i / N_screws", DERIVED)
RAMP_PART = topic.equation("ramp-part", u_i, "abs(F_from_i) / (abs(F_from_i) + abs(F_to_i))", DERIVED)
UNSPLIT = topic.equation("unsplit-phase", u_i, "1", DEFINITION)
STEADY_PEAK = topic.equation("steady-peak", F_peak_i, "abs(F_i)", DEFINITION)
RAMP_PEAK = topic.equation("ramp-peak", F_peak_i, "max(abs(F_from_i), abs(F_to_i)) / N_screws", DEFINITION)
TOTAL = topic.equation("cycle-total", t_total, "sum(t_i)", DEFINITION)
SPLIT_TOTAL = topic.equation("cycle-total-split", t_total, "sum(u_i * t_i)", DEFINITION)
TIME_SHARE = topic.equation("share", q_i, "t_i / t_total", DEFINITION)
SPLIT_SHARE = topic.equation("share-split", q_i, "u_i * t_i / t_total", DEFINITION)
LARGEST_FORCE = topic.equation("largest-force", F_max, "largest(abs(F_i))", DEFINITION)
HIGHEST_SPEED = topic.define("highest-speed", n_max, "largest(abs(n_i))", DEFINITION)
MEAN_SPEED = topic.define("mean-speed", n_m, "sum(abs(n_i) * q_i)", EICHENBERGER.whole)
NO_REVOLUTIONS = topic.equation(
    "no-revolutions",
    F_mean,
    "0",
    DEFINITION,
    note=Text("The screw never turns, so nothing tires.", "Die Spindel dreht nie; es gibt keine Ermüdung."),
)
LARGER_DIRECTION = topic.equation("larger-direction", F_m, "max(F_m_pos, F_m_neg)", TWO_DIRECTIONS.whole)
BOTH_DIRECTIONS = topic.equation("both-directions", F_m, "(F_m_pos**(10/3) + F_m_neg**(10/3))**(3/10)", DERIVED)

SWAPPED = {F_from_i: F_to_i, F_to_i: F_from_i}
_TOTALS = {t_i: t_total, s_i: s_total, share_i: share_total}


def has_duty(case: Case) -> bool:
    return case.given(F_i) or case.rows(PHASE) is not None


def rolls_under_a_duty(case: Case) -> bool:
    return has_duty(case) and not is_sliding(case)


def require_duty(case: Case) -> None:
    if not has_duty(case):
        raise missing("duty")


def has_speeds(case: Case) -> bool:
    return is_motion(case) or case.given(n_i) or case.given(v_i)


def has_ramps(case: Case) -> bool:
    """Whether the force changes within some phases."""
    return case.given(F_from_i) or case.rows(CURVE_POINT) is not None


def at_peak(case: Case, equation: Equation) -> Equation:
    """The equation with a ramp's end value in the place of its mean."""
    return equation.applied({F_i: F_peak_i}) if has_ramps(case) else equation


@dataclass(frozen=True)
class CubicMean:
    """The load that does the same damage as all phases together, in the two forms that the sources give."""

    by_revolutions: Equation
    by_share: Equation

    def __call__(self, case: Case) -> Equation:
        require_duty(case)
        if not has_speeds(case):
            case.assume(say.SAME_SPEED)
            return self.by_share
        case.need(F_i, n_m)
        if case.holds("n_m == 0", shown=False):
            return NO_REVOLUTIONS.applied({F_mean: self.by_share.symbol})
        return self.by_revolutions


def cubic_mean(
    where: Topic, id: str, symbol: Symbol, load: str, sources: tuple[Source, Source], rows: str = ""
) -> CubicMean:
    mean = CubicMean(
        where.equation(id, symbol, f"cbrt(sum({load}**3 * (abs(n_i) / n_m) * q_i{rows}))", sources[0]),
        where.equation(f"{id}-one-speed", symbol, f"cbrt(sum({load}**3 * q_i{rows}))", sources[1]),
    )
    where.rule(symbol)(mean)
    return mean


_ONE_DIRECTION = (TWO_DIRECTIONS.whole, TWO_DIRECTIONS.whole)
MEAN = cubic_mean(topic, "iso-31", F_mean, "abs(F_i)", (ISO.eq(31), EICHENBERGER.whole))
POSITIVE_MEAN = cubic_mean(topic, "mean-positive", F_m_pos, "F_i", _ONE_DIRECTION, ", F_i > 0")
NEGATIVE_MEAN = cubic_mean(topic, "mean-negative", F_m_neg, "abs(F_i)", _ONE_DIRECTION, ", F_i < 0")


def _ramp_parts(case: Case) -> np.ndarray:
    return np.nan_to_num(column(case, ramp_part_i), nan=WHOLE)


@topic.rule(F_i)
def forces(case: Case) -> Method | None:
    require_duty(case)
    if is_motion(case):
        return motion.forces(case)
    if not case.given(F_from_i) and not case.given(F_axis_i):
        return None
    part = _ramp_parts(case)
    whole = has(case, F_from_i) & (part == WHOLE)
    rising = np.abs(column(case, F_from_i)) <= np.abs(column(case, F_to_i))
    return ByRow([(SHARED, has(case, F_axis_i)), *ramp_means(whole, rising, part)])


def ramp_means(whole: Value, rising: Value, part: Value) -> list[tuple[Equation, Value]]:
    return [
        (RAMP, whole & rising),
        (RAMP.applied(SWAPPED), whole & ~rising),
        (RAMP_FROM_ZERO.applied(SWAPPED), part == BEFORE_ZERO),
        (RAMP_FROM_ZERO, part == AFTER_ZERO),
    ]


@topic.rule(F_peak_i)
def peak_forces(case: Case) -> Method:
    ramps = has(case, F_from_i)
    return ByRow([(STEADY_PEAK, ~ramps), (RAMP_PEAK, ramps)])


@topic.rule(u_i)
def ramp_fractions(case: Case) -> Method:
    part = _ramp_parts(case)
    return ByRow(
        [(UNSPLIT, part == WHOLE), (RAMP_PART, part == BEFORE_ZERO), (RAMP_PART.applied(SWAPPED), part == AFTER_ZERO)]
    )


@topic.rule(n_i)
def speeds(case: Case) -> Method | None:
    require_duty(case)
    if is_motion(case):
        return motion.at_top_speed(case, motion.SPEEDS)
    return ByRow([(SPEED_FROM_FEED, has(case, v_i))]) if case.given(v_i) else None


@topic.rule(t_i)
def durations(case: Case) -> Method | None:
    if is_motion(case):
        return motion.DURATIONS
    if not case.given(s_i):
        return None
    travels, feeds = has(case, s_i), has(case, v_i)
    return ByRow([(DURATION_FROM_FEED, travels & feeds), (DURATION_FROM_TRAVEL, travels & ~feeds)])


def weight(case: Case) -> Symbol:
    """What measures a phase: its share, its time, or with no speeds its travel."""
    if case.given(share_i):
        return share_i
    return s_i if case.given(s_i) and not has_speeds(case) else t_i


def _weighted(case: Case, whole: Equation, split: Equation) -> Equation:
    measure = weight(case)
    return (split if case.given(ramp_part_i) else whole).applied({t_i: measure, t_total: _TOTALS[measure]})


for _measure, _total in _TOTALS.items():
    topic.apply(TOTAL, {t_i: _measure, t_total: _total})
    topic.rule(_total)(lambda case: _weighted(case, TOTAL, SPLIT_TOTAL))


@topic.rule(q_i)
def shares(case: Case) -> Method:
    require_duty(case)
    measure = weight(case)
    total = case.value(_TOTALS[measure])
    if measure is share_i and case.holds("abs(share_total - 1) > '0.5 %'", shown=False):
        found = "something else" if np.ndim(total) else Amount(total, share_total.unit, figures=6)
        case.refuse(
            q_i.key,
            Message(
                "the shares add up to {found}; make them add up to 100 %, with a phase for standstill",
                "die Anteile ergeben {found}; sie müssen 100 % ergeben, mit einer Phase für den Stillstand",
                found=found,
            ),
        )
    if decide(total == 0):
        case.refuse(
            measure.key,
            Message(
                "the phases add up to nothing; at least one must be above 0",
                "die Phasen ergeben zusammen null; mindestens eine muss größer als 0 sein",
            ),
        )
    return _weighted(case, TIME_SHARE, SPLIT_SHARE)


@topic.rule(F_max)
def largest_force(case: Case) -> Method:
    return at_peak(case, LARGEST_FORCE)


@topic.rule(F_m)
def equivalent_load(case: Case) -> Method:
    return LARGER_DIRECTION if case.choice(load_directions) == "larger" else BOTH_DIRECTIONS


@topic.remark
def say_how_screws_share(case: Case) -> None:
    if case.holds("N_screws > 1"):
        case.assume(say.SHARED_EQUALLY(count=case.shown(N_screws)))


topic.headline(F_max, F_m, n_max, n_m)
