"""The moves of a design, and the phases that they become."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

import numpy as np

from ...core.errors import BallscrewError
from ...core.formulas.symbols import Choice, Symbol
from ...core.model.inputs import Given, Rows
from ...design.entries import Listed
from ...design.files.limits import MOVES
from ...design.reading import Reading
from ..keys import KEYS
from ..load.motion.symbols import MOVE
from ..load.moves import messages as say
from ..load.moves.symbols import (
    DWELL,
    F_k,
    a_acc_k,
    a_dec_k,
    m_dwell_k,
    m_pay_k,
    s_k,
    stage_i,
    t_acc_k,
    t_dec_k,
    t_dwell_k,
)
from ..load.phases.symbols import PHASE

_PREFIX = "duty.move."


def read_moves(listed: Any, reading: Reading) -> Listed:
    listed = [listed] if isinstance(listed, Mapping) else listed
    if not isinstance(listed, list) or not 0 < len(listed) <= MOVES:
        raise BallscrewError(f"write one [[duty.move]] table for each move, and at most {MOVES}")
    columns = {path.removeprefix(_PREFIX): key for path, key in KEYS.items() if path.startswith(_PREFIX)}
    before = len(reading.problems)
    names, typed = zip(
        *(reading.row(move, f"duty.move[{n}]", columns) for n, move in enumerate(listed, 1)), strict=True
    )
    for number, move in enumerate(typed if len(reading.problems) == before else (), 1):
        for symbol, message in _faults(move):
            reading.refuse(f"duty.move[{number}].{symbol.key.removeprefix(_PREFIX)}", message)
    if len(reading.problems) > before:
        reading.unreadable.add("duty.move")
    values = {
        symbol: Given(np.array([move[symbol].value if symbol in move else np.nan for move in typed]))
        for symbol in dict.fromkeys(symbol for move in typed for symbol in move)
    }
    return Listed(MOVE, _move_inputs, values, names, typed=typed)


def _faults(move: Mapping[Symbol, Given]) -> Iterator[tuple[Symbol, str]]:
    if s_k not in move or not move[s_k].value:
        yield s_k, "each move needs a travel other than 0; for a pause, give the move before it a dwell"
    if move.keys() & {t_acc_k, t_dec_k} and move.keys() & {a_acc_k, a_dec_k}:
        yield a_acc_k, "give the ramps either as acceleration and deceleration, or as their times"
    for up, down in ((t_acc_k, t_dec_k), (a_acc_k, a_dec_k)):
        if down in move and up not in move:
            yield up, "a move with a ramp key of its own takes none of the motion's; give this one too"
    if m_dwell_k in move and t_dwell_k not in move:
        yield t_dwell_k, "there is a dwell_payload, but no dwell; give its time"


def _move_inputs(listed: Listed, others: Collection[Symbol | Choice]) -> tuple[dict[Symbol, Given], dict[str, Rows]]:
    given, count = dict(listed.columns), len(listed.names)
    for symbol in given.keys() & {m_pay_k, F_k}:
        given[symbol] = Given(np.nan_to_num(given[symbol].value))
    if m_dwell_k in given:
        own = given[m_dwell_k].value
        given[m_dwell_k] = Given(np.where(np.isnan(own), given[m_pay_k].value if m_pay_k in given else 0.0, own))
    stages = [(at, stage) for at in range(count) for stage in range(DWELL + (t_dwell_k in listed.typed[at]))]
    names = [say.STAGES[stage](move=listed.names[at] or say.MOVE(number=at + 1)) for at, stage in stages]
    phases = Rows(len(stages), names=names, parents=[at for at, _ in stages])
    given[stage_i] = Given(np.array([stage for _, stage in stages], dtype=float))
    return given, {MOVE: Rows(count, names=listed.names), PHASE: phases}
