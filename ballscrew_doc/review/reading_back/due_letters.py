"""The letters that a piece of a document must show, and whether a letter on a page is one of them."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import zip_longest

from ...report.document import Anchor, Bar, ChangeBar, Reference, Spans, Strong
from ...typeset import fonts, inline

SCRIPT = 0.72  # the size of a subscript or an exponent, as in both templates


@dataclass(frozen=True)
class DueLetter:
    character: str
    size: float
    face: fonts.Face | None  # None where its shape depends on its neighbours, and is not compared


def _is_an_accent(character: str) -> bool:
    """Not one that shares its glyph with another sign, as ʻ does with ‘. A PDF gives both the same code."""

    def is_one(c: str) -> bool:
        return not c.isascii() and unicodedata.category(c) in ("Mn", "Mc", "Me", "Lm", "Sk")

    faces = map(fonts.coverage, (fonts.MATH, fonts.BOLD))
    twins = (chr(code) for glyphs in faces for code, glyph in glyphs.items() if glyph == glyphs.get(ord(character)))
    return is_one(character) and all(map(is_one, twins))


@cache
def spelling(character: str) -> str:
    """What is compared of a character: nothing of a space or an accent."""
    plain = unicodedata.normalize("NFKC", character)
    return "".join(c for c in plain if not (c.isspace() or _is_an_accent(c)))


def may_stand_for(found: str, due: str) -> bool:
    """Programs differ in how they spell the signs beyond ASCII, and some garble them. Their shapes are compared."""
    is_plain = len(found) == 1 and found.isascii()
    if spelling(found) == spelling(due) or not (due.isascii() or is_plain):
        return True
    glyphs = fonts.coverage(fonts.MATH)
    return len(found) == 1 and glyphs.get(ord(found), found) == glyphs.get(ord(due), due)


def face_of(character: str, bold: bool = False) -> fonts.Face | None:
    in_math, in_bold = (ord(character) in fonts.coverage(face) for face in (fonts.MATH, fonts.BOLD))
    if bold and in_math and in_bold:
        return fonts.BOLD
    return fonts.MATH if in_math and (character.isascii() or not bold) else None


def _of_marked(marked: str, size: float, bold: bool) -> Iterator[DueLetter]:
    for character in marked:
        if character in (inline.SUB, inline.SUP, inline.END):
            size *= 1 / SCRIPT if character == inline.END else SCRIPT
        elif character > " " and not character.isspace():
            yield DueLetter(character, size, face_of(character, bold))


def due_letters(spans: Spans, size: float, bold: bool = False) -> list[DueLetter]:
    letters: list[DueLetter] = []
    for span in spans:
        match span:
            case str(text) | Strong(text) | Reference(_, text):
                letters += _of_marked(fonts.with_glyphs(text), size, bold or isinstance(span, Strong))
            case Anchor() | Bar() | ChangeBar():
                pass
            case _:
                letters += _of_marked(inline.marked(span), size, bold)
    # An accent can change the letter under it.
    has_accent = [not spelling(following.character) for following in letters[1:]]
    return [replace(one, face=None) if accent else one for one, accent in zip_longest(letters, has_accent)]
