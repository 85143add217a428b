"""A cursor that goes down the pages and ticks off each letter that is due. What is left over was added."""

import unicodedata
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...core.message import Message
from ...typeset.boxes import Glyphs
from ...typeset.drawing import Drawing
from ...typeset.pdf_drawing import marks_of
from ...typeset.svg import Lines, placed_letters
from ..printed_letters import Letter, UnreadablePages, letters_on
from .due_letters import SCRIPT, DueLetter, may_stand_for, spelling
from .ink import Area, DueInk

_TEXT_SIZES = [size * SCRIPT**n for size in (7, 7.6, 8.3, 8.6, 9.5, 10.5, 11, 12, 13, 14, 18) for n in range(4)]
_SAME_SIZE, _SAME_PLACE = 0.04, 0.6
_MOST_SHOWN = 60


class Differs(Exception):
    def __init__(self, page: int, what: str) -> None:
        super().__init__(
            Message("page {page} was changed: {what}", "Seite {page} wurde geändert: {what}", page=page + 1, what=what)
        )
        self.page = page


class Place(NamedTuple):
    page: int
    y: float


class Column(NamedTuple):
    left: float
    right: float


def _has_size(letter: Letter, sizes: Sequence[float]) -> bool:
    return any(abs(letter.size - size) < _SAME_SIZE for size in sizes)


def _lies_in(letter: Letter, area: Area) -> bool:
    return area[0] <= letter.x <= area[2] and area[1] <= letter.y <= area[3]


def _fits(letter: Letter, due: DueLetter) -> bool:
    return may_stand_for(letter.character, due.character) and _has_size(letter, [due.size])


def _words(letters: Sequence[Letter]) -> str:
    return "".join(" " * one.after_a_space + one.character for one in letters[:_MOST_SHOWN]).strip()


@dataclass
class Page:
    """Its letters that are not ticked off yet, from the top down."""

    source: Any
    has_pictures: bool  # with words in them, which may lie outside the picture's frame and so anywhere
    text: list[Letter] = field(default_factory=list)  # in the sizes of running text
    others: list[Letter] = field(default_factory=list)  # of formulas and pictures
    head: list[Letter] = field(default_factory=list)
    foot: list[Letter] = field(default_factory=list)
    accents: list[Letter] = field(default_factory=list)
    ink: DueInk = field(default_factory=DueInk)

    def __post_init__(self) -> None:
        height, is_text = self.source.get_height(), dict[float, bool]()
        for letter in sorted(letters_on(self.source), key=lambda letter: round(letter.y, 1)):
            if letter.size not in is_text:
                is_text[letter.size] = _has_size(letter, _TEXT_SIZES)
            if unicodedata.bidirectional(letter.character[0]) in ("R", "AL"):
                raise UnreadablePages(
                    Message(
                        "they hold text from right to left, which cannot be read back",
                        "sie enthalten Text von rechts nach links, der sich nicht zurücklesen lässt",
                    )
                )
            if not spelling(letter.character):
                self.accents.append(letter)
            elif self.has_pictures and letter.is_clipped:
                self.others.append(letter)
            elif _has_size(letter, [8]) and letter.is_in_a_margin(height):
                (self.head if letter.y < height / 2 else self.foot).append(letter)
            else:
                (self.text if is_text[letter.size] else self.others).append(letter)

    def drop(self, area: Area) -> None:
        self.text, self.others = ([one for one in its if not _lies_in(one, area)] for its in (self.text, self.others))


def first_line(letters: Sequence[Letter], column: Column, sizes: Sequence[float]) -> tuple[list[Letter], float]:
    """The topmost line in a column from left to right, with its subscripts and exponents, and its baseline."""
    size, near = max(sizes), list[Letter]()
    for letter in letters:
        if near and letter.y > near[0].y + 1.3 * size:
            break
        if column.left <= letter.x < column.right and _has_size(letter, sizes):
            near.append(letter)
    if not near:
        return [], 0.0
    baseline = next((one.y for one in near if one.size > 0.8 * size and one.y < near[0].y + 0.8 * size), near[0].y)
    return sorted((one for one in near if one.y < baseline + 0.45 * size), key=lambda one: one.x), baseline


class Matcher:
    """Ticks off the letters of one text, line by line."""

    def __init__(self, due: Sequence[DueLetter], in_any_order: bool = False) -> None:
        self._in_any_order = in_any_order
        self._left = [one for one in due if spelling(one.character)]
        self.sizes = sorted({one.size for one in self._left})

    @property
    def is_done(self) -> bool:
        return not self._left

    @property
    def rest(self) -> str:
        return "".join(one.character for one in self._left[:_MOST_SHOWN])

    def tick_off(self, line: Sequence[Letter], number: int, ink: DueInk) -> list[Letter]:
        """The letters of the line that belong to this text."""
        for count, letter in enumerate(line):
            if self.is_done:
                return list(line[:count])
            choices = self._left if self._in_any_order else self._left[:1]
            fitting = [at for at, due in enumerate(choices) if _fits(letter, due)]
            at = min(fitting, key=lambda at: choices[at].character != letter.character, default=None)
            if at is None:
                raise Differs(
                    number,
                    Message(
                        'it reads "{words}" in place of "{rest}"',
                        'dort steht "{words}" statt "{rest}"',
                        words=_words(line[count:]),
                        rest=self.rest,
                    ),
                )
            due = self._left.pop(at)
            ink.add_letter(due.character, due.face, letter.x, letter.y, due.size)
            if due.size == self.sizes[-1]:
                ink.clear_areas.append((letter.box[0], letter.y - 0.55 * due.size, letter.box[2], letter.y - 1))
        return list(line)


