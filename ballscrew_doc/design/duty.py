"""The duty cycle of a design: listed phases, a table of phases, or a recorded trace."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core.errors import BallscrewError
from ..core.inputs import Given
from ..core.symbols import REAL, Symbol, Value
from ..core.text import Text
from ..screws.phases import F_from_i, F_i, F_to_i, n_i, q_i, s_i, t_i, v_i
from .clock import clock_times
from .columns import Table
from .keys import read_text, screw_keys
from .limits import PHASES, TABLE_BYTES, TRACE_ROWS
from .quantities import read_quantity
from .reading import Reading
from .tables import Layout, read_table

COLUMNS = ("force", "force_from", "force_to", "speed", "share", "duration", "travel")
LAYOUT = Layout(
    english={
        "force": ["load", "axial force", "axial load", "thrust", "actual force", "F", "Fa"],
        "force_from": ["start force", "force start", "load from"],
        "force_to": ["end force", "force end", "load to"],
        "speed": ["rotational speed", "feed", "feed rate", "velocity", "actual speed", "actual velocity", "n", "v"],
        "share": ["time share", "share of time", "percentage", "q"],
        "duration": ["phase duration", "dt"],
        "travel": ["distance"],
        "time": ["t", "timestamp", "elapsed time"],
        "name": ["phase", "phase name", "description", "load case"],
    },
    german={
        "force": ["Kraft", "Axialkraft", "Last", "Axiallast", "Belastung", "Vorschubkraft", "Istkraft"],
        "force_from": ["Kraft von", "Anfangskraft", "Kraft Anfang", "Startkraft"],
        "force_to": ["Kraft bis", "Endkraft", "Kraft Ende"],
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
        "travel": ["Weg", "Verfahrweg", "Strecke"],
        "time": ["Zeit", "Zeitpunkt", "Zeitstempel", "Uhrzeit"],
        "name": ["Bezeichnung", "Lastfall", "Betriebszustand", "Beschreibung"],
    },
    texts=["name"],
    most_rows=TRACE_ROWS,
    unread=[
        "count",
        "repeats",
        "repetitions",
        "cycles",
        "quantity",
        "Anzahl",
        "Wiederholungen",
        "Zyklen",
        "Häufigkeit",
    ],
)
_CLOCK = replace(t_i, domain=REAL)
_MAYBE_DURATIONS = Text(
    "{file} has a time column, so it is read as a trace whose last row only ends it. If the times are the "
    "durations of phases, name the column “duration”.",
    "{file} hat eine Zeitspalte und gilt daher als Aufzeichnung, deren letzte Zeile sie nur beendet. Sind die Zeiten "
    "die Dauern von Phasen, die Spalte „Dauer“ nennen.",
)


@dataclass(frozen=True)
class Phases:
    columns: Mapping[Symbol, Given]
    names: Sequence[str] = ()
    recorded: bool = False
    typed: Sequence[Mapping[Symbol, Given]] = ()  # each listed phase's values, with their spelling and source


def read_phases(listed: Any, reading: Reading) -> Phases:
    listed = [listed] if isinstance(listed, Mapping) else listed
    if not isinstance(listed, list) or not listed:
        raise BallscrewError("write one [[duty.phase]] table for each phase")
    if len(listed) > PHASES:
        raise BallscrewError(f"there are more than {PHASES} phases; record them as a trace in duty.file")
    before = len(reading.problems)
    names, typed = zip(
        *(_read_phase(phase, f"duty.phase[{n}]", reading) for n, phase in enumerate(listed, 1)), strict=True
    )
    columns = {
        symbol: np.array([phase[symbol].value if symbol in phase else np.nan for phase in typed])
        for symbol in dict.fromkeys(symbol for phase in typed for symbol in phase)
    }

    def refuse(rows: Value, column: str, message: str) -> None:
        for row in np.flatnonzero(rows)[:20]:
            reading.refuse(f"duty.phase[{row + 1}].{column}", message)

    if len(reading.problems) == before:
        _screen(columns, len(typed), refuse)
    if len(reading.problems) > before:
        reading.unreadable.add("duty.phase")
    return Phases({symbol: Given(values) for symbol, values in columns.items()}, names, typed=typed)


def _read_phase(phase: object, where: str, reading: Reading) -> tuple[str, dict[Symbol, Given]]:
    name, values = "", {}
    for column, typed in reading.fields(phase, where, ("name", *COLUMNS)).items():
        with reading.at(f"{where}.{column}"):
            typed, source = reading.with_source(typed, f"{where}.{column}")
            if column == "name":
                name = read_text(typed)
                continue
            symbol, given = read_quantity(typed, screw_keys()[f"duty.phase.{column}"].symbols, reading.convention)
            if not symbol.domain.contains(given.value):
                raise BallscrewError(f"must be {symbol.domain.describe(symbol.unit)}, not {given.typed}")
            reading.doubt(f"{where}.{column}", typed, symbol)
            values[symbol] = replace(given, source=source)
    return name, values


def _screen(columns: Mapping[Symbol, Value], count: int, refuse: Callable[[Value, str, str], None]) -> None:
    for rows, column, message in _faults(columns, count):
        if np.any(rows):
            refuse(rows, column, message)


def _faults(columns: Mapping[Symbol, Value], count: int) -> Iterator[tuple[Value, str, str]]:
    def has(*symbols: Symbol) -> Value:
        return sum((~np.isnan(columns[symbol]) for symbol in symbols if symbol in columns), np.zeros(count, dtype=int))

    force, ends, speed, measures = has(F_i), has(F_from_i, F_to_i), has(n_i, v_i), has(q_i, t_i, s_i)
    yield (force > 0) & (ends > 0), "force", "give either force, or force_from and force_to"
    yield (force == 0) & (ends == 1), "force_to", "a ramp needs both force_from and force_to"
    lacking = (force + ends == 0) & ((force + ends).any() or not speed.any())
    yield lacking, "force", "the force is missing; give it, as 0 N if there is none"
    yield (speed == 0) & speed.any(), "speed", "other phases have a speed; give this one too, as 0 rpm for standstill"
    yield measures > 1, "share", "give only one of share, duration and travel"
    yield (measures == 0) & (count > 1), "share", "give one of share, duration and travel"
    yield (
        (measures == 1) & (has(q_i) == 0) & has(q_i).any(),
        "share",
        "other phases have a share; give one to all or to none",
    )
    stands = sum((columns[symbol] == 0 for symbol in (n_i, v_i) if symbol in columns), np.zeros(count, dtype=int))
    yield has(s_i) * stands > 0, "travel", "a phase at standstill has no travel; give its duration"
    mixed = has(t_i).any() and not speed.any()
    yield (has(s_i) > 0) & mixed, "speed", "travel and duration can be weighed together only with speeds; give them"


def read_duty_file(path: str, reading: Reading) -> Phases:
    table = read_table(reading.open("duty.file", path, TABLE_BYTES), LAYOUT, reading.convention, reading.warnings)
    columns = {
        symbol: values
        for column in COLUMNS
        if column in table.columns
        for symbol, values in table.quantities(column, screw_keys()[f"duty.phase.{column}"]).items()
    }
    recorded, count = "time" in table.columns, len(table)
    if recorded:
        columns, count = _as_trace(table, columns, reading), count - 1
    elif count > PHASES:
        table.refuse(None, "", f"there are more than {PHASES} phases; add a time column to make it a trace")
    if not table.columns.keys() & {"force", "force_from", "force_to"}:
        table.refuse(None, "", "there is no column force; add it, with its unit: force [N]")
    table.raise_problems()
    _screen(columns, count, lambda rows, column, message: table.refuse(np.flatnonzero(rows), column, message))
    table.raise_problems()
    names = table.texts("name") if "name" in table.columns and not recorded else ()
    units = {symbol: table.header_units.get(symbol) for symbol in columns}
    return Phases(
        {symbol: Given(values, typed_unit=units[symbol]) for symbol, values in columns.items()}, names, recorded
    )


def _as_trace(table: Table, columns: dict[Symbol, Value], reading: Reading) -> dict[Symbol, Value]:
    """Each row holds until the next; the last only ends the trace."""
    times = clock_times(table.columns["time"][1])
    if times is None:
        times = table.filled("time", _CLOCK)
        table.raise_problems()
    for column in table.columns.keys() & {"share", "duration", "travel"}:
        table.refuse(None, column, "a trace takes its durations from the time column; remove one of the two")
    durations = np.diff(times)
    if len(times) < 2 or not (durations > 0).any():
        table.refuse(None, "time", 'a trace needs two different times; for phases, name the column "duration"')
    table.refuse(np.flatnonzero(durations < 0) + 1, "time", 'the time runs backwards; for phases, name it "duration"')
    ends_highest = F_i in columns and len(times) > 1 and abs(columns[F_i][-1]) > np.abs(columns[F_i][:-1]).max()
    if "name" in table.columns or (len(times) < 30 and (times[0] != 0 or ends_highest)):
        reading.warnings.append(_MAYBE_DURATIONS(file=table.file))
    return {symbol: values[:-1] for symbol, values in columns.items()} | {t_i: durations}
