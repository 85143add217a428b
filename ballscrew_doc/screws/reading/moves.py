"""The moves of a design, and the phases that they become."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

import numpy as np

from ...core.errors import BallscrewError
from ...core.formulas.symbols import Symbol
from ...core.message import Message
from ...core.model.inputs import Given, Inputs, Rows
from ...core.runs.run import Run
from ...design.entries import Entries, Listed, Others
from ...design.files.limits import MOVES
from ..keys import KEYS
from ..library import SCREW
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
from ..load.phases.symbols import CURVE_POINT, PHASE
from ..press.messages import PIECE
from ..press.pieces import Phase, cut
from ..press.symbols import AFTER, BEFORE, F_dwell_k, move_w, on_curve_i, side_i, x_w
from .force_curves import Curve, add_force_curves, read_force_curve

_PREFIX, _CURVE = "duty.move.", "force_curve"


def read_moves(listed: Any, entries: Entries) -> Listed:
    reading = entries.reading
    listed = [listed] if isinstance(listed, Mapping) else listed
    if not isinstance(listed, list) or not 0 < len(listed) <= MOVES:
        raise BallscrewError(
            Message(
                "write one [[duty.move]] table for each move, and at most {moves}",
                "für jede Fahrt eine Tabelle [[duty.move]] schreiben, höchstens {moves}",
                moves=MOVES,
            )
        )
    columns = {path.removeprefix(_PREFIX): key for path, key in KEYS.items() if path.startswith(_PREFIX)}
    before = len(reading.problems)
    names, typed, curves = list[str](), list[dict[Symbol, Given]](), dict[int, Curve]()
    for number, move in enumerate(listed, 1):
        fields = reading.fields(move, where := f"duty.move[{number}]", columns)
        name, values = reading.row({key: one for key, one in fields.items() if key != _CURVE}, where, columns)
        names.append(name)
        typed.append(values)
        if _CURVE in fields:
            with reading.at(f"{where}.{_CURVE}"):
                goes_back = s_k in values and values[s_k].value < 0
                curves[number] = read_force_curve(fields[_CURVE], f"{where}.{_CURVE}", reading, goes_back)
    for number, move in enumerate(typed if len(reading.problems) == before else (), 1):
        for symbol, message in _faults(move, number in curves):
            reading.refuse(f"duty.move[{number}].{symbol.key.removeprefix(_PREFIX)}", message)
    if curves and len(reading.problems) == before:
        add_force_curves(entries, curves)
    if len(reading.problems) > before:
        reading.unreadable.add("duty.move")
    values = {
        symbol: Given(np.array([move[symbol].value if symbol in move else np.nan for move in typed]))
        for symbol in dict.fromkeys(symbol for move in typed for symbol in move)
    }
    return Listed(MOVE, _move_inputs, values, names, typed=typed)


def _faults(move: Mapping[Symbol, Given], has_a_curve: bool) -> Iterator[tuple[Symbol, str]]:
    if has_a_curve and F_k in move:
        yield (
            F_k,
            Message(
                "the force_curve takes its place; remove one of the two",
                "force_curve tritt an diese Stelle; eines von beiden entfernen",
            ),
        )
    if s_k not in move or not move[s_k].value:
        yield (
            s_k,
            Message(
                "each move needs a travel other than 0; for a pause, give the move before it a dwell",
                "jede Fahrt braucht einen Weg ungleich 0; für eine Pause der Fahrt davor ein dwell geben",
            ),
        )
    if move.keys() & {t_acc_k, t_dec_k} and move.keys() & {a_acc_k, a_dec_k}:
        yield (
            a_acc_k,
            Message(
                "give the ramps either as acceleration and deceleration, or as their times",
                "die Rampen entweder als Beschleunigung und Verzögerung oder als deren Zeiten angeben",
            ),
        )
    for up, down in ((t_acc_k, t_dec_k), (a_acc_k, a_dec_k)):
        if down in move and up not in move:
            yield (
                up,
                Message(
                    "a move with any ramp key of its own inherits no ramp from the motion; give this key too",
                    "eine Fahrt mit einem eigenen Rampenwert erbt keine Rampe der Bewegung; auch diesen Wert angeben",
                ),
            )
    for held in (m_dwell_k, F_dwell_k):
        if held in move and t_dwell_k not in move:
            yield (
                t_dwell_k,
                Message(
                    "there is a {name}, but no dwell; give its time",
                    "es gibt {name}, aber kein dwell; die Dauer der Pause angeben",
                    name=held.key.removeprefix(_PREFIX),
                ),
            )


def _move_inputs(listed: Listed, others: Others) -> tuple[dict[Symbol, Given], dict[str, Rows]]:
    given, count = dict(listed.columns), len(listed.names)
    for symbol in [symbol for symbol in given if symbol.neutral == 0]:
        given[symbol] = Given(np.nan_to_num(given[symbol].value))
    if m_dwell_k in given:
        own = given[m_dwell_k].value
        given[m_dwell_k] = Given(np.where(np.isnan(own), given[m_pay_k].value if m_pay_k in given else 0.0, own))
    phases = [Phase(at, stage) for at in range(count) for stage in range(DWELL + (t_dwell_k in listed.typed[at]))]

    def arranged(phases: Sequence[Phase]) -> tuple[dict[Symbol, Given], dict[str, Rows]]:
        columns, rows = _of_phases(phases, listed.names)
        return given | columns, {MOVE: Rows(count, names=listed.names), PHASE: rows}

    def run(phases: Sequence[Phase]) -> Run:
        columns, rows = arranged(phases)
        rows[CURVE_POINT] = Rows(len(others[x_w].value))
        trial = Run(SCREW, Inputs(dict([*others.items(), *columns.items()]), rows))
        trial.screen()
        return trial

    return arranged(cut(phases, others[x_w].value, others[move_w].value - 1, run) if x_w in others else phases)


def _of_phases(phases: Sequence[Phase], moves: Sequence[str]) -> tuple[dict[Symbol, Given], Rows]:
    names = []
    for (move, stage), group in groupby(phases, lambda one: (one.move, one.stage)):
        name, parts = say.STAGES[stage](move=moves[move] or say.MOVE(number=move + 1)), len(list(group))
        names += [PIECE(stage=name, number=number + 1) for number in range(parts)] if parts > 1 else [name]
    columns = {
        stage_i: [one.stage for one in phases],
        on_curve_i: [int(one.point is not None) for one in phases],
        side_i: [one.side for one in phases],
    }
    points = [one.point or 0 for one in phases]
    links = {BEFORE: points, AFTER: [point + 1 for point in points]}
    rows = Rows(len(phases), names=names, parents=[one.move for one in phases], links=links)
    return {one: Given(np.array(values, dtype=float)) for one, values in columns.items() if any(values)}, rows
