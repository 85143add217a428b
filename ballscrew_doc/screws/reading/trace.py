"""A recorded trace becomes phases: each row holds until the next."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...core.errors import quoted
from ...core.formulas.symbols import REAL, Symbol, Value
from ...core.message import Message
from ...core.words.text import Amount, Text
from ...core.words.warnings import WarningText, warning
from ...design.tables.clock import clock_times, dated
from ...design.tables.columns import Table
from ...design.tables.workbook import Shown
from ..load.phases.symbols import F_from_i, F_i, F_to_i, M_drive_i, n_i, q_i, t_i, v_i

Channels = Mapping[str, Mapping[Symbol, Value]]  # by column

_CLOCK = replace(t_i, domain=REAL)
_FEW_ROWS = 30
_PAUSE = 5  # times the usual step

_HOLDS = Text(
    "It is a trace: each row holds until the next, and the last counts only for the peaks.",
    "Es ist eine Aufzeichnung: Jede Zeile gilt bis zur nächsten, die letzte zählt nur für die Spitzenwerte.",
)
_SPEED_FROM_POSITION = Text(
    "The feed rate is the change of position over the time to the next row.",
    "Die Vorschubgeschwindigkeit ist die Positionsänderung durch die Zeit bis zur nächsten Zeile.",
)
_MERGED = Text(
    "The channels have times of their own; each value holds until its channel's next.",
    "Die Kanäle haben eigene Zeiten; jeder Wert gilt bis zum nächsten seines Kanals.",
)
_SHORT_CHANNEL = warning(
    "trace-channel-short",
    "{file}: the channel “{column}” covers only {part} of {whole}; its nearest value stands in for the rest.",
    "{file}: Der Kanal „{column}“ erfasst nur {part} von {whole}; für den Rest steht sein nächster Wert.",
    "One channel of a recording ends before the others.",
)
_MAYBE_DURATIONS = warning(
    "time-or-duration",
    "{file} has a time column, so it is read as a trace whose last row lasts no time and counts only for the peaks. "
    "If the times are the durations of phases, name the column “duration”.",
    "{file} hat eine Zeitspalte und gilt daher als Aufzeichnung, deren letzte Zeile keine Dauer hat und nur für die "
    "Spitzenwerte zählt. Sind die Zeiten die Dauern von Phasen, die Spalte „Dauer“ nennen.",
    "A short table with a column named time may hold the duration of each phase. Name it `duration`, in the file or "
    "in `columns`.",
)
_MAYBE_RAMPS = warning(
    "trace-too-coarse",
    "{file}: the load of row {row} is taken to hold until the next row. If it rises in between, the life is about "
    "{share} of that shown; then list the phases with force_from and force_to.",
    "{file}: Die Last der Zeile {row} gilt bis zur nächsten Zeile. Steigt sie dazwischen an, sinkt die Lebensdauer "
    "auf etwa {share}; dann die Phasen mit force_from und force_to angeben.",
    "Each row of a trace holds until the next. With few rows, what happens between them matters.",
)
_MAYBE_SPEED_RAMPS = warning(
    "trace-too-coarse",
    "{file}: the speed of row {row} is taken to hold until the next row. If it rises in between, the life is about "
    "{share} of that shown; then list the phases with their mean speeds.",
    "{file}: Die Drehzahl der Zeile {row} gilt bis zur nächsten Zeile. Steigt sie dazwischen an, sinkt die Lebensdauer "
    "auf etwa {share}; dann die Phasen mit ihren mittleren Drehzahlen angeben.",
)
_MEAN_SPEEDS = warning(
    "trace-too-coarse",
    "{file}: with so few positions, the feed rates are means, and the top speed between two rows may be higher. Add a "
    "column “speed”, or describe the cycle as moves.",
    "{file}: Bei so wenigen Positionen sind die Geschwindigkeiten Mittelwerte; die höchste kann zwischen zwei Zeilen "
    "darüber liegen. Eine Spalte „Geschwindigkeit“ ergänzen oder den Zyklus als Fahrten beschreiben.",
)
_REPEATED = warning(
    "trace-time-repeats",
    "{file}: the time stands still after {count} of {rows} rows, first after row {row}. These have no duration and "
    "count only for the peaks; export the time with more digits.",
    "{file}: Nach {count} von {rows} Zeilen steht die Zeit still, zuerst nach Zeile {row}. Diese haben keine Dauer und "
    "zählen nur für die Spitzenwerte; die Zeit mit mehr Stellen exportieren.",
    "Rows with the same time have no duration, so they add nothing to the life.",
)
_PAUSED = warning(
    "trace-has-gaps",
    "{file}: row {row} holds for {gap}, where the usual step is {step}. Such gaps make up {share} of the time; if the "
    "logger paused, close them.",
    "{file}: Zeile {row} gilt für {gap}, der übliche Schritt ist {step}. Solche Lücken machen {share} der Zeit aus; "
    "hat die Aufzeichnung pausiert, sie schließen.",
    "The row before a gap in a recording holds through that gap.",
)


def as_trace(table: Table, channels: Channels, positions: str | None) -> dict[Symbol, Value]:
    """`positions` names the column, if any, whose changes give the speed. It is the channel of v_i."""
    clocks = {column: _clock_of(table, column) for column in channels}
    by_clock = {clock: _times(table, clock) for clock in dict.fromkeys(clocks.values())}
    table.used |= {clock: ["ms"] for clock in table.every("time") if clock not in by_clock}  # of unused channels
    table.raise_problems()
    times = next(iter(by_clock.values()))
    if "name" in table.columns or (len(table) < _FEW_ROWS and (times[0] != 0 or _ends_highest(channels))):
        table.notices.append(_MAYBE_DURATIONS(file=table.file))
    if positions:
        channels = {
            **channels,
            positions: {v_i: _feed_rates(table, channels[positions][v_i], by_clock[clocks[positions]])},
        }
    columns = {symbol: values for channel in channels.values() for symbol, values in channel.items()}
    if any(not np.array_equal(times, other) for other in by_clock.values()):
        times, columns = _merged(table, channels, {column: by_clock[clock] for column, clock in clocks.items()})
    table.notes.append(_HOLDS)
    for group in ((F_i, F_from_i, F_to_i, M_drive_i), (n_i, v_i)):  # the last row may give nothing but its time
        present = [columns[symbol] for symbol in group if symbol in columns]
        if all(np.isnan(values[-1]) for values in present):
            for values in present:
                values[-1] = values[-2]
    _warn_of_long_steps(table, columns, np.diff(times), derived=bool(positions))
    return columns | {t_i: np.diff(times, append=times[-1])}


def _warn_of_long_steps(table: Table, columns: Mapping[Symbol, Value], steps: Value, derived: bool) -> None:
    """Corner points may be meant to be joined by ramps. The rows of a list of events hold, and jump at one time."""
    loads = columns.get(F_i, columns.get(M_drive_i))
    if loads is None or np.isnan(loads).any():
        return
    speeds = np.nan_to_num(np.abs(columns.get(n_i, columns.get(v_i, np.ones(len(loads))))))
    turns, start, end = speeds[:-1] * steps, np.abs(loads[:-1]), np.abs(loads[1:])
    held, ramped = turns * start**3, turns * (start + end) * (start**2 + end**2) / 4
    noticeable = 1.1 if len(loads) < _FEW_ROWS else 2  # so few rows were typed, not recorded
    if steps.min() < 0.1 * steps[np.argmax(ramped - held)] and ramped.sum() > noticeable * held.sum():
        _warn_of_more_damage(table, _MAYBE_RAMPS, held, ramped)
    elif len(loads) < _FEW_ROWS and not derived and steps.max() > 2 * steps.min():
        swept = (speeds[:-1] + speeds[1:]) / 2 * steps * start**3
        if swept[speeds[:-1] == 0].sum() > held.sum() and swept.sum() > 1.5 * held.sum():  # from rest, under load
            _warn_of_more_damage(table, _MAYBE_SPEED_RAMPS, held, swept)


def _warn_of_more_damage(table: Table, warning: WarningText, held: Value, ramped: Value) -> None:
    row = table.row_numbers[min(np.argmax(ramped - held), len(table) - 1)]
    table.notices.append(warning(file=table.file, row=row, share=Amount(held.sum() / ramped.sum(), q_i.unit, 2)))


def _clock_of(table: Table, column: str) -> str:
    """A scope writes a column of times before each channel."""
    clocks, position = table.every("time"), table.columns[column][0].position
    return next((clock for clock in reversed(clocks) if table.columns[clock][0].position < position), clocks[0])


def _times(table: Table, clock: str) -> Value:
    """In seconds, with NaN below the end of a scope's shorter channel."""
    cells = table.columns[clock][1]
    times = clock_times(dated(table.columns["date"][1], cells)) if "date" in table.columns else None
    if times is not None:
        table.used["date"] = []
    elif (times := clock_times(cells)) is None:
        _refuse_odd_clock_times(table, clock)
        times = table.with_gaps(clock, _CLOCK) if len(table.every("time")) > 1 else table.filled(clock, _CLOCK)
        table.raise_problems()
        times -= times[0] if isinstance(cells[0], Shown) and cells[0].is_si else 0  # a workbook's time of day
    table.used.setdefault(clock, [])
    rows = np.flatnonzero(~np.isnan(times))
    steps = np.diff(times[rows])
    if not (steps > 0).any():
        table.refuse(
            None,
            clock,
            Message(
                'a trace needs two different times; for phases, name the column "duration"',
                'ein Messschrieb braucht zwei verschiedene Zeiten; für Phasen die Spalte "Dauer" nennen',
            ),
        )
    table.refuse(
        rows[1:][steps < 0],
        clock,
        Message(
            'the time runs backwards; for phases, name it "duration"',
            'die Zeit läuft rückwärts; für Phasen die Spalte "Dauer" nennen',
        ),
    )
    table.raise_problems()
    _warn_of_odd_steps(table, steps, table.row_numbers[rows])
    return times


