"""The letters that a PDF's pages hold, each with its place, and the pages as pictures. y runs down, in points."""

import ctypes
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

import numpy as np
import pypdfium2
from pypdfium2 import raw

from ..core.errors import BallscrewError
from ..core.message import Message

HEAD_HEIGHT, FOOT_HEIGHT = 45.0, 38.0  # the running head and the footer lie within these, in all releases
_LARGEST_PAGE = 2000.0
_HYPHEN_AT_A_LINE_END = 2  # PDFium's code for it


class UnreadablePages(BallscrewError):
    """This says nothing about whether they were changed."""


@dataclass(frozen=True, eq=False)
class Letter:
    character: str  # several for one glyph such as ½
    x: float
    y: float  # of the baseline
    size: float
    box: tuple[float, float, float, float]  # left, top, right and bottom of its ink
    after_a_space: bool
    is_clipped: bool  # its run of text reaches beyond the frame that it is drawn in

    def is_in_a_margin(self, page_height: float) -> bool:
        return not HEAD_HEIGHT < self.y < page_height - FOOT_HEIGHT


def pages_of(data: bytes) -> list[Any]:
    try:
        return list(pypdfium2.PdfDocument(data))
    except pypdfium2.PdfiumError as error:
        raise UnreadablePages(
            Message("its pages cannot be read ({error})", "seine Seiten sind nicht lesbar ({error})", error=error)
        ) from None


def picture_of(page: Any, pixels_per_point: float) -> np.ndarray:
    """In grey levels, without comments."""
    if max(page.get_size()) > _LARGEST_PAGE:
        raise UnreadablePages(Message("a page is too large to be drawn", "eine Seite ist zu groß zum Zeichnen"))
    # In a grey bitmap, PDFium would move each letter to a whole pixel.
    bitmap = page.render(scale=pixels_per_point, draw_annots=False, may_draw_forms=False)
    return np.array(bitmap.to_pil().convert("L"), dtype=np.int16)


def letters_on(page: Any) -> Iterator[Letter]:
    """In the order of the file, without spaces."""
    for _, parts in groupby(_characters_on(page), lambda one: (one.x, one.y, one.box)):
        first, *others = parts
        yield replace(first, character="".join(one.character for one in (first, *others))) if others else first


def _characters_on(page: Any) -> Iterator[Letter]:
    text, (page_left, _, _, page_top) = page.get_textpage(), page.get_bbox()
    x, y, matrix = ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX()
    first_half, after_a_space = "", False
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(text, index)
        if 0xD800 <= code < 0xDC00:
            first_half = chr(code)
            continue
        units, first_half = first_half + ("-" if code == _HYPHEN_AT_A_LINE_END else chr(min(code, 0x10FFFF))), ""
        character = units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")[-1]
        if character.isspace():
            after_a_space = True
            continue
        left, bottom, right, top = text.get_charbox(index)
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        raw.FPDFText_GetMatrix(text, index, matrix)
        size = raw.FPDFText_GetFontSize(text, index) * math.hypot(matrix.c, matrix.d)
        box = (left - page_left, page_top - top, right - page_left, page_top - bottom)
        frame = raw.FPDFPageObj_GetClipPath(raw.FPDFText_GetTextObject(text, index))
        is_clipped = raw.FPDFClipPath_CountPaths(frame) > 0
        yield Letter(character, x.value - page_left, page_top - y.value, size, box, after_a_space, is_clipped)
        after_a_space = False
