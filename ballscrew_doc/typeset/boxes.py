"""The display tree measured on the math font. Lengths are in points, and y runs down from the baseline."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from ..core.words.digits import GROUP_GAP
from . import fonts
from .fonts import constant
from .nodes import (
    SPACING_MARKS,
    Accent,
    Fence,
    Gap,
    IntegralSign,
    Letters,
    Link,
    Math,
    Numeral,
    Operator,
    Quotient,
    Root,
    Row,
    Scripts,
    Stack,
    Under,
    Upright,
    Words,
)

SIZE = 10.0
# Thousands stand apart by less than PDF readers take for a space, so that 11314 is found as typed.
GROUP_EM = 0.095
_SCRIPT = 0.72
_SMALLEST = 5.2


@dataclass(frozen=True)
class Glyphs:
    text: str
    size: float


@dataclass(frozen=True)
class Outline:
    glyph: str
    size: float
    stretch: float


@dataclass(frozen=True)
class Polygon:
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Target:
    anchor: str
    box: Box


Mark = Glyphs | Outline | Polygon | Target
MarkAt = tuple[float, float, Mark]


@dataclass(frozen=True, eq=False)
class Box:
    width: float
    height: float = 0.0
    depth: float = 0.0
    parts: tuple[tuple[float, float, Box | Mark], ...] = ()
    slant: float = 0.0

    def marks(self, x: float = 0, y: float = 0) -> Iterator[MarkAt]:
        for dx, dy, part in self.parts:
            if isinstance(part, Box):
                yield from part.marks(x + dx, y + dy)
            else:
                yield x + dx, y + dy, part


def placed(parts: Sequence[tuple[float, float, Box]], pad: float = 0.0) -> Box:
    width = max((x + box.width for x, _, box in parts), default=0) + pad
    height = max((box.height - y for _, y, box in parts), default=0)
    return Box(width, height, max((box.depth + y for _, y, box in parts), default=0), tuple(parts))


def beside(boxes: Sequence[Box]) -> Box:
    parts, x = [], 0.0
    for box in boxes:
        parts.append((x, 0.0, box))
        x += box.width + box.slant
    return placed(parts, boxes[-1].slant if boxes else 0)


def _glyphs(text: str, size: float) -> Box:
    text = fonts.with_glyphs(text).replace("\n", " ")
    extents = [fonts.extent(c) for c in text if c != GROUP_GAP]
    if not extents:
        return Box(0)
    width = sum(one.width for one in extents) + GROUP_EM * text.count(GROUP_GAP)
    height, depth = max(one.height for one in extents), max(one.depth for one in extents)
    return Box(width * size, height * size, depth * size, ((0, 0, Glyphs(text, size)),), extents[-1].slant * size)


def _rule(width: float, thickness: float) -> Box:
    corners = ((0.0, -thickness / 2), (width, -thickness / 2), (width, thickness / 2), (0.0, thickness / 2))
    return Box(width, thickness / 2, thickness / 2, ((0, 0, Polygon(corners)),))


def _smaller(size: float) -> float:
    return max(size * _SCRIPT, min(_SMALLEST, size))


@lru_cache(maxsize=20_000)
def layout(node: Math, size: float = SIZE) -> Box:
    match node:
        case Letters(text):
            return _glyphs(fonts.italic(text), size)
        case Upright(text) | Words(text) | Numeral(text):
            return _glyphs(text, size)
        case Operator(text, before, after):
            room = size * (0.3 if size < 0.8 * SIZE and not text.isalpha() else 1)
            return beside([Box(before * room), _glyphs(text, size), Box(after * room)])
        case Gap(em):
            return Box(em * size)
        case Row(items):
            return beside([layout(item, size) for item in items])
        case Link(anchor, body):
            box = layout(body, size)
            return Box(box.width, box.height, box.depth, ((0, 0, box), (0, 0, Target(anchor, box))))
        case Quotient(above, below):
            return _quotient(layout(above, size), layout(below, size), size)
        case Scripts():
            return _scripts(node, size)
        case Root(body, index):
            return _root(layout(body, size), index, size)
        case Fence(left, body, right):
            box = layout(body, size)
            return beside([_bracket(left, box, size), box, _bracket(right, box, size)])
        case Accent(base, mark):
            return _accent(layout(base, size), mark, size)
        case IntegralSign(low, high):
            return _integral(layout(low, _smaller(size)), layout(high, _smaller(size)), size)
        case Under(name, below):
            sign, under = _glyphs(name, size * (1.25 if name == "∑" else 1)), layout(below, _smaller(size))
            width = max(sign.width, under.width)
            drop = sign.depth + 0.15 * size + under.height
            return placed([((width - sign.width) / 2, 0, sign), ((width - under.width) / 2, drop, under)])
    return _stack(node, size)


def _accent(base: Box, mark: str, size: float) -> Box:
    """The spacing form of the mark, which is drawn for a small letter, and so is raised over a tall one."""
    sign = _glyphs(SPACING_MARKS[mark], size)
    lift = max(base.height - constant("AccentBaseHeight") * size, 0)
    whole = placed([(0, 0, base), ((base.width - sign.width) / 2 + 0.06 * size + 0.25 * lift, -lift, sign)])
    return Box(base.width, whole.height, base.depth, whole.parts, base.slant)


def _integral(low: Box, high: Box, size: float) -> Box:
    tall = _glyphs("∫", 1.75 * size)
    drop = (tall.height - tall.depth) / 2 - constant("AxisHeight") * size
    right = tall.width + 0.05 * size
    parts = [(right + 0.1 * size, drop - tall.height + 0.3 * size - high.depth, high)]
    parts.append((right - 0.4 * size, drop + tall.depth - 0.45 * size + low.height, low))
    return placed([(0, drop, tall), *parts], 0.15 * size)


def _quotient(above: Box, below: Box, size: float) -> Box:
    axis, thickness, gap = constant("AxisHeight") * size, 0.05 * size, 0.14 * size
    width = max(above.width, below.width) + 0.2 * size
    up = axis + thickness / 2 + gap + max(above.depth, 0.15 * size)
    down = -axis + thickness / 2 + gap + max(below.height, 0.7 * size)
    side = 0.08 * size
    parts = [((width - above.width) / 2, -up, above), (0, -axis, _rule(width, thickness))]
    return placed([(x + side, y, box) for x, y, box in [*parts, ((width - below.width) / 2, down, below)]], side)


def _scripts(node: Scripts, size: float) -> Box:
    base = layout(node.base, size)
    parts = [(0.0, 0.0, base)]
    sub, sup = (layout(script, _smaller(size)) if script else None for script in (node.sub, node.sup))
    down = constant("SubscriptShiftDown") * size
    if sub and isinstance(node.base, Fence):  # limits stand at the corners of their bracket
        down = max(down, base.depth - 0.05 * size)
    if sup:
        up = max(constant("SuperscriptShiftUp") * size, base.height - 0.4 * size, sup.depth + 0.2 * size)
        down = max(down, (sub.height if sub else 0) + sup.depth + 0.12 * size - up)
        parts.append((base.width + base.slant + 0.02 * size, -up, sup))
    if sub:
        overhang = 0.1 * size if isinstance(node.base, Letters) and node.base.text in "FPTVY" else 0
        parts.append((base.width - overhang, down, sub))
    return placed(parts, constant("SpaceAfterScript") * size)


def _root(body: Box, index: str, size: float) -> Box:
    thin = 0.05 * size
    top, bottom = -max(body.height, 0.7 * size) - 0.16 * size - thin, max(body.depth, 0.05 * size) + 0.05 * size
    sign = min(0.55 * size + 0.06 * (bottom - top), size)
    hook = bottom - min(0.45 * (bottom - top), 0.9 * size)
    end = sign + body.width + 0.2 * size
    points = (
        (0, hook + 0.08 * size), (0.25 * sign, hook - 0.04 * size), (0.52 * sign, bottom - 0.2 * size),
        (sign - thin / 2, top), (end, top), (end, top + thin), (sign + thin / 2, top + thin),
        (0.52 * sign, bottom), (0.46 * sign, bottom), (0.16 * sign, hook + 0.07 * size),
        (0.02 * sign, hook + 0.12 * size),
    )  # fmt: skip
    parts = [(0.05 * size, 0.0, Box(end, -top, bottom, ((0, 0, Polygon(points)),))), (sign + 0.15 * size, 0.0, body)]
    if index:
        parts.insert(0, (0.1 * size, hook - 0.15 * size, _glyphs(index, 0.55 * size)))
    return placed(parts, 0.05 * size)


def _bracket(character: str, body: Box, size: float) -> Box:
    if not character:
        return Box(0)
    axis = constant("AxisHeight") * size
    needed = 2 * max(body.height - axis, body.depth + axis) * 0.92
    if needed <= 1.2 * size:
        return beside([Box(0.04 * size), _glyphs(character, size), Box(0.04 * size)])
    if character == "|":
        middle, half = 0.13 * size, 0.025 * size
        bar = Polygon(
            tuple(
                (middle + x, y)
                for x, y in ((-half, -body.height), (half, -body.height), (half, body.depth), (-half, body.depth))
            )
        )
        return Box(2 * middle, body.height, body.depth, ((0, 0, bar),))
    needed = body.height + body.depth
    choices = fonts.stretched(character)
    glyph, extent = next((one for one in choices if (one[1].height + one[1].depth) * size >= 0.9 * needed), choices[-1])
    stretch = needed / ((extent.height + extent.depth) * size)
    outline = (0, body.depth - extent.depth * size * stretch, Outline(glyph, size, stretch))
    return Box(extent.width * size, body.height, body.depth, (outline,))


def below_each_other(lines: Sequence[tuple[float, Box]], gap: float, size: float = SIZE) -> Box:
    """Lines with their indents; the baseline is that of the first."""
    parts: list[tuple[float, float, Box]] = []
    y = 0.0
    for indent, box in lines:
        if parts:
            y += max(parts[-1][2].depth, 0.2 * size) + gap + max(box.height, 0.7 * size)
        parts.append((indent, y, box))
    return placed(parts)


def _stack(node: Stack, size: float) -> Box:
    box = below_each_other([(0, layout(line, size)) for line in node.lines], 0.3 * size, size)
    centre = (box.depth - box.height) / 2 + constant("AxisHeight") * size
    return placed([(0.1 * size, -centre, box)], 0.1 * size)
