"""The measured lead curve of a design."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from ...core.formulas.symbols import Symbol, Value
from ...core.message import Message
from ...core.model.inputs import Given, Rows
from ...core.words.text import Text
from ...design.entries import Entries
from ...design.files.limits import MEASURED_RUNS, TABLE_BYTES, TRACE_ROWS
from ...design.reading import Reading, require_a_file
from ...design.tables.account import listed
from ...design.tables.columns import Table
from ...design.tables.options import TableOptions
from ...design.tables.reader import Layout, read_table
from ..precision.measurement.symbols import POINT, e_j, run_j, x_j

_KEY = "measurement.file"
LAYOUT = Layout(
    english={
        "position": [
            "travel", "nominal travel", "nominal position", "nominal", "target position", "commanded position", "x",
        ],
        "deviation": ["error", "lead error", "lead deviation", "travel deviation", "e"],
        "actual_position": [
            "feedback position", "actual travel", "measured position", "measured travel", "actual", "measured",
        ],
        "run": ["run no", "pass"],
        "direction": [],
    },
    german={
        "position": ["Weg", "Sollweg", "Sollposition", "Soll", "Verfahrweg", "Messposition"],
        "deviation": ["Abweichung", "Wegabweichung", "Steigungsabweichung", "Fehler", "Steigungsfehler"],
        "actual_position": ["Istposition", "Istweg", "Ist"],
        "run": ["Lauf", "Durchlauf", "Messlauf"],
        "direction": ["Richtung"],
    },
    texts=["run", "direction"],
    most_rows=TRACE_ROWS,
    repeatable=["deviation", "actual_position", "run", "direction"],
    by_unit={"position": ["mm"], "deviation": ["µm"]},
    of_runs="deviation",
)  # fmt: skip

_DIFFERENCE = Text(
    "The deviation is the actual less the nominal position.", "Die Abweichung ist die Ist- abzüglich der Sollposition."
)
_RUNS = Text("Runs: {runs}.", "Läufe: {runs}.")
_RUN = Text("{number} is “{column}”, rows {first} to {last}", "{number} ist „{column}“, Zeilen {first} bis {last}")


@dataclass(frozen=True)
class _Run:
    column: str
    rows: Value  # indices, by rising position
    deviations: Value


def read_measurement(path: str, reading: Reading, options: TableOptions) -> dict[Symbol, Given]:
    table = read_table(reading.open(_KEY, path, TABLE_BYTES), LAYOUT, reading.convention, reading.warnings, options)
    along = "actual_position" if "position" not in table.columns and "deviation" in table.columns else "position"
    positions = table.filled(along if along in table.columns else "position", x_j)
    curves = _deviations(table, positions)
    table.raise_problems()
    groups = _groups(table, positions)
    runs = []
    for column, deviations in curves.items():
        for group in groups:
            for rows in _sweeps(positions, group[~np.isnan(deviations[group])]):
                rows = rows[np.argsort(positions[rows], kind="stable")]
                runs.append(_Run(column, rows, deviations[rows]))
                _screen(table, runs, positions, along)
    if len(runs) > 1:
        table.notes.append(_RUNS(runs=listed([_described(table, n, run) for n, run in enumerate(runs, 1)], "; ")))
    reading.tables[_KEY] = table.close()
    given = {
        x_j: Given(np.concatenate([positions[run.rows] for run in runs])),
        e_j: Given(np.concatenate([run.deviations for run in runs])),
    }
    numbers = np.repeat(np.arange(len(runs)) + 1.0, [len(run.rows) for run in runs])
    return given | ({run_j: Given(numbers)} if len(runs) > 1 else {})


def _deviations(table: Table, positions: Value) -> dict[str, Value]:
    """By column. Beside other runs, a run may leave positions out."""
    columns, symbol, nominal = table.every("deviation"), e_j, 0
    if not columns and "actual_position" in table.columns:
        columns, symbol, nominal = table.every("actual_position"), x_j, positions
        table.notes.append(_DIFFERENCE)
    if len(columns) < 2:
        curves = {column: table.filled(column, symbol) for column in columns or ["deviation"]}
    else:
        curves = {column: table.with_gaps(column, symbol) for column in columns}
        table.raise_problems()
        empty = np.all(np.isnan(list(curves.values())), axis=0)
        table.refuse(
            empty,
            columns[0],
            Message(
                "the cell is empty; fill it, or remove the row",
                "die Zelle ist leer; ausfüllen oder die Zeile entfernen",
            ),
        )
    # The difference of two positions carries their rounding noise, which would print as digits.
    return {column: np.round(v - nominal, 13) if symbol is not e_j else v for column, v in curves.items()}


def _groups(table: Table, positions: Value) -> list[Value]:
    """The rows of each run and direction that the table names. A name holds until the next."""
    labels = []
    if len(np.unique(positions)) < len(positions):
        for column in (*table.every("run"), *table.every("direction")):
            texts = np.array(table.texts(column))
            labels.append(texts[np.maximum.accumulate(np.where(texts != "", np.arange(len(texts)), 0))].tolist())
    if not labels:
        return [np.arange(len(table))]
    groups: dict[tuple[str, ...], list[int]] = {}
    for row, label in enumerate(zip(*labels, strict=True)):
        groups.setdefault(label, []).append(row)
    return [np.array(rows) for rows in groups.values()]


def _sweeps(positions: Value, rows: Value) -> Iterator[Value]:
    """Rows that visit a position more than once, split into runs."""
    own = positions[rows]
    counts = np.unique(own, return_counts=True)[1]
    if not len(rows):
        return
    if counts.min() == counts.max():  # the second reading at each position belongs to the second run
        yield from rows[np.argsort(own, kind="stable")].reshape(-1, counts[0]).T
        return
    signs = np.sign(np.diff(own))
    starts = [0]
    for step in np.flatnonzero((signs == 0) | (signs != np.roll(signs, 1))).tolist():
        if step >= starts[-1] and (signs[step] == 0 or signs[step] != signs[starts[-1]]):
            starts.append(step + 1)
    yield from (rows[start:end] for start, end in pairwise([*starts, len(rows)]))


def _screen(table: Table, runs: list[_Run], positions: Value, along: str) -> None:
    """A slip in one position must not pass for the start of a new run."""
    run, column = runs[-1], along if along in table.columns else "position"
    if len(table) < 2:
        table.refuse(
            None,
            column,
            Message(
                "a measurement needs at least two points; add more rows",
                "eine Messung braucht mindestens zwei Punkte; weitere Zeilen ergänzen",
            ),
        )
    elif len(run.rows) < 2 or np.ptp(positions[run.rows]) < np.ptp(positions) / 2:
        table.refuse(
            [run.rows.min(), run.rows.max()],
            column,
            Message(
                "a run from or to here covers less than half of the length; look for a position that is there twice, "
                "or remove the run",
                "ein Lauf ab oder bis hier deckt weniger als die halbe Länge ab; nach einer doppelten Position suchen "
                "oder den Lauf entfernen",
            ),
        )
    if len(runs) > MEASURED_RUNS:
        table.refuse(
            None,
            "",
            Message(
                "there are more than {measured_runs} runs; shorten the table",
                "es gibt mehr als {measured_runs} Läufe; die Tabelle kürzen",
                measured_runs=MEASURED_RUNS,
            ),
        )
    table.raise_problems()


def _described(table: Table, number: int, run: _Run) -> Text:
    rows = table.row_numbers[run.rows]
    return _RUN(number=number, column=table.columns[run.column][0].typed, first=rows.min(), last=rows.max())


def read_points(entries: Entries, fields: Mapping[str, Any]) -> None:
    reading = entries.reading
    require_a_file(reading, "measurement", fields)
    if _KEY in entries.texts:
        with reading.at(_KEY):
            options = reading.table_options(_KEY, "measurement", fields, LAYOUT)
            points = reading.once(_KEY, lambda: read_measurement(entries.texts[_KEY], reading, options))
            entries.given.update(points.items())
            entries.rows[POINT] = Rows(len(points[x_j].value))
