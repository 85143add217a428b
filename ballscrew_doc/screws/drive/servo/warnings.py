"""A point that does not fit the rest of the motor's curve."""

import numpy as np

from ....core.model.case import Case
from . import messages as say
from .symbols import M_c, topic


@topic.review
def warn_of_a_stray_point(case: Case) -> None:
    """A curve may dip and recover, and may fall to nothing at its end."""
    torques = case.value(M_c)
    rises = (torques[1:] > 2 * np.maximum.accumulate(torques)[:-1]) & (torques[:-1] > 0)
    falls = np.append(torques[:-2] > 6 * np.maximum.accumulate(torques[::-1])[::-1][1:-1], False) & (torques[1:] > 0)
    for at in np.flatnonzero(rises | falls)[:1]:
        case.warn(say.STRAY_POINT(before=M_c.amount(torques[at]), after=M_c.amount(torques[at + 1]), number=at + 2))
