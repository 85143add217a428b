"""A document as the plain data that templates/dossier.typ sets.

Typst lets a word run over the margin, and an unbreakable block over the foot of the page. So this module measures:
it cuts a word that is wider than its place, and keeps a block whole only if it fits on a page.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ...design.files.pictures import Picture
from ...typeset import fonts, inline, svg
from ...typeset.boxes import GROUP_EM
from ...typeset.drawing import Drawing
from ...typeset.inline import BREAK, END, GROUP, SUB, SUP
from ...typeset.nodes import Chain
from ..document import (
    MATH_WIDTH,
    TEXT_WIDTH,
    Anchor,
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
    Reference,
    Spans,
    Strong,
    Table,
    Worked,
)
from .templating import shortened, words_in

Data = dict[str, Any]
Runs = list[Any]  # each a text, or a kind followed by what it holds

# In points, as in the template.
_NORMAL, _SMALL, _LEADING = 9.5, 8.3, 12.0
_TALLEST_WHOLE = 660.0
_SOURCE_WIDTH = 0.55 * TEXT_WIDTH
_SCRIPT, _BOLD, _RAGGED = 0.72, 1.2, 1.25  # widths against plain text on full lines
_FAMILIES = ("STIX Two Math", "DejaVu Sans")
_SVG_FAMILIES = ", ".join(_FAMILIES)
_MEDIA_TYPES = {
    "toml": "application/toml", "md": "text/markdown",
    "json": "application/json", "csv": "text/csv", "png": "image/png", "jpg": "image/jpeg",
    "svg": "image/svg+xml",
}  # fmt: skip
_MARKS = re.compile(f"([{SUB}{SUP}{END}{BREAK}]|.{GROUP}.)")
_WORD = re.compile(f"[^ \n{BREAK}]+")


def _ems(marked: str) -> float:
    total, scale = 0.0, 1.0
    for c in marked:
        if c >= " ":
            total += scale * fonts.advance(c)
        elif c == GROUP:
            total += scale * GROUP_EM
        elif c in (SUB, SUP, END):
            scale *= 1 / _SCRIPT if c == END else _SCRIPT
    return total


def _one_line(text: str) -> str:
    return re.sub("[ \n]+", " ", fonts.with_glyphs(text)).strip(" ")


def _runs(marked: str, room: float) -> Runs:
    """`room` is in em."""

    def cut(word: re.Match[str]) -> str:
        too_wide = len(word[0]) * 2 > room and _ems(word[0]) > room
        return BREAK.join(word[0].replace(GROUP, "")) if too_wide else word[0]

    nested: list[Runs] = [[]]
    for piece in _MARKS.split(_WORD.sub(cut, marked)):
        if piece in (SUB, SUP):
            nested.append([])
            nested[-2].append(["sub" if piece == SUB else "sup", nested[-1]])
        elif piece == END:
            nested.pop()
        elif GROUP in piece:  # as a space between two letters, since any other gap would let the number break
            nested[-1].append(["group", piece.replace(GROUP, "")])
        elif piece:
            nested[-1].append(["break"] if piece == BREAK else piece)
    return nested[0]


def _words(text: str, width: float, size: float) -> Runs:
    return _runs(_one_line(text), width / size)


def _marked(span: object) -> str:
    match span:
        case str(text) | Strong(text) | Reference(_, text):
            return re.sub(" *\n *", "\n", re.sub("  +", " ", fonts.with_glyphs(text)))
        case Anchor() | Bar() | ChangeBar():
            return ""
    return inline.marked(span)  # type: ignore[arg-type]


def _width(spans: Spans, size: float) -> float:
    return size * sum(_ems(_marked(span)) for span in spans)


def _height(spans: Spans, width: float) -> float:
    """At most."""
    text = "".join(map(_marked, spans))
    return _LEADING * (1 + text.count("\n") + int(_RAGGED * _NORMAL * _ems(text) / width))


class TypstData:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.files: dict[str, bytes] = {}
        self._anchors: set[str] = set()

    def _file(self, data: bytes, suffix: str = "") -> str:
        name = f"file{len(self.files)}{suffix}"
        self.files[name] = data
        return name

    def _picture(self, picture: Picture) -> Data:
        format = {"image/png": "png", "image/jpeg": "jpg", "image/svg+xml": "svg"}[picture.media_type]
        return {"file": self._file(picture.in_fonts(*_FAMILIES).data, f".{format}"), "format": format}

    def _anchor(self, name: str) -> str:
        """As in HTML, the first of two equal anchors counts."""
        if name in self._anchors:
            return ""
        self._anchors.add(name)
        return name

    def _spans(self, spans: Spans, width: float, size: float = _NORMAL) -> Runs:
        def runs() -> Iterator[Any]:
            for span in spans:
                match span:
                    case Anchor(name):
                        yield ["anchor", self._anchor(name)]
                    case ChangeBar():
                        yield ["changed"]
                    case Bar(_, failed):
                        yield ["bar", span.solid, failed, span.filled]
                    case Strong():
                        yield ["strong", _runs(_marked(span), width / size / _BOLD)]
                    case Reference(target):
                        yield ["link", _runs(_marked(span), width / size), target]
                    case _:
                        yield from _runs(_marked(span), width / size)

        return list(runs())

    def _table(self, table: Table) -> Data:
        size, columns = _SMALL if table.small else _NORMAL, table.columns
        indents = [
            9.0 if before and before.align == "right" and column.align == "left" else 3.0
            for before, column in zip([None, *columns], columns, strict=False)
        ]
        widths = [
            max(column.share * TEXT_WIDTH - indent - 3, size) for column, indent in zip(columns, indents, strict=True)
        ]
        rows, total = [], 0.0
        for row in table.rows:
            subheading = len(row) == 1 < len(columns)
            cells = list(zip(row, [sum(widths) / _BOLD] if subheading else widths, strict=False))
            height = max((_height(cell, width) for cell, width in cells), default=0.0)
            total += height
            rows.append(
                {
                    "cells": [self._spans(cell, width, size) for cell, width in cells]
                    + [[]] * (0 if subheading else len(columns) - len(cells)),
                    "subheading": subheading,
                    "whole": height < _TALLEST_WHOLE / 2,
                }
            )
        heads = [
            {
                "header": self._spans(column.header, width, size),
                "share": column.share,
                "align": column.align,
                "starts": column.starts,
                "indent": indent,
            }
            for column, width, indent in zip(columns, widths, indents, strict=True)
        ]
        whole = len(rows) <= 12 and total < _TALLEST_WHOLE / 2
        return {"columns": heads, "rows": rows, "small": table.small, "whole": whole}

    def _math(self, chains: Sequence[Chain]) -> Data:
        lines = svg.set_lines(chains, MATH_WIDTH)
        links = [[link.anchor, link.left, link.top, link.width, link.height] for link in lines.links]
        source = svg.lines_svg(lines, families=_SVG_FAMILIES)
        return {"svg": source, "width": lines.shown_width, "height": lines.shown_height, "links": links}

    def _worked(self, block: Worked) -> Data:
        status: Spans = [" ", Strong(block.status)] if block.status else []
        source: Spans = [*block.source, "†" * bool(block.footnotes), *status]
        source_width = min(_width(source, _SMALL) + (_BOLD - 1) * _width([block.status], _SMALL) + 1, _SOURCE_WIDTH)
        name_width, math = MATH_WIDTH - source_width, self._math(block.chains) if block.chains else None
        title = [f"{block.number}\u2002" if block.number else "", *block.title]
        height = (
            max(_height([*title, *block.remarks], name_width / _BOLD), _height(source, source_width))
            + (math["height"] if math else 0)
            + sum(_height(note, MATH_WIDTH) for note in (*block.notes, *block.footnotes))
        )
        untitled = not (block.title or block.number or block.remarks)
        return {
            "anchor": self._anchor(block.anchor),
            "title": self._spans(title, name_width / _BOLD),
            "remarks": self._spans([" – ", *block.remarks] if block.remarks else [], name_width),
            "source": self._spans(source, _SOURCE_WIDTH, _SMALL),
            "source_width": source_width,
            "math": math,
            "math_beside_source": bool(untitled and math and math["width"] + 10 < name_width),
            "notes": [self._spans(note, MATH_WIDTH, _SMALL) for note in block.notes],
            "footnotes": [self._spans(["† ", *note], MATH_WIDTH, _SMALL) for note in block.footnotes],
            "judged": bool(block.status),
            "failed": block.failed,
            "whole": height < _TALLEST_WHOLE,
        }

    def _figure(self, figure: Figure) -> Data:
        caption = self._spans(figure.caption, TEXT_WIDTH, _SMALL)
        whole = _height(figure.caption, TEXT_WIDTH) < _TALLEST_WHOLE - 400
        if isinstance(figure.art, Drawing):
            source = svg.drawing_svg(figure.art, "", _SVG_FAMILIES)
            return {"svg": source, "width": figure.art.width, "caption": caption, "whole": whole}
        return {"picture": self._picture(figure.art), "caption": caption, "whole": whole}

    def _block(self, block: Block) -> Data:
        match block:
            case Heading(text, anchor, number, level):
                title = (f"{number}\u2002" if number else "") + _one_line(text)
                runs = _words(title, TEXT_WIDTH / _BOLD, 13)
                return {"runs": runs, "anchor": self._anchor(anchor), "level": level}
            case Paragraph(spans, small, leads):
                return {
                    "runs": self._spans(spans, TEXT_WIDTH, _SMALL if small else _NORMAL),
                    "small": small,
                    "leads": leads,
                }
            case Items(items, small):
                whole = len(items) <= 4 and sum(_height(item, MATH_WIDTH) for item in items) < _TALLEST_WHOLE / 2
                size = _SMALL if small else _NORMAL
                return {
                    "items": [self._spans(item, MATH_WIDTH, size) for item in items],
                    "small": small,
                    "whole": whole,
                }
            case Banner(text, detail, good):
                return {"word": _one_line(text), "detail": self._spans(detail, TEXT_WIDTH - 20), "good": good}
            case Table():
                return self._table(block)
            case Figure():
                return self._figure(block)
            case Worked():
                return self._worked(block)
            case Contents(title):
                chapters = [
                    [_words(f"{c.number}\u2002{shortened(c.text, 48)}", TEXT_WIDTH / 2 - 40, _NORMAL), c.anchor]
                    for c in self.document.chapters
                ]
                return {"title": title, "chapters": chapters}

    def whole(self) -> Data:
        document = self.document
        head_width = TEXT_WIDTH - (130 if document.logo else 0)
        title_size = 12 if len(document.title) > 120 else 18

        def fields(pairs: Sequence[tuple[str, str]]) -> list[list[Any]]:
            return [
                [_words(label, TEXT_WIDTH / len(pairs) - 10, 7), _words(value, TEXT_WIDTH / len(pairs) - 10, _NORMAL)]
                for label, value in pairs
            ]

        return {
            "language": document.language,
            "letter": document.paper == "letter",
            "words": words_in(document.language),
            "plain_title": _one_line(document.title),
            "author": _one_line(document.author),
            "title": _words(document.title, head_width / _BOLD, title_size),
            "title_size": title_size,
            "subtitle": _words(document.subtitle, head_width, 11),
            "company": _words(document.company, head_width, 11),
            "logo": document.logo and self._picture(document.logo),
            "fields": fields(document.fields),
            "own_fields": [fields(row) for row in document.own_field_rows],
            "identity": [*map(_one_line, document.identity)],
            "signatures": fields(document.signatures),
            "running_title": _one_line(shortened(document.title, 60)),
            "reference": _one_line(shortened(document.reference, 36)),
            "footer": _one_line(document.footer),
            "blocks": [{"kind": block.kind, **self._block(block)} for block in document.blocks],
            "attachments": [
                {
                    "name": file.name,
                    "file": self._file(file.data),
                    "description": file.description,
                    "relationship": file.relationship.lower(),
                    "media_type": _MEDIA_TYPES.get(file.name.rpartition(".")[2].lower(), "application/octet-stream"),
                }
                for file in document.attachments
            ],
        }
