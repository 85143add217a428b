"""A document as HTML: self-contained for a browser, or with its fonts by name for WeasyPrint."""

import base64
import html as entities
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from markupsafe import Markup, escape

from ...design.files.pictures import Picture
from ...typeset import fonts, inline, svg
from ...typeset.drawing import Drawing
from ...typeset.nodes import Chain
from ..document import MATH_WIDTH, Anchor, Bar, Block, ChangeBar, Document, Figure, Reference, Span, Spans, Strong
from .stamps import Stamps
from .templating import Filters, render

FONT_SCHEME = "font:"


def _text(text: str) -> Markup:
    return escape(fonts.with_glyphs(text))


def _span(span: Span) -> str:
    match span:
        case str():
            return str(_text(span)).replace("\n", "<br>")
        case Strong(text):
            return f"<b>{_text(text)}</b>"
        case Anchor(name):
            return f'<a id="{escape(name)}"></a>'
        case Reference(target, text):
            return f'<a href="#{escape(target)}">{_text(text)}</a>'
        case ChangeBar():
            return '<span style="position:absolute;left:-9pt;height:11pt;border-left:2pt solid #000"></span>'
        case Bar(_, failed):
            fill = f'<span style="width:{span.solid * 100:.1f}%"></span>'
            if span.solid < span.filled:
                fill += f'<span style="width:{span.filled * 100:.1f}%;height:2pt;margin-top:-4pt"></span>'
            return f'<span class="bar{" failed" * failed}">{fill}<i></i></span>'
    return inline.html(span)


def spans_html(spans: Spans) -> Markup:
    return Markup("".join(map(_span, spans)))


def _data_url(picture: Picture) -> str:
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}"


def _picture_url(picture: Picture, for_print: bool) -> str:
    return _data_url(picture.in_fonts(fonts.MATH.family, fonts.SPARE.family) if for_print else picture)


def _printed(art: svg.Lines | Drawing, stamps: Stamps) -> str:
    scale, picture = art.scale if isinstance(art, svg.Lines) else 1, stamps.blank_for(art)
    if picture is None:
        source = svg.lines_svg(art) if isinstance(art, svg.Lines) else svg.drawing_svg(art, "")
        picture = Picture("image/svg+xml", source.encode())
    size = f"width:{art.width * scale:.2f}pt;height:{art.height * scale:.2f}pt"
    return f'<img src="{_data_url(picture)}" alt="" style="{size}">'


def _math(chains: Sequence[Chain], stamps: Stamps | None) -> Markup:
    lines = svg.set_lines(chains, MATH_WIDTH)
    if stamps:
        return Markup(_printed(lines, stamps) + svg.links_html(lines))
    label = fonts.printable("; ".join(map(inline.plain_chain, chains)))
    return Markup(svg.lines_svg(lines, label) + svg.links_html(lines))


def _art(figure: Figure, stamps: Stamps | None) -> Markup:
    label = fonts.printable("".join(span for span in figure.caption if isinstance(span, str)))
    if isinstance(figure.art, Drawing):
        return Markup(_printed(figure.art, stamps) if stamps else svg.drawing_svg(figure.art, label))
    return Markup(f'<img src="{_picture_url(figure.art, stamps is not None)}" alt="{escape(label)}">')


def _font_face(face: fonts.Face, url: str, weight: str, more: str = "") -> str:
    return f'@font-face {{ font-family: "{face.family}"; font-weight: {weight};{more} src: url("{url}"); }}'


def _fonts_by_name() -> list[str]:
    """WeasyPrint tells fonts apart by family, weight and stretch alone, and mixes up the glyphs of two that are alike.

    What the bold face lacks must therefore come from a face that differs from it in one of these. That face is
    declared as bold, since a regular one would be thickened, and then be named like the bold one.
    """
    urls = {face: f"{FONT_SCHEME}{number}" for number, face in enumerate(fonts.FACES)}
    # Regular text would take from the bold face of its family whatever the math font lacks.
    shared = sorted(fonts.coverage(fonts.BOLD).keys() & fonts.coverage(fonts.MATH))
    ranges = {fonts.BOLD: f" unicode-range: {', '.join(f'U+{code:X}' for code in shared)};"}
    return [
        *(_font_face(face, url, face.weight, ranges.get(face, "")) for face, url in urls.items()),
        _font_face(fonts.MATH, urls[fonts.MATH], "bold", " font-stretch: semi-expanded;"),
        _font_face(fonts.SPARE, urls[fonts.SPARE], "bold"),
    ]


def _embedded_fonts(page: str) -> list[str]:
    """A browser joins faces of one family and weight, and tries the later one first."""

    def embedded(face: fonts.Face, characters: set[str], weight: str) -> str:
        subset = fonts.subset(face, "".join(sorted(characters)))
        return _font_face(face, _data_url(Picture("font/woff", subset)), weight)

    used = set(entities.unescape(page) + "0123456789")
    not_bold, not_math = ({c for c in used if ord(c) not in fonts.coverage(face)} for face in (fonts.BOLD, fonts.MATH))
    return [
        embedded(fonts.MATH, used, "normal"),
        embedded(fonts.MATH, not_bold, "bold"),
        embedded(fonts.BOLD, used, "bold"),
        embedded(fonts.SPARE, not_math, "normal"),
    ]


def _filters(stamps: Stamps | None) -> Filters:
    math, art = partial(_math, stamps=stamps), partial(_art, stamps=stamps)
    data_url = partial(_picture_url, for_print=stamps is not None)
    return {"text": _text, "spans": spans_html, "math": math, "art": art, "data_url": data_url}


def fragment_html(blocks: Sequence[Block]) -> str:
    """For a page that is not ours, such as a notebook."""
    return render("fragment.html", Document("", "en", [*blocks]), None, _filters(None), {}, autoescape=True)


def render_html(document: Document, templates: Path | None = None, stamps: Stamps | None = None) -> str:
    """With `stamps` the page is for print, and its formulas and plots are collected there."""
    for_print, filters = stamps is not None, _filters(stamps)
    slot = Markup("<!--fonts-->")  # no user's text can hold it, as < is escaped
    page = render(
        "dossier.html", document, templates, filters, {"fonts": slot, "for_print": for_print}, autoescape=True
    )
    faces = "\n".join(_fonts_by_name() if for_print else _embedded_fonts(page))
    return page.replace(slot, f"<style>\n{faces}\n</style>", 1)
