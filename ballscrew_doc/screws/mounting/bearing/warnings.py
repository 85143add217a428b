"""Ratings of a bearing that may be swapped. Small support units do have the larger dynamic one."""

from ....core.model.case import Case
from ....core.words.text import joined
from . import messages as say
from .symbols import C_0_bearing, C_bearing, topic


@topic.review
def warn_of_swapped_ratings(case: Case) -> None:
    static, dynamic = case.value(C_0_bearing), case.value(C_bearing)
    if static < dynamic <= 3 * static and (failing := case.would_fail({C_bearing: static, C_0_bearing: dynamic})):
        case.warn(say.SWAPPED(checks=joined(failing)))
