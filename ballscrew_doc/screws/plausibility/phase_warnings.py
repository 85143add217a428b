"""The way that a duty travels, against the shaft that it must fit, the life and the signs of its forces."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from ...core.formulas.symbols import Symbol
from ...core.model.case import Case
from ...core.model.steps import Unavailable
from ...core.words.readings import OtherReading, TwoReadings
from ...core.words.text import Text
from ...core.words.warnings import warning
from ..drive.efficiency.symbols import M_brake
from ..geometry.symbols import P_h
from ..limits.life.symbols import L_10
from ..limits.speed_and_load.symbols import l_buckling, l_s, moving_supports
from ..load.motion.equations import is_motion
from ..load.motion.symbols import l_move
from ..load.phases.symbols import PHASE, F_axis_i, F_i, n_i, s_i, t_i
from ..precision.accuracy.symbols import l_stroke
from .symbols import topic

_SLACK = 1.05  # a speed that is held over its ramps overstates the travel

_TOO_LONG = warning(
    "travel-exceeds-length",
    "The duty travels {travel} in one go, farther than {length} ({key}).",
    "Das Kollektiv fährt {travel} am Stück, weiter als {length} ({key}).",
    "The duty moves the nut farther than a length of the shaft allows. A speed, a duration or that length is wrong.",
    is_contradiction=True,
)
_SEVERAL_STROKES = Text(
    "By its speed and duration a phase travels {travel}, farther than {length}. It is taken to stand for several "
    "strokes.",
    "Nach Drehzahl und Dauer fährt eine Phase {travel}, weiter als {length}. Sie gilt als Summe mehrerer Hübe.",
)
_TWO_FLANKS = Text(
    "Forces of opposite sign load opposite flanks; a weight keeps its sign both ways.",
    "Kräfte mit anderem Vorzeichen belasten die andere Flanke; ein Gewicht behält seines in beiden Richtungen.",
)
_SHORT_STROKE = warning(
    "stroke-under-one-turn",
    "The stroke of {travel} is less than one turn. The same spots of the track then carry every cycle, which the life "
    "equation does not cover; ask the maker.",
    "Der Hub von {travel} ist kürzer als eine Umdrehung. Dieselben Stellen der Laufbahn tragen dann jeden Zyklus, was "
    "die Lebensdauergleichung nicht erfasst; beim Hersteller nachfragen.",
    "The life equation assumes that the balls circulate. With less than one turn they do not.",
)
_SIGNED_BY_TRAVEL = TwoReadings(
    "force-signed-by-travel",
    taken=Text(
        "The forces change their sign, so they load both flanks in turn.",
        "Die Kräfte wechseln ihr Vorzeichen und belasten so abwechselnd beide Flanken.",
    ),
    other=Text(
        "If they come from a weight, which loads one flank both ways",
        "Stammen sie von einem Gewicht, das stets dieselbe Flanke belastet",
    ),
    fix=Text(
        "In that case give them one sign; otherwise accept this warning.",
        "Sie dann mit einem Vorzeichen angeben, sonst diese Warnung akzeptieren.",
    ),
    explanation="The sign of a force says which flank it loads, and not which way the axis moves. A brake "
    "suggests a weight.",
    is_default=True,
)
_BEYOND_THE_SPAN = TwoReadings(
    "stroke-exceeds-span",
    taken=Text(
        "The stroke of {travel} is longer than the unsupported length, {length}.",
        "Der Hub von {travel} ist länger als die ungestützte Länge {length}.",
    ),
    other=Text("If the span is as long as the stroke", "Ist die Stützweite so lang wie der Hub"),
    fix=Text(
        "Correct mounting.unsupported_length, or give mounting.moving_supports = true.",
        "mounting.unsupported_length berichtigen oder mounting.moving_supports = true angeben.",
    ),
    explanation="The nut cannot pass a bearing, so the span is at least the stroke, unless supports travel with "
    "the nut.",
    is_contradiction=True,
)


def _tells_its_way(case: Case) -> bool:
    """Without signs, out and back would add up; and a phase of many minutes is a sum of strokes."""
    return case.holds("n_i < 0") and not case.holds("abs(n_i) > 0 and t_i >= '10 min'")


def _travel_in_one_go(case: Case) -> float | None:
    if _extent(case) or not _tells_its_way(case):
        return _extent(case)
    positions = np.cumsum([0, *case.value(n_i) * case.value(t_i) * case.value(P_h)])
    turning_points = positions[np.flatnonzero(np.diff(np.sign(case.value(n_i)), prepend=np.nan, append=np.nan))]
    return float(np.abs(np.diff(turning_points)).max())


@topic.review
def warn_of_a_duty_beyond_the_buckling_length(case: Case) -> None:
    travel = _travel_in_one_go(case) if case.given(l_buckling) and not is_motion(case) else None
    has_its_own_warning = case.given(s_i) and case.holds("s_i > l_buckling")
    if travel and travel > _SLACK * case.value(l_buckling) and not has_its_own_warning:
        case.warn(_TOO_LONG(travel=l_s.amount(travel), length=case.shown(l_buckling), key=l_buckling.key))


@topic.review
def name_a_phase_of_several_strokes(case: Case) -> None:
    if case.given(t_i) and not case.given(s_i) and not _tells_its_way(case):
        travel = np.max(np.abs(case.value(n_i)) * case.value(t_i) * case.value(P_h))
        if travel > _SLACK * case.value(l_s):
            case.assume(_SEVERAL_STROKES(travel=l_s.amount(travel), length=case.shown(l_s)))


def _longest_stroke(case: Case) -> float | None:
    """It is no longer than this."""
    if is_motion(case):
        return float(case.value(l_move))
    if extent := _extent(case):
        return extent
    if case.given(s_i) and not np.isnan(travels := case.value(s_i)).any() and case.gap(n_i):
        return float(travels.sum())
    if case.given(s_i) or case.holds("n_i < 0"):
        turns = case.value(n_i) * case.value(t_i)
        return float(np.ptp(np.cumsum([0, *turns])) * case.value(P_h))
    return None


def _extent(case: Case) -> float | None:
    rows = case.rows(PHASE)
    return float(np.ptp(rows.positions)) if rows and rows.positions is not None else None


@topic.review
def warn_of_a_stroke_of_less_than_a_turn(case: Case) -> None:
    if case.gap(L_10) is None and (stroke := _longest_stroke(case)) and stroke < 0.999 * case.value(P_h):
        case.warn(_SHORT_STROKE(travel=l_s.amount(stroke)))


def _signed_force(case: Case) -> Symbol | None:
    """The typed force, if it loads both flanks and there is a life for that to matter to."""
    force = next((one for one in (F_i, F_axis_i) if case.given(one)), None)
    if not (case.rows(PHASE) and force and case.gap(L_10) is None):
        return None
    forces = case.typed(force).value
    return force if (forces > 0).any() and (forces < 0).any() else None


@topic.review
def say_what_the_sign_of_a_force_means(case: Case) -> None:
    if _signed_force(case):
        case.assume(_TWO_FLANKS)


@topic.reading()
def weight_signed_by_its_travel(case: Case) -> Iterator[OtherReading]:
    if case.given(M_brake) and (force := _signed_force(case)):
        yield _SIGNED_BY_TRAVEL({force: np.abs(case.typed(force).value)})


@topic.reading(settled_by=[moving_supports])
def span_as_long_as_the_stroke(case: Case) -> Iterator[OtherReading]:
    travels = [0.0 if case.gap(l_stroke) else case.value(l_stroke)]
    if case.given(s_i):
        travels.append(np.nan_to_num(case.typed(s_i).value).max())
    if not is_motion(case):
        with suppress(Unavailable):
            in_one_go = _travel_in_one_go(case) or 0
            travels += [in_one_go] if in_one_go > _SLACK * case.value(l_s) else []
    if (travel := max(travels)) > case.value(l_s) * (1 + 1e-9):
        yield _BEYOND_THE_SPAN({l_s: travel}, travel=l_s.amount(travel), length=case.shown(l_s))
