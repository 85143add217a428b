"""Which way is up for moves, whose names may say otherwise."""

import numpy as np

from ...core.model.case import Case
from ..library import DUTY as topic
from ..motion.symbols import MOVE, orientation, theta_axis
from ..phases.names import named_direction
from . import messages as say
from .symbols import s_k


@topic.remark
def say_which_moves_go_up(case: Case) -> None:
    if not (rows := case.rows(MOVE)):
        return
    named, rises = np.array([*map(named_direction, rows.names)]), np.sign(case.value(s_k) * case.value(theta_axis))
    if rises.any():
        case.assume(say.UPWARDS(numbers=", ".join(map(str, np.flatnonzero(rises > 0) + 1)) or "–"))
    for at in np.flatnonzero(named * rises < 0)[:1]:
        case.warn((say.GOES_DOWN if named[at] > 0 else say.GOES_UP)(number=at + 1, name=str(rows.names[at])[:40]))
    if named.any() and not (case.given(orientation) or case.given(theta_axis)):
        case.warn(say.TAKEN_AS_LEVEL(name=str(rows.names[np.flatnonzero(named)[0]])[:40]))
