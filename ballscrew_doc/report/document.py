"""What a dossier says, in no format yet. The templates turn it into HTML and LaTeX."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from typing import Literal

from ..core.formulas.tree import Shown
from ..core.words.text import Amount, Sign, Text
from ..design.files.pictures import Picture
from ..typeset.drawing import Drawing
from ..typeset.formula import Printer, amount_math, sign_math
from ..typeset.nodes import Chain, Math

# The width of the text on A4, in points. Letter paper gets wider margins, so that lines break alike.
TEXT_WIDTH = 481.0
MATH_WIDTH = TEXT_WIDTH - 14
EPOCH = datetime(2000, 1, 1, tzinfo=UTC)  # stands wherever PDF/A demands a date, so that the bytes repeat


@dataclass(frozen=True)
class Reference:
    target: str
    text: str


@dataclass(frozen=True)
class Anchor:
    name: str


@dataclass(frozen=True)
class Strong:
    text: str


@dataclass(frozen=True)
class Bar:
    """A utilisation; the mark at 100 % stands at 80 % of its length."""

    ratio: float
    failed: bool
    nominal: float | None = None  # if the ratio is the worst over the ranges

    @property
    def solid(self) -> float:
        """Up to the nominal utilisation. From there to the worst one, the bar is only half as high."""
        return self.filled if self.nominal is None else min(max(self.nominal, 0.0) * 0.8, self.filled)

    @property
    def filled(self) -> float:
        return min(max(self.ratio, 0.0) * 0.8, 1.0)


@dataclass(frozen=True)
class ChangeBar:
    """In the margin of its line: this differs from the previous revision."""


Span = str | Math | Reference | Anchor | Strong | Bar | ChangeBar
Spans = Sequence[Span]


def say(text: Text, language: str) -> list[Span]:
    def span(part: object) -> Span:
        match part:
            case Amount():
                return amount_math(part, language)
            case Sign(shown):
                return sign_math(shown)
            case Shown(node):
                return Printer(language)(node)
        return str(part)

    return [span(part) for part in text.parts(language) if part != ""]


def separated(groups: Sequence[Spans], separator: str = "; ") -> list[Span]:
    return [span for group in groups if group for span in (separator, *group)][1:]


@dataclass(frozen=True)
class Heading:
    text: str
    anchor: str = ""
    number: str = ""
    level: int = 1
    in_contents: bool = True  # if it has a number
    kind = "heading"


@dataclass(frozen=True)
class Paragraph:
    spans: Spans
    small: bool = False
    leads: bool = False  # it stays on one page with what follows
    kind = "paragraph"


@dataclass(frozen=True)
class Items:
    items: Sequence[Spans]
    small: bool = False
    kind = "items"


@dataclass(frozen=True)
class Banner:
    text: str
    detail: Spans
    good: bool
    kind = "banner"


@dataclass(frozen=True)
class Column:
    header: Spans
    share: float  # of the text width
    align: Literal["left", "right"] = "left"
    starts: bool = False  # a block of columns that repeats, with a rule before it

    @property
    def style(self) -> str:
        return self.align + " starts" * self.starts


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Sequence[Spans]]  # a row of one cell in a table of several columns is a subheading
    small: bool = False
    kind = "table"


@dataclass(frozen=True)
class Figure:
    art: Drawing | Picture
    caption: Spans
    for_latex: Picture | None = None  # pdflatex reads no SVG
    kind = "figure"


@dataclass(frozen=True)
class Worked:
    """A step, a check or a proof: a heading line, math aligned at the equals sign, and notes. Never split."""

    title: Spans
    source: Spans
    number: str
    anchor: str
    chains: Sequence[Chain]
    remarks: Spans = ()
    notes: Sequence[Spans] = ()
    footnotes: Sequence[Spans] = ()
    status: str = ""
    failed: bool = False
    kind = "worked"


@dataclass(frozen=True)
class Contents:
    title: str
    kind = "contents"


Block = Heading | Paragraph | Items | Banner | Table | Figure | Worked | Contents


def two_columns(columns: Sequence[Column], rows: Sequence[Sequence[Spans]]) -> list[Block]:
    """A small table of half the text width, folded in two."""
    half, blank = -(-len(rows) // 2), [[] for _ in columns]  # type: ignore[var-annotated]
    folded = [[*a, *b] for a, b in zip(rows[:half], [*rows[half:], blank], strict=False)]
    return [Table([*columns, replace(columns[0], starts=True), *columns[1:]], folded, small=True)] if rows else []


@dataclass(frozen=True)
class Attachment:
    name: str
    data: bytes
    description: str
    relationship: str = "Source"


@dataclass
class Document:
    title: str
    language: str
    blocks: list[Block] = field(default_factory=list)
    subtitle: str = ""
    paper: str = "A4"
    company: str = ""
    logo: Picture | None = None
    fields: Sequence[tuple[str, str]] = ()  # document, revision and date
    signatures: Sequence[tuple[str, str]] = ()  # a role, and who has it
    author: str = ""
    reference: str = ""  # on the right of the running header
    footer: str = ""
    attachments: Sequence[Attachment] = ()
    own_fields: Sequence[tuple[str, str]] = ()  # a company's cells of the title block

    @property
    def own_field_rows(self) -> list[list[tuple[str, str]]]:
        """Three cells in each row, of which the last may be empty."""
        padded = [*self.own_fields, *[("", "")] * (-len(self.own_fields) % 3)]
        return [padded[start : start + 3] for start in range(0, len(padded), 3)]

    @property
    def identity(self) -> list[str]:
        """For a file's metadata: its number, revision and date."""
        return [f"{label}: {value}" for label, value in self.fields if value]

    @property
    def chapters(self) -> list[Heading]:
        return [block for block in self.blocks if isinstance(block, Heading) and block.number and block.in_contents]
