"""A document as one LaTeX file for pdflatex. Only pictures from outside need files beside it."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...design.files.pictures import Picture
from ...typeset import latex, latex_text
from ...typeset.drawing import Drawing
from ...typeset.fonts import printable
from ...typeset.nodes import Chain
from ..chapters.glyphs import code_points
from ..document import (
    MATH_WIDTH,
    TEXT_WIDTH,
    Anchor,
    Bar,
    ChangeBar,
    Column,
    Document,
    Figure,
    Reference,
    Span,
    Spans,
    Strong,
)
from .templating import Filters, render

_SUFFIXES = {"image/png": "png", "image/jpeg": "jpg", "application/pdf": "pdf"}
_SYNTAX = {
    "block_start_string": "((*", "block_end_string": "*))", "variable_start_string": "(((",
    "variable_end_string": ")))", "comment_start_string": "((=", "comment_end_string": "=))",
}  # fmt: skip
_COLUMN_GAP = 6.0


@dataclass
class Latex:
    source: str = ""
    pictures: dict[str, bytes] = field(default_factory=dict)  # by file name
    warnings: list[str] = field(default_factory=list)
    unprintable: set[str] = field(default_factory=set)

    def text(self, text: str) -> str:
        if not text.isascii():
            self.unprintable.update(c for c in printable(text) if not latex_text.can_print(c))
        return latex_text.escape(text)

    def span(self, span: Span) -> str:
        match span:
            case str():
                return self.text(span)
            case Strong(text):
                return rf"\textbf{{{self.text(text)}}}"
            case Anchor(name):
                return rf"\hypertarget{{{name}}}{{}}"
            case Reference(target, text):
                return rf"\hyperlink{{{target}}}{{{self.text(text)}}}"
            case ChangeBar():
                return r"\leavevmode\vadjust{\llap{\smash{\rule{2pt}{10pt}}\hspace{9pt}}}"
            case Bar(_, failed):
                bar = rf"\utilisation{{{span.solid:.3f}}}{{{100 if failed else 45}}}"
                beyond = rf"\llap{{\makebox[64.8pt][l]{{\rule[2pt]{{{80 * span.filled:.1f}pt}}{{2pt}}}}}}"
                return bar + beyond * (span.solid < span.filled)
        return f"${latex.math(span)}$"

    def spans(self, spans: Spans) -> str:
        return "".join(map(self.span, spans))

    def picture(self, picture: Picture, size: str) -> str:
        if picture.media_type not in _SUFFIXES:
            self.warnings.append(
                "pdflatex reads no SVG, so the LaTeX file lacks that logo or figure; give a PNG or JPEG"
            )
            return ""
        name = f"picture-{hashlib.sha256(picture.data).hexdigest()[:12]}.{_SUFFIXES[picture.media_type]}"
        self.pictures[name] = picture.data
        return rf"\IfFileExists{{{name}}}{{\includegraphics[{size},keepaspectratio]{{{name}}}}}{{}}"

    def art(self, figure: Figure) -> str:
        if isinstance(figure.art, Drawing):
            return latex.tikz(figure.art)
        return self.picture(figure.for_latex or figure.art, r"width=\linewidth,height=0.4\textheight")


def _math(chains: Sequence[Chain]) -> str:
    return latex.aligned(chains, MATH_WIDTH, links=True)


def _column(column: Column) -> str:
    width = column.share * TEXT_WIDTH - _COLUMN_GAP
    return f"{'|' * column.starts}{'R' if column.align == 'right' else 'L'}{{{width:.1f}pt}}"


def render_tex(document: Document, templates: Path | None = None) -> Latex:
    out = Latex()
    filters: Filters = {
        "text": out.text,
        "spans": out.spans,
        "math": _math,
        "art": out.art,
        "picture": out.picture,
        "column": _column,
    }
    slot = "\x00encodings\x00"  # control characters never survive in a user's text
    has_drawings = any(isinstance(block, Figure) and isinstance(block.art, Drawing) for block in document.blocks)
    source = render(
        "dossier.tex", document, templates, filters, {"encodings": slot, "has_drawings": has_drawings}, **_SYNTAX
    )
    out.source = source.replace(slot, ",".join([*latex_text.encodings_in(source), "T1"])) + "\n"
    if out.unprintable:
        out.warnings.append(f"pdflatex has no glyph for {code_points(out.unprintable)}; a square stands in its place")
    return out
