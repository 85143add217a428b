"""The sketch of the mounting with its lengths, and of the drive where that is described."""

import math
from collections.abc import Mapping

from ..core.formulas.symbols import Choice, Symbol
from ..core.model.inputs import Given
from ..core.runs.calculation import Calculation
from ..core.words.text import Amount, Text, joined
from ..report.document import TEXT_WIDTH, Figure, say
from ..typeset.drawing import Drawing
from ..typeset.formula import amount_math, sign_math
from ..typeset.nodes import EQUALS, Words, row
from .drive.efficiency.symbols import M_brake
from .drive.motor.symbols import u_gear
from .drive.servo.symbols import n_c
from .limits.speed_and_load.symbols import ends, l_buckling, l_s
from .load.motion.symbols import theta_axis
from .mounting.bearing.symbols import C_0_bearing, C_bearing
from .precision.accuracy.symbols import l_stroke
from .precision.rigidity.symbols import l_s2
from .shared.figures import figure

_CAPTION = Text("Mounting, {ends}. Diameters are not to scale.", "Lagerung, {ends}. Durchmesser nicht maßstäblich.")
_SLOPE = Text("On the right: the slope of the axis, and gravity.", "Rechts: Neigung der Achse und Schwerkraft.")
_SUPPORTS = {"fixed": Text("fixed", "fest"), "supported": Text("supported", "lose"), "free": Text("free", "frei")}
_AXIS, _START, _END = 34.0, 70.0, TEXT_WIDTH - 70
_START_WITH_DRIVE = 130.0
_MOTOR, _BRAKE = Text("motor", "Motor"), Text("brake", "Bremse")


def _support(drawing: Drawing, x: float, kind: str, outwards: int) -> None:
    if kind == "fixed":
        for side in (-1, 1):
            near, far = _AXIS + side * 4, _AXIS + side * 17
            drawing.box(x, near, x + outwards * 20, far, fill=0)
            drawing.line((x, near), (x + outwards * 20, far))
            drawing.line((x, far), (x + outwards * 20, near))
    elif kind == "supported":
        drawing.area((x, _AXIS + 4), (x - 7, _AXIS + 15), (x + 7, _AXIS + 15), fill=0)
        drawing.line((x - 10, _AXIS + 18), (x + 10, _AXIS + 18), stroke=1)


def mounting_icon(option: str) -> Drawing:
    """The shaft between its supports, small enough to choose from."""
    drawing, (left, right), start, end = Drawing(150, 2 * _AXIS), option.split("-"), 30, 120
    drawing.box(start - 26, _AXIS - 4, end + (14 if right == "free" else 26), _AXIS + 4, fill=0.1)
    for groove in range(start + 8, end + (10 if right == "free" else -8), 6):
        drawing.line((groove, _AXIS + 4), (groove + 3, _AXIS - 4), stroke=0.3)
    _support(drawing, start, left, -1)
    _support(drawing, end, right, 1)
    drawing.box(63, _AXIS - 10, 87, _AXIS + 10, fill=0.45)
    return drawing


def _dimension(
    drawing: Drawing, start: float, end: float, y: float, symbol: Symbol, value: float, language: str
) -> None:
    drawing.line((start, y), (end, y), stroke=0.4)
    for x, inwards in ((start, 1), (end, -1)):
        drawing.line((x, y - 7), (x, y + 3), stroke=0.4)
        drawing.area((x, y), (x + inwards * 6, y - 1.5), (x + inwards * 6, y + 1.5), fill=1, stroke=0)
    text = row(sign_math(symbol.shown), EQUALS, amount_math(Amount(value, symbol.unit, exact=True), language))
    drawing.label((start + end) / 2, y - 3.5, text, "centre")


