"""A curve of force over position becomes phases: a ramp from each point to the next."""

from collections.abc import Mapping

import numpy as np

from ...core.formulas.symbols import Symbol, Value
from ...core.message import Message
from ...core.words.text import Text
from ...core.words.warnings import warning
from ...design.tables.columns import Table
from ...design.tables.headers import stem
from ...design.tables.rows import is_filled
from ..load.phases.symbols import F_from_i, F_i, F_to_i, M_drive_i, n_i, s_i, t_i, v_i

_SURE_FROM = 7  # steps in one direction; a list of phases is hardly ever sorted so far
_RECORDED_FROM = 20  # steps

_EACH_PHASE = Text(
    "“{column}” is the travel of each phase. If it holds positions, name it “position”.",
    "„{column}“ ist der Weg jeder Phase. Enthält die Spalte Positionen, sie „Position“ nennen.",
)
_RAMPS = Text(
    "It is a curve over the position and is taken as the whole cycle: each phase leads from one row to the next.",
    "Es ist eine Kurve über der Position und gilt als ganzer Zyklus: Jede Phase führt von einer Zeile zur nächsten.",
)
_FASTER_END = Text(
    "Each phase takes the larger speed of its two rows.", "Jede Phase erhält die größere Drehzahl ihrer beiden Zeilen."
)
_SLOW_ROW = warning(
    "curve-slow-row",
    "{file}: the speed of row {row} gives way to the higher one next to it. That shortens the time under load, and "
    "understates the RMS torque. Give a speed at both ends of its travel.",
    "{file}: Die Geschwindigkeit der Zeile {row} weicht der höheren daneben. Das verkürzt die Zeit unter Last und "
    "unterschätzt das Effektivmoment. Eine Geschwindigkeit an beiden Enden ihres Wegs angeben.",
    "Between two points of a curve, the higher speed counts. A slow row between fast ones then lasts too short.",
)
_HOLD = warning(
    "hold-without-duration",
    "{file}: row {row} has the speed 0 under load, but in a curve a hold has no duration. The motor's RMS torque "
    "leaves it out. Describe the cycle as moves, with duty.move.force_curve, dwell and dwell_force.",
    "{file}: Zeile {row} hat unter Last die Geschwindigkeit 0, aber eine Kurve kennt keine Haltezeit. Das "
    "Effektivmoment des Motors enthält das Halten nicht. Den Zyklus als Fahrten beschreiben, mit "
    "duty.move.force_curve, dwell und dwell_force.",
    "A curve over the position gives no duration to a row at rest, so a force that is held there does not heat the "
    "motor.",
)
_AS_POSITIONS = warning(
    "travel-or-position",
    "{file}: the column “{column}” was read as positions along a curve, not as the travel of each phase. Name it "
    "“position” to confirm that, or “phase travel” for the other.",
    "{file}: Die Spalte „{column}“ wurde als Positionen einer Kurve gelesen, nicht als Weg jeder Phase. Zur "
    "Bestätigung „Position“ nennen, sonst „Phasenweg“.",
    "A column named travel may hold the travel of each phase, or positions along a curve. Name it `phase travel` or "
    "`position`, in the file or in `columns`.",
)
_AS_PHASES = warning(
    "travel-or-position",
    "{file}: the column “{column}” was read as the travel of each phase, but could be positions along a curve. Name it "
    "“phase travel” to confirm that, or “position” for the other.",
    "{file}: Die Spalte „{column}“ wurde als Weg jeder Phase gelesen, könnte aber Positionen einer Kurve enthalten. "
    "Zur Bestätigung „Phasenweg“ nennen, sonst „Position“.",
)
_NAMED_POINTS = warning(
    "curve-or-steps",
    "{file}: the rows have names, but were read as points of a curve, with the force ramping from each to the next. "
    "Remove the names to confirm that. For steps that each hold their force, give “phase travel” in place of "
    "“{column}”.",
    "{file}: Die Zeilen haben Namen, wurden aber als Punkte einer Kurve gelesen; die Kraft verläuft als Rampe von "
    "einem zum nächsten. Zur Bestätigung die Namen entfernen. Für Schritte mit je fester Kraft „Phasenweg“ statt "
    "„{column}“ angeben.",
    "Rows with names and positions may be steps that each hold their force, but were read as points of a curve.",
)


def _is_smooth(signs: Value) -> bool:
    return len(signs) >= _SURE_FROM and int(np.count_nonzero(np.diff(signs))) <= len(signs) / (_SURE_FROM - 1)


def _is_smooth_but_for_jitter(steps: Value, extent: float) -> bool:
    """An encoder at rest turns at every other row. A list of phases jumps, and hardly ever creeps."""
    sizes = np.abs(steps)
    if len(steps) < _RECORDED_FROM or not extent:
        return False
    creeps = sizes.mean() < extent / 20 and sizes.max() < extent / 4
    return bool(creeps) or _is_smooth(np.sign(steps[sizes > extent / 500]))


