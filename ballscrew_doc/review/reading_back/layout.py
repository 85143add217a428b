"""Where each block of a document stands on its pages. The measures are those of the shipped templates."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, pairwise
from typing import assert_never

from ...core.message import Message
from ...progress import doing
from ...report.document import (
    MATH_WIDTH,
    TEXT_WIDTH,
    Banner,
    Bar,
    Block,
    ChangeBar,
    Contents,
    Document,
    Figure,
    Heading,
    Items,
    Paragraph,
    Spans,
    Strong,
    Table,
    Worked,
)
from ...report.writers.templating import shortened, words_in
from ...typeset.drawing import Drawing
from ...typeset.svg import set_lines
from ..printed_letters import UnreadablePages, pages_of
from .cursor import Column, Cursor, Differs, Matcher, Place
from .due_letters import due_letters, face_of
from .ink import ink_changes

_NORMAL, _SMALL, _RUNNING, _LABEL = 9.5, 8.3, 8.0, 7.0
_TOP = 54.0
_PAPERS = {"A4": (595.28, 841.89, 64.0), "letter": (612.0, 792.0, 65.5)}  # width, height and left margin


def read_back(data: bytes, document: Document) -> Iterator[str]:
    """Each way in which the pages differ from the document. Raises UnreadablePages where nothing can be said."""
    pages, size = pages_of(data), _PAPERS[document.paper][:2]
    for number, page in enumerate(pages, 1):
        if any(abs(found - due) > 0.5 for found, due in zip(page.get_size(), size, strict=True)):
            yield Message("page {number} has another size", "Seite {number} hat eine andere Größe", number=number)
            return
    pictures = [document.logo, *(block.art for block in document.blocks if isinstance(block, Figure))]
    cursor = Cursor(pages, has_pictures=any(getattr(picture, "words", "") for picture in pictures))
    reader, read = _Reader(document, cursor), len(pages)
    if not any(page.text for page in cursor.pages):
        raise UnreadablePages(
            Message("its pages hold no text that can be read", "seine Seiten enthalten keinen lesbaren Text")
        )
    try:
        reader.read_all()
    except Differs as difference:
        yield str(difference)
        read = min(difference.page, cursor.floor.page)
    for number, page in enumerate(cursor.pages[:read], 1):
        doing(f"looking at page {number} of {len(pages)}")
        yield from (
            Message(
                "page {number} was changed: {change}",
                "Seite {number} wurde geändert: {change}",
                number=number,
                change=change,
            )
            for change in ink_changes(page.source, page.ink)
        )


class _Reader:
    def __init__(self, document: Document, cursor: Cursor) -> None:
        self.document, self.cursor, self.left = document, cursor, _PAPERS[document.paper][2]
        self.whole = Column(self.left - 8, self.left + TEXT_WIDTH + 50)
        self.words = words_in(document.language)
        self.chapter_pages: dict[str, int] = {}
        self.in_contents: list[tuple[Heading, str, int]] = []  # each with the page that is named, and where it is

    def read_all(self) -> None:
        self.margins()
        self.title_block()
        for block in self.document.blocks:
            self.block(block)
            self.cursor.close_row()
        for number, page in enumerate(self.cursor.pages):
            if left := page.text + ([] if page.has_pictures else page.others):
                self.cursor.refuse(number, left)
        for chapter, named, page_number in self.in_contents:
            if named != str(self.chapter_pages[chapter.anchor] + 1):
                raise Differs(
                    page_number,
                    Message(
                        "the contents name the wrong page for chapter {number}",
                        "das Inhaltsverzeichnis nennt für Kapitel {number} die falsche Seite",
                        number=chapter.number,
                    ),
                )

    def text(self, spans: Spans, size: float, column: Column | None = None, bold: bool = False) -> Place | None:
        start = self.cursor.read(due_letters(spans, size, bold), column or self.whole)
        self.allow_a_change_bar(spans, start)
        return start

    def allow_a_change_bar(self, spans: Spans, start: Place | None) -> None:
        if start and any(isinstance(span, ChangeBar) for span in spans):
            self.cursor.pages[start.page].ink.open_areas.append(
                (self.left - 11, start.y - 14, self.left - 5, start.y + 8)
            )

    def margins(self) -> None:
        document, pages = self.document, self.cursor.pages
        head = [shortened(document.title, 60), shortened(document.reference, 36)]
        for number, page in enumerate(pages):
            foot = [document.footer, self.words["page"], str(number + 1), self.words["of"], str(len(pages))]
            # A long title can run into the reference.
            for letters, due, in_any_order in ((page.head, head if number else [], True), (page.foot, foot, False)):
                matcher = Matcher(due_letters(due, _RUNNING), in_any_order)
                count = len(matcher.tick_off(sorted(letters, key=lambda one: one.x), number, page.ink))
                if not matcher.is_done:
                    raise Differs(
                        number,
                        Message(
                            '"{rest}" is missing from its margin', '"{rest}" fehlt im Seitenrand', rest=matcher.rest
                        ),
                    )
                if count < len(letters):
                    self.cursor.refuse(number, letters)
            page.ink.uprights |= {self.left, self.left + TEXT_WIDTH}

    def columns(self, shares: Sequence[float]) -> list[Column]:
        edges = [self.left + TEXT_WIDTH * edge for edge in accumulate(shares, initial=0.0)]
        return [Column(left - 1, right - 1) for left, right in pairwise(edges)]

    def title_block(self) -> None:
        document, cursor, first = self.document, self.cursor, self.cursor.pages[0]
        logo = (self.left + TEXT_WIDTH - 121, _TOP - 1, self.left + TEXT_WIDTH + 1, _TOP + 43)

        def names() -> None:
            self.text([document.company], 11)
            self.text([document.title], 12 if len(document.title) > 120 else 18, bold=True)
            self.text([document.subtitle], 11)

        try:
            with cursor.attempt():
                names()
        except Differs:
            if not (document.logo and document.logo.words):
                raise
            first.drop(logo)
            try:
                names()
            except Differs:
                raise UnreadablePages(
                    Message(
                        "the words of the logo cannot be told from the title",
                        "die Wörter des Logos lassen sich nicht vom Titel unterscheiden",
                    )
                ) from None
        if document.logo:
            first.drop(logo)
            first.ink.open_areas.append(logo)
        cursor.close_row()
        for cells in filter(None, (document.fields, *document.own_field_rows, document.fields and document.signatures)):
            for (label, value), column in zip(cells, self.columns([1 / len(cells)] * len(cells)), strict=True):
                self.text([label], _LABEL, column)
                self.text([value], _NORMAL, column)
                if cells is document.signatures and (line := self.text([self.words["signature"]], _LABEL, column)):
                    dots = (column.left, line.y - 8.5, column.right, line.y - 5)
                    cursor.pages[line.page].ink.open_areas.append(dots)
                for page in cursor.pages[:3]:
                    page.ink.uprights.add(column.left + 1)
            cursor.close_row()

    def block(self, block: Block) -> None:
        match block:
            case Heading(text, anchor, number, level):
                if start := self.text([number, text], 13 if level == 1 else 10.5, bold=True):
                    self.chapter_pages.setdefault(anchor, start.page)
            case Paragraph(spans, small):
                self.text(spans, _SMALL if small else _NORMAL)
            case Items(items, small):
                for item in items:
                    self.text(["•"], _SMALL if small else _NORMAL, Column(self.whole.left, self.left + 10))
                    self.text(item, _SMALL if small else _NORMAL, Column(self.left + 10, self.whole.right))
                    self.cursor.close_row()
            case Banner(text, detail):
                self.text([text], 14, bold=True)
                self.text(detail, _NORMAL)
            case Table():
                self.table(block)
            case Figure():
                self.figure(block)
            case Worked():
                self.worked(block)
            case Contents(title):
                self.text([title], 10.5, bold=True)
                self.contents()
            case _:
                assert_never(block)

    def table(self, table: Table) -> None:
        cursor, size = self.cursor, _SMALL if table.small else _NORMAL
        columns = self.columns([column.share for column in table.columns])
        faults: dict[int, Differs | None] = {}  # of the head, by each page on which it was looked for

        def head(page: int) -> None:
            """An engine leaves it out on a page where a tall row needs the room."""
            if page not in faults:
                faults[page] = None
                try:
                    with cursor.attempt():
                        for column, place in zip(table.columns, columns, strict=True):
                            cursor.read(due_letters(column.header, size), place, page)
                except Differs as fault:
                    faults[page] = fault

        head(first_page := cursor.floor.page)
        cursor.close_row()
        faults.setdefault(cursor.floor.page, None)
        cursor.on_a_new_page = head
        for row in table.rows:
            if len(row) == 1 < len(columns):
                self.text(row[0], size, bold=True)
                cursor.close_row()
            else:
                self.row(row, columns, size)
        cursor.on_a_new_page = lambda page: None
        if cursor.floor.page == first_page and (fault := faults[first_page]):
            raise fault
        for page in cursor.pages[first_page : cursor.floor.page + 1]:
            page.ink.uprights |= {
                place.left + 1 for one, place in zip(table.columns, columns, strict=True) if one.starts
            }

    def row(self, cells: Sequence[Spans], columns: Sequence[Column], size: float) -> None:
        starts = [start for cell, at in zip(cells, columns, strict=False) if (start := self.text(cell, size, at))]
        self.cursor.close_row()
        if not starts:
            return
        top = min(starts)
        if self.cursor.floor.page == top.page and max(starts).y > top.y + 4 and not _may_start_lower(cells):
            raise Differs(
                top.page,
                Message(
                    "a cell stands in the wrong row, {millimetres} mm from the top",
                    "eine Zelle steht in der falschen Zeile, {millimetres} mm unter dem oberen Rand",
                    millimetres=f"{top.y * 25.4 / 72:.0f}",
                ),
            )
        for cell, column in zip(cells, columns, strict=False):
            self.allow_a_change_bar(cell, top)
            if any(isinstance(span, Bar) for span in cell):
                self.cursor.pages[top.page].ink.open_areas.append((column.left, top.y - 10, column.right, top.y + 5))

    def worked(self, block: Worked) -> None:
        self.text([*block.source, "†" * bool(block.footnotes), Strong(block.status)], _SMALL)
        name = due_letters([block.number, *block.title], _NORMAL, bold=True)
        remarks = due_letters(["–", *block.remarks] if block.remarks else [], 8.6)
        self.allow_a_change_bar(block.title, self.cursor.read([*name, *remarks], self.whole))
        if block.chains:
            self.cursor.read_art(set_lines(block.chains, MATH_WIDTH), self.left + (13.5 if block.status else 10))
        self.cursor.close_row()
        for note in block.notes:
            self.text(note, _SMALL)
            self.cursor.close_row()
        for note in block.footnotes:
            self.text(["†", *note], 7.6)
            self.cursor.close_row()

    def figure(self, figure: Figure) -> None:
        cursor = self.cursor
        if isinstance(figure.art, Drawing):
            cursor.read_art(figure.art, self.left)
            cursor.close_row()
            self.text(figure.caption, _SMALL)
            return
        # A user's picture is not compared. It ends where its caption starts.
        for number, page in list(enumerate(cursor.pages))[cursor.floor.page :][:2]:
            top = cursor.floor.y + 4 if number == cursor.floor.page else _TOP - 1
            for start in [one for one in page.text if abs(one.x - self.left) < 1 and one.y < top + 440]:
                area = (self.left - 1, top, self.left + TEXT_WIDTH + 1, start.y - 7)
                with suppress(Differs), cursor.attempt():
                    page.drop(area)
                    caption = cursor.read(due_letters(figure.caption, _SMALL), self.whole, number)
                    if caption is None or caption.page != number or abs(caption.y - start.y) > 1:
                        raise Differs(number, Message("this is not the caption", "dies ist nicht die Bildunterschrift"))
                    page.ink.open_areas.append(area)
                    return
        raise Differs(
            cursor.floor.page, Message("the caption of a figure is missing", "die Unterschrift eines Bilds fehlt")
        )

    def contents(self) -> None:
        chapters, cursor = self.document.chapters, self.cursor
        cursor.close_row()
        halves = self.columns([0.5, 0.5])
        for at, chapter in enumerate(chapters):
            column, named = halves[2 * at >= len(chapters)], ""
            self.text([chapter.number, shortened(chapter.text, 48)], _NORMAL, column)
            while not named:
                line, place = cursor.next_line(column, [_NORMAL], cursor.floor.page, "a page's number")
                named = "".join(one.character for one in line).lstrip(".")
                cursor.remove(line, place)
                for one in line:
                    cursor.pages[place.page].ink.add_letter(
                        one.character, face_of(one.character), one.x, one.y, _NORMAL
                    )
            self.in_contents.append((chapter, named, place.page))


def _may_start_lower(cells: Sequence[Spans]) -> bool:
    """A cell may begin with an empty line."""
    words = (getattr(span, "text", span) for cell in cells for span in cell)
    return any("\n" in text for text in words if isinstance(text, str))
