"""The blocks of a document as the paragraphs and tables of WordprocessingML."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import assert_never

from ....typeset.breaking import arrange
from ....typeset.inline import END, ITALIC, SUB, SUP, with_styles
from ....typeset.nodes import Math, row
from ...document import (
    Anchor,
    Banner,
    Bar,
    Block,
    ChangeBar,
    Column,
    Contents,
    Document,
    Figure,
    Heading,
    Items,
    Paragraph,
    Reference,
    Span,
    Spans,
    Strong,
    Table,
    Worked,
)
from ..templating import words_in
from .equations import equation, xml_text

_TWIPS = 20  # to the point
_WIDER = 1.25  # Cambria Math against our own font
_KEEP, _BOLD, _NOT_BOLD = "<w:keepNext/>", "<w:b/>", '<w:b w:val="0"/>'
_CHANGED_CELL = '<w:tcBorders><w:left w:val="single" w:sz="18" w:color="000000"/></w:tcBorders>'
_CHANGED = '<w:pBdr><w:left w:val="single" w:sz="18" w:space="8" w:color="000000"/></w:pBdr>'


def run(text: str, looks: str = "") -> str:
    lines = "<w:br/>".join(f'<w:t xml:space="preserve">{xml_text(line)}</w:t>' for line in text.split("\n"))
    return f"<w:r><w:rPr>{looks}</w:rPr>{lines}</w:r>" if text else ""


def _in_a_line(math: Math, looks: str) -> Iterator[str]:
    """In a sentence or a cell, a symbol or a value is text, which wraps and can be searched."""
    marks: list[str] = []
    for piece in re.split(f"([{SUB}{SUP}{ITALIC}{END}])", with_styles(math)):
        if piece in (SUB, SUP, ITALIC):
            marks.append(piece)
        elif piece == END:
            marks.pop()
        else:
            shift = next((one for one in reversed(marks) if one != ITALIC), "")
            raised = f'<w:vertAlign w:val="{"sub" if shift == SUB else "super"}script"/>' * bool(shift)
            not_bold, rest = _NOT_BOLD * (_NOT_BOLD in looks), looks.removeprefix(_NOT_BOLD)  # in the schema's order
            yield run(piece, not_bold + "<w:i/>" * (ITALIC in marks) + rest + raised)


def field_of(instruction: str) -> str:
    """One of ours. A user's text never goes into an instruction."""
    return f'<w:fldSimple w:instr="{instruction}">{run(" ")}</w:fldSimple>'