def travel_is_position(table: Table, travels: Value, alone: bool) -> bool:
    """Where it could be either, a warning says which was taken. It is `alone` if there is no share or duration."""
    typed = table.columns["travel"][0].typed
    alone, travels = alone and not np.isnan(travels).any(), travels[~np.isnan(travels)]
    if stem(typed).startswith("phase") or len(travels) < 2:
        return False
    steps = np.diff(travels)
    signs = np.sign(steps[steps != 0])
    turns = np.count_nonzero(np.diff(signs))
    smooth = _is_smooth(signs) or _is_smooth_but_for_jitter(steps, np.ptp(travels))
    from_zero = alone and len(signs) > 0 and 0 in (travels[0], travels[-1]) and turns <= 1
    named = "name" in table.columns
    rising = not turns and (signs > 0).all() and len(signs) >= (3 if named else 2)
    if not alone:
        is_position = False
    elif "time" in table.columns:
        is_position = len(signs) > 0 and bool(smooth or from_zero or not turns)
    else:
        is_position = bool(smooth or (from_zero and travels[0] == 0)) and not named and "force_to" not in table.columns
    out_and_back = turns == 1 and len(signs) >= 5
    if is_position or smooth or from_zero or rising or out_and_back:
        table.notices.append((_AS_POSITIONS if is_position else _AS_PHASES)(file=table.file, column=typed))
    else:
        table.notes.append(_EACH_PHASE(column=typed))
    return bool(is_position)


def _names_steps(table: Table) -> bool:
    """A drive's table of target positions names each step; a recorded curve repeats a name, or has none."""
    names = table.columns["name"][1] if "name" in table.columns else []
    return len({name for name in names if is_filled(name)}) > len(table) / 2


def _warn_of_slow_rows(table: Table, speeds: Value, loads: Value, travels: Value) -> None:
    """A speed may be meant to hold from its row on, or up to its row."""
    ends = np.abs([speeds[:-1], speeds[1:]])
    fast, squares = ends.max(axis=0), (loads[:-1] ** 2 + loads[1:] ** 2) / 2
    if np.isnan([fast, squares]).any() or not (moves := (fast > 0) & (travels > 0)).any():
        return
    taken = np.average(squares[moves], weights=travels[moves] / fast[moves])
    for side, own in enumerate(ends):
        times = travels[moves] / np.where((own > 0) & (own < fast / 2), own, fast)[moves]
        if np.average(squares[moves], weights=times) > 1.1 * taken:
            row = np.flatnonzero(moves)[np.argmax(squares[moves] * (times - travels[moves] / fast[moves]))] + side
            table.notices.append(_SLOW_ROW(file=table.file, row=table.row_numbers[row]))
            return


def _warn_of_a_hold(table: Table, speeds: Value, loads: Value) -> None:
    """Every cycle starts and ends at rest, so a rest counts only under a tenth of the largest load or more."""
    if (stands := (speeds == 0) & (np.abs(loads) > np.abs(loads).max() / 10)).any():
        table.notices.append(_HOLD(file=table.file, row=table.row_numbers[np.argmax(stands)]))


def as_curve(table: Table, columns: Mapping[Symbol, Value], positions: Value, column: str) -> dict[Symbol, Value]:
    """A torque or a speed has no ramp, so each phase takes the larger of its two ends."""
    travels = np.abs(np.diff(positions))
    if not travels.any():
        table.refuse(
            None,
            column,
            Message(
                'a curve needs two different positions; for phases, name the column "phase travel"',
                'eine Kurve braucht zwei verschiedene Positionen; für Phasen die Spalte "phase travel" nennen',
            ),
        )
    if F_from_i in columns or F_to_i in columns:
        table.refuse(
            None,
            column,
            Message(
                'a curve has one force in each row; for ramps, name the column "phase travel"',
                'eine Kurve hat in jeder Zeile eine Kraft; für Rampen die Spalte "phase travel" nennen',
            ),
        )
    table.raise_problems()
    table.notes.append(_RAMPS)
    phases = {
        symbol: np.where(np.abs(values[1:]) > np.abs(values[:-1]), values[1:], values[:-1])
        for symbol, values in columns.items()
        if symbol is not F_i
    }
    if F_i in columns:
        phases |= {F_from_i: columns[F_i][:-1], F_to_i: columns[F_i][1:]}
        if _names_steps(table) and np.diff(columns[F_i])[travels > 0].any():
            table.notices.append(_NAMED_POINTS(file=table.file, column=table.columns[column][0].typed))
    loads = columns.get(F_i, columns.get(M_drive_i))
    for speeds in (columns[symbol] for symbol in (n_i, v_i) if symbol in columns and loads is not None):
        table.notes += [_FASTER_END] if _FASTER_END not in table.notes else []
        _warn_of_slow_rows(table, speeds, loads, travels)
        _warn_of_a_hold(table, speeds, loads)
    if columns.keys() & {n_i, v_i} and not travels.all():  # a standstill has a duration, not a travel
        return phases | {s_i: np.where(travels > 0, travels, np.nan), t_i: np.where(travels > 0, np.nan, 0.0)}
    return phases | {s_i: travels}
