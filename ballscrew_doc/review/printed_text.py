"""The running text of a dossier's first pages, and whether a part of it can be seen."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Any

import numpy as np
from pypdfium2 import raw

from .printed_letters import Letter, letters_on, pages_of, picture_of

_PIXELS = 3  # to the point
_LEGIBLE = 160  # a darker pixel is ink
_IN_A_NUMBER = re.compile(r"[\d.,·−]")


@dataclass(frozen=True)
class _Look:
    """A page as it looks and with its text alone, and where each letter stands, in pixels."""

    whole: np.ndarray
    text_alone: np.ndarray
    boxes: np.ndarray  # left, top, right and bottom of each letter

    def shows(self, letter: Letter) -> bool:
        left, top, right, bottom = box = _PIXELS * np.array(letter.box)
        area = np.s_[max(round(top), 0) : max(round(bottom) + 1, 0), max(round(left), 0) : max(round(right) + 1, 0)]
        whole, alone = self.whole[area], self.text_alone[area]
        if not whole.size or alone.min() > _LEGIBLE or np.abs(whole - alone).max() > 255 - _LEGIBLE:
            return False
        shared = np.minimum(self.boxes[:, 2:], box[2:]) - np.maximum(self.boxes[:, :2], box[:2])
        over = shared.clip(0).prod(axis=1) > 0.6 * (right - left) * (bottom - top)
        return bool((self.boxes[over] == box).all())


def _continues_a_number(before: Letter, letter: Letter) -> bool:
    """Up to release 1.3.0, a number that was too wide for its cell could be cut anywhere."""
    is_wrapped = letter.y > before.y + 4 and letter.x <= before.box[2]
    return is_wrapped and all(_IN_A_NUMBER.fullmatch(one.character) for one in (before, letter))


class PrintedText:
    """With single spaces and plain letters, and without running heads and footers."""

    def __init__(self, data: bytes, pages: int) -> None:
        self._looks: list[_Look] = []
        self._letters: list[tuple[int, Letter]] = []  # for each character of `text`, with its page
        self.text = ""
        for page in pages_of(data)[:pages]:
            self._add(page)

    def _add(self, page: Any) -> None:
        letters, height, before = list(letters_on(page)), page.get_height(), None
        for letter in (letter for letter in letters if not letter.is_in_a_margin(height)):
            is_apart = before is None or (letter.after_a_space and not _continues_a_number(before, letter))
            plain = " " * is_apart + unicodedata.normalize("NFKC", letter.character)
            self.text += plain
            self._letters += [(len(self._looks), letter)] * len(plain)
            before = letter
        whole = picture_of(page, _PIXELS)
        for item in page.get_objects():
            if item.type not in (raw.FPDF_PAGEOBJ_TEXT, raw.FPDF_PAGEOBJ_FORM):
                raw.FPDFPageObj_SetIsActive(item, False)
        boxes = _PIXELS * np.array([letter.box for letter in letters]).reshape(-1, 4)
        self._looks.append(_Look(whole, picture_of(page, _PIXELS), boxes))

    def sizes(self, start: int, end: int) -> set[float]:
        """Of the letters in a part of the text, in points."""
        return {round(letter.size, 1) for _, letter in self._letters[start:end]}

    def is_obscured(self, start: int, end: int) -> bool:
        letters = (one for one, c in zip(self._letters[start:end], self.text[start:end], strict=True) if c.isalnum())
        return not all(self._looks[page].shows(letter) for page, letter in letters)
