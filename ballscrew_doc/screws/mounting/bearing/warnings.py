"""Ratings of a bearing that may be swapped. Small support units do have the larger dynamic one."""

from collections.abc import Iterator

from ....core.model.case import Case
from ....core.words.readings import OtherReading
from . import messages as say
from .symbols import C_0_bearing, C_bearing, topic


@topic.reading()
def swapped_ratings(case: Case) -> Iterator[OtherReading]:
    static, dynamic = case.value(C_0_bearing), case.value(C_bearing)
    if static < dynamic <= 3 * static:
        yield say.SWAPPED({C_bearing: static, C_0_bearing: dynamic})
