"""Comparing what two PDFs show, page by page and without their comments."""

import difflib
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pypdfium2

from ..core.errors import BallscrewError
from ..progress import doing

_PIXELS_PER_POINT = 1.5
_GREY_LEVELS = 8  # of 255: saving a file again may round its colours and coordinates
_LEGIBLE = 160  # a darker pixel is ink


def _text(page: Any) -> list[str]:
    return [" ".join(line.split()) for line in page.get_textpage().get_text_bounded().splitlines()]


def _picture(page: Any, scale: float = _PIXELS_PER_POINT) -> np.ndarray:
    bitmap = page.render(scale=scale, grayscale=True, draw_annots=False, may_draw_forms=False)
    return np.array(bitmap.to_numpy(), dtype=np.int16)


def _text_change(found: list[str], expected: list[str]) -> str:
    for _, start, end, other_start, other_end in (
        op
        for op in difflib.SequenceMatcher(None, found[:2000], expected, autojunk=False).get_opcodes()
        if op[0] != "equal"
    ):
        shown, due = " ".join(found[start:end])[:160], " ".join(expected[other_start:other_end])[:160]
        return f'it reads "{shown}" where "{due}" is due'
    return ""


def page_changes(found: bytes, expected: bytes) -> Iterator[str]:
    try:
        pages, due = pypdfium2.PdfDocument(found), pypdfium2.PdfDocument(expected)
        if len(pages) != len(due):
            yield f"the dossier has {len(pages)} pages, where {len(due)} are due"
            return  # all later pages would differ too
        for number, (page, due_page) in enumerate(zip(pages, due, strict=False), 1):
            doing(f"comparing page {number} of {len(due)}")
            if not np.allclose(page.get_size(), due_page.get_size(), atol=0.01):
                yield f"page {number} has another size"
            elif change := _text_change(_text(page), _text(due_page)):
                yield f"page {number} was changed: {change}"
            elif len(rows := np.nonzero(np.abs(_picture(page) - _picture(due_page)) > _GREY_LEVELS)[0]):
                millimetres = rows[0] / _PIXELS_PER_POINT * 25.4 / 72
                yield f"page {number} was changed: it looks different {millimetres:.0f} mm from the top"
    except (pypdfium2.PdfiumError, ValueError):
        raise BallscrewError("its pages cannot be drawn") from None


def page_texts(data: bytes) -> list[str]:
    try:
        return [unicodedata.normalize("NFKC", " ".join(_text(page))) for page in pypdfium2.PdfDocument(data)]
    except pypdfium2.PdfiumError:
        raise BallscrewError("its pages cannot be read") from None


@dataclass(frozen=True)
class _Sheet:
    """A page as it looks and with its text alone, and where each character stands, in pixels."""

    whole: np.ndarray
    text_alone: np.ndarray
    boxes: np.ndarray  # left, top, right and bottom of each character

    def shows(self, index: int) -> bool:
        left, top, right, bottom = box = self.boxes[index]
        area = np.s_[max(round(top), 0) : max(round(bottom) + 1, 0), max(round(left), 0) : max(round(right) + 1, 0)]
        whole, alone = self.whole[area], self.text_alone[area]
        if not whole.size or alone.min() > _LEGIBLE or np.abs(whole - alone).max() > 255 - _LEGIBLE:
            return False
        shared = np.minimum(self.boxes[:, 2:], box[2:]) - np.maximum(self.boxes[:, :2], box[:2])
        over = shared.clip(0).prod(axis=1) > 0.6 * (right - left) * (bottom - top)
        return bool((self.boxes[over] == box).all())  # the halves of a surrogate pair share one box


class PrintedText:
    """The text of the first pages with single spaces and plain letters, and whether a part of it can be seen."""

    _SCALE = 3

    def __init__(self, data: bytes, pages: int) -> None:
        self._sheets: list[_Sheet] = []
        self._places: list[tuple[int, int]] = []  # for each character of `text`: its page, and its index there
        self.text = ""
        try:
            document = pypdfium2.PdfDocument(data)
            for number in range(min(pages, len(document))):
                self._add(document[number])
        except (pypdfium2.PdfiumError, ValueError):
            raise BallscrewError("its pages cannot be drawn") from None

    def _add(self, page: Any) -> None:
        if max(page.get_size()) > 2000:
            raise ValueError("no size of ours")
        raw, letters, boxes, half = pypdfium2.raw, page.get_textpage(), [], ""
        page_left, _, _, page_top = page.get_bbox()
        for index in range(letters.count_chars()):
            left, bottom, right, top = letters.get_charbox(index)
            character = half + chr(raw.FPDFText_GetUnicode(letters, index))
            blank = character.isspace()
            boxes.append([0] * 4 if blank else [left - page_left, page_top - top, right - page_left, page_top - bottom])
            half = character if "\ud800" <= character < "\udc00" and len(character) == 1 else ""
            if half or (blank and self.text.endswith(" ")):
                continue
            joined = character.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            plain = " " if blank else unicodedata.normalize("NFKC", joined)
            self.text += plain
            self._places += [(len(self._sheets), index)] * len(plain)
        whole = _picture(page, self._SCALE)
        for item in page.get_objects():
            if item.type not in (raw.FPDF_PAGEOBJ_TEXT, raw.FPDF_PAGEOBJ_FORM):
                raw.FPDFPageObj_SetIsActive(item, False)
        self._sheets.append(_Sheet(whole, _picture(page, self._SCALE), self._SCALE * np.array(boxes).reshape(-1, 4)))

    def is_obscured(self, start: int, end: int) -> bool:
        places = (place for place, c in zip(self._places[start:end], self.text[start:end], strict=True) if c.isalnum())
        return not all(self._sheets[page].shows(index) for page, index in places)
