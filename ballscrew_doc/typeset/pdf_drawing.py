"""Boxes and drawings as the operators of a PDF content stream, as svg.py gives them as SVG. y runs down."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from ..core.words.digits import GROUP_GAP
from . import fonts
from .boxes import GROUP_EM, Glyphs, MarkAt, Outline, Polygon
from .drawing import Drawing, Point, Shape
from .svg import label_marks

FONT_NAME = "Math"


def letters_of(marks: Iterable[MarkAt]) -> set[str]:
    return {c for _, _, mark in marks if isinstance(mark, Glyphs) for c in mark.text} - {GROUP_GAP}


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.2f} {y:.2f} {'l' if number else 'm'}" for number, (x, y) in enumerate(points))


@cache
def _outline(glyph: str) -> str:
    operators = {"moveTo": "m", "lineTo": "l", "curveTo": "c", "closePath": "h"}
    return " ".join(
        " ".join([*(f"{x:.0f} {y:.0f}" for x, y in points), operators[name]]) for name, points in fonts.curves(glyph)
    )


def _text(x: float, y: float, glyphs: Glyphs, codes: dict[str, int]) -> str:
    groups = ("".join(f"{codes[c]:04x}" for c in group) for group in glyphs.text.split(GROUP_GAP))
    shown = f">{-1000 * GROUP_EM:.0f}<".join(groups)
    return f"BT /{FONT_NAME} {glyphs.size:.2f} Tf 1 0 0 -1 {x:.2f} {y:.2f} Tm [<{shown}>] TJ ET"


def marks_operators(marks: Iterable[MarkAt], codes: dict[str, int]) -> Iterator[str]:
    """`codes` gives each letter's number in the font."""
    yield "0 g"
    for x, y, mark in marks:
        if isinstance(mark, Glyphs):
            yield _text(x, y, mark, codes)
        elif isinstance(mark, Polygon):
            yield _path([(x + dx, y + dy) for dx, dy in mark.points]) + " f"
        elif isinstance(mark, Outline):
            matrix = f"{mark.size / 1000:.5f} 0 0 {-mark.size * mark.stretch / 1000:.5f} {x:.2f} {y:.2f}"
            yield f"q {matrix} cm {_outline(mark.glyph)} f Q"


def _shape(shape: Shape) -> str:
    dash = " ".join(f"{length:.2f}" for length in shape.dash)
    style = f"{1 - shape.ink:.3f} G {1 - (shape.fill or 0):.3f} g {shape.stroke:.2f} w [{dash}] 0 d 4 M"
    paint = ("S" if shape.stroke else "n") if shape.fill is None else ("b" if shape.stroke else "f")
    return f"{style} {_path(shape.points)} {paint}" if shape.points else ""


def drawing_operators(drawing: Drawing, codes: dict[str, int]) -> Iterator[str]:
    for item in drawing.items:
        yield from [_shape(item)] if isinstance(item, Shape) else marks_operators(label_marks(item), codes)