def _refuse_odd_clock_times(table: Table, clock: str) -> None:
    cells = table.columns[clock][1]
    if isinstance(cells[0], str) and ":" in cells[0]:
        odd = (row for row, cell in enumerate(cells) if clock_times([cells[0], cell]) is None)
        row = next(odd, 0)
        fix = Message(
            "write all times in full and alike, such as 12:00:00.5 or 2026-12-21 12:00:00",
            "alle Zeiten vollständig und gleich schreiben, etwa 12:00:00.5 oder 2026-12-21 12:00:00",
        )
        table.refuse(
            row,
            clock,
            Message(
                "{cell} cannot be read as a time of this trace; {fix}",
                "{cell} ist nicht als Zeit dieses Messschriebs lesbar; {fix}",
                cell=quoted(cells[row]),
                fix=fix,
            ),
        )
        table.raise_problems()


def _warn_of_odd_steps(table: Table, steps: Value, numbers: Value) -> None:
    if still := np.count_nonzero(steps == 0):
        first = numbers[np.argmax(steps == 0)]
        table.notices.append(_REPEATED(file=table.file, count=still, rows=len(numbers), row=first))
    moving = steps[steps > 0]
    usual = np.median(moving)
    gaps = moving > _PAUSE * usual
    # A list of events that was typed by hand has no usual step.
    sampled = len(moving) >= _FEW_ROWS or (len(moving) >= 5 and np.mean(np.abs(moving / usual - 1) < 0.5) >= 0.8)
    if sampled and (share := moving[gaps].sum() / moving.sum()) > 0.01:
        gap, step = t_i.amount(steps.max()), t_i.amount(usual)
        part = Amount(share, q_i.unit, 3)
        table.notices.append(_PAUSED(file=table.file, row=numbers[steps.argmax()], gap=gap, step=step, share=part))


