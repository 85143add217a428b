"""The motor's curve: pairs in the design file, or a table."""

from typing import Any

import numpy as np

from ...core.errors import BallscrewError
from ...core.formulas.symbols import Value
from ...core.model.inputs import Given, Rows
from ...design.entries import Entries
from ...design.files.limits import CURVE_POINTS, TABLE_BYTES
from ...design.reading import Reading
from ...design.tables.layout import Layout
from ...design.tables.reader import read_table
from ...design.values.keys import Key
from ..drive.servo.symbols import CURVE, CURVE_KEY, M_c, n_c

LAYOUT = Layout(
    english={
        "speed": ["n", "motor speed", "rotational speed"],
        "torque": ["M", "T", "motor torque", "pull-out torque"],
        "peak_torque": ["max torque", "maximum torque", "intermittent torque"],
    },
    german={"speed": ["Drehzahl"], "torque": ["Drehmoment", "Moment"], "peak_torque": ["Spitzenmoment"]},
    texts=[],
    most_rows=CURVE_POINTS,
    repeatable=["peak_torque"],
)
_COLUMNS = {"speed": Key(CURVE_KEY, "", (n_c,)), "torque": Key(CURVE_KEY, "", (M_c,))}
_HOW = 'write pairs of speed and torque, as in [["0 rpm", "2 Nm"], ["3000 rpm", "1 Nm"]], or the name of a table file'


def read_curve(entries: Entries, typed: Any) -> None:
    reading, before = entries.reading, len(entries.reading.problems)
    with reading.at(CURVE_KEY):
        whole, source = reading.with_source(typed, CURVE_KEY, is_text=True)
        typed = whole.value
        speeds, torques = _from_file(typed, reading) if isinstance(typed, str) else _from_pairs(typed, reading)
        if len(reading.problems) > before:
            reading.unreadable.add(CURVE_KEY)
        elif len(speeds) < 2:
            raise BallscrewError(f"a curve needs two points or more; {_HOW}")
        elif (np.diff(speeds) <= 0).any():
            point = np.argmax(np.diff(speeds) <= 0) + 2
            raise BallscrewError(f"the speed does not rise at point {point}; sort the points, and give each speed once")
        else:
            entries.given |= {n_c: Given(speeds, source=source), M_c: Given(torques)}
            entries.rows[CURVE] = Rows(len(speeds))


def _from_pairs(pairs: Any, reading: Reading) -> tuple[Value, Value]:
    if (
        not isinstance(pairs, list)
        or len(pairs) > CURVE_POINTS
        or any(not isinstance(p, list) or len(p) != 2 for p in pairs)
    ):
        raise BallscrewError(_HOW)
    points = [
        reading.row(dict(zip(_COLUMNS, pair, strict=True)), f"{CURVE_KEY}[{number}]", _COLUMNS)[1]
        for number, pair in enumerate(pairs, 1)
    ]
    speeds, torques = (np.array([point[s].value for point in points if s in point]) for s in (n_c, M_c))
    return speeds, torques


def _from_file(path: str, reading: Reading) -> tuple[Value, Value]:
    table = read_table(reading.open(CURVE_KEY, path, TABLE_BYTES), LAYOUT, reading.convention, reading.warnings)
    if "torque" not in table.columns:
        table.rename("peak_torque", "torque")
    for column in (column for column in _COLUMNS if column not in table.columns):
        table.refuse(
            None, "", f"there is no column {column}; name the two speed [rpm] and torque [Nm]{table.unknown(column)}"
        )
    table.raise_problems()
    speeds, torques = table.filled("speed", n_c), table.filled("torque", M_c)
    table.raise_problems()
    reading.tables[CURVE_KEY] = table.close()
    return speeds, torques
