"""The motor's curve: pairs in the design file, or a table."""

from typing import Any

import numpy as np

from ...core.errors import BallscrewError
from ...core.message import Message
from ...core.model.inputs import Rows
from ...design.entries import Entries
from ...design.files.limits import CURVE_POINTS
from ...design.tables.layout import Layout
from ..drive.servo.symbols import CURVE, CURVE_KEY, M_c, n_c
from .pairs import Pairs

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
_PAIRS = Pairs({"speed": n_c, "torque": M_c}, LAYOUT, '[["0 rpm", "2 Nm"], ["3000 rpm", "1 Nm"]]', "peak_torque")


def read_curve(entries: Entries, typed: Any) -> None:
    with entries.reading.at(CURVE_KEY):
        speeds, torques = _PAIRS.read(typed, CURVE_KEY, entries.reading)
        if (np.diff(speeds.value) <= 0).any():
            point = np.argmax(np.diff(speeds.value) <= 0) + 2
            raise BallscrewError(
                Message(
                    "the speed does not rise at point {point}; sort the points, and give each speed once",
                    "die Drehzahl steigt bei Punkt {point} nicht; die Punkte sortieren und jede Drehzahl nur einmal "
                    "angeben",
                    point=point,
                )
            )
        entries.given |= {n_c: speeds, M_c: torques}
        entries.rows[CURVE] = Rows(len(speeds.value))
