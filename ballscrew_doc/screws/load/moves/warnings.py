"""Which moves go up and which are laden."""

from collections.abc import Iterator

import numpy as np

from ....core.model.case import Case
from ....core.words.readings import OtherReading
from ..motion.symbols import MOVE, theta_axis
from . import messages as say
from .equations import numbers_of
from .symbols import m_dwell_k, m_pay_k, s_k, t_dwell_k, topic


@topic.review
def say_which_moves_go_up(case: Case) -> None:
    if case.rows(MOVE) and (rises := np.sign(case.value(s_k) * case.value(theta_axis))).any():
        case.assume(say.UPWARDS(numbers=numbers_of(rises > 0) or "–"))


@topic.review
def say_which_moves_are_unladen(case: Case) -> None:
    if case.given(m_pay_k) or case.given(m_dwell_k):
        payloads = case.value(m_pay_k) if case.given(m_pay_k) else np.zeros_like(case.value(s_k))
        if not payloads.all():
            case.assume(say.UNLADEN(numbers=numbers_of(payloads == 0)))


@topic.reading()
def payload_carried_on(case: Case) -> Iterator[OtherReading]:
    if not case.given(m_pay_k):
        return
    payloads = case.value(m_pay_k)
    dwells = np.nan_to_num(case.typed(t_dwell_k).value) if case.given(t_dwell_k) else np.zeros(len(payloads))
    carried = payloads.copy()
    for at in range(1, len(carried)):
        if not carried[at] and not dwells[at - 1]:
            carried[at] = carried[at - 1]
    if (carried != payloads).any():
        yield say.PAYLOAD_VANISHES({m_pay_k: carried}, number=int(np.argmax(carried != payloads)) + 1)
