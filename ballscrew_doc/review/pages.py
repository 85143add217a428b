"""Comparing what two PDFs show, page by page and without their comments."""

import difflib
import io
import unicodedata
from collections.abc import Iterator
from typing import Any

import numpy as np
import pypdfium2

from ..core.message import Message
from ..progress import doing
from .printed_letters import FOOT_HEIGHT, pages_of, picture_of

_PIXELS_PER_POINT = 1.5
_GREY_LEVELS = 8  # of 255: saving a file again may round its colours and coordinates


def _text(page: Any) -> list[str]:
    return [" ".join(line.split()) for line in page.get_textpage().get_text_bounded().splitlines()]


def _text_change(found: list[str], expected: list[str]) -> str:
    for _, start, end, other_start, other_end in (
        op
        for op in difflib.SequenceMatcher(None, found[:2000], expected, autojunk=False).get_opcodes()
        if op[0] != "equal"
    ):
        shown, due = " ".join(found[start:end])[:160], " ".join(expected[other_start:other_end])[:160]
        return Message(
            'it reads "{shown}" in place of "{due}"', 'dort steht "{shown}" statt "{due}"', shown=shown, due=due
        )
    return ""


def page_changes(found: bytes, expected: bytes) -> Iterator[str]:
    pages, due = pages_of(found), pages_of(expected)
    if len(pages) != len(due):
        yield Message(
            "the dossier has {count} pages, where {other_count} are due",
            "der Nachweis hat {count} Seiten statt {other_count}",
            count=len(pages),
            other_count=len(due),
        )
        return  # all later pages would differ too
    for number, (page, due_page) in enumerate(zip(pages, due, strict=True), 1):
        doing(f"comparing page {number} of {len(due)}")
        if not np.allclose(page.get_size(), due_page.get_size(), atol=0.01):
            yield Message("page {number} has another size", "Seite {number} hat eine andere Größe", number=number)
        elif change := _text_change(_text(page), _text(due_page)):
            yield Message(
                "page {number} was changed: {change}",
                "Seite {number} wurde geändert: {change}",
                number=number,
                change=change,
            )
        elif len(rows := _rows_that_differ(page, due_page)):
            millimetres = rows[0] / _PIXELS_PER_POINT * 25.4 / 72
            yield Message(
                "page {number} was changed: it looks different {millimetres} mm from the top",
                "Seite {number} wurde geändert: sie sieht {millimetres} mm unter dem oberen Rand anders aus",
                number=number,
                millimetres=f"{millimetres:.0f}",
            )


def _rows_that_differ(page: Any, due_page: Any) -> np.ndarray:
    found, due = (picture_of(one, _PIXELS_PER_POINT) for one in (page, due_page))
    return np.nonzero(np.abs(found - due) > _GREY_LEVELS)[0] if found.shape == due.shape else np.zeros(1)


def page_texts(data: bytes) -> list[str]:
    return [unicodedata.normalize("NFKC", " ".join(_text(page))) for page in pages_of(data)]


def footer_texts(data: bytes) -> list[str]:
    return [" ".join(page.get_textpage().get_text_bounded(top=FOOT_HEIGHT).split()) for page in pages_of(data)]


def producer(data: bytes) -> str:
    """The program that last wrote the whole file, as far as it says so."""
    return pypdfium2.PdfDocument(data).get_metadata_value("Producer")


def font_names(data: bytes) -> set[str]:
    """Without the tags of their subsets."""
    texts = (item for page in pages_of(data) for item in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT]))
    return {text.get_font().get_base_name().rpartition("+")[2] for text in texts}


def without_added_pages(data: bytes, fingerprint: str) -> tuple[bytes, list[int]]:
    """Pages before and after those with our footer, such as an archive's cover, are taken out and named."""
    ours = [number for number, footer in enumerate(footer_texts(data)) if fingerprint in footer]
    document = pypdfium2.PdfDocument(data)
    added = [number for number in range(len(document)) if ours and not ours[0] <= number <= ours[-1]]
    if not added:
        return data, []
    for number in reversed(added):
        document.del_page(number)
    document.save(buffer := io.BytesIO())
    return buffer.getvalue(), [number + 1 for number in added]
