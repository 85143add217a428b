"""A pretension that makes up for a warming which no check has."""

from collections.abc import Iterator

from ....core.model.case import Case
from ....core.words.readings import OtherReading
from ...limits.speed_and_load.symbols import dT_pretension
from ...precision.accuracy.symbols import dT_rise
from . import messages as say
from .symbols import topic


@topic.reading(settled_by=[dT_rise])
def warming_that_the_pretension_expects(case: Case) -> Iterator[OtherReading]:
    if case.given(dT_pretension):
        rise = case.value(dT_pretension)
        yield say.WARMING_EXPECTED({dT_rise: rise}, rise=dT_rise.amount(rise))
