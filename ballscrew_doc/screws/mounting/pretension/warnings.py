"""A pretension that makes up for a warming which no check has."""

from ....core.model.case import Case
from ....core.words.text import joined
from ...limits.speed_and_load.symbols import dT_pretension
from ...precision.accuracy.symbols import dT_rise
from . import messages as say
from .symbols import topic


@topic.review
def warn_of_a_warming_that_only_the_pretension_knows(case: Case) -> None:
    if case.given(dT_pretension) and not case.given(dT_rise):
        rise = case.value(dT_pretension)
        if failing := case.would_fail({dT_rise: rise}):
            case.warn(say.WARMING_EXPECTED(rise=dT_rise.amount(rise), checks=joined(failing)))
