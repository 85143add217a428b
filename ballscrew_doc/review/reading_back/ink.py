"""A page's ink against a picture of what was read on it. So nothing that was read is hidden, and nothing is added."""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pydyf

from ...core.message import Message
from ...typeset import fonts
from ...typeset.boxes import Glyphs
from ...typeset.drawing import Drawing
from ...typeset.pdf_drawing import art_operators, outline_operators
from ...typeset.svg import Lines, placed_letters
from ..printed_letters import pages_of, picture_of

Area = tuple[float, float, float, float]  # left, top, right and bottom
_PIXELS = 3  # to the point
# Grey levels, from 0 for black. The darkest background of ours is 222, and the lightest text 68.
_SOLID, _VISIBLE, _INK, _TRACE = 100, 185, 195, 245
_SHORTEST_RULE, _SHORTEST_UPRIGHT, _THICKEST_RULE = 30, 8, 3.4


@dataclass
class DueInk:
    operators: list[str] = field(default_factory=list)
    glyphs: dict[tuple[fonts.Face, str], str] = field(default_factory=dict)  # each with its name in the PDF
    open_areas: list[Area] = field(default_factory=list)  # they may hold more ink
    clear_areas: list[Area] = field(default_factory=list)  # not even a rule may cross these
    uprights: set[float] = field(default_factory=set)  # where a vertical rule may stand

    def _letter(self, character: str, face: fonts.Face, x: float, y: float, size: float) -> str:
        name = self.glyphs.setdefault((face, fonts.coverage(face)[ord(character)]), f"G{len(self.glyphs)}")
        return f"q {size / 1000:.6f} 0 0 {-size / 1000:.6f} {x:.3f} {y:.3f} cm /{name} Do Q"

    def add_letter(self, character: str, face: fonts.Face | None, x: float, y: float, size: float) -> None:
        if face is None:
            self.open_areas.append((x - 0.4 * size, y - 1.3 * size, x + 1.7 * size, y + 0.5 * size))
        else:
            self.operators.append(self._letter(character, face, x, y, size))

    def add_art(self, art: Lines | Drawing, scale: float, left: float, top: float) -> None:
        def write_text(x: float, y: float, glyphs: Glyphs) -> str:
            drawn = []
            for character, at in placed_letters(x, glyphs):
                if ord(character) in fonts.coverage(fonts.MATH):
                    drawn.append(self._letter(character, fonts.MATH, at, y, glyphs.size))
                else:
                    self.add_letter(character, None, left + scale * at, top + scale * y, scale * glyphs.size)
            return " ".join(drawn)

        frame = f"{scale:.6f} 0 0 {scale:.6f} {left:.3f} {top:.3f} cm 0 0 {art.width:.2f} {art.height:.2f} re W n"
        self.operators += ["q", frame, *art_operators(art, write_text), "Q"]
        self.clear_areas.append((left + 2, top + 2, left + scale * art.width - 2, top + scale * art.height - 2))

    def picture(self, width: float, height: float) -> np.ndarray:
        pdf, shapes = pydyf.PDF(), pydyf.Dictionary()
        for (face, glyph), name in self.glyphs.items():
            form = {"Type": "/XObject", "Subtype": "/Form", "BBox": pydyf.Array([-2000, -2000, 3000, 3000])}
            pdf.add_object(shape := pydyf.Stream([f"{outline_operators(glyph, face)} f"], form))
            shapes[name] = shape.reference
        pdf.add_object(contents := pydyf.Stream([f"1 0 0 -1 0 {height} cm", *self.operators]))
        entries = {"Type": "/Page", "Parent": pdf.pages.reference, "MediaBox": pydyf.Array([0, 0, width, height])}
        resources = pydyf.Dictionary({"XObject": shapes})
        pdf.add_page(pydyf.Dictionary({**entries, "Contents": contents.reference, "Resources": resources}))
        pdf.write(buffer := io.BytesIO())
        return picture_of(pages_of(buffer.getvalue())[0], _PIXELS)


def _grown(mask: np.ndarray) -> np.ndarray:
    """By one pixel to each side, since letters are moved to whole pixels when they are drawn."""
    tall = mask.copy()
    tall[1:] |= mask[:-1]
    tall[:-1] |= mask[1:]
    grown = tall.copy()
    grown[:, 1:] |= tall[:, :-1]
    grown[:, :-1] |= tall[:, 1:]
    return grown


def _in_runs(mask: np.ndarray, points: float) -> np.ndarray:
    """The pixels that belong to an unbroken horizontal run of at least this length."""
    length, starts, reach = round(points * _PIXELS), mask.copy(), 1
    shifts = []
    while reach < length:
        shifts.append(min(reach, length - reach))
        reach += shifts[-1]
    for shift in shifts:
        starts[:, :-shift] &= starts[:, shift:]
        starts[:, -shift:] = False
    for shift in shifts:
        starts[:, shift:] |= starts[:, :-shift]
    return starts


def _inside(areas: list[Area], shape: tuple[int, ...]) -> np.ndarray:
    mask = np.zeros(shape, bool)
    for area in areas:
        left, top, right, bottom = (max(round(_PIXELS * edge), 0) for edge in area)
        mask[top:bottom, left:right] = True
    return mask


def _rules(ink: np.ndarray, due: DueInk) -> np.ndarray:
    """The thin lines of tables and frames."""
    lying = _in_runs(ink, _SHORTEST_RULE)
    lying &= ~_in_runs(lying.T, _THICKEST_RULE).T
    strips = [(x - _THICKEST_RULE, 0.0, x + _THICKEST_RULE, len(ink) / _PIXELS) for x in due.uprights]
    upright = _in_runs((ink & _inside(strips, ink.shape)).T, _SHORTEST_UPRIGHT).T
    return _grown(lying | upright) & ~_inside(due.clear_areas, ink.shape)


def ink_changes(page: Any, due: DueInk) -> Iterator[str]:
    found, expected = picture_of(page, _PIXELS), due.picture(*page.get_size())
    ink = found < _INK
    hidden = (expected < _SOLID) & ~_grown(found < _VISIBLE)
    added = ink & ~_grown(expected < _TRACE) & ~_rules(ink, due) & ~_inside(due.open_areas, ink.shape)
    for mask, what in (
        (hidden, Message("something is hidden or painted over", "etwas ist verborgen oder übermalt")),
        (added, Message("something is drawn that is not due", "etwas ist gezeichnet, das nicht dorthin gehört")),
    ):
        if mask.any():
            yield Message(
                "{what}, {millimetres} mm from the top",
                "{what}, {millimetres} mm unter dem oberen Rand",
                what=what,
                millimetres=f"{mask.any(axis=1).argmax() / _PIXELS * 25.4 / 72:.0f}",
            )