def _ends_highest(channels: Channels) -> bool:
    forces = channels.get("force", {}).get(F_i)
    return forces is not None and abs(forces[-1]) > np.abs(forces[:-1]).max()


def _feed_rates(table: Table, positions: Value, times: Value) -> Value:
    """Rows of one time share the rate up to the next time."""
    table.notes.append(_SPEED_FROM_POSITION)
    rows = np.flatnonzero(~np.isnan(times))
    distinct, firsts, group = np.unique(times[rows], return_index=True, return_inverse=True)
    rates = np.full(len(times), np.nan)
    rates[rows] = np.append(np.diff(positions[rows][firsts]) / np.diff(distinct), 0)[group]
    own = rates[rows][firsts]
    if (len(distinct) < _FEW_ROWS and _tops_out_in_one_step(own)) or _moves_in_few_steps(own):
        table.notices.append(_MEAN_SPEEDS(file=table.file))
    return rates


def _tops_out_in_one_step(rates: Value) -> bool:
    """A top speed that two steps in a row agree on was really held."""
    top = np.abs(rates).max()
    return top > 0 and not (np.abs(rates[1:] + rates[:-1]) > 1.8 * top).any()


def _moves_in_few_steps(rates: Value) -> bool:
    """However long the log is, it is then too coarse to show the top speed of a move."""
    ways = np.sign(rates) * (np.abs(rates) > np.abs(rates).max() / 10)
    starts = np.flatnonzero(np.diff(ways, prepend=np.nan))
    lengths, tops = np.diff(starts, append=len(rates)), np.maximum.reduceat(np.abs(rates), starts)
    fast = lengths[tops > tops.max() * 0.8]
    return len(fast) >= 5 and bool(np.median(fast) <= 4)


def _merged(table: Table, channels: Channels, times: Mapping[str, Value]) -> tuple[Value, dict[Symbol, Value]]:
    table.notes.append(_MERGED)
    rows = {column: np.flatnonzero(~np.isnan(own)) for column, own in times.items()}
    every = np.unique(np.concatenate([times[column][rows[column]] for column in channels]))
    columns = {}
    for column, channel in channels.items():
        own = times[column][rows[column]]
        held = rows[column][np.maximum(np.searchsorted(own, every, side="right") - 1, 0)]
        for symbol, values in channel.items():
            table.refuse(
                np.isnan(values) != np.isnan(times[column]),
                column,
                Message("give both a time and a value, or neither", "Zeit und Wert angeben, oder keines von beiden"),
            )
            columns[symbol] = values[held]
        if np.ptp(every) - np.ptp(own) > max(2 * np.diff(own).max(), 0.01 * np.ptp(every)):
            part, whole = t_i.amount(np.ptp(own)), t_i.amount(np.ptp(every))
            typed = table.columns[column][0].typed
            table.notices.append(_SHORT_CHANNEL(file=table.file, column=typed, part=part, whole=whole))
    table.raise_problems()
    return every, columns
