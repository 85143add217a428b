"""The sketch of the mounting with its lengths."""

from ..core.formulas.symbols import Symbol
from ..core.runs.calculation import Calculation
from ..core.words.text import Amount, Text
from ..report.document import TEXT_WIDTH, Figure, say
from ..typeset.drawing import Drawing
from ..typeset.formula import amount_math, sign_math
from ..typeset.nodes import EQUALS, Words, row
from .accuracy.symbols import l_stroke
from .figures import figure
from .limits.symbols import ends, l_buckling, l_s
from .rigidity.symbols import l_s2

_CAPTION = Text("Mounting, {ends}. Diameters are not to scale.", "Lagerung, {ends}. Durchmesser nicht maßstäblich.")
_SUPPORTS = {"fixed": Text("fixed", "fest"), "supported": Text("supported", "lose"), "free": Text("free", "frei")}
_AXIS, _START, _END = 34.0, 70.0, TEXT_WIDTH - 70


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


def _dimension(
    drawing: Drawing, start: float, end: float, y: float, symbol: Symbol, value: float, language: str
) -> None:
    drawing.line((start, y), (end, y), stroke=0.4)
    for x, inwards in ((start, 1), (end, -1)):
        drawing.line((x, y - 7), (x, y + 3), stroke=0.4)
        drawing.area((x, y), (x + inwards * 6, y - 1.5), (x + inwards * 6, y + 1.5), fill=1, stroke=0)
    text = row(sign_math(symbol.shown), EQUALS, amount_math(Amount(value, symbol.unit, exact=True), language))
    drawing.label((start + end) / 2, y - 3.5, text, "centre")


@figure("inputs")
def mounting(calculation: Calculation, language: str) -> Figure | None:
    given, values = calculation.inputs.given, calculation.values
    if ends not in given or l_s not in values:
        return None
    scale, supports = (_END - _START) / values[l_s], given[ends].value.split("-")
    spans = {l_s: (0.0, values[l_s])}
    spans |= {s: (0.0, given[s].value) for s in (l_buckling, l_s2) if s in given and given[s].value <= values[l_s]}
    if values.get(l_stroke, float("inf")) <= values[l_s]:
        spans[l_stroke] = ((values[l_s] - values[l_stroke]) / 2, values[l_stroke])
    drawing = Drawing(TEXT_WIDTH, 58 + 15 * len(spans))
    drawing.box(_START - 26, _AXIS - 4, _END + (0 if supports[1] == "free" else 26), _AXIS + 4, fill=0.1)
    for groove in range(int(_START) + 8, int(_END) - 8, 6):
        drawing.line((groove, _AXIS + 4), (groove + 3, _AXIS - 4), stroke=0.3)
    for x, kind, outwards in zip((_START, _END), supports, (-1, 1), strict=True):
        _support(drawing, x, kind, outwards)
        drawing.label(x + outwards * 10 * (kind == "fixed"), 11, Words(_SUPPORTS[kind].plain(language)), "centre")
    least_rigid = (_START + _END) / 2 if supports[1] == "fixed" else _END - 32
    nut = _START + given[l_s2].value * scale if l_s2 in spans else least_rigid
    drawing.box(nut - 14, _AXIS - 10, nut + 14, _AXIS + 10, fill=0.45)
    for number, (symbol, (start, length)) in enumerate(reversed(spans.items())):
        _dimension(
            drawing,
            _START + start * scale,
            _START + (start + length) * scale,
            68 + 15 * number,
            symbol,
            length,
            language,
        )
    return Figure(drawing, say(_CAPTION(ends=ends.options[given[ends].value]), language))
