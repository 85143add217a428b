"""The Word file itself: its styles, its footer and its package. A reference.docx supplies a company's own."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Pt, RGBColor
from lxml import etree

from ....core.errors import BallscrewError
from ....core.message import Message
from ....design.files.limits import MEGABYTE
from ....design.files.sources import read_bytes
from ....typeset.fonts import printable
from ...document import EPOCH, TEXT_WIDTH, Document, Figure
from ..templating import require_folder, words_in
from .body import Body, field_of, run
from .pictures import Bitmap, bitmaps

REFERENCE = "reference.docx"
_LARGEST_REFERENCE = 50 * MEGABYTE
_PAPERS = {"A4": (595.3, 841.9), "letter": (612.0, 792.0)}
# Each with its size, the space before and after it, and whether it is bold and blue.
_STYLES = {
    "Normal": (9.5, 2, 2, False),
    "Title": (18, 0, 2, True),
    "Subtitle": (11, 0, 6, False),
    "Heading 1": (13, 13, 4, True),
    "Heading 2": (10.5, 8, 2, True),
    "Heading 3": (9.5, 6, 2, True),
    "Caption": (8.5, 1, 4, False),
    "Footer": (8, 0, 0, False),
    "Dossier Step": (9.5, 5, 0, True),
    "Dossier Equation": (9.5, 0, 1, False),
    "Dossier Table": (9.5, 0, 0, False),
    "Dossier Small": (8.5, 0, 0, False),
}


def _opened(reference: Path) -> Any:
    try:
        data = read_bytes(reference, _LARGEST_REFERENCE)
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()) > _LARGEST_REFERENCE:
            raise BallscrewError(
                Message(
                    "it unpacks to more than {largest_reference} MB; remove its pictures",
                    "entpackt ist sie größer als {largest_reference} MB; ihre Bilder entfernen",
                    largest_reference=_LARGEST_REFERENCE // MEGABYTE,
                )
            )
        word = docx.Document(io.BytesIO(data))
        if word.element.body.sectPr is None:
            word.element.body.get_or_add_sectPr()
        word.styles, word.sections[-1].footer.paragraphs, word.core_properties
    except BallscrewError as error:
        raise BallscrewError(
            Message("{reference}: {error}", "{reference}: {error}", reference=reference, error=error)
        ) from None
    except Exception:  # python-docx lets many kinds through for a damaged file
        raise BallscrewError(
            Message(
                "{reference}: this is no readable Word document; save it in Word as .docx",
                "{reference}: dies ist kein lesbares Word-Dokument; in Word als .docx speichern",
                reference=reference,
            )
        ) from None
    body = word.element.body
    for child in [child for child in body if child is not body.sectPr]:
        body.remove(child)
    return word


def _styled(word: Any, is_a_companys: bool) -> dict[str, str]:
    """A company's style stays as it is."""
    for name, (size, before, after, is_strong) in _STYLES.items():
        if name in word.styles and is_a_companys:
            continue
        if name in word.styles:
            style = word.styles[name]
            for looks in (*style.element.findall(qn("w:rPr")), *style.element.findall(qn("w:pPr"))):
                style.element.remove(looks)
        else:
            style = word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=not name.startswith("Dossier"))
            style.base_style = word.styles["Normal"] if name != "Normal" else None
        looks = style.paragraph_format
        style.font.size, looks.space_before, looks.space_after, looks.line_spacing = Pt(size), Pt(before), Pt(after), 1
        if is_strong:
            style.font.bold, style.font.color.rgb, looks.keep_with_next = True, RGBColor(0x17, 0x3F, 0x66), True
        if name.startswith("Heading"):
            level = f'<w:outlineLvl {nsdecls("w")} w:val="{int(name[-1]) - 1}"/>'
            style.element.get_or_add_pPr().append(parse_xml(level))
    return {name: word.styles[name].style_id for name in _STYLES}


def _own_page(word: Any, paper: str) -> None:
    section, (width, height) = word.sections[-1], _PAPERS[paper]
    section.page_width, section.page_height = Pt(width), Pt(height)
    section.left_margin = section.right_margin = Pt((width - TEXT_WIDTH) / 2)
    section.top_margin = section.bottom_margin = Pt(54)


def _children(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))


def _runs(word: Any, pictures: list[Bitmap], width: float) -> Iterator[str]:
    for number, picture in enumerate(pictures, 1):
        factor = min(1, width / picture.width)
        inline = word.part.new_pic_inline(
            io.BytesIO(picture.data), Pt(factor * picture.width), Pt(factor * picture.height)
        )
        inline.docPr.id = 5000 + number
        yield f"<w:r><w:drawing>{etree.tostring(inline, encoding='unicode')}</w:drawing></w:r>"


def _add_footer(word: Any, body: Body) -> None:
    """Below the company's own, and on each kind of page that it has."""
    section, words = word.sections[-1], words_in(body.document.language)
    page = f"<w:r><w:tab/></w:r>{run(words['page'] + ' ')}{field_of('PAGE')}{run(' ' + words['of'] + ' ')}"
    footers = [section.footer, *[section.first_page_footer] * section.different_first_page_header_footer]
    for footer in (*footers, *[section.even_page_footer] * word.settings.odd_and_even_pages_header_footer):
        line = body.paragraph([body.document.footer], "Footer", more=body.right_tab(), end=page + field_of("NUMPAGES"))
        footer.paragraphs  # noqa: B018 (this makes the part, if there is none)
        footer._element.extend(_children(line))


def _repeatable(data: bytes) -> bytes:
    """python-docx stamps each member with the time."""
    source = zipfile.ZipFile(io.BytesIO(data))
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name in source.namelist():
            member = zipfile.ZipInfo(name, EPOCH.timetuple()[:6])
            archive.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def render_word(document: Document, templates: Path | None = None) -> bytes:
    require_folder(templates)
    is_a_companys = bool(templates and (templates / REFERENCE).exists())
    word = _opened(templates / REFERENCE) if templates and is_a_companys else docx.Document()
    section: Any = word.sections[-1]
    if not is_a_companys or None in (section.page_width, section.left_margin, section.right_margin):
        _own_page(word, document.paper)
    width = max((section.page_width - section.left_margin - section.right_margin) / Pt(1), 200)
    pictures = bitmaps(
        [*filter(None, [document.logo]), *(one.art for one in document.blocks if isinstance(one, Figure))]
    )
    if document.logo:
        logo, factor = pictures[0], min(1, 120 / pictures[0].width, 42 / pictures[0].height)
        pictures[0] = Bitmap(logo.data, factor * logo.width, factor * logo.height)
    runs = _runs(word, pictures, width)
    body = Body(document, _styled(word, is_a_companys), width, runs.__next__)
    parts = [
        *body.title_block(next(runs) if document.logo else ""),
        *(p for one in document.blocks for p in body.block(one)),
    ]
    for child in _children("".join(parts)):
        word.element.body.sectPr.addprevious(child)
    _add_footer(word, body)
    about = word.core_properties
    about.title, about.author, about.subject = (
        printable(text)[:255] for text in (document.title, document.author, "; ".join(document.identity))
    )
    about.comments, about.last_modified_by, about.language = "", "", document.language
    about.created = about.modified = EPOCH
    word.save(buffer := io.BytesIO())
    return _repeatable(buffer.getvalue())
