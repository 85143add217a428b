"""The picture of the axes and positions, and the table of blocks against phases."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...core.formulas.symbols import Symbol, Value
from ...core.runs.calculation import Calculation
from ...core.words.text import Text, joined
from ...report.document import TEXT_WIDTH, Column, Figure, Spans, Strong, Table, say
from ...report.lines.row_tables import header_of, number_math
from ...report.lines.substitution import is_listed
from ...typeset.drawing import Drawing, Point
from ...typeset.formula import sign_math
from ...typeset.nodes import Words
from ..load.phases.symbols import PHASE
from ..shared.figures import figure
from .symbols import (
    AT_THE_START,
    CORNERS,
    FORCE_AT,
    LOADS,
    MASS_AT,
    PAYLOAD_AT,
    SCREW_AT,
    N_per_rail,
    N_rails,
    P_guide_max,
    P_mean,
    g_y,
    g_z,
    l_blocks,
    l_rails,
    l_travel_i,
    mounting,
)

_CAPTION = Text(
    "The guides, {mounting}. Left: seen onto the table. Right: seen along the travel. x points out, and z from the "
    "rails to the table. The dots are {dots}; the ring is the screw. Positions are to scale.",
    "Die Führung, {mounting}. Links: auf den Tisch gesehen. Rechts: längs der Fahrt gesehen. x zeigt hinwärts und z "
    "von den Schienen zum Tisch. Die Punkte sind {dots}; der Ring ist die Spindel. Die Lagen sind maßstäblich.",
)
_DOTS = {
    "S": (MASS_AT, Text("S, the centre of gravity", "S, der Schwerpunkt")),
    "p": (PAYLOAD_AT, Text("p, the payload", "p, die Zuladung")),
    "F": (FORCE_AT, Text("F, the force", "F, die Kraft")),
}
_BLOCKS = Text("Largest load on each block in each phase", "Größte Belastung jedes Wagens in jeder Phase")
_MEAN = Text("mean over the cycle", "Mittel im Zyklus")
_HEIGHT, _MARGIN = 132.0, 22.0
_GRAVITY = {"floor": (0, 1), "ceiling": (0, -1), "wall": (-1, 0)}  # on the page, in the view along the travel


def _arrow(drawing: Drawing, start: Point, way: Point, name: str, length: float = 24) -> None:
    (x, y), (dx, dy) = (start[0] + way[0] * length, start[1] + way[1] * length), way
    drawing.line(start, (x, y), stroke=0.6)
    wings = [(x - 5 * dx + side * dy, y - 5 * dy + side * dx) for side in (-1.6, 1.6)]
    drawing.area((x, y), *wings, fill=1, stroke=0)
    drawing.label(x + 5 * dx + 6 * abs(dy), y + 2.5 + 2 * dy - 5 * abs(dx), sign_math(name), "centre")


def _dots(drawing: Drawing, places: Mapping[str, Point]) -> None:
    """Those that fall together share a label."""
    groups: dict[Point, list[str]] = {}
    for letter, place in places.items():
        near = next((other for other in groups if np.hypot(*np.subtract(other, place)) < 7), place)
        groups.setdefault(near, []).append(letter)
        drawing.dot(*place, 2.5)
    for (x, y), letters in groups.items():
        drawing.label(x - 4, y - 4, Words(", ".join(letters)), "right")


def guide_picture(
    spacings: tuple[float, float],
    per_rail: int,
    screw: Sequence[float],
    dots: Mapping[str, Sequence[float]],
    lies: str,
    page: float = TEXT_WIDTH,
) -> Drawing:
    """The spacing of one rail is 0. All lengths are in one unit."""
    drawing, (length, width) = Drawing(page, _HEIGHT), spacings
    corners = [(x * length / 2, y * width / 2, 0) for x, y in CORNERS.values()]
    low, high = (pick([*corners, (0, *screw), *dots.values()], axis=0) for pick in (np.min, np.max))
    size, middle = np.maximum(high - low, 1e-9), (low + high) / 2
    scale = min(0.42 * page / size[0], (_HEIGHT - 2 * _MARGIN) / max(size[1:]))

    def above(x: float, y: float) -> Point:
        return 0.3 * page + (x - middle[0]) * scale, _HEIGHT / 2 - (y - middle[1]) * scale

    def along(y: float, z: float) -> Point:
        return 0.76 * page + (y - middle[1]) * scale, _HEIGHT / 2 - (z - middle[2]) * scale

    first, last = above(low[0], 0)[0] - 24, above(high[0], 0)[0] + 24
    half = min(8, max(length * scale / (per_rail - 1) / 2 - 1, 0.5))
    for side in (1, -1) if width else (1,):
        y = above(0, side * width / 2)[1]
        drawing.box(first, y - 1.5, last, y + 1.5, fill=0.1, stroke=0.4)
        for place in np.linspace(-length / 2, length / 2, per_rail):
            x = above(place, 0)[0]
            drawing.box(x - half, y - 4.5, x + half, y + 4.5, fill=0.3)
        x, y = along(side * width / 2, 0)
        drawing.box(x - 2, y, x + 2, y + 9, fill=0.1, stroke=0.4)
        drawing.box(x - 6, y - 4, x + 6, y + 4, fill=0.3)
    for number, (along_x, along_y) in [*CORNERS.items()][: 4 if width else 2]:
        x, y = above(along_x * length / 2, along_y * width / 2)
        drawing.label(x, y + 2.5 - 11 * along_y, Words(str(number)), "centre")
    level = above(0, screw[0])[1]
    drawing.line((first, level), (last, level), stroke=0.4, dash=(6, 2, 1, 2))
    x, y = along(*screw)
    drawing.line(*((x + 4 * np.cos(angle), y + 4 * np.sin(angle)) for angle in np.linspace(0, 2 * np.pi, 17)))
    for origin, names in ((above(0, 0), "xy"), (along(0, 0), "yz")):
        _arrow(drawing, origin, (1, 0), names[0])
        _arrow(drawing, origin, (0, -1), names[1])
    if lies:
        _arrow(drawing, (page - 16, _HEIGHT / 2), _GRAVITY[lies], "g", 18)
    _dots(drawing, {letter: above(x, y) for letter, (x, y, _) in dots.items()})
    _dots(drawing, {letter: along(y, z) for letter, (_, y, z) in dots.items()})
    return drawing


@figure("inputs")
def axes_and_positions(calculation: Calculation, language: str) -> Figure | None:
    values, given = calculation.values, calculation.inputs.given
    if P_guide_max not in values:
        return None

    def place(symbols: Sequence[Symbol]) -> list[float]:
        return [float(values.get(one, given[one].value if one in given else 0)) for one in symbols]

    dots = {letter: place(symbols) for letter, (symbols, _) in _DOTS.items() if symbols[0] in given}
    spacings = float(values[l_blocks]), float(values[l_rails]) if values[N_rails] == 2 else 0.0
    lies = calculation.used[mounting].value
    drawing = guide_picture(spacings, int(values[N_per_rail]), place(SCREW_AT), dots, lies * _feels_gravity(values))
    caption = _CAPTION(mounting=mounting.options[lies], dots=joined((_DOTS[letter][1] for letter in dots), "; "))
    return Figure(drawing, say(caption, language))


def _feels_gravity(values: Mapping[Symbol, Value]) -> bool:
    """Not so across a vertical axis."""
    return any(abs(values.get(one, 0)) > 1e-9 for one in (g_y, g_z))


@figure("guides")
def blocks_against_phases(calculation: Calculation, language: str) -> Table | None:
    values = calculation.values
    if P_guide_max not in values or l_travel_i not in values or not is_listed(rows := calculation.inputs.rows[PHASE]):
        return None
    loads = {
        j: np.maximum(values[one], values.get(AT_THE_START.equivalent[j], 0))
        for j, one in LOADS.equivalent.items()
        if one in values
    }

    def cell(symbol: Symbol, value: float) -> Spans:
        return [number_math(symbol.amount(value), language)]

    lines: list[list[Spans]] = [
        [
            [rows.label(at)],
            say(joined([rows.names[at]]), language),
            cell(l_travel_i, values[l_travel_i][at]),
            *(cell(P_guide_max, column[at]) for column in loads.values()),
        ]
        for at in range(rows.count)
    ]
    lines.append([[], [Strong(_MEAN.plain(language))], [], *(cell(P_guide_max, values[P_mean[j]]) for j in loads)])
    numbers = [(sign_math("l"), l_travel_i.unit), *((sign_math(f"P_{j}"), P_guide_max.unit) for j in loads)]
    columns = [Column([sign_math(PHASE)], 0.05), Column(say(_BLOCKS, language), 0.95 - 0.115 * len(numbers))]
    return Table([*columns, *(Column(header_of(*one), 0.115, "right") for one in numbers)], lines, small=True)
