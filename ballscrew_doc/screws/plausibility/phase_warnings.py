"""The way that a duty travels, against the shaft that it must fit, the life and the signs of its forces."""

import numpy as np

from ...core.model.case import Case
from ...core.words.text import Text, joined
from ..drive.efficiency.symbols import M_brake
from ..geometry.symbols import P_h
from ..limits.life.symbols import L_10
from ..limits.speed_and_load.symbols import l_buckling, l_s
from ..load.motion.equations import is_motion
from ..load.motion.symbols import l_move
from ..load.phases.symbols import PHASE, F_axis_i, F_i, n_i, s_i, t_i
from .symbols import topic

_SLACK = 1.05  # a speed that is held over its ramps overstates the travel

_TOO_LONG = Text(
    "The duty travels {travel} in one go, farther than {length} ({key}).",
    "Das Kollektiv fährt {travel} am Stück, weiter als {length} ({key}).",
)
_SEVERAL_STROKES = Text(
    "By its speed and duration a phase travels {travel}, farther than {length}. It is taken to stand for several "
    "strokes.",
    "Nach Drehzahl und Dauer fährt eine Phase {travel}, weiter als {length}. Sie gilt als Summe mehrerer Hübe.",
)
_SIGNED_BY_TRAVEL = Text(
    "The force changes its sign between lifting and lowering, but a weight loads the same flank both ways. With one "
    "sign, these checks fail: {checks}.",
    "Die Kraft wechselt zwischen Heben und Senken ihr Vorzeichen; ein Gewicht belastet aber stets dieselbe Flanke. Mit "
    "einem Vorzeichen sind nicht erfüllt: {checks}.",
)
_TWO_FLANKS = Text(
    "Forces of opposite sign load opposite flanks; a weight keeps its sign both ways.",
    "Kräfte mit anderem Vorzeichen belasten die andere Flanke; ein Gewicht behält seines in beiden Richtungen.",
)
_SHORT_STROKE = Text(
    "The stroke of {travel} is less than one turn. The same spots of the track then carry every cycle, which the life "
    "equation does not cover; ask the maker.",
    "Der Hub von {travel} ist kürzer als eine Umdrehung. Dieselben Stellen der Laufbahn tragen dann jeden Zyklus, was "
    "die Lebensdauergleichung nicht erfasst; beim Hersteller nachfragen.",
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
def warn_of_a_duty_beyond_the_shaft(case: Case) -> None:
    travel = None if is_motion(case) else _travel_in_one_go(case)
    for length in (l_s, l_buckling):
        if travel and case.given(length) and travel > _SLACK * case.value(length):
            if not (case.given(s_i) and case.holds(f"s_i > {length.name}")):  # that has a warning of its own
                case.warn(_TOO_LONG(travel=l_s.amount(travel), length=case.shown(length), key=length.key))
            return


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
    return rows.extent if rows else None


@topic.review
def warn_of_a_stroke_of_less_than_a_turn(case: Case) -> None:
    if case.gap(L_10) is None and (stroke := _longest_stroke(case)) and stroke < 0.999 * case.value(P_h):
        case.warn(_SHORT_STROKE(travel=l_s.amount(stroke)))


@topic.review
def warn_of_a_weight_that_changes_its_sign(case: Case) -> None:
    rows, force = case.rows(PHASE), next((one for one in (F_i, F_axis_i) if case.given(one)), None)
    if not (rows and force and case.gap(L_10) is None):
        return
    forces = case.typed(force).value
    if not ((forces > 0).any() and (forces < 0).any()):
        return
    case.assume(_TWO_FLANKS)
    if case.given(M_brake) and (failing := case.would_fail({force: np.abs(forces)})):
        case.warn(_SIGNED_BY_TRAVEL(checks=joined(failing)))
