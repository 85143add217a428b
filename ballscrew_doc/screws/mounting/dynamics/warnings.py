"""A force of reversal that the motion's own friction exceeds."""

from collections.abc import Iterator

import numpy as np

from ....core.model.case import Case
from ....core.words.readings import OtherReading
from ...geometry.symbols import N_screws
from ...load.motion.symbols import F_resist
from ...load.moves.equations import has_moves
from ...load.moves.symbols import F_k, F_resist_k
from . import messages as say
from .symbols import F_reversing, topic


@topic.reading()
def reversal_against_the_friction(case: Case) -> Iterator[OtherReading]:
    if case.given(F_reversing):
        of_the_guide = case.value(F_resist_k) - case.value(F_k) if has_moves(case) else case.value(F_resist)
        friction = np.max(of_the_guide) / case.value(N_screws)
        if friction > case.value(F_reversing):
            given, shown = case.shown(F_reversing), F_reversing.amount(friction)
            yield say.BELOW_THE_FRICTION({F_reversing: friction}, given=given, friction=shown)
