"""Boxes and drawings as the operators of a PDF content stream, as svg.py gives them as SVG. y runs down."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from ..core.words.digits import GROUP_GAP
from . import fonts
from .boxes import GROUP_EM, Glyphs, MarkAt, Outline, Polygon
from .drawing import Drawing, Label, Point, Shape
from .svg import Lines, label_marks

FONT_NAME = "Math"
WriteText = Callable[[float, float, Glyphs], str]  # the operators for a run of letters at a place


def letters_of(marks: Iterable[MarkAt]) -> set[str]:
    return {c for _, _, mark in marks if isinstance(mark, Glyphs) for c in mark.text} - {GROUP_GAP}


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.2f} {y:.2f} {'l' if number else 'm'}" for number, (x, y) in enumerate(points))


@cache
def outline_operators(glyph: str, face: fonts.Face = fonts.MATH) -> str:
    """In thousandths of an em, y upwards."""
    operators = {"moveTo": "m", "lineTo": "l", "curveTo": "c", "closePath": "h"}
    return " ".join(
        " ".join([*(f"{x:.0f} {y:.0f}" for x, y in points), operators[name]])
        for name, points in fonts.curves(glyph, face)
    )


def text_operators(codes: dict[str, int], x: float, y: float, glyphs: Glyphs) -> str:
    """`codes` gives each letter's number in the font."""
    groups = ("".join(f"{codes[c]:04x}" for c in group) for group in glyphs.text.split(GROUP_GAP))
    shown = f">{-1000 * GROUP_EM:.0f}<".join(groups)
    return f"BT /{FONT_NAME} {glyphs.size:.2f} Tf 1 0 0 -1 {x:.2f} {y:.2f} Tm [<{shown}>] TJ ET"


def _marks_operators(marks: Iterable[MarkAt], write_text: WriteText) -> Iterator[str]:
    yield "0 g"
    for x, y, mark in marks:
        if isinstance(mark, Glyphs):
            yield write_text(x, y, mark)
        elif isinstance(mark, Polygon):
            yield _path([(x + dx, y + dy) for dx, dy in mark.points]) + " f"
        elif isinstance(mark, Outline):
            matrix = f"{mark.size / 1000:.5f} 0 0 {-mark.size * mark.stretch / 1000:.5f} {x:.2f} {y:.2f}"
            yield f"q {matrix} cm {outline_operators(mark.glyph)} f Q"


def _shape(shape: Shape) -> str:
    dash = " ".join(f"{length:.2f}" for length in shape.dash)
    style = f"{1 - shape.ink:.3f} G {1 - (shape.fill or 0):.3f} g {shape.stroke:.2f} w [{dash}] 0 d 4 M"
    paint = ("S" if shape.stroke else "n") if shape.fill is None else ("b" if shape.stroke else "f")
    return f"{style} {_path(shape.points)} {paint}" if shape.points else ""


def _drawing_operators(drawing: Drawing, write_text: WriteText) -> Iterator[str]:
    for item in drawing.items:
        yield from [_shape(item)] if isinstance(item, Shape) else _marks_operators(label_marks(item), write_text)


def marks_of(art: Lines | Drawing) -> Iterable[MarkAt]:
    if isinstance(art, Lines):
        return art.marks
    return [mark for item in art.items if isinstance(item, Label) for mark in label_marks(item)]


def art_operators(art: Lines | Drawing, write_text: WriteText) -> Iterator[str]:
    return _marks_operators(art.marks, write_text) if isinstance(art, Lines) else _drawing_operators(art, write_text)