def _drive(drawing: Drawing, given: Mapping[Symbol | Choice, Given], language: str) -> None:
    """The motor on the shaft's end, or below it with a belt."""
    pulley, is_belted = _START_WITH_DRIVE - 36, u_gear in given
    level = _AXIS + 34 * is_belted
    drawing.box(pulley - 16, level - 2, pulley + 10 * (not is_belted), level + 2, fill=0.1)
    drawing.box(pulley - 62, level - 12, pulley - 16, level + 12, fill=0.2)
    drawing.label(pulley - 39, level + 2.5, Words(_MOTOR.plain(language)), "centre")
    if M_brake in given:
        drawing.box(pulley - 72, level - 9, pulley - 62, level + 9, fill=0.6)
        drawing.label(pulley - 67, level + 21, Words(_BRAKE.plain(language)), "centre")
    if not is_belted:
        drawing.box(pulley - 8, _AXIS - 7, pulley + 6, _AXIS + 7, fill=0.45)
        return
    drawing.box(pulley, _AXIS - 2, pulley + 10, _AXIS + 2, fill=0.1)
    large, small = (16, 8) if given[u_gear].value >= 1 else (8, 16)
    for height, radius in ((_AXIS, large), (level, small)):
        drawing.box(pulley - 5, height - radius, pulley + 5, height + radius, fill=0.45)
    drawing.box(pulley - 3, _AXIS - large, pulley + 3, level + small, fill=0.8)
    ratio = amount_math(Amount(given[u_gear].value, u_gear.unit, exact=True), language)
    drawing.label(pulley - 9, _AXIS + 2, row(sign_math(u_gear.shown), EQUALS, ratio), "right")


def _slope(drawing: Drawing, angle: float, language: str) -> None:
    """A small picture of its own, as the shaft is always drawn lying."""
    x, y, reach = TEXT_WIDTH - 46, drawing.height - 10, 24.0
    top = (x + reach * math.cos(angle), y - reach * abs(math.sin(angle)))
    drawing.line((x, y), (x + reach, y), stroke=0.3, dash=(2, 1.5))
    drawing.line((x, y), top, stroke=1.4)
    drawing.label(x + 14, y + 9, amount_math(Amount(abs(angle), theta_axis.unit, exact=True), language), "centre")
    arrow = x + reach + 10
    drawing.line((arrow, y - reach), (arrow, y - 4))
    drawing.area((arrow, y), (arrow - 1.8, y - 6), (arrow + 1.8, y - 6), fill=1, stroke=0)
    drawing.label(arrow + 3, y - 12, sign_math("g"))


@figure("inputs")
def mounting(calculation: Calculation, language: str) -> Figure | None:
    given, values = calculation.inputs.given, calculation.values
    if ends not in given or l_s not in values:
        return None
    has_drive = any(symbol in given for symbol in (u_gear, M_brake, n_c, C_bearing, C_0_bearing))
    first = _START_WITH_DRIVE if has_drive else _START
    scale, supports = (_END - first) / values[l_s], given[ends].value.split("-")
    spans = {l_s: (0.0, values[l_s])}
    spans |= {s: (0.0, given[s].value) for s in (l_buckling, l_s2) if s in given and given[s].value <= values[l_s]}
    if values.get(l_stroke, float("inf")) <= values[l_s]:
        spans[l_stroke] = ((values[l_s] - values[l_stroke]) / 2, values[l_stroke])
    drawing = Drawing(TEXT_WIDTH, max(58 + 15 * len(spans), 94 * (u_gear in given), 88 * (theta_axis in values)))
    drawing.box(first - 26, _AXIS - 4, _END + (0 if supports[1] == "free" else 26), _AXIS + 4, fill=0.1)
    for groove in range(int(first) + 8, int(_END) - 8, 6):
        drawing.line((groove, _AXIS + 4), (groove + 3, _AXIS - 4), stroke=0.3)
    for x, kind, outwards in zip((first, _END), supports, (-1, 1), strict=True):
        _support(drawing, x, kind, outwards)
        drawing.label(x + outwards * 10 * (kind == "fixed"), 11, Words(_SUPPORTS[kind].plain(language)), "centre")
    least_rigid = (first + _END) / 2 if supports[1] == "fixed" else _END - 32
    nut = first + given[l_s2].value * scale if l_s2 in spans else least_rigid
    drawing.box(nut - 14, _AXIS - 10, nut + 14, _AXIS + 10, fill=0.45)
    for number, (symbol, (start, length)) in enumerate(reversed(spans.items())):
        left = first + start * scale
        _dimension(drawing, left, left + length * scale, 68 + 15 * number, symbol, length, language)
    if has_drive:
        _drive(drawing, given, language)
    caption = [_CAPTION(ends=ends.options[given[ends].value])]
    if theta_axis in values:
        _slope(drawing, float(values[theta_axis]), language)
        caption.append(_SLOPE)
    return Figure(drawing, say(joined(caption, " "), language))
