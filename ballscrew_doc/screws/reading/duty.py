"""The duty cycle of a design: listed phases, a table of phases, or a recorded trace."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.errors import BallscrewError
from ...core.formulas.symbols import REAL, Symbol, Value
from ...core.message import AND, Message, listed_with
from ...core.model.inputs import Given
from ...design.entries import Entries, Listed
from ...design.files.limits import PHASES, TABLE_BYTES, TRACE_ROWS
from ...design.reading import Reading, require_a_file
from ...design.tables.clock import clock_times
from ...design.tables.columns import Table
from ...design.tables.options import TableOptions
from ...design.tables.reader import Layout, read_table
from ...design.values.keys import TABLE_FIELDS
from ..keys import KEYS
from ..load.motion import equations as motion
from ..load.phases.equations import phase_inputs
from ..load.phases.symbols import CURVE_POINT, PHASE, F_from_i, F_i, F_to_i, M_drive_i, n_i, q_i, s_i, t_i, v_i
from .caveats import say_what_was_taken
from .curve import as_curve, travel_is_position
from .moves import read_moves
from .trace import as_trace

_FORCES, _MEASURES = ("force", "force_from", "force_to"), ("share", "duration", "travel")
COLUMNS = (*_FORCES, "torque", "speed", *_MEASURES)
_TOO_MANY_PHASES = Message(
    "there are more than {phases} phases; add a time column to make it a trace",
    "es gibt mehr als {phases} Phasen; eine Zeitspalte ergänzen, damit die Tabelle als Messschrieb gilt",
    phases=PHASES,
)


def _limit_of_phases(columns: Collection[str]) -> tuple[int, str] | None:
    """None where the table may be a trace or a curve, which can be far longer."""
    is_measured = "share" in columns or "duration" in columns
    is_named_or_ramped = "name" in columns or "force_to" in columns
    may_be_a_curve = not is_measured and ("position" in columns or ("travel" in columns and not is_named_or_ramped))
    may_be_a_trace = "time" in columns or ("date" in columns and not is_measured)
    return None if may_be_a_curve or may_be_a_trace else (PHASES, _TOO_MANY_PHASES)


LAYOUT = Layout(
    english={
        "force": ["load", "axial force", "axial load", "thrust", "actual force", "F", "ActForce", "Fa"],
        "force_from": ["start force", "force start", "load from"],
        "force_to": ["end force", "force end", "load to"],
        "torque": ["motor torque", "drive torque", "actual torque", "torque actual value", "ActTorque"],
        "speed": [
            "rotational speed",
            "feed",
            "feed rate",
            "velocity",
            "actual speed",
            "actual velocity",
            "ActVelo",
            "n",
            "v",
        ],
        "share": ["time share", "share of time", "percentage", "q"],
        "duration": ["phase duration", "dt"],
        "travel": ["phase travel", "distance"],
        "position": ["actual position", "position actual value", "displacement", "ActPos"],
        "time": ["t", "timestamp", "elapsed time", "date time", "date and time"],
        "date": [],
        "name": ["phase", "phase name", "description", "load case"],
    },
    german={
        "force": ["Kraft", "Axialkraft", "Last", "Axiallast", "Belastung", "Vorschubkraft", "Istkraft"],
        "force_from": ["Kraft von", "Anfangskraft", "Kraft Anfang", "Startkraft"],
        "force_to": ["Kraft bis", "Endkraft", "Kraft Ende"],
        "torque": ["Drehmoment", "Moment", "Motormoment", "Antriebsmoment", "Istmoment", "Drehmomentistwert"],
        "speed": [
            "Drehzahl",
            "Istdrehzahl",
            "Geschwindigkeit",
            "Vorschub",
            "Vorschubgeschwindigkeit",
            "Verfahrgeschwindigkeit",
        ],
        "share": ["Anteil", "Zeitanteil"],
        "duration": ["Dauer", "Zeitdauer"],
        "travel": ["Weg", "Verfahrweg", "Strecke", "Phasenweg"],
        "position": ["Istposition", "Lageistwert"],
        "time": ["Zeit", "Zeitpunkt", "Zeitstempel", "Uhrzeit", "Datum Uhrzeit", "Datum Zeit"],
        "date": ["Datum"],
        "name": ["Bezeichnung", "Lastfall", "Betriebszustand", "Beschreibung"],
    },
    texts=["name", "date"],
    most_rows=TRACE_ROWS,
    fewer_rows=_limit_of_phases,
    unread=[
        "count",
        "repeat",
        "repeats",
        "reps",
        "repetitions",
        "cycles",
        "quantity",
        "Anzahl",
        "Stück",
        "Wiederholungen",
        "Zyklen",
        "Häufigkeit",
    ],
    label="name",
    additive=_MEASURES,
    repeatable=["torque", "position", "date"],
    by_unit={
        "force": ["N", "daN", "kN", "MN", "kgf", "kp", "lbf"],
        "torque": ["Nm", "Ncm", "lbf in"],
        "speed": ["rpm", "1/min", "rev/min", "rad/s", "mm/s", "mm/min", "m/s", "m/min", "in/s", "in/min"],
        "share": ["%"],
        "travel": ["mm"],
        "time": ["s", "ms"],
    },
    rivals=[(*_FORCES, "torque"), (*_MEASURES, "position", "time")],
)
_ENDS = (F_from_i, F_to_i)
_POSITION = replace(s_i, domain=REAL)


def read_duty(entries: Entries, table: object) -> None:
    reading = entries.reading
    fields = entries.read_table("duty", table, KEYS, ("phase", "motion", "move", *TABLE_FIELDS))
    parts = {name: part for name, part in fields.items() if name not in TABLE_FIELDS}
    require_a_file(reading, "duty", fields)
    if len(parts) > 1 and parts.keys() != {"motion", "move"}:
        reading.refuse(
            "duty",
            Message(
                "give only one of file, phase, and motion or moves, not {parts}",
                "nur eines von file, phase und motion oder move angeben, nicht {parts}",
                parts=listed_with(AND, parts),
            ),
        )
    if "motion" in parts:
        entries.read_table("duty.motion", parts["motion"], KEYS)
        entries.rows[PHASE] = motion.ROWS
    if "move" in parts:
        entries.rows.pop(PHASE, None)
        with reading.at("duty.move"):
            entries.listed = read_moves(parts["move"], entries)
    if "phase" in parts:
        with reading.at("duty.phase"):
            entries.listed = read_phases(parts["phase"], reading)
    if "duty.file" in entries.texts:
        with reading.at("duty.file"):
            path, options = entries.texts["duty.file"], reading.table_options("duty.file", "duty", fields, LAYOUT)
            entries.listed = reading.once("duty.file", lambda: read_duty_file(path, reading, options))
    if reading.unreadable & {"duty", "duty.phase", "duty.file", "duty.move"}:
        entries.listed = None
        entries.rows.pop(CURVE_POINT, None)
        reading.unreadable.update(path for path in KEYS if path.startswith(("duty.phase.", "duty.move.")))


def read_phases(listed: Any, reading: Reading) -> Listed:
    listed = [listed] if isinstance(listed, Mapping) else listed
    if not isinstance(listed, list) or not listed:
        raise BallscrewError(
            Message(
                "write one [[duty.phase]] table for each phase", "für jede Phase eine Tabelle [[duty.phase]] schreiben"
            )
        )
    if len(listed) > PHASES:
        raise BallscrewError(
            Message(
                "there are more than {phases} phases; record them as a trace in duty.file",
                "es gibt mehr als {phases} Phasen; sie als Messschrieb in duty.file angeben",
                phases=PHASES,
            )
        )
    before, keys = len(reading.problems), {column: KEYS[f"duty.phase.{column}"] for column in ("name", *COLUMNS)}
    names, typed = zip(
        *(reading.row(phase, f"duty.phase[{n}]", keys) for n, phase in enumerate(listed, 1)), strict=True
    )
    columns = {
        symbol: np.array([phase[symbol].value if symbol in phase else np.nan for phase in typed])
        for symbol in dict.fromkeys(symbol for phase in typed for symbol in phase)
    }

    def refuse(rows: Value, column: str, message: str) -> None:
        for row in np.flatnonzero(rows)[:20]:
            reading.refuse(f"duty.phase[{row + 1}].{column}", message)

    has_a_range = [q_i in phase and bool(phase[q_i].limits) for phase in typed]
    refuse(
        has_a_range,
        "share",
        Message(
            "the shares add up to 100 %, so one cannot vary alone; give the phases durations",
            "die Anteile ergeben 100 %, daher kann einer nicht allein streuen; den Phasen Dauern geben",
        ),
    )
    if len(reading.problems) == before:
        _screen(columns, len(typed), refuse)
    if len(reading.problems) > before:
        reading.unreadable.add("duty.phase")
    return Listed(
        PHASE, phase_inputs, {symbol: Given(values) for symbol, values in columns.items()}, names, typed=typed
    )


def _screen(columns: Mapping[Symbol, Value], count: int, refuse: Callable[[Value, str, str], None]) -> None:
    for rows, column, message in _faults(columns, count):
        if np.any(rows):
            refuse(rows, column, message)


def _faults(columns: Mapping[Symbol, Value], count: int) -> Iterator[tuple[Value, str, str]]:
    def has(*symbols: Symbol) -> Value:
        return sum((~np.isnan(columns[symbol]) for symbol in symbols if symbol in columns), np.zeros(count, dtype=int))

    force, ends, speed, measures = has(F_i), has(F_from_i, F_to_i), has(n_i, v_i), has(q_i, t_i, s_i)
    yield (
        (force > 0) & (ends > 0),
        "force",
        Message("give either force, or force_from and force_to", "entweder force oder force_from und force_to angeben"),
    )
    yield (
        (force == 0) & (ends == 1),
        "force_to",
        Message("a ramp needs both force_from and force_to", "eine Rampe braucht force_from und force_to"),
    )
    torque = has(M_drive_i)
    yield (
        (torque > 0) & (force + ends).any(),
        "torque",
        Message(
            "give either forces or torques, the same in all phases",
            "entweder Kräfte oder Momente angeben, in allen Phasen gleich",
        ),
    )
    lacking = (force + ends + torque == 0) & ((force + ends + torque).any() or not speed.any())
    yield (
        lacking,
        "force",
        Message("the force is missing; give it, as 0 N if there is none", "die Kraft fehlt; angeben, notfalls als 0 N"),
    )
    yield (
        (speed == 0) & speed.any(),
        "speed",
        Message(
            "other phases have a speed; give this one too, as 0 rpm for standstill",
            "andere Phasen haben eine Drehzahl; auch hier eine angeben, bei Stillstand 0 rpm",
        ),
    )
    for column, twice in (("share", has(q_i) > 0), ("travel", has(q_i) == 0)):
        yield (
            (measures > 1) & twice,
            column,
            Message("give only one of share, duration and travel", "nur eines von share, duration und travel angeben"),
        )
    yield (
        (measures == 0) & (count > 1),
        "share",
        Message("give one of share, duration and travel", "eines von share, duration und travel angeben"),
    )
    yield (
        (measures == 1) & (has(q_i) == 0) & has(q_i).any(),
        "share",
        Message(
            "other phases have a share; give one to all or to none",
            "andere Phasen haben einen Anteil; allen oder keiner einen geben",
        ),
    )
    stands = sum((columns[symbol] == 0 for symbol in (n_i, v_i) if symbol in columns), np.zeros(count, dtype=int))
    yield (
        has(s_i) * stands > 0,
        "travel",
        Message(
            "a phase at standstill has no travel; give its duration",
            "eine Phase im Stillstand hat keinen Weg; ihre Dauer angeben",
        ),
    )
    mixed = has(t_i).any() and not speed.any()
    yield (
        (has(s_i) > 0) & mixed,
        "speed",
        Message(
            "travel and duration can be weighed together only with speeds; give them",
            "Weg und Dauer lassen sich nur mit Drehzahlen gemeinsam gewichten; diese angeben",
        ),
    )


def read_duty_file(path: str, reading: Reading, options: TableOptions | None = None) -> Listed:
    file = reading.open("duty.file", path, TABLE_BYTES)
    table = read_table(file, LAYOUT, reading.convention, reading.warnings, options)
    if not table.columns.keys() & {*_FORCES, "torque"}:
        table.refuse(
            None,
            "",
            Message(
                "there is no column force; add it, with its unit: force [N]{unknown}",
                "die Spalte für die Kraft fehlt; mit ihrer Einheit ergänzen: Kraft [N]{unknown}",
                unknown=table.unknown("force"),
            ),
        )
    if (
        "date" in table.columns
        and not table.columns.keys() & {"time", *_MEASURES}
        and clock_times(table.columns["date"][1]) is not None
    ):
        table.rename("date", "time")
    traced, along = "time" in table.columns, _position_column(table)
    if along == "travel" and "position" not in table.columns:
        table.rename("travel", along := "position")
    wanted = [column for column in COLUMNS if column in table.columns and column not in ("torque", along)]
    if traced:
        for column in (column for column in wanted if column in _MEASURES):
            table.refuse(
                None,
                column,
                Message(
                    "a trace takes its durations from the time column; remove one of the two",
                    "ein Messschrieb nimmt seine Dauern aus der Zeitspalte; eine der beiden Spalten entfernen",
                ),
            )
    channels = {column: _channel(table, column) for column in wanted}
    if "torque" in table.columns and not any(channels.get(column) for column in _FORCES):
        channels["torque"] = _channel(table, "torque")
    table.raise_problems()
    say_what_was_taken(table, channels)
    columns = {symbol: values for channel in channels.values() for symbol, values in channel.items()}
    ends = None
    if traced:
        if along and "speed" not in channels:
            channels[along] = {v_i: table.with_gaps(along, _POSITION)}
        columns = as_trace(table, channels, along if along in channels else None)
    elif along:
        positions = table.filled(along, _POSITION)
        _screen_rows(table, columns | {q_i: np.ones(len(table))})
        columns, ends = as_curve(table, columns, positions, along), np.array([positions[:-1], positions[1:]])
    elif len(table) > PHASES:
        table.refuse(None, "", _TOO_MANY_PHASES)
    count = _screen_rows(table, columns)
    names = table.texts("name") if "name" in table.columns and not traced else []
    reading.tables["duty.file"] = table.close()
    units = {symbol: table.header_units.get(F_i if along and symbol in _ENDS else symbol) for symbol in columns}
    given = {symbol: Given(values, typed_unit=units[symbol]) for symbol, values in columns.items()}
    return Listed(PHASE, phase_inputs, given, names[:count], recorded=traced or count > PHASES, positions=ends)


def _channel(table: Table, column: str) -> dict[Symbol, Value]:
    return table.quantities(column, KEYS[f"duty.phase.{column}"])


def _position_column(table: Table) -> str | None:
    """The column that says where the nut is, unless the phases are measured in another way."""
    measures = [column for column in _MEASURES if column in table.columns]
    trial = replace(table, problems=[], notices=[], used={}, header_units={}, read=[])
    if "travel" in measures:
        return "travel" if travel_is_position(table, trial.with_gaps("travel", _POSITION), len(measures) == 1) else None
    if "position" not in table.columns or measures or len(table) < 2:
        return None
    if "time" in table.columns:  # a trace can do without
        needed = "speed" not in table.columns and not np.isnan(trial.with_gaps("position", _POSITION)[:2]).any()
        return "position" if needed and not trial.problems else None
    return "position"


def _screen_rows(table: Table, columns: Mapping[Symbol, Value]) -> int:
    """The number of phases."""
    table.raise_problems()
    count = len(next(iter(columns.values()), table.row_numbers))

    def refuse(rows: Value, column: str, message: str) -> None:
        unknown = "" if column in table.columns else table.unknown(column)
        table.refuse(np.minimum(np.flatnonzero(rows), len(table) - 1), column, message + unknown)

    _screen(columns, count, refuse)
    table.raise_problems()
    return count