def _shaded(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


@dataclass
class Body:
    document: Document
    styles: Mapping[str, str]  # the id of each style, by its name
    width: float  # of the text, in points
    picture: Callable[[], str]  # the run that shows the next figure
    bookmarks: set[str] = field(default_factory=set)
    numbers: Iterator[int] = field(default_factory=lambda: count(1000))

    def bookmark(self, name: str) -> str:
        if not name or name in self.bookmarks:
            return ""
        self.bookmarks.add(name)
        number = next(self.numbers)
        return f'<w:bookmarkStart w:id="{number}" w:name="{_bookmark(name)}"/><w:bookmarkEnd w:id="{number}"/>'

    def span(self, span: Span, looks: str) -> str:
        match span:
            case str():
                return run(span, looks)
            case Strong(text):
                return run(text, _BOLD)
            case Anchor(name):
                return self.bookmark(name)
            case Reference(target, text):
                return f'<w:hyperlink w:anchor="{_bookmark(target)}">{run(text, looks)}</w:hyperlink>'
            case Bar():
                return run("█" * round(8 * span.filled), f'<w:color w:val="{"000000" if span.failed else "8C8C8C"}"/>')
            case ChangeBar():
                return ""
        return "".join(_in_a_line(span, looks))

    def paragraph(self, spans: Spans, style: str, keep: bool = False, more: str = "", end: str = "") -> str:
        """`more` are further properties, and `end` is XML that follows the spans."""
        bar = _CHANGED * any(isinstance(span, ChangeBar) for span in spans)
        looks = f'<w:pStyle w:val="{self.styles[style]}"/>{_KEEP * keep}{bar}{more}'
        return f"<w:p><w:pPr>{looks}</w:pPr>{''.join(self.span(span, '') for span in spans)}{end}</w:p>"

    def right_tab(self, leader: str = "none") -> str:
        return f'<w:tabs><w:tab w:val="right" w:leader="{leader}" w:pos="{round(self.width * _TWIPS)}"/></w:tabs>'

    def grid(self, shares: Sequence[float], rows: Sequence[str], lines: Sequence[str]) -> str:
        borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="777777"/>' for side in lines)
        margins = '<w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/>'
        looks = f'<w:tblW w:w="{self.twips(sum(shares))}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
        looks += f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
        columns = "".join(f'<w:gridCol w:w="{self.twips(share)}"/>' for share in shares)
        table = f"<w:tbl><w:tblPr>{looks}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
        return table + self.paragraph([], "Dossier Small")  # two tables with nothing between them would join

    def twips(self, share: float) -> int:
        return round(share * self.width * _TWIPS)

    def cell(self, content: str, share: float, looks: str = "") -> str:
        return f'<w:tc><w:tcPr><w:tcW w:w="{self.twips(share)}" w:type="dxa"/>{looks}</w:tcPr>{content}</w:tc>'

    def table(self, table: Table) -> str:
        style, columns = "Dossier Small" if table.small else "Dossier Table", table.columns

        def cell(spans: Spans, column: Column, looks: str, keep: bool) -> str:
            plain = [span for span in spans if not isinstance(span, ChangeBar)]
            bar = _CHANGED_CELL * (len(plain) < len(spans))  # the cell would cut off a paragraph's bar
            return self.cell(self.paragraph(plain, style, keep, _aligned(column)), column.share, bar + looks)

        def cells(line: Sequence[Spans], looks: str = "", keep: bool = False) -> str:
            if len(line) == 1 < len(columns):
                title = self.paragraph(line[0], "Dossier Step", keep=True)
                return self.cell(title, sum(one.share for one in columns), f'<w:gridSpan w:val="{len(columns)}"/>')
            padded = zip([*line, *[[]] * len(columns)], columns, strict=False)
            return "".join(cell(one, at, looks, keep) for one, at in padded)

        head = cells([column.header for column in columns], _shaded("E6E9ED"), keep=True)
        rows = [f"<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{head}</w:tr>"]
        rows += [f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{cells(line)}</w:tr>" for line in table.rows]
        return self.grid([column.share for column in columns], rows, ["bottom"])

    def title_block(self, logo: str) -> Iterator[str]:
        document, signature = self.document, words_in(self.document.language)["signature"]
        yield self.paragraph([], "Normal", more='<w:jc w:val="right"/>', end=logo) if logo else ""
        for text, style in ((document.company, "Normal"), (document.title, "Title"), (document.subtitle, "Subtitle")):
            yield self.paragraph([text], style) if text else ""

        def line(pairs: Sequence[tuple[str, str]], below: str = "") -> str:
            cells = (self.paragraph([a], "Dossier Small") + self.paragraph([b], "Dossier Table") for a, b in pairs)
            return f"<w:tr>{''.join(self.cell(content + below, 1 / 3) for content in cells)}</w:tr>"

        if document.fields:
            rows = [line(pairs) for pairs in (document.fields, *document.own_field_rows)]
            rows.append(line(document.signatures, self.paragraph(["\n" + signature], "Dossier Small")))
            yield self.grid([1 / 3] * 3, rows, ["top", "left", "bottom", "right", "insideH", "insideV"])

    def worked(self, block: Worked) -> Iterator[str]:
        shade = _shaded("DEDEDE" if block.failed else "F2F2F2") if block.status else ""
        status: Spans = [" ", Strong(block.status)] if block.status else []
        source: Spans = [*block.source, "†" * bool(block.footnotes), *status]
        plain = _NOT_BOLD + '<w:color w:val="444444"/><w:sz w:val="17"/>'
        remarks = run(" – " * bool(block.remarks), plain) + "".join(self.span(span, plain) for span in block.remarks)
        end = f"{remarks}<w:r><w:tab/></w:r>{''.join(self.span(span, plain) for span in source)}"
        title = [Anchor(block.anchor), f"{block.number}\u2002" * bool(block.number), *block.title]
        yield self.paragraph(title, "Dossier Step", True, shade + self.right_tab(), end)
        lines = [line for chain in block.chains for line in arrange([chain], (self.width - 14) / _WIDER)]
        for number, (left, right) in enumerate(lines, 1):
            display = '<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{}</m:oMathPara>'
            math = display.format(equation(row(left or row(), right)))
            yield self.paragraph([], "Dossier Equation", number < len(lines), shade, math)
        for note in (*block.notes, *(["† ", *note] for note in block.footnotes)):
            yield self.paragraph(note, "Dossier Small", more=shade)

    def block(self, block: Block) -> Iterator[str]:
        match block:
            case Heading(text, anchor, number, level):
                depth = min(level + number.count("."), 3)
                yield self.paragraph([Anchor(anchor), f"{number}\u2002" * bool(number), text], f"Heading {depth}")
            case Paragraph(spans, small, leads):
                yield self.paragraph(spans, "Dossier Small" if small else "Normal", leads)
            case Items(items, small):
                hanging = '<w:ind w:left="220" w:hanging="220"/>'
                for item in items:
                    yield self.paragraph(
                        ["•\u2002", *item], "Dossier Small" if small else "Dossier Table", more=hanging
                    )
            case Banner(text, detail, good):
                content = self.paragraph([Strong(text), "\u2003", *detail], "Normal")
                cell = self.cell(content, 1, "" if good else _shaded("E9E9E9"))
                yield self.grid([1], [f"<w:tr>{cell}</w:tr>"], ["top", "left", "bottom", "right"])
            case Table():
                yield self.table(block)
            case Figure():
                yield self.paragraph([], "Normal", True, end=self.picture())
                yield self.paragraph(block.caption, "Caption")
            case Worked():
                yield from self.worked(block)
            case Contents(title):
                yield self.paragraph([title], "Dossier Step", keep=True)
                for one in self.document.chapters:
                    page = f"<w:r><w:tab/></w:r>{field_of(f'PAGEREF {_bookmark(one.anchor)}')}"
                    entry = Reference(one.anchor, f"{one.number}\u2002{one.text}")
                    yield self.paragraph([entry], "Dossier Table", more=self.right_tab("dot"), end=page)
            case _:
                assert_never(block)


def _bookmark(name: str) -> str:
    return "_" + name.replace(".", "_")


def _aligned(column: Column) -> str:
    return '<w:ind w:right="80"/><w:jc w:val="right"/>' * (column.align == "right")