class Cursor:
    def __init__(self, pages: Sequence[Any], has_pictures: bool) -> None:
        self.pages = [Page(page, has_pictures) for page in pages]
        self.floor = Place(0, 0.0)  # all above it has been read
        self._lowest = self.floor
        self.on_a_new_page: Callable[[int], None] = lambda number: None

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """If the block finds a difference, no letter stays ticked off."""
        before, lowest = [(list(page.text), list(page.others)) for page in self.pages], self._lowest
        drawn = [len(page.ink.operators) for page in self.pages]
        try:
            yield
        except Differs:
            self._lowest = lowest
            for page, (text, others), count in zip(self.pages, before, drawn, strict=True):
                page.text, page.others = text, others
                del page.ink.operators[count:]
            raise

    def next_line(self, column: Column, sizes: Sequence[float], number: int, due: str) -> tuple[list[Letter], Place]:
        """On this page or the next."""
        for turned in range(number, min(number + 2, len(self.pages))):
            if turned > number:
                self.on_a_new_page(turned)
            line, baseline = first_line(self.pages[turned].text, column, sizes)
            if line:
                return line, Place(turned, baseline)
        raise Differs(number, Message('"{due}" is missing', '"{due}" fehlt', due=due))

    def remove(self, letters: Sequence[Letter], place: Place) -> None:
        page, gone = self.pages[place.page], set(letters)
        page.text = [letter for letter in page.text if letter not in gone]
        self._lowest = max(self._lowest, place)

    def read(self, due: Sequence[DueLetter], column: Column, page: int | None = None) -> Place | None:
        """Where the text starts; None if it is empty."""
        matcher, start, number = Matcher(due), None, self.floor.page if page is None else page
        has_accents = not all(spelling(letter.character) for letter in due)
        while not matcher.is_done:
            line, place = self.next_line(column, matcher.sizes, number, matcher.rest)
            number, start = place.page, start or place
            for accent in self.pages[number].accents if has_accents else ():
                if abs(accent.y - place.y) < accent.size:
                    self.pages[number].ink.add_letter(accent.character, None, accent.x, accent.y, accent.size)
            self.remove(matcher.tick_off(line, number, self.pages[number].ink), place)
        return start

    def close_row(self) -> None:
        """All that stands above the lowest letter that was read must have been read too."""
        for number in range(self.floor.page, self._lowest.page + 1):
            text = self.pages[number].text
            if text and Place(number, text[0].y - 2) <= self._lowest:
                self.refuse(number, text)
        self.floor = self._lowest

    def refuse(self, number: int, letters: Sequence[Letter]) -> None:
        line = sorted((one for one in letters if one.y < letters[0].y + 5), key=lambda one: one.x)
        raise Differs(
            number,
            Message(
                'it reads "{words}", which is not due there',
                'dort steht "{words}", was nicht dorthin gehört',
                words=_words(line),
            ),
        )

    def read_art(self, art: Lines | Drawing, left: float) -> None:
        """A formula or a plot is found by its first letter. Its picture is compared later, with the page's ink."""
        scale = art.scale if isinstance(art, Lines) else 1.0
        due = [
            (character, scale * at, scale * y)
            for x, y, mark in marks_of(art)
            if isinstance(mark, Glyphs)
            for character, at in placed_letters(x, mark)
            if spelling(character)
        ]
        first, failure = due[0], None
        for number in range(self.floor.page, min(self.floor.page + 2, len(self.pages))):
            page = self.pages[number]
            letters = sorted([*page.text, *page.others], key=lambda letter: letter.y)
            for start in letters:
                if abs(start.x - left - first[1]) > 1.5 or not may_stand_for(start.character, first[0]):
                    continue
                x, y = start.x - first[1], start.y - first[2]
                area = (x - 1, y, x + scale * art.width, y + scale * art.height)
                inside = [letter for letter in letters if _lies_in(letter, area)]
                if wrong := _not_among(inside, due, x, y):
                    failure = failure or Differs(
                        number,
                        Message(
                            'a formula or plot has "{words}", which is not due',
                            'eine Formel oder ein Diagramm enthält "{words}", was nicht dorthin gehört',
                            words=_words(wrong),
                        ),
                    )
                elif Place(number, y + 6) >= self.floor:
                    page.drop(area)
                    page.ink.add_art(art, scale, x, y)
                    self._lowest = max(self._lowest, Place(number, area[3] - 2))
                    return
        spelled = "".join(character for character, _, _ in due[:_MOST_SHOWN])
        raise failure or Differs(
            self.floor.page,
            Message(
                'the formula or plot "{spelled}" is missing',
                'die Formel oder das Diagramm "{spelled}" fehlt',
                spelled=spelled,
            ),
        )


def _not_among(letters: Sequence[Letter], due: Sequence[tuple[str, float, float]], x: float, y: float) -> list[Letter]:
    """The letters that stand where none of their kind is due. A missing one shows in the ink."""
    by_line: dict[int, list[tuple[str, float, float]]] = {}
    for one in due:
        by_line.setdefault(round(one[2]), []).append(one)

    def is_due(letter: Letter) -> bool:
        near = (one for line in (-1, 0, 1) for one in by_line.get(round(letter.y - y) + line, ()))
        return any(
            abs(letter.x - x - at) < _SAME_PLACE and may_stand_for(letter.character, character)
            for character, at, _ in near
        )

    return [letter for letter in letters if not is_due(letter)]
