"""Boxes and drawings as inline SVG. Text stays text, so numbers can be searched and copied."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from html import escape
from itertools import groupby

from ..core.words.digits import GROUP_GAP
from . import fonts
from .boxes import GROUP_EM, SIZE, Box, Glyphs, MarkAt, Outline, Polygon, Target, below_each_other, beside, layout
from .breaking import arrange
from .drawing import LABEL_SIZE, Drawing, Label, Point, Shape
from .nodes import Chain

_PAD = 1.0
_TALLEST = 600.0
_FAMILIES = f"{fonts.MATH.family}, {fonts.SPARE.family}"
_SPARE_FAMILIES = f"{fonts.SPARE.family}, DejaVu Sans"  # as CSS and as Typst know it


@dataclass(frozen=True)
class LinkArea:
    anchor: str
    left: float
    top: float
    width: float
    height: float


@dataclass(frozen=True)
class Lines:
    """A formula's picture. Its size and marks are before `scale`, its links after."""

    width: float
    height: float
    scale: float
    marks: Sequence[MarkAt]
    links: Sequence[LinkArea]

    @property
    def shown_width(self) -> float:
        return self.width * self.scale

    @property
    def shown_height(self) -> float:
        return self.height * self.scale


def _n(number: float) -> str:
    return f"{number + 0.0:.2f}".rstrip("0").rstrip(".")


def _path(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{_n(x)} {_n(y)}" for x, y in points)


def _in_math_font(character: str) -> bool:
    return character == GROUP_GAP or ord(character) in fonts.coverage(fonts.MATH)


def placed_letters(x: float, glyphs: Glyphs) -> Iterator[tuple[str, float]]:
    """Each character of a run that starts at x, with its own x."""
    for character in glyphs.text:
        if character != GROUP_GAP:
            yield character, x
        x += glyphs.size * (GROUP_EM if character == GROUP_GAP else fonts.advance(character))


def _by_font(x: float, y: float, glyphs: Glyphs) -> Iterator[str]:
    """Left to find the spare font by itself, Typst mixes up the glyphs of a run with an accented letter."""
    for in_math, letters in groupby(glyphs.text, _in_math_font):
        text = "".join(letters)
        # Runs are measured without kerning. Typst crashes if it is off for the spare font's right-to-left scripts.
        style = ' style="font-kerning:none"' * (len(text) > 1) if in_math else f' font-family="{_SPARE_FAMILIES}"'
        yield _text(x, y, replace(glyphs, text=text), style)
        x += glyphs.size * sum(GROUP_EM if c == GROUP_GAP else fonts.advance(c) for c in text)


def _text(x: float, y: float, glyphs: Glyphs, style: str) -> str:
    shifts = ""
    if GROUP_GAP in glyphs.text:
        groups = glyphs.text.split(GROUP_GAP)
        gaps = [
            GROUP_EM * glyphs.size * (n > 0 and at == 0) for n, group in enumerate(groups) for at in range(len(group))
        ]
        shifts = f' dx="{" ".join(map(_n, gaps))}"'
    size = "" if glyphs.size == SIZE else f' font-size="{_n(glyphs.size)}"'
    # SVG drops spaces at the ends and folds runs of them, which would shift what was measured.
    text = glyphs.text.replace(GROUP_GAP, "")
    text = text.replace(" ", "\u00a0") if text != " ".join(text.split()) else text
    return f'<text x="{_n(x)}" y="{_n(y)}"{size}{shifts}{style}>{escape(text)}</text>'


def _marks(marks: Iterable[MarkAt]) -> str:
    out, polygons, runs = [], [], list[str]()
    for x, y, mark in marks:
        if isinstance(mark, Glyphs):
            runs += _by_font(x, y, mark)
        elif isinstance(mark, Polygon):
            polygons.append(_path([(x + dx, y + dy) for dx, dy in mark.points]) + "Z")
        elif isinstance(mark, Outline):
            matrix = f"{mark.size / 1000:.5f} 0 0 {-mark.size * mark.stretch / 1000:.5f} {_n(x)} {_n(y)}"
            out.append(f'<path transform="matrix({matrix})" d="{fonts.outline(mark.glyph)}"/>')
    return "".join([*runs, *out]) + (f'<path d="{"".join(polygons)}"/>' if polygons else "")


def _svg(width: float, height: float, scale: float, body: str, label: str, families: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(label)}" '
        f'width="{_n(width * scale)}pt" height="{_n(height * scale)}pt" viewBox="0 0 {_n(width)} {_n(height)}" '
        f'font-family="{families}" font-size="{_n(SIZE)}">{body}</svg>'
    )


def aligned(chains: Sequence[Chain], width: float) -> Box:
    lines = arrange(chains, width - 2 * _PAD)
    lefts = [beside([layout(left)]) if left else Box(0) for left, _ in lines]
    column = max(left.width for left in lefts)
    boxes = [
        (column - left.width, beside([left, layout(right)])) for left, (_, right) in zip(lefts, lines, strict=True)
    ]
    return below_each_other(boxes, 0.4 * SIZE)


def set_lines(chains: Sequence[Chain], width: float) -> Lines:
    """With a link over each substituted value. What no break can fit, such as a huge name, is scaled."""
    box = aligned(chains, width)
    full_width, top = box.width + 2 * _PAD, box.height + _PAD
    full_height = top + box.depth + _PAD
    scale = min(1.0, width / full_width, _TALLEST / full_height)
    marks = list(box.marks(_PAD, top))
    links = [
        LinkArea(
            mark.anchor,
            *(scale * n for n in (x, y - mark.box.height, mark.box.width, mark.box.height + mark.box.depth)),
        )
        for x, y, mark in marks
        if isinstance(mark, Target)
    ]
    return Lines(full_width, full_height, scale, marks, links)


def lines_svg(lines: Lines, label: str = "", families: str = _FAMILIES) -> str:
    return _svg(lines.width, lines.height, lines.scale, _marks(lines.marks), label, families)


def links_html(lines: Lines) -> str:
    return "".join(
        f'<a href="#{escape(link.anchor)}" style="left:{_n(link.left)}pt;top:{_n(link.top)}pt;'
        f'width:{_n(link.width)}pt;height:{_n(link.height)}pt"></a>'
        for link in lines.links
    )


def _grey(ink: float) -> str:
    return "#" + f"{round(255 * (1 - ink)):02x}" * 3


def _shape(shape: Shape) -> str:
    filled = shape.fill is not None
    stroke = f' stroke="{_grey(shape.ink)}" stroke-width="{_n(shape.stroke)}"' if shape.stroke else ""
    dash = f' stroke-dasharray="{" ".join(map(_n, shape.dash))}"' if shape.dash else ""
    fill = "none" if shape.fill is None else _grey(shape.fill)
    series = f' class="series-{shape.series}"' if shape.series else ""
    return f'<path d="{_path(shape.points)}{"Z" * filled}" fill="{fill}"{stroke}{dash}{series}/>'


def label_marks(label: Label) -> Iterator[MarkAt]:
    box = layout(label.math, LABEL_SIZE)
    return box.marks(label.x - box.width * {"left": 0, "centre": 0.5, "right": 1}[label.align], label.y)


def drawing_svg(drawing: Drawing, label: str, families: str = _FAMILIES) -> str:
    body = "".join(_shape(item) if isinstance(item, Shape) else _marks(label_marks(item)) for item in drawing.items)
    return _svg(drawing.width, drawing.height, 1, body, label, families)
