"""The force curves of the moves. Their points are the rows of one list."""

from collections.abc import Mapping

import numpy as np

from ...core.errors import BallscrewError
from ...core.message import Message
from ...core.model.inputs import Given, Rows
from ...design.entries import Entries
from ...design.files.limits import PHASES
from ...design.reading import Reading
from ...design.tables.layout import Layout
from ..load.phases.symbols import CURVE_POINT
from ..press.symbols import F_w, move_w, x_w
from .pairs import Pairs

LAYOUT = Layout(
    english={
        "position": ["stroke", "travel", "displacement", "distance", "actual position", "s", "x"],
        "force": ["load", "press force", "axial force", "actual force", "F"],
    },
    german={"position": ["Hub", "Weg", "Lage", "Istposition"], "force": ["Kraft", "Presskraft", "Last", "Istkraft"]},
    texts=[],
    most_rows=PHASES,
)
_PAIRS = Pairs({"position": x_w, "force": F_w}, LAYOUT, '[["0 mm", "0 kN"], ["100 mm", "80 kN"]]')
Curve = tuple[Given, Given]


def read_force_curve(typed: object, where: str, reading: Reading, goes_back: bool) -> Curve:
    positions, forces = _PAIRS.read(typed, where, reading)
    along = positions.value
    if goes_back and (along <= 0).all() and along[-1] < along[0]:  # counted with the sign of the travel
        along = 0.0 - along
    if (falls := np.diff(along) < 0).any():
        raise BallscrewError(
            Message(
                "the position falls at point {point}; count it from the start of the move, and make the way back a "
                "move of its own",
                "die Position fällt bei Punkt {point}; sie vom Beginn der Fahrt zählen und den Rückweg als eigene "
                "Fahrt angeben",
                point=np.argmax(falls) + 2,
            )
        )
    if along[0] > 0 or along[-1] <= 0:
        raise BallscrewError(
            Message(
                "it runs from {first} to {second}, but must cover the move from 0 to its end; add the points "
                "that it lacks",
                "die Kurve reicht von {first} bis {second}, muss aber die Fahrt von 0 bis zum Ende abdecken; "
                "die fehlenden Punkte ergänzen",
                first=x_w.amount(along[0]),
                second=x_w.amount(along[-1]),
            )
        )
    return Given(along, source=positions.source), forces


def add_force_curves(entries: Entries, curves: Mapping[int, Curve]) -> None:
    """`curves` are by the number of their move."""
    positions, forces = zip(*curves.values(), strict=True)
    counts = [len(one.value) for one in positions]
    if sum(counts) > PHASES:
        raise BallscrewError(
            Message(
                "the force curves have more than {phases} points; thin them out",
                "die Kraftkurven haben mehr als {phases} Punkte; bitte ausdünnen",
                phases=PHASES,
            )
        )
    firsts = np.cumsum([0, *counts[:-1]]).tolist()
    limits = {first + at: ends for first, one in zip(firsts, forces, strict=True) for at, ends in one.limits.items()}
    source = "; ".join(dict.fromkeys(one.source for one in positions if one.source))
    entries.given |= {
        move_w: Given(np.repeat([*curves], counts).astype(float)),
        x_w: Given(np.concatenate([one.value for one in positions]), source=source),
        F_w: Given(np.concatenate([one.value for one in forces]), limits=limits),
    }
    entries.rows[CURVE_POINT] = Rows(sum(counts))
